//! Each line's failures, in the margin of a listing.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde_json::{Value, json};
use upset_base::number::count;
use upset_lab::scenario::ScenarioScan;
use yew::prelude::*;

use crate::browser::use_settled;
use crate::experiments::scan_of;
use crate::same::Same;
use crate::store::use_store;
use crate::work::use_workers;

#[derive(Default, PartialEq)]
pub struct Margins {
    failures: BTreeMap<usize, u64>,
    largest: u64,
    pub is_busy: bool,
}

impl Margins {
    /// The margins in the form that `static/editor/margin.js` reads, or `None` while the scan runs.
    pub fn to_json(&self) -> Option<Vec<Value>> {
        let one = |(line, &failures): (&usize, &u64)| json!({ "line": line, "failures": failures, "text": count(failures), "share": 100 * failures / self.largest.max(1) });
        (!self.is_busy).then(|| self.failures.iter().map(one).collect())
    }

    pub fn beside(&self, line: usize) -> Html {
        let Some(&failures) = self.failures.get(&line).filter(|failures| **failures > 0) else {
            return html! { <span class="margin" /> };
        };
        let style = format!("--share:{}%", 100 * failures / self.largest);
        html! { <span class="margin" translate="no" {style} data-value={failures.to_string()} title="Failures at this line">{ count(failures) }</span> }
    }
}

/// Scans the open program if `is_wanted`, and gives its failures as `by_line` groups them. They are
/// empty until the scan is done.
#[hook]
pub fn use_margins<S>(is_wanted: bool, by_line: fn(&S) -> BTreeMap<usize, u64>) -> Rc<Margins>
where
    S: ScenarioScan,
{
    let store = use_store();
    let settled = use_settled(store.only_program(S::MACHINE));
    let is_waiting = settled.is_none();
    // A program that cannot be scanned says so elsewhere.
    let work = Option::clone(&use_memo(settled.filter(|_| is_wanted), |program| {
        scan_of::<S>(program.as_ref()?).ok()
    }));
    use_workers(work.clone());
    let is_busy = is_waiting || work.as_ref().is_some_and(|work| work.is_pending());
    use_memo((work.filter(|work| work.is_complete()).map(Same), is_busy), |(work, ..)| {
        let failures =
            work.as_ref().map(|work| by_line(&work.0.results.borrow())).unwrap_or_default();
        Margins { largest: failures.values().copied().max().unwrap_or(0), failures, is_busy }
    })
}
