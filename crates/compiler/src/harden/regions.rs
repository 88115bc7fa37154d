//! Works out what the addresses in a function's registers point into, where that can be told.

use std::collections::BTreeMap;

use regalloc2::VReg;
use upset_riscv::instruction::Operation::{Add, Addi};

use super::memory::Layout;
use crate::machine::{Code, Computation, Instruction, Register};

/// What an address points into.
#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    /// Memory that has copies, at the frame's base or a global's own address. No upset of another value can change that address.
    Fixed,
    /// Memory that has copies, at an address that is computed from a fixed one.
    Copied,
    /// Memory that has no copies, such as a variable that is opted out.
    Single,
}

pub struct Regions(BTreeMap<VReg, Region>);

impl Regions {
    /// Follows the frame's address, and those of globals, through additions.
    pub fn of(code: &Code, layout: &Layout) -> Self {
        let mut known = BTreeMap::from_iter(code.data_frame.map(|frame| (frame, Region::Fixed)));
        for instruction in code.instructions() {
            let Instruction::Compute(Register::Virtual(result), value) = instruction else {
                continue;
            };
            let region = match value {
                Computation::Binary(Add, _) | Computation::Immediate(Addi, ..) => {
                    let base = instruction.uses().iter().find_map(|used| known.get(used).copied());
                    base.map(|base| if base == Region::Fixed { Region::Copied } else { base })
                }
                _ => value.symbol().map(|symbol| {
                    if layout.is_single(&symbol.name) { Region::Single } else { Region::Fixed }
                }),
            };
            if let Some(region) = region {
                known.entry(*result).or_insert(region);
            }
        }
        Self(known)
    }

    /// What the base of a load or a store points into, if that is known.
    pub fn of_base(&self, base: Register) -> Option<Region> {
        match base {
            Register::Virtual(register) => self.0.get(&register).copied(),
            // This is `sp`, where a variable of no size lies, or `zero`. Neither leads to memory with copies.
            Register::Physical(_) => Some(Region::Single),
        }
    }
}
