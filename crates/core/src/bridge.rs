//! Carries what a scan measures into the other two models.

pub use upset_lab::bridge::{Assumption, detection_inputs, stuck_bit_inputs};

/// Measures what the register method has to guess: which of a processor's bits are critical.
pub mod critical_bits {
    pub use upset_lab::bridge::critical_bits::{CriticalBits, Estimate, PROCESSOR_BITS};
}
