//! The weighted risk of the simulator's programs, and flips of the program counter.

use upset_base::fault_space::{Counts, Outcome};
use upset_models::exhibits::counter::{landing_probability, origins};
use upset_simulator::scan::{COUNTER_BITS, CounterFlips, Scan};
use upset_simulator::{Conditions, Failure, Run, Strike, Technique, Upset};

use crate::support::link;

fn scan_of(program: &str) -> Scan {
    Scan::whole(link(&format!("program={program}")).program().unwrap()).unwrap()
}

/// The expected values are those of the independent reference simulator.
#[test]
fn the_listing_has_less_risk_than_no_protection_until_jumps_weigh_1914_bits() {
    let scans = ["unprotected", "listing"].map(scan_of);
    let risks =
        |fragment| scans.each_ref().map(|scan| scan.risk(link(fragment).weights()).total().round());
    assert_eq!(risks(""), [224_017.0, 60_528.0]);
    assert_eq!(risks("frame_steps=1400"), [902_417.0, 60_528.0]);
    assert_eq!(scans.each_ref().map(Scan::idle_bits), [640, 0]);
    assert!(risks("jump_bits=1900").is_sorted_by(|bare, listing| bare > listing));
    assert!(risks("jump_bits=1930").is_sorted());
}

#[test]
fn only_an_action_that_cannot_be_repeated_gives_catastrophe_5() {
    let number = |key: &str| {
        Failure::ActionSection.thesis_number_in(&link(&format!("program={key}")).program().unwrap())
    };
    assert_eq!(["listing", "absolute", "thruster"].map(number), [None, None, Some(5)]);
    let listing = scan_of("listing");
    let unlisted = Failure::ALL
        .iter()
        .zip(&listing.kinds)
        .filter(|(kind, _)| kind.thesis_number_in(&listing.program).is_none());
    assert_eq!(unlisted.map(|(_, found)| found.count).sum::<u64>(), 213_304);
}

#[test]
fn the_counter_gives_the_thesis_row_and_the_same_odds_for_any_number_of_flips() {
    assert_eq!(
        Vec::from_iter((0..=8).map(|flips| origins(flips, 1))),
        [1, 9, 37, 93, 163, 219, 247, 255, 256]
    );
    for (flips, bad) in (0..=8).flat_map(|flips| [1, 2, 31, 256].map(|bad| (flips, bad))) {
        assert_eq!(landing_probability(flips, bad), f64::from(bad) / 256.0);
    }
}

#[test]
fn counter_flips_end_as_the_same_jumps_do_when_run_one_by_one() {
    for key in ["unprotected", "thruster", "intelsat"] {
        let Scan { program, space, .. } =
            Scan::new(link(&format!("program={key}")).program().unwrap()).unwrap();
        let mut flips = CounterFlips::new(program.clone()).unwrap();
        while flips.advance() {}
        let mut expected = Counts::default();
        for step in 0..space.steps {
            let here = (0..space.targets())
                .find(|target| Some(space.target(*target)) == program.clean_position(step))
                .unwrap();
            for target in (0..space.targets()).filter(|target| (target ^ here).is_power_of_two()) {
                let upsets = vec![Upset { step, strike: Strike::Jump(space.target(target)) }];
                expected.add(
                    Run::new(program.clone(), &Conditions { upsets, ..Conditions::default() })
                        .finish()
                        .outcome,
                    1,
                );
            }
        }
        assert_eq!(flips.inside, expected, "{key}");
        assert_eq!(flips.outside + expected.total(), u64::from(space.steps * COUNTER_BITS));
    }
}

/// The lesson `sequence` quotes this count. Recovery has started if a sequence check or a
/// reasonableness check fired, since only those two have handlers.
/// Counts the listing's jumps that start a recovery and still end wrong, on every `stride`th step
/// from `first`.
fn jumps_wrong_despite_recovery(first: u32, stride: usize) -> usize {
    let Scan { program, space, .. } = Scan::new(link("").program().unwrap()).unwrap();
    let fired = |(step, target)| {
        let upsets = vec![Upset { step, strike: Strike::Jump(space.target(target)) }];
        let mut run = Run::new(program.clone(), &Conditions { upsets, ..Conditions::default() });
        run.finish().outcome == Outcome::Wrong
            && [Technique::Sequence, Technique::Reasonableness]
                .iter()
                .any(|check| run.profile().count(*check) > 0)
    };
    let steps = (first..space.steps).step_by(stride);
    let jumps = steps.flat_map(|step| (0..space.targets()).map(move |target| (step, target)));
    jumps.filter(|jump| fired(*jump)).count()
}

#[test]
fn most_jumps_that_end_wrong_did_start_recovery() {
    // This is by far the crate's longest test, so two threads share it.
    let odd = std::thread::spawn(|| jumps_wrong_despite_recovery(1, 2));
    assert_eq!(jumps_wrong_despite_recovery(0, 2) + odd.join().unwrap(), 112_510);
}
