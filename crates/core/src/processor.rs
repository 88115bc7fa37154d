//! A RISC-V processor (RV32IM) whose registers, program counter, fetched instructions and RAM can be
//! upset. `docs/processor.md` defines it.

pub use upset_processor::{
    DEFAULT_STACK_BYTES, EXAMPLES, Effect, Example, Fault, FaultModel, Link, LinkKind,
    ListedInstruction, MAX_STEPS, OutputFormat, Program, Replay, Run, STACK_TOP, Scope, ShownValue,
    ShownVariable, Site, Story, Target, Upset, Verdict, surprise,
};
pub use upset_riscv::disassembly::{REGISTER_NAMES, disassemble};
pub use upset_riscv::file::{
    Addition, Executable, ListedLine, MAX_ELF_BYTES, SourceLine, Symbol, is_binary_program,
    is_c_source, slimmed, with_sources,
};

/// The exhaustive scan of a program's single-upset space.
pub mod scan {
    pub use upset_processor::scan::{
        Findings, Latencies, Latency, Part, Ranked, Sample, Sampler, Scan, Scanner,
    };
}
