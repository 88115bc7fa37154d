//! The generator matrix, the formulas, and the export to PRISM.

use upset_base::number::{exact, pretty};
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::ERLANG_ORDER;
use upset_models::detection::{Parameters, Phase, State, TRANSITIONS, Transition, prism};
use yew::prelude::*;

use super::diagram::{Diagram, formula, links};
use crate::browser::download;
use crate::chart::Table;
use crate::store::use_store;
use crate::widgets::{deferred, explained, math, panel_sliders};

const FORMULAS: [(&str, &str); 6] = [
    ("The state probabilities follow the matrix H of the present phase", "{dπ}/{dt} = π H(t)"),
    ("One cycle, of period T", "P = e^{H_n t_n} e^{H_v t_v} e^{H_p t_p} , T = t_n + t_v + t_p"),
    ("Coverage of one diagnostic", "ξ = 1 − e^{−ω t_p}"),
    (
        "Risk of an unreliable result, just before a diagnostic",
        "'max ' p_e = π_E (kT + t_n) + π_'ENF' (kT + t_n)",
    ),
    ("Delay per fault: latency, then recovery", "D = p_d (E(t_'el') + R_0 + R_1 E(t_'el'))"),
    ("Share of time lost", "ρ = {t_p + t_v}/T + D/{E(T_d)}"),
];

#[component]
pub fn Formulas() -> Html {
    let store = use_store();
    let parameters = store.detection();
    let formulas = use_memo((), |()| -> Html {
        FORMULAS
            .iter()
            .map(|(name, formula)| html! { <><dt>{ *name }</dt><dd>{ math(formula) }</dd></> })
            .collect()
    });
    let order = store.value(&ERLANG_ORDER);
    // The model's text grows with the Erlang order, so it is made only when someone asks for it.
    let is_shown = use_state_eq(|| false);
    let ontoggle = {
        let is_shown = is_shown.setter();
        move |event: Event| {
            is_shown.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"));
        }
    };
    let model = move || prism::model(&parameters, order);

    html! {
        <div class="panels">
            { deferred(html! { <Matrix {parameters} /> }) }
            { deferred(html! { <Diagram {parameters} /> }) }
            { deferred(html! { <section class="card"><h3>{ "The results" }</h3><dl class="formulas">{ (*formulas).clone() }</dl></section> }) }
            <section class="card stack">
                <h3>{ "Export to PRISM or Storm" }</h3>
                if prism::is_exact(&parameters) {
                    <p class="hint">{ explained("With no diagnostic, the export is exact.") }</p>
                } else {
                    { panel_sliders(&store, &[&ERLANG_ORDER]) }
                }
                <div class="buttons">
                    <button onclick={move |_| download("upset-lab.prism", "text/plain", &model())}>{ "Save the model" }</button>
                    <button onclick={move |_| download("upset-lab.props", "text/plain", &prism::properties(&parameters))}>{ "Save the properties" }</button>
                </div>
                <p class="hint">{ "Then run " }<code translate="no">{ prism::COMMAND }</code></p>
                <details {ontoggle}><summary>{ "Show the model" }</summary><pre translate="no" class="model scrolls" tabindex="0">{ is_shown.then(model) }</pre></details>
            </section>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    parameters: Parameters,
}

#[component]
fn Matrix(Props { parameters }: &Props) -> Html {
    let phase = use_state_eq(|| Phase::Normal);
    let tab = |choice: Phase| {
        let current = (*phase == choice).to_string();
        let phase = phase.setter();
        html! { <button aria-current={current} onclick={move |_| phase.set(choice)}>{ choice.name() }</button> }
    };
    html! {
        <section class="card">
            <header><h3>{ "Generator H" }</h3><div class="tabs" role="group" aria-label="Phase">{ for Phase::ALL.map(tab) }</div></header>
            <Table title={format!("Generator matrix: {}", phase.name())} class="matrix" subject={Subject::Generator(*phase)}>
                <thead><tr><th scope="col">{ "from" }</th>for to in State::ALL { <th scope="col">{ to.key() }</th> }</tr></thead>
                <tbody>
                    for from in &State::ALL[..5] {
                        <tr><th scope="row">{ from.key() }</th>{ for State::ALL.map(|to| entry(parameters, *phase, *from, to)) }</tr>
                    }
                </tbody>
            </Table>
            <p class="hint">{ explained("Each row adds up to 0. Point at an entry to find its arrow and sliders.") }</p>
        </section>
    }
}

fn entry(parameters: &Parameters, phase: Phase, from: State, to: State) -> Html {
    let wanted = |t: &&Transition| t.from == from && (to == from || t.to == to);
    let transitions: Vec<&Transition> = TRANSITIONS.iter().filter(wanted).collect();
    let Some(first) = transitions.first() else {
        return html! { <td class="zero" data-value="0">{ "·" }</td> };
    };
    let rate: f64 = transitions.iter().map(|transition| transition.rate(parameters, phase)).sum();
    let symbol = match formula(first).0 {
        _ if to == from => "−Σ",
        _ if phase != Phase::Normal && rate == 0.0 => "0",
        _ if phase != Phase::Normal && first.is_diagnosed() => "ω",
        "λν/(μ+ν)" => "{λν}/{μ+ν}",
        "λμ/(μ+ν)" => "{λμ}/{μ+ν}",
        plain => plain,
    };
    let links: Vec<String> = transitions.iter().map(|transition| links(transition)).collect();
    let rate = if to == from { 0.0 - rate } else { rate };
    html! {
        <td data-link={links.join(" ")} data-value={exact(rate)} tabindex="0">
            { math(symbol) }<small>{ pretty(rate, 2) }</small>
        </td>
    }
}
