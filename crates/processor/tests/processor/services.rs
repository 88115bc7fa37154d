//! Input, the heap, the log and random numbers, and the memory that is sized from the clean run.

use upset_base::fault_space::Outcome;
use upset_lab::Scenario;
use upset_lab::scenario::keys::STACK_BYTES;
use upset_processor::{Conditions, Program, Run, Target, Upset};
use upset_riscv::assembly::assemble;
use upset_riscv::file::Executable;

const PRINT: &str = "li a7, 1\n ecall\n li a0, ' '\n li a7, 11\n ecall";
const EXIT: &str = "li a0, 0\n li a7, 93\n ecall";

fn loaded(text: &str, input: &str) -> Program {
    Program::load_under(assemble(text).unwrap(), &Conditions::reading(input)).unwrap()
}

fn printed(text: &str, input: &str) -> String {
    let program = loaded(text, input);
    assert_eq!(program.clean_failure(), None, "{text}");
    String::from_utf8_lossy(program.output()).into()
}

fn failure(text: &str, input: &str) -> String {
    loaded(text, input).clean_failure().unwrap_or_else(|| panic!("this runs: {text}"))
}

#[test]
fn numbers_strings_and_characters_are_read_as_rars_reads_them() {
    let number = format!("li a7, 5\n ecall\n {PRINT}\n");
    assert_eq!(printed(&number.repeat(3), " 50\r\n-8\n+2147483647"), "50 -8 2147483647 ");
    let line =
        ".data\n b: .space 8\n .text\n la a0, b\n li a1, 5\n li a7, 8\n ecall\n li a7, 4\n ecall";
    for (input, stored) in [("ab\ncd", "ab\n"), ("abc", "abc\n"), ("abcdefg\n", "abcd"), ("", "\n")]
    {
        assert_eq!(printed(line, input), stored);
    }
    let characters = format!("li a7, 12\n ecall\n {PRINT}\n").repeat(3);
    assert_eq!(printed(&characters, "a\nb\nc"), "97 98 99 ");
    assert_eq!(printed(&characters, "ab\nc"), "97 98 10 ");
}

#[test]
fn a_run_that_lacks_input_says_so() {
    let two = "li a7, 5\n ecall\n ecall";
    assert!(failure(two, "").contains("reads input, and has none"));
    assert!(failure(two, "1\n").contains("past the end of its input"));
    assert!(failure(two, "1 2\n").contains("on a line of its own"));
    let waits = "1: li a0, 0\n addi a1, sp, -4\n li a2, 1\n li a7, 63\n ecall\n j 1b";
    assert!(failure(waits, "abc").contains("past the end of its input"));
    let goes_on = format!("li a0, 0\n addi a1, sp, -4\n li a2, 1\n li a7, 63\n ecall\n {PRINT}");
    assert_eq!(loaded(&goes_on, "").notes(), ["The program reads input, and has none."]);
    assert!(loaded(&goes_on, "x").notes().is_empty());
}

/// The values are those of `java.util.Random` in OpenJDK 17.
#[test]
fn random_numbers_are_javas() {
    let word = format!("li a7, 41\n ecall\n {PRINT}\n");
    assert_eq!(printed(&word, ""), "-1155484576 ");
    let below = [100, 64, 1_500_000_000, 1_500_000_000, 1_500_000_000]
        .map(|bound| format!("li a1, {bound}\n li a7, 42\n ecall\n {PRINT}\n"));
    assert_eq!(
        printed(&format!("li a1, -42\n li a7, 40\n ecall\n {word}{}", below.concat()), ""),
        "1170874531 46 3 601059636 736493986 392995081 "
    );
    assert!(failure("li a1, 0\n li a7, 42\n ecall", "").contains("bound in `a1`"));
}

#[test]
fn the_heap_is_as_large_as_the_clean_run_asks_and_no_upset_run_gets_more() {
    let text =
        format!("li a0, 5\n li a7, 9\n ecall\n li a0, 100\n ecall\n sw a7, 96(a0)\n {PRINT}");
    let program = std::sync::Arc::new(loaded(&text, ""));
    assert_eq!(program.output(), format!("{} ", 0x1004_0008).as_bytes());
    assert_eq!((program.ram_bytes(), program.variable_at(0x1004_0020)), (1024 + 108, "heap"));
    let larger = Upset { step: 4, target: Target::Register(10), xor: 8 };
    assert_eq!(Run::new(program, &[larger]).finish().outcome, Outcome::Trap);
    for bytes in [0x10_0001, -4] {
        let why = failure(&format!("li a0, {bytes}\n li a7, 9\n ecall"), "");
        assert!(why.contains("limit is 1 MiB"), "{why}");
    }
}

#[test]
fn a_program_that_makes_no_service_call_has_none() {
    // The flip turns the call 1 into 5, which would read the number.
    let flip = [Upset { step: 2, target: Target::Register(17), xor: 4 }];
    let outcome = |ending: &str| {
        let program = loaded(&format!("li a0, 7\n li a7, 1\n ecall\n {ending}"), "7\n7\n");
        Run::new(program.into(), &flip).finish().outcome
    };
    assert_eq!([outcome(""), outcome("li a7, 5\n ecall")], [Outcome::Trap, Outcome::Wrong]);
}

#[test]
fn the_log_is_kept_and_not_judged() {
    let text = format!(
        ".data\n note: .ascii \"oh\"\n .text\n _start: li a0, 3\n la a1, note\n li a2, 2\n li a7, 64\n ecall\n {EXIT}"
    );
    let program = loaded(&text, "");
    assert_eq!((&*program.log(), program.output()), ("oh", &[][..]));
    let spoilt = Upset { step: 0, target: Target::Byte(0x1001_0000), xor: 1 };
    assert_eq!(Run::new(program.into(), &[spoilt]).finish().outcome, Outcome::Masked);
    assert!(failure(&text.replace("li a0, 0", "li a0, 1"), "").contains("are “oh”"));
}

#[test]
fn venus_takes_a_calls_number_from_a0() {
    let text = "li a7, 99\n li a0, 0x3cc\n li a1, 4\n li a6, 1\n ecall\n li a1, 42\n sw a1, 0(a0)\n li a0, 34\n ecall\n li a0, 10\n ecall";
    let saved = Executable::from_elf(&assemble(text).unwrap().to_elf()).unwrap();
    let program = Program::load(saved, 1024).unwrap();
    assert_eq!((program.clean_failure(), program.output()), (None, &b"0x0000002A"[..]));
}

#[test]
fn the_stack_grows_unless_its_size_is_set() {
    let deep =
        |bytes: u32| format!("_start: li t0, {bytes}\n sub sp, sp, t0\n sw t0, 0(sp)\n {EXIT}");
    let ram = |bytes: u32| loaded(&deep(bytes), "").ram_bytes();
    assert_eq!([ram(16), ram(1024), ram(1028), ram(1 << 20)], [1024, 1024, 1072, 1 << 20]);
    assert!(failure(&deep(3 << 20), "").contains("limit of 1 MiB"));
    let set = Scenario::default().with_elf(Some(&assemble(&deep(4000)).unwrap().to_elf())).unwrap();
    let why =
        set.with_value(&STACK_BYTES, 2000).unwrap().processor_program().unwrap().clean_failure();
    assert!(why.unwrap().contains("Set `stack_bytes` to 4000"));
}

#[test]
fn a_courses_program_gets_the_memory_that_rars_would_give_it_and_is_told() {
    let text = format!(
        "li t0, 0x10010040\n li a0, 7\n sw a0, 0(t0)\n sw a0, 4(sp)\n lw a0, 0(t0)\n {PRINT}"
    );
    let program = loaded(&text, "");
    assert_eq!((program.output(), program.ram_bytes()), (&b"7 "[..], 1024 + 8 + 4));
    let notes = program.notes().concat();
    assert!(notes.contains("from 0x10010040 to 0x10010043") && notes.contains("above its stack"));
    assert!(failure(&format!("_start: sw a0, 4(sp)\n {EXIT}"), "").contains("Make room first"));
    let endless = ".data\n note: .ascii \"four\"\n .text\n la a0, note\n li a7, 4\n ecall";
    assert!(failure(endless, "").contains("`.string`"));
}

#[test]
fn the_input_is_part_of_a_scenario_and_has_a_limit() {
    let text = "5 a+b&c=%41\n\n é. ";
    let scenario = Scenario::default().with_stdin(text).unwrap();
    assert_eq!(Scenario::from_link(&scenario.to_link()).unwrap().stdin(), text);
    assert_eq!(Scenario::from_json(&scenario.to_json().to_string()).unwrap().stdin(), text);
    assert_eq!(scenario.with_stdin("").unwrap(), Scenario::default());
    assert!(scenario.with_stdin(&"x".repeat(65_537)).unwrap_err().0.contains("64 KiB"));
}
