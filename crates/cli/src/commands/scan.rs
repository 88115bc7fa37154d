//! The command that tries every single upset.

use upset_base::InputError;
use upset_base::fault_space::Outcome;
use upset_base::number::{count, weighted_count};
use upset_course::lesson::ladder_entry;
use upset_lab::Scenario;
use upset_lab::report;
use upset_simulator::scan::{self, Space};

use super::Output;
use super::scanning::Scanning;
use crate::input::Input;
use crate::table::{rows, table};
use crate::used_keys::UsedKeys;

#[derive(clap::Args)]
pub struct Scan {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    scanning: Scanning,
    /// Score an entry to the challenge: check its rules, and use its weights.
    #[arg(long)]
    ladder: bool,
}

impl Scan {
    pub fn run(&self) -> Result<Output, InputError> {
        let scenario = self.input.read(UsedKeys::Scan)?;
        let scenario = if self.ladder { ladder_entry(&scenario)? } else { scenario };
        self.scanning.run(&scenario, scan_output)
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
    let terms = terms.map(|(name, value)| [name.into(), weighted_count(value)]);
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
