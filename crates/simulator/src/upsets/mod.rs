//! Upsets: what they are, how they are drawn, a run under them, and why it fails.

pub mod coded_memory;
pub mod equivalent;
pub mod failure;
pub mod hamming;
pub mod injector;
pub mod run;
pub mod upset;
