//! Every mark of one run, as its machine records them.

use std::collections::BTreeMap;

use super::place::Place;
use crate::fault_space::Outcome;

/// The most sources that are kept for one mark.
const MAX_SOURCES: usize = 3;

/// A place, by its index in a trail.
pub type PlaceId = usize;

/// What happens at a mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MarkKind {
    /// A fault makes the place wrong.
    Upset,
    /// The place gets a wrong value from the mark's sources.
    Spread,
    /// The place gets a right value, or control comes back to the clean run's path.
    Overwritten,
    /// The place's wrong value loses a vote against its copies.
    Outvoted,
    /// A check, a trap's handler or a watchdog finds the error.
    Caught,
    /// Recovery goes back, to do again the work from this step on.
    Rewind(u32),
    /// The run ends.
    End(Outcome),
}

pub(super) struct Mark {
    pub step: u32,
    pub line: Option<usize>,
    pub kind: MarkKind,
    pub place: PlaceId,
    pub sources: Vec<PlaceId>,
}

/// A cell that starts or stops being wrong, at the mark with this index.
pub(super) struct Change {
    pub mark: usize,
    pub place: PlaceId,
    pub is_wrong: bool,
}

/// The marks of one run, in the order in which they happen.
#[derive(Default)]
pub struct Trail {
    pub(super) places: Vec<Place>,
    pub(super) marks: Vec<Mark>,
    pub(super) changes: Vec<Change>,
    /// Whether the run was too long to follow to its end, so that its later marks are missing.
    pub is_cut: bool,
    ids: BTreeMap<Place, PlaceId>,
    /// The place of each cell that is wrong now.
    wrong_cells: BTreeMap<usize, PlaceId>,
    /// The step and source line that new marks belong to.
    now: (u32, Option<usize>),
}

impl Trail {
    /// Sets the step and the source line of the marks that follow.
    pub fn move_to(&mut self, step: u32, line: Option<usize>) {
        self.now = (step, line);
    }

    /// The id of a place, which is added if it is new.
    pub fn id_of(&mut self, place: Place) -> PlaceId {
        *self.ids.entry(place).or_insert_with_key(|place| {
            self.places.push(place.clone());
            self.places.len() - 1
        })
    }

    /// The places of those among some cells that are wrong now, each once.
    pub fn wrong_among(&self, cells: impl IntoIterator<Item = usize>) -> Vec<PlaceId> {
        let mut places = Vec::new();
        for place in cells.into_iter().filter_map(|cell| self.wrong_cells.get(&cell)) {
            if places.len() < MAX_SOURCES && !places.contains(place) {
                places.push(*place);
            }
        }
        places
    }

    /// Whether a cell is wrong now.
    pub fn is_wrong(&self, cell: usize) -> bool {
        self.wrong_cells.contains_key(&cell)
    }

    /// The cells that are wrong now.
    pub fn wrong_cells(&self) -> impl Iterator<Item = usize> {
        self.wrong_cells.keys().copied()
    }

    /// Whether any upset has struck.
    pub fn is_struck(&self) -> bool {
        self.marks.iter().any(|mark| mark.kind == MarkKind::Upset)
    }

    /// From the next mark on, a cell is wrong under the name of a place or, given `None`, is right.
    pub fn set(&mut self, cell: usize, place: Option<PlaceId>) {
        let before = match place {
            Some(place) => self.wrong_cells.insert(cell, place),
            None => self.wrong_cells.remove(&cell),
        };
        if before != place {
            let mark = self.marks.len();
            self.changes.extend(before.map(|place| Change { mark, place, is_wrong: false }));
            self.changes.extend(place.map(|place| Change { mark, place, is_wrong: true }));
        }
    }

    /// Adds a mark, and changes no cell.
    pub fn mark(&mut self, kind: MarkKind, place: PlaceId, sources: &[PlaceId]) {
        let (step, line) = self.now;
        self.marks.push(Mark { step, line, kind, place, sources: sources.to_vec() });
    }

    /// Makes a cell wrong, and adds the mark that says how.
    pub fn spoil(&mut self, cell: usize, kind: MarkKind, place: PlaceId, sources: &[PlaceId]) {
        self.set(cell, Some(place));
        self.mark(kind, place, sources);
    }

    /// Makes cells right. Each place that was wrong among them gets a mark that says how.
    pub fn heal(&mut self, cells: &[usize], kind: MarkKind) {
        let mut cells = cells.iter().copied().peekable();
        while let Some(cell) = cells.next() {
            let Some(&place) = self.wrong_cells.get(&cell) else { continue };
            self.set(cell, None);
            while let Some(next) = cells.next_if(|next| self.wrong_cells.get(next) == Some(&place))
            {
                self.set(next, None);
            }
            self.mark(kind, place, &[]);
        }
    }
}
