//! Writes an allocated function into the listing, with its prologue, epilogues and labels.
//!
//! From its lowest address up, a frame holds the arguments of calls, the function's variables, the spill slots,
//! the saved registers, and the argument registers that `...` may use.

use std::fmt::Display;

use upset_riscv::file::Addition;
use upset_riscv::instruction::Operation::{Add, Addi, Lw, Sw};

use crate::allocation::{Allocated, Home, Step};
use crate::data::heading;
use crate::ir::{Function, Node, Origin};
use crate::listing::{Listing, Location};
use crate::machine::{
    A0, ARGUMENT_REGISTERS, Address, Code, Computation, FRAME_POINTER, Instruction, Keep, Offset,
    RA, Register, Symbol, fits, is_preserved, physical,
};
use crate::text::listed;

/// The longest chain of blocks that only jump on which is followed to its end. The limit stops at a circle of them.
const MAX_JUMP_CHAIN: usize = 8;

struct Writer<'a> {
    listing: &'a mut Listing,
    name: &'a str,
    code: &'a Code,
    allocated: &'a Allocated<'a>,
    /// The registers that the prologue saves and each epilogue restores.
    saved: Vec<usize>,
    /// How many argument registers the prologue stores at the top of the frame, for `...`.
    variadic_words: usize,
    frame_bytes: i32,
    /// The line of the C text that the last `.loc` named.
    line: u32,
}

/// The registers that a function changes and must give back: `ra` if it calls, and any of `s0` to `s11`.
fn registers_to_save(allocated: &Allocated) -> Vec<usize> {
    let code = allocated.code;
    let calls = code.instructions().any(|instruction| instruction.callee().is_some());
    let is_changed = |number: usize| {
        allocated.used.contains(physical(number))
            || number == RA && calls
            || number == FRAME_POINTER && code.moves_stack
    };
    (0..32)
        .filter(|number| is_changed(*number) && (*number == RA || is_preserved(*number)))
        .collect()
}

/// Writes a function, and gives the size of its frame.
pub fn function(function: &Function, allocated: &Allocated, listing: &mut Listing) -> u32 {
    let (name, code) = (&function.name, allocated.code);
    let saved = if function.is_naked { Vec::new() } else { registers_to_save(allocated) };
    let variadic_words = code.first_variadic.map_or(0, |first| ARGUMENT_REGISTERS - first);
    let frame_bytes = (code.local_bytes.next_multiple_of(4) as usize
        + 4 * (allocated.slots + saved.len() + variadic_words))
        .next_multiple_of(16) as i32;
    listing.describe(function.origin, Vec::new());
    listing.add(&format!("\t.text\n\t.align 2\n{}", heading(name, function.linkage, "function")));
    listing.framed.extend(
        code.framed
            .iter()
            .map(|(variable, offset)| (*variable, Location::FromFrameTop(offset - frame_bytes))),
    );
    let mut writer =
        Writer { listing, name, code, allocated, saved, variadic_words, frame_bytes, line: 0 };
    writer.locate(function.origin, &[]);
    writer.prologue();
    writer.blocks();
    writer.put(format_args!(".size {name}, .-{name}"));
    frame_bytes as u32
}

impl Writer<'_> {
    /// Adds an instruction or a directive to the listing, indented.
    fn put(&mut self, item: impl Display) {
        item.to_string().lines().for_each(|line| self.listing.add(&format!("\t{}", line.trim())));
    }

    /// Records where in the C text the next lines come from, and where its variables are.
    fn locate(&mut self, origin: Origin, homes: &[(Node, Home)]) {
        let location = |home: Home| match home {
            Home::Register(number) => Location::Register(number as u16),
            Home::Slot(slot) => Location::FromFrameTop(self.slot_offset(slot) - self.frame_bytes),
        };
        let variables = homes.iter().map(|(variable, home)| (*variable, location(*home))).collect();
        self.listing.describe(origin, variables);
        if origin.line != 0 && std::mem::replace(&mut self.line, origin.line) != origin.line {
            let (index, line) = self.listing.files.locate(origin.line);
            self.put(format_args!(".loc {} {line}", index + 1));
        }
    }

    /// The offset of a spill slot from the frame's base.
    fn slot_offset(&self, slot: usize) -> i32 {
        (self.code.local_bytes.next_multiple_of(4) as usize + 4 * slot) as i32
    }

    /// The label that a jump to a block names.
    fn label(&self, block: usize) -> String {
        format!(".L{}.{}", self.name, self.destination(block))
    }

    /// Where a jump to a block ends up, past any blocks that only jump on.
    fn destination(&self, block: usize) -> usize {
        let onward = |block: &usize| match &self.allocated.blocks[*block][..] {
            [Step::Run { instruction: Instruction::Jump(_), .. }] => {
                Some(self.code.blocks[*block].successors[0])
            }
            _ => None,
        };
        std::iter::successors(Some(block), onward)
            .take(MAX_JUMP_CHAIN)
            .find(|last| onward(last).is_none())
            .unwrap_or(block)
    }

    fn compute(&mut self, to: Register, value: Computation) {
        self.put(Instruction::Compute(to, value));
    }

    /// Sets one register to another plus a number of any size.
    fn add(&mut self, to: Register, from: Register, amount: i32) {
        match amount {
            0 if to == from => {}
            _ if fits(amount) => self.compute(to, Computation::Immediate(Addi, from, amount)),
            _ => {
                self.compute(Register::SCRATCH, Computation::Constant(amount));
                self.compute(to, Computation::Binary(Add, [from, Register::SCRATCH]));
            }
        }
    }

    /// Adds to `sp`, and in hardened code to its copy too.
    fn move_stack(&mut self, amount: i32) {
        self.add(Register::SP, Register::SP, amount);
        if self.code.is_hardened {
            self.listing.mark(Some(Addition::Copy));
            self.add(Register::SP_COPY, Register::SP_COPY, amount);
            self.listing.mark(None);
        }
    }

    /// The address at any offset from a register. One that is too far for a load or a store is first put in the scratch register.
    fn reach(&mut self, base: Register, offset: i32) -> Address {
        if fits(offset) {
            return Address::new(base, offset);
        }
        self.add(Register::SCRATCH, base, offset);
        Address::new(Register::SCRATCH, 0)
    }

    fn load_word(&mut self, to: Register, address: Address) {
        self.put(Instruction::Load { operation: Lw, to, address, keep: Keep::Always });
    }

    fn save(&mut self, number: usize, base: Register, offset: i32) {
        let address = self.reach(base, offset);
        self.put(Instruction::Store { operation: Sw, value: Register::Physical(number), address });
    }

    fn restore(&mut self, number: usize, base: Register, offset: i32) {
        let address = self.reach(base, offset);
        self.load_word(Register::Physical(number), address);
    }

    /// Each saved register, with the offset of its word from the frame's base.
    fn saved_offsets(&self) -> Vec<(usize, i32)> {
        let top = self.frame_bytes - 4 * self.variadic_words as i32;
        self.saved.iter().zip(1..).map(|(number, place)| (*number, top - 4 * place)).collect()
    }

    fn prologue(&mut self) {
        self.move_stack(-self.frame_bytes);
        for (number, offset) in self.saved_offsets() {
            self.save(number, Register::SP, offset);
        }
        // These end where the caller's arguments on the stack start, so `va_arg` reads one array.
        for from_top in (1..=self.variadic_words).rev() {
            let offset = self.frame_bytes - 4 * from_top as i32;
            self.save(A0 + ARGUMENT_REGISTERS - from_top, Register::SP, offset);
        }
        if self.code.moves_stack {
            self.put(Instruction::Move { to: Register::FRAME_POINTER, from: Register::SP });
        }
    }

    fn epilogue(&mut self) {
        self.add(Register::SP, self.code.frame_base(), 0);
        for (number, offset) in self.saved_offsets() {
            self.restore(number, Register::SP, offset);
        }
        self.move_stack(self.frame_bytes);
    }

    /// Writes every block but those that only jump on. Jumps to those go straight to their destination.
    fn blocks(&mut self) {
        let (code, allocated) = (self.code, self.allocated);
        let written: Vec<usize> = (0..code.blocks.len())
            .filter(|block| *block == 0 || self.destination(*block) == *block)
            .collect();
        // The labels whose addresses the C text takes, each with the block that it stands before.
        let address_labels: Vec<(&String, usize)> = (code.blocks.iter().zip(0..))
            .filter_map(|(block, index)| Some((block.label.as_ref()?, self.destination(index))))
            .collect();
        for (place, &block) in written.iter().enumerate() {
            for (label, _) in address_labels.iter().filter(|(_, before)| *before == block) {
                self.listing.add(&format!("{label}:"));
            }
            if block > 0 {
                self.listing.add(&format!("{}:", self.label(block)));
            }
            for step in &allocated.blocks[block] {
                self.listing.forget_variables();
                match step {
                    Step::Move { from, to } => self.transfer(*from, *to),
                    Step::Run { statement, instruction, variables } => {
                        self.locate(statement.origin, variables);
                        self.listing.mark(statement.addition);
                        self.instruction(instruction, block, written.get(place + 1).copied());
                    }
                }
            }
        }
    }

    /// Writes one of the allocator's moves.
    fn transfer(&mut self, from: Home, to: Home) {
        let base = self.code.frame_base();
        match (from, to) {
            (Home::Register(from), Home::Register(to)) => {
                let [from, to] = [from, to].map(Register::Physical);
                self.put(Instruction::Move { to, from });
            }
            (Home::Register(from), Home::Slot(to)) => self.save(from, base, self.slot_offset(to)),
            (Home::Slot(from), Home::Register(to)) => {
                self.restore(to, base, self.slot_offset(from));
            }
            (Home::Slot(_), Home::Slot(_)) => {
                unreachable!("regalloc2 moves nothing from slot to slot")
            }
        }
    }

    /// Writes an instruction of `block`. `next` is the block that is written after it, which needs no jump.
    fn instruction(&mut self, instruction: &Instruction, block: usize, next: Option<usize>) {
        let successors = &self.code.blocks[block].successors;
        match instruction {
            Instruction::Entry(_) | Instruction::Note(..) => {}
            Instruction::AboveFrame(to, offset) => {
                self.add(*to, self.code.frame_base(), self.frame_bytes + offset);
            }
            Instruction::Jump(_) => self.jump(successors[0], next),
            Instruction::Branch(condition) if Some(self.destination(successors[0])) == next => {
                let opposite = condition.clone().negated();
                self.put(Instruction::BranchToLabel(opposite, self.label(successors[1])));
            }
            Instruction::Branch(condition) => {
                self.put(Instruction::BranchToLabel(condition.clone(), self.label(successors[0])));
                self.jump(successors[1], next);
            }
            Instruction::JumpByTable { offset, entries } => {
                let targets = listed(entries.iter().map(|entry| self.label(successors[*entry])));
                let table = Symbol::new(&format!(".L{}.table{block}", self.name), 0);
                self.jump_by_table(&table, *offset);
                self.put(format_args!(
                    ".section .rodata\n.align 2\n{table}: .word {targets}\n.text"
                ));
            }
            Instruction::Return(_) => {
                self.epilogue();
                self.put(instruction);
            }
            Instruction::Compute(..)
            | Instruction::Move { .. }
            | Instruction::Load { .. }
            | Instruction::Store { .. }
            | Instruction::Call { .. }
            | Instruction::Assembly(_)
            | Instruction::Trap
            | Instruction::BranchToLabel(..)
            | Instruction::JumpToLabel(_)
            | Instruction::CheckSignature(_)
            | Instruction::Vote(_)
            | Instruction::JumpToAddress(_)
            | Instruction::Unreachable => self.put(instruction),
        }
    }

    fn jump(&mut self, to: usize, next: Option<usize>) {
        if Some(self.destination(to)) != next {
            self.put(Instruction::JumpToLabel(self.label(to)));
        }
    }

    fn jump_by_table(&mut self, table: &Symbol, offset: Register) {
        let scratch = Register::SCRATCH;
        self.compute(scratch, Computation::Upper(table.clone()));
        self.compute(scratch, Computation::Binary(Add, [scratch, offset]));
        self.load_word(scratch, Address { base: scratch, offset: Offset::Low(table.clone()) });
        self.put(Instruction::JumpToAddress(scratch));
    }
}
