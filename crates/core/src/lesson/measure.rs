//! A result that a lesson asks about, named like `detect.max_pe`, and read from the model.

use std::sync::OnceLock;

use serde_json::{Value, json};

use super::challenge::check_entry;
use crate::simulator::Recorder;
use crate::simulator::scan::Scan;
use crate::spelling::{excerpt, suggestion};
use crate::{InputError, Scenario, report};

/// Gives the report of a scenario's scan, or `None` while the scan is still running.
pub type ScanSource<'a> = &'a dyn Fn(&Scenario) -> Result<Option<Value>, InputError>;

const SOURCES: [&str; 6] = ["detect", "tables", "run", "exhibits", "scan", "challenge"];

/// Results whose keys depend on the scenario, so that only a run can check a path into them.
const OPEN_ENDED: [&str; 7] = [
    "states",
    "events",
    "notes",
    "kinds",
    "failures_by_variable",
    "failures_by_statement",
    "detection",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    name: String,
    /// Its index in [`SOURCES`].
    source: usize,
}

impl Measure {
    /// Checks the name against the shape of its report, which is worked out once.
    pub fn parse(name: &str) -> Result<Self, InputError> {
        static SHAPES: [OnceLock<Value>; SOURCES.len()] =
            [const { OnceLock::new() }; SOURCES.len()];
        let name = name.trim();
        let first = name.split('.').next().unwrap_or_default();
        let source = SOURCES.iter().position(|known| *known == first).ok_or_else(|| {
            let hint = match suggestion(first, SOURCES) {
                hint if hint.is_empty() => {
                    format!(" A result starts with one of `{}.`", SOURCES.join(".`, `")) + "."
                }
                hint => hint,
            };
            InputError(format!("There are no results `{}`.{hint}", excerpt(first)))
        })?;
        let measure = Self { name: name.into(), source };
        let shape = SHAPES[source].get_or_init(|| shape_of(first).unwrap_or_default());
        let checked = measure
            .path()
            .position(|key| OPEN_ENDED.contains(&key))
            .map_or(usize::MAX, |index| index + 1);
        measure.path().take(checked).try_fold(shape, descend)?;
        Ok(measure)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    fn path(&self) -> impl Iterator<Item = &str> {
        self.name.split_once('.').map_or("", |(_, path)| path).split('.')
    }
}

/// A report with every key, from a tiny program and a scan that has not begun.
fn shape_of(source: &str) -> Option<Value> {
    let sample = Scenario::from_link("program=absolute").ok()?;
    let empty_scan = |scenario: &Scenario| {
        Ok(Some(report::scan(&Scan::new(scenario.program()?)?, &scenario.spacecraft())))
    };
    report_of(if source == "challenge" { "scan" } else { source }, &sample, &empty_scan).ok()?
}

/// The reports of one scenario, each made when it is first needed.
pub struct Results<'a> {
    scenario: &'a Scenario,
    scan: ScanSource<'a>,
    reports: [Option<Value>; SOURCES.len()],
}

impl<'a> Results<'a> {
    pub fn of(scenario: &'a Scenario, scan: ScanSource<'a>) -> Self {
        Self { scenario, scan, reports: Default::default() }
    }

    /// The value, or `None` while the scan that it needs is running.
    pub fn read(&mut self, measure: &Measure) -> Result<Option<Value>, InputError> {
        let report = &mut self.reports[measure.source];
        if report.is_none() {
            *report = report_of(SOURCES[measure.source], self.scenario, self.scan)?;
        }
        report.as_ref().map(|report| measure.path().try_fold(report, descend).cloned()).transpose()
    }
}

fn report_of(
    source: &str,
    scenario: &Scenario,
    scan: ScanSource,
) -> Result<Option<Value>, InputError> {
    Ok(match source {
        "detect" => Some(report::detect(scenario)),
        "tables" => Some(report::tables(scenario)),
        "exhibits" => Some(report::exhibits(scenario)),
        "run" => {
            let (program, conditions) = scenario.simulation()?;
            let recording = Recorder::record(program, &conditions);
            let mut report = report::run(&recording, &conditions);
            let mut events = report["events"].as_array().into_iter().flatten();
            report["latency"] = json!(events.find_map(|event| event["latency"].as_u64()));
            let clean = recording.program.clean_steps();
            report["extra_steps"] =
                json!(clean.map(|clean| i64::from(recording.verdict.steps) - i64::from(clean)));
            Some(report)
        }
        "challenge" => check_entry(scenario).and_then(|()| scan(scenario))?,
        _ => scan(scenario)?,
    })
}

fn descend<'a>(results: &'a Value, key: &str) -> Result<&'a Value, InputError> {
    let found = key.parse().map_or_else(|_| results.get(key), |index: usize| results.get(index));
    found.ok_or_else(|| {
        let known =
            results.as_object().into_iter().flat_map(|object| object.keys().map(String::as_str));
        InputError(format!("There is no result `{}`.{}", excerpt(key), suggestion(key, known)))
    })
}
