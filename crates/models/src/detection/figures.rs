//! Figures 4 to 7, recomputed from the paper's parameters.
//!
//! Each curve is defined relative to the present setting. At a figure's own parameters that gives
//! the paper's cases, and it keeps every slider live.

use upset_base::Scale;
use upset_base::number::pretty;
use upset_base::variants;

use super::model::Parameters;
use super::summary::Quantity;
use super::sweep::{Input, Setting};

const POINTS: usize = 40;

/// One of the paper's four plots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum PaperFigure {
    /// max p_e against ξ.
    Four,
    /// max p_e against the period.
    Five,
    /// Loss and delay against the period.
    Six,
    /// Delay against the period, by kind of fault.
    Seven,
}

/// One result for several cases.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    /// Whether x is ξ rather than the period.
    pub against_xi: bool,
    /// The result along y.
    pub quantity: Quantity,
    /// A curve for each case.
    pub curves: Vec<Curve>,
}

/// One case of a plot.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// The curve's label, which says what sets its case apart.
    pub name: String,
    /// The curve's points, without those where the result does not exist.
    pub points: Vec<(f64, f64)>,
}

impl PaperFigure {
    /// The figures in order.
    pub const ALL: [Self; 4] = variants::all();

    /// The value of the scenario key `figure`.
    pub const fn key(self) -> &'static str {
        match self {
            Self::Four => "4",
            Self::Five => "5",
            Self::Six => "6",
            Self::Seven => "7",
        }
    }

    /// The figure's name in the paper.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Four => "Figure 4",
            Self::Five => "Figure 5",
            Self::Six => "Figure 6",
            Self::Seven => "Figure 7",
        }
    }

    /// The inputs that the figure's caption sets to something other than our defaults.
    pub fn caption(self) -> &'static [(Input, f64)] {
        match self {
            Self::Four => &[],
            Self::Five => &[(Input::XI, 0.6)],
            Self::Six | Self::Seven => {
                &[(Input::MU, 0.2), (Input::ALPHA, 0.05), (Input::BETA, 0.2), (Input::XI, 0.9)]
            }
        }
    }

    /// Computes the figure's plots for a setting.
    pub fn plots(self, setting: Setting) -> Vec<Plot> {
        let Parameters { t_n, c, beta, gamma, mu, nu, .. } = setting.parameters;
        let named = |symbol: &str, input: Input, value: f64| {
            (format!("{symbol} = {}", pretty(value, 3)), setting.with(input, value))
        };
        let (cases, quantities): (Vec<(String, Setting)>, &[Quantity]) = match self {
            Self::Four => (
                [0.5, 1.0, 2.0].map(|factor| named("t_n", Input::T_N, factor * t_n)).into(),
                &[Quantity::MaxPe],
            ),
            Self::Five => {
                let untested = setting.with(Input::T_P, 0.0).with(Input::T_V, 0.0);
                let doubled = setting.with(Input::BETA, 2.0 * beta).with(Input::GAMMA, 2.0 * gamma);
                let cases = vec![
                    ("no diagnostic".into(), untested),
                    named("c", Input::C, c),
                    named("c", Input::C, 1.0 - (1.0 - c) / 2.0),
                    ("β and γ doubled".into(), doubled),
                ];
                (cases, &[Quantity::MaxPe])
            }
            Self::Six => (
                vec![("this system".into(), setting)],
                &[Quantity::LossFraction, Quantity::LatencyLoss],
            ),
            Self::Seven => {
                let mu = if mu > 0.0 { mu } else { nu };
                let intermittent =
                    [0.25, 1.0, 10.0].map(|factor| named("μ", Input::MU, factor * mu));
                let permanent = ("permanent".into(), setting.with(Input::MU, 0.0));
                ([permanent].into_iter().chain(intermittent).collect(), &[Quantity::LatencyLoss])
            }
        };
        let against_xi = self == Self::Four;
        let plot = |&quantity: &Quantity| {
            let curve = |(name, case): &(String, Setting)| Curve {
                name: name.clone(),
                points: trace(*case, against_xi, quantity),
            };
            Plot { against_xi, quantity, curves: cases.iter().map(curve).collect() }
        };
        quantities.iter().map(plot).collect()
    }
}

fn trace(case: Setting, against_xi: bool, quantity: Quantity) -> Vec<(f64, f64)> {
    let (input, scale) = match against_xi {
        true => (Input::XI, Scale::linear(0.0, 0.999)),
        false => (Input::T_N, Scale::log(0.1, 1e3)),
    };
    let point = |value: f64| {
        let varied = case.with(input, value);
        Some((
            if against_xi { value } else { varied.parameters.period() },
            varied.result(quantity)?,
        ))
    };
    scale.points(POINTS).filter_map(point).collect()
}
