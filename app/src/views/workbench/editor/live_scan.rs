//! The score and fault maps of the program in the editor, which follow each pause in typing.

use upset_base::fault_space::Outcome;
use upset_lab::Scenario;
use yew::prelude::*;

use crate::chart::fault_map;
use crate::store::use_store;
use crate::views::any_scan::AnyScan;
use crate::views::workbench::estimate::EarlyEstimate;
use crate::views::workbench::flight::{coverage, mean_time_to_harm};
use crate::views::workbench::open_scan::{Scanning, use_open_scan};
use crate::views::workbench::results::missing_function;
use crate::widgets::{headline, prose, rounded_headline, use_latest};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the text or the flags are no longer those of the code that runs.
    pub is_behind: bool,
    /// Whether newer code than the one that runs is on its way from the compiler.
    pub is_compiling: bool,
    /// What to show between the score and the maps.
    pub children: Html,
}

#[component]
pub fn LiveScan(&Props { is_behind, is_compiling, ref children }: &Props) -> Html {
    let store = use_store();
    let scanning = use_open_scan();
    let is_busy = is_compiling || scanning.is_busy();
    let latest = use_latest(scanning.finished().cloned(), is_busy).old_if(is_behind);
    let in_place_of_score = || match &scanning {
        _ if is_busy => html! { <p class="card hint">{ "Trying every upset…" }</p> },
        Scanning::Refused(why) => html! { <p class="card hint">{ prose(why) }</p> },
        _ => html! {},
    };
    html! {
        <section class="scan live" aria-label="Live scan" aria-busy={is_busy.to_string()}>
            <EarlyEstimate />
            { missing_function(&store, &scanning) }
            { latest.draw(|scan| score(&store, scan)).unwrap_or_else(in_place_of_score) }
            { children.clone() }
            { latest.draw(maps) }
        </section>
    }
}

fn score(scenario: &Scenario, scan: &AnyScan) -> Html {
    let counts = scan.counts();
    let (second, coverage) = match scan {
        AnyScan::Simulator(_) => (
            scan.risk(scenario).map(|risk| rounded_headline("live.risk", "Weighted risk", risk)),
            html! {},
        ),
        AnyScan::Processor(work) => {
            let scan = work.results.borrow();
            (mean_time_to_harm(scenario, &scan, "live.mean_days_to_harm"), coverage(&scan.program))
        }
    };
    let second = second.unwrap_or_else(|| {
        headline(
            "live.wrong",
            "Of those, silently wrong (SDC)",
            "",
            Ok(counts.of(Outcome::Wrong) as f64),
            "",
        )
    });
    // An assignment's score is a mean over other values.
    let is_assigned = matches!(scan, AnyScan::Processor(_)) && scenario.assignment_text().is_some();
    let name = if is_assigned { "Failures on these values" } else { "Failures" };
    html! { <><div class="headlines">{ headline("live.failures", name, "", Ok(counts.failures() as f64), "") }{ second }</div>{ coverage }</> }
}

fn maps(scan: &AnyScan) -> Html {
    scan.map_kinds().into_iter().map(|kind| fault_map(scan.mapped(), kind, true)).collect()
}
