//! The flags that give the processor its program and its input.

use std::path::{Path, PathBuf};

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::decode_text;
use upset_processor::MAX_INPUT_BYTES;

use crate::compiler::Compiler;
use crate::input::{Input, read_at_most};
use crate::used_keys::UsedKeys;

#[derive(clap::Args)]
pub struct ProgramInput {
    #[command(flatten)]
    input: Input,
    /// Run this ELF file. Without one or `--source`, the block program is compiled.
    #[arg(long, value_name = "FILE", conflicts_with = "source")]
    elf: Option<PathBuf>,
    /// Give the program this file as its input; `-` is this command's own standard input.
    #[arg(long, value_name = "FILE")]
    stdin: Option<PathBuf>,
    /// Fly the program in a recorded world, with the readings in this CSV file: a row for each frame, and a column for each channel.
    #[arg(long, value_name = "FILE")]
    readings: Option<PathBuf>,
    #[command(flatten)]
    compiler: Compiler,
}

impl ProgramInput {
    /// What to call the program.
    pub fn name(&self, scenario: &Scenario) -> String {
        let elf =
            self.elf.as_ref().and_then(|path| Some(path.file_name()?.to_string_lossy().into()));
        elf.or(self.input.first_name()).unwrap_or_else(|| scenario.program_name())
    }

    pub fn read(&self, used: UsedKeys) -> Result<Scenario, InputError> {
        self.read_with(used, &self.compiler)
    }

    /// Reads the scenario, and builds any C with the lab's own compiler.
    pub fn read_for_hardening(&self, used: UsedKeys) -> Result<Scenario, InputError> {
        self.read_with(used, &self.compiler.only_the_labs()?)
    }

    fn read_with(&self, used: UsedKeys, compiler: &Compiler) -> Result<Scenario, InputError> {
        let stdin = self.stdin.as_deref().map(read_stdin).transpose()?;
        let (elf, readings) = (self.elf.as_deref(), self.readings.as_deref());
        let scenario = self.input.read_for(used, Some(compiler), elf, readings)?;
        stdin.map_or(Ok(scenario.clone()), |text| scenario.with_stdin(&text))
    }
}

/// Reads the text of `--stdin`.
fn read_stdin(path: &Path) -> Result<String, InputError> {
    let refuse = |why: &str| InputError(format!("The input {} {why}", path.display()));
    let bytes = read_at_most(path, MAX_INPUT_BYTES)?;
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(refuse("is larger than the lab's limit of 64 KiB. Give the program less."));
    }
    decode_text(&bytes).map_err(|_| refuse("is not plain text, and a program can read only text."))
}
