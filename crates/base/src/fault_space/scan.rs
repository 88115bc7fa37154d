//! What a scan of every single upset is, on any machine.

use std::ops::Range;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::experiment::{Experiment, Totals};
use super::machine_kind::MachineKind;
use crate::InputError;

/// A machine's scan. Threads, shards, the page's workers and cache, and marking know it only as this.
pub trait MachineScan: Totals + Sized + 'static {
    /// The machine.
    const MACHINE: MachineKind;
    /// So little work that a limit on effort is soon noticed.
    const PIECE: u64;
    /// A handle on a program that is ready to run.
    type Program: Clone;
    /// What does the work.
    type Scanner: Experiment<Part = Self::Part> + 'static;
    /// Its counts, which add up over shards.
    type Findings: Serialize + DeserializeOwned;

    /// An empty scan.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    fn begin(program: Self::Program) -> Result<Self, InputError>;
    /// One thread's means of doing the work, with the same errors.
    fn scanner(program: Self::Program) -> Result<Self::Scanner, InputError>;
    /// The length of the range that a program's scan works through.
    fn work(program: &Self::Program) -> u64;
    /// A length of chunk within which most work is shared.
    fn chunk(&self) -> u64;
    /// The memory that its maps take once they are full.
    fn bytes(&self) -> usize;
    /// Does a chunk, and gives only the failures of flips and of jumps, and the steps that the scanner has run in all.
    fn count(scanner: &mut Self::Scanner, chunk: Range<u64>) -> ([u64; 2], u64);
    /// Its counts so far.
    fn into_findings(self) -> Self::Findings;
    /// Takes in the counts of all its shards.
    fn join(&mut self, shards: &[&Self::Findings]);
}
