//! Opening files, chosen or dropped. A file alone is recognised by its content, and the files of a
//! program by their names.

use gloo_events::{EventListener, EventListenerOptions};
use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_course::{MAX_ARCHIVE_BYTES, Progress, is_archive};
use upset_lab::scenario::keys::{EXECUTABLE, MARKING, MarkingTab, VIEW, View, WORLD};
use upset_lab::scenario::workbench::{Tab, Workbench};
use upset_lab::scenario::{FileKind, Language, MAX_BYTES, Unchecked, decode_text};
use upset_riscv::file::{MAX_ELF_BYTES, is_binary_program};
use upset_riscv::sources::{is_joined, joined};
use wasm_bindgen::JsCast;
use web_sys::{File, HtmlInputElement};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::icon::Icon;
use super::program_files::{
    Content, Gathered, is_skipped, is_table, members_of, start_of, unreadable,
};
use crate::browser::picked::{Entry, MAX_ENTRIES, Picked, listed, with_folders, within};
use crate::browser::window;
use crate::store::files::{FileAction, has_entry, text_of};
use crate::store::given_file::{Received, assignment_in, is_sheet};
use crate::store::{Action, Store, attempt, use_store};

/// Reads files whole. Large archives and sheets are read whole only for a lecturer who is setting or
/// grading.
async fn read_all(picked: &[Picked], is_for_lecturer: bool) -> Vec<Received> {
    let mut read = Vec::new();
    for (name, file) in picked.iter().filter_map(|(name, file)| Some((name, file.as_ref()?))) {
        let bytes = match start_of(file, MAX_BYTES).await {
            Ok(start)
                if is_for_lecturer
                    && start.len() > MAX_BYTES
                    && (is_archive(&start) || is_sheet(name, &start)) =>
            {
                start_of(file, MAX_ARCHIVE_BYTES).await
            }
            Ok(start) if start.len() > MAX_BYTES && is_binary_program(&start) => {
                start_of(file, MAX_ELF_BYTES).await
            }
            start => start,
        };
        read.push((name.clone(), bytes));
    }
    read
}

/// The lecturer's tab that shows, if one does.
fn lecturers_tab(store: &Store) -> Option<MarkingTab> {
    Some(store.value(&MARKING))
        .filter(|tab| store.value(&VIEW) == View::Assignments && *tab != MarkingTab::Take)
}

/// The zip that is all that was picked, if it is one.
fn sole_zip(picked: &[Picked]) -> Option<&File> {
    let [(name, file)] = picked else { return None };
    file.as_ref().filter(|_| name.to_lowercase().ends_with(".zip"))
}

/// What some files, a folder or a zip hold of a program.
async fn gather(picked: &[Picked]) -> Result<Gathered, InputError> {
    let content = |file: &Option<File>| {
        file.clone().map_or(Content::Unpacked(Ok(Vec::new())), Content::OnDisk)
    };
    let offered = match sole_zip(picked) {
        Some(zip) => members_of(zip).await?,
        None => picked.iter().map(|(path, file)| (path.clone(), content(file))).collect(),
    };
    Gathered::from(offered).await
}

/// Several files, a folder or a zip as one file that holds their joined text, if they are one program.
async fn as_one_file(picked: &[Picked]) -> Option<Received> {
    let gathered = gather(picked).await.ok()?;
    let sources = gathered.sources();
    let is_one = sources.iter().filter(|file| has_entry(file.1)).count() == 1
        && (picked.len() > 1 || sole_zip(picked).is_some());
    is_one.then(|| (sources[0].0.into(), Ok(text_of(gathered.language, &sources).into())))
}

/// Opens what was picked, and says why if it cannot.
async fn open_all(store: Store, picked: Vec<Picked>) {
    let opened = match lecturers_tab(&store) {
        _ if picked.is_empty() => return,
        Some(tab) => open_for_lecturer(&store, tab, &picked).await,
        None => open_for_student(&store, &picked).await,
    };
    let name = picked[0].0.split('/').next().unwrap_or_default();
    opened.err().iter().for_each(|error| refuse(&store, name, error));
}

async fn open_for_lecturer(
    store: &Store,
    tab: MarkingTab,
    picked: &[Picked],
) -> Result<(), InputError> {
    let is_setting = tab == MarkingTab::Set;
    // A zip is taken for a class's work.
    let program =
        if is_setting && sole_zip(picked).is_none() { as_one_file(picked).await } else { None };
    let read = match program {
        Some(program) => vec![program],
        None => read_all(picked, true).await,
    };
    match &read[..] {
        [(name, Ok(bytes))] if is_setting && is_program(name, bytes) => {
            choose_reference(store, name, bytes)?;
        }
        [only] if is_setting && let Some(file) = assignment_in(only) => {
            let file = file?;
            store.edit_lecturer_work(move |lecturer| lecturer.replace_assignment(file));
        }
        _ => give_to_grade(store, read),
    }
    Ok(())
}

async fn open_for_student(store: &Store, picked: &[Picked]) -> Result<(), InputError> {
    let is_whole = sole_zip(picked).is_some() || picked.iter().any(|(path, _)| path.contains('/'));
    let is_alone = picked.len() == 1 && !is_whole;
    let gathered = gather(picked).await;
    let is_part = |gathered: &Gathered| {
        !is_whole && store.0.is_completed_by(gathered.language, &gathered.sources())
    };
    match gathered {
        Ok(gathered) if gathered.sources().is_empty() && is_whole => {
            let advice = sole_zip(picked).map(|_| " To mark an archive, drop it on Teach → Grade.");
            return Err(InputError(format!(
                "It holds no C or assembly: no name ends in `.c`, `.s` or `.asm`.{}",
                advice.unwrap_or_default()
            )));
        }
        Ok(gathered) => match gathered.sources()[..] {
            [] if gathered.input.is_none() => {}
            // A file alone is told by its content, which may belie its name.
            [(name, text)]
                if is_alone
                    && gathered.language.names_code(name)
                    && (!is_part(&gathered) || is_joined(text) || text.is_empty()) => {}
            _ => return open_gathered(store, is_part(&gathered), gathered),
        },
        Err(_) if is_alone => {}
        Err(error) => return Err(error),
    }
    let read = read_all(&picked[..1], false).await;
    read.into_iter().try_for_each(|(name, bytes)| open(store, &name, &bytes?))
}

/// Opens a program with its input. If it `is_part` of the open program, it joins that.
fn open_gathered(store: &Store, is_part: bool, mut gathered: Gathered) -> Result<(), InputError> {
    if store.is_input_locked() {
        gathered.left_out.extend(gathered.input.take().map(|(name, _)| name));
    }
    // The world comes first, so that the program opens in it.
    if let Some((_, table)) = gathered.readings.clone() {
        store.with_readings(&table)?;
        store.edit(move |scenario| scenario.with_readings(&table));
    }
    let (language, sources) = (gathered.language, gathered.sources());
    if sources.is_empty() {
        gathered.input.as_ref().ok_or(InputError("The input is locked here.".into()))?;
        let language = store.editor_language();
        if language == Language::Block {
            return Err(InputError(
                "A block program reads no input. Open C or assembly first.".into(),
            ));
        }
        store.edit(move |scenario| Workbench(scenario).editing(language));
    } else if is_part {
        show_editor(store, language)?;
        store.on_files(FileAction::TakeIn(joined(&sources)));
    } else {
        show_editor(store, language)?;
        store.0.dispatch(Action::OpenProgram(language, text_of(language, &sources)));
    }
    if let Some(notice) = gathered.notice().filter(|_| !is_part) {
        store.on_files(FileAction::Tell(Some(notice)));
    }
    gathered.input.into_iter().for_each(|(_, text)| store.0.dispatch(Action::TypeInput(text)));
    Ok(())
}

fn show_editor(store: &Store, language: Language) -> Result<(), InputError> {
    if !store.may_open(language) {
        return Err(InputError("The program is locked here.".into()));
    }
    store.edit(move |scenario| Workbench(scenario).editing(language));
    Ok(())
}

/// Opens dropped folders, and any files beside them.
async fn open_folders(store: Store, entries: Vec<Entry>) {
    let error = match within(entries, is_skipped).await {
        Ok(Some(picked)) if !picked.is_empty() => return open_all(store, picked).await,
        Ok(Some(_)) => InputError("It holds no files.".into()),
        Ok(None) => InputError(format!(
            "It holds more than the limit of {} files. Drop only the program’s own folder.",
            count(MAX_ENTRIES as u64)
        )),
        Err(error) => unreadable(error),
    };
    refuse(&store, "The folder", &error);
}

/// The language of a file that is a program as text. A part of a program in C may show no sign of it but its name.
fn language_of(name: &str, text: &str) -> Option<Language> {
    if is_joined(text) {
        return Some(Language::of(text));
    }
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

/// Gives the open control program a table of readings, in the recorded world.
fn replay_readings(store: &Store, bytes: &[u8]) -> Result<(), InputError> {
    if store.flight().is_none() && !store.is_editor_ahead() {
        return Err(InputError("A table of readings is for a control program. Open one first, such as a C flight from the menu.".into()));
    } else if store.is_locked(WORLD.id) {
        return Err(InputError("The world is locked here.".into()));
    }
    let table = decode_text(bytes).map_err(|error| match is_archive(bytes) {
        true => InputError("It is a workbook or an archive. Save the sheet as CSV.".into()),
        false => error,
    })?;
    // The table is tried first, so that a refusal can name its file.
    store.with_readings(&table)?;
    store.edit(move |scenario| scenario.with_readings(&table));
    Ok(())
}

/// Opens a file as a table of readings, whatever its name, and says why if it cannot.
pub fn open_readings(store: &Store, (name, bytes): Received) {
    let opened = bytes.and_then(|bytes| replay_readings(store, &bytes));
    opened.err().iter().for_each(|error| refuse(store, &name, error));
}

fn open(store: &Store, name: &str, bytes: &[u8]) -> Result<(), InputError> {
    if is_table(name) {
        return replay_readings(store, bytes);
    }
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
        true => InputError(format!("{error} To mark an archive, drop it on Teach → Grade.")),
        false => error,
    })?;
    if let Some(language) = language_of(name, &text) {
        show_editor(store, language)?;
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
    /// Whether a second button chooses a folder.
    #[prop_or_default]
    pub takes_folder: bool,
    /// If given, this receives the file, and the page does not open it.
    #[prop_or_default]
    pub on_read: Option<Callback<Received>>,
}

#[component]
pub fn OpenButton(&Props { label, takes_folder, ref on_read }: &Props) -> Html {
    let store = use_store();
    let on_read = on_read.clone();
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let picked = listed(input.files());
        match on_read.clone() {
            Some(on_read) => spawn_local(async move {
                let file = match as_one_file(&picked).await {
                    Some(program) => Some(program),
                    None => read_all(&picked, false).await.into_iter().next(),
                };
                file.into_iter().for_each(|file| on_read.emit(file));
            }),
            None => spawn_local(open_all(store.clone(), picked)),
        }
        // Clear the input, or the same file could not be chosen twice running.
        input.set_value("");
    });
    html! {
        <span class="openers">
            <label class="opener">{ label }<input class="unseen" type="file" multiple=true onchange={&onchange} /></label>
            if takes_folder {
                <label class="opener" title="Open a folder">{ Icon::Folder }<input class="unseen" type="file" webkitdirectory=true aria-label="Open a folder" {onchange} /></label>
            }
        </span>
    }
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
                        // Grading reads a student's name from the paths within a zip, and takes no folder.
                        let is_grading = lecturers_tab(&store) == Some(MarkingTab::Grade);
                        match with_folders(&carried).filter(|_| !is_grading) {
                            Some(entries) => spawn_local(open_folders(store.clone(), entries)),
                            None => spawn_local(open_all(store.clone(), listed(carried.files()))),
                        }
                    }
                },
            )
        });
        move || drop(listeners)
    });
}
