//! The part of a fault map that shows, and the upset under each of its dots.
//!
//! A map has a column for each step and a row for each place that can be struck. A *band* is the
//! rows under one name, such as a variable's. A *dot* is one cell of the picture, and may cover
//! many steps and rows.

use std::cell::Ref;
use std::ops::Range;
use std::rc::Rc;

use upset_base::fault_space::{FaultMap, Outcome, Spot};
use upset_lab::report::{Band, MapKind, MappedScan};

use crate::chart::axis::Tick;
use crate::work::Work;

/// The most dots across and up. With more dots than a small plot has pixels, some would never show.
const MAX_DOTS: (usize, usize) = (280, 200);

/// The most bands that are all named. More would make a map taller than a screen, so beyond this
/// only bands with failures are named.
const MAX_NAMES: usize = 34;

/// One map of a scan of any machine.
pub struct MapSource {
    pub scan: Rc<Work<dyn MappedScan>>,
    pub kind: MapKind,
    pub is_small: bool,
}

impl MapSource {
    pub fn scan(&self) -> Ref<'_, dyn MappedScan> {
        self.scan.results.borrow()
    }

    pub fn map(&self) -> Ref<'_, FaultMap> {
        Ref::map(self.scan(), |scan| scan.map(self.kind))
    }

    pub fn describe(&self, spot: Spot) -> String {
        self.scan().describe(self.kind, spot)
    }
}

/// A map, seen through a window.
pub struct View {
    pub source: Rc<MapSource>,
    /// Each band's rows of the map, and the rows that it is drawn in.
    bands: Vec<[Range<usize>; 2]>,
    pub names: Vec<Tick>,
    /// The lines of type that the plot must be tall enough for.
    pub name_lines: usize,
    /// The steps and the drawn rows that show.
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

    /// Which of an axis's `length` steps or rows show around `centre`. At least `least` do, so that
    /// zooming into time does not lose all the rows.
    fn range(&self, centre: f64, length: usize, least: usize) -> Range<usize> {
        let shown = ((self.size * length as f64) as usize).max(least).min(length);
        let start = (((centre - self.size / 2.0) / (1.0 - self.size).max(1e-9))
            * (length - shown) as f64)
            .round() as usize;
        start.min(length - shown)..start.min(length - shown) + shown
    }
}

impl View {
    pub fn new(source: Rc<MapSource>, zoom: Zoom) -> Self {
        let all = source.scan().bands(source.kind, if source.is_small { 10 } else { 30 });
        let longest = all.iter().map(|band| band.rows.len()).max().unwrap_or(1);
        let is_crowded = all.len() > MAX_NAMES;
        let (mut bands, mut names, mut height) = (Vec::new(), Vec::new(), 0);
        // Every band has room for its name, and the longest three times that. Each row is drawn at least once.
        let mut thinnest = usize::MAX;
        for Band { name, rows, .. } in all {
            let is_named = !is_crowded || source.map().has_failures(rows.clone());
            let own = if is_named { (longest + 2 * rows.len()).div_ceil(2) } else { rows.len() };
            if is_named {
                names.push(Tick { value: height as f64 + own as f64 / 2.0, label: name });
                thinnest = thinnest.min(own);
            }
            bands.push([rows, height..height + own]);
            height += own;
        }
        let window = [
            zoom.range(zoom.centre.0, source.map().steps, 8),
            zoom.range(zoom.centre.1, height, 24),
        ];
        Self {
            source,
            bands,
            names,
            name_lines: height.div_ceil(thinnest).min(2 * MAX_NAMES),
            window,
        }
    }

    /// The row of the map that a drawn row shows.
    fn row_at(&self, drawn: usize) -> usize {
        let [rows, place] =
            &self.bands[self.bands.partition_point(|[_, place]| place.end <= drawn)];
        rows.start
            + ((drawn - place.start) as u64 * rows.len() as u64 / place.len() as u64) as usize
    }

    /// The number of dots across and up.
    pub fn dots(&self) -> [usize; 2] {
        [self.window[0].len().min(MAX_DOTS.0), self.window[1].len().min(MAX_DOTS.1)]
    }

    /// The steps (axis 0) or the rows of the map (axis 1) under a dot.
    fn under(&self, axis: usize, dot: usize) -> Range<usize> {
        let edge = |dot: usize| {
            self.window[axis].start
                + (dot as u64 * self.window[axis].len() as u64 / self.dots()[axis] as u64) as usize
        };
        if axis == 0 {
            edge(dot)..edge(dot + 1)
        } else {
            self.row_at(edge(dot))..self.row_at(edge(dot + 1) - 1) + 1
        }
    }

    fn region_at(&self, (x, y): (f64, f64)) -> [Range<usize>; 2] {
        [(0, x), (1, y)].map(|(axis, value)| {
            let share = (value - self.window[axis].start as f64) / self.window[axis].len() as f64;
            self.under(
                axis,
                ((share * self.dots()[axis] as f64) as usize).min(self.dots()[axis] - 1),
            )
        })
    }

    /// The share of these steps at which the scan tries upsets, or `None` if it tries none there.
    fn tried_part(&self, steps: &Range<usize>) -> Option<f64> {
        self.tried(steps).map(|(_, count)| f64::from(count) / steps.len() as f64)
    }

    fn tried(&self, steps: &Range<usize>) -> Option<(u32, u32)> {
        self.source.scan().tried(steps.start as u32..steps.end as u32)
    }

    /// The share of the upsets under a point that fail.
    pub fn share_at(&self, at: (f64, f64)) -> f64 {
        let [steps, rows] = self.region_at(at);
        let part = self.tried_part(&steps).unwrap_or(1.0);
        (self.source.map().failing_share(steps, rows) / part).min(1.0)
    }

    pub fn spot_at(&self, at: (f64, f64)) -> Option<Spot> {
        let [steps, rows] = self.region_at(at);
        let (step, _) = self.tried(&steps)?;
        let unmarked = self.source.scan().unmarked().map(|outcome| Spot {
            outcome,
            step,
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

    fn regions(&self) -> [Vec<Range<usize>>; 2] {
        [0, 1].map(|axis| (0..self.dots()[axis]).map(|dot| self.under(axis, dot)).collect())
    }

    /// The worst outcome under each dot, row by row from the bottom.
    pub fn outcomes(&self) -> Vec<Option<Outcome>> {
        let [steps, rows] = self.regions();
        self.source.map().grid(&steps, &rows)
    }

    /// Each dot's outcome as it is drawn, with how strongly it shows from 0 to 1, row by row from
    /// the bottom.
    #[inline(never)]
    pub fn shaded_outcomes(&self) -> Vec<Option<(Outcome, f32)>> {
        let ([steps, rows], unmarked) = (self.regions(), self.source.scan().unmarked());
        let map = self.source.map();
        let (outcomes, shares) = (map.grid(&steps, &rows), map.share_grid(&steps, &rows));
        let mut shaded = vec![None; outcomes.len()];
        for (column, under) in steps.iter().enumerate() {
            let Some(part) = self.tried_part(under) else { continue };
            for row in 0..rows.len() {
                let dot = row * steps.len() + column;
                shaded[dot] = match outcomes[dot].or(unmarked) {
                    Some(outcome) if outcome.is_failure() => {
                        Some((outcome, (shares[dot] / part as f32).min(1.0)))
                    }
                    Some(outcome) => Some((outcome, 1.0)),
                    None => None,
                };
            }
        }
        shaded
    }
}
