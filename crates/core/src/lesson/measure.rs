//! A result that a lesson asks about, named like `detect.max_pe`, and read from the model.

use serde_json::{Value, json};

use super::challenge::check_entry;
use crate::simulator::Recorder;
use crate::simulator::scan::Scan;
use crate::spelling::{excerpt, suggestion};
use crate::{InputError, Scenario, report};

/// Gives the report of a scenario's scan, or `None` while the scan is still running.
pub type ScanSource<'a> = &'a dyn Fn(&Scenario) -> Result<Option<Value>, InputError>;

const SOURCES: [&str; 6] = ["detect", "tables", "run", "exhibits", "scan", "challenge"];

#[derive(Clone, Debug, PartialEq)]
pub struct Measure(String);

impl Measure {
    /// Checks the name by looking it up in the results of a tiny program.
    pub fn parse(name: &str) -> Result<Self, InputError> {
        let (measure, sample) =
            (Self(name.trim().into()), Scenario::from_link("program=absolute&times=1")?);
        let scan = |scenario: &Scenario| {
            Ok(Some(report::scan(&Scan::whole(scenario.program()?)?, &scenario.spacecraft())))
        };
        if measure.0 != "challenge.failures" {
            measure.read(&sample, &scan)?;
        }
        Ok(measure)
    }

    pub fn name(&self) -> &str {
        &self.0
    }

    pub fn read(&self, scenario: &Scenario, scan: ScanSource) -> Result<Option<Value>, InputError> {
        let (source, path) = self.0.split_once('.').unwrap_or((&self.0, ""));
        let report = match source {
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
            "scan" => scan(scenario)?,
            "challenge" => check_entry(scenario).and_then(|()| scan(scenario))?,
            _ => {
                return Err(InputError(format!(
                    "There are no results `{}`.{}",
                    excerpt(source),
                    suggestion(source, SOURCES)
                )));
            }
        };
        report.map(|report| path.split('.').try_fold(&report, descend).cloned()).transpose()
    }
}

fn descend<'a>(results: &'a Value, key: &str) -> Result<&'a Value, InputError> {
    let found = key.parse().map_or_else(|_| results.get(key), |index: usize| results.get(index));
    found.ok_or_else(|| {
        let known =
            results.as_object().into_iter().flat_map(|object| object.keys().map(String::as_str));
        InputError(format!("There is no result `{}`.{}", excerpt(key), suggestion(key, known)))
    })
}
