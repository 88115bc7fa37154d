//! Works out what the addresses in a program's registers point into, where that can be told.
//!
//! An access through an address that may be a single's needs a test for each copy, which costs several times the
//! access. So addresses are followed through additions, choices, loops and the arguments of calls.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::VReg;
use upset_riscv::instruction::Operation::{Add, Addi, Sub, Xori};

use super::Functions;
use super::memory::Layout;
use crate::machine::{Binding, Callee, Code, Computation, Instruction, Register};

/// What an address points into.
#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    /// Memory that has copies, at the frame's base or a global's own address. No upset of another value can change that address.
    Fixed,
    /// Memory that has copies, at an address that is computed from a fixed one.
    Copied,
    /// Memory that has no copies, such as a variable that is opted out.
    Single,
    /// A negated value. An address plus that may be a mere distance, as when `end - start - 1` becomes `end + ~start`.
    Negated,
    /// Any memory, or none.
    Unknown,
}

/// The regions of one function's registers. A register that no value has reached yet has no entry.
#[derive(Default)]
pub struct Regions(BTreeMap<VReg, Region>);

/// For each function's name and argument register, the region of all that its callers pass there.
type Arguments<'a> = BTreeMap<(&'a str, usize), Region>;

/// Records that one more value reaches a place, and says whether that changes the place's region.
fn merge<K: Ord>(known: &mut BTreeMap<K, Region>, place: K, region: Option<Region>) -> bool {
    let Some(region) = region else { return false };
    let old = known.get(&place).copied();
    let new = if old.is_none_or(|old| old == region) { region } else { Region::Unknown };
    known.insert(place, new);
    old != Some(new)
}

impl Regions {
    /// The regions of each function's registers. The functions in `open` may be entered with any arguments.
    pub fn of_all(functions: &Functions, open: &BTreeSet<String>, layout: &Layout) -> Vec<Self> {
        let mut all = Vec::from_iter(functions.iter().map(|_| Self::default()));
        let mut arguments = Arguments::new();
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for ((function, code), regions) in functions.iter().zip(&mut all) {
                let name = Some(&*function.name).filter(|name| !open.contains(*name));
                // With no singles only `Fixed` makes a difference, and one pass finds that.
                has_changed |=
                    regions.follow(code, name, &mut arguments, layout) && layout.has_singles();
            }
        }
        all
    }

    /// What the base of a load or a store points into.
    pub fn of_base(&self, base: Register) -> Region {
        match base {
            Register::Virtual(register) => match self.0.get(&register) {
                None | Some(Region::Negated) => Region::Unknown,
                Some(region) => *region,
            },
            // This is `sp`, where a variable of no size lies, or `zero`. Neither leads to memory with copies.
            Register::Physical(_) => Region::Single,
        }
    }

    /// The region of an address that is made from a register's value.
    fn derived_from(&self, source: Register) -> Option<Region> {
        let Register::Virtual(source) = source else { return Some(Region::Unknown) };
        let region = *self.0.get(&source)?;
        Some(if region == Region::Fixed { Region::Copied } else { region })
    }

    /// The region of a sum, which is that of whichever term is an address.
    fn of_sum(&self, terms: [Register; 2]) -> Option<Region> {
        match terms.map(|term| self.derived_from(term)) {
            [Some(Region::Negated), _] | [_, Some(Region::Negated)] => Some(Region::Unknown),
            [Some(Region::Unknown), other] | [other, Some(Region::Unknown)] => other,
            [Some(_), Some(_)] => Some(Region::Unknown),
            [first, second] => first.or(second),
        }
    }

    /// Makes one pass over a function, and says whether it has learned anything. `name` is `None` if
    /// the function has callers that cannot be seen.
    fn follow<'a>(
        &mut self,
        code: &'a Code,
        name: Option<&'a str>,
        arguments: &mut Arguments<'a>,
        layout: &Layout,
    ) -> bool {
        let mut has_changed = false;
        for block in &code.blocks {
            for instruction in block.instructions() {
                let mut reached = self.results_of(instruction, layout);
                match (instruction, name) {
                    (Instruction::Jump(values), _) => {
                        let parameters = &code.blocks[block.successors[0]].parameters;
                        let regions = values.iter().map(|value| self.derived_from((*value).into()));
                        reached.extend(parameters.iter().copied().zip(regions));
                    }
                    (Instruction::Entry(bindings), Some(name)) => {
                        let given = |Binding { register, usage }: &Binding| {
                            let region = arguments.get(&(name, usage.fixed_register()?));
                            Some((register.as_virtual()?, region.copied()))
                        };
                        reached = bindings.iter().filter_map(given).collect();
                    }
                    (Instruction::Call { callee: Callee::Named(callee), bindings, .. }, _) => {
                        for Binding { register, usage } in bindings {
                            if let Some(home) = usage.fixed_register().filter(|_| !usage.is_write())
                            {
                                let region = self.derived_from(*register);
                                has_changed |= merge(arguments, (callee, home), region);
                            }
                        }
                    }
                    _ => {}
                }
                for (register, region) in reached {
                    let is_frame = code.data_frame == Some(register);
                    let region = if is_frame { Some(Region::Fixed) } else { region };
                    has_changed |= merge(&mut self.0, register, region);
                }
            }
        }
        has_changed
    }

    /// Each register that an instruction sets, with the region of each value that it may get.
    fn results_of(
        &self,
        instruction: &Instruction,
        layout: &Layout,
    ) -> Vec<(VReg, Option<Region>)> {
        let regions = match instruction {
            Instruction::Compute(_, Computation::Binary(Add, terms)) => vec![self.of_sum(*terms)],
            Instruction::Compute(_, Computation::Immediate(Addi, from, _))
            | Instruction::Move { from, .. } => vec![self.derived_from(*from)],
            Instruction::Compute(
                _,
                Computation::Binary(Sub, _) | Computation::Immediate(Xori, ..),
            ) => {
                vec![Some(Region::Negated)]
            }
            Instruction::Compute(_, Computation::Select { chosen, otherwise, .. }) => {
                vec![self.derived_from(*chosen), self.derived_from(*otherwise)]
            }
            Instruction::Compute(_, value) if let Some(symbol) = value.symbol() => {
                vec![Some(if layout.is_single(&symbol.name) {
                    Region::Single
                } else {
                    Region::Fixed
                })]
            }
            _ => vec![Some(Region::Unknown)],
        };
        let results = instruction.results().into_iter();
        results.flat_map(|result| regions.iter().map(move |region| (result, *region))).collect()
    }
}
