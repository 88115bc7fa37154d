//! The command that tries every single upset.

use upset_core::fault_space::{Outcome, ShardNumber};
use upset_core::lesson::ladder_entry;
use upset_core::number::count;
use upset_core::report::{ScanFindings, ScanShard};
use upset_core::simulator::scan::{self, Scanner, Space};
use upset_core::{InputError, Scenario, report};

use super::Output;
use crate::input::Input;
use crate::table::{rows, table};
use crate::threads::Threads;

#[derive(clap::Args)]
pub struct Scan {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    threads: Threads,
    /// Score an entry to the challenge: check its rules, and use its weights.
    #[arg(long)]
    ladder: bool,
    /// Do only part K of N, and give it as JSON. Save each with `--output`, and join them with `merge`.
    #[arg(long, value_name = "K/N")]
    shard: Option<String>,
}

impl Scan {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read()?;
        let scenario = if self.ladder { ladder_entry(&scenario)? } else { scenario };
        let mut scan = scan::Scan::new(scenario.program_to_scan()?)?;
        let prepare = || Ok(Scanner::new(scenario.program()?)?);
        let shard: Option<ShardNumber> = self.shard.as_deref().map(str::parse).transpose()?;
        let work = scan.space.work();
        // Neighbouring jumps share the most work, so a thread takes about a block's at a time.
        let chunk = 128 * scan.space.targets() as u64;
        self.threads.spread(
            shard.map_or(0..work, |shard| shard.of(work)),
            chunk,
            prepare,
            &mut scan,
        )?;
        Ok(match shard {
            Some(shard) => Output::json_file(
                &ScanShard::new(&scenario, shard, ScanFindings::Simulator(scan.findings()))
                    .to_json(),
            ),
            None => scan_output(&scan, &scenario),
        })
    }
}

pub fn scan_output(scan: &scan::Scan, scenario: &Scenario) -> Output {
    let json = report::weighted_scan(scan, &scenario.spacecraft(), scenario.weights());
    let risk = scan.risk(scenario.weights());
    let terms = [
        ("Flips", risk.flips),
        ("Jumps, weighted by jump_bits", risk.jumps),
        ("Waiting out frame_steps", risk.idle),
        ("In all", risk.total()),
    ];
    let terms = terms.map(|(name, value)| [name.into(), count(value.round() as u64)]);
    let outcomes =
        Outcome::ALL.map(|o| [o.key().into(), count(scan.flips.of(o)), count(scan.jumps.of(o))]);
    let [failures, upsets] = [scan.counts().failures(), scan.counts().total()].map(count);
    let name = &scan.program.name;
    let Space { steps, cells, .. } = scan.space;
    let text =
        format!("{name}: {failures} failures in {upsets} upsets; {steps} steps, {cells} cells\n\n")
            + &table(["Outcome", "Bit flips", "Jumps"], outcomes)
            + &table(["Risk from", "Weighted count"], terms)
            + &rows(&json["kinds"]);
    Output::new(json, text)
}
