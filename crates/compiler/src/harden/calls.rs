//! What a linked program's calls show of its needs: whether it recurses, and which system calls it makes.

use std::collections::BTreeMap;

use petgraph::algo::{kosaraju_scc, toposort};
use petgraph::graph::DiGraph;
use upset_riscv::calls::{BRK, READ, SEEK, SERVICE_FUNCTION};

use super::Functions;
use super::linking::{Linked, names_in_instruction, names_in_value};
use crate::flow_graph::directed_graph;
use crate::machine::{A0, Callee, Code, Computation, Instruction};

/// The graph of which function calls which. A call through a pointer leads to each of `pointed_at`.
fn call_graph(linked: &Linked, pointed_at: &[String]) -> DiGraph<(), ()> {
    let names = linked.functions.iter().map(|(function, _)| &*function.name);
    let indices: BTreeMap<&str, usize> = names.zip(0..).collect();
    let aliases = linked.aliases();
    let index_of = |name: &str| indices.get(aliases.get(name).map_or(name, |to| to)).copied();
    // One more node stands for every pointer.
    let pointer = linked.functions.len();
    let callees = |(_, code): &(_, Code)| {
        let callees = code.instructions().filter_map(Instruction::callee);
        callees.filter_map(|callee| callee.name().map_or(Some(pointer), index_of)).collect()
    };
    let mut successors: Vec<Vec<usize>> = linked.functions.iter().map(callees).collect();
    successors.push(pointed_at.iter().filter_map(|name| index_of(name)).collect());
    directed_graph(&successors)
}

/// Whether some function calls itself by name, directly or through others.
pub fn has_recursion(linked: &Linked) -> bool {
    toposort(&call_graph(linked, &[]), None).is_err()
}

/// Whether a function that has a frame on the data stack may be called while it runs, by name or through a pointer.
pub fn has_recursive_frame(linked: &Linked) -> bool {
    let in_code = instructions(&linked.functions).filter(|one| one.callee().is_none());
    let in_data = linked.globals.iter().filter(|global| !global.is_alias);
    let pointed_at: Vec<String> = (in_code.flat_map(names_in_instruction))
        .chain(in_data.flat_map(|global| names_in_value(&global.value.value)))
        .collect();
    let graph = call_graph(linked, &pointed_at);
    let has_frame =
        |node: usize| linked.functions.get(node).is_some_and(|(_, code)| code.data_bytes > 0);
    kosaraju_scc(&graph).iter().any(|nodes| {
        let is_cycle = nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]);
        is_cycle && nodes.iter().any(|node| has_frame(node.index()))
    })
}

pub fn instructions<'a>(functions: &'a Functions) -> impl Iterator<Item = &'a Instruction> {
    functions.iter().flat_map(|(_, code)| code.instructions())
}

fn calls(instruction: &Instruction, name: &str) -> bool {
    instruction.callee().and_then(Callee::name) == Some(name)
}

/// The number of the system call that a call of `__call` or `__system_call` makes, if that is a constant.
fn number_of(call: &Instruction, code: &Code) -> Option<u32> {
    let Instruction::Call { bindings, .. } = call else { return None };
    let argument = bindings.iter().find(|one| one.usage.fixed_register() == Some(A0 + 3))?;
    code.instructions().find_map(|instruction| match instruction {
        Instruction::Compute(to, Computation::Constant(number)) if *to == argument.register => {
            Some(*number as u32)
        }
        _ => None,
    })
}

/// Has a function's own `ecall`s for input and the heap made as the library's are, so that every copy gets their results.
pub fn redirect_own_calls(code: &mut Code) {
    for block in 0..code.blocks.len() {
        for index in 0..code.blocks[block].statements.len() {
            let call = &code.blocks[block].statements[index].instruction;
            if calls(call, "__call")
                && matches!(number_of(call, code), Some(READ | SEEK | BRK))
                && let Instruction::Call { callee, .. } =
                    &mut code.blocks[block].statements[index].instruction
            {
                *callee = Callee::Named(SERVICE_FUNCTION.into());
            }
        }
    }
}

/// Whether the program may move the break.
pub fn uses_heap(functions: &Functions) -> bool {
    functions.iter().any(|(_, code)| {
        let mut system_calls = code.instructions().filter(|one| calls(one, SERVICE_FUNCTION));
        system_calls.any(|call| number_of(call, code).is_none_or(|number| number == BRK))
    })
}
