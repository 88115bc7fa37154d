//! The released ways to read a replay, which know nothing of library code or inlined calls. The lab
//! itself uses [`Replay::own_variables`] and [`Replay::lines_entered`].

use super::replay::Replay;
use super::variables::{MAX_FRAMES, MAX_VARIABLES, ShownVariable};
use crate::machine::upset::Target;

impl Replay {
    /// The locals of the latest calls, innermost first, and then the globals in RAM.
    pub fn variables(&self) -> Vec<ShownVariable> {
        let calls = self.calls().take(MAX_FRAMES);
        let mut all: Vec<_> =
            calls.flat_map(|(_, locals, saved)| [locals, saved]).flatten().collect();
        all.extend(self.globals().take((2 * MAX_VARIABLES).saturating_sub(all.len())));
        all
    }

    /// Moves to a step, and gives the line of the main file that control enters there. Jumping back
    /// within one line counts as entering it.
    pub fn line_entered_at(&mut self, step: u32) -> Option<usize> {
        let [before, pc] = [step.saturating_sub(1), step].map(|step| {
            self.seek(step);
            self.value(Target::Pc)
        });
        let line_of = |pc| self.run.program.executable.main_line_at(pc).map(|line| line as usize);
        line_of(pc).filter(|line| pc <= before || line_of(before) != Some(*line))
    }
}
