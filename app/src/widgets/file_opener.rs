//! Opening files, chosen or dropped. A file's kind is recognised by its content.

use gloo_events::{EventListener, EventListenerOptions};
use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_course::{MAX_ARCHIVE_BYTES, Progress, is_archive};
use upset_lab::scenario::keys::{EXECUTABLE, MARKING, MarkingTab, VIEW, View};
use upset_lab::scenario::workbench::{Tab, Workbench};
use upset_lab::scenario::{FileKind, Language, MAX_BYTES, Unchecked, decode_text};
use upset_riscv::file::{MAX_ELF_BYTES, is_binary_program};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

use crate::browser::{message_of, window};
use crate::store::given_file::{Received, assignment_in, is_sheet};
use crate::store::{Action, Store, attempt, use_store};

/// Reads a file up to one byte past `limit`, which is enough to refuse it however large it is.
async fn start_of(file: &File, limit: usize) -> Result<Vec<u8>, InputError> {
    let unreadable = |error| {
        let cause = message_of(&error);
        InputError(format!(
            "It could not be read. If it is a folder, zip it first. The browser says: {cause}"
        ))
    };
    let start = file.slice_with_i32_and_i32(0, limit as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// Reads files, and passes them to `then`. Large archives and sheets are read whole only for a
/// lecturer who is setting or grading.
fn read_all(
    list: Option<FileList>,
    is_for_lecturer: bool,
    then: impl FnOnce(Vec<Received>) + 'static,
) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|at| list.get(at))).collect();
    yew::platform::spawn_local(async move {
        let mut read = Vec::new();
        for file in files {
            let bytes = match start_of(&file, MAX_BYTES).await {
                Ok(start)
                    if is_for_lecturer
                        && start.len() > MAX_BYTES
                        && (is_archive(&start) || is_sheet(&file.name(), &start)) =>
                {
                    start_of(&file, MAX_ARCHIVE_BYTES).await
                }
                Ok(start) if start.len() > MAX_BYTES && is_binary_program(&start) => {
                    start_of(&file, MAX_ELF_BYTES).await
                }
                start => start,
            };
            read.push((file.name(), bytes));
        }
        then(read);
    });
}

fn open_all(store: Store, list: Option<FileList>) {
    let tab = (store.value(&VIEW) == View::Assignments).then(|| store.value(&MARKING));
    let is_for_lecturer = tab.is_some_and(|tab| tab != MarkingTab::Take);
    read_all(list, is_for_lecturer, move |read| {
        let opened = match &read[..] {
            [(name, Ok(bytes))] if tab == Some(MarkingTab::Set) && is_program(name, bytes) => {
                choose_reference(&store, name, bytes)
            }
            [only]
                if tab == Some(MarkingTab::Set)
                    && let Some(file) = assignment_in(only) =>
            {
                file.map(|file| {
                    store.edit_lecturer_work(move |lecturer| lecturer.replace_assignment(file));
                })
            }
            [] => return,
            _ if is_for_lecturer => return give_to_grade(&store, read),
            [(name, bytes), ..] => bytes.clone().and_then(|bytes| open(&store, name, &bytes)),
        };
        opened.err().iter().for_each(|error| refuse(&store, &read[0].0, error));
    });
}

/// The language of a file that is a program as text. A part of a program in C may show no sign of it but its name.
fn language_of(name: &str, text: &str) -> Option<Language> {
    let is_c = FileKind::refuse_c_source(text).is_err()
        || FileKind::of(text).is_none_or(|kind| kind == FileKind::Link)
            && name.to_lowercase().ends_with(".c");
    if is_c {
        Some(Language::C)
    } else {
        (FileKind::of_file(name, text) == FileKind::Program).then(|| Language::of(text))
    }
}

fn is_program(name: &str, bytes: &[u8]) -> bool {
    is_binary_program(bytes)
        || decode_text(bytes).is_ok_and(|text| language_of(name, &text).is_some())
}

/// Makes a file the program from which an assignment is set.
fn choose_reference(store: &Store, name: &str, bytes: &[u8]) -> Result<(), InputError> {
    let chosen = if is_binary_program(bytes) {
        store.with_elf(Some(bytes))?
    } else {
        let text = decode_text(bytes)?;
        let language = language_of(name, &text).unwrap_or_default();
        if language == Language::C {
            store.0.dispatch(Action::OpenProgram(language, text));
            return Ok(());
        }
        store
            .with_elf(None)?
            .without(|parameter| parameter.id == EXECUTABLE.id)?
            .edited_in(language, &text)?
    };
    store.edit(move |_| Ok(chosen));
    Ok(())
}

fn refuse(store: &Store, name: &str, error: &InputError) {
    store.load(Err(InputError(format!("{name} was not opened. {error}"))));
}

/// Gives files to Grade, and shows that tab.
fn give_to_grade(store: &Store, files: Vec<Received>) {
    store.edit_lecturer_work(move |lecturer| lecturer.receive(files));
    store.edit(|scenario| scenario.with_value(&MARKING, MarkingTab::Grade));
}

/// Adds a hand-in file's work to what this browser holds, unless the two may be different people's.
fn open_hand_in(store: &Store, text: &str) -> Result<(), InputError> {
    let held = &store.0.saved.progress;
    let author = Progress::from_hand_in(text)?.student;
    let action = match (held.student.trim(), author.trim()) {
        // A course keeps each student's work apart, and knows who they are.
        _ if attempt().is_some() => Action::TakeInHandIn(text.into()),
        (holder, author) if holder.to_lowercase() == author.to_lowercase() => {
            Action::TakeInHandIn(text.into())
        }
        ("", _) if held.assignments.is_empty() => Action::TakeInHandIn(text.into()),
        ("", _) | (_, "") => Action::OfferHandIn(Some(text.into())),
        (holder, author) => {
            return Err(InputError(format!(
                "It is the work of {author}, and this browser holds that of {holder}. Choose Save and erase first, so that the two are not mixed."
            )));
        }
    };
    store.0.dispatch(action);
    Ok(())
}

fn open(store: &Store, name: &str, bytes: &[u8]) -> Result<(), InputError> {
    if is_binary_program(bytes) {
        if !store.may_open(Language::Assembly) {
            return Err(InputError("The executable is locked here.".into()));
        }
        let opened = store.with_elf(Some(bytes))?;
        let tab = match store.workbench().panel().tab {
            Tab::Editor if opened.c_text().is_none() => Tab::Debugger,
            tab => tab,
        };
        store.edit(move |_| Workbench(&opened).at(tab, MachineKind::Processor));
        return Ok(());
    }
    let text = decode_text(bytes).map_err(|error| match is_archive(bytes) {
        true => InputError(format!("{error} To mark an archive, drop it on Assignments → Grade.")),
        false => error,
    })?;
    if let Some(language) = language_of(name, &text) {
        if !store.may_open(language) {
            return Err(InputError("The program is locked here.".into()));
        }
        store.edit(move |scenario| Workbench(scenario).editing(language));
        store.0.dispatch(Action::OpenProgram(language, text));
        return Ok(());
    }
    match FileKind::of_file(name, &text) {
        FileKind::HandIn => open_hand_in(store, &text)?,
        kind => {
            let scenario = Unchecked::from_file(kind, text)?.check()?;
            store.open(store.kept_embedded(scenario)?);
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
    /// If given, this receives the file, and the page does not open it.
    #[prop_or_default]
    pub on_read: Option<Callback<Received>>,
}

#[component]
pub fn OpenButton(&Props { label, multiple, ref on_read }: &Props) -> Html {
    let store = use_store();
    let on_read = on_read.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        match on_read.clone() {
            Some(on_read) => read_all(input.files(), false, move |read| {
                read.into_iter().for_each(|file| on_read.emit(file));
            }),
            None => open_all(store.clone(), input.files()),
        }
        // Clear the input, or the same file could not be chosen twice running.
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
