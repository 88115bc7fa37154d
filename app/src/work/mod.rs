//! Long experiments, done by workers where those are allowed and between frames where not.
//!
//! Nothing here knows which machine it serves; `experiments` says what there is to do.

mod message;
mod pool;
mod queue;

pub use message::{Runner, answer, runner};
pub use pool::use_workers;
pub use queue::Work;
