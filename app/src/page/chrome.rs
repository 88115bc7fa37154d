//! The header, the footer, and the banner for bad input.

use upset_lab::scenario::Choice;
use upset_lab::scenario::keys::{self, THEME, VIEW, View};
use yew::prelude::*;

use super::places::{place_tabs, section_tabs};
use crate::share::Share;
use crate::store::{Action, use_store};
use crate::widgets::{Icon, Menu, prose};

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub is_first_screen: bool,
    /// Shows the first screen, or leaves it.
    pub on_first_screen: Callback<bool>,
}

#[component]
pub fn Header(&HeaderProps { is_first_screen, ref on_first_screen }: &HeaderProps) -> Html {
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
    let can_go_home =
        !store.is_disabled(VIEW.id) && store.lesson_text().or(store.assignment_text()).is_none();
    let go_home = {
        let store = store.clone();
        on_first_screen.reform(move |_| {
            store.edit(|scenario| scenario.with_value(&VIEW, View::Detection));
            true
        })
    };
    let name = html! { <>{ Icon::Bolt }{ "Upset Lab" }</> };
    html! {
        <>
            <header class="masthead">
                <h1>if can_go_home { <button title="Go to the first screen" onclick={go_home}>{ name }</button> } else { { name } }</h1>
                <div class="ways">
                    { place_tabs(&store, is_first_screen, &on_first_screen.reform(|()| false)) }
                    if !is_first_screen { { section_tabs(&store, false) } }
                </div>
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
