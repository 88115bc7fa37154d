//! What an open lesson does to the page's state: it holds the page still until a prediction is made,
//! and brings the student's program back at a goal.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::lesson_script::Task;
use upset_lab::scenario::keys::{FAULT, LESSON, LESSON_STEP, PATH_SEED, SPEED, THEME};

use super::{Draft, Lab};

/// Whether a key may change before a prediction, because no answer depends on it.
pub fn is_free_key(id: &str) -> bool {
    [FAULT.id, PATH_SEED.id, SPEED.id, THEME.id].contains(&id)
}

impl Lab {
    /// The state at a step of the lesson that `opened` names. Steps that go on from one set-up share
    /// their work, so a goal among them gets the program that the student last typed in any of them.
    pub(super) fn at_step(&self, opened: &Scenario, number: usize) -> Result<Self, InputError> {
        let lesson = opened.checked_lesson(opened.lesson_text().unwrap_or_default())?;
        let set_up_of =
            |step| lesson.scenarios.iter().take(step).rposition(|step| step.own.is_some());
        let set_up = set_up_of(number);
        let goes_on = opened.lesson_text() == self.scenario.lesson_text()
            && set_up == set_up_of(self.scenario.value(&LESSON_STEP));
        let from = set_up.filter(|_| !goes_on).map_or(number, |index| index + 1);
        let step = opened.at_lesson_step(from)?.with_value(&LESSON_STEP, number)?;
        let question = lesson.script.steps.get(number - 1).and_then(|step| step.question.as_ref());
        let is_goal = question.is_some_and(|question| question.value.task == Task::Reach);
        let is_its_work = |draft: &&Draft| {
            draft.lesson == step.lesson_id() && draft.lesson_step.map(set_up_of) == Some(set_up)
        };
        let is_reset = !goes_on || set_up == Some(number - 1);
        let draft = self.drafts.all.iter().find(is_its_work).filter(|_| is_goal && is_reset);
        let lab = self.after(Ok(step.clone()), false).with_prediction_noted();
        Ok(draft.map_or_else(|| lab.clone(), |draft| lab.restored(&draft.id)))
    }

    /// This state, with `is_predicting` brought up to date.
    pub(super) fn with_prediction_noted(self) -> Self {
        Self { is_predicting: self.awaits_prediction().unwrap_or(false), ..self }
    }

    fn awaits_prediction(&self) -> Option<bool> {
        let lesson = self.scenario.checked_lesson(self.scenario.lesson_text()?).ok()?;
        let number = self.scenario.value(&LESSON_STEP).min(lesson.script.steps.len());
        let question = lesson.script.steps.get(number.checked_sub(1)?)?.question.as_ref()?;
        let answered = self.saved.progress.step(&self.scenario.lesson_id()?, number);
        Some(
            question.value.task != Task::Reach
                && answered.is_none_or(|step| step.prediction.is_none()),
        )
    }

    /// Refuses the user's edit if it comes before the prediction, unless it leaves the step.
    pub(super) fn allowed_before_prediction(
        &self,
        edited: Scenario,
    ) -> Result<Scenario, InputError> {
        let place = |scenario: &Scenario| (scenario.value(&LESSON), scenario.value(&LESSON_STEP));
        let is_allowed = !self.is_predicting
            || place(&edited) != place(&self.scenario)
            || edited.reset_to(&self.scenario, &|key| is_free_key(key.id))? == *self.scenario;
        match is_allowed {
            true => Ok(edited),
            false => Err(InputError("Make your prediction first, or leave the lesson.".into())),
        }
    }
}
