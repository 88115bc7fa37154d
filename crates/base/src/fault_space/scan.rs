//! What a scan of every single upset is, on any machine.

use std::ops::Range;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::experiment::{Experiment, Totals};
use super::machine_kind::MachineKind;
use crate::InputError;

/// A machine's scan. Threads, shards, the page's workers and cache, and marking all use a scan
/// through this trait alone.
pub trait MachineScan: Totals + Sized + 'static {
    /// The machine that the scan is for.
    const MACHINE: MachineKind;
    /// The length of chunk to use under a limit on effort. It is short, so that passing the limit
    /// is soon noticed.
    const PIECE: u64;
    /// A handle on a program that is ready to run.
    type Program: Clone;
    /// The type that tries the upsets of a chunk.
    type Scanner: Experiment<Part = Self::Part> + 'static;
    /// The scan's counts without its maps, which add up over shards.
    type Findings: Serialize + DeserializeOwned;

    /// Makes an empty scan of a program.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    fn begin(program: Self::Program) -> Result<Self, InputError>;
    /// Makes a scanner, of which each thread needs its own.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    fn scanner(program: Self::Program) -> Result<Self::Scanner, InputError>;
    /// The length of the range that a program's scan works through.
    fn work(program: &Self::Program) -> u64;
    /// A good length for a chunk: long enough that little work is repeated from one chunk to the
    /// next.
    fn chunk(&self) -> u64;
    /// How many bytes of memory the scan's maps take once they are full.
    fn bytes(&self) -> usize;
    /// Scans a chunk for its counts alone. Returns the numbers of failing flips and failing jumps
    /// in it, and how many steps the scanner has run since it was made.
    fn count(scanner: &mut Self::Scanner, chunk: Range<u64>) -> ([u64; 2], u64);
    /// The scan's counts so far.
    fn into_findings(self) -> Self::Findings;
    /// Adds the counts of all the scan's shards.
    fn join(&mut self, shards: &[&Self::Findings]);
}
