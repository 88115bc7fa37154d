//! What an assignment's file learns from the compiled code of its reference program.

use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_riscv::assembly::assemble;
use upset_riscv::file::Executable;

use super::{AssignmentFile, Brief, EntryKind, InputRange};
use crate::source_language::Language;

impl AssignmentFile {
    /// Whether its reference is C whose code is missing, or was compiled from another text or with other flags.
    pub fn lacks_code(&self) -> bool {
        let is_current = |elf: &Vec<u8>| {
            Executable::from_elf(elf).is_ok_and(|file| {
                file.flags == self.flags
                    && file.c_text().is_some_and(|text| {
                        text.trim().lines().eq(self.brief.reference.trim().lines())
                    })
            })
        };
        EntryKind::taken_by(self) == EntryKind::C && !self.brief.elf.iter().any(is_current)
    }

    /// Gives each input of an executable the size of its declared type, or failing that of its loads, unless
    /// it has a size already. Where the file tells neither, the size is left for the author to give.
    pub fn read_input_bytes(&mut self) {
        let Brief { elf, reference, .. } = &self.brief;
        let executable = match elf {
            Some(bytes) => Executable::from_elf(bytes).ok(),
            None if Language::of(reference) == Language::Assembly => assemble(reference).ok(),
            None => return,
        };
        let program = executable.and_then(|file| Program::load(file, DEFAULT_STACK_BYTES).ok());
        let loaded = |name: &str| {
            let program = program.as_ref()?;
            program.load_size(program.executable.symbol(name)?)
        };
        for InputRange { name, .. } in &self.brief.terms.inputs {
            self.input_bytes.entry(name.clone()).or_insert_with(|| {
                let size = program
                    .as_ref()
                    .and_then(|program| program.executable.value_size(name))
                    .or_else(|| loaded(name));
                size.filter(|size| [1, 2, 4].contains(size))
            });
        }
    }
}
