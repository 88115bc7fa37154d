//! The two fault maps of any machine's scan, with the names that a reader needs.

use std::ops::Range;

use upset_base::fault_space::{FaultMap, MachineKind, Outcome, Spot};
use upset_base::number::plural;
use upset_base::sorting::StableSort;
use upset_processor::scan::Moment;
use upset_processor::{self as processor, Site, Target};
use upset_simulator as simulator;

use crate::scenario::ListedUpset;

/// Neighbouring rows of a fault map that share a name on its axis, such as the cells of one
/// variable.
#[non_exhaustive]
pub struct Band {
    /// The name, which is short enough for an axis.
    pub name: String,
    /// The rows that the name covers.
    pub rows: Range<usize>,
}

impl Band {
    /// The band of a variable, whose name is cut short if it is too long for an axis.
    fn of_variable(name: &str, rows: Range<usize>) -> Self {
        const LONGEST: usize = 16;
        let is_long = name.chars().nth(LONGEST).is_some();
        let start = name.chars().take(LONGEST - usize::from(is_long));
        Self { name: start.chain(is_long.then_some('…')).collect(), rows }
    }
}

/// Which of a scan's two fault maps is meant, going by what its upsets strike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapKind {
    /// The simulator's cells, or the processor's RAM.
    Memory,
    /// The simulator's flow of control, or the processor's registers, program counter and fetched
    /// word.
    Processor,
}

/// A scan as its fault maps show it.
pub trait MappedScan {
    /// The machine that is scanned.
    fn machine(&self) -> MachineKind;
    /// Whether the scanned program flies.
    fn is_flight(&self) -> bool {
        false
    }
    /// How many units of the scan's work are done.
    fn done(&self) -> u64;
    /// A map's title, and the titles of its horizontal and vertical axes.
    fn titles(&self, kind: MapKind) -> (&'static str, [&'static str; 2]);
    /// One of the scan's two maps.
    fn map(&self, kind: MapKind) -> &FaultMap;
    /// The named bands of a map's rows, from the bottom up. Rows with no name of their own are
    /// gathered into about `wanted` bands.
    fn bands(&self, kind: MapKind, wanted: usize) -> Vec<Band>;
    /// The name of a row.
    fn place(&self, kind: MapKind, row: usize) -> String;
    /// The number of upsets that the whole scan counts for a map, whether or not they are marked on
    /// it.
    fn upsets(&self, kind: MapKind) -> u64;
    /// Describes the upset at a spot of a map, and its outcome, in words.
    fn describe(&self, kind: MapKind, spot: Spot) -> String;
    /// The upset at a spot of a map, as links write it.
    fn listed(&self, kind: MapKind, spot: Spot) -> Option<String>;
    /// Among some columns, the first whose upsets the scan tries, and how many it tries. `None` if
    /// it tries none of them.
    fn tried(&self, columns: Range<u32>) -> Option<(u32, u32)> {
        Some((columns.start, columns.end - columns.start))
    }
    /// If a map's columns are stuck bits and not steps, the number of columns for bits stuck at 0.
    /// As many columns for bits stuck at 1 follow them.
    fn stuck_bits(&self, _kind: MapKind) -> Option<u32> {
        None
    }
    /// The step just before which the upsets of a column strike.
    fn step_at(&self, column: u32) -> u32 {
        column
    }
    /// The named bands of a map's columns, from the left, if its columns are not numbered by step.
    fn periods(&self) -> Vec<Band> {
        Vec::new()
    }
    /// The outcome of the upsets that a map leaves unmarked, if that is known.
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
            spot.outcome.label(false)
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

    fn is_flight(&self) -> bool {
        self.program.flight().is_some()
    }

    fn done(&self) -> u64 {
        self.done.into()
    }

    fn titles(&self, kind: MapKind) -> (&'static str, [&'static str; 2]) {
        let (titles, across) = self.program.scope.model.map_words();
        let across = if self.periods().is_empty() {
            across
        } else {
            "Struck frames; the sleeps are not to scale"
        };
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
        let from = self.program.clean_pc(fault.step).map(|pc| self.program.executable.name_of(pc));
        let when = match self.columns.moment(spot.step) {
            Moment::Sleep(sleep) => {
                format!("Asleep in frame {}, for {}", sleep.frame, plural(sleep.slots, "slot"))
            }
            Moment::Step(_) => format!("Step {} (`{}`)", fault.step, from.unwrap_or_default()),
        };
        let fault = fault.describe_on_map(&when, &self.place(kind, spot.row));
        format!("{fault}: {}", spot.outcome.label(self.is_flight()))
    }

    fn listed(&self, kind: MapKind, spot: Spot) -> Option<String> {
        Some(self.fault_at(spot, kind == MapKind::Memory).to_string())
    }

    fn tried(&self, columns: Range<u32>) -> Option<(u32, u32)> {
        match self.program.scope.function {
            Some(_) if self.program.flight().is_some() => {
                let mut tried =
                    columns.filter(|column| self.window.holds(self.columns.moment(*column)));
                Some((tried.next()?, 1 + tried.count() as u32))
            }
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

    fn step_at(&self, column: u32) -> u32 {
        self.columns.moment(column).step()
    }

    fn periods(&self) -> Vec<Band> {
        let band = |name, columns: Range<u32>| Band {
            name,
            rows: columns.start as usize..columns.end as usize,
        };
        let ticks = self.program.struck_ticks().iter().filter(|tick| !tick.steps.is_empty());
        let frames = ticks.map(|tick| {
            let first = self.columns.of_step(tick.steps.start);
            band(format!("frame {}", tick.frame), first..first + tick.steps.len() as u32)
        });
        let sleeps = self
            .columns
            .sleeps()
            .iter()
            .map(|sleep| band("asleep".into(), self.columns.of_sleep(sleep)));
        let mut all: Vec<Band> =
            frames.chain(sleeps).filter(|_| self.latencies().is_none()).collect();
        all.stable_sort_by_key(|band| band.rows.start);
        all
    }

    fn unmarked(&self) -> Option<Outcome> {
        self.is_complete().then(|| self.unread_outcome())
    }
}
