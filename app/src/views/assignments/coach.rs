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

use crate::experiments::scan_of;
use crate::store::use_store;
use crate::views::advice::advice;
use crate::widgets::prose;
use crate::work::{Work, use_workers};

/// An entry's scan on the simulator, or on the processor.
type Scans =
    (Option<Rc<Work<upset_simulator::scan::Scan>>>, Option<Rc<Work<upset_processor::scan::Scan>>>);

/// An entry that has been marked.
#[derive(Clone, PartialEq)]
pub struct Marked {
    pub entry: Entry,
    pub mark: Mark,
    /// The starting values on which the entry did worst.
    pub start: Vec<StartingValues>,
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
        running.with_start(self.start.clone())
    }

    /// Starts the entry's scan on one machine.
    fn scan_on(&self, machine: MachineKind) -> Result<Scans, InputError> {
        let scenario = self.put_into(&Scenario::default())?;
        Ok(match machine {
            MachineKind::Simulator => (Some(scan_of(&scenario)?), None),
            MachineKind::Processor => (None, Some(scan_of(&scenario)?)),
        })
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
        marked.as_ref().map_or(Ok((None, None)), |marked| marked.scan_on(*machine))
    });
    let scans = Result::clone(&started).unwrap_or_default();
    let failure = Result::clone(&started)
        .err()
        .or_else(|| scans.0.as_ref()?.failure())
        .or_else(|| scans.1.as_ref()?.failure());
    use_workers(scans.0.clone());
    use_workers(scans.1.clone());
    let is_risk = terms.score == Score::Risk;
    let found = match (&scans, marked) {
        ((Some(work), _), _) if work.is_complete() => {
            let scan = work.results.borrow();
            // Counted as failures, a jump weighs as much as a flip.
            let unweighted = Weights { jump_bits: scan.space.targets() as f64, frame_steps: 0 };
            Some(weaknesses(&scan, if is_risk { terms.weights } else { unweighted }))
        }
        ((_, Some(work)), Some(Marked { mark, .. })) if work.is_complete() => {
            let idle = if is_risk { mark.risk - mark.failures as f64 } else { 0.0 };
            // Round the difference, since the mean of the failures is rounded and that of the risk
            // is not.
            Some(processor_weaknesses(&work.results.borrow(), idle.round()))
        }
        _ => None,
    };
    // The last advice stays, dimmed, so that the editor below does not move with every key.
    let shown = use_mut_ref(|| None::<Rc<[Weakness]>>);
    let is_fresh = found.is_some();
    if let Some(found) = found {
        shown.replace(Some(found.into()));
    }
    let watch = |weakness: &Weakness| {
        let marked = marked.clone().filter(|_| is_fresh)?;
        let upset = match &scans.0 {
            Some(work) => {
                ListedUpset::naming(weakness.example?, &work.results.borrow().program.layout)?
                    .to_string()
            }
            None => weakness.processor_example?.to_string(),
        };
        Some(store.on(move |scenario| {
            marked.put_into(scenario)?.replaying(machine, std::slice::from_ref(&upset))
        }))
    };
    let content = shown.borrow().as_ref().map(|all| {
        let total: f64 = all.iter().map(|weakness| weakness.risk).sum();
        let size = |weakness: &Weakness| {
            format!("{} of the {}", percent(weakness.risk / total), terms.score.key())
        };
        advice("What defeats it most, on its hardest inputs", all, size, watch)
    });
    let is_pending = scans.0.iter().any(|work| work.is_pending())
        || scans.1.iter().any(|work| work.is_pending());
    html! {
        <div class={classes!("coach", (!is_fresh).then_some("stale"))} aria-busy={is_pending.to_string()}>
            if let Some(error) = failure { <p class="caveat">{ "There is no advice. " }{ prose(&error.0) }</p> } else { { content } }
        </div>
    }
}
