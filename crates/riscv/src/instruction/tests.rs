//! The table against values worked out from the specification.

use super::Operation::*;
use super::{Access, Class, DISCARD, Instruction, Operation};

const MINUS_ONE: u32 = u32::MAX;
const LEAST: u32 = 1 << 31;

#[test]
fn each_operation_has_its_own_word_and_mnemonic() {
    for &operation in Operation::ALL {
        let word = Instruction { operation, rd: 5, rs1: 6, rs2: 7, immediate: 0 }.encode();
        assert_eq!(Instruction::decode(word).operation, operation);
        assert_eq!(Operation::from_mnemonic(operation.mnemonic()), Some(operation));
        assert_eq!(operation.mnemonic(), format!("{operation:?}").to_lowercase());
    }
    assert_eq!(Operation::from_mnemonic("illegal"), None);
}

/// The specification puts the logarithm of the width in bits 12 and 13, and sets bit 14 for no sign.
#[test]
fn an_access_has_the_width_and_sign_that_its_word_encodes() {
    for &operation in Operation::ALL {
        let word = operation.bits();
        let (bytes, is_store) = (1 << (word >> 12 & 3), word & 0x7f == 0x23);
        let is_signed = !is_store && bytes < 4 && word >> 14 & 1 == 0;
        let expected =
            matches!(word & 0x7f, 0x03 | 0x23).then_some(Access { bytes, is_signed, is_store });
        assert_eq!(operation.access(), expected, "{operation:?}");
    }
}

/// In the specification, the two forms differ only in bit 5 of the opcode.
#[test]
fn each_operation_on_an_immediate_is_paired_with_its_form_on_registers() {
    let is_on_immediate = |it: &&Operation| matches!(it.class(), Class::Immediate | Class::Shift);
    for operation in Operation::ALL.iter().filter(is_on_immediate) {
        let on_registers = Instruction::decode(operation.bits() | 1 << 5).operation;
        assert_eq!(on_registers.with_immediate(), Some(*operation));
    }
}

#[test]
fn arithmetic_is_right_at_the_edges() {
    let cases = [
        (Add, MINUS_ONE, 1, 0),
        (Sub, 0, 1, MINUS_ONE),
        (Sll, 1, 33, 2),
        (Srl, LEAST, 63, 1),
        (Sra, LEAST, 31, MINUS_ONE),
        (Slt, LEAST, 0, 1),
        (Sltu, LEAST, 0, 0),
        (Mul, LEAST, 2, 0),
        (Mulh, MINUS_ONE, MINUS_ONE, 0),
        (Mulhsu, MINUS_ONE, MINUS_ONE, MINUS_ONE),
        (Mulhu, MINUS_ONE, MINUS_ONE, 0xffff_fffe),
        (Div, 7, 0, MINUS_ONE),
        (Divu, 7, 0, u32::MAX),
        (Rem, 7, 0, 7),
        (Remu, 7, 0, 7),
        (Div, LEAST, MINUS_ONE, LEAST),
        (Rem, LEAST, MINUS_ONE, 0),
        (Div, -7_i32 as u32, 2, -3_i32 as u32),
        (Rem, -7_i32 as u32, 2, MINUS_ONE),
    ];
    for (operation, x, y, result) in cases {
        assert_eq!(operation.compute(x, y), result, "{operation:?} of {x:#x} and {y:#x}");
    }
    let taken = |x, y| [Beq, Bne, Blt, Bge, Bltu, Bgeu].map(|branch| branch.is_taken(x, y));
    assert_eq!(taken(MINUS_ONE, 0), [false, true, true, false, false, true]);
    assert_eq!(taken(5, 5), [true, false, false, true, false, true]);
}

#[test]
fn an_instruction_names_the_registers_that_it_uses() {
    let uses = |word: u32| {
        let instruction = Instruction::decode(word);
        (Vec::from_iter(instruction.sources()), instruction.destination())
    };
    assert_eq!(uses(0x00c5_8533), (vec![11, 12], Some(10)), "add a0, a1, a2");
    assert_eq!(uses(0x0011_2623), (vec![2, 1], None), "sw ra, 12(sp)");
    assert_eq!(uses(0x00c1_2083), (vec![2], Some(1)), "lw ra, 12(sp)");
    assert_eq!(uses(0x0001_07b7), (vec![], Some(15)), "lui a5, 0x10");
    assert_eq!(uses(0x0000_8067), (vec![1], None), "ret");
    let (ret, call) = (Instruction::decode(0x0000_8067), Instruction::decode(0x0000_80e7));
    assert_eq!((ret.rd, ret.is_return(), ret.is_call()), (DISCARD, true, false));
    assert_eq!((call.is_return(), call.is_call()), (false, true));
}
