//! Opening files, chosen or dropped. Each is told by its content.

use gloo_events::{EventListener, EventListenerOptions};
use upset_core::InputError;
use upset_core::course::{Brief, MAX_ARCHIVE_BYTES, Progress, is_archive};
use upset_core::processor::is_binary_program;
use upset_core::scenario::keys::{
    EXECUTABLE, MARKING, MarkingTab, PROCESSOR_PANEL, PROGRAM, ProcessorTab, SimulatorTab, TOOL,
    VIEW, View,
};
use upset_core::scenario::{FileKind, MAX_BYTES, Unchecked, decode_text};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

use crate::browser::window;
use crate::store::{Action, Received, Store, use_store};

/// One byte past the limit is enough for a refusal, however large the file is.
async fn start_of(file: &File, limit: usize) -> Result<Vec<u8>, InputError> {
    let unreadable =
        |_| InputError("It could not be read. If it is a folder, zip it first.".into());
    let start = file.slice_with_i32_and_i32(0, limit as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

fn open_all(store: Store, list: Option<FileList>) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|at| list.get(at))).collect();
    yew::platform::spawn_local(async move {
        let is_at_desk =
            store.value(&VIEW) == View::Assignments && store.value(&MARKING) != MarkingTab::Take;
        let mut read = Vec::new();
        for file in files {
            let bytes = match start_of(&file, MAX_BYTES).await {
                Ok(start) if is_at_desk && is_archive(&start) => {
                    start_of(&file, MAX_ARCHIVE_BYTES).await
                }
                start => start,
            };
            read.push((file.name(), bytes));
        }
        if is_at_desk {
            return put_on_desk(&store, read);
        }
        if let Some((name, bytes)) = read.into_iter().next()
            && let Err(error) = bytes.and_then(|bytes| open(&store, &name, &bytes))
        {
            refuse(&store, &name, &error);
        }
    });
}

fn refuse(store: &Store, name: &str, error: &InputError) {
    store.load(Err(InputError(format!("{name} was not opened. {error}"))));
}

/// An assignment becomes the lecturer's own, and all else is for grading.
fn put_on_desk(store: &Store, mut files: Vec<Received>) {
    let mut mistake = None;
    files.retain(|(name, bytes)| {
        let text = bytes.as_ref().ok().and_then(|bytes| decode_text(bytes).ok());
        let text = text.filter(|text| FileKind::of(text) == Some(FileKind::Assignment));
        match text.map(|text| Brief::parse(&text)) {
            Some(Ok(brief)) => store.at_desk(move |desk| desk.set_brief(brief)),
            Some(Err(error)) => mistake = Some((name.clone(), error)),
            None => return true,
        }
        false
    });
    if !files.is_empty() {
        store.at_desk(move |desk| desk.receive(files));
        store.edit(|scenario| scenario.with_value(&MARKING, MarkingTab::Grade));
    }
    mistake.iter().for_each(|(name, error)| refuse(store, name, error));
}

fn open(store: &Store, name: &str, bytes: &[u8]) -> Result<(), InputError> {
    if is_binary_program(bytes) {
        if store.is_locked(EXECUTABLE.id) {
            return Err(InputError("The executable is locked here.".into()));
        }
        let opened = store.with_elf(Some(bytes))?.with_value(&VIEW, View::Processor)?;
        let is_reading = opened.value(&PROCESSOR_PANEL) == ProcessorTab::Compile;
        store.edit(move |_| {
            opened.without(|parameter| is_reading && parameter.id == PROCESSOR_PANEL.id)
        });
        return Ok(());
    }
    let text = decode_text(bytes).map_err(|error| match is_archive(bytes) {
        true => InputError(format!("{error} To mark an archive, drop it on Assignments → Grade.")),
        false => error,
    })?;
    FileKind::refuse_c_source(&text)?;
    match FileKind::of_file(name, &text) {
        FileKind::Program if store.is_locked(PROGRAM.id) => {
            return Err(InputError("The program is locked here.".into()));
        }
        FileKind::Program => {
            store.edit(|scenario| {
                scenario.with_value(&VIEW, View::Simulator)?.with_value(&TOOL, SimulatorTab::Editor)
            });
            store.0.dispatch(Action::OpenProgram(text));
        }
        FileKind::HandIn => {
            let saved = Progress::from_hand_in(&text)?;
            store.record(move |progress| progress.merge(saved));
            if store.lesson_text().or(store.assignment_text()).is_none() {
                store.edit(|scenario| scenario.with_value(&VIEW, View::Assignments));
            }
        }
        kind => {
            let scenario = Unchecked::from_file(kind, text)?.check()?;
            store.load(Ok(store.kept_embedded(scenario)?));
        }
    }
    Ok(())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    #[prop_or("Open a file")]
    pub label: &'static str,
    #[prop_or_default]
    pub multiple: bool,
}

#[component]
pub fn OpenButton(&Props { label, multiple }: &Props) -> Html {
    let store = use_store();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open_all(store.clone(), input.files());
        // Or the same file could not be chosen twice running.
        input.set_value("");
    };
    html! { <label class="opener">{ label }<input class="unseen" type="file" {multiple} {onchange} /></label> }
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
                    if name == "drop" {
                        open_all(store.clone(), carried.files());
                    }
                },
            )
        });
        move || drop(listeners)
    });
}
