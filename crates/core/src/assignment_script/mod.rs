//! An assignment's Markdown, read into plain parts with nothing run.
//!
//! This lies below the scenario, which carries the text; `course` checks entries against it.

mod brief;
mod terms;

pub use brief::Brief;
pub use terms::{InputRange, Limits, Score, Terms, Threshold};

macro_rules! assignments {
    ($($key:literal),*) => {
        /// The key and text of each built-in assignment. The first is the lessons' job, and the
        /// rest rise in difficulty.
        pub const BUILT_IN_ASSIGNMENTS: &[(&str, &str)] = &[$(($key, include_str!(concat!("../../assignments/", $key, ".md")))),*];
    };
}

assignments!("average", "peak", "dose", "sort");
