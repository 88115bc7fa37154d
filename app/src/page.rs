//! The frame around the views.

use upset_core::Scenario;
use upset_core::scenario::{NameList, table};
use yew::prelude::*;

use crate::browser::motion::{Motion, use_motion};
use crate::browser::{self, address, host, use_media, use_size};
use crate::drafts::{Saving, use_saved_drafts};
use crate::glossary::Definition;
use crate::palette::{Theme, style_sheet};
use crate::share::Share;
use crate::share::open::use_dropped_files;
use crate::store::{Action, Lab, Store, use_store};
use crate::views;
use crate::widgets::{Icon, Select, Tabs, prose};

#[component]
pub fn Page() -> Html {
    let store = Store::new(use_reducer_eq(|| Lab::opening(address::read()).with_saved_drafts()));
    let (motion, theme) = (use_motion(), use_theme(&store));
    address::use_address_bar(&store);
    address::use_own_links(&store);
    browser::slides::use_slide_keys(motion.in_deck || store.flag(&table::PROJECTOR));
    host::use_host(&store, {
        let motion = motion.dispatcher();
        Callback::from(move |signal| motion.dispatch(signal))
    });
    use_dropped_files(&store);
    browser::use_wheel_guard();
    browser::use_ready_mark();
    let saving = Saving(use_saved_drafts({
        let lab = store.0.clone();
        move || (lab.drafts.clone(), lab.scenario.clone())
    }));
    let (embedded, frame) = (store.flag(&table::EMBED), use_node_ref());
    use_effect_with(
        (theme, embedded, store.flag(&table::PROJECTOR)),
        |(theme, embedded, projector)| {
            browser::mark_root("data-theme", if *theme == Theme::Dark { "dark" } else { "light" });
            browser::mark_root("data-embed", &embedded.to_string());
            browser::mark_root("data-projector", &projector.to_string());
        },
    );
    let (_, height) = use_size(&frame);
    use_effect_with(height, |height| _ = (*height > 0).then(|| host::announce_height(*height + 1)));
    html! {
        <ContextProvider<Store> context={store.clone()}>
        <ContextProvider<Theme> context={theme}>
        <ContextProvider<Motion> context={*motion}>
        <ContextProvider<Saving> context={saving}>
            <style>{ style_sheet(theme) }{ hidden_parts(&store) }{ type_size(&store) }</style>
            <div class="frame" ref={frame}>
                if !embedded { <Header /> }
                <main>
                    if embedded { <h1 class="unseen">{ "Upset Lab" }</h1> }
                    <Problem />
                    <views::lessons::Dock />
                    { views::named(store.choice(&table::VIEW)) }
                    <Definition />
                </main>
                if !embedded { <Footer /> }
            </div>
        </ContextProvider<Saving>>
        </ContextProvider<Motion>>
        </ContextProvider<Theme>>
        </ContextProvider<Store>>
    }
}

#[hook]
fn use_theme(scenario: &Scenario) -> Theme {
    let (prefers_dark, on_paper) = (use_media("(prefers-color-scheme: dark)"), use_media("print"));
    match scenario.choice(&table::THEME) {
        _ if on_paper => Theme::Light,
        "dark" => Theme::Dark,
        "auto" if prefers_dark => Theme::Dark,
        _ => Theme::Light,
    }
}

fn type_size(scenario: &Scenario) -> Option<String> {
    let is_large = scenario.flag(&table::PROJECTOR);
    is_large.then(|| format!(":root{{font-size:{}%}}", 100.0 * browser::projector_scale()))
}

/// The names come from a fixed list, so they are safe in a style sheet.
fn hidden_parts(scenario: &Scenario) -> String {
    let hidden = scenario.names(NameList::Hide);
    let closed_up =
        [("controls", ".workbench"), ("memory", ".machine")].into_iter().filter(|(part, _)| {
            hidden.contains(part) && (*part == "controls" || hidden.contains(&"inspector"))
        });
    let parts = hidden.iter().map(|part| format!("main .part-{part}{{display:none!important}}"));
    parts.chain(closed_up.map(|(_, layout)| format!("main {layout}{{display:block}}"))).collect()
}

#[component]
fn Header() -> Html {
    let sharing = use_state(|| false);
    let is_sharing = *sharing;
    html! {
        <>
            <header class="masthead">
                <h1>{ Icon::Bolt }{ "Upset Lab" }</h1>
                <Tabs parameter={&table::VIEW} />
                <div class="tools">
                    <button aria-expanded={is_sharing.to_string()} onclick={move |_| sharing.set(!is_sharing)}>{ "Share" }</button>
                    <Select parameter={&table::THEME} bare=true />
                </div>
            </header>
            if is_sharing { <Share /> }
        </>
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
