//! What an assignment's file learns from the compiled code of its reference program.

use upset_base::InputError;
use upset_processor::{Conditions, Program};
use upset_riscv::assembly::assemble;
use upset_riscv::file::Executable;

use super::error::AssignmentError;
use super::{AssignmentFile, Brief, EntryKind, InputRange};
use crate::hint::Hint;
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

    /// This assignment without the code of a reference in C, which the lab can compile again from
    /// its text. Any other assignment is left as it is.
    #[doc(hidden)]
    pub fn without_code(mut self) -> Self {
        if EntryKind::taken_by(&self) == EntryKind::C {
            // An assignment with no id is known by a hash that covers its code.
            self.id = Some(self.lasting_id());
            self.brief.elf = None;
        }
        self
    }

    /// This assignment with the code that its reference in C has been compiled to.
    #[doc(hidden)]
    pub fn with_code(mut self, elf: Vec<u8>) -> Self {
        self.brief.elf = Some(elf);
        self
    }

    /// The reference as an executable, unless it is a block program or has no code that loads.
    fn reference_executable(&self) -> Option<Executable> {
        let Brief { elf, reference, .. } = &self.brief;
        match elf {
            Some(bytes) => Executable::from_elf(bytes).ok(),
            None if Language::of(reference) == Language::Assembly => assemble(reference).ok(),
            None => None,
        }
    }

    /// Says what is wrong with the first input whose size the author has still to give. Its name
    /// may be mistyped, which also leaves its size unknown.
    #[doc(hidden)]
    pub fn unsized_input(&self) -> Option<InputError> {
        let mut inputs = self.brief.terms.inputs.iter();
        let name = inputs.find(|input| self.bytes_of(&input.name).is_none())?.name.clone();
        let error = match self.reference_executable().filter(|file| file.symbol(&name).is_none()) {
            Some(file) => {
                let hint = Hint::new(&name, file.symbols.iter().map(|symbol| &*symbol.name));
                AssignmentError::NoSuchVariable { name, hint }
            }
            None => AssignmentError::SizeUnknown(name),
        };
        Some(error.into())
    }

    /// Gives each input of an executable the size of its declared type, or failing that of its loads, unless
    /// it has a size already. Where the file tells neither, the size is left for the author to give.
    pub fn read_input_bytes(&mut self) {
        if self.brief.elf.is_none() && Language::of(&self.brief.reference) != Language::Assembly {
            return;
        }
        let executable = self.reference_executable();
        let given = Conditions::reading(&self.shown_stdin());
        let program = executable.and_then(|file| Program::load_under(file, &given).ok());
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
