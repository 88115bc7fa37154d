//! Translates one statement. The simulator's scratch slots become registers, and its cells stay in RAM.

use std::collections::{BTreeMap, BTreeSet};

use upset_riscv::assembly::object::fits;
use upset_riscv::instruction::Operation::{self, *};
use upset_riscv::instruction::{GP, SP};
use upset_simulator::machine::code::{Action, Code, Element, Operator, SCRATCH_SLOTS, Slot};

use super::assembler::{Assembler, Label, Register, T0, T1, T2, ZERO};
use super::runtime::{self, BLOCK, Runtime, TIME};
use super::{CELLS_ADDRESS, address_of};

/// The registers that hold scratch values. When all are taken, further values go to the stack.
const POOL: [Register; 17] = [13, 14, 15, 16, 28, 29, 30, 31, 19, 20, 21, 22, 23, 24, 25, 26, 27];
/// The address that `gp` holds, from which cells are reached. Each statement that needs it sets it
/// afresh.
const BASE: i32 = CELLS_ADDRESS as i32 + 2048;

/// What one of the simulator's slots holds.
enum Operand {
    Cell(usize),
    Scratch,
    Constant(i32),
}

struct Translator<'a, 'p> {
    code: &'p Code,
    runtime: &'a mut Runtime<'p>,
    assembler: &'a mut Assembler,
    /// The address, in the simulator's code, of the statement's first instruction.
    start: usize,
    /// For each scratch slot that is in use, its index in [`POOL`]. An index past the end means a
    /// word on the stack.
    pool_indices: BTreeMap<Slot, usize>,
    /// The scratch slots whose 16-bit value may have overflowed, so that the register's upper half
    /// is not its sign.
    not_sign_extended: BTreeSet<Slot>,
}

/// Emits the statement that starts at this address of the simulator's code. It gets at least one
/// instruction, so that it has an address of its own.
pub fn translate(start: usize, runtime: &mut Runtime, assembler: &mut Assembler) {
    let code = &*runtime.program.code;
    let mut translator = Translator {
        code,
        runtime,
        assembler,
        start,
        pool_indices: BTreeMap::new(),
        not_sign_extended: BTreeSet::new(),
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
    /// The addresses of the statement's instructions in the simulator's code, in the order in which
    /// to emit them. That code was generated backwards, so in falling order every edge leads
    /// forward.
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

    /// The label to go to when the instruction at `address` fails its test or its check. Where the
    /// simulator would trap, that is an illegal instruction, so that the processor traps too.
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

    /// Emits what comes before a statement's own work, as far as it is needed: noting the block,
    /// checking the watchdog, counting the step, and setting `gp`.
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

    /// The number of the statement's block, from 1.
    fn block(&self) -> i32 {
        (self.start / self.code.statements_per_block + 1) as i32
    }

    /// Emits the simulator's instruction at `address`. `following` is the label of what is emitted
    /// next, to which no jump is needed.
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
                return self.branch_either_way(test, operands, [next, otherwise], following);
            }
            Action::IfTimer { period } => {
                self.assembler.constant(T0, period.into());
                self.assembler.register(Remu, T0, TIME, T0);
                return self.branch_either_way(Beq, [T0, ZERO], [next, otherwise], following);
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

    /// Emits code that goes to `yes` if the test holds and to `no` otherwise, falling through if
    /// either is `following`.
    fn branch_either_way(
        &mut self,
        test: Operation,
        [left, right]: [Register; 2],
        [yes, no]: [Label; 2],
        following: Label,
    ) {
        if yes == following {
            return self.assembler.branch(test.opposite(), left, right, no);
        }
        self.assembler.branch(test, left, right, yes);
        if no != following {
            self.assembler.jump(no);
        }
    }

    /// Emits a jump to a statement of the block whose number is in a slot, or to `fault` if there
    /// is no such block.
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

    /// Emits `to := left operator right`. A division by 0 goes to `fault`.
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
                self.calculate_with_branch(operator, x, y);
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

    /// Emits `mod`, `min` or `max`, each of which needs a branch. The result goes to `t2`.
    fn calculate_with_branch(&mut self, operator: Operator, x: Register, y: Register) {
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

    /// Emits code that checks a subscript, going to `fault` if it is out of range, and that sets
    /// `t2`. Gives the offset of the element from `t2`.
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

    /// A base register and an offset that reach a cell. For a cell beyond the reach of `gp`, it
    /// emits code that puts the address in `spare`.
    fn cell_address(&mut self, cell: usize, spare: Register) -> (Register, i32) {
        let address = address_of(cell) as i32;
        if fits(address - BASE) {
            return (GP, address - BASE);
        }
        self.assembler.constant(spare, address);
        (spare, 0)
    }

    /// Gives the register that holds a slot's value, after emitting code to fetch it into `spare`
    /// if need be. With `needs_sign`, the value is sign-extended from 16 bits. A scratch value is
    /// read only once, so its register is then free.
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
                let pool_index = self.pool_indices.remove(&slot).unwrap_or(0);
                POOL.get(pool_index).copied().unwrap_or_else(|| {
                    self.assembler.immediate(Lw, spare, SP, spill_offset(pool_index));
                    spare
                })
            }
        };
        if self.not_sign_extended.remove(&slot) && needs_sign {
            self.assembler.immediate(Slli, register, register, 16);
            self.assembler.immediate(Srai, register, register, 16);
        }
        register
    }

    /// Emits code that gives a slot a value. `compute` emits code that puts the value in the
    /// register that it is given. It is skipped if the slot is in memory and the register `held`
    /// has the value already.
    fn write(
        &mut self,
        slot: Slot,
        may_overflow: bool,
        compute: impl FnOnce(&mut Assembler, Register),
        held: Option<Register>,
    ) {
        let pool_index = matches!(self.operand(slot), Operand::Scratch).then(|| {
            let free = (0..)
                .find(|pool_index| self.pool_indices.values().all(|taken| taken != pool_index))
                .unwrap_or(0);
            self.not_sign_extended.extend(may_overflow.then_some(slot));
            *self.pool_indices.entry(slot).or_insert(free)
        });
        if let Some(register) = pool_index.and_then(|pool_index| POOL.get(pool_index)) {
            return compute(self.assembler, *register);
        }
        let value = held.unwrap_or_else(|| {
            compute(self.assembler, T0);
            T0
        });
        match pool_index {
            Some(pool_index) => self.assembler.store(Sw, value, SP, spill_offset(pool_index)),
            None => {
                let (base, offset) = self.cell_address(slot.into(), T1);
                self.assembler.store(Sh, value, base, offset);
            }
        }
    }
}

/// The offset from `sp` of a scratch value that has no register. The first word below `sp` is kept
/// for output.
fn spill_offset(pool_index: usize) -> i32 {
    -8 - 4 * (pool_index - POOL.len()) as i32
}
