//! The values under the pointer or the keyboard's cursor.

use yew::prelude::*;

use super::figure::{Figure, Series};
use super::geometry::Point;
use super::paint::Frame;
use crate::widgets::prose;

/// Where the arrow keys move a cursor, which is held as shares of the axes.
pub fn moved(figure: &Figure, cursor: Option<Point>, key: &str) -> Option<Point> {
    let (x, y) = cursor.unwrap_or((0.5, 0.5));
    let rows = if figure.is_listed() { figure.y.categories.len() as f64 } else { 40.0 };
    let (x, y) = match key {
        "ArrowLeft" => (x - 0.02, y),
        "ArrowRight" => (x + 0.02, y),
        "ArrowUp" => (x, y + 1.0 / rows),
        "ArrowDown" => (x, y - 1.0 / rows),
        "Home" => (0.0, 1.0),
        "End" => (1.0, 0.0),
        _ => return None,
    };
    Some((x.clamp(0.0, 1.0), y.clamp(0.0, 1.0)))
}

/// The point of a series that is nearest to the cursor, as (place, value).
fn nearest(figure: &Figure, series: &Series, cursor: Point) -> Option<Point> {
    let listed = figure.is_listed();
    let (axis, wanted) = if listed { (&figure.y, cursor.1) } else { (&figure.x, cursor.0) };
    let distance = |point: &Point| (axis.scale.share_of(point.0) - wanted).abs();
    let points = series.points.iter().map(|&(x, y)| if listed { (y, x) } else { (x, y) });
    points.min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

pub fn readout(figure: &Figure, frame: Frame, cursor: Point) -> Html {
    if let Some(raster) = &figure.raster {
        let (x, y) = frame.place(cursor);
        let [across, up] = [(&figure.x, cursor.0), (&figure.y, cursor.1)].map(|(axis, share)| {
            format!("{}: {}", axis.title, axis.describe(axis.scale.value_at(share)))
        });
        return html! {
            <>
                <div class="crosshair spot" style={format!("left:{x}px;top:{y}px")} />
                <div class="readout" role="status" style={if cursor.0 > 0.5 { "left:0" } else { "right:0" }}>
                    if let Some(explain) = &raster.explain {
                        { explain.emit((figure.x.scale.value_at(cursor.0), figure.y.scale.value_at(cursor.1))) }
                    } else {
                        <span>{ across }</span><span>{ up }</span><strong>{ raster.describe(cursor) }</strong>
                    }
                </div>
            </>
        };
    }
    let listed = figure.is_listed();
    let (along, across) = if listed { (&figure.y, &figure.x) } else { (&figure.x, &figure.y) };
    let found = figure.series.iter().filter_map(|s| Some((s, nearest(figure, s, cursor)?)));
    let found: Vec<_> = found.collect();
    let Some((_, (place, _))) = found.iter().find(|(series, _)| !series.pinned) else {
        return html! {};
    };
    let share = if listed { cursor.0 } else { along.scale.share_of(*place).clamp(0.0, 1.0) };
    let (x, top) = frame.place((share, 1.0));
    let side = if x > frame.size.0 / 2.0 { "left:0" } else { "right:0" };
    html! {
        <>
            if !listed {
                <div class="crosshair" style={format!("left:{x}px;top:{top}px;height:{}px", frame.height)} />
            }
            <div class="readout" role="status" style={side}>
                <strong>{ &along.title }{ if listed { "" } else { ": " } }{ along.describe(*place) }</strong>
                for (series, (_, value)) in &found {
                    <span style={series.ink.style()}>
                        <i />{ prose(&series.name) }{ " " }<b>{ across.describe(*value) }</b>
                    </span>
                }
            </div>
        </>
    }
}
