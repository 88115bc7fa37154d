//! Where a run is in the program's own source, and which lines a breakpoint can stop it at.

use std::collections::BTreeSet;

use super::replay::Replay;
use crate::machine::run::Run;

impl Replay {
    /// The address of the program's own instruction that led to the library code that is running, if
    /// any is.
    pub(super) fn caller(&self) -> Option<u32> {
        let (program, pc) = (&self.run.program, self.run.machine.pc);
        self.callers.caller_of(program, pc).filter(|_| program.word_at(pc).is_some())
    }

    /// The own line that is running. Within library code, it is the line of the call.
    #[doc(hidden)]
    pub fn line(&self) -> Option<usize> {
        let own = self.caller().unwrap_or(self.run.machine.pc);
        self.run.program.own_line_at(own)
    }

    /// The own lines that the next step enters: its own, and those of the inlined calls
    /// that it begins. A jump back within a line enters it again, but a return to it does not.
    #[doc(hidden)]
    pub fn lines_entered(&self) -> Vec<usize> {
        if self.run.has_ended() {
            return Vec::new();
        }
        let (program, pc) = (&self.run.program, self.run.machine.pc);
        let lines_at = |pc| program.own_source().lines_at(&program.executable, pc);
        let previous = self.callers.previous();
        let left: Vec<usize> = previous.into_iter().flat_map(lines_at).collect();
        let is_back = previous.is_some_and(|previous| pc <= previous);
        (lines_at(pc).zip(0..))
            .filter(|(line, depth)| !left.contains(line) || is_back && *depth == 0)
            .map(|(line, _)| line)
            .collect()
    }
}

impl Run {
    /// Runs to the end, and gives each own line that it enters on the way. A breakpoint
    /// on any other line cannot stop this run.
    #[doc(hidden)]
    pub fn lines_reached(mut self) -> BTreeSet<usize> {
        let mut addresses = BTreeSet::new();
        while !self.has_ended() {
            while self.strike_next().is_some() {}
            addresses.insert(self.machine.pc);
            self.step();
        }
        let (own, executable) = (self.program.own_source(), &self.program.executable);
        addresses.into_iter().flat_map(|pc| own.lines_at(executable, pc)).collect()
    }
}
