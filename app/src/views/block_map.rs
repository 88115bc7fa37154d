//! A block program's fault maps: time against memory, and where a jump starts against where it lands.

use std::cell::Ref;
use std::rc::Rc;

use upset_core::scenario::{ListedUpset, MachineKind};
use upset_core::simulator::scan::{FaultMap, Scan, Spot};
use yew::prelude::*;

use crate::chart::{Band, FaultChart, MapSource};
use crate::same::Same;
use crate::store::use_store;
use crate::work::Work;

struct Source {
    work: Rc<Work<Scan>>,
    is_jumps: bool,
}

impl MapSource for Source {
    fn map(&self) -> Ref<'_, FaultMap> {
        Ref::map(self.work.results.borrow(), |scan| {
            if self.is_jumps { &scan.jump_map } else { &scan.flip_map }
        })
    }

    fn bands(&self) -> Vec<Band> {
        let scan = self.work.results.borrow();
        let lines = usize::from(scan.space.lines);
        let block = |index: usize| Band {
            name: format!("block {}", index + 1),
            rows: index * lines..(index + 1) * lines,
            repeats: 1,
        };
        let variables = scan.program.layout.variables.iter().map(|variable| Band {
            name: variable.name.chars().take(7).collect(),
            rows: variable.cells.clone(),
            repeats: (scan.space.cells / 7 / variable.cells.len()).max(1),
        });
        if self.is_jumps {
            (0..scan.space.blocks.into()).map(block).collect()
        } else {
            variables.collect()
        }
    }

    fn place(&self, row: usize) -> String {
        let scan = self.work.results.borrow();
        if self.is_jumps {
            scan.space.target(row).to_string()
        } else {
            scan.program.layout.name_of(row)
        }
    }

    fn upsets(&self) -> u64 {
        let space = self.work.results.borrow().space;
        if self.is_jumps { space.work() } else { u64::from(space.steps) * space.cells as u64 * 16 }
    }

    fn describe(&self, spot: Spot) -> String {
        let scan = self.work.results.borrow();
        let what = match self.is_jumps {
            false => format!("bit {} of {}", spot.bit, self.place(spot.row)),
            true => format!("jump to {}", self.place(spot.row)),
        };
        let from =
            scan.program.clean_position(spot.step).map(|at| format!(" ({at})")).unwrap_or_default();
        format!("Step {}{from}, {what}: {}", spot.step, spot.outcome.key())
    }
}

#[derive(PartialEq, Properties)]
pub struct MapProps {
    pub work: Same<Work<Scan>>,
    pub done: u64,
    pub is_jumps: bool,
    #[prop_or_default]
    pub is_small: bool,
}

#[component]
pub fn BlockMap(&MapProps { ref work, done, is_jumps, is_small }: &MapProps) -> Html {
    let store = use_store();
    let source: Rc<dyn MapSource> =
        use_memo(work.clone(), |work| Source { work: work.0.clone(), is_jumps });
    let work = work.0.clone();
    let on_open = move |spot: Spot| {
        let scan = work.results.borrow();
        let upset = if is_jumps { scan.jump_at(spot) } else { scan.flip_at(spot) };
        let listed = Vec::from_iter(
            ListedUpset::naming(upset, &scan.program.layout).map(|upset| upset.to_string()),
        );
        drop(scan);
        store.edit(move |scenario| scenario.replaying(MachineKind::Simulator, &listed));
    };
    let (title, axes) = match is_jumps {
        false => ("Bit flips", ["Step of the flip", "Cell"]),
        true => ("Jumps, by where they land", ["Step at which the jump starts", "Landing"]),
    };
    html! { <FaultChart {title} {axes} source={Same(source)} {done} {on_open} {is_small} /> }
}
