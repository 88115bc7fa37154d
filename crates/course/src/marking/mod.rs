//! Takes one entry to its mark.
//!
//! - The *reference* is the program that students are given.
//! - The *job* is what the reference computes, on every set of `inputs`. See `block_job` and
//!   `elf_job`.
//! - An *entry* is a student's program. It is *admitted* if it does the job within the limits and
//!   is no copy. Otherwise it gets a `refusal`.
//! - A `candidate` is an admitted entry, with the runs of it that are to be scanned.
//! - The `examiner` does those scans. Their failures give the *score*, where lower is better, and
//!   the assignment's thresholds turn the score into *marks*.

pub mod assignment;
pub mod block_job;
pub mod candidate;
pub mod compilation;
pub mod draft;
mod draft_stdin;
mod elf_job;
pub mod entry;
pub mod examiner;
pub mod inputs;
pub mod refusal;
mod scored_run;
pub mod thresholds;
