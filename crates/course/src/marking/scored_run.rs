//! An entry on one set of inputs, ready to be scanned.

use std::ops::Range;
use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineScan;
use upset_lab::lowering::{Judging, lower};
use upset_lab::scenario::StartingValues;
use upset_processor::{self as processor, DEFAULT_STACK_BYTES};
use upset_simulator::Program;
use upset_simulator::scan::{self, Risk, Space, Weights};

use super::refusal::Refusal;

/// One run of an entry, with the means to scan it. It hides which machine does the scan.
#[derive(Clone)]
pub struct ScoredRun {
    /// The length of the range of numbers that the scan works through.
    pub work: u64,
    /// How much of that range is scanned between two checks of the limit on effort.
    pub piece: u64,
    /// Makes a scanner that remembers nothing yet.
    pub scanner: Rc<dyn Fn() -> ChunkScanner>,
    /// Weighs the scan's failures into a risk.
    pub risk: Rc<dyn Fn(Failures, Weights) -> f64>,
    /// The set of inputs that the run starts from.
    pub start: Vec<StartingValues>,
    /// The text that the run reads, and its flight.
    pub given: processor::Conditions,
}

/// How many upsets defeat a program. Only the simulator has jumps.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Failures {
    pub flips: u64,
    pub jumps: u64,
}

/// Scans a chunk of the range. It gives that chunk's failures, and the steps that it has run for
/// all its chunks so far.
pub type ChunkScanner = Box<dyn FnMut(Range<u64>) -> (Failures, u64)>;

impl ScoredRun {
    fn of<S: MachineScan>(
        program: S::Program,
        start: Vec<StartingValues>,
        risk: impl Fn(Failures, Weights) -> f64 + 'static,
    ) -> Self {
        let work = S::work(&program);
        let scanner = move || -> ChunkScanner {
            let mut scanner = S::scanner(program.clone())
                .expect("the clean run was checked when the entry was admitted");
            Box::new(move |chunk| {
                let ([flips, jumps], effort) = S::count(&mut scanner, chunk);
                (Failures { flips, jumps }, effort)
            })
        };
        Self {
            work,
            piece: S::PIECE,
            scanner: Rc::new(scanner),
            risk: Rc::new(risk),
            start,
            given: processor::Conditions::default(),
        }
    }

    /// Prepares a block program for a scan on the simulator.
    pub fn on_simulator(program: Program, start: Vec<StartingValues>) -> Result<Self, Refusal> {
        let space = Space::of(&program).map_err(InputError::from)?;
        let program = Rc::new(program);
        Ok(Self::of::<scan::Scan>(
            program.clone(),
            start,
            move |Failures { flips, jumps }, weights| {
                Risk::of(&program, space, [flips, jumps], weights).total()
            },
        ))
    }

    /// Compiles a block program to RISC-V, and prepares it for a scan on the processor. The program
    /// must have been compiled with `Recovery::Protected`, as it is for the processor's view.
    pub fn compiled(program: &Program, start: Vec<StartingValues>) -> Result<Self, Refusal> {
        let executable = lower(program, "", Judging::InMemory)?;
        let loaded = processor::Program::load(executable, DEFAULT_STACK_BYTES)?;
        loaded.check_clean_run().map_err(Refusal::FailsOnProcessor)?;
        Ok(Self::on_processor(loaded, start, program.clean.idle_bits()))
    }

    /// Prepares a loaded executable for a scan on the processor.
    pub fn of_executable(program: processor::Program, start: Vec<StartingValues>) -> Self {
        Self { given: program.conditions(), ..Self::on_processor(program, start, 0) }
    }

    /// Prepares a scan on the processor, where every failure weighs the same. `idle_bits` counts
    /// the bits of a block program's results that a flip can spoil between the end of the run and
    /// the end of the frame.
    fn on_processor(
        program: processor::Program,
        start: Vec<StartingValues>,
        idle_bits: u64,
    ) -> Self {
        let steps = program.steps();
        Self::of::<processor::scan::Scan>(program.into(), start, move |failures, weights| {
            failures.flips as f64
                + f64::from(weights.frame_steps.saturating_sub(steps)) * idle_bits as f64
        })
    }
}
