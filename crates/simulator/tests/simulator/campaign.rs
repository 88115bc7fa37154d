//! Campaigns: the simulator's sampled runs with several upsets each.

use upset_simulator::campaign::{Findings, Sampler};
use upset_simulator::{Conditions, Failure, Run};

use crate::support::link;

fn sampler(fragment: &str) -> Sampler {
    let scenario = link(fragment);
    Sampler::new(scenario.program().unwrap(), scenario.campaign()).unwrap()
}

#[test]
fn any_split_gives_the_same_findings() {
    for design in ["pair", "multi_bit", "burst", "rate"] {
        let fragment = format!("campaign={design}");
        let mut pieces = Findings::default();
        for numbers in [401..700, 0..13, 13..401] {
            pieces.absorb(&sampler(&fragment).sample(numbers));
        }
        assert_eq!(pieces, sampler(&fragment).sample(0..700));
        assert_eq!(pieces.counts().total(), 700);
    }
}

#[test]
fn pairs_reach_every_second_order_catastrophe() {
    let mut sampler = sampler("campaign=pair");
    let findings = sampler.sample(0..50_000);
    // The page's tests expect the same number from its workers.
    assert_eq!(findings.counts().of(upset_base::fault_space::Outcome::Trap), 7291);
    let mut replay = Run::new(link("").program().unwrap(), &Conditions::default());
    let mut fails = |upsets: &[_]| {
        replay.start(0, upsets);
        replay.finish().outcome.is_failure()
    };
    for kind in Failure::ALL.iter().filter(|kind| kind.thesis_number().is_some()) {
        let first = findings.kinds[*kind as usize].1.unwrap_or_else(|| panic!("no {kind:?}"));
        let upsets = sampler.upsets_of(first);
        assert!(fails(&upsets), "{kind:?}");
        if [Failure::TwoCopies, Failure::EqualTemporaries, Failure::CodeAndJump].contains(kind) {
            assert!(!fails(&upsets[..1]) && !fails(&upsets[1..]), "{kind:?}");
        }
    }
}

#[test]
fn multi_bit_upsets_flip_that_many_bits() {
    let mut sampler = sampler("campaign=multi_bit&campaign_size=5&random.p_processor=0");
    for number in 0..50 {
        let [upset] = sampler.upsets_of(number)[..] else { panic!("not one upset") };
        assert!(
            matches!(upset.strike, upset_simulator::Strike::Flip { xor, .. } if xor.count_ones() == 5)
        );
    }
}

#[test]
fn the_loop_all_but_stops_finishing_near_one_upset_in_ten_statements() {
    for style in ["flip", "offset"] {
        let findings = sampler(&format!("campaign=rate&random.style={style}")).sample(0..10_000);
        let at = |wanted: f64| findings.progress().find(|(period, ..)| *period == wanted).unwrap();
        assert!(at(10.0).1.high < 0.2 && at(10.0).2.high < 0.01, "{style}: {:?}", at(10.0));
        assert!(at(3000.0).1.low > 0.9, "{style}: {:?}", at(3000.0));
    }
}
