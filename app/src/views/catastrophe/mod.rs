//! McKay's tables of catastrophe, live.

mod coverage;
mod tables;

use std::rc::Rc;

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::keys::*;
use upset_lab::scenario::{Group, NameList, Parameter};
use upset_models::catastrophe::{AUTONOMY_DAYS, Methodology, Preset, Spacecraft, UpsetKind};
use yew::prelude::*;

use super::definition::ViewDefinition;
use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::{chosen_sliders, deferred, explained, headline, sliders};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    render: || deferred(html! { <Catastrophe /> }),
    style: include_str!("style.css"),
    tabs: |_| Vec::new(),
};

#[component]
fn Catastrophe() -> Html {
    let store = use_store();
    let spacecraft = store.spacecraft();
    let days = |key, name, methodology| {
        let days = spacecraft.risk(methodology, UpsetKind::Seu).mttc_days;
        let unit = if days.is_some() { "days, for SEUs" } else { "against SEUs" };
        headline(key, name, "", Ok(days.unwrap_or(f64::INFINITY)), unit)
    };
    let second = Ok(spacecraft.second_upset_probability());
    html! {
        <div class="with-controls catastrophe">
            <Controls />
            <div class="stage">
                <div class="headlines part-headlines">
                    { days("ace.seu.mttc_days", "Intelsat’s method lasts", Methodology::Ace) }
                    { days("proposed.seu.mttc_days", "The proposed method lasts", Methodology::Proposed) }
                    { days("best.seu.mttc_days", "Perfect software, by the register method, lasts", Methodology::Best) }
                    { headline("second_upset_probability", "Second upset in one loop", "", second, "") }
                </div>
                for caveat in spacecraft.caveats() { <p class="caveat">{ caveat }</p> }
                { deferred(html! {
                    <div class="panels">
                        <Chart
                            title="Mean time to catastrophe" class="part-lifetimes" figure={Rc::new(lifetimes(&spacecraft))}
                            hint="A bar that stops short of the line cannot be left alone for a month."
                        />
                        { deferred(tables::first_order(&spacecraft)) }
                        { deferred(Preset::ALL.map(|preset| tables::results(&store, preset)).into_iter().collect()) }
                    </div>
                }) }
                { deferred(coverage::grids(&spacecraft)) }
            </div>
        </div>
    }
}

fn lifetimes(spacecraft: &Spacecraft) -> Figure {
    let bars = |kind: UpsetKind, ink| {
        let days =
            Methodology::ALL.map(|m| spacecraft.risk(m, kind).mttc_days.unwrap_or(f64::INFINITY));
        Series::bars(kind.name(), ink, days)
    };
    let series =
        vec![bars(UpsetKind::Seu, Ink::BLUE), bars(UpsetKind::Mbu, Ink::ORANGE).dashed(Dash::Long)];
    let x = Axis::log(
        "Days",
        Series::xs(&series).flat_map(|days| [days, days / 2.0]).chain([1.0, 1e5]),
    );
    Figure::new(x, Axis::categories(Methodology::ALL.map(Methodology::name)), series)
        .ruled(AUTONOMY_DAYS, "one month")
}

/// Switches to a preset spacecraft. A parameter that has no slider keeps its value from `given`,
/// the lecturer's scenario, since the user could not set it again.
fn with_preset(
    scenario: &Scenario,
    preset: Preset,
    given: &Scenario,
) -> Result<Scenario, InputError> {
    let shown = scenario.names(NameList::Sliders);
    let is_own = |parameter: &Parameter| parameter.group == Group::Catastrophe;
    let has_no_slider = |parameter: &Parameter| {
        is_own(parameter)
            && *parameter != *PRESET
            && !shown.is_empty()
            && !shown.contains(&parameter.id)
    };
    scenario.without(is_own)?.with_value(&PRESET, preset)?.reset_to(given, &has_no_slider)
}

#[component]
fn Controls() -> Html {
    let store = use_store();
    let main: [&Parameter; 8] = [
        &SEU_RATE,
        &MBU_RATE,
        &MAIN_BITS,
        &INTERNAL_BITS,
        &CRITICAL_REGISTERS,
        &CRITICAL_FLIP_FLOPS,
        &WAIT_LOOP,
        &WORD_BITS,
    ];
    let is_further =
        |parameter: &&Parameter| parameter.group == Group::Catastrophe && !main.contains(parameter);
    let more: Vec<_> = ALL.iter().copied().filter(is_further).collect();
    let choose = |preset: Preset| {
        let onclick = {
            let store = store.clone();
            move |_| {
                let baseline = store.baseline();
                store.edit(move |scenario| with_preset(scenario, preset, &baseline));
            }
        };
        let current = (store.preset() == preset).to_string();
        html! { <button name="preset" value={preset.key()} aria-current={current} {onclick}>{ preset.name() }</button> }
    };
    html! {
        <section class="controls card part-controls" aria-labelledby="catastrophe-title">
            <h2 id="catastrophe-title">{ "How long can it fly alone?" }</h2>
            <p class="lead">{ explained("A catastrophe is an upset that software cannot recover from. Pick a spacecraft, then change it.") }</p>
            <div class="tabs" role="group" aria-label="Spacecraft">{ for Preset::ALL.map(choose) }</div>
            if let Some(chosen) = chosen_sliders(&store, Group::Catastrophe) {
                { chosen }
            } else {
                { sliders(&main) }
                <details>
                    <summary>{ "More, for the detailed analysis" }</summary>
                    { deferred(sliders(&more)) }
                </details>
            }
            <div class="buttons"><button onclick={store.on_reset(Group::Catastrophe)}>{ "Reset" }</button></div>
        </section>
    }
}
