//! `cargo xtask`: every command installs what it lacks, then does its job.

mod benchmarks;
mod checks;
mod recording;
mod release;
mod semver;
mod serve;
mod setup;
mod shell;
mod site;
mod steps;

use std::process::ExitCode;

/// The body of a command. It takes the words that follow the command's name.
type Task = fn(&[String]) -> anyhow::Result<()>;

/// Each command's name, its line in the usage text, and its body.
const COMMANDS: &[(&str, &str, Task)] = &[
    ("serve", "build the page, serve it and rebuild on change; takes Trunk's flags", serve::run),
    ("preview", "build the page quickly, without the compiler, into target/preview/", |_| {
        steps::run(&[&site::PREVIEW])
    }),
    ("build", "build the optimised site into dist/", |_| steps::run(&[&site::BUILD])),
    ("package", "build, and zip dist/ into target/upset-lab.zip", |_| steps::run(&[&site::ZIP])),
    (
        "test",
        "run the stages lint, native, wasm, page and hosts, those named, or quick",
        checks::run,
    ),
    (
        "bench",
        "measure the stages native, scans, workloads and page, or those named",
        benchmarks::run,
    ),
    ("record", "record the first screen as docs/first-screen.gif", recording::run),
    ("semver", "compare the public Rust items with those of the last release", semver::run),
];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let wanted = arguments.first().map(String::as_str);
    let Some((_, _, task)) = COMMANDS.iter().find(|(name, ..)| Some(*name) == wanted) else {
        eprintln!("usage: cargo xtask COMMAND\n");
        for (name, summary, _) in COMMANDS {
            eprintln!("  {name:9}{summary}");
        }
        return ExitCode::from(2);
    };
    match task(&arguments[1..]) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
