//! What a linked program's calls show of its needs: whether it recurses, and which system calls it makes.

use std::collections::{BTreeMap, BTreeSet};

use petgraph::algo::{kosaraju_scc, toposort};
use petgraph::graph::DiGraph;
use upset_riscv::calls::{BRK, FLIGHT_CALLS, READ, SEEK, SERVICE_FUNCTION, WAIT_FRAME};

use super::Functions;
use super::signatures::FLIGHT_CALL;
use super::symbols::{Linked, names_in_instruction, names_in_value};
use crate::flow_graph::directed_graph;
use crate::machine::{A0, Binding, Callee, Code, Computation, Instruction, Register};

/// The function in `output.c` that selection calls in place of an `ecall`.
const PLAIN_CALL: &str = "__call";

/// Among the names of functions, this stands for any that is called through a pointer.
const ANY_POINTER: &str = "*";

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

/// The names whose addresses a program takes.
pub fn pointed_at(linked: &Linked) -> Vec<String> {
    let in_code = instructions(&linked.functions).filter(|one| one.callee().is_none());
    let in_data = linked.globals.iter().filter(|global| !global.is_alias);
    (in_code.flat_map(names_in_instruction))
        .chain(in_data.flat_map(|global| names_in_value(&global.value.value)))
        .collect()
}

/// Whether a function that has a frame on the data stack may be called while it runs, by name or through a pointer.
pub fn has_recursive_frame(linked: &Linked) -> bool {
    let graph = call_graph(linked, &pointed_at(linked));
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

/// The number that a system call's bindings give it, if that is one of a function's constants.
fn number_in(bindings: &[Binding], constants: &BTreeMap<Register, u32>) -> Option<u32> {
    let fourth = bindings.iter().find(|one| one.usage.fixed_register() == Some(A0 + 3))?;
    constants.get(&fourth.register).copied()
}

/// The numbers of the system calls that one of the functions may make through `routine`, whose fourth argument is the number.
///
/// At `-O0` a number is never a constant there. It is then taken to be any that the function has, or that a caller passes it.
fn system_calls(index: usize, routine: &str, functions: &Functions) -> Vec<u32> {
    let (function, code) = &functions[index];
    let own = constants(code);
    let number = |bindings| number_in(bindings, &own);
    calls_of(routine, code).map(number).collect::<Option<_>>().unwrap_or_else(|| {
        let passed = functions.iter().flat_map(|(_, caller)| {
            let constants = constants(caller);
            let arguments = calls_of(&function.name, caller).flatten();
            arguments.filter_map(move |argument| constants.get(&argument.register).copied())
        });
        own.values().copied().chain(passed).collect()
    })
}

/// Has a program's own `ecall`s for input and the heap made as the library's are, so that every copy gets
/// their results. In a control program, which is one that waits for frames, its flight calls go to their own routine.
pub fn redirect_own_calls(functions: &mut Functions) {
    let all_numbers = Vec::from_iter(
        (0..functions.len()).map(|index| system_calls(index, PLAIN_CALL, functions)),
    );
    let flies = all_numbers.iter().flatten().any(|number| *number == WAIT_FRAME);
    for ((_, code), numbers) in functions.iter_mut().zip(all_numbers) {
        let makes = |wanted: [u32; 3]| numbers.iter().any(|number| wanted.contains(number));
        let own = constants(code);
        for statement in code.blocks.iter_mut().flat_map(|block| &mut block.statements) {
            if let Instruction::Call { callee, bindings, .. } = &mut statement.instruction
                && callee.name() == Some(PLAIN_CALL)
            {
                let is_of_flight = number_in(bindings, &own)
                    .map_or(makes(FLIGHT_CALLS), |number| FLIGHT_CALLS.contains(&number));
                if flies && is_of_flight {
                    *callee = Callee::Named(FLIGHT_CALL.into());
                } else if makes([READ, SEEK, BRK]) {
                    *callee = Callee::Named(SERVICE_FUNCTION.into());
                }
            }
        }
    }
}

/// Whether an instruction of a function is a call that may wait for a frame, given the names of the functions that may.
pub fn may_wait<'a>(
    code: &Code,
    waiting: &'a BTreeSet<String>,
) -> impl Fn(&Instruction) -> bool + use<'a> {
    let own = constants(code);
    move |instruction| match instruction {
        Instruction::Call { callee: Callee::Named(name), bindings, .. } if name == FLIGHT_CALL => {
            number_in(bindings, &own).is_none_or(|number| number == WAIT_FRAME)
        }
        Instruction::Call { callee: Callee::Named(name), .. } => waiting.contains(name),
        Instruction::Call { callee: Callee::Pointer(_), .. } => waiting.contains(ANY_POINTER),
        _ => false,
    }
}

/// The names of the functions that may wait for a frame, themselves or through those that they call.
pub fn waiting_functions(linked: &Linked) -> BTreeSet<String> {
    let (pointed_at, aliases) = (pointed_at(linked), linked.aliases());
    let mut waiting = BTreeSet::new();
    loop {
        let waits = |code: &Code| code.instructions().any(may_wait(code, &waiting));
        let functions = linked.functions.iter().filter(|(_, code)| waits(code));
        let mut found: BTreeSet<String> =
            functions.map(|(function, _)| function.name.clone()).collect();
        found.extend(
            aliases.iter().filter(|(_, to)| waiting.contains(**to)).map(|(name, _)| (*name).into()),
        );
        found.extend(
            pointed_at.iter().any(|name| waiting.contains(name)).then(|| ANY_POINTER.into()),
        );
        if found == waiting {
            return waiting;
        }
        waiting = found;
    }
}

/// Whether the program may move the break.
pub fn uses_heap(functions: &Functions) -> bool {
    (0..functions.len())
        .any(|index| system_calls(index, SERVICE_FUNCTION, functions).contains(&BRK))
}
