//! C as the processor's program. A scenario compiles no C: it holds an ELF file that has the text
//! and the flags inside.

use upset_base::InputError;
use upset_riscv::compiler_flags::Flags;

use crate::Scenario;
use crate::scenario::OpenProgram;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{EXECUTABLE, HARDEN, OPTIMISE};

impl Scenario {
    /// The C text of the program that the processor runs, if it has one.
    pub fn c_text(&self) -> Option<&str> {
        self.open_program().c_text()
    }

    /// The flags that the open program was compiled with, if the lab's own compiler made it. That may
    /// be an example or the user's own C.
    pub fn lab_flags(&self) -> Option<Flags> {
        self.open_program().elf().and_then(|_| self.processor_program().ok()?.executable.flags)
    }

    /// The flags that the open program was compiled with, if they are known. For an example they
    /// always are, even where GCC compiled it.
    fn built_flags(&self) -> Option<Flags> {
        match self.open_program() {
            OpenProgram::Example(example) => Some(example.flags()),
            OpenProgram::C { flags, .. } => Some(flags),
            OpenProgram::Executable { .. } => self.lab_flags(),
            OpenProgram::Blocks(_) | OpenProgram::Assembly { .. } => None,
        }
    }

    /// The flags that C is to be compiled with: the open assignment's if it has any, or else
    /// `optimise` and `harden`, each of which defaults to what the open program was built with.
    pub fn flags(&self) -> Flags {
        let mut chosen = self.built_flags().unwrap_or_default();
        chosen.optimise = self.value(&OPTIMISE).unwrap_or(chosen.optimise);
        chosen.harden = self.value(&HARDEN).unwrap_or(chosen.harden);
        self.assignment().and_then(|file| file.flags).unwrap_or(chosen)
    }

    /// Whether the processor already runs what a text compiles to under [`Self::flags`].
    pub fn is_compiled_from(&self, text: &str) -> bool {
        self.c_text() == Some(text)
            && self
                .built_flags()
                .map_or(!self.is_set(&OPTIMISE) && !self.is_set(&HARDEN), |built| {
                    built == self.flags()
                })
    }

    /// Refuses the scenario if its flags ask for other code than it holds. This is for callers that
    /// have no compiler to make that code.
    pub fn compiled_as_set(self) -> Result<Self, InputError> {
        match self.c_text() {
            Some(text) if !self.is_compiled_from(text) && self.assignment_text().is_none() => {
                Err(ScenarioError::CompiledWithOtherFlags.into())
            }
            None if let Some(file) = self.assignment().filter(|file| file.lacks_code()) => {
                Err(file.lack_of_code())
            }
            _ => Ok(self),
        }
    }

    /// Sets `optimise` and `harden` back to whatever the open program was built with.
    pub(in crate::scenario) fn forget_flags(&mut self) {
        self.values.retain(|id, _| ![OPTIMISE.id, HARDEN.id].contains(id));
    }

    /// A copy whose processor runs the same ELF file or example as another scenario's.
    pub fn running_as(&self, other: &Self) -> Result<Self, InputError> {
        self.with_elf(other.open_program().own_elf())?
            .with_value(&EXECUTABLE, other.value(&EXECUTABLE))
    }

    /// The link of a copy that has all but the processor's code, by which two scenarios' conditions can be compared.
    pub(crate) fn conditions_in_a_link(&self) -> String {
        let mut bare = Self { own_program: None, ..self.clone() };
        bare.values.remove(EXECUTABLE.id);
        bare.to_link()
    }

    /// A copy that runs a newly compiled ELF file. Unlike [`Self::with_elf`], it keeps `optimise`
    /// and `harden`.
    pub fn with_compiled(&self, elf: &[u8]) -> Result<Self, InputError> {
        let mut changed = self.with_elf(Some(elf))?;
        changed.values.remove(EXECUTABLE.id);
        changed
            .with_value(&OPTIMISE, self.value(&OPTIMISE))?
            .with_value(&HARDEN, self.value(&HARDEN))
    }
}
