//! A chart on the page: its title, legend, canvas and readout.

use std::panic::Location;
use std::rc::Rc;

use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::PROJECTOR;
use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use super::canvas::Canvas;
use super::export::{Saved, menu, use_saving};
use super::figure::{Dash, Figure, Series, Shape};
use super::geometry::Point;
use super::paint::Frame;
use super::paint::paint;
use super::readout::{moved, readout};
use crate::browser::{projector_scale, use_media, use_size, use_turn, window};
use crate::palette::Theme;
use crate::store::use_store;
use crate::widgets::{explained, prose};

const FONT_SIZE: f64 = 12.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    /// One sentence on what to look for.
    pub hint: AttrValue,
    pub figure: Rc<Figure>,
    /// What the chart is of, which decides the inputs that a saved file states.
    #[prop_or_default]
    pub subject: Option<Subject>,
    /// Controls that belong beside the title.
    #[prop_or_default]
    pub children: Html,
    #[prop_or_default]
    pub class: Classes,
    /// Called on a click or Enter, with the values of x and y at the cursor.
    #[prop_or_default]
    pub on_pick: Option<Callback<Point>>,
    /// Whether the figure is still being worked out.
    #[prop_or_default]
    pub is_busy: bool,
    /// Whether the chart's first painting is put off.
    #[prop_or_default]
    pub is_held: bool,
    /// How many lines of text the names along the y axis need. The plot is made at least that tall.
    #[prop_or_default]
    pub lines: usize,
}

#[component]
pub fn Chart(
    Props { title, hint, figure, subject, children, class, on_pick, is_busy, is_held, lines }: &Props,
) -> Html {
    let plot = use_node_ref();
    let canvas = use_node_ref();
    let (width, height) = use_size(&plot);
    let store = use_store();
    let scale = if store.value(&PROJECTOR) { projector_scale() } else { 1.0 };
    let frame = Frame::new(figure, (width.into(), height.into()), scale * FONT_SIZE);
    let shows_table = use_state(|| false);
    let on_save = use_saving(title, Saved::Chart(figure.clone()), &canvas, *subject);
    let table_button = {
        let label = if *shows_table { "Hide table" } else { "Show table" };
        let shows_table = shows_table.clone();
        html! { <button onclick={move |_| shows_table.set(!*shows_table)}>{ label }</button> }
    };
    let theme = use_context::<Theme>().unwrap_or_default();
    let ratio = window().device_pixel_ratio();
    // Redraws when the window moves to a screen of another density.
    use_media(&format!("(resolution: {ratio}dppx)"));
    let is_due = use_turn(Location::caller(), figure.raster.is_some(), !is_held);
    // Whether the canvas is still unpainted. The effect that paints clears this, since the browser
    // may show a frame between a render and its effects.
    let is_blank = use_state_eq(|| true);
    use_effect_with((figure.clone(), frame, theme, ratio, is_due), {
        let canvas = canvas.clone();
        let is_blank = is_blank.clone();
        move |(figure, frame, theme, ratio, _)| {
            let Some(element) = canvas.cast::<HtmlCanvasElement>().filter(|_| is_due) else {
                return;
            };
            if width > 0
                && let Some(mut surface) = Canvas::prepare(&element, frame.size, *ratio)
            {
                paint(&mut surface, figure, *frame, *theme);
            }
            // A hidden chart has nothing to wait for.
            if *is_blank && (width > 0 || element.client_width() == 0) {
                is_blank.set(false);
            }
        }
    });

    let cursor = use_state_eq(|| None::<Point>);
    let point = {
        let cursor = cursor.setter();
        let plot = plot.clone();
        Callback::from(move |event: PointerEvent| {
            let Some(bounds) = plot.cast::<Element>().map(|plot| plot.get_bounding_client_rect())
            else {
                return;
            };
            let at = (
                f64::from(event.client_x()) - bounds.x(),
                f64::from(event.client_y()) - bounds.y(),
            );
            let (x, y) = frame.shares_at(at);
            cursor.set(Some((x.clamp(0.0, 1.0), y.clamp(0.0, 1.0))));
        })
    };
    let pick = on_pick.as_ref().zip(*cursor).map(|(on_pick, (x, y))| {
        let at = (figure.x.scale.value_at(x), figure.y.scale.value_at(y));
        on_pick.reform(move |()| at)
    });
    let onkeydown = {
        let cursor = cursor.clone();
        let figure = figure.clone();
        let pick = pick.clone();
        move |event: KeyboardEvent| match moved(&figure, *cursor, &event.key()) {
            Some(place) => {
                event.prevent_default();
                cursor.set(Some(place));
            }
            None if event.key() == "Escape" => cursor.set(None),
            None if event.key() == "Enter" => pick.iter().for_each(|pick| pick.emit(())),
            None => {}
        }
    };
    let leave = {
        let cursor = cursor.setter();
        Callback::from(move |()| cursor.set(None))
    };
    // A finger "leaves" as soon as it lifts, which is just when the readout is to be read.
    let onpointerleave = {
        let leave = leave.clone();
        move |event: PointerEvent| {
            if event.pointer_type() != "touch" {
                leave.emit(());
            }
        }
    };
    html! {
        <figure class={classes!("card", "chart", class.clone())}>
            <header><h3>{ prose(title) }</h3>{ children.clone() }{ menu(title, &on_save, table_button) }</header>
            <ul class="legend">
                { for figure.series.iter().filter(|series| !series.pinned).map(legend_entry) }
                if figure.series.iter().any(|series| series.pinned) { <li>{ "pale: pinned" }</li> }
                if let Some(raster) = &figure.raster { { raster.legend(theme) } }
            </ul>
            <div
                class={classes!("plot", on_pick.is_some().then_some("pickable"))} style={format!("--names-height:{}px", (1.1 * *lines as f64 + 4.5) * scale * FONT_SIZE)} ref={plot} tabindex="0" role="group"
                aria-label={format!("{title}. Arrow keys read values.")}
                onpointermove={point.clone()} onpointerdown={point} {onpointerleave} {onkeydown}
                onblur={leave.reform(drop)} onclick={pick.map(|pick| pick.reform(drop))}
            >
                <canvas ref={canvas} aria-hidden="true" aria-busy={(*is_busy || *is_blank).then_some("true")} />
                if let Some(cursor) = *cursor { { readout(figure, frame, cursor) } }
            </div>
            <p class="unseen">{ figure.summary() }</p>
            if *shows_table { { figure.table() } }
            <figcaption>{ explained(hint) }</figcaption>
        </figure>
    }
}

fn legend_entry(series: &Series) -> Html {
    html! {
        <li style={series.ink.style()}>
            <svg viewBox="0 0 22 10" aria-hidden="true">
                if series.shape == Shape::Line {
                    <path d="M0 5H22" stroke-dasharray={series.dash.attribute()} />
                } else if series.shape == Shape::Dots {
                    <circle cx="11" cy="5" r="3.2" fill="var(--ink)" />
                } else {
                    <rect x="3" y="1" width="16" height="8" class={classes!((series.dash == Dash::Solid).then_some("filled"))} />
                }
            </svg>
            <span>{ prose(&series.name) }</span>
        </li>
    }
}
