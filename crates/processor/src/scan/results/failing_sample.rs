//! Keeps a sample of a scan's failing faults, whose runs can then be studied one by one.
//!
//! Each site and outcome has its own sample of spans, drawn by priority sampling (Duffield, Lund and Thorup,
//! 2007). A span's *priority* is its weight divided by a random number between 0 and 1, and the highest are
//! kept. That number comes from the span itself, so the sample does not depend on the order in which parts arrive.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};
use upset_base::fault_space::Outcome;
use xxhash_rust::xxh3::xxh3_64;

use super::findings::Findings;
use crate::machine::fault::Fault;
use crate::machine::program::Program;
use crate::machine::upset::Site;
use crate::scan::part::Span;
use crate::scan::rows::{site_of, target_of};

/// The most spans that are kept for one site and outcome.
const MAX_SPANS: usize = 256;
/// The fewest faults that are drawn for a site and outcome, however small its share of the failures.
const MIN_FAULTS: usize = 12;

/// A fault that fails.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FailingFault {
    /// The fault.
    #[serde(with = "as_text")]
    pub fault: Fault,
    /// The step of the clean run that meets it.
    pub met: u32,
    /// How its run ends.
    pub outcome: Outcome,
    /// How many of the scan's failures it stands for.
    pub weight: f64,
}

/// Passes a fault between workers as links write it.
mod as_text {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    use crate::machine::fault::Fault;

    pub fn serialize<S: Serializer>(fault: &Fault, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&fault.to_string())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Fault, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(Error::custom)
    }
}

/// The faults of one span that have one outcome.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Kept {
    /// The bits of a positive number, which sort as the number does.
    priority: u64,
    row: u32,
    step: u32,
    met: u32,
    /// The set of the faults, with a bit for each one's number in the row.
    numbers: u64,
    slots: u64,
}

#[derive(Default)]
pub struct FailingSample([[BinaryHeap<Reverse<Kept>>; Outcome::ALL.len()]; Site::ALL.len()]);

fn failing_outcomes() -> impl Iterator<Item = Outcome> {
    Outcome::ALL.into_iter().filter(|outcome| outcome.is_failure())
}

impl FailingSample {
    /// Considers a span that stands for so many slots, and whose faults are numbered from `first_number`.
    pub fn offer(&mut self, span: &Span, met: u32, slots: u64, first_number: u8) {
        for outcome in failing_outcomes().filter(|outcome| span.bits_with(*outcome) != 0) {
            let numbers = u64::from(span.bits_with(outcome)) << first_number;
            let identity = [span.row.into(), span.first_step.into(), slots, numbers];
            let hash = xxh3_64(identity.map(u64::to_le_bytes).as_flattened());
            let random = ((hash >> 11) + 1) as f64 / (1_u64 << 53) as f64;
            let priority = ((slots * u64::from(numbers.count_ones())) as f64 / random).to_bits();
            let kept = Kept { priority, row: span.row, step: span.last_step, met, numbers, slots };
            let heap = &mut self.0[site_of(span.row) as usize][outcome as usize];
            if heap.len() <= MAX_SPANS {
                heap.push(Reverse(kept));
            } else if let Some(mut lowest) = heap.peek_mut().filter(|lowest| lowest.0 < kept) {
                lowest.0 = kept;
            }
        }
    }

    /// About so many faults. For each site and outcome, their weights add up to the exact count.
    pub fn faults(&self, program: &Program, exact: &Findings, wanted: usize) -> Vec<FailingFault> {
        let all: u64 = Site::ALL.into_iter().map(|site| exact.met(site).failures()).sum();
        let mut faults = Vec::new();
        for site in Site::ALL {
            for outcome in failing_outcomes() {
                let count = exact.met(site).of(outcome) as f64;
                let allowance = ((wanted as f64 * count / all as f64) as usize).max(MIN_FAULTS);
                let spans = &self.0[site as usize][outcome as usize];
                let drawn = draw(program, spans, outcome, allowance);
                let scale = count / drawn.iter().map(|one| one.weight).sum::<f64>();
                let scaled = |one: FailingFault| FailingFault { weight: one.weight * scale, ..one };
                faults.extend(drawn.into_iter().map(scaled));
            }
        }
        faults
    }
}

/// At most so many faults, from the spans of highest priority.
fn draw(
    program: &Program,
    spans: &BinaryHeap<Reverse<Kept>>,
    outcome: Outcome,
    allowance: usize,
) -> Vec<FailingFault> {
    let mut spans = spans.clone().into_sorted_vec();
    let left_out = spans.split_off(spans.len().min(allowance.min(MAX_SPANS)));
    let threshold = left_out.first().map_or(0.0, |next| f64::from_bits(next.0.priority));
    let mut faults = Vec::new();
    for Reverse(Kept { priority, row, step, met, numbers, slots }) in &spans {
        let numbers = Vec::from_iter((0..64).filter(|number| numbers >> number & 1 == 1));
        let taken = numbers.len().min(allowance / spans.len());
        let weight = threshold.max(*slots as f64 * numbers.len() as f64) / taken as f64;
        // The faults are spread evenly over the span's, from a start that differs from span to span.
        let start = (*priority % numbers.len() as u64) as usize;
        faults.extend((0..taken).map(|index| {
            let number = numbers[(start + index * numbers.len() / taken) % numbers.len()];
            let step = if program.scope.model.is_permanent() { 0 } else { *step };
            let fault = program.scope.model.fault(step, target_of(program, *row), number);
            FailingFault { fault, met: *met, outcome, weight }
        }));
    }
    faults
}
