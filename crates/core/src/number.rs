//! Numbers as people type and read them.

pub use upset_base::number::{
    NumberError, count, digits_short_of, duration, exact, parse, percent, plural, pretty, round,
    scientific, steady, steady_percent, weighted_count,
};
