//! Reads the [`Trail`] of an error out of a recording.

use upset_base::spread::{MarkKind, Place, PlaceId, Trail};

use super::event::{Event, Happening};
use super::recording::{Cause, CellState, Change, Recording};
use crate::machine::code::Position;
use crate::machine::verdict::Technique;
use crate::upsets::upset::Strike;

// Control and the checks are numbered as cells that no program has.
const CONTROL: usize = usize::MAX;
const CHECKS: usize = usize::MAX - 1;
/// A check reads what it finds wrong at most this many steps before it reports that.
const STEPS_TO_REPORT: u32 = 2;

impl Recording {
    /// How the upsets' error spreads.
    #[doc(hidden)]
    pub fn trail(&self) -> Trail {
        let mut reader = Reader { recording: self, trail: Trail::default(), latest_detour: None };
        let (mut events, mut changes) =
            (self.events.iter().peekable(), self.changes.iter().peekable());
        for moment in 0..=self.verdict.steps {
            let is_effect = |event: &&Event| event.moment == moment && event.step < moment;
            let is_before_end = |event: &&Event| !matches!(event.what, Happening::End { .. });
            while let Some(event) = events.next_if(|event| is_effect(event) && is_before_end(event))
            {
                reader.read_event(event);
            }
            if let Some(step) = moment.checked_sub(1) {
                reader.move_to(step);
                reader.read_departure(step);
            }
            while let Some(change) = changes.next_if(|change| change.moment == moment) {
                reader.read_change(change);
            }
            while let Some(event) = events.next_if(|event| event.moment == moment) {
                reader.read_event(event);
            }
        }
        reader.trail.is_cut = self.abridged;
        reader.trail
    }

    /// The cells that end up wrong.
    fn wrong_results(&self) -> &[usize] {
        match self.events.last().map(|event| &event.what) {
            Some(Happening::End { wrong, .. }) => wrong,
            _ => &[],
        }
    }
}

fn is_corrupt(state: &CellState) -> bool {
    state.mark.is_some_and(|mark| mark.cause != Cause::Detour)
}

struct Reader<'a> {
    recording: &'a Recording,
    trail: Trail,
    /// The place that last made control skip or repeat work: control itself, or the checks.
    latest_detour: Option<PlaceId>,
}

impl Reader<'_> {
    fn move_to(&mut self, step: u32) {
        let statement = self.recording.program.statement(self.recording.position(step).line);
        self.trail.move_to(step, Some(statement.source_line));
    }

    fn spoil(&mut self, cell: usize, kind: MarkKind, sources: &[PlaceId]) -> PlaceId {
        let layout = &self.recording.program.layout;
        let place = self.trail.id_of(match cell {
            CONTROL => Place::control(),
            CHECKS => Place::checks(),
            _ => Place::data(layout.name_of(cell), format!("{}[…]", layout.variable_of(cell).name)),
        });
        self.trail.spoil(cell, kind, place, sources);
        place
    }

    /// The wrong values that were read from the step `first` to the step `last`.
    fn read_in(&self, first: u32, last: u32) -> Vec<PlaceId> {
        let reads = &self.recording.corrupt_reads;
        let from_first = &reads[reads.partition_point(|read| read.0 < first)..];
        self.trail
            .wrong_among(from_first.iter().take_while(|read| read.0 <= last).map(|read| read.1))
    }

    fn or_detour(&self, sources: Vec<PlaceId>) -> Vec<PlaceId> {
        if sources.is_empty() { Vec::from_iter(self.latest_detour) } else { sources }
    }

    fn read_event(&mut self, &Event { step, ref what, .. }: &Event) {
        self.move_to(step);
        match *what {
            Happening::Injection { strike: Strike::Jump(_) | Strike::InWaitLoop, .. } => {
                self.latest_detour = Some(self.spoil(CONTROL, MarkKind::Upset, &[]));
            }
            Happening::Injection { strike, .. } => {
                strike.cell().map(|cell| self.spoil(cell, MarkKind::Upset, &[]));
            }
            Happening::Spread { cell, .. } => {
                self.spoil(cell, MarkKind::Spread, &self.or_detour(self.read_in(step, step)));
            }
            Happening::Repair { cell, .. } => self.trail.heal(&[cell], MarkKind::Overwritten),
            Happening::Detection { technique, word, .. } => {
                self.read_detection(step, technique, word.map(|(cell, _)| cell));
            }
            Happening::Recovery { to, .. } => self.read_recovery(step, to),
            Happening::End { verdict, ref wrong, .. } => {
                let mut sources = self.trail.wrong_among(wrong.iter().copied());
                sources.extend(self.read_in(step, step));
                let mut sources = self.or_detour(sources);
                sources.retain(|_| verdict.outcome.is_failure());
                let result = self.trail.id_of(Place::result());
                self.trail.move_to(verdict.steps, None);
                self.trail.mark(MarkKind::End(verdict.outcome), result, &sources);
            }
        }
    }

    /// `decoded` is the cell whose damaged word the memory code has found, if that is the detection.
    fn read_detection(&mut self, step: u32, technique: Technique, decoded: Option<usize>) {
        let mut sources = self.trail.wrong_among(decoded.into_iter().chain([CONTROL]));
        sources.extend(self.read_in(step.saturating_sub(STEPS_TO_REPORT), step));
        if let (Technique::Voting, [loser]) = (technique, &sources[..]) {
            return self.trail.mark(MarkKind::Outvoted, *loser, &[]);
        }
        self.trail.set(CONTROL, None);
        let checks = self.trail.id_of(Place::checks());
        self.trail.mark(MarkKind::Caught, checks, &sources);
    }

    fn read_recovery(&mut self, step: u32, to: Position) {
        let checks = self.trail.id_of(Place::checks());
        let earlier = &self.recording.positions[..=step as usize];
        let kind = match earlier.iter().rposition(|position| *position == to) {
            Some(first_run) => MarkKind::Rewind(first_run as u32),
            None => MarkKind::Overwritten,
        };
        self.trail.set(CONTROL, None);
        self.trail.mark(kind, checks, &[]);
        self.latest_detour = Some(checks);
    }

    /// Marks a branch that a wrong value has decided, unless the branch is a check.
    fn read_departure(&mut self, step: u32) {
        if self.recording.departures.binary_search(&step).is_err() {
            return;
        }
        let sources = self.read_in(step, step);
        let events = &self.recording.events;
        let mut soon = events[events.partition_point(|event| event.step < step)..]
            .iter()
            .take_while(|event| event.step <= step + STEPS_TO_REPORT);
        let is_check = soon.any(|event| matches!(event.what, Happening::Detection { .. }));
        if !sources.is_empty() && !is_check && !self.trail.is_wrong(CONTROL) {
            let control = self.trail.id_of(Place::control());
            self.trail.mark(MarkKind::Spread, control, &sources);
            self.latest_detour = Some(control);
        }
    }

    /// Marks what no event tells of: a corrupt cell that the clean run has caught up with, and a result
    /// that goes wrong because work was skipped or repeated.
    fn read_change(&mut self, &Change { cell, before, after, .. }: &Change) {
        let is_result = self.recording.wrong_results().contains(&cell);
        let is_wrong = self.trail.is_wrong(cell);
        if is_wrong
            && (after.mark.is_none() || is_corrupt(&before) && !is_corrupt(&after) && !is_result)
        {
            self.trail.heal(&[cell], MarkKind::Overwritten);
        } else if !is_wrong && is_result && after.mark.is_some() && !is_corrupt(&after) {
            self.spoil(cell, MarkKind::Spread, &self.or_detour(Vec::new()));
        }
    }
}
