//! The fault maps: time against memory, and where a jump starts against where it lands.

use std::ops::Range;
use std::rc::Rc;

use upset_core::Scale;
use upset_core::number::count;
use upset_core::simulator::Outcome;
use upset_core::simulator::scan::{Scan, Spot};
use yew::prelude::*;

use super::map_window::{Kind, View, Zoom};
use super::{Props, debug};
use crate::chart::{Axis, Chart, Colouring, Figure, Raster, Table, Tick};
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::explained;
use crate::work::Work;

const MOST_LISTED: usize = 25;

fn figure(view: &Rc<View>, spots: &[Option<Spot>]) -> Figure {
    let scale = |range: &Range<usize>| Scale::linear(range.start as f64, range.end as f64);
    let [across, up] = match view.kind {
        Kind::Flips => ["Step of the flip", "Cell"],
        Kind::Jumps => ["Step at which the jump starts", ""],
    };
    let mut y = Axis::new(up, scale(&view.window[1]));
    // Zoomed into one variable or block, its name still belongs beside it.
    let middle = y.scale.value_at(0.5);
    let nearest = view
        .names
        .iter()
        .min_by(|a, b| (a.value - middle).abs().total_cmp(&(b.value - middle).abs()));
    y.names = view
        .names
        .iter()
        .filter(|name| (0.0..=1.0).contains(&y.scale.share_of(name.value)))
        .cloned()
        .collect();
    y.names.extend(
        nearest.filter(|_| y.names.is_empty()).map(|name| Tick { value: middle, ..name.clone() }),
    );
    let seen = view.clone();
    let explain = Callback::from(move |at| {
        seen.spot_at(at).map_or("Not tried yet".into(), |spot| seen.describe(spot))
    });
    let values = spots.iter().map(|spot| spot.map(|spot| f64::from(spot.outcome as u8))).collect();
    let raster = Raster {
        name: "Outcome",
        columns: view.dots()[0],
        values,
        colouring: Colouring::Outcomes,
        explain: Some(explain),
    };
    Figure {
        raster: Some(raster),
        ..Figure::new(Axis::new(across, scale(&view.window[0])), y, Vec::new())
    }
}

#[component]
pub fn Maps(Props { work, done }: &Props) -> Html {
    let scan = work.0.results.borrow();
    let row = |name, counts: upset_core::simulator::Counts| {
        html! { <tr><th scope="row">{ name }</th>for outcome in Outcome::ALL { <td translate="no">{ count(counts.of(outcome)) }</td> }</tr> }
    };
    html! {
        <div class="panels">
            <div class="card wide">
                <Table title="Outcomes of the scan" class="totals">
                    <thead><tr><th scope="col">{ "Upsets" }</th>for outcome in Outcome::ALL { <th scope="col" title={outcome.meaning()}>{ outcome.key() }</th> }</tr></thead>
                    <tbody>{ row("Bit flips", scan.flips) }{ row("Jumps", scan.jumps) }</tbody>
                </Table>
            </div>
            for kind in [Kind::Flips, Kind::Jumps] { <Map work={Same(work.0.clone())} done={*done} {kind} /> }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct MapProps {
    work: Same<Work<Scan>>,
    done: u64,
    kind: Kind,
}

#[component]
fn Map(MapProps { work, done, kind }: &MapProps) -> Html {
    let store = use_store();
    let zoom = use_state_eq(|| Zoom::WHOLE);
    let drawn = use_memo((Same(work.0.clone()), *done, *zoom), |(work, _, zoom)| {
        let view = Rc::new(View::new(work.0.clone(), *kind, *zoom));
        let spots = view.spots();
        let mut failing: Vec<Spot> =
            spots.iter().flatten().copied().filter(|spot| spot.outcome.is_failure()).collect();
        failing.dedup();
        let listed: Vec<Spot> =
            failing.iter().copied().step_by(failing.len().div_ceil(MOST_LISTED).max(1)).collect();
        (Rc::new(figure(&view, &spots)), view, listed)
    });
    let (figure, view, listed) = &*drawn;
    let open = {
        let view = view.clone();
        Callback::from(move |spot: Option<Spot>| {
            let program = view.work.results.borrow().program.clone();
            spot.into_iter()
                .for_each(|spot| debug(&store, &[view.upset(spot)], &program.layout, false));
        })
    };
    let on_pick = {
        let view = view.clone();
        open.reform(move |at| view.spot_at(at))
    };
    let button = |(sign, label, by, factor): (&'static str, &'static str, (f64, f64), f64)| {
        let next = zoom.changed(by, factor);
        let zoom = zoom.clone();
        html! { <button aria-label={label} title={label} disabled={next == *zoom} onclick={move |_| zoom.set(next)}>{ sign }</button> }
    };
    let moves = [
        ("+", "Zoom in", (0.0, 0.0), 0.5),
        ("−", "Zoom out", (0.0, 0.0), 2.0),
        ("←", "Earlier", (-1.0, 0.0), 1.0),
        ("→", "Later", (1.0, 0.0), 1.0),
        ("↑", "Up", (0.0, 1.0), 1.0),
        ("↓", "Down", (0.0, -1.0), 1.0),
    ];
    let title = if *kind == Kind::Flips { "Bit flips" } else { "Jumps, by where they land" };
    html! {
        <div class="stack">
            <Chart {title} class="tall" figure={figure.clone()} {on_pick} hint="Each dot shows its worst upset. Click one to watch that run.">
                <div class="buttons zoom">{ for moves.map(button) }</div>
            </Chart>
            <details class="card">
                <summary>{ "A sample of the failures in view, as a table" }</summary>
                <Table title={format!("{title}: some failures")}><tbody>
                    for &spot in listed {
                        <tr>
                            <th scope="row">{ view.describe(spot) }</th>
                            <td><button onclick={open.reform(move |_| Some(spot))}>{ "Watch" }</button></td>
                        </tr>
                    }
                </tbody></Table>
                if listed.is_empty() { <p class="hint">{ explained("There are none.") }</p> }
            </details>
        </div>
    }
}
