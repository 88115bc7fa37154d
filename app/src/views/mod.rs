//! The views, a folder each.

mod catastrophe;
mod detection;
mod exhibits;
pub mod lessons;
mod scan;
mod simulator;

use yew::prelude::*;

pub fn named(view: &str) -> Html {
    match view {
        "simulator" => html! { <simulator::Simulator /> },
        "scan" => html! { <scan::ScanView /> },
        "exhibits" => html! { <exhibits::Exhibits /> },
        "lessons" => html! { <lessons::Library /> },
        "catastrophe" => html! { <catastrophe::Catastrophe /> },
        _ => html! { <detection::Detection /> },
    }
}
