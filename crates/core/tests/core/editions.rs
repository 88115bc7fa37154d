//! The marks that the built-in assignments give to protected and unprotected entries. The simulator
//! scores the first edition of each, such as `peak`, and the processor the second, such as `peak2`.

use proptest::prelude::*;
use upset_base::fault_space::{Experiment, Outcome};
use upset_course::lesson::processor_weaknesses;
use upset_course::{
    Assignment, LISTED_ASSIGNMENTS, SCORED_SETS, draft_from, provisional_thresholds,
};
use upset_lab::Scenario;
use upset_processor::scan::Scan;
use upset_processor::{Run, Upset};

use crate::assignments::{mark, parsed, text_of, with_marking_seed};
use crate::support::{case, link, seeded, solution};

/// Reads a sample entry from `tests/cases/marks`.
fn entry(job: &str, name: &str) -> String {
    case(&format!("marks/{job}/{name}.block"))
}

#[test]
fn marks_rise_with_protection_and_stay_put_from_seed_to_seed() {
    let entries = [
        ("peak", "one-statement", 0.0),
        ("peak", "bare-steps", 0.0),
        ("peak", "bare-copies", 0.0),
        ("peak", "steers-the-scan", 0.0),
        ("peak", "vote-only", 0.0),
        ("peak", "trap-only", 2.0),
        ("peak", "three-lanes", 10.0),
        ("peak", "checked", 10.0),
        ("peak", "every-technique", 10.0),
        ("dose", "one-statement", 0.0),
        ("dose", "result-copies", 2.0),
        ("dose", "three-lanes", 8.0),
        ("dose", "checked", 10.0),
        ("sort", "network", 0.0),
        ("sort", "network-min-max", 0.0),
        ("sort", "three-lanes", 5.0),
        ("sort", "checked", 8.0),
    ];
    for (job, name, marks) in entries {
        for seed in 1..if job == "sort" { 4 } else { 9 } {
            let text = with_marking_seed(&format!("{job}2"), seed);
            assert_eq!(
                mark(&text, &entry(job, name)).unwrap().marks,
                marks,
                "{job}/{name}, {seed}"
            );
        }
    }
}

#[test]
fn each_solution_earns_full_marks_and_the_shortened_reference_none() {
    for (key, text) in &LISTED_ASSIGNMENTS[..3] {
        assert_eq!(mark(text, &solution(key.trim_end_matches('2'))).unwrap().marks, 10.0, "{key}");
        let assignment = parsed(text);
        let [given, shortened] =
            [assignment.reference(), assignment.shortened_reference().unwrap()]
                .map(|entry| assignment.admit_copy(&entry).unwrap().examine().unwrap());
        assert!(
            shortened.score < 0.9 * given.score && shortened.marks == 0.0,
            "{key}: {shortened:?}"
        );
    }
}

#[test]
fn the_first_editions_keep_their_marks_and_show_what_shortening_earns() {
    let marks = ["one-statement", "every-technique", "steers-the-scan"]
        .map(|name| mark(text_of("peak"), &entry("peak", name)).unwrap().marks);
    assert_eq!(marks, [8.0, 5.0, 10.0]);
    let first = parsed(text_of("peak"));
    assert_eq!(first.mark(&first.shortened_reference().unwrap()).unwrap().marks, 8.0);
}

#[test]
fn code_that_would_steer_the_scan_gains_nothing() {
    let steering = entry("peak", "steers-the-scan");
    let plain: String = steering
        .lines()
        .filter(|line| !line.contains("skip;"))
        .map(|line| format!("{line}\n"))
        .collect();
    for seed in 1..9 {
        let text = with_marking_seed("peak2", seed);
        let [with, without] = [&steering, &plain].map(|source| mark(&text, source).unwrap().score);
        assert!(with >= 0.98 * without, "{seed}: {with}, {without}");
    }
}

#[test]
fn a_score_is_the_mean_of_the_processors_own_scans() {
    // The input is 0 or 1, so each scored set and its mirror image have one of each.
    let source = "critical y var x if x = 1 then y := 7 * x + 2 end";
    let text = format!(
        "# T\n```assignment\nmachine: processor\ninput: x from 0 to 1\nmark: 1 for at most 0\n```\n```reference\n{source}\n```"
    );
    let assignment = Assignment::parse(&text).unwrap();
    let candidate = assignment.admit_copy(&assignment.reference()).unwrap();
    let [low, high] = [0, 1].map(|x| {
        let declared = Scenario::default()
            .with_edit(&source.replace("var x", &format!("var x := {x}")))
            .unwrap();
        Scan::whole(declared.processor_program().unwrap()).unwrap().all_counts().failures()
    });
    let sheet = candidate.clone().examiner().run(0..candidate.work());
    assert_eq!(
        (candidate.mark(&sheet).unwrap().failures, candidate.scans().len()),
        ((low + high).div_ceil(2), SCORED_SETS)
    );
    assert_eq!(
        candidate.hardest_start(&sheet).iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["y:0", "x:1"]
    );
}

#[test]
fn the_coach_accounts_for_every_failure_and_each_example_fails_as_it_says() {
    let started = link("start=heat:5,-9,2000,40,7,1999;gone:1")
        .with_edit(&entry("peak", "vote-only"))
        .unwrap();
    assert_eq!(started.program().unwrap().layout.start[3..9], [5, 5, 5, -9, -9, -9]);
    assert_eq!(
        [link(&started.to_link()), Scenario::from_json(&started.to_json().to_string()).unwrap()],
        [started.clone(), started.clone()]
    );
    for scenario in [started, link("executable=sort")] {
        let program = scenario.processor_program().unwrap();
        let scan = Scan::whole(program.clone()).unwrap();
        let found = processor_weaknesses(&scan, 0.0);
        assert_eq!(
            found.iter().map(|weakness| weakness.risk).sum::<f64>(),
            scan.all_counts().failures() as f64
        );
        for weakness in found {
            let upset: Upset = weakness.processor_example.unwrap();
            let outcome = Run::new(program.clone(), &[upset]).finish().outcome;
            assert!(outcome.is_failure(), "{weakness:?}");
            assert_eq!(outcome == Outcome::Trap, weakness.name == "No defence against a crash");
        }
    }
    for bad in ["start=heat", "start=heat:40000", "start=heat/3:1", "start=a%26b:1"] {
        assert!(Scenario::from_link(bad).unwrap_err().0.contains("`start` has"), "{bad}");
    }
}

#[test]
fn most_built_in_programs_can_be_shortened() {
    let shortened = ["ace", "hardened", "unprotected", "ladder", "armoured"].map(|key| {
        let mut file = draft_from(&link(&format!("program={key}"))).unwrap();
        file.brief.terms.thresholds = provisional_thresholds(100.0);
        Assignment::parse(&file.to_string())
            .ok()
            .and_then(|assignment| assignment.shortened_reference())
            .is_some()
    });
    assert_eq!(shortened, [true; 5]);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_program_with_no_checks_still_does_its_job_when_shortened(lines in prop::collection::vec((0..7, 0..3_usize, 0..3_usize, -3..4), 1..8), blocks in 1..3) {
        let statement = |(kind, to, from, number): &(i32, usize, usize, i32)| {
            let [to, from] = [to, from].map(|at| ["y", "t", "u"][*at]);
            match kind {
                0 => format!("{to} := {from} + x * ({number})"),
                1 => format!("{to} := {number}"),
                2 => format!("if {from} >= {to} then {to} := {from} end"),
                3 => format!("if x mod 3 = 1 then {to} := {from} - 1 else {from} := {to} xor 5 end"),
                4 => format!("i := 0 while i < 3 do i += 1; {to} += {from} + i end"),
                5 => format!("i := 0 repeat i += 1; {to} := 2 * {from} - b until i > x mod 4"),
                _ => format!("output {from}"),
            }
        };
        let body: Vec<String> = lines.iter().map(statement).collect();
        let source = format!("blocks {blocks} critical y, z var x, t := 2, u, i\n{}\nz := x", body.join("\n"));
        let text = format!("# T\n```assignment\ninput: x from -50 to 50\nmark: 1 for at most 0\n```\n```reference\n{source}\n```");
        prop_assert!(Assignment::parse(&text)?.shortened_reference().is_some(), "{}", source);
    }
}

#[test]
fn marks_for_assembly_rise_with_protection_too() {
    let entries = [
        ("unrolled", 0.0),
        ("trap-only", 0.0),
        ("twice", 0.0),
        ("vote-once", 2.0),
        ("twice-voted", 8.0),
        ("../../../solutions/spread", 10.0),
    ];
    for ((name, marks), seed) in
        entries.into_iter().flat_map(|entry| (1..5).map(move |seed| (entry, seed)))
    {
        let text = with_marking_seed("spread", seed);
        assert_eq!(
            mark(&text, &case(&format!("marks/spread/{name}.s"))).unwrap().marks,
            marks,
            "{name}, {seed}"
        );
    }
    let refused = [
        (
            ".data\nreadings: .space 24\n.text\nli a0, 1254\nli a7, 1\necall",
            "it should output `0`, but it outputs `1254`",
        ),
        ("li a0, 1254\nli a7, 1\necall", "Keep that label"),
        ("li a0", "does not assemble: line 1, column 6"),
        (&case("c/first-program.c"), "takes assembly"),
    ];
    for (entry, words) in refused {
        let reason = mark(text_of("spread"), entry).unwrap_err().0;
        assert!(reason.contains(words), "{reason}");
    }
    assert!(mark(text_of("peak2"), "li a0, 1").unwrap_err().0.contains("This is assembly"));
}

#[test]
fn an_assignment_is_drafted_from_assembly() {
    let scenario = Scenario::default().with_source(Some(case("assembly/course.s"))).unwrap();
    let mut file = draft_from(&scenario).unwrap();
    assert_eq!(Vec::from_iter(file.input_bytes.clone()), [("values".into(), Some(4))]);
    file.brief.terms.thresholds = provisional_thresholds(1e4);
    let opened = Scenario::default().with_assignment(file.to_string()).unwrap();
    assert_eq!(opened.open_program().assembly(), scenario.open_program().assembly());
    let handed_in = opened
        .edited_in(
            opened.language(),
            &opened.open_program().assembly().unwrap().replace("main:", "on_trap:\nmain:"),
        )
        .unwrap();
    let assignment = Assignment::parse(&file.to_string()).unwrap();
    let [given, entry] = [opened, handed_in].map(|scenario| {
        let link = format!("https://example.org/#{}", scenario.to_link());
        assignment
            .mark(&assignment.submissions("link.txt", Ok(link.as_bytes())).remove(0).entry.unwrap())
    });
    assert!(given.unwrap_err().0.contains("still a copy") && entry.is_ok());
}
