//! The command that tries every single upset.

use upset_core::fault_space::Outcome;
use upset_core::lesson::ladder_entry;
use upset_core::number::count;
use upset_core::simulator::scan::{self, Scanner, Space};
use upset_core::{InputError, report};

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
}

impl Scan {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read()?;
        let scenario = if self.ladder { ladder_entry(&scenario)? } else { scenario };
        let mut scan = scan::Scan::new(scenario.program_to_scan()?)?;
        let prepare = || Ok(Scanner::new(scenario.program()?)?);
        // Neighbouring steps share the most work, so a thread takes many at a time.
        let chunk = 32 * scan.space.targets() as u64;
        self.threads.spread(0..scan.space.work(), chunk, prepare, &mut scan)?;
        let json = report::weighted_scan(&scan, &scenario.spacecraft(), scenario.weights());
        let risk = scan.risk(scenario.weights());
        let terms = [
            ("Flips", risk.flips),
            ("Jumps, weighted by jump_bits", risk.jumps),
            ("Waiting out frame_steps", risk.idle),
            ("In all", risk.total()),
        ];
        let terms = terms.map(|(name, value)| [name.into(), count(value.round() as u64)]);
        let outcomes = Outcome::ALL
            .map(|o| [o.key().into(), count(scan.flips.of(o)), count(scan.jumps.of(o))]);
        let [failures, upsets] = [scan.counts().failures(), scan.counts().total()].map(count);
        let name = &scan.program.name;
        let Space { steps, cells, .. } = scan.space;
        let text = format!(
            "{name}: {failures} failures in {upsets} upsets; {steps} steps, {cells} cells\n\n"
        ) + &table(["Outcome", "Bit flips", "Jumps"], outcomes)
            + &table(["Risk from", "Weighted count"], terms)
            + &rows(&json["kinds"]);
        Ok(Output::new(json, text))
    }
}
