//! The clean run's state after each tick, and which parts of that state it goes on to read.

use crate::machine::flight::Flight;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::def_use::accesses::{AccessKind, Accesses, FIRST_BYTE};

/// The most memory that the saved states may take. Later frames then have none.
const MAX_BYTES: usize = 16 << 20;

struct SavedState {
    machine: Machine,
    /// For each register and then each byte, all ones if the clean run reads it before it writes it.
    live: Vec<u8>,
}

/// The clean run at the start of each frame, from the first that follows a struck one.
pub struct CleanTicks {
    first_frame: u32,
    states: Vec<SavedState>,
}

impl CleanTicks {
    pub fn of(program: &Program, flight: &Flight) -> Self {
        let (first_frame, places) = (flight.struck.start + 1, FIRST_BYTE + program.ram_bytes());
        let most = MAX_BYTES / (size_of::<Machine>() + 2 * places);
        let (mut machine, mut accesses) = (Machine::new(&program.image), Accesses::default());
        let mut states: Vec<SavedState> = Vec::new();
        // For each place, how many states had been saved when it was last accessed.
        let mut settled = vec![0; places];
        machine.run(&program.image, program.struck_steps().start, &mut ());
        while machine.steps < program.steps() {
            let is_due = machine.flight.frame == first_frame + states.len() as u32;
            if is_due && states.len() < most {
                states.push(SavedState { machine: machine.clone(), live: vec![0; places] });
            }
            accesses.step(program, &mut machine);
            for &(place, access) in &accesses.list {
                let first = std::mem::replace(&mut settled[place], states.len());
                if access == AccessKind::Read {
                    states[first..].iter_mut().for_each(|state| state.live[place] = u8::MAX);
                }
            }
        }
        Self { first_frame, states }
    }

    /// Whether a run that is starting a frame differs from the clean run only in what that never reads.
    /// It then does all that the clean run does.
    pub fn is_rejoined_by(&self, run: &Machine) -> bool {
        let index = run.flight.frame.wrapping_sub(self.first_frame) as usize;
        let Some(SavedState { machine: clean, live }) = self.states.get(index) else {
            return false;
        };
        let (registers, bytes) = live.split_at(FIRST_BYTE);
        let differing_bits = || {
            let pairs = run.ram.iter().zip(&clean.ram).zip(bytes);
            pairs.fold(0, |bits, ((own, clean), live)| bits | (own ^ clean) & live)
        };
        (run.pc, run.io, run.flight) == (clean.pc, clean.io, clean.flight)
            && (1..32).all(|at| registers[at] == 0 || run.registers[at] == clean.registers[at])
            && differing_bits() == 0
    }
}
