//! What the two machines' debuggers share: one player and console, and the comparison of results.

mod console;
mod controls;
mod frames;
mod parts;
mod result;
mod state;

pub use console::{Console, outcome_badge, pause_options};
pub use controls::{Controls, use_controls};
pub use parts::{ChainLink, bit_button, chain, line_classes};
pub use result::comparison;
pub use state::{Command, EventKind, Frame, Timeline};
