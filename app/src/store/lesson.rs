//! What an open lesson does to the page's state: it holds the page still until a prediction is made,
//! and brings the student's program back at a goal.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::lesson_script::Task;
use upset_lab::scenario::Parameter;
use upset_lab::scenario::keys::{LESSON, LESSON_STEP, SPEED, THEME, View};

use super::{Draft, Lab};

/// Whether a key may change before a prediction. The settings of the models may, since their views
/// hide a result that would give the answer. A tab, a program or a run could not be hidden so.
pub fn is_free_key(key: &Parameter) -> bool {
    let is_of_model = |view: View| {
        matches!(view, View::Detection | View::Catastrophe | View::Exhibits)
            && view.tabs() != Some(key)
    };
    View::of(key).is_some_and(is_of_model) || [SPEED.id, THEME.id].contains(&key.id)
}

impl Lab {
    /// The state at a step of the lesson that `opened` names.
    ///
    /// A step with no scenario of its own continues from the last step that has one, its *set-up*.
    /// Steps with the same set-up share the student's program. Applying a set-up would replace that
    /// program, so at a goal the newest draft that was typed in any of those steps is put back.
    pub(super) fn at_step(&self, opened: &Scenario, number: usize) -> Result<Self, InputError> {
        let lesson = opened.checked_lesson(opened.lesson_text().unwrap_or_default())?;
        let set_up_of =
            |step| lesson.scenarios.iter().take(step).rposition(|step| step.own.is_some());
        let set_up = set_up_of(number);
        let has_same_set_up = opened.lesson_text() == self.scenario.lesson_text()
            && set_up == set_up_of(self.scenario.value(&LESSON_STEP));
        let from = set_up.filter(|_| !has_same_set_up).map_or(number, |index| index + 1);
        let step = opened.at_lesson_step(from)?.with_value(&LESSON_STEP, number)?;
        let question = lesson.script.steps.get(number - 1).and_then(|step| step.question.as_ref());
        let is_goal = question.is_some_and(|question| question.value.task == Task::Reach);
        let is_its_work = |draft: &&Draft| {
            draft.lesson == step.lesson_id() && draft.lesson_step.map(set_up_of) == Some(set_up)
        };
        let applies_set_up = !has_same_set_up || set_up == Some(number - 1);
        let draft = self.drafts.all.iter().find(is_its_work).filter(|_| is_goal && applies_set_up);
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
            || edited == self.scenario.with_pin_toggled()?
            || place(&edited) != place(&self.scenario)
            || edited.reset_to(&self.scenario, &is_free_key)? == *self.scenario;
        match is_allowed {
            true => Ok(edited),
            false => Err(InputError("Make your prediction first, or leave the lesson.".into())),
        }
    }
}
