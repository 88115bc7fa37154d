//! Pairs of upsets, on either machine.

use std::rc::Rc;

use upset_base::fault_space::{Combination, GroupKind, MachineKind, Point};
use upset_base::number::{count, exact, percent, pretty};
use upset_base::statistics::Estimate;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{PAIR_RUNS, SEED};
use yew::prelude::*;

use crate::chart::{Table, outcome_table};
use crate::experiments::Sampling;
use crate::store::use_store;
use crate::widgets::{Slider, explained, prose};
use crate::work::use_workers;

const MAX_LISTED: usize = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The program and the faults that are scanned.
    pub program: Rc<Scenario>,
}

#[component]
pub fn Pairs(Props { program }: &Props) -> Html {
    let store = use_store();
    let machine = store.workbench().machine();
    let inputs = (program.clone(), machine, store.value(&PAIR_RUNS), store.value(&SEED));
    let sampling = use_memo(inputs, |_| {
        Sampling::new("Pairs", program, machine, &|space| store.pair_plan(space))
    });
    use_workers((*sampling).as_ref().ok().map(|sampling| sampling.work.erased()));
    let Sampling { space, plan, work } = match &*sampling {
        Ok(sampling) if let Some(error) = sampling.work.failure() => {
            return html! { <p class="caveat">{ prose(&error.0) }</p> };
        }
        Ok(sampling) => sampling,
        Err(error) => return html! { <p class="caveat">{ prose(&error.0) }</p> },
    };
    let sample = work.results.borrow();
    let tile = |key: &'static str, name: &'static str, hits: u64| {
        let share = plan.share(hits, &sample);
        let interval = |Estimate { low, high, .. }| match plan.is_exact {
            true if work.is_complete() => "exact".into(),
            true => "so far".into(),
            false => {
                format!("an estimate; {} to {} with 95% confidence", percent(low), percent(high))
            }
        };
        html! {
            <div class="headline">
                <span class="name">{ name }</span>
                <span class="figure">
                    <output translate="no" name={key} data-value={share.map(|share| exact(share.value))} aria-live="off">{ share.map_or("…".into(), |share| percent(share.value)) }</output>
                    <span class="symbol">{ " " }{ share.map(interval) }</span>
                </span>
            </div>
        }
    };
    let joint = sample.joint_failures();
    let struck = |group: &str, (_, place): Point| match space.group_kind(place) {
        GroupKind::Identifier => html! { <code translate="no">{ group }</code> },
        _ => html! { group },
    };
    let share_cell = |pairs: u64| {
        let share = pairs as f64 / joint as f64;
        html! { <td translate="no" data-value={exact(share)}>{ percent(share) }</td> }
    };
    let listed = sample.worst().into_iter().take(MAX_LISTED);
    let others = joint - listed.clone().map(|(_, combination)| combination.count).sum::<u64>();
    let row = |((first, second), combination): (&(String, String), &Combination)| {
        let texts = combination.example.map(|point| space.text(point));
        let label = format!("Watch {first} and then {second}");
        html! {
            <tr>
                <th scope="row">{ struck(first, combination.example[0]) }{ " and then " }{ struck(second, combination.example[1]) }</th>
                <td translate="no">{ count(combination.count) }</td>
                { share_cell(combination.count) }
                <td><button aria-label={label} onclick={store.on(move |scenario| scenario.replaying(machine, &texts))}>{ "Watch" }</button></td>
            </tr>
        }
    };
    html! {
        <div class="panels pairs" aria-busy={work.is_pending().to_string()} data-partial={work.is_unfinished().to_string()}>
            <section class="card stack">
                <h3>{ "Two upsets in one run" }</h3>
                <div class="headlines">
                    { tile("pairs.failures", "Pairs that defeat it", sample.counts.failures()) }
                    { tile("pairs.joint_failures", "Pairs that defeat it, though each is survived alone", joint) }
                </div>
                if work.is_unfinished() { <p class="hint">{ format!("The pairs are {}, so these figures are partial.", work.progress_in_words()) }</p> }
                <p>{ match plan.is_exact {
                    true => format!("All {} pairs of its single upsets are run.", count(plan.runs)),
                    false => format!("Its single upsets make {} pairs, of which {} are drawn at random.", pretty(plan.population(), 2), count(plan.runs)),
                } }</p>
                if !plan.is_exact { <Slider parameter={&*PAIR_RUNS} /> }
                { outcome_table("Outcomes of pairs", &[("Pairs", sample.counts)], machine == MachineKind::Processor && store.flight().is_some()) }
            </section>
            <section class="card stack">
                <h3>{ "The worst pairs" }</h3>
                if joint == 0 { <p>{ "None so far." }</p> } else {
                    <Table title="The worst pairs" headings={vec!["What is struck", "Pairs", "Share", "Example"]}>
                        <tbody>
                            { for listed.map(row) }
                            if others > 0 {
                                <tr><th scope="row">{ "All others" }</th><td translate="no">{ count(others) }</td>{ share_cell(others) }<td /></tr>
                            }
                        </tbody>
                    </Table>
                }
                <p class="hint">{ explained("Only pairs whose upsets are each survived alone are listed. They show what a defence against one upset takes for granted.") }</p>
            </section>
        </div>
    }
}
