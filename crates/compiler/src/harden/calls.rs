//! What a linked program's calls show of its needs: whether it recurses, and which system calls it makes.

use std::collections::BTreeMap;

use petgraph::algo::{kosaraju_scc, toposort};
use petgraph::graph::DiGraph;
use upset_riscv::calls::{BRK, READ, SEEK, SERVICE_FUNCTION};

use super::Functions;
use super::linking::{Linked, names_in_instruction, names_in_value};
use crate::flow_graph::directed_graph;
use crate::machine::{A0, Binding, Callee, Code, Computation, Instruction, Register};

/// The function in `output.c` that selection calls in place of an `ecall`.
const PLAIN_CALL: &str = "__call";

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

/// The registers of a function that are set to constants, each with its value.
fn constants(code: &Code) -> BTreeMap<Register, u32> {
    let constant = |instruction: &Instruction| match instruction {
        Instruction::Compute(to, Computation::Constant(number)) => Some((*to, *number as u32)),
        _ => None,
    };
    code.instructions().filter_map(constant).collect()
}

/// The bindings of each call that a function makes of another.
fn calls_of<'a>(callee: &'a str, code: &'a Code) -> impl Iterator<Item = &'a [Binding]> {
    code.instructions().filter_map(move |instruction| match instruction {
        Instruction::Call { callee: Callee::Named(name), bindings, .. } if name == callee => {
            Some(&bindings[..])
        }
        _ => None,
    })
}

/// The numbers of the system calls that one of the functions may make through `routine`, whose fourth argument is the number.
///
/// At `-O0` a number is never a constant there. It is then taken to be any that the function has, or that a caller passes it.
fn system_calls(index: usize, routine: &str, functions: &Functions) -> Vec<u32> {
    let (function, code) = &functions[index];
    let own = constants(code);
    let number = |bindings: &[Binding]| {
        let fourth = bindings.iter().find(|one| one.usage.fixed_register() == Some(A0 + 3))?;
        own.get(&fourth.register).copied()
    };
    calls_of(routine, code).map(number).collect::<Option<_>>().unwrap_or_else(|| {
        let passed = functions.iter().flat_map(|(_, caller)| {
            let constants = constants(caller);
            let arguments = calls_of(&function.name, caller).flatten();
            arguments.filter_map(move |argument| constants.get(&argument.register).copied())
        });
        own.values().copied().chain(passed).collect()
    })
}

/// Has a program's own `ecall`s for input and the heap made as the library's are, so that every copy gets their results.
pub fn redirect_own_calls(functions: &mut Functions) {
    for index in 0..functions.len() {
        let numbers = system_calls(index, PLAIN_CALL, functions);
        if numbers.iter().any(|number| [READ, SEEK, BRK].contains(number)) {
            let blocks = functions[index].1.blocks.iter_mut();
            for statement in blocks.flat_map(|block| &mut block.statements) {
                if let Instruction::Call { callee, .. } = &mut statement.instruction
                    && callee.name() == Some(PLAIN_CALL)
                {
                    *callee = Callee::Named(SERVICE_FUNCTION.into());
                }
            }
        }
    }
}

/// Whether the program may move the break.
pub fn uses_heap(functions: &Functions) -> bool {
    (0..functions.len())
        .any(|index| system_calls(index, SERVICE_FUNCTION, functions).contains(&BRK))
}
