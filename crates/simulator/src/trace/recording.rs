//! A run kept as a list of changes, which a playhead applies or undoes.

use std::rc::Rc;

use upset_base::fault_space::Compared;

use super::event::{Event, Happening};
use crate::machine::code::Position;
use crate::machine::program::Program;
use crate::machine::verdict::{Profile, Verdict};
use crate::upsets::hamming::Codeword;

/// How a cell came to differ from the clean run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// An upset hit the cell.
    Struck,
    /// The cell was written from a corrupt cell, or by a statement that ran because of a jump.
    Spread,
    /// Work was skipped or repeated, so the clean run holds something else at this statement.
    Detour,
}

/// The note on a cell that differs from the clean run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    /// The upset to blame, by its index in the order of striking.
    pub upset: u32,
    /// How the cell came to differ.
    pub cause: Cause,
    /// The cell's value in the clean run.
    pub expected: i16,
}

/// One cell at one moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellState {
    /// What a read delivers.
    pub value: i16,
    /// Set if the value, or the word that encodes it, is not that of the clean run.
    pub mark: Option<Mark>,
    /// Under memory coding, the word if its checks fail.
    pub damaged_word: Option<Codeword>,
}

#[derive(Debug)]
pub(super) struct Change {
    pub moment: u32,
    pub cell: usize,
    pub before: CellState,
    pub after: CellState,
}

/// A whole control loop. Moment n is after n steps, and after any upset due before the next.
#[derive(Debug)]
pub struct Recording {
    /// The program that ran.
    pub program: Rc<Program>,
    /// The events in order. The last is always [`Happening::End`].
    pub events: Vec<Event>,
    /// How the loop ended.
    pub verdict: Verdict,
    /// The detections by each technique.
    pub profile: Profile,
    /// Whether the run was so eventful that later events and marks were left out.
    pub abridged: bool,
    pub(super) positions: Vec<Position>,
    pub(super) changes: Vec<Change>,
    /// Each read of a corrupt cell, as a pair of the step and the cell.
    pub(super) corrupt_reads: Vec<(u32, usize)>,
    /// The steps after which control went where the clean run does not.
    pub(super) departures: Vec<u32>,
    /// Each value sent out, as a pair of the moment from which it is shown and the value.
    pub(super) outputs: Vec<(u32, i16)>,
}

impl Recording {
    /// The statement about to run at a moment; at the end, the last that ran.
    pub fn position(&self, moment: u32) -> Position {
        self.positions[moment.min(self.verdict.steps) as usize]
    }

    /// The events that have happened by this moment.
    pub fn events_until(&self, moment: u32) -> &[Event] {
        &self.events[..self.events.partition_point(|event| event.moment <= moment)]
    }

    /// The values that have been sent out by this moment.
    pub fn outputs_until(&self, moment: u32) -> impl Iterator<Item = i16> {
        self.outputs.iter().take_while(move |(shown, _)| *shown <= moment).map(|(_, value)| *value)
    }

    /// The injections, in the order that [`Event::upset`] counts.
    pub fn injections(&self) -> impl Iterator<Item = &Event> {
        self.events.iter().filter(|event| matches!(event.what, Happening::Injection { .. }))
    }

    /// The cells whose value changed in reaching this moment.
    pub fn changed_at(&self, moment: u32) -> impl Iterator<Item = usize> {
        let first = self.changes.partition_point(|change| change.moment < moment);
        let changes =
            self.changes[first..].iter().take_while(move |change| change.moment == moment);
        changes.filter(|change| change.before.value != change.after.value).map(|change| change.cell)
    }
}

/// A place in a recording, with memory as it stood there.
#[derive(Clone, Debug)]
pub struct Playhead {
    recording: Rc<Recording>,
    moment: u32,
    /// How many of the recording's changes have been applied to `cells`.
    applied: usize,
    cells: Vec<CellState>,
}

impl Playhead {
    /// Makes a playhead at moment 0.
    pub fn new(recording: Rc<Recording>) -> Self {
        let start = recording.program.layout.start.iter();
        let cells =
            start.map(|&value| CellState { value, mark: None, damaged_word: None }).collect();
        let mut playhead = Self { recording, moment: 0, applied: 0, cells };
        playhead.seek(0);
        playhead
    }

    /// The events from `moment` up to the playhead.
    pub fn events_since(&self, moment: u32) -> &[Event] {
        let shown = self.recording.events_until(self.moment);
        &shown[shown.partition_point(|event| event.moment < moment)..]
    }

    /// The events of the last two dozen steps, newest first.
    pub fn fresh_events(&self) -> impl Iterator<Item = &Event> + Clone {
        self.events_since(self.moment.saturating_sub(24)).iter().rev()
    }

    /// Moves to a moment, or to the end if the run is shorter.
    pub fn seek(&mut self, moment: u32) {
        self.moment = moment.min(self.recording.verdict.steps);
        let changes = &self.recording.changes;
        let target = changes.partition_point(|change| change.moment <= self.moment);
        for change in &changes[self.applied.min(target)..target] {
            self.cells[change.cell] = change.after;
        }
        for change in changes[target..self.applied.max(target)].iter().rev() {
            self.cells[change.cell] = change.before;
        }
        self.applied = target;
    }

    /// The recording that the playhead moves through.
    pub fn recording(&self) -> &Rc<Recording> {
        &self.recording
    }

    /// The number of steps done.
    pub fn moment(&self) -> u32 {
        self.moment
    }

    /// Whether the run is over.
    pub fn at_end(&self) -> bool {
        self.moment == self.recording.verdict.steps
    }

    /// The statement about to run.
    pub fn position(&self) -> Position {
        self.recording.position(self.moment)
    }

    /// Each critical variable and each value sent out so far, beside what the clean run ends with.
    pub fn compare(&self) -> Vec<Compared> {
        let program = &self.recording.program;
        let results = program.clean.results.iter().map(|result| {
            let copies: Vec<i16> =
                self.cells[result.copies.clone()].iter().map(|cell| cell.value).collect();
            Compared::of_copies(
                program.layout.name_of(result.copies.start),
                result.value,
                result.margin,
                &copies,
            )
        });
        let sent: Vec<i16> = self.recording.outputs_until(self.moment).collect();
        let outputs = (0..sent.len().max(program.clean.outputs.len())).map(|index| {
            let [expected, actual] =
                [&program.clean.outputs, &sent].map(|all| all.get(index).map(i16::to_string));
            Compared::new(format!("output {}", index + 1), expected, actual)
        });
        results.chain(outputs).collect()
    }

    /// Memory at this moment.
    pub fn cells(&self) -> &[CellState] {
        &self.cells
    }
}

impl PartialEq for Playhead {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.recording, &other.recording) && self.moment == other.moment
    }
}
