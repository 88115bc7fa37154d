//! The clean run's state after each tick, and which parts of that state it goes on to read.

use std::ops::Range;

use crate::machine::flight::Flight;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::def_use::accesses::{AccessKind, Accesses, FIRST_BYTE, Place};
use crate::scan::ranges::runs_of;

/// The most memory that the saved states may take. Later frames then have none.
const MAX_BYTES: usize = 16 << 20;

struct SavedState {
    machine: Machine,
    /// The ranges of registers, and then those of bytes, that the clean run reads before it writes them.
    live: Box<[Range<Place>]>,
}

/// The clean run at the start of each frame, from the first that follows a struck one.
pub struct CleanTicks {
    first_frame: u32,
    states: Vec<SavedState>,
}

/// The ranges of the places that are live. None holds both registers and bytes.
fn ranges_of(is_live: &[bool]) -> Box<[Range<Place>]> {
    let live = (0..is_live.len()).filter(|place| is_live[*place]);
    let runs = runs_of(live.map(|place| (place, place < FIRST_BYTE)));
    runs.into_iter().map(|(places, _)| places.start as Place..places.end as Place).collect()
}

impl CleanTicks {
    pub fn of(program: &Program, flight: &Flight) -> Self {
        let (first_frame, places) = (flight.struck.start + 1, FIRST_BYTE + program.ram_bytes());
        let most = MAX_BYTES / (size_of::<Machine>() + 2 * places);
        let (mut machine, mut accesses) = (Machine::new(&program.image), Accesses::default());
        let mut states: Vec<(Machine, Vec<bool>)> = Vec::new();
        // For each place, how many states had been saved when it was last accessed.
        let mut settled = vec![0; places];
        machine.run(&program.image, program.struck_steps().start, &mut ());
        while machine.steps < program.steps() {
            let is_due = machine.flight.frame == first_frame + states.len() as u32;
            if is_due && states.len() < most {
                states.push((machine.clone(), vec![false; places]));
            }
            accesses.step(program, &mut machine);
            for &(place, access) in &accesses.list {
                let first = std::mem::replace(&mut settled[place], states.len());
                if access == AccessKind::Read {
                    states[first..].iter_mut().for_each(|(_, is_live)| is_live[place] = true);
                }
            }
        }
        // Scattered live bytes take more room as ranges than `most` has allowed for.
        let mut room = MAX_BYTES;
        let saved = |(machine, is_live): (Machine, Vec<bool>)| {
            let live = ranges_of(&is_live);
            room = room.checked_sub(places + size_of_val(&live[..]))?;
            Some(SavedState { machine, live })
        };
        Self { first_frame, states: states.into_iter().map_while(saved).collect() }
    }

    /// Whether a run that is starting a frame differs from the clean run only in what that never reads.
    /// It then does all that the clean run does.
    pub fn is_rejoined_by(&self, run: &Machine) -> bool {
        let index = run.flight.frame.wrapping_sub(self.first_frame) as usize;
        let Some(SavedState { machine: clean, live }) = self.states.get(index) else {
            return false;
        };
        (run.pc, run.io, run.flight) == (clean.pc, clean.io, clean.flight)
            && live.iter().all(|places| match places.start.checked_sub(FIRST_BYTE) {
                Some(start) => {
                    run.ram[start..][..places.len()] == clean.ram[start..][..places.len()]
                }
                None => run.registers[places.clone()] == clean.registers[places.clone()],
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_of_live_places_ends_where_the_bytes_begin() {
        let is_live = Vec::from_iter((0..40).map(|place| matches!(place, 2 | 30..=34 | 39)));
        assert_eq!(*ranges_of(&is_live), [2..3, 30..32, 32..35, 39..40]);
    }
}
