//! One run under upsets, followed step by step for the debugger.

mod replay;
mod story;
mod surprise;

pub use replay::Replay;
pub use story::Story;
pub use surprise::surprise;
