//! Which registers and bytes each step of the clean run reads and writes.

use std::ops::Range;

use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;

/// A register or a byte: the register's number, or [`FIRST_BYTE`] plus the byte's index in RAM.
pub type Place = usize;
/// The place of the byte at index 0 of RAM.
pub const FIRST_BYTE: Place = 32;

/// After this many steps without a jump, a step counts as a landing all the same.
const STRAIGHT_STEPS: u32 = 64;
/// Such landings are at multiples of this code index, so that each pass through the code has the same ones.
const STRAIGHT_SPACING: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub enum AccessKind {
    Read,
    Write,
}

/// The reads and writes of one step, in order.
#[derive(Clone, Default)]
pub struct Accesses {
    pub list: Vec<(Place, AccessKind)>,
    /// Whether the step jumped.
    has_jumped: bool,
}

impl Accesses {
    /// Runs the clean machine's next step, and records its accesses in place of the last step's.
    /// The run's final step also counts as reading every byte that the run is judged by.
    pub fn step(&mut self, program: &Program, machine: &mut Machine) {
        self.list.clear();
        self.has_jumped = false;
        if machine.run(&program.image, machine.steps + 1, self).is_some() {
            program.judged_bytes().for_each(|bytes| self.loaded(bytes));
        }
    }

    /// Records an access to a register, unless that is `x0`.
    fn register(&mut self, number: u8, access: AccessKind) {
        self.list.extend((1..32).contains(&number).then_some((number.into(), access)));
    }
}

impl Observer for Accesses {
    fn read_register(&mut self, number: u8) {
        self.register(number, AccessKind::Read);
    }
    fn wrote_register(&mut self, number: u8) {
        self.register(number, AccessKind::Write);
    }
    fn loaded(&mut self, bytes: Range<usize>) {
        self.list.extend(bytes.map(|index| (FIRST_BYTE + index, AccessKind::Read)));
    }
    fn storing(&mut self, start: usize, old: &[u8], _: &[u8]) {
        self.list.extend(
            (start..start + old.len()).map(|index| (FIRST_BYTE + index, AccessKind::Write)),
        );
    }
    fn jumped(&mut self, _: usize, _: u32) -> bool {
        self.has_jumped = true;
        false
    }
}

/// What one pass over the clean run finds.
pub struct Survey {
    /// The shortest range of RAM that holds every byte that the clean run accesses.
    pub used: Range<usize>,
    /// How many bytes the clean run accesses.
    pub bytes_touched: usize,
    /// The set of registers that the clean run reads, with a bit for each.
    pub registers_read: u32,
    /// Each step that is reached by a jump, with its code index. The first step counts as one, and so do a few in
    /// long stretches without a jump.
    pub landings: Vec<(u32, usize)>,
}

impl Survey {
    pub fn of(program: &Program) -> Self {
        let image = &program.image;
        let mut machine = Machine::new(image);
        let mut accesses = Accesses::default();
        let mut registers_read = 0;
        let mut used: Option<Range<usize>> = None;
        let mut is_touched = vec![false; program.ram_bytes()];
        let mut landings = vec![(0, image.code_index(image.entry))];
        while machine.steps < program.steps() {
            accesses.step(program, &mut machine);
            for index in accesses.list.iter().filter_map(|(place, _)| place.checked_sub(FIRST_BYTE))
            {
                is_touched[index] = true;
                let known = used.unwrap_or(index..index);
                used = Some(known.start.min(index)..known.end.max(index + 1));
            }
            for (place, _) in accesses
                .list
                .iter()
                .filter(|(place, access)| *place < FIRST_BYTE && *access == AccessKind::Read)
            {
                registers_read |= 1 << place;
            }
            let index = image.code_index(machine.pc);
            let is_far = machine.steps - landings[landings.len() - 1].0 >= STRAIGHT_STEPS;
            if accesses.has_jumped || is_far && index.is_multiple_of(STRAIGHT_SPACING) {
                landings.push((machine.steps, index));
            }
        }
        landings.retain(|(_, index)| *index < image.code.len());
        let bytes_touched = is_touched.iter().filter(|is| **is).count();
        Self { used: used.unwrap_or(0..0), bytes_touched, registers_read, landings }
    }
}
