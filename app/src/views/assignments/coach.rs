//! What still defeats an entry, on the inputs where it does worst.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::percent;
use upset_course::lesson::{Weakness, weaknesses};
use upset_course::{AssignmentFile, Entry, Mark, Score};
use upset_lab::Scenario;
use upset_lab::assignment_script::EntryKind;
use upset_lab::coach::Hint;
use upset_lab::scenario::keys::EXECUTABLE;
use upset_lab::scenario::{Language, ListedUpset, StartingValues};
use upset_simulator::scan::{Scan, Weights};
use yew::prelude::*;

use crate::store::use_store;
use crate::views::advice::{Cause, advice, use_hints, watch_button};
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
    let machine = match EntryKind::taken_by(file) {
        EntryKind::Block => file.machine,
        EntryKind::Assembly | EntryKind::C | EntryKind::Executable => MachineKind::Processor,
    };
    let running = use_memo(marked.clone(), |marked| {
        Some(marked.as_ref()?.put_into(&Scenario::default()).map(Rc::new))
    });
    let started = use_memo((marked.clone(), machine), |_| {
        Some(Option::clone(&running)?.and_then(|scenario| AnyScan::of(&scenario, machine)))
    });
    let scan = Option::clone(&started).and_then(Result::ok);
    let work = scan.as_ref().map(AnyScan::work);
    let failure =
        Option::clone(&started).and_then(Result::err).or_else(|| work.as_ref()?.failure());
    use_workers(work.clone());
    let finished = scan.filter(|scan| scan.work().is_complete());
    let (hints, is_studying) = use_hints(match (&finished, &*running) {
        (Some(AnyScan::Processor(work)), Some(Ok(scenario))) => {
            Some((scenario.clone(), work.clone()))
        }
        _ => None,
    });
    let is_ready = |scan: &AnyScan| hints.is_some() || matches!(scan, AnyScan::Simulator(_));
    let found = finished.filter(is_ready).zip(marked.clone()).map(|found| (found, hints.clone()));
    // The last advice stays, so that the editor below does not move with every key.
    let content = use_latest(found, true).draw(|((scan, marked), hints)| {
        let watch = |name: &str, upset: Option<String>| {
            let (Some(upset), marked) = (upset, marked.clone()) else { return html! {} };
            let replay = move |scenario: &Scenario| {
                marked.put_into(scenario)?.replaying(machine, std::slice::from_ref(&upset))
            };
            watch_button(name, Some(store.on(replay)))
        };
        let causes = match scan {
            AnyScan::Simulator(work) => on_simulator(file, &work.results.borrow(), watch),
            AnyScan::Processor(_) => {
                on_processor(file, &marked.mark, hints.as_deref().map_or(&[], Vec::as_slice), watch)
            }
        };
        advice("What defeats it most, on its hardest inputs", &causes)
    });
    html! {
        <div class="coach" aria-busy={(is_studying || work.is_some_and(|work| work.is_pending())).to_string()}>
            if let Some(error) = failure { <p class="caveat">{ "There is no advice. " }{ prose(&error.0) }</p> } else { { content } }
        </div>
    }
}

fn share_in_words(file: &AssignmentFile, share: f64) -> String {
    format!("{} of the {}", percent(share), file.score_word())
}

/// The causes of an entry's score on the simulator. `watch` gives the button for a cause's name and example.
fn on_simulator(
    file: &AssignmentFile,
    scan: &Scan,
    watch: impl Fn(&str, Option<String>) -> Html,
) -> Vec<Cause> {
    let terms = &file.brief.terms;
    // Counted as failures, a jump weighs as much as a flip.
    let unweighted = Weights { jump_bits: scan.space.targets() as f64, frame_steps: 0 };
    let all = weaknesses(scan, if terms.score == Score::Risk { terms.weights } else { unweighted });
    let total: f64 = all.iter().map(|weakness| weakness.risk).sum();
    let cause = |weakness: &Weakness| {
        let upset =
            weakness.example.and_then(|upset| ListedUpset::naming(upset, &scan.program.layout));
        let button = watch(weakness.name, upset.map(|upset| upset.to_string()));
        Cause::of_weakness(weakness, share_in_words(file, weakness.risk / total), button)
    };
    all.iter().map(cause).collect()
}

/// The causes of an entry's score on the processor.
fn on_processor(
    file: &AssignmentFile,
    mark: &Mark,
    hints: &[Hint],
    watch: impl Fn(&str, Option<String>) -> Html,
) -> Vec<Cause> {
    // The difference is rounded, since the mean of the failures is rounded and that of the risk is not.
    let idle = if file.brief.terms.score == Score::Risk {
        (mark.risk - mark.failures as f64).round()
    } else {
        0.0
    };
    let total = idle + hints.iter().map(|hint| hint.failures as f64).sum::<f64>();
    let cause = |hint: &Hint| {
        Cause::of_hint(
            hint,
            total,
            file.score_word(),
            watch(hint.name, Some(hint.example.to_string())),
        )
    };
    let mut causes = Vec::from_iter(hints.iter().map(cause));
    if idle > 0.0 {
        let place = hints
            .iter()
            .take_while(|hint| !hint.is_residual && hint.failures as f64 > idle)
            .count();
        let waiting = Cause::of_weakness(
            &Weakness::of_waiting(idle),
            share_in_words(file, idle / total),
            html! {},
        );
        causes.insert(place, waiting);
    }
    causes
}
