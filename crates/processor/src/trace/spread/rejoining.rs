//! Finds where a run that has left the clean run's path comes back to it.
//!
//! The same address is not enough, since a loop passes it many times. Of all the clean run's visits to the
//! addresses ahead, the one whose registers are most alike wins.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::state::Machine;

/// How many steps one search looks ahead.
pub const LOOK_AHEAD: u32 = 512;
/// How many of the clean run's visits to an address are tried, on each side of where the run left it.
const VISITS_TRIED: usize = 16;
/// The most registers that may differ where a run rejoins, apart from those known to be wrong.
/// In a flight there is no limit, since the frame says which visit is meant.
const MAX_DIFFERENCES: usize = 4;

/// Each register's value, cut down to a byte.
type Fingerprint = [u8; 32];

fn fingerprint(machine: &Machine) -> Fingerprint {
    std::array::from_fn(|number| (machine.registers[number].wrapping_mul(0x9e37_79b1) >> 24) as u8)
}

/// Two steps from which on the runs take the same path.
#[derive(Clone, Copy)]
pub struct Rejoin {
    pub own_step: u32,
    pub clean_step: u32,
}

/// The clean run's visits to each address, within some of its steps.
pub struct Visits(BTreeMap<u32, Vec<(u32, Fingerprint)>>);

impl Visits {
    pub fn of(program: &Arc<Program>, steps: Range<u32>) -> Self {
        let mut visits: BTreeMap<u32, Vec<_>> = BTreeMap::new();
        let mut clean = Run::new(program.clone(), &[]);
        clean.advance(steps.start, &mut ());
        while clean.machine.steps < steps.end && !clean.has_ended() {
            let visit = (clean.machine.steps, fingerprint(&clean.machine));
            visits.entry(clean.machine.pc).or_default().push(visit);
            clean.step();
        }
        Self(visits)
    }

    /// Where a run rejoins within the next [`LOOK_AHEAD`] steps, if it does. It left the clean run at that run's step
    /// `left_at`. It may rejoin at an earlier step only once it has made `detections_to_go_back`.
    pub fn rejoin(
        &self,
        run: &Run,
        left_at: u32,
        detections_to_go_back: u32,
        is_wrong: [bool; 32],
    ) -> Option<Rejoin> {
        let (program, mut ahead) = (&run.program, run.clone());
        let (mut path, mut best) = (Vec::new(), None);
        while path.len() < LOOK_AHEAD as usize && !ahead.has_ended() {
            while ahead.strike_next().is_some() {}
            let machine = &ahead.machine;
            let frame = program.clean.ticks.get(machine.flight.frame as usize);
            let mut allowed = frame.map_or(0..program.steps(), |tick| tick.steps.clone());
            let may_go_back = machine.detections >= detections_to_go_back;
            if !may_go_back {
                allowed.start = allowed.start.max(left_at);
            }
            let own = fingerprint(machine);
            for (step, other) in self.near(machine.pc, left_at.max(allowed.start)) {
                let differs = |number: &usize| own[*number] != other[*number] && !is_wrong[*number];
                let differences = (0..32).filter(differs).count();
                if allowed.contains(step) && (differences <= MAX_DIFFERENCES || frame.is_some()) {
                    // Work that is done again could also be read as one long detour, which says less.
                    let distance =
                        (1 + u32::from(may_go_back)) * path.len() as u32 + step.abs_diff(left_at);
                    let candidate = (differences, distance, path.len(), *step, allowed.start);
                    best = Some(best.map_or(candidate, |best| candidate.min(best)));
                }
            }
            path.push(machine.pc);
            ahead.step();
        }
        // Scratch registers come to agree only some steps after the paths have, so go back to where those met.
        let (.., mut taken, mut clean_step, earliest) = best?;
        while taken > 0
            && clean_step > earliest
            && program.clean_pc(clean_step - 1) == Some(path[taken - 1])
        {
            (taken, clean_step) = (taken - 1, clean_step - 1);
        }
        Some(Rejoin { own_step: run.machine.steps + taken as u32, clean_step })
    }

    /// Whether two registers are equal at every visit to an address.
    pub fn are_always_equal(&self, pc: u32, [one, other]: [u8; 2]) -> bool {
        let mut visits = self.0.get(&pc).into_iter().flatten();
        visits.all(|(_, registers)| registers[usize::from(one)] == registers[usize::from(other)])
    }

    /// The visits to an address that are nearest to a step.
    fn near(&self, pc: u32, step: u32) -> &[(u32, Fingerprint)] {
        let visits = self.0.get(&pc).map_or(&[][..], Vec::as_slice);
        let middle = visits.partition_point(|visit| visit.0 < step);
        &visits[middle.saturating_sub(VISITS_TRIED)..visits.len().min(middle + VISITS_TRIED)]
    }
}
