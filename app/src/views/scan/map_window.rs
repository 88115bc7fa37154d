//! The part of a fault map that shows, and the upset under each of its dots.

use std::ops::Range;
use std::rc::Rc;

use upset_core::simulator::Upset;
use upset_core::simulator::scan::{FaultMap, Scan, Spot};

use crate::chart::Tick;
use crate::work::Work;

/// No more dots than a small plot has pixels, or some would never show.
const MOST_DOTS: (usize, usize) = (280, 200);

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Flips,
    Jumps,
}

/// One map of a scan, seen through a window.
pub struct View {
    pub work: Rc<Work<Scan>>,
    pub kind: Kind,
    /// For each row drawn, its cell or target. Lone cells repeat, or they would be too thin to see.
    pub rows: Vec<usize>,
    pub names: Vec<Tick>,
    pub window: [Range<usize>; 2],
}

#[derive(Clone, Copy, PartialEq)]
pub struct Zoom {
    centre: (f64, f64),
    /// The share of each axis that shows.
    pub size: f64,
}

impl Zoom {
    pub const WHOLE: Self = Self { centre: (0.5, 0.5), size: 1.0 };

    pub fn changed(self, (right, up): (f64, f64), factor: f64) -> Self {
        let size = (self.size * factor).clamp(1.0 / 256.0, 1.0);
        let moved = |at: f64, by: f64| (at + by * size / 2.0).clamp(size / 2.0, 1.0 - size / 2.0);
        Self { centre: (moved(self.centre.0, right), moved(self.centre.1, up)), size }
    }

    /// At least `least` of `length` things, so that zooming into time does not lose all the rows.
    fn range(&self, centre: f64, length: usize, least: usize) -> Range<usize> {
        let shown = ((self.size * length as f64) as usize).max(least).min(length);
        let start = (((centre - self.size / 2.0) / (1.0 - self.size).max(1e-9))
            * (length - shown) as f64)
            .round() as usize;
        start.min(length - shown)..start.min(length - shown) + shown
    }
}

impl View {
    pub fn new(work: Rc<Work<Scan>>, kind: Kind, zoom: Zoom) -> Self {
        let scan = work.results.borrow();
        let mut rows = Vec::new();
        let mut names = Vec::new();
        let mut add = |label: String, own: Range<usize>, repeats: usize| {
            names.push(Tick {
                value: rows.len() as f64 + (own.len() * repeats) as f64 / 2.0,
                label,
            });
            rows.extend(own.flat_map(|row| std::iter::repeat_n(row, repeats)));
        };
        if kind == Kind::Flips {
            for variable in &scan.program.layout.variables {
                let repeats = (scan.space.cells / 7 / variable.cells.len()).max(1);
                add(variable.name.chars().take(7).collect(), variable.cells.clone(), repeats);
            }
        } else {
            let lines = usize::from(scan.space.lines);
            (0..scan.space.blocks.into()).for_each(|index: usize| {
                add(format!("block {}", index + 1), index * lines..(index + 1) * lines, 1);
            });
        }
        let window = [
            zoom.range(zoom.centre.0, scan.space.steps as usize, 8),
            zoom.range(zoom.centre.1, rows.len(), 24),
        ];
        drop(scan);
        Self { work, kind, rows, names, window }
    }

    pub fn map<'a>(&self, scan: &'a Scan) -> &'a FaultMap {
        if self.kind == Kind::Flips { &scan.flip_map } else { &scan.jump_map }
    }

    pub fn dots(&self) -> [usize; 2] {
        [self.window[0].len().min(MOST_DOTS.0), self.window[1].len().min(MOST_DOTS.1)]
    }

    fn worst_in(&self, scan: &Scan, dot: [usize; 2]) -> Option<Spot> {
        let [steps, rows] = [0, 1].map(|axis| {
            let edge = |dot: usize| {
                self.window[axis].start + dot * self.window[axis].len() / self.dots()[axis]
            };
            edge(dot[axis])..edge(dot[axis] + 1)
        });
        self.map(scan).worst(steps, self.rows[rows.start]..self.rows[rows.end - 1] + 1)
    }

    pub fn spot_at(&self, (x, y): (f64, f64)) -> Option<Spot> {
        let dot = [(0, x), (1, y)].map(|(axis, value)| {
            let share = (value - self.window[axis].start as f64) / self.window[axis].len() as f64;
            ((share * self.dots()[axis] as f64) as usize).min(self.dots()[axis] - 1)
        });
        self.worst_in(&self.work.results.borrow(), dot)
    }

    pub fn upset(&self, spot: Spot) -> Upset {
        let scan = self.work.results.borrow();
        if self.kind == Kind::Flips { scan.flip_at(spot) } else { scan.jump_at(spot) }
    }

    pub fn describe(&self, spot: Spot) -> String {
        let scan = self.work.results.borrow();
        let what = match self.kind {
            Kind::Flips => format!("bit {} of {}", spot.bit, scan.program.layout.name_of(spot.row)),
            Kind::Jumps => format!("jump to {}", scan.space.target(spot.row)),
        };
        let from =
            scan.program.clean_position(spot.step).map(|at| format!(" ({at})")).unwrap_or_default();
        format!("Step {}{from}, {what}: {}", spot.step, spot.outcome.key())
    }

    pub fn spots(&self) -> Vec<Option<Spot>> {
        let scan = self.work.results.borrow();
        let [columns, rows] = self.dots();
        (0..columns * rows)
            .map(|dot| self.worst_in(&scan, [dot % columns, dot / columns]))
            .collect()
    }
}
