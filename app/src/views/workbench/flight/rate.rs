//! A flight's counts as harms per day, for a chosen rate of upsets.

use upset_base::fault_space::{Counts, MachineKind, Outcome};
use upset_base::number::{count, exact, percent, pretty};
use upset_lab::Scenario;
use upset_lab::bridge::harm_rate::{HarmRate, PUBLISHED_RATES, PublishedRate, busy_shares};
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{CODING, SCRUB_SECONDS, SEU_RATE};
use upset_processor::scan::Scan;
use upset_processor::{Program, Site};
use yew::prelude::*;

use crate::chart::Table;
use crate::experiments::scan_of;
use crate::store::{Store, use_store};
use crate::views::workbench::site_name::site_name;
use crate::widgets::{Slider, headline, markdown};
use crate::work::{Work, use_workers};

const LEFT_OUT: &str = "\
- It is a figure of this model, for one upset at a time. It ranks designs, and does not predict a real chip.
- Only the registers, the program counter, the fetched word and RAM are struck, and all alike. ROM, the clock, the watchdog, the sensors and the processor’s hidden state never fail.
- A slower or faster clock changes nothing, as long as the work takes the same share of each frame.
- Harm that shows after the last frame is not counted. Nor is an error that lies in wait for a second one.
- The antenna is ours, and its figures are not Intelsat’s.";

/// A FIT is one failure in 10⁹ hours, which are this many days.
const DAYS_OF_A_FIT: f64 = 1e9 / 24.0;

const CAUSES: [(Outcome, &str); 4] = [
    (Outcome::Wrong, "Wrong commands"),
    (Outcome::Restart, "After a reset"),
    (Outcome::Trap, "Halted by a crash"),
    (Outcome::Hang, "A hang"),
];

/// The tile with a scan's mean time to harm, if the scan gives one.
pub fn mean_time_to_harm(scenario: &Scenario, scan: &Scan, key: &str) -> Option<Html> {
    let rate = HarmRate::of(scan, scenario.value(&SEU_RATE)).filter(|_| scan.is_complete())?;
    let days = rate.total().recip();
    Some(headline(
        key,
        "Mean time to harm (MTTF)",
        "",
        Ok(days),
        if days.is_finite() { "days" } else { "" },
    ))
}

/// What a flight's counts rest on, or nothing for a batch run.
pub fn coverage(program: &Program) -> Html {
    let Some(flight) = program.flight().filter(|_| !program.scope.model.is_permanent()) else {
        return html! {};
    };
    let frames = match flight.struck.len() {
        1 => format!("frame {}", flight.struck.start),
        _ => format!("frames {} to {}", flight.struck.start, flight.struck.end - 1),
    };
    html! {
        <p class="hint">{ format!(
            "A failure is an upset that ends in harm. Upsets strike in {frames}, awake or asleep. Those must cover a whole cycle of the work, and the {} frames after them must be enough for harm to show.",
            count((flight.frames - flight.struck.end).into())
        ) }</p>
    }
}

/// The rates of the open program. Both columns come from its scan with no code on memory.
#[component]
pub fn Rates() -> Html {
    let store = use_store();
    let uncoded = use_memo(store.to_scan(MachineKind::Processor), |program| {
        program.with_value(&CODING, false).and_then(|program| scan_of::<Scan>(&program)).ok()
    });
    use_workers((*uncoded).as_ref().map(Work::erased));
    let scan =
        (*uncoded).as_ref().filter(|work| work.is_complete()).map(|work| work.results.borrow());
    let Some((scan, rate)) =
        scan.as_ref().and_then(|scan| Some((scan, HarmRate::of(scan, store.value(&SEU_RATE))?)))
    else {
        let is_busy = (*uncoded).as_ref().is_some_and(|work| work.is_pending());
        return html! { <p class="card" aria-busy={is_busy.to_string()}>{ "These follow from the whole scan, once it is done." }</p> };
    };
    let (plain, coded) = (scan.all_counts(), rate.counts_with_coding());
    let chosen = if store.value(&CODING) { coded } else { plain }.failures();
    let [busy, _] = busy_shares(&scan.program).unwrap_or_default();
    let asleep = scan.failures_asleep() as f64 / plain.failures().max(1) as f64;
    html! {
        <div class="panels rates">
            <section class="card stack">
                <h3>{ "An answer in days" }</h3>
                <div class="headlines">
                    { headline("harms_per_day", "Harms per day", "", Ok(rate.per_day(chosen)), "") }
                    { headline("flight.fit", "In FIT", "", Ok(rate.per_day(chosen) * DAYS_OF_A_FIT), "") }
                    { headline("flight.critical_bits", "Critical bits, on average", "", Ok(rate.critical_bits(chosen)), "") }
                    { headline("flight.busy_percent", "Work in each frame", "", Ok(100.0 * busy), "%") }
                </div>
                { breakdown(scan, &rate, [plain, coded]) }
                <p class="hint">{ format!("With plain memory, {} of the harm comes from upsets that strike while the processor sleeps.", percent(asleep)) }</p>
                <Slider parameter={&*SCRUB_SECONDS} />
                <p class="hint">
                    { "Two flips in one word between scrubs defeat the code. As a bound, that adds at most " }
                    <output translate="no" name="double_flip_bound" data-value={exact(rate.double_flip_bound(store.value(&SCRUB_SECONDS)))} aria-live="off">
                        { pretty(rate.double_flip_bound(store.value(&SCRUB_SECONDS)), 2) }
                    </output>
                    { " harms a day. It is a formula, and no part of the counts." }
                </p>
            </section>
            <section class="card stack">
                <h3>{ "Upsets (SEUs) per bit and day" }</h3>
                <Slider parameter={&*SEU_RATE} />
                <ul class="published">{ for PUBLISHED_RATES.iter().map(|one| published(&store, one)) }</ul>
                <h3>{ "What the figure leaves out" }</h3>
                <div class="hint">{ markdown(LEFT_OUT) }</div>
            </section>
        </div>
    }
}

fn published(store: &Store, &PublishedRate { place, rate, source }: &PublishedRate) -> Html {
    let onclick = store.on(move |scenario| scenario.with_value(&SEU_RATE, rate));
    html! {
        <li>
            <button aria-pressed={(store.value(&SEU_RATE) == rate).to_string()} disabled={store.is_disabled(SEU_RATE.id)} {onclick}>
                { place }<b translate="no">{ pretty(rate, 3) }</b>
            </button>
            <small>{ source }</small>
        </li>
    }
}

/// The harms per day by site and by cause, from the counts with plain memory and with coded.
fn breakdown(scan: &Scan, rate: &HarmRate, counts: [Counts; 2]) -> Html {
    let row = |name: String, values: [f64; 2]| {
        html! {
            <tr>
                <th scope="row">{ name }</th>
                for value in values {
                    <td translate="no" data-value={value.is_finite().then(|| exact(value))}>{ if value.is_finite() { pretty(value, 3) } else { "for ever".into() } }</td>
                }
            </tr>
        }
    };
    let of_site = |site: Site| {
        let plain = rate.per_day(scan.counts(site).failures());
        row(
            format!("Site: {}", site_name(site).to_lowercase()),
            [plain, if site == Site::Memory { 0.0 } else { plain }],
        )
    };
    let of_cause = |(cause, name): (Outcome, &str)| {
        row(
            format!("Cause: {}", name.to_lowercase()),
            counts.map(|all| rate.per_day(all.of(cause))),
        )
    };
    let totals = counts.map(|all| rate.per_day(all.failures()));
    html! {
        <Table title="Harms per day" subject={Subject::HarmRate} headings={vec!["Harms per day", "Plain memory", "ECC memory"]}>
            <tbody>{ for scan.program.scope.struck_sites().map(of_site) }</tbody>
            <tbody>{ for CAUSES.map(of_cause) }</tbody>
            <tbody>{ row("In all".into(), totals) }{ row("Mean days to harm".into(), totals.map(f64::recip)) }</tbody>
        </Table>
    }
}
