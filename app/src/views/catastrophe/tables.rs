//! The detailed analysis, and Tables 7 to 10.

use upset_base::number::{exact, pretty};
use upset_lab::Scenario;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::PRESET;
use upset_models::catastrophe::{
    FIRST_ORDER_CAUSES, Methodology, Preset, Risk, Spacecraft, UpsetKind,
};
use yew::prelude::*;

use crate::chart::{Table, datum};
use crate::widgets::explained;
pub fn first_order(spacecraft: &Spacecraft) -> Html {
    let terms = spacecraft.first_order_terms();
    let total: f64 = terms.iter().sum();
    let single = spacecraft.sum_of_terms(terms, UpsetKind::Seu);
    html! {
        <section class="card part-terms">
            <header><h3>{ "Five ways for one upset to cause a catastrophe" }</h3></header>
            <Table title="First-order catastrophes" class="terms" subject={Subject::Terms}>
                <thead><tr><th scope="col">{ "Given an upset" }</th><th scope="col">{ "Probability" }</th></tr></thead>
                <tbody>
                    for (cause, term) in FIRST_ORDER_CAUSES.into_iter().zip(terms) {
                        <tr>
                            <th scope="row">
                                { cause }
                                <span class="bar" style={format!("width:{}%", if total > 0.0 { 100.0 * term / total } else { 0.0 })} />
                            </th>
                            <td translate="no" data-value={exact(term)}>{ pretty(term, 3) }</td>
                        </tr>
                    }
                    <tr class="total"><th scope="row">{ "Any of them, as for an MBU" }</th><td translate="no" data-value={exact(total)}>{ pretty(total, 3) }</td></tr>
                    <tr class="total"><th scope="row">{ "For an SEU, which the wait loop mostly survives" }</th><td translate="no" data-value={exact(single)}>{ pretty(single, 3) }</td></tr>
                </tbody>
            </Table>
            <p class="hint">{ explained("The detailed analysis. Each bar is that way’s share of the five.") }</p>
        </section>
    }
}

/// One spacecraft's table of results. The chosen spacecraft follows the sliders; the other stays at
/// its preset for comparison.
pub fn results(scenario: &Scenario, preset: Preset) -> Html {
    let is_chosen = scenario.preset() == preset;
    let at_preset = Scenario::default().with(&PRESET, preset.key()).unwrap_or_default();
    let shown = if is_chosen { scenario } else { &at_preset };
    let subject = if is_chosen { Subject::Lifetimes } else { Subject::Printed(preset) };
    let spacecraft = shown.spacecraft();
    let cell = |methodology: Methodology, kind: UpsetKind, pick: fn(Risk) -> Option<f64>| {
        let value = pick(spacecraft.risk(methodology, kind));
        let printed = pick(preset.printed(methodology, kind)).filter(|_| shown.is_at_preset());
        html! {
            <td translate="no" data-value={value.map_or("never".into(), exact)}>
                { value.map_or("never".into(), |value| pretty(value, 3)) }
                if let Some(printed) = printed { { datum("as printed", printed) }<small>{ format!("({})", pretty(printed, 3)) }</small> }
            </td>
        }
    };
    let note = if !is_chosen && !scenario.is_at_preset() {
        "Computed at the thesis’s settings, whatever the sliders say; its printed values are in brackets."
    } else if shown.is_at_preset() {
        "Computed here; the thesis’s printed values are in brackets."
    } else {
        ""
    };
    let numbers = if preset == Preset::Intelsat { "Tables 7 and 9" } else { "Tables 8 and 10" };
    html! {
        <section class={classes!("card", "part-tables", if is_chosen { "chosen" } else { "foretells" })} data-preset={preset.key()}>
            <header><h3>{ format!("{}: {numbers}", preset.name()) }</h3></header>
            <Table title={format!("{}: {numbers}", preset.name())} class="results" {note} {subject}>
                <thead>
                    <tr>
                        <th scope="col" rowspan="2">{ "Method" }</th>
                        <th scope="colgroup" colspan="2">{ "Probability" }</th>
                        <th scope="colgroup" colspan="2">{ "Mean days" }</th>
                    </tr>
                    <tr>for kind in ["SEU", "MBU", "SEU", "MBU"] { <th scope="col">{ kind }</th> }</tr>
                </thead>
                <tbody>
                    for methodology in Methodology::ALL {
                        <tr>
                            <th scope="row">{ methodology.name() }</th>
                            { for UpsetKind::ALL.map(|kind| cell(methodology, kind, |risk| Some(risk.probability))) }
                            { for UpsetKind::ALL.map(|kind| cell(methodology, kind, |risk| risk.mttc_days)) }
                        </tr>
                    }
                </tbody>
            </Table>
            <p class="hint">{
                if shown.is_at_preset() {
                    note
                } else {
                    "Computed from these settings. The printed values show only for the thesis’s own."
                }
            }</p>
        </section>
    }
}
