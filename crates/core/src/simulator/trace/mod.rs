//! A recorded control loop: its events, and its state after any step.

mod event;
mod narration;
mod recorder;
mod recording;
mod reports;
mod shadow;

pub use event::{Event, Happening};
pub use recorder::Recorder;
pub use recording::{Cause, CellState, Mark, Playhead, Recording};
