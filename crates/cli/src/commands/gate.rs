//! A gate for continuous integration: a scan fails it if it has too many failures, or more than a saved scan has.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;
use serde_json::{Value, json};
use upset_base::InputError;
use upset_base::number::count;
use upset_lab::report::compiler_of;
use upset_lab::scenario::decode_text;
use upset_processor::{Program, Site};

use super::scanning::NO_WHOLE_SCAN;
use crate::input::read_file;

/// The most lines that a complaint lists.
const MAX_LINES: usize = 10;

#[derive(clap::Args)]
pub struct Gate {
    /// Exit with status 1 if there are more failures than this.
    #[arg(long, value_name = "N", conflicts_with_all = NO_WHOLE_SCAN)]
    max_failures: Option<u64>,
    /// Exit with status 1 if there are more failures than in this result, which `processor scan --json` has saved.
    #[arg(long, value_name = "FILE", conflicts_with_all = NO_WHOLE_SCAN)]
    baseline: Option<PathBuf>,
}

/// One line of a scan's `lines`.
#[derive(Deserialize)]
struct Line {
    file: String,
    line: usize,
    text: Option<String>,
    failures: u64,
}

impl Line {
    fn all_in(result: &Value) -> Vec<Self> {
        serde_json::from_value(result["lines"].clone()).unwrap_or_default()
    }

    fn in_words(&self, figures: &str) -> String {
        let text = self.text.as_deref().unwrap_or_default().replace(char::is_control, " ");
        format!("\n  {}:{}: {figures}: {text}", self.file, self.line)
    }
}

/// Each line of a result, with the failures that it had in a baseline. Lines are matched by their
/// text, since an edit moves them. A result of an earlier release has only their numbers.
fn with_old_failures(result: &Value, baseline: &Value) -> Vec<(Line, u64)> {
    let key = |line: &Line| {
        let text = line.text.as_deref().unwrap_or_default().replace("UNHARDENED", "");
        text.split_whitespace().collect::<String>()
    };
    let mut old: BTreeMap<String, Vec<u64>> = BTreeMap::new();
    Line::all_in(baseline)
        .iter()
        .rev()
        .for_each(|line| old.entry(key(line)).or_default().push(line.failures));
    let pair = |line: Line| {
        let before = match baseline.get("lines") {
            Some(_) => old.get_mut(&key(&line)).and_then(Vec::pop),
            None => baseline["failures_by_line"][format!("{}:{}", line.file, line.line)].as_u64(),
        };
        (line, before.unwrap_or(0))
    };
    Line::all_in(result).into_iter().map(pair).collect()
}

impl Gate {
    /// Reads the baseline, if there is one. It must have tried the same kind of faults as a program's scan will.
    pub fn read_baseline(&self, program: &Program) -> Result<Option<Value>, InputError> {
        let Some(path) = &self.baseline else { return Ok(None) };
        let refuse = |why: &str| InputError(format!("The baseline {} {why}", path.display()));
        let baseline =
            serde_json::from_str::<Value>(&decode_text(&read_file(path)?)?).unwrap_or_default();
        if !baseline["failures"].is_u64() || !baseline["registers"].is_object() {
            return Err(refuse(
                "is not the result of an exact scan. Save one with `processor scan --json --output FILE`.",
            ));
        }
        let scope = &program.scope;
        let settings = [
            ("fault_model", json!(scope.model.key()), json!("flip")),
            (
                "sites",
                scope.struck_sites().map(Site::key).collect(),
                json!(Site::ALL.map(Site::key)),
            ),
            ("function", json!(scope.function), Value::Null),
            ("memory_rules", json!(program.image.memory_rules.key()), json!("strict")),
            // A result of an earlier release does not say which compiler it is of.
            ("compiler", json!(compiler_of(program)), json!(compiler_of(program))),
        ];
        for (key, now, default) in settings {
            let then = baseline.get(key).unwrap_or(&default);
            if *then != now {
                return Err(refuse(&format!(
                    "has {then} for `{key}`, and this scan has {now}, so their counts cannot be compared."
                )));
            }
        }
        Ok(Some(baseline))
    }

    /// Why a scan's result fails the gate, if it does.
    pub fn complaint(&self, result: &Value, baseline: Option<&Value>) -> Option<String> {
        let failures_in = |result: &Value| result["failures"].as_u64().unwrap_or(0);
        let failures = failures_in(result);
        let over_limit = self.max_failures.filter(|most| failures > *most);
        let worse_than = baseline.map(failures_in).filter(|before| failures > *before);
        let limits = [
            over_limit.map(|most| format!("the limit of {}", count(most))),
            worse_than.map(|before| format!("the baseline’s {}", count(before))),
        ];
        let limits =
            limits.into_iter().flatten().reduce(|first, second| format!("{first} and {second}"))?;

        let mut lines = with_old_failures(result, baseline.unwrap_or(&Value::Null));
        lines.retain(|(line, before)| line.failures > *before);
        lines.sort_by_key(|(line, before)| std::cmp::Reverse(line.failures - before));
        let heading = match (lines.is_empty(), baseline) {
            (true, _) => "",
            (false, Some(_)) => " These lines got worse:",
            (false, None) => " These lines have the most:",
        };
        let listed = lines.iter().take(MAX_LINES).map(|(line, before)| match baseline {
            Some(_) => {
                line.in_words(&format!("from {} to {}", count(*before), count(line.failures)))
            }
            None => line.in_words(&count(line.failures)),
        });
        Some(format!(
            "There are {} failures, which is more than {limits}.{heading}{}",
            count(failures),
            listed.collect::<String>()
        ))
    }
}
