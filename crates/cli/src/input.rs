//! Where a command's scenario comes from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use upset_core::scenario::{MAX_BYTES, decode_text, table};
use upset_core::{InputError, Scenario};

#[derive(clap::Args)]
pub struct Input {
    /// A scenario file, `-` for standard input, or a link to the page. Without one, the defaults.
    scenario: Option<PathBuf>,
    /// Override a parameter, named as in links: `--set t_n=20`. May be repeated.
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Take the simulator's program from this file.
    #[arg(long, value_name = "FILE")]
    source: Option<PathBuf>,
}

impl Input {
    pub fn read(&self) -> Result<Scenario, InputError> {
        let mut scenario = match &self.scenario {
            None => Scenario::default(),
            Some(path) => match path.to_str().and_then(|text| text.split_once('#')) {
                Some((_, fragment)) if !path.exists() => Scenario::from_link(fragment)?,
                _ => Scenario::from_file(&read_file(path)?)?,
            },
        };
        if let Some(path) = &self.source {
            scenario = scenario.with_source(Some(decode_text(&read_file(path)?)?))?;
        }
        self.set.iter().try_fold(scenario, |scenario, pair| {
            let malformed = || InputError(format!("`--set {pair}` must look like `--set t_n=20`."));
            let (key, value) = pair.split_once('=').ok_or_else(malformed)?;
            scenario.with(table::look_up(key)?, value)
        })
    }
}

/// Reads just past the size limit, so that an endless stream is refused rather than swallowed.
pub fn read_file(path: &Path) -> Result<Vec<u8>, InputError> {
    let mut bytes = Vec::new();
    let limit = MAX_BYTES as u64 + 1;
    let read = if path == Path::new("-") {
        std::io::stdin().take(limit).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes))
    };
    read.map(|_| bytes)
        .map_err(|error| InputError(format!("Cannot read {}: {error}.", path.display())))
}
