//! The pruned scan against one plain run for each upset.

use std::collections::BTreeMap;
use std::sync::Arc;

use proptest::prelude::*;

use super::part::FIRST_BYTE_ROW;
use super::{Scan, Scanner};
use crate::fault_space::{Counts, Experiment};
use crate::processor::file::executable::{Executable, Segment, Symbol};
use crate::processor::machine::instruction::{Format, Instruction, Operation};
use crate::processor::{FaultModel, Program, Run, Scope, Site, Target};
use crate::simulator::scan::tests::config;

/// Checks every fault of a program's scope, with its chunks taken backward.
pub fn compare(program: &Arc<Program>, chunk: u64) -> Result<(), TestCaseError> {
    let steps = u64::from(program.steps());
    let model = program.scope.model;
    let mut scanner = Scanner::new(program.clone())?;
    let (mut claims, mut stuck) = (BTreeMap::new(), BTreeMap::new());
    for start in (0..steps.div_ceil(chunk)).rev().map(|index| index * chunk) {
        let part = scanner.run(start..steps.min(start + chunk));
        for span in part.spans {
            for step in span.first_step..=span.last_step {
                prop_assert!(claims.insert((step, span.row), span).is_none());
            }
        }
        for run in part.stuck {
            prop_assert!(stuck.insert((run.row, run.number), run.outcome).is_none());
        }
    }
    let scan = Scan::whole(program.clone())?;
    let mut clean = Run::new(program.clone(), &[]);
    let mut run = clean.clone();
    let mut counts = Counts::default();
    for step in 0..if model == FaultModel::Stuck { 1 } else { program.steps() } {
        let is_struck = program.scope.function.is_none()
            || program.clean_pc(step) >= Some(program.executable.symbol("last").unwrap().address);
        for row in (0..FIRST_BYTE_ROW + program.ram_bytes() as u32).filter(|_| is_struck) {
            let byte = row
                .checked_sub(FIRST_BYTE_ROW)
                .map(|index| program.image.address_of(index as usize));
            let target = byte.map_or_else(|| Scan::row_target(row as usize), Target::Byte);
            for number in 0..program.scope.faults_in(target.site()) {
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
                prop_assert!(is_claimed, "{fault}: {truth:?}");
                counts.add(truth, 1);
            }
        }
        clean.step();
    }
    let failures = counts.failures();
    let sum = |ranking: Vec<super::Ranked>| ranking.iter().map(|one| one.failures).sum::<u64>();
    prop_assert_eq!(scan.all_counts(), counts);
    prop_assert_eq!(sum(scan.by_function()) + sum(scan.by_variable()), failures);
    prop_assert_eq!(sum(scan.by_register()), sum(scan.by_function()));
    Ok(())
}

const CODE: u32 = 0x1_0000;
const DATA: u32 = 0x2_0000;

fn word(operation: Operation, [rd, rs1, rs2]: [u8; 3], immediate: i32) -> u32 {
    Instruction { operation, rd, rs1, rs2, immediate }.encode()
}

/// A few instructions that keep to `a0`–`a5`, the data at `s0`, and the stack.
fn fragment() -> impl Strategy<Value = Vec<u32>> {
    use Operation::*;
    let any_operation = (any::<u32>(), 0_usize..5).prop_map(|(bits, kind)| {
        let opcode = [0x33, 0x13, 0x03, 0x23, 0x63][kind];
        Instruction::decode(bits & if kind == 0 { 0x4200_7000 } else { 0x7000 } | opcode).operation
    });
    let plain = (any_operation, [10_u8..16, 10..16, 10..16], -3_i32..6, any::<bool>()).prop_map(
        |(operation, [rd, rs1, rs2], number, is_stack)| {
            let (base, offset) =
                if is_stack { (2, -4 - 4 * (number & 1)) } else { (8, 4 * (number & 3)) };
            match operation.form().1 {
                Format::Load | Format::Store => vec![word(operation, [rd, base, rs2], offset)],
                Format::Branch => {
                    vec![word(operation, [0, rs1, rs2], 8), word(Addi, [rd, rd, 0], 1)]
                }
                Format::Bare => vec![word(Fence, [0; 3], 0)],
                _ => vec![word(operation, [rd, rs1, rs2], number & 31)],
            }
        },
    );
    let call = (1..3, 0..5).prop_map(|(stream, length)| {
        let load = |rd: u8, value: i32| word(Addi, [rd, 0, 0], value);
        vec![load(10, stream), word(Addi, [11, 8, 0], 1), load(12, length), load(17, 64), 0x73]
    });
    prop_oneof![9 => plain, 1 => call]
}

/// Counted loops around fragments, then the data as output. A handler, if any, starts again or goes on.
fn executable() -> impl Strategy<Value = Executable> {
    use Operation::*;
    let body = prop::collection::vec(fragment(), 2..9).prop_map(|parts| parts.concat());
    (prop::collection::vec((body, 1..9), 1..4), any::<[u8; 18]>(), 0..4_usize).prop_map(
        |(loops, data, handler)| {
            let mut words = vec![word(Lui, [8, 0, 0], DATA as i32)];
            let mut starts = vec![0];
            for (body, count) in loops {
                starts.push(words.len());
                words.push(word(Addi, [9, 0, 0], count));
                words.extend(&body);
                words.extend([
                    word(Addi, [9, 9, 0], -1),
                    word(Bne, [0, 9, 0], -4 * (body.len() as i32 + 1)),
                ]);
            }
            let load = |rd: u8, value: i32| word(Addi, [rd, 0, 0], value);
            words.extend([load(10, 1), word(Addi, [11, 8, 0], 0), load(12, 8), load(17, 64), 0x73]);
            words.extend([load(10, 0), load(17, 93), 0x73]);
            let on_trap = starts.get(handler).filter(|_| handler < 3).map(|start| Symbol {
                name: "on_trap".into(),
                address: CODE + 4 * *start as u32,
                size: 0,
            });
            // Control never returns from the last loop, or goes back before it.
            let start = 4 * starts[starts.len() - 1] as u32;
            let last = Symbol {
                name: "last".into(),
                address: CODE + start,
                size: 4 * words.len() as u32 - start,
            };
            Executable {
                entry: CODE,
                segments: vec![
                    Segment::code(CODE, words.iter().flat_map(|word| word.to_le_bytes()).collect()),
                    Segment::data(DATA, data.into()),
                ],
                symbols: on_trap
                    .into_iter()
                    .filter(|handler| handler.address != last.address)
                    .chain([last.clone()])
                    .collect(),
                ..Executable::default()
            }
        },
    )
}

proptest! {
    #![proptest_config(config(80))]

    #[test]
    fn pruning_changes_no_upsets_outcome(executable in executable(), chunk in 1_u64..100) {
        compare(&Arc::new(Program::load(executable, 16)?), chunk)?;
    }

    #[test]
    fn nor_that_of_any_other_fault(executable in executable(), chunk in 1_u64..100, left_out in 0..8_usize, is_narrow: bool) {
        for model in FaultModel::ALL.into_iter().filter(|model| is_narrow || *model != FaultModel::Flip) {
            let mut program = Program::load(executable.clone(), 16)?;
            program.scope = Scope {
                model,
                sites: Site::ALL.into_iter().filter(|site| *site as usize != left_out).collect(),
                function: (is_narrow && model != FaultModel::Stuck).then(|| "last".into()),
            };
            compare(&Arc::new(program), chunk)?;
        }
    }
}
