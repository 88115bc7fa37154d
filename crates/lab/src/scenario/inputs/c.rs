//! C as the processor's program. A scenario holds its code, with the text inside, and compiles nothing.

use upset_base::InputError;
use upset_riscv::compiler_flags::{Flags, Level};

use crate::Scenario;
use crate::scenario::ProcessorProgram;
use crate::scenario::keys::{EXECUTABLE, HARDEN, OPTIMISE};

impl Scenario {
    /// The C text of the program that the processor runs, if it has one.
    pub fn c_text(&self) -> Option<&str> {
        match self.value(&EXECUTABLE) {
            _ if self.assembly.is_some() => None,
            _ if self.elf.is_some() => self.own_c.as_deref(),
            ProcessorProgram::Example(example) => Some(example.source),
            ProcessorProgram::Block => None,
        }
    }

    /// The flags that the lab compiled that program with, if it did.
    pub fn own_flags(&self) -> Option<Flags> {
        self.elf.as_ref().and_then(|_| self.lab_flags())
    }

    /// The same for an example too.
    pub fn lab_flags(&self) -> Option<Flags> {
        self.elf().and_then(|_| self.processor_program().ok()?.executable.flags)
    }

    /// Those, or the ones that GCC built an example with.
    fn built_flags(&self) -> Option<Flags> {
        self.lab_flags().or_else(|| match self.value(&EXECUTABLE) {
            ProcessorProgram::Example(example) if self.elf.is_none() && self.assembly.is_none() => {
                Some(
                    example
                        .key
                        .rsplit('_')
                        .next()
                        .and_then(Level::named)
                        .unwrap_or_default()
                        .into(),
                )
            }
            _ => None,
        })
    }

    /// The flags that C is to be compiled with. An assignment's own come first.
    pub fn flags(&self) -> Flags {
        let mut chosen = self.built_flags().unwrap_or_default();
        chosen.optimise = self.value(&OPTIMISE).unwrap_or(chosen.optimise);
        chosen.harden = self.value(&HARDEN).unwrap_or(chosen.harden);
        self.assignment().and_then(|file| file.flags).unwrap_or(chosen)
    }

    /// Whether the code that runs is what a text compiles to under those flags.
    pub fn is_compiled_from(&self, text: &str) -> bool {
        self.c_text() == Some(text)
            && self
                .built_flags()
                .map_or(!self.is_set(&OPTIMISE) && !self.is_set(&HARDEN), |built| {
                    built == self.flags()
                })
    }

    /// Refuses to go on where the flags ask for other code than it holds, for callers that have no compiler.
    pub fn compiled_as_set(self) -> Result<Self, InputError> {
        match self.c_text() {
            Some(text) if !self.is_compiled_from(text) && self.assignment_text().is_none() => Err(InputError(
                "The program was not compiled with these flags. Open it in the page, or compile its C text with them.".into(),
            )),
            _ => Ok(self),
        }
    }

    pub(super) fn without_flags(mut self) -> Self {
        self.values.retain(|id, _| ![OPTIMISE.id, HARDEN.id].contains(id));
        self
    }

    /// A copy whose processor runs the executable that another's does.
    pub fn running_as(&self, other: &Self) -> Result<Self, InputError> {
        self.with_elf(other.own_elf())?.with_value(&EXECUTABLE, other.value(&EXECUTABLE))
    }

    /// A copy that runs what its C text has been compiled to.
    pub fn with_compiled(&self, elf: &[u8]) -> Result<Self, InputError> {
        let mut changed = self.with_elf(Some(elf))?;
        changed.values.remove(EXECUTABLE.id);
        changed
            .with_value(&OPTIMISE, self.value(&OPTIMISE))?
            .with_value(&HARDEN, self.value(&HARDEN))
    }
}
