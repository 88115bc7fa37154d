//! Which keys belong to which view.

use super::keys::{self, EXHIBIT, PANEL, PROCESSOR_PANEL, SCAN_PANEL, TOOL};
use super::layout::View;
use super::parameter::Parameter;

impl View {
    /// The parameter that chooses among this view's tabs, if `panels` can limit them.
    pub fn tabs(self) -> Option<&'static Parameter> {
        match self {
            Self::Detection => Some(&PANEL),
            Self::Simulator => Some(&TOOL),
            Self::Scan => Some(&SCAN_PANEL),
            Self::Processor => Some(&PROCESSOR_PANEL),
            Self::Exhibits => Some(&EXHIBIT),
            Self::Catastrophe | Self::Lessons | Self::Assignments => None,
        }
    }

    /// The view that shows a parameter's effect, as the heading of its section of the table says.
    pub fn of(parameter: &Parameter) -> Option<Self> {
        keys::ROWS_BY_VIEW.iter().find(|(rows, _)| rows.contains(&parameter))?.1
    }
}
