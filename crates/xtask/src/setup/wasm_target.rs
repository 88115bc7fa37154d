//! A Rust that can compile to wasm: rustup's where its target can be had, Debian's where not.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use super::system::{apt_install, privileged};
use super::{announce, cache};
use crate::shell::{Shell, run};

/// Rust's name for the browser's wasm.
pub const TARGET: &str = "wasm32-unknown-unknown";

/// Debian 12's packages of a recent Rust, with the sources of its standard library.
/// `rust-web-llvm` gives `lld` the name `rust-lld`, by which rustc calls it.
const DEBIAN_RUST: &[&str] = &[
    "rustc-web",
    "cargo-web",
    "rust-web-src",
    "rust-web-clippy",
    "rustfmt-web",
    "rust-web-llvm",
    "lld-22",
];

/// How long to wait for rustup, which behind some firewalls neither succeeds nor fails.
const RUSTUP_PATIENCE: Duration = Duration::from_secs(120);

/// Gives a shell whose Rust compiles to wasm, after installing the target if need be.
pub fn ensure() -> Result<Shell> {
    let own = Shell::inherited();
    let system = Shell::with_system_rust();
    if has_target(&own) {
        return Ok(own);
    }
    if has_target(&system) && system.read("dpkg-query --show rustc-web").is_some() {
        return apt_install(DEBIAN_RUST).map(|()| system);
    }
    if add_with_rustup(&own) && has_target(&own) {
        return Ok(own);
    }
    eprintln!("rustup could not add the target; trying Debian's Rust instead.");
    apt_install(DEBIAN_RUST).and_then(|()| build_standard_library(&system)).with_context(|| {
        format!(
            "no wasm target. Install rustup and run `rustup target add {TARGET}`, or on Debian 12 \
             install {} and run this again with the right to use sudo",
            DEBIAN_RUST.join(" ")
        )
    })?;
    Ok(system)
}

fn library_folder(shell: &Shell) -> Option<PathBuf> {
    shell.read(&format!("rustc --print target-libdir --target {TARGET}")).map(PathBuf::from)
}

fn has_target(shell: &Shell) -> bool {
    let files = library_folder(shell).and_then(|folder| files_in(&folder).ok());
    files.unwrap_or_default().iter().any(|file| file_name(file).starts_with("libstd-"))
}

fn add_with_rustup(shell: &Shell) -> bool {
    announce(&format!("the {TARGET} target with rustup"));
    let Ok(mut rustup) = shell.parse(&format!("rustup target add {TARGET}")).spawn() else {
        return false;
    };
    let started = Instant::now();
    while started.elapsed() < RUSTUP_PATIENCE {
        if let Ok(Some(status)) = rustup.try_wait() {
            return status.success();
        }
        std::thread::sleep(Duration::from_millis(200));
    }
    // Killing fails if rustup has just ended by itself, which does no harm.
    let _ = rustup.kill().and_then(|()| rustup.wait());
    false
}

/// Builds `std` once from source and installs it, after which the target needs no unstable flag.
fn build_standard_library(shell: &Shell) -> Result<()> {
    announce("the wasm standard library, built from source (about a minute)");
    let scratch = cache()?.join("empty-crate");
    if scratch.exists() {
        fs::remove_dir_all(&scratch)?;
    }
    fs::create_dir_all(scratch.join("src"))?;
    fs::write(scratch.join("src/lib.rs"), "")?;
    let manifest = "[package]\nname = \"empty\"\nedition = \"2021\"\n[workspace]\n";
    fs::write(scratch.join("Cargo.toml"), manifest)?;
    // LTO needs the bitcode, and wasm-bindgen-test links against `test`.
    run(shell
        .parse("cargo build --release -Zbuild-std=std,panic_abort,test --target-dir target")
        .args(["--target", TARGET])
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .current_dir(&scratch))?;

    let built = scratch.join("target").join(TARGET).join("release/deps");
    let mut libraries = files_in(&built)?;
    libraries.retain(|file| {
        matches!(file.extension().and_then(OsStr::to_str), Some("rlib" | "rmeta"))
            && !file_name(file).starts_with("libempty-")
    });
    let destination = library_folder(shell).context("Debian's rustc does not run")?;
    run(privileged(["install", "-D", "-m644", "-t"])
        .arg(destination)
        .args(libraries.iter().map(|file| file_name(file)))
        .current_dir(built))?;
    fs::remove_dir_all(&scratch)?;
    ensure!(has_target(shell), "the standard library was built but rustc does not find it");
    Ok(())
}

fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect()
}

fn file_name(path: &Path) -> &str {
    path.file_name().and_then(OsStr::to_str).unwrap_or_default()
}
