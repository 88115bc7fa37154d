//! The small parts of a debugger: a line of source, a bit, and the chain from an upset to its end.

use yew::prelude::*;

use super::controls::Controls;
use super::state::Command;
use crate::palette::Ink;
use crate::widgets::prose;

/// The classes of a line of source: `line`, and each of `states` that is true.
pub fn line_classes(states: &[(&'static str, bool)]) -> Classes {
    classes!(
        "line",
        states.iter().filter(|state| state.1).map(|state| state.0).collect::<Classes>()
    )
}

pub fn bit_button(
    label: String,
    is_set: bool,
    is_struck: bool,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    let now = u8::from(is_set);
    html! {
        <button class={classes!(is_struck.then_some("struck"))} aria-label={format!("{label}, now {now}")} title={label} disabled={onclick.is_none()} {onclick}>{ now }</button>
    }
}

/// One event in the chain from an upset to its end.
pub struct ChainLink {
    /// The step that makes the event, as the spread numbers it.
    pub step: u32,
    /// The number of steps that are done when the event first shows.
    pub moment: u32,
    pub ink: Ink,
    pub text: String,
}

pub fn chain(controls: &Controls, links: Vec<ChainLink>) -> Html {
    let now = controls.player.moment;
    html! {
        <ol class="links">
            for ChainLink { step, ink, text, .. } in links.into_iter().filter(|link| !controls.is_held || link.moment <= now) {
                <li class={classes!((step > now).then_some("to-come"))} style={ink.style()}>
                    <button translate="no" aria-label={format!("Go to step {step}")} onclick={controls.on(Command::Seek(step))}>{ step }</button>
                    <span>{ prose(&text) }</span>
                </li>
            }
        </ol>
    }
}
