//! The words of the language, and those of its neighbours that it lacks.

use upset_base::spelling::{excerpt, suggestion};

use super::cursor::Cursor;
use super::statements::{statements, with_plain_lines};
use crate::disassembly::REGISTER_NAMES;
use crate::instruction::Operation;

const PSEUDO_INSTRUCTIONS: &str = "li la lla mv move nop not neg seqz snez sltz sgtz sgt sgtu zext.b zext.h sext.b sext.h \
    beqz bnez blez bgez bltz bgtz bgt ble bgtu bleu j b jr ret call tail jump ebreak sbreak scall unimp fence.tso pause";
pub const DIRECTIVES: &str = ".text .data .bss .rodata .section .globl .global .word .half .byte .dword .ascii .asciz .string .space .zero \
    .fill .align .balign .p2align .comm .equ .eqv .set .macro .endm .end_macro .rept .irp .endr .if .ifdef .ifndef .else .endif";

fn instructions() -> impl Iterator<Item = &'static str> {
    Operation::ALL.iter().map(|operation| operation.form().0).chain(PSEUDO_INSTRUCTIONS.split(' '))
}

/// Every instruction, register and common directive, for an editor.
pub fn keywords() -> Vec<&'static str> {
    instructions().chain(DIRECTIVES.split(' ')).chain(REGISTER_NAMES).collect()
}

/// What kind of instruction a word is that the processor lacks, and what to do instead.
fn lack(name: &str) -> Option<&'static str> {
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
            "a floating-point instruction, which the processor lacks. Use whole numbers, such as thousandths"
        } else if is("mret sret uret wfi fence.i sfence.vma") {
            "a system instruction, and the processor has no interrupts or modes. End with `li a7, 10` and `ecall`"
        } else if starts("amo lr. sc.") {
            "an atomic instruction, which the processor lacks. With no threads, `lw` and `sw` do the same"
        } else if starts("c.") {
            "a compressed instruction, which the processor lacks. Write it in full, without `c.`"
        } else if is("syscall addu addiu subu mflo mfhi mult") {
            "an instruction of MIPS. RISC-V has `ecall`, `add`, `addi`, `sub`, `mul` and `rem`"
        } else {
            return None;
        },
    )
}

/// The message for a word that starts a statement and is no instruction.
pub fn unknown_instruction(word: &str, cursor: Cursor) -> String {
    let (name, word) = (word.to_lowercase(), excerpt(word));
    if let Some(what) = lack(&name) {
        return format!("`{word}` is {what}.");
    }
    let mut ahead = cursor;
    let is_label = ahead
        .word()
        .is_none_or(|next| next.starts_with('.') || instructions().any(|known| known == next));
    let mend = match suggestion(&name, instructions()) {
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
    format!("there is no instruction `{word}`.{mend}")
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
        let is_known =
            is_directive || instructions().any(|known| known == word) || lack(&word).is_some();
        let is_assigned = cursor.rest.starts_with(['=', '[', '(', '+', '-', '*']) && !is_directive;
        votes += if is_foreign { -1 } else { i32::from(is_known && !is_assigned) };
    }
    votes > 0
}
