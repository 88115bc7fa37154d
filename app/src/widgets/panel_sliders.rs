//! The sliders of a panel that stands beside a column of controls.

use upset_lab::Scenario;
use upset_lab::scenario::keys::Part;
use upset_lab::scenario::{Choice, NameList, Parameter};
use yew::prelude::*;

use super::sliders;

/// A panel's own sliders. If the key `sliders` lists any, the column of controls shows those, so
/// the panel repeats them only when that column is hidden.
pub fn panel_sliders(scenario: &Scenario, parameters: &[&'static Parameter]) -> Html {
    let is_in_column = !scenario.names(NameList::Sliders).is_empty()
        && !scenario.names(NameList::Hide).contains(&Part::Controls.word());
    html! { if !is_in_column { { sliders(parameters) } } }
}
