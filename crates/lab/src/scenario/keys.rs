//! The table of parameters. A *parameter* is a key that holds one number, choice or flag.
//!
//! A key that holds a text, a file or a list has its row in `text_keys.rs`.
//! Links, files, `--set`, locks, hints for
//! misspelt keys and `docs/parameters.md` all follow from the rows.

use upset_base::Scale;
use upset_models::catastrophe::Preset;
use upset_models::detection::{Input, PaperFigure, Quantity, Swap};
use upset_models::exhibits::{nop_buffer, pointing};
use upset_processor::{DEFAULT_STACK_BYTES, FaultModel, Flight, MemoryRules};
use upset_riscv::compiler_flags::{Hardening, Level};
use upset_simulator::campaign::Design;
use upset_simulator::scan::Weights;
use upset_simulator::{BUILT_INS, BuiltIn, Style};

use super::model_choices::{AS_BUILT, HARDENINGS, LEVELS};
use super::model_choices::{OpenAssignment, OpenLesson, ProcessorProgram};
use super::parameter::{Group, Kind, Parameter, Range};
use super::typed::{Key, choices};

pub use super::layout::{
    DetectionTab, ExhibitTab, MarkingTab, Part, ProcessorTab, ReadingTab, ScanTab, SimulatorTab,
    Theme, View,
};

choices! {
    /// The world that the processor's program flies in.
    WorldKind { None "none", Antenna "antenna", Recorded "recorded" }
    /// Which failures the planner makes few: those of every kind, or only the wrong results.
    Aim { All "all", Silent "silent" }
}

const RATE: Range = Range::real(0.0, 1e9);
pub(super) const TIME: Range = Range::real(0.0, 1e15);
const SHARE: Range = Range::real(0.0, 1.0);
const COUNT: Range = Range::whole(0.0, 1e15);
const POSITIVE_COUNT: Range = Range::whole(1.0, 1e15);
pub(super) const STEPS: Range = Range::whole(0.0, 1e6);
/// The options of `versus`: the built-in programs, reordered so that `unprotected` is the default.
const RIVALS: [BuiltIn; BUILT_INS.len()] = {
    let mut programs = *BUILT_INS.first_chunk().unwrap();
    programs.swap(0, 1);
    programs
};
const MOST_FRAMES: f64 = super::readings::MAX_ROWS as f64;
const LAST_LANDING: f64 = (nop_buffer::LANDINGS - 1) as f64;
const LAST_MISHAP: f64 = (pointing::UPSETS - 1) as f64;
const UNIT: Scale = Scale::linear(0.0, 1.0);

/// The kind of a number that has one default.
const fn number(default: f64, range: Range, scale: Scale) -> Kind {
    per_preset([default, default], range, scale)
}

/// The kind of a number that has a default for each spacecraft of `preset`.
const fn per_preset(defaults: [f64; 2], range: Range, scale: Scale) -> Kind {
    Kind::Number { defaults, range, scale }
}

/// Makes the kind of a choice from a constant list, given each item's key and label.
macro_rules! options {
    ($list:expr, |$item:ident| $pair:expr) => {
        Kind::Choice(
            &const {
                let mut pairs = [("", ""); $list.len()];
                let mut index = 0;
                while index < pairs.len() {
                    let $item = $list[index];
                    pairs[index] = $pair;
                    index += 1;
                }
                pairs
            },
        )
    };
}

/// Declares the parameters, in sections. A section's heading gives the [`Group`] that holds its keys in
/// a file, and the view that shows their effect. `Group` is released and can gain no variant, so a new
/// view's section names an existing group, as the processor's does.
///
/// A row reads `CONSTANT<Type>: "key" "symbol" "Name", kind, "Meaning.";`.
macro_rules! table {
    ($($group:ident, $view:expr => { $($constant:ident<$type:ty>: $id:literal $symbol:literal $name:literal, $kind:expr, $meaning:literal;)* })*) => {
        $($(
            #[doc = $meaning]
            pub static $constant: Key<$type> = Key::new(Parameter {
                group: Group::$group, id: $id, symbol: $symbol, name: $name, meaning: $meaning, kind: $kind,
            });
        )*)*
        /// Every parameter, in the order that links and files list them.
        pub static ALL: &[&Parameter] = &[$($(&$constant.parameter,)*)*];
        /// The parameters of each section, with the view that shows their effect.
        pub(super) static ROWS_BY_VIEW: &[(&[&Parameter], Option<View>)] = &[$((&[$(&$constant.parameter),*], $view)),*];
    };
}

/// The row for an input of the seven-state model.
pub fn parameter_of(input: Input) -> &'static Parameter {
    ALL.iter().copied().find(|parameter| parameter.id == input.key()).unwrap_or(&T_N)
}

table! {
    Page, None => {
        VIEW<View>: "view" "" "View", View::KIND,
            "The part of the lab that shows.";
        EMBED<bool>: "embed" "" "Embedded", Kind::Flag,
            "Drops the page's header and footer.";
        PAUSED<bool>: "paused" "" "Start paused", Kind::Flag,
            "Nothing plays until it is asked to.";
        PROJECTOR<bool>: "projector" "" "Large type", Kind::Flag,
            "Larger text and lines, for a projector.";
        THEME<Theme>: "theme" "" "Theme", Theme::KIND,
            "The colours; `auto` follows the system.";
    }
    Detection, Some(View::Detection) => {
        LAMBDA<f64>: "lambda" "λ" "Fault rate", number(1e-6, Range::real(1e-18, 1e3), Scale::log(1e-12, 1e-1)),
            "How often a fault arises.";
        MU<f64>: "mu" "μ" "Fault falls dormant", number(0.1, RATE, Scale::log(1e-3, 1e2)),
            "The rate at which an active fault falls dormant; 0 makes faults permanent.";
        NU<f64>: "nu" "ν" "Fault wakes", number(0.2, RATE, Scale::log(1e-3, 1e2)),
            "The rate at which a dormant fault becomes active again.";
        ALPHA<f64>: "alpha" "α" "Error rate", number(0.2, RATE, Scale::log(1e-3, 1e2)),
            "The rate at which an active fault causes an error.";
        BETA<f64>: "beta" "β" "Checks, fault active", number(0.5, RATE, Scale::log(1e-3, 1e2)),
            "The rate at which function-level checks find an error while its fault is active.";
        GAMMA<f64>: "gamma" "γ" "Checks, fault dormant", number(0.1, RATE, Scale::log(1e-3, 1e2)),
            "The rate at which function-level checks find an error while its fault is dormant.";
        OMEGA<f64>: "omega" "ω" "Diagnostic power", number(50.0, RATE, Scale::log(1e-1, 1e4)),
            "The rate at which a running diagnostic finds an active fault.";
        C<f64>: "c" "c" "Signal-level coverage", number(0.6, SHARE, UNIT),
            "The share of errors that self-checking hardware catches at once.";
        T_N<f64>: "t_n" "t_n" "Work between tests", number(10.0, TIME.without(0.0), Scale::log(1e-1, 1e3)),
            "The length of normal work between two diagnostics.";
        T_P<f64>: "t_p" "t_p" "Diagnostic length", number(0.02, TIME, Scale::log(1e-4, 1e1)),
            "The length of one diagnostic; 0 means none.";
        XI<f64>: "xi" "ξ" "Diagnostic coverage", number(0.0, SHARE.without(1.0), Scale::linear(0.0, 0.995)),
            "The chance that one diagnostic finds an active fault; given in place of `t_p`.";
        T_V<f64>: "t_v" "t_v" "Swap time", number(0.0, TIME, Scale::log(1e-4, 1e1)),
            "The time to change from work to the diagnostic.";
        SWAP<Swap>: "swap" "" "During the swap", Kind::Choice(&[("idle", "Nothing is found"), ("diagnostic", "ω applies")]),
            "Whether the diagnostic's rate already applies during the swap.";
        TASK_TIME<f64>: "task_time" "T_k" "Task length", number(1000.0, TIME, Scale::log(1.0, 1e7)),
            "When the task puts out its result.";
        RECOVERY_FIXED<f64>: "recovery_fixed" "R_0" "Fixed recovery time", number(0.0, TIME, Scale::linear(0.0, 50.0)),
            "The time that every recovery from a late detection takes.";
        RECOVERY_PER_LATENCY<f64>: "recovery_per_latency" "R_1" "Recovery per latency", number(1.0, RATE, Scale::linear(0.0, 10.0)),
            "The further recovery time for each unit of error latency.";
        PANEL<DetectionTab>: "panel" "" "Panel", DetectionTab::KIND,
            "The part of the detection view that shows.";
        FIGURE<PaperFigure>: "figure" "" "Figure", options!(PaperFigure::ALL, |figure| (figure.key(), figure.name())),
            "The paper's figure to draw; choosing it on the page also sets its parameters.";
        RESULT<Quantity>: "result" "" "Result", options!(Quantity::ALL, |quantity| (quantity.key(), quantity.name())),
            "The result that is swept, mapped and ranked.";
        SWEEP<Input>: "sweep" "" "Against", options!(Input::ALL, |input| (input.key(), input.key())),
            "The parameter that a sweep varies.";
        SWEEP_Y<Input>: "sweep_y" "" "And", options!(Input::C_FIRST, |input| (input.key(), input.key())),
            "The second parameter of the heat map.";
        DELAY_COST<f64>: "delay_cost" "w" "Cost of delay", number(0.03, RATE, Scale::log(1e-5, 1e1)),
            "What one unit of delay per fault is worth, as a share of all time.";
        MAX_PE_TARGET<f64>: "max_pe_target" "" "Highest risk allowed", number(5e-7, SHARE.without(0.0), Scale::log(1e-10, 1e-3)),
            "The limit on `max_pe` that a schedule must keep to.";
        SHORTEST_T_N<f64>: "shortest_t_n" "" "Shortest work period", number(0.1, TIME.without(0.0), Scale::log(1e-3, 1e1)),
            "The lower end of the search for the best `t_n`.";
        LONGEST_T_N<f64>: "longest_t_n" "" "Longest work period", number(1000.0, TIME.without(0.0), Scale::log(2e1, 1e6)),
            "The upper end of the search for the best `t_n`.";
        PATH_SEED<u64>: "path_seed" "" "Seed", number(1.0, COUNT, Scale::linear(0.0, 100.0)),
            "Picks the faults that the detection view samples; the same seed gives the same faults.";
        FAULT<u64>: "fault" "" "Fault number", number(0.0, COUNT, Scale::linear(0.0, 100.0)),
            "Which sampled fault is watched, from 0.";
        PATHS<u64>: "paths" "" "Faults to sample", number(1e5, Range::whole(10.0, 1e8), Scale::log(10.0, 1e7)),
            "The size of the Monte Carlo sample.";
        ERLANG_ORDER<u32>: "erlang_order" "K" "Erlang order", number(20.0, Range::whole(1.0, 1e4), Scale::log(1.0, 1e3)),
            "The exponential stages that stand for each fixed phase in the PRISM export.";
        CYCLES<u32>: "cycles" "" "Cycles drawn", number(5.0, Range::whole(1.0, 50.0), Scale::linear(1.0, 50.0)),
            "How many cycles the chart of state probabilities covers.";
        ALL_STATES<bool>: "all_states" "" "All seven, log scale", Kind::Flag,
            "Draws NF, D1 and D2 too, on a logarithmic axis.";
        RETRIES<u32>: "retries" "" "Retries", number(3.0, Range::whole(0.0, 1e6), Scale::linear(0.0, 20.0)),
            "How often an instruction is tried again after a signal-level check fails.";
        RETRY_GAP<f64>: "retry_gap" "" "Wait between retries", number(1.0, TIME, Scale::log(1e-2, 1e2)),
            "The time from one attempt at an instruction to the next.";
        BUSY_TIME<f64>: "busy_time" "" "Length of a busy spell", number(50.0, Range::real(1e-9, 1e12), Scale::log(1e-1, 1e3)),
            "How long work runs unbroken, when tests run only in idle time.";
        IDLE_TIME<f64>: "idle_share" "" "Share of time idle", number(0.2, Range::real(0.0, 0.999), Scale::linear(0.0, 0.95)),
            "The share of time that is idle, and so spent testing, when tests run only in idle time.";
    }
    Simulator, Some(View::Simulator) => {
        PROGRAM<BuiltIn>: "program" "" "Program", options!(BUILT_INS, |program| (program.key, program.name)),
            "The built-in program to run, unless `source` holds one's own.";
        SEED<u64>: "seed" "" "Seed", number(1.0, COUNT, Scale::linear(0.0, 100.0)),
            "Picks the random upsets; the same seed gives the same run everywhere.";
        LOOP<u64>: "loop" "" "Control loop", number(0.0, COUNT, Scale::linear(0.0, 100.0)),
            "Which control loop runs, from 0; each draws its own random upsets.";
        STEP<u32>: "step" "" "Step", number(0.0, STEPS, Scale::linear(0.0, 1400.0)),
            "The step at which the page opens, paused.";
        SPEED<f64>: "speed" "" "Steps a second", number(20.0, Range::real(0.1, 1e5), Scale::log(1.0, 5000.0)),
            "How fast the page plays a run.";
        TOOL<SimulatorTab>: "tool" "" "Tool", SimulatorTab::KIND,
            "The workbench’s panel, under `view=simulator`.";
        VERSUS<BuiltIn>: "versus" "" "Compared with", options!(RIVALS, |program| (program.key, program.name)),
            "The built-in program that runs beside the open one, under equivalent upsets.";
        RECOVERY_UPSETS<bool>: "recovery_upsets" "" "Upsets during recovery", Kind::Flag,
            "Makes recovery statements take steps, so that they can be hit and jumped into.";
        CODING<bool>: "coding" "" "ECC: Hamming code on memory", Kind::Flag,
            "Guards main memory with a code that corrects one flipped bit and detects two. It applies to the simulator, and to a flight.";
        SCRUB_PERIOD<u32>: "scrub_period" "" "Steps between scrubs", number(200.0, Range::whole(1.0, 1e6), Scale::log(10.0, 1e4)),
            "How often coded memory is read, corrected and written back.";
    }
    Simulator, Some(View::Processor) => {
        EXECUTABLE<ProcessorProgram>: "executable" "" "Executable", options!(ProcessorProgram::ALL, |program| (program.key(), program.name())),
            "What the processor runs, unless `elf` or `assembly` holds one's own program; `block` is the simulator's program, compiled.";
        OPTIMISE<Option<Level>>: "optimise" "" "Optimisation", options!(LEVELS, |level| match level { Some(level) => (level.key(), level.key()), None => (AS_BUILT, "As it was built") }),
            "The level at which C is compiled; `built` keeps that of the program, and is `O2` for a new one.";
        HARDEN<Option<Hardening>>: "harden" "" "Hardening", options!(HARDENINGS, |way| match way { Some(way) => (way.key(), way.key()), None => (AS_BUILT, "As it was built") }),
            "The defence that the compiler adds to C; `built` keeps that of the program, and is `none` for a new one.";
        STACK_BYTES<u32>: "stack_bytes" "" "Bytes of stack", number(DEFAULT_STACK_BYTES as f64, Range::whole(16.0, 1_048_576.0), Scale::log(16.0, 65_536.0)),
            "The size of the processor's stack. At its default it grows to what the clean run needs.";
        FAULT_MODEL<FaultModel>: "fault_model" "" "Faults", options!(FaultModel::EVERY, |model| (model.key(), model.name())),
            "What the processor's scan tries; `sites` and `function` narrow it, and are locked with it.";
        MEMORY_RULES<MemoryRules>: "memory_rules" "" "Stray accesses", options!(MemoryRules::ALL, |rules| (rules.key(), rules.name())),
            "Whether a load or a store that is misaligned, or outside memory, traps or goes on.";
        BUDGET<f64>: "budget" "" "Budget, in times the steps", number(1.5, Range::real(1.0, 1000.0), Scale::log(1.0, 8.0)),
            "How many times the steps of the program with no hardening the planner may spend.";
        FRAME_BUDGET<f64>: "frame_budget" "" "Budget, as a share of a frame", number(0.5, Range::real(0.0, 1.0), Scale::log(0.001, 1.0)),
            "How much of a frame the planner may let a control program’s busiest frame take.";
        AIM<Aim>: "aim" "" "Aim", Kind::Choice(&[("all", "Fewest failures of any kind"), ("silent", "Fewest silent failures")]),
            "Which failures the planner makes few: all of them, or only those whose outcome is `wrong`.";
        WORLD<WorldKind>: "world" "" "World", Kind::Choice(&[("none", "None: a batch run"), ("antenna", "Antenna"), ("recorded", "Recorded readings")]),
            "What a control program flies in. With `none`, a program runs once and is judged by its output.";
        FRAMES<u32>: "frames" "" "Frames", number(Flight::DEFAULT.frames as f64, Range::whole(1.0, MOST_FRAMES), Scale::log(16.0, 1024.0)),
            "The length of a flight. By default it is no longer than the table of `readings`.";
        STRIKE_FROM<u32>: "strike_from" "" "First struck frame", number(Flight::DEFAULT.struck.start as f64, Range::whole(0.0, MOST_FRAMES), Scale::linear(0.0, 120.0)),
            "The first frame that a flight's scan strikes, counted from 0. In a short flight the default is halfway.";
        STRUCK_FRAMES<u32>: "struck_frames" "" "Struck frames", number(2.0, Range::whole(1.0, MOST_FRAMES), Scale::linear(1.0, 16.0)),
            "How many frames a flight's scan strikes. They should cover a whole cycle of the program's work.";
        WATCHDOG<u32>: "watchdog" "" "Watchdog, in ticks", number(Flight::DEFAULT.watchdog as f64, Range::whole(0.0, MOST_FRAMES), Scale::linear(0.0, 8.0)),
            "A processor that has not been asleep at so many ticks in a row is reset; 0 for no watchdog.";
        FRICTION<f64>: "friction" "" "Friction", number(Flight::DEFAULT_FRICTION as f64, Range::whole(-1e6, 1e6), Scale::linear(-30_000.0, 30_000.0)),
            "The torque that the antenna needs to stay still, once it has built up over 48 frames.";
        TOLERANCE<u32>: "tolerance" "" "Tolerance", number(0.0, Range::whole(0.0, u32::MAX as f64), Scale::log(1.0, 1e5)),
            "In a recorded world, how far a command may be from the clean run's without being off.";
        GRACE<u32>: "grace" "" "Grace, in ticks", number(0.0, Range::whole(0.0, MOST_FRAMES), Scale::linear(0.0, 10.0)),
            "In a recorded world, how many ticks in a row may be off without harm.";
        SCRUB_SECONDS<f64>: "scrub_seconds" "" "Seconds between scrubs", number(600.0, TIME, Scale::log(1.0, 1e6)),
            "How often a flight's coded memory is rewritten, for the bound on two flips in one word.";
        FRAME_SPEED<f64>: "frame_speed" "" "Frames a second", number(8.0, Range::real(0.001, 1000.0), Scale::log(0.01, 100.0)),
            "How fast the page plays a flight.";
        PROCESSOR_STEP<u32>: "processor_step" "" "Step", number(0.0, Range::whole(0.0, 2e7), Scale::linear(0.0, 1000.0)),
            "The step at which the processor's debugger opens, paused.";
        PROCESSOR_PANEL<ProcessorTab>: "processor_panel" "" "Panel", ProcessorTab::KIND,
            "The workbench’s panel, under `view=processor`.";
    }
    Random, Some(View::Simulator) => {
        PERIOD<f64>: "random.period" "" "Steps between upsets", number(400.0, Range::real(1.0, 1e9), Scale::log(2.0, 1e4)),
            "The mean number of steps from one upset, or burst, to the next.";
        MAIN_WEIGHT<f64>: "random.p_main" "" "Main memory", number(0.6, SHARE, UNIT),
            "The share of upsets in main memory; the three shares are scaled to add up to 1.";
        PROCESSOR_WEIGHT<f64>: "random.p_processor" "" "Processor memory", number(0.2, SHARE, UNIT),
            "The share of upsets that hit a value in use, where no memory code helps.";
        SEQUENCE_WEIGHT<f64>: "random.p_sequence" "" "Sequence", number(0.2, SHARE, UNIT),
            "The share of upsets that send control to a random statement.";
        CRITICAL_SHARE<f64>: "random.critical_share" "" "Critical variables", number(0.5, SHARE, UNIT),
            "The share of main-memory upsets that hit a critical variable or a block's own array.";
        INITIALISE_SIZE<f64>: "random.initialise_size" "" "Initialise section", number(30.0, POSITIVE_COUNT, Scale::log(1.0, 1e3)),
            "The instructions run in the first section of the flight program being modelled.";
        COMPUTE_SIZE<f64>: "random.compute_size" "" "Compute section", number(30.0, POSITIVE_COUNT, Scale::log(1.0, 1e3)),
            "The instructions run in the second section of the flight program being modelled.";
        ACT_SIZE<f64>: "random.act_size" "" "Act section", number(54.0, POSITIVE_COUNT, Scale::log(1.0, 1e3)),
            "The instructions run in the third section of the flight program being modelled.";
        IDLE_SHARE<f64>: "random.wait_loop" "" "Time in the wait loop", number(0.0, SHARE, UNIT),
            "The share of single-bit upsets that fall in the wait loop and do no harm.";
        UPSET_WORD_BITS<u32>: "random.word_bits" "" "Word size", number(16.0, Range::whole(1.0, 16.0), Scale::linear(1.0, 16.0)),
            "How many of a cell's lowest bits can flip.";
        BITS<u32>: "random.bits" "" "Bits per upset", number(1.0, Range::whole(1.0, 16.0), Scale::linear(1.0, 16.0)),
            "How many bits one upset flips; at most the word size.";
        STYLE<Style>: "random.style" "" "Upset style", Kind::Choice(&[("flip", "True bit flips"), ("offset", "Thesis offsets")]),
            "Bit flips, or the thesis's random offsets with subscripts kept in range.";
        BURST<u32>: "random.burst" "" "Upsets per burst", number(1.0, Range::whole(1.0, 20.0), Scale::linear(1.0, 20.0)),
            "How many upsets come together.";
        BURST_SPAN<u32>: "random.burst_span" "" "Length of a burst", number(20.0, Range::whole(0.0, 1000.0), Scale::linear(0.0, 200.0)),
            "The later upsets of a burst fall within this many steps of the first.";
    }
    Scan, Some(View::Scan) => {
        SCAN_PANEL<ScanTab>: "scan_panel" "" "Panel", ScanTab::KIND,
            "The workbench’s panel, under `view=scan`.";
        SPARE_CELLS<usize>: "spare_cells" "" "Unused cells to add", number(1000.0, Range::whole(1.0, 4000.0), Scale::log(10.0, 3000.0)),
            "The number of unused cells that the comparison of programs adds as padding.";
        CAMPAIGN<Design>: "campaign" "" "Campaign", options!(Design::ALL, |design| (design.key(), design.name())),
            "The upsets that strike each sampled run; `simulator.random` says where upsets land.";
        RUNS<u64>: "runs" "" "Runs", number(50_000.0, Range::whole(1.0, 1e12), Scale::log(100.0, 1e7)),
            "The number of sampled runs.";
        CAMPAIGN_SIZE<u32>: "campaign_size" "" "Bits, or upsets in a burst", number(4.0, Range::whole(2.0, 16.0), Scale::linear(2.0, 16.0)),
            "The bits of a multi-bit upset, or the upsets of a burst.";
        CAMPAIGN_SPAN<u32>: "campaign_span" "" "Steps from first to last", number(50.0, STEPS, Scale::log(1.0, 2000.0)),
            "The later upsets of a pair or burst fall within this many steps of the first.";
        PAIR_RUNS<u64>: "pair_runs" "" "Pairs to sample", number(100_000.0, Range::whole(1.0, 1e12), Scale::log(1e3, 1e8)),
            "The pairs of upsets that are run, on either machine, where there are too many to try them all.";
        JUMP_BITS<f64>: "jump_bits" "" "Weight of a jump, in bits", number(Weights::INTELSAT_JUMP_BITS, RATE, Scale::log(1.0, 1e5)),
            "The weight of jumps in `risk`: their rate, in units of one memory bit's rate of flips.";
        FRAME_STEPS<u32>: "frame_steps" "" "Steps in a frame", number(0.0, Range::whole(0.0, 1e9), Scale::log(100.0, 1e5)),
            "The length of a flight's frame, where the default is 10,000. For a block program, the period over which `risk` counts flips of a result that waits in memory; 0 for none.";
    }
    Catastrophe, Some(View::Catastrophe) => {
        PRESET<Preset>: "preset" "" "Spacecraft", options!(Preset::ALL, |preset| (preset.key(), preset.name())),
            "The spacecraft that supplies the defaults of the catastrophe analysis.";
        SEU_RATE<f64>: "seu_rate" "SEUFREQ" "Single-bit rate", number(1e-4, RATE, Scale::log(1e-7, 1e-1)),
            "Single-bit upsets per bit and day.";
        MBU_RATE<f64>: "mbu_rate" "MBUFREQ" "Multi-bit rate", number(1e-6, RATE, Scale::log(1e-9, 1e-3)),
            "Multiple-bit upsets per bit and day.";
        MAIN_BITS<f64>: "main_bits" "MMS" "Main memory bits", per_preset([13312.0, 61440.0], POSITIVE_COUNT, Scale::log(1e3, 1e8)),
            "The size of main memory.";
        INTERNAL_BITS<f64>: "internal_bits" "" "Internal processor bits", per_preset([485.0, 1788.0], COUNT, Scale::log(10.0, 1e5)),
            "The processor's bits that are not critical.";
        CRITICAL_REGISTERS<f64>: "critical_registers" "NOCPR" "Critical registers", per_preset([3.0, 10.0], COUNT, Scale::linear(0.0, 50.0)),
            "Registers that software cannot protect while it computes.";
        CRITICAL_FLIP_FLOPS<f64>: "critical_flip_flops" "NOFF" "Critical flip-flops", per_preset([30.0, 100.0], COUNT, Scale::log(1.0, 1e4)),
            "Control bits that software can never protect.";
        WORD_BITS<f64>: "word_bits" "WS" "Word size", per_preset([8.0, 16.0], Range::whole(1.0, 128.0), Scale::linear(4.0, 64.0)),
            "The bits in a word.";
        WAIT_LOOP<f64>: "wait_loop" "WL" "Time in the wait loop", per_preset([0.8, 0.5], SHARE, UNIT),
            "The share of time that the processor is idle.";
        P_MAIN<f64>: "p_main" "MS" "Upsets in main memory", number(0.96, SHARE, UNIT),
            "The share of upsets that hit main memory.";
        P_PROCESSOR<f64>: "p_processor" "PS" "Upsets in the processor", number(0.035, SHARE, Scale::log(1e-4, 1.0)),
            "The share of upsets that hit processor memory.";
        P_SEQUENCE<f64>: "p_sequence" "PSS" "Sequence upsets", number(0.005, SHARE, Scale::log(1e-4, 1.0)),
            "The share of upsets that send control astray.";
        ACTION_STATEMENTS<f64>: "action_statements" "COM" "Action statements", per_preset([5.0, 10.0], COUNT, Scale::linear(0.0, 100.0)),
            "The instructions in one action section.";
        ADDRESS_BITS<f64>: "address_bits" "" "Address bits", per_preset([16.0, 32.0], Range::whole(1.0, 128.0), Scale::linear(8.0, 64.0)),
            "The bits in an address; a stray jump lands anywhere in that space.";
        BLOCKS<f64>: "blocks" "NOB" "Blocks", per_preset([10.0, 20.0], POSITIVE_COUNT, Scale::linear(1.0, 100.0)),
            "The computation blocks in the control loop.";
        SECTIONS<f64>: "sections" "NOS" "Sections per block", number(3.0, POSITIVE_COUNT, Scale::linear(1.0, 10.0)),
            "The sections in a block, each with its own sequence code.";
        CONTROL_VARIABLES<f64>: "control_variables" "NOCV" "Control variables", per_preset([3.0, 10.0], COUNT, Scale::linear(0.0, 50.0)),
            "The critical control variables besides the sequence code.";
        REASONABLE_VALUES<f64>: "reasonable_values" "NORV" "Plausible values", per_preset([10.0, 100.0], COUNT, Scale::log(1.0, 1e3)),
            "The values of a control variable that pass its check.";
        LOOPS_PER_SECOND<f64>: "loops_per_second" "CLFREQ" "Loops per second", per_preset([42.0, 50.0], Range::real(1e-9, 1e9), Scale::log(1.0, 1e3)),
            "How often the control loop runs.";
    }
    Exhibits, Some(View::Exhibits) => {
        EXHIBIT<ExhibitTab>: "exhibit" "" "Exhibit", ExhibitTab::KIND,
            "The exhibit that shows.";
        PLANTED<bool>: "planted" "" "Plant return jumps", Kind::Flag,
            "Puts a jump back to the wait loop wherever one flipped bit can lead.";
        FLIPS<u32>: "flips" "" "Flipped bits", number(16.0, Range::whole(0.0, 16_777_215.0), Scale::linear(0.0, 255.0)),
            "A mask of the wait loop's 24 bits that are fetched wrong; its first byte is the highest.";
        NOPS<usize>: "nops" "" "NOPs before the check", number(0.0, Range::whole(0.0, 3.0), Scale::linear(0.0, 3.0)),
            "The padding between the work and its sequence check.";
        LANDING<usize>: "landing" "" "Landing address", number(14.0, Range::whole(0.0, LAST_LANDING), Scale::linear(0.0, LAST_LANDING)),
            "The byte on which a stray jump lands.";
        OVERSAMPLING<bool>: "oversampling" "" "Oversampling", Kind::Flag,
            "Runs the pointing loop at 50 Hz rather than 5 Hz.";
        VITAL_FIRST<bool>: "vital_first" "" "Vital section first", Kind::Flag,
            "Steers at the start of each frame rather than at its end.";
        ERROR_CORRECTION<bool>: "error_correction" "" "Error-correction mode", Kind::Flag,
            "After a surprising output, holds the average of past ones for ten seconds while re-initialising.";
        POINTING_UPSET<usize>: "pointing_upset" "" "Upset", number(43.0, Range::whole(0.0, LAST_MISHAP), Scale::linear(0.0, LAST_MISHAP)),
            "The upset of the pointing exhibit. Below 64 it is a flip, given as 16 times the register's number plus the bit's; from 64 on it picks a moment at which control is lost.";
        COUNTER_FLIPS<u32>: "counter_flips" "N" "Bits flipped, at most", number(1.0, Range::whole(0.0, 8.0), Scale::linear(0.0, 8.0)),
            "The most bits of an 8-bit program counter that one upset flips.";
        BAD_ADDRESSES<u32>: "bad_addresses" "M" "Bad addresses", number(1.0, Range::whole(1.0, 256.0), Scale::linear(1.0, 32.0)),
            "How many of the 256 addresses of an 8-bit program counter are fatal to land on.";
    }
    Lessons, Some(View::Lessons) => {
        READING<ReadingTab>: "reading" "" "Reading", ReadingTab::KIND,
            "The part of the lessons view that shows.";
        LESSON<OpenLesson>: "lesson" "" "Lesson", options!(OpenLesson::ALL, |lesson| (lesson.key(), lesson.key())),
            "The lesson that is open above the view; `own` is the one in `own_lesson`.";
        LESSON_STEP<usize>: "lesson_step" "" "Step", number(1.0, Range::whole(1.0, 40.0), Scale::linear(1.0, 40.0)),
            "The step of the open lesson, counted from 1.";
        ASSIGNMENT<OpenAssignment>: "assignment" "" "Assignment", options!(OpenAssignment::ALL, |assignment| (assignment.key(), assignment.key())),
            "The assignment that is open above the view; `own` is the one in `own_assignment`.";
        MARKING<MarkingTab>: "marking" "" "Assignments", MarkingTab::KIND,
            "The part of the assignments view that shows.";
    }
}
