//! The sliders of a panel that stands beside a column of controls.

use upset_lab::Scenario;
use upset_lab::scenario::keys::Part;
use upset_lab::scenario::{Choice, NameList, Parameter};
use yew::prelude::*;

use super::sliders;

/// A panel's own sliders, less those that the key `sliders` has put in the column of controls.
pub fn panel_sliders(scenario: &Scenario, parameters: &[&'static Parameter]) -> Html {
    let has_column = !scenario.names(NameList::Hide).contains(&Part::Controls.word());
    let is_in_column = |parameter: &Parameter| {
        has_column && scenario.names(NameList::Sliders).contains(&parameter.id)
    };
    sliders(&Vec::from_iter(parameters.iter().copied().filter(|one| !is_in_column(one))))
}
