//! Checks that each lane leaves in the state that the interpreter reaches, on generated programs.

use fearless_simd::Level;
use proptest::prelude::*;
use upset_testing::seeded_slow;

use super::lockstep::{Goal, Lockstep};
use super::set::WIDTH;
use crate::Program;
use crate::machine::state::Machine;
use crate::scan::checkpoints::Checkpoints;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::tests::generated::long_executable;

/// Up to two flips for one lane, each a place and a bit. Places from 32 on are bytes of RAM. The
/// registers that hold pointers are seldom chosen, since a bad pointer makes a lane leave early.
fn flips() -> impl Strategy<Value = Vec<(u32, u32)>> {
    let place = prop_oneof![1 => 1_u32..10, 6 => 10_u32..16, 3 => 32_u32..50];
    prop::collection::vec((place, 0..32_u32), 0..3)
}

proptest! {
    #![proptest_config(seeded_slow(200))]

    #[test]
    fn a_lane_leaves_in_the_interpreters_state(
        executable in long_executable(),
        stack in 13_u32..20,
        lanes in prop::collection::vec(flips(), 20..=WIDTH),
        is_baseline: bool,
    ) {
        let program = Program::load(executable, stack)?;
        let (image, checkpoints) = (&program.image, Checkpoints::of(&program));
        let (from, used) = (&checkpoints.all[1], &checkpoints.partition.used);
        let mut clean = Machine::new(image);
        clean.run(image, from.steps, &mut ());
        let mut lockstep = Lockstep::new(if is_baseline { Level::baseline() } else { Level::new() }, &program, &checkpoints);
        lockstep.reset(from, lanes.len());
        let mut machines = Vec::new();
        for (lane, flips) in lanes.iter().enumerate() {
            let mut machine = clean.clone();
            let mut flip = |&(place, bit): &(u32, u32)| match place.checked_sub(FIRST_WORD) {
                Some(byte) => {
                    machine.ram[used.start + byte as usize] ^= 1 << (bit % 8);
                    Difference { place: FIRST_WORD + byte / 4, xor: 1 << (8 * (byte % 4) + bit % 8) }
                }
                None => {
                    machine.registers[place as usize] ^= 1 << bit;
                    Difference { place, xor: 1 << bit }
                }
            };
            prop_assert!(lockstep.admit(lane, image.code_index(from.pc), [from.steps, from.io.sent], &Vec::from_iter(flips.iter().map(&mut flip))));
            machines.push(Some(machine));
        }
        let mut found = clean.clone();
        while let Some(group) = lockstep.run(image, &checkpoints.landmarks, Goal { station: from.steps + 300, patience: 300 }) {
            for lane in group.lanes.iter() {
                lockstep.export_processor(image, &group, lane, &mut found);
                lockstep.export_ram(lane, &mut found);
                let mut truth = machines[lane].take().expect("a lane leaves once");
                prop_assert_eq!((truth.run(image, found.steps, &mut ()), truth.detections), (None, 0));
                prop_assert_eq!((found.pc, found.io, &found.registers[..32], &found.ram), (truth.pc, truth.io, &truth.registers[..32], &truth.ram));
            }
        }
        prop_assert!(machines.iter().all(Option::is_none) && lockstep.clock > 100);
    }
}
