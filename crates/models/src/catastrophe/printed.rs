//! The figures printed in the thesis, to show beside ours. No computation reads them.

use strum::VariantNames;
use upset_base::variants;

use super::{Methodology, Risk, UpsetKind};

/// One of the thesis's two spacecraft.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Preset {
    /// The Intelsat VI attitude control electronics.
    Intelsat,
    /// A hypothetical successor with about four times the complexity.
    Future,
}

/// The figures for Intelsat VI. Each row is a methodology: the SEU and MBU probabilities, then the
/// SEU and MBU days.
const TABLES_7_AND_9: [[f64; 4]; 5] = [
    [0.0389, 1.0, 18.6, 72.2],
    [0.00952, 1.0, 75.9, 72.2],
    [0.00251, 0.0039, 287.0, 18_500.0],
    [0.00226, 0.00355, 318.0, 20_400.0],
    [0.00217, 0.00217, 333.0, 33_300.0],
];
/// The figures for the future spacecraft, laid out as in [`TABLES_7_AND_9`].
const TABLES_8_AND_10: [[f64; 4]; 5] = [
    [0.0323, 1.0, 4.88, 15.8],
    [0.0169, 1.0, 9.31, 15.8],
    [0.00284, 0.0041, 55.6, 3850.0],
    [0.00307, 0.00444, 51.2, 3540.0],
    [0.00158, 0.00158, 100.0, 10_000.0],
];

impl Preset {
    /// Both spacecraft.
    pub const ALL: [Self; 2] = variants::all();

    /// The value of the scenario key `preset`.
    pub const fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// The spacecraft in plain words.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Intelsat => "Intelsat VI",
            Self::Future => "Future spacecraft",
        }
    }

    /// The cell of Tables 7 to 10 as McKay printed it.
    pub fn printed(self, methodology: Methodology, kind: UpsetKind) -> Risk {
        let row = match self {
            Self::Intelsat => TABLES_7_AND_9,
            Self::Future => TABLES_8_AND_10,
        }[methodology as usize];
        Risk { probability: row[kind as usize], mttc_days: Some(row[2 + kind as usize]) }
    }
}
