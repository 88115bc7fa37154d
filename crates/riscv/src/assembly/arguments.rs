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
/// How deep calls are followed. An argument is seldom passed on unread even twice.
const MAX_DEPTH: usize = 8;

/// Whether a program starts with the library's usual `_start`, although its `main` uses its arguments.
pub fn wants_arguments(executable: &Executable) -> bool {
    let code = executable.segments.iter().find(|segment| segment.contains(executable.entry));
    let (Some(code), Some(main)) = (code, executable.symbol("main")) else { return false };
    let mut start = instructions(code, executable.entry);
    let calls_main = start
        .by_ref()
        .take(2)
        .find(|(_, one)| one.is_call())
        .is_some_and(|call| target_of(code, call.0, call.1) == Some(main.address));
    let then_exits = start.next().is_some_and(|(_, one)| one.destination() == Some(A7));
    calls_main && then_exits && uses_arguments(code, main.address)
}

/// Whether the function at `main` may use what `a0` or `a1` holds when it is called.
pub fn uses_arguments(code: &Segment, main: u32) -> bool {
    [A0, A1].into_iter().any(|register| {
        Search { code, register, survivals: BTreeMap::new() }.survives(main, 0).is_err()
    })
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

/// Follows one argument along every path, until its register is written.
struct Search<'a> {
    code: &'a Segment,
    register: u8,
    /// For each function that has been followed, whether the argument may survive a call of it.
    survivals: BTreeMap<u32, bool>,
}

impl Search<'_> {
    /// Whether the argument may still be in its register when a function returns. The function is
    /// `depth` calls below `main`.
    fn survives(&mut self, function: u32, depth: usize) -> Result<bool, Used> {
        if depth > MAX_DEPTH || self.survivals.contains_key(&function) {
            return Ok(self.survivals.get(&function) == Some(&true));
        }
        self.survivals.insert(function, false);
        let (mut waiting, mut seen, mut survives) = (vec![function], BTreeSet::new(), false);
        while let Some(address) = waiting.pop() {
            let Some((_, one)) = instructions(self.code, address).next() else { continue };
            if one.sources().any(|source| source == self.register) && !self.is_idle(address, depth)
            {
                return Err(Used);
            }
            if !seen.insert(address) || one.destination() == Some(self.register) {
                continue;
            }
            let (next, target) = (address.wrapping_add(4), target_of(self.code, address, one));
            let mut survives_call = || target.map_or(Ok(false), |to| self.survives(to, depth + 1));
            match one.operation.class() {
                _ if one.is_return() => survives = true,
                _ if one.is_call() => waiting.extend(survives_call()?.then_some(next)),
                Class::Jalr => survives |= survives_call()?,
                Class::Jal => waiting.extend(target),
                Class::Branch => waiting.extend(target.into_iter().chain([next])),
                Class::Ecall if self.register == A0 => {}
                _ => waiting.push(next),
            }
        }
        self.survivals.insert(function, survives);
        Ok(survives)
    }

    /// Whether the instruction at an address only puts the argument in a frame. A function such as
    /// `printf` does so with registers that were never passed, and an unoptimised `main` with those
    /// that it never uses.
    fn is_idle(&self, address: u32, depth: usize) -> bool {
        let rest = instructions(self.code, address).map(|(_, one)| one);
        let mut rest = rest.take_while(|one| !one.is_return());
        let store = match rest.next() {
            // An unoptimised Clang first moves `argc` out of the way of `main`'s result.
            Some(Instruction { operation: Operation::Addi, rd, immediate: 0, .. })
                if depth == 0 =>
            {
                rest.by_ref().take(3).find(|one| one.sources().any(|source| source == rd))
            }
            first => first,
        };
        match store.map(|store| (store.operation, store.rs1, store.immediate)) {
            Some((Operation::Sw, SP | FRAME_POINTER, _)) if depth > 0 => self.register == A1,
            Some((Operation::Sw, FRAME_POINTER, offset @ ..0)) => !rest.any(|one| {
                matches!(one.operation.class(), Class::Load | Class::Immediate)
                    && (one.rs1, one.immediate) == (FRAME_POINTER, offset)
            }),
            _ => false,
        }
    }
}
