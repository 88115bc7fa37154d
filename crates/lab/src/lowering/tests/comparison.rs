//! Flips the same bit of the same cell on both machines, and compares the two runs.
//!
//! The machines count steps differently, so one may be cut off as a hang while the other goes on
//! to an end. Their outcomes may then differ, but their states may not. For such a run the processor
//! is *replayed*: run with no limit of its own, to the point at which the simulator stopped.

use std::rc::Rc;
use std::sync::Arc;

use proptest::prelude::*;
use upset_base::fault_space::Outcome;
use upset_processor::machine::state::Machine;
use upset_processor::machine::stop;
use upset_processor::{self as processor, Target};
use upset_simulator::{
    Conditions, Position, Program, Recovery, Run, Section, Stop, Strike, Surrender, Upset, Verdict,
    compile,
};

use crate::lowering::{CODE_ADDRESS, Judging, address_of, translate};

/// Of the runs that end with equal outcomes, one in this many is replayed too.
const REPLAY_PERIOD: usize = 16;
/// Of the runs that hang on both machines, this many of each program are replayed. Each is long.
const REPLAYED_HANGS: usize = 2;
/// A replay that needs more instructions than this has lost its way.
const MAX_REPLAY_STEPS: u32 = 50_000_000;

/// How many flips have been compared, by what the machines made of them.
#[derive(Debug, Default)]
pub struct Tally {
    /// Both machines ended, with the same outcome.
    pub both_ended: usize,
    /// One machine was cut off and the other ended. Each of these was replayed.
    pub one_hung: usize,
    /// Both machines were cut off.
    pub both_hung: usize,
}

/// A block program, and what it compiles to.
struct Pair {
    program: Rc<Program>,
    compiled: Arc<processor::Program>,
    /// For each word of code that starts a statement, that statement, and whether it takes a step.
    statement_starts: Vec<Option<(Position, bool)>>,
}

/// Compares every `stride`th flip of a cell before a step, and adds them to the tally. It rejects a
/// program whose clean run fails, or is too long for the processor.
pub fn compare_flips(
    source: &str,
    recovery: Recovery,
    stride: usize,
    tally: &mut Tally,
) -> Result<(), TestCaseError> {
    let pair = Pair::new(source, recovery)?;
    let Pair { program, compiled, .. } = &pair;
    let starts_step = |step: &u32| {
        let statement = compiled.clean_pc(*step).and_then(|pc| pair.statement_at(pc));
        matches!(statement, Some((_, true)))
    };
    // The processor's step at which each of the simulator's steps starts.
    let moments: Vec<u32> = (0..compiled.steps()).filter(starts_step).collect();
    prop_assert_eq!(Some(moments.len() as u32), program.clean_steps());

    let cells = program.layout.start.len();
    let hung_before = tally.both_hung;
    let mut run = Run::new(program.clone(), &Conditions::default());
    for index in (0..moments.len() * cells * 16).step_by(stride) {
        let [step, cell, bit] = [index / 16 / cells, index / 16 % cells, index % 16];
        run.start(0, &[Upset { step: step as u32, strike: Strike::flip(cell, 1 << bit) }]);
        let verdict = run.finish();
        let address = address_of(cell) + bit as u32 / 8;
        let upset = processor::Upset {
            step: moments[step],
            target: Target::Byte(address),
            xor: 1 << (bit % 8),
        };
        let outcome = processor::Run::new(compiled.clone(), &[upset]).finish().outcome;
        let is_replayed = match [verdict.outcome, outcome].map(|one| one == Outcome::Hang) {
            [false, false] => {
                prop_assert_eq!(verdict.outcome, outcome, "{}", upset);
                tally.both_ended += 1;
                tally.both_ended.is_multiple_of(REPLAY_PERIOD)
            }
            [true, true] => {
                tally.both_hung += 1;
                tally.both_hung - hung_before <= REPLAYED_HANGS
            }
            _ => {
                tally.one_hung += 1;
                true
            }
        };
        if is_replayed {
            let mut machine = Machine::new(&compiled.image);
            machine.run(&compiled.image, upset.step, &mut ());
            machine.ram[compiled.image.in_ram(address, 1).unwrap()] ^= upset.xor as u8;
            pair.replay(machine, step as u32, &run, verdict)
                .map_err(|why| TestCaseError::fail(format!("{upset}, {verdict:?}: {why}")))?;
        }
    }
    Ok(())
}

impl Pair {
    fn new(source: &str, recovery: Recovery) -> Result<Self, TestCaseError> {
        let program = Rc::new(compile(source, recovery)?);
        prop_assume!(program.clean_failure().is_none());
        let (executable, addresses) = translate(&program, source, Judging::InMemory)?;
        let mut statement_starts = vec![None; executable.segments[0].bytes.len() / 4];
        let per_block = program.statements.len();
        for (index, address) in addresses.into_iter().enumerate() {
            let [block, line] = [index / per_block, index % per_block].map(|n| n as u16 + 1);
            let takes_step = recovery == Recovery::Exposed
                || program.statement(line).section != Section::Recovery;
            statement_starts[(address - CODE_ADDRESS) as usize / 4] =
                Some((Position { block, line }, takes_step));
        }
        let compiled = Arc::new(processor::Program::load(executable, 1024)?);
        prop_assume!(compiled.steps() < processor::MAX_STEPS);
        prop_assert_eq!(compiled.clean_failure(), None);
        let outputs = program.outputs().iter().flat_map(|value| value.to_le_bytes());
        prop_assert_eq!(compiled.output(), Vec::from_iter(outputs));
        Ok(Self { program, compiled, statement_starts })
    }

    fn statement_at(&self, pc: u32) -> Option<(Position, bool)> {
        self.statement_starts[(pc - CODE_ADDRESS) as usize / 4]
    }

    /// Whether the processor has the cells and the count of detections that the simulator's run has.
    fn has_state_of(&self, machine: &Machine, run: &Run) -> bool {
        let start = self.compiled.image.in_ram(address_of(0), 2).unwrap();
        let cells = machine.ram[start..].as_chunks().0.iter().map(|pair| i16::from_le_bytes(*pair));
        u64::from(machine.detections) == run.profile().total()
            && cells.eq(run.cells().iter().copied())
    }

    /// Runs the processor on from the start of the simulator's step number `steps`, and checks that
    /// it comes to the state in which the simulator's `run` stopped.
    fn replay(
        &self,
        mut machine: Machine,
        mut steps: u32,
        run: &Run,
        verdict: Verdict,
    ) -> Result<(), String> {
        // Compiled code checks its watchdog in the statement after the last step that is allowed.
        let last_step =
            verdict.steps + u32::from(verdict.stop == Stop::GaveUp(Surrender::Watchdog));
        while machine.steps < MAX_REPLAY_STEPS {
            if let Some((position, takes_step)) = self.statement_at(machine.pc) {
                if verdict.stop == Stop::OutOfSteps
                    && (steps, position) == (last_step, run.position())
                    && self.has_state_of(&machine, run)
                {
                    return Ok(());
                }
                steps += u32::from(takes_step);
                if steps > last_step {
                    return Err(format!("the processor goes on, at {position}"));
                }
            }
            let Some(stop) = machine.run(&self.compiled.image, machine.steps + 1, &mut ()) else {
                continue;
            };
            let is_same_stop = match stop {
                stop::Stop::Finished => verdict.stop == Stop::Finished,
                stop::Stop::WrongOutput => verdict.outcome == Outcome::Wrong,
                stop::Stop::GaveUp(_) => matches!(verdict.stop, Stop::GaveUp(_)),
                stop::Stop::Trapped(_) => verdict.stop == Stop::Trapped,
                // A compiled block does not fly.
                stop::Stop::Waiting | stop::Stop::Harmed(_) => false,
            };
            return match (is_same_stop && steps == last_step, self.has_state_of(&machine, run)) {
                (true, true) => Ok(()),
                (true, false) => Err("the processor ends with other cells or detections".into()),
                (false, _) => Err(format!("the processor ends as {stop:?}, after {steps} steps")),
            };
        }
        Err("the processor never comes to the simulator's state".into())
    }
}
