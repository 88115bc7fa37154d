//! Results of the catastrophe analysis.

use serde_json::{Value, json};
use upset_models::catastrophe::{Methodology, UpsetKind};

use crate::Scenario;

/// Tables 7 to 10 for the scenario's spacecraft, with the terms of the detailed analysis.
pub fn tables(scenario: &Scenario) -> Value {
    let spacecraft = scenario.spacecraft();
    let mut report = json!({});
    let mut notes = spacecraft.caveats();
    let mut never = false;
    for methodology in Methodology::ALL {
        for kind in UpsetKind::ALL {
            let risk = spacecraft.risk(methodology, kind);
            never |= risk.mttc_days.is_none();
            report[methodology.key()][kind.key()] =
                json!({ "probability": risk.probability, "mttc_days": risk.mttc_days });
        }
    }
    if never {
        notes.push("Where the upset rate or the probability is 0, a catastrophe never comes.");
    }
    report["first_order_terms"] = json!(spacecraft.first_order_terms());
    report["second_upset_probability"] = json!(spacecraft.second_upset_probability());
    report["notes"] = json!(notes);
    report
}
