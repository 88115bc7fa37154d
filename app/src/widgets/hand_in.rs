//! A student's work as one file: whose it is, saving it, and taking it off a shared computer.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use upset_course::Progress;
use yew::prelude::*;

use super::field::Field;
use crate::browser::download;
use crate::store::{Action, Store, attempt, erasure, use_store};

/// How long erased work can be saved again: long enough to notice that no file came, and short
/// enough that the next student cannot have it.
const MILLISECONDS_TO_SAVE_AGAIN: u32 = 60_000;

pub fn save_hand_in(text: &str) {
    download("hand-in.json", "application/json", text);
}

pub fn hand_in_button(store: &Store) -> Html {
    let lab = store.0.clone();
    let onclick = move |_| save_hand_in(&lab.saved.changed(|_| ()).progress.to_hand_in());
    html! { <button {onclick}>{ "Save hand-in file" }</button> }
}

/// Says whose work this browser holds, and offers to save and erase it. It is not shown in a
/// course, where each student's work is stored apart.
#[component]
pub fn WorkOwner() -> Html {
    let store = use_store();
    if attempt().is_some() {
        return html! {};
    }
    let progress = &store.0.saved.progress;
    let has_work = **progress != Progress::default() || store.0.drafts.newest().is_some();
    let rename = {
        let store = store.clone();
        move |name: String| {
            store.record(move |progress| progress.student = name.trim().into());
            Ok(())
        }
    };
    let lab = store.0.clone();
    let erase = move |_| {
        let file: Rc<str> = erasure::all_work(&lab.saved, &lab.drafts).into();
        save_hand_in(&file);
        erasure::erase_storage();
        lab.dispatch(Action::Erase(Some(file)));
    };
    html! {
        <div class="row whose">
            <span class="hint">{ match progress.student.as_str() {
                _ if !has_work => html! { "This browser holds nobody’s work yet." },
                "" => html! { "This browser holds work with no name." },
                name => html! { <>{ "This browser holds the work of " }<b translate="no">{ name }</b>{ "." }</> },
            } }</span>
            <label class="select"><span>{ "Your name" }</span><Field name="student" label="Your name" value={progress.student.clone()} commit={rename} /></label>
            <button disabled={!has_work} onclick={erase} title="For a shared computer: saves the hand-in file, and then erases all work from this browser">{ "Save and erase" }</button>
        </div>
    }
}

/// The notice after an erasure. A page cannot tell whether a file was really saved, so for a while
/// this offers to save it again.
#[component]
pub fn ErasedNotice() -> Html {
    let store = use_store();
    let forget = store.0.dispatcher();
    let forget = Callback::from(move |()| forget.dispatch(Action::ForgetErased));
    use_effect_with(store.0.erased.is_some(), {
        let forget = forget.clone();
        |is_held| {
            let timer =
                is_held.then(|| Timeout::new(MILLISECONDS_TO_SAVE_AGAIN, move || forget.emit(())));
            move || drop(timer)
        }
    });
    let Some(file) = store.0.erased.clone() else { return html! {} };
    html! {
        <p class="caveat row spaced course" role="status">
            <span>{ "The work is erased from this browser, and saved as hand-in.json. Take that file with you, and delete it from this computer." }</span>
            <button onclick={move |_| save_hand_in(&file)}>{ "Save it again" }</button>
            <button onclick={forget.reform(|_| ())}>{ "I have the file" }</button>
        </p>
    }
}
