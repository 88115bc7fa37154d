//! The single-upset space of a program.

use upset_base::InputError;

use crate::machine::code::Position;
use crate::machine::program::Program;

/// A program with no clean result has nothing to be judged against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "The program does not finish with a right result even with no upset, so there is nothing to scan. Run it in the simulator to see why."
)]
pub struct NoCleanRun;

impl From<NoCleanRun> for InputError {
    fn from(error: NoCleanRun) -> Self {
        Self(error.to_string())
    }
}

/// The size of a program's single-upset space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space {
    /// The steps of the clean run.
    pub steps: u32,
    /// The cells, of 16 bits each.
    pub cells: usize,
    /// The blocks that a jump can land in.
    pub blocks: u16,
    /// The lines that it can land on.
    pub lines: u16,
}

impl Space {
    /// The space of a program.
    pub fn of(program: &Program) -> Result<Self, NoCleanRun> {
        let steps =
            program.clean_steps().filter(|_| program.clean.disputed.is_none()).ok_or(NoCleanRun)?;
        let layout = &program.layout;
        Ok(Self {
            steps,
            cells: layout.start.len(),
            blocks: layout.blocks,
            lines: program.exposed_lines(),
        })
    }

    /// The places where a jump can land.
    pub fn targets(&self) -> usize {
        usize::from(self.blocks) * usize::from(self.lines)
    }

    /// One of those places.
    pub fn target(&self, index: usize) -> Position {
        let lines = usize::from(self.lines);
        Position { block: (index / lines + 1) as u16, line: (index % lines + 1) as u16 }
    }

    /// The length of the range that a scan works through.
    pub fn work(&self) -> u64 {
        u64::from(self.steps) * self.targets() as u64
    }
}
