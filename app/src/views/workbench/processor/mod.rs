//! The debugger of the RISC-V processor.

mod bits;
mod bytes;
mod cells;
mod debugger;
mod listing;
mod source;
mod state;

use std::sync::Arc;

use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_lab::scenario::keys::STACK_BYTES;
use upset_processor::Program;
use yew::prelude::*;

pub use self::listing::addition;
use crate::store::{Store, use_store};
use crate::widgets::prose;

/// A loaded program, which compares by identity.
#[derive(Clone)]
pub struct Loaded(pub Arc<Program>);

impl Loaded {
    /// The text of the program's main file, to which its breakpoints belong.
    fn main_source(&self) -> &str {
        let executable = &self.0.executable;
        executable
            .sources
            .iter()
            .find(|(name, _)| executable.main_file() == Some(name))
            .map_or("", |(_, text)| text)
    }
}

impl PartialEq for Loaded {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// The debugger, below whatever is wrong with the program's clean run.
#[component]
pub fn CheckedDebugger() -> Html {
    let store = use_store();
    let loaded =
        use_memo(store.only_program(MachineKind::Processor), |_| store.processor_program());
    match Result::clone(&loaded).map(Loaded) {
        Err(error) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        Ok(program) => html! {
            <>
                if let Some(why) = program.0.clean_failure() { <p class="caveat" role="alert">{ prose(&why) }</p> }
                { stack_offer(&store, &program.0) }
                if let Some(note) = program.0.lack_of_output() { <p class="caveat">{ prose(note) }</p> }
                <debugger::Debugger {program} />
            </>
        },
    }
}

/// A button that gives a program the stack that it needs, if it has too little.
pub fn stack_offer(store: &Store, program: &Program) -> Html {
    let needed = program
        .stack_needed()
        .filter(|_| !store.is_disabled(STACK_BYTES.id) && store.assignment_text().is_none());
    let offer = |bytes: u32| {
        let onclick = store.on(move |scenario| scenario.with_value(&STACK_BYTES, bytes));
        html! { <p><button class="primary" {onclick}>{ format!("Give it {} bytes of stack", count(bytes.into())) }</button></p> }
    };
    needed.map(offer).unwrap_or_default()
}
