//! Compiles an assignment's reference in C, which may come as text alone.

use std::rc::Rc;

use upset_course::AssignmentFile;
use yew::prelude::*;

use crate::browser::use_settled;
use crate::store::{Action, use_store};
use crate::widgets::prose;
use crate::work::{Request, Stage, use_compilation};

/// Compiles a reference whenever it lacks code for its text and flags, and passes that text and its
/// code to `on_code`. Gives how far that has come, or `None` if there is nothing to compile.
#[hook]
pub fn use_reference_code(
    file: Option<&AssignmentFile>,
    on_code: Callback<(Rc<str>, Vec<u8>)>,
) -> Option<Stage> {
    let due = file.filter(|file| file.lacks_code()).and_then(|file| {
        Some(Request { text: file.brief.reference.as_str().into(), flags: file.flags? })
    });
    let settled = use_settled(due.clone()).flatten();
    let stage = use_compilation(settled.clone());
    let elf = stage.result().and_then(|result| result.elf.clone());
    use_effect_with(settled.zip(elf), move |compiled| {
        compiled
            .iter()
            .for_each(|(request, elf)| on_code.emit((request.text.clone(), elf.clone())));
    });
    due.map(|_| stage)
}

/// The compiler's progress with a reference, or why that does not compile.
pub fn reference_notice(stage: &Stage) -> Html {
    match stage.result().map(|result| result.reference_code()) {
        Some(Err(error)) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        Some(Ok(_)) => Stage::Compiling.view(),
        None => stage.view(),
    }
}

/// Stands in for the editor while the open assignment's reference is compiled.
#[component]
pub fn ArrivingReference() -> Html {
    let store = use_store();
    let file = store.assignment();
    let lab = store.0.dispatcher();
    let on_code =
        Callback::from(move |(text, elf)| lab.dispatch(Action::ReferenceCompiled(text, elf)));
    let stage = use_reference_code(file.as_deref(), on_code);
    html! {
        <section class="card stack arriving" aria-label="The program that you are given">
            { stage.as_ref().map(reference_notice) }
            <pre translate="no" class="scrolls" tabindex="0">{ file.as_ref().map(|file| &file.brief.reference) }</pre>
        </section>
    }
}
