//! The words of the assembly language, and advice for words that belong to other instruction sets.

use strum::VariantNames;
use upset_base::spelling::{excerpt, suggestion};

use super::cursor::Cursor;
use super::pseudo::Pseudo;
use super::statements::{statements, with_plain_lines};
use crate::disassembly::REGISTER_NAMES;
use crate::instruction::Operation;

/// The common directives, separated by spaces, for an editor and for spelling suggestions.
pub const DIRECTIVES: &str = ".text .data .bss .rodata .section .globl .global .word .half .byte .dword .float .double .ascii .asciz .string .space .zero \
    .fill .align .balign .p2align .comm .equ .eqv .set .macro .endm .end_macro .rept .irp .endr .if .ifdef .ifndef .else .endif .include .import";

fn instructions() -> impl Iterator<Item = &'static str> {
    Operation::ALL
        .iter()
        .map(|operation| operation.mnemonic())
        .chain(Pseudo::VARIANTS.iter().copied())
}

/// Every instruction, register and common directive, for an editor.
pub fn keywords() -> Vec<&'static str> {
    instructions().chain(DIRECTIVES.split(' ')).chain(REGISTER_NAMES).collect()
}

/// If a word is an instruction that the processor lacks, says what kind it is and what to do
/// instead. The text continues "`word` is".
fn why_unsupported(name: &str) -> Option<&'static str> {
    let is = |list: &str| list.split(' ').any(|known| known == name);
    let starts = |list: &str| list.split(' ').any(|start| name.starts_with(start));
    Some(
        if is(
            "ld sd lwu addw addiw subw negw sllw slliw srlw srliw sraw sraiw mulw divw divuw remw remuw sext.w zext.w",
        ) {
            "a 64-bit instruction, and the processor is 32-bit. Use `lw`, `sw`, `add` and the like, or compile with `-march=rv32im -mabi=ilp32`"
        } else if starts("csrr csrw csrs csrc rdcycle rdtime rdinstret") {
            "a CSR instruction, and the processor has no control and status registers. Leave it out; to catch traps, define `on_trap`"
        } else if is("flw fsw fld fsd frcsr fscsr frrm fsrm frflags fsflags")
            || name.starts_with('f') && name.contains('.') && !starts("fence")
        {
            "a floating-point instruction, and the processor has only RV32IM. C's `float` and `double` work in software: compile with `-march=rv32im -mabi=ilp32`, or call routines such as `__addsf3`"
        } else if is("mret sret uret wfi fence.i sfence.vma") {
            "a system instruction, and the processor has no interrupts or modes. End with `li a7, 10` and `ecall`"
        } else if starts("amo lr. sc.") {
            "an atomic instruction, which the processor lacks. With no threads, `lw` and `sw` do the same"
        } else if starts("c.") {
            "a compressed instruction, which the processor lacks. Write it in full, without `c.`, or compile with `-march=rv32im -mabi=ilp32`"
        } else if is(
            "sh1add sh2add sh3add andn orn xnor clz ctz cpop min minu max maxu rol ror rori rev8 orc.b bset bseti bclr bclri binv binvi bext bexti",
        ) || starts("czero. vset")
            || name.starts_with('v') && name.contains(".v")
        {
            "an instruction of an extension, and the processor has only RV32IM. Compile with `-march=rv32im -mabi=ilp32`"
        } else if is("syscall addu addiu subu mflo mfhi mult") {
            "an instruction of MIPS. RISC-V has `ecall`, `add`, `addi`, `sub`, `mul` and `rem`"
        } else {
            return None;
        },
    )
}

/// The message for a word that starts a statement but is not an instruction. The cursor stands just
/// after the word.
pub fn unknown_instruction(word: &str, cursor: Cursor) -> String {
    let (name, word) = (word.to_lowercase(), excerpt(word));
    if let Some(what) = why_unsupported(&name) {
        return format!("`{word}` is {what}.");
    }
    let mut ahead = cursor;
    let is_label = ahead
        .word()
        .is_none_or(|next| next.starts_with('.') || instructions().any(|known| known == next));
    let advice = match suggestion(&name, instructions()) {
        _ if cursor.statement.follows_semicolon => {
            " A comment starts with `#`; `;` starts another instruction.".into()
        }
        _ if name == "subi" => " Use `addi` with a negative number.".into(),
        _ if ["muli", "divi", "remi"].contains(&name.as_str()) => {
            " Put the number in a register with `li`, and leave out the `i`.".into()
        }
        _ if DIRECTIVES.split(' ').any(|known| known[1..] == name) => {
            format!(" A directive starts with a dot: `.{name}`.")
        }
        near if is_label && (near.is_empty() || !cursor.rest.is_empty()) => {
            format!(" If it is a label, write `{word}:`.")
        }
        near if near.is_empty() => " The reference lists them all.".into(),
        near => near,
    };
    format!("there is no instruction `{word}`.{advice}")
}

/// Whether more of a text's first statements read as assembly than as another language. It need not be free of mistakes.
pub fn looks_like_assembly(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(1 << 16)];
    let mut votes = 0;
    for statement in statements(&with_plain_lines(start), 0).iter().take(200) {
        let mut cursor = Cursor::new(statement);
        let is_foreign = statement
            .text
            .split('"')
            .next()
            .is_some_and(|code| code.contains(":=") || code.contains(['{', '}']));
        while cursor.label().is_some() {}
        let word = cursor.word().unwrap_or_default().to_lowercase();
        let is_directive = word.starts_with('.') && word[1..].starts_with(char::is_alphabetic);
        let is_known = is_directive
            || instructions().any(|known| known == word)
            || why_unsupported(&word).is_some();
        let is_assigned = cursor.rest.starts_with(['=', '[', '(', '+', '-', '*']) && !is_directive;
        votes += if is_foreign { -1 } else { i32::from(is_known && !is_assigned) };
    }
    votes > 0
}
