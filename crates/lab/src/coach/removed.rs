//! Finds the checks that are in a program's C text and not in its code.

use std::collections::{BTreeMap, BTreeSet};

use upset_processor::Program;
use upset_riscv::instruction::{Class, Instruction, Operation};

use crate::c_text::{WrittenCheck, written_checks};

/// Whether an instruction can be part of a comparison or a vote.
fn compares(program: &Program, address: u32) -> bool {
    use Operation::{And, Andi, Jal, Slt, Slti, Sltiu, Sltu, Sub, Xor, Xori};
    let Instruction { operation, immediate, .. } =
        Instruction::decode(program.word_at(address).unwrap_or(0));
    let callee = || program.name_at(address.wrapping_add_signed(immediate), "");
    operation.class() == Class::Branch
        || matches!(operation, And | Andi | Slt | Slti | Sltiu | Sltu | Sub | Xor | Xori)
        || operation == Jal && callee().starts_with("__")
}

/// The own lines of the redundancy that the optimiser has removed: each comparison, and the work that it was to compare.
/// `checks` gives those of the code, as `Diagnoser::checks` does.
pub fn among(program: &Program, checks: impl FnOnce() -> Vec<(u32, bool)>) -> BTreeSet<usize> {
    let written = program.executable.c_text().map(|_| written_checks(&program.own_source().text));
    let Some(written) = written.filter(|all| !all.is_empty()) else { return BTreeSet::new() };
    let addresses = program.own_instructions().into_iter().map(|one| one.address);
    let comparing = addresses.filter(|address| compares(program, *address));
    let comparing =
        BTreeSet::from_iter(comparing.filter_map(|address| program.own_line_at(address)));
    // For each line with checks, whether they all compare a result only with itself.
    let mut made = BTreeMap::new();
    for (address, has_one_result) in checks() {
        if let Some(line) = program.own_line_at(address) {
            *made.entry(line).or_insert(true) &= has_one_result;
        }
    }
    let is_removed = |WrittenCheck { lines, passes }: &WrittenCheck| {
        // A comparison is often compiled as part of the test on the next line.
        let nearby = made.range(*lines.start()..=lines.end() + 1).next();
        match nearby {
            Some((_, has_one_result)) => *has_one_result && !passes.is_empty(),
            None => comparing.range(lines.clone()).next().is_none(),
        }
    };
    let removed = written.into_iter().filter(is_removed);
    removed.flat_map(|check| check.passes.into_iter().chain([*check.lines.start()])).collect()
}
