//! A student's work as one file: whose it is, saving it, and taking it off a shared computer.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use upset_course::Progress;
use yew::prelude::*;

use super::field::Field;
use crate::browser::SavedFile;
use crate::store::{Action, Store, attempt, erasure, use_store};

/// How long erased work can be saved again: long enough to notice that no file came, and short
/// enough that the next student cannot have it.
const MILLISECONDS_TO_SAVE_AGAIN: u32 = 60_000;

pub fn hand_in_button(store: &Store) -> Html {
    let lab = store.0.clone();
    html! { <button onclick={move |_| lab.hand_in(Vec::new()).download()}>{ "Save hand-in file" }</button> }
}

fn has_student_work(store: &Store) -> bool {
    *store.0.saved.progress != Progress::default() || store.0.drafts.newest().is_some()
}

/// The button that saves everything that this browser holds, and then erases it.
pub fn erase_button(store: &Store) -> Html {
    let lab = store.0.clone();
    let onclick = move |_| {
        let files: Rc<[SavedFile]> = erasure::all_work(&lab).into();
        files.iter().for_each(SavedFile::download);
        erasure::erase_storage();
        lab.dispatch(Action::Erase(Some(files)));
    };
    let disabled = !has_student_work(store) && store.0.lecturer.is_empty();
    html! { <button {disabled} {onclick} title="For a shared computer: saves all work as files, and then erases it from this browser">{ "Save and erase" }</button> }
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
    let rename = {
        let store = store.clone();
        move |name: String| {
            store.record(move |progress| progress.student = name.trim().into());
            Ok(())
        }
    };
    html! {
        <div class="row whose">
            <span class="hint">{ match progress.student.as_str() {
                _ if has_student_work(&store) && progress.student.is_empty() => html! { "This browser holds work with no name." },
                "" if store.0.lecturer.is_empty() => html! { "This browser holds nobody’s work yet." },
                "" => html! { "This browser holds a lecturer’s work." },
                name => html! { <>{ "This browser holds the work of " }<b translate="no">{ name }</b>{ "." }</> },
            } }</span>
            <label class="select"><span>{ "Your name" }</span><Field name="student" label="Your name" value={progress.student.clone()} commit={rename} /></label>
            { erase_button(&store) }
        </div>
    }
}

/// The notice after an erasure. A page cannot tell whether a file was really saved, so for a while
/// this offers to save each again.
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
    let Some(files) = store.0.erased.clone() else { return html! {} };
    let again = |label: String, file: &SavedFile| {
        let file = file.clone();
        html! { <button onclick={move |_| file.download()}>{ label }</button> }
    };
    let (message, buttons, done) = match &files[..] {
        [only] => (
            format!("as {}. Take that file with you, and delete it from this computer.", only.name),
            again("Save it again".into(), only),
            "I have the file",
        ),
        all => (
            format!(
                "as {} files. A browser may hold back all but the first, so check that you have them. Then delete them from this computer.",
                all.len()
            ),
            all.iter().map(|file| again(format!("Save {} again", file.name), file)).collect(),
            "I have the files",
        ),
    };
    html! {
        <p class="caveat row spaced course" role="status">
            <span>{ "The work is erased from this browser, and saved " }{ message }</span>
            { buttons }
            <button onclick={forget.reform(|_| ())}>{ done }</button>
        </p>
    }
}

/// Asks before a hand-in file is mixed with work that may be someone else's.
#[component]
pub fn HandInQuestion() -> Html {
    let store = use_store();
    let author = use_memo(store.0.offered_hand_in.clone(), |text| {
        Some(Progress::from_hand_in(text.as_ref()?).ok()?.student)
    });
    let Some((text, author)) = store.0.offered_hand_in.clone().zip(Option::clone(&author)) else {
        return html! {};
    };
    let whose = |name: &str| match name.trim() {
        "" => html! { "work with no name" },
        name => html! { <>{ "the work of " }<b translate="no">{ name }</b></> },
    };
    let (accept, decline) = (store.0.dispatcher(), store.0.dispatcher());
    html! {
        <div class="caveat row spaced course question" role="alertdialog" aria-labelledby="hand-in-question">
            <span id="hand-in-question">
                { "That file holds " }{ whose(&author) }{ ", and this browser holds " }{ whose(&store.0.saved.progress.student) }
                { ". Are both yours? Once they are merged, they cannot be told apart." }
            </span>
            <button onclick={move |_| accept.dispatch(Action::TakeInHandIn(text.clone()))}>{ "Merge them" }</button>
            <button onclick={move |_| decline.dispatch(Action::OfferHandIn(None))}>{ "Cancel" }</button>
        </div>
    }
}
