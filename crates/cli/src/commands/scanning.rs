//! A scan of any machine, whole or as a shard.

use upset_base::InputError;
use upset_base::fault_space::ShardNumber;
use upset_lab::Scenario;
use upset_lab::report::ScanShard;
use upset_lab::scenario::ScenarioScan;

use super::Output;
use crate::threads::Threads;

/// The flags under which `processor scan` makes no whole scan.
pub const NO_WHOLE_SCAN: [&str; 3] = ["shard", "sample", "precision"];

#[derive(clap::Args)]
pub struct Scanning {
    #[command(flatten)]
    pub threads: Threads,
    /// Do only part K of N, and give it as JSON. Save each with `--output`, and join them with `merge`.
    #[arg(long, value_name = "K/N")]
    pub shard: Option<String>,
}

impl Scanning {
    /// Runs the scan, or the shard that was asked for. `shown` presents a whole scan.
    pub fn run<S: ScenarioScan>(
        &self,
        scenario: &Scenario,

        shown: fn(&S, &Scenario) -> Output,
    ) -> Result<Output, InputError> {
        let program = S::program(scenario)?;
        let work = S::work(&program);
        let mut scan = S::begin(program)?;
        let shard: Option<ShardNumber> = self.shard.as_deref().map(str::parse).transpose()?;
        let range = shard.map_or(0..work, |shard| shard.of(work));
        let chunk = self.threads.chunk_of(&scan, &range);
        self.threads.spread(range, chunk, || S::scanner(S::program(scenario)?), &mut scan)?;
        Ok(match shard {
            Some(shard) => Output::json_file(
                &ScanShard::of::<S>(scenario, shard, &scan.into_findings()).to_json(),
            ),
            None => shown(&scan, scenario),
        })
    }
}
