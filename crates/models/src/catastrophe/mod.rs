//! McKay's probability of catastrophe and mean time to it (1985, chapter 4).

mod printed;

use strum::VariantNames;
use upset_base::variants;

pub use printed::Preset;

/// The autonomy that the thesis asks of a spacecraft, in days.
pub const AUTONOMY_DAYS: f64 = 30.0;

const SECONDS_PER_DAY: f64 = 86_400.0;

/// A spacecraft's control computer. The thesis's names are in brackets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spacecraft {
    /// Single-bit upsets per bit and day (SEUFREQ).
    pub seu_rate: f64,
    /// Multiple-bit upsets per bit and day (MBUFREQ).
    pub mbu_rate: f64,
    /// Bits of main memory (MMS). Above 0.
    pub main_bits: f64,
    /// Processor bits that are not critical.
    pub internal_bits: f64,
    /// Registers that software cannot protect (NOCPR).
    pub critical_registers: f64,
    /// Control flip-flops that software cannot protect (NOFF).
    pub critical_flip_flops: f64,
    /// Bits in a word (WS).
    pub word_bits: f64,
    /// The share of time in the wait loop (WL).
    pub wait_loop: f64,
    /// The share of upsets that hit main memory (MS).
    pub p_main: f64,
    /// The share of upsets that hit processor memory (PS).
    pub p_processor: f64,
    /// The share of upsets that send control astray (PSS).
    pub p_sequence: f64,
    /// Statements in an action section (COM).
    pub action_statements: f64,
    /// Bits in an address (log₂ AS).
    pub address_bits: f64,
    /// Computation blocks (NOB).
    pub blocks: f64,
    /// Sections in a block (NOS).
    pub sections: f64,
    /// Control variables besides the sequence code (NOCV).
    pub control_variables: f64,
    /// Plausible values of a control variable (NORV).
    pub reasonable_values: f64,
    /// Control loops each second (CLFREQ). Above 0.
    pub loops_per_second: f64,
}

/// How many bits an upset flips.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum UpsetKind {
    /// A single-event upset: one bit.
    Seu,
    /// A multiple-bit upset.
    Mbu,
}

impl UpsetKind {
    /// Both kinds of upset.
    pub const ALL: [Self; 2] = variants::all();

    /// The kind's key in results.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// The kind in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Seu => "single-bit (SEU)",
            Self::Mbu => "multiple-bit (MBU)",
        }
    }
}

/// What the processor is doing when an upset strikes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    /// Running the control loop.
    Computing,
    /// Idling in the wait loop.
    Waiting,
}

/// A class of storage in the register method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Storage {
    /// Main memory.
    Main,
    /// Processor bits that are not critical.
    Internal,
    /// Critical registers.
    Registers,
    /// Critical flip-flops.
    FlipFlops,
}

impl Storage {
    /// The classes, from easiest to hardest to protect.
    pub const ALL: [Self; 4] = variants::all();

    /// The class in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Main => "Main memory",
            Self::Internal => "Internal registers",
            Self::Registers => "Critical registers",
            Self::FlipFlops => "Critical flip-flops",
        }
    }
}

/// A way to protect the computer, or for `Detailed` a second way to assess `Proposed`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Methodology {
    /// Error-correcting memory only.
    Worst,
    /// The Intelsat VI attitude control electronics.
    Ace,
    /// The thesis's computation blocks.
    Proposed,
    /// The thesis's computation blocks, assessed catastrophe by catastrophe.
    Detailed,
    /// The most that software can do.
    Best,
}

impl Methodology {
    /// The rows of Tables 7 to 10.
    pub const ALL: [Self; 5] = variants::all();

    /// The methodology's key in results.
    pub fn key(self) -> &'static str {
        Self::VARIANTS[self as usize]
    }

    /// The methodology in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Worst => "Worst case",
            Self::Ace => "Intelsat ACE",
            Self::Proposed => "Proposed",
            Self::Detailed => "Proposed, detailed",
            Self::Best => "Best case",
        }
    }

    /// Whether the methodology protects a class of storage from a kind of upset during an activity.
    /// This is one cell of the thesis's Tables 3 to 6.
    pub fn covers(self, storage: Storage, kind: UpsetKind, activity: Activity) -> bool {
        let first_uncovered = match (self, kind, activity) {
            (Self::Worst | Self::Ace, UpsetKind::Mbu, _) => Storage::Main,
            (Self::Worst, ..) | (Self::Ace, _, Activity::Computing) => Storage::Internal,
            (Self::Best, ..) | (_, UpsetKind::Seu, Activity::Waiting) => Storage::FlipFlops,
            (Self::Proposed | Self::Detailed, ..) => Storage::Registers,
        };
        (storage as usize) < first_uncovered as usize
    }
}

/// The five first-order catastrophes, in the order of [`Spacecraft::first_order_terms`].
pub const FIRST_ORDER_CAUSES: [&str; 5] = [
    "A critical register is upset",
    "A critical flip-flop is upset",
    "A control variable takes a plausible value",
    "A jump lands on a sequence-code assignment",
    "A jump lands in an action section",
];

/// A probability of catastrophe from the thesis's Table 7 or 8, with its mean time from Table 9 or
/// 10.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Risk {
    /// The probability of catastrophe, given an upset.
    pub probability: f64,
    /// The mean time to catastrophe, or `None` if there never is one.
    pub mttc_days: Option<f64>,
}

impl Spacecraft {
    /// The size of one class of storage: a row of Table 1 or 2.
    pub fn bits(&self, storage: Storage) -> f64 {
        match storage {
            Storage::Main => self.main_bits,
            Storage::Internal => self.internal_bits,
            Storage::Registers => self.word_bits * self.critical_registers,
            Storage::FlipFlops => self.critical_flip_flops,
        }
    }

    /// The bits that an upset can hit.
    pub fn all_bits(&self) -> f64 {
        self.main_bits + self.processor_bits()
    }

    fn processor_bits(&self) -> f64 {
        Storage::ALL[1..].iter().map(|storage| self.bits(*storage)).sum()
    }

    /// The probability of catastrophe and the mean time to it.
    ///
    /// ```
    /// use upset_models::catastrophe::{Methodology, UpsetKind};
    ///
    /// let intelsat = upset_lab::Scenario::default().spacecraft();
    /// let days = intelsat.risk(Methodology::Proposed, UpsetKind::Seu).mttc_days.unwrap();
    /// assert_eq!(days.round(), 287.0);
    /// ```
    pub fn risk(&self, methodology: Methodology, kind: UpsetKind) -> Risk {
        let probability = match methodology {
            Methodology::Detailed => self.sum_of_terms(self.first_order_terms(), kind),
            _ => self.uncovered_share(methodology, kind),
        };
        self.risk_at(probability, kind)
    }

    /// The risk that follows from a probability of catastrophe, which is capped at 1.
    pub fn risk_at(&self, probability: f64, kind: UpsetKind) -> Risk {
        let probability = probability.min(1.0);
        let rate = match kind {
            UpsetKind::Seu => self.seu_rate,
            UpsetKind::Mbu => self.mbu_rate,
        };
        let days = 1.0 / (rate * self.all_bits() * probability);
        Risk { probability, mttc_days: days.is_finite().then_some(days) }
    }

    fn uncovered_share(&self, methodology: Methodology, kind: UpsetKind) -> f64 {
        let uncovered = |activity| -> f64 {
            let open = Storage::ALL.into_iter().filter(|s| !methodology.covers(*s, kind, activity));
            open.map(|storage| self.bits(storage)).sum()
        };
        let computing = uncovered(Activity::Computing);
        let waiting = uncovered(Activity::Waiting);
        (waiting + (1.0 - self.wait_loop) * (computing - waiting)) / self.all_bits()
    }

    /// The probability of each of [`FIRST_ORDER_CAUSES`], given an upset while computing.
    pub fn first_order_terms(&self) -> [f64; 5] {
        let processor_bits = self.processor_bits();
        let per_processor_bit =
            if processor_bits > 0.0 { self.p_processor / processor_bits } else { 0.0 };
        let codes = self.sections * self.blocks;
        let plausible = codes + self.control_variables * self.reasonable_values;
        let per_address = self.p_sequence / libm::exp2(self.address_bits);
        [
            self.bits(Storage::Registers) * per_processor_bit,
            self.bits(Storage::FlipFlops) * per_processor_bit,
            (self.p_main / self.main_bits + per_processor_bit) * plausible
                / libm::exp2(self.word_bits),
            per_address * codes,
            per_address * self.blocks * self.action_statements,
        ]
    }

    /// Adds up first-order terms. In the wait loop only flip-flops are open to a single flip.
    pub fn sum_of_terms(&self, terms: [f64; 5], kind: UpsetKind) -> f64 {
        let [register, flip_flop, variable, assignment, action] = terms;
        let exposure = if kind == UpsetKind::Seu { 1.0 - self.wait_loop } else { 1.0 };
        flip_flop + exposure * (register + variable + assignment + action)
    }

    /// The probability that a second upset follows the first within one control loop.
    pub fn second_upset_probability(&self) -> f64 {
        let busy_seconds = (1.0 - self.wait_loop) / self.loops_per_second;
        (busy_seconds * self.seu_rate * self.all_bits() / SECONDS_PER_DAY).min(1.0)
    }

    /// A sentence for each assumption of the thesis's formulas that these parameters break.
    pub fn caveats(&self) -> Vec<&'static str> {
        let shares = self.p_main + self.p_processor + self.p_sequence;
        let checks = [
            ((shares - 1.0).abs() > 1e-9, "p_main, p_processor and p_sequence do not add up to 1."),
            (
                self.first_order_terms().iter().sum::<f64>() > 1.0,
                "The first-order terms add up to more than 1, so the probability is capped there.",
            ),
            (
                self.second_upset_probability() > 0.01,
                "Second upsets are common at this rate, and the tables leave them out.",
            ),
        ];
        checks.into_iter().filter_map(|(applies, text)| applies.then_some(text)).collect()
    }
}
