//! How the machine stops, and the techniques that detect errors.

use strum::VariantNames;
use upset_base::fault_space::Outcome;
use upset_base::variants;

/// The way a program gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Surrender {
    /// The program re-initialised itself.
    Restart,
    /// The program dropped this control loop and waits for the next.
    Abandon,
    /// The program switched the computer off.
    Shutdown,
    /// The program's watchdog ran out.
    Watchdog,
}

impl Surrender {
    /// Every way to give up.
    pub const ALL: [Self; 4] = variants::all();
    /// The ways to give up that are statements of the language.
    pub const IN_SOFTWARE: [Self; 3] = [Self::Restart, Self::Abandon, Self::Shutdown];

    /// The key for this way of giving up in results, which is also its word in the language.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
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
    /// The outcome of the control loop.
    pub outcome: Outcome,
    /// Why the machine stopped.
    pub stop: Stop,
    /// How many steps the control loop ran.
    pub steps: u32,
}

/// The six techniques of the thesis's recovery profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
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
    pub const ALL: [Self; 6] = variants::all();
    /// The techniques that a program can name in a handler or a `notice`.
    pub const IN_SOFTWARE: [Self; 4] =
        [Self::Recomputation, Self::Voting, Self::Sequence, Self::Reasonableness];

    /// The technique's key in results, which is also its word in the language.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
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
