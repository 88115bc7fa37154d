//! The debugger of the RISC-V processor.

mod bits;
mod bytes;
mod cells;
mod debugger;
mod listing;
mod source;
mod state;

use upset_base::fault_space::MachineKind;
use yew::prelude::*;

pub use self::listing::addition;
use super::loaded::Loaded;
use crate::store::use_store;
use crate::widgets::prose;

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
                if let Some(note) = program.0.lack_of_output() { <p class="caveat">{ prose(note) }</p> }
                for note in program.0.notes() { <p class="caveat">{ prose(&note) }</p> }
                <debugger::Debugger {program} />
            </>
        },
    }
}
