//! A trail folded to fit a figure. Each mark that is kept has a column, and the rest lie in the gaps between.

use std::collections::BTreeSet;

use super::sentences::sentence;
use super::tracks::{Track, merged};
use super::trail::{MarkKind, Trail};

/// How much a figure can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// The most tracks. Places that are no data get theirs regardless.
    pub tracks: usize,
    /// The most marks. The first of each track and of each kind are kept regardless.
    pub marks: usize,
}

/// Whether a track holds a wrong value during a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrongness {
    /// At no time.
    Never,
    /// On and off, as folded marks come and go.
    AtTimes,
    /// From one column to the next.
    Throughout,
}

/// The time from the previous column, or from the start of the run, to a column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    /// How many marks are folded away in the gap.
    pub folded: usize,
    /// The state of each track.
    pub tracks: Vec<Wrongness>,
}

/// Where a wrong value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    /// The index of the track.
    pub track: usize,
    /// The column at which the track's part ended, if it is no longer wrong by the time that it has its effect.
    pub ended_at: Option<usize>,
}

/// A mark that is kept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    /// The step that makes the mark. An upset strikes just before its step.
    pub step: u32,
    /// The source line of that step, if it has one.
    pub line: Option<usize>,
    /// What happens.
    pub kind: MarkKind,
    /// The index of the mark's track.
    pub track: usize,
    /// The tracks that the error comes from.
    pub sources: Vec<Source>,
    /// The mark in words, with names between backticks.
    pub sentence: String,
    /// The time that leads up to the mark.
    pub gap: Gap,
}

/// The spread of an error, small enough to take in at a glance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagram {
    /// The rows, from the top.
    pub tracks: Vec<Track>,
    /// The marks, from the left. The last is the end of the run.
    pub columns: Vec<Column>,
}

/// What a mark must share with an earlier one to count as a repeat, from the most to the least.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Likeness {
    /// No mark is a repeat.
    Identity,
    /// The kind, the track, the sources and the line: so a loop shows its first round.
    Line,
    /// The kind, the track and the sources.
    Route,
    /// The kind and the track.
    Track,
    /// The kind alone, except that the error's first arrival on each track is kept.
    Kind,
}

/// A trail whose places have their tracks.
struct Folding<'a> {
    trail: &'a Trail,
    tracks: usize,
    track_of: Vec<usize>,
}

impl Diagram {
    /// Folds a trail until it fits.
    pub fn of(trail: &Trail, room: Room) -> Self {
        let (tracks, track_of) = merged(&trail.places, room.tracks, trail.marks.len() > room.marks);
        let folding = Folding { trail, tracks: tracks.len(), track_of };
        let visible = folding.visible_marks();
        let likenesses = [Likeness::Identity, Likeness::Line, Likeness::Route, Likeness::Track];
        let mut attempts = likenesses.into_iter().map(|likeness| folding.kept(&visible, likeness));
        let kept = attempts.find(|kept| kept.len() <= room.marks);
        let kept = kept.unwrap_or_else(|| folding.kept(&visible, Likeness::Kind));
        Self { tracks, columns: folding.columns(&visible, &kept) }
    }

    /// Where a run stands at a step: on the last mark that the step makes. The start is 0, and the column with index n is at n + 1.
    pub fn position_of(&self, step: u32) -> f64 {
        let passed = self.columns.partition_point(|column| column.step <= step);
        let from = passed.checked_sub(1).map_or(0, |last| self.columns[last].step);
        let share = |next: &Column| f64::from(step - from) / f64::from(next.step - from);
        passed as f64 + self.columns.get(passed).map_or(0.0, share)
    }

    /// As [`Self::position_of`], but short of the marks that the step itself is about to make.
    pub fn position_before(&self, step: u32) -> f64 {
        let is_to_come = |column: &Column| column.step == step && column.kind != MarkKind::Upset;
        let first = self.columns.iter().position(is_to_come);
        first.map_or_else(|| self.position_of(step), |column| column as f64)
    }

    /// The step at a position, which is as [`Self::position_of`] gives it.
    pub fn step_at(&self, position: f64) -> u32 {
        let step_of = |boundary: usize| {
            let column = boundary.min(self.columns.len()).checked_sub(1);
            column.map_or(0, |column| self.columns[column].step)
        };
        let (from, to) = (step_of(position as usize), step_of(position as usize + 1));
        from + (f64::from(to - from) * position.fract()).round() as u32
    }
}

/// A mark that a reader could see if there were room.
struct Visible {
    index: usize,
    /// Whether the mark leaves its track right for the rest of the run.
    is_last_of_track: bool,
}

impl Folding<'_> {
    /// Calls `visit` with each mark's index, and how many wrong cells each track has after that mark.
    fn sweep(&self, mut visit: impl FnMut(usize, &[u32])) {
        let mut wrong = vec![0; self.tracks];
        let mut changes = self.trail.changes.iter().peekable();
        for index in 0..self.trail.marks.len() {
            while let Some(change) = changes.next_if(|change| change.mark == index) {
                let count = &mut wrong[self.track_of[change.place]];
                *count = if change.is_wrong { *count + 1 } else { *count - 1 };
            }
            visit(index, &wrong);
        }
    }

    /// All marks but those that change nothing on their track: an overwriting that leaves another of its cells
    /// wrong, and a place's wrong value that is made from its last.
    fn visible_marks(&self) -> Vec<Visible> {
        let mut visible: Vec<Visible> = Vec::new();
        let mut last_healing = vec![None; self.tracks];
        self.sweep(|index, wrong| {
            let mark = &self.trail.marks[index];
            let track = self.track_of[mark.place];
            let is_healing = mark.kind == MarkKind::Overwritten;
            let is_from_itself = mark.kind == MarkKind::Spread && mark.sources == [mark.place];
            if !is_from_itself && (!is_healing || wrong[track] == 0) {
                last_healing[track] = is_healing.then_some(visible.len());
                visible.push(Visible { index, is_last_of_track: false });
            }
        });
        last_healing.into_iter().flatten().for_each(|last| visible[last].is_last_of_track = true);
        visible
    }

    /// The tracks of a mark's sources, other than its own.
    fn source_tracks(&self, index: usize) -> BTreeSet<usize> {
        let mark = &self.trail.marks[index];
        let tracks = mark.sources.iter().map(|source| self.track_of[*source]);
        tracks.filter(|track| *track != self.track_of[mark.place]).collect()
    }

    /// The indices of the marks that repeat no earlier one.
    fn kept(&self, visible: &[Visible], likeness: Likeness) -> Vec<usize> {
        let (mut seen, mut reached) = (BTreeSet::new(), BTreeSet::new());
        let is_new = |&&Visible { index, is_last_of_track }: &&Visible| {
            let mark = &self.trail.marks[index];
            let (track, sources) = (self.track_of[mark.place], self.source_tracks(index));
            let is_first_of_track = reached.insert(track);
            let kind = match mark.kind {
                _ if likeness == Likeness::Identity => return true,
                MarkKind::Overwritten if likeness > Likeness::Line => {
                    return is_last_of_track && likeness < Likeness::Kind;
                }
                MarkKind::Spread if sources.is_empty() => return is_first_of_track,
                MarkKind::Rewind(_) => MarkKind::Rewind(0),
                kind => kind,
            };
            let is_unseen = seen.insert((
                kind,
                (likeness < Likeness::Kind).then_some(track),
                (likeness < Likeness::Track).then_some(sources),
                mark.line.filter(|_| likeness < Likeness::Route),
            ));
            is_unseen || is_first_of_track || is_last_of_track
        };
        visible.iter().filter(is_new).map(|mark| mark.index).collect()
    }

    fn columns(&self, visible: &[Visible], kept: &[usize]) -> Vec<Column> {
        let state = |count: &u32| if *count > 0 { Wrongness::Throughout } else { Wrongness::Never };
        let mut columns: Vec<Column> = Vec::new();
        let mut gap = Gap { folded: 0, tracks: vec![Wrongness::Never; self.tracks] };
        let mut visible = visible.iter().peekable();
        self.sweep(|index, wrong| {
            let is_visible = visible.next_if(|mark| mark.index == index).is_some();
            if kept.get(columns.len()) == Some(&index) {
                let next = Gap { folded: 0, tracks: wrong.iter().map(state).collect() };
                let column = self.column(index, std::mem::replace(&mut gap, next), &columns);
                return columns.push(column);
            }
            gap.folded += usize::from(is_visible);
            for (track, count) in gap.tracks.iter_mut().zip(wrong) {
                *track = if *track == state(count) { *track } else { Wrongness::AtTimes };
            }
        });
        columns
    }

    fn column(&self, index: usize, gap: Gap, earlier: &[Column]) -> Column {
        let mark = &self.trail.marks[index];
        let source = |track: usize| {
            let latest = earlier.iter().rposition(|column| column.track == track);
            Source { track, ended_at: latest.filter(|_| gap.tracks[track] == Wrongness::Never) }
        };
        Column {
            step: mark.step,
            line: mark.line,
            kind: mark.kind,
            track: self.track_of[mark.place],
            sources: self.source_tracks(index).into_iter().map(source).collect(),
            sentence: sentence(mark, &self.trail.places),
            gap,
        }
    }
}
