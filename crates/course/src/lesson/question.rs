//! A lesson's question. No answer is stored: each is worked out by the model when it is checked.

use serde_json::Value;
use upset_base::InputError;
use upset_base::number::{self, pretty};
use upset_lab::Scenario;
use upset_lab::lesson_script::{Answer, Limit, Measure, QuestionScript, Source, Task};
use upset_lab::scenario::keys;

use super::error::CheckError;
use super::names::plain_name;
use super::results::{Results, ScanSource, Scans, scan_processor};

/// The least relative change that counts as a rise or a fall.
const NOTICEABLE: f64 = 0.02;
/// How far a predicted number may be from the model's and still be right, as a share of the
/// model's.
const TOLERANCE: f64 = 0.25;

/// How far a predicted number may be from the model's and be called right, and not just close.
const EXACT_TOLERANCE: f64 = 0.1;
/// A count below this is right only if it is exact.
const SMALL_COUNT: f64 = 100.0;

/// A lesson's question: a prediction to make, or a goal to reach.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// The question in words.
    pub ask: String,
    /// Whether the student predicts something or reaches a goal.
    pub task: Task,
    /// Words that tell the student how to try the change for themselves.
    pub instruction: String,
    /// For a prediction, the scenario after the change. For a goal, a scenario that meets it, if
    /// the author gave one.
    pub tried: Option<Scenario>,
    /// The scenario that the question starts from.
    before: Scenario,
    /// The result that a prediction is about.
    measure: Option<Measure>,
    /// The bounds that a goal sets on results.
    limits: Vec<Limit>,
}

/// The model's verdict on an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    /// Whether the student was right.
    pub correct: bool,
    /// The answer that would have been right, as a student would give it.
    pub truth: String,
    /// What the model found, in words. For a goal there is a line for each bound.
    pub finding: String,
}

impl Question {
    pub(super) fn new(script: &QuestionScript, before: Scenario, tried: Option<Scenario>) -> Self {
        let QuestionScript { ask, task, instruction, measure, limits, .. } = script.clone();
        Self { ask, task, instruction, tried, before, measure, limits }
    }

    /// Whether the question tries a change, rather than asking about the scenario as it is.
    pub fn changes_anything(&self) -> bool {
        self.tried.as_ref().is_some_and(|tried| *tried != self.before)
    }

    /// Whether a scenario has moved any of the settings that the question changes.
    #[doc(hidden)]
    pub fn is_being_tried_in(&self, present: &Scenario) -> bool {
        let differs = |scenario: &Scenario, key| scenario.get(key) != self.before.get(key);
        let is_moved =
            |tried| keys::ALL.iter().any(|key| differs(tried, key) && differs(present, key));
        self.tried.as_ref().is_some_and(is_moved)
    }

    /// Whether the question's goal is a rung of the ladder, whose rules [`super::ladder_entry`]
    /// checks.
    pub fn is_rung(&self) -> bool {
        self.limits.iter().any(|limit| limit.measure.source == Source::Ladder)
    }

    /// Whether the question's goal depends on the student's program.
    pub fn scores_program(&self) -> bool {
        use Source::{ByHand, Challenge, Coded, Ladder, ProcessorRun, ProcessorScan, Run, Scan};
        self.limits.iter().any(|limit| {
            matches!(
                limit.measure.source,
                Run | Scan | Challenge | Ladder | ProcessorRun | ProcessorScan | ByHand | Coded
            )
        })
    }

    /// Checks the student's `answer` to a prediction, or their `present` scenario against a goal.
    /// It gives `None` while `scan` is still running a scan that is needed. Any scan of the
    /// processor is run on this thread.
    pub fn check(
        &self,
        answer: &str,
        present: &Scenario,
        scan: ScanSource,
    ) -> Result<Option<Feedback>, InputError> {
        self.check_with(answer, present, Scans { block: scan, processor: &scan_processor })
    }

    /// Checks an answer as [`Self::check`] does, but gets the scans of both machines from the
    /// caller.
    pub fn check_with(
        &self,
        answer: &str,
        present: &Scenario,
        scans: Scans,
    ) -> Result<Option<Feedback>, InputError> {
        let (Task::Predict(kind), Some(measure), Some(tried)) =
            (&self.task, &self.measure, &self.tried)
        else {
            return self.check_goal(present, scans);
        };
        let Some(after) = Results::of(tried, scans).read(measure)? else { return Ok(None) };
        if let (Answer::Outcome, Some(outcome)) = (kind, after.as_str()) {
            return Ok(Some(Feedback {
                correct: answer == outcome,
                truth: outcome.into(),
                finding: format!("The run ends as {outcome}."),
            }));
        }
        let after = number_in(measure, &after)?;
        let (truth, finding) = if *kind == Answer::Number {
            (after, format!("The model gives {}.", show(after)))
        } else {
            let Some(before) = Results::of(&self.before, scans).read(measure)? else {
                return Ok(None);
            };
            let before = number_in(measure, &before)?;
            let factor = if after == before { 1.0 } else { after / before };
            let scaled = if factor > 0.0 && factor < 1.0 - NOTICEABLE {
                format!(
                    ", a factor of {}, or {} times smaller",
                    pretty(factor, 3),
                    pretty(1.0 / factor, 3)
                )
            } else if factor.is_finite() {
                format!(", a factor of {}", pretty(factor, 3))
            } else {
                String::new()
            };
            (factor, format!("The model goes from {} to {}{scaled}.", show(before), show(after)))
        };
        Ok(Some(if *kind == Answer::Direction {
            // The choices are a rise, hardly any change, and a fall, in that order.
            let choice =
                usize::from(truth <= 1.0 + NOTICEABLE) + usize::from(truth < 1.0 - NOTICEABLE);
            let truth = Answer::Direction.choices()[choice];
            Feedback { correct: answer == truth, truth: truth.into(), finding }
        } else {
            let correct = truth.is_finite()
                && kind.readings(answer).is_ok_and(|guesses| {
                    guesses.iter().any(|guess| (guess - truth).abs() <= TOLERANCE * truth.abs())
                });
            Feedback { correct, truth: pretty(truth, 3), finding }
        }))
    }

    /// Whether a predicted number that counts as correct is only close to the model's.
    #[doc(hidden)]
    pub fn is_only_close(&self, answer: &str, feedback: &Feedback) -> bool {
        let (Task::Predict(kind), Ok(truth)) = (&self.task, number::parse(&feedback.truth)) else {
            return false;
        };
        let is_count = *kind == Answer::Number && truth.fract() == 0.0 && truth < SMALL_COUNT;
        let tolerance = if is_count { 0.0 } else { EXACT_TOLERANCE * truth.abs() };
        let is_off = |guess: &f64| (guess - truth).abs() > tolerance;
        feedback.correct && kind.readings(answer).is_ok_and(|guesses| guesses.iter().all(is_off))
    }

    fn check_goal(&self, present: &Scenario, scans: Scans) -> Result<Option<Feedback>, InputError> {
        let mut correct = true;
        let mut findings = Vec::new();
        // Scan the faults that the step sets, or a student could meet any goal by narrowing the
        // scan.
        let present = present.with_scope(self.before.scope())?;
        let mut results = Results::of(&present, scans);
        for Limit { measure, is_upper, is_inclusive, bound } in &self.limits {
            let Some(value) = results.read(measure)? else { return Ok(None) };
            let value = number_in(measure, &value)?;
            let is_met =
                if value == *bound { *is_inclusive } else { (value < *bound) == *is_upper };
            correct &= is_met;
            let side = [["above", "at least"], ["below", "at most"]][usize::from(*is_upper)]
                [usize::from(*is_inclusive)];
            let mark = if is_met { '✓' } else { '✗' };
            findings.push(format!(
                "{mark} {}: {}. The goal is {side} {}.",
                plain_name(measure),
                show(value),
                show(*bound)
            ));
        }
        Ok(Some(Feedback { correct, truth: String::new(), finding: findings.join("\n") }))
    }
}

/// Writes a result for a student: a whole or large number as a count, and any other to three
/// figures.
fn show(value: f64) -> String {
    if (value.fract() == 0.0 || value > 100.0) && (0.0..1e12).contains(&value) {
        number::count(value.round() as u64)
    } else {
        pretty(value, 3)
    }
}

fn number_in(measure: &Measure, value: &Value) -> Result<f64, CheckError> {
    value.as_f64().ok_or_else(|| CheckError::NotANumber { measure: measure.name().to_string() })
}
