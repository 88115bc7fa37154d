//! Takes a cursor to any step, at a cost that does not depend on how much RAM lies idle.
//!
//! The clean run is cut into *legs* of equal length. A leg keeps only the marks that its own steps look at. Its machine is
//! made by running on from a *snapshot*, which keeps only the bytes that the clean run ever writes.

use std::ops::Range;

use super::accesses::{AccessKind, FIRST_BYTE, Place};
use super::cursor::Cursor;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::ranges::runs_of;
use crate::scan::window::Window;

const MAX_LEGS: u32 = 4096;
const SHORTEST_LEG: u32 = 16;
/// The most memory that all snapshots may take.
const MAX_SNAPSHOT_BYTES: usize = 8 << 20;
/// Written RAM is copied in whole pages of this many bytes.
const PAGE: usize = 64;

struct Leg {
    /// The number of faults that are met before the leg.
    faults_before: u64,
    /// The mark, as the leg begins, of each place that it accesses. Neighbours with one mark share an entry.
    marks: Vec<(Range<u32>, u64)>,
}

/// One cursor, and what it needs to jump along the clean run.
pub struct Bookmarks {
    cursor: Cursor,
    legs: Vec<Leg>,
    leg_steps: u32,
    /// The ranges of RAM that the clean run writes in.
    written: Vec<Range<usize>>,
    /// Machines in order of their steps, each with only the written ranges as its RAM.
    snapshots: Vec<Machine>,
    /// The number of faults that some step meets.
    pub population: u64,
}

/// Gives a machine all of another's state but its RAM.
fn copy_processor(to: &mut Machine, from: &Machine) {
    *to = Machine { ram: std::mem::take(&mut to.ram), ..*from };
}

impl Bookmarks {
    /// Walks along the whole clean run.
    pub fn of(program: &Program, window: &Window) -> Self {
        let leg_steps = program.steps().div_ceil(MAX_LEGS).max(SHORTEST_LEG);
        let mut cursor = Cursor::new(program, window);
        let mut earlier_marks = vec![0; cursor.marks.len()];
        let mut is_written = vec![false; program.ram_bytes().div_ceil(PAGE)];
        let (mut legs, mut population) = (Vec::new(), 0);
        for first in (0..program.steps()).step_by(leg_steps as usize) {
            let (faults_before, mut accessed) = (population, Vec::<Place>::new());
            for step in first..program.steps().min(first + leg_steps) {
                if step > 0 {
                    cursor.advance(program, window);
                }
                population += cursor.weight();
                for &(place, access) in &cursor.accesses.list {
                    accessed.push(place);
                    if place >= FIRST_BYTE && access == AccessKind::Write {
                        is_written[(place - FIRST_BYTE) / PAGE] = true;
                    }
                }
            }
            accessed.sort_unstable();
            accessed.dedup();
            let take = |place: Place| {
                (place, std::mem::replace(&mut earlier_marks[place], cursor.marks[place]))
            };
            legs.push(Leg { faults_before, marks: runs_of(accessed.into_iter().map(take)) });
        }
        let pages = runs_of(is_written.into_iter().enumerate().filter(|page| page.1));
        let bytes_of = |(pages, _): (Range<u32>, bool)| {
            PAGE * pages.start as usize..program.ram_bytes().min(PAGE * pages.end as usize)
        };
        let written: Vec<_> = pages.into_iter().map(bytes_of).collect();
        let snapshots = snapshots_of(program, &written, leg_steps);
        Self { cursor, legs, leg_steps, written, snapshots, population }
    }

    /// The steps of the leg that meets the fault with an index in the population, and how many faults are met before those.
    pub fn leg_of(&self, fault: u64) -> (Range<u32>, u64) {
        let number = self.legs.partition_point(|leg| leg.faults_before <= fault) - 1;
        let first = number as u32 * self.leg_steps;
        (first..first + self.leg_steps, self.legs[number].faults_before)
    }

    /// The cursor, at the first of some steps. It finds the right faults only as far as their last.
    pub fn cursor_for(
        &mut self,
        steps: Range<u32>,
        program: &Program,
        window: &Window,
    ) -> &mut Cursor {
        let Self { cursor, legs, leg_steps, written, snapshots, .. } = self;
        let [first, last] = [steps.start, steps.end.saturating_sub(1).max(steps.start)]
            .map(|step| ((step / *leg_steps) as usize).min(legs.len() - 1));
        // An earlier leg's mark of a place is the one that holds at the start, so it is written last.
        for (places, mark) in legs[first..=last].iter().rev().flat_map(|leg| &leg.marks) {
            cursor.marks[places.start as usize..places.end as usize].fill(*mark);
        }
        let start = first as u32 * *leg_steps;
        let snapshot = &snapshots[snapshots.partition_point(|machine| machine.steps <= start) - 1];
        copy_processor(&mut cursor.clean, snapshot);
        let mut saved = &snapshot.ram[..];
        for bytes in written.iter() {
            let own;
            (own, saved) = saved.split_at(bytes.len());
            cursor.clean.ram[bytes.clone()].copy_from_slice(own);
        }
        cursor.clean.run(&program.image, start, &mut ());
        copy_processor(&mut cursor.ahead, &cursor.clean);
        for bytes in written.iter() {
            cursor.ahead.ram[bytes.clone()].copy_from_slice(&cursor.clean.ram[bytes.clone()]);
        }
        cursor.find_groups(program, window);
        (start..steps.start).for_each(|_| cursor.advance(program, window));
        cursor
    }
}

/// As many snapshots as fit, each at the start of a leg.
fn snapshots_of(program: &Program, written: &[Range<usize>], leg_steps: u32) -> Vec<Machine> {
    let bytes = size_of::<Machine>() + written.iter().map(Range::len).sum::<usize>();
    let most = (MAX_SNAPSHOT_BYTES / bytes).max(1) as u32;
    let spacing = program.steps().div_ceil(most).next_multiple_of(leg_steps);
    let mut machine = Machine::new(&program.image);
    let snapshot = |step: u32| {
        machine.run(&program.image, step, &mut ());
        let parts = Vec::from_iter(written.iter().map(|bytes| &machine.ram[bytes.clone()]));
        Machine { ram: parts.concat(), ..machine }
    };
    (0..program.steps()).step_by(spacing as usize).map(snapshot).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use upset_riscv::file::Executable;

    use super::*;
    use crate::machine::memory::Conditions;
    use crate::{EXAMPLES, FaultModel, Flight};

    #[test]
    fn a_cursor_that_jumps_finds_what_one_that_walks_does() {
        for (example, model) in
            EXAMPLES.iter().flat_map(|it| [(it, FaultModel::Flip), (it, FaultModel::Stuck)])
        {
            let flight = example.flies().then_some(Flight::DEFAULT);
            let executable = Executable::from_elf(example.elf).unwrap();
            let mut program =
                Program::load_under(executable, &Conditions { flight, ..Conditions::default() })
                    .unwrap();
            program.scope.model = model;
            let program = Arc::new(program);
            let window = Window::of(&program).unwrap();
            let seen = |cursor: &Cursor| {
                let groups =
                    cursor.groups.iter().map(|it| (it.row, it.first_step, it.slots, it.faults));
                (Vec::from_iter(groups), cursor.clean.registers[..32].to_vec(), cursor.clean.flight)
            };
            let (mut walker, mut walked) = (Cursor::new(&program, &window), Vec::new());
            for step in 0..program.steps() {
                walked.push((seen(&walker), (step % 97 == 0).then(|| walker.clean.ram.clone())));
                walker.advance(&program, &window);
            }
            let mut bookmarks = Bookmarks::of(&program, &window);
            for start in (0..program.steps()).step_by(97).rev() {
                let steps = start..program.steps().min(start + 120);
                let cursor = bookmarks.cursor_for(steps.clone(), &program, &window);
                assert_eq!(Some(&cursor.clean.ram), walked[start as usize].1.as_ref());
                for step in steps {
                    assert_eq!(
                        seen(cursor),
                        walked[step as usize].0,
                        "{}, step {step}",
                        example.key
                    );
                    cursor.advance(&program, &window);
                }
            }
        }
    }
}
