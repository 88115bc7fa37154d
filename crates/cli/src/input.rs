//! Where a command's scenario comes from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use upset_core::processor::is_binary_program;
use upset_core::scenario::{FileKind, MAX_BYTES, Unchecked, decode_text};
use upset_core::{InputError, Scenario};

#[derive(clap::Args)]
pub struct Input {
    /// A file with a scenario, program or lesson, `-` for standard input, or a link to the page. Without one, the defaults.
    scenario: Option<PathBuf>,
    /// Override a key of links: `--set t_n=20`. May be repeated.
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Take the simulator's program from this file.
    #[arg(long, value_name = "FILE")]
    source: Option<PathBuf>,
}

impl Input {
    /// The file or link, the program and the overrides, checked together.
    pub fn read(&self) -> Result<Scenario, InputError> {
        self.read_with_elf(None)
    }

    pub fn read_with_elf(&self, elf: Option<&Path>) -> Result<Scenario, InputError> {
        let mut parts = self.scenario.as_deref().map_or(Ok(Unchecked::default()), read_scenario)?;
        if let Some(path) = &self.source {
            let text = program_text(&read_file(path)?)?;
            if matches!(FileKind::of(&text), Some(FileKind::Json)) && text.contains('"') {
                return Err(InputError(format!(
                    "{} holds a scenario, not a program. Give it without `--source`.",
                    path.display()
                )));
            }
            parts = parts.with_source(text);
        }
        if let Some(path) = elf {
            parts = parts.with_elf(&read_file(path)?);
        }
        for pair in &self.set {
            let malformed = || InputError(format!("`--set {pair}` must look like `--set t_n=20`."));
            let (key, value) = pair.split_once('=').ok_or_else(malformed)?;
            parts = parts.with(key, value)?;
        }
        let scenario = parts.check()?;
        if scenario.own_source().is_some() {
            for warning in &scenario.program()?.warnings {
                eprintln!("upset-lab: warning: In `source`, {warning}");
            }
        }
        Ok(scenario)
    }
}

fn read_scenario(path: &Path) -> Result<Unchecked, InputError> {
    let name = path.to_string_lossy();
    let is_link =
        name.contains('#') || name.contains("://") || name.contains('=') && !name.contains('/');
    if is_link && !path.exists() {
        return Unchecked::from_json_or_link(&name);
    }
    let bytes = read_file(path)?;
    if is_binary_program(&bytes) {
        return Ok(Unchecked::default().with_elf(&bytes));
    }
    let text = program_text(&bytes)?;
    Unchecked::from_file(FileKind::of_file(&name, &text), text)
}

fn program_text(bytes: &[u8]) -> Result<String, InputError> {
    if is_binary_program(bytes) {
        return Err(InputError(
            "This is a compiled file. Give it to `processor` with `--elf`.".into(),
        ));
    }
    let text = decode_text(bytes)?;
    FileKind::refuse_c_source(&text).map(|()| text)
}

pub fn read_file(path: &Path) -> Result<Vec<u8>, InputError> {
    read_at_most(path, MAX_BYTES)
}

/// Reads just past a size limit, so that an endless stream is refused rather than swallowed.
pub fn read_at_most(path: &Path, most: usize) -> Result<Vec<u8>, InputError> {
    let mut bytes = Vec::new();
    let limit = most as u64 + 1;
    let read = if path == Path::new("-") {
        std::io::stdin().take(limit).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes))
    };
    read.map(|_| bytes)
        .map_err(|error| InputError(format!("Cannot read {}: {error}.", path.display())))
}
