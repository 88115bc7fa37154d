//! The processor's scan, replay and ELF reader, against the reference files and the figures in the
//! manual.

use std::sync::Arc;

use proptest::prelude::*;
use serde_json::Value;
use upset_base::fault_space::Outcome;
use upset_lab::{Scenario, report};
use upset_processor::scan::Scan;
use upset_processor::{EXAMPLES, Program, Replay, Run, Site, Story, Target};
use upset_riscv::disassembly::disassemble;
use upset_riscv::file::Executable;

use crate::support::{link, seeded};

/// Reads a file in `tests/reference/processor`.
pub fn reference_file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/reference/processor/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

fn holding(elf: &[u8]) -> Scenario {
    Scenario::default().with_elf(Some(elf)).unwrap()
}

#[test]
fn every_count_equals_the_reference_for_its_files_and_for_the_examples() {
    let totals: Value = serde_json::from_slice(&reference_file("totals.json")).unwrap();
    for key in ["sort", "checksum", "voted"] {
        let name = format!("{key}.elf");
        for scenario in [holding(&reference_file(&name)), link(&format!("executable={key}"))] {
            let scan = Scan::whole(scenario.processor_program().unwrap()).unwrap();
            let mut found = report::processor_scan(&scan, &scenario.spacecraft());
            found["output_hex"] = report::processor_run(&scenario).unwrap()["output_hex"].take();
            let expected = totals[&name].as_object().unwrap();
            assert_eq!(expected.len(), 7);
            for (result, value) in expected {
                assert_eq!(&found[result], value, "{name}: {result}");
            }
        }
    }
}

#[test]
fn critical_bits_are_the_references_failures_per_step() {
    let scenario = link("executable=sort");
    let report = report::processor_scan(
        &Scan::whole(scenario.processor_program().unwrap()).unwrap(),
        &scenario.spacecraft(),
    );
    let [registers, control, memory] =
        [14675.0 + 84898.0 + 608.0, 12139.0 + 9748.0, 66816.0].map(|failures| failures / 394.0);
    crate::support::assert_close(
        report["critical_bits"]["measured"].as_f64().unwrap(),
        registers + control,
        1e-12,
    );
    // The Intelsat VI has 539 bits in its processor, of which 30 are flip-flops, and computes a fifth of the time.
    let jumps = 0.005 * (30.0 + 50.0) / 65536.0;
    let computing =
        0.035 * 509.0 / 539.0 * (registers + control) / 1056.0 + 0.96 * memory / 13312.0 + jumps;
    let expected = 0.035 * 30.0 / 539.0 + 0.2 * computing;
    crate::support::assert_close(
        report["catastrophe"]["measured"]["probability"].as_f64().unwrap(),
        expected,
        1e-12,
    );
}

#[test]
fn no_program_outlasts_the_critical_flip_flops() {
    let scenario = link("program=armoured");
    let scan = Scan::whole(scenario.processor_program().unwrap()).unwrap();
    let report = report::processor_scan(&scan, &scenario.spacecraft());
    let ceiling = 1.0 / (1e-4 * (13312.0 + 539.0) * 0.035 * 30.0 / 539.0);
    let days = |key: &str| report["catastrophe"][key]["mttc_days"].as_f64().unwrap();
    assert!((370.0..371.0).contains(&ceiling));
    assert!(
        days("bound") < days("measured") && (0.999 * ceiling..ceiling).contains(&days("measured"))
    );
}

#[test]
fn the_misread_load_leaves_the_values_sorted_and_one_cut_short() {
    let values = |fragment: &str| -> Vec<u16> {
        let program = link("executable=sort").processor_program().unwrap();
        let upsets: Vec<_> =
            fragment.split_terminator(';').map(|upset| upset.parse().unwrap()).collect();
        let story = upset_processor::Story::of(&program, &upsets);
        story.output.chunks(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect()
    };
    let mut expected = values("");
    *expected.iter_mut().find(|value| **value == 310).unwrap() = 54;
    expected.sort_unstable_by_key(|value| *value as i16);
    assert_eq!(values("13:instruction^4096"), expected);
}

#[test]
fn the_figures_of_the_manual_and_the_lessons_hold() {
    let scan = |fragment: &str| Scan::whole(link(fragment).processor_program().unwrap()).unwrap();
    let failures = |fragment: &str| {
        Site::ALL.map({
            let scan = scan(fragment);
            move |site| scan.counts(site).failures()
        })
    };
    assert_eq!(failures("program=hardened"), [272, 4554, 1240, 0]);
    let armoured = scan("program=armoured");
    assert_eq!(Site::ALL.map(|site| armoured.counts(site).failures()), [32, 9, 14, 0]);
    // Every flip of the pc that fails strikes the last instructions, or sends control to within a
    // few of them.
    let finish = armoured.program.executable.symbol("finish").unwrap().address;
    for step in 0..armoured.program.steps() {
        let pc = armoured.program.clean_pc(step).unwrap();
        for bit in 0..32 {
            let is_near = pc >= finish || (pc ^ 1 << bit).abs_diff(finish) < 48;
            let upset = format!("{step}:pc^{}", 1_u32 << bit).parse().unwrap();
            let may_fail = armoured
                .processor_map
                .worst(step as usize..step as usize + 1, 0..1)
                .unwrap()
                .outcome
                .is_failure();
            assert!(
                is_near
                    || !may_fail
                    || !Run::new(armoured.program.clone(), &[upset]).finish().outcome.is_failure()
            );
        }
    }
    let [plain, optimised] = ["executable=twice_o0", "executable=twice_o2"].map(scan);
    assert_eq!([plain.program.steps(), optimised.program.steps()], [300, 56]);
    assert_eq!(
        [
            plain.counts(Site::Registers).of(Outcome::Recovered),
            optimised.counts(Site::Registers).of(Outcome::Trap)
        ],
        [3859, 4860]
    );
    assert_eq!(plain.all_counts().failures() / optimised.all_counts().failures(), 5);
}

#[test]
fn a_spot_of_either_map_replays_to_its_outcome() {
    let program = link("executable=voted").processor_program().unwrap();
    let scan = Scan::whole(program.clone()).unwrap();
    let mut outcomes = std::collections::BTreeSet::new();
    for (map, is_memory) in [(&scan.processor_map, false), (&scan.memory_map, true)] {
        for (step, row) in (0..map.steps).flat_map(|step| (0..map.rows).map(move |row| (step, row)))
        {
            let Some(spot) = map.worst(step..step + 1, row..row + 1) else { continue };
            assert_eq!((spot.step as usize, spot.row), (step, row));
            assert_eq!(
                Story::of(&program, &[scan.upset_at(spot, is_memory)]).verdict.outcome,
                spot.outcome
            );
            outcomes.insert(spot.outcome);
        }
    }
    assert!(outcomes.len() >= 4);
}

#[test]
fn an_error_spreads_and_going_back_undoes_it() {
    let program = link("executable=sort").processor_program().unwrap();
    let address = program.executable.symbol("values").unwrap().address;
    // 310 becomes 311, and is moved to the tenth place.
    let upsets = [format!("0:{address:#x}^1").parse().unwrap()];
    let mut replay = Replay::new(program.clone(), &upsets);
    replay.seek(u32::MAX);
    let spoilt: Vec<u32> =
        (0..24).filter(|offset| replay.is_spoilt(Target::Byte(address + offset))).collect();
    assert_eq!((spoilt, replay.value(Target::Byte(address + 18))), (vec![18], 311 % 256));
    replay.seek(0);
    assert_eq!(
        (replay.flipped(Target::Byte(address)), replay.is_spoilt(Target::Byte(address + 18))),
        (1, false)
    );
    let story = Story::of(&program, &upsets).explanation();
    assert!(
        story.contains("`values[0]` flips: 310 becomes 311")
            && story.contains("reads the wrong value")
            && story.ends_with("differs from the clean run’s."),
        "{story}"
    );
}

#[test]
fn an_executable_and_its_upsets_survive_links_and_files() {
    let upsets = ["3:a5^8", "4:pc^4", "5:instruction^1", "6:0x7ffffff0^128"]
        .map(|text| text.parse().unwrap());
    let scenario =
        holding(&reference_file("sort.elf")).with_processor_upsets(upsets.into()).unwrap();
    assert!(scenario.to_link().len() < 1200);
    assert_eq!(link(&scenario.to_link()), scenario);
    assert_eq!(Scenario::from_json(&scenario.to_json().to_string()).unwrap(), scenario);
    for bad in ["3:zero^1", "3:x32^1", "3:0x10^256", "3:a5^0", "a5^1"] {
        assert!(
            Scenario::from_link(&format!("processor_upsets={bad}"))
                .unwrap_err()
                .0
                .contains("STEP:TARGET^MASK")
        );
    }
}

#[test]
fn a_lesson_or_a_program_that_quotes_c_is_not_taken_for_c() {
    use upset_lab::scenario::FileKind;
    let quoted = EXAMPLES[0].source;
    assert!(FileKind::refuse_c_source(quoted).unwrap_err().0.contains("must be compiled"));
    for text in [format!("# T\n## S\n{quoted}"), format!("critical x skip (*\n{quoted}*)")] {
        assert_eq!(FileKind::refuse_c_source(&text), Ok(()));
    }
}

#[test]
fn a_file_that_is_cut_anywhere_or_huge_is_refused() {
    let mut file = reference_file("voted.elf");
    for length in 4..file.len() {
        assert!(
            Executable::from_elf(&file[..length]).unwrap_err().0.contains("truncated"),
            "{length}"
        );
    }
    file.resize(1 << 20, 0);
    assert!(Executable::from_elf(&file).is_ok());
    file.resize(33 << 20, 0);
    assert!(Executable::from_elf(&file).unwrap_err().0.contains("32 MiB"));
}

proptest! {
    #![proptest_config(seeded(std::env::var("PROPTEST_CASES").map_or(1500, |cases| cases.parse().unwrap())))]

    #[test]
    fn a_damaged_file_is_refused_or_runs(example in 0..EXAMPLES.len(), edits in prop::collection::vec(any::<(prop::sample::Index, u8, bool)>(), 1..6)) {
        let mut file = EXAMPLES[example].elf.to_vec();
        for (at, byte, is_early) in edits {
            let at = at.index(if is_early { 400 } else { file.len() });
            file[at] = byte;
        }
        match Executable::from_elf(&file).and_then(|executable| Program::load(executable, 1024)).map(Arc::new) {
            Err(error) => prop_assert!(error.0.len() > 30),
            Ok(program) => {
                let verdict = Run::new(program.clone(), &[]).finish();
                prop_assert_eq!(verdict.outcome.is_failure(), program.clean_failure().is_some());
                if verdict.outcome != Outcome::Hang && program.steps() < 250 && program.ram_bytes() < 2000 {
                    prop_assert_eq!(Scan::whole(program).is_ok(), !verdict.outcome.is_failure());
                }
            }
        }
    }

    #[test]
    fn any_word_has_a_text(word in any::<u32>()) {
        let text = disassemble(word, u32::MAX - 3, &Executable::default());
        prop_assert!(word & 3 == 3 || text == "illegal");
    }
}
