//! Assignments whose entries read `stdin`, and entries of several files.

use upset_course::{Assignment, AssignmentFile, Entry, draft_from};
use upset_lab::Scenario;
use upset_lab::scenario::Language;

use crate::grading::{grade_by, zipped};

/// Reads a count and so many numbers, and prints their sum.
const SUM: &str = "main: li a7, 5\n ecall\n mv s0, a0\n li s1, 0\n1: ecall\n add s1, s1, a0\n addi s0, s0, -1\n bnez s0, 1b\n mv a0, s1\n li a7, 1\n ecall\n";

fn assignment(terms: &str) -> String {
    format!(
        "# Sum\n\n```assignment\nmachine: processor\n{terms}\nmark: 10 for at most 1000000\n```\n\n```reference\n{SUM}```\n"
    )
}

const THREE: &str = "stdin: 3\nstdin: {3 lines from -50 to 50}";

#[test]
fn draws_keep_to_their_ranges_and_only_the_students_seed_shows() {
    let text =
        assignment("stdin: {x} {200 from -0.5 to 2} end\nstdin: {7 to 8},{2 lines from 1 to 9}");
    let file = AssignmentFile::parse(&text).unwrap();
    assert_eq!(AssignmentFile::parse(&file.to_string()).as_ref(), Ok(&file));
    let shown = file.shown_stdin();
    let [first, second, third] = shown.lines().collect::<Vec<_>>()[..] else { panic!("{shown}") };
    let numbers = first.strip_prefix("{x} ").unwrap().strip_suffix(" end").unwrap().split(' ');
    let drawn: std::collections::BTreeSet<&str> = numbers.collect();
    let all: Vec<String> =
        (-5..=20).map(|tenths| format!("{:.1}", f64::from(tenths) / 10.0)).collect();
    assert_eq!(drawn, all.iter().map(String::as_str).collect());
    assert!(second.starts_with(['7', '8']) && (second.len(), third.len()) == (3, 1));
    let with = |term: &str| {
        AssignmentFile::parse(&text.replace("mark:", &format!("{term}\nmark:")))
            .unwrap()
            .shown_stdin()
    };
    assert!(with("marking_seed: 9") == shown && with("seed: 9") != shown);
}

#[test]
fn terms_that_cannot_give_an_input_are_refused() {
    for (terms, words) in [
        ("stdin: {9 to 1}", "write a draw as"),
        ("stdin: {5000 from 1 to 9}", "at most 1,000 numbers"),
        ("stdin: {1 to 1e9}", "write a draw as"),
        ("stdin: 1\nstdin: 2", "just write down the answer"),
        ("stdin: 3\nstdin: {1 to 9}", "past the end of its input"),
    ] {
        let why = Assignment::parse(&assignment(terms)).err().unwrap().0;
        assert!(why.contains(words), "{terms}: {why}");
    }
}

#[test]
fn an_entry_is_tried_on_drawn_inputs_and_scanned_with_them() {
    let text = assignment(THREE);
    let sum = Assignment::parse(&text).unwrap();
    let opened = Scenario::default().with_assignment(text).unwrap();
    let total: i32 = opened.stdin().lines().skip(1).map(|line| line.parse::<i32>().unwrap()).sum();
    assert_eq!(opened.processor_program().unwrap().output(), total.to_string().as_bytes());
    let constant = Entry::Source(format!("li a0, {total}\n li a7, 1\n ecall"));
    let why = sum.admit(&constant).err().unwrap().0;
    assert!(why.contains("When the input is `3 ↵ -50 ↵ -50 ↵ -50`"), "{why}");
    assert!(sum.admit_copy(&sum.reference()).unwrap().examine().unwrap().score > 0.0);
}

#[test]
fn a_draft_draws_the_data_of_an_input_and_keeps_its_count() {
    let scenario = Scenario::default().edited_in(Language::Assembly, SUM).unwrap();
    let draft = draft_from(&scenario.with_stdin("2\n-4\n30\n").unwrap()).unwrap();
    let lines: Vec<String> = draft.stdin.iter().map(ToString::to_string).collect();
    assert_eq!(lines, ["2", "{-4 to 30}", "{-4 to 30}"]);
}

#[test]
fn the_files_in_a_students_folder_are_marked_as_one_program() {
    let main = b".globl main\nmain: call number\n mv s0, a0\n li s1, 0\n1: call number\n sub s1, s1, a0\n addi s0, s0, -1\n bgtz s0, 1b\n neg a0, s1\n li a7, 1\n ecall\n li a7, 10\n ecall\n";
    let number = b".globl number\nnumber: li a7, 5\n ecall\n ret\n";
    let class = zipped(&[
        ("A_1_assignsubmission_file/lib/number.s", number),
        ("A_1_assignsubmission_file/main.s", main),
        ("B_2_assignsubmission_file/main.s", main),
        ("B_2_assignsubmission_file/number.s", b".globl number\nnumber: lo a7, 5"),
        ("C_3_assignsubmission_file/main.s", main),
    ]);
    let book = grade_by(&Assignment::parse(&assignment(THREE)).unwrap(), &[("class.zip", &class)]);
    let students = book.students();
    assert_eq!(Vec::from_iter(students.iter().map(|one| one.best.marks())), [10.0, 0.0, 0.0]);
    let why = students[1].reason().unwrap();
    assert!(why.contains("line 2 of number.s"), "{why}");
}
