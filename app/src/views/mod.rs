//! The views, a folder each, and the panels that several share.

mod advice;
mod any_scan;
pub mod assignments;
mod catastrophe;
mod definition;
mod detection;
mod exhibits;
pub mod lessons;
mod workbench;

use upset_lab::scenario::keys::View;

use self::definition::ViewDefinition;
pub use self::workbench::opening;

pub fn definition(view: View) -> ViewDefinition {
    match view {
        View::Detection => detection::DEFINITION,
        View::Simulator | View::Scan | View::Processor => workbench::DEFINITION,
        View::Catastrophe => catastrophe::DEFINITION,
        View::Exhibits => exhibits::DEFINITION,
        View::Lessons => lessons::DEFINITION,
        View::Assignments => assignments::DEFINITION,
    }
}
