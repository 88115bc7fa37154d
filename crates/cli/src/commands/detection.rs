//! Commands of the seven-state model.

use upset_core::detection::{Mechanism, Quantity, Solver, State, Summary};
use upset_core::number::exact;
use upset_core::{Scenario, report};

use super::Output;
use crate::table::{figure, table};

pub fn detect(scenario: &Scenario) -> Output {
    let parameters = scenario.detection();
    let (summary, solver) = (Summary::of(&parameters), Solver::new(&parameters));
    let results = Quantity::ALL.map(|quantity| {
        let value = summary.get(quantity).map_or_else(|why| format!("none: {why}"), figure);
        [quantity.name().into(), quantity.key().into(), value]
    });
    let shares = Mechanism::ALL.map(|m| [m.name().into(), figure(summary.share(m))]);
    let mut text =
        table(["Result", "Key", "Value"], results) + &table(["Caught by", "Share"], shares);
    if !scenario.times().is_empty() {
        let row = |time: &f64| {
            let probabilities = solver.at(*time);
            let state = |column: usize| figure(probabilities[State::ALL[column]]);
            std::array::from_fn(|column| column.checked_sub(1).map_or_else(|| exact(*time), state))
        };
        let heading = ["t", "NF", "F", "FB", "E", "ENF", "D1", "D2"];
        text += &table(heading, scenario.times().iter().map(row));
    }
    Output { json: report::detect(scenario), text }
}
