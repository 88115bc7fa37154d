//! Turns a flight's counts into harms per day.
//!
//! The failures divided by the struck slots are the *critical bits*: how many bits do harm if they flip
//! at an average moment. Times the rate of upsets per bit and day, they are the harms per day.

use upset_base::fault_space::Counts;
use upset_processor::scan::Scan;
use upset_processor::{Program, Site};

use super::critical_bits::CriticalBits;

/// A rate of upsets that has been published.
pub struct PublishedRate {
    /// Where the rate holds.
    pub place: &'static str,
    /// The upsets per bit and day.
    pub rate: f64,
    /// Where the rate was published.
    pub source: &'static str,
}

/// The thesis's rate, and then some later ones, from the highest down.
pub const PUBLISHED_RATES: [PublishedRate; 4] = [
    PublishedRate {
        place: "Spacecraft of 1985",
        rate: 1e-4,
        source: "McKay’s thesis, section 1.3",
    },
    PublishedRate {
        place: "Low orbit, 2008",
        rate: 1e-6,
        source: "Bentoutou and Djaifri, IEEE Nuclear Science Symposium, 2008: the memory of Alsat-1 (doi:10.1109/NSSMIC.2008.4774882)",
    },
    PublishedRate {
        place: "Polar orbit, 2021",
        rate: 7.63e-7,
        source: "Spacecraft Environment Engineering, 2021: the SRAM of two satellites at 1,050 to 1,425 km (doi:10.12126/see.2021.05.002)",
    },
    PublishedRate {
        place: "On the ground",
        rate: 2.4e-11,
        source: "1,000 FIT per megabit, within the 700 to 1,200 that IEC 61508 gives for embedded memory",
    },
];

/// The bits of a coded word: 32 of data, and the 7 that correct one flip and detect two.
const CODED_WORD_BITS: f64 = 39.0;
const SECONDS_A_DAY: f64 = 86_400.0;

/// A flight's scan, at a rate of upsets.
pub struct HarmRate<'a> {
    scan: &'a Scan,
    /// The upsets per bit and day.
    seu_rate: f64,
}

impl<'a> HarmRate<'a> {
    /// The rates of a scan, if it is of a flight and tries single flips throughout the struck frames.
    pub fn of(scan: &'a Scan, seu_rate: f64) -> Option<Self> {
        scan.program.flight()?;
        CriticalBits::follow_from(&scan.program.scope).then_some(Self { scan, seu_rate })
    }

    /// The critical bits that some of the scan's failures stand for.
    pub fn critical_bits(&self, failures: u64) -> f64 {
        failures as f64 / f64::from(self.scan.slots_in_scope())
    }

    /// The harms per day that some of the scan's failures stand for.
    pub fn per_day(&self, failures: u64) -> f64 {
        self.critical_bits(failures) * self.seu_rate
    }

    /// The harms per day of all the scan's failures.
    pub fn total(&self) -> f64 {
        self.per_day(self.scan.all_counts().failures())
    }

    /// The outcomes of the flips that a code on memory leaves: those of the processor itself.
    pub fn counts_with_coding(&self) -> Counts {
        let sites = Site::ALL.into_iter().filter(|site| *site != Site::Memory);
        sites.map(|site| self.scan.counts(site)).fold(Counts::default(), Counts::plus)
    }

    /// An upper bound on the harms per day that coded memory still lets through. It counts every two
    /// flips in one word between scrubs as harm. Each pair of bits is hit in one period T with the
    /// chance (rate × T)², which is rate² × T a day.
    pub fn double_flip_bound(&self, scrub_seconds: f64) -> f64 {
        let pairs = CODED_WORD_BITS * (CODED_WORD_BITS - 1.0) / 2.0;
        let words = self.scan.program.ram_bytes().div_ceil(4) as f64;
        words * pairs * self.seu_rate * self.seu_rate * scrub_seconds / SECONDS_A_DAY
    }
}

/// The harms per day that each failure of a program stands for, which turns an estimate into a rate.
/// It is `None` wherever [`HarmRate::of`] is.
pub fn harms_per_failure(program: &Program, seu_rate: f64) -> Option<f64> {
    let flight = program.flight().filter(|_| CriticalBits::follow_from(&program.scope))?;
    Some(seu_rate / (flight.struck.len() as f64 * f64::from(flight.frame_steps)))
}

/// The share of a frame that a flight's work takes: on average in the struck frames, and at most in any.
pub fn busy_shares(program: &Program) -> Option<[f64; 2]> {
    let flight = program.flight()?;
    let mean = program.struck_steps().len() as f64 / flight.struck.len() as f64;
    Some([mean, program.busiest_frame().into()].map(|steps| steps / f64::from(flight.frame_steps)))
}
