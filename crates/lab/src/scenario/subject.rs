//! What a chart or a table is of, and so which keys it depends on.

use upset_base::fault_space::MachineKind;
use upset_models::catastrophe::Preset;
use upset_models::detection::{Goal, PaperFigure, Phase, Quantity};
use upset_simulator::campaign::Design;

use super::keys::*;
use super::text_key::TextKey;
use super::workbench::{Tab, Workbench};
use super::{BlockProgram, Group, OpenProgram, Parameter, Scenario, text_keys};

/// The name by which [`Subject::keys`] lists the switch for random upsets, which has no row.
pub(super) const RANDOM: &str = "random";

/// What a chart or a table is of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// Something that no input changes.
    Constant,
    /// The course of a fault through the seven states.
    States,
    /// One result of the seven-state model.
    Result(Quantity),
    /// The explored result, against the first so many of the swept inputs.
    Sweep(usize),
    /// The Monte Carlo sample of faults.
    Sample,
    /// The search for the best schedule.
    Schedule(Goal),
    /// One of the paper's figures, or the part of it that draws this result.
    Paper(PaperFigure, Quantity),
    /// The rates between the seven states during one phase.
    Generator(Phase),
    /// The chance that a retry succeeds.
    Retry,
    /// Tests in idle time, beside periodic ones.
    IdleTests,
    /// The chosen spacecraft's risks of catastrophe.
    Lifetimes,
    /// A spacecraft's risks at the thesis's own settings, whatever the scenario's are.
    Printed(Preset),
    /// The first-order terms of the detailed analysis.
    Terms,
    /// The sizes of the spacecraft's classes of storage.
    Storage,
    /// A run of the pointing exhibit.
    Pointing,
    /// The addresses that are within reach of a bad one.
    Reach,
    /// One run of a machine, under its upsets.
    Run(MachineKind),
    /// The totals of the simulator's control loops under random upsets.
    Loops,
    /// A machine's scan.
    Scan(MachineKind),
    /// A machine's pairs of upsets.
    Pairs(MachineKind),
    /// The catastrophe analysis, with what a machine's scan has measured.
    Bridge(MachineKind),
    /// The harms per day of a flight, with and without coded memory.
    HarmRate,
    /// The sampled campaign.
    Campaign,
    /// The counts of the block programs that do the same job.
    Programs,
    /// The weighted risks of the block programs that do the same job.
    Risks,
    /// The block program's scan, with and without unused cells.
    Padding,
    /// The planner's designs for a C program.
    Plan,
}

/// A list of keys, by their names in links.
struct Keys(Vec<&'static str>);

impl Keys {
    fn of(parameters: &[&Parameter]) -> Self {
        Self(Vec::new()).and(parameters)
    }

    fn of_group(group: Group) -> Self {
        Self(ALL.iter().filter(|row| row.group == group).map(|row| row.id).collect())
    }

    fn and(self, parameters: &[&Parameter]) -> Self {
        self.and_named(parameters.iter().map(|parameter| parameter.id))
    }

    fn and_if(self, applies: bool, parameters: &[&Parameter]) -> Self {
        self.and(if applies { parameters } else { &[] })
    }

    fn and_text(self, key: &TextKey) -> Self {
        self.and_named([key.id])
    }

    fn and_named(mut self, names: impl IntoIterator<Item = &'static str>) -> Self {
        self.0.extend(names);
        self
    }

    fn except(self, parameters: &[&Parameter]) -> Self {
        parameters.iter().fold(self, |keys, parameter| keys.except_named(parameter.id))
    }

    fn except_named(mut self, name: &str) -> Self {
        self.0.retain(|kept| *kept != name);
        self
    }
}

impl Subject {
    /// The keys that the subject depends on. Keys that only choose what is drawn, such as `result`
    /// and `cycles`, are left out, since the axes and the legend show them.
    pub(super) fn keys(self, scenario: &Scenario) -> Vec<&'static str> {
        self.listed(scenario).0
    }

    fn listed(self, scenario: &Scenario) -> Keys {
        use MachineKind::{Processor, Simulator};
        let of = |subject: Self| subject.listed(scenario);
        match self {
            Self::Constant => Keys::of(&[]),
            Self::States => {
                of(Self::Generator(Phase::Normal)).and(&[&OMEGA, &T_N, &T_P, &XI, &T_V, &SWAP])
            }
            Self::Result(quantity) => match quantity {
                Quantity::Xi => Keys::of(&[&OMEGA, &T_P, &XI]),
                Quantity::MaxPe => of(Self::States).and(&[&TASK_TIME]),
                // While both checks work, every error is found in the end, at whatever rate.
                Quantity::Pd if scenario.value(&BETA).min(scenario.value(&GAMMA)) > 0.0 => {
                    of(Self::States).except(&[&BETA, &GAMMA])
                }
                // The signal level takes the same share of errors at every moment of the cycle.
                Quantity::MeanLatency if scenario.value(&C) < 1.0 => of(Self::States).except(&[&C]),
                Quantity::Pd | Quantity::MeanLatency | Quantity::MeanTimeToDetection => {
                    of(Self::States)
                }
                Quantity::MeanLatencyFromCycleStart => {
                    of(Self::States).except(&[&LAMBDA, &ALPHA, &C])
                }
                Quantity::LatencyLoss | Quantity::LossFraction => {
                    of(Self::States).and(&[&RECOVERY_FIXED, &RECOVERY_PER_LATENCY])
                }
            },
            // The present value of a swept input places the chart's marker.
            Self::Sweep(axes) => {
                let (inputs, quantity) = scenario.exploration();
                of(Self::Result(quantity)).and_named(inputs.iter().take(axes).map(|it| it.key()))
            }
            Self::Sample => of(Self::States).and(&[&PATHS, &PATH_SEED]),
            Self::Schedule(goal) => {
                let search =
                    of(Self::Result(Quantity::LossFraction)).and(&[&SHORTEST_T_N, &LONGEST_T_N]);
                match goal {
                    Goal::Weighted(_) => search.and(&[&DELAY_COST]),
                    Goal::RiskBelow(_) => search.and(&[&MAX_PE_TARGET, &TASK_TIME]),
                }
            }
            Self::Paper(PaperFigure::Four, drawn) => of(Self::Result(drawn)).except(&[&T_P, &XI]),
            Self::Paper(_, drawn) => of(Self::Result(drawn)).except(&[&T_N]),
            Self::Generator(phase) => Keys::of(&[&LAMBDA, &MU, &NU])
                .and_if(phase == Phase::Normal, &[&ALPHA, &BETA, &GAMMA, &C])
                .and_if(phase != Phase::Normal, &[&OMEGA])
                .and_if(phase == Phase::Swap, &[&SWAP]),
            Self::Retry => Keys::of(&[&MU, &NU, &RETRIES, &RETRY_GAP]),
            Self::IdleTests => of(Self::Result(Quantity::Pd)).and(&[&BUSY_TIME, &IDLE_TIME]),

            Self::Lifetimes => Keys::of_group(Group::Catastrophe).except(&[&LOOPS_PER_SECOND]),
            Self::Printed(_) => Keys::of(&[&PRESET]),
            Self::Terms => of(Self::Lifetimes).except(&[&SEU_RATE, &MBU_RATE]),
            Self::Storage => Keys::of(&[&PRESET, &MAIN_BITS, &INTERNAL_BITS, &WORD_BITS])
                .and(&[&CRITICAL_REGISTERS, &CRITICAL_FLIP_FLOPS]),
            Self::Pointing => {
                Keys::of(&[&POINTING_UPSET, &OVERSAMPLING, &VITAL_FIRST, &ERROR_CORRECTION])
            }
            Self::Reach => Keys::of(&[&BAD_ADDRESSES]),

            Self::Run(Simulator) => of(Self::Loops).and_text(&text_keys::UPSETS),
            Self::Run(Processor) => open_program(scenario).and_text(&text_keys::PROCESSOR_UPSETS),
            Self::Loops if scenario.has_random_upsets() => coded_program(scenario)
                .and(&[&SEED, &LOOP])
                .and_named([RANDOM])
                .and_named(Keys::of_group(Group::Random).0),
            Self::Loops => coded_program(scenario),
            Self::Scan(Simulator) => block_program(scenario).and(&[&RECOVERY_UPSETS]),
            Self::Scan(Processor) => open_program(scenario)
                .and(&[&FAULT_MODEL])
                .and_text(&text_keys::SITES)
                .and_named(scenario.to_scan(Processor).function.map(|_| text_keys::FUNCTION.id)),
            Self::Pairs(machine) => of(Self::Scan(machine)).and(&[&PAIR_RUNS, &SEED]),
            Self::Bridge(machine) => of(Self::Lifetimes)
                .except(&[&MBU_RATE])
                .and_named(Self::Scan(machine).keys(scenario)),
            Self::HarmRate => of(Self::Scan(Processor)).except(&[&CODING]).and(&[&SEU_RATE]),
            Self::Campaign => campaign(scenario),
            Self::Programs => Keys::of(&[&RECOVERY_UPSETS]).and_text(&text_keys::SOURCE),
            Self::Risks => of(Self::Programs).and(&[&JUMP_BITS, &FRAME_STEPS]),
            Self::Padding => {
                of(Self::Scan(Simulator)).except_named(text_keys::START.id).and(&[&SPARE_CELLS])
            }
            Self::Plan => of(Self::Scan(Processor)).except_named(text_keys::FUNCTION.id).and(&[
                &OPTIMISE,
                &AIM,
                if scenario.flight().is_some() { &FRAME_BUDGET } else { &BUDGET },
            ]),
        }
    }
}

/// The keys that decide the block program and its starting values.
fn block_program(scenario: &Scenario) -> Keys {
    Keys::of(&[]).and_text(&text_keys::START).and_named([match scenario.block_program() {
        BlockProgram::BuiltIn(_) => PROGRAM.id,
        BlockProgram::Own(_) => text_keys::SOURCE.id,
    }])
}

/// The keys that decide the processor's loaded program.
fn open_program(scenario: &Scenario) -> Keys {
    let key = match scenario.open_program() {
        OpenProgram::Blocks(_) => {
            return block_program(scenario).and(&[&STACK_BYTES, &MEMORY_RULES]);
        }
        OpenProgram::Example(_) => EXECUTABLE.id,
        OpenProgram::Assembly { .. } => text_keys::ASSEMBLY.id,
        OpenProgram::C { .. } | OpenProgram::Executable { .. } => text_keys::ELF.id,
    };
    Keys::of(&[&STACK_BYTES, &MEMORY_RULES])
        .and_text(&text_keys::START)
        .and_text(&text_keys::STDIN)
        .and(&scenario.flight_parameters())
        .and_named((scenario.world() == WorldKind::Recorded).then_some(text_keys::READINGS.id))
        .and_named([key])
}

/// The keys that decide the block program, and the code on its memory.
fn coded_program(scenario: &Scenario) -> Keys {
    block_program(scenario)
        .and(&[&RECOVERY_UPSETS, &CODING])
        .and_if(scenario.value(&CODING), &[&SCRUB_PERIOD])
}

/// The keys that decide the sampled campaign, which differ from one design to another.
fn campaign(scenario: &Scenario) -> Keys {
    let design = scenario.value(&CAMPAIGN);
    coded_program(scenario)
        .and(&[&CAMPAIGN, &RUNS, &SEED, &MAIN_WEIGHT, &PROCESSOR_WEIGHT])
        .and(&[&CRITICAL_SHARE, &UPSET_WORD_BITS, &STYLE])
        .and_if(design != Design::MultiBit, &[&SEQUENCE_WEIGHT, &IDLE_SHARE, &BITS])
        .and_if(matches!(design, Design::MultiBit | Design::Burst), &[&CAMPAIGN_SIZE])
        .and_if(matches!(design, Design::Pair | Design::Burst), &[&CAMPAIGN_SPAN])
        .and_if(design == Design::Rate, &[&INITIALISE_SIZE, &COMPUTE_SIZE, &ACT_SIZE])
        .and_if(design == Design::Rate, &[&BURST, &BURST_SPAN])
}

impl Scenario {
    /// The subject of the view and tab that show. It stands for that of a chart or a table that does
    /// not name its own.
    #[doc(hidden)]
    pub fn shown_subject(&self) -> Subject {
        let machine = Workbench(self).machine();
        match (self.value(&VIEW), Workbench(self).panel().tab) {
            (View::Detection, _) => Subject::States,
            (View::Catastrophe, _) => Subject::Lifetimes,
            (View::Exhibits | View::Lessons | View::Assignments, _) => Subject::Constant,
            (_, Tab::Editor | Tab::Debugger) => Subject::Run(machine),
            (_, Tab::Lifetime) => Subject::Bridge(machine),
            (_, Tab::Map | Tab::Ranking | Tab::Several | Tab::Compare) => Subject::Scan(machine),
        }
    }
}
