//! Confidence intervals, all at 95%.

pub use upset_base::statistics::{Estimate, Mean};
