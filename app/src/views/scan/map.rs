//! The scan's totals and its two fault maps.

use yew::prelude::*;

use super::Props;
use crate::chart::outcome_table;
use crate::views::block_map::BlockMap;

#[component]
pub fn Maps(Props { work, done }: &Props) -> Html {
    let scan = work.0.results.borrow();
    html! {
        <div class="panels">
            <div class="card wide">{ outcome_table("Outcomes of the scan", &[("Bit flips", scan.flips), ("Jumps", scan.jumps)]) }</div>
            for is_jumps in [false, true] { <BlockMap work={work.clone()} done={*done} {is_jumps} /> }
        </div>
    }
}
