//! The fault maps: time against memory, and where a jump starts against where it lands.

use std::ops::Range;
use std::rc::Rc;

use upset_core::Scale;
use upset_core::number::count;
use upset_core::simulator::scan::{FaultMap, Scan, Spot};
use upset_core::simulator::{Outcome, Upset};
use yew::prelude::*;

use super::{Props, debug};
use crate::chart::{Axis, Chart, Colouring, Figure, Raster, Table, Tick};
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::explained;
use crate::work::Work;

/// No more dots than a small plot has pixels, or some would never show.
const MOST_DOTS: (usize, usize) = (280, 200);
const MOST_LISTED: usize = 25;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Flips,
    Jumps,
}

/// One map of a scan, seen through a window.
struct View {
    work: Rc<Work<Scan>>,
    kind: Kind,
    /// For each row drawn, its cell or target. Lone cells repeat, or they would be too thin to see.
    rows: Vec<usize>,
    names: Vec<Tick>,
    window: [Range<usize>; 2],
}

#[derive(Clone, Copy, PartialEq)]
struct Zoom {
    centre: (f64, f64),
    /// The share of each axis that shows.
    size: f64,
}

impl Zoom {
    const WHOLE: Self = Self { centre: (0.5, 0.5), size: 1.0 };

    fn changed(self, (right, up): (f64, f64), factor: f64) -> Self {
        let size = (self.size * factor).clamp(1.0 / 256.0, 1.0);
        let moved = |at: f64, by: f64| (at + by * size / 2.0).clamp(size / 2.0, 1.0 - size / 2.0);
        Self { centre: (moved(self.centre.0, right), moved(self.centre.1, up)), size }
    }

    /// At least `least` of `length` things, so that zooming into time does not lose all the rows.
    fn range(&self, centre: f64, length: usize, least: usize) -> Range<usize> {
        let shown = ((self.size * length as f64) as usize).max(least).min(length);
        let start = (((centre - self.size / 2.0) / (1.0 - self.size).max(1e-9))
            * (length - shown) as f64)
            .round() as usize;
        start.min(length - shown)..start.min(length - shown) + shown
    }
}

impl View {
    fn new(work: Rc<Work<Scan>>, kind: Kind, zoom: Zoom) -> Self {
        let scan = work.results.borrow();
        let (mut rows, mut names) = (Vec::new(), Vec::new());
        let mut add = |label: String, own: Range<usize>, repeats: usize| {
            names.push(Tick {
                value: rows.len() as f64 + (own.len() * repeats) as f64 / 2.0,
                label,
            });
            rows.extend(own.flat_map(|row| std::iter::repeat_n(row, repeats)));
        };
        if kind == Kind::Flips {
            for variable in &scan.program.layout.variables {
                let repeats = (scan.space.cells / 7 / variable.cells.len()).max(1);
                add(variable.name.chars().take(7).collect(), variable.cells.clone(), repeats);
            }
        } else {
            let lines = usize::from(scan.space.lines);
            (0..scan.space.blocks.into()).for_each(|index: usize| {
                add(format!("block {}", index + 1), index * lines..(index + 1) * lines, 1)
            });
        }
        let window = [
            zoom.range(zoom.centre.0, scan.space.steps as usize, 8),
            zoom.range(zoom.centre.1, rows.len(), 24),
        ];
        drop(scan);
        Self { work, kind, rows, names, window }
    }

    fn map<'a>(&self, scan: &'a Scan) -> &'a FaultMap {
        if self.kind == Kind::Flips { &scan.flip_map } else { &scan.jump_map }
    }

    fn dots(&self) -> [usize; 2] {
        [self.window[0].len().min(MOST_DOTS.0), self.window[1].len().min(MOST_DOTS.1)]
    }

    fn worst_in(&self, scan: &Scan, dot: [usize; 2]) -> Option<Spot> {
        let [steps, rows] = [0, 1].map(|axis| {
            let edge = |dot: usize| {
                self.window[axis].start + dot * self.window[axis].len() / self.dots()[axis]
            };
            edge(dot[axis])..edge(dot[axis] + 1)
        });
        self.map(scan).worst(steps, self.rows[rows.start]..self.rows[rows.end - 1] + 1)
    }

    fn spot_at(&self, (x, y): (f64, f64)) -> Option<Spot> {
        let dot = [(0, x), (1, y)].map(|(axis, value)| {
            let share = (value - self.window[axis].start as f64) / self.window[axis].len() as f64;
            ((share * self.dots()[axis] as f64) as usize).min(self.dots()[axis] - 1)
        });
        self.worst_in(&self.work.results.borrow(), dot)
    }

    fn upset(&self, spot: Spot) -> Upset {
        let scan = self.work.results.borrow();
        if self.kind == Kind::Flips { scan.flip_at(spot) } else { scan.jump_at(spot) }
    }

    fn describe(&self, spot: Spot) -> String {
        let scan = self.work.results.borrow();
        let what = match self.kind {
            Kind::Flips => format!("bit {} of {}", spot.bit, scan.program.layout.name_of(spot.row)),
            Kind::Jumps => format!("jump to {}", scan.space.target(spot.row)),
        };
        let from =
            scan.program.clean_position(spot.step).map(|at| format!(" ({at})")).unwrap_or_default();
        format!("Step {}{from}, {what}: {}", spot.step, spot.outcome.key())
    }

    fn spots(&self) -> Vec<Option<Spot>> {
        let (scan, [columns, rows]) = (self.work.results.borrow(), self.dots());
        (0..columns * rows)
            .map(|dot| self.worst_in(&scan, [dot % columns, dot / columns]))
            .collect()
    }
}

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
        html! { <tr><th scope="row">{ name }</th>for outcome in Outcome::ALL { <td>{ count(counts.of(outcome)) }</td> }</tr> }
    };
    html! {
        <div class="panels">
            for kind in [Kind::Flips, Kind::Jumps] { <Map work={Same(work.0.clone())} done={*done} {kind} /> }
            <div class="card wide">
                <Table title="Outcomes of the scan" class="totals">
                    <thead><tr><th scope="col">{ "Upsets" }</th>for outcome in Outcome::ALL { <th scope="col">{ outcome.key() }</th> }</tr></thead>
                    <tbody>{ row("Bit flips", scan.flips) }{ row("Jumps", scan.jumps) }</tbody>
                </Table>
            </div>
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
    let (store, zoom) = (use_store(), use_state_eq(|| Zoom::WHOLE));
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
        let (next, zoom) = (zoom.changed(by, factor), zoom.clone());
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
