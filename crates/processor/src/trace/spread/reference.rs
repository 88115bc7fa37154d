//! The clean run, kept beside an upset one for as much of the way as they share.

use std::ops::Range;
use std::sync::Arc;

use super::rejoining::{LOOK_AHEAD, Rejoin, Visits};
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::state::Machine;
use crate::trace::replay::Effects;

/// The most searches for where a run rejoins. Each takes about a millisecond.
const MAX_SEARCHES: u32 = 48;
/// A vote that has mended a copy may go back this many steps to compare again, which repeats no work.
const STEPS_OF_A_VOTE: u32 = 8;

/// A stretch of a run that is off the clean run's path.
struct Detour {
    /// The detections that the run had made when it left the path.
    detections: u32,
    rejoin: Option<Rejoin>,
    /// The run's step from which to search again, while no place to rejoin is known.
    next_search: u32,
}

/// How a detour ends.
pub enum Return {
    /// The run goes on from where it left the path, or from further on.
    Onward,
    /// The run does again the work that it first did from this step on.
    BackTo(u32),
}

/// The clean run that an upset run is compared with. During a detour it waits where it was left.
pub struct Reference {
    clean: Run,
    detour: Option<Detour>,
    /// The clean run's steps at which the other may rejoin.
    window: Range<u32>,
    visits: Option<Visits>,
    searches: u32,
    /// The upset run's step less the clean run's, since they last joined.
    lead: i64,
}

impl Reference {
    /// The clean run just before a step.
    pub fn new(program: &Arc<Program>, step: u32, window: Range<u32>) -> Self {
        let mut clean = Run::new(program.clone(), &[]);
        clean.advance(step, &mut ());
        Self { clean, detour: None, window, visits: None, searches: 0, lead: 0 }
    }

    /// The clean run's machine, unless the other run is on a detour.
    pub fn machine(&self) -> Option<&Machine> {
        self.detour.is_none().then_some(&self.clean.machine)
    }

    /// Whether the other run is on a detour whose end is no longer looked for.
    pub fn has_given_up(&self) -> bool {
        self.detour.is_some() && self.searches == MAX_SEARCHES
    }

    /// Takes the step that the other run has taken, and says what it did.
    pub fn step(&mut self) -> Effects {
        let mut effects = Effects::default();
        if self.detour.is_none() {
            self.clean.advance(self.clean.machine.steps + 1, &mut effects);
        }
        effects
    }

    /// Starts a detour if a run has just left the path, and says whether it has. It had made `detections` before its last step.
    pub fn is_left_by(&mut self, run: &Run, detections: u32) -> bool {
        let place = |machine: &Machine| (machine.pc, machine.flight.frame);
        let has_left = self.machine().is_some_and(|clean| place(clean) != place(&run.machine))
            || self.detour.is_none() && self.clean.has_ended();
        if has_left {
            self.detour = Some(Detour { detections, rejoin: None, next_search: 0 });
        }
        has_left
    }

    /// Ends the detour if a run has just come back to the path. `is_wrong` tells of each of its registers.
    pub fn rejoin(&mut self, run: &Run, is_wrong: [bool; 32]) -> Option<Return> {
        let (step, left_at) = (run.machine.steps, self.clean.machine.steps);
        let detour = self.detour.as_mut()?;
        if detour.rejoin.is_none() && step >= detour.next_search && self.searches < MAX_SEARCHES {
            let visits =
                self.visits.get_or_insert_with(|| Visits::of(&run.program, self.window.clone()));
            detour.rejoin = visits.rejoin(run, left_at, detour.detections, is_wrong);
            detour.next_search = step + LOOK_AHEAD;
            self.searches += 1;
        }
        let Rejoin { clean_step, .. } = detour.rejoin.filter(|rejoin| rejoin.own_step == step)?;
        if clean_step < left_at {
            self.clean = Run::new(run.program.clone(), &[]);
        }
        self.clean.advance(clean_step, &mut ());
        let ending = match clean_step {
            _ if clean_step + STEPS_OF_A_VOTE >= left_at => Return::Onward,
            0 => Return::BackTo(0),
            _ => Return::BackTo((i64::from(clean_step) + self.lead).max(0) as u32),
        };
        (self.detour, self.lead) = (None, i64::from(step) - i64::from(clean_step));
        Some(ending)
    }
}
