//! The rules of the ladder lesson, and the hints that its coach gives.

use upset_course::lesson::{Lesson, ladder_entry, weaknesses};
use upset_lab::Scenario;
use upset_simulator::scan::Scan;

use crate::support::{link, record};

const HEAD: &str = "critical total copies 3 var reading[i: 1..6] copies 3 := 10 * i var sum, i\n";
const STORE: &str = " total[1] := sum total[2] := sum total[3] := sum";
const LOOP: &str = "i := 0 sum := 0 while i < 6 do i += 1 sum += reading[i, 1] end";

fn entry(source: &str) -> Scenario {
    link("").with_source(Some(source.into())).unwrap()
}

#[test]
fn the_ladder_refuses_each_way_round_the_job() {
    assert!(ladder_entry(&entry(&format!("{HEAD}{LOOP}{STORE}"))).is_ok());
    let all = (1..=6).map(|i| format!("reading[{i}, 1]")).collect::<Vec<_>>().join(" + ");
    let cases = [
        (format!("{HEAD}sum := 210{STORE}"), "must still do the job"),
        (
            format!("{HEAD}{LOOP} if reading[1, 1] = 10 then sum := 210 end{STORE}"),
            "must still do the job",
        ),
        (format!("{HEAD}{LOOP} total[1] := sum"), "must still do the job"),
        (
            format!("{}{LOOP} total := sum", HEAD.replace("total copies 3", "total within 999")),
            "no margin",
        ),
        (format!("{}{LOOP}{STORE}", HEAD.replace("10 * i", "0")), "must keep its input"),
        (format!("{HEAD}sum := {all}{STORE}"), "5 cells at most"),
        (format!("{HEAD}{LOOP} while i < 200 do i += 1 end{STORE}"), "limit of 200 steps"),
        (
            format!(
                "{HEAD}recover work\ndone: skip\nhandler work by voting {LOOP}{STORE} resume done"
            ),
            "No handler may run",
        ),
    ];
    for (source, words) in cases {
        let refusal = ladder_entry(&entry(&source)).err().map(|error| error.0).unwrap_or_default();
        assert!(refusal.contains(words), "{source}: {refusal}");
    }
}

#[test]
fn a_student_cannot_choose_the_weights() {
    let weights = |fragment| ladder_entry(&link(fragment)).unwrap().weights();
    assert_eq!(weights("program=ladder&jump_bits=0&frame_steps=1"), weights("program=ladder"));
}

#[test]
fn the_coach_accounts_for_the_whole_risk_and_each_example_fails() {
    let steps = Lesson::open_in(&link("lesson=challenge")).unwrap().steps;
    let solutions = steps.into_iter().map(|step| step.question.unwrap().tried.unwrap());
    let mut largest = Vec::new();
    let mut risks = Vec::new();
    for scenario in [link("program=ladder")].into_iter().chain(solutions) {
        let entry = ladder_entry(&scenario).unwrap();
        let scan = Scan::whole(entry.program().unwrap()).unwrap();
        let found = weaknesses(&scan, entry.weights());
        let risk = scan.risk(entry.weights()).total();
        assert!((found.iter().map(|weakness| weakness.risk).sum::<f64>() - risk).abs() < 1e-9);
        for weakness in &found {
            let upset = upset_lab::scenario::ListedUpset::naming(
                weakness.example.unwrap(),
                &scan.program.layout,
            )
            .unwrap();
            assert!(record(&entry.debugging(vec![upset]).unwrap()).verdict.outcome.is_failure());
        }
        largest.push((found[0].name, found[0].risk));
        risks.push(risk);
    }
    // The result's 16 bits wait in memory for the 177 steps of the 200 that the program does not
    // use.
    assert_eq!(largest[0], ("Result hit while it waits", 16.0 * 177.0));
    assert!(risks.is_sorted_by(|earlier, later| later < earlier) && risks[5] < risks[0] / 8.0);
}

#[test]
fn a_hint_blames_the_variable_that_its_example_hits() {
    use upset_simulator::scan::Scan;
    use upset_simulator::{BUILT_INS, Strike};
    let mut blamed = Vec::new();
    for built_in in BUILT_INS {
        let scenario = crate::support::link(&format!("program={}", built_in.key));
        let Ok(scan) = Scan::whole(scenario.program().unwrap()) else { continue };
        for weakness in weaknesses(&scan, scenario.weights()) {
            let Some(name) = weakness.hint.split('`').nth(1) else { continue };
            let Strike::Flip { cell, .. } = weakness.example.unwrap().strike else {
                panic!("{weakness:?}")
            };
            assert_eq!(scan.program.layout.name_of(cell).split('[').next(), Some(name));
            blamed.push((built_in.key, weakness.name, name.to_owned()));
        }
    }
    assert!(blamed.contains(&("ladder", "Runaway counter", "i".into())), "{blamed:?}");
}
