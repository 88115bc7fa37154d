//! Every possible upset, tried.

mod bridge;
mod campaign;
mod compare;
mod kinds;
mod map;

mod ranking;
mod source;

use upset_base::fault_space::MachineKind;
use upset_base::number::{count, percent};
use upset_lab::scenario::ListedUpset;
use upset_lab::scenario::keys::{CODING, SCAN_PANEL, ScanTab};
use upset_simulator::scan::{Scan, Weights};
use upset_simulator::{Layout, Upset};
use yew::prelude::*;

use super::definition::{ViewDefinition, labelled};
use super::estimate::EarlyEstimate;
use super::pairs::Pairs;
use super::simulator::{EditButton, ProgramPicker, RecoveryToggle};
use crate::experiments::scan_of;
use crate::same::Same;
use crate::store::{Store, use_store};
use crate::widgets::{always_deferred, deferred, headline, prose, rounded_headline, tabs};
use crate::work::{Work, use_progress, use_workers};

/// The properties of a panel that shows a scan. The scan compares by identity, so `done` is what
/// triggers a redraw.
#[derive(PartialEq, Properties)]
pub struct Props {
    work: Same<Work<Scan>>,
    done: u64,
}

pub const DEFINITION: ViewDefinition = ViewDefinition {
    label: "Scan",
    render: || deferred(html! { <ScanView /> }),
    style: include_str!("style.css"),
    tabs: || labelled(tab_label),
};

fn tab_label(tab: ScanTab) -> &'static str {
    match tab {
        ScanTab::Map => "Fault map",
        ScanTab::Source => "By statement",
        ScanTab::Kinds => "Kinds of failure",
        ScanTab::Compare => "Compare programs",
        ScanTab::Pairs => "Pairs",
        ScanTab::Campaign => "Campaigns",
        ScanTab::Bridge => "Join the models",
    }
}

#[component]
fn ScanView() -> Html {
    let store = use_store();
    let found = use_memo(store.only_program(MachineKind::Simulator), |_| scan_of::<Scan>(&store));
    let panel = store.shown_tab(&SCAN_PANEL);
    let (stopped, progress) = use_progress(found.as_ref().as_ref().ok());
    use_workers((*found).clone().ok().filter(|_| !stopped));
    let content = match &*found {
        Err(error) => html! { <p class="caveat">{ prose(&error.0) }</p> },
        Ok(work) => {
            let scan = work.results.borrow();
            let props = Props { work: Same(work.clone()), done: scan.done };
            let panel = match panel {
                ScanTab::Source => html! { <source::ByStatement ..props /> },
                ScanTab::Kinds => html! { <kinds::Kinds ..props /> },
                ScanTab::Compare => {
                    deferred(html! { <compare::Compare may_start={work.is_complete()} /> })
                }
                ScanTab::Campaign => html! { <campaign::Campaign /> },
                ScanTab::Pairs => html! { <Pairs machine={MachineKind::Simulator} /> },
                ScanTab::Bridge => html! { <bridge::Bridges ..props /> },
                ScanTab::Map => html! { <map::Maps ..props /> },
            };
            html! {
                <>
                    for warning in &scan.program.warnings { <p class="caveat">{ prose(&format!("In the program, {warning}")) }</p> }
                    { headlines(&scan, store.weights()) }
                    if work.is_pending() && !stopped { <EarlyEstimate machine={MachineKind::Simulator} progress={work.progress()} /> }
                    { tabs(&store, &SCAN_PANEL, tab_label) }{ always_deferred(panel) }
                </>
            }
        }
    };
    html! {
        <div class="scan" aria-busy={found.as_ref().as_ref().is_ok_and(|work| work.is_pending()).to_string()}>
            <div class="card row spaced">
                <h2>{ "Try every upset" }</h2>
                <ProgramPicker stories=false /><EditButton /><RecoveryToggle />{ progress }
            </div>
            { content }
        </div>
    }
}

fn headlines(scan: &Scan, weights: Weights) -> Html {
    let all = scan.counts();
    let flips = scan.flips;
    let jumps = scan.jumps;
    let part = |key, name, counts: upset_base::fault_space::Counts| {
        let unit = format!("of {} ({})", count(counts.total()), percent(counts.failure_share()));
        headline(key, name, "", Ok(counts.failures() as f64), &unit)
    };
    html! {
        <div class="headlines part-headlines">
            { headline("upsets", "Upsets tried", "", Ok(all.total() as f64), "") }
            { headline("failures", if scan.is_complete() { "Failures" } else { "Failures so far" }, "", Ok(all.failures() as f64), "") }
            { part("bit_flips.failures", "Bit flips that fail", flips) }
            { part("jumps.failures", "Jumps that fail", jumps) }
            { rounded_headline("risk", "Weighted risk", scan.risk(weights).total()) }
        </div>
    }
}

/// Opens the debugger on exactly these upsets. A scan's run has no memory code; a campaign's may.
fn debug(store: &Store, upsets: &[Upset], layout: &Layout, keep_coding: bool) {
    let listed = upsets.iter().filter_map(|upset| ListedUpset::naming(*upset, layout)).collect();
    store.edit(move |scenario| {
        scenario.without(|p| !keep_coding && p.id == CODING.id)?.debugging(listed)
    });
}

/// A table cell with a bar behind its number.
fn share_cell(part: u64, whole: u64, largest: u64) -> Html {
    let style = format!("--share:{}%", 100.0 * part as f64 / largest.max(1) as f64);
    let share = part as f64 / whole.max(1) as f64;
    let text = match share {
        0.0 => "·".into(),
        ..0.001 => "<0.1%".into(),
        0.999..1.0 => ">99.9%".into(),
        _ => format!("{:.1}%", 100.0 * share),
    };
    html! { <td class="share-cell" translate="no" {style} data-value={share.to_string()} title={count(part)}>{ text }</td> }
}
