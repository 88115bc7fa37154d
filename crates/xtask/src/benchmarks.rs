//! `cargo xtask bench`: measures one thing at a time, after everything for it is built.

use anyhow::Result;

use crate::checks::{NATIVE_PACKAGES, shell_with_compilers};
use crate::setup::{self, Browser};
use crate::shell::{self, Shell};
use crate::{release, site, steps};

const BUILD_COMMAND_LINE: &str = "cargo build --locked --release --package upset-lab";

/// One stage of the benchmarks.
struct Benchmark {
    /// Whether the stage opens the built site.
    needs_site: bool,
    measure: fn() -> Result<()>,
}

const STAGES: [(&str, Benchmark); 4] = [
    ("native", Benchmark { needs_site: false, measure: native }),
    ("scans", Benchmark { needs_site: true, measure: scans }),
    ("workloads", Benchmark { needs_site: true, measure: workloads }),
    ("page", Benchmark { needs_site: true, measure: page }),
];

/// Runs the stages that are named, or all of them if none is.
pub fn run(names: &[String]) -> Result<()> {
    let all = STAGES.map(|(name, _)| name.to_owned());
    let stages = steps::named(if names.is_empty() { &all } else { names }, &STAGES)?;
    if stages.iter().any(|stage| stage.needs_site) {
        steps::prepare(&[&site::BUILD, &setup::CHROMIUM])?;
    }
    stages.iter().try_for_each(|stage| (stage.measure)())
}

fn native() -> Result<()> {
    shell_with_compilers()?.run(&format!("cargo bench --locked {NATIVE_PACKAGES} --bench '*'"))
}

fn scans() -> Result<()> {
    Shell::inherited().run(BUILD_COMMAND_LINE)?;
    let mut node = shell_with_compilers()?.parse("node tests/page/bench-scans.js");
    shell::run(Browser::ensure()?.offer_to_node(&mut node))
}

/// Times the programs of `tests/benchmarks` against the last release, which it builds once from this repository's history.
fn workloads() -> Result<()> {
    let mut shell = shell_with_compilers()?;
    let released = release::sources()?;
    if !released.join("target/release/upset-lab").exists() {
        // The release builds with Trunk, and would compile it from source.
        setup::TRUNK.ensure(&mut shell)?;
        for line in ["cargo xtask build", BUILD_COMMAND_LINE] {
            shell::run(shell.parse(line).current_dir(&released).env_remove("CARGO_TARGET_DIR"))?;
        }
    }
    shell.run(BUILD_COMMAND_LINE)?;
    let mut node = shell.parse("node tests/page/bench-workloads.js");
    shell::run(Browser::ensure()?.offer_to_node(node.arg(released)))
}

fn page() -> Result<()> {
    let mut node = setup::node_shell()?.parse("node tests/page/bench.js");
    shell::run(Browser::ensure()?.offer_to_node(&mut node))
}
