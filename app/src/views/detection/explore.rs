//! Any result against any parameter or two, and which parameters matter most.

use std::rc::Rc;

use upset_base::number::{exact, round};
use upset_lab::Scenario;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::{RESULT, SWEEP, SWEEP_Y, parameter_of};
use upset_models::detection::{HeatMap, Input, Quantity, Setting};
use yew::prelude::*;

use super::pin::use_comparison;
use crate::browser::use_job;
use crate::chart::{Axis, Cells, Chart, Figure, Raster, Series};
use crate::palette::Ink;
use crate::store::use_store;
use crate::widgets::Select;

fn axis(scenario: &Scenario, input: Input) -> Axis {
    Axis::new(parameter_of(input).name, scenario.sweep_scale(input))
}

#[component]
pub fn Explore() -> Html {
    let store = use_store();
    let ([input, _], quantity) = store.exploration();
    let [sweep] = use_comparison().of(|setting| {
        let x = axis(&store, input);
        let result = |setting: Setting| setting.result(quantity).unwrap_or(f64::NAN);
        let points = x.scale.points(70).map(|value| (value, result(setting.with(input, value))));
        let series = vec![Series::line(quantity.symbol(), Ink::BLUE, points)];
        let y = Axis::fitting(quantity.name(), Series::ys(&series));
        [Figure::new(x, y, series).marked((setting.get(input), result(setting)), Ink::BLUE, "now")]
    });
    html! {
        <div class="panels foretells">
            <div class="card wide row">
                <Select parameter={&*RESULT} /><Select parameter={&*SWEEP} /><Select parameter={&*SWEEP_Y} />
            </div>
            <Chart title="One parameter" figure={sweep} subject={Subject::Sweep(1)} hint="Everything else stays at its slider." />
            <Map />
            <Chart
                title="What matters most" class="wide" figure={Rc::new(ranking(store.setting(), quantity))} subject={Subject::Result(quantity)}
                hint="A bar of 1 means that the result is proportional to that parameter. Those with no effect are left out."
            />
        </div>
    }
}

#[component]
fn Map() -> Html {
    let store = use_store();
    let (inputs, quantity) = store.exploration();
    let axes = inputs.map(|input| (input, store.sweep_scale(input)));
    // The mapped parameters' own values only move the marker, so they must not restart the map.
    let others = axes
        .iter()
        .fold(store.setting(), |setting, (input, scale)| setting.with(*input, scale.low));
    let map = use_job(
        (others, axes, quantity),
        |&(setting, axes, quantity)| HeatMap::new(setting, axes, quantity),
        HeatMap::refine,
    );
    if inputs[0].overlaps(inputs[1]) {
        return html! { <p class="card">{ "Choose two independent parameters to see a heat map." }</p> };
    }
    let HeatMap { side, ref values, .. } = *map.job.borrow();
    let raster = Raster {
        name: quantity.name(),
        columns: side,
        cells: Cells::spanning(values.clone()),
        explain: None,
        data: None,
    };
    let [x, y] = inputs.map(|input| axis(&store, input));
    let now = (store.setting().get(inputs[0]), store.setting().get(inputs[1]));
    let figure = Figure { raster: Some(raster), ..Figure::new(x, y, Vec::new()) }.marked(
        now,
        Ink::RED,
        "now",
    );
    let on_pick = Callback::from(move |(x, y): (f64, f64)| {
        store.edit(move |scenario| {
            let [x, y] = [x, y].map(|value| exact(round(value, 3)));
            scenario.with(parameter_of(inputs[0]), &x)?.with(parameter_of(inputs[1]), &y)
        });
    });
    html! {
        <Chart
            title="Two parameters" figure={Rc::new(figure)} subject={Subject::Sweep(2)} {on_pick} is_busy={!map.done.get()}
            hint="The dot is your setting; click to move it."
        />
    }
}

fn ranking(setting: Setting, quantity: Quantity) -> Figure {
    let mut ranked = setting.sensitivities(quantity);
    ranked.retain(|(_, change)| change.abs() > 1e-4);
    let names: Vec<&str> = ranked.iter().map(|(input, _)| parameter_of(*input).name).collect();
    let series =
        vec![Series::bars(quantity.name(), Ink::BLUE, ranked.iter().map(|(_, change)| *change))];
    let x = Axis::linear("Change in %, for 1% more", Series::xs(&series));
    Figure::new(x, Axis::categories(if names.is_empty() { vec!["nothing"] } else { names }), series)
}
