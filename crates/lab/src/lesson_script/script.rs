//! The steps of a lesson.

use upset_base::InputError;
use upset_base::text::{MAX_BYTES, digest, unfenced};

use super::MAX_STEPS;
use super::error::LessonError;
use super::outline::{Element, Outline};
use super::question::{QuestionScript, Task};

/// A block of a lesson, with the line on which it starts.
pub struct Located<T> {
    line: usize,
    /// What the block says.
    pub value: T,
}

impl<T> Located<T> {
    /// Runs a check on the block's value, and adds the block's line to any error.
    pub fn check<R>(
        &self,
        check: impl FnOnce(&T) -> Result<R, InputError>,
    ) -> Result<R, InputError> {
        check(&self.value).map_err(|cause| LessonError::InBlock { line: self.line, cause }.into())
    }
}

/// A lesson's text, divided into steps. The scenarios in it are still text.
#[derive(Default)]
pub struct Script {
    /// The `id` of the front matter, under which a student's progress is kept.
    pub id: Option<String>,
    /// The hashes that the text may have had before its `id` was added. Progress in a lesson with
    /// no `id` is kept under the hash of its text, and these let it be found again.
    pub hashes_without_id: Vec<String>,
    /// The first top-level heading, or else the `title` of the front matter.
    pub title: String,
    /// The Markdown that comes before the first step.
    pub summary: String,
    /// The steps, of which there is at least one.
    pub steps: Vec<StepScript>,
}

/// One step of a lesson: a second-level heading and what follows it.
#[derive(Default)]
pub struct StepScript {
    /// The text of the heading.
    pub title: String,
    /// The Markdown that comes before the question.
    pub text: String,
    /// The link or JSON that the step sets the page to, if it has a `scenario` block.
    pub scenario: Option<Located<String>>,
    /// The step's `question` block, if it has one.
    pub question: Option<Located<QuestionScript>>,
    /// The Markdown that comes after the question, and explains the answer.
    pub explanation: String,
}

impl Script {
    /// Reads a lesson's Markdown, and refuses one whose steps or questions are malformed.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        if text.len() > MAX_BYTES {
            return Err(LessonError::TooLarge.into());
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        // A lesson that was copied from a chat may come wrapped in a `markdown` fence.
        let is_pasted = ["```m", "````"].iter().any(|fence| text.trim_start().starts_with(fence));
        let text = if is_pasted { unfenced(&text).into_owned() } else { text };
        let Outline { elements, stated_title, id, references } = Outline::of(&text);
        let mut script = Self::default();
        if let Some(((id, line), (front_matter, _))) = id.zip(elements.first()) {
            let body = &text[front_matter.end..];
            let without_line = [&text[..line.start], &text[line.end..]].concat();
            let earlier = [&without_line, body, body.trim_start_matches('\n')];
            script.hashes_without_id = earlier.map(digest).into();
            script.id = Some(id);
        }
        let mut read_up_to = 0;
        let mut line = 1;
        for (span, element) in elements {
            if matches!(element, Element::Title(_)) && !script.title.is_empty() {
                continue;
            }
            let prose = &text[read_up_to..span.start];
            *script.prose() += prose;
            line += prose.matches('\n').count();
            Located { line, value: element }.check(|element| Ok(script.add(element, line)?))?;
            line += text[span.clone()].matches('\n').count();
            read_up_to = span.end;
        }
        *script.prose() += &text[read_up_to..];
        if script.title.is_empty() {
            script.title = stated_title.unwrap_or_default();
        }
        if script.title.is_empty() || script.steps.is_empty() {
            return Err(LessonError::NoTitleOrStep.into());
        }
        // Each part is drawn by itself, so each that may use a reference link needs the definitions.
        let parts =
            script.steps.iter_mut().flat_map(|step| [&mut step.text, &mut step.explanation]);
        for part in parts.chain([&mut script.summary]).filter(|part| part.contains('[')) {
            *part += &references;
        }
        Ok(script)
    }

    /// The text to which the next prose is appended: the summary, or the last step's text or
    /// explanation.
    fn prose(&mut self) -> &mut String {
        match self.steps.last_mut() {
            None => &mut self.summary,
            Some(step) if step.question.is_some() => &mut step.explanation,
            Some(step) => &mut step.text,
        }
    }

    /// Adds the element that starts on a line, and refuses one that is out of place.
    fn add(&mut self, element: &Element, line: usize) -> Result<(), LessonError> {
        let is_full = self.steps.len() == MAX_STEPS;
        // Once a step has its question, it takes nothing more but that question's solution.
        let (last_question, step) = match self.steps.last_mut() {
            Some(StepScript { question: Some(question), .. }) => (Some(&mut question.value), None),
            step => (None, step),
        };
        match element {
            Element::SolutionProgram(body) => {
                let goal = last_question.filter(|question| question.task == Task::Reach);
                let goal = goal.ok_or(LessonError::SolutionWithoutGoal)?;
                goal.program = Some(format!("{body}\n"));
                goal.change.get_or_insert_default();
            }
            Element::Hidden => {}
            Element::Title(title) => self.title.clone_from(title),
            Element::Step(_) if is_full => return Err(LessonError::TooManySteps),
            Element::Step(title) => {
                self.steps.push(StepScript { title: title.clone(), ..StepScript::default() });
            }
            Element::Scenario(body) => {
                let step = step
                    .filter(|step| step.scenario.is_none())
                    .ok_or(LessonError::MisplacedBlock)?;
                step.scenario = Some(Located { line, value: body.clone() });
            }
            Element::Question(body) => {
                let step = step.ok_or(LessonError::MisplacedBlock)?;
                step.question = Some(Located { line, value: QuestionScript::parse(body)? });
            }
        }
        Ok(())
    }
}
