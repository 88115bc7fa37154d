//! The frame around the views.

use upset_core::scenario::table;
use yew::prelude::*;

use crate::browser::{self, address, use_media};
use crate::palette::{Theme, style_sheet};
use crate::store::{Action, Lab, Store, use_store};
use crate::views;
use crate::widgets::{Icon, Select, Tabs, prose};

#[component]
pub fn Page() -> Html {
    let store = Store(use_reducer_eq(|| Lab::opening(address::read())));
    address::use_address_bar(&store);
    let prefers_dark = use_media("(prefers-color-scheme: dark)");
    let theme = match store.choice(&table::THEME) {
        "dark" => Theme::Dark,
        "auto" if prefers_dark => Theme::Dark,
        _ => Theme::Light,
    };
    use_effect_with(theme, |theme| {
        browser::mark_root("data-theme", if *theme == Theme::Dark { "dark" } else { "light" });
    });
    browser::use_ready_mark();
    browser::use_leave_warning(
        store.0.draft.as_ref().is_some_and(|draft| !draft.is_in_link(&store)),
    );
    let embedded = store.flag(&table::EMBED);
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <ContextProvider<Theme> context={theme}>
                <style>{ style_sheet(theme) }</style>
                if !embedded { <Header /> }
                <main class={classes!(embedded.then_some("embedded"))}>
                    <Problem />
                    { views::named(store.choice(&table::VIEW)) }
                </main>
                if !embedded { <Footer /> }
            </ContextProvider<Theme>>
        </ContextProvider<Store>>
    }
}

#[component]
fn Header() -> Html {
    html! {
        <header class="masthead">
            <h1>{ Icon::Bolt }{ "Upset Lab" }</h1>
            <Tabs parameter={&table::VIEW} />
            <div class="tools"><Select parameter={&table::THEME} bare=true /></div>
        </header>
    }
}

#[component]
fn Problem() -> Html {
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
fn Footer() -> Html {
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
