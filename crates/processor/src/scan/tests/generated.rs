//! Generates programs for tests. With no fault, each of them ends by itself.

use proptest::prelude::*;
use upset_riscv::file::executable::{Executable, Segment, Symbol};
use upset_riscv::instruction::{Format, Instruction, Operation};

pub const CODE: u32 = 0x1_0000;
pub const DATA: u32 = 0x2_0000;

/// The word of an instruction.
pub fn word(operation: Operation, [rd, rs1, rs2]: [u8; 3], immediate: i32) -> u32 {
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
            match operation.format() {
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

/// A short program: counted loops around fragments, which then outputs its data. Its handler of
/// traps, if it has one, is the start of the program or of a loop.
pub fn executable() -> impl Strategy<Value = Executable> {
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

/// A few instructions that lanes and proofs of hangs must get right: a step with any operation, an
/// access to a table by a value, a branch around a little arithmetic, a call, or an inner loop.
fn long_fragment() -> impl Strategy<Value = Vec<u32>> {
    use Operation::*;
    let operation = prop::sample::select(Operation::ALL);
    (operation, [10_u8..16, 9..16, 9..16], -40_i32..40, 0..8).prop_map(
        |(operation, [rd, rs1, rs2], number, kind)| {
            let format = operation.format();
            let size = operation.access().map_or(0, |access| access.bytes.ilog2() as i32);
            let entry = |base: u8| {
                vec![
                    word(Andi, [5, rs1, 0], 15 >> size),
                    word(Slli, [5, 5, 0], size),
                    word(Add, [5, 5, base], 0),
                ]
            };
            let arithmetic = word(Xor, [rd, rs1, rs2], 0);
            match (operation, format) {
                (Jal | Jalr, _) => vec![
                    word(Jal, [1, 0, 0], 8),
                    word(Jal, [0; 3], 12),
                    arithmetic,
                    word(Jalr, [0, 1, 0], 0),
                ],
                (Fence | Lui | Auipc, _) => long_call(arithmetic, rs1, kind),
                (_, Format::Bare) => vec![
                    word(Addi, [6, 0, 0], 3),
                    arithmetic,
                    word(Addi, [6, 6, 0], -1),
                    word(Bne, [0, 6, 0], -8),
                ],
                (_, Format::Load | Format::Store) if kind < 2 => {
                    vec![word(operation, [rd, 2, rs2], -8 + ((number & 7) >> size << size))]
                }
                (_, Format::Load | Format::Store) if kind < 4 => {
                    vec![word(operation, [rd, 8, rs2], (number & 15) >> size << size)]
                }
                (_, Format::Load) if kind == 4 => {
                    [entry(7), vec![word(operation, [rd, 5, 0], 0)]].concat()
                }
                (_, Format::Load | Format::Store) => {
                    [entry(8), vec![word(operation, [rd, 5, rs2], 0)]].concat()
                }
                (_, Format::Branch) if kind < 2 => vec![
                    word(Addi, [6, 0, 0], 5),
                    word(Rem, [5, 9, 6], 0),
                    word(Addi, [6, 0, 0], number % 9),
                    word(operation, [0, 5, 6], 8),
                    word(Sb, [0, 8, rs1], 1),
                ],
                (_, Format::Branch) => vec![word(operation, [0, rs1, rs2], 8), arithmetic],
                (_, Format::Shift) => vec![word(operation, [rd, rs1, 0], number & 31)],
                _ => vec![word(operation, [rd, rs1, rs2], number)],
            }
        },
    )
}

/// A call of a function that saves a register, reads the data or the top of the stack by a pointer, and loops.
fn long_call(arithmetic: u32, saved: u8, kind: i32) -> Vec<u32> {
    use Operation::*;
    let pointer = if kind < 3 { word(Lui, [5, 0, 0], i32::MIN) } else { word(Addi, [5, 8, 0], 12) };
    let function = [
        word(Addi, [2, 2, 0], -8),
        word(Sw, [0, 2, saved], 0),
        word(Lb, [saved, 5, 0], -1 - 3 * kind % 10),
        word(Addi, [6, 0, 0], 4),
        arithmetic,
        word(Addi, [6, 6, 0], -1),
        word(Bne, [0, 6, 0], -8),
        word(Lw, [saved, 2, 0], 0),
        word(Addi, [2, 2, 0], 8),
        word(Jalr, [0, 1, 0], 0),
    ];
    [
        &[pointer, word(Jal, [1, 0, 0], 8), word(Jal, [0; 3], 4 + 4 * function.len() as i32)],
        &function[..],
    ]
    .concat()
}

/// A program with one loop of some hundreds of steps, which then outputs its data and the sum of
/// `a0`–`a5`. The data may start and end within a word.
pub fn long_executable() -> impl Strategy<Value = Executable> {
    use Operation::*;
    let body = prop::collection::vec(long_fragment(), 3..10).prop_map(|parts| parts.concat());
    (body, prop::collection::vec(any::<u8>(), 23..27), 0..4_u32, prop::bool::weighted(0.3))
        .prop_map(|(body, data, skew, has_handler)| {
            let load = |rd: u8, value: i32| word(Addi, [rd, 0, 0], value);
            let mut words = vec![
                word(Lui, [8, 0, 0], DATA as i32),
                word(Lui, [7, 0, 0], CODE as i32),
                load(9, 360 / (body.len() as i32 + 2)),
            ];
            words.extend((10..14).map(|rd| word(Lw, [rd, 8, 0], 4 * (i32::from(rd) - 10))));
            words.extend(&body);
            words.extend([
                word(Addi, [9, 9, 0], -1),
                word(Bne, [0, 9, 0], -4 * (body.len() as i32 + 1)),
            ]);
            let handler = Symbol {
                name: "on_trap".into(),
                address: CODE + 4 * (words.len() as u32 - 2),
                size: 0,
            };
            words.extend((11..16).map(|rs2| word(Add, [10, 10, rs2], 0)));
            words.extend([
                word(Sw, [0, 8, 10], 16),
                load(10, 1),
                word(Addi, [11, 8, 0], 0),
                load(12, 20),
                load(17, 64),
                0x73,
            ]);
            words.extend([load(10, 0), load(17, 93), 0x73]);
            Executable {
                entry: CODE,
                segments: vec![
                    Segment::code(CODE, words.iter().flat_map(|word| word.to_le_bytes()).collect()),
                    Segment::data(DATA - skew, data),
                ],
                symbols: Vec::from_iter(has_handler.then_some(handler)),
                ..Executable::default()
            }
        })
}
