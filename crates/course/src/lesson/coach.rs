//! Tells a student which kinds of upset still defeat their program on the simulator, with hints
//! that stop short of the answer.

use upset_base::fault_space::Outcome;
use upset_base::sorting::StableSort;
use upset_processor as processor;
use upset_simulator::scan::{Scan, Weights};
use upset_simulator::{Failure, Strike, Upset};

/// One kind of failure, with its part of the risk.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Weakness {
    /// A short name for this kind of failure.
    pub name: &'static str,
    /// How much of the scan's risk comes from this kind of failure.
    pub risk: f64,
    /// What goes wrong, and a question that leads to the cure.
    pub hint: String,
    /// An upset that causes this failure, if the scan was the simulator's.
    pub example: Option<Upset>,
    /// An upset that causes this failure, if the scan was the processor's.
    pub processor_example: Option<processor::Upset>,
}

impl Weakness {
    /// The weakness of a result that lies unprotected in memory after the run has ended.
    #[doc(hidden)]
    pub fn of_waiting(risk: f64) -> Self {
        Self {
            name: "Result hit while it waits",
            risk,
            hint: "The result lies in memory for most of the period. What would let its reader tell a flipped value from a good one?".into(),
            example: None,
            processor_example: None,
        }
    }
}

/// Drops the weaknesses that add no risk, and sorts the rest with the largest first.
pub(super) fn ranked(all: impl Iterator<Item = Weakness>) -> Vec<Weakness> {
    let mut all: Vec<Weakness> = all.filter(|weakness| weakness.risk > 0.0).collect();
    all.stable_sort_by(|a, b| b.risk.total_cmp(&a.risk));
    all
}

/// The kinds of failure in a finished scan, largest first.
pub fn weaknesses(scan: &Scan, weights: Weights) -> Vec<Weakness> {
    let kinds = || Failure::ALL.iter().zip(&scan.kinds);
    let idle = Weakness {
        example: kinds()
            .find(|(kind, _)| **kind == Failure::LoneCopy)
            .and_then(|(_, found)| found.example),
        ..Weakness::of_waiting(scan.risk(weights).idle)
    };
    let rest = kinds().filter(|(_, found)| found.count > 0).map(|(kind, found)| Weakness {
        name: kind.name(),
        risk: found.count as f64 * mean_weight(scan, *kind, weights),
        hint: format!("{} {}", kind.meaning(), leading_question(scan, *kind, found.example)),
        example: found.example,
        processor_example: None,
    });
    ranked(rest.chain([idle]))
}

/// The mean weight of one failure of a kind, where a bit flip weighs 1. Most kinds are all flips or
/// all jumps. A kind that is defined by how the run ends gets the mix of flips and jumps that end
/// that way.
fn mean_weight(scan: &Scan, kind: Failure, weights: Weights) -> f64 {
    use Failure::*;
    let mix = |ending: Outcome| {
        let [flips, jumps] = [scan.flips, scan.jumps].map(|counts| counts.of(ending) as f64);
        (flips + jumps * weights.of_one_jump(scan.space)) / (flips + jumps)
    };
    match kind {
        WildSubscript => mix(Outcome::Trap),
        DoubleAlarm | GaveUp => mix(Outcome::Restart),
        CodeAssignment | ActionSection | EndlessRecovery | MisledRecovery | UnseenJump => {
            weights.of_one_jump(scan.space)
        }
        _ => 1.0,
    }
}

/// A question that leads a student toward the cure for a kind of failure.
fn leading_question(scan: &Scan, kind: Failure, example: Option<Upset>) -> String {
    use Failure::*;
    match kind {
        WildSubscript => {
            "The machine has already noticed. Where could it send control, in place of stopping?"
                .into()
        }
        DoubleAlarm | GaveUp => "Is everything that a fresh start needs still there?".into(),
        CodeAssignment | ActionSection | UnseenJump => {
            "At the very end, what would be true only if every earlier part had run?".into()
        }
        EndlessRecovery | MisledRecovery => {
            "Which values does your recovery trust, and could stray statements have changed them?"
                .into()
        }
        LoneCopy => "How many copies does it take to outvote a bad one?".into(),
        _ => {
            // Name the variable that the example hits, since the student will watch that example.
            let Some(Upset { strike: Strike::Flip { cell, .. }, .. }) = example else {
                return "What could be compared before it is believed?".into();
            };
            let layout = &scan.program.layout;
            let name = &layout.variables[layout.index_of(cell)].name;
            let question = if kind == RunawayControl {
                "Which values can it have in a sound run, and where could that be checked?"
            } else {
                "What could it be compared with before it is believed?"
            };
            format!("In the example, `{name}` is hit. {question}")
        }
    }
}
