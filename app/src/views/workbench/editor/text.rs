//! The program's text, with its drafts and its mistakes. Whatever compiles runs at once.

use upset_base::SourceError;
use upset_lab::scenario::Language;
use upset_riscv::sources::{is_joined, locate};
use yew::prelude::*;

use super::code_editor::{CodeEditor, Link};
use super::compiling::{FlagsBar, request_of, use_compiled_c};
use super::draft_list::{DraftList, save_button};
use super::file_tabs::{FileTabs, add_button, takes_files};
use super::languages::{reference_of, summary_of};
use crate::store::files::FileAction;
use crate::store::use_store;
use crate::widgets::{deferred, markdown, prose};
use crate::work::Stage;

/// What the editor holds for an ELF file with no text. It is a comment both in C and in assembly.
const NO_SOURCE: &str = "/* This ELF file holds no source text that the lab can edit.\n   Type or paste a program here, and it takes the file’s place. */\n";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub language: Language,
    #[prop_or_default]
    pub link: Link,
}

#[component]
pub fn Editor(&Props { language, ref link }: &Props) -> Html {
    let store = use_store();
    let naming = use_state(|| None);
    let machine = store.workbench().machine();
    let is_running = !store.text_in(language).is_empty();
    let found = use_memo(is_running.then(|| (store.only_program(machine), machine)), |inputs| {
        inputs.as_ref().map(|(program, machine)| summary_of(program, *machine))
    });
    let (warnings, summary) = Option::clone(&found).unzip();
    let text: AttrValue = store.typed_text(language).to_owned().into();
    let error = use_memo((text.clone(), language, store.is_editor_ahead()), |(text, ..)| {
        match &store.0.mistake {
            _ if language == Language::C || **text == *store.text_in(language) => None,
            Some((typed, error)) if **typed == **text => Some(error.clone()),
            // Only a draft that has just been restored has not been tried yet.
            _ => store.edited_in(language, text).err(),
        }
    });

    let stage = use_compiled_c(&store).filter(|_| language == Language::C);
    // The warnings about C that has been compiled stay in view.
    let known = use_memo(
        (request_of(&store).filter(|_| language == Language::C), stage.clone()),
        |(request, stage)| {
            stage.clone().or_else(|| Some(request.as_ref()?.stage()))?.result().cloned()
        },
    );
    let remarks = known.iter().flat_map(|result| &result.diagnostics).map(|remark| SourceError {
        line: remark.line,
        column: remark.column,
        message: format!("{}: {}", remark.severity, remark.message),
    });
    let errors = known
        .iter()
        .flat_map(|result| &result.diagnostics)
        .filter(|remark| remark.severity == "error");
    let wrong_lines = Vec::from_iter(
        errors.map(|remark| remark.line).chain(error.iter().map(|error| error.line)),
    );
    let is_refused = error.is_some() || known.iter().any(|result| result.elf.is_none());
    let mistakes: Vec<SourceError> = match &*error {
        Some(error) => vec![error.clone()],
        None => warnings.into_iter().flatten().chain(remarks).collect(),
    };
    let faults: Vec<_> = mistakes.iter().map(|mistake| (mistake.line, mistake.column)).collect();

    // Under an assignment, a tick would be taken for its verdict.
    let compiles = if store.assignment_text().is_some() { "It compiles: " } else { "✓ " };

    let (files, file) = store.0.files();
    let is_locked = !store.may_open(language);
    let report = |mistake: &SourceError, suffix: &'static str| {
        let (store, line, column) = (store.clone(), mistake.line, mistake.column);
        let onclick = move |_| store.on_files(FileAction::GoTo(line, column));
        let place = match locate(&files, line) {
            _ if !is_joined(&text) => format!("Line {line}, column {column}"),
            (index, 0) => files[index].name.into(),
            (index, line) => format!("{}, line {line}, column {column}", files[index].name),
        };
        html! {
            <p class="caveat" role="alert">
                <button {onclick}>{ place }</button>
                { " " }{ prose(&mistake.message) }{ suffix }
            </p>
        }
    };
    html! {
        <section class="card stack" aria-label="Editor">
            <DraftList {language} text={text.clone()} />
            <div class="editor-head">
            // Above the text, so that it shows without scrolling, and tall enough for an error, so that the text stays put.
            <div class="diagnosis">
                for (mistake, index) in mistakes.iter().zip(1..) {
                    { report(mistake, if is_refused && is_running && index == mistakes.len() { " The last version that compiled still runs." } else { "" }) }
                }
                { match (stage, summary) {
                    _ if is_refused => html! {},
                    (Some(Stage::Done(_)), _) => Stage::Compiling.view(),
                    (Some(stage), _) => stage.view(),
                    (None, Some(Ok(size))) => html! { <p class="hint">{ compiles }{ size }</p> },
                    (None, Some(Err(failure))) => html! { <p class="caveat">{ prose(&failure) }</p> },
                    (None, None) => html! { <p class="hint">{ "Type or paste C, RISC-V assembly or a block program. It runs as you type." }</p> },
                } }
            </div>
            if language == Language::C { <FlagsBar /> }
            </div>
            <FileTabs mistakes={wrong_lines} margins={link.margins.clone()} naming={naming.clone()} />
            <CodeEditor text={if store.lacks_text() { NO_SOURCE.into() } else { text.clone() }} {file} {language} {is_locked} {faults} link={link.clone()} />
            <div class="row editor-foot">
                <small id="editor-keys">if is_joined(&text) { <span class="unseen">{ format!("The file {}. ", files[file].name) }</span> }{ "Tab indents, Ctrl+F finds, Ctrl+/ comments out. To leave the editor, press Escape and then Tab." }</small>
                <div class="buttons">
                    if takes_files(&store) && !is_joined(&text) { { add_button(&naming) } }
                    { save_button(language, text.clone()) }
                </div>
            </div>
            <details><summary>{ "Language reference" }</summary>{ deferred(html! { <Reference {language} /> }) }</details>
        </section>
    }
}

#[component]
fn Reference(&Props { language, .. }: &Props) -> Html {
    markdown(reference_of(language))
}
