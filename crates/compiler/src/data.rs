//! Writes the globals as assembly.

use std::fmt::Write;

use crate::error::{Attempt, Unsupported};
use crate::ir::{Arithmetic, Global, Linkage, Operand, Operation, Type, Value};
use crate::text::escaped;

/// The directives and the label that start a symbol. `kind` is `function` or `object`.
pub fn heading(name: &str, linkage: Linkage, kind: &str) -> String {
    let export = match linkage {
        Linkage::Local => String::new(),
        Linkage::Global => format!("\t.globl {name}\n"),
        Linkage::Weak => format!("\t.weak {name}\n"),
    };
    format!("{export}\t.type {name}, @{kind}\n{name}:\n")
}

/// The assembly for a global, in the section that suits it.
pub fn global(global: &Global) -> Attempt<String> {
    if global.is_alias {
        return Ok(format!("\t.set {}, {}\n", global.name, expression(&global.value.value)?));
    }
    let section = match global.value.value {
        _ if global.is_constant => ".section .rodata",
        Value::Zero | Value::Number(0) => ".bss",
        _ => ".data",
    };
    Ok(format!("\t{section}\n{}", definition(global, &global.name, global.linkage)?))
}

/// The label and the bytes of a global, under a name and a linkage that need not be its own.
pub fn definition(global: &Global, name: &str, linkage: Linkage) -> Attempt<String> {
    let mut text = format!("\t.balign {}\n{}", global.alignment, heading(name, linkage, "object"));
    contents(&global.value, &mut text).map_err(|what| what.in_global(name))?;
    Ok(text + &format!("\t.size {name}, {}\n", global.value.kind.size()))
}

/// A number or an address, as an expression for the assembler.
fn expression(value: &Value) -> Attempt<String> {
    match value {
        Value::Number(number) => Ok((*number as i64).to_string()),
        Value::Address(name, 0) => Ok(name.clone()),
        Value::Address(name, offset) => Ok(format!("{name}{offset:+}")),
        Value::Computed(computed) => match &computed.1 {
            Operation::Convert(_, operand) => expression(&operand.value),
            Operation::Offset { base, constant, scaled } if scaled.is_empty() => {
                Ok(format!("({}){constant:+}", expression(&base.value)?))
            }
            Operation::Binary(sign @ (Arithmetic::Add | Arithmetic::Sub), [left, right]) => {
                Ok(format!(
                    "({}){}({})",
                    expression(&left.value)?,
                    if *sign == Arithmetic::Add { '+' } else { '-' },
                    expression(&right.value)?
                ))
            }
            _ => Err(Unsupported::AddressArithmetic),
        },
        _ => Err(Unsupported::Constant),
    }
}

/// Writes the directives for a constant. With their padding, they give exactly the size of its type.
fn contents(Operand { kind, value, .. }: &Operand, text: &mut String) -> Attempt<()> {
    let size = kind.size();
    let mut written = size;
    match (value, kind) {
        (Value::Zero, _) => written = 0,
        (Value::Wide(words), _) => {
            written = kind.bits().div_ceil(8);
            let bytes: Vec<u8> =
                words.iter().flat_map(|word| word.to_le_bytes()).take(written as usize).collect();
            _ = writeln!(text, "\t.ascii \"{}\"", escaped(&bytes));
        }
        (Value::Bytes(bytes), _) => _ = writeln!(text, "\t.ascii \"{}\"", escaped(bytes)),
        (Value::Aggregate(members), _) => {
            written = 0;
            for (member, index) in members.iter().zip(0..) {
                let offset = kind.member(index).0;
                zeros(offset - written, text);
                contents(member, text)?;
                written = offset + member.kind.size();
            }
        }
        (Value::Number(number), Type::Integer(bits)) if ![8, 16, 32, 64].contains(bits) => {
            let bytes = (number & u128::MAX >> (128 - bits.min(&128))).to_le_bytes();
            written = size.min(16);
            _ = writeln!(text, "\t.ascii \"{}\"", escaped(&bytes[..written as usize]));
        }
        _ => {
            _ = writeln!(
                text,
                "\t{} {}",
                [".byte", ".half", ".word", ".dword"][size.clamp(1, 8).ilog2() as usize],
                expression(value)?
            );
        }
    }
    zeros(size - written, text);
    Ok(())
}

fn zeros(count: u32, text: &mut String) {
    if count > 0 {
        _ = writeln!(text, "\t.zero {count}");
    }
}
