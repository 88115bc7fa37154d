//! The interpreter. It never allocates while it runs a program.

use super::code::{Action, Address, Code, Element, Position, Slot};
use super::verdict::{Stop, Technique};

/// The size of the machine's array of values. Every `u16` is a valid index, so the interpreter
/// needs no bounds checks.
const SLOTS: usize = 1 << 16;

/// What [`Machine::outputs`] is set to once an output has differed from the clean run's.
pub const WRONG_OUTPUT: u32 = u32::MAX;

/// What made a statement trap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A subscript outside its range.
    Subscript {
        /// The subscript.
        value: i16,
        /// The lowest subscript allowed.
        low: i16,
        /// The highest subscript allowed.
        high: i16,
    },
    /// `div` or `mod` by zero.
    DivisionByZero,
    /// `resume` in a block that does not exist.
    NoSuchBlock(i16),
}

/// Is told what the machine does. The hooks that an observer does not override are compiled out.
#[allow(unused_variables)]
pub trait Observer {
    /// Whether the machine pauses on reaching a merge point.
    const PAUSES: bool = false;
    /// A slot was read. The slots beyond the last cell are scratch values and constants.
    fn read(&mut self, slot: usize) {}
    /// A slot is about to change.
    fn writing(&mut self, slot: usize, old: i16, new: i16) {}
    /// A slot was written.
    fn wrote(&mut self, slot: usize) {}
    /// A detection mechanism fired, in the step that brings the count to `steps`.
    fn detected(&mut self, technique: Technique, steps: u32) {}
    /// The `resume` at this address is sending control back to the main program.
    fn resumed(&mut self, at: Address) {}
    /// A value was sent out.
    fn sent(&mut self, value: i16) {}
    /// An instruction could not be carried out.
    fn faulted(&mut self, fault: Fault) {}
}

impl Observer for () {}

/// The state of a running program.
pub struct Machine {
    slots: Box<[i16; SLOTS]>,
    cell_count: usize,
    pub address: Address,
    pub steps: u32,
    /// How many statements of handlers have run without taking a step. They have a limit of their
    /// own, since otherwise a handler could run for ever.
    pub free_statements: u32,
    /// How many values the machine has sent out, or [`WRONG_OUTPUT`].
    pub outputs: u32,
}

impl Machine {
    pub fn new(code: &Code) -> Self {
        let mut slots = code.image.clone();
        slots.resize(SLOTS, 0);
        let slots = slots.try_into().unwrap_or_else(|_| unreachable!("it was resized to fit"));
        Self { slots, cell_count: code.cells, address: 0, steps: 0, free_statements: 0, outputs: 0 }
    }

    pub fn reset(&mut self, code: &Code) {
        self.cells_mut().copy_from_slice(&code.image[..code.cells]);
        self.address = 0;
        self.steps = 0;
        self.free_statements = 0;
        self.outputs = 0;
    }

    pub fn cells(&self) -> &[i16] {
        &self.slots[..self.cell_count]
    }

    pub fn cells_mut(&mut self) -> &mut [i16] {
        &mut self.slots[..self.cell_count]
    }

    /// All the slots, for a scan that works on memory in whole pieces and so overruns the last
    /// cell. The slots just after the cells are scratch values, which mean nothing between two
    /// statements.
    pub fn slots(&self) -> &[i16; SLOTS] {
        &self.slots
    }

    pub fn slots_mut(&mut self) -> &mut [i16; SLOTS] {
        &mut self.slots
    }

    /// Runs until `until` steps are done in all, or the program stops, and returns how it stopped.
    /// Handlers may run `free_limit` free statements in all. If [`Observer::PAUSES`] is set, the
    /// run also ends at the next merge point.
    pub fn run<O: Observer>(
        &mut self,
        code: &Code,
        until: u32,
        free_limit: u32,
        observer: &mut O,
    ) -> Option<Stop> {
        let mut memory = Memory { slots: &mut self.slots, observer };
        let mut address = self.address;
        let mut budget = until - self.steps;
        let stop = loop {
            let instruction = &code.instructions[address as usize];
            if O::PAUSES && instruction.merge_point && until - budget > self.steps {
                break None;
            }
            let Some(left) = budget.checked_sub(instruction.cost.into()) else { break None };
            budget = left;
            // Each arm either goes to `next` by `continue`, or falls out of the match to
            // `otherwise`. Real branches let the CPU predict the path, where a conditional move
            // would make it wait.
            macro_rules! proceed {
                ($($effect:expr)?) => {{
                    $($effect;)?
                    address = instruction.next;
                    continue;
                }};
            }
            match instruction.action {
                Action::Pass => proceed!(),
                Action::Copy { to, from } => proceed!(memory.copy(from, to)),
                Action::Set { to, value } => proceed!(memory.write(to, value)),
                Action::Add { to, left, right } => {
                    let sum = memory.read(left).wrapping_add(memory.read(right));
                    proceed!(memory.write(to, sum));
                }
                Action::Calculate { operator, to, left, right } => {
                    match operator.apply(memory.read(left), memory.read(right)) {
                        Some(value) => proceed!(memory.write(to, value)),
                        None => memory.observer.faulted(Fault::DivisionByZero),
                    }
                }
                Action::Locate { to, element } => {
                    if let Some(slot) = memory.locate(element) {
                        proceed!(memory.write(to, slot as i16));
                    }
                }
                Action::Load { to, element } => {
                    if let Some(slot) = memory.locate(element) {
                        proceed!(memory.copy(slot, to));
                    }
                }
                Action::Store { from, element } => {
                    if let Some(slot) = memory.locate(element) {
                        proceed!(memory.copy(from, slot));
                    }
                }
                Action::IfEqual { left, right } => {
                    if memory.read(left) == memory.read(right) {
                        proceed!();
                    }
                }
                Action::IfLess { left, right } => {
                    if memory.read(left) < memory.read(right) {
                        proceed!();
                    }
                }
                Action::Time { to } => proceed!(memory.write(to, (until - budget) as i16)),
                Action::IfTimer { period } => {
                    if (until - budget).is_multiple_of(period.into()) {
                        proceed!();
                    }
                }
                Action::Output { from } => {
                    let value = memory.read(from);
                    memory.observer.sent(value);
                    let is_right =
                        |expected: &Vec<i16>| expected.get(self.outputs as usize) == Some(&value);
                    if code.outputs.as_ref().is_none_or(is_right) {
                        proceed!(self.outputs += 1);
                    }
                    // A wrong output cannot be taken back, so the run has failed whatever comes
                    // next.
                    self.outputs = WRONG_OUTPUT;
                    break Some(Stop::Finished);
                }
                Action::Detect(technique) => {
                    proceed!(memory.observer.detected(technique, until - budget))
                }
                Action::FreeStatement if self.free_statements < free_limit => {
                    proceed!(self.free_statements += 1);
                }
                Action::FreeStatement => break Some(Stop::OutOfSteps),
                Action::Resume { block, statement } => {
                    let block = memory.read(block);
                    if (1..=code.blocks).contains(&(block as u16)) {
                        memory.observer.resumed(address);
                        address =
                            code.address(Position { block: block as u16, line: statement + 1 });
                        continue;
                    }
                    memory.observer.faulted(Fault::NoSuchBlock(block));
                }
                Action::GiveUp(how) => break Some(Stop::GaveUp(how)),
                Action::Trap => break Some(Stop::Trapped),
                Action::Finish => break Some(Stop::Finished),
            }
            address = instruction.otherwise;
        };
        self.address = address;
        self.steps = until - budget;
        stop
    }
}

struct Memory<'a, O> {
    slots: &'a mut [i16; SLOTS],
    observer: &'a mut O,
}

impl<O: Observer> Memory<'_, O> {
    #[inline]
    fn read(&mut self, slot: Slot) -> i16 {
        self.observer.read(slot.into());
        self.slots[usize::from(slot)]
    }

    #[inline]
    fn write(&mut self, slot: Slot, value: i16) {
        self.observer.writing(slot.into(), self.slots[usize::from(slot)], value);
        self.slots[usize::from(slot)] = value;
        self.observer.wrote(slot.into());
    }

    #[inline]
    fn copy(&mut self, from: Slot, to: Slot) {
        let value = self.read(from);
        self.write(to, value);
    }

    /// The slot of an array's element. If the subscript is out of range, this reports the fault and
    /// returns `None`.
    #[inline]
    fn locate(
        &mut self,
        Element { base, subscript, low, length, stride }: Element,
    ) -> Option<Slot> {
        let value = self.read(subscript);
        let index = value.wrapping_sub(low) as u16;
        if index >= length {
            let high = low.wrapping_add_unsigned(length - 1);
            self.observer.faulted(Fault::Subscript { value, low, high });
            return None;
        }
        Some(self.slots[usize::from(base)] as u16 + index * stride)
    }
}
