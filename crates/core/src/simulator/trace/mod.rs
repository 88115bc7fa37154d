//! A recorded control loop: its events, and its state after any step.

mod clean_cursor;
mod event;
mod narration;
mod observations;
mod recorder;
mod recording;
mod surprise;

pub use event::{Event, Happening};
pub use recorder::Recorder;
pub use recording::{Cause, CellState, Mark, Playhead, Recording};
pub use surprise::{Surprise, surprise};
