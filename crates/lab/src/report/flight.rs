//! What a flight adds to the processor's results.

use serde_json::{Value, json};
use upset_base::fault_space::Outcome;
use upset_processor::scan::Scan;
use upset_processor::world::torque;
use upset_processor::{FlightLog, Program, Site, World};

use crate::bridge::harm_rate::{HarmRate, busy_shares};

/// One flight, frame by frame.
pub fn run(program: &Program, log: &FlightLog) -> Value {
    let is_antenna = matches!(program.flight().map(|it| &it.world), Some(World::Antenna { .. }));
    let of_antenna = |each: fn(&upset_processor::Tick) -> i32| {
        is_antenna.then(|| log.ticks.iter().map(each).collect::<Value>())
    };
    json!({
        "frames": log.ticks.len(),
        "harm_frame": log.ticks.last().filter(|_| log.is_harmed).map(|tick| tick.frame),
        "resets": log.ticks.iter().filter(|tick| tick.resets).count(),
        "commands": log.ticks.iter().map(|tick| Value::from(&tick.commands[..])).collect::<Value>(),
        "torque": of_antenna(|tick| torque(&tick.commands)),
        "pointing_error": of_antenna(|tick| tick.world.pointing_error()),
    })
}

/// Adds a flight's settings and rates to the report of its scan. A batch run's gets nothing.
pub fn add_to_scan(report: &mut Value, scan: &Scan, seu_rate: f64) {
    let Some((flight, [mean, most])) = scan.program.flight().zip(busy_shares(&scan.program)) else {
        return;
    };
    let (rate, all) = (HarmRate::of(scan, seu_rate), scan.all_counts());
    let of_rate = |figure: &dyn Fn(&HarmRate) -> Value| rate.as_ref().map_or(Value::Null, figure);
    let causes = || Outcome::ALL.into_iter().filter(|outcome| outcome.is_failure());
    report["harms_per_day"] = of_rate(&|rate| rate.total().into());
    report["flight"] = json!({
        "frames": flight.frames,
        "strike_from": flight.struck.start,
        "struck_frames": flight.struck.len(),
        "frame_steps": flight.frame_steps,
        "struck_slots": scan.slots_in_scope(),
        "busy_share": mean,
        "busiest_share": most,
        "failures_asleep": scan.failures_asleep(),
        "seu_rate": seu_rate,
        "critical_bits": of_rate(&|rate| rate.critical_bits(all.failures()).into()),
        // JSON has no infinity, so a program that never comes to harm gets `null`.
        "mean_days_to_harm": of_rate(&|rate| rate.total().recip().into()),
        "harms_per_day_coded": of_rate(&|rate| rate.per_day(rate.counts_with_coding().failures()).into()),
        "harms_per_day_by_site": of_rate(&|rate| {
            Site::ALL.into_iter().map(|site| (site.key(), rate.per_day(scan.counts(site).failures()))).collect()
        }),
        "harms_per_day_by_cause": of_rate(&|rate| causes().map(|cause| (cause.key(), rate.per_day(all.of(cause)))).collect()),
    });
}
