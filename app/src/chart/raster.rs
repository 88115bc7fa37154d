//! A grid of coloured cells that fills a plot.

use upset_base::Scale;
use upset_base::fault_space::Outcome;
use upset_base::number::pretty;
use yew::prelude::*;

use super::axis::extent;
use super::geometry::Point;
use crate::palette::{Ink, Rgb, Theme, mix};

/// Five stops of Viridis (van der Walt and Smith), which reads in grey and under colour blindness.
const GRADIENT: [Rgb; 5] =
    [(68, 1, 84), (59, 82, 139), (33, 145, 140), (94, 201, 98), (253, 231, 37)];

/// The values of a raster's cells, row by row from the bottom.
#[derive(Clone, Debug, PartialEq)]
pub enum Cells {
    /// Numbers, and the scale of their gradient.
    Numbers(Vec<Option<f64>>, Scale),
    /// Outcomes, each with how strongly it shows, from 0 to 1, and the label of each kind of outcome.
    Outcomes(Vec<Option<(Outcome, f32)>>, [&'static str; Outcome::ALL.len()]),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    pub name: &'static str,
    pub columns: usize,
    pub cells: Cells,
    /// Words for the point at these values of x and y, in place of the plain numbers.
    pub explain: Option<Callback<Point, String>>,
    /// Gives the exact data as headings and rows, for a raster whose cells only sum it up.
    pub data: Option<Callback<(), Vec<Vec<String>>>>,
}

impl Cells {
    /// A gradient from the least value to the greatest, logarithmic if they span decades.
    pub fn spanning(values: Vec<Option<f64>>) -> Self {
        let (low, high) = extent(values.iter().flatten().copied()).unwrap_or_default();
        // Rounding noise is not a pattern.
        let high = high.max(low * (1.0 + 1e-6) + f64::MIN_POSITIVE);
        Self::Numbers(values, Scale { low, high, logarithmic: low > 0.0 && high > 20.0 * low })
    }
}

/// The colour of an outcome on a map. Right results are pale, so that failures stand out by
/// lightness as well as by hue.
fn shade(outcome: Outcome, theme: Theme) -> Rgb {
    let colour = Ink::of_outcome(outcome).rgb(theme);
    match outcome {
        Outcome::Masked => mix(colour, Ink::PAPER.rgb(theme), 0.93),
        Outcome::Recovered => mix(colour, Ink::PAPER.rgb(theme), 0.72),
        _ => colour,
    }
}

/// How far a dot fades toward the background when this share of its upsets fail. It never fades
/// fully, since a lone failure must still show.
fn fading(share: f32) -> f64 {
    0.75 * (1.0 - f64::from(share).sqrt())
}

impl Raster {
    pub fn rows(&self) -> usize {
        match &self.cells {
            Cells::Numbers(values, _) => values.len() / self.columns,
            Cells::Outcomes(outcomes, _) => outcomes.len() / self.columns,
        }
    }

    /// A cell's number, or its outcome's index in `Outcome::ALL`.
    pub fn value(&self, index: usize) -> Option<f64> {
        match &self.cells {
            Cells::Numbers(values, _) => values[index],
            Cells::Outcomes(outcomes, _) => {
                outcomes[index].map(|(outcome, _)| f64::from(outcome as u8))
            }
        }
    }

    /// The colour of each cell, row by row from the top. The loops are plain because a build for
    /// size inlines no iterator, and a map has tens of thousands of cells.
    #[inline(never)]
    pub fn colours(&self, theme: Theme) -> Vec<Rgb> {
        let shades = Outcome::ALL.map(|outcome| shade(outcome, theme));
        let rows = self.rows();
        let mut colours = vec![Ink::PAPER.rgb(theme); rows * self.columns];
        for row in 0..rows {
            for column in 0..self.columns {
                let index = row * self.columns + column;
                let colour = &mut colours[(rows - 1 - row) * self.columns + column];
                match &self.cells {
                    Cells::Outcomes(outcomes, _)
                        if let Some((outcome, share)) = outcomes[index] =>
                    {
                        let full = shades[outcome as usize];
                        *colour =
                            if share == 1.0 { full } else { mix(full, *colour, fading(share)) };
                    }
                    Cells::Numbers(values, scale) if let Some(value) = values[index] => {
                        let place =
                            scale.share_of(value).clamp(0.0, 0.9999) * (GRADIENT.len() - 1) as f64;
                        *colour = mix(
                            GRADIENT[place as usize],
                            GRADIENT[place as usize + 1],
                            place.fract(),
                        );
                    }
                    _ => {}
                }
            }
        }
        colours
    }

    /// The value of the cell at these shares of the axes, in words.
    pub fn describe(&self, (x, y): Point) -> String {
        let index = |share: f64, count: usize| ((share * count as f64) as usize).min(count - 1);
        let value = self.value(index(y, self.rows()) * self.columns + index(x, self.columns));
        format!("{}: {}", self.name, value.map_or("none".into(), |value| pretty(value, 4)))
    }

    /// The colours for the raster's legend, with what each stands for.
    pub fn key(&self, theme: Theme) -> Vec<(String, Rgb)> {
        match self.cells {
            Cells::Numbers(_, scale) => {
                scale.points(GRADIENT.len()).map(|value| pretty(value, 2)).zip(GRADIENT).collect()
            }
            Cells::Outcomes(_, labels) => Outcome::ALL
                .map(|outcome| (labels[outcome as usize].into(), shade(outcome, theme)))
                .into(),
        }
    }

    pub fn legend(&self, theme: Theme) -> Html {
        let Cells::Numbers(_, scale) = &self.cells else {
            let swatch = |(name, colour)| html! { <li><span class="swatch" style={format!("--ink:rgb{colour:?}")} />{ name }</li> };
            let [few, all] = [0.0, 1.0].map(|share| {
                mix(shade(Outcome::Wrong, theme), Ink::PAPER.rgb(theme), fading(share))
            });
            return html! {
                <>
                    { for self.key(theme).into_iter().map(swatch) }
                    <li>{ "few" }<span class="gradient short" style={format!("background:linear-gradient(90deg,rgb{few:?},rgb{all:?})")} />{ "all fail" }</li>
                </>
            };
        };
        let stops = GRADIENT.map(|colour| format!("rgb{colour:?}")).join(",");
        html! {
            <li>
                { pretty(scale.low, 2) }
                <span class="gradient" style={format!("background:linear-gradient(90deg,{stops})")} />
                { pretty(scale.high, 2) }
                if scale.logarithmic { { " (log scale)" } }
            </li>
        }
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    /// CIE L*, from 0 for black to 100 for white.
    fn lightness((red, green, blue): Rgb) -> f64 {
        let linear = |channel: u8| ((f64::from(channel) / 255.0 + 0.055) / 1.055).powf(2.4);
        116.0 * (0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)).cbrt()
            - 16.0
    }

    #[wasm_bindgen_test]
    fn outcomes_differ_in_grey() {
        for theme in [Theme::Light, Theme::Dark] {
            let mut greys = Outcome::ALL.map(|outcome| lightness(shade(outcome, theme)));
            greys.sort_by(f64::total_cmp);
            assert!(greys.windows(2).all(|pair| pair[1] - pair[0] > 11.0), "{greys:?}");
        }
    }
}
