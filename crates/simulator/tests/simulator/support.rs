//! Short ways for a test to set up a scenario.

use std::rc::Rc;

use serde_json::Value;
use upset_lab::Scenario;
use upset_simulator::{Program, Recorder, Recording, Recovery, compile};
pub use upset_testing::*;

pub fn link(fragment: &str) -> Scenario {
    Scenario::from_link(fragment).unwrap()
}

pub fn from_json(document: Value) -> Scenario {
    Scenario::from_json(&document.to_string()).unwrap()
}

pub fn program(source: &str) -> Rc<Program> {
    Rc::new(
        compile(source, Recovery::Protected).unwrap_or_else(|error| panic!("{error}\n{source}")),
    )
}

pub fn record(scenario: &Scenario) -> Recording {
    let (program, conditions) = scenario.simulation().unwrap();
    Recorder::record(program, &conditions)
}
