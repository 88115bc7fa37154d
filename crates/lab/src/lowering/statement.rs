//! Translates one statement. The simulator's scratch slots become registers, and its cells stay in RAM.

use std::collections::{BTreeMap, BTreeSet};

use upset_riscv::assembly::object::{fits, opposite};
use upset_riscv::instruction::Operation::{self, *};
use upset_riscv::instruction::{GP, SP};
use upset_simulator::machine::code::{Action, Code, Element, Operator, SCRATCH_SLOTS, Slot};

use super::assembler::{Assembler, Label, Register, T0, T1, T2, ZERO};
use super::runtime::{self, BLOCK, Runtime, TIME};
use super::{CELLS_ADDRESS, address_of};

/// Scratch values beyond these go to the stack.
const POOL: [Register; 17] = [13, 14, 15, 16, 28, 29, 30, 31, 19, 20, 21, 22, 23, 24, 25, 26, 27];
/// `gp` points here, and is set afresh by each statement that needs it.
const BASE: i32 = CELLS_ADDRESS as i32 + 2048;

enum Operand {
    Cell(usize),
    Scratch,
    Constant(i32),
}

struct Translator<'a, 'p> {
    code: &'p Code,
    runtime: &'a mut Runtime<'p>,
    assembler: &'a mut Assembler,
    start: usize,
    /// For each scratch slot that is in use, its place in the pool or past it.
    homes: BTreeMap<Slot, usize>,
    /// The scratch slots whose upper half may not be the sign of their lower half.
    unwrapped: BTreeSet<Slot>,
}

pub fn translate(start: usize, runtime: &mut Runtime, assembler: &mut Assembler) {
    let code = &*runtime.program.code;
    let mut translator = Translator {
        code,
        runtime,
        assembler,
        start,
        homes: BTreeMap::new(),
        unwrapped: BTreeSet::new(),
    };
    let order = translator.order();
    let before = translator.assembler.len();
    translator.prologue(&order);
    for (index, address) in order.iter().enumerate() {
        if index > 0 {
            translator.assembler.place(*address);
        }
        translator.instruction(*address, order.get(index + 1).copied().unwrap_or(start + 1));
    }
    if assembler.len() == before {
        assembler.immediate(Addi, ZERO, ZERO, 0);
    }
}

impl Translator<'_, '_> {
    /// The instructions that the statement can reach. Code was emitted backwards, so all edges lead on.
    fn order(&self) -> Vec<usize> {
        let finish = self.code.statements_per_block * usize::from(self.code.blocks);
        let mut order = Vec::new();
        let mut waiting = BTreeSet::from([self.start]);
        while let Some(address) = waiting.pop_last() {
            order.push(address);
            let instruction = &self.code.instructions[address];
            let edges = [instruction.next as usize, self.on_fault(address)];
            waiting.extend(
                edges
                    .into_iter()
                    .filter(|to| (finish + 1..self.code.instructions.len()).contains(to)),
            );
        }
        order
    }

    /// Where `otherwise` leads. A trap of the simulator's is a real trap here.
    fn on_fault(&self, address: usize) -> Label {
        let instruction = &self.code.instructions[address];
        let otherwise = instruction.otherwise as usize;
        let to = &self.code.instructions[otherwise];
        let handler = self
            .runtime
            .trap_handler
            .map(|index| self.start - self.start % self.code.statements_per_block + index);
        let is_test = matches!(
            instruction.action,
            Action::IfEqual { .. } | Action::IfLess { .. } | Action::IfTimer { .. }
        );
        let is_own = self.code.owners[otherwise] as usize == self.start && otherwise != self.start;
        match to.action {
            Action::Trap => self.runtime.crash,
            Action::Detect(_) if !is_test && is_own && handler == Some(to.next as usize) => {
                self.runtime.fault
            }
            _ => otherwise,
        }
    }

    fn prologue(&mut self, order: &[usize]) {
        self.assembler.place(self.start);
        if self.start.is_multiple_of(self.code.statements_per_block) && self.runtime.tracks_block()
        {
            self.assembler.constant(BLOCK, self.block());
        }
        if self.runtime.counts_steps && self.code.instructions[self.start].cost > 0 {
            if let Some(limit) = self.runtime.program.watchdog {
                self.assembler.constant(T0, limit as i32);
                self.assembler.branch(Bgeu, TIME, T0, self.runtime.give_up);
            }
            self.assembler.immediate(Addi, TIME, TIME, 1);
        }
        let is_cell = |slot: Slot| usize::from(slot) < self.code.cells;
        let touches_cells = |address: &usize| match self.code.instructions[*address].action {
            Action::Locate { .. } | Action::Load { .. } | Action::Store { .. } => true,
            Action::Copy { to, from } => is_cell(to) || is_cell(from),
            Action::Add { to, left, right } | Action::Calculate { to, left, right, .. } => {
                [to, left, right].into_iter().any(is_cell)
            }
            Action::IfEqual { left, right } | Action::IfLess { left, right } => {
                is_cell(left) || is_cell(right)
            }
            Action::Set { to: slot, .. }
            | Action::Time { to: slot }
            | Action::Output { from: slot }
            | Action::Resume { block: slot, .. } => is_cell(slot),
            _ => false,
        };
        if order.iter().any(touches_cells) {
            self.assembler.constant(GP, BASE);
        }
    }

    fn block(&self) -> i32 {
        (self.start / self.code.statements_per_block + 1) as i32
    }

    /// `following` is the label that the next instruction to be emitted has.
    fn instruction(&mut self, address: usize, following: Label) {
        let instruction = self.code.instructions[address];
        let next = instruction.next as usize;
        let otherwise = self.on_fault(address);
        match instruction.action {
            Action::Pass | Action::FreeStatement => {}
            Action::Copy { to, from } => {
                let value = self.read(from, T0, true);
                self.write(
                    to,
                    false,
                    |assembler, rd| assembler.immediate(Addi, rd, value, 0),
                    Some(value),
                );
            }
            Action::Set { to, value } => {
                self.write(to, false, |assembler, rd| assembler.constant(rd, value.into()), None);
            }
            Action::Add { to, left, right } => {
                self.calculate(Operator::Add, to, [left, right], otherwise);
            }
            Action::Calculate { operator, to, left, right } => {
                self.calculate(operator, to, [left, right], otherwise);
            }
            Action::Locate { to, element } => {
                let offset = self.locate(element, otherwise);
                self.write(
                    to,
                    false,
                    |assembler, rd| assembler.immediate(Addi, rd, T2, offset),
                    None,
                );
            }
            Action::Load { to, element } => {
                let offset = self.locate(element, otherwise);
                self.write(
                    to,
                    false,
                    |assembler, rd| assembler.immediate(Lh, rd, T2, offset),
                    None,
                );
            }
            Action::Store { from, element } => {
                let offset = self.locate(element, otherwise);
                let value = self.read(from, T0, false);
                self.assembler.store(Sh, value, T2, offset);
            }
            Action::IfEqual { left, right } | Action::IfLess { left, right } => {
                let test =
                    if matches!(instruction.action, Action::IfEqual { .. }) { Beq } else { Blt };
                let operands = [self.read(left, T0, true), self.read(right, T1, true)];
                return self.choose(test, operands, [next, otherwise], following);
            }
            Action::IfTimer { period } => {
                self.assembler.constant(T0, period.into());
                self.assembler.register(Remu, T0, TIME, T0);
                return self.choose(Beq, [T0, ZERO], [next, otherwise], following);
            }
            Action::Time { to } => self.write(
                to,
                true,
                |assembler, rd| assembler.immediate(Addi, rd, TIME, 0),
                Some(TIME),
            ),
            Action::Output { from } => runtime::output(self.read(from, T0, false), self.assembler),
            Action::Detect(_) => runtime::detect(self.assembler),
            Action::Resume { block, statement } => {
                return self.resume(block, statement.into(), otherwise);
            }
            Action::GiveUp(_) => return self.assembler.jump(self.runtime.give_up),
            Action::Trap => return self.assembler.jump(self.runtime.crash),
            Action::Finish => {}
        }
        if next != following {
            self.assembler.jump(next);
        }
    }

    fn choose(
        &mut self,
        test: Operation,
        [left, right]: [Register; 2],
        [yes, no]: [Label; 2],
        following: Label,
    ) {
        if yes == following {
            return self.assembler.branch(opposite(test), left, right, no);
        }
        self.assembler.branch(test, left, right, yes);
        if no != following {
            self.assembler.jump(no);
        }
    }

    fn resume(&mut self, block: Slot, statement: usize, fault: Label) {
        let blocks = i32::from(self.code.blocks);
        if let Operand::Constant(block) = self.operand(block)
            && (1..=blocks).contains(&block)
        {
            if self.runtime.tracks_block() {
                self.assembler.constant(BLOCK, block);
            }
            return self
                .assembler
                .jump((block as usize - 1) * self.code.statements_per_block + statement);
        }
        let value = self.read(block, T2, true);
        self.assembler.immediate(Addi, T0, value, -1);
        self.assembler.constant(T1, blocks);
        self.assembler.branch(Bgeu, T0, T1, fault);
        self.assembler.immediate(Addi, BLOCK, value, 0);
        let dispatcher = self.runtime.dispatcher(statement, self.assembler);
        self.assembler.jump(dispatcher);
    }

    fn calculate(&mut self, operator: Operator, to: Slot, [left, right]: [Slot; 2], fault: Label) {
        let needs_sign =
            matches!(operator, Operator::Divide | Operator::Modulo | Operator::Min | Operator::Max);
        let known =
            if let Operand::Constant(value) = self.operand(right) { Some(value) } else { None };
        let x = self.read(left, T0, needs_sign);
        let short = match (operator, known) {
            (Operator::Add, Some(value)) => Some(value),
            (Operator::Subtract, Some(value)) => Some(-value),
            _ => None,
        };
        if let Some(value) = short.filter(|value| fits(*value)) {
            return self.write(
                to,
                true,
                |assembler, rd| assembler.immediate(Addi, rd, x, value),
                None,
            );
        }
        let y = self.read(right, T1, needs_sign);
        if matches!(operator, Operator::Divide | Operator::Modulo)
            && known.is_none_or(|divisor| divisor == 0)
        {
            self.assembler.branch(Beq, y, ZERO, fault);
        }
        let operation = match operator {
            Operator::Add => Add,
            Operator::Subtract => Sub,
            Operator::Multiply => Mul,
            Operator::Divide => Div,
            Operator::Xor => Xor,
            Operator::BitAnd => And,
            Operator::BitOr => Or,
            Operator::Modulo | Operator::Min | Operator::Max => {
                self.select(operator, x, y);
                return self.write(
                    to,
                    false,
                    |assembler, rd| assembler.immediate(Addi, rd, T2, 0),
                    Some(T2),
                );
            }
        };
        self.write(to, true, |assembler, rd| assembler.register(operation, rd, x, y), None);
    }

    /// The operators that need a branch. The result goes to `t2`.
    fn select(&mut self, operator: Operator, x: Register, y: Register) {
        let assembler = &mut *self.assembler;
        let done = assembler.label();
        if matches!(operator, Operator::Modulo) {
            let positive = assembler.label();
            assembler.register(Rem, T2, x, y);
            assembler.branch(Bge, T2, ZERO, done);
            assembler.branch(Bge, y, ZERO, positive);
            assembler.register(Sub, T2, T2, y);
            assembler.jump(done);
            assembler.place(positive);
            assembler.register(Add, T2, T2, y);
        } else {
            assembler.immediate(Addi, T2, x, 0);
            assembler.branch(if matches!(operator, Operator::Min) { Blt } else { Bge }, x, y, done);
            assembler.immediate(Addi, T2, y, 0);
        }
        assembler.place(done);
    }

    /// Checks a subscript. The element is then at the offset given, from `t2`.
    fn locate(
        &mut self,
        Element { base, subscript, low, length, stride }: Element,
        fault: Label,
    ) -> i32 {
        let mut index = self.read(subscript, T0, true);
        if low != 0 {
            self.add_constant(T0, index, -i32::from(low));
            index = T0;
        }
        self.assembler.constant(T1, length.into());
        self.assembler.branch(Bgeu, index, T1, fault);
        let bytes = 2 * u32::from(stride);
        if bytes.is_power_of_two() {
            self.assembler.immediate(Slli, T2, index, bytes.ilog2() as i32);
        } else {
            self.assembler.constant(T1, bytes as i32);
            self.assembler.register(Mul, T2, index, T1);
        }
        let (pointer, offset) = match self.operand(base) {
            Operand::Constant(cell) => (GP, address_of(cell as usize) as i32 - BASE),
            _ => (self.read(base, T0, false), 0),
        };
        self.assembler.register(Add, T2, T2, pointer);
        if fits(offset) {
            return offset;
        }
        self.add_constant(T2, T2, offset);
        0
    }

    fn add_constant(&mut self, rd: Register, rs: Register, value: i32) {
        if fits(value) {
            return self.assembler.immediate(Addi, rd, rs, value);
        }
        self.assembler.constant(T1, value);
        self.assembler.register(Add, rd, rs, T1);
    }

    fn operand(&self, slot: Slot) -> Operand {
        match usize::from(slot) {
            cell if cell < self.code.cells => Operand::Cell(cell),
            slot if slot < self.code.cells + SCRATCH_SLOTS => Operand::Scratch,
            slot => Operand::Constant(self.code.image[slot].into()),
        }
    }

    /// A base and an offset for a cell. One beyond the reach of `gp` uses `spare` as its base.
    fn cell_address(&mut self, cell: usize, spare: Register) -> (Register, i32) {
        let address = address_of(cell) as i32;
        if fits(address - BASE) {
            return (GP, address - BASE);
        }
        self.assembler.constant(spare, address);
        (spare, 0)
    }

    /// The register that holds a slot's value, which is `spare` if it had to be fetched. A scratch value
    /// is read only once, so its register is then free.
    fn read(&mut self, slot: Slot, spare: Register, needs_sign: bool) -> Register {
        let register = match self.operand(slot) {
            Operand::Constant(0) => ZERO,
            Operand::Constant(value) => {
                self.assembler.constant(spare, value);
                spare
            }
            Operand::Cell(cell) => {
                let (base, offset) = self.cell_address(cell, spare);
                self.assembler.immediate(Lh, spare, base, offset);
                spare
            }
            Operand::Scratch => {
                let home = self.homes.remove(&slot).unwrap_or(0);
                POOL.get(home).copied().unwrap_or_else(|| {
                    self.assembler.immediate(Lw, spare, SP, spill_offset(home));
                    spare
                })
            }
        };
        if self.unwrapped.remove(&slot) && needs_sign {
            self.assembler.immediate(Slli, register, register, 16);
            self.assembler.immediate(Srai, register, register, 16);
        }
        register
    }

    /// Has `compute` put a slot's value in a register, unless it goes to memory and `held` has it already.
    fn write(
        &mut self,
        slot: Slot,
        may_overflow: bool,
        compute: impl FnOnce(&mut Assembler, Register),
        held: Option<Register>,
    ) {
        let home = matches!(self.operand(slot), Operand::Scratch).then(|| {
            let free =
                (0..).find(|home| self.homes.values().all(|taken| taken != home)).unwrap_or(0);
            self.unwrapped.extend(may_overflow.then_some(slot));
            *self.homes.entry(slot).or_insert(free)
        });
        if let Some(register) = home.and_then(|home| POOL.get(home)) {
            return compute(self.assembler, *register);
        }
        let value = held.unwrap_or_else(|| {
            compute(self.assembler, T0);
            T0
        });
        match home {
            Some(home) => self.assembler.store(Sw, value, SP, spill_offset(home)),
            None => {
                let (base, offset) = self.cell_address(slot.into(), T1);
                self.assembler.store(Sh, value, base, offset);
            }
        }
    }
}

/// The first word below `sp` is for output.
fn spill_offset(home: usize) -> i32 {
    -8 - 4 * (home - POOL.len()) as i32
}
