//! Released names that now have better ones. Nothing else in the project uses this file.

#![allow(deprecated)]

use super::{Kind, NameList, Parameter, Scenario, Value};

/// Every parameter of the first release, with no type for its value.
#[deprecated(note = "use `scenario::keys` with `Scenario::value`, and `scenario::look_up`")]
pub mod table {
    use crate::scenario::{Kind, Parameter, keys};
    use upset_base::InputError;
    use upset_models::detection::Input;

    macro_rules! untyped {
        ($($name:ident),*) => {$(
            #[doc = concat!("`keys::", stringify!($name), "`.")]
            pub static $name: Parameter = keys::$name.parameter.duplicate();
        )*};
    }
    untyped! {
        EMBED, PAUSED, PROJECTOR, LAMBDA, MU, NU, ALPHA, BETA, GAMMA, OMEGA, C, T_N, T_P, XI, T_V, SWAP,
        TASK_TIME, RECOVERY_FIXED, RECOVERY_PER_LATENCY, FIGURE, RESULT, SWEEP, SWEEP_Y, DELAY_COST,
        MAX_PE_TARGET, SHORTEST_T_N, LONGEST_T_N, PATH_SEED, FAULT, PATHS, ERLANG_ORDER, CYCLES,
        ALL_STATES, PROGRAM, SEED, LOOP, STEP, SPEED, VERSUS, RECOVERY_UPSETS, CODING, SCRUB_PERIOD,
        PERIOD, MAIN_WEIGHT, PROCESSOR_WEIGHT, SEQUENCE_WEIGHT, CRITICAL_SHARE, INITIALISE_SIZE,
        COMPUTE_SIZE, ACT_SIZE, IDLE_SHARE, UPSET_WORD_BITS, BITS, STYLE, BURST, BURST_SPAN,
        SPARE_CELLS, CAMPAIGN, RUNS, CAMPAIGN_SIZE, CAMPAIGN_SPAN, PRESET, SEU_RATE, MBU_RATE,
        MAIN_BITS, INTERNAL_BITS, CRITICAL_REGISTERS, CRITICAL_FLIP_FLOPS, WORD_BITS, WAIT_LOOP, P_MAIN,
        P_PROCESSOR, P_SEQUENCE, ACTION_STATEMENTS, ADDRESS_BITS, BLOCKS, SECTIONS, CONTROL_VARIABLES,
        REASONABLE_VALUES, LOOPS_PER_SECOND, PLANTED, FLIPS, NOPS, LANDING, OVERSAMPLING, VITAL_FIRST,
        ERROR_CORRECTION, POINTING_UPSET, LESSON, LESSON_STEP
    }

    /// `keys::VIEW`, with the labels of its options.
    pub static VIEW: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("detection", "Detection"),
            ("simulator", "Simulator"),
            ("scan", "Scan"),
            ("catastrophe", "Catastrophe"),
            ("exhibits", "Exhibits"),
            ("lessons", "Lessons"),
        ]),
        ..keys::VIEW.parameter
    };
    /// `keys::THEME`, with the labels of its options.
    pub static THEME: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("auto", "Auto theme"),
            ("light", "Light theme"),
            ("dark", "Dark theme"),
        ]),
        ..keys::THEME.parameter
    };
    /// `keys::PANEL`, with the labels of its options.
    pub static PANEL: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("overview", "Overview"),
            ("watch", "Watch one"),
            ("sample", "Watch many"),
            ("latency", "Latency"),
            ("schedule", "Best schedule"),
            ("explore", "Explore"),
            ("figures", "The paper"),
            ("model", "Formulas"),
        ]),
        ..keys::PANEL.parameter
    };
    /// `keys::TOOL`, with the labels of its options.
    pub static TOOL: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("program", "Program"),
            ("events", "Events"),
            ("random", "Random upsets"),
            ("versus", "Side by side"),
            ("editor", "Editor"),
        ]),
        ..keys::TOOL.parameter
    };
    /// `keys::SCAN_PANEL`, with the labels of its options.
    pub static SCAN_PANEL: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("map", "Fault map"),
            ("source", "By statement"),
            ("kinds", "Kinds of failure"),
            ("compare", "Compare programs"),
            ("campaign", "Campaigns"),
            ("bridge", "Join the models"),
        ]),
        ..keys::SCAN_PANEL.parameter
    };
    /// `keys::EXHIBIT`, with the labels of its options.
    pub static EXHIBIT: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("idle", "Return to the wait loop"),
            ("nop", "NOP buffering"),
            ("pointing", "Pointing"),
        ]),
        ..keys::EXHIBIT.parameter
    };
    /// `keys::READING`, with the labels of its options.
    pub static READING: Parameter = Parameter {
        kind: Kind::Choice(&[
            ("lessons", "Lessons"),
            ("glossary", "Glossary"),
            ("rules", "Eleven rules"),
            ("guide", "For instructors"),
        ]),
        ..keys::READING.parameter
    };

    /// Every parameter of the first release, in the order that links and files list them.
    #[rustfmt::skip]
    pub static ALL: &[&Parameter] = &[
        &VIEW, &EMBED, &PAUSED, &PROJECTOR, &THEME, &LAMBDA, &MU, &NU, &ALPHA, &BETA, &GAMMA, &OMEGA,
        &C, &T_N, &T_P, &XI, &T_V, &SWAP, &TASK_TIME, &RECOVERY_FIXED, &RECOVERY_PER_LATENCY, &PANEL,
        &FIGURE, &RESULT, &SWEEP, &SWEEP_Y, &DELAY_COST, &MAX_PE_TARGET, &SHORTEST_T_N, &LONGEST_T_N,
        &PATH_SEED, &FAULT, &PATHS, &ERLANG_ORDER, &CYCLES, &ALL_STATES, &PROGRAM, &SEED, &LOOP, &STEP,
        &SPEED, &TOOL, &VERSUS, &RECOVERY_UPSETS, &CODING, &SCRUB_PERIOD, &PERIOD, &MAIN_WEIGHT,
        &PROCESSOR_WEIGHT, &SEQUENCE_WEIGHT, &CRITICAL_SHARE, &INITIALISE_SIZE, &COMPUTE_SIZE,
        &ACT_SIZE, &IDLE_SHARE, &UPSET_WORD_BITS, &BITS, &STYLE, &BURST, &BURST_SPAN, &SCAN_PANEL,
        &SPARE_CELLS, &CAMPAIGN, &RUNS, &CAMPAIGN_SIZE, &CAMPAIGN_SPAN, &PRESET, &SEU_RATE, &MBU_RATE,
        &MAIN_BITS, &INTERNAL_BITS, &CRITICAL_REGISTERS, &CRITICAL_FLIP_FLOPS, &WORD_BITS, &WAIT_LOOP,
        &P_MAIN, &P_PROCESSOR, &P_SEQUENCE, &ACTION_STATEMENTS, &ADDRESS_BITS, &BLOCKS, &SECTIONS,
        &CONTROL_VARIABLES, &REASONABLE_VALUES, &LOOPS_PER_SECOND, &EXHIBIT, &PLANTED, &FLIPS, &NOPS,
        &LANDING, &OVERSAMPLING, &VITAL_FIRST, &ERROR_CORRECTION, &POINTING_UPSET, &READING, &LESSON,
        &LESSON_STEP,
    ];

    /// The parameter with this name in links.
    pub fn look_up(name: &str) -> Result<&'static Parameter, InputError> {
        let found = crate::scenario::look_up(name)?;
        Ok(ALL.iter().copied().find(|released| *released == found).unwrap_or(found))
    }

    /// The row for an input of the seven-state model.
    pub fn parameter_of(input: Input) -> &'static Parameter {
        keys::parameter_of(input)
    }
}

/// The parts of the page that `hide` can name, by view.
#[deprecated(note = "use `View::parts`")]
pub const PARTS: [(&str, &[&str]); 4] = [
    ("detection", &["controls", "headlines", "states", "diagram", "risk", "loss"]),
    ("simulator", &["transport", "timeline", "blocks", "memory", "inspector"]),
    ("scan", &["headlines"]),
    ("catastrophe", &["controls", "headlines", "lifetimes", "terms", "tables", "coverage"]),
];

/// The choices whose options are the tabs within a view, by view.
#[deprecated(note = "use `View::tabs`")]
pub static TABS: [(&str, &Parameter); 4] = [
    ("detection", &table::PANEL),
    ("simulator", &table::TOOL),
    ("scan", &table::SCAN_PANEL),
    ("exhibits", &table::EXHIBIT),
];

impl Scenario {
    /// The value of a number; 0 for any other kind.
    #[deprecated(note = "use `Scenario::value`")]
    pub fn number(&self, parameter: &Parameter) -> f64 {
        if let Value::Number(value) = self.get(parameter) { value } else { 0.0 }
    }

    /// The key of a choice; empty for any other kind.
    #[deprecated(note = "use `Scenario::value`")]
    pub fn choice(&self, parameter: &Parameter) -> &'static str {
        if let Value::Choice(key) = self.get(parameter) { key } else { "" }
    }

    /// The place of a choice among its options.
    #[deprecated(note = "use `Scenario::value`")]
    pub fn index(&self, parameter: &Parameter) -> usize {
        let Kind::Choice(options) = parameter.kind else { return 0 };
        options.iter().position(|(key, _)| *key == self.choice(parameter)).unwrap_or(0)
    }

    /// Whether a flag is on.
    #[deprecated(note = "use `Scenario::value`")]
    pub fn flag(&self, parameter: &Parameter) -> bool {
        self.get(parameter) == Value::Flag(true)
    }

    /// The options of a choice that the page offers.
    #[deprecated(note = "use `Scenario::offers` and `Scenario::shown_tab`")]
    pub fn offered(&self, parameter: &Parameter) -> Vec<(&'static str, &'static str)> {
        let is_tabs = TABS.iter().any(|(_, tabs)| tabs.id == parameter.id);
        let all = parameter.options().iter().copied();
        let listed: Vec<_> = all
            .clone()
            .filter(|(key, _)| is_tabs && self.names(NameList::Panels).contains(key))
            .collect();
        if listed.is_empty() { all.collect() } else { listed }
    }

    /// The chosen option if it is offered, and otherwise the first that is.
    #[deprecated(note = "use `Scenario::offers` and `Scenario::shown_tab`")]
    pub fn shown(&self, parameter: &Parameter) -> &'static str {
        let offered = self.offered(parameter);
        let chosen = offered.iter().find(|(key, _)| *key == self.choice(parameter));
        chosen.or(offered.first()).map_or("", |(key, _)| key)
    }
}
