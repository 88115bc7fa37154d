//! Guided lessons: Markdown with scenarios and questions. `docs/teaching.md` gives the format.

mod challenge;
mod measure;
mod question;

pub use measure::ScanSource;
pub use question::{Answer, Feedback, Question, Task};

use crate::scenario::table::{EMBED, LESSON, LESSON_STEP, PAUSED, PROJECTOR, THEME};
use crate::{InputError, Scenario};

const MOST_STEPS: usize = 40;

macro_rules! lessons {
    ($($key:literal),*) => {
        /// The key and text of each built-in lesson, in the order of a lab session.
        pub const BUILT_IN_LESSONS: &[(&str, &str)] = &[$(($key, include_str!(concat!("../../lessons/", $key, ".md")))),*];
        /// The values of the scenario key `lesson`.
        pub(crate) const LESSON_KEYS: &[(&str, &str)] = &[("none", "none"), $(($key, $key),)* ("own", "own")];
    };
}

lessons!(
    "latency",
    "mechanisms",
    "schedule",
    "redundancy",
    "sequence",
    "idempotence",
    "ceiling",
    "challenge"
);

/// A lesson, checked and ready to play.
#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    /// Its first heading.
    pub title: String,
    /// The Markdown between that and the first step.
    pub summary: String,
    /// Its steps; there is at least one.
    pub steps: Vec<Step>,
}

/// One step of a lesson.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// Its heading.
    pub title: String,
    /// The Markdown before its question.
    pub text: String,
    /// What it sets the page to. Without one, the page stays as the student left it.
    pub scenario: Option<Scenario>,
    /// What it asks.
    pub question: Option<Question>,
    /// The Markdown after its question, which shows once that has been checked.
    pub explanation: String,
}

impl Lesson {
    /// The title and summary of a lesson, without the cost of checking it.
    pub fn heading(text: &str) -> (&str, &str) {
        let (title, rest) = text.split_once('\n').unwrap_or((text, ""));
        (title.trim_start_matches("# "), rest.split("\n## ").next().unwrap_or_default().trim())
    }

    /// Reads a lesson, and checks every scenario and question in it.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let mut lesson = Self { title: String::new(), summary: String::new(), steps: Vec::new() };
        let mut lines = text.lines().zip(1..);
        while let Some((line, number)) = lines.next() {
            let placed =
                |error: InputError| InputError(format!("In the lesson, at line {number}: {error}"));
            if let Some(kind) = line.trim().strip_prefix("```") {
                let body: Vec<&str> = lines
                    .by_ref()
                    .map(|line| line.0)
                    .take_while(|line| line.trim() != "```")
                    .collect();
                lesson.read_block(kind.trim(), &body.join("\n")).map_err(placed)?;
            } else if let Some(title) = line.strip_prefix("## ") {
                if lesson.steps.len() == MOST_STEPS {
                    return Err(placed(InputError(format!(
                        "A lesson has at most {MOST_STEPS} steps."
                    ))));
                }
                lesson.steps.push(Step { title: title.trim().into(), ..Step::default() });
            } else if let Some(title) = line.strip_prefix("# ").filter(|_| lesson.title.is_empty())
            {
                lesson.title = title.trim().into();
            } else {
                *lesson.prose() += &format!("{line}\n");
            }
        }
        if lesson.title.is_empty() || lesson.steps.is_empty() {
            return Err(InputError(
                "A lesson needs a title after `# `, and at least one step after `## `.".into(),
            ));
        }
        Ok(lesson)
    }

    fn prose(&mut self) -> &mut String {
        match self.steps.last_mut() {
            None => &mut self.summary,
            Some(step) if step.question.is_some() => &mut step.explanation,
            Some(step) => &mut step.text,
        }
    }

    fn read_block(&mut self, kind: &str, body: &str) -> Result<(), InputError> {
        let misplaced = || {
            InputError("A step has one `scenario` at most, and then one `question` at most.".into())
        };
        let step = self.steps.last_mut().filter(|step| step.question.is_none());
        match kind {
            "scenario" => {
                let step = step.filter(|step| step.scenario.is_none()).ok_or_else(misplaced)?;
                step.scenario = Some(Scenario::within_lesson(body)?);
            }
            "question" => {
                let step = step.ok_or_else(misplaced)?;
                step.question = Some(Question::parse(body, step.scenario.as_ref())?);
            }
            _ => *self.prose() += &format!("```\n{body}\n```\n"),
        }
        Ok(())
    }
}

impl Scenario {
    /// The text of the lesson that is open.
    pub fn lesson_text(&self) -> Option<&str> {
        let built_in = BUILT_IN_LESSONS.iter().find(|(key, _)| *key == self.choice(&LESSON));
        built_in
            .map(|(_, text)| *text)
            .or(self.own_lesson().filter(|_| self.choice(&LESSON) == "own"))
    }

    /// `other`, in this scenario's lesson, step and theme.
    pub fn carrying_lesson_into(&self, other: &Self) -> Result<Self, InputError> {
        let start = other.with_own_lesson(self.own_lesson().map(str::to_owned))?;
        let kept = [&LESSON, &LESSON_STEP, &THEME, &EMBED, &PROJECTOR, &PAUSED];
        kept.into_iter()
            .filter(|p| self.is_set(p))
            .try_fold(start, |scenario, p| scenario.with(p, &self.get(p).to_string()))
    }

    /// A copy at a step of the open lesson, counted from 1, with the view set up for it.
    pub fn at_lesson_step(&self, number: usize) -> Result<Self, InputError> {
        let lesson = Lesson::parse(self.lesson_text().unwrap_or_default())?;
        let number = number.clamp(1, lesson.steps.len());
        let here = self.with(&LESSON_STEP, &number.to_string())?;
        lesson.steps[number - 1]
            .scenario
            .as_ref()
            .map_or(Ok(here.clone()), |set_up| here.carrying_lesson_into(set_up))
    }

    /// A copy at the first step of someone's own lesson.
    pub fn with_lesson(&self, text: String) -> Result<Self, InputError> {
        self.with_own_lesson(Some(text))?.with(&LESSON, "own")?.at_lesson_step(1)
    }
}
