//! The catastrophe tables, against exact arithmetic and the values that the thesis prints.

use proptest::prelude::*;
use serde_json::json;
use upset_lab::report;
use upset_models::catastrophe::{Methodology, UpsetKind};

use crate::support::{assert_close, from_json, link, reference, seeded, worst_error};

#[test]
fn gives_the_exact_values_and_all_forty_printed_cells() {
    for case in reference("catastrophe") {
        let scenario = from_json(json!({ "catastrophe": { "preset": case["preset"] } }));
        for (column, tolerance) in [("exact", 1e-13), ("printed", 0.005)] {
            let (error, path) = worst_error(&report::tables(&scenario), &case[column]);
            assert!(error < tolerance, "{column} {path}");
        }
        for methodology in Methodology::ALL {
            for kind in UpsetKind::ALL {
                let ours = scenario.preset().printed(methodology, kind);
                let theirs = &case["printed"][methodology.key()][kind.key()];
                assert_eq!(Some(ours.probability), theirs["probability"].as_f64());
                assert_eq!(ours.mttc_days, theirs["mttc_days"].as_f64());
            }
        }
    }
}

#[test]
fn keys_override_their_preset() {
    let spacecraft = link("wait_loop=0.8&preset=future").spacecraft();
    let risk = spacecraft.risk(Methodology::Proposed, UpsetKind::Seu);
    assert_close(risk.probability, (100.0 + 0.2 * 160.0) / 63_488.0, 1e-13);
}

#[test]
fn a_catastrophe_that_never_comes_is_null_with_a_note() {
    let report =
        report::tables(&link("internal_bits=0&critical_registers=0&critical_flip_flops=0"));
    assert!(report["best"]["seu"]["mttc_days"].is_null());
    assert_eq!(report["first_order_terms"][0], 0.0);
    assert!(report["notes"][0].as_str().unwrap().contains("never"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn more_protection_never_raises_the_risk(
        sizes in proptest::array::uniform3(0_u32..5000), word in 1_u32..65, wait in 0.0..=1.0_f64,
    ) {
        let [internal, registers, flip_flops] = sizes;
        let spacecraft = link(&format!(
            "internal_bits={internal}&critical_registers={registers}&critical_flip_flops={flip_flops}\
             &word_bits={word}&wait_loop={wait}"
        )).spacecraft();
        for kind in UpsetKind::ALL {
            let order = [Methodology::Best, Methodology::Proposed, Methodology::Ace, Methodology::Worst];
            prop_assert!(order.map(|m| spacecraft.risk(m, kind).probability).is_sorted());
            prop_assert!((0.0..=1.0).contains(&spacecraft.risk(Methodology::Detailed, kind).probability));
        }
    }
}
