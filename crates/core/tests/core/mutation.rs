//! Generated and mutated input, sent through check, run and scan.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use upset_base::InputError;
use upset_course::lesson::{BUILT_IN_LESSONS, Lesson, Scans};
use upset_lab::scenario::{FileKind, Unchecked, decode_text};
use upset_lab::{Scenario, report};
use upset_simulator::scan::{Scan, Scanner};
use upset_simulator::{BUILT_INS, Recorder};

use crate::support::block_programs::program_text;
use crate::support::{case, seeded};

/// The pieces of text that a mutation inserts. Most mean something in a program, a link, JSON or
/// Markdown.
const FRAGMENTS: &[&str] = &[
    "",
    "0",
    "9",
    "32767",
    "-",
    "\n",
    " ",
    "{",
    "}",
    "(*",
    "/*",
    "//",
    "\"",
    "“",
    "'",
    "\\",
    ",",
    "[",
    "]",
    "&",
    "&amp;",
    "=",
    "%",
    "%25",
    "?",
    "#",
    "## ",
    "```",
    "~~~",
    "---\n",
    "<!--",
    "-->",
    "<",
    "    ",
    "é",
    "\u{200b}",
    "\t",
    "\r",
    " end ",
    " goto 1 ",
    " copies 1 ",
    " within 3 ",
    "watchdog 25000 ",
    " recover h ",
    " time ",
];

fn samples() -> Vec<String> {
    let links = [
        "#view=simulator&program=margin&upsets=2:temp[1]^8^1;3:jump[1,2];1:temp[0]=5&coding=1&locked=c;program",
        "#xi=0.9&times=5;1000&random.period=3&random.burst=4&program=relative&recovery_upsets=1&preset=future",
        "#source=critical+x+copies+3+x[1]:=1+x[2]:=1&lesson=latency&lesson_step=3",
        r#"{"detection": {"c": 0.5, "times": [1]}, "simulator": {"program": "absolute", "upsets": [{"step": 1, "jump": [1, 2]}]}}"#,
    ];
    let files = [
        "programs/long-handler.block",
        "programs/braces.block",
        "programs/habits.block",
        "programs/late-watchdog.block",
        "programs/wrong-when-clean.block",
        "scenarios/commented.json",
        "scenarios/fenced.txt",
        "lessons/ordinary-markdown.md",
    ];
    let built_in = BUILT_INS
        .iter()
        .map(|program| program.source)
        .chain(BUILT_IN_LESSONS.iter().map(|lesson| lesson.1));
    built_in.chain(links).chain(links).map(String::from).chain(files.map(case)).collect()
}

fn mutated() -> impl Strategy<Value = String> {
    let edit = (any::<Index>(), 0..4_usize, select(FRAGMENTS));
    let original = prop_oneof![3 => select(samples()), 1 => program_text()];
    (original, prop::collection::vec(edit, 0..4)).prop_map(|(text, edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (at, removed, inserted) in edits {
            let at = at.index(characters.len());
            characters.splice(at..characters.len().min(at + removed), inserted.chars());
        }
        characters.into_iter().collect()
    })
}

/// Saves a scenario as a link, runs it and scans part of it, checking each result.
fn exercise(scenario: &Scenario) -> Result<(), InputError> {
    assert_eq!(Scenario::from_link(&scenario.to_link()).as_ref(), Ok(scenario));
    let (program, conditions) = scenario.simulation()?;
    let report = report::run(&Recorder::record(program, &conditions), &conditions);
    assert!(report["outcome"].is_string() && report::detect(scenario)["xi"].is_number());
    if scenario.program()?.clean_steps().is_some_and(|steps| steps < 500)
        && scenario.program()?.clean_failure().is_none()
    {
        // A block program that is right in the simulator is right on the processor.
        assert_eq!(scenario.processor_program()?.clean_failure(), None);
    }
    let mut scan = Scan::new(scenario.program_to_scan()?)?;
    let work = scan.space.work();
    // Scan the first 200 and the last 200 units of work, which is all of a small scan.
    let mut scanner = Scanner::new(scan.program.clone())?;
    scan.absorb(&scanner.scan(0..work.min(200)));
    scan.absorb(&scanner.scan(work.saturating_sub(200).max(scan.done)..work));
    assert_eq!(scan.jumps.total(), work.min(400));
    Ok(())
}

fn open(text: &str) -> Result<(), InputError> {
    let text = decode_text(text.as_bytes())?;
    let scenario = Unchecked::from_file(FileKind::of_file("", &text), text)?.check()?;
    let steps = scenario
        .lesson_text()
        .map_or(Ok(Vec::new()), |text| Lesson::parse(text).map(|lesson| lesson.steps))?;
    for question in steps.iter().filter_map(|step| step.question.as_ref()) {
        question.check_with(
            "1",
            &scenario,
            Scans { block: &|_| Ok(None), processor: &|_| Ok(None) },
        )?;
    }
    exercise(&scenario)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_input_runs_or_is_refused_in_a_sentence(text in mutated()) {
        if let Err(InputError(message)) = open(&text) {
            prop_assert!(message.ends_with(['.', '?']) && message.len() < 800, "{message}");
        }
    }
}
