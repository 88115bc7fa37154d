//! Where a diagram's tracks and columns lie, in pixels.

use std::rc::Rc;

use upset_base::spread::{Column, Diagram, Room};

/// The height of the row of step numbers, below the tracks.
pub const AXIS_HEIGHT: f64 = 16.0;
/// The height of the row above the tracks, which holds labels.
pub const HEAD_HEIGHT: f64 = 13.0;
const LEAST_TRACK_HEIGHT: f64 = 17.0;
const MOST_TRACK_HEIGHT: f64 = 34.0;
const LEAST_COLUMN_WIDTH: i32 = 24;
/// The room to the right of the last column, for its sign.
const MARGIN: f64 = 12.0;

pub struct Layout {
    pub diagram: Rc<Diagram>,
    pub width: f64,
    pub height: f64,
    /// The x of the start of the run, and then of each column.
    boundaries: Vec<f64>,
}

/// Whether the gap before a column hides enough marks to be drawn as a fold. A few are only the sums
/// within one track, such as those from one register to another.
pub fn is_fold(column: &Column) -> bool {
    column.gap.folded >= 5
}

/// How wide the gap before a column is, in units of the gap between neighbouring steps. Time is not to
/// scale, since an error may wait for thousands of steps and then spread in three.
fn weight(column: &Column, steps: u32) -> f64 {
    let digits = |number: f64| number.max(1.0).log10();
    match is_fold(column) {
        true => 1.0 + 1.4 * digits(column.gap.folded as f64),
        false => 1.0 + 0.3 * digits(steps.into()),
    }
}

/// How much a chart of some width and height has room for.
pub fn room_in((width, height): (i32, i32)) -> Room {
    let tracks = (f64::from(height) - AXIS_HEIGHT - HEAD_HEIGHT) / LEAST_TRACK_HEIGHT;
    Room {
        tracks: tracks.clamp(5.0, 9.0) as usize,
        marks: (width / LEAST_COLUMN_WIDTH).clamp(14, 40) as usize,
    }
}

impl Layout {
    pub fn of(diagram: Rc<Diagram>, (width, height): (i32, i32)) -> Self {
        let (width, height) = (f64::from(width), f64::from(height));
        let (mut boundaries, mut total, mut previous) = (vec![0.0], 0.0, 0);
        for column in &diagram.columns {
            total += weight(column, column.step - previous);
            boundaries.push(total);
            previous = column.step;
        }
        boundaries.iter_mut().for_each(|x| *x *= (width - MARGIN).max(0.0) / total.max(1.0));
        Self { diagram, width, height, boundaries }
    }

    /// The x of a column.
    pub fn x(&self, column: usize) -> f64 {
        self.boundaries[column + 1]
    }

    /// The x at which the gap before a column starts.
    pub fn x_before(&self, column: usize) -> f64 {
        self.boundaries[column]
    }

    pub fn x_at(&self, position: f64) -> f64 {
        let at = |boundary: usize| self.boundaries[boundary.min(self.boundaries.len() - 1)];
        let (from, to) = (at(position as usize), at(position as usize + 1));
        from + (to - from) * position.fract()
    }

    /// The x just before a step, and so before any marks that the step makes.
    pub fn x_of_step(&self, step: u32) -> f64 {
        step.checked_sub(1).map_or(0.0, |before| self.x_at(self.diagram.position_of(before)))
    }

    /// The y of a track's line.
    pub fn y(&self, track: usize) -> f64 {
        let (room, tracks) =
            (self.height - AXIS_HEIGHT - HEAD_HEIGHT, self.diagram.tracks.len() as f64);
        let each = (room / tracks).min(MOST_TRACK_HEIGHT);
        (HEAD_HEIGHT + (room - each * tracks) / 2.0 + each * (track as f64 + 0.5)).round()
    }

    /// The nearest column to an x, if any is within reach.
    pub fn column_near(&self, x: f64, reach: f64) -> Option<usize> {
        let distance = |column: &usize| (self.x(*column) - x).abs();
        let within = (0..self.diagram.columns.len()).filter(|column| distance(column) <= reach);
        within.min_by(|one, other| distance(one).total_cmp(&distance(other)))
    }
}
