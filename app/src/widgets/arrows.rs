//! Arrows between elements, drawn over the box that holds them.

use web_sys::Element;
use yew::prelude::*;

use crate::browser::use_size;
use crate::palette::Ink;

#[derive(Clone, PartialEq)]
pub struct Arrow {
    /// The selector of the element where the arrow starts, within the parent of [`Arrows`].
    pub from: String,
    /// The selector of the element that the arrow points at.
    pub to: String,
    pub ink: Ink,
    /// When the arrow arose. This tells it from an earlier arrow between the same elements, so that
    /// it is drawn anew.
    pub moment: u32,
}

/// How arrows keep clear of what they join.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Routing {
    #[default]
    Curved,
    /// Beside columns of text.
    InMargin,
    /// Above a row of tiles.
    Overhead,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub arrows: Vec<Arrow>,
    #[prop_or_default]
    pub routing: Routing,
}

#[component]
pub fn Arrows(Props { arrows, routing }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let drawn = use_state_eq(Html::default);
    use_effect_with((arrows.clone(), size), {
        let node = node.clone();
        let drawn = drawn.setter();
        let route = match routing {
            Routing::Curved => curve,
            Routing::InMargin => along_margin,
            Routing::Overhead => overhead,
        };
        move |(arrows, _)| {
            let layer = node.cast::<Element>();
            let one = |(arrow, index)| Some(draw(arrow, route(layer.as_ref()?, arrow, index)?));
            drawn.set(arrows.iter().zip(0..).filter_map(one).collect());
        }
    });
    html! { <div class="arrows" ref={node} aria-hidden="true"><svg>{ (*drawn).clone() }</svg></div> }
}

struct Route {
    path: String,
    end: (f64, f64),
    /// The direction of the arrow's head, in degrees.
    heading: f64,
}

/// Routes an arrow down the left of a column of text. To reach another column, it crosses above the
/// one that starts lower. `index` keeps it clear of the other arrows.
fn along_margin(layer: &Element, arrow: &Arrow, index: u8) -> Option<Route> {
    let origin = layer.get_bounding_client_rect();
    let inset = 4.0 * f64::from(index);
    let place = |selector: &str| {
        let element = layer.parent_element()?.query_selector(selector).ok()??;
        let bounds = element.get_bounding_client_rect();
        let region = element.closest(".columns, .handlers").ok()??.get_bounding_client_rect();
        // A line that has scrolled out of sight is pointed at from the edge.
        let y = (bounds.y() + bounds.height() / 2.0).min(region.bottom()).max(region.top());
        (bounds.width() > 0.0).then_some((
            bounds.x() - origin.x(),
            y - origin.y(),
            region.top() - origin.y(),
        ))
    };
    let (from_x, from_y, from_top) = place(&arrow.from)?;
    let (to_x, to_y, to_top) = place(&arrow.to)?;
    let above = from_top.max(to_top) - 1.0 - inset;
    let crossing = if (from_x - to_x).abs() < 8.0 {
        String::new()
    } else {
        format!("V{above}H{}", to_x - 7.0 - inset)
    };
    let path =
        format!("M{} {from_y}H{}{crossing}V{to_y}H{to_x}", from_x + 3.0, from_x - 7.0 - inset);
    Some(Route { path, end: (to_x + 3.0, to_y), heading: 0.0 })
}

/// Routes an arrow above a row of tiles. `index` keeps it clear of the other arrows.
fn overhead(layer: &Element, arrow: &Arrow, index: u8) -> Option<Route> {
    let origin = layer.get_bounding_client_rect();
    let index = f64::from(index);
    let top_of = |selector: &str| {
        let bounds =
            layer.parent_element()?.query_selector(selector).ok()??.get_bounding_client_rect();
        Some((
            bounds.x() + bounds.width() / 2.0 + 14.0 * index - origin.x(),
            bounds.y() - origin.y(),
        ))
    };
    let from = top_of(&arrow.from).filter(|_| arrow.from != arrow.to)?;
    let to = top_of(&arrow.to)?;
    let path = format!(
        "M{} {}V{}H{}V{}",
        from.0,
        from.1,
        from.1.min(to.1) - 7.0 - 4.0 * index,
        to.0,
        to.1
    );
    Some(Route { path, end: to, heading: 90.0 })
}

fn curve(layer: &Element, arrow: &Arrow, _index: u8) -> Option<Route> {
    let origin = layer.get_bounding_client_rect();
    let centre = |selector: &str| {
        let bounds =
            layer.parent_element()?.query_selector(selector).ok()??.get_bounding_client_rect();
        let x = bounds.x() + bounds.width() / 2.0;
        // A box of several lines is met at its top edge, clear of its words.
        let y = bounds.y() + if bounds.height() > 32.0 { 0.0 } else { bounds.height() / 2.0 };
        (bounds.width() > 0.0).then_some((x - origin.x(), y - origin.y()))
    };
    let from = centre(&arrow.from)?;
    let to = centre(&arrow.to)?;
    let dx = to.0 - from.0;
    let dy = to.1 - from.1;
    let length = dx.hypot(dy);
    if length < 1.0 {
        return None;
    }
    // The arrow bows upward, or to the right if it is steep, and stops short of what it points at.
    let bow = (0.22 * length).clamp(22.0, 30.0) / length;
    let side = if (dx.abs() > dy.abs() && dx > 0.0) || (dx.abs() <= dy.abs() && dy > 0.0) {
        bow
    } else {
        -bow
    };
    let control = (from.0 + dx / 2.0 + dy * side, from.1 + dy / 2.0 - dx * side);
    let toward_control = |(x, y): (f64, f64)| {
        let share = 13.0 / (control.0 - x).hypot(control.1 - y);
        (x + (control.0 - x) * share, y + (control.1 - y) * share)
    };
    let start = toward_control(from);
    let end = toward_control(to);
    let heading = (to.1 - control.1).atan2(to.0 - control.0).to_degrees();
    let path = format!("M{} {}Q{} {} {} {}", start.0, start.1, control.0, control.1, end.0, end.1);
    Some(Route { path, end, heading })
}

fn draw(arrow: &Arrow, Route { path, end, heading }: Route) -> Html {
    html! {
        <g key={format!("{}{}{}", arrow.moment, arrow.from, arrow.to)} class="arrow" style={arrow.ink.style()}>
            <path class="shaft" d={path} pathLength="1" />
            <path class="head" d="M4 0-8 6v-12z" transform={format!("translate({} {}) rotate({heading})", end.0, end.1)} />
        </g>
    }
}
