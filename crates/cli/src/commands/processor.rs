//! The commands of the RISC-V processor.

use std::path::PathBuf;

use upset_base::InputError;
use upset_base::fault_space::{MachineKind, Outcome};
use upset_base::number::{count, pretty};
use upset_lab::Scenario;
use upset_lab::report;
use upset_processor::scan::{Latencies, Ranked, Scan};
use upset_processor::{Scope, Site};

use super::scanning::Scanning;
use super::{Output, sampling};
use crate::compiler::Compiler;
use crate::input::Input;
use crate::table::{notes, rows, table};
use crate::threads::Threads;
use crate::used_keys::UsedKeys;

#[derive(clap::Subcommand)]
pub enum Processor {
    /// Run once, under the upsets of `processor_upsets`.
    Run(ProgramInput),
    /// Try every single upset of the registers, the program counter, the fetched word and RAM. The keys `fault_model`, `sites` and `function` choose other faults.
    Scan {
        #[command(flatten)]
        input: ProgramInput,
        #[command(flatten)]
        scanning: Scanning,
        /// Give an estimate with its 95% interval, from so many upsets, in place of the exact count.
        #[arg(long, value_name = "RUNS", conflicts_with = "shard", value_parser = clap::value_parser!(u64).range(1..=1_000_000_000_000))]
        sample: Option<u64>,
    },
    /// Try pairs of those upsets.
    Pairs {
        #[command(flatten)]
        input: ProgramInput,
        #[command(flatten)]
        threads: Threads,
    },
    /// Write the program as an ELF file. A block program ends by outputting its critical variables.
    Build(ProgramInput),
}

#[derive(clap::Args)]
pub struct ProgramInput {
    #[command(flatten)]
    input: Input,
    /// Run this ELF file. Without one or `--source`, the block program is compiled.
    #[arg(long, value_name = "FILE", conflicts_with = "source")]
    elf: Option<PathBuf>,
    #[command(flatten)]
    compiler: Compiler,
}

impl ProgramInput {
    fn read(&self, used: UsedKeys) -> Result<Scenario, InputError> {
        self.input.read_for(used, Some(&self.compiler), self.elf.as_deref())
    }
}

impl Processor {
    pub fn run(&self) -> Result<Output, InputError> {
        match self {
            Self::Run(input) => {
                let json = report::processor_run(&input.read(UsedKeys::ProcessorRun)?)?;
                let [outcome, output] =
                    ["outcome", "output_hex"].map(|key| json[key].as_str().unwrap_or_default());
                let text = format!("{outcome} after {} steps; output: {output}\n\n", json["steps"])
                    + &json["output_text"]
                        .as_str()
                        .filter(|text| !text.is_empty())
                        .map(|text| format!("{}\n\n", text.trim_end()))
                        .unwrap_or_default()
                    + &rows(&json["events"])
                    + &notes(&json);
                Ok(Output::new(json, text))
            }
            Self::Pairs { input, threads } => super::pairs::pairs(
                &input.read(UsedKeys::ProcessorPairs)?,
                MachineKind::Processor,
                threads,
            ),
            Self::Scan { input, scanning, sample: Some(runs) } => sampling::estimate(
                &input.read(UsedKeys::ProcessorEstimate)?,
                *runs,
                &scanning.threads,
            ),
            Self::Scan { input, scanning, sample: None } => {
                let scenario = input.read(UsedKeys::ProcessorScan)?;
                if scanning.shard.is_none() {
                    sampling::forecast(&scenario, &scanning.threads)?;
                }
                scanning.run(&scenario, scan_output)
            }
            Self::Build(input) => {
                let scenario = input.read(UsedKeys::ProcessorBuild)?;
                let file = scenario
                    .open_program()
                    .elf()
                    .map_or_else(|| scenario.built_elf(), |elf| Ok(elf.into()))?;
                Ok(Output::bytes(file))
            }
        }
    }
}

pub fn scan_output(scan: &Scan, scenario: &Scenario) -> Output {
    let all = scan.all_counts();
    let outcomes = Outcome::ALL.map(|outcome| {
        let [registers, pc, instruction, memory] =
            Site::ALL.map(|site| count(scan.counts(site).of(outcome)));
        [outcome.key().into(), registers, pc, instruction, memory]
    });
    let ranking = |name, all: Vec<Ranked>| {
        table(
            [name, "Failures"],
            all.into_iter().take(10).map(|one| [one.name, count(one.failures)]),
        )
    };
    let text = format!(
        "{} failures in {} upsets; {} steps, {} bytes of RAM\n{}\n",
        count(all.failures()),
        count(all.total()),
        scan.program.steps(),
        scan.program.ram_bytes(),
        scope_line(scan)
    ) + &table(["Outcome", "Registers", "PC", "Instruction", "Memory"], outcomes)
        + &ranking("Function", scan.by_function())
        + &ranking("Variable", scan.by_variable_or_local())
        + &ranking("Register", scan.by_register());
    let mut lines = Vec::from_iter(scan.by_line());
    lines.sort_by_key(|(_, failures)| std::cmp::Reverse(*failures));
    let worst = lines
        .iter()
        .take(10)
        .map(|((file, line), failures)| [format!("{file}:{line}"), count(*failures)]);
    let text = if lines.is_empty() { text } else { text + &table(["Line", "Failures"], worst) };
    let json = report::processor_scan(scan, &scenario.spacecraft());
    let text = text + &scan.latencies().map(latencies).unwrap_or_default() + &notes(&json);
    Output::new(json, text)
}

/// A line that says which faults the scan tried, or nothing for the default scope.
fn scope_line(scan: &Scan) -> String {
    let scope = &scan.program.scope;
    if *scope == Scope::default() {
        return String::new();
    }
    let sites: Vec<_> = scope.struck_sites().map(Site::key).collect();
    let during = scope
        .function
        .as_ref()
        .map(|name| format!("; the {} steps of {name}", scan.steps_in_scope()));
    format!("{}; sites: {}{}\n", scope.model.name(), sites.join(", "), during.unwrap_or_default())
}

fn latencies(all: &Latencies) -> String {
    let rows = [
        ("To the first wrong value", &all.to_error),
        ("Then to detection or harm", &all.to_effect),
    ]
    .map(|(name, latency)| {
        let [mean, distance] = [latency.mean(), latency.distance()].map(|number| pretty(number, 3));
        [name.into(), count(latency.count()), mean, latency.median().to_string(), distance]
    });
    table(["Latency", "Faults", "Mean", "Median", "Distance from exponential"], rows)
}
