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

#[derive(Clone)]
pub struct ScoredRun {
    /// The length of the range that its scan works through.
    pub work: u64,
    /// See [`MachineScan::PIECE`].
    pub piece: u64,
    pub scanner: Rc<dyn Fn() -> ChunkScanner>,
    pub risk: Rc<dyn Fn(Failures, Weights) -> f64>,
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
        Self { work, piece: S::PIECE, scanner: Rc::new(scanner), risk: Rc::new(risk), start }
    }

    pub fn on_simulator(program: Program, start: Vec<StartingValues>) -> Result<Self, InputError> {
        let space = Space::of(&program)?;
        let program = Rc::new(program);
        Ok(Self::of::<scan::Scan>(
            program.clone(),
            start,
            move |Failures { flips, jumps }, weights| {
                Risk::of(&program, space, [flips, jumps], weights).total()
            },
        ))
    }

    /// The block program must have been compiled with its recovery protected, as the processor's view does.
    pub fn compiled(program: &Program, start: Vec<StartingValues>) -> Result<Self, InputError> {
        let executable = lower(program, "", Judging::InMemory)?;
        let loaded = processor::Program::load(executable, DEFAULT_STACK_BYTES)?;
        loaded.check_clean_run().map_err(|why| InputError(format!("On the processor: {why}")))?;
        Ok(Self::on_processor(loaded, start, program.clean.idle_bits()))
    }

    pub fn of_executable(program: processor::Program, start: Vec<StartingValues>) -> Self {
        Self::on_processor(program, start, 0)
    }

    /// `idle_bits` spoil a block program's results while they wait. All the processor's bits weigh the same.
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
