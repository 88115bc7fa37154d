//! Short ways for a test to set up a scenario.

use upset_lab::Scenario;
pub use upset_testing::*;

pub fn link(fragment: &str) -> Scenario {
    Scenario::from_link(fragment).unwrap()
}
