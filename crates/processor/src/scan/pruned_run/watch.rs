//! Watches an upset run for the landmarks to pause at, and for stores to RAM that no checkpoint holds.

use upset_base::fault_space::StateHash;

use crate::machine::interpreter::Observer;
use crate::scan::checkpoints::Checkpoints;
use crate::scan::checkpoints::pieces::{Partition, Pieces};

pub struct Watch {
    /// For each place in the code, 0 or else how much sooner than `pause_from` a run pauses there, plus 1.
    leads: Vec<u32>,
    pub pause_from: u32,
    /// The place of the last pause, which gets no lead, since a run may be caught in a loop there.
    pub last_pause: usize,
    pub partition: Partition,
    /// The pieces that may not be as their versions say.
    pub touched: Pieces,
    /// The steps of calls that did not have to be made.
    pub reused: u32,
    /// Each such byte that was changed, with its value before.
    outside_writes: Vec<(usize, u8)>,
    pub outside_hash: StateHash,
}

impl Watch {
    pub fn new(checkpoints: &Checkpoints) -> Self {
        // A landmark that comes seldom is not to be missed.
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

    #[inline(always)]
    pub fn has_outside_writes(&self) -> bool {
        !self.outside_writes.is_empty()
    }

    #[inline(always)]
    pub fn undo_outside_writes(&mut self, ram: &mut [u8]) {
        while let Some((index, old)) = self.outside_writes.pop() {
            ram[index] = old;
        }
        self.outside_hash = StateHash::default();
    }

    /// Notes a write of a few bytes, by their place in the RAM in use.
    #[inline(always)]
    pub fn touch(&mut self, start: usize, length: usize) {
        self.touched |=
            self.partition.piece(start) | self.partition.piece(start.wrapping_add(length - 1));
    }

    #[cold]
    fn note_outside_write(&mut self, start: usize, old: &[u8], new: &[u8]) {
        for (index, (old, new)) in (start..).zip(old.iter().zip(new)) {
            if !self.partition.used.contains(&index) && old != new {
                self.outside_writes.push((index, *old));
                // No register or word in use has a place this high.
                let place = 1 << 30 | index as u32;
                self.outside_hash.toggle(place, (*old).into());
                self.outside_hash.toggle(place, (*new).into());
            }
        }
    }
}

impl Observer for Watch {
    #[inline(always)]
    fn storing(&mut self, start: usize, old: &[u8], new: &[u8]) {
        if start < self.partition.used.start || start + old.len() > self.partition.used.end {
            self.note_outside_write(start, old, new);
        }
        self.touch(start.wrapping_sub(self.partition.used.start), old.len());
    }

    #[inline(always)]
    fn jumped(&mut self, code_index: usize, steps: u32) -> bool {
        match self.leads.get(code_index) {
            None | Some(0) => false,
            Some(lead) => {
                steps + if code_index == self.last_pause { 0 } else { *lead } >= self.pause_from
            }
        }
    }
}
