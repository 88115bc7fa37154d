//! A share of a scan as a file, and the joining of such files.

use std::any::Any;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use upset_base::InputError;
use upset_base::fault_space::ShardNumber;
use upset_base::text::digest;
use upset_processor as processor;
use upset_simulator as simulator;

use crate::Scenario;
use crate::scenario::ScenarioScan;

const VERSION: u32 = 1;

/// The counts of part of a scan, on either machine.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ScanFindings {
    /// The simulator's.
    Simulator(simulator::scan::Findings),
    /// The processor's.
    Processor(processor::scan::Findings),
}

/// One share of a scan. The field names are those of saved files.
#[derive(Serialize, Deserialize)]
pub struct ScanShard {
    version: u32,
    number: u16,
    count: u16,
    /// The scenario's link, so that a shard needs no other file.
    scenario: String,
    findings: ScanFindings,
}

/// A scan that has been joined.
pub enum JoinedScan {
    /// The simulator's.
    Simulator(Box<simulator::scan::Scan>),
    /// The processor's.
    Processor(Box<processor::scan::Scan>),
}

impl ScanShard {
    /// What a share of a scenario's scan has found.
    pub fn new(scenario: &Scenario, share: ShardNumber, findings: ScanFindings) -> Self {
        Self {
            version: VERSION,
            number: share.number,
            count: share.count,
            scenario: scenario.to_link(),
            findings,
        }
    }

    /// Its file, with a checksum.
    pub fn to_json(&self) -> Value {
        let shard = serde_json::to_value(self).unwrap_or_default();
        json!({ "checksum": digest(&shard.to_string()), "scan_shard": shard })
    }

    /// Reads the JSON of a file.
    ///
    /// # Errors
    ///
    /// If it is not a whole and unchanged shard of a scan. The message starts with the file's name.
    pub fn from_json(name: &str, file: &Value) -> Result<Self, InputError> {
        let shard = &file["scan_shard"];
        let why = match Self::deserialize(shard) {
            _ if shard.is_null() => "is not a shard of a scan".into(),
            _ if shard["version"] != VERSION => format!(
                "is a shard of version {}, but this release reads only version {VERSION}",
                shard["version"]
            ),
            Ok(read) if file["checksum"] == digest(&shard.to_string()) => return Ok(read),
            _ => "has been damaged or changed. Make that shard again".into(),
        };
        Err(InputError(format!("{name} {why}.")))
    }

    /// What tells the shards of one scan from those of another.
    fn identity(&self) -> (bool, u16, &str) {
        (matches!(self.findings, ScanFindings::Processor(_)), self.count, &self.scenario)
    }
}

/// The whole scan that some named shards make up, and its scenario.
///
/// # Errors
///
/// If one is foreign, repeated or missing. The message names it.
pub fn join_shards(shards: &[(String, ScanShard)]) -> Result<(Scenario, JoinedScan), InputError> {
    let refuse = |why: String| Err(InputError(why));
    // The odd one out is the foreign one, wherever it comes.
    let mut votes = BTreeMap::new();
    shards.iter().for_each(|(_, shard)| *votes.entry(shard.identity()).or_insert(0) += 1);
    let Some((model_name, model)) =
        shards.iter().rev().max_by_key(|(_, shard)| votes[&shard.identity()])
    else {
        return refuse("There are no shards.".into());
    };
    let count = model.count;
    let mut names = BTreeMap::new();
    for (name, shard) in shards {
        if shard.identity() != model.identity() {
            let what = if shard.count == count {
                "machine, program or scenario"
            } else {
                "number of shards"
            };
            return refuse(format!(
                "{name} is a foreign shard: its {what} differs from that of {model_name}."
            ));
        }
        if let Some(earlier) = names.insert(shard.number, name) {
            return refuse(format!(
                "Shard {}/{count} is repeated, in {earlier} and {name}.",
                shard.number
            ));
        }
    }
    let missing: Vec<String> = (1..=count)
        .filter(|number| !names.contains_key(number))
        .map(|number| format!("{number}/{count}"))
        .collect();
    if !missing.is_empty() {
        let more = if missing.len() > 20 {
            format!(" and {} more", missing.len() - 20)
        } else {
            String::new()
        };
        return refuse(format!(
            "These shards are missing: {}{more}.",
            missing[..missing.len().min(20)].join(", ")
        ));
    }
    let scenario = Scenario::from_link(&model.scenario)?;
    let all = shards.iter().map(|(_, shard)| &shard.findings);
    let joined = match model.findings {
        ScanFindings::Simulator(_) => JoinedScan::Simulator(joined(&scenario, all)?),
        ScanFindings::Processor(_) => JoinedScan::Processor(joined(&scenario, all)?),
    };
    Ok((scenario, joined))
}

fn joined<'a, S: ScenarioScan>(
    scenario: &Scenario,
    all: impl Iterator<Item = &'a ScanFindings>,
) -> Result<Box<S>, InputError> {
    let mut scan = S::begin(S::program(scenario)?)?;
    let own = all.filter_map(|findings| match findings {
        ScanFindings::Simulator(findings) => (findings as &dyn Any).downcast_ref(),
        ScanFindings::Processor(findings) => (findings as &dyn Any).downcast_ref(),
    });
    scan.join(&own.collect::<Vec<_>>());
    Ok(scan.into())
}
