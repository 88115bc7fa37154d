//! Commands that try many upsets.

use std::ops::Range;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use upset_core::number::count;
use upset_core::scenario::decode_text;
use upset_core::simulator::Outcome;
use upset_core::simulator::campaign::{Findings, Sampler};
use upset_core::simulator::scan::{self, Scanner, Space};
use upset_core::{InputError, report};

use super::Output;
use crate::input::{Input, read_file};
use crate::table::{records, table};
use crate::threads::Threads;

fn rows(list: &Value) -> String {
    records(list.as_array().map_or(&[], Vec::as_slice), false)
}

#[derive(clap::Args)]
pub struct Scan {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    threads: Threads,
}

impl Scan {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read()?;
        let mut scan = scan::Scan::new(scenario.program_to_scan()?)?;
        let make_worker = || {
            let mut scanner = Scanner::new(scenario.program().ok()?).ok()?;
            Some(move |stretch| scanner.scan(stretch))
        };
        // Neighbouring steps share the most work, so a thread takes many at a time.
        let stretch = 32 * scan.space.targets() as u64;
        self.threads.spread(0..scan.space.work(), stretch, make_worker, |part| scan.absorb(&part));
        let json = report::scan(&scan, &scenario.spacecraft());
        let outcomes = Outcome::ALL
            .map(|o| [o.key().into(), count(scan.flips.of(o)), count(scan.jumps.of(o))]);
        let [failures, upsets] = [scan.counts().failures(), scan.counts().total()].map(count);
        let (name, Space { steps, cells, .. }) = (&scan.program.name, scan.space);
        let text = format!(
            "{name}: {failures} failures in {upsets} upsets; {steps} steps, {cells} cells\n\n"
        ) + &table(["Outcome", "Bit flips", "Jumps"], outcomes)
            + &rows(&json["kinds"]);
        Ok(Output { json, text })
    }
}

/// What `merge` needs of a campaign's output.
#[derive(Serialize, Deserialize)]
struct Shard {
    fingerprint: String,
    planned_runs: u64,
    stretches: Vec<Range<u64>>,
    findings: Findings,
}

impl Shard {
    fn output(&self) -> Output {
        let mut json = report::campaign(&self.findings);
        json["shard"] = serde_json::to_value(self).unwrap_or_default();
        let [done, planned] = [self.findings.counts().total(), self.planned_runs].map(count);
        let tables = ["outcomes", "kinds", "progress"].map(|key| rows(&json[key])).concat();
        Output {
            json,
            text: format!("{done} of {planned} runs; intervals are Wilson's, at 95%\n\n{tables}"),
        }
    }

    fn absorb(mut self, other: Self) -> Result<Self, InputError> {
        if self.fingerprint != other.fingerprint {
            return Err(InputError(
                "The shards are of different campaigns: their scenarios must be the same.".into(),
            ));
        }
        self.findings.absorb(&other.findings);
        let mut stretches = [std::mem::take(&mut self.stretches), other.stretches].concat();
        stretches.sort_by_key(|stretch| (stretch.start, stretch.end));
        for stretch in stretches {
            match self.stretches.last_mut() {
                Some(last) if stretch.start < last.end => {
                    return Err(InputError(format!(
                        "The shards overlap: run {} is in two of them.",
                        stretch.start
                    )));
                }
                Some(last) if stretch.start == last.end => last.end = stretch.end,
                _ => self.stretches.push(stretch),
            }
        }
        Ok(self)
    }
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
        let scenario = self.input.read()?;
        scenario.program_to_scan()?;
        let plan = scenario.campaign();
        let parsed = self
            .shard
            .split_once('/')
            .and_then(|(k, n)| Some((k.parse::<u16>().ok()?, n.parse::<u16>().ok()?)));
        let malformed = || {
            InputError(format!(
                "`--shard {}` must look like `--shard 2/4`, with K from 1 to N.",
                self.shard
            ))
        };
        let (part, parts) = parsed.filter(|(k, n)| (1..=*n).contains(k)).ok_or_else(malformed)?;
        let [start, end] =
            [part - 1, part].map(|edge| plan.runs * u64::from(edge) / u64::from(parts));
        let make_worker = || {
            let mut sampler = Sampler::new(scenario.program().ok()?, plan).ok()?;
            Some(move |numbers| sampler.sample(numbers))
        };
        let mut findings = Findings::default();
        self.threads.spread(start..end, 500, make_worker, |part| findings.absorb(&part));
        let (fingerprint, stretches) =
            (scenario.campaign_fingerprint(), std::iter::once(start..end).collect());
        Ok(Shard { fingerprint, planned_runs: plan.runs, stretches, findings }.output())
    }
}

#[derive(clap::Args)]
pub struct Merge {
    /// Files written by `campaign --shard K/N --json`.
    #[arg(required = true)]
    shards: Vec<PathBuf>,
}

impl Merge {
    pub fn run(&self) -> Result<Output, InputError> {
        #[derive(Deserialize)]
        struct Saved {
            shard: Shard,
        }
        let read = |path: &PathBuf| {
            let saved = serde_json::from_str::<Saved>(&decode_text(&read_file(path)?)?);
            let refuse = |error| {
                InputError(format!(
                    "{} is not the output of `campaign --json`: {error}.",
                    path.display()
                ))
            };
            saved.map(|saved| saved.shard).map_err(refuse)
        };
        let first = read(&self.shards[0])?;
        Ok(self.shards[1..]
            .iter()
            .try_fold(first, |whole, path| whole.absorb(read(path)?))?
            .output())
    }
}
