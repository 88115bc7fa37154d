//! `cargo xtask`: every command installs what it lacks, then does its job.

mod setup;
mod shell;
mod site;
mod tasks;

use std::process::ExitCode;

type Task = fn(&[String]) -> anyhow::Result<()>;

const COMMANDS: &[(&str, &str, Task)] = &[
    ("serve", "build the page, serve it and rebuild on change; flags go to Trunk", tasks::serve),
    ("build", "build the optimised site into dist/", tasks::build),
    ("package", "build, and zip the result into target/upset-lab.zip", tasks::package),
    ("test", "run the stages lint, native, wasm, page and hosts, or those named", tasks::test),
    ("bench", "measure the stages native, scans, workloads and page, or those named", tasks::bench),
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
