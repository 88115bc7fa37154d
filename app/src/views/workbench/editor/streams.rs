//! What the processor's program reads and writes with no upset: its input, its output and its log.

use upset_processor::Program;
use upset_riscv::file::source::abridged;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::store::{Action, use_store};
use crate::widgets::prose;

/// The most characters of the log that are shown.
const LONGEST_LOG: usize = 2100;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Whether the program that runs reads input.
    pub is_read: bool,
}

/// The box for `stdin`. It opens when it comes to matter, and only the user closes it.
#[component]
pub fn Input(&Props { is_read }: &Props) -> Html {
    let store = use_store();
    let refused = store.0.refused_input.as_ref();
    let text = refused.map_or(store.stdin(), |(text, _)| text).to_owned();
    let matters = is_read || !text.is_empty();
    let fold = use_node_ref();
    use_effect_with(matters, {
        let fold = fold.clone();
        move |matters| {
            let fold = fold.cast::<web_sys::Element>();
            // Emptying the box must not close it under the caret.
            let fold = fold.filter(|fold| *matters || fold.matches(":focus-within") != Ok(true));
            _ = fold.map(|fold| fold.toggle_attribute_with_force("open", *matters));
        }
    });
    let is_locked = store.is_input_locked();
    let lab = store.0.dispatcher();
    let oninput = move |event: InputEvent| {
        lab.dispatch(Action::TypeInput(
            event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        ));
    };
    let placeholder = if is_locked { "" } else { "What the program reads, as if typed" };
    html! {
        <details ref={fold} class="card input" hidden={is_locked && !matters}>
            <summary>{ "Input" }<small>{ " stdin" }if is_locked { { ", which is fixed here" } }</small></summary>
            <textarea name="stdin" aria-label="Input (stdin)" rows="3" {placeholder} value={text} readonly={is_locked} aria-invalid={refused.is_some().to_string()}
                translate="no" autocomplete="off" autocapitalize="off" spellcheck="false" {oninput} />
            if let Some((_, why)) = refused { <p class="refusal" role="alert">{ prose(&why.0) }{ " Until then it reads the last input that fitted." }</p> }
        </details>
    }
}

pub fn printed(program: &Program) -> Html {
    let log = program.log();
    let notes = html! { for note in program.notes() { <p class="caveat">{ prose(&note) }</p> } };
    if program.flight().is_some() && program.output().is_empty() && log.is_empty() {
        return notes;
    }
    html! {
        <section class="card stack printed">
            <h3>{ "Output, with no upset" }if program.flight().is_some() { <small>{ " which a flight does not judge" }</small> } else if program.output_text().is_none() { <small>{ " in hexadecimal" }</small> }</h3>
            <pre class="scrolls" translate="no" tabindex="0"><output name="output" aria-live="off">{ program.shown_output() }</output></pre>
            if !log.is_empty() {
                <h3>{ "Log" }<small>{ " stderr, which is not judged" }</small></h3>
                <pre class="scrolls" translate="no" tabindex="0"><output name="log" aria-live="off">{ abridged(&log, LONGEST_LOG) }</output></pre>
            }
            { notes }
        </section>
    }
}
