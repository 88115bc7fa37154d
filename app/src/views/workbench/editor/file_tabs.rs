//! A tab for each file of the program, and the controls that add, rename and remove one.

use std::collections::BTreeMap;
use std::rc::Rc;

use upset_base::number::count;
use upset_lab::scenario::Language;
use upset_riscv::sources::{SourceFile, is_joined, locate};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::browser::centre_across;
use crate::store::files::FileAction;
use crate::store::{Store, use_store};
use crate::views::workbench::margin::{Margins, lines_of};
use crate::widgets::prose;

/// What a name is being typed for.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    NewFile,
    ShownFile,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The lines of the joined text that have a mistake.
    pub mistakes: Vec<usize>,
    /// The failures at each line, or `None` while they are for another text.
    pub margins: Option<Rc<Margins>>,
    pub naming: UseStateHandle<Option<Naming>>,
}

pub fn add_button(naming: &UseStateHandle<Option<Naming>>) -> Html {
    let naming = naming.setter();
    html! { <button onclick={move |_| naming.set(Some(Naming::NewFile))}>{ "Add a file" }</button> }
}

/// Whether the user may change which files the editor holds.
pub fn takes_files(store: &Store) -> bool {
    let language = store.editor_language();
    language != Language::Block && store.may_open(language) && !store.lacks_text()
}

fn focus(within: &NodeRef, selector: &str) -> Option<()> {
    within
        .cast::<Element>()?
        .query_selector(selector)
        .ok()??
        .unchecked_into::<HtmlElement>()
        .focus()
        .ok()
}

#[component]
pub fn FileTabs(Props { mistakes, margins, naming }: &Props) -> Html {
    let store = use_store();
    let (files, shown) = store.0.files();
    let language = store.editor_language();
    let (frame, row) = (use_node_ref(), use_node_ref());
    use_effect_with((shown, files.len()), {
        let row = row.clone();
        move |_| _ = centre_across(&row, "[aria-selected=true]")
    });
    // The old counts stay while new ones are on their way, so that the tabs do not move with each key.
    let totals = use_mut_ref(BTreeMap::new);
    let fresh = margins.as_ref().filter(|margins| !margins.is_busy);
    if let Some(margins) = fresh {
        totals.replace(
            files
                .iter()
                .map(|file| (file.name.to_owned(), margins.total(lines_of(file))))
                .collect(),
        );
    }
    let tab = |(index, file): (usize, &SourceFile)| {
        let store = store.clone();
        let failures = totals.borrow().get(file.name).copied().filter(|failures| *failures > 0);
        html! {
            <button role="tab" data-index={index.to_string()} aria-selected={(index == shown).to_string()} tabindex={if index == shown { "0" } else { "-1" }}
                onclick={move |_| store.on_files(FileAction::Show(index))}>
                <span translate="no">{ file.name }</span>
                if mistakes.iter().any(|line| locate(&files, *line).0 == index) {
                    <b role="img" aria-label="has a mistake" title="This file has a mistake">{ "!" }</b>
                } else if let Some(failures) = failures {
                    <small class={classes!(fresh.is_none().then_some("outdated"))} data-value={failures.to_string()} title="Failures in this file">{ count(failures) }<span class="unseen">{ " failures" }</span></small>
                }
            </button>
        }
    };
    let onkeydown = {
        let (store, row, last) = (store.clone(), row.clone(), files.len() - 1);
        move |event: KeyboardEvent| {
            let index = match event.key().as_str() {
                "ArrowLeft" => shown.checked_sub(1).unwrap_or(last),
                "ArrowRight" => (shown + 1) % (last + 1),
                "Home" => 0,
                "End" => last,
                _ => return,
            };
            event.prevent_default();
            store.on_files(FileAction::Show(index));
            focus(&row, &format!("[data-index='{index}']"));
        }
    };
    // A click leaves the focus in the editor, so that typing goes on at the file's own caret.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    let on_rename = {
        let naming = naming.setter();
        move |_| naming.set(Some(Naming::ShownFile))
    };
    let on_close = {
        let (naming, frame) = (naming.setter(), frame.clone());
        move |()| {
            naming.set(None);
            focus(&frame, "[aria-selected=true]");
        }
    };
    let on = |action: fn() -> FileAction| {
        let store = store.clone();
        Callback::from(move |_| store.on_files(action()))
    };
    let may_edit = takes_files(&store);
    html! {
        <div ref={frame} class="files">
            if let Some(notice) = &store.0.file_view.notice {
                <p class="row notice" role="status">
                    <span>{ prose(notice) }</span>
                    if may_edit && store.0.text_before_change().is_some() { <button onclick={on(|| FileAction::Undo)}>{ "Undo" }</button> }
                    <button onclick={on(|| FileAction::Tell(None))}>{ "Dismiss" }</button>
                </p>
            }
            if is_joined(store.typed_text(language)) {
                <div class="file-bar">
                    <div ref={row} role="tablist" aria-label="Files" {onkeydown} {onmousedown}>{ for files.iter().enumerate().map(tab) }</div>
                    if may_edit {
                        <div class="buttons">
                            { add_button(naming) }
                            <button aria-label={format!("Rename {}", files[shown].name)} onclick={on_rename}>{ "Rename" }</button>
                            <button aria-label={format!("Remove {}", files[shown].name)} disabled={files.len() == 1} onclick={on(|| FileAction::Remove)}>{ "Remove" }</button>
                        </div>
                    }
                </div>
            }
            if let Some(naming) = naming.filter(|_| may_edit) {
                <div><NameForm key={format!("{} {shown}", naming as u8)} {naming} {on_close} /></div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FormProps {
    naming: Naming,
    on_close: Callback<()>,
}

/// Gives a file a name, or says why it cannot have that one.
fn name_file(store: &Store, naming: Naming, name: &str) -> Result<(), String> {
    store.0.check_name(name, naming == Naming::NewFile)?;
    store.on_files(match naming {
        Naming::NewFile => FileAction::Add(name.into()),
        Naming::ShownFile => FileAction::Rename(name.into()),
    });
    Ok(())
}

#[component]
fn NameForm(&FormProps { naming, ref on_close }: &FormProps) -> Html {
    let store = use_store();
    let (input, problem) = (use_node_ref(), use_state_eq(|| None));
    let (files, shown) = store.0.files();
    let (label, verb, start) = match naming {
        Naming::NewFile => ("Name of the new file", "Add", ""),
        Naming::ShownFile => ("New name", "Rename", files[shown].name),
    };
    use_effect_with((), {
        let (input, start) = (input.clone(), start.to_owned());
        move |()| {
            if let Some(input) = input.cast::<HtmlInputElement>() {
                input.set_value(&start);
                _ = input.focus();
                input.select();
            }
        }
    });
    let placeholder =
        format!("control{}", store.editor_language().endings()[0].first().unwrap_or(&""));
    let finish = {
        let (store, input, problem, on_close) =
            (store.clone(), input.clone(), problem.setter(), on_close.clone());
        Callback::from(move |()| {
            let name =
                input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default();
            match name_file(&store, naming, name.trim()) {
                Ok(()) => on_close.emit(()),
                Err(why) => problem.set(Some(why)),
            }
        })
    };
    let onkeydown = {
        let (finish, on_close) = (finish.clone(), on_close.clone());
        move |event: KeyboardEvent| match event.key().as_str() {
            "Enter" => {
                // The key must not reach whatever gets the focus next.
                event.prevent_default();
                finish.emit(());
            }
            "Escape" => on_close.emit(()),
            _ => {}
        }
    };
    html! {
        <div class="row naming">
            <label class="row">{ label }<input ref={input} type="text" {placeholder} aria-invalid={problem.is_some().to_string()} autocomplete="off" autocapitalize="off" spellcheck="false" {onkeydown} /></label>
            <button class="primary" onclick={finish.reform(drop)}>{ verb }</button>
            <button onclick={on_close.reform(drop)}>{ "Cancel" }</button>
            if let Some(why) = &*problem { <p class="refusal" role="alert">{ prose(why) }</p> }
        </div>
    }
}
