//! The still picture of a whole spread.

use upset_base::number::count;
use upset_base::spread::{Column, MarkKind, Role, Source, Wrongness};
use yew::prelude::*;

use super::labels::{CHARACTER_WIDTH, Label};
use super::layout::{AXIS_HEIGHT, HEAD_HEIGHT, Layout, is_fold};
use super::signs::sign;

pub fn drawing(layout: &Layout, labels: &[Label]) -> Html {
    let diagram = &layout.diagram;
    let columns = || diagram.columns.iter().enumerate();
    html! {
        <svg aria-hidden="true">
            { for columns().filter(|(_, column)| is_fold(column)).map(|(index, _)| fold(layout, index)) }
            for label in labels {
                if label.is_turn { <path class="leader" d={format!("M{:.1} {HEAD_HEIGHT}V{}", layout.x(label.column), layout.y(diagram.columns[label.column].track))} /> }
            }
            { for columns().map(|(index, column)| bars(layout, index, column)) }
            for (index, column) in columns() {
                <path class={classes!("flow", (column.kind == MarkKind::Caught).then_some("to-check"))} d={flows(layout, index, column)} />
            }
            for (index, column) in columns() {
                <g data-step={column.step.to_string()} transform={format!("translate({:.1} {})", layout.x(index), layout.y(column.track))}>{ sign(column.kind) }</g>
            }
            { axis(layout) }
        </svg>
    }
}

/// The band behind marks that are folded away.
fn fold(layout: &Layout, index: usize) -> Html {
    let left = layout.x_before(index) + 4.0;
    let [width, height] = [layout.x(index) - 4.0 - left, layout.height - AXIS_HEIGHT - HEAD_HEIGHT];
    let [x, y, width, height] =
        [left, HEAD_HEIGHT, width, height].map(|length| format!("{:.1}", length.max(0.0)));
    html! { <rect class="fold" {x} {y} {width} {height} rx="4" /> }
}

/// The bars of the tracks that are wrong in the gap before a column.
fn bars(layout: &Layout, index: usize, column: &Column) -> Html {
    let bar = |(track, wrongness): (usize, &Wrongness)| {
        let class = classes!(
            "wrong",
            (*wrongness == Wrongness::AtTimes).then_some("at-times"),
            (layout.diagram.tracks[track].role == Role::Checks).then_some("recovering"),
        );
        let d =
            format!("M{:.1} {}H{:.1}", layout.x_before(index), layout.y(track), layout.x(index));
        (*wrongness != Wrongness::Never).then(|| html! { <path {class} {d} /> })
    };
    column.gap.tracks.iter().enumerate().filter_map(bar).collect()
}

/// The curves that branch off a column's sources, and lead to its mark.
fn flows(layout: &Layout, index: usize, column: &Column) -> String {
    const LONGEST_BEND: f64 = 44.0;
    let (x, y) = (layout.x(index), layout.y(column.track));
    let flow = |&Source { track, ended_at }: &Source| {
        let bend = layout.x_before(index).max(x - LONGEST_BEND);
        let (start, from) = (ended_at.map_or(bend, |ended| layout.x(ended)), layout.y(track));
        let middle = f64::midpoint(bend, x);
        format!("M{start:.1} {from}H{bend:.1}C{middle:.1} {from} {middle:.1} {y} {x:.1} {y}")
    };
    column.sources.iter().map(flow).collect()
}

/// The steps of as many columns as have room, from the right.
fn axis(layout: &Layout) -> Html {
    let (mut free_until, mut latest) = (f64::INFINITY, None);
    let label = |(index, column): (usize, &Column)| {
        let text = count(column.step.into());
        let half = CHARACTER_WIDTH * text.len() as f64 / 2.0;
        let x = layout.x(index).min(layout.width - half).max(half);
        (x + half + 10.0 < free_until && latest != Some(column.step)).then(|| {
            (free_until, latest) = (x - half, Some(column.step));
            html! { <text x={format!("{x:.1}")} y={(layout.height - 3.0).to_string()}>{ text }</text> }
        })
    };
    layout.diagram.columns.iter().enumerate().rev().filter_map(label).collect()
}
