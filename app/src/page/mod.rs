//! The frame around the views, and its dealings with the address bar and a host.

mod address;
mod appearance;
mod chrome;
mod host;
mod inputs;
mod places;
mod scorm;
mod slides;
mod welcome;
mod workers;

use upset_lab::scenario::keys;
use yew::prelude::*;

use self::appearance::{Styles, scenario_styles, use_theme};
use self::chrome::{Footer, Header, Problem};
use crate::browser::motion::{Motion, use_motion};
use crate::browser::{self, use_size};
use crate::palette::Theme;
use crate::store::{Saving, Store, use_other_tabs, use_saved_drafts};
use crate::views;
use crate::widgets::glossary::Definition;
use crate::widgets::{ErasedNotice, HandInQuestion, use_dropped_files};
use crate::work::StatusBar;

#[component]
pub fn Page() -> Html {
    let store = Store::new(use_reducer_eq(|| address::read().with_saved_work()));
    let motion = use_motion();
    let theme = use_theme(&store);
    address::use_address_bar(&store);
    address::use_own_links(&store);
    slides::use_slide_keys(motion.in_deck || store.value(&keys::PROJECTOR));
    host::use_host(&store, {
        let motion = motion.dispatcher();
        Callback::from(move |signal| motion.dispatch(signal))
    });
    use_dropped_files(&store);
    use_other_tabs(&store);
    browser::use_slider_guard();
    host::use_ready_mark();
    let saving = Saving(use_saved_drafts({
        let lab = store.0.clone();
        move || (lab.drafts.clone(), lab.scenario.clone())
    }));
    let embedded = store.value(&keys::EMBED);
    workers::use_early_workers(&store);
    let (is_first_screen, on_first_screen) = welcome::use_first_screen(&store);
    let frame = use_node_ref();
    use_effect_with(
        (theme, embedded, store.value(&keys::PROJECTOR)),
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
            <Styles />
            <style>{ scenario_styles(&store, theme) }</style>
            <div class="frame" ref={frame}>
                if !embedded { <Header {is_first_screen} {on_first_screen} /> }
                // The key changes with each erasure, so that no component inside keeps erased work.
                <main key={store.0.erasures}>
                    if embedded { <h1 class="unseen">{ "Upset Lab" }</h1> }
                    <Problem />
                    <ErasedNotice />
                    <HandInQuestion />
                    if is_first_screen { <welcome::Welcome /> }
                    if browser::course::is_package() { <scorm::CourseLink /> }
                    <div class="workspace">
                        <div class="task-panels"><views::lessons::LessonPanel /><views::assignments::AssignmentPanel /></div>
                        <div class="view">
                            if embedded { { places::section_tabs(&store, true) } }
                            if store.0.awaits_reference() { <views::assignments::ArrivingReference /> } else {
                                { (views::definition(store.value(&keys::VIEW)).render)() }
                            }
                        </div>
                    </div>
                    <StatusBar />
                    <Definition />
                    <inputs::PrintedInputs />
                </main>
                if !embedded { <Footer /> }
            </div>
        </ContextProvider<Saving>>
        </ContextProvider<Motion>>
        </ContextProvider<Theme>>
        </ContextProvider<Store>>
    }
}
