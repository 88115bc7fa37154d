//! Flights, against the totals of an independent emulator and against closed forms.

use std::sync::Arc;

use serde_json::Value;
use upset_base::fault_space::{Experiment, MachineScan, Outcome, Totals};
use upset_lab::scenario::Unchecked;
use upset_lab::{Scenario, report};
use upset_processor::scan::{Sample, Sampler, Scan};
use upset_processor::{FlightLog, Program, Story};

use crate::support::link;

fn reference_file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/reference/flight/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// A reference controller under some keys of a link.
fn controller(name: &str, keys: &str) -> Scenario {
    let parts = Unchecked::from_json_or_link(keys).unwrap();
    parts.with_elf(&reference_file(&format!("{name}.elf"))).check().unwrap()
}

fn loaded(scenario: &Scenario) -> Arc<Program> {
    scenario.processor_program().unwrap()
}

fn scanned(scenario: &Scenario) -> Value {
    report::processor_scan(&Scan::whole(loaded(scenario)).unwrap(), &scenario.spacecraft())
}

/// A program in assembly, opened as the page opens it.
fn typed(text: &str, keys: &str) -> Scenario {
    let parts = Unchecked::from_json_or_link(keys).unwrap().with_assembly(text);
    parts.check().unwrap().in_its_world().unwrap()
}

#[test]
fn every_count_is_the_independent_emulators() {
    let cases: Vec<Value> = serde_json::from_slice(&reference_file("totals.json")).unwrap();
    assert_eq!(cases.len(), 9);
    for case in cases {
        let mut parts =
            Unchecked::default().with_elf(&reference_file(case["elf"].as_str().unwrap()));
        for (key, value) in case["keys"].as_object().unwrap() {
            let text = match value.as_str() {
                Some(file) if key == "readings" => String::from_utf8(reference_file(file)).unwrap(),
                text => text.map_or(value.to_string(), String::from),
            };
            parts = parts.with(key, &text).unwrap();
        }
        let found = scanned(&parts.check().unwrap());
        for (key, expected) in case["result"].as_object().unwrap() {
            assert_eq!(&found[key], expected, "{key} of {} under {}", case["elf"], case["keys"]);
        }
    }
}

#[test]
fn harms_per_day_are_the_critical_bits_times_the_rate() {
    let close =
        |found: &Value, expected: f64| (found.as_f64().unwrap() / expected - 1.0).abs() < 1e-12;
    let plain = scanned(&controller("plain", "world=antenna&seu_rate=2e-6"));
    assert!(close(&plain["harms_per_day"], 3_253_347.0 / 20_000.0 * 2e-6));
    assert!(close(
        &plain["flight"]["harms_per_day_by_site"]["memory"],
        1_389_726.0 / 20_000.0 * 2e-6
    ));
    assert!(close(&plain["flight"]["busy_share"], 31.0 / 10_000.0));
    let coded = scanned(&controller("plain", "world=antenna&seu_rate=2e-6&coding=1"));
    assert_eq!(coded["failures"], 3_253_347 - 1_389_726);
    assert_eq!(coded["harms_per_day"], plain["flight"]["harms_per_day_coded"]);
    assert_eq!(
        scanned(&controller("plain", "world=antenna&fault_model=skip"))["harms_per_day"],
        Value::Null
    );
}

/// Only the sleep grows with the frame, so the failures lie on a line through the reference's two lengths.
#[test]
fn a_long_frame_adds_only_sleep_and_little_effort() {
    let counted = |name, slots: u64| {
        let program = loaded(&controller(name, &format!("world=antenna&frame_steps={slots}")));
        let ([failures, _], effort) =
            Scan::count(&mut Scan::scanner(program.clone()).unwrap(), 0..Scan::work(&program));
        (failures, effort)
    };
    let per_slot = (counted("plain", 20_000).0 - 3_253_347) / 10_000;
    assert_eq!(counted("plain", 1_000_000).0, 3_253_347 + 990_000 * per_slot);
    let [short, long] = [10_000, 1_000_000].map(|slots| counted("checked", slots).1);
    // A few runs go round the whole controller without waiting. No proof covers so long a loop, so they last as long as the frames do.
    assert!(long < 5 * short, "{long} steps against {short}");
}

#[test]
fn the_maps_add_up_and_each_of_their_spots_replays_as_it_says() {
    for keys in [
        "world=antenna",
        "world=antenna&function=steer",
        "world=antenna&fault_model=burst&strike_from=126",
    ] {
        let program = loaded(&controller("voted", keys));
        let scan = Scan::whole(program.clone()).unwrap();
        let mut failures = 0;
        for (map, is_memory) in [(&scan.processor_map, false), (&scan.memory_map, true)] {
            failures +=
                map.stretches().iter().map(|stretch| stretch.counts.failures()).sum::<u64>();
            for (column, row) in
                (0..map.steps).flat_map(|column| (0..map.rows).map(move |row| (column, row)))
            {
                let Some(spot) = map.worst(column..column + 1, row..row + 1) else { continue };
                let fault = scan.fault_at(spot, is_memory);
                let verdict = upset_processor::Run::under(program.clone(), &[fault]).finish();
                assert_eq!(verdict.outcome, spot.outcome, "{fault} under {keys}");
            }
        }
        assert_eq!(failures, scan.all_counts().failures(), "{keys}");
    }
}

#[test]
fn an_estimate_covers_the_count_and_finds_the_sleep() {
    let program = loaded(&controller("plain", "world=antenna"));
    let mut sample = Sample::default();
    sample.absorb(&Sampler::new(program, 1).unwrap().run(0..4000));
    for (runs, exact) in [
        (sample.counts().failures(), 3_253_347.0),
        (sample.counts().of(Outcome::Restart), 1_782_758.0),
    ] {
        let estimate = sample.scaled(runs);
        assert!(
            estimate.low < exact && exact < estimate.high && estimate.high < 1.15 * exact,
            "{estimate:?}"
        );
    }
}

/// With no torque, the speed and the angle follow from the friction alone.
#[test]
fn the_antenna_drifts_as_its_equations_say() {
    let program = loaded(&typed("1: li a7, 261\n ecall\n j 1b", "friction=4800"));
    let log = FlightLog::of(&program, &[]).unwrap();
    let errors: Vec<i32> =
        log.ticks.iter().take(5).map(|tick| tick.world.pointing_error()).collect();
    // The speeds are 0, -100, -275, -506 and -779, and the angles their sums.
    assert_eq!(errors, [0, -2, -6, -14, -26]);
    assert!(log.is_harmed);
}

#[test]
fn a_clean_run_that_fails_says_how_and_in_which_frame() {
    let waits = "li a7, 261\n ecall";
    for (text, keys, words) in [
        (format!("1: {waits}\n j 1b"), "", "strays in frame 18:"),
        (
            "1: li a0, 0\n li a7, 259\n ecall\n j 1b".into(),
            "",
            "never waits: it is still at work in frame 0,",
        ),
        ("1: li a0, 0\n li a7, 259\n ecall\n j 1b".into(), "frame_steps=5000000", "never waits"),
        (
            format!(
                "1: {waits}\n addi s0, s0, 100\n mv t0, s0\n 2: addi t0, t0, -1\n bnez t0, 2b\n j 1b"
            ),
            "frame_steps=900",
            "overruns frame 5:",
        ),
        (
            format!("1: li t0, 1000\n 2: addi t0, t0, -1\n bnez t0, 2b\n {waits}\n j 1b"),
            "frame_steps=900",
            "and the watchdog resets it. It needs 2,003 steps there.",
        ),
        (format!("{waits}\n {waits}\n li a7, 10\n ecall"), "", "leaves in frame 2,"),
        (format!("{waits}\n li a7, 10\n ecall"), "watchdog=0&friction=0", "leaves in frame 1,"),
        (
            format!("{waits}\n li a0, 8\n li a7, 256\n ecall"),
            "",
            "in frame 1, in `start+16` on line 5: it uses channel 8",
        ),
        (
            format!("1: {waits}\n li a0, 2\n li a7, 64\n ecall\n j 1b"),
            "friction=0",
            "reports a detection in frame 1,",
        ),
        (
            format!("1: {waits}\n li t0, 4500\n 2: addi t0, t0, -1\n bnez t0, 2b\n j 1b"),
            "friction=0",
            "limit of 1,000,000 steps in frame 112,",
        ),
    ] {
        let why = loaded(&typed(&text, keys)).clean_failure().unwrap_or_default();
        assert!(why.contains(words), "{why}");
    }
}

#[test]
fn the_calls_stay_unknown_without_a_world_and_a_program_opens_in_its_own() {
    let why = loaded(&controller("plain", "")).clean_failure().unwrap();
    assert!(why.contains("(a7 = 256)") && why.contains("Set `world`"), "{why}");
    let opened = Scenario::default().with_elf(Some(&reference_file("plain.elf"))).unwrap();
    assert!(opened.to_link().starts_with("world=antenna&"));
    let recorded = opened.with_readings("1\n2\n3\n4").unwrap();
    let flight = recorded.with_elf(Some(&reference_file("warm.elf"))).unwrap().flight().unwrap();
    assert_eq!((flight.frames, flight.struck), (4, 2..4));
    assert_eq!(Scenario::from_link(&recorded.to_link()), Ok(recorded.clone()));
    assert_eq!(recorded.with_elf(Some(upset_processor::EXAMPLES[0].elf)).unwrap().flight(), None);
    assert_eq!(link("executable=sort&world=antenna").flight(), None);
    let error = Scenario::from_link("executable=pointing&frames=20&strike_from=19").unwrap_err();
    assert!(error.0.contains("reach frame 20"), "{error}");
}

#[test]
fn the_chain_ends_in_the_worlds_terms() {
    let program = loaded(&controller("plain", "world=antenna"));
    let (step, sum) =
        (program.struck_steps().start, program.executable.symbol("sum").unwrap().address);
    let told = |fault: String| {
        let (story, _) = Story::with_chain(&program, &[fault.parse().unwrap()]);
        (story.verdict.outcome, story.explanation())
    };
    for (fault, outcome, words) in [
        (format!("{step}:{}^16", sum + 3), Outcome::Wrong, "The torque stays at its limit for"),
        (format!("{step}:{sum}^128"), Outcome::Masked, "and stays on the Earth."),
        (
            format!("{step}:pc^1"),
            Outcome::Restart,
            "After frame 96, the watchdog resets the processor.",
        ),
        (format!("{step}:s9^1"), Outcome::Masked, "Nothing reads the wrong bit"),
    ] {
        let (found, text) = told(fault);
        assert!(found == outcome && text.contains(words), "{found:?}: {text}");
    }
}

#[test]
fn a_scan_warns_of_work_that_its_frames_miss() {
    let text = "1: addi s0, s0, 1\n andi t0, s0, 7\n bnez t0, 2f\n li a0, 1\n li a7, 259\n ecall\n 2: li a7, 261\n ecall\n j 1b";
    let notes = |keys| loaded(&typed(text, keys)).notes().join(" ");
    assert!(notes("friction=0").contains("line 4 runs in frame 103"), "{}", notes("friction=0"));
    assert_eq!(notes("friction=0&struck_frames=8"), "");
}
