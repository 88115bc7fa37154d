//! `cargo xtask test`: the steps of each stage, and what each step needs.

use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::thread::available_parallelism;

use anyhow::Result;

use crate::setup::{self, Browser, CHROMIUM, NPM, TARGET, WASM_TARGET};
use crate::shell::{self, Shell, cargo_target, root};
use crate::site;
use crate::steps::{self, Kind, Step};

/// The stages that a plain `cargo xtask test` runs.
const FULL: [&str; 5] = ["lint", "native", "wasm", "page", "hosts"];

static STAGES: [(&str, &[&Step]); 6] = [
    ("lint", &[&FORMATTING, &NATIVE_CLIPPY, &WASM_CLIPPY, &ESLINT, &TSC]),
    ("native", &[&NATIVE]),
    ("wasm", &[&WASM]),
    ("page", &[&PAGE]),
    ("hosts", &[&HOSTS]),
    (
        "quick",
        &[&FORMATTING, &NATIVE_CLIPPY, &WASM_CLIPPY, &ESLINT, &TSC, &QUICK_NATIVE, &QUICK_PAGE],
    ),
];

/// Cargo's flags for the packages that have native tests. The page and the module run only as wasm,
/// and the tests of the site cover `xtask-bindgen`.
pub const NATIVE_PACKAGES: &str =
    "--workspace --exclude upset-app --exclude upset-module --exclude xtask-bindgen";

/// Parts of the names of the slowest native tests, which the stage `quick` leaves out.
const SLOWEST_TESTS: &[&str] = &["so_do_csmiths_programs"];

/// The page tests that the stage `quick` runs. They need neither the compiler nor the single file.
const QUICK_PAGE_TESTS: [&str; 2] =
    ["tests/page/newcomer.test.js", "tests/page/catastrophe.test.js"];

/// The most files of browser tests that run at once, however many cores there are.
const MAX_BROWSERS: usize = 4;

/// Runs the stages that are named, or all but `quick` if none is.
pub fn run(names: &[String]) -> Result<()> {
    let full = FULL.map(String::from);
    let stages = steps::named(if names.is_empty() { &full } else { names }, &STAGES)?;
    steps::run(&stages.into_iter().flat_map(|stage| stage.iter().copied()).collect::<Vec<_>>())
}

static GET_LINTERS: Step = Step {
    name: "get-linters",
    needs: &[&WASM_TARGET],
    kind: Kind::Urgent,
    work: || {
        setup::linters(&Shell::inherited()).and_then(|()| setup::linters(&setup::wasm_shell()?))
    },
};

static FORMATTING: Step = Step {
    name: "lint-formatting",
    needs: &[&GET_LINTERS],
    kind: Kind::Urgent,
    work: || Shell::inherited().run("cargo fmt --all --check"),
};

static NATIVE_CLIPPY: Step = Step {
    name: "lint-clippy-native",
    needs: &[&GET_LINTERS],
    kind: Kind::Later,
    work: || clippy(&Shell::inherited(), "--workspace --exclude upset-app --exclude upset-module"),
};

static WASM_CLIPPY: Step = Step {
    name: "lint-clippy-wasm",
    needs: &[&GET_LINTERS],
    kind: Kind::Later,
    work: || {
        let packages = "--package upset-app --package upset-module --package upset-compiler";
        clippy(&setup::wasm_shell()?, &format!("{packages} --target {TARGET}"))
    },
};

static ESLINT: Step = Step {
    name: "lint-eslint",
    needs: &[&NPM],
    kind: Kind::Urgent,
    work: || setup::node_shell()?.run("eslint --max-warnings 0"),
};

static TSC: Step = Step {
    name: "lint-tsc",
    needs: &[&NPM],
    kind: Kind::Urgent,
    work: || setup::node_shell()?.run("tsc"),
};

static GET_CHECKERS: Step = Step {
    name: "get-c-compilers",
    needs: &[],
    kind: Kind::Urgent,
    work: || setup::checkers::ensure(&mut Shell::inherited()),
};

static BUILD_NATIVE: Step = Step {
    name: "build-native-tests",
    needs: &[],
    kind: Kind::Soon,
    work: || Shell::inherited().run(&format!("cargo test --locked {NATIVE_PACKAGES} --no-run")),
};

static NATIVE: Step = Step {
    name: "native",
    needs: &[&BUILD_NATIVE, &GET_CHECKERS, &NPM],
    kind: Kind::Tests,
    work: || shell::run(&mut native_tests()?),
};

static QUICK_NATIVE: Step = Step {
    name: "quick-native",
    needs: &[&BUILD_NATIVE, &GET_CHECKERS, &NPM],
    kind: Kind::Tests,
    work: || {
        let skips = SLOWEST_TESTS.iter().flat_map(|name| ["--skip", name]);
        shell::run(native_tests()?.args(["--quiet", "--"]).args(skips))
    },
};

static GET_TEST_RUNNER: Step = Step {
    name: "get-wasm-test-runner",
    needs: &[],
    kind: Kind::Later,
    work: || setup::ensure_wasm_bindgen(&mut Shell::inherited()),
};

static BUILD_WASM_TESTS: Step = Step {
    name: "build-wasm-tests",
    needs: &[&WASM_TARGET],
    kind: Kind::Later,
    work: || shell::run(debug_page(&setup::wasm_shell()?, "test").arg("--no-run")),
};

static WASM: Step = Step {
    name: "wasm",
    needs: &[&BUILD_WASM_TESTS, &GET_TEST_RUNNER, &CHROMIUM],
    kind: Kind::Tests,
    work: || {
        let mut shell = setup::wasm_shell()?;
        setup::ensure_wasm_bindgen(&mut shell)?;
        let mut cargo = debug_page(&shell, "test");
        cargo.env("WASM_BINDGEN_TEST_TIMEOUT", "300");
        shell::run(Browser::ensure()?.offer_to_wasm_tests(&mut cargo)?)
    },
};

static PAGE: Step = Step {
    name: "page",
    needs: &[&site::ZIP, &CHROMIUM],
    kind: Kind::Tests,
    work: || shell::run(&mut browser_tests(&setup::node_shell()?, &test_files("tests/page")?)?),
};

static QUICK_PAGE: Step = Step {
    name: "quick-page",
    needs: &[&site::PREVIEW, &CHROMIUM],
    kind: Kind::Tests,
    work: || {
        let mut node = browser_tests(&setup::node_shell()?, &QUICK_PAGE_TESTS.map(String::from))?;
        shell::run(node.env("SITE", root().join(site::PREVIEW_FOLDER)))
    },
};

static GET_OTHER_BROWSERS: Step = Step {
    name: "get-other-browsers",
    needs: &[&CHROMIUM],
    kind: Kind::Urgent,
    work: setup::hosts::ensure_browsers,
};

static GET_HOSTS: Step = Step {
    name: "get-hosts-and-trunk",
    needs: &[],
    kind: Kind::Later,
    work: || {
        let mut shell = Shell::inherited();
        setup::hosts::ensure_generators(&mut shell).and_then(|()| setup::TRUNK.ensure(&mut shell))
    },
};

/// Compiles the page as a plain `trunk serve` does, so that the test of serving finds it done.
static BUILD_DEBUG_PAGE: Step = Step {
    name: "build-debug-page",
    needs: &[&WASM_TARGET],
    kind: Kind::Later,
    work: || shell::run(&mut debug_page(&setup::wasm_shell()?, "build")),
};

static HOSTS: Step = Step {
    name: "hosts",
    needs: &[&site::BUILD, &GET_OTHER_BROWSERS, &GET_HOSTS, &GET_TEST_RUNNER, &BUILD_DEBUG_PAGE],
    kind: Kind::Tests,
    work: || {
        let mut shell = setup::web_shell()?;
        setup::hosts::ensure_generators(&mut shell)?;
        setup::TRUNK.ensure(&mut shell)?;
        setup::ensure_wasm_bindgen(&mut shell)?;
        shell::run(
            browser_tests(&shell, &test_files("tests/hosts")?)?
                .env("XTASK", cargo_target().join("debug/xtask"))
                .env("CARGO_TARGET_DIR", side_target()),
        )
    },
};

/// The target folder of Clippy and of the page's debug builds. Cargo locks a folder while it builds,
/// so in the usual one they would hold up the native tests.
fn side_target() -> PathBuf {
    cargo_target().join("checks")
}

fn clippy(shell: &Shell, packages: &str) -> Result<()> {
    let line = format!("cargo clippy --locked {packages} --all-targets -- -D warnings");
    shell::run(shell.parse(&line).env("CARGO_TARGET_DIR", side_target()))
}

/// A Cargo command, such as `build` or `test`, for the page's wasm in the `dev` profile.
fn debug_page(shell: &Shell, action: &str) -> Command {
    let mut cargo =
        shell.parse(&format!("cargo {action} --locked --package upset-app --target {TARGET}"));
    cargo.env("CARGO_TARGET_DIR", side_target());
    cargo
}

/// A shell with what native tests and benchmarks run: the outside C compilers, and Node for the
/// page's own Clang.
pub fn shell_with_compilers() -> Result<Shell> {
    let mut shell = setup::node_shell()?;
    setup::checkers::ensure(&mut shell)?;
    Ok(shell)
}

fn native_tests() -> Result<Command> {
    Ok(shell_with_compilers()?
        .parse(&format!("cargo test --locked --no-fail-fast {NATIVE_PACKAGES}")))
}

/// The paths of the `.test.js` files in a folder.
fn test_files(folder: &str) -> Result<Vec<String>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(root().join(folder))? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name.ends_with(".test.js") {
            files.push(format!("{folder}/{name}"));
        }
    }
    files.sort();
    Ok(files)
}

/// A command that runs files of browser tests, one file to a core.
fn browser_tests(shell: &Shell, files: &[String]) -> Result<Command> {
    let browsers = available_parallelism().map_or(1, |cores| cores.get().min(MAX_BROWSERS));
    let mut node =
        shell.parse(&format!("node --test --test-reporter=spec --test-concurrency={browsers}"));
    Browser::ensure()?.offer_to_node(node.args(files));
    Ok(node)
}
