//! A program written against the first release, commit 8169d55. It compiles and passes there too.
//!
//! Nothing here may change to make a later release pass.

#![allow(deprecated)]

#[rustfmt::skip]
mod signatures;

use upset_core::lesson::{BUILT_IN_LESSONS, Lesson};
use upset_core::scenario::{Group, NameList, PARTS, TABS, Value, table};
use upset_core::simulator::campaign::Sampler;
use upset_core::simulator::scan::Scan;
use upset_core::simulator::{BUILT_INS, Recorder};
use upset_core::{Scenario, report};

fn checksum(text: &str) -> u32 {
    text.bytes().fold(0, |sum: u32, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
}

#[test]
fn parameters_are_read_through_the_untyped_table() {
    let scenario =
        Scenario::from_link("c=0.9&embed=1&tool=editor&panels=events;random&preset=future")
            .unwrap();
    assert_eq!((scenario.number(&table::C), scenario.number(&table::EMBED)), (0.9, 0.0));
    assert_eq!((scenario.choice(&table::TOOL), scenario.index(&table::TOOL)), ("editor", 4));
    assert_eq!(scenario.get(&table::WAIT_LOOP), Value::Number(0.5));
    assert!(scenario.flag(&table::EMBED) && !scenario.flag(&table::C));
    assert_eq!(scenario.offered(&table::TOOL), [("events", "Events"), ("random", "Random upsets")]);
    assert_eq!(scenario.shown(TABS[1].1), "events");
    assert_eq!(table::look_up("Panel").unwrap().options()[1], ("watch", "Watch one"));
    assert_eq!((PARTS[2], NameList::Hide.allowed()[2]), (("scan", &["headlines"][..]), "states"));
    let cleared =
        scenario.without(|parameter| *parameter == table::TOOL || parameter.group == Group::Page);
    assert_eq!(
        cleared.unwrap().with(&table::VIEW, "scan").unwrap().to_link(),
        "view=scan&c=0.9&preset=future&panels=events;random"
    );
    let defaults: Vec<String> = table::ALL
        .iter()
        .map(|row| format!("{}={}", row.id, Scenario::default().default_of(row)))
        .collect();
    assert_eq!(checksum(&defaults.join("&")), 3750918248);
}

#[test]
fn runs_scans_and_campaigns_give_the_released_results() {
    let mut found = Vec::new();
    for built_in in &BUILT_INS[..9] {
        let link = format!(
            "program={}&upsets={}&random.period=90&random.burst=2&seed=7&coding=1&runs=300",
            built_in.key, built_in.story
        );
        let scenario = Scenario::from_link(&link).unwrap();
        let (program, conditions) = scenario.simulation().unwrap();
        let recording = Recorder::record(program.clone(), &conditions);
        let events: Vec<_> =
            recording.events.iter().map(|event| (event.step, event.what.key(), event.at)).collect();
        let campaign =
            Sampler::new(program.clone(), scenario.campaign()).unwrap().sample(0..300).counts();
        let scan = Scan::whole(program).unwrap();
        let fingerprint = scenario.campaign_fingerprint();
        let text = format!(
            "{:?}",
            (
                recording.verdict,
                events,
                campaign,
                fingerprint,
                scan.flips,
                scan.jumps,
                scan.latencies,
                &scan.failures_before
            )
        );
        found.push((scan.counts().failures(), checksum(&text)));
    }
    assert_eq!(
        found,
        [
            (258292, 3459394174),
            (247447, 2035456060),
            (403792, 1123659014),
            (1053062, 2260249342),
            (331303, 3276302281),
            (0, 3285520333),
            (17, 3552824464),
            (85, 3075494426),
            (99, 2834849397)
        ]
    );
}

#[test]
fn functions_that_take_closures_and_iterators_still_do() {
    let question = Lesson::parse(BUILT_IN_LESSONS[0].1).unwrap().steps[0].question.clone();
    assert!(
        question.is_some_and(|question| question
            .check("1", &Scenario::default(), &|_| Ok(None))
            .is_ok())
    );
    assert_eq!(report::to_csv([["a", "b"]]), "a,b\n");
    assert_eq!(upset_core::Scale::linear(0.0, 1.0).points(3).collect::<Vec<_>>(), [0.0, 0.5, 1.0]);
    assert_eq!(upset_core::simulator::language::tokenize("x := 1").count(), 3);
}
