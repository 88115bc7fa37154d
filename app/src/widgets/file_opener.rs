//! Opening a scenario, a program or a lesson from a file, chosen or dropped.

use gloo_events::{EventListener, EventListenerOptions};
use upset_core::InputError;
use upset_core::scenario::keys::{PROGRAM, SimulatorTab, TOOL, VIEW, View};
use upset_core::scenario::{FileKind, MAX_BYTES, Unchecked, decode_text};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser::window;
use crate::store::{Action, Store, use_store};

async fn text_of(file: &File) -> Result<String, InputError> {
    let unreadable = |_| InputError("It could not be read.".into());
    // One byte past the limit is enough for a refusal, however large the file is.
    let start = file.slice_with_i32_and_i32(0, MAX_BYTES as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    decode_text(&js_sys::Uint8Array::new(&buffer).to_vec())
}

fn open(store: Store, file: File) {
    yew::platform::spawn_local(async move {
        let name = file.name();
        let named = |error: InputError| InputError(format!("{name} was not opened. {error}"));
        match text_of(&file).await.map(|text| (FileKind::of_file(&name, &text), text)) {
            Ok((FileKind::Program, _)) if store.is_locked(PROGRAM.id) => {
                store.load(Err(named(InputError("The program is locked here.".into()))));
            }
            Ok((FileKind::Program, text)) => {
                store.edit(|scenario| {
                    scenario
                        .with_value(&VIEW, View::Simulator)?
                        .with_value(&TOOL, SimulatorTab::Editor)
                });
                store.0.dispatch(Action::OpenProgram(text));
            }
            read => {
                let scenario =
                    read.and_then(|(kind, text)| Unchecked::from_file(kind, text)?.check());
                store.load(
                    scenario.and_then(|scenario| store.kept_embedded(scenario)).map_err(named),
                );
            }
        }
    });
}

#[component]
pub fn OpenButton() -> Html {
    let store = use_store();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| open(store.clone(), file));
        // Or the same file could not be chosen twice running.
        input.set_value("");
    };
    html! { <label class="select"><span>{ "Open a file" }</span><input type="file" {onchange} /></label> }
}

#[hook]
pub fn use_dropped_files(store: &Store) {
    let store = store.clone();
    use_effect_with((), move |()| {
        let listeners = ["dragover", "drop"].map(|name| {
            let store = store.clone();
            EventListener::new_with_options(
                &window(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let carried = event.unchecked_ref::<DragEvent>().data_transfer();
                    let Some(carried) =
                        carried.filter(|carried| carried.types().includes(&"Files".into(), 0))
                    else {
                        return;
                    };
                    event.prevent_default();
                    let dropped =
                        carried.files().filter(|_| name == "drop").and_then(|files| files.get(0));
                    dropped.into_iter().for_each(|file| open(store.clone(), file));
                },
            )
        });
        move || drop(listeners)
    });
}
