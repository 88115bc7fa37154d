//! How an error spreads through a run, for programs whose data flow can be read off their text.

use std::sync::Arc;

use proptest::prelude::*;
use upset_base::fault_space::Outcome;
use upset_base::spread::{Diagram, MarkKind, Room};
use upset_lab::scenario::Language;
use upset_processor::{EXAMPLES, Fault, Program, Run, counterpart, surprise_in_scope, trail_of};

use crate::support::{link, seeded};

const ROOM: Room = Room { tracks: 7, marks: 32 };

fn example(key: &str) -> Arc<Program> {
    link(&format!("executable={key}")).processor_program().unwrap()
}

fn assembled(text: &str) -> Arc<Program> {
    link("").edited_in(Language::Assembly, text).unwrap().processor_program().unwrap()
}

fn diagram(program: &Arc<Program>, fault: Fault) -> Diagram {
    Diagram::of(&trail_of(program, &[fault]), ROOM)
}

/// The sentences of a flip of `what`, just before the clean run first reaches a label.
fn told(program: &Arc<Program>, label: &str, what: &str) -> Vec<String> {
    let address = program.executable.symbol(label).unwrap().address;
    let step = (0..).find(|step| program.clean_pc(*step) == Some(address)).unwrap();
    let diagram = diagram(program, format!("{step}:{what}").parse().unwrap());
    diagram.columns.into_iter().map(|column| column.sentence).collect()
}

const PRINT_AND_LEAVE: &str = "li a7, 1; ecall; li a7, 10; ecall\n.data\nkept: .word 0\n";

#[test]
fn the_error_follows_the_reads_and_writes_and_stops_where_it_is_masked() {
    let program = assembled(&format!(
        "main: li t0, 6; la t3, kept
         here: addi t1, t0, 1; andi t2, t0, 3; sw t1, 0(t3); li t0, 0; lw a0, 0(t3); {PRINT_AND_LEAVE}"
    ));
    let expected = [
        "An upset strikes `t0`.",
        "The error spreads from `t0` to `t1`.",
        "The error spreads from `t1` to `kept`.",
        "A right value overwrites `t0`.",
        "The error spreads from `kept` to `a0`.",
        "The run fails: it ends with a wrong result.",
    ];
    assert_eq!(told(&program, "here", "t0^8"), expected);
}

#[test]
fn a_majority_outvotes_one_copy() {
    let program = assembled(&format!(
        "main: li t0, 6; li t1, 6; li t2, 6
         here: and t3, t0, t1; or t4, t0, t1; and t4, t4, t2; or a0, t3, t4; {PRINT_AND_LEAVE}"
    ));
    let told = told(&program, "here", "t0^8");
    assert_eq!(told[1], "The other copies outvote `t0`.");
    assert!(!told.iter().any(|sentence| sentence.contains("`a0`")), "{told:?}");
}

#[test]
fn two_flags_that_are_both_clear_are_no_vote() {
    let program =
        assembled(&format!("main: li t0, 0; li t1, 0\nhere: and a0, t0, t1; {PRINT_AND_LEAVE}"));
    assert_eq!(told(&program, "here", "t0^1").len(), 2);
}

#[test]
fn a_wrong_branch_is_a_detour_that_ends_where_the_paths_meet() {
    let program = assembled(&format!(
        "main: li t0, 0; li a0, 5
         here: beqz t0, join; addi t1, t1, 1; addi t1, t1, 1
         join: li t0, 0; {PRINT_AND_LEAVE}"
    ));
    let expected = [
        "An upset strikes `t0`.",
        "The error in `t0` sends control off the clean run’s path.",
        "Control is back on the clean run’s path.",
        "A right value overwrites `t0`.",
        "The run ends well.",
    ];
    assert_eq!(told(&program, "here", "t0^1"), expected);
}

#[test]
fn a_handler_that_starts_again_rewinds_and_heals() {
    let program = assembled(&format!(
        "main: li t1, 20
         wait: addi t1, t1, -1; bnez t1, wait; la t0, kept
         here: lw a0, 0(t0); {PRINT_AND_LEAVE}.text\non_trap: j main\n"
    ));
    let told = told(&program, "here", "t0^1");
    assert_eq!(told[1], "The error in `t0` is caught.");
    assert!(told[2].contains("again"), "{told:?}");
    assert_eq!(
        told[3..],
        ["A right value overwrites `t0`.", "The run ends well: the program has recovered."]
    );
}

#[test]
fn a_retry_that_reports_nothing_is_still_seen_to_catch_and_go_back() {
    let program = assembled(&format!(
        "main: li t0, 0; li t1, 0; li t2, 5
         here: add t0, t0, t2; add t1, t1, t2; addi t2, t2, -1; bnez t2, here
         bne t0, t1, main; mv a0, t0; {PRINT_AND_LEAVE}"
    ));
    let told = told(&program, "here", "t0^64");
    assert_eq!(told[1], "The error in `t0` is caught.");
    assert!(told[2].contains("again"), "{told:?}");
    assert_eq!(told[3..], ["A right value overwrites `t0`.", "The run ends well."]);
}

#[test]
fn the_same_upset_strikes_the_same_round_of_the_same_line() {
    let [plain, hardened] = ["drive", "drive_triplicate"].map(example);
    let line_at = |program: &Program, step| program.own_line_at(program.clean_pc(step).unwrap());
    let address = plain.executable.symbol("demands").unwrap().address;
    for step in (0..plain.steps()).filter(|step| line_at(&plain, *step) == Some(9)) {
        let same =
            counterpart(format!("{step}:{address:#x}^1").parse().unwrap(), &plain, &hardened);
        assert_eq!(line_at(&hardened, same.unwrap().step), Some(9));
    }
}

#[test]
fn the_flip_that_loses_the_earth_is_outvoted_in_the_hardened_loop() {
    let [plain, hardened] = ["pointing", "pointing_triplicate"].map(example);
    let address = plain.executable.symbol("total").unwrap().address + 3;
    let fault = format!("{}:{address:#x}^8", plain.struck_steps().start).parse().unwrap();
    let lost = diagram(&plain, fault);
    let names: Vec<&str> = lost.tracks.iter().map(|track| &*track.name).collect();
    assert_eq!((names[0], &names[names.len() - 2..]), ("total", &["motor command", "antenna"][..]));
    assert_eq!(lost.columns.last().unwrap().kind, MarkKind::End(Outcome::Wrong));

    let same = counterpart(fault, &plain, &hardened).unwrap();
    assert_eq!(hardened.frame_at(same.step), plain.frame_at(fault.step));
    let held = diagram(&hardened, same);
    assert!(held.columns.iter().any(|column| column.kind == MarkKind::Outvoted));
    assert!(held.tracks.iter().all(|track| track.name != "motor command"));
    assert_eq!(counterpart(fault, &plain, &example("sort")), None);
}

#[test]
fn what_a_reset_loses_is_blamed_on_the_recovery() {
    let columns = diagram(&example("pointing"), "2810:pc^65536".parse().unwrap()).columns;
    let told: Vec<&str> = columns.iter().map(|column| &*column.sentence).collect();
    let opening = [
        "An upset strikes the control flow.",
        "The error in the control flow is caught.",
        "The program starts again from the beginning.",
    ];
    assert_eq!(told[..3], opening);
    assert!(told[3].starts_with("Recovery leaves"), "{told:?}");
    assert_eq!(told.last(), Some(&"The flight ends in harm."));
}

proptest! {
    #![proptest_config(seeded(400))]

    /// The verdict comes from a plain run, which shares nothing with the tracer but the interpreter.
    #[test]
    fn any_fault_gives_a_small_diagram_that_leads_from_it_to_the_runs_end(
        index in 0..EXAMPLES.len(),
        model in prop::sample::select(vec!["flip", "skip", "stuck"]),
        seed: u64,
    ) {
        let keys = format!("executable={}&fault_model={model}", EXAMPLES[index].key);
        let program = link(&keys).processor_program().unwrap();
        let struck = program.struck_steps();
        let fault = surprise_in_scope(&program, struck.start + seed as u32 % struck.len() as u32, seed);
        let verdict = Run::under(program.clone(), &[fault]).finish();
        let Diagram { tracks, columns } = diagram(&program, fault);
        let last = columns.last().unwrap();
        prop_assert_eq!((last.kind, last.step), (MarkKind::End(verdict.outcome), verdict.steps));
        prop_assert!(tracks.len() <= ROOM.tracks + 1 && columns.len() <= ROOM.marks, "{keys} {fault}");
        prop_assert!(columns.is_sorted_by_key(|column| column.step), "{keys} {fault}");
        if verdict.outcome.is_failure() {
            prop_assert_eq!(columns[0].kind, MarkKind::Upset, "{} {}", keys, fault);
            let is_reached = columns.iter().any(|column| column.track == last.track && !column.sources.is_empty());
            prop_assert!(is_reached, "{keys} {fault}");
        }
    }
}
