//! What the processor runs, and its one loading.

use std::sync::Arc;

use upset_base::InputError;
use upset_processor::{Fault, Program, Scope, Upset};
use upset_riscv::assembly::assemble;
use upset_riscv::file::{Executable, slimmed};

use crate::Scenario;
use crate::lowering::{Judging, lower};
use crate::scenario::keys::{EXECUTABLE, PROCESSOR_STEP, STACK_BYTES};
use crate::scenario::{MAX_LIST, ProcessorProgram, StartingValues};

/// All that decides the loaded program.
#[derive(PartialEq)]
pub struct LoadInputs {
    elf: Option<Arc<[u8]>>,
    assembly: Option<Arc<str>>,
    chosen: ProcessorProgram,
    block_source: Option<String>,
    stack_bytes: u32,
    start: Vec<StartingValues>,
    scope: Scope,
}

impl Scenario {
    pub(in crate::scenario) fn check_processor(&mut self) -> Result<(), InputError> {
        self.processor_upsets = self.processor_faults.iter().filter_map(Fault::as_upset).collect();
        let length = self.processor_faults.len();
        if length > MAX_LIST {
            return Err(InputError(format!(
                "`processor_upsets` has {length} entries; the limit is {MAX_LIST}."
            )));
        }
        if self.elf.is_some() && self.assembly.is_some() {
            return Err(InputError(
                "Give `elf` or `assembly`, not both: the processor runs one program.".into(),
            ));
        }
        if let Some(smaller) = self.own_elf().map(slimmed).transpose()?.flatten() {
            self.elf = Some(smaller.into());
        }
        self.own_c = None;
        if self.elf.is_some() || self.assembly.is_some() {
            self.own_c = self.processor_program()?.executable.c_text().cloned();
        }
        Ok(())
    }

    /// Someone's own ELF file, which takes the place of what `executable` names.
    pub fn own_elf(&self) -> Option<&[u8]> {
        self.elf.as_deref()
    }

    /// The ELF file that the processor runs, unless it runs assembly or the block program.
    pub fn elf(&self) -> Option<&[u8]> {
        match self.value(&EXECUTABLE) {
            _ if self.assembly.is_some() => None,
            ProcessorProgram::Example(example) => self.own_elf().or(Some(example.elf)),
            ProcessorProgram::Block => self.own_elf(),
        }
    }

    /// Whether the processor runs the simulator's program, compiled.
    pub fn runs_blocks(&self) -> bool {
        self.elf().is_none() && self.assembly.is_none()
    }

    /// The flips among the processor's listed faults.
    pub fn processor_upsets(&self) -> &[Upset] {
        &self.processor_upsets
    }

    /// A copy with these listed upsets.
    pub fn with_processor_upsets(&self, processor_upsets: Vec<Upset>) -> Result<Self, InputError> {
        self.with_processor_faults(Fault::all_of(&processor_upsets))
    }

    /// All that `processor_upsets` lists.
    pub fn processor_faults(&self) -> &[Fault] {
        &self.processor_faults
    }

    /// A copy with these listed faults.
    pub fn with_processor_faults(&self, processor_faults: Vec<Fault>) -> Result<Self, InputError> {
        Self { processor_faults, ..self.clone() }.checked()
    }

    /// A copy that runs this file from its start, or what `executable` names again.
    pub fn with_elf(&self, elf: Option<&[u8]>) -> Result<Self, InputError> {
        Self {
            elf: elf.map(Arc::from),
            assembly: None,
            processor_faults: Vec::new(),
            start: Vec::new(),
            ..self.clone()
        }
        .without_flags()
        .with_value(&PROCESSOR_STEP, 0)
    }

    /// The processor's program, loaded and run once. A scenario and its copies do that only once.
    ///
    /// # Errors
    ///
    /// If a block program is too large for the processor.
    pub fn processor_program(&self) -> Result<Arc<Program>, InputError> {
        self.loaded(|| match (&self.assembly, self.elf(), self.value(&EXECUTABLE)) {
            (Some(text), ..) => {
                assemble(text).map_err(|error| InputError(format!("In the assembly, {error}")))
            }
            (None, Some(elf), ProcessorProgram::Example(example)) if self.elf.is_none() => {
                let mut file = Executable::from_elf(elf)?;
                // One that the lab compiled holds its text already.
                if file.sources.is_empty() {
                    file.sources.push((example.file.into(), example.source.into()));
                }
                Ok(file)
            }
            (None, Some(elf), _) => Executable::from_elf(elf),
            (None, None, _) => self.lowered(Judging::InMemory),
        })
    }

    pub(super) fn loaded(
        &self,
        make: impl FnOnce() -> Result<Executable, InputError>,
    ) -> Result<Arc<Program>, InputError> {
        let inputs = LoadInputs {
            elf: self.elf.clone(),
            assembly: self.assembly.clone(),
            chosen: self.value(&EXECUTABLE),
            block_source: self.runs_blocks().then(|| self.source().into()),
            stack_bytes: self.value(&STACK_BYTES),
            start: self.start.clone(),
            scope: self.scope(),
        };
        self.loaded.get_or_make(inputs, |inputs| {
            let mut executable = make()?;
            for StartingValues { name, bytes, values } in &inputs.start {
                // Values that do not fit the program are passed over, as they are for a block program.
                _ = bytes.map(|bytes| executable.write_values(name, bytes, values));
            }
            let mut program = Program::load(executable, inputs.stack_bytes)?;
            program.scope = inputs.scope.clone();
            Ok(program)
        })
    }

    /// An ELF file of the assembly, or else of the block program, which then ends by outputting its critical variables.
    ///
    /// # Errors
    ///
    /// If it is too large for the processor.
    pub fn built_elf(&self) -> Result<Vec<u8>, InputError> {
        match self.assembly {
            Some(_) => Ok(self.processor_program()?.executable.to_elf()),
            None => Ok(self.lowered(Judging::ByOutput)?.to_elf()),
        }
    }

    /// Handlers take no steps of `time` here, whatever `recovery_upsets` says, though all can be hit.
    fn lowered(&self, judging: Judging) -> Result<Executable, InputError> {
        Ok(lower(&*self.with_recovery_upsets(false)?.program_to_scan()?, self.source(), judging)?)
    }
}
