//! How runs end, and the techniques that detect errors.

use serde::{Deserialize, Serialize};

/// The verdict on one control loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// The result is right and no detection mechanism fired.
    Masked,
    /// The result is right and one did.
    Recovered,
    /// The loop ended with a wrong result.
    Wrong,
    /// The loop did not end within the step limit.
    Hang,
    /// A subscript out of range or a division by zero was not handled.
    Trap,
    /// The program gave up.
    Restart,
}

impl Outcome {
    /// Every outcome, the two good ones first.
    pub const ALL: [Self; 6] =
        [Self::Masked, Self::Recovered, Self::Wrong, Self::Hang, Self::Trap, Self::Restart];

    /// The result key.
    pub fn key(self) -> &'static str {
        ["masked", "recovered", "wrong", "hang", "trap", "restart"][self as usize]
    }

    /// Whether the loop failed to deliver the right result.
    pub fn is_failure(self) -> bool {
        self > Self::Recovered
    }
}

/// A number of runs for each outcome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts([u64; Outcome::ALL.len()]);

impl Counts {
    /// Counts some more runs.
    pub fn add(&mut self, outcome: Outcome, runs: u64) {
        self.0[outcome as usize] += runs;
    }

    /// These runs and those together.
    pub fn plus(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index].saturating_add(other.0[index])))
    }

    /// The runs with one outcome.
    pub fn of(&self, outcome: Outcome) -> u64 {
        self.0[outcome as usize]
    }

    /// All the runs.
    pub fn total(&self) -> u64 {
        self.0.iter().copied().fold(0, u64::saturating_add)
    }

    /// The runs that delivered the right result.
    pub fn right(&self) -> u64 {
        self.of(Outcome::Masked) + self.of(Outcome::Recovered)
    }

    /// The runs that did not.
    pub fn failures(&self) -> u64 {
        self.total() - self.right()
    }

    /// The share of runs that failed; 0 if there are none.
    pub fn failure_share(&self) -> f64 {
        self.failures() as f64 / self.total().max(1) as f64
    }
}

/// The way a program gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Surrender {
    /// It re-initialised itself.
    Restart,
    /// It dropped this control loop and waits for the next.
    Abandon,
    /// It switched itself off.
    Shutdown,
    /// Its watchdog ran out.
    Watchdog,
}

impl Surrender {
    /// Every way.
    pub const ALL: [Self; 4] = [Self::Restart, Self::Abandon, Self::Shutdown, Self::Watchdog];
    /// Those that are statements of the language.
    pub const IN_SOFTWARE: [Self; 3] = [Self::Restart, Self::Abandon, Self::Shutdown];

    /// The result key, which is also the language's word for it.
    pub fn key(self) -> &'static str {
        ["restart", "abandon", "shutdown", "watchdog"][self as usize]
    }
}

/// Why the machine stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// Control left the last block.
    Finished,
    /// A statement trapped and no handler took over.
    Trapped,
    /// The program gave up.
    GaveUp(Surrender),
    /// The step limit was reached.
    OutOfSteps,
}

/// How a control loop ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// The outcome.
    pub outcome: Outcome,
    /// Why the machine stopped.
    pub stop: Stop,
    /// The steps it ran.
    pub steps: u32,
}

/// The six techniques of the thesis's recovery profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Technique {
    /// Redundant computation: two results in a row must agree.
    Recomputation,
    /// Redundant storage: copies are compared.
    Voting,
    /// An error-correcting code on main memory.
    Coding,
    /// Sequence control codes.
    Sequence,
    /// The upset fell in the wait loop, which jumps back to itself.
    WaitLoop,
    /// Checks that a value is plausible.
    Reasonableness,
}

impl Technique {
    /// The techniques in the thesis's order.
    pub const ALL: [Self; 6] = [
        Self::Recomputation,
        Self::Voting,
        Self::Coding,
        Self::Sequence,
        Self::WaitLoop,
        Self::Reasonableness,
    ];
    /// Those that a program can credit.
    pub const IN_SOFTWARE: [Self; 4] =
        [Self::Recomputation, Self::Voting, Self::Sequence, Self::Reasonableness];

    /// The result key, which is also the language's word for it.
    pub fn key(self) -> &'static str {
        ["recomputation", "voting", "coding", "sequence", "wait_loop", "reasonableness"]
            [self as usize]
    }

    /// The technique in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Recomputation => "repeated computation",
            Self::Voting => "comparison of copies",
            Self::Coding => "memory code",
            Self::Sequence => "sequence check",
            Self::WaitLoop => "wait loop",
            Self::Reasonableness => "reasonableness check",
        }
    }
}

/// The number of detections by each technique.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Profile(pub [u64; Technique::ALL.len()]);

impl Profile {
    /// The detections by one technique.
    pub fn count(&self, technique: Technique) -> u64 {
        self.0[technique as usize]
    }

    /// The detections by all techniques.
    pub fn total(&self) -> u64 {
        self.0.iter().sum()
    }
}
