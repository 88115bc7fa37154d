//! From one entry to its mark: the job that it must do, the inputs that it is tried on, and its scans.

pub mod assignment;
pub mod block_job;
pub mod candidate;
pub mod compilation;
pub mod draft;
mod elf_job;
pub mod examiner;
pub mod inputs;
mod scored_run;
