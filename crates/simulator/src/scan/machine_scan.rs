//! Implements [`MachineScan`] for the simulator, so that threads, workers and shards can run its
//! scan.

use std::ops::Range;
use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::{MachineKind, MachineScan};

use super::findings::Findings;
use super::results::Scan;
use super::scanner::Scanner;
use super::space::Space;
use crate::machine::program::Program;

impl MachineScan for Scan {
    const MACHINE: MachineKind = MachineKind::Simulator;
    const PIECE: u64 = 512;
    type Program = Rc<Program>;
    type Scanner = Scanner;
    type Findings = Findings;

    fn begin(program: Rc<Program>) -> Result<Self, InputError> {
        Ok(Self::new(program)?)
    }

    fn scanner(program: Rc<Program>) -> Result<Scanner, InputError> {
        Ok(Scanner::new(program)?)
    }

    fn work(program: &Rc<Program>) -> u64 {
        Space::of(program).map_or(0, |space| space.work())
    }

    /// About as many jumps as start in one block.
    fn chunk(&self) -> u64 {
        128 * self.space.targets() as u64
    }

    fn bytes(&self) -> usize {
        self.flip_map.bytes() + self.jump_map.bytes()
    }

    fn count(scanner: &mut Scanner, chunk: Range<u64>) -> ([u64; 2], u64) {
        (scanner.scan(chunk).failures(), scanner.effort())
    }

    fn into_findings(self) -> Findings {
        self.findings()
    }

    fn join(&mut self, shards: &[&Findings]) {
        shards.iter().for_each(|findings| self.add(findings));
    }
}
