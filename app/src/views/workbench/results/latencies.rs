//! The two latencies of stuck bits, beside the exponentials that Shin and Lee assume.

use std::rc::Rc;

use upset_base::Scale;
use upset_base::number::{count, percent, pretty};
use upset_lab::bridge::stuck_bit_inputs;
use upset_processor::scan::{Latency, Scan};
use yew::prelude::*;

use super::seven_states::bridge;
use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::Store;

const POINTS: u32 = 160;

fn chart(title: &'static str, latency: &Latency) -> Html {
    let survival = latency.survival();
    let Some(&(longest, _)) = survival.last() else { return html! {} };
    let x = Axis::log("Steps", [1.0, f64::from(longest).max(3.0 * latency.mean())]);
    let mut steps: Vec<f64> = (0..=POINTS)
        .map(|index| x.scale.value_at(f64::from(index) / f64::from(POINTS)).round())
        .collect();
    steps.dedup();
    let measured = |steps: f64| {
        survival[..survival.partition_point(|(at, _)| f64::from(*at) <= steps)]
            .last()
            .map_or(1.0, |point| point.1)
    };
    let curve = |share: &dyn Fn(f64) -> f64| {
        steps.iter().map(|steps| (*steps, share(*steps))).collect::<Vec<_>>()
    };
    let series = vec![
        Series::line("Measured", Ink::RED, curve(&measured)),
        Series::line(
            "Exponential, same mean",
            Ink::BLUE,
            curve(&|steps| latency.exponential(steps)),
        )
        .dashed(Dash::Long),
    ];
    let hint = format!(
        "The mean of these {} is {} steps. Half take {} or fewer, where the exponential says {}. At their farthest the curves are {} apart.",
        count(latency.count()),
        pretty(latency.mean(), 3),
        count(latency.median().into()),
        pretty(latency.mean() * std::f64::consts::LN_2, 3),
        pretty(latency.distance(), 2),
    );
    let figure = Figure {
        note: hint.clone(),
        ..Figure::new(x, Axis::new("Share that take longer", Scale::linear(0.0, 1.0)), series)
    };
    html! { <Chart {title} {hint} figure={Rc::new(figure)} /> }
}

/// The two charts of latency and the card that carries them into the seven-state model. It is empty
/// unless the scan is a complete one of stuck bits.
pub fn latencies(store: &Store, scan: &Scan) -> Html {
    let (Some(measured), Some(inputs), true) =
        (scan.latencies(), stuck_bit_inputs(scan), scan.is_complete())
    else {
        return html! {};
    };
    let [all, errors] =
        [scan.all_counts().total(), measured.to_error.count()].map(|count| count as f64);
    let noticed = (measured.immediate + measured.to_effect.count()) as f64;
    html! {
        <>
            { chart("From the start to the first wrong value", &measured.to_error) }
            { chart("From there to detection or harm", &measured.to_effect) }
            <div class="wide">{ bridge(store, inputs, &[
                "One step is the unit of time. The fault is there from the start and stays (μ = 0), there is no diagnostic, and λ stays as you set it.",
                "A wrong output counts as caught, like a trap or a detection. One in the very step that reads the wrong value is caught at once, and is not in the second chart.",
                "Only the means are matched. The charts show how far the rest is from the model.",
                &format!(
                    "In the model every fault becomes an error, and every error is caught. Here {} of the faults are never read wrong, and {} of the errors die out or only hang. Both are left out.",
                    percent(1.0 - errors / all), percent(1.0 - noticed / errors)
                ),
            ]) }</div>
        </>
    }
}
