//! The inputs of the exhibits.

use upset_models::exhibits::pointing::Safeguards;

use crate::Scenario;
use crate::scenario::keys::{ERROR_CORRECTION, OVERSAMPLING, VITAL_FIRST};

impl Scenario {
    /// The safeguards of the pointing exhibit.
    pub fn safeguards(&self) -> Safeguards {
        Safeguards {
            oversampling: self.value(&OVERSAMPLING),
            vital_first: self.value(&VITAL_FIRST),
            error_correction: self.value(&ERROR_CORRECTION),
        }
    }
}
