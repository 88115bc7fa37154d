//! Results of the exhibits.

use serde_json::{Value, json};
use upset_models::exhibits::pointing::{self, Mishap};
use upset_models::exhibits::{counter, nop_buffer, wait_loop};

use crate::Scenario;
use crate::scenario::keys::{
    BAD_ADDRESSES, COUNTER_FLIPS, FLIPS, LANDING, NOPS, PLANTED, POINTING_UPSET,
};

/// For each exhibit, the result of the chosen upset and the totals over all its upsets.
pub fn exhibits(scenario: &Scenario) -> Value {
    let idle = wait_loop::rom(scenario.value(&PLANTED));
    let padded = nop_buffer::rom(scenario.value(&NOPS));
    let [singles, doubles] = wait_loop::tally(&idle);
    let flight = pointing::fly(
        scenario.safeguards(),
        Some(Mishap::numbered(scenario.value(&POINTING_UPSET))),
    );
    let flips = scenario.value(&COUNTER_FLIPS);
    let bad = scenario.value(&BAD_ADDRESSES);
    json!({
        "wait_loop": {
            "safe": wait_loop::excursion(&idle, scenario.value(&FLIPS)).safe,
            "single_safe": singles.0, "singles": singles.1, "double_safe": doubles.0, "doubles": doubles.1,
        },
        "nop": {
            "safe": nop_buffer::excursion(&padded, scenario.value(&LANDING)).safe,
            "caught": nop_buffer::tally(&padded), "landings": nop_buffer::LANDINGS,
        },
        "pointing": {
            "peak": pointing::peak(&flight),
            "failures": pointing::failures(scenario.safeguards()).into_iter().filter(|fails| *fails).count(),
            "upsets": pointing::UPSETS,
        },
        "counter": { "origins": counter::origins(flips, bad), "probability": counter::landing_probability(flips, bad) },
    })
}
