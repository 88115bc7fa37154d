//! The variables that a lesson's step says to watch, beside the player, where they stay in view.

use upset_course::lesson::Lesson;
use upset_lab::scenario::keys::LESSON_STEP;
use upset_simulator::Playhead;
use yew::prelude::*;

use super::memory::condition;
use crate::store::use_store;
use crate::widgets::outline::code_spans;

const MAX_CELLS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playhead: Playhead,
}

#[component]
pub fn Watched(Props { playhead }: &Props) -> Html {
    let store = use_store();
    let names = use_memo(
        (store.lesson_text().map(str::to_owned), store.value(&LESSON_STEP)),
        |(_, step)| {
            let question = Lesson::open_in(&store)
                .and_then(|lesson| lesson.steps.get(step - 1)?.question.clone());
            question.map(|question| code_spans(&question.instruction)).unwrap_or_default()
        },
    );
    let layout = &playhead.recording().program.layout;
    let variables = names.iter().filter_map(|name| layout.variable_named(name));
    let cells: Vec<usize> = variables
        .flat_map(|variable| variable.cells_in(playhead.position().block).take(MAX_CELLS))
        .collect();
    let shown = |cell: usize| {
        let state = &playhead.cells()[cell];
        html! { <span class={classes!("cell", condition(state))}>{ format!("{} = {}", layout.name_of(cell), state.value) }</span> }
    };
    html! { if !cells.is_empty() { <p class="row watched" translate="no">{ for cells.into_iter().map(shown) }</p> } }
}
