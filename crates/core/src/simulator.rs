//! McKay's computation-block simulator (1985).

pub use upset_base::SourceError;
pub use upset_base::fault_space::{Counts, Outcome};
pub use upset_simulator::{
    BUILT_INS, BuiltIn, Cause, CellState, Conditions, Correspondence, Criticality, Dimension,
    Event, Failure, Fault, Happening, Layout, LogEntry, LogTopic, Loops, MAX_CLEAN_STEPS, Mark,
    Playhead, Position, Profile, Program, RandomUpsets, Recorder, Recording, Recovery, Rival, Run,
    SAME_JOB, Section, Statement, Stop, Strike, Style, Surprise, Surrender, Tally, Technique,
    Upset, Variable, Verdict, compile, surprise,
};

/// Many runs under random upsets, for the spaces that are too large to scan.
pub mod campaign {
    pub use upset_simulator::campaign::{Design, Findings, PERIODS, Plan, Sampler};
}

/// The extended Hamming code (22, 16): it corrects one flipped bit and detects two.
pub mod hamming {
    pub use upset_simulator::hamming::{
        CHECK_POSITIONS, Codeword, DATA_POSITIONS, Diagnosis, WORD_BITS,
    };
}

/// The block language: source text to tokens, to a syntax tree, to a control-flow graph, to code.
pub mod language {
    pub use upset_base::SourceError;
    pub use upset_simulator::language::{
        KEYWORDS, MAX_BLOCKS, MAX_CELLS, MAX_NESTING, MAX_SOURCE_BYTES, MAX_STATEMENTS, Recovery,
        Token, TokenKind, compile, padded, tokenize,
    };
}

/// The exhaustive scan of a program's single-upset space.
pub mod scan {
    pub use upset_base::fault_space::{FaultMap, Spot};
    pub use upset_simulator::scan::{
        COUNTER_BITS, CounterFlips, Findings, Kind, Latencies, NoCleanRun, Part, Risk, Scan,
        Scanner, Space, Weights,
    };
}
