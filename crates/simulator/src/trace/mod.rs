//! A recorded control loop: its events, and its state after any step.

mod clean_cursor;
mod event;
mod log;
mod narration;
mod observations;
mod recorder;
mod recording;
mod rival;
mod spread;
mod surprise;

pub use event::{Event, Happening};
pub use log::{LogEntry, LogTopic};
pub use recorder::Recorder;
pub use recording::{Cause, CellState, Mark, Playhead, Recording};
pub use rival::Rival;
pub use surprise::{Surprise, surprise};
