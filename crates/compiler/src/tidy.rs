//! Removes what selection leaves over: unused results, repeats, and constant work within loops. No load is merged or moved.

use std::collections::BTreeMap;

use regalloc2::{Operand, OperandConstraint, OperandKind, VReg};

use crate::dominance::Graph;
use crate::machine::{Code, Instruction, Role};

/// Each holds a register for the whole loop.
const MAX_HOISTED: usize = 10;

pub fn tidy(code: &mut Code, is_optimised: bool) {
    remove_unused(code);
    if is_optimised {
        merge_repeats(code);
        let graph = Graph::of(&code.successors());
        for body in graph.loops() {
            hoist(code, &body, graph.dominators[body[0]]);
        }
        merge_repeats(code);
    }
}

fn remove_unused(code: &mut Code) {
    let is_optional =
        |one: &Instruction| matches!(one.role, Role::Pure | Role::Reading | Role::AboveFrame(_));
    let mut makers = vec![None; code.registers];
    let mut waiting = Vec::new();
    for one in code.instructions() {
        match one.result().filter(|_| is_optional(one)) {
            Some(result) => makers[result.vreg()] = Some(one),
            None => waiting.extend(one.uses()),
        }
    }
    let mut is_used = vec![false; code.registers];
    while let Some(register) = waiting.pop() {
        is_used[register.vreg()] = true;
        waiting.extend(makers[register.vreg()].take().into_iter().flat_map(Instruction::uses));
    }
    for block in &mut code.blocks {
        block.instructions.retain(|one| {
            !is_optional(one) || one.result().is_some_and(|result| is_used[result.vreg()])
        });
    }
}

/// Whether each register is only ever copied to another. A constant is then as cheap to make again.
fn only_copied(code: &Code) -> Vec<bool> {
    let mut all = vec![true; code.registers];
    for one in code.instructions() {
        let is_overwritten = |index: usize| {
            one.operands
                .iter()
                .any(|operand| operand.constraint() == OperandConstraint::Reuse(index))
        };
        for (index, operand) in one.operands.iter().enumerate() {
            all[operand.vreg().vreg()] &= operand.kind() == OperandKind::Def
                || operand.constraint() != OperandConstraint::Reg
                || is_overwritten(index);
        }
    }
    all
}

fn merge_repeats(code: &mut Code) {
    let is_copied = only_copied(code);
    let mut twins: Vec<Option<VReg>> = vec![None; code.registers];
    let resolved = |twins: &[Option<VReg>], register: VReg| {
        std::iter::successors(Some(register), |one| twins[one.vreg()]).last().unwrap_or(register)
    };
    let graph = Graph::of(&code.successors());
    let is_leaf = code.instructions().all(|one| one.role != Role::Call);
    // The addresses that registers hold at the end of each block.
    let mut addresses = vec![BTreeMap::new(); code.blocks.len()];
    for &index in &graph.order {
        let is_carried = is_leaf || graph.predecessors[index].len() == 1;
        let mut known =
            if is_carried { addresses[graph.dominators[index]].clone() } else { BTreeMap::new() };
        code.blocks[index].instructions.retain(|one| {
            // What outlives a call costs a saved register.
            if one.role == Role::Call {
                known.clear();
            }
            let Some(result) =
                one.result().filter(|result| one.role == Role::Pure && !is_copied[result.vreg()])
            else {
                return true;
            };
            let first = *known
                .entry((
                    one.text.clone(),
                    one.uses().map(|used| resolved(&twins, used)).collect::<Vec<_>>(),
                ))
                .or_insert(result);
            twins[result.vreg()] = Some(first).filter(|first| *first != result);
            first == result
        });
        known.retain(|(text, uses), _| uses.is_empty() && text.starts_with("lui"));
        addresses[index] = known;
    }
    code.data_frame = code.data_frame.map(|frame| resolved(&twins, frame));
    for one in code.blocks.iter_mut().flat_map(|block| &mut block.instructions) {
        for operand in &mut one.operands {
            *operand = Operand::new(
                resolved(&twins, operand.vreg()),
                operand.constraint(),
                operand.kind(),
                operand.pos(),
            );
        }
        if let Role::Note(_, Some(register)) = &mut one.role {
            *register = resolved(&twins, *register);
        }
        if let Role::Jump(values) = &mut one.role {
            values.iter_mut().for_each(|value| *value = resolved(&twins, *value));
        }
    }
}

/// Moves what a loop does not change to the end of a block before it.
fn hoist(code: &mut Code, body: &[usize], before: usize) {
    let is_copied = only_copied(code);
    let mut changes = vec![false; code.registers];
    for block in body.iter().map(|index| &code.blocks[*index]) {
        let results = block
            .instructions
            .iter()
            .flat_map(|one| &one.operands)
            .filter(|operand| operand.kind() == OperandKind::Def);
        results
            .map(|operand| operand.vreg())
            .chain(block.parameters.iter().copied())
            .for_each(|register| changes[register.vreg()] = true);
    }
    let most = if code.is_hardened { MAX_HOISTED / 3 } else { MAX_HOISTED };
    let mut hoisted: Vec<Instruction> = Vec::new();
    let mut kinds = std::collections::BTreeSet::new();
    for &index in body {
        hoisted.extend(code.blocks[index].instructions.extract_if(.., |one| {
            let Some(result) =
                one.result().filter(|result| one.role == Role::Pure && !is_copied[result.vreg()])
            else {
                return false;
            };
            let has_room =
                kinds.len() < most || one.operands.len() == 1 && kinds.contains(&one.text);
            changes[result.vreg()] = !has_room || one.uses().any(|used| changes[used.vreg()]);
            if !changes[result.vreg()] {
                kinds.insert(if one.operands.len() == 1 {
                    one.text.clone()
                } else {
                    result.to_string()
                });
            }
            !changes[result.vreg()]
        }));
    }
    let home = &mut code.blocks[before].instructions;
    let end = home.len() - 1;
    home.splice(end..end, hoisted);
}
