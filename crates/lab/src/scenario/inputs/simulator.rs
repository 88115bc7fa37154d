//! The upsets and options of a run.

use std::rc::Rc;

use upset_base::InputError;
use upset_simulator::{Conditions, Program, RandomUpsets};

use crate::Scenario;
use crate::scenario::ListedUpset;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::*;

impl Scenario {
    /// Refuses a block program that does not compile, listed upsets that do not fit it, and
    /// settings of random upsets that contradict each other.
    pub(in crate::scenario) fn check_simulator(&self) -> Result<(), ScenarioError> {
        if self.source.is_some() || !self.upsets.is_empty() {
            self.conditions(&*self.compiled().map_err(InputError::from)?)?;
        }
        let RandomUpsets { split, bits, word_bits, .. } = self.random_upsets();
        if split == [0.0; 3] {
            return Err(ScenarioError::NoUpsetShare);
        }
        if bits > word_bits {
            return Err(ScenarioError::MoreBitsThanAWord { bits, word_bits });
        }
        Ok(())
    }

    /// The settings of random upsets, whether or not they are on.
    pub fn random_upsets(&self) -> RandomUpsets {
        RandomUpsets {
            split: [&MAIN_WEIGHT, &PROCESSOR_WEIGHT, &SEQUENCE_WEIGHT].map(|p| self.value(p)),
            critical_share: self.value(&CRITICAL_SHARE),
            section_sizes: [&INITIALISE_SIZE, &COMPUTE_SIZE, &ACT_SIZE].map(|p| self.value(p)),
            wait_loop: self.value(&IDLE_SHARE),
            period: self.value(&PERIOD),
            word_bits: self.value(&UPSET_WORD_BITS),
            bits: self.value(&BITS),
            style: self.value(&STYLE),
            burst: self.value(&BURST),
            burst_span: self.value(&BURST_SPAN),
        }
    }

    /// A copy whose random upsets split as in the thesis's Intelsat VI example (section 4.2.4).
    pub fn with_thesis_split(&self) -> Result<Self, InputError> {
        let shares = [
            (&MAIN_WEIGHT, &P_MAIN),
            (&PROCESSOR_WEIGHT, &P_PROCESSOR),
            (&SEQUENCE_WEIGHT, &P_SEQUENCE),
        ];
        shares.into_iter().try_fold(self.clone(), |scenario, (own, thesis)| {
            scenario.with_value(own, Self::default().value(thesis))
        })
    }

    /// The upsets and options of a run of `program`.
    pub fn conditions(&self, program: &Program) -> Result<Conditions, InputError> {
        let upsets = self.upsets.iter().map(|upset| upset.resolve(program));
        Ok(Conditions {
            upsets: upsets.collect::<Result<_, _>>()?,
            random: self.random.then(|| self.random_upsets()),
            seed: self.value(&SEED),
            control_loop: self.value(&LOOP),
            scrub_period: self.scrub_period(),
        })
    }

    /// The steps between scrubs, if memory is coded.
    pub fn scrub_period(&self) -> Option<u32> {
        self.value(&CODING).then(|| self.value(&SCRUB_PERIOD))
    }

    /// A copy that opens the debugger on just these upsets, paused at the first.
    pub fn debugging(&self, upsets: Vec<ListedUpset>) -> Result<Self, InputError> {
        let step = upsets.first().map_or(0, |upset| upset.step);
        let calm = self.with_random_upsets(false)?.with_upsets(upsets)?;
        calm.with_value(&STEP, step)?
            .with_value(&TOOL, SimulatorTab::Program)?
            .with_value(&VIEW, View::Simulator)
    }

    /// The inputs of the simulator.
    pub fn simulation(&self) -> Result<(Rc<Program>, Conditions), InputError> {
        let program = self.program()?;
        self.conditions(&program).map(|conditions| (program, conditions))
    }
}
