//! Follows one run under faults step by step, for the debugger.

mod counterpart;
mod flight;
mod floats;
mod lines;
mod listing;
mod released_replay;
mod replay;
mod result;
mod rows;
mod spread;
mod story;
mod surprise;
mod variables;

pub use counterpart::counterpart;
pub use flight::FlightLog;
pub use floats::ShownFloat;
pub use listing::ListedInstruction;
pub use replay::Replay;
pub use result::OutputFormat;
pub use spread::trail_of;
pub use story::{Link, LinkKind, Story};
pub use surprise::{surprise, surprise_in_scope};
pub use variables::{ShownValue, ShownVariable};
