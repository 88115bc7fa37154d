//! Gets the workers ready before a scan needs them.

use gloo_timers::callback::Timeout;
use upset_base::fault_space::MachineKind;
use yew::prelude::*;

use crate::experiments::warm_up_scan;
use crate::store::Store;
use crate::work::{start_workers, warm_up_with};
use upset_lab::scenario::keys::EMBED;

/// How long the workers wait: long enough for a screen to have settled.
const MILLISECONDS_BEFORE_WORKERS: u32 = 700;

/// Starts the workers soon after the page has loaded. Once the processor is in use, one of them also
/// warms up its scan, which a browser runs slowly until it has seen which code is worth optimising.
#[hook]
pub fn use_early_workers(store: &Store) {
    // A host may hold many embeds, so those start their workers only when they need them.
    let is_alone = !store.value(&EMBED);
    use_soon(is_alone, start_workers);
    let is_processor = store.workbench().machine() == MachineKind::Processor;
    use_soon(is_alone && is_processor, || warm_up_scan().into_iter().for_each(warm_up_with));
}

/// Does something once, a short while after it is first wanted.
#[hook]
fn use_soon(is_wanted: bool, action: fn()) {
    let timer = use_mut_ref(|| None);
    if is_wanted {
        timer.borrow_mut().get_or_insert_with(|| Timeout::new(MILLISECONDS_BEFORE_WORKERS, action));
    }
}
