//! The theme, and the style sheets that the scenario decides.

use upset_lab::Scenario;
use upset_lab::scenario::keys::{self, PROJECTOR, Part, THEME, View};
use upset_lab::scenario::{Choice, NameList};
use yew::prelude::*;

use crate::browser::{projector_scale, use_media, use_on_paper};
use crate::chart::SPREAD_STYLE;
use crate::palette::{Theme, style_sheet};
use crate::views;

#[hook]
pub fn use_theme(scenario: &Scenario) -> Theme {
    let prefers_dark = use_media("(prefers-color-scheme: dark)");
    let on_paper = use_on_paper();
    match scenario.value(&THEME) {
        _ if on_paper => Theme::Light,
        keys::Theme::Auto if prefers_dark => Theme::Dark,
        keys::Theme::Auto | keys::Theme::Light => Theme::Light,
        keys::Theme::Dark => Theme::Dark,
    }
}

/// Every view's style sheet, followed by the sheets that must override them.
#[component]
pub fn Styles() -> Html {
    let mut of_views: Vec<_> =
        View::OPTIONS.iter().map(|view| views::definition(*view).style).collect();
    of_views.dedup();
    let all: String = of_views
        .into_iter()
        .chain([
            SPREAD_STYLE,
            include_str!("welcome/style.css"),
            include_str!("forced-colours.css"),
            include_str!("print.css"),
        ])
        .collect();
    html! { <style>{ all }</style> }
}

pub fn scenario_styles(scenario: &Scenario, theme: Theme) -> String {
    let is_hidden = |part: Part| scenario.names(NameList::Hide).contains(&part.word());
    let mut rules = style_sheet(theme);
    // A view marks each of its parts with the class `part-` and the part's word.
    for part in Part::OPTIONS.iter().filter(|part| is_hidden(**part)) {
        rules += &format!("main .part-{}{{display:none!important}}", part.word());
    }
    if is_hidden(Part::Controls) {
        rules += "main .with-controls{display:block}";
    }
    if is_hidden(Part::Memory) && is_hidden(Part::Inspector) {
        rules += "main .machine{display:block}";
    }
    if scenario.value(&PROJECTOR) {
        rules += &format!(":root{{font-size:{}%}}", 100.0 * projector_scale());
    }
    rules
}
