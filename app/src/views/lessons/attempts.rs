//! The programs that a student has had scored, kept in this browser, any of which can be restored.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};
use upset_core::number::count;
use yew::prelude::*;

use crate::browser::storage;
use crate::store::{Action, use_store};

const KEY: &str = "upset-lab.attempts.1";
/// Beyond this the oldest is dropped.
const MOST_ATTEMPTS: usize = 100;

// Where storage is denied or full, attempts last as long as the page.
thread_local!(static UNSAVED: RefCell<Option<Vec<Attempt>>> = RefCell::default());

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub source: String,
    pub risk: u64,
    pub step: usize,
}

/// Oldest first. Read afresh each time, since another tab may have added some.
fn load() -> Vec<Attempt> {
    let saved = || serde_json::from_str(&storage::read(KEY)?).ok();
    UNSAVED.with_borrow(Clone::clone).or_else(saved).unwrap_or_default()
}

fn record(attempt: &Attempt) -> Vec<Attempt> {
    let mut all = load();
    if !all.contains(attempt) {
        all.push(attempt.clone());
        all.drain(..all.len().saturating_sub(MOST_ATTEMPTS));
        let is_saved = serde_json::to_string(&all).is_ok_and(|text| storage::write(KEY, &text));
        UNSAVED.set((!is_saved).then(|| all.clone()));
    }
    all
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub latest: Option<Attempt>,
}

#[component]
pub fn Attempts(Props { latest }: &Props) -> Html {
    let store = use_store();
    let all = use_memo(latest.clone(), |latest| latest.as_ref().map_or_else(load, record));
    let Some(best) = all.iter().map(|attempt| attempt.risk).min() else { return html! {} };
    let row = |(index, attempt): (usize, &Attempt)| {
        let lab = store.0.dispatcher();
        let source = attempt.source.clone();
        let onclick = move |_| lab.dispatch(Action::OpenProgram(source.clone()));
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
