//! Long experiments, done by workers where those are allowed and between frames where not.
//!
//! Nothing here knows which machine it serves; `experiments` says what there is to do.

mod compilation;
mod message;
mod pool;
mod progress;
mod queue;

pub use compilation::{Request, Stage, use_compilation};
pub use message::{Runner, answer, garbled, runner};
pub use pool::{start_workers, use_any_workers, use_workers, worker_count};
pub use progress::use_progress;
pub use queue::{AnyWork, Work};
