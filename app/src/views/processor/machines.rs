//! One block program, scanned by statements and by instructions.

use upset_base::fault_space::Counts;
use upset_base::number::count;
use upset_lab::report::MapKind;
use upset_lab::scenario::ProcessorProgram;
use upset_lab::scenario::keys::EXECUTABLE;
use upset_simulator as simulator;
use yew::prelude::*;

use super::{Props, totals};
use crate::chart::{fault_map, outcome_table};
use crate::experiments::scan_of;
use crate::store::use_store;
use crate::widgets::{headline, prose};
use crate::work::use_workers;

#[component]
pub fn Machines(Props { work, .. }: &Props) -> Html {
    let store = use_store();
    let found = use_memo((work.clone(), store.recovery()), |_| {
        store.open_program().is_blocks().then(|| scan_of::<simulator::scan::Scan>(&store))
    });
    use_workers((*found).clone().and_then(Result::ok));
    let Some(found) = &*found else {
        let onclick = store.on(|scenario| {
            scenario.with_elf(None)?.with_value(&EXECUTABLE, ProcessorProgram::Block)
        });
        return html! { <p class="card row spaced">{ "Only a block program runs on both machines." }<button class="primary" {onclick}>{ "Use a block program" }</button></p> };
    };
    let statements = match found.clone().and_then(|work| work.failure().map_or(Ok(work), Err)) {
        Ok(work) => work,
        Err(error) => return html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
    };
    let block = statements.results.borrow();
    let compiled = work.0.results.borrow();
    let summary = |key: &str, name: &str, steps: u32, counts: Counts| {
        html! {
            <div class="headlines">
                { headline(key, name, "", Ok(counts.failures() as f64), &format!("of {} upsets, in {} steps", count(counts.total()), count(steps.into()))) }
            </div>
        }
    };
    html! {
        <div class="panels machines" aria-busy={statements.is_pending().to_string()}>
            <div class="stack">
                { summary("statement_failures", "Failures in the simulator, where a statement cannot be split", block.space.steps, block.counts()) }
                { fault_map(statements.clone(), MapKind::Memory, false) }
                <div class="card">{ outcome_table("Outcomes in the simulator", &[("Bit flips", block.flips), ("Jumps", block.jumps)]) }</div>
            </div>
            <div class="stack">
                { summary("failures", "Failures on the processor, where it is many instructions", compiled.program.steps(), compiled.all_counts()) }
                { fault_map(work.0.clone(), MapKind::Processor, false) }
                <div class="card">{ totals(&compiled) }</div>
            </div>
        </div>
    }
}
