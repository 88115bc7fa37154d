//! An entry on one set of inputs, ready to be scanned.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use crate::InputError;
use crate::fault_space::Experiment;
use crate::lowering::{Judging, lower};
use crate::processor::{self, DEFAULT_STACK_BYTES};
use crate::scenario::StartingValues;
use crate::simulator::Program;
use crate::simulator::scan::{Risk, Scanner, Space, Weights};

#[derive(Clone)]
enum Machine {
    Simulator(Rc<Program>, Space),
    /// With the bits that spoil a block program's results while they wait.
    Processor(Arc<processor::Program>, u64),
}

#[derive(Clone)]
pub struct ScoredRun {
    machine: Machine,
    pub start: Vec<StartingValues>,
}

/// The failures of bit flips, and of the simulator's jumps.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Failures {
    pub flips: u64,
    pub jumps: u64,
}

/// Scans a chunk, and gives its failures and the steps of upset runs that all its chunks have cost.
pub type ChunkScanner = Box<dyn FnMut(Range<u64>) -> (Failures, u64)>;

impl ScoredRun {
    pub fn on_simulator(program: Program, start: Vec<StartingValues>) -> Result<Self, InputError> {
        let space = Space::of(&program)?;
        Ok(Self { machine: Machine::Simulator(program.into(), space), start })
    }

    /// The block program must have been compiled with its recovery protected, as the processor's view does.
    pub fn compiled(program: &Program, start: Vec<StartingValues>) -> Result<Self, InputError> {
        let executable = lower(program, "", Judging::InMemory)?;
        let loaded = processor::Program::load(executable, DEFAULT_STACK_BYTES)?;
        loaded.check_clean_run().map_err(|why| InputError(format!("On the processor: {why}")))?;
        Ok(Self { machine: Machine::Processor(loaded.into(), program.clean.idle_bits()), start })
    }

    pub fn of_executable(program: processor::Program, start: Vec<StartingValues>) -> Self {
        Self { machine: Machine::Processor(program.into(), 0), start }
    }

    /// The length of the range that its scan works through.
    pub fn work(&self) -> u64 {
        match &self.machine {
            Machine::Simulator(_, space) => space.work(),
            Machine::Processor(program, _) => program.steps().into(),
        }
    }

    /// A length of chunk so short that the limit on effort is soon noticed.
    pub fn piece(&self) -> u64 {
        match self.machine {
            Machine::Simulator(..) => 512,
            Machine::Processor(..) => 4,
        }
    }

    pub fn scanner(&self) -> ChunkScanner {
        const CHECKED: &str = "the clean run was checked when the entry was admitted";
        match &self.machine {
            Machine::Simulator(program, _) => {
                let mut scanner = Scanner::new(program.clone()).expect(CHECKED);
                Box::new(move |chunk| {
                    let [flips, jumps] = scanner.scan(chunk).failures();
                    (Failures { flips, jumps }, scanner.effort())
                })
            }
            Machine::Processor(program, _) => {
                let mut scanner = processor::scan::Scanner::new(program.clone()).expect(CHECKED);
                Box::new(move |chunk| {
                    (Failures { flips: scanner.run(chunk).failures(), jumps: 0 }, scanner.effort())
                })
            }
        }
    }

    pub fn risk(&self, Failures { flips, jumps }: Failures, weights: Weights) -> f64 {
        match &self.machine {
            Machine::Simulator(program, space) => {
                Risk::of(program, *space, [flips, jumps], weights).total()
            }
            // All the processor's bits weigh the same.
            Machine::Processor(program, idle_bits) => {
                let idle_steps = weights.frame_steps.saturating_sub(program.steps());
                flips as f64 + f64::from(idle_steps) * *idle_bits as f64
            }
        }
    }
}
