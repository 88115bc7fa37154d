//! The single-upset space of a program.

use upset_base::InputError;

use crate::machine::code::Position;
use crate::machine::program::Program;

/// The error for a program that fails even with no upset, and so gives no right result to judge
/// other runs by.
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
    /// How many blocks a jump can land in.
    pub blocks: u16,
    /// How many lines of each block a jump can land on.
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

    /// How many targets a jump has, a target being a line in a block.
    pub fn targets(&self) -> usize {
        usize::from(self.blocks) * usize::from(self.lines)
    }

    /// The target with this index. Targets are numbered from 0, block after block.
    pub fn target(&self, index: usize) -> Position {
        let lines = usize::from(self.lines);
        Position { block: (index / lines + 1) as u16, line: (index % lines + 1) as u16 }
    }

    /// The length of the range that a scan works through.
    pub fn work(&self) -> u64 {
        u64::from(self.steps) * self.targets() as u64
    }
}
