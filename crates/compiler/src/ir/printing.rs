//! The printed form of parsed IR. It is close to LLVM's, and shows what the parser has worked out or left out:
//! pointers are `i32`, names are the assembly's, and `getelementptr` is a sum.

use std::fmt::{Display, Formatter, Result};

use super::syntax::{Callee, Extension, Function, Global, Module, Operand, Operation, Value};
use super::types::Type;
use crate::text::{escaped, listed};

impl Display for Type {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Void => f.write_str("void"),
            Self::Integer(bits) => write!(f, "i{bits}"),
            Self::Array(count, element) => write!(f, "[{count} x {element}]"),
            Self::Structure { fields, is_packed: false } => write!(f, "{{{}}}", listed(&**fields)),
            Self::Structure { fields, is_packed: true } => write!(f, "<{{{}}}>", listed(&**fields)),
            Self::Float { size } => write!(f, "f{}", 8 * size),
        }
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Local(name) => f.write_str(name),
            Self::Number(number) => write!(f, "{}", *number as i128),
            Self::Wide(words) => write!(f, "words({})", listed(words)),
            Self::Address(name, 0) => write!(f, "@{name}"),
            Self::Address(name, offset) => write!(f, "@{name}{offset:+}"),
            Self::Zero => f.write_str("zero"),
            Self::Bytes(bytes) => write!(f, "\"{}\"", escaped(bytes)),
            Self::Aggregate(members) => write!(f, "{{{}}}", listed(members)),
            Self::Computed(computed) => write!(f, "({})", computed.1),
        }
    }
}

/// LLVM's word for an extension that the calling convention asks for, after a space.
fn attribute(extension: Option<Extension>) -> &'static str {
    match extension {
        Some(Extension::Zero) => " zeroext",
        Some(Extension::Sign) => " signext",
        None => "",
    }
}

impl Display for Operand {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}{} {}", self.kind, attribute(self.extension), self.value)
    }
}

impl Display for Operation {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Binary(arithmetic, operands) => write!(f, "{arithmetic} {}", listed(operands)),
            Self::Compare(predicate, operands) => {
                write!(f, "icmp {predicate} {}", listed(operands))
            }
            Self::Float(operation, operands) => write!(f, "{operation} {}", listed(operands)),
            Self::CompareFloats(predicate, operands) => {
                write!(f, "fcmp {predicate} {}", listed(operands))
            }
            Self::Convert(extension, operand) => {
                write!(f, "convert{} {operand}", attribute(Some(*extension)))
            }
            Self::Select(operands) => write!(f, "select {}", listed(operands)),
            Self::Phi(sources) => {
                let sources = sources.iter().map(|(value, label)| format!("[{value}, {label}]"));
                write!(f, "phi {}", listed(sources))
            }
            Self::Allocate { element, count, alignment } => {
                write!(f, "alloca {element}, {count}, align {alignment}")
            }
            Self::Load { address, alignment, is_volatile } => {
                let volatile = if *is_volatile { " volatile" } else { "" };
                write!(f, "load{volatile} {address}, align {alignment}")
            }
            Self::Store { value, address, alignment } => {
                write!(f, "store {value}, {address}, align {alignment}")
            }
            Self::Offset { base, constant, scaled } => {
                write!(f, "offset {base} + {constant}")?;
                scaled.iter().try_for_each(|(index, size)| write!(f, " + {size} * {index}"))
            }
            Self::Extract(whole, indices) => write!(f, "extractvalue {whole}, {}", listed(indices)),
            Self::Insert(operands, indices) => {
                write!(f, "insertvalue {}, {}", listed(operands), listed(indices))
            }
            Self::Call { callee, arguments, named, extension, .. } => {
                write!(f, "call{} ", attribute(*extension))?;
                match callee {
                    Callee::Function(function) => function.fmt(f)?,
                    Callee::Assembly { template, constraints } => {
                        write!(f, "asm {template:?}, {constraints:?}")?;
                    }
                }
                match arguments.split_at(arguments.len().min(*named)) {
                    (named, []) => write!(f, "({})", listed(named)),
                    (named, rest) => write!(f, "({} ... {})", listed(named), listed(rest)),
                }
            }
            Self::Describe { variable, value: Some(value), is_address } => {
                write!(f, "describe !{variable} {} {value}", if *is_address { "at" } else { "as" })
            }
            Self::Describe { variable, value: None, .. } => {
                write!(f, "describe !{variable} nowhere")
            }
            Self::Jump(label) => write!(f, "br {label}"),
            Self::JumpTo(address, labels) => {
                write!(f, "indirectbr {address}, [{}]", listed(labels))
            }
            Self::Branch(test, labels) => write!(f, "br {test}, {}", listed(labels)),
            Self::Switch(value, otherwise, cases) => {
                let cases = cases.iter().map(|(case, label)| format!("{}: {label}", *case as i128));
                write!(f, "switch {value}, {otherwise} [{}]", listed(cases))
            }
            Self::Return(Some(value)) => write!(f, "ret {value}"),
            Self::Return(None) => f.write_str("ret"),
            Self::Unreachable => f.write_str("unreachable"),
        }
    }
}

impl Display for Global {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self { name, linkage, value, alignment, .. } = self;
        let kind = match (self.is_alias, self.is_constant) {
            (true, _) => "alias",
            (_, true) => "constant",
            _ => "variable",
        };
        writeln!(f, "{linkage} {kind} @{name} = {value}, align {alignment}")
    }
}

impl Display for Function {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self { name, linkage, parameters, .. } = self;
        let parameters = parameters.iter().map(ToString::to_string);
        let parameters = listed(parameters.chain(self.is_variadic.then(|| "...".into())));
        let optnone = if self.is_optimised { "" } else { " optnone" };
        let naked = if self.is_naked { " naked" } else { "" };
        let returned = attribute(self.returned);
        writeln!(f, "{linkage} function{returned} @{name}({parameters}){optnone}{naked}")?;
        for block in &self.blocks {
            writeln!(f, "  {}:", block.label)?;
            for instruction in &block.instructions {
                f.write_str("    ")?;
                if !instruction.name.is_empty() {
                    write!(f, "{}: {} = ", instruction.name, instruction.kind)?;
                }
                match instruction.origin.line {
                    0 => writeln!(f, "{}", instruction.operation)?,
                    line => writeln!(f, "{}  # line {line}", instruction.operation)?,
                }
            }
        }
        Ok(())
    }
}

impl Display for Module {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.assembly.lines().try_for_each(|line| writeln!(f, "asm {line:?}"))?;
        self.unhardened.iter().try_for_each(|name| writeln!(f, "unhardened @{name}"))?;
        self.globals.iter().try_for_each(|global| global.fmt(f))?;
        self.functions.iter().try_for_each(|function| function.fmt(f))
    }
}
