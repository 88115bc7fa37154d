//! Sampled campaigns: pairs, multi-bit upsets, bursts, and progress against the upset rate.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::Scale;
use upset_base::fault_space::Outcome;
use upset_base::number::{count, percent};
use upset_base::statistics::Estimate;
use upset_lab::scenario::keys::*;
use upset_simulator::Failure;
use upset_simulator::campaign::{Design, Findings, Sampler};
use yew::prelude::*;

use super::kinds::{self, debug};
use crate::chart::{Axis, Chart, Dash, Figure, Series, Table, interval};
use crate::experiments::campaign_of;
use crate::palette::Ink;
use crate::store::{Store, use_store};
use crate::views::workbench::simulator::use_program;
use crate::widgets::{Select, Slider, Toggle, explained, prose, sliders};
use crate::work::{Work, use_workers};

#[component]
pub fn Campaign() -> Html {
    let store = use_store();
    let found = use_memo(store.campaign_fingerprint(), |_| campaign_of(&store));
    use_workers((*found).as_ref().ok().map(Work::erased));
    let design = store.campaign().design;
    let program = use_program(&store);
    let work = match Result::clone(&found).and_then(Work::unless_failed) {
        Ok(work) => work,
        Err(error) => return html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
    };
    let findings = work.results.borrow();
    html! {
        <div class="panels campaign" aria-busy={work.is_pending().to_string()} data-partial={work.is_unfinished().to_string()}>
            <section class="card stack" aria-label="Campaign">
                <header><h3>{ "A campaign of random upsets" }</h3><Select parameter={&*CAMPAIGN} bare=true /></header>
                <div class="settings">
                    { sliders(&[&RUNS, &SEED]) }
                    if matches!(design, Design::MultiBit | Design::Burst) { <Slider parameter={&*CAMPAIGN_SIZE} /> }
                    if matches!(design, Design::Pair | Design::Burst) { <Slider parameter={&*CAMPAIGN_SPAN} /> }
                </div>
                <div class="row spaced"><Select parameter={&*STYLE} /><Toggle parameter={&CODING} /></div>
                if work.is_unfinished() { <p class="hint">{ format!("The campaign is {}, so these figures are partial.", work.progress_in_words()) }</p> }
                <p class="hint">{ explained("Upsets land where the debugger’s “Random upsets” settings say. A seed always gives the same totals.") }</p>
            </section>
            if design == Design::Rate {
                <Chart
                    title="Progress against upset rate" class="tall" figure={Rc::new(by_rate(&findings))}
                    hint="McKay saw the loop stop finishing near one upset in ten statements."
                />
            } else {
                { outcomes(&findings) }
                { kinds::table(Failure::ALL.iter().zip(findings.kinds).filter_map(|(kind, (failures, first))| {
                    Some((*kind, failures, example(&store, first?)))
                }).collect(), &program) }
            }
        </div>
    }
}

/// A handler that opens one run of the campaign in the debugger.
fn example(store: &Store, run: u64) -> Callback<MouseEvent> {
    let store = store.clone();
    let watch = move |store: &Store| -> Result<(), InputError> {
        let program = store.program()?;
        let upsets = Sampler::new(program.clone(), store.campaign())?.upsets_of(run);
        debug(store, &upsets, &program.layout, true);
        Ok(())
    };
    Callback::from(move |_| {
        if let Err(error) = watch(&store) {
            store.load(Err(error));
        }
    })
}

fn outcomes(findings: &Findings) -> Html {
    let counts = findings.counts();
    let row = |outcome: Outcome| {
        let estimate = Estimate::proportion(counts.of(outcome), counts.total());
        html! {
            <tr>
                <th scope="row" data-value={outcome.key()}>{ outcome.label(false) }</th>
                <td><output translate="no" name={format!("campaign.{}", outcome.key())} data-value={counts.of(outcome).to_string()} aria-live="off">{ count(counts.of(outcome)) }</output></td>
                <td translate="no" data-value={estimate.map(|share| share.value.to_string())}>{ estimate.map(|share| percent(share.value)) }</td>
                { interval(estimate, percent) }
            </tr>
        }
    };
    html! {
        <section class="card">
            <h3>{ format!("Outcomes of {} runs", count(counts.total())) }</h3>
            <Table title="Outcomes of the campaign" headings={vec!["Outcome", "Runs", "Share", "95% interval"]}>
                <tbody>{ for Outcome::ALL.map(row) }</tbody>
            </Table>
        </section>
    }
}

fn by_rate(findings: &Findings) -> Figure {
    let points: Vec<_> = findings.progress().collect();
    let rate = |index: f64| 1.0 / points[index as usize].0;
    let series = vec![
        Series::sampled("reach their end", Ink::BLUE, points.iter().map(|point| point.1), rate),
        Series::sampled("end right", Ink::GREEN, points.iter().map(|point| point.2), rate)
            .dashed(Dash::Long),
    ];
    let x = Axis::new("Upsets per statement", Scale::log(3e-4, 0.4));
    Figure::new(x, Axis::linear("Share of control loops", [1.0]), series).ruled(0.1, "one in ten")
}
