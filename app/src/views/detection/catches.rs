//! Each detection mechanism's exact share of the catches.

use upset_base::number::{exact, percent};
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{FAULT, PATH_SEED};
use upset_models::detection::{Mechanism, Parameters, SamplePath, Summary};
use yew::prelude::*;

use super::fault_story::MAX_MOVES;
use crate::chart::Table;
use crate::store::use_store;
use crate::widgets::explained;

const FAULTS_SEARCHED: u64 = 2000;

#[derive(PartialEq, Properties)]
pub struct CatchesProps {
    pub parameters: Parameters,
    pub caught_by: Option<Mechanism>,
}

#[component]
pub fn Catches(&CatchesProps { parameters, caught_by }: &CatchesProps) -> Html {
    let store = use_store();
    let summary = Summary::of(&parameters);
    let row = |mechanism: Mechanism| {
        let find = store.on(move |scenario| {
            let seed = scenario.value(&PATH_SEED);
            let after = scenario.value(&FAULT);
            let ends_so = |index: &u64| {
                SamplePath::new(&parameters, seed, *index)
                    .take(MAX_MOVES)
                    .any(|step| step.caught_by == Some(mechanism))
            };
            let none = format!(
                "None of the next {FAULTS_SEARCHED} faults is caught by a {} soon enough to draw.",
                mechanism.name()
            );
            let found = (after + 1..=after + FAULTS_SEARCHED)
                .find(ends_so)
                .ok_or(upset_base::InputError(none))?;
            scenario.with_value(&FAULT, found)
        });
        let share = summary.share(mechanism);
        html! {
            <tr class={classes!((caught_by == Some(mechanism)).then_some("caught"))}>
                <th scope="row">{ mechanism.name() }</th>
                <td><output translate="no" name={format!("caught_by.{}", mechanism.key())} data-value={exact(share)} aria-live="off">{ percent(share) }</output></td>
                <td><button onclick={find} disabled={share == 0.0}>{ "Show one" }</button></td>
            </tr>
        }
    };
    html! {
        <section class="card stack catches">
            <h3>{ "Who makes the catch?" }</h3>
            <Table title="Who makes the catch" subject={Subject::States} headings={vec!["Mechanism", "Exact share", "Example"]}>
                <tbody>{ for Mechanism::ALL.map(row) }</tbody>
            </Table>
            <p class="hint">
                { explained("Signal-level checks are hardware that catches an error as it is born. Function-level checks \
                   notice its effects later. A diagnostic hunts for the fault itself, but only sees an active one.") }
            </p>
        </section>
    }
}
