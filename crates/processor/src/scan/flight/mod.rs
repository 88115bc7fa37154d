//! Takes one upset flight to its end, sparing the frames whose outcome is known already.
//!
//! At each tick the run is compared with the clean run, and looked up among the states that earlier
//! runs have passed through. A run that works for longer than any clean frame is *overdue*. It is then
//! paused ever more seldom, for another look-up and a try to prove that it is caught in a loop, so
//! that a long frame costs little more than a short one.

mod clean_ticks;

use std::collections::BTreeMap;
use std::hash::Hash;

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::Instruction;
use xxhash_rust::xxh3::{Xxh3Default, xxh3_128};

use super::runaway::Prover;
use crate::machine::flight::{Activity, Flight};
use crate::machine::memory::Image;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
use clean_ticks::CleanTicks;

/// How many of a run's first ticks are remembered. Runs that meet at all mostly do so at once.
const REMEMBERED_TICKS: u32 = 3;
/// The most states that are remembered. Beyond it they are all forgotten.
const MAX_REMEMBERED: usize = 1 << 18;
/// The steps beyond the busiest clean frame's after which a run is overdue.
const MARGIN: u32 = 64;
/// The longest loop that is recognised by its state coming round again, in steps.
const LONGEST_CYCLE: u32 = 256;

/// A machine for upset flights, one at a time, with all that it uses to spare work.
pub struct FlightRun {
    pub machine: Machine,
    clean_ticks: CleanTicks,
    /// The steps within a frame after which a run is overdue.
    overdue: u32,
    /// The outcomes of earlier runs, by the hashes of states that they passed through.
    memo: BTreeMap<u128, Outcome>,
    prover: Prover,
    /// The steps run so far, by all runs.
    pub effort: u64,
}

/// A hash of all that decides how a flight ends.
fn hash_of(machine: &Machine) -> u128 {
    let Machine { registers, pc, ram, steps, io, detections, flight, frame_start } = machine;
    let mut rest = Xxh3Default::new();
    (&registers[1..32], pc, steps - frame_start, io, *detections > 0, flight).hash(&mut rest);
    rest.digest128() ^ xxh3_128(ram)
}

impl FlightRun {
    pub fn new(program: &Program, flight: &Flight) -> Self {
        Self {
            machine: Machine::new(&program.image),
            clean_ticks: CleanTicks::of(program, flight),
            overdue: program.busiest_frame() + MARGIN,
            memo: BTreeMap::new(),
            prover: Prover::default(),
            effort: 0,
        }
    }

    /// Flies on from the machine's state, and gives the outcome. If `first` is given, the first step
    /// runs it in place of the instruction that would be fetched.
    #[inline(never)]
    pub fn finish(&mut self, program: &Program, mut first: Option<Instruction>) -> Outcome {
        let (image, flight) = (&program.image, program.flight().expect("the program flies"));
        let (mut visited, mut ticks) = (Vec::new(), 0);
        let outcome = loop {
            let Machine { steps, frame_start, .. } = self.machine;
            // Pauses come at fixed counts within a frame, so that runs in one state pause together.
            let pause = (steps - frame_start + 1).div_ceil(self.overdue).next_power_of_two();
            let until = frame_start.saturating_add(pause.saturating_mul(self.overdue));
            let mut stop = self.machine.run_frame(first.take(), image, flight, until, &mut ());
            self.effort += u64::from(self.machine.steps - steps);
            let is_at_tick = self.machine.steps == self.machine.frame_start;
            ticks += u32::from(is_at_tick);
            if stop.is_none() && is_at_tick && self.clean_ticks.is_rejoined_by(&self.machine) {
                break Outcome::Masked.given_detection(self.machine.detections > 0);
            }
            if stop.is_none() && (ticks <= REMEMBERED_TICKS || !is_at_tick) {
                let hash = hash_of(&self.machine);
                match self.memo.get(&hash) {
                    Some(known) => break *known,
                    None => visited.push(hash),
                }
            }
            if stop.is_none() && !is_at_tick {
                stop = self.skip_loop(image, flight);
            }
            if let Some(stop) = stop {
                let outcome = program.judge(stop, &self.machine);
                break outcome.given_detection(self.machine.detections > 0);
            }
        };
        if self.memo.len() > MAX_REMEMBERED {
            self.memo.clear();
        }
        self.memo.extend(visited.into_iter().map(|hash| (hash, outcome)));
        outcome
    }

    /// Moves an overdue run on past a loop, if it is sure to stay in that loop.
    #[inline(never)]
    fn skip_loop(&mut self, image: &Image, flight: &Flight) -> Option<Stop> {
        let (machine, mut stop) = (&mut self.machine, None);
        let (limit, frame) = (machine.awake_until(flight), machine.flight.frame);
        if self.prover.proves_loop(image, machine, (limit, true), &mut (), &mut stop) {
            // What the loop computes is lost to the reset, or to the end of the flight.
            while stop.is_none() && machine.steps < limit {
                machine.steps = machine.frame_end(flight);
                stop = machine.pass_ticks(Activity::Awake, image, flight, &mut ());
            }
        } else if stop.is_none() && machine.flight.frame == frame {
            stop = skip_cycles(machine, image, flight);
        }
        stop
    }
}

/// Skips to near the end of the frame if the machine's whole state soon comes round again. The prover
/// cannot tell that of a loop with a system call or a trap in it.
fn skip_cycles(machine: &mut Machine, image: &Image, flight: &Flight) -> Option<Stop> {
    let end = machine.frame_end(flight);
    if end - machine.steps < 16 * LONGEST_CYCLE {
        return None;
    }
    let start = machine.clone();
    for length in 1..=LONGEST_CYCLE {
        let stop = machine.run(image, machine.steps + 1, &mut ());
        if stop.is_some() || machine.flight.frame != start.flight.frame {
            return stop;
        }
        let is_same = machine.pc == start.pc
            && machine.registers[..32] == start.registers[..32]
            && (machine.io, machine.flight, &machine.ram) == (start.io, start.flight, &start.ram);
        if is_same {
            machine.steps += (end - 1 - machine.steps) / length * length;
            break;
        }
    }
    None
}
