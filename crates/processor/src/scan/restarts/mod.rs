//! Spares work by remembering how runs go on from the handler of traps.
//!
//! A handler that starts the program again, or gives up, throws away nearly all the state that it finds.
//! So runs that reach it in quite different states end alike, which the memo of whole states cannot see.
//! `needs.rs` follows one run from the handler to its end, and finds the few bytes that it depends on.
//! Any other run that reaches the handler with the same values in those bytes ends in the same way.

mod needs;

use super::memo::Continuation;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use needs::KnownRestart;

/// The most restarts that are remembered. A hardened program has one for each length of output, but each is tried in turn.
const MAX_REMEMBERED: usize = 64;
/// How many times the clean run's steps may be spent on following runs before any has been of use.
const FIRST_CREDIT: i64 = 4;
/// So many steps must be spared to earn one that is followed. A spared step would have been cheap in a lane, and
/// most restarts that are followed serve no other run.
const COST_OF_FOLLOWING: u32 = 256;
/// Only one in so many runs that fit no known restart is followed. A common restart is still soon followed, and a rare one seldom.
const MISSES_PER_FOLLOW: u64 = 4;

/// The restarts that have been followed.
pub struct Restarts {
    /// The restarts, with the one that was last of use first.
    known: Vec<KnownRestart>,
    /// How many more steps may be followed. It bounds the time that is lost on a handler which depends on much.
    credit: i64,
    /// How many runs have fitted no known restart.
    misses: u64,
}

impl Restarts {
    pub fn new(program: &Program) -> Self {
        Self { known: Vec::new(), misses: 0, credit: FIRST_CREDIT * i64::from(program.steps()) }
    }

    /// How a machine that is at the handler goes on, up to `horizon` steps in all, if that is known or worth finding out. Steps that are
    /// run for that are added to `effort`.
    #[inline(never)]
    pub fn continuation(
        &mut self,
        program: &Program,
        horizon: u32,
        machine: &Machine,
        effort: &mut u64,
    ) -> Option<Continuation> {
        let left = horizon - machine.steps;
        let fits = |restart: &KnownRestart| {
            restart.fits(machine) && restart.continuation.within(left).is_some()
        };
        if let Some(at) = self.known.iter().position(fits) {
            self.known[..=at].rotate_right(1);
            let continuation = self.known[0].continuation;
            self.credit += i64::from(continuation.steps / COST_OF_FOLLOWING);
            return Some(continuation);
        }
        self.credit += 1;
        let is_due = self.misses.is_multiple_of(MISSES_PER_FOLLOW);
        self.misses += 1;
        if self.credit < 0 || !is_due {
            return None;
        }
        let (restart, steps) = KnownRestart::follow(program, horizon, machine);
        self.credit -= i64::from(steps) + (machine.ram.len() / 8) as i64;
        *effort += u64::from(steps);
        self.known.insert(0, restart?);
        self.known.truncate(MAX_REMEMBERED);
        Some(self.known[0].continuation)
    }
}
