//! Guided lessons: Markdown with scenarios and questions. `docs/teaching.md` gives the format.

mod challenge;
mod measure;
mod outline;
mod question;

pub use measure::ScanSource;
pub use question::{Answer, Feedback, Question, Task};

use self::outline::{Element, Outline};
use crate::number::count;
use crate::scenario::table::{EMBED, LESSON, LESSON_STEP, PAUSED, PROJECTOR, THEME};
use crate::scenario::{MAX_BYTES, Unchecked};
use crate::simulator::language::{MAX_PARTS, parts};
use crate::text::unfenced;
use crate::{InputError, Scenario};

const MOST_STEPS: usize = 40;
/// The budget for all of a lesson's programs: about the largest one, before and after a question's change.
const MOST_PARTS: usize = 2 * MAX_PARTS;

/// Decides whether a scenario may be part of a lesson.
type Admit<'a> = &'a mut dyn FnMut(Unchecked) -> Result<Scenario, InputError>;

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
        if text.len() > MAX_BYTES {
            return Err(InputError("The lesson is larger than the limit of 1 MiB.".into()));
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let text = if text.trim_start().starts_with("```m") || text.trim_start().starts_with("````")
        {
            unfenced(&text).into_owned()
        } else {
            text
        };
        let outline = Outline::of(&text);
        // A first pass only adds up the cost, so that a lesson past the limit is refused quickly.
        let mut cost = 0;
        Self::assemble(&text, &outline, &mut |Unchecked(scenario)| {
            // Lessons within lessons could nest without end.
            if scenario.own_lesson().is_some() || scenario.choice(&LESSON) != "none" {
                return Err(InputError("A lesson cannot open another lesson.".into()));
            }
            cost += scenario.own_source().map_or(0, |source| source.len() + parts(source));
            if cost > MOST_PARTS {
                let limit = count(MOST_PARTS as u64);
                return Err(InputError(format!(
                    "Its programs together pass the limit of {limit} parts and bytes."
                )));
            }
            Ok(scenario)
        })?;
        Self::assemble(&text, &outline, &mut Unchecked::check)
    }

    fn assemble(text: &str, outline: &Outline, admit: Admit) -> Result<Self, InputError> {
        let Outline { elements, stated_title, references } = outline;
        let mut lesson = Self { title: String::new(), summary: String::new(), steps: Vec::new() };
        let mut prose_from = 0;
        for (span, element) in elements {
            if matches!(element, Element::Title(_)) && !lesson.title.is_empty() {
                continue;
            }
            *lesson.prose() += &text[prose_from..span.start];
            prose_from = span.end;
            lesson.read(element, admit).map_err(|error| {
                let line = text[..span.start].matches('\n').count() + 1;
                InputError(format!("In the lesson, at line {line}: {error}"))
            })?;
        }
        *lesson.prose() += &text[prose_from..];
        if lesson.title.is_empty() {
            lesson.title = stated_title.clone().unwrap_or_default();
        }
        if lesson.title.is_empty() || lesson.steps.is_empty() {
            return Err(InputError(
                "A lesson needs a title after `# `, and at least one step after `## `.".into(),
            ));
        }
        let parts =
            lesson.steps.iter_mut().flat_map(|step| [&mut step.text, &mut step.explanation]);
        for part in parts.chain([&mut lesson.summary]).filter(|part| part.contains('[')) {
            *part += references;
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

    fn read(&mut self, element: &Element, admit: Admit) -> Result<(), InputError> {
        let misplaced = || {
            InputError("A step has one `scenario` at most, and then one `question` at most.".into())
        };
        match element {
            Element::Hidden => {}
            Element::Title(title) => self.title.clone_from(title),
            Element::Step(_) if self.steps.len() == MOST_STEPS => {
                return Err(InputError(format!("A lesson has at most {MOST_STEPS} steps.")));
            }
            Element::Step(title) => {
                self.steps.push(Step { title: title.clone(), ..Step::default() });
            }
            Element::Scenario(body) => {
                let is_bare = |step: &&mut Step| step.scenario.is_none() && step.question.is_none();
                let step = self.steps.last_mut().filter(is_bare).ok_or_else(misplaced)?;
                step.scenario = Some(admit(Unchecked::from_json_or_link(body)?)?);
            }
            Element::Question(body) => {
                // A step with no scenario of its own goes on from the last that had one.
                let scenario = self.steps.iter().rev().find_map(|step| step.scenario.clone());
                let step = self
                    .steps
                    .last_mut()
                    .filter(|step| step.question.is_none())
                    .ok_or_else(misplaced)?;
                step.question = Some(Question::parse(
                    body,
                    step.scenario.as_ref(),
                    scenario.unwrap_or_default(),
                    admit,
                )?);
            }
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
