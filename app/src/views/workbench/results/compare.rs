//! Programs compared by absolute failure counts, and what padding does to a percentage.

use upset_base::fault_space::Outcome;
use upset_base::number::{count, steady_percent};
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::SPARE_CELLS;
use upset_simulator::language::padded;
use upset_simulator::{BUILT_INS, SAME_JOB};
use yew::prelude::*;

use super::risk::{NamedScan, UNPROTECTED, by_risk};
use crate::chart::{Table, about, datum};
use crate::experiments::scan_of;
use crate::store::use_store;
use crate::views::workbench::open_scan::use_open_scan;
use crate::widgets::{Slider, deferred, explained};
use crate::work::{Work, use_workers};

const HEADINGS: [&str; 8] =
    ["Program", "Failures", "Wrong", "Hang or trap", "Gave up", "Steps", "Cells", "Coverage"];

#[component]
pub fn Compare() -> Html {
    let store = use_store();
    let recovery = store.recovery();
    let spare = store.value(&SPARE_CELLS);
    let scan_text = |source: &str| scan_of(&store.with_start(Vec::new())?.with_edit(source)?);
    let programs =
        use_memo((store.own_source().map(str::to_owned), recovery), |(own, _)| -> Vec<NamedScan> {
            let built_in =
                BUILT_INS[..SAME_JOB].iter().map(|program| (program.name, program.source));
            let all = built_in.chain(own.as_deref().map(|source| ("Your program", source)));
            all.map(|(name, source)| (name.into(), scan_text(source))).collect()
        });
    let padding = use_memo(
        (store.source().to_owned(), recovery, spare),
        |(source, _, spare)| -> [NamedScan; 2] {
            let wider = scan_text(&padded(source, *spare));
            [
                ("As it is".into(), scan_text(source)),
                (format!("With {} unused cells", count(*spare as u64)), wider),
            ]
        },
    );
    let works = programs.iter().chain(padding.iter()).filter_map(|entry| entry.1.as_ref().ok());
    let next = works.into_iter().find(|work| work.is_unfinished()).map(Work::erased);
    // The open program's scan goes first, and cancelling that holds the others back too.
    let scanning = use_open_scan();
    let next = next.filter(|_| scanning.finished().is_some());
    use_workers(next.clone());
    let is_partial = next.is_some();
    let is_busy = scanning.is_busy() || next.is_some_and(|work| work.is_pending());
    let baseline = programs
        .iter()
        .filter_map(|entry| Some(entry.1.as_ref().ok()?.results.borrow().space))
        .nth(UNPROTECTED);
    let baseline = baseline.map_or([1.0; 2], |space| [space.steps.into(), space.cells as f64]);
    let table = |entries: &[NamedScan], label: &'static str, subject: Subject| {
        html! {
            <Table title={label} {subject} headings={HEADINGS.to_vec()}>
                <tbody>{ for entries.iter().map(|entry| row(entry, baseline)) }</tbody>
            </Table>
        }
    };
    html! {
        <div class="stack comparison foretells" aria-busy={is_busy.to_string()} data-partial={is_partial.to_string()}>
            { about(Subject::Risks, deferred(by_risk(&programs, store.weights()))) }
            <section class="card stack">
                <h3>{ "The plain counts" }</h3>
                { table(&programs, "Programs", Subject::Programs) }
                <p class="hint">
                    { explained("These add flips to jumps, of which a longer program has more in the scan but not in life, so do not rank by them. \
                       Overheads are against the unprotected one. \
                       Giving up is a failure too, but a far safer one than a wrong answer.") }
                </p>
            </section>
            <section class="card stack">
                <h3>{ "How to improve coverage and nothing else" }</h3>
                <div class="settings"><Slider parameter={&*SPARE_CELLS} /></div>
                { table(&*padding, "Padding", Subject::Padding) }
                <p class="hint">
                    { explained("Memory that is never used is hit harmlessly, so the percentage rises while every failure \
                       remains (Schirmeier, Borchert and Spinczyk, DSN 2015).") }
                </p>
            </section>
        </div>
    }
}

fn row((name, work): &NamedScan, [steps, cells]: [f64; 2]) -> Html {
    let remark = |text: String| html! { <td colspan="7">{ text }</td> };
    let content = match work {
        Err(error) => remark(error.0.clone()),
        Ok(work) if let Some(error) = work.failure() => remark(error.0),
        Ok(work) if work.progress() == 0.0 => remark("Not scanned yet.".into()),
        Ok(work) if !work.is_complete() => {
            remark(format!("The scan is {}.", work.progress_in_words()))
        }
        Ok(work) => {
            let scan = work.results.borrow();
            let counts = scan.counts();
            let stuck = counts.of(Outcome::Hang) + counts.of(Outcome::Trap);
            let sized = |size: f64, base: f64| html! { <td translate="no" data-value={size.to_string()}>{ format!("{} ({:.1}×)", count(size as u64), size / base) }{ datum("times the unprotected", size / base) }</td> };
            html! {
                <>
                    <td translate="no"><b>{ count(counts.failures()) }</b></td>
                    for runs in [counts.of(Outcome::Wrong), stuck, counts.of(Outcome::Restart)] { <td translate="no">{ count(runs) }</td> }
                    { sized(scan.space.steps.into(), steps) }{ sized(scan.space.cells as f64, cells) }
                    <td translate="no" data-value={(1.0 - counts.failure_share()).to_string()}>{ steady_percent(1.0 - counts.failure_share(), 4) }</td>
                </>
            }
        }
    };
    html! { <tr><th scope="row">{ name }</th>{ content }</tr> }
}
