//! Watches an upset run for the landmarks to pause at, and notes which parts of RAM it writes.

use upset_base::fault_space::StateHash;

use crate::machine::observer::Observer;
use crate::scan::checkpoints::Checkpoints;
use crate::scan::checkpoints::pieces::{Partition, Pieces};

/// The observer of an upset run.
pub struct Watch {
    /// For each code index, 0 if it is no landmark. Otherwise it is the landmark's *lead*: how many
    /// steps before `pause_from` a run may already pause there.
    leads: Vec<u32>,
    /// The step from which the run pauses at any landmark.
    pub pause_from: u32,
    /// The code index of the last pause. That landmark gets no lead, since the run may be caught in
    /// a loop there.
    pub last_pause: usize,
    pub partition: Partition,
    /// The pieces of RAM that may hold other bytes than their versions say.
    pub touched: Pieces,
    /// The steps of the calls that were reused, and so not run, since this was last reset.
    pub reused: u32,
    /// Each change to a byte outside the RAM in use, which no checkpoint holds: the byte's index,
    /// and its value before.
    outside_writes: Vec<(usize, u8)>,
    /// A hash of how the bytes outside the RAM in use differ from their first values.
    pub outside_hash: StateHash,
}

impl Watch {
    pub fn new(checkpoints: &Checkpoints) -> Self {
        // A landmark that is seldom reached gets a long lead, since the next chance to pause there
        // is far off.
        let lead =
            |landmark: &u16| if *landmark == 0 { 0 } else { 1 + checkpoints.gap(*landmark) / 2 };
        Self {
            leads: checkpoints.landmarks.iter().map(lead).collect(),
            pause_from: 0,
            last_pause: usize::MAX,
            partition: checkpoints.partition.clone(),
            touched: Pieces::MAX,
            reused: 0,
            outside_writes: Vec::new(),
            outside_hash: StateHash::default(),
        }
    }

    #[inline]
    pub fn has_outside_writes(&self) -> bool {
        !self.outside_writes.is_empty()
    }

    /// Gives the bytes outside the RAM in use their first values again.
    #[inline]
    pub fn undo_outside_writes(&mut self, ram: &mut [u8]) {
        while let Some((index, old)) = self.outside_writes.pop() {
            ram[index] = old;
        }
        self.outside_hash = StateHash::default();
    }

    /// Marks the pieces of a write of a few bytes, which start at an offset in the RAM in use.
    #[inline]
    pub fn touch(&mut self, start: usize, length: usize) {
        self.touched |=
            self.partition.piece(start) | self.partition.piece(start.wrapping_add(length - 1));
    }

    /// Records the bytes of a store that lie outside the RAM in use, and that it changes.
    #[cold]
    fn note_outside_write(&mut self, start: usize, old: &[u8], new: &[u8]) {
        for (index, (old, new)) in (start..).zip(old.iter().zip(new)) {
            if !self.partition.used.contains(&index) && old != new {
                self.outside_writes.push((index, *old));
                // Bit 30 keeps this place apart from those of registers and of words in use.
                let place = 1 << 30 | index as u32;
                self.outside_hash.toggle(place, (*old).into());
                self.outside_hash.toggle(place, (*new).into());
            }
        }
    }
}

impl Observer for Watch {
    #[inline]
    fn storing(&mut self, start: usize, old: &[u8], new: &[u8]) {
        if start < self.partition.used.start || start + old.len() > self.partition.used.end {
            self.note_outside_write(start, old, new);
        }
        self.touch(start.wrapping_sub(self.partition.used.start), old.len());
    }

    #[inline]
    fn jumped(&mut self, code_index: usize, steps: u32) -> bool {
        match self.leads.get(code_index) {
            None | Some(0) => false,
            Some(lead) => {
                steps + if code_index == self.last_pause { 0 } else { *lead } >= self.pause_from
            }
        }
    }
}
