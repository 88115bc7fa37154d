//! The failures by function, variable and register, which say what to protect next.

use upset_core::processor::scan::Ranked;
use yew::prelude::*;

use super::Props;
use crate::chart::bar_list;
use crate::palette::Ink;
use crate::widgets::prose;

const MOST_ROWS: usize = 16;

#[component]
pub fn Ranking(Props { work, .. }: &Props) -> Html {
    let scan = work.0.results.borrow();
    let card = |title: &'static str, hint: &str, ranking: Vec<Ranked>| {
        let rows =
            ranking.iter().take(MOST_ROWS).map(|one| (one.name.clone(), one.failures, Ink::RED));
        html! {
            <section class="card stack">
                <h3>{ title }</h3>
                if ranking.is_empty() { <p>{ "None." }</p> } else { <div translate="no">{ bar_list(title, rows) }</div> }
                <p class="hint">{ prose(hint) }</p>
            </section>
        }
    };
    html! {
        <div class="rankings">
            { card("Failures by function", "Upsets of the processor, by the function that was running. Repeat or check the work of the first.", scan.by_function()) }
            { card("Failures by variable", "Flips in memory. Keep `volatile` copies of the first, and vote on them.", scan.by_variable()) }
            { card("Failures by register", "Pointers and the program counter mostly crash, which an `on_trap` that starts again can mend.", scan.by_register()) }
        </div>
    }
}
