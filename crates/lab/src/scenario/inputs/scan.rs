//! The inputs of scans and campaigns.

use std::rc::Rc;

use upset_base::InputError;
use upset_simulator::Program;
use upset_simulator::campaign::Plan;
use upset_simulator::scan::Weights;

use crate::Scenario;
use crate::scenario::error::ScenarioError;
use crate::scenario::keys::*;
use crate::scenario::{Group, Parameter};

impl Scenario {
    /// The compiled block program, for a scan. One that fails even with no upset is refused, since
    /// there is then no right result to judge other runs against.
    pub fn program_to_scan(&self) -> Result<Rc<Program>, InputError> {
        let program = self.program()?;
        match program.clean_failure() {
            Some(why) => Err(ScenarioError::FailsWithNoUpset(why).into()),
            None => Ok(program),
        }
    }

    /// The weights with which a scan's failures add up to its risk.
    pub fn weights(&self) -> Weights {
        Weights { jump_bits: self.value(&JUMP_BITS), frame_steps: self.value(&FRAME_STEPS) }
    }

    /// The plan of the sampled campaign.
    pub fn campaign(&self) -> Plan {
        Plan {
            design: self.value(&CAMPAIGN),
            runs: self.value(&RUNS),
            size: self.value(&CAMPAIGN_SIZE),
            span: self.value(&CAMPAIGN_SPAN),
            seed: self.value(&SEED),
            random: self.random_upsets(),
            scrub_period: self.scrub_period(),
        }
    }

    /// A hash of the program and the campaign's plan, which all the shards of one campaign must
    /// share.
    pub fn campaign_fingerprint(&self) -> String {
        let others: [&Parameter; 8] = [
            &CAMPAIGN,
            &RUNS,
            &CAMPAIGN_SIZE,
            &CAMPAIGN_SPAN,
            &SEED,
            &CODING,
            &SCRUB_PERIOD,
            &RECOVERY_UPSETS,
        ];
        let decides = |p: &Parameter| p.group == Group::Random || others.contains(&p);
        let settings = ALL
            .iter()
            .filter(|p| decides(p) && self.is_set(p))
            .map(|p| format!("{}={}&", p.id, self.get(p)));
        let start = self.start().iter().map(ToString::to_string);
        let text: String = settings.chain(start).chain([self.source().to_owned()]).collect();
        upset_base::text::digest(&text)
    }
}
