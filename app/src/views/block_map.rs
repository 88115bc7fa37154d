//! A block program's fault maps: time against memory, and where a jump starts against where it lands.

use std::cell::Ref;
use std::rc::Rc;

use upset_core::scenario::{ListedUpset, MachineKind};
use upset_core::simulator::Variable;
use upset_core::simulator::scan::{FaultMap, Scan, Spot};
use yew::prelude::*;

use crate::chart::{Band, FaultChart, MapSource, short_name};
use crate::same::Same;
use crate::store::use_store;
use crate::work::Work;

struct Source {
    work: Rc<Work<Scan>>,
    is_jumps: bool,
    /// For the jumps.
    max_bands: usize,
}

impl MapSource for Source {
    fn map(&self) -> Ref<'_, FaultMap> {
        Ref::map(self.work.results.borrow(), |scan| {
            if self.is_jumps { &scan.jump_map } else { &scan.flip_map }
        })
    }

    fn bands(&self) -> Vec<Band> {
        let scan = self.work.results.borrow();
        if !self.is_jumps {
            let band = |variable: &Variable| Band {
                name: short_name(&variable.name),
                rows: variable.cells.clone(),
            };
            return scan.program.layout.variables.iter().map(band).collect();
        }
        let (lines, blocks) = (usize::from(scan.space.lines), usize::from(scan.space.blocks));
        if blocks > 2 {
            let each = blocks.div_ceil(self.max_bands);
            let band = |first: usize| Band {
                name: format!("block {}", first + 1),
                rows: first * lines..(first + each).min(blocks) * lines,
            };
            return (0..blocks).step_by(each).map(band).collect();
        }
        let each = (blocks * lines).div_ceil(self.max_bands);
        let band = |(block, first): (usize, usize)| {
            let end = (first + each).min(lines);
            let [from, to] =
                [first, end - 1].map(|index| scan.program.statements[index].source_line);
            let prefix = if blocks > 1 { format!("{}: ", block + 1) } else { String::new() };
            let name = if from == to {
                format!("{prefix}line {from}")
            } else {
                format!("{prefix}lines {from}–{to}")
            };
            Band { name, rows: block * lines + first..block * lines + end }
        };
        (0..blocks)
            .flat_map(|block| (0..lines).step_by(each).map(move |first| (block, first)))
            .map(band)
            .collect()
    }

    fn place(&self, row: usize) -> String {
        let scan = self.work.results.borrow();
        if self.is_jumps {
            scan.program.place(scan.space.target(row))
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
        let from = scan
            .program
            .clean_position(spot.step)
            .map(|at| format!(" ({})", scan.program.place(at)))
            .unwrap_or_default();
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
    let source: Rc<dyn MapSource> = use_memo(work.clone(), |work| Source {
        work: work.0.clone(),
        is_jumps,
        max_bands: if is_small { 10 } else { 30 },
    });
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
