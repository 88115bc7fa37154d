//! The lesson that is open, and the scenarios that its steps set up.

use std::sync::Arc;

use upset_base::InputError;
use upset_simulator::language::{MAX_PARTS, parts};

use crate::Scenario;
use crate::assignment_script::EntryKind;
use crate::lesson_script::{BUILT_IN_LESSONS, Located, Script, Task};
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{EMBED, LESSON, LESSON_STEP, PAUSED, PROJECTOR, THEME};
use crate::scenario::{OpenLesson, OwnProgram, Parameter, Unchecked};
use crate::source_language::Language;

/// The limit on the size of all of a lesson's programs together, in parts and bytes. It leaves room
/// for the largest program twice: before and after a question's change.
const MAX_LESSON_PARTS: usize = 2 * MAX_PARTS;

/// What stays as it is when a lesson's step or link sets up the page.
pub(in crate::scenario) static KEPT_IN_LESSONS: [&Parameter; 6] = [
    &LESSON.parameter,
    &LESSON_STEP.parameter,
    &THEME.parameter,
    &EMBED.parameter,
    &PROJECTOR.parameter,
    &PAUSED.parameter,
];

/// A lesson's script, with every scenario in it read and checked.
pub struct CheckedLesson {
    /// The lesson's steps and questions.
    pub script: Script,
    /// The scenarios of each step, in the order of the steps.
    pub scenarios: Vec<StepScenarios>,
}

/// The scenarios that one step of a lesson uses.
pub struct StepScenarios {
    /// The scenario that the step sets the page to, if it has a `scenario` block.
    pub own: Option<Scenario>,
    /// The scenario that the step's question starts from.
    pub before: Scenario,
    /// `before` with the question's change or solution applied, if the question has one.
    pub tried: Option<Scenario>,
}

impl CheckedLesson {
    /// Reads a lesson, and checks every scenario, change and solution in it.
    pub fn of(text: &str) -> Result<Self, InputError> {
        let script = Script::parse(text)?;
        // A first pass only adds up the cost, so that a lesson past the limit is refused quickly.
        let mut cost = 0;
        scenarios_of(&script, &mut |Unchecked { scenario, .. }| {
            // Lessons within lessons could nest without end.
            if scenario.own_lesson.is_some() || scenario.value(&LESSON) != OpenLesson::None {
                return Err(ScenarioError::NestedLesson.into());
            }
            cost += scenario.own_source().map_or(0, |source| source.len() + parts(source));
            // Assembly costs more than its length, since checking runs it once, for up to a million
            // steps.
            cost +=
                scenario.open_program().assembly().map_or(0, |text| text.len() + MAX_PARTS / 32);
            if cost > MAX_LESSON_PARTS {
                return Err(ScenarioError::LessonTooCostly { limit: MAX_LESSON_PARTS }.into());
            }
            Ok(scenario)
        })?;
        Ok(Self { scenarios: scenarios_of(&script, &mut Unchecked::check)?, script })
    }
}

/// Builds the scenarios of every step. Each goes through `admit`, which may check or refuse it.
fn scenarios_of(
    script: &Script,
    admit: &mut dyn FnMut(Unchecked) -> Result<Scenario, InputError>,
) -> Result<Vec<StepScenarios>, InputError> {
    let mut latest = Scenario::default();
    let mut all = Vec::new();
    for step in &script.steps {
        let read =
            |text: &Located<String>| text.check(|text| admit(Unchecked::from_json_or_link(text)?));
        let own = step.scenario.as_ref().map(read).transpose()?;
        latest = own.clone().unwrap_or(latest);
        // A prediction goes on from the last step that had a scenario; a solution does not.
        let is_goal =
            step.question.as_ref().is_some_and(|question| question.value.task == Task::Reach);
        let before = if is_goal { own.clone().unwrap_or_default() } else { latest.clone() };
        let mut apply = |change: &String, program: &Option<String>| {
            let mut changed = Unchecked::from(before.clone()).overlaid(change)?;
            match (program, &mut changed.scenario.own_program) {
                (Some(text), Some(OwnProgram::Assembly(own))) => *own = text.as_str().into(),
                (Some(text), _) => changed.scenario.source = Some(text.clone()),
                (None, _) => {}
            }
            admit(changed)
        };
        let tried = match &step.question {
            Some(question) => question.check(|question| {
                question.change.as_ref().map(|change| apply(change, &question.program)).transpose()
            })?,
            None => None,
        };
        all.push(StepScenarios { own, before, tried });
    }
    Ok(all)
}

impl Scenario {
    /// Refuses an own lesson that is missing or has a mistake.
    pub(in crate::scenario) fn check_lesson(&self) -> Result<(), ScenarioError> {
        match &self.own_lesson {
            Some(text) => Ok(self.checked_lesson(text).map(drop)?),
            None if self.value(&LESSON) == OpenLesson::Own => {
                Err(ScenarioError::MissingOwnText(LESSON.id))
            }
            None => Ok(()),
        }
    }

    /// Reads and checks a lesson's text. A scenario and its copies do that only once for the same
    /// text.
    #[doc(hidden)]
    pub fn checked_lesson(&self, text: &str) -> Result<Arc<CheckedLesson>, InputError> {
        self.lesson_check.get_or_make(text.to_owned(), |text| CheckedLesson::of(text))
    }

    /// The text of the lesson that is open.
    pub fn lesson_text(&self) -> Option<&str> {
        match self.value(&LESSON) {
            OpenLesson::None => None,
            OpenLesson::BuiltIn(key) => {
                BUILT_IN_LESSONS.iter().find(|lesson| lesson.0 == key).map(|lesson| lesson.1)
            }
            OpenLesson::Own => self.own_lesson(),
        }
    }

    /// Whether the open assignment or lesson lets a student change C.
    pub fn needs_compiler(&self) -> bool {
        let lesson = self.lesson_text().and_then(|text| self.checked_lesson(text).ok());
        let is_editable = |step: &StepScenarios| {
            step.own.as_ref().is_some_and(|own| own.c_text().is_some() && !own.locks(Language::C))
        };
        self.assignment().map_or_else(
            || lesson.is_some_and(|lesson| lesson.scenarios.iter().any(is_editable)),
            |file| EntryKind::taken_by(&file) == EntryKind::C,
        )
    }

    /// The name under which progress in the open lesson is kept.
    pub fn lesson_id(&self) -> Option<String> {
        self.lesson_ids().into_iter().next()
    }

    /// Every name under which progress in the open lesson may be kept. The first is
    /// [`Self::lesson_id`], and the rest are hashes of the text, which served before the lesson had
    /// an `id`.
    pub fn lesson_ids(&self) -> Vec<String> {
        if let OpenLesson::BuiltIn(key) = self.value(&LESSON) {
            return vec![key.into()];
        }
        let Some(text) = self.lesson_text() else { return Vec::new() };
        let Ok(lesson) = self.checked_lesson(text) else { return Vec::new() };
        let Script { id, hashes_without_id, .. } = &lesson.script;
        let hashes = hashes_without_id.iter().cloned();
        id.iter().cloned().chain([upset_base::text::digest(text)]).chain(hashes).collect()
    }

    /// A copy of `other` that has this scenario's lesson, step and looks.
    pub fn carrying_lesson_into(&self, other: &Self) -> Result<Self, InputError> {
        let mut carried = Self {
            own_lesson: self.own_lesson.clone(),
            lesson_check: self.lesson_check.clone(),
            ..other.clone()
        };
        for parameter in KEPT_IN_LESSONS.into_iter().filter(|parameter| self.is_set(parameter)) {
            carried.store(parameter, self.get(parameter));
        }
        carried.checked()
    }

    /// A copy at a step of the open lesson, counted from 1, with the view set up for it.
    pub fn at_lesson_step(&self, number: usize) -> Result<Self, InputError> {
        let lesson = self.checked_lesson(self.lesson_text().unwrap_or_default())?;
        let number = number.clamp(1, lesson.scenarios.len());
        let here = self.with_value(&LESSON_STEP, number)?;
        match &lesson.scenarios[number - 1].own {
            Some(set_up) => here.carrying_lesson_into(set_up),
            None => Ok(here),
        }
    }

    /// The scenario that the open lesson last set the page to, at or before its present step.
    pub fn lesson_set_up(&self) -> Option<Self> {
        let lesson = self.checked_lesson(self.lesson_text()?).ok()?;
        lesson
            .scenarios
            .iter()
            .take(self.value(&LESSON_STEP))
            .rev()
            .find_map(|step| step.own.clone())
    }

    /// A copy at the first step of the user's own lesson.
    pub fn with_lesson(&self, text: String) -> Result<Self, InputError> {
        Self { own_lesson: Some(text), ..self.clone() }
            .with_value(&LESSON, OpenLesson::Own)?
            .at_lesson_step(1)
    }
}
