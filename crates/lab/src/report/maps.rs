//! The two fault maps of any machine's scan, with the names that a reader needs.

use std::ops::Range;

use upset_base::fault_space::{FaultMap, MachineKind, Outcome, Spot};
use upset_processor::{self as processor, Site, Target};
use upset_simulator as simulator;

use crate::scenario::ListedUpset;

/// Rows of a map that share a name.
#[non_exhaustive]
pub struct Band {
    /// The name, which is short enough for an axis.
    pub name: String,
    /// The rows.
    pub rows: Range<usize>,
}

impl Band {
    fn of_variable(name: &str, rows: Range<usize>) -> Self {
        const LONGEST: usize = 16;
        let is_long = name.chars().nth(LONGEST).is_some();
        let start = name.chars().take(LONGEST - usize::from(is_long));
        Self { name: start.chain(is_long.then_some('…')).collect(), rows }
    }
}

/// What a map's upsets strike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapKind {
    /// Cells, or RAM.
    Memory,
    /// Control in the simulator, and the processor's own bits.
    Processor,
}

/// A scan as its fault maps show it.
pub trait MappedScan {
    /// Its machine.
    fn machine(&self) -> MachineKind;
    /// How much of it is done.
    fn done(&self) -> u64;
    /// A map's title, and those of its axes.
    fn titles(&self, kind: MapKind) -> (&'static str, [&'static str; 2]);
    /// The map.
    fn map(&self, kind: MapKind) -> &FaultMap;
    /// From the bottom up. Rows with no name of their own are gathered into about `wanted` bands.
    fn bands(&self, kind: MapKind, wanted: usize) -> Vec<Band>;
    /// The name of a row.
    fn place(&self, kind: MapKind, row: usize) -> String;
    /// All that the whole scan counts for a map, marked on it or not.
    fn upsets(&self, kind: MapKind) -> u64;
    /// An upset in words.
    fn describe(&self, kind: MapKind, spot: Spot) -> String;
    /// The same, as links write it.
    fn listed(&self, kind: MapKind, spot: Spot) -> Option<String>;
    /// The first of some columns whose upsets are tried, and how many of them are.
    fn tried(&self, columns: Range<u32>) -> Option<(u32, u32)> {
        Some((columns.start, columns.end - columns.start))
    }
    /// Where the columns are stuck bits and not steps, how many are stuck at 0. As many stuck at 1 follow.
    fn stuck_bits(&self, _kind: MapKind) -> Option<u32> {
        None
    }
    /// The outcome where a map has none, if that is known.
    fn unmarked(&self) -> Option<Outcome> {
        None
    }
}

impl MappedScan for simulator::scan::Scan {
    fn machine(&self) -> MachineKind {
        MachineKind::Simulator
    }

    fn done(&self) -> u64 {
        self.done
    }

    fn titles(&self, kind: MapKind) -> (&'static str, [&'static str; 2]) {
        match kind {
            MapKind::Memory => ("Bit flips", ["Step of the flip", "Cell"]),
            MapKind::Processor => {
                ("Jumps, by where they land", ["Step at which the jump starts", "Landing"])
            }
        }
    }

    fn map(&self, kind: MapKind) -> &FaultMap {
        if kind == MapKind::Memory { &self.flip_map } else { &self.jump_map }
    }

    fn bands(&self, kind: MapKind, wanted: usize) -> Vec<Band> {
        if kind == MapKind::Memory {
            let variables = self.program.layout.variables.iter();
            return variables.map(|one| Band::of_variable(&one.name, one.cells.clone())).collect();
        }
        let (lines, blocks) = (usize::from(self.space.lines), usize::from(self.space.blocks));
        if blocks > 2 {
            let each = blocks.div_ceil(wanted);
            let band = |first: usize| Band {
                name: format!("block {}", first + 1),
                rows: first * lines..(first + each).min(blocks) * lines,
            };
            return (0..blocks).step_by(each).map(band).collect();
        }
        let each = (blocks * lines).div_ceil(wanted);
        let band = |(block, first): (usize, usize)| {
            let end = (first + each).min(lines);
            let [from, to] =
                [first, end - 1].map(|index| self.program.statements[index].source_line);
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

    fn place(&self, kind: MapKind, row: usize) -> String {
        match kind {
            MapKind::Memory => self.program.layout.name_of(row),
            MapKind::Processor => self.program.place(self.space.target(row)),
        }
    }

    fn upsets(&self, kind: MapKind) -> u64 {
        match kind {
            MapKind::Memory => u64::from(self.space.steps) * self.space.cells as u64 * 16,
            MapKind::Processor => self.space.work(),
        }
    }

    fn describe(&self, kind: MapKind, spot: Spot) -> String {
        let what =
            if kind == MapKind::Memory { format!("bit {} of", spot.bit) } else { "jump to".into() };
        let from = self
            .program
            .clean_position(spot.step)
            .map(|at| format!(" ({})", self.program.place(at)));
        format!(
            "Step {}{}, {what} {}: {}",
            spot.step,
            from.unwrap_or_default(),
            self.place(kind, spot.row),
            spot.outcome.key()
        )
    }

    fn listed(&self, kind: MapKind, spot: Spot) -> Option<String> {
        let upset = if kind == MapKind::Memory { self.flip_at(spot) } else { self.jump_at(spot) };
        Some(ListedUpset::naming(upset, &self.program.layout)?.to_string())
    }
}

impl MappedScan for processor::scan::Scan {
    fn machine(&self) -> MachineKind {
        MachineKind::Processor
    }

    fn done(&self) -> u64 {
        self.done.into()
    }

    fn titles(&self, kind: MapKind) -> (&'static str, [&'static str; 2]) {
        let (titles, across) = self.program.scope.model.map_words();
        (titles[kind as usize], [across, ["Address", "Register"][kind as usize]])
    }

    fn map(&self, kind: MapKind) -> &FaultMap {
        if kind == MapKind::Memory { &self.memory_map } else { &self.processor_map }
    }

    fn bands(&self, kind: MapKind, _: usize) -> Vec<Band> {
        if kind == MapKind::Memory {
            return self
                .variables()
                .into_iter()
                .map(|(name, rows)| Band::of_variable(name, rows))
                .collect();
        }
        // Registers that the program never reads would only crowd the rest.
        let name = |row: usize| match Self::row_target(row) {
            target if self.program.scope.faults_in(target.site()) == 0 => None,
            Target::Register(number) if !self.reads_register(number) => None,
            Target::Instruction => Some("fetch".into()),
            target => Some(target.to_string()),
        };
        (0..self.processor_map.rows)
            .filter_map(|row| Some(Band { name: name(row)?, rows: row..row + 1 }))
            .collect()
    }

    fn place(&self, kind: MapKind, row: usize) -> String {
        match if kind == MapKind::Memory { self.byte_target(row) } else { Self::row_target(row) } {
            Target::Byte(address) => self.program.executable.name_of(address),
            target => target.to_string(),
        }
    }

    fn upsets(&self, kind: MapKind) -> u64 {
        let is_mapped = |site: &Site| (*site == Site::Memory) == (kind == MapKind::Memory);
        Site::ALL.into_iter().filter(is_mapped).map(|site| self.faults(site)).sum()
    }

    fn describe(&self, kind: MapKind, spot: Spot) -> String {
        let fault = self.fault_at(spot, kind == MapKind::Memory);
        let from = self.program.clean_pc(spot.step).map(|pc| self.program.executable.name_of(pc));
        let when = format!("Step {} (`{}`)", spot.step, from.unwrap_or_default());
        let fault = fault.describe_on_map(&when, &self.place(kind, spot.row));
        format!("{fault}: {}", spot.outcome.key())
    }

    fn listed(&self, kind: MapKind, spot: Spot) -> Option<String> {
        Some(self.fault_at(spot, kind == MapKind::Memory).to_string())
    }

    fn tried(&self, columns: Range<u32>) -> Option<(u32, u32)> {
        match self.program.scope.function {
            Some(_) => Some((
                self.window.within(columns.clone()).next()?.start,
                self.window.count(columns),
            )),
            None => Some((columns.start, columns.end - columns.start)),
        }
    }

    fn stuck_bits(&self, kind: MapKind) -> Option<u32> {
        self.latencies().map(|_| self.map(kind).steps as u32 / 2)
    }

    fn unmarked(&self) -> Option<Outcome> {
        self.is_complete().then(|| self.unread_outcome())
    }
}
