//! A value of the processor as a button that selects it.

use upset_processor::{Replay, Target};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Cells {
    pub selected: Vec<Target>,
    pub on_select: Callback<Vec<Target>>,
    pub is_decimal: bool,
}

impl Cells {
    /// A button that selects these targets. Its style shows whether they were struck, reached by
    /// the error, or just written.
    pub fn button(
        &self,
        replay: &Replay,
        targets: Vec<Target>,
        title: String,
        content: Html,
    ) -> Html {
        let state = match () {
            () if targets.iter().any(|target| replay.flipped(*target) != 0) => Some("struck"),
            () if targets.iter().any(|target| replay.is_spoilt(*target)) => Some("spread"),
            () => replay.was_written(targets[0]).then_some("written"),
        };
        let (name, is_selected) = (targets[0].to_string(), targets == self.selected);
        html! {
            <button class={classes!("cell", state)} data-target={name} {title} aria-pressed={is_selected.to_string()}
                onclick={self.on_select.reform(move |_| targets.clone())}>{ content }</button>
        }
    }
}
