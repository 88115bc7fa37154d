//! Small exhibits of what lies below the block language.

mod byte_view;
mod counter;
mod nop;
mod pointing;
mod wait_loop;

use upset_lab::scenario::keys::{EXHIBIT, ExhibitTab};
use yew::prelude::*;

use super::definition::{ViewDefinition, labelled};
use crate::store::use_store;
use crate::widgets::{deferred, tabs};

pub const DEFINITION: ViewDefinition = ViewDefinition {
    label: "Exhibits",
    render: || html! { <Exhibits /> },
    style: include_str!("style.css"),
    tabs: |_| labelled(tab_label),
};

fn tab_label(tab: ExhibitTab) -> &'static str {
    match tab {
        ExhibitTab::Idle => "Return to the wait loop",
        ExhibitTab::Nop => "NOP buffering",
        ExhibitTab::Pointing => "Pointing",
        ExhibitTab::Counter => "Program counter",
    }
}

#[component]
fn Exhibits() -> Html {
    let store = use_store();
    let exhibit = match store.shown_tab(&EXHIBIT) {
        ExhibitTab::Nop => html! { <nop::NopBuffering /> },
        ExhibitTab::Pointing => deferred(html! { <pointing::Pointing /> }),
        ExhibitTab::Counter => deferred(html! { <counter::Counter /> }),
        ExhibitTab::Idle => html! { <wait_loop::WaitLoop /> },
    };
    html! { <div class="stack exhibits">{ tabs(&store, &EXHIBIT, tab_label) }{ exhibit }</div> }
}
