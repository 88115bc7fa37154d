//! From a scenario to the inputs of each model.

use std::rc::Rc;

use super::parameter::Group;
use super::table::*;
use super::{InputError, ListedUpset, Parameter, Scenario, Value};
use crate::Scale;
use crate::catastrophe::{Preset, Spacecraft};
use crate::detection::{Goal, Input, PaperFigure, Parameters, Problem, Quantity, Setting, Swap};
use crate::exhibits::pointing::Safeguards;
use crate::lesson::Lesson;
use crate::number::exact;
use crate::simulator::campaign::{Design, Plan};
use crate::simulator::{
    BUILT_INS, BuiltIn, Conditions, Program, RandomUpsets, Recovery, Style, compile,
};

impl Scenario {
    /// The rules that join several keys of a group.
    pub(super) fn check(&self, group: Group) -> Result<(), InputError> {
        let broken = match group {
            Group::Detection if !TIME.contains(self.detection().t_p) => format!(
                "`xi` is {}, which no diagnostic up to 1e15 long reaches while `omega` is {}.",
                self.get(&XI),
                self.get(&OMEGA)
            ),
            Group::Detection if self.number(&SHORTEST_T_N) >= self.number(&LONGEST_T_N) => format!(
                "`shortest_t_n` is {}, but must be below `longest_t_n`, which is {}.",
                self.get(&SHORTEST_T_N),
                self.get(&LONGEST_T_N)
            ),
            Group::Random if self.random_upsets().split == [0.0; 3] => {
                "`random.p_main`, `random.p_processor` and `random.p_sequence` are all 0, but \
                 one must be above 0."
                    .into()
            }
            Group::Random if self.number(&BITS) > self.number(&UPSET_WORD_BITS) => format!(
                "`random.bits` is {}, but must be at most `random.word_bits`, which is {}.",
                self.get(&BITS),
                exact(self.number(&UPSET_WORD_BITS))
            ),
            Group::Simulator if self.source.is_some() || !self.upsets.is_empty() => {
                return self.simulation().map(drop);
            }
            Group::Lessons => match &self.own_lesson {
                Some(text) => return Lesson::parse(text).map(drop),
                None if self.choice(&LESSON) == "own" => {
                    "`lesson` is `own`, but there is no `own_lesson`.".into()
                }
                None => return Ok(()),
            },
            _ => return Ok(()),
        };
        Err(InputError(broken))
    }

    /// The inputs of the seven-state model.
    pub fn detection(&self) -> Parameters {
        // Not `get`, which asks this function for whichever of `t_p` and `xi` is unset.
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
            swap: [Swap::Idle, Swap::Diagnostic][self.index(&SWAP)],
            task_time: given(&TASK_TIME),
            recovery_fixed: given(&RECOVERY_FIXED),
            recovery_per_latency: given(&RECOVERY_PER_LATENCY),
        };
        if self.is_set(&XI) {
            parameters.t_p = parameters.t_p_for(given(&XI));
        }
        parameters
    }

    /// The same, and whether `t_p` or `xi` holds still when other parameters vary.
    pub fn setting(&self) -> Setting {
        Setting { parameters: self.detection(), xi: self.is_set(&XI).then(|| self.number(&XI)) }
    }

    /// The range and scale over which a parameter is swept: its slider's, and its present value.
    pub fn sweep_scale(&self, input: Input) -> Scale {
        let scale =
            parameter_of(input).numeric().map_or(Scale::linear(0.0, 1.0), |(_, scale)| scale);
        scale.including(self.setting().get(input))
    }

    /// The two parameters and the result that are being explored.
    pub fn exploration(&self) -> ([Input; 2], Quantity) {
        let inputs = [Input::ALL[self.index(&SWEEP)], Input::C_FIRST[self.index(&SWEEP_Y)]];
        (inputs, Quantity::ALL[self.index(&RESULT)])
    }

    /// The two searches for a best schedule: by weighted cost, and under the limit on risk.
    pub fn schedule_problems(&self) -> [Problem; 2] {
        let t_n = Scale::log(self.number(&SHORTEST_T_N), self.number(&LONGEST_T_N));
        [Goal::Weighted(self.number(&DELAY_COST)), Goal::RiskBelow(self.number(&MAX_PE_TARGET))]
            .map(|goal| Problem { parameters: self.detection(), goal, t_n })
    }

    /// A copy that shows one of the paper's figures, with that figure's parameters.
    pub fn with_figure(&self, figure: PaperFigure) -> Result<Self, InputError> {
        let is_input =
            |p: &Parameter| p.id == SWAP.id || Input::ALL.iter().any(|i| i.key() == p.id);
        let start = self.without(is_input)?.with(&FIGURE, figure.key())?;
        let mut caption = figure.caption().iter();
        caption.try_fold(start, |scenario, (input, value)| {
            scenario.with(parameter_of(*input), &exact(*value))
        })
    }

    /// The spacecraft that `preset` names.
    pub fn preset(&self) -> Preset {
        Preset::ALL[self.index(&PRESET)]
    }

    /// Whether the spacecraft is exactly its preset, so that the printed tables apply.
    pub fn is_at_preset(&self) -> bool {
        let overrides = |p: &&Parameter| p.group == Group::Catastrophe && p.id != PRESET.id;
        !ALL.iter().copied().filter(overrides).any(|parameter| self.is_set(parameter))
    }

    /// The inputs of the catastrophe analysis.
    pub fn spacecraft(&self) -> Spacecraft {
        Spacecraft {
            seu_rate: self.number(&SEU_RATE),
            mbu_rate: self.number(&MBU_RATE),
            main_bits: self.number(&MAIN_BITS),
            internal_bits: self.number(&INTERNAL_BITS),
            critical_registers: self.number(&CRITICAL_REGISTERS),
            critical_flip_flops: self.number(&CRITICAL_FLIP_FLOPS),
            word_bits: self.number(&WORD_BITS),
            wait_loop: self.number(&WAIT_LOOP),
            p_main: self.number(&P_MAIN),
            p_processor: self.number(&P_PROCESSOR),
            p_sequence: self.number(&P_SEQUENCE),
            action_statements: self.number(&ACTION_STATEMENTS),
            address_bits: self.number(&ADDRESS_BITS),
            blocks: self.number(&BLOCKS),
            sections: self.number(&SECTIONS),
            control_variables: self.number(&CONTROL_VARIABLES),
            reasonable_values: self.number(&REASONABLE_VALUES),
            loops_per_second: self.number(&LOOPS_PER_SECOND),
        }
    }

    /// The built-in program that `program` names.
    pub fn built_in(&self) -> BuiltIn {
        BUILT_INS[self.index(&PROGRAM)]
    }

    /// The built-in program that `versus` names.
    pub fn rival(&self) -> BuiltIn {
        RIVALS[self.index(&VERSUS)]
    }

    /// A copy that runs a built-in program from its start, with no listed upsets.
    pub fn with_built_in(&self, key: &str) -> Result<Self, InputError> {
        self.with_upsets(Vec::new())?.with_source(None)?.with(&PROGRAM, key)?.with(&STEP, "0")
    }

    /// A copy that runs edited text from its start, less the listed upsets that no longer fit it.
    pub fn with_edit(&self, text: &str) -> Result<Self, InputError> {
        let source = (text != self.built_in().source).then(|| text.to_owned());
        Self { source, ..self.with(&STEP, "0")? }.fitted()
    }

    /// A copy with recovery exposed or not, less the listed jumps into a recovery that is not.
    pub fn with_recovery_upsets(&self, exposed: bool) -> Result<Self, InputError> {
        let mut changed = self.clone();
        changed.store(&RECOVERY_UPSETS, Value::Flag(exposed));
        changed.drop_defaults();
        changed.fitted()
    }

    fn fitted(mut self) -> Result<Self, InputError> {
        let program = self.program()?;
        self.upsets.retain(|upset| upset.resolve(&program).is_ok());
        Ok(self)
    }

    /// The source text that runs.
    pub fn source(&self) -> &str {
        self.own_source().unwrap_or(self.built_in().source)
    }

    /// Whether upsets can strike recovery.
    pub fn recovery(&self) -> Recovery {
        if self.flag(&RECOVERY_UPSETS) { Recovery::Exposed } else { Recovery::Protected }
    }

    /// The settings of random upsets, whether or not they are on.
    pub fn random_upsets(&self) -> RandomUpsets {
        RandomUpsets {
            split: [&MAIN_WEIGHT, &PROCESSOR_WEIGHT, &SEQUENCE_WEIGHT].map(|p| self.number(p)),
            critical_share: self.number(&CRITICAL_SHARE),
            section_sizes: [&INITIALISE_SIZE, &COMPUTE_SIZE, &ACT_SIZE].map(|p| self.number(p)),
            wait_loop: self.number(&IDLE_SHARE),
            period: self.number(&PERIOD),
            word_bits: self.number(&UPSET_WORD_BITS) as u32,
            bits: self.number(&BITS) as u32,
            style: [Style::Flip, Style::Offset][self.index(&STYLE)],
            burst: self.number(&BURST) as u32,
            burst_span: self.number(&BURST_SPAN) as u32,
        }
    }

    /// Compiles the program.
    pub fn program(&self) -> Result<Rc<Program>, InputError> {
        let program = compile(self.source(), self.recovery());
        program.map(Rc::new).map_err(|error| InputError(format!("In `source`, {error}")))
    }

    /// The program, unless it fails even with no upset and so has no result to be judged against.
    pub fn program_to_scan(&self) -> Result<Rc<Program>, InputError> {
        self.program()?.scannable().map_err(InputError)
    }

    /// The upsets and options of a run of `program`.
    pub fn conditions(&self, program: &Program) -> Result<Conditions, InputError> {
        let upsets = self.upsets.iter().map(|upset| upset.resolve(program));
        Ok(Conditions {
            upsets: upsets.collect::<Result<_, _>>()?,
            random: self.random.then(|| self.random_upsets()),
            seed: self.number(&SEED) as u64,
            control_loop: self.number(&LOOP) as u64,
            scrub_period: self.scrub_period(),
        })
    }

    /// The plan of the sampled campaign.
    pub fn campaign(&self) -> Plan {
        Plan {
            design: Design::ALL[self.index(&CAMPAIGN)],
            runs: self.number(&RUNS) as u64,
            size: self.number(&CAMPAIGN_SIZE) as u32,
            span: self.number(&CAMPAIGN_SPAN) as u32,
            seed: self.number(&SEED) as u64,
            random: self.random_upsets(),
            scrub_period: self.scrub_period(),
        }
    }

    /// A short name for the program and the plan together, which shards of a campaign must share.
    pub fn campaign_fingerprint(&self) -> String {
        let decides = |p: &Parameter| {
            p.group == Group::Random
                || [
                    &CAMPAIGN,
                    &RUNS,
                    &CAMPAIGN_SIZE,
                    &CAMPAIGN_SPAN,
                    &SEED,
                    &CODING,
                    &SCRUB_PERIOD,
                    &RECOVERY_UPSETS,
                ]
                .contains(&p)
        };
        let settings = ALL
            .iter()
            .filter(|p| decides(p) && self.is_set(p))
            .map(|p| format!("{}={}&", p.id, self.get(p)));
        let text: String = settings.chain([self.source().to_owned()]).collect();
        format!("{:016x}", xxhash_rust::xxh3::xxh3_64(text.as_bytes()))
    }

    /// The steps between scrubs, if memory is coded.
    pub fn scrub_period(&self) -> Option<u32> {
        self.flag(&CODING).then(|| self.number(&SCRUB_PERIOD) as u32)
    }

    /// A copy that opens the debugger on just these upsets, paused at the first.
    pub fn debugging(&self, upsets: Vec<ListedUpset>) -> Result<Self, InputError> {
        let step = upsets.first().map_or(0, |upset| upset.step).to_string();
        let calm = self.with_random_upsets(false)?.with_upsets(upsets)?;
        calm.with(&STEP, &step)?.with(&TOOL, "program")?.with(&VIEW, "simulator")
    }

    /// The safeguards of the pointing exhibit.
    pub fn safeguards(&self) -> Safeguards {
        let [oversampling, vital_first, error_correction] =
            [&OVERSAMPLING, &VITAL_FIRST, &ERROR_CORRECTION].map(|p| self.flag(p));
        Safeguards { oversampling, vital_first, error_correction }
    }

    /// The inputs of the simulator.
    pub fn simulation(&self) -> Result<(Rc<Program>, Conditions), InputError> {
        let program = self.program()?;
        self.conditions(&program).map(|conditions| (program, conditions))
    }
}
