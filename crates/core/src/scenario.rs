//! The inputs of every model, as one value that files, links and controls all share.

pub use upset_base::InputError;
pub use upset_base::fault_space::MachineKind;
pub use upset_lab::scenario::{
    Choice, Defence, FileKind, Group, Key, Kind, Language, ListedUpset, MAX_BYTES, MAX_LIST,
    NameList, OpenAssignment, OpenLesson, Parameter, ParameterValue, ProcessorProgram, Range,
    Scenario, ScenarioScan, StartingValues, Target, Unchecked, VERSION, Value, decode_text,
    look_up,
};
#[allow(deprecated)]
pub use upset_lab::scenario::{PARTS, TABS};
pub use upset_riscv::compiler_flags::{Flags, Hardening, Level};

/// Every parameter: its key, type, symbol, meaning, default, range and scale.
pub mod keys {
    pub use upset_lab::scenario::keys::{
        ACT_SIZE, ACTION_STATEMENTS, ADDRESS_BITS, ALL, ALL_STATES, ALPHA, ASSIGNMENT,
        BAD_ADDRESSES, BETA, BITS, BLOCKS, BURST, BURST_SPAN, BUSY_TIME, C, CAMPAIGN,
        CAMPAIGN_SIZE, CAMPAIGN_SPAN, CODING, COMPUTE_SIZE, CONTROL_VARIABLES, COUNTER_FLIPS,
        CRITICAL_FLIP_FLOPS, CRITICAL_REGISTERS, CRITICAL_SHARE, CYCLES, DELAY_COST, EMBED,
        ERLANG_ORDER, ERROR_CORRECTION, EXECUTABLE, FAULT, FAULT_MODEL, FIGURE, FLIPS, FRAME_STEPS,
        GAMMA, HARDEN, IDLE_SHARE, IDLE_TIME, INITIALISE_SIZE, INTERNAL_BITS, JUMP_BITS, LAMBDA,
        LANDING, LESSON, LESSON_STEP, LONGEST_T_N, LOOP, LOOPS_PER_SECOND, MAIN_BITS, MAIN_WEIGHT,
        MAX_PE_TARGET, MBU_RATE, MU, NOPS, NU, OMEGA, OPTIMISE, OVERSAMPLING, P_MAIN, P_PROCESSOR,
        P_SEQUENCE, PAIR_RUNS, PATH_SEED, PATHS, PAUSED, PERIOD, PLANTED, POINTING_UPSET, PRESET,
        PROCESSOR_STEP, PROCESSOR_WEIGHT, PROGRAM, PROJECTOR, REASONABLE_VALUES, RECOVERY_FIXED,
        RECOVERY_PER_LATENCY, RECOVERY_UPSETS, RESULT, RETRIES, RETRY_GAP, RUNS, SCRUB_PERIOD,
        SECTIONS, SEED, SEQUENCE_WEIGHT, SEU_RATE, SHORTEST_T_N, SPARE_CELLS, SPEED, STACK_BYTES,
        STEP, STYLE, SWAP, SWEEP, SWEEP_Y, T_N, T_P, T_V, TASK_TIME, UPSET_WORD_BITS, VERSUS,
        VITAL_FIRST, WAIT_LOOP, WORD_BITS, XI, parameter_of,
    };
    pub use upset_lab::scenario::released_layout::{
        DetectionTab, EXHIBIT, ExhibitTab, MARKING, MarkingTab, PANEL, PROCESSOR_PANEL, Part,
        ProcessorTab, READING, ReadingTab, SCAN_PANEL, ScanTab, SimulatorTab, THEME, TOOL, Theme,
        VIEW, View,
    };
}

/// Every parameter of the first release, with no type for its value.
#[deprecated(note = "use `scenario::keys` with `Scenario::value`, and `scenario::look_up`")]
pub mod table {
    #[allow(deprecated)]
    pub use upset_lab::scenario::table::{
        ACT_SIZE, ACTION_STATEMENTS, ADDRESS_BITS, ALL, ALL_STATES, ALPHA, BETA, BITS, BLOCKS,
        BURST, BURST_SPAN, C, CAMPAIGN, CAMPAIGN_SIZE, CAMPAIGN_SPAN, CODING, COMPUTE_SIZE,
        CONTROL_VARIABLES, CRITICAL_FLIP_FLOPS, CRITICAL_REGISTERS, CRITICAL_SHARE, CYCLES,
        DELAY_COST, EMBED, ERLANG_ORDER, ERROR_CORRECTION, EXHIBIT, FAULT, FIGURE, FLIPS, GAMMA,
        IDLE_SHARE, INITIALISE_SIZE, INTERNAL_BITS, LAMBDA, LANDING, LESSON, LESSON_STEP,
        LONGEST_T_N, LOOP, LOOPS_PER_SECOND, MAIN_BITS, MAIN_WEIGHT, MAX_PE_TARGET, MBU_RATE, MU,
        NOPS, NU, OMEGA, OVERSAMPLING, P_MAIN, P_PROCESSOR, P_SEQUENCE, PANEL, PATH_SEED, PATHS,
        PAUSED, PERIOD, PLANTED, POINTING_UPSET, PRESET, PROCESSOR_WEIGHT, PROGRAM, PROJECTOR,
        READING, REASONABLE_VALUES, RECOVERY_FIXED, RECOVERY_PER_LATENCY, RECOVERY_UPSETS, RESULT,
        RUNS, SCAN_PANEL, SCRUB_PERIOD, SECTIONS, SEED, SEQUENCE_WEIGHT, SEU_RATE, SHORTEST_T_N,
        SPARE_CELLS, SPEED, STEP, STYLE, SWAP, SWEEP, SWEEP_Y, T_N, T_P, T_V, TASK_TIME, THEME,
        TOOL, UPSET_WORD_BITS, VERSUS, VIEW, VITAL_FIRST, WAIT_LOOP, WORD_BITS, XI, look_up,
        parameter_of,
    };
}
