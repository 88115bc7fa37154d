//! The `upset-lab` command: the page's models, for answer keys and scripts.

mod commands;
mod compiler;
mod folder;
mod input;
mod output;
mod table;
mod threads;
mod used_keys;

use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use upset_base::InputError;
use upset_base::fault_space::MachineKind;

use crate::commands::{
    Output, campaign, catastrophe, detection, grade, merge, pairs, processor, scan, simulator,
};
use crate::input::Input;
use crate::output::Destination;
use crate::used_keys::UsedKeys;

const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(name = "upset-lab", version, about)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object instead of a table.
    #[arg(long, global = true)]
    json: bool,
    /// Write the result to this file, whole or not at all.
    #[arg(long, short, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Solve the seven-state model of error detection.
    Detect(Input),
    /// Compute the probability of catastrophe and the mean time to it.
    Tables(Input),
    /// Run one control loop of the simulator under its upsets.
    Run(simulator::Run),
    /// Try every single bit flip and jump on the program.
    Scan(scan::Scan),
    /// Sample multi-bit upsets, pairs, bursts or upset rates.
    Campaign(campaign::Campaign),
    /// Try pairs of upsets: all of them, or `pair_runs` where they are too many.
    Pairs {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        threads: threads::Threads,
    },
    /// Join the shards of a scan or a campaign.
    Merge(merge::Merge),
    /// Run, scan, harden or build a program for the RISC-V processor.
    #[command(subcommand)]
    Processor(Box<processor::Processor>),
    /// Check and mark entries to an assignment.
    Grade(grade::Grade),
    /// Run the exhibits, and tally all their upsets.
    Exhibits(Input),
    /// Compute every detection result over one or two parameters.
    Sweep(detection::Sweep),
    /// Find the best diagnostic schedule, by `delay_cost` and by `max_pe_target`.
    Optimize(detection::Optimize),
    /// Print the seven-state model in the PRISM language.
    Prism(detection::Prism),
}

fn execute(command: &Command, as_json: bool) -> Result<Output, InputError> {
    match command {
        Command::Detect(input) => Ok(detection::detect(&input.read(UsedKeys::Detect)?)),
        Command::Tables(input) => Ok(catastrophe::tables(&input.read(UsedKeys::Tables)?)),
        Command::Run(run) => run.run(),
        Command::Scan(scan) => scan.run(),
        Command::Campaign(campaign) => campaign.run(),
        Command::Merge(merge) => merge.run(),
        Command::Pairs { input, threads } => {
            pairs::pairs(&input.read(UsedKeys::Pairs)?, MachineKind::Simulator, threads)
        }
        Command::Grade(grade) => grade.run(as_json),
        Command::Processor(processor) => processor.run(),
        Command::Exhibits(input) => Ok(simulator::exhibits(&input.read(UsedKeys::Exhibits)?)),
        Command::Sweep(sweep) => sweep.run(),
        Command::Optimize(optimize) => optimize.run(),
        Command::Prism(prism) => prism.run(),
    }
}

/// Reports an error, and gives the exit status for it.
fn refuse(error: &InputError) -> ExitCode {
    eprintln!("upset-lab: {error}");
    ExitCode::from(BAD_INPUT)
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let destination = match arguments.output.as_deref().map(Destination::new).transpose() {
        Ok(destination) => destination,
        Err(error) => {
            eprintln!("upset-lab: {error}");
            return ExitCode::FAILURE;
        }
    };
    let result = execute(&arguments.command, arguments.json);
    let error = result.as_ref().map_or_else(Some, |output| output.error.as_ref());
    let status = error.map_or(ExitCode::SUCCESS, refuse);
    let failed_gate = result.as_ref().ok().and_then(|output| output.failed_gate.clone());
    let bytes = match result {
        Ok(Output { file: Some(bytes), .. })
            if destination.is_none() && std::io::stdout().is_terminal() && bytes.contains(&0) =>
        {
            return refuse(&InputError("The result is a file. Give `--output FILE`.".into()));
        }
        Ok(Output { file: Some(bytes), .. }) => bytes,
        Ok(output) if arguments.json => format!("{:#}\n", output.json).into(),
        Ok(output) => output.text.into(),
        Err(error) => {
            let Command::Grade(grade) = &arguments.command else { return status };
            let Some(text) = grade.result_despite(&error) else { return status };
            text.into()
        }
    };
    let written = match destination {
        Some(destination) => destination.save(&bytes),
        None => output::print(&bytes)
            .map_err(|error| InputError(format!("Cannot write the result: {error}."))),
    };
    if let Err(error) = written {
        eprintln!("upset-lab: {error}");
        return ExitCode::FAILURE;
    }
    // The complaint comes after the result, so that it is the last thing in a log.
    failed_gate.map_or(status, |complaint| {
        eprintln!("upset-lab: {complaint}");
        ExitCode::FAILURE
    })
}
