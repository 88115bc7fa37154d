//! Assignments: taking one, setting one, and grading a class.

mod author;
mod catalogue;
mod coach;
mod grading;
mod marking;
mod panel;
mod sheet;
mod trial_scores;

use upset_lab::scenario::keys::{MARKING, MarkingTab};
use yew::prelude::*;

pub use self::panel::AssignmentPanel;
use super::definition::ViewDefinition;
use crate::store::use_store;
use crate::widgets::tabs;

pub const DEFINITION: ViewDefinition = ViewDefinition {
    label: "Assignments",
    render: || html! { <Assignments /> },
    style: include_str!("style.css"),
    tabs: Vec::new,
};

fn tab_label(tab: MarkingTab) -> &'static str {
    match tab {
        MarkingTab::Take => "Take one",
        MarkingTab::Set => "Set one",
        MarkingTab::Grade => "Grade",
    }
}

#[component]
fn Assignments() -> Html {
    let store = use_store();
    let content = match store.value(&MARKING) {
        MarkingTab::Take => html! { <catalogue::Catalogue /> },
        MarkingTab::Set => html! { <author::Author /> },
        MarkingTab::Grade => html! { <grading::Grading /> },
    };
    html! { <div class="stack library"><h2 class="unseen">{ "Assignments" }</h2>{ tabs(&store, &MARKING, tab_label) }{ content }</div> }
}
