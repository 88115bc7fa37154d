//! Builds the compiler's instructions and labels into an object, which is encoded as typed assembly is.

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
    /// The item that each label stands before.
    labels: Vec<usize>,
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
        load_constant(rd, value).for_each(|instruction| self.add(instruction, None));
    }

    /// The code, and the address of each label; `None` if there would be more than `most` words.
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
