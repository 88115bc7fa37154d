//! The name of a result that a lesson asks about, such as `detect.max_pe`.

use upset_base::InputError;
use upset_base::spelling::{excerpt, suggestion};

/// The report that a result is read from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Detect,
    Tables,
    Run,
    Exhibits,
    Scan,
    Challenge,
    Ladder,
    ProcessorRun,
    ProcessorScan,
    /// The same, of assembly that still does the job of the example `total`.
    ByHand,
    /// The scenario's own numbers.
    Input,
}

const SOURCES: [(&str, Source); 11] = [
    ("detect", Source::Detect),
    ("tables", Source::Tables),
    ("run", Source::Run),
    ("exhibits", Source::Exhibits),
    ("scan", Source::Scan),
    ("challenge", Source::Challenge),
    ("ladder", Source::Ladder),
    ("processor_run", Source::ProcessorRun),
    ("processor_scan", Source::ProcessorScan),
    ("by_hand", Source::ByHand),
    ("input", Source::Input),
];

impl Source {
    /// The paths in its report, so that a name can be checked with no run; a test keeps them true.
    /// `|` separates alternatives, and `*` stands for whatever depends on the scenario.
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
                &["outcome|steps|output_hex|output_text|detections", "events|notes.*"]
            }
            Self::ProcessorScan | Self::ByHand => &[
                "steps|ram_bytes|ram_bytes_used|failures|fault_model|function|steps_in_scope",
                "sites|latencies|detection.*",
                "registers|pc|instruction|memory|outcomes.masked|recovered|wrong|hang|trap|restart",
                "failures_by_site.registers|pc|instruction|memory",
                "failures_by_function|failures_by_variable|failures_by_register.*",
                "failures_by_local|failures_by_line|notes.*",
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

#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    name: String,
    pub source: Source,
}

impl Measure {
    pub fn parse(name: &str) -> Result<Self, InputError> {
        let name = name.trim();
        let first = name.split('.').next().unwrap_or_default();
        let Some(&(_, source)) = SOURCES.iter().find(|(known, _)| *known == first) else {
            let words = SOURCES.map(|(word, _)| word);
            let hint = match suggestion(first, words) {
                hint if hint.is_empty() => {
                    format!(" A result starts with one of `{}`.", words.join("`, `"))
                }
                hint => hint,
            };
            return Err(InputError(format!("There are no results `{}`.{hint}", excerpt(first))));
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
                return Err(no_such_result(key, known));
            }
            candidates.retain(|path| keys_in(path).any(|known| known == key));
        }
        Ok(measure)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The keys that lead to it within its report.
    pub fn path(&self) -> impl Iterator<Item = &str> {
        self.name.split_once('.').map_or("", |(_, path)| path).split('.')
    }
}

pub fn no_such_result<'a>(key: &str, known: impl IntoIterator<Item = &'a str>) -> InputError {
    InputError(format!("There is no result `{}`.{}", excerpt(key), suggestion(key, known)))
}
