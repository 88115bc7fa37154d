//! A linked program, and the symbols that its parts refer to.

use super::Functions;
use super::library::is_in_later_member;
use crate::ir::{Global, Operation, Value};
use crate::machine::{Address, Instruction, Offset};

/// A program's own functions and globals, followed by those that it takes from the library.
pub struct Linked<'a> {
    pub functions: Functions<'a>,
    pub globals: Vec<&'a Global>,
}

pub fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || "_.$".contains(c)
}

/// The words of some assembly that could be the names of symbols. The library's later members are left out, since `div` is an instruction too.
fn words_in(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c| !is_in_name(c));
    words.filter(|word| !is_in_later_member(word)).map(String::from)
}

/// The symbols that an instruction refers to. In inline assembly any word may be one.
pub fn names_in_instruction(instruction: &Instruction) -> Vec<String> {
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
pub fn names_in_value(value: &Value) -> Vec<String> {
    let parts = match value {
        Value::Address(name, _) => return vec![name.clone()],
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
