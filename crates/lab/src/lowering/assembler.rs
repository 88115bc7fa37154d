//! Collects the lowering's instructions and labels into an object, which the assembler's own layout
//! then encodes.

use upset_riscv::assembly::expression::Expression;
use upset_riscv::assembly::layout::Layout;
use upset_riscv::assembly::object::{
    Content, Definition, Field, Item, Object, Section, SectionKind, instruction, load_constant,
};
use upset_riscv::instruction::{Instruction, Operation};

pub type Label = usize;
pub type Register = u8;

pub const ZERO: Register = 0;
pub const T0: Register = 5;
pub const T1: Register = 6;
pub const T2: Register = 7;

pub struct Assembler {
    items: Vec<Item>,
    /// For each label, the index of the item that it stands before.
    labels: Vec<usize>,
}

impl Assembler {
    /// An empty program, in which the labels below `labels` exist already but are not yet placed.
    pub fn new(labels: usize) -> Self {
        Self { items: Vec::new(), labels: vec![0; labels] }
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// A new label, which is not yet placed.
    pub fn label(&mut self) -> Label {
        self.labels.push(0);
        self.labels.len() - 1
    }

    /// Puts a label before the next instruction.
    pub fn place(&mut self, label: Label) {
        self.labels[label] = self.items.len();
    }

    /// Whether any instruction so far leads to a label.
    pub fn is_used(&self, label: Label) -> bool {
        self.items.iter().any(|item| matches!(item.content.expression(), Some(Expression::Symbol(target)) if *target == label))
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
        registers: [Register; 3],
        immediate: i32,
        target: Option<Label>,
    ) {
        self.add(instruction(operation, registers, immediate), target);
    }

    fn add(&mut self, instruction: Instruction, target: Option<Label>) {
        let content = Content::Instruction(
            instruction,
            target.map(|label| (Field::Offset, Expression::Symbol(label))),
        );
        self.items.push(Item { content, place: Default::default(), origin: None });
    }

    /// Emits an instruction that has no immediate.
    pub fn register(&mut self, operation: Operation, rd: Register, rs1: Register, rs2: Register) {
        self.push(operation, [rd, rs1, rs2], 0, None);
    }

    /// Emits an instruction that has an immediate and writes a register, such as `addi` or a load.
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

    /// Emits the one or two instructions that put a value in a register.
    pub fn constant(&mut self, rd: Register, value: i32) {
        load_constant(rd, value).for_each(|instruction| self.add(instruction, None));
    }

    /// Encodes the code to start at `origin`, and gives it with the address of each label. Gives
    /// `None` if there would be more than `most` words.
    pub fn assemble(self, origin: u32, most: usize) -> Option<(Vec<u8>, Vec<u32>)> {
        let object = Object {
            sections: vec![Section { kind: SectionKind::Code, items: self.items }],
            definitions: self
                .labels
                .iter()
                .map(|&item| Definition::Label { section: 0, item })
                .collect(),
            ..Object::default()
        };
        let layout = Layout::new(&object, vec![0], [origin, 0]).ok()?;
        let [code, _] = layout.encode().ok()?;
        let addresses = self.labels.iter().map(|item| layout.addresses[0][*item]).collect();
        (code.len() <= 4 * most).then_some((code, addresses))
    }
}
