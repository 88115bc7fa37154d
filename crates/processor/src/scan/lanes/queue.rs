//! Keeps the parked runs, with queues for each stretch of the clean run.

use std::ops::Range;

use upset_riscv::instruction::SP;

use crate::machine::io::Io;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::memo::VisitedState;
use crate::scan::pruned_run::{LastMatch, PrunedRun};

/// The most bytes that the differences and visited states of parked runs may take. Beyond that, runs are finished
/// alone.
const MAX_BYTES: usize = 24 << 20;

/// The length of a stretch of the clean run whose checkpoints share their queues. One checkpoint
/// seldom has enough runs to fill the lanes.
const STRETCH_STEPS: u32 = 1024;

/// What a run has been through since it was first parked.
#[derive(Clone, Copy)]
pub struct History {
    /// The steps that the run takes alone before it is parked again, if lanes do it no good. They grow each time.
    pub budget: u32,
    /// The least length of the run's next round. It grows with each round that the run outlasts.
    pub round: u32,
}

/// A run that has been put aside. Its registers and RAM are those of the checkpoint of its last
/// match, with its differences.
pub struct Parked {
    /// The run's number among the leaders.
    pub number: u32,
    pub history: History,
    pub last_match: LastMatch,
    /// The run's program counter. It is not the checkpoint's if the run was parked without reaching a landmark.
    pub pc: u32,
    pub steps: u32,
    pub io: Io,
    pub detections: u32,
    /// Where the run's differences are in its queue's list.
    pub differences: Range<usize>,
    /// Where the run's visited states are in its queue's list.
    pub visited: Range<usize>,
    /// A number that similar runs share. It is the set of live registers in which the run differs from its
    /// checkpoint, rotated so that the bit of `sp` is highest. For a run that is not at its checkpoint's instruction, it is
    /// made from `sp` and then `pc`. `sp` comes first because lanes with one `sp` reach the stack with vector instructions.
    sort_key: u32,
}

/// The runs that are parked at the checkpoints of one stretch. They share two lists, so that parking a run seldom allocates.
#[derive(Default)]
pub struct Queue {
    runs: Vec<Parked>,
    pub differences: Vec<Difference>,
    pub visited: Vec<VisitedState>,
}

impl Queue {
    /// The runs, with similar ones side by side. Those leave more registers uniform, and branch alike.
    pub fn sorted(&self) -> Vec<&Parked> {
        // Similar runs are sorted by checkpoint, and a stretch has too few of those to need more than 8 bits.
        // The lowest 24 bits hold the run's index, and `MAX_BYTES` keeps a queue far shorter than that allows.
        let key = |(at, run): (u64, &Parked)| {
            u64::from(run.sort_key) << 32 | (run.last_match.checkpoint as u64 % 256) << 24 | at
        };
        let mut keys = Vec::from_iter((0..).zip(&self.runs).map(key));
        keys.sort_unstable();
        keys.into_iter().map(|key| &self.runs[key as usize & 0xff_ffff]).collect()
    }
}

/// All the parked runs.
#[derive(Default)]
pub struct Queues {
    /// Two queues for each stretch: of the runs that are at their checkpoint's instruction, and of those that are
    /// not. The last checkpoint, where strays wait, counts as a stretch by itself.
    all: Vec<Queue>,
    /// A range of `all` that holds every queue with runs in it.
    occupied: Range<usize>,
    /// Empty queues, kept so that their memory is used again.
    spare: Vec<Queue>,
    /// The bytes of the differences and visited states that all the queues hold.
    bytes: usize,
}

impl Queues {
    #[inline]
    pub fn is_full(&self) -> bool {
        self.bytes >= MAX_BYTES
    }

    /// Whether the parked runs should be finished before more are started. They need the rest of the room as their differences spread.
    #[inline]
    pub fn is_crowded(&self) -> bool {
        self.bytes >= MAX_BYTES / 4
    }

    /// Parks a run that has paused.
    pub fn park(&mut self, run: &PrunedRun, number: u32, history: History) {
        let (machine, checkpoint) = (&run.machine, &run.checkpoints.all[run.last_match.checkpoint]);
        let is_last = run.last_match.checkpoint + 1 == run.checkpoints.all.len();
        let stretch = (checkpoint.steps / STRETCH_STEPS) as usize + usize::from(is_last);
        let at = 2 * stretch + usize::from(machine.pc != checkpoint.pc);
        if at >= self.all.len() {
            self.all.resize_with(at + 1, Queue::default);
        }
        let Range { start, end } = self.occupied;
        self.occupied = if start < end { start.min(at)..end.max(at + 1) } else { at..at + 1 };
        let queue = &mut self.all[at];
        if queue.runs.is_empty() {
            *queue = self.spare.pop().unwrap_or_default();
        }
        let registers = run.differences.iter().take_while(|it| it.place < FIRST_WORD);
        let differing = registers.fold(0, |set, it| set | 1 << it.place);
        self.bytes += size_of_val(&run.differences[..]) + size_of_val(&run.visited[..]);
        queue.runs.push(Parked {
            number,
            history,
            last_match: run.last_match,
            pc: machine.pc,
            steps: machine.steps,
            io: machine.io,
            detections: machine.detections,
            differences: append(&mut queue.differences, &run.differences),
            visited: append(&mut queue.visited, &run.visited),
            sort_key: match machine.pc == checkpoint.pc {
                true => (differing & checkpoint.live).rotate_right(u32::from(SP) + 1),
                false => machine.registers[usize::from(SP)] >> 2 << 20 | machine.pc >> 2 & 0xf_ffff,
            },
        });
    }

    /// Takes the earliest queue, whose runs can then catch up with those of later ones.
    pub fn take_first(&mut self) -> Option<Queue> {
        let at = self.occupied.find(|at| !self.all[*at].runs.is_empty())?;
        let Queue { differences, visited, .. } = &self.all[at];
        self.bytes -= size_of_val(&differences[..]) + size_of_val(&visited[..]);
        Some(std::mem::take(&mut self.all[at]))
    }

    /// Takes back a queue whose runs have all been resumed.
    pub fn give_back(&mut self, mut queue: Queue) {
        /// Each spare queue may have grown to hold a whole batch, so few are kept.
        const MAX_SPARE: usize = 4;
        queue.runs.clear();
        queue.differences.clear();
        queue.visited.clear();
        self.spare.extend((self.spare.len() < MAX_SPARE).then_some(queue));
    }
}

/// Adds `more` to the end of `all`, and gives where it lies there.
fn append<T: Copy>(all: &mut Vec<T>, more: &[T]) -> Range<usize> {
    all.extend_from_slice(more);
    all.len() - more.len()..all.len()
}
