//! The fault maps: time against register, and time against address.

use std::cell::Ref;
use std::rc::Rc;

use upset_core::fault_space::{FaultMap, Outcome, Spot};
use upset_core::processor::scan::Scan;
use upset_core::processor::{Site, Target};
use yew::prelude::*;

use super::{Props, debug, site_name};
use crate::chart::{Band, FaultChart, MapSource, outcome_table, short_name};
use crate::same::Same;
use crate::store::use_store;
use crate::work::Work;

struct Source {
    work: Rc<Work<Scan>>,
    is_memory: bool,
}

impl MapSource for Source {
    fn map(&self) -> Ref<'_, FaultMap> {
        Ref::map(self.work.results.borrow(), |scan| {
            if self.is_memory { &scan.memory_map } else { &scan.processor_map }
        })
    }

    fn bands(&self) -> Vec<Band> {
        let scan = self.work.results.borrow();
        let rows = self.map().rows;
        if !self.is_memory {
            // Registers that the program never reads would only crowd the rest.
            let name = |row: usize| match Scan::row_target(row) {
                Target::Register(number) if !scan.reads_register(number) => None,
                Target::Instruction => Some("fetch".into()),
                target => Some(target.to_string()),
            };
            return (0..rows)
                .filter_map(|row| Some(Band { name: name(row)?, rows: row..row + 1 }))
                .collect();
        }
        let band = |(name, own): (&str, std::ops::Range<usize>)| Band {
            name: short_name(name),
            rows: own,
        };
        scan.variables().into_iter().map(band).collect()
    }

    fn place(&self, row: usize) -> String {
        let scan = self.work.results.borrow();
        match if self.is_memory { scan.byte_target(row) } else { Scan::row_target(row) } {
            Target::Byte(address) => scan.program.executable.name_of(address),
            target => target.to_string(),
        }
    }

    fn upsets(&self) -> u64 {
        let program = &self.work.results.borrow().program;
        let bits = if self.is_memory { 8 * program.ram_bytes() } else { 32 * self.map().rows };
        bits as u64 * u64::from(program.steps())
    }

    fn describe(&self, spot: Spot) -> String {
        let scan = self.work.results.borrow();
        let executable = &scan.program.executable;
        let what = self.place(spot.row);
        let place =
            scan.program.clean_pc(spot.step).map(|pc| executable.name_of(pc)).unwrap_or_default();
        format!(
            "Step {} (`{place}`), bit {} of `{what}`: {}",
            spot.step,
            spot.bit,
            spot.outcome.key()
        )
    }

    fn unmarked(&self) -> Option<Outcome> {
        let scan = self.work.results.borrow();
        scan.is_complete().then(|| scan.unread_outcome())
    }
}

pub fn totals(scan: &Scan) -> Html {
    outcome_table(
        "Outcomes on the processor",
        &Site::ALL.map(|site| (site_name(site), scan.counts(site))),
    )
}

#[component]
pub fn Maps(Props { work, done }: &Props) -> Html {
    html! {
        <div class="panels">
            for is_memory in [false, true] { <ProcessorMap work={work.clone()} done={*done} {is_memory} /> }
            <div class="card wide">{ totals(&work.0.results.borrow()) }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct MapProps {
    pub work: Same<Work<Scan>>,
    pub done: u64,
    pub is_memory: bool,
}

#[component]
pub fn ProcessorMap(&MapProps { ref work, done, is_memory }: &MapProps) -> Html {
    let store = use_store();
    let source: Rc<dyn MapSource> =
        use_memo(work.clone(), |work| Source { work: work.0.clone(), is_memory });
    let work = work.0.clone();
    let on_open = move |spot: Spot| {
        let upset = work.results.borrow().upset_at(spot, is_memory);
        debug(&store, &[upset]);
    };
    let (title, up) = if is_memory {
        ("Flips in memory", "Address")
    } else {
        ("Flips in the processor", "Register")
    };
    html! { <FaultChart {title} axes={["Step of the flip", up]} source={Same(source)} {done} {on_open} /> }
}
