//! The inputs of the seven-state model.

use upset_base::number::exact;
use upset_base::spelling::excerpt;
use upset_base::{InputError, Scale};
use upset_models::detection::{
    Goal, IdleTesting, Input, PaperFigure, Parameters, Problem, Quantity, Retry, Setting,
};

use crate::Scenario;
use crate::scenario::error::ScenarioError;
use crate::scenario::fragment::pairs;
use crate::scenario::keys::*;
use crate::scenario::{Parameter, Value};

/// The value of `pin` for the setting in which every input is at its default.
const DEFAULT_PIN: &str = "defaults";

/// Whether a parameter is one of the inputs that make up a [`Setting`].
fn is_input(parameter: &Parameter) -> bool {
    parameter.id == SWAP.id || Input::ALL.iter().any(|input| input.key() == parameter.id)
}

/// Reads the value of `pin`.
fn read_pin(text: &str) -> Result<Setting, ScenarioError> {
    let link = if text == DEFAULT_PIN { "" } else { text };
    let is_known = |key: &str| ALL.iter().any(|known| known.id == key && is_input(known));
    if let Some((key, _)) = pairs(link).into_iter().find(|(key, _)| !is_known(key)) {
        return Err(ScenarioError::BadPin(format!("`{}` is none of them.", excerpt(&key))));
    }
    Ok(Scenario::from_link(link).map_err(|error| ScenarioError::BadPin(error.0))?.setting())
}

impl Scenario {
    /// Refuses an `xi` that no diagnostic reaches, an empty range for the search for a schedule,
    /// and a pin that is no setting.
    pub(in crate::scenario) fn check_detection(&self) -> Result<(), ScenarioError> {
        if !TIME.contains(self.detection().t_p) {
            let (xi, omega) = (self.get(&XI), self.get(&OMEGA));
            return Err(ScenarioError::UnreachableCoverage { xi, omega });
        }
        if self.value(&SHORTEST_T_N) >= self.value(&LONGEST_T_N) {
            let (shortest, longest) = (self.get(&SHORTEST_T_N), self.get(&LONGEST_T_N));
            return Err(ScenarioError::EmptySearch { shortest, longest });
        }
        self.pin.as_deref().map(read_pin).transpose().map(drop)
    }

    /// The setting whose curves are pinned, if any.
    #[doc(hidden)]
    pub fn pinned(&self) -> Option<Setting> {
        read_pin(self.pin.as_deref()?).ok()
    }

    /// A copy with the present setting pinned or, if one is pinned already, with none.
    #[doc(hidden)]
    pub fn with_pin_toggled(&self) -> Result<Self, InputError> {
        let inputs = Self::default().reset_to(self, &is_input)?.to_link();
        let pin = if inputs.is_empty() { DEFAULT_PIN.into() } else { inputs };
        Self { pin: self.pin.is_none().then_some(pin), ..self.clone() }.checked()
    }

    /// The inputs of the seven-state model.
    pub fn detection(&self) -> Parameters {
        // `get` cannot be used here, since it calls this function for whichever of `t_p` and `xi`
        // is not set.
        let given = |parameter: &Parameter| {
            let value = self.values.get(parameter.id).copied();
            let value = value.unwrap_or_else(|| self.default_of(parameter));
            if let Value::Number(number) = value { number } else { 0.0 }
        };
        let mut parameters = Parameters {
            lambda: given(&LAMBDA),
            mu: given(&MU),
            nu: given(&NU),
            alpha: given(&ALPHA),
            beta: given(&BETA),
            gamma: given(&GAMMA),
            omega: given(&OMEGA),
            c: given(&C),
            t_n: given(&T_N),
            t_p: given(&T_P),
            t_v: given(&T_V),
            swap: self.value(&SWAP),
            task_time: given(&TASK_TIME),
            recovery_fixed: given(&RECOVERY_FIXED),
            recovery_per_latency: given(&RECOVERY_PER_LATENCY),
        };
        if self.is_set(&XI) {
            parameters.t_p = parameters.t_p_for(given(&XI));
        }
        parameters
    }

    /// The inputs of the seven-state model, and whether `t_p` or `xi` stays fixed when other
    /// parameters vary.
    pub fn setting(&self) -> Setting {
        Setting { parameters: self.detection(), xi: self.is_set(&XI).then(|| self.value(&XI)) }
    }

    /// How instructions are retried.
    pub fn retry(&self) -> Retry {
        Retry { attempts: self.value(&RETRIES), gap: self.value(&RETRY_GAP) }
    }

    /// The schedule that tests only in idle time.
    pub fn idle_testing(&self) -> IdleTesting {
        IdleTesting { busy_time: self.value(&BUSY_TIME), idle_share: self.value(&IDLE_TIME) }
    }

    /// The scale over which an input is swept: its slider's, widened to include its present value.
    pub fn sweep_scale(&self, input: Input) -> Scale {
        let scale =
            parameter_of(input).numeric().map_or(Scale::linear(0.0, 1.0), |(_, scale)| scale);
        scale.including(self.setting().get(input))
    }

    /// The two inputs that the sweep and the heat map vary, and the result that they show.
    pub fn exploration(&self) -> ([Input; 2], Quantity) {
        let inputs = [self.value(&SWEEP), self.value(&SWEEP_Y)];
        (inputs, self.value(&RESULT))
    }

    /// The two searches for a best schedule: by weighted cost, and under the limit on risk.
    pub fn schedule_problems(&self) -> [Problem; 2] {
        let t_n = Scale::log(self.value(&SHORTEST_T_N), self.value(&LONGEST_T_N));
        [Goal::Weighted(self.value(&DELAY_COST)), Goal::RiskBelow(self.value(&MAX_PE_TARGET))]
            .map(|goal| Problem { parameters: self.detection(), goal, t_n })
    }

    /// A copy that shows one of the paper's figures, with that figure's parameters.
    pub fn with_figure(&self, figure: PaperFigure) -> Result<Self, InputError> {
        let start = self.without(is_input)?.with_value(&FIGURE, figure)?;
        let mut caption = figure.caption().iter();
        caption.try_fold(start, |scenario, (input, value)| {
            scenario.with(parameter_of(*input), &exact(*value))
        })
    }
}
