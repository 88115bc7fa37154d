//! The mean times to harm of the first screen's two programs, from scans of every upset.

use upset_base::fault_space::MachineKind;
use upset_base::number::{count, exact};
use upset_lab::bridge::harm_rate::{HarmRate, PUBLISHED_RATES};
use upset_processor::scan::Scan;
use yew::prelude::*;

use super::flight::scenario;
use crate::experiments::scan_of;
use crate::widgets::explained;
use crate::work::{Work, use_workers};

const DAYS_A_YEAR: f64 = 365.25;

/// A program's mean days to harm at the thesis's rate of upsets, once its scan is done.
#[hook]
fn use_days(is_protected: bool) -> Option<f64> {
    let work = use_memo((), |()| {
        scan_of::<Scan>(&scenario(is_protected).to_scan(MachineKind::Processor)).ok()
    });
    use_workers((*work).as_ref().map(Work::erased));
    let scan = (*work).as_ref().filter(|work| work.is_complete())?.results.borrow();
    HarmRate::of(&scan, PUBLISHED_RATES[0].rate).map(|rate| rate.total().recip())
}

#[component]
pub fn Lifetimes() -> Html {
    let days = [use_days(false), use_days(true)];
    let time = |name: &'static str, days: f64| {
        let (number, unit) =
            if days < 2.0 * DAYS_A_YEAR { (days, "days") } else { (days / DAYS_A_YEAR, "years") };
        html! { <output {name} data-value={exact(days)}><b>{ format!("{} {unit}", count(number.round() as u64)) }</b></output> }
    };
    html! {
        if let [Some(plain), Some(protected)] = days {
            { "The lab has now tried every possible upset. At the rate of upsets in 1985’s spacecraft, " }{ explained("the mean time to harm (MTTF) is ") }
            { time("plain.days", plain) }{ " unprotected, and " }{ time("protected.days", protected) }{ " protected." }
        } else {
            { "That was one upset. The lab is now trying every possible one…" }
        }
    }
}
