//! Shard files, and their joining.
//!
//! A *shard* is part K of N of a scan, so that N computers can share the work. Its file holds the
//! scenario and the counts that the part found. Nothing here depends on which machine was scanned.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use upset_base::InputError;
use upset_base::fault_space::ShardNumber;
use upset_base::text::digest;

use crate::Scenario;
use crate::scenario::{ScanKind, ScenarioScan};

const VERSION: u32 = 1;
/// The most missing shards that a message names.
const MAX_NAMED: usize = 20;

/// Why some files do not make up a scan. Each `name` is that of a file.
#[derive(Debug, thiserror::Error)]
enum ShardError {
    #[error("{name} is not a shard of a scan.")]
    NotAShard { name: String },
    #[error(
        "{name} is a shard of version {version}, but this release reads only version {VERSION}."
    )]
    OtherVersion { name: String, version: String },
    #[error("{name} has been damaged or changed. Make that shard again.")]
    Damaged { name: String },
    #[error("There are no shards.")]
    NoShards,
    #[error(
        "{name} is a foreign shard: its machine, program or scenario differs from that of {typical}."
    )]
    OtherScan { name: String, typical: String },
    #[error("{name} is a foreign shard: its number of shards differs from that of {typical}.")]
    OtherCount { name: String, typical: String },
    #[error("Shard {number}/{count} is repeated, in {earlier} and {name}.")]
    Repeated { number: u16, count: u16, earlier: String, name: String },
    #[error("These shards are missing: {}.", listed(.numbers, *.count))]
    Missing { numbers: Vec<u16>, count: u16 },
}

impl From<ShardError> for InputError {
    fn from(error: ShardError) -> Self {
        Self(error.to_string())
    }
}

/// Lists shards as in "1/30, 2/30 and 8 more".
fn listed(numbers: &[u16], count: u16) -> String {
    let (named, rest) = numbers.split_at(numbers.len().min(MAX_NAMED));
    let named: Vec<String> = named.iter().map(|number| format!("{number}/{count}")).collect();
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    named.join(", ") + &more
}

/// One shard of a scan. The field names are those of saved files.
#[derive(Serialize, Deserialize)]
pub struct ScanShard {
    version: u32,
    number: u16,
    count: u16,
    /// The scenario's link, so that a shard needs no other file.
    scenario: String,
    /// One entry: the kind of scan, and the counts that this shard found.
    findings: BTreeMap<ScanKind, Value>,
}

impl ScanShard {
    /// Records what one shard of a scenario's scan has found.
    #[doc(hidden)]
    pub fn of<S: ScenarioScan>(
        scenario: &Scenario,
        share: ShardNumber,
        findings: &S::Findings,
    ) -> Self {
        Self {
            version: VERSION,
            number: share.number,
            count: share.count,
            scenario: scenario.to_link(),
            findings: [(S::KIND, serde_json::to_value(findings).unwrap_or_default())].into(),
        }
    }

    /// The shard's file, with a checksum.
    pub fn to_json(&self) -> Value {
        let shard = serde_json::to_value(self).unwrap_or_default();
        json!({ "checksum": digest(&shard.to_string()), "scan_shard": shard })
    }

    /// Reads a shard from the JSON of a file.
    ///
    /// # Errors
    ///
    /// If it is not a whole and unchanged shard of a scan. The message starts with the file's name.
    pub fn from_json(name: &str, file: &Value) -> Result<Self, InputError> {
        let (name, shard) = (name.to_owned(), &file["scan_shard"]);
        let error = match Self::deserialize(shard) {
            _ if shard.is_null() => ShardError::NotAShard { name },
            _ if shard["version"] != VERSION => {
                ShardError::OtherVersion { name, version: shard["version"].to_string() }
            }
            Ok(read) if read.kind().is_some() && file["checksum"] == digest(&shard.to_string()) => {
                return Ok(read);
            }
            _ => ShardError::Damaged { name },
        };
        Err(error.into())
    }

    /// The kind of scan that the shard is part of, unless it names none or several.
    fn kind(&self) -> Option<ScanKind> {
        self.findings.keys().next().copied().filter(|_| self.findings.len() == 1)
    }

    /// What all the shards of one scan have in common.
    fn identity(&self) -> (Option<ScanKind>, u16, &str) {
        (self.kind(), self.count, &self.scenario)
    }
}

/// All the shards of one scan, each present once.
pub struct ShardSet<'a> {
    /// The scenario that was scanned.
    pub scenario: Scenario,
    /// The kind of scan, which tells the caller which type to give [`Self::join`].
    pub kind: ScanKind,
    shards: &'a [(String, ScanShard)],
}

impl<'a> ShardSet<'a> {
    /// Checks that some shards, each with the name of its file, make up one whole scan.
    ///
    /// # Errors
    ///
    /// If one is foreign, repeated or missing. The message names it.
    pub fn complete(shards: &'a [(String, ScanShard)]) -> Result<Self, InputError> {
        // The scan that most shards belong to is the one meant, so a foreign shard is blamed even if it
        // comes first.
        let mut votes = BTreeMap::new();
        shards.iter().for_each(|(_, shard)| *votes.entry(shard.identity()).or_insert(0) += 1);
        let typical = shards.iter().rev().max_by_key(|(_, shard)| votes[&shard.identity()]);
        let (typical_name, typical) = typical.ok_or(ShardError::NoShards)?;
        check_numbers(shards, typical_name, typical)?;
        let kind = typical.kind().ok_or(ShardError::Damaged { name: typical_name.clone() })?;
        Ok(Self { scenario: Scenario::from_link(&typical.scenario)?, kind, shards })
    }

    /// Adds up the shards' counts into the whole scan.
    ///
    /// # Errors
    ///
    /// If the program cannot be run, or a shard does not hold the counts of an `S`.
    pub fn join<S: ScenarioScan>(&self) -> Result<S, InputError> {
        let mut findings = Vec::new();
        for (name, shard) in self.shards {
            let read =
                shard.findings.get(&S::KIND).and_then(|own| S::Findings::deserialize(own).ok());
            findings.push(read.ok_or_else(|| ShardError::Damaged { name: name.clone() })?);
        }
        let mut scan = S::begin(S::program(&self.scenario)?)?;
        scan.join(&findings.iter().collect::<Vec<_>>());
        Ok(scan)
    }
}

/// Refuses the shards unless all belong to the scan of `typical` and each number occurs once.
fn check_numbers(
    shards: &[(String, ScanShard)],
    typical_name: &str,
    typical: &ScanShard,
) -> Result<(), ShardError> {
    let count = typical.count;
    let mut names = BTreeMap::new();
    for (name, shard) in shards {
        let name = name.clone();
        if shard.count != count {
            return Err(ShardError::OtherCount { name, typical: typical_name.into() });
        }
        if shard.identity() != typical.identity() {
            return Err(ShardError::OtherScan { name, typical: typical_name.into() });
        }
        if let Some(earlier) = names.insert(shard.number, name.clone()) {
            return Err(ShardError::Repeated { number: shard.number, count, earlier, name });
        }
    }
    let numbers: Vec<u16> = (1..=count).filter(|number| !names.contains_key(number)).collect();
    if numbers.is_empty() { Ok(()) } else { Err(ShardError::Missing { numbers, count }) }
}
