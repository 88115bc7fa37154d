//! One block program, scanned by statements and by instructions.

use upset_core::fault_space::Counts;
use upset_core::number::count;
use upset_core::scenario::ProcessorProgram;
use upset_core::scenario::keys::EXECUTABLE;
use yew::prelude::*;

use super::Props;
use super::maps::{ProcessorMap, totals};
use crate::chart::outcome_table;
use crate::experiments::scan_of;
use crate::same::Same;
use crate::store::use_store;
use crate::views::block_map::BlockMap;
use crate::widgets::headline;
use crate::work::use_workers;

#[component]
pub fn Machines(Props { work, done }: &Props) -> Html {
    let store = use_store();
    let found = use_memo((work.clone(), store.recovery()), |_| {
        store
            .elf()
            .is_none()
            .then(|| scan_of::<upset_core::simulator::scan::Scan>(&store).ok())
            .flatten()
    });
    use_workers((*found).clone());
    let Some(statements) = &*found else {
        let onclick = store.on(|scenario| {
            scenario.with_elf(None)?.with_value(&EXECUTABLE, ProcessorProgram::Block)
        });
        return html! { <p class="card row spaced">{ "Only a block program runs on both machines." }<button class="primary" {onclick}>{ "Use a block program" }</button></p> };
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
                <BlockMap work={Same(statements.clone())} done={block.done} is_jumps=false />
                <div class="card">{ outcome_table("Outcomes in the simulator", &[("Bit flips", block.flips), ("Jumps", block.jumps)]) }</div>
            </div>
            <div class="stack">
                { summary("failures", "Failures on the processor, where it is many instructions", compiled.program.steps(), compiled.all_counts()) }
                <ProcessorMap work={work.clone()} done={*done} is_memory=false />
                <div class="card">{ totals(&compiled) }</div>
            </div>
        </div>
    }
}
