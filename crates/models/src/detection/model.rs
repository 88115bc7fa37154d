//! The states, the phases of a cycle, and the rates between states.

use strum::VariantNames;
use upset_base::variants;

/// A state of the monitored system.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
pub enum State {
    /// No fault.
    NF,
    /// A fault is active.
    F,
    /// A fault is dormant.
    FB,
    /// An error exists and its fault is active.
    E,
    /// An error exists and its fault is dormant.
    ENF,
    /// Detected after some latency.
    D1,
    /// Detected with no latency.
    D2,
}

impl State {
    /// The states in the paper's order.
    pub const ALL: [Self; 7] = variants::all();

    /// The paper's abbreviation, which is also the result key.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// The state in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::NF => "no fault",
            Self::F => "active fault",
            Self::FB => "dormant fault",
            Self::E => "error, fault active",
            Self::ENF => "error, fault dormant",
            Self::D1 => "detected late",
            Self::D2 => "detected at once",
        }
    }
}

/// A part of the diagnostic cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Phase {
    /// Useful work, for `t_n`.
    Normal,
    /// The change from work to diagnostic, for `t_v`.
    Swap,
    /// The diagnostic, for `t_p`.
    Diagnostic,
}

impl Phase {
    /// The phases in the order they run.
    pub const ALL: [Self; 3] = variants::all();

    /// The phase in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Normal => "normal work",
            Self::Swap => "swap",
            Self::Diagnostic => "diagnostic",
        }
    }
}

/// What happens during the swap; the paper's text and equations disagree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Swap {
    /// Nothing is detected, which keeps the formula for ξ exact.
    Idle,
    /// The diagnostic's rate ω already applies, as in the paper's equations.
    Diagnostic,
}

/// The model's inputs. Time has no fixed unit; rates are per that unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    /// The rate at which a fault arises. Above 0.
    pub lambda: f64,
    /// The rate at which an active fault falls dormant; 0 makes faults permanent.
    pub mu: f64,
    /// The rate at which a dormant fault wakes.
    pub nu: f64,
    /// The rate at which an active fault causes an error.
    pub alpha: f64,
    /// The rate of function-level detection while the fault is active.
    pub beta: f64,
    /// The rate of function-level detection while the fault is dormant.
    pub gamma: f64,
    /// The rate at which a running diagnostic finds an active fault.
    pub omega: f64,
    /// The share of errors that signal-level checks catch at once.
    pub c: f64,
    /// The length of normal work. Above 0.
    pub t_n: f64,
    /// The length of the diagnostic.
    pub t_p: f64,
    /// The length of the swap.
    pub t_v: f64,
    /// What happens during the swap.
    pub swap: Swap,
    /// When the task puts out its result.
    pub task_time: f64,
    /// The part of the recovery time that is always paid.
    pub recovery_fixed: f64,
    /// The recovery time per unit of error latency.
    pub recovery_per_latency: f64,
}

impl Parameters {
    /// The length T of one cycle.
    pub fn period(&self) -> f64 {
        self.t_n + self.t_v + self.t_p
    }

    /// The length of one phase.
    pub fn duration(&self, phase: Phase) -> f64 {
        match phase {
            Phase::Normal => self.t_n,
            Phase::Swap => self.t_v,
            Phase::Diagnostic => self.t_p,
        }
    }

    /// The time from the start of a cycle to the start of a phase.
    pub fn start_of(&self, phase: Phase) -> f64 {
        match phase {
            Phase::Normal => 0.0,
            Phase::Swap => self.t_n,
            Phase::Diagnostic => self.t_n + self.t_v,
        }
    }

    /// The coverage ξ of one diagnostic.
    pub fn xi(&self) -> f64 {
        -libm::expm1(-self.omega * self.t_p)
    }

    /// The `t_p` that gives coverage `xi`; infinite if no diagnostic is long enough.
    pub fn t_p_for(&self, xi: f64) -> f64 {
        if xi == 0.0 { 0.0 } else { -libm::log1p(-xi) / self.omega }
    }

    /// The number of whole cycles before the one in which the task puts out its result.
    pub fn cycles_before_output(&self) -> f64 {
        (self.task_time / self.period()).floor()
    }

    /// When the task puts out its result: just before the diagnostic of its last cycle.
    pub(super) fn output_time(&self) -> f64 {
        let time = self.cycles_before_output() * self.period() + self.t_n;
        if time.is_finite() { time } else { self.task_time }
    }

    /// A copy of the parameters with no diagnostic and no swap.
    pub fn without_diagnostic(&self) -> Self {
        Self { t_p: 0.0, t_v: 0.0, ..*self }
    }

    /// The share of time that a fault is active.
    pub fn active_share(&self) -> f64 {
        if self.mu == 0.0 { 1.0 } else { self.nu / (self.mu + self.nu) }
    }

    /// The share of time that a fault is dormant. It is not computed as `1 − active_share`, which
    /// would round a tiny share to 0.
    fn dormant_share(&self) -> f64 {
        if self.mu == 0.0 { 0.0 } else { self.mu / (self.mu + self.nu) }
    }
}

/// An arrow of the state diagram.
#[derive(Clone, Copy, Debug)]
pub struct Transition {
    /// The state that the arrow leaves.
    pub from: State,
    /// The state that the arrow leads to.
    pub to: State,
    /// Gives the rate during normal work.
    work: fn(&Parameters) -> f64,
    off_line: OffLine,
}

/// What becomes of a rate while no work is done.
#[derive(Clone, Copy, Debug, PartialEq)]
enum OffLine {
    Continues,
    Stops,
    BecomesOmega,
}

impl Transition {
    /// The rate during one phase.
    pub fn rate(&self, parameters: &Parameters, phase: Phase) -> f64 {
        let testing = phase == Phase::Diagnostic || parameters.swap == Swap::Diagnostic;
        match self.off_line {
            _ if phase == Phase::Normal => (self.work)(parameters),
            OffLine::Continues => (self.work)(parameters),
            OffLine::BecomesOmega if testing => parameters.omega,
            _ => 0.0,
        }
    }

    /// Whether a diagnostic drives this transition at rate ω.
    pub fn is_diagnosed(&self) -> bool {
        self.off_line == OffLine::BecomesOmega
    }
}

/// Every arrow of the state diagram.
pub const TRANSITIONS: [Transition; 10] = {
    use OffLine::{BecomesOmega, Continues, Stops};
    use State::{D1, D2, E, ENF, F, FB, NF};
    [
        Transition { from: NF, to: F, work: |p| p.lambda * p.active_share(), off_line: Continues },
        Transition {
            from: NF,
            to: FB,
            work: |p| p.lambda * p.dormant_share(),
            off_line: Continues,
        },
        Transition { from: F, to: FB, work: |p| p.mu, off_line: Continues },
        Transition { from: FB, to: F, work: |p| p.nu, off_line: Continues },
        Transition { from: E, to: ENF, work: |p| p.mu, off_line: Continues },
        Transition { from: ENF, to: E, work: |p| p.nu, off_line: Continues },
        Transition { from: F, to: E, work: |p| (1.0 - p.c) * p.alpha, off_line: Stops },
        Transition { from: F, to: D2, work: |p| p.c * p.alpha, off_line: BecomesOmega },
        Transition { from: E, to: D1, work: |p| p.beta, off_line: BecomesOmega },
        Transition { from: ENF, to: D1, work: |p| p.gamma, off_line: Stops },
    ]
};
