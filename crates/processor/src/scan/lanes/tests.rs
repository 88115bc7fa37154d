//! Checks that each lane leaves in the state that the interpreter reaches, on generated programs.

use std::cell::Cell;
use std::collections::BTreeMap;

use fearless_simd::{Level, Simd, dispatch};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use upset_riscv::assembly::assemble;
use upset_testing::seeded_slow;

use super::lockstep::{Goal, Lockstep, PILOT, Pause};
use super::set::{BLOCK_LANES, WIDTH};
use crate::Program;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
use crate::scan::checkpoints::differences::{Difference, FIRST_WORD};
use crate::scan::checkpoints::{Checkpoint, Checkpoints};
use crate::scan::tests::generated::long_executable;
use crate::scan::tests::recoveries;

/// Up to two flips for one lane, each a place and a bit. Places from 32 on are bytes of RAM, from its end. The
/// registers that hold pointers are seldom chosen, since a bad pointer makes a lane leave early.
fn flips() -> impl Strategy<Value = Vec<(usize, u32)>> {
    let place =
        prop_oneof![1 => 1_usize..10, 6 => 10_usize..16, 1 => 18_usize..20, 3 => 32_usize..64];
    prop::collection::vec((place, 0..32_u32), 0..3)
}

/// How a machine differs from a checkpoint whose RAM in use starts at the index `first`.
fn differences(machine: &Machine, from: &Checkpoint, first: usize) -> Vec<Difference> {
    let registers = machine.registers.iter().zip(from.registers).map(|(own, clean)| own ^ clean);
    let bytes =
        Vec::from_iter(machine.ram[first..].iter().zip(&from.ram).map(|(own, clean)| own ^ clean));
    let words =
        bytes.chunks(4).map(|word| word.iter().rfold(0, |bits, byte| bits << 8 | u32::from(*byte)));
    let all = (0..).zip(registers).chain((FIRST_WORD..).zip(words));
    all.filter(|(_, xor)| *xor != 0).map(|(place, xor)| Difference { place, xor }).collect()
}

/// A run for one lane: its flips, the steps that it takes before it is admitted, and the number of its checkpoint.
type Plan = (Vec<(usize, u32)>, u32, usize);

/// The state in which a run is admitted.
fn admitted_state(
    program: &Program,
    from: &Checkpoint,
    first: usize,
    (flips, head_start, _): &Plan,
) -> Machine {
    let (image, mut clean) = (&program.image, Machine::new(&program.image));
    clean.run(image, from.steps, &mut ());
    clean.detections = 0;
    let mut machine = clean.clone();
    for &(place, bit) in flips {
        match place.checked_sub(32) {
            Some(byte) => machine.ram[clean.ram.len().saturating_sub(1 + byte)] ^= 1 << (bit % 8),
            None => machine.registers[place] ^= 1 << bit,
        }
    }
    let has_stopped = machine.run(image, from.steps + head_start, &mut ()).is_some();
    machine.detections = 0;
    let is_outside = machine.ram[..first] != clean.ram[..first];
    if has_stopped || is_outside || image.code_index(machine.pc) >= image.code.len() {
        clean
    } else {
        machine
    }
}

/// Runs a round with a lane for each plan after the pilot's. It gives how many runs were admitted after
/// the round had begun, and how many were compared with the pilot.
fn check_round(
    simd: impl Simd,
    program: &Program,
    checkpoints: &Checkpoints,
    plans: &[Plan],
) -> [u32; 2] {
    let (image, mut lockstep) = (&program.image, Lockstep::new(program, checkpoints));
    lockstep.reset(simd, image, &checkpoints.all[1], plans.len() + 1);
    let (mut machines, mut found) = (vec![None; plans.len() + 1], Machine::new(image));
    let mut goal = Goal {
        admission: 0,
        station: checkpoints.station_after(checkpoints.all[3].steps, 64),
        patience: 300,
    };
    let first = checkpoints.partition.used.start;
    let (mut late, mut compared, mut lists) = (0, 0, Default::default());
    while let Some(pause) = lockstep.run(simd, image, &checkpoints.landmarks, goal) {
        let group = match pause {
            Pause::Left(group) => group,
            Pause::Admission(step) => {
                let number = checkpoints.before(step);
                let from = &checkpoints.all[number];
                assert_eq!(from.steps, step, "the pilot pauses just at a checkpoint");
                for (lane, plan) in (PILOT + 1..).zip(plans).filter(|(_, plan)| plan.2 == number) {
                    let machine = admitted_state(program, from, first, plan);
                    let (index, counts) =
                        (image.code_index(machine.pc), [machine.steps, machine.io.sent]);
                    assert!(lockstep.admit(
                        simd,
                        lane,
                        index,
                        counts,
                        &differences(&machine, from, first)
                    ));
                    (machines[lane], late) = (Some(machine), late + u32::from(number > 1));
                }
                goal.admission =
                    if number < 3 { checkpoints.all[number + 1].steps } else { u32::MAX };
                continue;
            }
        };
        let is_at_station =
            group.lanes.contains(PILOT) && lockstep.steps_of(&group, PILOT) == goal.station;
        for lane in group.lanes.iter() {
            let Some(mut truth) = machines[lane].take() else { continue };
            found.detections = 0;
            lockstep.export_counts(image, &group, lane, &mut found);
            lockstep.export_registers(&group, lane, &mut found);
            lockstep.export_ram(lane, &mut found);
            assert_eq!(
                (truth.run(image, found.steps, &mut ()), truth.detections.min(1)),
                (None, found.detections)
            );
            assert_eq!(
                (found.pc, found.io, &found.registers[..32], &found.ram),
                (truth.pc, truth.io, &truth.registers[..32], &truth.ram)
            );
            if is_at_station {
                let at = lane % BLOCK_LANES;
                lockstep.compare_with_pilot(
                    simd,
                    &group,
                    (lane / BLOCK_LANES, 1 << at),
                    &mut lists,
                );
                let expected =
                    differences(&truth, &checkpoints.all[checkpoints.before(goal.station)], first);
                assert_eq!(by_place(&lists[at]), by_place(&expected));
                compared += 1;
            }
            if lockstep.wrong.contains(lane) {
                assert_eq!(truth.run(image, found.steps + 1, &mut ()), Some(Stop::WrongOutput));
            }
        }
    }
    assert!(machines.iter().all(Option::is_none), "every run that was admitted has left");
    [late, compared]
}

/// The bits that differ at each place, however the list shares them between its entries.
fn by_place(differences: &[Difference]) -> BTreeMap<u32, u32> {
    let mut places = BTreeMap::new();
    differences.iter().for_each(|it| *places.entry(it.place).or_default() ^= it.xor);
    places
}

#[test]
fn a_lane_leaves_in_the_interpreters_state() {
    let recovering = recoveries::text(900..1200_u32).prop_map(|text| assemble(&text).unwrap());
    let plan = (flips(), prop_oneof![9 => Just(0), 1 => 1..9_u32], 1..=3_usize);
    let cases = (
        prop_oneof![long_executable(), recovering],
        prop_oneof![13_u32..20, 2001_u32..2008],
        prop::collection::vec(plan, 20..WIDTH),
        any::<bool>(),
    );
    let totals = Cell::new([0; 2]);
    let checked =
        TestRunner::new(seeded_slow(200)).run(&cases, |(executable, stack, plans, is_baseline)| {
            let program = Program::load(executable, stack)?;
            let checkpoints = Checkpoints::of(&program);
            prop_assume!(checkpoints.all.len() > 4);
            let level = if is_baseline { Level::baseline() } else { Level::new() };
            let [late, compared] =
                dispatch!(level, simd => check_round(simd, &program, &checkpoints, &plans));
            totals.update(|sums| [sums[0] + late, sums[1] + compared]);
            Ok(())
        });
    checked.unwrap();
    assert!(totals.get().iter().all(|total| *total > 5000), "{totals:?}");
}
