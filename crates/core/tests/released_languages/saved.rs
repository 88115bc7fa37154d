//! Opens the files that the release itself saved, which are in `tests/cases/released/9b62e9f`.
//!
//! Its page saved the scenarios, assignments, hand-in files and SCORM data. Its ES module wrote the
//! links, and its command line the shards. `results.json` holds what its library gave for them.

use serde_json::{Value, json};
use upset_core::assembly::assemble;
use upset_core::course::scorm::{self, Record};
use upset_core::course::{Assignment, AssignmentFile, Entry, Progress};
use upset_core::fault_space::{Experiment, MachineScan, Shard, ShardNumber, Totals};
use upset_core::processor::scan::Scan;
use upset_core::processor::{Executable, Program, Replay, Target};
use upset_core::report::{JoinedScan, ScanFindings, ScanShard, join_shards};
use upset_core::simulator::campaign::{Findings, Sampler};
use upset_core::{Scenario, report};

/// The word that starts the name of each file that was saved for a language.
const LANGUAGES: [&str; 2] = ["assembly", "c"];

fn text_of(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/cases/released/9b62e9f");
    std::fs::read_to_string(format!("{folder}/{name}")).unwrap()
}

fn json_of(name: &str) -> Value {
    serde_json::from_str(&text_of(name)).unwrap()
}

/// Asserts that a value is the one that `results.json` holds under a name.
#[track_caller]
pub fn expect(name: &str, found: Value) {
    assert_eq!(found, json_of("results.json")[name], "{name}");
}

pub fn checksum(text: &str) -> u32 {
    text.bytes().fold(0, |sum: u32, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
}

/// Lists what an executable loads: its entry point, each word of its code, and each byte of its data.
pub fn code_of(executable: Executable) -> String {
    let program = std::sync::Arc::new(Program::load(executable, 1024).unwrap());
    let entry = program.executable.entry;
    let before = (0..entry / 4).rev().map(|index| 4 * index);
    let first = before.take_while(|address| program.word_at(*address).is_some()).last();
    let words = (first.unwrap_or(entry)..).step_by(4).map_while(|address| program.word_at(address));
    let mut text = format!("entry {entry:x}\ncode");
    text.extend(words.map(|word| format!(" {word:08x}")));
    let start = Replay::new(program.clone(), &[]);
    // The stack, which ends at 0x80000000, is no part of the file.
    for range in program.ram_ranges().filter(|range| *range.end() < 0x7000_0000) {
        text += &format!("\ndata at {:x}", range.start());
        text.extend(range.map(|address| format!(" {:02x}", start.value(Target::Byte(address)))));
    }
    text
}

/// Keeps some keys of a report, since a later release may add others.
fn only(report: &Value, keys: &str) -> Value {
    keys.split(' ').map(|key| (key, report[key].clone())).collect()
}

fn counts_of(scan: &Scan, scenario: &Scenario) -> Value {
    let keys = "steps outcomes failures_by_site failures_by_function failures_by_variable failures_by_line latencies";
    only(&report::processor_scan(scan, &scenario.spacecraft()), keys)
}

#[test]
fn links_and_scenario_files_open_whole_and_give_the_same_numbers() {
    for language in LANGUAGES {
        let link = text_of(&format!("{language}-link.txt"));
        let scenario = Scenario::from_link(&link).unwrap();
        let file = format!("{language}-scenario.json");
        assert_eq!(Scenario::from_json(&text_of(&file)).unwrap(), scenario);
        assert_eq!(scenario.to_json(), json_of(&file));
        let scan = Scan::whole(scenario.processor_program().unwrap()).unwrap();
        let found = json!({
            "text": scenario.text_in(scenario.language()),
            "flags": scenario.own_flags(),
            "run": only(&report::processor_run(&scenario).unwrap(), "outcome steps output_hex"),
            "scan": counts_of(&scan, &scenario),
        });
        expect(&format!("{language}-link"), found);
    }
}

#[test]
fn saved_assembly_gives_the_same_code() {
    let scenario = Scenario::from_link(&text_of("assembly-link.txt")).unwrap();
    expect("assembly-code", code_of(assemble(scenario.assembly().unwrap()).unwrap()).into());
    let whole_library = code_of(assemble(&text_of("whole-library.s")).unwrap());
    expect("library-code", json!([whole_library.len(), checksum(&whole_library)]));
}

#[test]
fn a_lecturers_assignments_open_whole_and_score_their_references_the_same() {
    for language in LANGUAGES {
        let text = text_of(&format!("{language}-assignment.md"));
        let assignment = Assignment::parse(&text).unwrap();
        assert_eq!(assignment.file().to_string(), text);
        let mark = assignment.admit_copy(&assignment.reference()).unwrap().examine().unwrap();
        expect(&format!("{language}-reference"), json!(mark));
    }
}

/// Marking C from its text needs the compiler, so `tests/page/released.test.js` does that.
#[test]
fn hand_in_files_open_whole_and_their_entries_earn_the_marks_that_were_saved() {
    for language in LANGUAGES {
        let text = text_of(&format!("{language}-hand-in.json"));
        let progress = Progress::from_hand_in(&text).unwrap();
        assert_eq!(progress.to_hand_in(), text);
        // A student's browser marks with the handout's seed, not the marking seed.
        let file = AssignmentFile::parse(&text_of(&format!("{language}-assignment.md"))).unwrap();
        let assignment = Assignment::parse(&file.handout().to_string()).unwrap();
        let best = progress.best_for(assignment.file()).unwrap();
        let entry = best.entry.as_ref().unwrap();
        assert!(best.mark.marks > 0.0);
        assert_eq!(assignment.mark(entry).unwrap(), best.mark);
        let found = assignment.submissions("hand-in.json", Ok(text.as_bytes())).remove(0);
        assert_eq!(found.entry.unwrap(), Entry::Source(entry.c_text().unwrap()));
    }
}

#[test]
fn what_a_course_kept_resumes_with_its_entry_and_its_score() {
    for language in LANGUAGES {
        let kept = &json_of("course.json")[language];
        let record = Record::read(|element| {
            let pointer = element.trim_start_matches("cmi").replace('.', "/");
            kept.pointer(&pointer).unwrap().as_str().unwrap().into()
        });
        let assignment = text_of(&format!("{language}-assignment.md"));
        let opening = Scenario::default().with_assignment(assignment).unwrap();
        let work = record.work().unwrap();
        let handed_in = text_of(&format!("{language}-hand-in.json"));
        let [resumed, saved] = [&work, &Progress::from_hand_in(&handed_in).unwrap()].map(|work| {
            let best = work.best_for(&opening.assignment().unwrap()).unwrap();
            (best.entry.as_ref().unwrap().c_text(), best.mark)
        });
        assert_eq!(resumed, saved);
        let report =
            scorm::report_on_attempt(&opening, &work, record.attempt().as_deref()).unwrap();
        assert_eq!((report.score, record.score(), report.is_complete), (50.0, 50.0, true));
        assert_eq!(scorm::resume(&report.suspend_data).unwrap(), work);
    }
}

fn saved_shard(scan: &str, number: u16) -> (String, ScanShard) {
    let name = format!("shards/{scan}-{number}.json");
    let shard = ScanShard::from_json(&name, &json_of(&name)).unwrap();
    (name, shard)
}

#[test]
fn shards_of_each_fault_model_join_with_each_other_and_with_a_new_one() {
    let join = |shards: [(String, ScanShard); 2]| match join_shards(&shards).unwrap() {
        (scenario, JoinedScan::Processor(scan)) => (counts_of(&scan, &scenario), scenario),
        (_, JoinedScan::Simulator(_)) => panic!("these are the processor's shards"),
    };
    for model in ["flip", "burst", "skip", "stuck"] {
        let (counts, scenario) = join([saved_shard(model, 1), saved_shard(model, 2)]);
        expect(&format!("{model}-shards"), counts.clone());

        let program = scenario.processor_program().unwrap();
        let second: ShardNumber = "2/2".parse().unwrap();
        let share = second.of(<Scan as MachineScan>::work(&program));
        let mut scan = <Scan as MachineScan>::begin(program.clone()).unwrap();
        Totals::absorb(&mut scan, &<Scan as MachineScan>::scanner(program).unwrap().run(share));
        let findings = ScanFindings::Processor(MachineScan::into_findings(scan));
        let new = ("new".into(), ScanShard::new(&scenario, second, findings));
        assert_eq!(join([saved_shard(model, 1), new]).0, counts, "{model}");
    }
}

#[test]
fn shards_of_the_simulators_scan_and_of_a_campaign_join() {
    let shards = [1, 2].map(|number| saved_shard("simulator", number));
    let (scenario, JoinedScan::Simulator(scan)) = join_shards(&shards).unwrap() else {
        panic!("these are the simulator's shards")
    };
    let found = report::scan(&scan, &scenario.spacecraft());
    expect("simulator-shards", only(&found, "bit_flips jumps kinds failures_by_variable"));

    let [first, second]: [Shard<Findings>; 2] = [1, 2].map(|number| {
        serde_json::from_value(json_of(&format!("shards/campaign-{number}.json"))["shard"].take())
            .unwrap()
    });
    let whole = first.join(second).unwrap();
    let scenario = Scenario::from_link("program=tiny&runs=400").unwrap();
    let mut sampler = Sampler::new(scenario.program().unwrap(), scenario.campaign()).unwrap();
    assert_eq!(whole.fingerprint, scenario.campaign_fingerprint());
    assert_eq!(whole.findings, sampler.sample(0..400));
}
