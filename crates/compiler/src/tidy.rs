//! Removes the waste that selection leaves: unused results, repeated computations, and constant work within loops.
//!
//! No load is merged or moved. A program that reads a variable twice, to detect an upset, still does.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::{OperandConstraint, OperandKind, VReg};

use crate::flow_graph::FlowGraph;
use crate::machine::{Code, Computation, Instruction, Keep, Register, Statement};

/// The most values that are moved out of one loop. Each of them holds a register for the whole loop.
const MAX_HOISTED: usize = 10;

pub fn tidy(code: &mut Code, is_optimised: bool) {
    remove_unused(code);
    if is_optimised {
        let graph = FlowGraph::of(&code.successors());
        merge_repeats(code, &graph);
        let is_only_copied = only_copied(code);
        for body in graph.loops() {
            let before = graph.immediate_dominator(body[0]).unwrap_or(0);
            hoist(code, &body, before, &is_only_copied);
        }
        merge_repeats(code, &graph);
    }
}

/// The result of an instruction that may be left out if nothing uses that result.
fn removable_result(instruction: &Instruction) -> Option<VReg> {
    match instruction {
        Instruction::Compute(to, _)
        | Instruction::AboveFrame(to, _)
        | Instruction::Load { to, keep: Keep::IfUsed, .. } => to.as_virtual(),
        _ => None,
    }
}

fn remove_unused(code: &mut Code) {
    let mut definitions = vec![None; code.registers];
    let mut needed = Vec::new();
    for instruction in code.instructions() {
        match removable_result(instruction) {
            Some(result) => definitions[result.vreg()] = Some(instruction),
            None => needed.extend(instruction.uses()),
        }
    }
    let mut is_used = vec![false; code.registers];
    while let Some(register) = needed.pop() {
        is_used[register.vreg()] = true;
        needed.extend(definitions[register.vreg()].take().into_iter().flat_map(Instruction::uses));
    }
    for block in &mut code.blocks {
        block.statements.retain(|statement| {
            removable_result(&statement.instruction).is_none_or(|result| is_used[result.vreg()])
        });
    }
}

/// For each register, whether every use of it needs a copy: as an argument, as a jump's value, or to be overwritten.
///
/// Sharing such a value would put a move at each use, which costs as much as computing it again.
fn only_copied(code: &Code) -> Vec<bool> {
    let mut all = vec![true; code.registers];
    for operands in code.instructions().map(Instruction::operands) {
        let is_overwritten = |index: usize| {
            operands.iter().any(|operand| operand.constraint() == OperandConstraint::Reuse(index))
        };
        for (index, operand) in operands.iter().enumerate() {
            all[operand.vreg().vreg()] &= operand.kind() == OperandKind::Def
                || operand.constraint() != OperandConstraint::Reg
                || is_overwritten(index);
        }
    }
    all
}

/// The result and the value of a computation that is worth sharing or moving.
fn shareable<'a>(
    statement: &'a Statement,
    is_only_copied: &[bool],
) -> Option<(VReg, &'a Computation)> {
    match &statement.instruction {
        Instruction::Compute(Register::Virtual(result), value)
            if !is_only_copied[result.vreg()] =>
        {
            Some((*result, value))
        }
        _ => None,
    }
}

/// Removes each computation whose value a register already holds, and has its uses read that register.
///
/// Any value is shared within a block. Only the addresses of symbols are shared between blocks.
fn merge_repeats(code: &mut Code, graph: &FlowGraph) {
    let is_only_copied = only_copied(code);
    let mut replacements: Vec<Option<VReg>> = vec![None; code.registers];
    let replaced = |replacements: &[Option<VReg>], register: VReg| {
        replacements[register.vreg()].unwrap_or(register)
    };
    let is_leaf = code.instructions().all(|instruction| instruction.callee().is_none());
    // For each block, the addresses of symbols that registers hold at its end.
    let mut addresses = vec![BTreeMap::new(); code.blocks.len()];
    for &index in &graph.order {
        // Where paths meet, one of them may have made a call since the dominator ended.
        let inherits = is_leaf || graph.predecessors[index].len() == 1;
        let mut held = match graph.immediate_dominator(index) {
            Some(dominator) if inherits => addresses[dominator].clone(),
            _ => BTreeMap::new(),
        };
        code.blocks[index].statements.retain(|statement| {
            // A value that is kept across a call would cost a saved register.
            if statement.instruction.callee().is_some() {
                held.clear();
            }
            let Some((result, value)) = shareable(statement, &is_only_copied) else { return true };
            let mut value = value.clone();
            value.visit_sources(|source| {
                if let Register::Virtual(register) = source {
                    *register = replaced(&replacements, *register);
                }
            });
            let first = *held.entry(value).or_insert(result);
            replacements[result.vreg()] = Some(first).filter(|first| *first != result);
            first == result
        });
        held.retain(|value, _| value.symbol().is_some());
        addresses[index] = held;
    }
    let replace = |register| replaced(&replacements, register);
    code.data_frame = code.data_frame.map(replace);
    for statement in code.blocks.iter_mut().flat_map(|block| &mut block.statements) {
        statement.instruction = statement.instruction.renamed(replace);
    }
}

/// Moves the computations whose values a loop does not change to the end of the block `before`.
fn hoist(code: &mut Code, body: &[usize], before: usize, is_only_copied: &[bool]) {
    let mut is_set_in_loop = vec![false; code.registers];
    for block in body.iter().map(|index| &code.blocks[*index]) {
        let results = block.instructions().flat_map(Instruction::results);
        for register in results.chain(block.parameters.iter().copied()) {
            is_set_in_loop[register.vreg()] = true;
        }
    }
    // Hardened code keeps up to three copies of each value.
    let limit = if code.is_hardened { MAX_HOISTED / 3 } else { MAX_HOISTED };
    let mut registers_taken = 0;
    // The values moved so far that read no virtual register. Repeats of one are merged afterwards, and so count once.
    let mut constants = BTreeSet::new();
    let mut hoisted = Vec::new();
    for &index in body {
        hoisted.extend(code.blocks[index].statements.extract_if(.., |statement| {
            let Some((result, value)) = shareable(statement, is_only_copied) else { return false };
            let uses = statement.instruction.uses();
            let has_room = registers_taken < limit || constants.contains(value);
            if !has_room || uses.iter().any(|used| is_set_in_loop[used.vreg()]) {
                return false;
            }
            is_set_in_loop[result.vreg()] = false;
            registers_taken += usize::from(!uses.is_empty() || constants.insert(value.clone()));
            true
        }));
    }
    let statements = &mut code.blocks[before].statements;
    let last = statements.len() - 1;
    statements.splice(last..last, hoisted);
}
