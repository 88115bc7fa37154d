//! Writes a function out, with its frame.

use upset_riscv::file::Addition;

use crate::allocation::{Allocated, Home, Step};
use crate::data::heading;
use crate::ir::{Function, Node, Origin};
use crate::listing::{Listing, Location};
use crate::machine::{
    A0, ARGUMENT_REGISTERS, Code, FRAME_POINTER, REGISTER_NAMES, Role, fits, is_preserved, opposite,
};

const RA: usize = 1;
/// With no threads `tp` is free, so it reaches what an instruction's own offset cannot.
const SCRATCH: &str = "tp";

struct Writer<'a> {
    listing: &'a mut Listing,
    name: &'a str,
    code: &'a Code,
    allocated: &'a Allocated<'a>,
    /// The registers that the frame keeps, below any arguments of `...`.
    saved: Vec<usize>,
    frame_bytes: i32,
    line: u32,
}

pub fn function(function: &Function, code: &Code, allocated: &Allocated, listing: &mut Listing) {
    let mut is_used = [false; 32];
    is_used[FRAME_POINTER] = code.moves_stack;
    for step in allocated.blocks.iter().flatten() {
        match step {
            Step::Run(one, registers, _) => {
                registers
                    .iter()
                    .copied()
                    .chain(one.clobbers.into_iter().map(|register| register.hw_enc()))
                    .for_each(|number| is_used[number] = true);
                is_used[RA] |= one.role == Role::Call;
            }
            Step::Move { to: Home::Register(number), .. } => is_used[*number] = true,
            Step::Move { .. } => {}
        }
    }
    let saved: Vec<usize> = (0..32)
        .filter(|number| {
            is_used[*number] && (*number == RA || is_preserved(*number)) && !function.is_naked
        })
        .collect();
    let variadic = code.first_variadic.unwrap_or(ARGUMENT_REGISTERS)..ARGUMENT_REGISTERS;
    let frame_bytes = (code.local_bytes.next_multiple_of(4) as usize
        + 4 * (allocated.slots + saved.len() + variadic.len()))
    .next_multiple_of(16) as i32;
    let name = &function.name;
    listing.describe(function.origin, Vec::new());
    listing.add(&format!("\t.text\n\t.align 2\n{}", heading(name, function.linkage, "function")));
    listing.framed.extend(
        code.framed
            .iter()
            .map(|(variable, offset)| (*variable, Location::FromFrameTop(offset - frame_bytes))),
    );
    let mut writer = Writer { listing, name, code, allocated, saved, frame_bytes, line: 0 };
    writer.locate(function.origin, &[]);
    writer.move_stack(-frame_bytes);
    writer.transfer_saved("sw");
    for index in variadic {
        writer.access(
            "sw",
            A0 + index,
            "sp",
            frame_bytes - 4 * (ARGUMENT_REGISTERS - index) as i32,
        );
    }
    if code.moves_stack {
        writer.put("mv s0, sp");
    }
    let shown: Vec<usize> = (0..code.blocks.len())
        .filter(|block| *block == 0 || writer.destination(*block) == *block)
        .collect();
    let taken: Vec<_> = code
        .blocks
        .iter()
        .zip(0..)
        .filter_map(|(block, index)| Some((block.label.as_ref()?, writer.destination(index))))
        .collect();
    for (place, &block) in shown.iter().enumerate() {
        taken
            .iter()
            .filter(|(_, home)| *home == block)
            .for_each(|(label, _)| writer.listing.add(&format!("{label}:")));
        if block > 0 {
            writer.listing.add(&format!("{}:", writer.label(block)));
        }
        allocated.blocks[block]
            .iter()
            .for_each(|step| writer.step(step, block, shown.get(place + 1).copied()));
    }
    writer.put(&format!(".size {name}, .-{name}"));
}

impl Writer<'_> {
    fn put(&mut self, text: &str) {
        text.lines().for_each(|line| self.listing.add(&format!("\t{}", line.trim())));
    }

    fn locate(&mut self, origin: Origin, homes: &[(Node, Home)]) {
        let location = |home: Home| match home {
            Home::Register(number) => Location::Register(number as u16),
            Home::Slot(slot) => Location::FromFrameTop(self.offset_of(slot) - self.frame_bytes),
        };
        let variables = homes.iter().map(|(variable, home)| (*variable, location(*home))).collect();
        self.listing.describe(origin, variables);
        if origin.line != 0 && std::mem::replace(&mut self.line, origin.line) != origin.line {
            self.put(&format!(".loc 1 {}", origin.line));
        }
    }

    fn offset_of(&self, slot: usize) -> i32 {
        (self.code.local_bytes.next_multiple_of(4) as usize + 4 * slot) as i32
    }

    fn label(&self, block: usize) -> String {
        format!(".L{}.{}", self.name, self.destination(block))
    }

    /// Where a jump to a block leads, past those that only jump on.
    fn destination(&self, block: usize) -> usize {
        let onward = |block: &usize| {
            matches!(&self.allocated.blocks[*block][..], [Step::Run(one, ..)] if matches!(one.role, Role::Jump(_))).then(|| self.code.blocks[*block].successors[0])
        };
        // Blocks that jump round in a circle stay as they are.
        std::iter::successors(Some(block), onward)
            .take(8)
            .find(|last| onward(last).is_none())
            .unwrap_or(block)
    }

    fn base(&self) -> &'static str {
        if self.code.moves_stack { "s0" } else { "sp" }
    }

    fn add(&mut self, to: &str, from: &str, amount: i32) {
        match amount {
            0 if to == from => {}
            _ if fits(amount) => self.put(&format!("addi {to}, {from}, {amount}")),
            _ => self.put(&format!("li {SCRATCH}, {amount}\nadd {to}, {from}, {SCRATCH}")),
        }
    }

    /// In hardened code `gp` is a copy of `sp`.
    fn move_stack(&mut self, amount: i32) {
        self.add("sp", "sp", amount);
        if self.code.is_hardened {
            self.listing.mark(Some(Addition::Copy));
            self.add("gp", "gp", amount);
            self.listing.mark(None);
        }
    }

    fn access(&mut self, mnemonic: &str, register: usize, base: &str, offset: i32) {
        if !fits(offset) {
            self.add(SCRATCH, base, offset);
        }
        let (base, offset) = if fits(offset) { (base, offset) } else { (SCRATCH, 0) };
        self.put(&format!("{mnemonic} {}, {offset}({base})", REGISTER_NAMES[register]));
    }

    fn transfer_saved(&mut self, mnemonic: &str) {
        let top = self.frame_bytes
            - 4 * self.code.first_variadic.map_or(0, |first| ARGUMENT_REGISTERS - first) as i32;
        for (register, place) in self.saved.clone().into_iter().zip(1..) {
            self.access(mnemonic, register, "sp", top - 4 * place);
        }
    }

    fn jump(&mut self, to: usize, next: Option<usize>) {
        if Some(self.destination(to)) != next {
            self.put(&format!("j {}", self.label(to)));
        }
    }

    fn step(&mut self, step: &Step, block: usize, next: Option<usize>) {
        self.listing.forget_variables();
        let (one, registers, homes) = match *step {
            Step::Move { from: Home::Register(from), to: Home::Register(to) } => {
                return self.put(&format!("mv {}, {}", REGISTER_NAMES[to], REGISTER_NAMES[from]));
            }
            Step::Move { from: Home::Register(from), to: Home::Slot(to) } => {
                return self.access("sw", from, self.base(), self.offset_of(to));
            }
            Step::Move { from: Home::Slot(from), to: Home::Register(to) } => {
                return self.access("lw", to, self.base(), self.offset_of(from));
            }
            Step::Move { .. } => unreachable!("regalloc2 moves nothing from slot to slot"),
            Step::Run(one, ref registers, ref homes) => (one, registers, homes),
        };
        let text = one.text_with(|operand| REGISTER_NAMES[registers[operand]].into());
        let successors = &self.code.blocks[block].successors;
        self.locate(one.origin, homes);
        self.listing.mark(one.addition);
        match &one.role {
            Role::AboveFrame(offset) => {
                self.add(REGISTER_NAMES[registers[0]], self.base(), self.frame_bytes + offset);
            }
            Role::Jump(_) => self.jump(successors[0], next),
            Role::Branch if Some(self.destination(successors[0])) == next => {
                self.put(&format!("{}, {}", opposite(&text), self.label(successors[1])));
            }
            Role::Branch => {
                self.put(&format!("{text}, {}", self.label(successors[0])));
                self.jump(successors[1], next);
            }
            Role::Table(places) if !places.is_empty() => {
                let table = format!(".L{}.table{block}", self.name);
                let targets: Vec<String> =
                    places.iter().map(|place| self.label(successors[*place])).collect();
                self.put(&format!(
                    "{}\n.section .rodata\n.align 2\n{table}: .word {}\n.text",
                    text.replace("TABLE", &table),
                    targets.join(", ")
                ));
            }
            Role::Return => {
                self.add("sp", self.base(), 0);
                self.transfer_saved("lw");
                self.move_stack(self.frame_bytes);
                self.put("ret");
            }
            _ => self.put(&text),
        }
    }
}
