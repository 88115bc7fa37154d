//! Loads a state of the clean run into the machine, and compares the machine with one. Both touch only the
//! pieces of RAM that may differ.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;

use super::{LastMatch, PrunedRun};
use crate::machine::state::Machine;
use crate::scan::bits::each_bit;
use crate::scan::checkpoints::Checkpoints;
use crate::scan::checkpoints::differences::{
    Difference, FIRST_WORD, add_differing_words, copy_blocks, copy_places, differing_places,
};
use crate::scan::checkpoints::pieces::Pieces;

impl PrunedRun {
    /// Starts a new run in the clean machine's state.
    #[simd]
    pub fn restore<S: Simd>(&mut self, simd: S, clean: &Machine) {
        self.clear();
        let steps = clean.steps;
        self.last_match = LastMatch {
            checkpoint: self.checkpoints.before(steps),
            clean_step: steps,
            own_step: steps,
            last_skip: steps,
        };
        let mut pieces = std::mem::take(&mut self.watch.touched);
        if self.restored_at != Some(steps) {
            // The clean machine's RAM is the checkpoint's, except in the pieces that are written before
            // the next checkpoint.
            let Checkpoints { all, .. } = &self.checkpoints;
            let [last, next] = [0, 1].map(|later| {
                &all[(self.last_match.checkpoint + later).min(all.len() - 1)].versions
            });
            let changing = differing_places(simd, last, next);
            pieces |= self.rebase(simd, self.last_match.checkpoint) | changing;
            (self.restored_at, self.unversioned) = (Some(steps), changing);
        }
        let (machine, start) = (&mut self.machine, self.watch.partition.used.start);
        for bytes in self.watch.partition.stretches(pieces) {
            let bytes = start + bytes.start..clean.ram.len().min(start + bytes.end);
            machine.ram[bytes.clone()].copy_from_slice(&clean.ram[bytes]);
        }
        copy_places(simd, &mut machine.registers, &clean.registers);
        machine.pc = clean.pc;
        machine.steps = clean.steps;
        machine.io = clean.io;
        machine.detections = clean.detections;
    }

    /// Notes that the caller has changed the byte at an index of RAM, which must be in use.
    pub fn touch(&mut self, index: usize) {
        self.watch.touch(index - self.watch.partition.used.start, 1);
    }

    /// Takes on a checkpoint's versions, and gives the pieces in which the machine may differ from
    /// that checkpoint. The caller must mark as touched any that it leaves different.
    #[inline]
    #[simd]
    fn rebase<S: Simd>(&mut self, simd: S, checkpoint: usize) -> Pieces {
        let versions = &self.checkpoints.all[checkpoint].versions;
        let changed = differing_places(simd, &self.versions, versions);
        if changed != 0 {
            copy_places(simd, &mut self.versions, versions);
        }
        self.restored_at = None;
        changed | std::mem::take(&mut self.unversioned) | std::mem::take(&mut self.watch.touched)
    }

    /// Sets `differences` to how the machine differs from a checkpoint.
    #[simd]
    pub(super) fn compare<S: Simd>(&mut self, simd: S, checkpoint: usize) {
        let pieces = self.rebase(simd, checkpoint);
        let (from, machine) = (&self.checkpoints.all[checkpoint], &self.machine);
        self.differences.clear();
        self.is_loaded = true;
        for number in each_bit(differing_places(simd, &machine.registers, &from.registers)) {
            let xor = machine.registers[number] ^ from.registers[number];
            self.differences.push(Difference { place: number as u32, xor });
        }
        let (registers, ram) =
            (self.differences.len(), &machine.ram[self.watch.partition.used.clone()]);
        for bytes in self.checkpoints.partition.stretches(pieces) {
            add_differing_words(
                simd,
                &ram[bytes.clone()],
                &from.ram[bytes.clone()],
                bytes.start,
                &mut self.differences,
            );
        }
        for difference in &self.differences[registers..] {
            self.watch.touch(4 * (difference.place - FIRST_WORD) as usize, 1);
        }
    }

    /// Gives the machine the registers and RAM of the checkpoint of its last match, with the
    /// differences.
    #[simd]
    pub fn load_checkpoint<S: Simd>(&mut self, simd: S) {
        let pieces = self.rebase(simd, self.last_match.checkpoint);
        let checkpoint = &self.checkpoints.all[self.last_match.checkpoint];
        let machine = &mut self.machine;
        (machine.pc, self.is_loaded) = (checkpoint.pc, true);
        copy_places(simd, &mut machine.registers, &checkpoint.registers);
        let ram = &mut machine.ram[self.checkpoints.partition.used.clone()];
        for bytes in self.checkpoints.partition.stretches(pieces) {
            copy_blocks(simd, &mut ram[bytes.clone()], &checkpoint.ram[bytes]);
        }
        for &Difference { place, xor } in &self.differences {
            match place.checked_sub(FIRST_WORD) {
                Some(word) => {
                    self.watch.touch(4 * word as usize, 1);
                    let word = &mut ram.as_chunks_mut().0[word as usize];
                    *word = (u32::from_le_bytes(*word) ^ xor).to_le_bytes();
                }
                None => machine.registers[place as usize] ^= xor,
            }
        }
    }
}
