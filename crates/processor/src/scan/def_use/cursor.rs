//! Walks along the clean run, and finds the faults that each step meets.

use super::accesses::{AccessKind, Accesses, FIRST_BYTE, Place};
use crate::machine::fault::Lifetime;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::machine::upset::Site;
use crate::scan::rows::{FIRST_BYTE_ROW, INSTRUCTION_ROW, PC_ROW};
use crate::scan::window::Window;

/// The faults of one row that one step meets. Each ends alike from whichever step of its def-use
/// interval it strikes before.
#[derive(Clone, Copy)]
pub struct FaultGroup {
    pub row: u32,
    /// The first step of the interval.
    pub first_step: u32,
    /// How many slots of the interval are in the scan's window.
    pub slots: u32,
    /// The set of the faults, with a bit for each one's number in the row.
    pub faults: u64,
}

impl FaultGroup {
    /// How many faults of the scan the group stands for, over all its slots.
    pub fn weight(&self) -> u64 {
        u64::from(self.slots) * u64::from(self.faults.count_ones())
    }

    /// The numbers of the group's faults, from the lowest.
    pub fn numbers(self) -> impl Iterator<Item = u8> {
        let rests =
            std::iter::successors(Some(self.faults), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|rest| *rest != 0).map(|rest| rest.trailing_zeros() as u8)
    }
}

/// A position in the clean run, with the faults that its next step meets.
pub struct Cursor {
    /// The clean run just before the cursor's step.
    pub clean: Machine,
    /// The clean run just after the cursor's step.
    pub ahead: Machine,
    /// What the cursor's step reads and writes.
    pub accesses: Accesses,
    /// A mark for each register and byte. For transient faults it is the step at which the present
    /// def-use interval starts. For permanent faults it is the set of those that have been met
    /// already.
    pub(super) marks: Vec<u64>,
    /// The faults that the cursor's step meets.
    pub groups: Vec<FaultGroup>,
}

impl Cursor {
    /// A cursor at the first step.
    pub fn new(program: &Program, window: &Window) -> Self {
        let clean = Machine::new(&program.image);
        let marks = vec![0; FIRST_BYTE + program.ram_bytes()];
        let mut cursor = Self {
            ahead: clean.clone(),
            clean,
            accesses: Accesses::default(),
            marks,
            groups: Vec::new(),
        };
        cursor.find_groups(program, window);
        cursor
    }

    /// How many faults of the scan the cursor's step meets, over all their slots.
    pub fn weight(&self) -> u64 {
        self.groups.iter().map(FaultGroup::weight).sum()
    }

    /// Moves the cursor on by one step.
    pub fn advance(&mut self, program: &Program, window: &Window) {
        self.clean.run(&program.image, self.clean.steps + 1, &mut ());
        self.find_groups(program, window);
    }

    /// Moves the cursor to a step. To go back, it starts again from the first.
    pub fn move_to(&mut self, step: u32, program: &Program, window: &Window) {
        if self.clean.steps > step {
            *self = Self::new(program, window);
        }
        (self.clean.steps..step).for_each(|_| self.advance(program, window));
    }

    /// Works out the faults that the cursor's step meets.
    pub(super) fn find_groups(&mut self, program: &Program, window: &Window) {
        let (step, scope) = (self.clean.steps, &program.scope);
        self.groups.clear();
        if step == program.steps() {
            return;
        }
        self.accesses.step(program, &mut self.ahead);
        let is_corrected = program.image.corrects(scope.model.effect_and_mask(0, 8).1);
        let mut meet = |row: u32, site: Site, first_step: u32, faults: u64| {
            let faults = faults & u64::MAX.unbounded_shr(64 - u32::from(scope.faults_in(site)));
            let slots = window.slots(site, first_step..step + 1);
            if faults != 0 && slots > 0 && !(site == Site::Memory && is_corrected) {
                self.groups.push(FaultGroup { row, first_step, slots, faults });
            }
        };
        for &(place, access) in &self.accesses.list {
            let (site, bits, value) = match place.checked_sub(FIRST_BYTE) {
                Some(index) => (Site::Memory, 8, self.clean.ram[index].into()),
                None => (Site::Registers, 32, self.clean.registers[place]),
            };
            let mark = &mut self.marks[place];
            match (scope.model.lifetime(), access) {
                (Lifetime::Transient, _) => {
                    let first_step = std::mem::replace(mark, u64::from(step) + 1) as u32;
                    if access == AccessKind::Read && first_step <= step {
                        meet(row_of(place), site, first_step, u64::MAX);
                    }
                }
                (Lifetime::Permanent, AccessKind::Read) => {
                    let showing = scope.model.faults_that_change(value, bits);
                    meet(row_of(place), site, step, showing & !*mark);
                    *mark |= showing;
                }
                (Lifetime::Permanent, AccessKind::Write) => {}
            }
        }
        meet(PC_ROW, Site::Pc, step, u64::MAX);
        meet(INSTRUCTION_ROW, Site::Instruction, step, u64::MAX);
    }
}

/// The row of a register or a byte.
fn row_of(place: Place) -> u32 {
    place.checked_sub(FIRST_BYTE).map_or(place as u32, |byte| FIRST_BYTE_ROW + byte as u32)
}
