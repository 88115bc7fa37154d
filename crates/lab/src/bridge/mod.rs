//! Carries what a scan measures into the two analytical models: the spacecraft's risk of
//! catastrophe, and the seven-state model of detection.

pub mod critical_bits;
pub mod harm_rate;

use upset_models::catastrophe::{Risk, Spacecraft, UpsetKind};
use upset_models::detection::Input;
use upset_processor as processor;
use upset_simulator::scan::{Latencies, Scan};

/// What is assumed of the failures that software lets through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assumption {
    /// The thesis's own estimate: the third to fifth terms of its sum.
    Thesis,
    /// The scan's shares, with jumps spread over the whole address space as in the thesis.
    Measured,
    /// The scan's shares, with every jump landing inside the program.
    MeasuredInside,
}

impl Assumption {
    /// Every assumption.
    pub const ALL: [Self; 3] = [Self::Thesis, Self::Measured, Self::MeasuredInside];

    /// The assumption's key in results.
    pub fn key(self) -> &'static str {
        match self {
            Self::Thesis => "thesis",
            Self::Measured => "measured",
            Self::MeasuredInside => "measured_inside",
        }
    }

    /// The assumption in a few words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Thesis => "The thesis’s estimate",
            Self::Measured => "Measured; jumps land anywhere",
            Self::MeasuredInside => "Measured; jumps land in the program",
        }
    }

    /// The probabilities that an upset while computing defeats the software: as a flip, and as a
    /// jump.
    ///
    /// The program's cells take their own size in main memory, and an upset of the processor's
    /// uncritical bits counts as a flip in one of them. A jump outside the program is caught.
    pub fn software_terms(self, spacecraft: &Spacecraft, scan: &Scan) -> [f64; 2] {
        let [.., variable, assignment, action] = spacecraft.first_order_terms();
        let in_main = (16.0 * scan.space.cells as f64 / spacecraft.main_bits).min(1.0);
        let in_processor =
            spacecraft.internal_bits / (spacecraft.all_bits() - spacecraft.main_bits).max(1.0);
        let flips = (spacecraft.p_main * in_main + spacecraft.p_processor * in_processor)
            * scan.flips.failure_share();
        let jumps = spacecraft.p_sequence * scan.jumps.failure_share();
        let in_program =
            (scan.space.targets() as f64 / libm::exp2(spacecraft.address_bits)).min(1.0);
        match self {
            Self::Thesis => [variable, assignment + action],
            Self::Measured => [flips, jumps * in_program],
            Self::MeasuredInside => [flips, jumps],
        }
    }

    /// The spacecraft's risk from single-bit upsets by the detailed analysis, with
    /// [`Self::software_terms`] in place of the thesis's terms for software.
    pub fn risk(self, spacecraft: &Spacecraft, scan: &Scan) -> Risk {
        let [register, flip_flop, ..] = spacecraft.first_order_terms();
        let [flips, jumps] = self.software_terms(spacecraft, scan);
        let probability =
            spacecraft.sum_of_terms([register, flip_flop, flips, jumps, 0.0], UpsetKind::Seu);
        spacecraft.risk_at(probability, UpsetKind::Seu)
    }
}

/// The inputs of the seven-state model that match a scan, with one step as the unit of time.
///
/// Only the means are matched, and only for errors that are detected at all; `None` if none is.
/// A flipped bit stays flipped, so faults are permanent, and the simulator has no diagnostic.
pub fn detection_inputs(scan: &Scan) -> Option<[(Input, f64); 7]> {
    inputs_matching(scan.latencies)
}

/// The inputs of the seven-state model that match a scan of the processor's stuck bits, as
/// [`detection_inputs`] gives them for the simulator. A fault that does harm counts as detected.
pub fn stuck_bit_inputs(scan: &processor::scan::Scan) -> Option<[(Input, f64); 7]> {
    let measured = scan.latencies()?;
    inputs_matching(Latencies {
        errors: measured.to_error.count(),
        steps_to_error: measured.to_error.steps(),
        immediate: measured.immediate,
        late: measured.to_effect.count(),
        steps_to_detection: measured.to_effect.steps(),
    })
}

fn inputs_matching(latencies: Latencies) -> Option<[(Input, f64); 7]> {
    let detected = latencies.immediate + latencies.late;
    let check_rate = if latencies.late > 0 {
        latencies.late as f64 / latencies.steps_to_detection as f64
    } else {
        1.0
    };
    (detected > 0).then(|| {
        [
            (Input::C, latencies.immediate as f64 / detected as f64),
            (Input::ALPHA, latencies.errors as f64 / latencies.steps_to_error as f64),
            (Input::BETA, check_rate),
            (Input::GAMMA, check_rate),
            (Input::MU, 0.0),
            (Input::T_P, 0.0),
            (Input::T_V, 0.0),
        ]
    })
}
