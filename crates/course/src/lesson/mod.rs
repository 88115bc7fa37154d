//! Guided lessons: Markdown with scenarios and questions. `docs/teaching.md` gives the format.

mod by_hand;
mod coach;
mod error;
mod ladder;
mod names;
mod question;
mod released_coach;
mod results;

pub use coach::{Weakness, weaknesses};
pub use ladder::ladder_entry;
pub use question::{Feedback, Question};
pub use released_coach::processor_weaknesses;
pub use results::{ScanSource, Scans};

use upset_base::InputError;
use upset_lab::Scenario;
pub use upset_lab::lesson_script::{Answer, BUILT_IN_LESSONS, Task};
use upset_lab::scenario::CheckedLesson;

/// A lesson, checked and ready to play.
#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    /// The lesson's title, which is its first heading.
    pub title: String,
    /// The Markdown between the title and the first step.
    pub summary: String,
    /// The lesson's steps, of which there is at least one.
    pub steps: Vec<Step>,
}

/// One step of a lesson.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// The step's heading.
    pub title: String,
    /// The Markdown before the step's question.
    pub text: String,
    /// The scenario that the step opens. If it has none, the page stays as the student left it.
    pub scenario: Option<Scenario>,
    /// The step's question, if it has one.
    pub question: Option<Question>,
    /// The Markdown after the question. It is shown once the student's answer has been checked.
    pub explanation: String,
}

impl Lesson {
    /// Reads a lesson, and checks every scenario and question in it.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        CheckedLesson::of(text).map(|checked| Self::new(&checked))
    }

    /// The lesson that a scenario has open. It is read once for that scenario and its copies.
    pub fn open_in(scenario: &Scenario) -> Option<Self> {
        scenario.checked_lesson(scenario.lesson_text()?).ok().map(|checked| Self::new(&checked))
    }

    fn new(CheckedLesson { script, scenarios }: &CheckedLesson) -> Self {
        let steps = script.steps.iter().zip(scenarios).map(|(step, scenarios)| Step {
            title: step.title.clone(),
            text: step.text.clone(),
            scenario: scenarios.own.clone(),
            question: step.question.as_ref().map(|question| {
                Question::new(&question.value, scenarios.before.clone(), scenarios.tried.clone())
            }),
            explanation: step.explanation.clone(),
        });
        Self {
            title: script.title.clone(),
            summary: script.summary.clone(),
            steps: steps.collect(),
        }
    }
}
