//! Generates code for each block.
//!
//! Code is emitted backwards: what follows an instruction is emitted before it, so its address is
//! known. Only the starts of statements are reserved ahead and filled in later.

use std::collections::BTreeMap;

use super::control_flow::{ControlFlowGraph, Edges, Successor};
use super::expression::{Expression, Form};
use super::limits::MAX_CELLS;
use super::roles::roles;
use super::syntax::{ParsedStatement, StatementKind};
use crate::machine::code::{
    Action, Address, AnyBlock, Code, Element, Instruction, Operator, SCRATCH_SLOTS, Slot,
};
use crate::machine::layout::Layout;
use crate::machine::program::{Program, Recovery, Section};

/// Once this many slots are in use, a number gets no slot of its own. The remaining slots are kept
/// for the bases of arrays.
const SLOTS_FOR_NUMBERS: usize = (1 << 16) - MAX_CELLS;

pub fn generate(graph: ControlFlowGraph, recovery: Recovery) -> Program {
    let mut code = Generator::over(&graph, recovery, false).code;
    if code.blocks > 1 {
        let Generator { code: shared, own_block, uses_other_blocks, most_scratch, .. } =
            Generator::over(&graph, recovery, true);
        let any_block =
            |block| AnyBlock { code: shared, block, uses_other_blocks, scratch: most_scratch };
        code.any_block = own_block.map(any_block).map(Box::new);
    }
    let roles = roles(&graph);
    let listed = graph.statements.into_iter().map(|statement| statement.listed).collect();
    Program::new(graph.header, listed, roles, code, recovery)
}

/// For each statement, whether it is a merge point, where runs under different upsets tend to reach
/// the same state. Those are the start of each section, and wherever a `resume` or `goto` leads.
fn merge_points(graph: &ControlFlowGraph) -> Vec<bool> {
    let section = |index: usize| graph.statements[index].listed.section;
    let mut marks: Vec<bool> =
        (0..graph.statements.len()).map(|i| i == 0 || section(i) != section(i - 1)).collect();
    for (statement, edges) in graph.statements.iter().zip(&graph.edges) {
        if let (StatementKind::Resume { .. } | StatementKind::Goto(_), Some(target)) =
            (&statement.kind, edges.next)
        {
            marks[target] = true;
        }
    }
    marks
}

struct Generator<'a> {
    layout: &'a Layout,
    code: Code,
    constants: BTreeMap<i16, Slot>,
    /// The address of the statement being generated.
    statement: usize,
    next_scratch: usize,
    most_scratch: usize,
    /// Where control goes if the instruction being emitted traps.
    on_trap: Address,
    /// In the code for any block, the slot that holds `b`.
    own_block: Option<Slot>,
    /// In the code for any block, whether each statement may use another block's cells.
    uses_other_blocks: Vec<bool>,
}

/// A value that will be in `slot` once `pending` has been computed there.
struct Operand<'e> {
    slot: Slot,
    pending: Option<&'e Expression>,
}

impl<'a> Generator<'a> {
    /// Generates each block's code, or with `is_for_any` the one copy that serves any block.
    fn over(graph: &'a ControlFlowGraph, recovery: Recovery, is_for_any: bool) -> Self {
        let layout = &graph.header.layout;
        let per_block = graph.statements.len();
        let blocks = if is_for_any { 1 } else { layout.blocks };
        let statements = per_block * usize::from(blocks);
        let mut image = layout.start.clone();
        let first_constant = layout.start.len() + SCRATCH_SLOTS;
        image.resize(first_constant + usize::from(is_for_any), 0);
        let unfilled = Instruction {
            action: Action::Pass,
            cost: 0,
            merge_point: false,
            next: 0,
            otherwise: 0,
        };
        let mut generator = Self {
            layout,
            code: Code {
                instructions: vec![unfilled; statements],
                owners: (0..statements as u32).collect(),
                statements_per_block: per_block,
                blocks,
                cells: layout.start.len(),
                image,
                outputs: None,
                any_block: None,
            },
            constants: BTreeMap::new(),
            statement: 0,
            next_scratch: 0,
            most_scratch: 0,
            on_trap: 0,
            own_block: is_for_any.then_some(first_constant as Slot),
            uses_other_blocks: vec![false; per_block],
        };
        let finish = generator.emit(Action::Finish, 0, 0);
        for statement in 0..statements {
            generator.statement = statement;
            generator.fill_statement(graph, finish, recovery);
        }
        for (index, _) in merge_points(graph).iter().enumerate().filter(|(_, is_one)| **is_one) {
            let instructions = &mut generator.code.instructions[index..statements];
            let starts = instructions.iter_mut().step_by(per_block);
            starts.for_each(|start| start.merge_point = start.cost > 0);
        }
        generator
    }

    /// The number of the block being generated; `None` in the code for any block.
    fn block(&self) -> Option<i16> {
        let block = self.statement / self.code.statements_per_block + 1;
        self.own_block.is_none().then_some(block as i16)
    }

    /// Emits the present statement with its notices and the timer's test, and puts its first
    /// instruction at the statement's reserved address.
    fn fill_statement(&mut self, graph: &ControlFlowGraph, finish: Address, recovery: Recovery) {
        let per_block = self.code.statements_per_block;
        let index = self.statement % per_block;
        let is_last = self.statement / per_block + 1 == usize::from(self.code.blocks);
        let block_start = self.statement - index;
        let address = |successor: Successor| match successor {
            None if is_last => finish,
            _ => (block_start + successor.unwrap_or(per_block)) as Address,
        };
        let statement = &graph.statements[index];
        let recovering = statement.listed.section == Section::Recovery;
        self.next_scratch = self.code.cells;
        self.on_trap = match graph.trap_handler {
            Some((first, technique)) if !recovering => {
                self.emit(technique.map_or(Action::Pass, Action::Detect), address(Some(first)), 0)
            }
            _ => self.emit(Action::Trap, 0, 0),
        };
        let mut entry = self.emit_statement(statement, graph.edges[index], address);
        for (technique, condition) in statement.notices.iter().rev() {
            let detect = self.emit(Action::Detect(*technique), entry, 0);
            // A notice only watches, so one that would trap just stays silent.
            self.on_trap = entry;
            entry = condition
                .as_ref()
                .map_or(detect, |test| self.branch(&test.folded(self.block()), detect, entry));
        }
        if let Some((timer, handler)) = graph.timer.as_ref().filter(|_| !recovering) {
            self.on_trap = entry;
            let tick =
                self.branch(&timer.enabled.folded(self.block()), address(Some(*handler)), entry);
            entry = self.emit(Action::IfTimer { period: timer.period }, tick, entry);
        }
        let is_free = recovering && recovery == Recovery::Protected;
        let is_fresh = entry as usize + 1 == self.code.instructions.len();
        if is_free || !is_fresh {
            self.emit(if is_free { Action::FreeStatement } else { Action::Pass }, entry, 0);
        }
        // Nothing points at the newest instruction yet, so it can move to the reserved start.
        self.code.owners.pop();
        if let Some(first) = self.code.instructions.pop() {
            self.code.instructions[self.statement] =
                Instruction { cost: (!is_free).into(), ..first };
        }
    }

    fn emit_statement(
        &mut self,
        statement: &ParsedStatement,
        edges: Edges,
        address: impl Fn(Successor) -> Address,
    ) -> Address {
        let next = address(edges.next);
        match &statement.kind {
            StatementKind::Skip | StatementKind::Goto(_) => next,
            StatementKind::Test(condition) => {
                self.branch(&condition.folded(self.block()), next, address(edges.otherwise))
            }
            StatementKind::Recover(_) => {
                self.emit(edges.technique.map_or(Action::Pass, Action::Detect), next, 0)
            }
            StatementKind::Output(value) => {
                let value = value.folded(self.block());
                let value = self.operand(&value);
                let output = self.emit(Action::Output { from: value.slot }, next, 0);
                self.prepare(&value, output)
            }
            StatementKind::GiveUp(how) => self.emit(Action::GiveUp(*how), 0, 0),
            StatementKind::Resume { block, .. } => {
                let block = block.folded(self.block());
                let block = self.operand(&block);
                let statement = edges.next.unwrap_or(0) as u16;
                let resume = self.fallible(Action::Resume { block: block.slot, statement }, 0);
                self.prepare(&block, resume)
            }
            StatementKind::Assign { variable, subscripts, value } => {
                let value = &value.folded(self.block());
                let subscripts: &Vec<_> =
                    &subscripts.iter().map(|part| part.folded(self.block())).collect();
                if let Some(cell) = self.fixed_cell(*variable, subscripts) {
                    return self.compute(value, cell, next);
                }
                let value = self.operand(value);
                let from = value.slot;
                let store = self.access(
                    *variable,
                    subscripts,
                    |element| Action::Store { from, element },
                    next,
                );
                self.prepare(&value, store)
            }
        }
    }

    fn emit(&mut self, action: Action, next: Address, otherwise: Address) -> Address {
        self.code.instructions.push(Instruction {
            action,
            cost: 0,
            merge_point: false,
            next,
            otherwise,
        });
        self.code.owners.push(self.statement as u32);
        (self.code.instructions.len() - 1) as Address
    }

    /// Emits an instruction that may trap.
    fn fallible(&mut self, action: Action, next: Address) -> Address {
        self.emit(action, next, self.on_trap)
    }

    fn constant(&mut self, value: i16) -> Slot {
        let image = &mut self.code.image;
        *self.constants.entry(value).or_insert_with(|| {
            image.push(value);
            (image.len() - 1) as Slot
        })
    }

    fn scratch(&mut self) -> Slot {
        self.next_scratch += 1;
        self.most_scratch = self.most_scratch.max(self.next_scratch - self.code.cells);
        (self.next_scratch - 1) as Slot
    }

    /// The value of each subscript that is known without running the program. In the code for any
    /// block, the block's subscript is taken to be 1.
    fn known(&mut self, variable: usize, subscripts: &[Expression]) -> Vec<Option<i16>> {
        let mut known: Vec<_> = subscripts.iter().map(Expression::number).collect();
        let dimensions = &self.layout.variables[variable].dimensions;
        if self.own_block.is_some()
            && let Some(position) = dimensions.iter().position(|dimension| dimension.is_block)
        {
            known[position] = Some(1);
            self.uses_other_blocks[self.statement] |=
                !matches!(subscripts[position], Expression::Block);
        }
        known
    }

    /// The cell that these subscripts select, if all are known and in range.
    fn fixed_cell(&mut self, variable: usize, subscripts: &[Expression]) -> Option<Slot> {
        let values: Option<Vec<i16>> = self.known(variable, subscripts).into_iter().collect();
        self.layout.variables[variable].cell(&values?).map(|cell| cell as Slot)
    }

    /// The slot that already holds this value, if one does.
    fn ready(&mut self, expression: &Expression) -> Option<Slot> {
        match expression {
            Expression::Apply(Form::Cell(variable), parts) => self.fixed_cell(*variable, parts),
            Expression::Number(value) if self.code.image.len() < SLOTS_FOR_NUMBERS => {
                Some(self.constant(*value))
            }
            Expression::Number(value) => self.constants.get(value).copied(),
            Expression::Block => self.own_block,
            _ => None,
        }
    }

    fn operand<'e>(&mut self, expression: &'e Expression) -> Operand<'e> {
        match self.ready(expression) {
            Some(slot) => Operand { slot, pending: None },
            None => Operand { slot: self.scratch(), pending: Some(expression) },
        }
    }

    /// Emits the code that computes an operand, if it needs any, to run before `next`.
    fn prepare(&mut self, operand: &Operand, next: Address) -> Address {
        operand.pending.map_or(next, |expression| self.compute(expression, operand.slot, next))
    }

    /// Emits an instruction on two values, and before it the code that computes them.
    fn with_pair(
        &mut self,
        parts: &[Expression],
        emit: impl FnOnce(&mut Self, Slot, Slot) -> Address,
    ) -> Address {
        let left = self.operand(&parts[0]);
        let right = self.operand(&parts[1]);
        let last = emit(self, left.slot, right.slot);
        let second = self.prepare(&right, last);
        self.prepare(&left, second)
    }

    /// Emits code that puts an expression's value in `to` and goes on to `next`. Only the last
    /// instruction writes `to`, so a trap leaves it untouched.
    fn compute(&mut self, expression: &Expression, to: Slot, next: Address) -> Address {
        if let Some(from) = self.ready(expression) {
            return self.emit(Action::Copy { to, from }, next, 0);
        }
        match expression {
            Expression::Number(value) => self.emit(Action::Set { to, value: *value }, next, 0),
            Expression::Time => self.emit(Action::Time { to }, next, 0),
            Expression::Apply(Form::Cell(variable), subscripts) => {
                self.access(*variable, subscripts, |element| Action::Load { to, element }, next)
            }
            Expression::Apply(Form::Arithmetic(operator), parts) => {
                self.with_pair(parts, |generator, left, right| {
                    let action = match *operator {
                        Operator::Add => Action::Add { to, left, right },
                        operator => Action::Calculate { operator, to, left, right },
                    };
                    generator.fallible(action, next)
                })
            }
            condition => {
                let [no, yes] = [0, 1].map(|n| self.compute(&Expression::Number(n), to, next));
                self.branch(condition, yes, no)
            }
        }
    }

    /// Emits code that goes to `yes` if the condition holds, and to `no` otherwise.
    fn branch(&mut self, condition: &Expression, yes: Address, no: Address) -> Address {
        if let Some(value) = condition.number() {
            return if value != 0 { yes } else { no };
        }
        match condition {
            Expression::Apply(Form::Not, parts) => self.branch(&parts[0], no, yes),
            Expression::Apply(Form::And, parts) => {
                let second = self.branch(&parts[1], yes, no);
                self.branch(&parts[0], second, no)
            }
            Expression::Apply(Form::Or, parts) => {
                let second = self.branch(&parts[1], yes, no);
                self.branch(&parts[0], yes, second)
            }
            Expression::Apply(Form::Equal, parts) => self.with_pair(parts, |g, left, right| {
                g.emit(Action::IfEqual { left, right }, yes, no)
            }),
            Expression::Apply(Form::Less, parts) => self
                .with_pair(parts, |g, left, right| g.emit(Action::IfLess { left, right }, yes, no)),
            value => {
                let is_zero = Expression::binary(Form::Equal, value.clone(), Expression::Number(0));
                self.branch(&is_zero, no, yes)
            }
        }
    }

    /// Emits a read or write of a cell with at least one subscript that must be checked at run
    /// time.
    fn access(
        &mut self,
        variable: usize,
        subscripts: &[Expression],
        action: impl FnOnce(Element) -> Action,
        mut next: Address,
    ) -> Address {
        let known = self.known(variable, subscripts);
        let variable = &self.layout.variables[variable];
        let mut fixed_base = variable.cells.start;
        let mut checked = Vec::new();
        for (position, subscript) in subscripts.iter().enumerate() {
            let dimension = variable.dimensions[position];
            let stride = variable.stride(position);
            match known[position].and_then(|value| dimension.index(value)) {
                Some(index) => fixed_base += index * stride,
                None => checked.push((subscript, dimension, stride as u16)),
            }
        }
        let mut action = Some(action);
        let mut to = 0;
        while let Some((subscript, dimension, stride)) = checked.pop() {
            let base =
                if checked.is_empty() { self.constant(fixed_base as i16) } else { self.scratch() };
            let operand = self.operand(subscript);
            let low = dimension.low;
            let length = dimension.length;
            let element = Element { base, subscript: operand.slot, low, length, stride };
            let step = action.take().map_or(Action::Locate { to, element }, |last| last(element));
            let address = self.fallible(step, next);
            next = self.prepare(&operand, address);
            to = base;
        }
        next
    }
}
