//! The commands of the RISC-V processor.

use upset_base::InputError;
use upset_base::fault_space::{MachineKind, Outcome};
use upset_base::number::{count, percent, pretty};
use upset_compiler::SOLE_FILE;
use upset_lab::Scenario;
use upset_lab::bridge::harm_rate::{HarmRate, busy_shares};
use upset_lab::report;
use upset_lab::scenario::keys::{SCRUB_SECONDS, SEU_RATE};
use upset_processor::scan::{Latencies, Ranked, Scan};
use upset_processor::{MemoryRules, Scope, Site};

use super::plan::Plan;
use super::program_input::ProgramInput;
use super::review::Review;
use super::sampling::Extent;
use super::scanning::Scanning;
use super::{Output, sampling};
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
        /// Give an estimate in place of the exact count, and go on until its 95% interval is within so many percent, from 1 to 25. For a hardened program this is far quicker than `--sample`.
        #[arg(long, value_name = "PERCENT", conflicts_with_all = ["shard", "sample"], value_parser = sampling::percent)]
        precision: Option<u8>,
        #[command(flatten)]
        review: Review,
    },
    /// Choose what to harden within a budget: the technique, and the functions and variables to protect.
    Plan(Plan),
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

impl Processor {
    pub fn run(&self) -> Result<Output, InputError> {
        match self {
            Self::Run(input) => run_output(&input.read(UsedKeys::ProcessorRun)?),
            Self::Pairs { input, threads } => super::pairs::pairs(
                &input.read(UsedKeys::ProcessorPairs)?,
                MachineKind::Processor,
                threads,
            ),
            Self::Scan { input, scanning, sample, precision, review } => {
                if let Some(extent) = sample.map(Extent::Runs).or(precision.map(Extent::Percent)) {
                    return sampling::estimate(
                        &input.read(UsedKeys::ProcessorEstimate)?,
                        extent,
                        &scanning.threads,
                    );
                }
                let scenario = input.read(UsedKeys::ProcessorScan)?;
                if scanning.shard.is_some() {
                    return scanning.run(&scenario, scan_output);
                }
                sampling::forecast(&scenario, &scanning.threads)?;
                review.run(&scenario, &input.name(&scenario), &scanning.threads, scan_output_naming)
            }
            Self::Plan(plan) => plan.run(),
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

fn run_output(scenario: &Scenario) -> Result<Output, InputError> {
    let json = report::processor_run(scenario)?;
    let [outcome, output, printed, log] = ["outcome", "output_hex", "output_text", "log"]
        .map(|key| json[key].as_str().unwrap_or_default());
    // A clean run that passes a limit is cut short there, and need not be hanging.
    let is_cut_short =
        outcome == Outcome::Hang.key() && scenario.processor_program()?.clean.stop.is_none();
    let outcome = if is_cut_short { "stopped" } else { outcome };
    let paragraph = |heading: &str, text: &str| match text {
        "" => String::new(),
        _ => format!("{heading}{}\n\n", text.trim_end()),
    };
    let extent = match json.get("flight") {
        Some(flight) => format!(", in {} frames", flight["frames"]),
        None => format!("; output: {output}"),
    };
    let text = format!("{outcome} after {} steps{extent}\n\n", json["steps"])
        + &paragraph("", printed)
        + &paragraph("On stderr, with no upset:\n", log)
        + &rows(&json["events"])
        + &notes(&json);
    Ok(Output::new(json, text))
}

pub fn scan_output(scan: &Scan, scenario: &Scenario) -> Output {
    scan_output_naming(scan, scenario, None)
}

/// A scan's results. In their text, a program's lone file has the name `own_name`, if that is given.
fn scan_output_naming(scan: &Scan, scenario: &Scenario, own_name: Option<&str>) -> Output {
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
        scope_line(scan) + &flight_lines(scan, scenario)
    ) + &table(["Outcome", "Registers", "PC", "Instruction", "Memory"], outcomes)
        + &ranking("Function", scan.by_function())
        + &ranking("Variable", scan.by_variable_or_local())
        + &ranking("Register", scan.by_register());
    let mut lines = Vec::from_iter(scan.by_line());
    lines.sort_by_key(|(_, failures)| std::cmp::Reverse(*failures));
    let worst = lines.iter().take(10).map(|((file, line), failures)| {
        let file = own_name.filter(|_| &**file == SOLE_FILE).unwrap_or(file);
        [format!("{file}:{line}"), count(*failures)]
    });
    let text = if lines.is_empty() { text } else { text + &table(["Line", "Failures"], worst) };
    let json = report::processor_scan(scan, &scenario.spacecraft());
    let text = text + &scan.latencies().map(latencies).unwrap_or_default() + &notes(&json);
    Output::new(json, text)
}

/// Lines that say which faults the scan tried, and under which rules, or nothing for the defaults.
fn scope_line(scan: &Scan) -> String {
    let scope = &scan.program.scope;
    let rules = match scan.program.image.memory_rules {
        MemoryRules::Strict => String::new(),
        rules => format!("Memory rules: {}\n", rules.key()),
    };
    if *scope == Scope::default() {
        return rules;
    }
    let sites: Vec<_> = scope.struck_sites().map(Site::key).collect();
    let during = scope
        .function
        .as_ref()
        .map(|name| format!("; the {} steps of {name}", scan.steps_in_scope()));
    format!(
        "{rules}{}; sites: {}{}\n",
        scope.model.name(),
        sites.join(", "),
        during.unwrap_or_default()
    )
}

/// What a flight's counts mean in days, or nothing for a batch run.
fn flight_lines(scan: &Scan, scenario: &Scenario) -> String {
    let Some((flight, [_, busiest])) = scan.program.flight().zip(busy_shares(&scan.program)) else {
        return String::new();
    };
    let struck = match scan.program.scope.model.is_permanent() {
        true => String::new(),
        false => format!(", struck in {} to {}", flight.struck.start, flight.struck.end - 1),
    };
    let extent = format!(
        "A flight of {} frames{struck}; the work takes up to {} of a frame\n",
        flight.frames,
        percent(busiest)
    );
    let seu_rate = scenario.value(&SEU_RATE);
    let Some(rate) = HarmRate::of(scan, seu_rate) else { return extent };
    let in_words = |per_day: f64| match per_day {
        0.0 => "no harm".into(),
        _ => format!(
            "{} harms a day, or one in {} days",
            pretty(per_day, 3),
            pretty(per_day.recip(), 3)
        ),
    };
    format!(
        "{extent}At {} upsets per bit and day: {}\nWith coded memory: {}; two flips in one word add at most {} a day\n\
         These hold for one upset at a time, if the struck frames cover a whole cycle of the work and harm has time to show.\n",
        pretty(seu_rate, 3),
        in_words(rate.total()),
        in_words(rate.per_day(rate.counts_with_coding().failures())),
        pretty(rate.double_flip_bound(scenario.value(&SCRUB_SECONDS)), 2)
    )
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
