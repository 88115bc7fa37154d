//! The button that saves the open program's scan as one HTML file.

use std::rc::Rc;

use upset_lab::report::HtmlReport;
use upset_lab::scenario::keys::SEU_RATE;
use upset_processor::scan::Scan;
use yew::prelude::*;

use super::open_scan::use_open_scan;
use crate::browser::download;
use crate::experiments::scan_of;
use crate::same::Same;
use crate::store::use_store;
use crate::views::advice::use_hints;
use crate::work::{Work, use_workers};

#[component]
pub fn ReportButton() -> Html {
    let (store, finished) = (use_store(), use_open_scan().finished_on_processor());
    // The scan whose report is being made. It waits for the coach, and for a second scan under the other rules of memory.
    let (asked, redraw) = (use_mut_ref(|| None::<Rc<Work<Scan>>>), use_force_update());
    let is_asked = |scan: &Rc<Work<Scan>>| {
        asked.borrow().as_ref().is_some_and(|asked| Rc::ptr_eq(asked, scan))
    };
    let due = finished.clone().filter(|(_, scan)| is_asked(scan));
    let other = use_memo(due.as_ref().map(|(_, scan)| Same(scan.clone())), |_| {
        let (scenario, _) = due.as_ref()?;
        Some(HtmlReport::under_other_rules(scenario).and_then(|other| scan_of::<Scan>(&other)))
    });
    let other = Option::clone(&other).map(|other| other.and_then(Work::unless_failed));
    use_workers(other.iter().flatten().next().map(Work::erased));
    let (hints, _) = use_hints(due.clone());

    let other = other.filter(|other| other.iter().all(|scan| scan.is_complete()));
    if let (Some((scanned, scan)), Some(other), Some(hints)) = (&due, other, hints) {
        asked.take();
        let scenario = &scanned
            .with_value(&SEU_RATE, store.value(&SEU_RATE))
            .unwrap_or_else(|_| (**scanned).clone());
        let other = other.as_ref().map(|scan| scan.results.borrow());
        let other = other.as_deref().map_err(ToString::to_string);
        let (name, scan) = (&scenario.program_name(), &*scan.results.borrow());
        let report = HtmlReport {
            scenario,
            name,
            scan,
            other,
            hints: &hints,
            command: None,
            failed_gate: None,
        };
        download("upset-lab-report.html", "text/html", &report.to_html());
    }
    let is_busy = due.is_some() && asked.borrow().is_some();
    let is_disabled = is_busy || finished.is_none() || store.0.is_predicting;
    let onclick = move |_| {
        asked.replace(finished.clone().map(|(_, scan)| scan));
        redraw.force_update();
    };
    html! {
        <button class="report" disabled={is_disabled} aria-busy={is_busy.to_string()} {onclick}>
            { if is_busy { "Making it…" } else { "Save a report" } }
        </button>
    }
}
