//! The plain scan, which makes one whole run for each fault and prunes nothing. It is far too slow for users.
//! Tests, here and in the crates above, hold the pruned scan to it.

use std::collections::BTreeMap;
use std::sync::Arc;

use upset_base::fault_space::{Counts, Experiment};

use super::rows::FIRST_BYTE_ROW;
use super::{Scan, Scanner, units};
use crate::{Program, Run, Site, Target};

/// How many of a program's struck slots come just before a step, or before the end of its run: the step's
/// own, and those of a sleep. `is_in_scope` says whether a step is in the scope's function.
fn slots_before(program: &Program, step: u32, is_in_scope: impl Fn(u32) -> bool) -> [u32; 2] {
    let Some(flight) = program.flight().filter(|_| !program.scope.model.is_permanent()) else {
        return [u32::from(step < program.steps() && is_in_scope(step)), 0];
    };
    let mut slots = [0, 0];
    for tick in program.clean.ticks.iter().filter(|tick| flight.struck.contains(&tick.frame)) {
        slots[0] += u32::from(tick.steps.contains(&step) && is_in_scope(step));
        if tick.steps.end == step && is_in_scope(step - 1) {
            slots[1] += flight.frame_steps - tick.steps.len() as u32;
        }
    }
    slots
}

/// Checks the pruned scan's outcome for every fault of a program's scope against a plain run. The
/// pruned scan is made in chunks of `chunk` steps, last first. If the scope names a function, that
/// must be the last in memory.
///
/// # Panics
///
/// At the first fault, or total, on which the two scans differ.
pub fn assert_equals_plain_scan(program: &Arc<Program>, chunk: u64) {
    let units = u64::from(units::count(program));
    let model = program.scope.model;
    let mut scanner = Scanner::new(program.clone()).expect("a program that can be scanned");
    let (mut claims, mut stuck) = (BTreeMap::new(), BTreeMap::new());
    for start in (0..units.div_ceil(chunk)).rev().map(|index| index * chunk) {
        let part = scanner.run(start..units.min(start + chunk));
        for span in part.spans {
            for step in span.first_step..=span.last_step {
                assert!(claims.insert((step, span.row), span).is_none());
            }
        }
        for run in part.stuck {
            assert!(stuck.insert((run.row, run.number), run.outcome).is_none());
        }
    }
    let scan = Scan::whole(program.clone()).expect("a program that can be scanned");
    let mut clean = Run::new(program.clone(), &[]);
    let mut run = clean.clone();
    let function = program.scope.function.as_ref();
    let first_struck = function
        .map_or(0, |name| program.executable.symbol(name).expect("the scope's function").address);
    let mut counts = Counts::default();
    for step in 0..if model.is_permanent() { 1 } else { program.steps() + 1 } {
        let [awake, asleep] =
            slots_before(program, step, |step| program.clean_pc(step) >= Some(first_struck));
        for row in (0..FIRST_BYTE_ROW + program.ram_bytes() as u32).filter(|_| awake + asleep > 0) {
            let byte = row
                .checked_sub(FIRST_BYTE_ROW)
                .map(|index| program.image.address_of(index as usize));
            let target = byte.map_or_else(|| Scan::row_target(row as usize), Target::Byte);
            let slots = awake + if target.site() == Site::Instruction { 0 } else { asleep };
            for number in (0..program.scope.faults_in(target.site())).filter(|_| slots > 0) {
                let fault = model.fault(step, target, number);
                match fault.as_upset() {
                    Some(upset) => run.branch_from(&clean, target, upset.xor),
                    None => run = Run::under(program.clone(), &[fault]),
                }
                let truth = run.finish().outcome;
                let is_claimed = match claims.get(&(step, row)) {
                    Some(span) => span.bits_with(truth) >> number & 1 == 1,
                    None => {
                        truth == stuck.get(&(row, number)).copied().unwrap_or(scan.unread_outcome())
                    }
                };
                assert!(is_claimed, "{fault}: {truth:?}");
                counts.add(truth, slots.into());
            }
        }
        clean.step();
    }
    let failures = counts.failures();
    let sum = |ranking: Vec<super::Ranked>| ranking.iter().map(|one| one.failures).sum::<u64>();
    assert_eq!(scan.all_counts(), counts);
    assert_eq!(sum(scan.by_function()) + sum(scan.by_variable()), failures);
    assert_eq!(sum(scan.by_register()), sum(scan.by_function()));
}
