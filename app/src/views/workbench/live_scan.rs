//! The score and fault maps of the program in the editor, which follow each pause in typing.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::report::{MapKind, MappedScan};
use upset_processor as processor;
use upset_simulator as simulator;
use yew::prelude::*;

use crate::browser::use_settled;
use crate::chart::fault_map;
use crate::experiments::scan_of;
use crate::store::use_store;
use crate::views::estimate::EarlyEstimate;
use crate::widgets::{headline, prose, rounded_headline};
use crate::work::{Work, use_workers};

/// Why a program has no score.
#[derive(Clone)]
enum NoScore {
    /// The program's clean run fails, in the way that the text describes.
    FailsWithNoUpset(String),
    /// The program's scan could not start, or has stopped.
    NotScanned(InputError),
}

impl NoScore {
    fn text(&self) -> String {
        match self {
            Self::FailsWithNoUpset(how) => {
                format!("A program that fails with no upset has no score. {how}")
            }
            Self::NotScanned(error) => format!("This program has no score. {error}"),
        }
    }
}

/// A scan of either machine, as far as it has come.
#[derive(Clone)]
enum Live {
    Simulator(Rc<Work<simulator::scan::Scan>>),
    Processor(Rc<Work<processor::scan::Scan>>),
}

impl Live {
    fn of(scenario: &Scenario, machine: MachineKind) -> Result<Self, NoScore> {
        let scan = match machine {
            MachineKind::Simulator => scan_of(scenario).map(Self::Simulator),
            MachineKind::Processor => scan_of(scenario).map(Self::Processor),
        };
        scan.map_err(|error| {
            let clean_failure = match machine {
                MachineKind::Simulator => scenario.program().map(|program| program.clean_failure()),
                MachineKind::Processor => {
                    scenario.processor_program().map(|program| program.clean_failure())
                }
            };
            clean_failure
                .ok()
                .flatten()
                .map_or(NoScore::NotScanned(error), NoScore::FailsWithNoUpset)
        })
    }

    fn work(&self) -> Rc<Work<dyn MappedScan>> {
        match self.clone() {
            Self::Simulator(work) => work,
            Self::Processor(work) => work,
        }
    }

    /// The scan's headlines, and its maps.
    fn view(&self, scenario: &Scenario) -> (Html, Html) {
        let (counts, second, kinds) = match self {
            Self::Simulator(work) => {
                let scan = work.results.borrow();
                (
                    scan.counts(),
                    rounded_headline(
                        "live.risk",
                        "Weighted risk",
                        scan.risk(scenario.weights()).total(),
                    ),
                    [MapKind::Memory, MapKind::Processor],
                )
            }
            Self::Processor(work) => {
                let counts = work.results.borrow().all_counts();
                let wrong = counts.of(upset_base::fault_space::Outcome::Wrong) as f64;
                (
                    counts,
                    headline("live.wrong", "Of those, wrong results", "", Ok(wrong), ""),
                    [MapKind::Processor, MapKind::Memory],
                )
            }
        };
        // An assignment's score is a mean over other values.
        let name = if matches!(self, Self::Processor(_)) && scenario.assignment_text().is_some() {
            "Failures on these values"
        } else {
            "Failures"
        };
        (
            html! { <div class="headlines result">{ headline("live.failures", name, "", Ok(counts.failures() as f64), "") }{ second }</div> },
            html! { <div class="stack result">for kind in kinds { { fault_map(self.work(), kind, true) } }</div> },
        )
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub machine: MachineKind,
    /// Whether the editor holds a newer text than the one that runs, and is still compiling it.
    #[prop_or_default]
    pub is_behind: bool,
    /// What to show between the score and the maps.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn LiveScan(&Props { machine, is_behind, ref children }: &Props) -> Html {
    let store = use_store();
    // Nothing is scanned during typing, so a scan of an older text stops at the first key.
    let settled = use_settled(store.only_program(machine));
    let found = use_memo(settled, |program| Some(Live::of(program.as_ref()?, machine)));
    let (running, no_score) = match Option::clone(&found) {
        Some(Ok(live)) if let Some(error) = live.work().failure() => {
            (None, Some(NoScore::NotScanned(error)))
        }
        Some(Ok(live)) => (Some(live), None),
        Some(Err(why)) => (None, Some(why)),
        None => (None, None),
    };
    use_workers(if let Some(Live::Simulator(work)) = &running { Some(work.clone()) } else { None });
    use_workers(if let Some(Live::Processor(work)) = &running { Some(work.clone()) } else { None });
    // The last whole result stays in view, dimmed, until the next is ready.
    let shown = use_mut_ref(|| None::<Live>);
    if found.is_some() && running.iter().all(|live| live.work().is_complete()) {
        shown.replace(running.clone());
    }
    let progress = running
        .map(|live| live.work())
        .filter(|work| work.is_pending())
        .map(|work| work.progress());
    let is_busy = is_behind || found.is_none() || progress.is_some();
    let (score, maps) = shown.borrow().as_ref().map(|live| live.view(&store)).unzip();
    html! {
        <section class="scan live" aria-label="Live scan" aria-busy={is_busy.to_string()}>
            if let Some(progress) = progress { <EarlyEstimate {machine} {progress} /> }
            if score.is_none() {
                <p class="card hint">
                    if let Some(why) = no_score.filter(|_| !is_busy) { { prose(&why.text()) } } else { { "Trying every upset…" } }
                </p>
            }
            { score }{ children.clone() }{ maps }
        </section>
    }
}
