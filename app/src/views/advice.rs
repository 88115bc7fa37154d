//! The causes of failure that still defeat a program, with the one to mend first in front.

use std::rc::Rc;

use upset_course::lesson::Weakness;
use upset_lab::Scenario;
use upset_lab::coach::Hint;
use upset_processor::scan::Scan;
use yew::prelude::*;

use crate::experiments::advice_on;
use crate::same::Same;
use crate::widgets::prose;
use crate::work::{Work, use_workers};

/// One cause of failure.
pub struct Cause {
    pub name: &'static str,
    /// What the cause costs, in words.
    pub size: String,
    /// What goes wrong.
    pub explanation: String,
    /// What to change, if the explanation does not say.
    pub remedy: Option<String>,
    /// Any buttons, such as that of [`watch_button`].
    pub buttons: Html,
}

impl Cause {
    /// One of the simulator's kinds of failure.
    pub fn of_weakness(weakness: &Weakness, size: String, buttons: Html) -> Self {
        Self {
            name: weakness.name,
            size,
            explanation: weakness.hint.clone(),
            remedy: None,
            buttons,
        }
    }

    /// One of the processor's causes. `all` is the whole that its failures are a share of, and `of_what` names that.
    pub fn of_hint(hint: &Hint, all: f64, of_what: &str, buttons: Html) -> Self {
        let size = format!("{} of the {of_what}", hint.share_in_words(all));
        Self {
            name: hint.name,
            size,
            explanation: hint.explanation.clone(),
            remedy: Some(hint.remedy.clone()),
            buttons,
        }
    }
}

/// The button that replays an example of a cause. It is disabled if it has no handler.
pub fn watch_button(name: &str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! { <button disabled={onclick.is_none()} {onclick} aria-label={format!("Watch one: {name}")}>{ "Watch one" }</button> }
}

/// Lists some causes, with all but the first folded away.
pub fn advice(heading: &str, causes: &[Cause]) -> Html {
    let entry = |Cause { name, size, explanation, remedy, buttons }: &Cause| {
        html! {
            <div class="cause">
                <p class="row"><span><b>{ *name }</b>{ ", " }{ size }</span>{ buttons.clone() }</p>
                <p>{ prose(explanation) }</p>
                if let Some(remedy) = remedy { <p class="remedy">{ prose(remedy) }</p> }
            </div>
        }
    };
    match causes.split_first() {
        None => html! { <p>{ "No single upset defeats this program." }</p> },
        Some((first, rest)) => html! {
            <>
                <h3>{ heading }</h3>
                { entry(first) }
                if !rest.is_empty() { <details><summary>{ "The other kinds of failure" }</summary>{ for rest.iter().map(entry) }</details> }
            </>
        },
    }
}

/// The coach's hints on a scenario's finished scan, once the workers have found them, and whether they are still at it.
#[hook]
pub fn use_hints(
    finished: Option<(Rc<Scenario>, Rc<Work<Scan>>)>,
) -> (Option<Rc<Vec<Hint>>>, bool) {
    let study = use_memo(finished.as_ref().map(|(_, scan)| Same(scan.clone())), |_| {
        let (scenario, scan) = finished.as_ref()?;
        advice_on(scenario, &scan.results.borrow()).ok()
    });
    use_workers(Option::as_ref(&study).map(Work::erased));
    let complete = Option::clone(&study).filter(|study| study.is_complete());
    let hints = use_memo(complete.map(Same), |study| {
        Some(Rc::new(study.as_ref()?.0.results.borrow().hints()))
    });
    (Option::clone(&hints), study.iter().any(|study| study.is_pending()))
}
