//! Instructions and labels, turned into words.

use crate::processor::machine::instruction::{Instruction, Operation};

pub type Label = usize;
pub type Register = u8;

pub const ZERO: Register = 0;
pub const T0: Register = 5;
pub const T1: Register = 6;
pub const T2: Register = 7;

struct Item {
    instruction: Instruction,
    target: Option<Label>,
    /// A branch that cannot reach its target becomes the opposite branch over a jump.
    is_far: bool,
}

pub struct Assembler {
    items: Vec<Item>,
    /// The item that each label stands before.
    labels: Vec<usize>,
}

pub fn fits(value: i32) -> bool {
    (-2048..2048).contains(&value)
}

pub fn opposite(branch: Operation) -> Operation {
    match branch {
        Operation::Beq => Operation::Bne,
        Operation::Bne => Operation::Beq,
        Operation::Blt => Operation::Bge,
        Operation::Bge => Operation::Blt,
        Operation::Bltu => Operation::Bgeu,
        _ => Operation::Bltu,
    }
}

impl Assembler {
    /// The first `labels` labels exist already.
    pub fn new(labels: usize) -> Self {
        Self { items: Vec::new(), labels: vec![0; labels] }
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(0);
        self.labels.len() - 1
    }

    pub fn place(&mut self, label: Label) {
        self.labels[label] = self.items.len();
    }

    /// Whether any instruction so far leads to a label.
    pub fn is_used(&self, label: Label) -> bool {
        self.items.iter().any(|item| item.target == Some(label))
    }

    /// A new label for the next instruction.
    pub fn here(&mut self) -> Label {
        let label = self.label();
        self.place(label);
        label
    }

    fn push(
        &mut self,
        operation: Operation,
        [rd, rs1, rs2]: [Register; 3],
        immediate: i32,
        target: Option<Label>,
    ) {
        self.items.push(Item {
            instruction: Instruction { operation, rd, rs1, rs2, immediate },
            target,
            is_far: false,
        });
    }

    pub fn register(&mut self, operation: Operation, rd: Register, rs1: Register, rs2: Register) {
        self.push(operation, [rd, rs1, rs2], 0, None);
    }

    /// An instruction with an immediate, a load, or one with no operands.
    pub fn immediate(&mut self, operation: Operation, rd: Register, rs1: Register, value: i32) {
        self.push(operation, [rd, rs1, 0], value, None);
    }

    pub fn store(&mut self, operation: Operation, from: Register, base: Register, offset: i32) {
        self.push(operation, [0, base, from], offset, None);
    }

    pub fn branch(&mut self, operation: Operation, left: Register, right: Register, to: Label) {
        self.push(operation, [0, left, right], 0, Some(to));
    }

    pub fn jump(&mut self, to: Label) {
        self.push(Operation::Jal, [0; 3], 0, Some(to));
    }

    pub fn constant(&mut self, rd: Register, value: i32) {
        let low = value << 20 >> 20;
        if value != low {
            self.immediate(Operation::Lui, rd, 0, value.wrapping_sub(low));
        }
        if value == low || low != 0 {
            self.immediate(Operation::Addi, rd, if value == low { ZERO } else { rd }, low);
        }
    }

    /// The words, and the address of each label; `None` if there would be more than `most` words.
    pub fn assemble(mut self, origin: u32, most: usize) -> Option<(Vec<u32>, Vec<u32>)> {
        let mut places = Vec::new();
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            places = vec![0_i32];
            for item in &self.items {
                places.push(places[places.len() - 1] + if item.is_far { 8 } else { 4 });
            }
            for (item, place) in self.items.iter_mut().zip(&places) {
                let Some(label) =
                    item.target.filter(|_| item.instruction.operation != Operation::Jal)
                else {
                    continue;
                };
                let is_far = !(-4096..4096).contains(&(places[self.labels[label]] - place));
                has_grown |= is_far && !item.is_far;
                item.is_far |= is_far;
            }
        }
        let mut words = Vec::new();
        for (Item { instruction, target, is_far }, place) in self.items.iter().zip(&places) {
            let immediate =
                target.map_or(instruction.immediate, |label| places[self.labels[label]] - place);
            if *is_far {
                words.push(
                    Instruction {
                        operation: opposite(instruction.operation),
                        immediate: 8,
                        ..*instruction
                    }
                    .encode(),
                );
                words.push(
                    Instruction {
                        operation: Operation::Jal,
                        immediate: immediate - 4,
                        ..*instruction
                    }
                    .encode(),
                );
            } else {
                words.push(Instruction { immediate, ..*instruction }.encode());
            }
        }
        let addresses = self.labels.iter().map(|item| origin + places[*item] as u32).collect();
        (words.len() <= most).then_some((words, addresses))
    }
}
