//! The simulator's upsets as a scenario lists them. They name their cells, so they can be read
//! before the program is known.

use upset_base::InputError;
use upset_simulator::{Layout, Position, Program, Strike, Upset};

use super::error::{ScenarioError, UpsetMisfit};
use super::keys::STEPS;
use super::parameter::Range;

const MASK: Range = Range::whole(-32768.0, 65535.0);
const CHECK_MASK: Range = Range::whole(0.0, 63.0);
const VALUE: Range = Range::whole(-32768.0, 32767.0);
/// The numbers of blocks and statements, which count from 1.
const PLACE: Range = Range::whole(1.0, 65535.0);

/// An entry of `upsets`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedUpset {
    /// The upset strikes just before this step, counted from 0.
    pub step: u32,
    /// What the upset strikes, and how.
    pub target: Target,
}

/// A [`Strike`] with its cell given by name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    /// Bits of a cell flip.
    Flip {
        /// The cell's name.
        cell: String,
        /// A mask of the data bits that flip.
        xor: u16,
        /// A mask of the memory code's check bits that flip.
        check_xor: u8,
    },
    /// A cell takes a value.
    Set {
        /// The cell's name.
        cell: String,
        /// The value that the cell takes.
        value: i16,
    },
    /// Control jumps to a statement.
    Jump(Position),
}

impl Target {
    pub(super) fn flip(cell: &str, xor: &str, check_xor: &str) -> Result<Self, ScenarioError> {
        let hexadecimal =
            xor.trim().strip_prefix("0x").and_then(|n| u16::from_str_radix(n, 16).ok());
        let xor = hexadecimal.map_or_else(|| MASK.read("xor", xor).map(|n| n as i32 as u16), Ok)?;
        let check_xor = CHECK_MASK.read("check_xor", check_xor)? as u8;
        Ok(Self::Flip { cell: cell.split_whitespace().collect(), xor, check_xor })
    }

    pub(super) fn set(cell: &str, value: &str) -> Result<Self, ScenarioError> {
        let value = VALUE.read("value", value)? as i16;
        Ok(Self::Set { cell: cell.split_whitespace().collect(), value })
    }

    pub(super) fn jump(block: &str, line: &str) -> Result<Self, ScenarioError> {
        let block = PLACE.read("jump block", block)? as u16;
        Ok(Self::Jump(Position { block, line: PLACE.read("jump line", line)? as u16 }))
    }
}

impl ListedUpset {
    pub(super) fn at(step: &str, target: Target) -> Result<Self, ScenarioError> {
        Ok(Self { step: STEPS.read("step", step)? as u32, target })
    }

    /// Lists an upset by the name of its cell. One that fell in the wait loop cannot be listed.
    pub fn naming(Upset { step, strike }: Upset, layout: &Layout) -> Option<Self> {
        let target = match strike {
            Strike::Flip { cell, xor, check_xor } => {
                Target::Flip { cell: layout.name_of(cell), xor, check_xor }
            }
            Strike::Set { cell, value } => Target::Set { cell: layout.name_of(cell), value },
            Strike::Jump(position) => Target::Jump(position),
            Strike::InWaitLoop => return None,
        };
        Some(Self { step, target })
    }

    /// Turns this entry into an upset of a program, and refuses it if the program has no such step,
    /// cell or statement.
    pub fn resolve(&self, program: &Program) -> Result<Upset, InputError> {
        let step = self.step;
        let strike = self.strike_in(program);
        let strike = strike.map_err(|misfit| ScenarioError::UpsetDoesNotFit { step, misfit })?;
        Ok(Upset { step, strike })
    }

    fn strike_in(&self, program: &Program) -> Result<Strike, UpsetMisfit> {
        let find = |name: &str| program.layout.find(name).map_err(UpsetMisfit::NoSuchCell);
        let blocks = program.layout.blocks;
        let lines = program.exposed_lines();
        Ok(match self.target {
            _ if self.step >= program.step_limit() => {
                return Err(UpsetMisfit::TooLate { limit: program.step_limit() });
            }
            Target::Flip { ref cell, xor, check_xor } => {
                Strike::Flip { cell: find(cell)?, xor, check_xor }
            }
            Target::Set { ref cell, value } => Strike::Set { cell: find(cell)?, value },
            Target::Jump(to)
                if (1..=blocks).contains(&to.block) && (1..=lines).contains(&to.line) =>
            {
                Strike::Jump(to)
            }
            Target::Jump(Position { block, line }) => {
                return Err(UpsetMisfit::JumpToNowhere { block, line, blocks, lines });
            }
        })
    }
}

/// The form that links use: `275:jump[10,52]`, `545:temp[1]^8` or `60:scc=5`.
impl std::fmt::Display for ListedUpset {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}:", self.step)?;
        match &self.target {
            Target::Flip { cell, xor, check_xor: 0 } => write!(formatter, "{cell}^{xor}"),
            Target::Flip { cell, xor, check_xor } => write!(formatter, "{cell}^{xor}^{check_xor}"),
            Target::Set { cell, value } => write!(formatter, "{cell}={value}"),
            Target::Jump(to) => write!(formatter, "jump[{},{}]", to.block, to.line),
        }
    }
}

impl std::str::FromStr for ListedUpset {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let malformed = || ScenarioError::MalformedUpset(text.into());
        let (step, what) = text.split_once(':').ok_or_else(malformed)?;
        let target = if let Some((cell, masks)) = what.split_once('^') {
            let (xor, check_xor) = masks.split_once('^').unwrap_or((masks, "0"));
            Target::flip(cell, xor, check_xor)?
        } else if let Some((cell, value)) = what.split_once('=') {
            Target::set(cell, value)?
        } else {
            let inside = what.trim().strip_prefix("jump[").and_then(|rest| rest.strip_suffix(']'));
            let (block, line) =
                inside.and_then(|pair| pair.split_once(',')).ok_or_else(malformed)?;
            Target::jump(block, line)?
        };
        Ok(Self::at(step, target)?)
    }
}
