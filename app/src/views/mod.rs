//! The views, a folder each, and the panels that several share.

mod advice;
pub mod assignments;
mod catastrophe;
mod definition;
mod detection;
mod estimate;
mod exhibits;
pub mod lessons;
mod pairs;
mod processor;
mod scan;
mod seven_states;
mod simulator;
mod workbench;

use upset_lab::scenario::keys::View;

use self::definition::ViewDefinition;
pub use self::processor::with_opening_example;
pub use self::workbench::STYLE as WORKBENCH_STYLE;

pub fn definition(view: View) -> ViewDefinition {
    match view {
        View::Detection => detection::DEFINITION,
        View::Simulator => simulator::DEFINITION,
        View::Scan => scan::DEFINITION,
        View::Processor => processor::DEFINITION,
        View::Catastrophe => catastrophe::DEFINITION,
        View::Exhibits => exhibits::DEFINITION,
        View::Lessons => lessons::DEFINITION,
        View::Assignments => assignments::DEFINITION,
    }
}
