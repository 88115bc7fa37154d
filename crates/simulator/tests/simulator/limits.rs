//! Programs at and past the limits.

use upset_base::fault_space::Outcome;
use upset_lab::{Scenario, report};
use upset_simulator::scan::Scan;
use upset_simulator::{Conditions, Playhead, Recovery, Run, Stop, Surrender, compile};

use crate::scan::unpruned;
use crate::support::{case, link, program, record};

/// Makes a scenario from a link's fragment and a block program.
fn running(source: &str, fragment: &str) -> Scenario {
    upset_lab::scenario::Unchecked::from_json_or_link(fragment)
        .unwrap()
        .with_source(source.into())
        .check()
        .unwrap()
}

#[test]
fn a_long_handler_in_the_clean_run_is_scanned_exactly() {
    let program = program(&case("programs/long-handler.block"));
    let scan = Scan::whole(program.clone()).unwrap();
    assert_eq!((scan.flips, scan.jumps), unpruned(&program, &scan));
    // All 64 flips are recovered. The longest recovery counts `n` up from −32768, which the limit
    // allows for, and `x` is written last.
    assert_eq!((scan.flips.of(Outcome::Recovered), scan.flips.total()), (64, 64));
}

#[test]
fn an_endless_handler_is_recorded_in_part_and_ends_with_the_true_memory() {
    let scenario = running(&case("programs/endless-handler.block"), "upsets=0:x^1");
    let recording = record(&scenario);
    assert_eq!((recording.verdict.outcome, recording.abridged), (Outcome::Hang, true));
    let (program, conditions) = scenario.simulation().unwrap();
    let mut run = Run::new(program, &conditions);
    run.finish();
    let mut playhead = Playhead::new(recording.into());
    playhead.seek(u32::MAX);
    assert!(playhead.cells().iter().map(|cell| cell.value).eq(run.cells().iter().copied()));
}

#[test]
fn a_watchdog_fires_however_late() {
    let scenario = running(&case("programs/late-watchdog.block"), "upsets=0:n^1;25000:x^1");
    let verdict = record(&scenario).verdict;
    assert_eq!((verdict.stop, verdict.steps), (Stop::GaveUp(Surrender::Watchdog), 30_000));
    let scan = Scan::whole(scenario.program().unwrap()).unwrap();
    assert_eq!(scan.counts().of(Outcome::Hang), 0);
    assert_eq!((scan.flips, scan.jumps), unpruned(&scan.program, &scan));
}

#[test]
fn a_program_that_fails_with_no_upset_is_told_how() {
    let wrong = case("programs/wrong-when-clean.block");
    let cases = [
        (wrong.as_str(), "wrong even with no upset: the copies that start at `x[1]`"),
        ("critical x while true do end", "limit of 70,000 steps"),
        (
            "critical x recover h handler h by voting goto h",
            "handlers pass the limit of 70,000 statements",
        ),
        ("watchdog 2 critical x skip skip skip", "watchdog fires, at step 2"),
        ("critical x skip\n\nx := 1 div x", "traps at line 3"),
        ("critical x abandon", "gives up by `abandon`"),
    ];
    for (source, words) in cases {
        let scenario = running(source, "");
        assert!(scenario.program_to_scan().unwrap_err().0.contains(words), "{source}");
        assert!(Scan::whole(program(source)).is_err());
        let notes = report::run(&record(&scenario), &Conditions::default())["notes"].to_string();
        assert!(notes.contains(words), "{notes}");
    }
    let close_enough = "critical x copies 3 within 1 x[1] := 1 x[2] := 2 x[3] := 9";
    assert_eq!(program(close_enough).clean_failure(), None);
}

#[test]
fn one_budget_bounds_compiling() {
    let doubling: String = (2..8).map(|n| format!("define d{n} = d{0} + d{0}\n", n - 1)).collect();
    let head =
        format!("blocks 200 critical x[b] var i define d1 = b + 1\n{doubling} define f(k) = 0\n");
    let statements = [
        format!("i := d7{}\n", " notice voting when d7 = 0".repeat(4)).repeat(1100),
        "x[d7 * 0 + 1] := i\n".repeat(2000),
        format!("i := 0{}\n", " + f(d7)".repeat(100)).repeat(1000),
    ];
    for statements in statements {
        let error = compile(&(head.clone() + &statements), Recovery::Protected).unwrap_err();
        assert!(error.message.contains("limit of 2,500,000 parts"), "{error}");
    }
    let step = format!(
        "## S\n```scenario\n{}\n```\n",
        serde_json::json!({"simulator": {"source": head.clone() + &"i := d7 ".repeat(40)}})
    );
    let refusal =
        upset_course::lesson::Lesson::parse(&format!("# T\n{}", step.repeat(40))).unwrap_err();
    assert!(
        refusal.0.contains("line 11: Its programs together pass the limit of 5,000,000"),
        "{refusal}"
    );
    assert!(include_str!("../../../../docs/language.md").contains("2,500,000"));
    assert!(compile(&(head + &"x[b] := x[b] + 1\n".repeat(2000)), Recovery::Protected).is_ok());
}

#[test]
fn a_program_may_use_every_number() {
    let sums: String = (0..330).map(|n| format!("x := x + ({n} * 200 + b)\n")).collect();
    let mut run =
        Run::new(program(&format!("blocks 200 critical x\n{sums}")), &Conditions::default());
    run.finish();
    assert_eq!(run.cells()[0], (66_000_i64 * 66_001 / 2) as i16);
}

#[test]
fn a_lesson_with_thousands_of_goals_scans_once_and_only_when_checked() {
    let goals = vec!["scan.failures_by_variable.x < 17"; 5000].join(" and ");
    let text = format!("# T\n## S\n```question\nask: ?\ngoal: {goals}\n```");
    let lesson = upset_course::lesson::Lesson::parse(&text).unwrap();
    let scans = std::cell::Cell::new(0);
    let scan = |scenario: &Scenario| {
        scans.set(scans.get() + 1);
        Ok(Some(report::scan(&Scan::whole(scenario.program()?)?, &scenario.spacecraft())))
    };
    let question = lesson.steps[0].question.as_ref().unwrap();
    let feedback =
        question.check("", &link("source=critical x x := 1 skip"), &scan).unwrap().unwrap();
    assert_eq!((feedback.correct, scans.get()), (true, 1));
}
