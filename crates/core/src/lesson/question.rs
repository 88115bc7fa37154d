//! A lesson's question. No answer is stored: each is worked out by the model when it is checked.

use serde_json::Value;

use super::Admit;
use super::measure::{Measure, Results, ScanSource};
use crate::number::{self, pretty};
use crate::scenario::Unchecked;
use crate::simulator::Outcome;
use crate::spelling::{excerpt, suggestion};
use crate::text::plain_word;
use crate::{InputError, Scenario};

const FIELDS: [&str; 7] = ["ask", "predict", "measure", "try", "do", "goal", "solution"];
const DIRECTIONS: [&str; 3] = ["rises", "hardly changes", "falls"];
/// A smaller relative change counts as hardly any.
const NOTICEABLE: f64 = 0.02;
/// A predicted number is right within this share of the model's.
const TOLERANCE: f64 = 0.25;

/// What a student predicts of a change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Whether the result rises, hardly changes or falls.
    Direction,
    /// The result afterward.
    Number,
    /// The result afterward divided by the result before.
    Factor,
    /// The outcome of the run.
    Outcome,
}

impl Answer {
    /// The options, unless the answer is a number.
    pub fn choices(self) -> Vec<&'static str> {
        match self {
            Self::Direction => DIRECTIONS.into(),
            Self::Outcome => Outcome::ALL.map(Outcome::key).into(),
            Self::Number | Self::Factor => Vec::new(),
        }
    }
}

/// What a question wants.
#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    /// A prediction of what a change does.
    Predict(Answer),
    /// Settings that meet some limits.
    Reach,
}

/// A result, whether it must be below the limit rather than above, and the limit.
type Limit = (Measure, bool, f64);

/// A question.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// The question in words.
    pub ask: String,
    /// What it wants.
    pub task: Task,
    /// How to try the change, in words.
    pub instruction: String,
    /// The scenario after the change; for a goal, one that meets it, if the author gave one.
    pub tried: Option<Scenario>,
    before: Scenario,
    measure: Option<Measure>,
    limits: Vec<Limit>,
}

/// The model's verdict on an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    /// Whether the student was right.
    pub correct: bool,
    /// The answer that would have been right, as a student would give it.
    pub truth: String,
    /// What the model found, in words.
    pub finding: String,
}

impl Question {
    /// A prediction starts from `latest`, and a goal's solution from the step's `own` scenario.
    pub(super) fn parse(
        body: &str,
        own: Option<&Scenario>,
        latest: Scenario,
        admit: Admit,
    ) -> Result<Self, InputError> {
        let fields = fields(body)?;
        let field =
            |key: &str| fields.iter().find(|field| field.0 == key).map(|field| field.1.as_str());
        let required = |key: &str| {
            field(key).ok_or_else(|| InputError(format!("The question needs `{key}:`.")))
        };
        let before =
            if field("goal").is_some() { own.cloned().unwrap_or_default() } else { latest };
        let (task, measure, limits, change) = match field("goal") {
            Some(goal) => (
                Task::Reach,
                None,
                goal.split(" and ").map(limit).collect::<Result<_, _>>()?,
                field("solution"),
            ),
            None => {
                let answer = match plain_word(required("predict")?).as_str() {
                    "direction" => Answer::Direction,
                    "number" => Answer::Number,
                    "factor" => Answer::Factor,
                    "outcome" => Answer::Outcome,
                    _ => {
                        return Err(InputError(
                            "`predict` must be `direction`, `number`, `factor` or `outcome`."
                                .into(),
                        ));
                    }
                };

                let name =
                    if answer == Answer::Outcome { "run.outcome" } else { required("measure")? };
                (
                    Task::Predict(answer),
                    Some(Measure::parse(name)?),
                    Vec::new(),
                    Some(field("try").unwrap_or_default()),
                )
            }
        };
        let tried = change
            .map(|change| admit(Unchecked::from(before.clone()).overlaid(change)?))
            .transpose()?;
        let instruction = field("do").unwrap_or_default().into();
        Ok(Self { ask: required("ask")?.into(), task, instruction, tried, before, measure, limits })
    }

    /// Whether the question tries a change, rather than asking about the scenario as it is.
    pub fn changes_anything(&self) -> bool {
        self.tried.as_ref().is_some_and(|tried| *tried != self.before)
    }

    /// Checks a prediction, or for a goal the student's `present` scenario. `None` while a scan runs.
    pub fn check(
        &self,
        answer: &str,
        present: &Scenario,
        scan: ScanSource,
    ) -> Result<Option<Feedback>, InputError> {
        let (Task::Predict(kind), Some(measure), Some(tried)) =
            (&self.task, &self.measure, &self.tried)
        else {
            return self.check_goal(present, scan);
        };
        let Some(after) = Results::of(tried, scan).read(measure)? else { return Ok(None) };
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
            let Some(before) = Results::of(&self.before, scan).read(measure)? else {
                return Ok(None);
            };
            let before = number_in(measure, &before)?;
            let factor = if after == before { 1.0 } else { after / before };
            let scaled = if factor.is_finite() {
                format!(", a factor of {}", pretty(factor, 3))
            } else {
                String::new()
            };
            (factor, format!("The model goes from {} to {}{scaled}.", show(before), show(after)))
        };
        Ok(Some(if *kind == Answer::Direction {
            let truth = DIRECTIONS
                [usize::from(truth <= 1.0 + NOTICEABLE) + usize::from(truth < 1.0 - NOTICEABLE)];
            Feedback { correct: answer == truth, truth: truth.into(), finding }
        } else {
            let correct = truth.is_finite()
                && number::parse(answer)
                    .is_ok_and(|guess| (guess - truth).abs() <= TOLERANCE * truth.abs());
            Feedback { correct, truth: pretty(truth, 3), finding }
        }))
    }

    fn check_goal(
        &self,
        present: &Scenario,
        scan: ScanSource,
    ) -> Result<Option<Feedback>, InputError> {
        let mut correct = true;
        let mut findings = Vec::new();
        let mut results = Results::of(present, scan);
        for (measure, below, limit) in &self.limits {
            let Some(value) = results.read(measure)? else { return Ok(None) };
            let value = number_in(measure, &value)?;
            correct &= if *below { value < *limit } else { value > *limit };
            let (name, side) = (
                measure.name().rsplit('.').next().unwrap_or_default(),
                if *below { "below" } else { "above" },
            );
            findings.push(format!(
                "`{name}` is {}; the goal is {side} {}.",
                show(value),
                show(*limit)
            ));
        }
        Ok(Some(Feedback { correct, truth: String::new(), finding: findings.join(" ") }))
    }
}

/// The `key: value` lines of a question. An indented line that names no field goes on the one above.
fn fields(body: &str) -> Result<Vec<(&'static str, String)>, InputError> {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let lines =
        body.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with("# "));
    let margin = lines.clone().next().map_or(0, indent);
    let mut fields: Vec<(&str, String)> = Vec::new();
    for line in lines {
        let (key, value) = line.split_once(':').unwrap_or((line, ""));
        let key = plain_word(key);
        match (FIELDS.into_iter().find(|known| *known == key), fields.last_mut()) {
            (Some(known), _) => fields.push((known, value.trim().into())),
            (None, Some((_, text))) if indent(line) > margin => {
                *text += &format!(" {}", line.trim());
            }
            (None, _) => {
                let hint = match suggestion(&key, FIELDS) {
                    hint if hint.is_empty() => format!(
                        " Its fields are `{}`; indent a line that goes on.",
                        FIELDS.join("`, `")
                    ),
                    hint => hint,
                };
                return Err(InputError(format!(
                    "A question has no field `{}`.{hint}",
                    excerpt(&key)
                )));
            }
        }
    }
    Ok(fields)
}

fn show(value: f64) -> String {
    if value.fract() == 0.0 && (0.0..1e12).contains(&value) {
        number::count(value as u64)
    } else {
        pretty(value, 3)
    }
}

fn number_in(measure: &Measure, value: &Value) -> Result<f64, InputError> {
    value.as_f64().ok_or_else(|| {
        InputError(format!("With these settings, `{}` is not a number.", measure.name()))
    })
}

fn limit(text: &str) -> Result<Limit, InputError> {
    let malformed = || {
        InputError(format!("The goal “{}” must look like `detect.max_pe < 1e-7`.", excerpt(text)))
    };
    let (name, bound) = text.split_once(['<', '>']).ok_or_else(malformed)?;
    Ok((Measure::parse(name)?, text.contains('<'), number::parse(bound).map_err(|_| malformed())?))
}
