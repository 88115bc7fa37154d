//! Follows one run under faults step by step, for the debugger.

mod listing;
mod replay;
mod result;
mod story;
mod surprise;
mod variables;

pub use listing::ListedInstruction;
pub use replay::Replay;
pub use result::OutputFormat;
pub use story::{Link, LinkKind, Story};
pub use surprise::surprise;
pub use variables::{ShownValue, ShownVariable};
