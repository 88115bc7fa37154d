//! The programs that a student has had scored, any of which can be restored.

use upset_base::number::count;
use upset_lab::scenario::Language;
use yew::prelude::*;

use crate::store::challenge_attempts::{ChallengeAttempt, load, record};
use crate::store::{Action, use_store};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub latest: Option<ChallengeAttempt>,
}

#[component]
pub fn Attempts(Props { latest }: &Props) -> Html {
    let store = use_store();
    let all = use_memo(latest.clone(), |latest| latest.as_ref().map_or_else(load, record));
    let Some(best) = all.iter().map(|attempt| attempt.risk).min() else { return html! {} };
    let row = |(index, attempt): (usize, &ChallengeAttempt)| {
        let lab = store.0.dispatcher();
        let source = attempt.source.clone();
        let onclick = move |_| lab.dispatch(Action::OpenProgram(Language::Block, source.clone()));
        html! {
            <li class="row">
                <span>{ format!("Attempt {}, on rung {}: risk {}", index + 1, attempt.step, count(attempt.risk)) }</span>
                <button {onclick} disabled={attempt.source == store.source()} aria-label={format!("Restore attempt {}", index + 1)}>{ "Restore" }</button>
            </li>
        }
    };
    html! {
        <details class="attempts">
            <summary>{ format!("Your attempts: {}, the best with risk {}", all.len(), count(best)) }</summary>
            <ol class="scrolls">{ for all.iter().enumerate().rev().map(row) }</ol>
        </details>
    }
}
