//! Released methods for assignments that have been replaced. Nothing else uses them.

use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;

use crate::Scenario;
use crate::assignment_script::{AssignmentFile, Brief};

impl Brief {
    /// Reads an assignment's file, and passes over its `id`.
    ///
    /// # Errors
    ///
    /// If [`AssignmentFile::parse`] refuses the file, or if the file has a term that a brief cannot
    /// hold and that changes the marks.
    #[deprecated(note = "use `AssignmentFile::parse`")]
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let file = AssignmentFile::parse(text)?;
        if file.machine == MachineKind::Processor || !file.input_bytes.is_empty() {
            return Err(InputError("A `Brief` cannot hold `machine: processor`, or `input_bytes` for one input. Read this file with `AssignmentFile::parse`.".into()));
        }
        Ok(file.brief)
    }
}

impl Scenario {
    /// The brief of the assignment that is open.
    #[deprecated(note = "use `Scenario::assignment`")]
    pub fn brief(&self) -> Option<Arc<Brief>> {
        self.assignment().map(|file| file.brief.clone().into())
    }
}
