//! The command that samples upsets.

use upset_base::InputError;
use upset_base::fault_space::{Shard, ShardNumber};
use upset_base::number::count;
use upset_lab::report;
use upset_simulator::campaign::{Findings, Sampler};

use super::Output;
use crate::input::Input;
use crate::table::rows;
use crate::threads::Threads;
use crate::used_keys::UsedKeys;

pub fn campaign_output(shard: &Shard<Findings>) -> Output {
    let mut json = report::campaign(&shard.findings);
    json["shard"] = serde_json::to_value(shard).unwrap_or_default();
    let [done, planned] = [shard.findings.counts().total(), shard.planned_runs].map(count);
    let tables = ["outcomes", "kinds", "progress"].map(|key| rows(&json[key])).concat();
    Output::new(
        json,
        format!("{done} of {planned} runs; intervals are Wilson's, at 95%\n\n{tables}"),
    )
}

#[derive(clap::Args)]
pub struct Campaign {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    threads: Threads,
    /// Do only part K of N. Save each with `--json`, and join them with `merge`.
    #[arg(long, value_name = "K/N", default_value = "1/1")]
    shard: String,
}

impl Campaign {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read(UsedKeys::Campaign)?;
        scenario.program_to_scan()?;
        let plan = scenario.campaign();
        let runs = self.shard.parse::<ShardNumber>()?.of(plan.runs);
        let prepare = || Ok(Sampler::new(scenario.program()?, plan)?);
        let mut findings = Findings::default();
        self.threads.spread(runs.clone(), 500, prepare, &mut findings)?;
        let fingerprint = scenario.campaign_fingerprint();
        Ok(campaign_output(&Shard {
            fingerprint,
            planned_runs: plan.runs,
            stretches: vec![runs],
            findings,
        }))
    }
}
