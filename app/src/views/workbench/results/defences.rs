//! What each defence leaves and costs, on one job in C.

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::{MachineKind, Outcome};
use upset_base::number::{count, pretty};
use upset_lab::Scenario;
use upset_lab::scenario::{Defence, Subject};
use upset_processor::scan::Scan;
use yew::prelude::*;

use crate::browser::compiler;
use crate::chart::{Axis, Chart, Figure, Series, Table};
use crate::experiments::scan_of;
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::prose;
use crate::work::{Request, Stage, Work, use_compilation, use_workers};

const FAILURES: [Outcome; 4] = [Outcome::Wrong, Outcome::Hang, Outcome::Trap, Outcome::Restart];

/// A text in C with no defence, and the output that tells which programs do its job.
type Job = (Rc<str>, Vec<u8>);

thread_local! {
    /// The job for which a comparison was last asked. It is kept here so that it outlives the tab.
    static CHOSEN: RefCell<Option<Job>> = RefCell::default();
}

#[component]
pub fn Defences() -> Html {
    let store = use_store();
    let redraw = use_force_update();
    let program = store.only_program(MachineKind::Processor);
    let found = use_memo(program.clone(), |_| {
        let output = store.processor_program().map(|program| program.output().to_vec());
        (store.plain_text(), store.fully_hardenable_text(), output.unwrap_or_default())
    });
    let (known, own, output) = &*found;
    let chosen = CHOSEN.with_borrow(Clone::clone).filter(|job| job.1 == *output).map(|job| job.0);
    let plain = known.clone().or(chosen.clone());
    let defences = use_memo((program, plain.clone(), store.flags()), |(_, plain, _)| {
        let all = store.defences(plain.as_ref()?);
        // If every defence's code is at hand, the comparison shows at once. Otherwise it waits for
        // a click, so that Clang is not fetched unasked.
        let is_held = all.iter().all(|one| store.running_defence(one, None).is_some());
        Some((all, is_held))
    });
    let Some(own) = own else { return html! {} };
    let next: Job = (known.clone().unwrap_or(own.clone()), output.clone());
    let is_next = chosen.as_ref() == Some(&next.0);
    let choose = move |_| {
        CHOSEN.set(Some(next.clone()));
        redraw.force_update();
    };
    match &*defences {
        Some((all, is_held)) if *is_held || chosen.is_some() => html! {
            <Compared all={all.clone()}>
                if known.is_none() && !is_next { <button onclick={choose}>{ "Take this text as the plain one" }</button> }
            </Compared>
        },
        _ if !compiler::is_available() => html! {},
        _ => html! {
            <p class="card row spaced defences">
                { if known.is_some() { "See what the compiler’s two defences make of the plain program, beside your own." } else { "See what the compiler’s two defences make of this text. Later versions with the same output then stand beside them." } }
                <button onclick={choose}>{ "Compare defences" }</button>
            </p>
        },
    }
}

type Scanned = Result<Rc<Work<Scan>>, InputError>;

/// A defence's scan, or how far the compiler has come with it.
#[hook]
fn use_scan(bare: &Scenario, defence: Option<&Defence>) -> Result<Scanned, Stage> {
    let held = use_memo((bare.clone(), defence.cloned()), |(bare, defence)| {
        bare.running_defence(defence.as_ref()?, None)
    });
    let request = defence
        .filter(|_| held.is_none())
        .map(|one| Request { text: one.text.clone(), flags: one.flags });
    let stage = use_compilation(request);
    let scanned = use_memo((held, stage.result().cloned()), |(held, compiled)| {
        let scenario = Option::clone(held).or_else(|| match compiled.as_ref()?.entry() {
            Ok(_) => bare.running_defence(defence?, compiled.as_ref()?.elf.as_deref()),
            Err(error) => Some(Err(error)),
        })?;
        Some(scenario.and_then(|scenario| scan_of::<Scan>(&scenario)))
    });
    use_workers((*scanned).iter().flatten().next().map(Work::erased));
    Option::clone(&scanned).ok_or(stage)
}

#[derive(PartialEq, Properties)]
struct Props {
    all: Vec<Defence>,
    children: Html,
}

#[component]
fn Compared(Props { all, children }: &Props) -> Html {
    let store = use_store();
    let bare = store.only_program(MachineKind::Processor);
    let first = use_scan(&bare, all.first());
    let second = use_scan(&bare, all.get(1));
    let third = use_scan(&bare, all.get(2));
    let fourth = use_scan(&bare, all.get(3));
    let fifth = use_scan(&bare, all.get(4));
    let scans = [first, second, third, fourth, fifth];
    let (mut done, mut notes, mut stage, mut is_busy) = (Vec::new(), Vec::new(), None, false);
    for (Defence { name, .. }, scan) in all.iter().zip(&scans) {
        match scan {
            Ok(Ok(work)) if work.is_complete() => done.push((*name, work.results.borrow())),
            Ok(Ok(work)) if let Some(error) = work.failure() => {
                notes.push(format!("{name}: {error}"));
            }
            Ok(Ok(work)) if work.is_pending() => is_busy = true,
            Ok(Ok(work)) => {
                notes.push(format!("{name}: the scan is {}.", work.progress_in_words()));
            }
            Ok(Err(error)) => notes.push(format!("{name}: {error}")),
            Err(waiting) => stage = stage.or(Some(waiting)),
        }
    }
    is_busy |= stage.is_some_and(Stage::is_busy);
    if store.lab_flags().is_none() {
        notes.push("These rows are all built by the lab’s compiler. Another compiler built the open program, so its own count differs.".into());
    }
    if store.scope().function.is_some() {
        notes.push("These rows count the whole run, and not the chosen function alone.".into());
    }
    let plain = done.first().filter(|(name, _)| *name == all[0].name).map(|(_, scan)| scan);
    if plain.is_some_and(|plain| {
        done.iter().any(|(_, scan)| !scan.program.does_the_job_of(&plain.program))
    }) {
        notes.push(
            "Yours gives other output or commands than the plain text, so the two do not do the same job."
                .into(),
        );
    }
    let costs = |scan: &Scan| [u64::from(scan.program.steps()), scan.bytes_touched as u64];
    let label = |name: &str, scan: &Scan| match plain.filter(|_| name != all[0].name) {
        Some(plain) => {
            let [steps, ram] = [0, 1].map(|index| {
                pretty(costs(scan)[index] as f64 / costs(plain)[index].max(1) as f64, 2)
            });
            format!("{name}; {steps}× the steps; {ram}× the RAM")
        }
        None => name.into(),
    };
    let bars = |outcome: Outcome| {
        Series::bars(
            outcome.key(),
            Ink::of_outcome(outcome),
            done.iter().map(|(_, scan)| scan.all_counts().of(outcome) as f64),
        )
    };
    let series = Vec::from(FAILURES.map(bars));
    let hint = match done.iter().any(|(_, scan)| scan.program.flight().is_some()) {
        true => {
            "Each count is of the same frames, and each failure is harm. A `restart` is harm after a reset. More copies can do worse, since mending them takes steps that can be hit."
        }
        false => {
            "Each count is of the whole run, so a longer run is paid for. A `restart` has noticed and given up; a `wrong` result has gone out unnoticed."
        }
    };
    let x = Axis::log("Failures", Series::xs(&series).chain([1.0]));
    let figure =
        Figure::new(x, Axis::categories(done.iter().map(|(name, scan)| label(name, scan))), series);
    html! {
        <section class="stack defences" aria-label="Defences" aria-busy={is_busy.to_string()} data-partial={(done.len() < all.len()).to_string()}>
            { stage.map(Stage::view) }
            for note in notes { <p class="caveat">{ prose(&note) }</p> }
            if !done.is_empty() {
                <div class="panels">
                    <Chart subject={Subject::Defences} title="What each defence leaves, and costs" figure={Rc::new(figure)} {is_busy} {hint}>{ children.clone() }</Chart>
                    <div class="card">
                        <Table title="Defences" subject={Subject::Defences} class="by-statement" headings={vec!["Defence", "Steps", "Bytes used", "wrong", "All failures"]}>
                            <tbody>
                                for (name, scan) in &done {
                                    <tr>
                                        <th scope="row">{ *name }</th>
                                        for number in costs(scan).into_iter().chain([scan.all_counts().of(Outcome::Wrong), scan.all_counts().failures()]) { <td translate="no">{ count(number) }</td> }
                                    </tr>
                                }
                            </tbody>
                        </Table>
                    </div>
                </div>
            }
        </section>
    }
}
