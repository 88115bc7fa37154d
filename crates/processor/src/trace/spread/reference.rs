//! The clean run, kept beside an upset one for as much of the way as they share.

use std::ops::Range;
use std::sync::Arc;

use upset_riscv::instruction::{Instruction, Operation};

use super::rejoining::{LOOK_AHEAD, Rejoin, Visits};
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::state::Machine;
use crate::trace::replay::Effects;

/// The most searches for where a run rejoins. Each takes about a millisecond.
const MAX_SEARCHES: u32 = 48;
/// A vote that has mended a copy may go back this many steps to compare again, which repeats no work.
const STEPS_OF_A_VOTE: u32 = 8;
/// How far before a branch its operands are looked for, to tell whether they are constants.
const STEPS_TO_SET_UP: usize = 64;

/// A stretch of a run that is off the clean run's path.
struct Detour {
    /// How many detections the run must have made before it may rejoin at an earlier step.
    detections_to_go_back: u32,
    /// Whether the branch that left the path is a check, whether or not it reports a detection.
    is_from_check: bool,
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
            let is_from_check = self.has_compared_copies(&run.program);
            let detections_to_go_back = detections + u32::from(!is_from_check);
            self.detour =
                Some(Detour { detections_to_go_back, is_from_check, rejoin: None, next_search: 0 });
        }
        has_left
    }

    /// Whether the present detour began at a comparison of copies.
    pub fn is_left_at_check(&self) -> bool {
        self.detour.as_ref().is_some_and(|detour| detour.is_from_check)
    }

    /// Whether the clean run's last step was an own branch on two values that are equal whenever it runs, and are no constants.
    fn has_compared_copies(&mut self, program: &Arc<Program>) -> bool {
        let path = &program.clean.path[..self.clean.machine.steps as usize];
        let decoded = |pc: &u32| Instruction::decode(program.word_at(*pc).unwrap_or(0));
        let Some(pc) = path.last().filter(|pc| program.is_own_code(**pc)) else { return false };
        let Instruction { operation, rs1, rs2, .. } = decoded(pc);
        let is_constant = |number: u8| {
            let mut earlier = path.iter().rev().take(STEPS_TO_SET_UP).map(decoded);
            let writer = earlier.find(|instruction| instruction.destination() == Some(number));
            self.clean.machine.registers[usize::from(number)] == 0
                || writer.is_some_and(|it| it.sources().all(|source| source == 0))
        };
        matches!(operation, Operation::Beq | Operation::Bne)
            && !is_constant(rs1)
            && !is_constant(rs2)
            && self.visits(program).are_always_equal(*pc, [rs1, rs2])
    }

    fn visits(&mut self, program: &Arc<Program>) -> &Visits {
        self.visits.get_or_insert_with(|| Visits::of(program, self.window.clone()))
    }

    /// Ends the detour if a run has just come back to the path. `is_wrong` tells of each of its registers.
    pub fn rejoin(&mut self, run: &Run, is_wrong: [bool; 32]) -> Option<Return> {
        let (step, left_at) = (run.machine.steps, self.clean.machine.steps);
        let detour = self.detour.as_mut()?;
        if detour.rejoin.is_none() && step >= detour.next_search && self.searches < MAX_SEARCHES {
            let visits =
                self.visits.get_or_insert_with(|| Visits::of(&run.program, self.window.clone()));
            detour.rejoin = visits.rejoin(run, left_at, detour.detections_to_go_back, is_wrong);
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
