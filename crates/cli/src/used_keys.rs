//! Which keys each command reads, so that a `--set` that would change nothing gets a note.

use upset_lab::scenario::{Group, look_up};
use upset_models::detection::Input;

/// The keys that choose a block program and its starting values.
const BLOCK_PROGRAM: &[&str] = &["program", "source", "edit", "start", "recovery_upsets"];
/// The keys that choose any other program for the processor, and load it.
const EXECUTABLE: &[&str] = &[
    "executable",
    "elf",
    "assembly",
    "optimise",
    "harden",
    "stack_bytes",
    "memory_rules",
    "stdin",
    "world",
];
/// The keys that decide a flight.
const FLIGHT: &[&str] = &[
    "frames",
    "strike_from",
    "struck_frames",
    "frame_steps",
    "watchdog",
    "friction",
    "readings",
    "tolerance",
    "grace",
    "coding",
];
/// The keys that choose which of the processor's faults are tried.
const SCOPE: &[&str] = &["fault_model", "sites", "function"];

/// A command, named for the sake of the keys that it reads.
#[derive(Clone, Copy)]
pub enum UsedKeys {
    Detect,
    Sweep,
    Optimize,
    Prism,
    Tables,
    Exhibits,
    Run,
    Scan,
    Campaign,
    Pairs,
    ProcessorRun,
    ProcessorScan,
    ProcessorEstimate,
    ProcessorPairs,
    ProcessorBuild,
    ProcessorPlan,
}

impl UsedKeys {
    /// Whether the command reads a key, in any of its spellings. `flies` says whether the program flies.
    pub fn contains(self, key: &str, flies: bool) -> bool {
        let parameter = look_up(key).ok();
        let id = parameter.map_or(key.trim().to_lowercase(), |parameter| parameter.id.into());
        let is_among = |ids: &[&str]| ids.contains(&id.as_str());
        let is_in = |group| parameter.is_some_and(|parameter| parameter.group == group);
        let of_model = id == "swap" || Input::ALL.iter().any(|input| input.key() == id);
        let of_simulator = is_among(BLOCK_PROGRAM);
        let of_processor = of_simulator || is_among(EXECUTABLE) || flies && is_among(FLIGHT);
        let of_faults = of_processor || is_among(SCOPE);
        match self {
            Self::Detect => {
                of_model || is_among(&["times", "retries", "retry_gap", "busy_time", "idle_share"])
            }
            Self::Sweep => of_model || id == "sweep",
            Self::Optimize => {
                of_model
                    || is_among(&["delay_cost", "max_pe_target", "shortest_t_n", "longest_t_n"])
            }
            Self::Prism => of_model || id == "erlang_order",
            Self::Tables => is_in(Group::Catastrophe),
            Self::Exhibits => is_in(Group::Exhibits) && id != "exhibit",
            Self::Run => {
                of_simulator
                    || is_in(Group::Random)
                    || is_among(&["random", "upsets", "seed", "loop", "coding", "scrub_period"])
            }
            Self::Scan => {
                of_simulator || is_in(Group::Catastrophe) || is_among(&["jump_bits", "frame_steps"])
            }
            Self::Campaign => {
                of_simulator
                    || is_among(&["campaign", "runs", "campaign_size", "campaign_span", "seed"])
            }
            Self::Pairs => of_simulator || is_among(&["pair_runs", "seed"]),
            Self::ProcessorRun => of_processor || id == "processor_upsets",
            Self::ProcessorScan => {
                of_faults || is_in(Group::Catastrophe) || flies && id == "scrub_seconds"
            }
            Self::ProcessorEstimate => of_faults || id == "seed" || flies && id == "seu_rate",
            Self::ProcessorPairs => of_faults || is_among(&["pair_runs", "seed"]),
            Self::ProcessorPlan => {
                of_faults && !is_among(&["function", "harden"])
                    || is_among(&["budget", "aim"])
                    || flies && id == "frame_budget"
            }
            Self::ProcessorBuild => of_processor,
        }
    }
}
