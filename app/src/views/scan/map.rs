//! The scan's totals and its two fault maps.

use upset_lab::report::MapKind;
use yew::prelude::*;

use super::Props;
use crate::chart::{fault_map, outcome_table};
use crate::widgets::always_deferred;

#[component]
pub fn Maps(Props { work, .. }: &Props) -> Html {
    let scan = work.0.results.borrow();
    html! {
        <div class="panels">
            <div class="card wide">{ outcome_table("Outcomes of the scan", &[("Bit flips", scan.flips), ("Jumps", scan.jumps)]) }</div>
            { always_deferred(fault_map(work.0.clone(), MapKind::Memory, false)) }
            { always_deferred(fault_map(work.0.clone(), MapKind::Processor, false)) }
        </div>
    }
}
