//! Finds the functions and globals of the C library that a hardened program needs.

use std::collections::BTreeSet;

use super::Functions;
use crate::error::Refusal;
use crate::ir::{Function, Global, Module, Operation, Value};
use crate::machine::{Address, Code, Instruction, Offset};
use crate::text::escaped;

/// A program's own functions and globals, followed by those that it takes from the library.
pub struct Linked<'a> {
    pub functions: Functions<'a>,
    pub globals: Vec<&'a Global>,
}

/// The words of a text that could be the names of symbols.
fn words_in(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphanumeric() && !"_.$".contains(c)).map(String::from)
}

/// The symbols that an instruction refers to. In inline assembly any word may be one.
fn names_in_instruction(instruction: &Instruction) -> Vec<String> {
    let name = match instruction {
        Instruction::Assembly(assembly) => return assembly.texts().flat_map(words_in).collect(),
        Instruction::Compute(_, value) => value.symbol().map(|symbol| &*symbol.name),
        Instruction::Load { address: Address { offset: Offset::Low(symbol), .. }, .. }
        | Instruction::Store { address: Address { offset: Offset::Low(symbol), .. }, .. } => {
            Some(&*symbol.name)
        }
        Instruction::Call { callee, .. } => callee.name(),
        _ => None,
    };
    name.into_iter().map(String::from).collect()
}

/// The symbols that a global's initial value refers to.
fn names_in_value(value: &Value) -> Vec<String> {
    let parts = match value {
        Value::Address(name, _) => return vec![name.clone()],
        // The words of a string count too. The program does not need them, but they decide the order
        // of the library's functions, and the code that a text compiles to is released.
        Value::Bytes(bytes) => return words_in(&escaped(bytes)).collect(),
        Value::Aggregate(members) => members,
        Value::Computed(computed) => match &computed.1 {
            Operation::Convert(_, part) | Operation::Offset { base: part, .. } => {
                std::slice::from_ref(part)
            }
            Operation::Binary(_, parts) => parts,
            _ => &[],
        },
        _ => &[],
    };
    parts.iter().flat_map(|part| names_in_value(&part.value)).collect()
}

/// Selects a module's functions, and adds whatever they, its globals or `roots` refer to in the library.
///
/// Selection comes first because it adds calls of its own, such as `__divdi3` for a wide division.
pub fn link<'a>(
    module: &'a Module,
    library: &'a Module,
    roots: &[&str],
    mut select: impl FnMut(&Function) -> Result<Code, Refusal>,
) -> Result<Linked<'a>, Refusal> {
    let mut linked = Linked { functions: Vec::new(), globals: module.globals.iter().collect() };
    // The names still to be looked up, in a group for each instruction or global. The last group is taken first.
    let mut waiting: Vec<Vec<String>> = Vec::new();
    for function in &module.functions {
        let code = select(function)?;
        waiting.extend(code.instructions().map(names_in_instruction));
        linked.functions.push((function, code));
    }
    waiting.extend(module.globals.iter().map(|global| names_in_value(&global.value.value)));
    waiting.push(roots.iter().copied().map(String::from).collect());

    let mut seen: BTreeSet<String> = module.names().map(String::from).collect();
    while let Some(names) = waiting.pop() {
        for name in names.into_iter().filter(|name| seen.insert(name.clone())) {
            if let Some(function) = library.functions.iter().find(|function| function.name == name)
            {
                let code = select(function)?;
                waiting.extend(code.instructions().map(names_in_instruction));
                linked.functions.push((function, code));
            } else if let Some(global) = library.globals.iter().find(|global| global.name == name) {
                waiting.push(names_in_value(&global.value.value));
                linked.globals.push(global);
            }
        }
    }
    Ok(linked)
}
