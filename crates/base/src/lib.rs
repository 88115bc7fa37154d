//! What the models share: numbers, random streams, statistics, errors, and the parts of a fault space
//! and of an error's spread that do not depend on the machine.

mod error;
pub mod fault_space;
pub mod number;
pub mod random;
mod scale;
pub mod similarity;
pub mod sorting;
pub mod spelling;
pub mod spread;
pub mod statistics;
pub mod text;
pub mod variants;

pub use error::{InputError, SourceError};
pub use scale::Scale;
