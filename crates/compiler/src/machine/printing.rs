//! The printed form of machine code.
//!
//! An instruction on physical registers prints as the assembly that is emitted for it, on one line or several.
//! The exceptions are those that depend on the frame or on the labels of blocks, which `emit` first turns into others.

use std::fmt::{Display, Formatter, Result};

use upset_riscv::disassembly::REGISTER_NAMES;
use upset_riscv::file::Addition;

use super::code::Code;
use super::instruction::{
    Address, Callee, Computation, Condition, InlineAssembly, Instruction, Offset, Piece, Symbol,
};
use super::registers::{Binding, Register};
use crate::text::listed;

impl Display for Register {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Self::Virtual(register) => write!(f, "{register}"),
            Self::Physical(number) => f.write_str(REGISTER_NAMES[*number]),
        }
    }
}

impl Display for Symbol {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self { name, offset } = self;
        if *offset == 0 { f.write_str(name) } else { write!(f, "{name}{offset:+}") }
    }
}

/// A branch without its target, such as `blt a0, a1`.
impl Display for Condition {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let Self(branch, [left, right]) = self;
        write!(f, "{} {left}, {right}", branch.mnemonic())
    }
}

impl Display for Address {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match &self.offset {
            Offset::Number(offset) => write!(f, "{offset}({})", self.base),
            Offset::Low(symbol) => write!(f, "%lo({symbol})({})", self.base),
        }
    }
}

impl Display for InlineAssembly {
    fn fmt(&self, f: &mut Formatter) -> Result {
        self.pieces.iter().try_for_each(|piece| match piece {
            Piece::Text(text) => f.write_str(text),
            Piece::Register(index) => self.bindings[*index].register.fmt(f),
        })
    }
}

fn write_computation(f: &mut Formatter, to: Register, value: &Computation) -> Result {
    match value {
        Computation::Binary(operation, [left, right]) => {
            write!(f, "{} {to}, {left}, {right}", operation.mnemonic())
        }
        Computation::Immediate(operation, source, number) => {
            write!(f, "{} {to}, {source}, {number}", operation.mnemonic())
        }
        Computation::Constant(number) => write!(f, "li {to}, {number}"),
        Computation::Upper(symbol) => write!(f, "lui {to}, %hi({symbol})"),
        Computation::Address(symbol) => {
            write!(f, "lui {to}, %hi({symbol})\naddi {to}, {to}, %lo({symbol})")
        }
        Computation::LoadAddress(symbol) => write!(f, "la {to}, {symbol}"),
        Computation::FarInFrame { base, offset } => {
            write!(f, "li {to}, {offset}\nadd {to}, {to}, {base}")
        }
        Computation::Select { chosen, condition, otherwise } => {
            // Allocation gives these two the same register, so the first move is never emitted.
            if to != *chosen {
                writeln!(f, "mv {to}, {chosen}")?;
            }
            write!(f, "{condition}, .+8\nmv {to}, {otherwise}")
        }
    }
}

impl Display for Instruction {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let scratch = Register::SCRATCH;
        match self {
            Self::Compute(to, value) => write_computation(f, *to, value),
            Self::Move { to, from } => write!(f, "mv {to}, {from}"),
            Self::Load { operation, to: register, address, .. }
            | Self::Store { operation, value: register, address } => {
                write!(f, "{} {register}, {address}", operation.mnemonic())
            }
            // All code is within the reach of `jal`, and a disassembly can name its target.
            Self::Call { callee: Callee::Named(name), .. } => write!(f, "jal ra, {name}"),
            Self::Call { callee: Callee::Pointer(pointer), .. } => write!(f, "jalr {pointer}"),
            Self::Assembly(assembly) => assembly.fmt(f),
            Self::Trap | Self::Unreachable => f.write_str("unimp"),
            Self::BranchToLabel(condition, label) => write!(f, "{condition}, {label}"),
            Self::JumpToLabel(label) => write!(f, "j {label}"),
            Self::JumpToAddress(address) => write!(f, "jr {address}"),
            Self::Return(_) => f.write_str("ret"),
            Self::CheckSignature(expected) => write!(
                f,
                "addi {scratch}, {}, {}\nbnez {scratch}, __mismatch",
                Register::SIGNATURE,
                -expected
            ),
            // The numbered labels are ones that a user's inline assembly is unlikely to have.
            Self::Vote([a, b, c]) => write!(
                f,
                "beq {a}, {b}, 8712f\nbeq {a}, {c}, 8711f\nbne {b}, {c}, __mismatch\n\
                 8711: mv {a}, {c}\nmv {b}, {c}\njal {scratch}, __outvoted\n8712:"
            ),

            // The rest are not assembly, and are printed only to show a stage.
            Self::AboveFrame(to, offset) => write!(f, "above_frame {to}, {offset}"),
            Self::Entry(_) => f.write_str("entry"),
            Self::Note(variable, Some(register)) => write!(f, "note !{variable} in {register}"),
            Self::Note(variable, None) => write!(f, "note !{variable} nowhere"),
            Self::Jump(values) if values.is_empty() => f.write_str("jump"),
            Self::Jump(values) => write!(f, "jump ({})", listed(values)),
            Self::Branch(condition) => condition.fmt(f),
            Self::JumpByTable { offset, entries } => {
                write!(f, "jump_by_table {offset}, [{}]", listed(entries))
            }
        }
    }
}

/// Which virtual registers an instruction passes or receives in fixed ones: `a0 = v1` passes `v1`, and `v2 = a0` receives `v2`.
fn fixed_bindings(instruction: &Instruction) -> Vec<String> {
    let (bindings, copies): (&[Binding], &[Binding]) = match instruction {
        Instruction::Call { bindings, copies, .. } => (bindings, copies),
        Instruction::Entry(bindings)
        | Instruction::Return(bindings)
        | Instruction::Assembly(InlineAssembly { bindings, .. }) => (bindings, &[]),
        _ => (&[], &[]),
    };
    let describe = |Binding { register, usage }: &Binding| {
        let (own, fixed) = (register.as_virtual()?, Register::Physical(usage.fixed_register()?));
        Some(if usage.is_write() { format!("{own} = {fixed}") } else { format!("{fixed} = {own}") })
    };
    bindings.iter().chain(copies).filter_map(describe).collect()
}

/// Prints an instruction as part of a stage: indented, with its fixed registers, the blocks it goes to, and why hardening added it.
pub fn write_statement(
    f: &mut Formatter,
    instruction: &Instruction,
    addition: Option<Addition>,
    successors: &[usize],
) -> Result {
    let mut text = instruction.to_string();
    let bindings = fixed_bindings(instruction);
    if !bindings.is_empty() {
        text += &format!(" {{{}}}", listed(bindings));
    }
    if instruction.has_successors() {
        text += &format!(" -> {}", listed(successors.iter().map(|next| format!("block{next}"))));
    }
    let remark = addition.map_or(String::new(), |addition| format!("  # {}", addition.key()));
    text.lines().try_for_each(|line| writeln!(f, "    {}{remark}", line.trim()))
}

impl Display for Code {
    fn fmt(&self, f: &mut Formatter) -> Result {
        for (index, block) in self.blocks.iter().enumerate() {
            match &block.parameters[..] {
                [] => writeln!(f, "  block{index}:")?,
                parameters => writeln!(f, "  block{index}({}):", listed(parameters))?,
            }
            for statement in &block.statements {
                write_statement(f, &statement.instruction, statement.addition, &block.successors)?;
            }
        }
        Ok(())
    }
}
