//! The paper's Figures 4 to 7.

use strum::IntoEnumIterator;
use upset_base::Scale;
use upset_lab::scenario::Subject;
use upset_lab::scenario::keys::FIGURE;
use upset_models::detection::{PaperFigure, Plot, Quantity};
use yew::prelude::*;

use super::pin::use_comparison;
use crate::chart::{Axis, Chart, Dash, Figure, Series};
use crate::palette::Ink;
use crate::store::use_store;

#[component]
pub fn Figures() -> Html {
    let store = use_store();
    let comparison = use_comparison();
    let chosen = store.value(&FIGURE);
    let is_exact =
        store.with_figure(chosen).is_ok_and(|preset| preset.detection() == store.detection());
    let figures = match chosen {
        PaperFigure::Six => comparison.of(|setting| draw::<2>(chosen.plots(setting))).to_vec(),
        _ => comparison.of(|setting| draw::<1>(chosen.plots(setting))).to_vec(),
    };
    let button = |figure: PaperFigure| {
        let current = (figure == chosen).to_string();
        let onclick = store.on(move |s| s.with_figure(figure));
        html! { <button name="figure" value={figure.key()} aria-current={current} {onclick}>{ figure.name() }</button> }
    };
    let wide = (figures.len() == 1).then_some("wide");
    html! {
        <div class="panels foretells">
            <div class="card wide row">
                <div class="tabs" role="group" aria-label="Figure">{ for PaperFigure::ALL.map(button) }</div>
                <p class="hint">{
                    if is_exact { "Recomputed from the paper’s parameters. The sliders stay live." }
                    else { "Drawn with your settings. Click the figure’s name for the paper’s." }
                }</p>
            </div>
            for (figure, (quantity, title, hint)) in figures.into_iter().zip(words(chosen)) {
                <Chart key={*title} title={*title} hint={*hint} {figure} subject={Subject::Paper(chosen, *quantity)} class={classes!("tall", wide)} />
            }
        </div>
    }
}

/// The result, the title and the caption of each of a figure's plots.
fn words(figure: PaperFigure) -> &'static [(Quantity, &'static str, &'static str)] {
    match figure {
        PaperFigure::Four => &[(
            Quantity::MaxPe,
            "Risk against the coverage of one diagnostic",
            "Coverage helps most when tests are frequent; even a perfect test leaves much of the risk.",
        )],
        PaperFigure::Five => &[(
            Quantity::MaxPe,
            "Risk against the period",
            "Halving what the signal level misses halves the risk at every period; tests help only when frequent.",
        )],
        PaperFigure::Six => &[
            (
                Quantity::LossFraction,
                "Share of time lost, ρ",
                "While faults are rare, nearly all of this is the diagnostics.",
            ),
            (
                Quantity::LatencyLoss,
                "Delay per fault",
                "The task that meets a fault waits longer when tests are rare.",
            ),
        ],
        PaperFigure::Seven => &[(
            Quantity::LatencyLoss,
            "Delay per fault, by kind of fault",
            "Briefly active faults (high μ) hide longest. The paper does not give its μ and ν, so these cases are ours.",
        )],
    }
}

fn draw<const N: usize>(plots: Vec<Plot>) -> [Figure; N] {
    std::array::from_fn(|index| {
        let Plot { against_xi, quantity, curves } = &plots[index];
        let looks = [Ink::BLUE, Ink::RED, Ink::GREEN, Ink::PURPLE].into_iter().zip(Dash::iter());
        let series: Vec<Series> = (curves.iter().zip(looks))
            .map(|(curve, (ink, dash))| {
                Series::line(&curve.name, ink, curve.points.iter().copied()).dashed(dash)
            })
            .collect();
        let x = match against_xi {
            true => Axis::new("Coverage of one diagnostic, ξ", Scale::linear(0.0, 1.0)),
            false => Axis::new("Period of the diagnostic cycle", Scale::log(0.1, 1e3)),
        };
        let y = match quantity {
            Quantity::LossFraction => Axis::log(quantity.name(), Series::ys(&series)),
            _ => Axis::linear(quantity.name(), Series::ys(&series)),
        };
        Figure::new(x, y, series)
    })
}
