//! What the processor runs, and its one loading.

use std::sync::Arc;

use crate::lowering::{Judging, lower};
use crate::processor::{Executable, Program, Upset};
use crate::scenario::keys::{EXECUTABLE, PROCESSOR_STEP, STACK_BYTES};
use crate::scenario::{MAX_LIST, ProcessorProgram, StartingValues};
use crate::{InputError, Scenario};

/// All that decides the loaded program.
#[derive(PartialEq)]
pub struct LoadInputs {
    elf: Option<Arc<[u8]>>,
    chosen: ProcessorProgram,
    block_source: Option<String>,
    stack_bytes: u32,
    start: Vec<StartingValues>,
}

impl Scenario {
    pub(in crate::scenario) fn check_processor(&self) -> Result<(), InputError> {
        let length = self.processor_upsets.len();
        if length > MAX_LIST {
            return Err(InputError(format!(
                "`processor_upsets` has {length} entries; the limit is {MAX_LIST}."
            )));
        }
        self.elf.as_ref().map_or(Ok(()), |_| self.processor_program().map(drop))
    }

    /// Someone's own ELF file, which takes the place of what `executable` names.
    pub fn own_elf(&self) -> Option<&[u8]> {
        self.elf.as_deref()
    }

    /// The ELF file that the processor runs, unless it runs the block program.
    pub fn elf(&self) -> Option<&[u8]> {
        match self.value(&EXECUTABLE) {
            ProcessorProgram::Example(example) => self.own_elf().or(Some(example.elf)),
            ProcessorProgram::Block => self.own_elf(),
        }
    }

    /// The processor's listed upsets.
    pub fn processor_upsets(&self) -> &[Upset] {
        &self.processor_upsets
    }

    /// A copy with these listed upsets.
    pub fn with_processor_upsets(&self, processor_upsets: Vec<Upset>) -> Result<Self, InputError> {
        Self { processor_upsets, ..self.clone() }.checked()
    }

    /// A copy that runs this file from its start, or what `executable` names again.
    pub fn with_elf(&self, elf: Option<&[u8]>) -> Result<Self, InputError> {
        Self {
            elf: elf.map(Arc::from),
            processor_upsets: Vec::new(),
            start: Vec::new(),
            ..self.clone()
        }
        .with_value(&PROCESSOR_STEP, 0)
    }

    /// The processor's program, loaded and run once. A scenario and its copies do that only once.
    ///
    /// # Errors
    ///
    /// If a block program is too large for the processor.
    pub fn processor_program(&self) -> Result<Arc<Program>, InputError> {
        let inputs = LoadInputs {
            elf: self.elf.clone(),
            chosen: self.value(&EXECUTABLE),
            block_source: self.elf().is_none().then(|| self.source().into()),
            stack_bytes: self.value(&STACK_BYTES),
            start: self.start.clone(),
        };
        self.loaded.get_or_make(inputs, |inputs| {
            let mut executable =
                self.elf().map_or_else(|| self.lowered(Judging::InMemory), Executable::from_elf)?;
            if let (None, ProcessorProgram::Example(example)) = (&inputs.elf, inputs.chosen) {
                executable.sources.push((example.file.into(), example.source.into()));
            }
            for StartingValues { name, bytes, values } in &inputs.start {
                // Values that do not fit the program are passed over, as they are for a block program.
                _ = bytes.map(|bytes| executable.write_values(name, bytes, values));
            }
            Program::load(executable, inputs.stack_bytes)
        })
    }

    /// An ELF file of the block program, which ends by outputting its critical variables.
    ///
    /// # Errors
    ///
    /// If it is too large for the processor.
    pub fn built_elf(&self) -> Result<Vec<u8>, InputError> {
        Ok(self.lowered(Judging::ByOutput)?.to_elf())
    }

    /// Handlers take no steps of `time` here, whatever `recovery_upsets` says, though all can be hit.
    fn lowered(&self, judging: Judging) -> Result<Executable, InputError> {
        lower(&*self.with_recovery_upsets(false)?.program_to_scan()?, self.source(), judging)
    }
}
