//! The `upset-lab` command: the page's models, for answer keys and scripts.

mod commands;
mod input;
mod table;
mod threads;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use upset_core::InputError;

use crate::commands::{Output, campaign, catastrophe, detection, grade, scan, simulator};
use crate::input::Input;

const BAD_INPUT: u8 = 2;

#[derive(Parser)]
#[command(name = "upset-lab", version, about)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object instead of a table.
    #[arg(long, global = true)]
    json: bool,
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
    /// Join the shards of a campaign.
    Merge(campaign::Merge),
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

fn execute(command: &Command) -> Result<Output, InputError> {
    match command {
        Command::Detect(input) => Ok(detection::detect(&input.read()?)),
        Command::Tables(input) => Ok(catastrophe::tables(&input.read()?)),
        Command::Run(run) => run.run(),
        Command::Scan(scan) => scan.run(),
        Command::Campaign(campaign) => campaign.run(),
        Command::Merge(merge) => merge.run(),
        Command::Grade(grade) => grade.run(),
        Command::Exhibits(input) => Ok(simulator::exhibits(&input.read()?)),
        Command::Sweep(sweep) => sweep.run(),
        Command::Optimize(optimize) => optimize.run(),
        Command::Prism(prism) => prism.run(),
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let text = match execute(&arguments.command) {
        Ok(output) if arguments.json => format!("{:#}\n", output.json),
        Ok(output) => output.text,
        Err(error) => {
            eprintln!("upset-lab: {error}");
            return ExitCode::from(BAD_INPUT);
        }
    };
    match std::io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` may have seen enough.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("upset-lab: cannot write the result: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
