//! The name of a result that a lesson asks about, such as `detect.max_pe`.

use strum::{EnumString, VariantNames};
use upset_base::InputError;

use super::error::LessonError;
use crate::hint::Hint;

/// The report that a result is read from. Its name in snake case is the first word of the result's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Source {
    /// The results of the seven-state model.
    Detect,
    /// The tables of the catastrophe analysis.
    Tables,
    /// One run of the simulator.
    Run,
    /// The results of the exhibits.
    Exhibits,
    /// The simulator's scan.
    Scan,
    /// The simulator's scan, of a program that must be an eligible entry of the lessons' own assignment.
    Challenge,
    /// The simulator's scan, of a program that must keep to the rules of the ladder in the lesson `challenge`.
    Ladder,
    /// One run of the processor.
    ProcessorRun,
    /// The processor's scan.
    ProcessorScan,
    /// The processor's scan, of assembly that must still do the job of the example `total`.
    ByHand,
    /// The processor's scan, of assembly that must still do the job of the example `stored`.
    Coded,
    /// The values of the scenario's own numeric parameters.
    Input,
}

impl Source {
    /// The paths of keys that this report has, so that a lesson can be checked without running
    /// anything. A test compares them with the real reports.
    ///
    /// `.` separates levels, `|` separates alternatives within a level, and `*` stands for keys
    /// that depend on the scenario.
    pub fn paths(self) -> &'static [&'static str] {
        match self {
            Self::Detect => &[
                "max_pe|p_d|mean_time_to_detection|mean_latency_from_cycle_start|mean_latency",
                "latency_loss|loss_fraction|xi",
                "caught_by.signal|function|diagnostic",
                "retry.success|survived",
                "idle.max_pe|p_d|loss_fraction",
                "states|notes.*",
            ],
            Self::Tables => &[
                "worst|ace|proposed|best|detailed.seu|mbu.probability|mttc_days",
                "first_order_terms.0|1|2|3|4",
                "second_upset_probability",
                "notes.*",
            ],
            Self::Run => &[
                "program|outcome|gave_up_by|steps|clean_steps|latency|extra_steps",
                "recovery_profile.recomputation|voting|coding|sequence|wait_loop|reasonableness",
                "events|outputs|notes.*",
            ],
            Self::Exhibits => &[
                "wait_loop.safe|single_safe|singles|double_safe|doubles",
                "nop.safe|caught|landings",
                "pointing.peak|failures|upsets",
                "counter.origins|probability",
            ],
            Self::Input => &["*"],
            Self::ProcessorRun => {
                &["outcome|steps|output_hex|output_text|log|detections", "events|notes|flight.*"]
            }
            Self::ProcessorScan | Self::ByHand | Self::Coded => &[
                "steps|ram_bytes|ram_bytes_used|failures|fault_model|function|steps_in_scope|memory_rules|compiler",
                "harms_per_day",
                "sites|latencies|detection|flight.*",
                "registers|pc|instruction|memory|outcomes.masked|recovered|wrong|hang|trap|restart",
                "failures_by_site.registers|pc|instruction|memory",
                "failures_by_function|failures_by_variable|failures_by_register.*",
                "failures_by_local|failures_by_line|lines|notes.*",
                "critical_bits.measured|bound",
                "catastrophe.thesis|bound|measured.probability|mttc_days",
            ],
            Self::Scan | Self::Challenge | Self::Ladder => &[
                "program|steps|cells|failures|risk|idle_bits",
                "risk_terms.flips|jumps|idle",
                "bit_flips|jumps.masked|recovered|wrong|hang|trap|restart",
                "catastrophe.thesis|measured|measured_inside.probability|mttc_days",
                "kinds|failures_by_variable|failures_by_statement|detection|notes.*",
            ],
        }
    }
}

/// The checked name of a result: a report, and a path of keys within it.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    name: String,
    /// The report that holds the result.
    pub source: Source,
}

impl Measure {
    /// Reads a name such as `detect.max_pe`, and refuses one that its report cannot have.
    pub fn parse(name: &str) -> Result<Self, InputError> {
        Ok(Self::read(name)?)
    }

    pub(super) fn read(name: &str) -> Result<Self, LessonError> {
        let name = name.trim();
        let first = name.split('.').next().unwrap_or_default();
        let Ok(source) = first.parse::<Source>() else {
            let hint = Hint::new(first, Source::VARIANTS.iter().copied());
            return Err(LessonError::UnknownReport {
                known: Source::VARIANTS,
                name: first.into(),
                hint,
            });
        };
        let measure = Self { name: name.into(), source };
        let mut candidates = source.paths().to_vec();
        for (depth, key) in measure.path().enumerate() {
            let keys_in = |path: &'static str| {
                path.split('.').nth(depth).into_iter().flat_map(|keys| keys.split('|'))
            };
            let known: Vec<&str> = candidates.iter().copied().flat_map(keys_in).collect();
            if known == ["*"] {
                break;
            }
            if !known.contains(&key) {
                return Err(LessonError::UnknownResult {
                    name: key.into(),
                    hint: Hint::new(key, known),
                });
            }
            candidates.retain(|path| keys_in(path).any(|known| known == key));
        }
        Ok(measure)
    }

    /// The whole name, as the lesson wrote it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The keys that lead to the result within its report.
    pub fn path(&self) -> impl Iterator<Item = &str> {
        self.name.split_once('.').map_or("", |(_, path)| path).split('.')
    }
}

/// The error for a key that a report lacks, with the closest of the `known` keys as a hint.
pub fn no_such_result<'a>(key: &str, known: impl IntoIterator<Item = &'a str>) -> InputError {
    LessonError::UnknownResult { name: key.into(), hint: Hint::new(key, known) }.into()
}
