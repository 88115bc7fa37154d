//! The inputs that a saved picture or CSV states, so that it can be understood away from the page.

use upset_base::number::{exact, pretty};
use upset_models::detection::Input;

use super::changes::StatedInput;
use super::keys::{self, parameter_of};
use super::{Choice, Scenario, Subject};

/// The inputs that a chart or a table depends on.
#[derive(Clone, Debug, PartialEq)]
pub struct Provenance {
    inputs: Vec<StatedInput>,
    differences: Vec<PinDifference>,
}

/// An input whose pinned value is not its present one.
#[derive(Clone, Debug, PartialEq)]
struct PinDifference {
    key: &'static str,
    /// The pinned and the present value, unrounded.
    values: [String; 2],
    /// The pinned value in words, as in "c = 0.6".
    words: String,
}

impl Scenario {
    /// The inputs that these subjects depend on. Those at their defaults are left out, except for
    /// the ones that say what the result is of: the program, the spacecraft and a search's goal.
    /// `shows_pin` says whether the pinned setting is drawn too.
    ///
    /// ```
    /// use upset_lab::{Scenario, scenario::Subject};
    ///
    /// let scenario = Scenario::from_link("mu=2&c=0.9&seu_rate=1")?;
    /// assert_eq!(
    ///     scenario.provenance(Subject::Retry, false).lines(),
    ///     ["Upset Lab. Fault falls dormant (mu): 2. Other inputs are at their defaults."]
    /// );
    /// # Ok::<(), upset_base::InputError>(())
    /// ```
    #[doc(hidden)]
    pub fn provenance(&self, subject: Subject, shows_pin: bool) -> Provenance {
        let printed = match subject {
            Subject::Printed(preset) => Self::default().with_value(&keys::PRESET, preset).ok(),
            _ => None,
        };
        let scenario = printed.as_ref().unwrap_or(self);
        let used = subject.keys(scenario);
        let mut inputs = scenario.stated_inputs(&[
            &keys::PROGRAM,
            &keys::PRESET,
            &keys::CAMPAIGN,
            &keys::DELAY_COST,
            &keys::MAX_PE_TARGET,
        ]);
        inputs.retain(|input| used.contains(&input.key));
        let mut differences = scenario.pin_differences();
        differences.retain(|difference| shows_pin && used.contains(&difference.key));
        Provenance { inputs, differences }
    }

    /// The pinned values that are not the present ones, as in "c = 0.6, t_n = 10".
    #[doc(hidden)]
    pub fn pin_in_words(&self) -> String {
        in_words(&self.pin_differences())
    }

    fn pin_differences(&self) -> Vec<PinDifference> {
        let Some(pinned) = self.pinned() else { return Vec::new() };
        let settings = [pinned, self.setting()];
        let number = |input: Input| PinDifference {
            key: input.key(),
            values: settings.map(|setting| exact(setting.get(input))),
            words: format!("{} = {}", parameter_of(input).symbol, pretty(pinned.get(input), 3)),
        };
        let swap = PinDifference {
            key: keys::SWAP.id,
            values: settings.map(|setting| setting.parameters.swap.word().into()),
            words: format!("during the swap, {}", pinned.parameters.swap.word()),
        };
        let all = Input::ALL.into_iter().map(number).chain([swap]);
        all.filter(|input| input.values[0] != input.values[1]).collect()
    }
}

fn in_words(differences: &[PinDifference]) -> String {
    differences.iter().map(|difference| &*difference.words).collect::<Vec<_>>().join(", ")
}

impl Provenance {
    /// The lines for the foot of a picture.
    pub fn lines(&self) -> Vec<String> {
        let pin = in_words(&self.differences);
        let inputs: Vec<&str> = self.inputs.iter().map(|input| &*input.words).collect();
        let inputs = match inputs.is_empty() {
            true => "Upset Lab, with every input at its default.".into(),
            false => {
                format!("Upset Lab. {}. Other inputs are at their defaults.", inputs.join("; "))
            }
        };
        (!pin.is_empty()).then(|| format!("Pinned: {pin}.")).into_iter().chain([inputs]).collect()
    }

    /// A column of a CSV for each input: its key, and its value in a pinned row or in any other.
    pub fn columns(&self, is_pinned: bool) -> Vec<(&'static str, &str)> {
        let differs = |key| self.differences.iter().any(|difference| difference.key == key);
        let same = self.inputs.iter().filter(|input| !differs(input.key));
        let differing = self
            .differences
            .iter()
            .map(|input| (input.key, &*input.values[usize::from(!is_pinned)]));
        differing.chain(same.map(|input| (input.key, &*input.value))).collect()
    }
}
