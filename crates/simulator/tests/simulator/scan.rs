//! The simulator's scan of every single upset, against independent totals and against running each
//! upset alone.

use std::rc::Rc;

use upset_base::fault_space::{Counts, Outcome};
use upset_lab::bridge::{Assumption, detection_inputs};
use upset_simulator::language::padded;
use upset_simulator::scan::Scan;
use upset_simulator::{Conditions, Failure, Program, Run, Strike, Upset};

use crate::support::{assert_close, link, program};

fn scan(fragment: &str) -> Scan {
    Scan::whole(link(fragment).program().unwrap()).unwrap()
}

fn columns(counts: Counts) -> [u64; 5] {
    let [wrong, hang, trap, restart] =
        [Outcome::Wrong, Outcome::Hang, Outcome::Trap, Outcome::Restart].map(|o| counts.of(o));
    [counts.right(), wrong, hang, trap, restart]
}

#[test]
fn the_listing_has_the_ten_totals_of_an_independent_implementation() {
    let scan = scan("");
    assert_eq!(columns(scan.flips), [5_501_404, 8249, 787, 22_360, 0]);
    assert_eq!(columns(scan.jumps), [529_104, 130_691, 54_395, 41_300, 510]);
    assert_eq!(scan.failures_before.iter().sum::<u64>(), 258_292);
    assert_eq!(scan.kinds.iter().map(|kind| kind.count).sum::<u64>(), 258_292);
    assert_eq!(scan.failures_in.iter().sum::<u64>(), scan.flips.failures());
    assert_eq!(scan.failures_landing.iter().sum::<u64>(), scan.jumps.failures());
    let mut run = Run::new(scan.program.clone(), &Conditions::default());
    for example in scan.kinds.iter().filter_map(|kind| kind.example) {
        run.start(0, &[example]);
        assert!(run.finish().outcome.is_failure());
    }
}

#[test]
fn hardened_survives_every_single_upset() {
    for fragment in ["program=hardened", "program=hardened&recovery_upsets=1"] {
        let scan = scan(fragment);
        assert_eq!(scan.counts().failures(), 0, "{fragment}: {:?}", scan.kinds);
        assert!(scan.space.steps <= 3 * 1400 && scan.counts().of(Outcome::Recovered) > 0);
    }
}

#[test]
fn hardened_really_computes_and_holds_on_other_values() {
    let declared = "stored[b, 1..4] copies 3 := 100 * b";
    let source = link("program=hardened")
        .source()
        .replace(declared, "stored[b, v: 1..4] copies 3 := 37*v*v - 211*b");
    let program = program(&source);
    let mut run = Run::new(program.clone(), &Conditions::default());
    run.finish();
    let stored = &program.layout.variables[0];
    for cell in stored.cells.clone() {
        let block = stored.subscripts(cell)[0];
        assert_eq!(run.cells()[cell], (37 * 30 - 4 * 211 * block) / 4 + block);
    }
    assert_eq!(Scan::whole(program).unwrap().counts().failures(), 0);
}

#[test]
fn padding_raises_coverage_and_saves_nothing() {
    let plain = scan("program=unprotected");
    let wide = Scan::whole(program(&padded(link("program=unprotected").source(), 1000))).unwrap();
    assert_eq!(wide.counts().failures(), plain.counts().failures());
    assert!(wide.counts().failure_share() < plain.counts().failure_share() / 10.0);
}

#[test]
fn failures_are_classed_by_what_was_hit_and_how_the_run_ended() {
    let source = "critical x copies 3 var input[b] := 5, t[0..1], scc, n
        section compute
          scc := 1
          while n < 2 do t[n] := input[b] n := n + 1 end
          if t[0] <> t[1] then recover doubt end
        section act
          if scc <> 1 then recover lost end
          x[1] := t[0] x[2] := t[0] x[3] := t[0]
        handler doubt by recomputation abandon
        handler lost by sequence restart";
    let scan = Scan::whole(program(source)).unwrap();
    let example = |kind: Failure| {
        let upset = scan.kinds[kind as usize].example?;
        upset_lab::scenario::ListedUpset::naming(upset, &scan.program.layout)
            .map(|listed| listed.to_string())
    };
    let expected = [
        (Failure::AgreeingErrors, "0:input[1]^1"),
        (Failure::GaveUp, "0:n^1"),
        (Failure::WildSubscript, "0:n^32768"),
        (Failure::DoubleAlarm, "0:jump[1,2]"),
        (Failure::ActionSection, "0:jump[1,9]"),
        (Failure::RunawayControl, "0:n^4"),
        (Failure::PlausibleControl, "0:n^2"),
        (Failure::UnseenJump, "1:jump[1,5]"),
        (Failure::UncheckedData, "9:t[0]^1"),
    ];
    for (kind, upset) in expected {
        assert_eq!(example(kind).as_deref(), Some(upset), "{kind:?}");
    }
}

#[test]
fn the_bridges_follow_their_stated_formulas() {
    // Flips of y before steps 0 to 2 are read at step 2 and caught four steps later.
    let source = "critical x var y skip skip x := y skip skip if x <> 0 then recover h end handler h by voting restart";
    let small = Scan::whole(program(source)).unwrap();
    // Flips of x before steps 3 to 5 are caught at once, and so are the six jumps to line 7.
    assert_eq!(
        (small.latencies.immediate, small.latencies.late, small.latencies.steps_to_detection),
        (48 + 6, 48, 48 * 4)
    );
    let inputs = detection_inputs(&small).unwrap();
    assert_eq!((inputs[0].1, inputs[2].1), (54.0 / 102.0, 0.25));

    let listing = scan("");
    let intelsat = link("").spacecraft();
    let [flips, jumps] = Assumption::Measured.software_terms(&intelsat, &listing);
    assert_close(
        flips,
        (0.96 * 3952.0 / 13_312.0 + 0.035 * 485.0 / 539.0) * 31_396.0 / 5_532_800.0,
        1e-12,
    );
    assert_close(jumps, 0.005 * 540.0 / 65_536.0 * 226_896.0 / 756_000.0, 1e-12);
    assert_close(
        Assumption::Thesis.risk(&intelsat, &listing).probability,
        0.002_267_385_202_687_937,
        1e-12,
    );
}

/// Runs every upset on its own, and gives the counts of the flips and of the jumps. It also checks
/// the scan's fault maps against those runs.
pub fn unpruned(program: &Rc<Program>, scan: &Scan) -> (Counts, Counts) {
    let mut run = Run::new(program.clone(), &Conditions::default());
    let mut outcome = |upset| {
        run.start(0, &[upset]);
        run.finish().outcome
    };
    let mut flips = Counts::default();
    let mut jumps = Counts::default();
    let space = scan.space;
    for step in 0..space.steps {
        let column = step as usize..step as usize + 1;
        for cell in 0..space.cells {
            (0..16).for_each(|bit| {
                flips.add(outcome(Upset { step, strike: Strike::flip(cell, 1 << bit) }), 1);
            });
            let spot = scan.flip_map.worst(column.clone(), cell..cell + 1).unwrap();
            assert_eq!(
                (spot.step, spot.row, spot.outcome),
                (step, cell, outcome(scan.flip_at(spot)))
            );
        }
        for target in 0..space.targets() {
            let found = outcome(Upset { step, strike: Strike::Jump(space.target(target)) });
            assert_eq!(
                scan.jump_map.worst(column.clone(), target..target + 1).unwrap().outcome,
                found
            );
            jumps.add(found, 1);
        }
    }
    (flips, jumps)
}

#[test]
fn a_cell_stays_spoilt_until_the_run_itself_replaces_it() {
    // A jump into the dead branch spoils a cell of block 3, and also stops that block from mending it.
    let program = program(
        "blocks 3 critical x[b] var busy[b], spare[b]
        if b = 0 then busy[3] := 1 spare[3] := 7 end
        if busy[b] = 0 then spare[b] := 0 end
        x[b] := spare[b]",
    );
    let scan = Scan::whole(program.clone()).unwrap();
    assert_eq!(scan.jump_map.worst(0..1, 1..2).unwrap().outcome, Outcome::Wrong);
    assert_eq!((scan.flips, scan.jumps), unpruned(&program, &scan));
}
