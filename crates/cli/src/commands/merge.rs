//! The command that joins shards, of a scan or of a campaign.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::Value;
use upset_base::InputError;
use upset_base::fault_space::Shard;
use upset_lab::report::{ScanShard, ShardSet};
use upset_lab::scenario::ScanKind;
use upset_lab::scenario::{MAX_BYTES, decode_text};
use upset_simulator::campaign::Findings;

use super::{Output, campaign, processor, scan};
use crate::input::read_at_most;

/// The largest shard that is read. It is larger than a scenario, since a scan's shard holds its
/// scenario as well as its counts.
const MAX_SHARD_BYTES: usize = 8 * MAX_BYTES;

#[derive(clap::Args)]
pub struct Merge {
    /// Files written with `--shard K/N` by `scan`, `processor scan` or `campaign`.
    #[arg(required = true)]
    shards: Vec<PathBuf>,
}

impl Merge {
    pub fn run(&self) -> Result<Output, InputError> {
        let files: Vec<(String, Value)> =
            self.shards.iter().map(|path| read(path)).collect::<Result<_, _>>()?;
        if files.iter().any(|(_, file)| file.get("scan_shard").is_some()) {
            let named = files
                .iter()
                .map(|(name, file)| Ok((name.clone(), ScanShard::from_json(name, file)?)));
            let named = named.collect::<Result<Vec<_>, InputError>>()?;
            let shards = ShardSet::complete(&named)?;
            return Ok(match shards.kind {
                ScanKind::Simulator => scan::scan_output(&shards.join()?, &shards.scenario),
                ScanKind::Processor => processor::scan_output(&shards.join()?, &shards.scenario),
            });
        }
        let shard = |(name, file): &(String, Value)| {
            Shard::<Findings>::deserialize(&file["shard"]).map_err(|error| {
                InputError(format!(
                    "{name} is not the output of `campaign --json`, nor a shard of a scan: {error}."
                ))
            })
        };
        let whole = files[1..].iter().try_fold(shard(&files[0])?, |whole, file| {
            whole.join(shard(file)?).map_err(|error| InputError(format!("{error} See {}.", file.0)))
        })?;
        Ok(campaign::campaign_output(&whole))
    }
}

fn read(path: &Path) -> Result<(String, Value), InputError> {
    let name = path.display().to_string();
    let bytes = read_at_most(path, MAX_SHARD_BYTES)?;
    // A shell on Windows may have saved it as UTF-16.
    let json = serde_json::from_slice(&bytes).or_else(|error| {
        decode_text(&bytes).map_or(Err(error), |text| serde_json::from_str(&text))
    });
    match json {
        Ok(json) => Ok((name, json)),
        Err(error) if error.is_eof() => {
            Err(InputError(format!("{name} is truncated. Make that shard again.")))
        }
        Err(error) => Err(InputError(format!(
            "{name} is not the output of `campaign --json`, nor a shard of a scan: {error}."
        ))),
    }
}
