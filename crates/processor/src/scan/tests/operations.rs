//! Every operation at edge values, in the three ways to run it: the interpreter, the fast loop and lanes.

use fearless_simd::{Level, Simd, dispatch};
use upset_riscv::calls::{A0, A1, A2, A7, EXIT};
use upset_riscv::file::executable::{Executable, Segment};
use upset_riscv::instruction::{Class, DISCARD, Format, Instruction, Operation};

use super::generated::{CODE, DATA, word};
use crate::Program;
use crate::machine::observer::Observer;
use crate::machine::state::Machine;
use crate::scan::checkpoints::Checkpoints;
use crate::scan::checkpoints::differences::Difference;
use crate::scan::lanes::{Goal, Lockstep, Pause};
use crate::scan::pruned_run::{FastLoop, Watch};

/// The address of the instruction under test, which lies beyond the clean run's exit.
const TESTED: u32 = CODE + 4 * 5;
/// Values for `rs2`: the ends of the signed and unsigned ranges, and shifts on both sides of 32.
const EDGES: [u32; 8] = [0, 1, 31, 33, 0x7fff_ffff, 0x8000_0000, 0xffff_ff80, 0xffff_ffff];
/// More values for `rs1`: addresses of data at each alignment, and of code.
const ADDRESSES: [u32; 8] =
    [DATA, DATA + 1, DATA + 2, DATA + 3, DATA + 4, DATA + 12, TESTED + 8, TESTED + 9];

/// One operation with one immediate, as `operation a0, a1, a2`, in a program that calls the system after it.
fn program_with(operation: Operation, immediate: i32) -> Program {
    use Operation::*;
    let ecall = word(Ecall, [0; 3], 0);
    // The clean run reads the first and last words of the data, so that all of it is in use.
    let words = [
        word(Lui, [8, 0, 0], DATA as i32),
        word(Lw, [5, 8, 0], 0),
        word(Lw, [5, 8, 0], 12),
        word(Addi, [A7, 0, 0], EXIT as i32),
        ecall,
        word(operation, [A0, A1, A2], immediate),
    ];
    let code = words.into_iter().chain([ecall; 4]).flat_map(u32::to_le_bytes);
    let data = [0x80, 0x7f, 0xff, 0x81, 0x7f, 0x80, 1, 0, 2, 3, 4, 5, 0xfe, 0xff, 0xff, 0xff];
    let segments = vec![Segment::code(CODE, code.collect()), Segment::data(DATA, data.into())];
    Program::load(Executable { entry: CODE, segments, ..Executable::default() }, 16).unwrap()
}

/// A program for each immediate that is worth trying with an operation.
fn programs_with(operation: Operation) -> impl Iterator<Item = Program> {
    let immediates: &[i32] = match operation.format() {
        Format::Immediate => &[0, 1, -1, 2047, -2048],
        Format::Shift => &[0, 1, 31],
        Format::Load | Format::Store => &[0, 1, -4],
        Format::Branch | Format::Jump => &[8, 6],
        Format::Upper => &[0x1000, i32::MIN],
        Format::Register | Format::Bare => &[0],
    };
    immediates.iter().map(move |immediate| program_with(operation, *immediate))
}

/// Every pair of values for `rs1` and `rs2`. There is one for each lane.
fn operand_pairs() -> Vec<[u32; 2]> {
    EDGES.into_iter().chain(ADDRESSES).flat_map(|x| EDGES.map(|y| [x, y])).collect()
}

/// A machine that is just before the instruction under test.
fn machine_with(program: &Program, operands: [u32; 2]) -> Machine {
    let mut machine = Machine::new(&program.image);
    machine.pc = TESTED;
    machine.registers[A1.into()..=A2.into()].copy_from_slice(&operands);
    machine
}

/// Fails unless the interpreter reaches the same state in as many steps, and with no trap.
#[track_caller]
fn assert_as_interpreted(program: &Program, operands: [u32; 2], found: &Machine) {
    let mut truth = machine_with(program, operands);
    let stop = truth.run(&program.image, found.steps, &mut ());
    assert_eq!(
        (None, found.pc, &found.registers[..32], &found.ram),
        (stop, truth.pc, &truth.registers[..32], &truth.ram),
        "{:?} of {operands:x?}",
        program.word_at(TESTED).map(Instruction::decode)
    );
}

fn operations_but_ecall() -> impl Iterator<Item = Operation> {
    Operation::ALL.iter().copied().filter(|operation| operation.class() != Class::Ecall)
}

/// What an [`Observer`] hears of one step.
#[derive(Debug, Default, PartialEq)]
struct Heard {
    read: Vec<u8>,
    written: Option<u8>,
    /// The number of bytes accessed, and whether they were stored.
    access: Option<(usize, bool)>,
}

impl Observer for Heard {
    fn read_register(&mut self, number: u8) {
        self.read.push(number);
    }
    fn wrote_register(&mut self, number: u8) {
        self.written = (number != DISCARD).then_some(number);
    }
    fn loaded(&mut self, bytes: std::ops::Range<usize>) {
        self.access = Some((bytes.len(), false));
    }
    fn storing(&mut self, _: usize, _: &[u8], new: &[u8]) {
        self.access = Some((new.len(), true));
    }
}

#[test]
fn the_interpreter_reads_and_writes_what_the_table_says() {
    for operation in operations_but_ecall() {
        let program = programs_with(operation).next().unwrap();
        let instruction = Instruction::decode(program.word_at(TESTED).unwrap());
        let mut heard = Heard::default();
        assert_eq!(machine_with(&program, [DATA, 1]).run(&program.image, 1, &mut heard), None);
        let expected = Heard {
            read: instruction.sources().collect(),
            written: instruction.destination(),
            access: operation.access().map(|access| (access.bytes as usize, access.is_store)),
        };
        assert_eq!(heard, expected, "{operation:?}");
    }
}

#[test]
fn the_fast_loop_runs_each_operation_as_the_interpreter_does() {
    for operation in operations_but_ecall() {
        let mut steps = 0;
        for program in programs_with(operation) {
            let checkpoints = Checkpoints::of(&program);
            let fast_loop = FastLoop::new(&program, &checkpoints);
            for operands in operand_pairs() {
                let mut machine = machine_with(&program, operands);
                fast_loop.run(&mut machine, &program.image, 1, &mut Watch::new(&checkpoints));
                assert_as_interpreted(&program, operands, &machine);
                steps += machine.steps;
            }
        }
        assert_eq!(steps == 0, operation == Operation::Fence, "whether {operation:?} is left out");
    }
}

/// Runs the instruction under test with a lane for each pair of operands, and gives the steps of all lanes.
fn check_lanes(
    simd: impl Simd,
    program: &Program,
    checkpoints: &mut Checkpoints,
    pairs: &[[u32; 2]],
) -> u32 {
    // The checkpoint holds the first lane's operands, so one that all lanes share stays uniform.
    checkpoints.all[0].registers[A1.into()..=A2.into()].copy_from_slice(&pairs[0]);
    let (image, mut lockstep) = (&program.image, Lockstep::new(program, checkpoints));
    lockstep.reset(simd, image, &checkpoints.all[0], pairs.len());
    for (lane, pair) in pairs.iter().enumerate() {
        let differences = (0..2)
            .map(|at| Difference { place: u32::from(A1) + at as u32, xor: pair[at] ^ pairs[0][at] })
            .filter(|difference| difference.xor != 0);
        let differences = Vec::from_iter(differences);
        assert!(lockstep.admit(simd, lane, image.code_index(TESTED), [0, 0], &differences));
    }
    let (mut found, mut steps, mut left) = (Machine::new(image), 0, 0);
    let goal = Goal { admission: u32::MAX, station: 50, patience: 50 };
    while let Some(Pause::Left(group)) = lockstep.run(simd, image, &checkpoints.landmarks, goal) {
        for lane in group.lanes.iter() {
            lockstep.export_counts(image, &group, lane, &mut found);
            lockstep.export_registers(&group, lane, &mut found);
            lockstep.export_ram(lane, &mut found);
            assert_as_interpreted(program, pairs[lane], &found);
            (steps, left) = (steps + found.steps, left + 1);
        }
    }
    assert_eq!(left, pairs.len());
    steps
}

/// Lanes have their own code for each operand that is uniform or varies, so all four cases are tried.
#[test]
fn lanes_run_each_operation_as_the_interpreter_does() {
    let all = operand_pairs();
    let with_one_y = |y: &u32| Vec::from_iter(all.iter().copied().filter(|pair| pair[1] == *y));
    let cases: [Vec<Vec<[u32; 2]>>; 4] = [
        vec![all.clone()],
        EDGES.iter().map(with_one_y).collect(),
        all.chunks(EDGES.len()).map(Vec::from).collect(),
        all.chunks(1).map(Vec::from).collect(),
    ];
    for operation in operations_but_ecall() {
        let mut steps = [0; 4];
        for program in programs_with(operation) {
            let mut checkpoints = Checkpoints::of(&program);
            for level in [Level::baseline(), Level::new()] {
                for (steps, batches) in steps.iter_mut().zip(&cases) {
                    for pairs in batches {
                        *steps += dispatch!(level, simd => check_lanes(simd, &program, &mut checkpoints, pairs));
                    }
                }
            }
        }
        assert!(steps.iter().all(|steps| *steps > 0), "{operation:?}: {steps:?}");
    }
}
