//! A fault map of any machine, which zooms, and opens the upset under a click.

mod data;
mod window;

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use upset_base::Scale;
use upset_base::fault_space::{Outcome, Spot};
use upset_base::number::percent;
use upset_lab::report::{Band, MapKind, MappedScan};
use upset_lab::scenario::Subject;
use yew::prelude::*;

use self::window::{MapSource, View, Zoom};
use super::axis::{Axis, Tick};
use super::component::Chart;
use super::export::about;
use super::figure::{Figure, Rule};
use super::raster::{Cells, Raster};
use super::table::Table;
use crate::browser::{document, now, use_elapsed, use_queue};
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::{Fold, explained, prose};
use crate::work::Work;

const MAX_LISTED: usize = 25;
/// The least time between two redraws of a map while its scan runs. It spans two to three of the
/// worker pool's redraws.
const MILLISECONDS_APART: f64 = 1300.0;
/// How long a map stays unpainted while its scan has no results. Most scans have some by then, and
/// painting bare axes would only have held them up.
const MILLISECONDS_UNPAINTED: u32 = 700;

fn figure(view: &Rc<View>, is_begun: bool, [across, up]: [&'static str; 2]) -> Figure {
    let scale = |range: &Range<usize>| Scale::linear(range.start as f64, range.end as f64);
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
    let unmarked = view.source.scan().unmarked();
    let seen = view.clone();
    let source = view.source.clone();
    let explain = Callback::from(move |at| {
        seen.spot_at(at).map_or(
            if unmarked.is_some() { "Not in the chosen function" } else { "Not tried yet" }.into(),
            |spot| match spot.outcome.is_failure() {
                true => format!(
                    "{}. Of this dot’s upsets, {} fail.",
                    seen.source.describe(spot),
                    percent(seen.share_at(at))
                ),
                false => seen.source.describe(spot),
            },
        )
    });
    // Until there is something to show, one blank dot keeps the frame in which the view opens short.
    let (columns, outcomes) = match is_begun {
        true => (view.dots()[0], view.shaded_outcomes()),
        false => (1, vec![unmarked.map(|outcome| (outcome, 1.0))]),
    };
    let mut x = Axis::new(across, scale(&view.window[0]));
    let mut rules = Vec::new();
    if let Some(bits) = view.source.scan().stuck_bits(view.source.kind) {
        let tick = |column: u32| Tick {
            value: f64::from(column) + 0.5,
            label: (column % bits).to_string(),
        };
        let apart = view.window[0].len().div_ceil(8).next_power_of_two();
        rules.push(Rule { x: bits.into(), label: "stuck at 0   stuck at 1" });
        x.names = (0..2 * bits).step_by(apart).map(tick).collect();
    }
    for Band { name, rows: columns, .. } in view.source.scan().periods() {
        let seen = columns.start.max(view.window[0].start)..columns.end.min(view.window[0].end);
        x.names.extend(
            (!seen.is_empty())
                .then(|| Tick { value: seen.start.midpoint(seen.end) as f64, label: name }),
        );
        rules.extend((columns.start > 0).then_some(Rule { x: columns.start as f64, label: "" }));
    }
    let labels = Outcome::ALL.map(|outcome| outcome.label(view.source.scan().is_flight()));
    let raster = Raster {
        name: "Outcome",
        columns,
        cells: Cells::Outcomes(outcomes, labels),
        explain: Some(explain),
        data: Some(Callback::from(move |()| data::rows(&source))),
    };
    Figure {
        raster: Some(raster),
        rules,
        note: "A dot has the hue of its worst outcome, and is paler the fewer of its upsets fail."
            .into(),
        ..Figure::new(x, y, Vec::new())
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    scan: Same<Work<dyn MappedScan>>,
    kind: MapKind,
    /// How much of the scan is done, which tells when to draw again.
    done: u64,
    is_small: bool,
}

/// One fault map of a scan, or nothing if it has no upsets of that kind. A small map has no axis
/// titles, zoom buttons or table.
pub fn fault_map(scan: Rc<Work<dyn MappedScan>>, kind: MapKind, is_small: bool) -> Html {
    let (done, upsets) = (scan.results.borrow().done(), scan.results.borrow().upsets(kind));
    let subject = Subject::Scan(scan.results.borrow().machine());
    about(
        subject,
        html! { if upsets > 0 { <FaultChart scan={Same(scan)} {kind} {done} {is_small} /> } },
    )
}

/// How much of the scan the map should show, which lags behind `done`. Shading a map takes much of
/// a frame, so each map catches up in a frame of its own, and seldom while the scan runs.
#[hook]
fn use_caught_up(done: u64, is_pending: bool) -> u64 {
    let (shown, redraw) = (use_memo((), |()| Cell::new((done, f64::MIN))), use_force_update());
    // Catch up at once if the scan is a new one, or if the tab is hidden, which slows timers.
    if done < shown.get().0 || document().hidden() {
        shown.set((done, f64::MIN));
    }
    let (known, last) = shown.get();
    let is_due = done != known && (!is_pending || now() - last > MILLISECONDS_APART);
    let catch_up = move |()| {
        shown.set((done, now()));
        redraw.force_update();
    };
    use_queue(is_due.then_some(done), catch_up.into());
    known
}

#[component]
fn FaultChart(Props { scan, kind, done, is_small }: &Props) -> Html {
    let (title, axes) = &scan.0.results.borrow().titles(*kind);
    let source = Same(use_memo((scan.clone(), *kind), |(scan, kind)| MapSource {
        scan: scan.0.clone(),
        kind: *kind,
        is_small: *is_small,
    }));
    let on_open = &{
        let (store, source) = (use_store(), source.0.clone());
        Callback::from(move |spot| {
            let (machine, listed) =
                (source.scan().machine(), Vec::from_iter(source.scan().listed(source.kind, spot)));
            store.edit(move |scenario| scenario.replaying(machine, &listed));
        })
    };
    let zoom = use_state_eq(|| Zoom::WHOLE);
    let shown = use_caught_up(*done, scan.0.is_pending());
    let is_busy = shown != *done;
    let is_held = !use_elapsed((), MILLISECONDS_UNPAINTED) && shown == 0;
    let drawn = use_memo((source.clone(), shown, *zoom), |(source, done, zoom)| {
        let view = Rc::new(View::new(source.0.clone(), *zoom));
        (Rc::new(figure(&view, *done > 0, if *is_small { [""; 2] } else { *axes })), view)
    });
    let (figure, view) = &*drawn;
    let on_pick = {
        let view = view.clone();
        let on_open = on_open.clone();
        Callback::from(move |at| view.spot_at(at).into_iter().for_each(|spot| on_open.emit(spot)))
    };
    if *is_small {
        return html! { <Chart title={*title} class="small" lines={view.name_lines} figure={figure.clone()} {on_pick} {is_busy} {is_held} hint="Click a dot to watch that run." /> };
    }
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
    let (title, view, on_open) = (*title, view.clone(), on_open.clone());
    html! {
        <div class="stack">
            <Chart {title} class="tall" lines={view.name_lines} figure={figure.clone()} {on_pick} {is_busy} {is_held} hint="The stronger a dot’s colour, the more of its upsets fail. Click one to watch its worst.">
                <div class="buttons zoom">{ for moves.map(button) }</div>
            </Chart>
            <Fold summary="A sample of the failures in view, as a table" content={move |()| sample(title, &view, &on_open)} />
        </div>
    }
}

/// A table of some of the failures in view, each with a button that replays it.
fn sample(title: &str, view: &View, on_open: &Callback<Spot>) -> Html {
    let dots = view.outcomes().into_iter().enumerate();
    let failing: Vec<usize> = dots
        .filter(|(_, outcome)| outcome.is_some_and(Outcome::is_failure))
        .map(|(index, _)| index)
        .collect();
    let mut listed: Vec<Spot> = failing
        .iter()
        .step_by(failing.len().div_ceil(MAX_LISTED).max(1))
        .filter_map(|index| view.spot(*index))
        .collect();
    listed.dedup();
    html! {
        <>
            <Table title={format!("{title}: some failures")} headings={vec!["Upset", "Example"]}><tbody>
                for spot in listed {
                    <tr>
                        <th scope="row">{ prose(&view.source.describe(spot)) }</th>
                        <td><button onclick={on_open.reform(move |_| spot)}>{ "Watch" }</button></td>
                    </tr>
                }
            </tbody></Table>
            if failing.is_empty() { <p class="hint">{ explained("There are none.") }</p> }
        </>
    }
}
