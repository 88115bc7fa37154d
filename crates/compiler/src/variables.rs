//! Works out which variable of the C text each register holds at each instruction, for the debugger.

use std::collections::BTreeMap;

use regalloc2::VReg;

use crate::flow_graph::FlowGraph;
use crate::ir::Node;
use crate::machine::{Code, Instruction};

/// The register of each variable that is in one.
type Holders = BTreeMap<Node, VReg>;

fn apply_note(instruction: &Instruction, holders: &mut Holders) {
    match *instruction {
        Instruction::Note(variable, Some(register)) => _ = holders.insert(variable, register),
        Instruction::Note(variable, None) => _ = holders.remove(&variable),
        _ => {}
    }
}

/// Takes the notes out of the code, and fills in each statement's `variables` from them.
///
/// Where paths meet, a variable keeps a register only if they all agree on it.
pub fn locate(code: &mut Code) {
    let graph = FlowGraph::of(&code.successors());
    let mut at_ends: Vec<Option<Holders>> = vec![None; code.blocks.len()];
    let at_start = |at_ends: &[Option<Holders>], block: usize| {
        let mut known = graph.predecessors[block].iter().filter_map(|from| at_ends[*from].as_ref());
        let mut holders = known.next().cloned().unwrap_or_default();
        known.for_each(|other| {
            holders.retain(|variable, register| other.get(variable) == Some(register));
        });
        holders
    };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &block in &graph.order {
            let mut holders = at_start(&at_ends, block);
            for instruction in code.blocks[block].instructions() {
                apply_note(instruction, &mut holders);
            }
            has_changed |= at_ends[block].as_ref() != Some(&holders);
            at_ends[block] = Some(holders);
        }
    }
    for (index, block) in code.blocks.iter_mut().enumerate() {
        let mut holders = at_start(&at_ends, index);
        block.statements.retain_mut(|statement| {
            apply_note(&statement.instruction, &mut holders);
            statement.variables =
                holders.iter().map(|(variable, register)| (*variable, *register)).collect();
            !matches!(statement.instruction, Instruction::Note(..))
        });
    }
}
