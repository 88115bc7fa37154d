//! The spread of an error, drawn from its trail: time runs across, and each place has a track.
//!
//! A *position* says how far the run has got, as `Diagram::position_of` counts it. The drawing is made once,
//! and a veil over what is still to come is all that moves.

mod drawing;
mod labels;
mod layout;
mod pace;
mod signs;

use std::rc::Rc;

use upset_base::number::count;
use upset_base::spread::{Column, Diagram, MarkKind, Role, Trail};
use web_sys::Element;
use yew::prelude::*;

use self::labels::{Label, labels};
use self::layout::{Layout, room_in};
pub use self::pace::use_pace;
use crate::browser::use_size;
use crate::same::Same;
use crate::widgets::prose;

pub const SPREAD_STYLE: &str = include_str!("style.css");
/// How near to a mark, in pixels, the pointer must be to pick it.
const REACH: f64 = 14.0;

/// What shows of the part of a run that is still to come.
#[derive(Clone, Copy, PartialEq)]
pub enum Future {
    Faint,
    Hidden,
}

/// A trail, laid out for the room that its chart has.
pub struct SpreadChart {
    plot: NodeRef,
    layout: Rc<Layout>,
    labels: Rc<Vec<Label>>,
    drawing: Rc<Html>,
    /// The index of the column that the pointer or the keyboard has picked.
    picked: UseStateHandle<Option<usize>>,
}

#[hook]
pub fn use_spread_chart(trail: &Rc<Trail>) -> SpreadChart {
    let plot = use_node_ref();
    let size = use_size(&plot);
    let diagram = use_memo((Same(trail.clone()), room_in(size)), |(trail, room)| {
        Diagram::of(&trail.0, *room)
    });
    let layout =
        use_memo((Same(diagram), size), |(diagram, size)| Layout::of(diagram.0.clone(), *size));
    let labels = use_memo(Same(layout.clone()), |layout| labels(&layout.0));
    let drawing = use_memo(Same(layout.clone()), |layout| drawing::drawing(&layout.0, &labels));
    let picked = use_state_eq(|| None);
    SpreadChart { plot, layout, labels, drawing, picked }
}

impl SpreadChart {
    pub fn diagram(&self) -> &Diagram {
        &self.layout.diagram
    }

    /// The chart at a position. `on_seek` gets the index of a column that the user goes to.
    pub fn view(&self, position: f64, future: Future, on_seek: Callback<usize>) -> Html {
        let (layout, columns) = (&self.layout, &self.diagram().columns);
        let passed = (position as usize).min(columns.len());
        let shown = if future == Future::Hidden { &columns[..passed] } else { &columns[..] };
        let picked = self.picked.filter(|index| *index < shown.len());
        let told = picked.or(passed.checked_sub(1));
        let under = {
            let (layout, plot, shown) = (layout.clone(), self.plot.clone(), shown.len());
            move |event: &MouseEvent| {
                let left = plot.cast::<Element>()?.get_bounding_client_rect().left();
                layout
                    .column_near(f64::from(event.client_x()) - left, REACH)
                    .filter(|at| *at < shown)
            }
        };
        let pick = self.picked.setter();
        let onmousemove = {
            let (under, pick) = (under.clone(), pick.clone());
            move |event: MouseEvent| pick.set(under(&event))
        };
        let onclick = {
            let on_seek = on_seek.clone();
            move |event: MouseEvent| _ = under(&event).map(|column| on_seek.emit(column))
        };
        let onkeydown = {
            let (pick, shown) = (pick.clone(), shown.len());
            move |event: KeyboardEvent| {
                let next = match event.key().as_str() {
                    "ArrowRight" => told.map_or(0, |index| index + 1),
                    "ArrowLeft" => told.unwrap_or(0).saturating_sub(1),
                    _ => return,
                };
                event.prevent_default();
                if next < shown {
                    pick.set(Some(next));
                    on_seek.emit(next);
                }
            }
        };
        let drop_pick = Callback::from(move |()| pick.set(None));
        let is_reached = |track: usize| shown.iter().any(|column| column.track == track);
        html! {
            <div class={classes!("spread-chart", (future == Future::Hidden).then_some("hides-future"))}>
                <ul class="tracks" aria-hidden="true">
                    for (index, track) in self.diagram().tracks.iter().enumerate() {
                        <li style={format!("top:{}px", layout.y(index))} title={track.name.clone()} hidden={!is_reached(index)}>
                            if track.is_register { <small>{ "register " }</small> }
                            if track.role == Role::Data { <code translate="no">{ &track.name }</code> } else { { &track.name } }
                        </li>
                    }
                </ul>
                <div
                    ref={self.plot.clone()} class={classes!("field", picked.map(|_| "picking"))} tabindex="0" role="group"
                    aria-label="The spread of the error. The left and right arrows go from mark to mark."
                    {onmousemove} {onclick} {onkeydown} onmouseleave={drop_pick.reform(|_| ())} onblur={drop_pick.reform(|_| ())}
                >
                    <div>
                        for track in (0..self.diagram().tracks.len()).filter(|track| is_reached(*track)) {
                            <i class="rail" style={format!("top:{}px", layout.y(track))} />
                        }
                    </div>
                    { self.rewinds(passed) }
                    <Still content={Same(self.drawing.clone())} />
                    <div class="veil" hidden={passed == columns.len()} style={format!("transform:translateX({:.1}px)", layout.x_at(position))} />
                    // The labels lie over the veil, which would cut them in two.
                    <svg aria-hidden="true">
                        for label in self.labels.iter().filter(|label| label.column < shown.len()) {
                            <text class={classes!((label.is_turn && label.column < passed).then_some("turn"))} x={format!("{:.1}", label.x)} y="9">{ &label.text }</text>
                        }
                    </svg>
                    if let Some(index) = picked {
                        <i class="ring" style={format!("left:{}px;top:{}px", layout.x(index), layout.y(columns[index].track))} />
                    }
                </div>
                <p class="told" aria-live={if picked.is_some() { "polite" } else { "off" }}>{ told.map(|index| words(&columns[index])) }</p>
                { signs::legend(shown) }
            </div>
        }
    }

    /// A band over the work that each recovery undoes. It grows leftward once its mark is passed.
    fn rewinds(&self, passed: usize) -> Html {
        let band = |(index, column): (usize, &Column)| {
            let MarkKind::Rewind(step) = column.kind else { return None };
            let left = self.layout.x_of_step(step);
            let style = format!("left:{left:.1}px;width:{:.1}px", self.layout.x(index) - left);
            Some(html! {
                <div class={classes!("rewind", (index < passed).then_some("passed"))} {style}>
                    <i style={format!("top:{}px", self.layout.y(column.track))} />
                </div>
            })
        };
        html! { <div>{ for self.diagram().columns.iter().enumerate().filter_map(band) }</div> }
    }
}

fn words(column: &Column) -> Html {
    let line = column.line.map(|line| format!(", line {line}")).unwrap_or_default();
    html! { <><small>{ format!("Step {}{line}: ", count(column.step.into())) }</small>{ prose(&column.sentence) }</> }
}

#[derive(PartialEq, Properties)]
struct StillProps {
    content: Same<Html>,
}

/// Content that is not compared again on every frame.
#[component]
fn Still(StillProps { content }: &StillProps) -> Html {
    Html::clone(&content.0)
}
