//! Sharing: links, embeds and files.

mod copy;
mod embed;
mod handout;

use js_sys::{Array, Promise, Uint8Array};
use upset_base::InputError;
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::Language;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use self::copy::Copyable;
use crate::browser::{compiler, download, loader, message_of, window};
use crate::store::{Store, use_store};
use crate::widgets::OpenButton;

/// The length from which no link is offered. Mail programs and course systems cut longer links.
const LONGEST_LINK: usize = 2000;

/// This page's address, without its query or fragment.
fn own_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['#', '?']).next().unwrap_or_default().into()
}

/// A link that will work for someone else, or the reason why there is none.
fn link_to(fragment: &str) -> Result<String, String> {
    let link = format!("{}#{fragment}", own_address());
    if !link.starts_with("http") {
        Err("This page is a file on your computer, so a link to it would not work for anyone else."
            .into())
    } else if link.len() >= LONGEST_LINK {
        Err(format!(
            "The link would be {} characters long, and many programs cut links at 2,000.",
            link.len()
        ))
    } else {
        Ok(link)
    }
}

fn save_page(store: &Store, fragment: String) -> Callback<MouseEvent> {
    with_single_file(store, fragment, false, |page, _| {
        download("upset-lab.html", "text/html", page);
        Ok(())
    })
}

/// A click handler that builds the whole lab as one page, opening on `fragment`, and passes it to
/// `save`. For a package that needs the compiler, `save` also gets the path and bytes of each of
/// the compiler's files.
fn with_single_file(
    store: &Store,
    fragment: String,
    is_package: bool,
    save: impl Fn(&str, &[(&str, &[u8])]) -> Result<(), InputError> + 'static,
) -> Callback<MouseEvent> {
    let store = store.clone();
    let save = std::rc::Rc::new(save);
    Callback::from(move |_| {
        let store = store.clone();
        let save = save.clone();
        let has_compiler = is_package && store.needs_compiler() && compiler::is_available();
        let page = loader::single_file(&fragment, is_package, has_compiler);
        let lacks_compiler =
            is_package && !has_compiler && store.entry_kind() == Some(EntryKind::C);
        let saving = async move {
            if lacks_compiler {
                return Err(InputError("This copy of the lab has no compiler, which the package needs. Save it from the lab’s site.".into()));
            }
            let page = resolved(page).await?.as_string().unwrap_or_default();
            let files = if has_compiler {
                Array::from(&resolved(compiler::files()).await?)
            } else {
                Array::new()
            };
            let read = |file: Array| {
                (
                    file.get(0).as_string().unwrap_or_default(),
                    Uint8Array::new(&file.get(1)).to_vec(),
                )
            };
            let files: Vec<_> = files.iter().map(|file| read(file.unchecked_into())).collect();
            save(&page, &files.iter().map(|(path, bytes)| (&**path, &**bytes)).collect::<Vec<_>>())
        };
        yew::platform::spawn_local(async move {
            saving.await.err().into_iter().for_each(|error| store.load(Err(error)));
        });
    })
}

async fn resolved(promise: Promise) -> Result<JsValue, InputError> {
    JsFuture::from(promise).await.map_err(|error| {
        let cause = message_of(&error);
        InputError(format!("The page could not be saved: {cause}."))
    })
}

#[component]
pub fn Share() -> Html {
    let store = use_store();
    let fragment = store.to_link();
    let json = format!("{:#}\n", store.to_json());
    let language = match store.open_editor() {
        None => store.language(),
        Some(Language::Block) => Language::Block,
        Some(_) => store.processor_language(),
    };
    let source = store.typed_text(language).to_owned();
    html! {
        <section class="share panels" id="share" aria-labelledby="share-title">
            <div class="card stack">
                <h2 id="share-title">{ "Share what you see" }</h2>
                { match link_to(&fragment) {
                    Ok(link) => html! { <Copyable label="Link" button="Copy link" text={link} /> },
                    Err(why) => html! { <p class="caveat">{ why }{ " Share one of these files instead." }</p> },
                } }
                <div class="buttons">
                    <button onclick={save_page(&store, fragment)}>{ "Save as one web page" }</button>
                    <button onclick={move |_| download("scenario.json", "application/json", &json)}>{ "Save scenario" }</button>
                    <button onclick={move |_| download(language.file_name(), "text/plain", &source)}>{ "Save program" }</button>
                </div>
                <OpenButton />
                <p class="hint">{ "The web page is the whole lab with this scenario built in; it needs no network. \
                    A scenario, program, lesson or assignment can also be dropped anywhere on this page." }</p>
            </div>
            <embed::Embed />
            <handout::Handout />
        </section>
    }
}
