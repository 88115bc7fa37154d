//! `cargo xtask serve`: serves the page, and rebuilds it whenever a source file changes.
//!
//! The page comes first. The C compiler is built afterwards, by a thread that gives way to the page.

mod flags;
mod server;
mod sources;

use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Instant;

use anyhow::Result;

use self::flags::Flags;
use self::server::Site;
use self::sources::Sources;
use crate::shell::{self, cargo_target, give_way, log_file, logged};
use crate::site::wasm::{BINDGEN, Build, COMPILER, PAGE};
use crate::site::{self, Files, LICENCES, SERVE_PROFILE, compiler};
use crate::{setup, steps};

/// Serves the page until it is interrupted. `words` are flags of `trunk serve`.
pub fn run(words: &[String]) -> Result<()> {
    let has_trunk_settings =
        std::env::vars_os().any(|(name, _)| name.to_string_lossy().starts_with("TRUNK_"));
    match Flags::parse(words) {
        Some(flags) if !has_trunk_settings => serve(&flags),
        _ => hand_over_to_trunk(words),
    }
}

fn serve(flags: &Flags) -> Result<()> {
    server::check_free(&flags.sockets())?;
    let mut sources = Sources::as_they_are()?;
    let mut started = Instant::now();
    let build = Build::new(&flags.profile);
    setup::wasm_shell()?;
    thread::scope(|scope| {
        let tools = scope.spawn(|| steps::prepare(&[&BINDGEN, &LICENCES]));
        // This first, long build shows its progress. If it fails, the loop below meets the error again.
        _ = build.compile(&[PAGE]);
        tools.join().expect("steps catch their own panics")
    })?;

    let site = Arc::new(Site::default());
    let compiler_orders = spawn_compiler_builder(&site, &flags.profile);
    let mut is_listening = false;
    loop {
        let page = logged(&log_file("serve-page"), || site::preview(&build));
        match &page {
            Ok(_) => eprintln!("==> Built the page in {}", steps::minutes(started.elapsed())),
            Err(error) => eprintln!("{error:#}\n==> The build failed. Waiting for a change."),
        }
        compiler_orders.send(site.publish_page(page))?;
        if !is_listening {
            server::listen(&site, &flags.sockets())?;
            is_listening = true;
            eprintln!("==> Serving {}", flags.url());
            if flags.opens_browser && open::that_detached(flags.url()).is_err() {
                eprintln!("No browser could be opened.");
            }
        }
        sources.wait_for_change();
        eprintln!("==> Rebuilding");
        started = Instant::now();
    }
}

/// Starts a thread that builds the compiler for each version of the page whose number it is sent.
fn spawn_compiler_builder(site: &Arc<Site>, profile: &str) -> mpsc::Sender<u64> {
    let (sender, versions) = mpsc::channel();
    let (site, build) = (site.clone(), compiler_build(profile));
    thread::spawn(move || {
        give_way(19);
        let mut was_ready = false;
        while let Ok(version) = versions.recv() {
            let newest = versions.try_iter().last().unwrap_or(version);
            let files = logged(&log_file("serve-compiler"), || build_compiler(&build));
            match &files {
                Ok(_) if was_ready => {}
                Ok(_) => eprintln!("==> The C compiler is ready"),
                Err(error) => eprintln!("{error:#}\n==> The C compiler's build failed."),
            }
            was_ready = files.is_ok();
            site.publish_compiler(newest, files);
        }
    });
    sender
}

/// The compiler's build has a target folder of its own. Cargo locks a folder while it builds, so in
/// the page's folder it would hold up the page.
fn compiler_build(profile: &str) -> Build {
    Build { profile: profile.into(), target: cargo_target().join("served-compiler") }
}

fn build_compiler(build: &Build) -> Result<Files> {
    thread::scope(|scope| {
        // Packing fills the cache meanwhile. If it fails, `assemble` meets the error again.
        scope.spawn(compiler::packed_clang);
        build.compile(&[COMPILER])
    })?;
    compiler::assemble(build)
}

/// Serves with Trunk, for flags and settings that only Trunk knows. Trunk copies the compiler into
/// the site, so here the compiler is built first.
fn hand_over_to_trunk(words: &[String]) -> Result<()> {
    let mut shell = setup::web_shell()?;
    setup::TRUNK.ensure(&mut shell)?;
    // Trunk's own help needs nothing built.
    if !words.iter().any(|word| word == "--help" || word == "-h") {
        setup::ensure_wasm_bindgen(&mut shell)?;
        // Offline, Trunk takes wasm-bindgen from PATH, but it then downloads no crates either.
        shell.run("cargo fetch --locked")?;
        steps::prepare(&[&BINDGEN, &LICENCES])?;
        build_compiler(&compiler_build(SERVE_PROFILE))?;
    }
    let mut trunk = shell.parse("trunk serve --offline");
    if !words.iter().any(|word| word.starts_with("--cargo-profile")) {
        trunk.args(["--cargo-profile", SERVE_PROFILE]);
    }
    // Trunk rejects the usual NO_COLOR=1.
    shell::run(trunk.args(words).env_remove("NO_COLOR"))
}
