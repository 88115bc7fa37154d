//! A question as its author wrote it.

use upset_base::spelling::{excerpt, suggestion};
use upset_base::text::plain_word;
use upset_base::{InputError, number};

use super::measure::Measure;

const FIELDS: [&str; 7] = ["ask", "predict", "measure", "try", "do", "goal", "solution"];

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

/// What a question wants.
#[derive(Clone, Debug, PartialEq)]
pub enum Task {
    /// A prediction of what a change does.
    Predict(Answer),
    /// Settings that meet some limits.
    Reach,
}

/// A bound that a result must keep to.
#[derive(Clone, Debug, PartialEq)]
pub struct Limit {
    pub measure: Measure,
    pub is_upper: bool,
    /// Whether the bound itself will do.
    pub is_inclusive: bool,
    pub bound: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct QuestionScript {
    pub ask: String,
    pub task: Task,
    pub instruction: String,
    /// The fragment that a prediction tries, or that solves a goal.
    pub change: Option<String>,
    /// The program that solves a goal, together with that fragment.
    pub program: Option<String>,
    /// What a prediction is about.
    pub measure: Option<Measure>,
    /// What a goal asks for.
    pub limits: Vec<Limit>,
}

impl QuestionScript {
    pub fn parse(body: &str) -> Result<Self, InputError> {
        let fields = fields(body)?;
        let field =
            |key: &str| fields.iter().find(|field| field.0 == key).map(|field| field.1.as_str());
        let required = |key: &str| {
            field(key).ok_or_else(|| InputError(format!("The question needs `{key}:`.")))
        };
        let mut question = Self {
            ask: required("ask")?.into(),
            task: Task::Reach,
            instruction: field("do").unwrap_or_default().into(),
            change: field("solution").map(String::from),
            program: None,
            measure: None,
            limits: Vec::new(),
        };
        if let Some(goal) = field("goal") {
            question.limits = goal.split(" and ").map(limit).collect::<Result<_, _>>()?;
            return Ok(question);
        }
        let answer = match plain_word(required("predict")?).as_str() {
            "direction" => Answer::Direction,
            "number" => Answer::Number,
            "factor" => Answer::Factor,
            "outcome" => Answer::Outcome,
            _ => {
                return Err(InputError(
                    "`predict` must be `direction`, `number`, `factor` or `outcome`.".into(),
                ));
            }
        };
        let name = match (answer, field("measure")) {
            (Answer::Outcome, Some(name @ "processor_run.outcome")) => name,
            (Answer::Outcome, _) => "run.outcome",
            _ => required("measure")?,
        };
        question.task = Task::Predict(answer);
        question.measure = Some(Measure::parse(name)?);
        question.change = Some(field("try").unwrap_or_default().into());
        Ok(question)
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

fn limit(text: &str) -> Result<Limit, InputError> {
    let malformed = || {
        InputError(format!("The goal “{}” must look like `detect.max_pe < 1e-7`.", excerpt(text)))
    };
    let (name, bound) = text.split_once(['<', '>']).ok_or_else(malformed)?;
    Ok(Limit {
        measure: Measure::parse(name)?,
        is_upper: text.contains('<'),
        is_inclusive: bound.starts_with('='),
        bound: number::parse(bound.strip_prefix('=').unwrap_or(bound)).map_err(|_| malformed())?,
    })
}
