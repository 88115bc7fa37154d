//! Makes an assignment from a block program, assembly, C or an ELF file.

mod fields;
mod form;
mod trial_scores;

use std::rc::Rc;

use upset_course::{AssignmentFile, draft_from};
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::workbench::Workbench;
use yew::prelude::*;

use self::form::{Form, unset_thresholds};
use super::undo_notice;
use crate::browser::random_name;
use crate::store::lecturer::own_copy;
use crate::store::{Origin, Store, use_store};
use crate::views::workbench::{ProgramMenu, compiling_notice, use_compiled_c};
use crate::widgets::{OpenButton, erase_button};
use crate::work::Stage;

/// Puts a new assignment on the desk, whose reference is the open program.
fn start_assignment(store: &Store) {
    match draft_from(store) {
        Ok(mut file) => {
            file.id = Some(random_name());
            file.brief.terms.thresholds = unset_thresholds();
            file.brief.terms.marking_seed = Some((js_sys::Math::random() * 1e9) as u64);
            store.edit_lecturer_work(move |lecturer| lecturer.replace_assignment(file));
        }
        Err(error) => store.load(Err(error)),
    }
}

/// The handler that makes the open program an assignment's reference, if it is another build that
/// the assignment can take.
fn reference_replacer(store: &Store, file: &AssignmentFile) -> Option<Callback<MouseEvent>> {
    let is_usable = store.c_text().is_some() || EntryKind::taken_by(file) != EntryKind::C;
    let given = file.brief.elf.as_deref().filter(|_| is_usable)?;
    let elf = store.open_program().own_elf().filter(|elf| *elf != given)?.to_vec();
    let store = store.clone();
    Some(Callback::from(move |_| {
        let (elf, text) = (elf.clone(), store.c_text().map(String::from));
        store.edit_lecturer_work(move |lecturer| {
            lecturer.revise_assignment("The reference was replaced.", |file| {
                file.brief.reference = text.unwrap_or(file.brief.reference.clone());
                file.brief.elf = Some(elf);
                file.input_bytes.clear();
                file.read_input_bytes();
            });
        });
    }))
}

#[component]
pub fn Author() -> Html {
    let store = use_store();
    // Until the editor's C has been compiled, the open program is an earlier one.
    let compiling = use_compiled_c(&store);
    let has_failed = compiling.iter().any(|stage| match stage {
        Stage::Done(result) => result.elf.is_none(),
        stage => !stage.is_busy(),
    });
    let is_wanted = use_state_eq(|| false);
    use_effect_with((*is_wanted, compiling.is_none(), has_failed), {
        let (store, is_wanted) = (store.clone(), is_wanted.setter());
        move |&(was_asked, is_compiled, has_failed)| {
            if was_asked && is_compiled {
                start_assignment(&store);
            }
            if is_compiled || has_failed {
                is_wanted.set(false);
            }
        }
    });
    let taken = store.assignment().filter(|file| store.0.present_entry(file).1 == Origin::Own);
    let entry_to = taken.map(|file| file.brief.title.clone());
    let language = store.editor_language();
    let ask = is_wanted.setter();
    let file = store.0.lecturer.assignment.clone();
    let replace = file
        .as_ref()
        .filter(|_| compiling.is_none())
        .and_then(|file| reference_replacer(&store, file));
    html! {
        <>
            <div class="card row spaced">
                <ProgramMenu />
                <button onclick={store.on(move |scenario| Workbench(scenario).editing(language))}>{ "Edit it" }</button>
                <button class={classes!(file.is_none().then_some("primary"))} disabled={has_failed} onclick={move |_| ask.set(true)}>
                    { if file.is_none() { "Make an assignment from it" } else { "Start again from it" } }
                </button>
                if let Some(onclick) = replace { <button {onclick}>{ "Make it this one’s reference" }</button> }
                <OpenButton />
                if !store.0.lecturer.is_empty() { { erase_button(&store) } }
            </div>
            if let Some(title) = entry_to {
                <p class="caveat">{ format!("The program chosen above is your entry to “{title}”. An assignment that is made from it would give that entry to students.") }</p>
            }
            { undo_notice(&store) }
            { compiling.as_ref().map(|stage| compiling_notice(&store, stage)) }
            if *is_wanted && compiling.is_some() { <p class="hint" role="status">{ "The assignment will be made as soon as the C has been compiled." }</p> }
            if let Some(file) = file { <Form key={file.lasting_id()} file={file.clone()} /> } else {
                <p>{ "Choose a program, or open a block program, assembly, C or an ELF file. It defines the job, and is where students start. Its inputs, limits and marks are suggested for you to change. To change an assignment that you have set, open your copy of it." }</p>
            }
            { earlier_list(&store) }
        </>
    }
}

/// The assignments that others have replaced.
fn earlier_list(store: &Store) -> Html {
    let earlier = &store.0.lecturer.earlier;
    let item = |file: &Rc<AssignmentFile>| {
        let title = &file.brief.title;
        let seed = if file.brief.terms.marking_seed.is_some() {
            "with a marking seed"
        } else {
            "with no marking seed"
        };
        let button = |verb: &'static str, act: fn(&Store, Rc<AssignmentFile>)| {
            let (store, file) = (store.clone(), file.clone());
            html! { <button aria-label={format!("{verb}: {title}")} onclick={move |_| act(&store, file.clone())}>{ verb }</button> }
        };
        html! {
            <li>
                <span><b translate="no">{ title }</b><small>{ format!("Id {}, {seed}", file.lasting_id()) }</small></span>
                { button("Restore", |store, file| store.edit_lecturer_work(move |lecturer| lecturer.replace_assignment(AssignmentFile::clone(&file)))) }
                { button("Save", |_, file| own_copy(&file).download()) }
                { button("Discard", |store, file| store.edit_lecturer_work(move |lecturer| lecturer.discard_earlier(file))) }
            </li>
        }
    };
    html! {
        if !earlier.is_empty() {
            <details class="card"><summary>{ format!("Earlier assignments ({})", earlier.len()) }</summary><ul class="file-list">{ for earlier.iter().map(item) }</ul></details>
        }
    }
}
