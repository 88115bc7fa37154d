//! Results of the seven-state model.

use serde_json::{Value, json};

use crate::Scenario;
use crate::detection::{Mechanism, Quantity, Solver, State, Summary};

/// Every scalar result, and the state probabilities at the scenario's `times`.
///
/// A result that does not exist is `null`, and `notes` says why under the same key.
pub fn detect(scenario: &Scenario) -> Value {
    let parameters = scenario.detection();
    let (summary, solver) = (Summary::of(&parameters), Solver::new(&parameters));
    let (mut report, mut notes) = (json!({}), json!({}));
    for quantity in Quantity::ALL {
        report[quantity.key()] = json!(summary.get(quantity).ok());
        if let Err(why) = summary.get(quantity) {
            notes[quantity.key()] = json!(why.to_string());
        }
    }
    report["caught_by"] = Mechanism::ALL.iter().map(|m| (m.key(), summary.share(*m))).collect();
    let row = |time: &f64| -> Value {
        let probabilities = solver.at(*time);
        let states = State::ALL.map(|state| (state.key(), probabilities[state]));
        [("t", *time)].into_iter().chain(states).collect()
    };
    report["states"] = scenario.times().iter().map(row).collect();
    report["notes"] = notes;
    report
}
