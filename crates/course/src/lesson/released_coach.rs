//! The released way to the processor's coach, which gives its hints in the form that the simulator's have.

use upset_lab::coach::{Hint, hints};
use upset_processor::scan::Scan;

use super::coach::{Weakness, ranked};

/// The kinds of failure in a finished scan, largest first. `idle` is the risk to the program's
/// results while they wait in memory after the run.
pub fn processor_weaknesses(scan: &Scan, idle: f64) -> Vec<Weakness> {
    let hints = hints(scan);
    let weakness = |hint: &Hint| Weakness {
        name: hint.name,
        risk: hint.failures as f64,
        hint: format!("{} {}", hint.explanation, hint.remedy),
        example: None,
        processor_example: hint.example.as_upset(),
    };
    // A scan that was joined from shards has only its counts.
    let explained = hints.iter().map(|hint| hint.failures).sum();
    let rest = Weakness {
        name: "Failures",
        hint: "Shards hold no failing runs. Scan the program whole to learn their causes.".into(),
        ..Weakness::of_waiting(scan.all_counts().failures().saturating_sub(explained) as f64)
    };
    ranked(hints.iter().map(weakness).chain([rest, Weakness::of_waiting(idle)]))
}
