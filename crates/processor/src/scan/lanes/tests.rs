//! Checks that each lane leaves in the state that the interpreter reaches, on generated programs.

use fearless_simd::Level;
use proptest::prelude::*;
use upset_riscv::assembly::assemble;
use upset_testing::seeded_slow;

use super::lockstep::{Goal, Lockstep};
use super::set::WIDTH;
use crate::Program;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::checkpoints::{Checkpoint, Checkpoints};
use crate::scan::tests::generated::long_executable;
use crate::scan::tests::recoveries;

/// Up to two flips for one lane, each a place and a bit. Places from 32 on are bytes of RAM. The
/// registers that hold pointers are seldom chosen, since a bad pointer makes a lane leave early.
fn flips() -> impl Strategy<Value = Vec<(usize, u32)>> {
    let place =
        prop_oneof![1 => 1_usize..10, 6 => 10_usize..16, 1 => 18_usize..20, 3 => 32_usize..50];
    prop::collection::vec((place, 0..32_u32), 0..3)
}

/// How a machine differs from a checkpoint whose RAM in use starts at index 0.
fn differences(machine: &Machine, from: &Checkpoint) -> Vec<Difference> {
    let registers = machine.registers.iter().zip(from.registers).map(|(own, clean)| own ^ clean);
    let bytes = Vec::from_iter(machine.ram.iter().zip(&from.ram).map(|(own, clean)| own ^ clean));
    let words =
        bytes.chunks(4).map(|word| word.iter().rfold(0, |bits, byte| bits << 8 | u32::from(*byte)));
    let all = (0..).zip(registers).chain((FIRST_WORD..).zip(words));
    all.filter(|(_, xor)| *xor != 0).map(|(place, xor)| Difference { place, xor }).collect()
}

proptest! {
    #![proptest_config(seeded_slow(200))]

    #[test]
    fn a_lane_leaves_in_the_interpreters_state(
        executable in prop_oneof![long_executable(), recoveries::text(900..1200_u32).prop_map(|text| assemble(&text).unwrap())],
        stack in 13_u32..20,
        lanes in prop::collection::vec((flips(), prop_oneof![9 => Just(0), 1 => 1..9_u32]), 20..WIDTH),
        is_baseline: bool,
    ) {
        let program = Program::load(executable, stack)?;
        let (image, checkpoints) = (&program.image, Checkpoints::of(&program));
        prop_assume!(checkpoints.partition.used.start == 0);
        let from = &checkpoints.all[1];
        let mut clean = Machine::new(image);
        clean.run(image, from.steps, &mut ());
        let mut lockstep = Lockstep::new(if is_baseline { Level::baseline() } else { Level::new() }, &program, &checkpoints);
        lockstep.reset(from, lanes.len() + 1);
        let mut machines = Vec::new();
        for (flips, head_start) in [(Vec::new(), 0)].into_iter().chain(lanes) {
            let mut machine = clean.clone();
            for (place, bit) in flips {
                match place.checked_sub(32) {
                    Some(byte) => machine.ram[byte] ^= 1 << (bit % 8),
                    None => machine.registers[place] ^= 1 << bit,
                }
            }
            let has_stopped = machine.run(image, from.steps + head_start, &mut ()).is_some();
            if has_stopped || image.code_index(machine.pc) >= image.code.len() {
                machine = clean.clone();
            }
            machine.detections = 0;
            let counts = [machine.steps, machine.io.sent];
            prop_assert!(lockstep.admit(machines.len(), image.code_index(machine.pc), counts, &differences(&machine, from)));
            machines.push(Some(machine));
        }
        let (mut found, station) = (clean.clone(), from.steps + 200);
        while let Some(group) = lockstep.run(image, &checkpoints.landmarks, Goal { station, patience: 300 }) {
            for lane in group.lanes.iter() {
                found.detections = 0;
                lockstep.export_processor(image, &group, lane, &mut found);
                lockstep.export_ram(lane, &mut found);
                let mut truth = machines[lane].take().expect("a lane leaves once");
                prop_assert_eq!((truth.run(image, found.steps, &mut ()), truth.detections.min(1)), (None, found.detections));
                prop_assert_eq!((found.pc, found.io, &found.registers[..32], &found.ram), (truth.pc, truth.io, &truth.registers[..32], &truth.ram));
                if lockstep.wrong.contains(lane) {
                    prop_assert_eq!(truth.run(image, found.steps + 1, &mut ()), Some(Stop::WrongOutput));
                }
            }
        }
        prop_assert!(machines.iter().all(Option::is_none) && lockstep.clock > 50);
    }
}
