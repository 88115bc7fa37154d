//! Measures what the register method has to guess: which of a processor's bits are critical.

use upset_models::catastrophe::{Risk, Spacecraft, UpsetKind};
use upset_processor::scan::Scan;
use upset_processor::{Scope, Site};

const WORD: f64 = 32.0;
/// The number of bits in the 31 registers, the program counter and the fetched word.
pub const PROCESSOR_BITS: f64 = 33.0 * WORD;

/// How many bits are critical, on average over a program's steps. A bit is critical at a step if
/// flipping it then makes the program fail.
#[derive(Clone, Debug, PartialEq)]
pub struct CriticalBits {
    /// The name and the critical bits of each register that has any, most first. The program
    /// counter and the fetched word count as registers.
    pub by_register: Vec<(String, f64)>,
    /// The critical bits among the 992 of `x1` to `x31`.
    pub registers: f64,
    /// The critical bits among the 64 of the program counter and the fetched word.
    pub control: f64,
    /// The critical bits in RAM.
    pub memory: f64,
}

impl CriticalBits {
    /// Whether a scan with this scope measures critical bits: it must try single flips at every
    /// step. A site that the scope leaves out counts as safe.
    pub fn follow_from(scope: &Scope) -> bool {
        scope.model.flips_single_bits() && scope.function.is_none()
    }

    /// The critical bits that a finished scan has measured. Its scope must pass
    /// [`Self::follow_from`].
    pub fn of(scan: &Scan) -> Self {
        let steps = f64::from(scan.slots_in_scope());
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

    /// The critical bits in the processor itself, which leaves out RAM.
    pub fn measured(&self) -> f64 {
        self.registers + self.control
    }

    /// An upper bound on [`Self::measured`]: every bit of each register whose upset can ever do
    /// harm. The bound is the lab's own. The thesis is less strict, and counts a bit as covered if
    /// it is so 80% of the time (4.3.1).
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
    /// Every estimate.
    pub const ALL: [Self; 3] = [Self::Thesis, Self::Bound, Self::Measured];

    /// The estimate's key in results.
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

    /// The spacecraft's risk from single-bit upsets by the detailed analysis, under this estimate.
    ///
    /// Unless the estimate is the thesis's, the spacecraft's registers and internal bits fail in
    /// the same share as this processor's bits do, and the program's RAM takes its own size in main
    /// memory. The spacecraft's critical flip-flops count in full: no software covers them (4.3.1),
    /// and this processor has none to measure.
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
