//! What each command does.

use std::fs;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, bail};
use serde_json::json;

use crate::setup::{self, Browser, TARGET};
use crate::shell::{Shell, root, run};
use crate::site;

type Stage = (&'static str, fn() -> Result<()>);

const CHROMIUM_FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync";

pub fn serve(trunk_flags: &[String]) -> Result<()> {
    run(site::trunk(&setup::web_shell()?, "serve")?.args(trunk_flags))
}

pub fn build(_: &[String]) -> Result<()> {
    site::build(&setup::web_shell()?)
}

pub fn package(flags: &[String]) -> Result<()> {
    build(flags).and_then(|()| site::package())
}

pub fn test(names: &[String]) -> Result<()> {
    run_stages(
        names,
        &[
            ("lint", lint),
            ("native", test_native),
            ("wasm", test_wasm),
            ("page", test_page),
            ("hosts", test_hosts),
        ],
    )
}

pub fn bench(names: &[String]) -> Result<()> {
    run_stages(
        names,
        &[
            ("native", bench_native),
            ("scans", bench_scans),
            ("workloads", bench_workloads),
            ("page", bench_page),
        ],
    )
}

fn run_stages(names: &[String], stages: &[Stage]) -> Result<()> {
    let known: Vec<&str> = stages.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = names.iter().find(|name| !known.contains(&name.as_str())) {
        bail!("there is no stage `{unknown}`; the stages are {}", known.join(", "));
    }
    for (name, stage) in stages {
        if names.is_empty() || names.iter().any(|wanted| wanted == name) {
            eprintln!("==> Stage {name}");
            stage()?;
        }
    }
    Ok(())
}

fn lint() -> Result<()> {
    let native = Shell::inherited();
    let web = setup::web_shell()?;
    setup::linters(&native)?;
    setup::linters(&web)?;
    native.run("cargo fmt --all --check")?;
    native.run("cargo clippy --locked --workspace --all-targets -- -D warnings")?;
    web.run(&format!(
        "cargo clippy --locked --package upset-app --package upset-module --package upset-compiler --all-targets --target {TARGET} -- -D warnings"
    ))?;
    web.run("eslint --max-warnings 0")?;
    web.run("tsc")
}

/// The generator's tests and benchmark run the page's own Clang in Node.
fn shell_with_compilers() -> Result<Shell> {
    let mut shell = Shell::inherited();
    setup::node::ensure(&mut shell)?;
    setup::checkers::ensure(&mut shell)?;
    Ok(shell)
}

fn test_native() -> Result<()> {
    shell_with_compilers()?
        .run("cargo test --locked --workspace --exclude upset-app --exclude upset-module")
}

fn test_wasm() -> Result<()> {
    let shell = setup::wasm_shell()?;
    let browser = Browser::ensure()?;
    let mut flags: Vec<&str> = CHROMIUM_FLAGS.split_whitespace().collect();
    if setup::is_root() {
        flags.push("--no-sandbox");
    }
    let settings = root().join("target/webdriver.json");
    fs::create_dir_all(root().join("target"))?;
    let mut options = json!({ "goog:chromeOptions": { "args": flags } });
    if let Some(program) = browser.program_for_driver() {
        options["goog:chromeOptions"]["binary"] = json!(program);
    }
    fs::write(&settings, options.to_string())?;
    run(shell
        .parse(&format!("cargo test --locked --package upset-app --target {TARGET}"))
        .env("CHROMEDRIVER", browser.driver)
        .env("WASM_BINDGEN_TEST_WEBDRIVER_JSON", settings)
        .env("WASM_BINDGEN_TEST_TIMEOUT", "300"))
}

fn test_page() -> Result<()> {
    run_node_tests(setup::web_shell()?, "tests/page")
}

fn test_hosts() -> Result<()> {
    let mut shell = setup::web_shell()?;
    setup::hosts::ensure(&mut shell)?;
    run_node_tests(shell, "tests/hosts")
}

fn run_node_tests(shell: Shell, folder: &str) -> Result<()> {
    let mut files = Vec::new();
    for entry in fs::read_dir(root().join(folder))? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name.ends_with(".test.js") {
            files.push(format!("{folder}/{name}"));
        }
    }
    files.sort();
    drive_site(&shell, &format!("node --test --test-concurrency=1 {}", files.join(" ")))
}

fn bench_native() -> Result<()> {
    shell_with_compilers()?
        .run("cargo bench --locked --package upset-core --package upset-compiler")
}

fn bench_scans() -> Result<()> {
    let mut shell = setup::web_shell()?;
    setup::checkers::ensure(&mut shell)?;
    Shell::inherited().run("cargo build --locked --release --package upset-lab")?;
    drive_site(&shell, "node tests/page/bench-scans.js")
}

/// The last release is built from this repository's history, once.
fn bench_workloads() -> Result<()> {
    const RELEASE: &str = "18a630b";
    let (shell, released) = (Shell::inherited(), root().join("target/released"));
    if !released.join("target/release/upset-lab").exists() {
        shell.run(&format!(
            "git archive --prefix released/ --output target/released.tar {RELEASE}"
        ))?;
        shell.run("tar -xf target/released.tar -C target")?;
        for line in ["cargo xtask build", "cargo build --locked --release --package upset-lab"] {
            // It had no flags, and would find ours in the folders above it.
            run(shell
                .parse(line)
                .current_dir(&released)
                .env("RUSTFLAGS", "")
                .env_remove("CARGO_TARGET_DIR"))?;
        }
    }
    shell.run("cargo build --locked --release --package upset-lab")?;
    drive_site(&setup::web_shell()?, "node tests/page/bench-workloads.js")
}

fn bench_page() -> Result<()> {
    drive_site(&setup::web_shell()?, "node tests/page/bench.js")
}

/// Builds the site unless an earlier stage has, then runs a script that opens it in Chromium.
fn drive_site(shell: &Shell, line: &str) -> Result<()> {
    static IS_BUILT: AtomicBool = AtomicBool::new(false);
    let browser = Browser::ensure()?;
    if !IS_BUILT.swap(true, Ordering::Relaxed) {
        site::build(shell)?;
        site::package()?;
    }
    run(shell.parse(line).env("CHROMIUM", browser.chromium).env("CHROMIUM_FLAGS", CHROMIUM_FLAGS))
}
