//! Sharing: links, embeds and files.

mod copy;
mod embed;
mod handout;
mod link;
mod saving;

use yew::prelude::*;

use self::embed::Embed;
use self::handout::{HandoutCard, use_handout};
use self::link::{link_box, site_address};
use self::saving::save_page;
use crate::browser::download;
use crate::store::use_store;
use crate::widgets::{OpenButton, save_program};

#[component]
pub fn Share() -> Html {
    let store = use_store();
    let handout = use_handout(&store);
    let fragment = store.to_link();
    let json = format!("{:#}\n", store.to_json());
    let language = store.editor_language();
    let source = store.typed_text(language).to_owned();
    let site = site_address(store.needs_compiler());
    html! {
        <section class="share panels" id="share" aria-labelledby="share-title">
            if let Some(handout) = handout.clone() { <HandoutCard {handout} /> }
            <div class="card stack">
                <h2 id="share-title">{ "Share what you see" }</h2>
                if handout.is_some() { <p class="hint">{ "These hold all that is on your screen, with any program of yours. They are not for handing out." }</p> }
                { link_box("Link", "Copy link", site.as_deref(), &fragment) }
                <div class="buttons">
                    <button onclick={save_page(&store, "", fragment)}>{ "Save as one web page" }</button>
                    <button onclick={move |_| download("scenario.json", "application/json", &json)}>{ "Save scenario" }</button>
                    <button onclick={move |_| save_program(language, &source)}>{ "Save program" }</button>
                    <OpenButton />
                </div>
                <p class="hint">{ "The web page is the whole lab with this scenario built in; it needs no network. \
                    A scenario, program, lesson or assignment can also be dropped anywhere on this page." }</p>
            </div>
            if handout.is_none() {
                <div class="card stack">
                    <h2>{ "Embed it in a course" }</h2>
                    <Embed scenario={store.0.scenario.clone()} {site} />
                </div>
            }
        </section>
    }
}
