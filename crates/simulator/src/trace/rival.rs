//! Runs a second program, the *rival*, under upsets equivalent to those of a recording, so that the
//! two can be shown side by side.

use std::rc::Rc;

use super::event::Happening;
use super::recorder::Recorder;
use super::recording::Recording;
use crate::machine::program::Program;
use crate::upsets::equivalent::Correspondence;
use crate::upsets::run::Conditions;
use crate::upsets::upset::Upset;

/// The most upsets that are carried over to the rival, since each takes a search of both clean
/// runs.
const MAX_UPSETS: usize = 300;

/// The rival's run, and how its moments line up with those of the original run.
pub struct Rival {
    /// The recording of the rival's run.
    pub recording: Rc<Recording>,
    /// Pairs of corresponding moments, the original's first: the start, each upset, and the end.
    matched_moments: Vec<(u32, u32)>,
    /// How many of the original's upsets have no counterpart in the rival's run.
    pub left_out: usize,
}

impl Rival {
    /// Runs a program under the counterparts of a recording's upsets.
    pub fn new(own: &Recording, program: Rc<Program>, scrub_period: Option<u32>) -> Self {
        let correspondence = Correspondence { from: &own.program, to: &program };
        let mut upsets = Vec::new();
        let mut matched_moments = vec![(0, 0)];
        for event in own.injections().take(MAX_UPSETS) {
            if let Happening::Injection { strike, .. } = event.what
                && let Some(upset) = correspondence.upset(Upset { step: event.step, strike })
            {
                matched_moments.push((event.step, upset.step));
                upsets.push(upset);
            }
        }
        let left_out = own.injections().count() - upsets.len();
        let recording = Recorder::record(
            program,
            &Conditions { upsets, scrub_period, ..Conditions::default() },
        );
        matched_moments.push((own.verdict.steps, recording.verdict.steps));
        Self { recording: Rc::new(recording), matched_moments, left_out }
    }

    /// The rival's moment that corresponds to the moment `own` of the original run. Between two
    /// upsets, both runs cover the same share of the way.
    pub fn moment(&self, own: u32) -> u32 {
        let next = self.matched_moments.partition_point(|pair| pair.0 <= own);
        let from = self.matched_moments[next - 1];
        let to = *self.matched_moments.get(next).unwrap_or(&self.matched_moments[next - 1]);
        let covered = u64::from(own - from.0) * u64::from(to.1.saturating_sub(from.1));
        from.1 + (covered / u64::from(to.0 - from.0).max(1)) as u32
    }
}
