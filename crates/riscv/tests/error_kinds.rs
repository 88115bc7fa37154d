//! Errors have kinds that a caller can match on, and the released functions give their words.

use upset_base::{InputError, SourceError};
use upset_riscv::assembly::{AssemblyErrorKind, assemble, link_generated};
use upset_riscv::file::{ElfError, Executable, VariableError, read_elf};

#[test]
fn an_undefined_label_is_named() {
    let text = "nop\ncall fopen";
    let error = link_generated(text).unwrap_err();
    assert_eq!(error.kind, AssemblyErrorKind::UndefinedLabel { name: "fopen".into() });
    assert_eq!(error.line(), 2);
    let message = "there is no label `fopen`. The lab has no file system. Read `stdin`, and print the results.".into();
    assert_eq!(assemble(text), Err(SourceError { line: 2, column: 6, message }));
}

#[test]
fn an_undefined_numbered_label_says_on_which_side_it_is_missing() {
    for (text, is_forward, side) in [("1: j 1f", true, "after"), ("j 1b\n1:", false, "before")] {
        let error = link_generated(text).unwrap_err();
        let kind = AssemblyErrorKind::UndefinedNumberedLabel { name: "1:".into(), is_forward };
        assert_eq!(error.kind, kind);
        assert_eq!(error.to_string(), format!("there is no label `1:` {side} this."));
    }
}

#[test]
fn a_program_too_large_is_told_from_a_mistake() {
    let kind = |text: &str| link_generated(text).unwrap_err().kind;
    // The layout refuses the first, and the reader the second.
    for count in [2, 3] {
        let text = format!("nop\n.data\n{}", ".zero 1000000\n".repeat(count));
        assert_eq!(kind(&text), AssemblyErrorKind::ProgramTooLarge);
    }
    assert!(matches!(kind("addi a0, a0, a1"), AssemblyErrorKind::Mistake(_)));
}

#[test]
fn files_that_cannot_be_run_are_told_apart() {
    let good = assemble("nop").unwrap().to_elf();
    let patched = |at: usize, bytes: &[u8]| {
        let mut file = good.clone();
        file[at..at + bytes.len()].copy_from_slice(bytes);
        read_elf(&file).unwrap_err()
    };
    // These are offsets in a 32-bit ELF file: of two fields of its header, and one of its first segment's.
    let [class, machine, memory_size] = [4, 18, 72];
    assert_eq!(read_elf(b"hello"), Err(ElfError::NotElf));
    assert_eq!(read_elf(b"int main(void) {}"), Err(ElfError::CSource));
    assert_eq!(patched(machine, &[62, 0]), ElfError::ForeignMachine("x86".into()));
    assert!(matches!(patched(class, &[2]), ElfError::Unsupported(_)));
    assert!(matches!(patched(memory_size, &[0, 0, 0x20, 0]), ElfError::TooLarge(_)));
    assert!(matches!(read_elf(&good[..60]), Err(ElfError::Damaged(_))));
    let message = "The ELF file is truncated: it ends within its header. Build or copy it again.";
    assert_eq!(Executable::from_elf(&good[..10]), Err(InputError(message.into())));
}

#[test]
fn variables_that_cannot_be_written_are_told_apart() {
    let mut executable =
        assemble("nop\n.rodata\nfixed: .word 1\n.data\nodd: .word 1, 2, 3").unwrap();
    let mut write = |name| executable.write_values(name, 4, &[7, 9]).unwrap_err();
    assert!(matches!(write("absent"), VariableError::Missing { .. }));
    assert_eq!(write("fixed"), VariableError::NotInRam { name: "fixed".into() });
    assert!(matches!(write("odd"), VariableError::WrongSize { count: 2, width: 4, .. }));
}
