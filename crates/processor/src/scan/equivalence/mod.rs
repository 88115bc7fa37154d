//! Spares work by finding faults that lead to the same state, and making one run for them all.
//!
//! Many steps only pass a flipped bit on: a branch goes the same way, or a sum has one wrong bit.
//! `propagation.rs` finds the runs that differ from the clean run in one register after their first step.
//! Such a run is not started, but *waits* for the clean run's next access to that register. A write
//! undoes the flips. At a read, the run is in the state that a later fault starts in, if that flips the same bits.

mod propagation;

use upset_base::fault_space::Outcome;

use super::change::Change;
use super::def_use::accesses::{AccessKind, FIRST_BYTE};
use super::def_use::cursor::Cursor;
use super::memo::leaders::PendingOutcome;
use super::trials::Trials;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use propagation::CleanStep;

/// The base-2 logarithm of the number of slots in the table by which equal runs are found.
const TABLE_BITS: u32 = 8;
/// The factor of Fibonacci hashing, which is 2³² divided by the golden ratio.
const HASH_FACTOR: u32 = 0x9e37_79b9;

/// A run that differs from the clean run only in one register.
#[derive(Clone, Copy)]
struct Waiting {
    /// The register's flipped bits.
    mask: u32,
    /// The number of the fault whose run this is.
    fault: u32,
}

/// The transient faults of one batch, numbered in the order in which the clean run meets them.
#[derive(Default)]
pub struct Faults {
    /// What is known of each fault's outcome. It is the clean run's until the fault's run is started.
    outcomes: Vec<PendingOutcome>,
    /// Each fault that has proved equivalent to another, with that other.
    equivalent: Vec<(u32, u32)>,
    /// The runs that wait, by their registers.
    waiting: [Vec<Waiting>; 32],
    /// The runs that will wait from the end of the present step, each with its register.
    arriving: Vec<(u8, Waiting)>,
}

impl Faults {
    /// Adds the faults that the cursor's step meets. It must be called for each step in turn.
    pub fn step(&mut self, program: &Program, cursor: &Cursor, trials: &mut Trials) {
        let (clean, step) = (&cursor.clean, CleanStep::of(program, cursor));
        // The number of the first fault that the step meets in each register.
        let mut firsts = [None; 32];
        for group in &cursor.groups {
            if let Some(first) = firsts.get_mut(group.row as usize) {
                *first = Some(self.outcomes.len() as u32);
            }
            for number in 0..group.faults.count_ones() as u8 {
                let change = Change::of(program, clean, group.row, number);
                let fault = self.outcomes.len() as u32;
                self.outcomes.push(match step.as_ref().and_then(|step| step.after(change)) {
                    Some((register, mask)) => {
                        self.arriving
                            .extend((mask != 0).then_some((register, Waiting { mask, fault })));
                        PendingOutcome::settled(program.unread_outcome())
                    }
                    None => trials.transient(program, clean, change),
                });
            }
        }
        for &(place, access) in cursor.accesses.list.iter().filter(|(place, _)| *place < FIRST_BYTE)
        {
            match access {
                AccessKind::Read => self.start(program, clean, place as u8, firsts[place], trials),
                AccessKind::Write => self.waiting[place].clear(),
            }
        }
        for (register, run) in self.arriving.drain(..) {
            self.waiting[usize::from(register)].push(run);
        }
    }

    /// Starts the runs that wait for a register, but only one of any that are equal. `first` is the number of the
    /// register's first fault at this step, if the scan has any there.
    fn start(
        &mut self,
        program: &Program,
        clean: &Machine,
        register: u8,
        first: Option<u32>,
        trials: &mut Trials,
    ) {
        let waiting = &mut self.waiting[usize::from(register)];
        if waiting.is_empty() {
            return;
        }
        let mut started = [Waiting { mask: 0, fault: 0 }; 1 << TABLE_BITS];
        for run @ Waiting { mask, fault } in waiting.drain(..) {
            let slot = &mut started[(mask.wrapping_mul(HASH_FACTOR) >> (32 - TABLE_BITS)) as usize];
            let new_fault = first
                .zip(program.scope.model.number_of_flip(mask))
                .map(|(first, number)| first + number);
            match new_fault.or((slot.mask == mask).then_some(slot.fault)) {
                Some(other) => self.equivalent.push((fault, other)),
                None => {
                    *slot = run;
                    self.outcomes[fault as usize] =
                        trials.transient(program, clean, Change::Register { register, mask });
                }
            }
        }
    }

    /// Finishes all the runs, and gives each fault's outcome. `clean` is the clean run just after the last step.
    pub fn finish(
        mut self,
        program: &Program,
        clean: &Machine,
        trials: &mut Trials,
    ) -> Vec<Outcome> {
        if clean.steps < program.steps() {
            (1..32).for_each(|register| self.start(program, clean, register, None, trials));
        }
        let mut outcomes = trials.finish(program, &self.outcomes);
        // A fault that others are equivalent to can itself prove equivalent to another only later.
        for (fault, other) in self.equivalent.into_iter().rev() {
            outcomes[fault as usize] = outcomes[other as usize];
        }
        outcomes
    }
}
