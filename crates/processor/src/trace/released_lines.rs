//! The released way to find where a breakpoint stops, which knows nothing of inlined calls. The lab
//! itself uses [`Replay::lines_entered`].

use super::replay::Replay;
use crate::machine::upset::Target;

impl Replay {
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
