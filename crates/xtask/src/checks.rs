//! `cargo xtask test`: the steps of each stage, and what each step needs.

use std::ffi::OsString;
use std::fs;
use std::process::Command;
use std::thread::available_parallelism;
use std::time::Duration;

use anyhow::Result;

use crate::setup::{self, Browser, CHROMIUM, NPM, TARGET, WASM_TARGET};
use crate::shell::{self, Shell, cargo_target, root};
use crate::site;
use crate::steps::{self, Kind, Step};

/// The stages that a plain `cargo xtask test` runs.
const FULL: [&str; 5] = ["lint", "native", "wasm", "page", "hosts"];

static STAGES: [(&str, &[&Step]); 6] = [
    ("lint", &[&FORMATTING, &NATIVE_CLIPPY, &WASM_CLIPPY, &ESLINT, &TSC]),
    ("native", &[&NATIVE, &DOC_EXAMPLES]),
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
const SLOWEST_TESTS: &[&str] = &[
    "so_do_csmiths_programs",
    "each_defence_meets_its_goal",
    "the_examples_and_workloads_print",
    "intervals_cover_their_exact_values",
    "every_lesson_plays",
    "most_jumps_that_end_wrong",
    "every_count_of_the_workloads",
    "each_solution_earns_full_marks",
    "compilers_assembly_gives_qemus_output",
    "the_examples_that_the_lab_compiled",
    "marks_rise_with_protection",
];

/// The page tests that the stage `quick` runs. They need neither the compiler nor the single file.
const QUICK_PAGE_TESTS: [&str; 2] =
    ["tests/page/newcomer.test.js", "tests/page/catastrophe.test.js"];

/// The most files of browser tests that run at once, however many cores there are.
const MAX_BROWSERS: usize = 4;

/// How long a file of browser tests may take. Some calls of Playwright have no limit of their own.
const BROWSER_TEST_TIMEOUT: Duration = Duration::from_secs(20 * 60);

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
    work: || {
        Shell::inherited().run(&format!("cargo test --locked {NATIVE_PACKAGES} --tests --no-run"))
    },
};

static NATIVE: Step = Step {
    name: "native",
    needs: &[&BUILD_NATIVE, &GET_CHECKERS, &NPM],
    kind: Kind::Tests,
    work: || shell::run(&mut native_tests()?),
};

/// Runs the examples in doc comments. A crate's own `cargo test` leaves them out, to be quick.
static DOC_EXAMPLES: Step = Step {
    name: "native-doc-examples",
    needs: &[&BUILD_NATIVE],
    kind: Kind::Soon,
    work: || {
        Shell::inherited()
            .run(&format!("cargo test --locked --no-fail-fast {NATIVE_PACKAGES} --doc"))
    },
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
                .envs(side_build()),
        )
    },
};

/// The variables for Clippy and for the page's debug builds. These get a target folder of their own,
/// since Cargo locks a folder while it builds and they would hold up the native tests. They get no
/// debug information, which wasm-bindgen would throw away.
fn side_build() -> [(&'static str, OsString); 2] {
    [
        ("CARGO_TARGET_DIR", cargo_target().join("checks").into()),
        ("CARGO_PROFILE_DEV_DEBUG", "false".into()),
    ]
}

fn clippy(shell: &Shell, packages: &str) -> Result<()> {
    let line = format!("cargo clippy --locked {packages} --all-targets -- -D warnings");
    shell::run(shell.parse(&line).envs(side_build()))
}

/// A Cargo command, such as `build` or `test`, for the page's wasm in the `dev` profile.
fn debug_page(shell: &Shell, action: &str) -> Command {
    let mut cargo =
        shell.parse(&format!("cargo {action} --locked --package upset-app --target {TARGET}"));
    cargo.envs(side_build());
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
        .parse(&format!("cargo test --locked --no-fail-fast {NATIVE_PACKAGES} --tests")))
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
    node.arg(format!("--test-timeout={}", BROWSER_TEST_TIMEOUT.as_millis()));
    Browser::ensure()?.offer_to_node(node.args(files));
    Ok(node)
}
