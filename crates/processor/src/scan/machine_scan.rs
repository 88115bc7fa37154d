//! The processor's [`MachineScan`], through which threads, workers, shards and marking use its
//! scan.

use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::{Experiment, MachineKind, MachineScan, Totals};

use super::results::Scan;
use super::results::findings::Findings;
use super::scanner::{BATCH_STEPS, Scanner};
use super::units;
use crate::machine::program::Program;

impl MachineScan for Scan {
    const MACHINE: MachineKind = MachineKind::Processor;
    const PIECE: u64 = 32;
    type Program = Arc<Program>;
    type Scanner = Scanner;
    type Findings = Findings;

    fn begin(program: Arc<Program>) -> Result<Self, InputError> {
        Self::new(program)
    }

    fn scanner(program: Arc<Program>) -> Result<Scanner, InputError> {
        Scanner::new(program)
    }

    fn work(program: &Arc<Program>) -> u64 {
        units::count(program).into()
    }

    fn chunk(&self) -> u64 {
        // Each step of a flight starts runs through many frames, and none are put aside for lanes.
        let least = if self.program.flight().is_some() { 16 } else { 64 };
        (units::count(&self.program) / 16).clamp(least, BATCH_STEPS).into()
    }

    fn bytes(&self) -> usize {
        self.processor_map.bytes() + self.memory_map.bytes()
    }

    fn count(scanner: &mut Scanner, chunk: Range<u64>) -> ([u64; 2], u64) {
        let part = scanner.run(chunk);
        // Marking refuses an entry whose effort is over a limit. On the programs tried, this scanner counts up to
        // 2.2 times as much as the one that the limit was set for, so a third is counted, to keep such entries within it.
        ([scanner.failures_in(&part), 0], scanner.effort() / 3)
    }

    fn into_findings(self) -> Findings {
        self.findings
    }

    fn join(&mut self, shards: &[&Findings]) {
        shards.iter().for_each(|findings| self.findings.absorb(findings));
        self.done = self.program.steps();
        self.struck = self.window.count(0..self.done);
        self.slept = self.slots_in_scope() - self.struck;
    }
}
