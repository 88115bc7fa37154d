//! Moves the states of runs into lanes, and out of them again.

use fearless_simd::prelude::*;
use fearless_simd_macros::simd;

use super::groups::{Group, Groups};
use super::lockstep::{Lockstep, PILOT};
use super::registers::Uniforms;
use super::row::Operand;
use super::set::{BLOCK_LANES, Lanes};
use crate::machine::memory::Image;
use crate::machine::state::Machine;
use crate::scan::bits::each_bit;
use crate::scan::checkpoints::Checkpoint;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};

impl Lockstep {
    /// Starts a round from a checkpoint, with so many lanes. Each makes the clean run until a run is admitted to it.
    #[simd]
    pub fn reset<S: Simd>(
        &mut self,
        simd: S,
        image: &Image,
        checkpoint: &Checkpoint,
        lanes: usize,
    ) {
        let (lanes, index) =
            (Lanes::first(lanes), image.code_index(checkpoint.pc).min(image.code.len()));
        let mut uniforms = Uniforms { values: [0; 33], varying: 0 };
        uniforms.values[..32].copy_from_slice(&checkpoint.registers);
        let group = Group {
            lanes,
            uniforms,
            index,
            depth: self.order.positions[index].depth,
            rank: self.order.rank(None, index),
            steps: 0,
            steps_as_few: 0,
            steps_uncounted: 0,
        };
        self.admitting = Some(self.groups.part_of(&group, lanes));
        self.groups.counts.assign(simd, Operand::Uniform(checkpoint.steps), &lanes);
        self.sent.assign(simd, Operand::Uniform(checkpoint.io.sent), &lanes);
        self.memory.reset(lanes, &checkpoint.ram, self.first_index);
        (self.detected, self.wrong, self.arrival) = Default::default();
        (self.clock, self.waited_from, self.next_review) = (0, 0, 0);
    }

    /// Gives a lane to a run that is at a code index, and has these differences from the pilot. The round
    /// must be new, or paused for admission. If memory is too short for the run, the lane is given up and this gives `false`.
    #[simd]
    pub fn admit<S: Simd>(
        &mut self,
        simd: S,
        lane: usize,
        index: usize,
        [steps, sent]: [u32; 2],
        differences: &[Difference],
    ) -> bool {
        let group = self.admitting.as_mut().expect("the round admits runs");
        if !self.memory.has_room_for(2 * differences.len()) {
            #[cfg(test)]
            cov_mark::hit!(lanes_have_no_room);
            // An idle lane would make its group seem worth running.
            group.lanes.remove(lane);
            return false;
        }
        if index != group.index {
            if self.starts.last().is_none_or(|(last, _)| *last != index) {
                self.starts.push((index, Lanes::default()));
            }
            self.starts.last_mut().into_iter().for_each(|(_, lanes)| lanes.insert(lane));
        }
        let Groups { registers, counts, .. } = &mut self.groups;
        *counts.lane_mut(lane) = steps.wrapping_sub(group.steps);
        *self.sent.lane_mut(lane) = sent;
        self.detected.remove(lane);
        for &Difference { place, xor } in differences {
            match place.checked_sub(FIRST_WORD) {
                Some(word) => self.memory.flip(simd, lane, self.first_index as u32 + 4 * word, xor),
                None => {
                    registers.vary(simd, 1 << place, &mut group.uniforms, &group.lanes);
                    *registers.row_mut(place as u8).lane_mut(lane) ^= xor;
                }
            }
        }
        true
    }

    /// Lets the pilot's group go on, and makes groups of the runs that were admitted at other instructions.
    #[simd]
    pub(super) fn end_admission<S: Simd>(&mut self, simd: S) {
        let Some(mut pilots) = self.admitting.take() else { return };
        for (index, lanes) in self.starts.drain(..) {
            let mut group = self.groups.part_of(&pilots, lanes);
            (group.index, group.rank) = (index, self.order.rank(None, index));
            group.depth +=
                self.order.positions[index].depth - self.order.positions[pilots.index].depth;
            self.groups.wait(simd, group);
            pilots.lanes = pilots.lanes.without(simd, &lanes);
        }
        if pilots.lanes.is_empty() {
            self.groups.discard(pilots);
        } else {
            self.groups.wait(simd, pilots);
        }
    }

    /// Gives a machine the program counter and counts of a lane that has just left. The
    /// lane's detections are added to the machine's, as one.
    pub fn export_counts(&self, image: &Image, group: &Group, lane: usize, machine: &mut Machine) {
        machine.pc = image.code_address(group.index);
        machine.steps = self.steps_of(group, lane);
        machine.io.sent = self.sent.lane(lane);
        machine.detections += u32::from(self.detected.contains(lane));
    }

    /// Gives a machine the registers of a lane that has just left.
    pub fn export_registers(&self, group: &Group, lane: usize, machine: &mut Machine) {
        machine.registers[..32].copy_from_slice(&group.uniforms.values[..32]);
        for number in each_bit(group.uniforms.varying) {
            machine.registers[number] = self.groups.registers.row(number as u8).lane(lane);
        }
    }

    /// Gives a machine the RAM in use of a lane that has just left.
    pub fn export_ram(&mut self, lane: usize, machine: &mut Machine) {
        self.memory.export(lane, &mut machine.ram);
    }

    /// Sets a list for each of the lanes `bits` of a block to how that lane differs from the pilot, in
    /// whose group it has just left. This is quicker than exporting the lanes and comparing each.
    #[simd]
    pub fn compare_with_pilot<S: Simd>(
        &self,
        simd: S,
        group: &Group,
        (block, bits): (usize, u16),
        lists: &mut [Vec<Difference>; BLOCK_LANES],
    ) {
        lists.iter_mut().for_each(Vec::clear);
        for number in each_bit(group.uniforms.varying) {
            let row = self.groups.registers.row(number as u8);
            for (at, xor) in row.differing_from(simd, PILOT, (block, bits)) {
                lists[at].push(Difference { place: number as u32, xor });
            }
        }
        for (index, row) in self.memory.varying_rows() {
            // A word of memory straddles two places if its address and its index in RAM have different remainders by 4.
            let offset = index.wrapping_add(4 * FIRST_WORD) - self.first_index as u32;
            for (at, xor) in row.differing_from(simd, PILOT, (block, bits)) {
                let xor = u64::from(xor) << (8 * (offset % 4));
                for (place, xor) in [(offset / 4, xor as u32), (offset / 4 + 1, (xor >> 32) as u32)]
                {
                    if xor != 0 {
                        lists[at].push(Difference { place, xor });
                    }
                }
            }
        }
    }
}
