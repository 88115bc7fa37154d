//! Where control can go in a program's own code, before that has addresses.

use super::call_sites::Calls;
use super::expression::{Expression, MAX_PARTS, Operator};
use super::object::{Content, Definition, Item, SectionKind};
use super::reader::Reader;
use crate::instruction::{Class, Operation, RA};

/// The functions of a C library that never return.
const NEVER_RETURNING: &str =
    "exit _exit _Exit abort longjmp __assert_failed __assert_fail __assert_func __stack_chk_fail";
/// The lowest seven bits of a `fence`, which the reader emits as a plain word.
const FENCE_OPCODE: i64 = 0x0f;

/// The index of an item of code, or of a section's end, among all of them.
pub type Node = usize;

/// How control leaves a node.
#[derive(Clone, Copy, PartialEq)]
pub enum Transfer {
    Next,
    /// An `ecall` after which the program may go on.
    SystemCall,
    Branch,
    /// A jump that saves no return address. With no target, it leaves the function.
    Jump,
    Call,
    /// An exit, data, or the end of a section.
    Stop,
}

struct Step {
    transfer: Transfer,
    /// The code that the item names, as the target of a jump or as an address to load.
    target: Option<Node>,
    /// Whether the item jumps through a register other than `ra`, to somewhere that it does not name.
    is_indirect: bool,
}

/// The control-flow graph of the code that has been read.
pub struct Flow<'a> {
    reader: &'a Reader,
    /// The first node of each section, and then the number of nodes. Data has no nodes.
    starts: Vec<Node>,
    steps: Vec<Step>,
    /// The code whose address is in the data, as in a jump table.
    tabled: Vec<Node>,
    /// For each node, whether control can go from there to the end of a function.
    returns: Vec<bool>,
}

impl<'a> Flow<'a> {
    pub fn new(reader: &'a Reader, calls: Calls) -> Self {
        let sections = &reader.object.sections;
        let mut starts = vec![0];
        for section in sections {
            let nodes = if section.kind == SectionKind::Code { section.items.len() + 1 } else { 0 };
            starts.push(starts[starts.len() - 1] + nodes);
        }
        let (steps, tabled, returns) = Default::default();
        let mut flow = Self { reader, starts, steps, tabled, returns };
        for section in sections {
            let items = || section.items.iter();
            for item in items().filter(|item| item.instruction().is_none()) {
                flow.tabled.extend(flow.named_by(item));
            }
            if section.kind == SectionKind::Code {
                for (item, is_exit) in items().zip(calls.exits(items(), &reader.object)) {
                    flow.steps.push(flow.step(item, is_exit));
                }
                flow.steps.push(Step {
                    transfer: Transfer::Stop,
                    target: None,
                    is_indirect: false,
                });
            }
        }
        flow.find_returns();
        flow
    }

    /// The node of an item, if its section holds code.
    pub fn node(&self, section: usize, item: usize) -> Option<Node> {
        Some(self.starts[section] + item).filter(|node| *node < self.starts[section + 1])
    }

    /// The section that a node lies in.
    pub fn section_of(&self, node: Node) -> usize {
        self.starts.partition_point(|start| *start <= node) - 1
    }

    /// The node at a label of the code, or at a number of bytes from one.
    pub fn node_at(&self, value: &Expression) -> Option<Node> {
        let (mut value, mut offset) = (value, 0_i64);
        // A name may be defined by itself.
        for _ in 0..MAX_PARTS {
            value = match value {
                Expression::Symbol(symbol) => match &self.reader.object.definitions[*symbol] {
                    Definition::Label { section, item } => {
                        let words = i32::try_from(offset / 4).ok()?;
                        return self.node(*section, item.checked_add_signed(words as isize)?);
                    }
                    Definition::Equal(other) => other,
                    Definition::Missing => return None,
                },
                Expression::Binary(sum) if sum.operator == Operator::Add => {
                    offset = offset.wrapping_add(sum.operands[1].number()?);
                    &sum.operands[0]
                }
                _ => return None,
            };
        }
        None
    }

    fn named_by(&self, item: &Item) -> Option<Node> {
        self.node_at(item.content.expression()?)
    }

    fn step(&self, item: &Item, is_exit: bool) -> Step {
        let (target, value) = (self.named_by(item), item.content.expression());
        let never_returns = matches!(value, Some(Expression::Symbol(symbol)) if target.is_none()
            && NEVER_RETURNING.split(' ').any(|name| name == self.reader.symbol_details[*symbol].name));
        let is_fence =
            value.and_then(Expression::number).is_some_and(|word| word & 0x7f == FENCE_OPCODE);
        let transfer = match item.instruction() {
            None if is_fence || matches!(item.content, Content::Padding { .. }) => Transfer::Next,
            None => Transfer::Stop,
            _ if is_exit || item.is_jump() && never_returns => Transfer::Stop,
            _ if item.is_ecall() => Transfer::SystemCall,
            Some(one) if item.is_jump() && one.rd == 0 => Transfer::Jump,
            _ if item.is_jump() => Transfer::Call,
            Some(one) if one.operation.class() == Class::Branch => Transfer::Branch,
            _ => Transfer::Next,
        };
        let is_indirect = value.is_none_or(|value| value.number().is_some())
            && item
                .instruction()
                .is_some_and(|one| one.operation == Operation::Jalr && one.rs1 != RA);
        Step { transfer, target, is_indirect }
    }

    /// Whether control can go from a node to the one after it, as far as `returns` is known.
    fn goes_on(&self, node: Node) -> bool {
        let Step { transfer, target, .. } = self.steps[node];
        match transfer {
            Transfer::Jump | Transfer::Stop => false,
            Transfer::Call => target.is_none_or(|callee| self.returns[callee]),
            Transfer::Next | Transfer::SystemCall | Transfer::Branch => true,
        }
    }

    /// Fills in `returns`, working back from each way out of a function.
    fn find_returns(&mut self) {
        let mut namers = vec![Vec::new(); self.steps.len()];
        for (node, step) in self.steps.iter().enumerate() {
            step.target.into_iter().for_each(|target| namers[target].push(node));
        }
        self.returns = vec![false; self.steps.len()];
        let mut waiting = Vec::from_iter(0..self.steps.len());
        while let Some(node) = waiting.pop() {
            let Step { transfer, target, .. } = self.steps[node];
            let by_target = match transfer {
                Transfer::Jump => target.is_none_or(|target| self.returns[target]),
                Transfer::Branch => target.is_some_and(|target| self.returns[target]),
                _ => false,
            };
            if !self.returns[node] && (by_target || self.goes_on(node) && self.returns[node + 1]) {
                self.returns[node] = true;
                waiting.extend(node.checked_sub(1).iter().chain(&namers[node]));
            }
        }
    }

    /// Whether the code at a node can return to a caller.
    pub fn returns(&self, node: Node) -> bool {
        self.returns[node]
    }

    /// For each node, whether control can get there from `start`. Code whose address is taken counts
    /// as reached.
    pub fn reached_from(&self, start: Node) -> Vec<bool> {
        let mut reached = vec![false; self.steps.len()];
        let (mut waiting, mut tabled) = (vec![start], &self.tabled[..]);
        while let Some(node) = waiting.pop() {
            if !std::mem::replace(&mut reached[node], true) {
                waiting.extend(self.steps[node].target);
                waiting.extend(self.goes_on(node).then_some(node + 1));
                if self.steps[node].is_indirect {
                    waiting.extend(std::mem::take(&mut tabled));
                }
            }
        }
        reached
    }

    /// Each node with the way in which control leaves it, and the code that it names.
    pub fn steps(&self) -> impl Iterator<Item = (Node, Transfer, Option<Node>)> {
        self.steps.iter().enumerate().map(|(node, step)| (node, step.transfer, step.target))
    }
}
