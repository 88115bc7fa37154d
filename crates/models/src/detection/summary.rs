//! The scalar results.

use strum::VariantNames;
use upset_base::variants;

use super::long_run::column_total;
use super::model::{Parameters, State};
use super::propagator::{
    D1_BY_DIAGNOSTIC, D1_BY_FUNCTION, D2_BY_DIAGNOSTIC, D2_BY_SIGNAL, Row, TIME_IN_ERROR,
    TIME_UNDETECTED,
};
use super::solver::{Probabilities, Solver};

/// Why a result does not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Undefined {
    /// There is no latency to average.
    #[error("no error ever goes undetected, so there is no latency to average")]
    NoLatentErrors,
    /// The mean latency is infinite.
    #[error("an error can stay undetected for ever, so the mean is infinite")]
    ErrorHidesForEver,
    /// The mean time to detection is infinite.
    #[error("a fault can stay hidden for ever, so the mean is infinite")]
    FaultHidesForEver,
}

/// One of the scalar results.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Quantity {
    /// The probability of an undetected error just before the diagnostic that follows the task.
    MaxPe,
    /// The probability of ending in D1.
    Pd,
    /// The mean time from NF to D1 or D2.
    MeanTimeToDetection,
    /// The paper's mean latency: the error arises at the start of a cycle.
    MeanLatencyFromCycleStart,
    /// The mean latency over the moments at which errors really arise.
    MeanLatency,
    /// The time lost to latency and recovery, per fault.
    LatencyLoss,
    /// The share ρ of all time that is lost.
    LossFraction,
    /// The coverage ξ of one diagnostic.
    Xi,
}

impl Quantity {
    /// Every quantity, in the order results are listed.
    pub const ALL: [Self; 8] = variants::all();

    /// The quantity's key in results.
    pub const fn key(self) -> &'static str {
        self.words()[0]
    }

    /// The paper's symbol; `_` starts a subscript.
    pub const fn symbol(self) -> &'static str {
        self.words()[1]
    }

    /// The quantity in plain words.
    pub const fn name(self) -> &'static str {
        self.words()[2]
    }

    const fn words(self) -> [&'static str; 3] {
        match self {
            Self::Xi => ["xi", "ξ", "Coverage of one diagnostic"],
            Self::MaxPe => ["max_pe", "max p_e", "Risk of an unreliable result"],
            Self::Pd => ["p_d", "p_d", "Share detected late"],
            Self::MeanTimeToDetection => {
                ["mean_time_to_detection", "E(T_d)", "Mean time to detection"]
            }
            Self::MeanLatencyFromCycleStart => {
                ["mean_latency_from_cycle_start", "E(t_el)", "Mean latency, as in the paper"]
            }
            Self::MeanLatency => ["mean_latency", "L", "Mean error latency"],
            Self::LatencyLoss => ["latency_loss", "D", "Delay per fault"],
            Self::LossFraction => ["loss_fraction", "ρ", "Share of time lost"],
        }
    }
}

/// One of the three ways to catch a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Mechanism {
    /// Self-checking hardware, at the moment the error arises.
    Signal,
    /// Checks on the computation, some time later.
    Function,
    /// The periodic diagnostic.
    Diagnostic,
}

impl Mechanism {
    /// The mechanisms in the paper's order.
    pub const ALL: [Self; 3] = variants::all();

    /// The mechanism's key in results.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// The mechanism in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Signal => "signal-level check",
            Self::Function => "function-level check",
            Self::Diagnostic => "diagnostic",
        }
    }
}

/// Every scalar result for one set of parameters.
///
/// ```
/// use upset_models::detection::{Parameters, Quantity, Summary};
///
/// // Without a diagnostic, whatever the signal level misses is detected late.
/// let parameters = Parameters { t_p: 0.0, ..upset_lab::Scenario::default().detection() };
/// let late = Summary::of(&parameters).get(Quantity::Pd).unwrap();
/// assert!((late - (1.0 - parameters.c)).abs() < 1e-14);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    values: [Result<f64, Undefined>; Quantity::ALL.len()],
    late_loss: Result<f64, Undefined>,
    shares: [f64; 3],
}

impl Summary {
    /// Solves the model.
    pub fn of(parameters: &Parameters) -> Self {
        let solver = Solver::new(parameters);
        let from_start = |column| column_total(&solver.cycle, column)[State::NF as usize];
        let [function, late_diagnosis, signal, early_diagnosis] =
            [D1_BY_FUNCTION, D1_BY_DIAGNOSTIC, D2_BY_SIGNAL, D2_BY_DIAGNOSTIC].map(from_start);
        let p_d = (function + late_diagnosis).min(1.0);

        let to_detection = finite(from_start(TIME_UNDETECTED), Undefined::FaultHidesForEver);
        let in_error = column_total(&solver.cycle, TIME_IN_ERROR);
        let [per_fault, from_cycle_start] = [State::NF, State::E]
            .map(|state| finite(in_error[state as usize], Undefined::ErrorHidesForEver));
        let mean_latency = per_fault
            .and_then(
                |time| if p_d > 0.0 { Ok(time / p_d) } else { Err(Undefined::NoLatentErrors) },
            )
            .and_then(|mean| finite(mean, Undefined::ErrorHidesForEver));
        let latency_loss = if per_fault == Ok(0.0) {
            Ok(0.0)
        } else {
            from_cycle_start.and_then(|latency| {
                let recovery =
                    parameters.recovery_fixed + parameters.recovery_per_latency * latency;
                finite(p_d * (latency + recovery), Undefined::ErrorHidesForEver)
            })
        };
        let overhead = (parameters.t_p + parameters.t_v) / parameters.period();
        // A finite loss spread over an endless wait leaves only the overhead.
        let late_loss = latency_loss.map(|loss| to_detection.map_or(0.0, |time| loss / time));

        Self {
            values: [
                Ok(solver.max_pe()),
                Ok(p_d),
                to_detection,
                from_cycle_start,
                mean_latency,
                latency_loss,
                late_loss.map(|late| overhead + late),
                Ok(parameters.xi()),
            ],
            late_loss,
            shares: [signal, function, late_diagnosis + early_diagnosis].map(|p| p.min(1.0)),
        }
    }

    /// One result, which is finite if it exists.
    pub fn get(&self, quantity: Quantity) -> Result<f64, Undefined> {
        self.values[quantity as usize]
    }

    /// The part of ρ that is due to latency and recovery rather than to testing.
    pub fn late_loss(&self) -> Result<f64, Undefined> {
        self.late_loss
    }

    /// The probability that this mechanism is the one to catch the fault.
    pub fn share(&self, mechanism: Mechanism) -> f64 {
        self.shares[mechanism as usize]
    }
}

impl Solver {
    fn max_pe(&self) -> f64 {
        let cycles = self.parameters.cycles_before_output();
        let last_cycle = self.cycle.repeat(Row::certainly(State::NF), cycles);
        Probabilities::from(last_cycle.then(&self.phases[0])).error()
    }
}

fn finite(value: f64, otherwise: Undefined) -> Result<f64, Undefined> {
    if value.is_finite() { Ok(value) } else { Err(otherwise) }
}
