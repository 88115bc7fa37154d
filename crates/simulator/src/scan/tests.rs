//! Checks the scan against one plain run for each upset, and its lanes against scalar runs.

use std::rc::Rc;

use proptest::prelude::*;
use upset_testing::{block_programs, seeded_slow};

use super::part::{PackedOutcome, Part};
use super::{Scan, Scanner, Space};
use crate::upsets::failure::{Classifier, UpsetEffect};
use crate::{Conditions, Program, Recovery, Run, Strike, Upset, compile};

/// Lists every upset that a part covers, with the outcome that the part gives it.
fn claims(part: &Part, space: Space) -> Vec<(Upset, PackedOutcome)> {
    let mut claims = Vec::new();
    for jumps in &part.jumps {
        let strike = Strike::Jump(space.target(jumps.target as usize));
        claims.extend(
            (jumps.first_step..jumps.end_step).map(|step| (Upset { step, strike }, jumps.outcome)),
        );
    }
    for flips in &part.flips {
        for step in flips.first_step..=flips.last_step {
            let flip =
                |bit: usize| Upset { step, strike: Strike::flip(flips.cell.into(), 1 << bit) };
            claims.extend((0..16).map(|bit| (flip(bit), flips.by_bit[bit])));
        }
    }
    claims
}

/// Checks each upset's outcome and kind of failure against a plain run, and that the parts cover
/// each upset exactly once.
fn compare(program: &Rc<Program>, parts: &[Part]) -> Result<(), TestCaseError> {
    let space = Space::of(program)?;
    let classifier = Classifier::new(program);
    let mut run = Run::new(program.clone(), &Conditions::default());
    let mut seen = std::collections::BTreeSet::new();
    for (upset, claimed) in parts.iter().flat_map(|part| claims(part, space)) {
        prop_assert!(seen.insert(format!("{upset:?}")), "{upset:?} is counted twice");
        run.start(0, &[upset]);
        run.advance(upset.step, &mut ());
        let effect = match upset.strike {
            Strike::Flip { cell, xor, .. } => UpsetEffect::Cell {
                cell,
                before: run.cells()[cell],
                after: run.cells()[cell] ^ xor as i16,
            },
            Strike::Jump(to) => UpsetEffect::Jump(to),
            other => unreachable!("a scan tries no {other:?}"),
        };
        let detected_earlier = run.profile().total();
        let verdict = run.finish();
        let kind = classifier.single(
            program,
            effect,
            verdict.stop,
            run.profile().total() > detected_earlier,
        );
        let truth = (verdict.outcome, verdict.outcome.is_failure().then_some(kind));
        prop_assert_eq!((claimed.outcome(), claimed.failure()), truth, "{:?}", upset);
    }
    prop_assert_eq!(seen.len(), space.steps as usize * (16 * space.cells + space.targets()));
    Ok(())
}

/// Checks that lanes change nothing in a scan, and gives the share of jumps that they settle.
fn compare_with_scalar_runs(program: &Rc<Program>, chunk: u64) -> Result<f64, TestCaseError> {
    let space = Space::of(program)?;
    let mut scalar = Scanner::with_lanes(program.clone(), false)?;
    let mut in_lanes = Scanner::with_lanes(program.clone(), true)?;
    for start in (0..space.work()).step_by(chunk as usize) {
        let chunk = start..space.work().min(start + chunk);
        let (expected, found) = (scalar.scan(chunk.clone()), in_lanes.scan(chunk));
        let pairs = expected.jumps.iter().zip(&found.jumps);
        prop_assert_eq!(pairs.clone().find(|(expected, found)| expected != found), None);
        prop_assert!(expected == found, "{:?} and {:?}", expected.latencies, found.latencies);
    }
    Ok(in_lanes.settled as f64 / space.work() as f64)
}

fn with_blocks(source: &str, blocks: u16) -> String {
    let source = source.replace("blocks 10", &format!("blocks {blocks}"));
    // Smaller data keeps the last blocks' sums within 16 bits.
    source.replace(":= 100 * b", ":= 10 * b").replace("101*b", "11*b")
}

#[test]
fn lanes_settle_many_jumps_of_the_examples_as_scalar_runs_do() {
    for source in [
        include_str!("../programs/listing.block"),
        include_str!("../programs/format.block"),
        include_str!("../programs/ace.block"),
        include_str!("../programs/hardened.block"),
        include_str!("../programs/unprotected.block"),
    ] {
        for recovery in [Recovery::Protected, Recovery::Exposed] {
            let program = Rc::new(compile(&with_blocks(source, 14), recovery).unwrap());
            let share = compare_with_scalar_runs(&program, 10_007).unwrap();
            assert!(share > 0.45, "{}: {share}", program.name);
        }
    }
}

#[test]
fn more_blocks_than_lanes_are_tried_in_batches() {
    let source = "blocks 131 critical x[b] copies 3 := b var t, done
        t := x[b, 1] + 1  x[b, 2] := t  if done <> b - 1 then recover h end  x[b, 3] := t  done := b
        handler h by sequence resume 1 in block done + 1";
    let program = Rc::new(compile(source, Recovery::Protected).unwrap());
    let share = compare_with_scalar_runs(&program, 10_007).unwrap();
    assert!(share > 0.5, "{share}");
}

proptest! {
    #![proptest_config(seeded_slow(60))]

    #[test]
    fn lanes_change_no_jumps_outcome(source in block_programs::program_for_lanes(), is_exposed in any::<bool>(), chunk in 1_u64..4000) {
        let recovery = if is_exposed { Recovery::Exposed } else { Recovery::Protected };
        let program = Rc::new(compile(&source, recovery).unwrap());
        prop_assume!(Space::of(&program).is_ok_and(|space| space.steps < 300) && program.clean.free_statements == 0);
        let share = compare_with_scalar_runs(&program, chunk)?;
        prop_assume!(share > 0.0);
    }
}

proptest! {
    #![proptest_config(seeded_slow(120))]

    #[test]
    fn pruning_changes_no_upsets_outcome(source in block_programs::program_text(), is_exposed in any::<bool>(), chunk in 1_u64..400) {
        let recovery = if is_exposed { Recovery::Exposed } else { Recovery::Protected };
        let program = Rc::new(compile(&source, recovery).unwrap());
        // A plain run of each upset must stay affordable.
        prop_assume!(Space::of(&program).is_ok_and(|space| space.steps < if program.clean.free_statements > 1000 { 16 } else { 70 }));
        let mut scanner = Scanner::new(program.clone())?;
        let work = Space::of(&program)?.work();
        // The chunks are scanned last to first, so that the caches fill in another order than in a
        // whole scan.
        let starts = (0..work.div_ceil(chunk)).rev().map(|index| index * chunk);
        let parts: Vec<Part> = starts.map(|start| scanner.scan(start..work.min(start + chunk))).collect();
        compare(&program, &parts)?;

        let whole = Scan::whole(program.clone())?;
        let mut pieces = Scan::new(program)?;
        parts.iter().for_each(|part| pieces.absorb(part));
        prop_assert_eq!((pieces.flips, pieces.jumps, &pieces.kinds, pieces.latencies), (whole.flips, whole.jumps, &whole.kinds, whole.latencies));
        prop_assert!(pieces.flip_map == whole.flip_map && pieces.jump_map == whole.jump_map);
    }
}
