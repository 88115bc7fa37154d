//! Works out which variable of the C text each register holds, at each instruction.

use std::collections::BTreeMap;

use regalloc2::VReg;

use crate::dominance::Graph;
use crate::ir::Node;
use crate::machine::{Code, Role};

type Holders = BTreeMap<Node, VReg>;

fn apply(role: &Role, holders: &mut Holders) {
    match *role {
        Role::Note(variable, Some(register)) => _ = holders.insert(variable, register),
        Role::Note(variable, None) => _ = holders.remove(&variable),
        _ => {}
    }
}

/// Takes the notes out of the code. Where paths meet, a variable keeps a register only if they agree on it.
pub fn settle(code: &mut Code) {
    let graph = Graph::of(&code.successors());
    let mut ends: Vec<Option<Holders>> = vec![None; code.blocks.len()];
    let at_start = |ends: &[Option<Holders>], block: usize| {
        let mut known = graph.predecessors[block].iter().filter_map(|from| ends[*from].as_ref());
        let mut holders = known.next().cloned().unwrap_or_default();
        known.for_each(|other| {
            holders.retain(|variable, register| other.get(variable) == Some(register));
        });
        holders
    };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &block in &graph.order {
            let mut holders = at_start(&ends, block);
            code.blocks[block].instructions.iter().for_each(|one| apply(&one.role, &mut holders));
            has_changed |= ends[block].as_ref() != Some(&holders);
            ends[block] = Some(holders);
        }
    }
    for (index, block) in code.blocks.iter_mut().enumerate() {
        let mut holders = at_start(&ends, index);
        block.instructions.retain_mut(|one| {
            apply(&one.role, &mut holders);
            one.variables =
                holders.iter().map(|(variable, register)| (*variable, *register)).collect();
            !matches!(one.role, Role::Note(..))
        });
    }
}
