//! Assignments: taking one, setting one, and grading a class.

mod author;
mod catalogue;
mod coach;
mod grading;
mod marking;
mod panel;
mod reference;

use upset_lab::scenario::keys::{MARKING, MarkingTab};
use yew::prelude::*;

pub use self::panel::AssignmentPanel;
pub use self::reference::ArrivingReference;
use super::definition::ViewDefinition;
use crate::store::lecturer::LecturerWork;
use crate::store::{Store, use_store};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    render: || html! { <Assignments /> },
    style: include_str!("style.css"),
    tabs: |_| Vec::new(),
};

#[component]
fn Assignments() -> Html {
    let store = use_store();
    let content = match store.value(&MARKING) {
        MarkingTab::Take => html! { <catalogue::Catalogue /> },
        MarkingTab::Set => html! { <author::Author /> },
        MarkingTab::Grade => html! { <grading::Grading /> },
    };
    html! { <div class="stack library"><h2 class="unseen">{ "Assignments" }</h2>{ content }</div> }
}

/// Says what was last replaced or removed on the lecturer's desk, and offers to bring it back.
fn undo_notice(store: &Store) -> Html {
    let Some(undo) = &store.0.lecturer.undo else { return html! {} };
    let (undoing, dismissing) = (store.clone(), store.clone());
    html! {
        <p class="caveat row spaced undo" role="status">
            <span>{ &undo.message }</span>
            <button onclick={move |_| undoing.edit_lecturer_work(LecturerWork::take_back)}>{ "Undo" }</button>
            <button onclick={move |_| dismissing.edit_lecturer_work(|lecturer| lecturer.undo = None)}>{ "Dismiss" }</button>
        </p>
    }
}
