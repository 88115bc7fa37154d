//! One block program, scanned by statements and by instructions.

use upset_base::fault_space::MachineKind;
use upset_base::number::count;
use upset_lab::scenario::workbench::Workbench;
use yew::prelude::*;

use super::totals::outcomes;
use crate::chart::fault_map;
use crate::store::use_store;
use crate::views::any_scan::AnyScan;
use crate::views::workbench::open_scan::use_open_scan;
use crate::widgets::{headline, prose};
use crate::work::use_workers;

#[component]
pub fn Machines() -> Html {
    let store = use_store();
    let scanning = use_open_scan();
    let blocks =
        store.open_program().is_blocks().then(|| store.only_program(MachineKind::Simulator));
    let found =
        use_memo(blocks, |blocks| Some(AnyScan::of(blocks.as_ref()?, MachineKind::Simulator)));
    use_workers((*found).iter().flatten().next().map(AnyScan::work));
    let statements = match &*found {
        Some(Ok(scan)) => scan.work().failure().map_or(Ok(scan), Err),
        Some(Err(error)) => Err(error.clone()),
        None => {
            let onclick =
                store.on(|scenario| Workbench(scenario).with_blocks_on(MachineKind::Processor));
            return html! { <p class="card row spaced">{ "Only a block program runs on both machines." }<button class="primary" {onclick}>{ "Use a block program" }</button></p> };
        }
    };
    match statements {
        Err(error) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        Ok(scan) => html! {
            <div class="panels machines" aria-busy={scan.work().is_pending().to_string()} data-partial={scan.work().is_unfinished().to_string()}>
                { side(scan) }{ scanning.begun().map(|open| side(&open.scan)) }
            </div>
        },
    }
}

fn side(scan: &AnyScan) -> Html {
    let (key, place) = match scan {
        AnyScan::Simulator(_) => {
            ("statement_failures", "in the simulator, where a statement cannot be split")
        }
        AnyScan::Processor(_) => ("failures", "on the processor, where it is many instructions"),
    };
    let (counts, name) = (scan.counts(), format!("{} {place}", scan.work().so_far("Failures")));
    let unit = format!("of {} upsets, in {}", count(counts.total()), scan.extent());
    html! {
        <div class="stack">
            <div class="headlines">{ headline(key, &name, "", Ok(counts.failures() as f64), &unit) }</div>
            { fault_map(scan.mapped(), scan.map_kinds()[0], false) }
            <div class="card">{ outcomes(scan) }</div>
        </div>
    }
}
