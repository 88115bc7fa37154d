//! What still defeats an entry, on the inputs where it does worst.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::percent;
use upset_course::lesson::{Weakness, processor_weaknesses, weaknesses};
use upset_course::{AssignmentFile, Entry, Mark, Score};
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::keys::EXECUTABLE;
use upset_lab::scenario::{Language, ListedUpset, StartingValues};
use upset_simulator::scan::Weights;
use yew::prelude::*;

use crate::store::use_store;
use crate::views::advice::advice;
use crate::views::any_scan::AnyScan;
use crate::widgets::{prose, use_latest};
use crate::work::use_workers;

/// An entry that has been marked.
#[derive(Clone, PartialEq)]
pub struct Marked {
    pub entry: Entry,
    pub mark: Mark,
    /// The starting values on which the entry did worst.
    pub start: Vec<StartingValues>,
    /// The input and the flight that the entry had with those starting values.
    pub given: upset_processor::Conditions,
}

impl Marked {
    /// A copy of a scenario that runs the entry just as it was scanned.
    fn put_into(&self, scenario: &Scenario) -> Result<Scenario, InputError> {
        let running = match &self.entry {
            Entry::Elf(bytes) => scenario.with_elf(Some(bytes))?,
            Entry::Source(source) if Language::of(source) == Language::Assembly => {
                scenario.edited_in(Language::Assembly, source)?
            }
            Entry::Source(source) => {
                let blocks =
                    scenario.with_elf(None)?.without(|parameter| parameter.id == EXECUTABLE.id)?;
                blocks.with_edit(source)?.with_recovery_upsets(true)?
            }
        };
        let started = running.with_start(self.start.clone())?;
        started
            .with_stdin(&String::from_utf8_lossy(&self.given.input))?
            .with_antenna_flight(self.given.flight.as_ref())
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub file: std::sync::Arc<AssignmentFile>,
    /// The marked entry: `None` while it is being typed or marked, and if it is refused.
    pub marked: Option<Marked>,
}

#[component]
pub fn Coach(Props { file, marked }: &Props) -> Html {
    let store = use_store();
    let terms = &file.brief.terms;
    let machine = match EntryKind::taken_by(file) {
        EntryKind::Block => file.machine,
        EntryKind::Assembly | EntryKind::C | EntryKind::Executable => MachineKind::Processor,
    };
    let started = use_memo((marked.clone(), machine), |(marked, machine)| {
        let scenario = marked.as_ref()?.put_into(&Scenario::default());
        Some(scenario.and_then(|scenario| AnyScan::of(&scenario, *machine)))
    });
    let scan = Option::clone(&started).and_then(Result::ok);
    let work = scan.as_ref().map(AnyScan::work);
    let failure =
        Option::clone(&started).and_then(Result::err).or_else(|| work.as_ref()?.failure());
    use_workers(work.clone());
    let is_risk = terms.score == Score::Risk;
    let finished = scan.filter(|scan| scan.work().is_complete()).zip(marked.clone());
    let found = finished.map(|(scan, marked)| {
        let all = match &scan {
            AnyScan::Simulator(work) => {
                let scan = work.results.borrow();
                // Counted as failures, a jump weighs as much as a flip.
                let unweighted = Weights { jump_bits: scan.space.targets() as f64, frame_steps: 0 };
                weaknesses(&scan, if is_risk { terms.weights } else { unweighted })
            }
            AnyScan::Processor(work) => {
                let Mark { risk, failures, .. } = marked.mark;
                // Round the difference, since the mean of the failures is rounded and that of the
                // risk is not.
                let idle = if is_risk { (risk - failures as f64).round() } else { 0.0 };
                processor_weaknesses(&work.results.borrow(), idle)
            }
        };
        Rc::new((all, scan, marked))
    });
    // The last advice stays, so that the editor below does not move with every key.
    let content = use_latest(found, true).draw(|found| {
        let (all, scan, marked) = &**found;
        let watch = |weakness: &Weakness| {
            let upset = match scan {
                AnyScan::Simulator(work) => {
                    ListedUpset::naming(weakness.example?, &work.results.borrow().program.layout)?
                        .to_string()
                }
                AnyScan::Processor(_) => weakness.processor_example?.to_string(),
            };
            let marked = marked.clone();
            Some(store.on(move |scenario| {
                marked.put_into(scenario)?.replaying(machine, std::slice::from_ref(&upset))
            }))
        };
        let total: f64 = all.iter().map(|weakness| weakness.risk).sum();
        let size = |weakness: &Weakness| {
            format!("{} of the {}", percent(weakness.risk / total), file.score_word())
        };
        advice("What defeats it most, on its hardest inputs", all, size, watch)
    });
    html! {
        <div class="coach" aria-busy={work.is_some_and(|work| work.is_pending()).to_string()}>
            if let Some(error) = failure { <p class="caveat">{ "There is no advice. " }{ prose(&error.0) }</p> } else { { content } }
        </div>
    }
}
