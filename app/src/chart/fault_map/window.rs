//! The part of a fault map that shows, and the upset under each of its dots.

use std::cell::Ref;
use std::ops::Range;
use std::rc::Rc;

use upset_core::fault_space::{FaultMap, Outcome, Spot};

use crate::chart::axis::Tick;

/// No more dots than a small plot has pixels, or some would never show.
const MOST_DOTS: (usize, usize) = (280, 200);

/// Rows of a map that share a name.
pub struct Band {
    pub name: String,
    pub rows: Range<usize>,
    /// How often each row is drawn. Lone rows repeat, or they would be too thin to see.
    pub repeats: usize,
}

/// One map of a scan of any machine.
pub trait MapSource {
    fn map(&self) -> Ref<'_, FaultMap>;
    /// From the bottom up.
    fn bands(&self) -> Vec<Band>;
    fn describe(&self, spot: Spot) -> String;
    /// The name of a row.
    fn place(&self, row: usize) -> String;
    /// All that the whole scan counts for this map, marked on it or not.
    fn upsets(&self) -> u64;
    /// The outcome where the map has none, if that is known.
    fn unmarked(&self) -> Option<Outcome> {
        None
    }
}

/// A map, seen through a window.
pub struct View {
    pub source: Rc<dyn MapSource>,
    /// For each row drawn, its row of the map.
    rows: Vec<usize>,
    pub names: Vec<Tick>,
    pub window: [Range<usize>; 2],
}

#[derive(Clone, Copy, PartialEq)]
pub struct Zoom {
    centre: (f64, f64),
    /// The share of each axis that shows.
    size: f64,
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
    pub fn new(source: Rc<dyn MapSource>, zoom: Zoom) -> Self {
        let mut rows = Vec::new();
        let mut names = Vec::new();
        for Band { name, rows: own, repeats } in source.bands() {
            names.push(Tick {
                value: rows.len() as f64 + (own.len() * repeats) as f64 / 2.0,
                label: name,
            });
            rows.extend(own.flat_map(|row| std::iter::repeat_n(row, repeats)));
        }
        let window = [
            zoom.range(zoom.centre.0, source.map().steps, 8),
            zoom.range(zoom.centre.1, rows.len(), 24),
        ];
        Self { source, rows, names, window }
    }

    pub fn dots(&self) -> [usize; 2] {
        [self.window[0].len().min(MOST_DOTS.0), self.window[1].len().min(MOST_DOTS.1)]
    }

    /// The steps or the rows of the map under a dot.
    fn under(&self, axis: usize, dot: usize) -> Range<usize> {
        let edge = |dot: usize| {
            self.window[axis].start
                + (dot as u64 * self.window[axis].len() as u64 / self.dots()[axis] as u64) as usize
        };
        if axis == 0 {
            edge(dot)..edge(dot + 1)
        } else {
            self.rows[edge(dot)]..self.rows[edge(dot + 1) - 1] + 1
        }
    }

    pub fn spot_at(&self, (x, y): (f64, f64)) -> Option<Spot> {
        let [steps, rows] = [(0, x), (1, y)].map(|(axis, value)| {
            let share = (value - self.window[axis].start as f64) / self.window[axis].len() as f64;
            self.under(
                axis,
                ((share * self.dots()[axis] as f64) as usize).min(self.dots()[axis] - 1),
            )
        });
        let unmarked = self.source.unmarked().map(|outcome| Spot {
            outcome,
            step: steps.start as u32,
            row: rows.start,
            bit: 0,
        });
        self.source.map().worst(steps, rows).or(unmarked)
    }

    /// The worst upset under the dot with an index among [`Self::outcomes`].
    pub fn spot(&self, index: usize) -> Option<Spot> {
        let columns = self.dots()[0];
        self.source.map().worst(self.under(0, index % columns), self.under(1, index / columns))
    }

    /// Row by row from the bottom.
    pub fn outcomes(&self) -> Vec<Option<Outcome>> {
        let [steps, rows] = [0, 1].map(|axis| {
            (0..self.dots()[axis]).map(|dot| self.under(axis, dot)).collect::<Vec<_>>()
        });
        self.source.map().grid(&steps, &rows)
    }
}
