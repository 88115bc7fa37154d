//! The built-in programs.

use upset_base::fault_space::Outcome;
use upset_lab::scenario::ListedUpset;
use upset_simulator::{
    BUILT_INS, Conditions, Correspondence, Happening, Loops, Run, Stop, Surrender,
};

use crate::support::{link, program, record};

#[test]
fn six_programs_do_the_same_job() {
    for built_in in &BUILT_INS[..upset_simulator::SAME_JOB] {
        let program = program(built_in.source);
        let mut run = Run::new(program.clone(), &Conditions::default());
        assert_eq!((run.finish().outcome, &*program.name), (Outcome::Masked, built_in.key));
        let stored = &program.layout.variables[0];
        assert!(
            stored.cells.clone().all(|cell| run.cells()[cell] == 101 * stored.subscripts(cell)[0])
        );
    }
}

#[test]
fn giving_up_is_counted_apart_from_wrong_output() {
    let stop = |fragment: &str| record(&link(fragment)).verdict.stop;
    assert_eq!(stop("program=ace&upsets=20:scc^1024"), Stop::GaveUp(Surrender::Abandon));
    assert_eq!(stop("program=dc9&upsets=3:stored[1,2,1]^1024"), Stop::GaveUp(Surrender::Shutdown));
    // The loops of `dc9` are bounded by subscripts, so only repeated jumps can delay it until its
    // watchdog fires.
    let again: Vec<String> = (1..200).map(|n| format!("{}:jump[1,4];{0}:copy=0", 10 * n)).collect();
    assert_eq!(
        stop(&format!("program=dc9&upsets={}", again.join(";"))),
        Stop::GaveUp(Surrender::Watchdog)
    );
    // Within the margin the two banks are averaged, error and all: 101 and 103 give 102.
    assert_eq!(
        record(&link("program=dc9&upsets=3:stored[1,2,1]^8")).verdict.outcome,
        Outcome::Wrong
    );
}

#[test]
fn the_format_reaches_each_of_its_seven_cases() {
    // In block 1, steps 24 to 71 compute, and 75 to 128 act.
    let cases = [
        "30:jump[5,1]",
        "30:scc^4096",
        "23:stored[1,3,1]^1024",
        "23:stored[1,3,1]^1024;30:scc^4096",
        "129:item^4",
        "100:temp[0]^1",
        "100:temp[0]^1;100:scc^4096",
    ];
    for (upsets, number) in cases.into_iter().zip(1..) {
        let (program, conditions) =
            link(&format!("program=format&upsets={upsets}")).simulation().unwrap();
        let mut run = Run::new(program.clone(), &conditions);
        let restarted = run.finish().outcome == Outcome::Restart;
        let recording = record(&link(&format!("program=format&upsets={upsets}")));
        let resumed = recording.events.iter().find_map(|event| match event.what {
            Happening::Recovery { by, .. } => Some(by),
            _ => None,
        });
        let comment = program.statement(resumed.unwrap_or(run.position().line)).comment.clone();
        assert!(comment.unwrap().starts_with(&format!("case {number},")), "{upsets}");
        assert_eq!(restarted, number == 4 || number == 7, "{upsets}");
    }
}

#[test]
fn repeating_a_relative_move_overshoots() {
    for (key, angle) in [("absolute", 135), ("relative", 150)] {
        let (program, conditions) =
            link(&format!("program={key}&upsets=2:scc^64")).simulation().unwrap();
        let mut run = Run::new(program, &conditions);
        run.finish();
        assert_eq!(run.cells()[0], angle);
    }
}

#[test]
fn a_moving_value_needs_a_margin() {
    let exact = link("program=margin").source().replace("margin = 50", "margin = 0");
    assert_eq!(Run::new(program(&exact), &Conditions::default()).finish().outcome, Outcome::Hang);
}

#[test]
fn upsets_carry_over_to_the_same_place_in_another_program() {
    let from = link("").program().unwrap();
    let to = link("program=unprotected").program().unwrap();
    let carry = |upset: &str| {
        let upset = upset.parse::<ListedUpset>().unwrap().resolve(&from).unwrap();
        let carried = Correspondence { from: &from, to: &to }.upset(upset)?;
        Some(ListedUpset::naming(carried, &to.layout)?.to_string())
    };
    // In `listing` a block takes 140 steps and starts computing at step 31. In `unprotected` it
    // takes 34, and starts at step 2.
    assert_eq!(carry("171:voted[2,3,2]^8").as_deref(), Some("36:stored[2,3]^8"));
    assert_eq!(carry("280:temp[1]=5").as_deref(), Some("68:temp=5"));
    assert_eq!(carry("0:jump[7,41]").as_deref(), Some("0:jump[7,11]"));
    assert_eq!(carry("0:scc^1"), None);
}

#[test]
fn a_series_adds_up_its_loops() {
    let (program, conditions) = link("random.period=200").simulation().unwrap();
    let mut loops = Loops::new(program.clone(), &conditions);
    (0..60).for_each(|_| loops.run_next());
    let singles: Vec<_> =
        (0..60).map(|n| record(&link(&format!("random.period=200&loop={n}")))).collect();
    for outcome in Outcome::ALL {
        assert_eq!(
            loops.tally.outcomes.of(outcome),
            singles.iter().filter(|r| r.verdict.outcome == outcome).count() as u64
        );
    }
    let right: Vec<f64> = singles
        .iter()
        .filter(|r| !r.verdict.outcome.is_failure())
        .map(|r| r.verdict.steps.into())
        .collect();
    let overhead = right.iter().sum::<f64>() / right.len() as f64 / 1400.0 - 1.0;
    assert!((loops.tally.time_overhead(&program).unwrap() - overhead).abs() < 1e-12);
    assert_eq!(
        loops.tally.upsets,
        singles.iter().map(|r| r.injections().count() as u64).sum::<u64>()
    );
}

#[test]
fn a_seed_gives_the_same_run_everywhere() {
    // The page's tests expect the same count from the wasm build. Saved links depend on it too.
    let (program, conditions) = link("random.period=300").simulation().unwrap();
    let mut loops = Loops::new(program, &conditions);
    (0..1000).for_each(|_| loops.run_next());
    assert_eq!(loops.tally.upsets, 4419);
}

#[test]
fn each_story_shows_the_point_of_its_program() {
    use Outcome::{Recovered, Restart, Wrong};
    let expected = [
        ("listing", Recovered),
        ("unprotected", Wrong),
        ("ace", Restart),
        ("dc9", Restart),
        ("format", Recovered),
        ("hardened", Recovered),
        ("absolute", Recovered),
        ("relative", Wrong),
        ("margin", Recovered),
        ("tiny", Recovered),
        ("thruster", Wrong),
        ("intelsat", Recovered),
        ("bite", Restart),
        ("ladder", Wrong),
        ("armoured", Recovered),
    ];
    let outcomes = BUILT_INS.iter().map(|built_in| {
        let scenario = link(&format!("program={}&upsets={}", built_in.key, built_in.story));
        let (program, conditions) = scenario.simulation().unwrap();
        (built_in.key, Run::new(program, &conditions).finish().outcome)
    });
    assert_eq!(outcomes.collect::<Vec<_>>(), expected);
}
