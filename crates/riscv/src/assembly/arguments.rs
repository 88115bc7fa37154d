//! Tells from its machine code whether `main` uses `argc` or `argv`.
//!
//! Only such a program gets the start that passes them, since the usual `_start` must not change.

use std::collections::{BTreeMap, BTreeSet};

use crate::calls::{A0, A7};
use crate::file::executable::{Executable, Segment};
use crate::instruction::{Class, Instruction, Operation, SP};

/// The library's routine that gives `main` its arguments.
pub const START_WITH_ARGUMENTS: &str = "__start_with_arguments";

const FRAME_POINTER: u8 = 8;
const A1: u8 = A0 + 1;
/// The registers `a0` to `a7`, as a set with a bit for each.
const PASSED: u32 = 0xff << A0;
/// The registers `s0` to `s11`, which a call keeps.
const KEPT: u32 = 0x0ffc_0300;
/// How deep calls are followed. An argument is seldom passed on unread even twice.
const MAX_DEPTH: usize = 8;

/// Whether a program starts with the library's usual `_start`, although its `main` uses its arguments.
pub fn wants_arguments(executable: &Executable) -> bool {
    let code = executable.segments.iter().find(|segment| segment.contains(executable.entry));
    let (Some(code), Some(main)) = (code, executable.symbol("main")) else { return false };
    let mut start = instructions(code, executable.entry);
    let calls_main = start.by_ref().take(2).find(|(_, one)| one.is_call()).is_some_and(|call| {
        target_of(code, call.0, call.1) == Some(main.address)
    });
    let then_exits = start.next().is_some_and(|(_, one)| one.destination() == Some(A7));
    calls_main && then_exits && uses_arguments(code, main.address)
}

/// Whether the function at `main` may use what `a0` or `a1` holds when it is called.
pub fn uses_arguments(code: &Segment, main: u32) -> bool {
    let mut search = Search { code, returns: BTreeMap::new() };
    search.follow(main, 1 << A0 | 1 << A1, 0).is_err()
}

/// The instructions from an address to the end of the code, each with its address.
fn instructions(code: &Segment, from: u32) -> impl Iterator<Item = (u32, Instruction)> {
    let bytes = code.bytes.get(from.wrapping_sub(code.address) as usize..).unwrap_or_default();
    let words = bytes.as_chunks().0.iter().map(|word| u32::from_le_bytes(*word));
    (0..).map(move |index: u32| from.wrapping_add(4 * index)).zip(words.map(Instruction::decode))
}

/// Where a jump or a branch goes, unless it goes through a pointer.
fn target_of(code: &Segment, address: u32, jump: Instruction) -> Option<u32> {
    if jump.operation != Operation::Jalr {
        return Some(address.wrapping_add_signed(jump.immediate));
    }
    let (before, upper) = instructions(code, address.wrapping_sub(4)).next()?;
    (upper.operation == Operation::Auipc && upper.rd == jump.rs1)
        .then(|| before.wrapping_add_signed(upper.immediate).wrapping_add_signed(jump.immediate))
}

/// An instruction uses an argument.
struct Used;

/// Follows the arguments along every path, as the set of the registers that hold one.
struct Search<'a> {
    code: &'a Segment,
    /// For a function and the holders at its start, the holders when it returns.
    returns: BTreeMap<(u32, u32), u32>,
}

impl Search<'_> {
    /// Follows a function that is `depth` calls below `main`, and gives the holders when it returns.
    fn follow(&mut self, function: u32, holders: u32, depth: usize) -> Result<u32, Used> {
        let (mut waiting, mut seen, mut at_return) = (vec![(function, holders)], BTreeSet::new(), 0);
        while let Some((address, holders)) = waiting.pop() {
            // Visiting each instruction once for each holder bounds the work on any code.
            let is_new = (0..32).filter(|bit| holders >> bit & 1 == 1 && seen.insert((address, *bit)));
            let Some((_, one)) = instructions(self.code, address).next().filter(|_| is_new.count() > 0)
            else {
                continue;
            };
            let holds = |register: u8| holders >> register & 1 == 1;
            let is_move = one.operation == Operation::Addi && one.immediate == 0;
            if one.sources().any(holds) && !is_move && !self.is_idle_store(address, one, depth) {
                return Err(Used);
            }
            let written = one.destination().map_or(0, |register| 1 << register);
            let after = if is_move && holds(one.rs1) { holders | written } else { holders & !written };
            let (next, target) = (address.wrapping_add(4), target_of(self.code, address, one));
            match one.operation.class() {
                _ if one.is_return() => at_return |= after,
                _ if one.is_call() => {
                    let left = self.call(target, after & PASSED, depth + 1)?;
                    waiting.push((next, after & KEPT | left & PASSED));
                }
                Class::Jal => waiting.extend(target.map(|target| (target, after))),
                Class::Jalr => at_return |= self.call(target, after & PASSED, depth + 1)?,
                Class::Branch => waiting.extend(target.into_iter().chain([next]).map(|to| (to, after))),
                Class::Ecall => waiting.push((next, after & !(1 << A0))),
                _ => waiting.push((next, after)),
            }
        }
        Ok(at_return)
    }

    fn call(&mut self, function: Option<u32>, holders: u32, depth: usize) -> Result<u32, Used> {
        let Some(function) = function.filter(|_| depth <= MAX_DEPTH) else { return Ok(0) };
        if !self.returns.contains_key(&(function, holders)) {
            self.returns.insert((function, holders), 0);
            let left = self.follow(function, holders, depth)?;
            self.returns.insert((function, holders), left);
        }
        Ok(self.returns[&(function, holders)])
    }

    /// Whether an instruction only puts an argument in a frame. A function such as `printf` does so
    /// with registers that were never passed, and an unoptimised `main` with those that it never uses.
    fn is_idle_store(&self, address: u32, store: Instruction, depth: usize) -> bool {
        let names_slot = |other: Instruction| {
            matches!(other.operation.class(), Class::Load | Class::Immediate)
                && (other.rs1, other.immediate) == (store.rs1, store.immediate)
        };
        let mut rest = instructions(self.code, address).take_while(|(_, one)| !one.is_return());
        match (store.operation, store.rs1) {
            (Operation::Sw, SP | FRAME_POINTER) if depth > 0 => store.rs2 != A0,
            (Operation::Sw, FRAME_POINTER) if store.immediate < 0 => {
                !rest.any(|(_, one)| names_slot(one))
            }
            _ => false,
        }
    }
}
