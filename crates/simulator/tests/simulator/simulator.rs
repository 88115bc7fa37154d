//! Single runs of the simulator: listed upsets, random upsets and the memory code.

use proptest::prelude::*;
use serde_json::json;
use upset_base::fault_space::Outcome;
use upset_simulator::hamming::{Codeword, Diagnosis, WORD_BITS};
use upset_simulator::{Happening, Run, Section, Strike, Technique};

use crate::support::{assert_close, from_json, link, record, reference, seeded};

#[test]
fn the_listing_has_the_shape_and_result_of_the_thesis() {
    let (program, conditions) = link("").simulation().unwrap();
    assert_eq!((program.exposed_lines(), program.layout.start.len()), (54, 247));
    assert_eq!((program.clean_steps(), program.step_limit()), (Some(1400), 20_000));
    let sections = [21, 22, 40, 41].map(|line| program.statement(line).section);
    assert_eq!(sections, [Section::Initialise, Section::Compute, Section::Compute, Section::Act]);
    let mut run = Run::new(program.clone(), &conditions);
    assert_eq!(run.finish().outcome, Outcome::Masked);
    let stored = &program.layout.variables[0];
    for cell in stored.cells.clone() {
        assert_eq!(run.cells()[cell], 101 * stored.subscripts(cell)[0]);
    }
}

#[test]
fn the_listing_gives_every_reference_outcome() {
    for case in reference("listing") {
        let scenario = from_json(json!({ "simulator": { "upsets": [case["upset"]] } }));
        let outcome = record(&scenario).verdict.outcome;
        let name = if outcome.is_failure() { outcome.key() } else { "correct" };
        assert_eq!(name, case["outcome"], "{}", case["upset"]);
    }
}

#[test]
fn each_software_technique_catches_its_own_kind_of_error() {
    let cases = [
        ("0:stored[1,1,3]^1", Technique::Voting),
        ("50:temp[1]^64", Technique::Recomputation),
        ("10:scc^4096", Technique::Sequence),
        ("20:voted[1,1,1]^1024", Technique::Reasonableness),
    ];
    for (upset, technique) in cases {
        let recording = record(&link(&format!("upsets={upset}")));
        assert_eq!(recording.verdict.outcome, Outcome::Recovered, "{upset}");
        assert_eq!(recording.profile.count(technique), 1, "{upset}");
    }
}

#[test]
fn exposed_recovery_costs_steps_and_can_be_hit() {
    // The check runs again (3 steps with `recover`), and the handler has 3 statements.
    assert_eq!(record(&link("upsets=10:scc^4096")).verdict.steps, 1402);
    let exposed = record(&link("upsets=10:scc^4096&recovery_upsets=1"));
    assert_eq!((exposed.verdict.outcome, exposed.verdict.steps), (Outcome::Recovered, 1405));
    assert_eq!(exposed.program.statement(exposed.position(33).line).section, Section::Recovery);
    let hit_again = record(&link("upsets=10:scc^4096;33:scc=303&recovery_upsets=1"));
    assert_eq!(hit_again.verdict.outcome, Outcome::Wrong);
}

/// Runs 300 control loops, and gives their upsets and their total steps. Each upset comes with the
/// section that it struck in and the value that it left.
fn injections(settings: &str) -> (Vec<(Strike, Section, i16)>, f64) {
    let mut found = Vec::new();
    let mut steps = 0.0;
    let (program, mut conditions) = link(settings).simulation().unwrap();
    for control_loop in 0..300 {
        conditions.control_loop = control_loop;
        let recording = upset_simulator::Recorder::record(program.clone(), &conditions);
        steps += f64::from(recording.verdict.steps);
        for event in recording.injections() {
            let Happening::Injection { strike, after, .. } = event.what else { unreachable!() };
            found.push((strike, program.statement(event.at.line).section, after));
        }
    }
    (found, steps)
}

fn share<T>(items: &[T], test: impl Fn(&T) -> bool) -> f64 {
    items.iter().filter(|item| test(item)).count() as f64 / items.len() as f64
}

#[test]
fn random_upsets_follow_the_period_and_the_section_sizes() {
    let (found, steps) = injections(
        "random.period=20&random.wait_loop=1\
         &random.initialise_size=10&random.compute_size=70&random.act_size=20",
    );
    assert_close(steps / found.len() as f64, 20.0, 0.03);
    assert_close(share(&found, |hit| hit.1 == Section::Compute), 0.7, 0.03);
    assert_close(share(&found, |hit| hit.1 == Section::Initialise), 0.1, 0.08);
    let (bursts, steps) = injections("random.period=100&random.wait_loop=1&random.burst=5");
    assert_close(steps / bursts.len() as f64, 20.0, 0.06);
}

#[test]
fn random_upsets_follow_the_split_and_the_word() {
    let (found, _) = injections(
        "random.period=30&random.p_main=0.5&random.p_processor=0.3&random.p_sequence=0.2\
         &random.critical_share=0.9&random.bits=3&random.word_bits=8",
    );
    assert_close(share(&found, |hit| matches!(hit.0, Strike::Jump(_))), 0.2, 0.1);
    assert_close(share(&found, |hit| matches!(hit.0, Strike::Set { .. })), 0.3, 0.1);
    assert_close(share(&found, |hit| matches!(hit.0, Strike::Flip { cell: ..240, .. })), 0.45, 0.1);
    for (strike, ..) in found {
        if let Strike::Flip { xor, .. } = strike {
            assert!(xor.count_ones() == 3 && xor < 256);
        }
    }
}

#[test]
fn the_thesis_style_keeps_subscripts_in_range() {
    let item = link("").program().unwrap().layout.find("item").unwrap();
    let (found, _) = injections("random.period=50&random.style=offset");
    let values: std::collections::BTreeSet<i16> =
        found.iter().filter(|hit| hit.0.cell() == Some(item)).map(|hit| hit.2).collect();
    assert_eq!(Vec::from_iter(values), [1, 2, 3, 4]);
}

#[test]
fn the_code_corrects_one_flip_detects_two_and_is_fooled_by_more() {
    // Worked by hand: data bit 0 sits at position 3, which checks 1 and 2 cover.
    assert_eq!(Codeword::encode(1), Codeword(0b1111));
    for value in [0, 1, -1, 303, i16::MIN, 0x5a5a] {
        let word = Codeword::encode(value).0;
        assert_eq!(Codeword(word).decode(), (value, Diagnosis::Intact));
        for first in 0..WORD_BITS {
            assert_eq!(Codeword(word ^ 1 << first).decode(), (value, Diagnosis::Corrected(first)));
            for second in 0..first {
                assert_eq!(
                    Codeword(word ^ 1 << first ^ 1 << second).decode().1,
                    Diagnosis::Uncorrectable
                );
            }
        }
    }
    assert_eq!(Codeword::encode(0).flip(0b111, 0).decode(), (0b111, Diagnosis::Corrected(0)));
    assert_eq!(Codeword::encode(0).flip(1, 0b111).decode(), (1, Diagnosis::Intact));
}

#[test]
fn coded_memory_survives_flips_that_a_scrub_separates() {
    let outcome = |fragment: &str| record(&link(fragment)).verdict.outcome;
    assert_eq!(outcome("upsets=993:item^2048"), Outcome::Trap);
    assert_eq!(outcome("upsets=993:item^2048&coding=1"), Outcome::Recovered);
    assert_eq!(outcome("upsets=993:item^3072&coding=1"), Outcome::Trap);
    assert_eq!(outcome("upsets=993:item=2049&coding=1"), Outcome::Trap);
    let twice = "coding=1&upsets=200:stored[1,1,1]^1;200:stored[1,1,2]^1;\
                 500:stored[1,1,1]^2;500:stored[1,1,2]^2";
    assert_eq!(outcome(&format!("{twice}&scrub_period=100")), Outcome::Recovered);
    assert_eq!(outcome(&format!("{twice}&scrub_period=1000")), Outcome::Wrong);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn tracing_changes_nothing(seed in 0..1000, period in 5..500, flags in any::<[bool; 3]>(), bits in 1..4) {
        let [coding, exposed, offsets] = flags;
        let scenario = link(&format!(
            "seed={seed}&random.period={period}&random.bits={bits}&random.burst={bits}\
             &coding={coding}&recovery_upsets={exposed}&random.style={}",
            if offsets { "offset" } else { "flip" }
        ));
        let (program, conditions) = scenario.simulation().unwrap();
        let mut run = Run::new(program, &conditions);
        let recording = record(&scenario);
        prop_assert_eq!(run.finish(), recording.verdict);
        prop_assert_eq!(run.profile(), recording.profile);
        let mut playhead = upset_simulator::Playhead::new(recording.into());
        playhead.seek(u32::MAX);
        prop_assert!(playhead.cells().iter().map(|cell| &cell.value).eq(run.cells()));
    }
}
