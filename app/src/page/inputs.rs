//! The list of inputs that a printed page ends with, since many have no control in sight.

use upset_lab::scenario::OpenProgram;
use yew::prelude::*;

use crate::store::use_store;

/// The inputs, which CSS shows only on paper. They are always rendered, since a browser may print
/// without giving the page time to draw.
#[component]
pub fn PrintedInputs() -> Html {
    let store = use_store();
    let inputs = store.inputs_in_words();
    let own = match store.open_program() {
        OpenProgram::Assembly { text, .. } | OpenProgram::C { text, .. } => Some(text),
        OpenProgram::Blocks(_) | OpenProgram::Example(_) | OpenProgram::Executable { .. } => {
            store.own_source()
        }
    };
    // An open editor prints its text itself.
    let own = own.filter(|_| !store.workbench().is_editing());
    html! {
        <section class="printed-inputs">
            <h2>{ "Inputs" }</h2>
            <ul>for input in &inputs { <li>{ input }</li> }</ul>
            <p>{ if inputs.is_empty() { "Every input is at its default." } else { "Other inputs are at their defaults." } }</p>
            if let Some(source) = own { <pre translate="no">{ source }</pre> }
        </section>
    }
}
