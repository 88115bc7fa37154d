//! Prepares a control program for hardening: its flight calls go to `flight.s`, and whatever it keeps in
//! registers from one frame to the next is renewed from its copies before each wait.
//!
//! A vote corrects only the registers that it looks at, and not a spilt copy of the same value. So a *kept*
//! value, which is live across a wait, becomes a new register there. To keep each register's definition
//! single, it is also passed as a parameter to each block where paths meet.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::VReg;
use upset_riscv::file::Addition;

use crate::flow_graph::FlowGraph;
use crate::machine::{
    Block, Code, Computation, Instruction, Register, Statement, virtual_register,
};

type Registers = BTreeSet<VReg>;

/// Turns the registers that are live after an instruction into those that are live before it.
fn step_back(instruction: &Instruction, live: &mut Registers) {
    instruction.results().iter().for_each(|result| _ = live.remove(result));
    live.extend(instruction.uses());
}

/// The registers that are live at the end of a block, given those at the start of each.
fn live_after(block: &Block, live_in: &[Registers]) -> Registers {
    block.successors.iter().flat_map(|next| &live_in[*next]).copied().collect()
}

/// The registers that are live at the start of each block, apart from its parameters.
fn live_in(code: &Code) -> Vec<Registers> {
    let mut all = vec![Registers::new(); code.blocks.len()];
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (index, block) in code.blocks.iter().enumerate().rev() {
            let mut live = live_after(block, &all);
            block.statements.iter().rev().for_each(|one| step_back(&one.instruction, &mut live));
            live.retain(|register| !block.parameters.contains(register));
            has_changed |= all[index] != live;
            all[index] = live;
        }
    }
    all
}

/// The registers that are live across each call that may wait, by its block and its place there.
fn live_across(
    code: &Code,
    live_in: &[Registers],
    may_wait: impl Fn(&Instruction) -> bool,
) -> BTreeMap<(usize, usize), Registers> {
    let mut across = BTreeMap::new();
    for (index, block) in code.blocks.iter().enumerate() {
        let mut live = live_after(block, live_in);
        for (place, Statement { instruction, .. }) in block.statements.iter().enumerate().rev() {
            if may_wait(instruction) {
                let results = Registers::from_iter(instruction.results());
                across.insert((index, place), &live - &results);
            }
            step_back(instruction, &mut live);
        }
    }
    across
}

/// The registers that hold a number or an address, which can be made again wherever it is needed.
fn constants(code: &Code) -> BTreeMap<VReg, Computation> {
    let constant = |instruction: &Instruction| match instruction {
        Instruction::Compute(Register::Virtual(register), value)
            if value.symbol().is_some() || matches!(value, Computation::Constant(_)) =>
        {
            Some((*register, value.clone()))
        }
        _ => None,
    };
    code.instructions().filter_map(constant).collect()
}

/// Renews a function's kept values before each call that may wait. A renewal is a move that is marked as
/// a vote, which `copies` turns into one. A kept constant is instead made afresh at each use.
pub fn renew_kept_values(code: &mut Code, may_wait: impl Fn(&Instruction) -> bool) {
    let live_in = live_in(code);
    let across = live_across(code, &live_in, may_wait);
    let mut kept: Registers = across.values().flatten().copied().collect();
    let mut constants = constants(code);
    constants.retain(|register, _| kept.remove(register));
    let graph = FlowGraph::of(&code.successors());
    let passed_to = |block: usize| {
        let is_join = graph.predecessors[block].len() > 1;
        Vec::from_iter(live_in[block].intersection(&kept).copied().filter(|_| is_join))
    };
    let Code { blocks, registers, .. } = code;
    let mut fresh = || virtual_register(std::mem::replace(registers, *registers + 1));
    // For each block, the register that each renamed one has become by its end.
    let mut names_after: Vec<BTreeMap<VReg, VReg>> = vec![BTreeMap::new(); blocks.len()];
    for &index in &graph.order {
        let block = &mut blocks[index];
        let mut names = match graph.predecessors[index][..] {
            [only] => names_after[only].clone(),
            _ => passed_to(index).into_iter().map(|value| (value, fresh())).collect(),
        };
        block.parameters.extend(passed_to(index).iter().map(|value| names[value]));
        for (place, mut statement) in std::mem::take(&mut block.statements).into_iter().enumerate()
        {
            let origin = statement.origin;
            if let Instruction::Jump(values) = &mut statement.instruction {
                values.extend(passed_to(block.successors[0]));
            }
            for value in across.get(&(index, place)).into_iter().flat_map(|live| live & &kept) {
                let renewed = fresh();
                let from = names.insert(value, renewed).unwrap_or(value).into();
                let renewal =
                    Statement::new(Instruction::Move { to: renewed.into(), from }, origin);
                block.statements.push(Statement { addition: Some(Addition::Vote), ..renewal });
            }
            let mut here = names.clone();
            for used in statement.instruction.uses() {
                if let Some(value) = constants.get(&used).filter(|_| !here.contains_key(&used)) {
                    let register = *here.entry(used).or_insert_with(&mut fresh);
                    let again = Instruction::Compute(register.into(), value.clone());
                    block.statements.push(Statement::new(again, origin));
                }
            }
            let rename = |register| here.get(&register).copied().unwrap_or(register);
            statement.instruction = statement.instruction.renamed(rename);
            block.statements.push(statement);
        }
        names_after[index] = names;
    }
}
