//! Reads the results that a lesson asks about from the models' reports.

use serde_json::{Value, json};
use upset_base::InputError;
use upset_lab::lesson_script::{Measure, Source, no_such_result};
use upset_lab::scenario::keys;
use upset_lab::{Scenario, report};
use upset_processor as processor;
use upset_simulator::Recorder;

use super::by_hand::{by_hand_entry, coded_entry};
use super::ladder::ladder_entry;
use crate::{Assignment, Entry};

/// A function that gives the JSON report of a scenario's scan, or `None` while that scan is still
/// running. For the simulator the report is [`report::weighted_scan`], at the scenario's own
/// weights.
pub type ScanSource<'a> = &'a dyn Fn(&Scenario) -> Result<Option<Value>, InputError>;

/// Where a question gets its scans.
#[derive(Clone, Copy)]
pub struct Scans<'a> {
    /// The source of the simulator's scans.
    pub block: ScanSource<'a>,
    /// The source of the processor's scans, each reported by [`report::processor_scan`].
    pub processor: ScanSource<'a>,
}

/// Scans a scenario's processor on this thread.
pub fn scan_processor(scenario: &Scenario) -> Result<Option<Value>, InputError> {
    let scan = processor::scan::Scan::whole(scenario.processor_program()?)?;
    Ok(Some(report::processor_scan(&scan, &scenario.spacecraft())))
}

/// The reports of one scenario, each made when it is first needed.
pub struct Results<'a> {
    scenario: &'a Scenario,
    scans: Scans<'a>,
    reports: Vec<(Source, Value)>,
}

impl<'a> Results<'a> {
    pub fn of(scenario: &'a Scenario, scans: Scans<'a>) -> Self {
        Self { scenario, scans, reports: Vec::new() }
    }

    /// Reads the value of a measure. It is `None` while the scan that the measure needs is still
    /// running.
    pub fn read(&mut self, measure: &Measure) -> Result<Option<Value>, InputError> {
        let is_wanted = |entry: &&(Source, Value)| entry.0 == measure.source;
        if !self.reports.iter().any(|entry| is_wanted(&entry)) {
            let report = report_of(measure.source, self.scenario, self.scans)?;
            self.reports.extend(report.map(|report| (measure.source, report)));
        }
        let report = self.reports.iter().find(is_wanted);
        report.map(|(_, report)| measure.path().try_fold(report, descend).cloned()).transpose()
    }
}

/// Makes one of the reports that a lesson can measure. It is `None` while its scan is still
/// running.
fn report_of(
    source: Source,
    scenario: &Scenario,
    Scans { block: scan, processor }: Scans,
) -> Result<Option<Value>, InputError> {
    Ok(match source {
        Source::Detect => Some(report::detect(scenario)),
        Source::Tables => Some(report::tables(scenario)),
        Source::Exhibits => Some(report::exhibits(scenario)),
        Source::Run => {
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
        Source::Challenge => {
            Assignment::of_lessons()?.admit(&Entry::Source(scenario.source().into()))?;
            scan(scenario)?
        }
        Source::Scan => scan(scenario)?,
        Source::ProcessorRun => Some(report::processor_run(scenario)?),
        Source::ProcessorScan => processor(scenario)?,
        Source::ByHand => processor(&by_hand_entry(scenario)?)?,
        Source::Coded => processor(&coded_entry(scenario)?)?,
        Source::Ladder => scan(&ladder_entry(scenario)?)?,
        Source::Input => Some(
            keys::ALL
                .iter()
                .filter_map(|parameter| match scenario.get(parameter) {
                    upset_lab::scenario::Value::Number(value) => Some((parameter.id, value)),
                    _ => None,
                })
                .collect(),
        ),
    })
}

/// Follows one key or index of a measure's path into a report.
fn descend<'a>(results: &'a Value, key: &str) -> Result<&'a Value, InputError> {
    let found = key.parse().map_or_else(|_| results.get(key), |index: usize| results.get(index));
    found.ok_or_else(|| {
        let known =
            results.as_object().into_iter().flat_map(|object| object.keys().map(String::as_str));
        no_such_result(key, known)
    })
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use upset_simulator::scan::Scan;

    /// Lists the path to each plain value in a report. Where `listed` has a `*` for an object's
    /// keys, that path stands for all of them.
    fn leaves(value: &Value, path: &str, listed: &BTreeSet<String>) -> Vec<String> {
        let children: Vec<(String, &Value)> = match value {
            _ if listed.contains(&format!("{path}.*")) => return vec![format!("{path}.*")],
            Value::Object(object) => {
                object.iter().map(|(key, child)| (key.clone(), child)).collect()
            }
            Value::Array(list) => {
                list.iter().enumerate().map(|(index, child)| (index.to_string(), child)).collect()
            }
            _ => return vec![path.into()],
        };
        children
            .into_iter()
            .flat_map(|(key, child)| leaves(child, &format!("{path}.{key}"), listed))
            .collect()
    }

    #[test]
    fn the_names_that_a_lesson_may_use_are_those_of_the_reports() {
        let scenario = Scenario::from_link("program=absolute&executable=pointing").unwrap();
        let scan = |scenario: &Scenario| {
            Ok(Some(report::scan(&Scan::whole(scenario.program()?)?, &scenario.spacecraft())))
        };
        for source in [
            Source::Detect,
            Source::Tables,
            Source::Run,
            Source::Exhibits,
            Source::Scan,
            Source::ProcessorRun,
            Source::ProcessorScan,
        ] {
            let extend = |paths: Vec<String>, keys: &str| {
                paths
                    .iter()
                    .flat_map(|path| keys.split('|').map(move |key| format!("{path}.{key}")))
                    .collect()
            };
            let listed: BTreeSet<String> = source
                .paths()
                .iter()
                .flat_map(|path| path.split('.').fold(vec![String::new()], extend))
                .collect();
            let report =
                report_of(source, &scenario, Scans { block: &scan, processor: &scan_processor })
                    .unwrap()
                    .unwrap();
            assert_eq!(BTreeSet::from_iter(leaves(&report, "", &listed)), listed);
        }
    }
}
