//! The steps of a lesson.

use upset_base::InputError;
use upset_base::text::{MAX_BYTES, digest, unfenced};

use super::outline::{Element, Outline};
use super::question::{QuestionScript, Task};

const MAX_STEPS: usize = 40;

/// A block of a lesson, with the line on which it starts.
pub struct Located<T> {
    line: usize,
    pub value: T,
}

impl<T> Located<T> {
    /// Applies a check, and adds the line to its error.
    pub fn check<R>(
        &self,
        check: impl FnOnce(&T) -> Result<R, InputError>,
    ) -> Result<R, InputError> {
        check(&self.value)
            .map_err(|error| InputError(format!("In the lesson, at line {}: {error}", self.line)))
    }
}

#[derive(Default)]
pub struct Script {
    /// The `id` of its front matter.
    pub id: Option<String>,
    /// The hashes that its text may have had before that was added.
    pub hashes_without_id: Vec<String>,
    pub title: String,
    pub summary: String,
    /// There is at least one.
    pub steps: Vec<StepScript>,
}

#[derive(Default)]
pub struct StepScript {
    pub title: String,
    pub text: String,
    pub scenario: Option<Located<String>>,
    pub question: Option<Located<QuestionScript>>,
    pub explanation: String,
}

impl Script {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        if text.len() > MAX_BYTES {
            return Err(InputError("The lesson is larger than the limit of 1 MiB.".into()));
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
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
            Located { line, value: element }.check(|element| script.add(element, line))?;
            line += text[span.clone()].matches('\n').count();
            read_up_to = span.end;
        }
        *script.prose() += &text[read_up_to..];
        if script.title.is_empty() {
            script.title = stated_title.unwrap_or_default();
        }
        if script.title.is_empty() || script.steps.is_empty() {
            return Err(InputError(
                "A lesson needs a title after `# `, and at least one step after `## `.".into(),
            ));
        }
        let parts =
            script.steps.iter_mut().flat_map(|step| [&mut step.text, &mut step.explanation]);
        for part in parts.chain([&mut script.summary]).filter(|part| part.contains('[')) {
            *part += &references;
        }
        Ok(script)
    }

    /// Where the prose that comes next belongs.
    fn prose(&mut self) -> &mut String {
        match self.steps.last_mut() {
            None => &mut self.summary,
            Some(step) if step.question.is_some() => &mut step.explanation,
            Some(step) => &mut step.text,
        }
    }

    fn add(&mut self, element: &Element, line: usize) -> Result<(), InputError> {
        let misplaced = || {
            InputError("A step has one `scenario` at most, and then one `question` at most.".into())
        };
        let is_full = self.steps.len() == MAX_STEPS;
        let (answered, step) = match self.steps.last_mut() {
            Some(StepScript { question: Some(question), .. }) => (Some(&mut question.value), None),
            step => (None, step),
        };
        match element {
            Element::SolutionProgram(body) => {
                let goal =
                    answered.filter(|question| question.task == Task::Reach).ok_or_else(|| {
                        InputError(
                            "A `solution-program` comes after a question that has a `goal`.".into(),
                        )
                    })?;
                goal.program = Some(format!("{body}\n"));
                goal.change.get_or_insert_default();
            }
            Element::Hidden => {}
            Element::Title(title) => self.title.clone_from(title),
            Element::Step(_) if is_full => {
                return Err(InputError(format!("A lesson has at most {MAX_STEPS} steps.")));
            }
            Element::Step(title) => {
                self.steps.push(StepScript { title: title.clone(), ..StepScript::default() });
            }
            Element::Scenario(body) => {
                let step = step.filter(|step| step.scenario.is_none()).ok_or_else(misplaced)?;
                step.scenario = Some(Located { line, value: body.clone() });
            }
            Element::Question(body) => {
                let step = step.ok_or_else(misplaced)?;
                step.question = Some(Located { line, value: QuestionScript::parse(body)? });
            }
        }
        Ok(())
    }
}
