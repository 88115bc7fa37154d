//! Measures what the register method has to guess: which of a processor's bits are critical.

use upset_models::catastrophe::{Risk, Spacecraft, UpsetKind};
use upset_processor::scan::Scan;
use upset_processor::{Scope, Site};

const WORD: f64 = 32.0;
/// The 31 registers, the program counter and the fetched word.
pub const PROCESSOR_BITS: f64 = 33.0 * WORD;

/// The bits whose flip makes a program fail, on average over its steps.
#[derive(Clone, Debug, PartialEq)]
pub struct CriticalBits {
    /// For each register that has any, with the program counter and the fetched word; most first.
    pub by_register: Vec<(String, f64)>,
    /// Of the 992 in `x1` to `x31`.
    pub registers: f64,
    /// Of the 64 in the program counter and the fetched word.
    pub control: f64,
    /// In RAM.
    pub memory: f64,
}

impl CriticalBits {
    /// Whether a scan measures them: it must try single flips at every step. A site that it leaves out counts as safe.
    pub fn follow_from(scope: &Scope) -> bool {
        scope.model.flips_single_bits() && scope.function.is_none()
    }

    /// Those of such a scan, once it is whole.
    pub fn of(scan: &Scan) -> Self {
        let steps = f64::from(scan.program.steps());
        let bits = |site| scan.counts(site).failures() as f64 / steps;
        Self {
            by_register: scan
                .by_register()
                .into_iter()
                .map(|one| (one.name, one.failures as f64 / steps))
                .collect(),
            registers: bits(Site::Registers),
            control: bits(Site::Pc) + bits(Site::Instruction),
            memory: bits(Site::Memory),
        }
    }

    /// All those in the processor.
    pub fn measured(&self) -> f64 {
        self.registers + self.control
    }

    /// An upper bound of ours: every bit of each register whose upset can ever do harm. The thesis is less strict,
    /// and counts a bit as covered if it is so 80% of the time (4.3.1).
    pub fn bound(&self) -> f64 {
        WORD * self.by_register.len() as f64
    }
}

/// Where the shares of critical bits come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimate {
    /// The thesis's guess for its spacecraft.
    Thesis,
    /// Our upper bound, from the registers that the scan shows to matter.
    Bound,
    /// The scan's own shares.
    Measured,
}

impl Estimate {
    /// All three.
    pub const ALL: [Self; 3] = [Self::Thesis, Self::Bound, Self::Measured];

    /// The result key.
    pub fn key(self) -> &'static str {
        match self {
            Self::Thesis => "thesis",
            Self::Bound => "bound",
            Self::Measured => "measured",
        }
    }

    /// The estimate in a few words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Thesis => "The thesis’s guess",
            Self::Bound => "Our bound: all or nothing",
            Self::Measured => "Measured bit by bit",
        }
    }

    /// The detailed analysis for single-bit upsets. The spacecraft's registers and internal bits fail in
    /// the share that this processor's bits do, and the program's RAM takes its own size in main memory. Its
    /// critical flip-flops count in full: no software covers them (4.3.1), and this processor has none to measure.
    pub fn risk(self, spacecraft: &Spacecraft, bits: &CriticalBits) -> Risk {
        let thesis = spacecraft.first_order_terms();
        let critical = if self == Self::Bound { bits.bound() } else { bits.measured() };
        let in_processor = spacecraft.all_bits() - spacecraft.main_bits;
        let in_registers = (in_processor - spacecraft.critical_flip_flops) / in_processor.max(1.0);
        let measured = [
            spacecraft.p_processor * in_registers * critical / PROCESSOR_BITS,
            thesis[1],
            spacecraft.p_main * (bits.memory / spacecraft.main_bits).min(1.0),
            thesis[3],
            thesis[4],
        ];
        let terms = if self == Self::Thesis { thesis } else { measured };
        spacecraft.risk_at(spacecraft.sum_of_terms(terms, UpsetKind::Seu), UpsetKind::Seu)
    }
}
