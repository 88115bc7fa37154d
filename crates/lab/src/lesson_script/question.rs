//! A question as its author wrote it.

use strum::{Display, EnumString, VariantNames};
use upset_base::number;
use upset_base::text::plain_word;

use super::error::LessonError;
use super::measure::Measure;
use crate::hint::Hint;

/// The word before the colon on a line of a `question` block.
#[derive(Clone, Copy, Debug, PartialEq, Display, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub(super) enum Field {
    Ask,
    Predict,
    Measure,
    Try,
    Do,
    Goal,
    Solution,
}

/// What a student predicts of a change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Whether the result rises, hardly changes or falls.
    Direction,
    /// The value of the result after the change.
    Number,
    /// The result after the change, divided by the result before it.
    Factor,
    /// The outcome of the run.
    Outcome,
}

/// What a question asks the student to do.
#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    /// Predict what a change does.
    Predict(Answer),
    /// Find settings or a program that meet a goal's limits.
    Reach,
}

/// A bound that a result must keep to.
#[derive(Clone, Debug, PartialEq)]
pub struct Limit {
    /// The result that is bounded.
    pub measure: Measure,
    /// Whether the result must stay below the bound, rather than above it.
    pub is_upper: bool,
    /// Whether a result equal to the bound meets it.
    pub is_inclusive: bool,
    /// The value that the result is compared with.
    pub bound: f64,
}

/// A `question` block of a lesson, read but not yet tried on any scenario.
#[derive(Clone, Debug, PartialEq)]
pub struct QuestionScript {
    /// The question that is put to the student.
    pub ask: String,
    /// Whether the student predicts a change or reaches a goal.
    pub task: Task,
    /// What the student is told to do, from the field `do`. It may be empty.
    pub instruction: String,
    /// The change, as a link's fragment, that a prediction is about or that solves a goal.
    pub change: Option<String>,
    /// The program that solves a goal, together with `change`.
    pub program: Option<String>,
    /// The result that a prediction is about. A goal has none.
    pub measure: Option<Measure>,
    /// The limits that a goal sets. A prediction has none.
    pub limits: Vec<Limit>,
}

impl QuestionScript {
    /// Reads the body of a `question` block. It sets a goal if it has `goal:`, and otherwise asks for a
    /// prediction.
    pub(super) fn parse(body: &str) -> Result<Self, LessonError> {
        let fields = fields(body)?;
        let field =
            |key: Field| fields.iter().find(|field| field.0 == key).map(|field| field.1.as_str());
        let required =
            |key: Field| field(key).ok_or_else(|| LessonError::MissingField(key.to_string()));
        let mut question = Self {
            ask: required(Field::Ask)?.into(),
            task: Task::Reach,
            instruction: field(Field::Do).unwrap_or_default().into(),
            change: field(Field::Solution).map(String::from),
            program: None,
            measure: None,
            limits: Vec::new(),
        };
        if let Some(goal) = field(Field::Goal) {
            question.limits = goal.split(" and ").map(limit).collect::<Result<_, _>>()?;
            return Ok(question);
        }
        let answer = match plain_word(required(Field::Predict)?).as_str() {
            "direction" => Answer::Direction,
            "number" => Answer::Number,
            "factor" => Answer::Factor,
            "outcome" => Answer::Outcome,
            _ => return Err(LessonError::UnknownPrediction),
        };
        let name = match (answer, field(Field::Measure)) {
            (Answer::Outcome, Some(name @ "processor_run.outcome")) => name,
            (Answer::Outcome, _) => "run.outcome",
            _ => required(Field::Measure)?,
        };
        question.task = Task::Predict(answer);
        question.measure = Some(Measure::read(name)?);
        question.change = Some(field(Field::Try).unwrap_or_default().into());
        Ok(question)
    }
}

/// Splits a question into its `key: value` fields. An indented line that names no field continues
/// the field above it, and a line that starts with `# ` is a comment.
fn fields(body: &str) -> Result<Vec<(Field, String)>, LessonError> {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let lines =
        body.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with("# "));
    let margin = lines.clone().next().map_or(0, indent);
    let mut fields: Vec<(Field, String)> = Vec::new();
    for line in lines {
        let (key, value) = line.split_once(':').unwrap_or((line, ""));
        let key = plain_word(key);
        match (key.parse().ok(), fields.last_mut()) {
            (Some(known), _) => fields.push((known, value.trim().into())),
            (None, Some((_, text))) if indent(line) > margin => {
                *text += &format!(" {}", line.trim());
            }
            (None, _) => {
                let hint = Hint::new(&key, Field::VARIANTS.iter().copied());
                return Err(LessonError::UnknownField { known: Field::VARIANTS, name: key, hint });
            }
        }
    }
    Ok(fields)
}

/// Reads one condition of a goal, such as `detect.max_pe <= 1e-7`.
fn limit(text: &str) -> Result<Limit, LessonError> {
    let malformed = || LessonError::MalformedGoal(text.into());
    let (name, bound) = text.split_once(['<', '>']).ok_or_else(malformed)?;
    Ok(Limit {
        measure: Measure::read(name)?,
        is_upper: text.contains('<'),
        is_inclusive: bound.starts_with('='),
        bound: number::parse(bound.strip_prefix('=').unwrap_or(bound)).map_err(|_| malformed())?,
    })
}
