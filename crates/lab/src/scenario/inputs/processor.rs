//! Loads the open program into the processor, once, and keeps the faults that are listed for its
//! run.

use std::sync::Arc;

use upset_base::InputError;
use upset_processor::{Conditions, Fault, MAX_INPUT_BYTES, Program, Scope, Upset};
use upset_riscv::assembly::assemble;
use upset_riscv::file::{Executable, slimmed};
use upset_riscv::sources::mistake_in;

use crate::Scenario;
use crate::lowering::{Judging, lower};
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::{MEMORY_RULES, PROCESSOR_STEP, STACK_BYTES};
use crate::scenario::{OpenProgram, OwnProgram, StartingValues};

/// Everything that decides the loaded program. It is loaded again only when one of these changes.
#[derive(PartialEq)]
pub struct LoadInputs {
    code: Code,
    conditions: Conditions,
    start: Vec<StartingValues>,
    scope: Scope,
}

/// What the open program is built from. An ELF file counts by its bytes alone, so that classing it
/// as C or not does not load it a second time.
#[derive(PartialEq)]
enum Code {
    Blocks(String),
    Example(&'static str),
    Assembly(Arc<str>),
    Elf(Arc<[u8]>),
}

impl Scenario {
    /// Loads the user's own program, to refuse one that cannot run and to learn what an ELF file holds.
    pub(in crate::scenario) fn check_processor(&mut self) -> Result<(), ScenarioError> {
        self.processor_upsets = self.processor_faults.iter().filter_map(Fault::as_upset).collect();
        self.stdin.take_if(|text| text.is_empty());
        if self.stdin().len() > MAX_INPUT_BYTES {
            return Err(ScenarioError::InputTooLong(self.stdin().len()));
        }
        let Some(own) = &self.own_program else { return Ok(()) };
        let Some(elf) = own.elf() else { return Ok(self.processor_program().map(drop)?) };
        let elf = slimmed(elf)?.map_or_else(|| elf.clone(), Arc::from);
        self.own_program = Some(OwnProgram::from_unread_elf(elf.clone()));
        let loaded = self.processor_program()?;
        self.own_program = Some(OwnProgram::from_loaded_elf(elf, &loaded.executable));
        Ok(())
    }

    /// What to call the processor's program: the name of its main file, if it has one.
    #[doc(hidden)]
    pub fn program_name(&self) -> String {
        if let OpenProgram::Example(example) = self.open_program() {
            return example.file.into();
        }
        let program = self.processor_program().ok();
        let file = program.and_then(|program| program.executable.main_file().cloned());
        file.map_or("the program".into(), |file| file.to_string())
    }

    /// The text that the processor's program reads.
    #[doc(hidden)]
    pub fn stdin(&self) -> &str {
        self.stdin.as_deref().unwrap_or_default()
    }

    /// A copy whose processor's program reads this text.
    #[doc(hidden)]
    pub fn with_stdin(&self, text: &str) -> Result<Self, InputError> {
        Self { stdin: Some(text.into()), ..self.clone() }.checked()
    }

    /// The flips among the processor's listed faults.
    pub fn processor_upsets(&self) -> &[Upset] {
        &self.processor_upsets
    }

    /// A copy whose listed faults for the processor are these flips.
    pub fn with_processor_upsets(&self, processor_upsets: Vec<Upset>) -> Result<Self, InputError> {
        self.with_processor_faults(Fault::all_of(&processor_upsets))
    }

    /// Every fault that the key `processor_upsets` lists, whether or not it is a flip.
    pub fn processor_faults(&self) -> &[Fault] {
        &self.processor_faults
    }

    /// A copy with these listed faults for the processor.
    pub fn with_processor_faults(&self, processor_faults: Vec<Fault>) -> Result<Self, InputError> {
        Self { processor_faults, ..self.clone() }.checked()
    }

    /// A copy whose processor runs this ELF file from its start or, given `None`, what `executable`
    /// names. A control program gets a world to fly in.
    pub fn with_elf(&self, elf: Option<&[u8]>) -> Result<Self, InputError> {
        let mut changed =
            Self { own_program: elf.map(OwnProgram::from_unread_elf), ..self.clone() };
        changed.restart_processor();
        changed.forget_flags();
        changed.checked()?.in_its_world()
    }

    /// Drops what belonged to a run of the processor's previous program: the listed faults, the
    /// starting values and the debugger's step.
    pub(in crate::scenario) fn restart_processor(&mut self) {
        self.processor_faults.clear();
        self.processor_upsets.clear();
        self.start.clear();
        self.values.remove(PROCESSOR_STEP.id);
    }

    /// The processor's program, loaded and run once. A scenario and its copies do that only once.
    ///
    /// # Errors
    ///
    /// If a block program is too large for the processor.
    pub fn processor_program(&self) -> Result<Arc<Program>, InputError> {
        self.loaded(|| match self.open_program() {
            OpenProgram::Assembly { text, .. } => {
                let in_words = |mistake| ScenarioError::InAssembly(mistake_in(text, &mistake));
                Ok(assemble(text).map_err(in_words)?)
            }
            OpenProgram::Example(example) => {
                let mut file = Executable::from_elf(example.elf)?;
                // An example that the lab compiled holds its text already; one from GCC does not.
                if file.sources.is_empty() {
                    file.sources.push((example.file.into(), example.source.into()));
                }
                Ok(file)
            }
            OpenProgram::C { elf, .. } | OpenProgram::Executable { elf, .. } => {
                Executable::from_elf(elf)
            }
            OpenProgram::Blocks(_) => self.lowered(Judging::InMemory),
        })
    }

    /// The loaded program. `make` builds the executable, and is called only if the cached program
    /// does not fit the scenario.
    pub(super) fn loaded(
        &self,
        make: impl FnOnce() -> Result<Executable, InputError>,
    ) -> Result<Arc<Program>, InputError> {
        let code = match (&self.own_program, self.open_program()) {
            (Some(OwnProgram::Assembly(text)), _) => Code::Assembly(text.clone()),
            (Some(OwnProgram::C { elf, .. } | OwnProgram::Executable { elf, .. }), _) => {
                Code::Elf(elf.clone())
            }
            (None, OpenProgram::Example(example)) => Code::Example(example.key),
            (None, _) => Code::Blocks(self.source().into()),
        };
        let inputs = LoadInputs {
            code,
            conditions: Conditions {
                stack_bytes: self.is_set(&STACK_BYTES).then(|| self.value(&STACK_BYTES)),
                input: self.stdin().as_bytes().into(),
                flight: self.flight(),
                memory_rules: self.value(&MEMORY_RULES),
            },
            start: self.start.clone(),
            scope: self.scope(),
        };
        self.loaded.get_or_make(inputs, |inputs| {
            let mut executable = make()?;
            for StartingValues { name, bytes, values } in &inputs.start {
                // Values that do not fit the program are passed over, as they are for a block program.
                _ = bytes.map(|bytes| executable.write_values(name, bytes, values));
            }
            let mut program = Program::load_under(executable, &inputs.conditions)?;
            program.scope = inputs.scope.clone();
            Ok(program)
        })
    }

    /// Builds an ELF file: of the assembly if that is open, and otherwise of the block program,
    /// which then ends by outputting its critical variables.
    ///
    /// # Errors
    ///
    /// If the block program is too large for the processor.
    pub fn built_elf(&self) -> Result<Vec<u8>, InputError> {
        match self.open_program() {
            OpenProgram::Assembly { .. } => Ok(self.processor_program()?.executable.to_elf()),
            _ => Ok(self.lowered(Judging::ByOutput)?.to_elf()),
        }
    }

    /// Compiles the block program for the processor.
    ///
    /// `recovery_upsets` is turned off for this, so that handlers add nothing to the program's
    /// `time`. Their instructions can still be hit, like all others.
    fn lowered(&self, judging: Judging) -> Result<Executable, InputError> {
        Ok(lower(&*self.with_recovery_upsets(false)?.program_to_scan()?, self.source(), judging)?)
    }
}
