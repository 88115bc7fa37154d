//! The score and fault maps of the program in the editor, which follow each pause in typing.

use std::rc::Rc;

use upset_core::report::MapKind;
use upset_core::scenario::MachineKind;
use upset_core::simulator::scan::Scan;
use yew::prelude::*;

use crate::browser::use_settled;
use crate::chart::fault_map;
use crate::experiments::scan_of;
use crate::store::use_store;
use crate::views::sampling::EarlyEstimate;
use crate::widgets::{headline, rounded_headline};
use crate::work::{Work, use_workers};

#[component]
pub fn LiveScan() -> Html {
    let store = use_store();
    // While keys come there is no scan, so a stale one stops with the first of them.
    let settled = use_settled(store.only_program(MachineKind::Simulator));
    let found = use_memo(settled, |program| program.as_ref().map(scan_of::<Scan>));
    let running = (*found).clone().and_then(Result::ok);
    use_workers(running.clone());
    // The last whole result stays in view, dimmed, until the next is ready.
    let shown = use_mut_ref(|| None::<Rc<Work<Scan>>>);
    if found.iter().any(|found| found.as_ref().map_or(true, |work| work.is_complete())) {
        shown.replace(running.clone());
    }
    let progress = running.filter(|work| work.is_pending()).map(|work| work.progress());
    let is_busy = found.is_none() || progress.is_some();
    let result = shown.borrow().clone().map(|work| {
        let scan = work.results.borrow();
        html! {
            <div class="stack result">
                <div class="headlines">
                    { headline("live.failures", "Failures", "", Ok(scan.counts().failures() as f64), "") }
                    { rounded_headline("live.risk", "Weighted risk", scan.risk(store.weights()).total()) }
                </div>
                for kind in [MapKind::Memory, MapKind::Processor] { { fault_map(work.clone(), kind, true) } }
            </div>
        }
    });
    html! {
        <section class="scan live" aria-label="Live scan" aria-busy={is_busy.to_string()}>
            if let Some(progress) = progress { <EarlyEstimate machine={MachineKind::Simulator} {progress} /> }
            if result.is_none() { <p class="card hint">{ if is_busy { "Trying every upset…" } else { "A program that fails with no upset has no score." } }</p> }
            { result }
        </section>
    }
}
