//! The state diagram, labelled with the current rates.

use upset_base::number::pretty;
use upset_models::detection::{Parameters, Phase, State, TRANSITIONS, Transition};
use yew::prelude::*;

use crate::palette::Ink;

const RADIUS: f64 = 19.0;

fn centre(state: State) -> (f64, f64) {
    match state {
        State::NF => (34.0, 122.0),
        State::F => (166.0, 78.0),
        State::FB => (166.0, 170.0),
        State::E => (322.0, 78.0),
        State::ENF => (322.0, 170.0),
        State::D1 => (462.0, 122.0),
        State::D2 => (462.0, 26.0),
    }
}

/// The formula for a transition's rate during normal work, and the parameters in it.
pub fn formula(transition: &Transition) -> (&'static str, &'static str) {
    match (transition.from, transition.to) {
        (State::NF, State::F) => ("λν/(μ+ν)", "lambda mu nu"),
        (State::NF, _) => ("λμ/(μ+ν)", "lambda mu nu"),
        (_, State::FB | State::ENF) => ("μ", "mu"),
        (State::F, State::E) => ("(1−c)α", "c alpha"),
        (State::F, _) => ("cα", "c alpha omega"),
        (_, State::F | State::E) => ("ν", "nu"),
        (State::E, _) => ("β", "beta omega"),
        _ => ("γ", "gamma"),
    }
}

/// A transition's `data-link`, which says what lights up with it: the keys of its parameters, and
/// its own name.
pub fn links(transition: &Transition) -> String {
    format!("{} {}-{}", formula(transition).1, transition.from.key(), transition.to.key())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub parameters: Parameters,
    /// The state to ring as the present one.
    #[prop_or_default]
    pub token: Option<State>,
}

#[component]
pub fn Diagram(Props { parameters, token }: &Props) -> Html {
    html! {
        <figure class="card diagram part-diagram">
            <header><h3>{ "The seven states" }</h3></header>
            <svg viewBox="0 0 516 212" role="group" aria-label="State diagram">
                { for TRANSITIONS.iter().map(|transition| arrow(transition, parameters)) }
                { for State::ALL.map(node) }
                if let Some((state, (x, y))) = token.map(|state| (state, centre(state))) {
                    <circle class="token" r="25" data-state={state.key()} style={format!("transform:translate({x}px,{y}px)")} />
                }
            </svg>
            <figcaption>{ "Rates during normal work. In a diagnostic, ω = " }{ pretty(parameters.omega, 3) }{ " takes over." }</figcaption>
        </figure>
    }
}

fn node(state: State) -> Html {
    let (x, y) = centre(state);
    let is_above = matches!(state, State::F | State::E);
    let (name_x, name_y) = match state {
        State::F => (-26.0, -RADIUS - 7.0),
        _ if is_above => (0.0, -RADIUS - 7.0),
        _ => (0.0, RADIUS + 15.0),
    };
    html! {
        <g class="state" style={Ink::of_state(state).style()} transform={format!("translate({x} {y})")}>
            <circle r={RADIUS.to_string()} />
            if matches!(state, State::D1 | State::D2) { <circle r={(RADIUS - 4.0).to_string()} class="absorbing" /> }
            <text translate="no" class="key" y="4.5">{ state.key() }</text>
            <text class="name" x={name_x.to_string()} y={name_y.to_string()}>{ state.name() }</text>
        </g>
    }
}

fn arrow(transition: &Transition, parameters: &Parameters) -> Html {
    let from = centre(transition.from);
    let to = centre(transition.to);
    let dx = to.0 - from.0;
    let dy = to.1 - from.1;
    let (symbol, _) = formula(transition);
    let rate = transition.rate(parameters, Phase::Normal);
    let value = pretty(rate, 3);
    let (path, tip, heading, label_at) = if transition.to == State::D2 {
        let tip = (to.0 - RADIUS - 2.0, to.1);
        let path =
            format!("M{} {}C205 26 215 26 260 26H{}", from.0 + 11.0, from.1 - 16.0, tip.0 - 4.0);
        (path, tip, 0.0, (325.0, 18.0))
    } else {
        // Two arrows between the same states each keep to their right, so that they do not overlap.
        let length = dx.hypot(dy);
        let shift = if dx == 0.0 { -7.0 * dy.signum() } else { 0.0 };
        let along = |distance: f64| {
            (from.0 + shift + dx * distance / length, from.1 + dy * distance / length)
        };
        let start = along(RADIUS);
        let end = along(length - RADIUS - 6.0);
        let middle = along(length / 2.0);
        let label_at = match (dx, transition.from, transition.to) {
            (0.0, ..) => (middle.0 + 4.9 * shift, middle.1 + 4.0),
            (_, State::NF, State::F) => (middle.0 - 22.0, middle.1 - 14.0),
            (_, State::NF, _) => (middle.0 - 10.0, middle.1 + 30.0),
            (_, State::ENF, _) => (middle.0 + 6.0, middle.1 + 22.0),
            (_, State::E, _) => (middle.0 + 20.0, middle.1 - 12.0),
            _ => (middle.0, middle.1 + 17.0),
        };
        let path = format!("M{} {}L{} {}", start.0, start.1, end.0, end.1);
        (path, along(length - RADIUS - 2.0), dy.atan2(dx).to_degrees(), label_at)
    };
    let label = match transition.from {
        State::NF => value.clone(),
        _ if transition.is_diagnosed() => {
            format!("{symbol}={value} or ω")
        }
        _ => format!("{symbol}={value}"),
    };
    let spoken =
        format!("{} to {}: {symbol} = {value}", transition.from.name(), transition.to.name());
    html! {
        <g class={classes!("transition", (rate == 0.0).then_some("idle"))} data-link={links(transition)} tabindex="0" role="img" aria-label={spoken}>
            <path class="reach" d={path.clone()} />
            <path class="shaft" d={path} />
            <path class="head" d="M0 0-8 4v-8z" transform={format!("translate({} {}) rotate({heading})", tip.0, tip.1)} />
            <text translate="no" x={label_at.0.to_string()} y={label_at.1.to_string()}>{ label }</text>
        </g>
    }
}
