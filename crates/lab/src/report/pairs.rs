//! The rate of failure under two upsets.

use serde_json::{Value, json};
use upset_base::fault_space::{Sample, SamplePlan, UpsetSpace};

use super::simulator::counts;

/// The most combinations of two places that the report lists under `worst`.
const MAX_LISTED: usize = 20;

/// The outcomes of the pairs of upsets that were run. Each share has its 95% Wilson interval, which
/// shrinks to a point if every pair was run.
pub fn pairs(space: &dyn UpsetSpace, plan: &SamplePlan, sample: &Sample) -> Value {
    let share = |count: u64| {
        let estimate = plan.share(count, sample);
        json!({ "count": count, "share": estimate.map(|e| e.value), "low": estimate.map(|e| e.low), "high": estimate.map(|e| e.high) })
    };
    let worst = sample.worst().into_iter().take(MAX_LISTED).map(|((first, second), combination)| {
        let example = combination.example.map(|point| space.text(point)).join(";");
        json!({ "first": first, "second": second, "count": combination.count, "example": example })
    });
    json!({
        "upsets": plan.upsets,
        "pairs": plan.population(),
        "runs": sample.counts.total(),
        "exact": plan.is_exact,
        "failures": share(sample.counts.failures()),
        "joint_failures": share(sample.joint_failures()),
        "outcomes": counts(&sample.counts),
        "worst": worst.collect::<Value>(),
    })
}
