//! Small exhibits of what lies below the block language.

mod byte_view;
mod counter;
mod nop;
mod pointing;
mod wait_loop;

use upset_lab::scenario::Choice;
use upset_lab::scenario::keys::{EXHIBIT, ExhibitTab};
use yew::prelude::*;

use super::definition::{ViewDefinition, labelled};
use crate::store::use_store;
use crate::widgets::{deferred, panels_of_tab};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    render: || html! { <Exhibits /> },
    style: include_str!("style.css"),
    tabs: |_| labelled(section),
};

/// The section of the page that shows an exhibit.
fn section(tab: ExhibitTab) -> &'static str {
    match tab {
        ExhibitTab::Idle | ExhibitTab::Nop | ExhibitTab::Counter => "Stray jumps",
        ExhibitTab::Pointing => "Pointing",
    }
}

/// The exhibits of one section, with the one that the link names first.
#[component]
fn Exhibits() -> Html {
    let store = use_store();
    let exhibit = |tab| match tab {
        ExhibitTab::Nop => deferred(html! { <nop::NopBuffering /> }),
        ExhibitTab::Pointing => deferred(html! { <pointing::Pointing /> }),
        ExhibitTab::Counter => deferred(html! { <counter::Counter /> }),
        ExhibitTab::Idle => html! { <wait_loop::WaitLoop /> },
    };
    let shown = panels_of_tab(&store, &EXHIBIT, section);
    html! { <div class="stack exhibits">for tab in shown { <div key={tab.word()}>{ exhibit(tab) }</div> }</div> }
}
