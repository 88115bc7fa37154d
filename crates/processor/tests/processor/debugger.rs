//! What the debugger shows of a run: its lines, names, sentences and result.

use std::collections::BTreeSet;
use std::sync::Arc;

use upset_lab::scenario::Language;
use upset_processor::scan::Scan;
use upset_processor::{
    Effect, Fault, OutputFormat, Program, Replay, Run, Site, Story, surprise, surprise_in_scope,
};

use crate::support::link;

/// Line 4 prints through the library, and line 9 does so by a tail call.
const PRINTING: &str = r#"main: addi sp, sp, -16
      sw ra, 12(sp)
      la a0, format; lw a1, number
      call printf
      jal again
      lw ra, 12(sp); addi sp, sp, 16
      li a0, 0; ret
again: la a0, format; li a1, 5
      tail printf
.data
number: .word 720
.section .rodata
format: .string "%d\n"
"#;

fn opened(keys: &str) -> Arc<Program> {
    link(keys).processor_program().unwrap()
}

fn assembled(text: &str) -> Arc<Program> {
    link("").edited_in(Language::Assembly, text).unwrap().processor_program().unwrap()
}

fn fault(text: &str) -> [Fault; 1] {
    [text.parse().unwrap()]
}

fn story(program: &Arc<Program>, text: &str) -> String {
    Story::with_chain(program, &fault(text)).0.explanation()
}

fn address(program: &Program, name: &str) -> u32 {
    program.executable.symbol(name).unwrap().address
}

/// The steps at which the clean run is at a symbol.
fn steps_at(program: &Program, name: &str) -> Vec<u32> {
    let address = address(program, name);
    (0..program.steps()).filter(|step| program.clean_pc(*step) == Some(address)).collect()
}

fn replay_at(program: &Arc<Program>, faults: &[Fault], step: u32) -> Replay {
    let mut replay = Replay::under(program.clone(), faults);
    replay.seek(step);
    replay
}

#[test]
fn library_code_shows_as_the_line_that_calls_it() {
    let program = assembled(PRINTING);
    let steps = steps_at(&program, "vprintf");
    let lines: Vec<_> = steps.iter().map(|step| replay_at(&program, &[], *step).line()).collect();
    assert_eq!(lines, [Some(4), Some(9)]);
    // No line calls the library's start and exit.
    assert_eq!(replay_at(&program, &[], program.steps() - 1).line(), None);
    let told = story(&program, &format!("{}:a0^0x40000000", steps[0]));
    let ending = told.split("It crashes at `vprintf+").nth(1).unwrap();
    assert!(ending.contains("` (reached from line 4), where"), "{told}");
}

#[test]
fn failures_in_library_code_count_for_the_line_that_calls_it() {
    // With faults in the fetched word alone, a failure is met at the very step that it strikes.
    let scenario = link("sites=instruction").edited_in(Language::Assembly, PRINTING).unwrap();
    let program = scenario.processor_program().unwrap();
    let failures_from = |first: u32| {
        let is_in_library =
            |step: &u32| program.executable.line_at(program.clean_pc(*step).unwrap()).is_none();
        let faults = (first..).take_while(is_in_library).flat_map(|step| {
            (0..32).map(move |bit| fault(&format!("{step}:instruction^{}", 1_u32 << bit)))
        });
        let fails =
            |faults: &[Fault; 1]| Run::under(program.clone(), faults).finish().outcome.is_failure();
        faults.filter(fails).count() as u64
    };
    let scan = Scan::whole(program.clone()).unwrap();
    let mut expected = scan.by_main_line();
    for (line, step) in [4, 9].into_iter().zip(steps_at(&program, "printf")) {
        assert!(failures_from(step) > 1000);
        *expected.get_mut(&line).unwrap() += failures_from(step);
    }
    assert_eq!(scan.by_calling_line(), expected);
}

#[test]
fn the_librarys_saved_registers_show_only_once_they_are_spoilt() {
    let program = assembled(PRINTING);
    let step = steps_at(&program, "vprintf")[0] + 30;
    let names = |faults: &[Fault]| -> Vec<String> {
        let all = replay_at(&program, faults, step).own_variables().into_iter();
        all.map(|one| format!("{} in {}", one.name, one.function.unwrap_or("RAM".into()))).collect()
    };
    assert_eq!(names(&[]), ["number in RAM", "saved ra in main"]);
    let all = replay_at(&program, &[], step).variables();
    let saved = all.iter().find(|one| one.function.as_deref() == Some("printf")).unwrap();
    let struck = fault(&format!("{step}:{}^1", saved.values[0].targets[0]));
    assert_eq!(names(&struck), ["number in RAM", "saved ra in printf", "saved ra in main"]);
}

#[test]
fn a_line_is_entered_once_for_each_call_or_jump_back() {
    let entered = |program: &Arc<Program>| -> Vec<usize> {
        let steps = 0..=program.steps();
        steps.flat_map(|step| replay_at(program, &[], step).lines_entered()).collect()
    };
    assert_eq!(entered(&assembled(PRINTING)), [1, 2, 3, 4, 5, 8, 9, 6, 7]);
    let looping = "li t0, 2\n1: addi t0, t0, -1; jal f; bnez t0, 1b\nli a7, 10; ecall\nf: ret\nnop";
    let program = assembled(looping);
    assert_eq!(entered(&program), [1, 2, 4, 2, 4, 3]);
    assert_eq!(Run::new(program.clone(), &[]).lines_reached(), [1, 2, 3, 4].into());
    let skips_return = Run::under(program, &fault("3:skip"));
    assert!(skips_return.lines_reached().contains(&5));
}

#[test]
fn a_skipped_instruction_is_named() {
    let program = assembled(PRINTING);
    let step = steps_at(&program, "again")[0] - 1;
    let told = story(&program, &format!("{step}:skip"));
    let start = "The processor skips `jal ra, again` at line 5. Then skipping `jal ra, again` at line 5 sends control off";
    assert!(told.starts_with(start), "{told}");
}

#[test]
fn addresses_are_told_in_hexadecimal_and_numbers_in_decimal() {
    let program = assembled(PRINTING);
    let step = steps_at(&program, "printf")[0];
    let back = program.clean_pc(step - 1).unwrap() + 4;
    for (register, value) in [("ra", back), ("a0", address(&program, "format"))] {
        let told = story(&program, &format!("{step}:{register}^4"));
        assert!(told.contains(&format!("{value:#x} becomes {:#x}.", value ^ 4)), "{told}");
    }
    assert!(story(&program, "0:sp^4").contains("0x80000000 becomes 0x80000004."));
    assert!(story(&program, &format!("{step}:a1^1")).contains("720 becomes 721."));
    let program = assembled("lw a0, link\nli a7, 10\necall\n.data\nlink: .word link");
    let link = address(&program, "link");
    let told = story(&program, &format!("0:{link}^4"));
    assert!(told.contains(&format!("{link:#x} becomes {:#x}.", link ^ 4)), "{told}");
}

#[test]
fn a_saved_register_is_named_by_its_function_and_not_by_a_label_in_it() {
    let text = "main: jal work\nli a7, 10\necall\nwork: addi sp, sp, -4\nsw ra, 0(sp)\nj done\ndone: lw ra, 0(sp)\naddi sp, sp, 4\nret";
    let program = assembled(text);
    let step = steps_at(&program, "done")[0];
    let replay = replay_at(&program, &[], step);
    assert_eq!(replay.name_of(0x7fff_fffc), "saved ra in work");
    assert_eq!(replay.own_variables()[0].function.as_deref(), Some("work"));
}

#[test]
fn a_strike_is_a_fault_of_the_scope() {
    let strikes = |keys: &str| -> Vec<Fault> {
        let program = opened(&format!("executable=voted&{keys}"));
        (0..60).map(|seed| surprise_in_scope(&program, seed, seed.into())).collect()
    };
    let program = opened("executable=voted");
    let flips: Vec<Fault> =
        (0..60).map(|seed| surprise(&program, seed, seed.into()).into()).collect();
    assert_eq!(strikes(""), flips);
    assert!(flips.iter().all(|flip| flip.mask.count_ones() == 1));
    let is_burst = |fault: &Fault| fault.effect == Effect::Flip && fault.mask.count_ones() == 8;
    assert!(strikes("fault_model=burst").iter().all(is_burst));
    // Memory has no skips, so that scope is empty.
    for keys in ["fault_model=skip", "fault_model=skip&sites=memory"] {
        assert!(strikes(keys).iter().all(|fault| fault.effect == Effect::Skip));
    }
    for stuck in strikes("fault_model=stuck") {
        assert!(matches!(stuck.effect, Effect::Stuck(_)));
        assert!(story(&program, &stuck.to_string()).contains("reads the wrong value"), "{stuck}");
    }
    for site in Site::ALL {
        let struck = strikes(&format!("sites={}", site.key()));
        assert!(struck.iter().all(|fault| fault.target.site() == site), "{site:?}");
    }
    let function = |fault: &Fault| program.name_at(program.clean_pc(fault.step).unwrap(), "");
    let functions: BTreeSet<_> = strikes("function=average").iter().map(function).collect();
    assert_eq!(functions, ["average"].into());
}

/// Prints a text in one call, whose length is in `a2` at step 3.
fn printing(text: &str, length: usize) -> Arc<Program> {
    assembled(&format!(
        "_start: li a2, {length}\nla a1, text\nli a0, 1\nli a7, 64\necall\nli a0, 0\nli a7, 93\necall\n.data\ntext: {text}"
    ))
}

fn rows(program: &Arc<Program>, faults: &[Fault]) -> Vec<String> {
    let shown = |value: Option<String>| value.unwrap_or("none".into());
    let all = OutputFormat::of(program).compare(faults).into_iter();
    all.map(|row| format!("{} | {} | {}", shown(row.expected), shown(row.actual), row.is_wrong))
        .collect()
}

#[test]
fn a_wrong_number_keeps_to_one_row() {
    let program = assembled(PRINTING);
    let number = address(&program, "number");
    // 720 + 2^24 is longer than its own line and the next together.
    let flip = fault(&format!("0:{}^1", number + 3));
    assert_eq!(rows(&program, &flip), ["720 | 16777936 | true", "5 | none | true"]);
    let program = assembled("li a0, 7\nli a7, 1\necall");
    assert_eq!(rows(&program, &fault("1:a0^1024")), ["7 | 1031 | true"]);
    let program = printing(r#".ascii "12\n34\n""#, 6);
    assert_eq!(rows(&program, &fault("3:a2^3")), ["12 | 12 | false", r"34\n | 34 | true"]);
}

#[test]
fn output_that_is_cut_says_so() {
    let shown = printing(".zero 1000", 1000).shown_output();
    assert_eq!(shown, format!("{}…\n(1,000 bytes in all)", "00 ".repeat(700)));
    assert_eq!(printing(".zero 700", 700).shown_output(), ["00"; 700].join(" "));
    let accents = "é".repeat(1500);
    assert_eq!(printing(&format!(".ascii \"{accents}\""), 3000).shown_output(), accents);
    let surplus = rows(&printing(".zero 1028", 4), &fault("3:a2^1024")).pop().unwrap();
    assert_eq!(surplus, format!("none | {}… | true", "00 ".repeat(24)));
}

#[test]
fn a_row_of_ram_holds_one_variable() {
    let program = assembled("nop\n.data\na: .word 1, 2, 3\nb: .byte 4\nc: .half 5\nd: .word 6");
    let rows = program.rows_of(program.ram_ranges().nth(1).unwrap());
    let start = address(&program, "a");
    let offsets: Vec<_> = rows.iter().map(|row| row.start() - start..=row.end() - start).collect();
    // The byte at offset 13 is padding.
    assert_eq!(offsets, [0..=7, 8..=11, 12..=12, 13..=13, 14..=15, 16..=19]);
}

#[test]
fn files_of_one_name_keep_their_own_lines_and_failures_in_an_elf_file_too() {
    let text = "//--- file: main.s\nmain: li a0, 6\ncall twice\ncall next\nli a7, 1\necall\nli a7, 10\necall\n\
        //--- file: a/step.s\n.globl twice\ntwice: add a0, a0, a0\nret\n//--- file: empty.s\n\n\
        //--- file: b/step.s\n\n.globl next\nnext: addi a0, a0, 1\nret";
    let assembled = upset_riscv::assembly::assemble(text).unwrap();
    let read = upset_riscv::file::Executable::from_elf(&assembled.to_elf()).unwrap();
    for executable in [assembled, read] {
        let program = Arc::new(Program::load(executable, 64).unwrap());
        let next = program.executable.symbol("next").unwrap().address;
        assert_eq!(&*program.own_source().text, text);
        assert_eq!(program.own_line_at(next), Some(18));
        assert_eq!(program.line_in_words(next).unwrap(), "line 3 of `b/step.s`");
        let scan = Scan::whole(program).unwrap();
        let by_line = scan.by_line();
        assert_eq!(by_line[&("b/step.s".into(), 3)], scan.by_calling_line()[&18]);
        assert_eq!(by_line[&("a/step.s".into(), 3)], scan.by_calling_line()[&12]);
    }
}
