//! The failures by function, variable and register, which say what to protect next.

use upset_processor::scan::Ranked;
use yew::prelude::*;

use super::Props;
use crate::chart::bar_list;
use crate::palette::Ink;
use crate::widgets::prose;

const MAX_ROWS: usize = 16;

#[component]
pub fn Ranking(Props { work, .. }: &Props) -> Html {
    let scan = work.0.results.borrow();
    let card = |kind: &'static str, title: &'static str, hint: &str, ranking: Vec<Ranked>| {
        let (listed, rest) = ranking.split_at(ranking.len().min(MAX_ROWS));
        let others = (!rest.is_empty()).then(|| {
            (format!("{} more", rest.len()), rest.iter().map(|one| one.failures).sum(), Ink::GREY)
        });
        let rows =
            listed.iter().map(|one| (one.name.clone(), one.failures, Ink::RED)).chain(others);
        html! {
            <section class="card stack">
                <h3>{ title }</h3>
                if ranking.is_empty() { <p>{ "None." }</p> } else { <div translate="no">{ bar_list(title, [kind, "Failures"], rows) }</div> }
                <p class="hint">{ prose(hint) }</p>
            </section>
        }
    };
    let by_function = match scan.latencies() {
        Some(_) => "Stuck bits of registers, by the function that first reads a wrong value.",
        None => {
            "Upsets of the processor, by the function that was running. Repeat or check the work of the first."
        }
    };
    html! {
        <div class="rankings">
            { card("Function", "Failures by function", by_function, scan.by_function()) }
            { card("Variable", "Failures by variable", "Faults in memory. Keep `volatile` copies of the first, and vote on them.", scan.by_variable_or_local()) }
            { card("Register", "Failures by register", "Pointers and the program counter mostly crash, which an `on_trap` that starts again can mend.", scan.by_register()) }
        </div>
    }
}
