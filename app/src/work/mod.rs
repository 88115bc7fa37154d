//! Long experiments, done by workers where those are allowed and between frames where not.
//!
//! Nothing here knows which machine it serves; `experiments` says what there is to do.
//!
//! *Work* is a range of numbers, such as a scan's upsets. A *chunk* is the part of it that a worker
//! is sent in one message. A *side job* is work so small that one worker does it all, without
//! dropping the experiment that it had set up before.

mod cache;
mod compilation;
mod message;
mod pool;
mod queue;
mod status;
mod subscription;

pub use cache::{cached, find_cached};
pub use compilation::{Request, Stage, use_compilation};
pub use message::{Runner, answer, garbled, runner};
pub use pool::{start_workers, use_workers, warm_up_with, worker_count};
pub use queue::{AnyWork, Work};
pub use status::StatusBar;
