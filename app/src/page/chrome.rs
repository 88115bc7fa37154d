//! The header, the footer, and the banner for bad input.

use upset_lab::Scenario;
use upset_lab::scenario::keys::{self, THEME, VIEW, View};
use upset_lab::scenario::{Choice, Language};
use yew::prelude::*;

use crate::share::Share;
use crate::store::{Action, use_store};
use crate::views;
use crate::widgets::{Icon, Menu, prose, tabs_then};

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let is_sharing = store.0.sharing.is_open;
    let toggle_sharing = {
        let store = store.clone();
        move |_| store.share(|sharing| sharing.is_open = !sharing.is_open)
    };
    let options: Vec<_> =
        keys::Theme::OPTIONS.iter().map(|theme| (theme.word(), theme_label(*theme))).collect();
    let chosen = store.value(&THEME).word();
    let on_choose = {
        let store = store.clone();
        move |word: String| store.set(&THEME, word)
    };
    // The workbench opens on the machine that runs what its editor holds.
    let is_block = store.editor_language() == Language::Block;
    let on_suitable_machine = move |scenario: Scenario| match scenario.value(&VIEW) {
        View::Simulator if !is_block => scenario.with_value(&VIEW, View::Processor),
        _ => Ok(scenario),
    };
    html! {
        <>
            <header class="masthead">
                <h1>{ Icon::Bolt }{ "Upset Lab" }</h1>
                { tabs_then(&store, &VIEW, |view| views::definition(view).label, on_suitable_machine) }
                <div class="tools">
                    <button aria-expanded={is_sharing.to_string()} onclick={toggle_sharing}>{ "Share" }</button>
                    <Menu name={THEME.id} label={THEME.name} bare=true {options} {chosen} {on_choose} />
                </div>
            </header>
            if is_sharing { <Share /> }
        </>
    }
}

#[component]
pub fn Problem() -> Html {
    let store = use_store();
    let Some(problem) = store.0.problem.clone() else { return html! {} };
    html! {
        <div class="problem" role="alert">
            <p>{ prose(&problem) }{ " Nothing was changed." }</p>
            <button onclick={move |_| store.0.dispatch(Action::Dismiss)}>{ "Dismiss" }</button>
        </div>
    }
}

#[component]
pub fn Footer() -> Html {
    html! {
        <footer>
            { "Models from K. G. Shin and Y.-H. Lee, " }
            <cite>{ "Analysis of the Impact of Error Detection on Computer Performance" }</cite>
            { " (1982), and E. N. McKay, " }
            <cite>{ "A Methodology for Software Implemented Transient Error Recovery in Spacecraft Computation" }</cite>
            { " (1985). Everything is computed in your browser." }
        </footer>
    }
}

fn theme_label(theme: keys::Theme) -> &'static str {
    match theme {
        keys::Theme::Auto => "Auto theme",
        keys::Theme::Light => "Light theme",
        keys::Theme::Dark => "Dark theme",
    }
}
