//! Axes and their ticks.
//!
//! Ticks are built from whole numbers and decimal exponents, never by repeated multiplication, so
//! their labels are clean at any size.

use upset_base::Scale;
use upset_base::number::{pretty, scientific};

/// The most decades on a logarithmic axis. More would squeeze everything of interest into a corner.
const MAX_DECADES: i32 = 32;
const SMALLEST_EXPONENT: i32 = -300;

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub title: String,
    pub scale: Scale,
    /// The categories that the axis lists, or none for an axis of numbers. Category n sits at the
    /// value n.
    pub categories: Vec<String>,
    /// Named ticks that replace the numbers along the axis, if there are any.
    pub names: Vec<Tick>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    pub value: f64,
    pub label: String,
}

/// The number `mantissa` × 10^`exponent`, correctly rounded.
fn decimal(mantissa: i64, exponent: i32) -> f64 {
    format!("{mantissa}e{exponent}").parse().unwrap_or(f64::MAX).min(f64::MAX)
}

/// A step of 1, 2 or 5 times a power of ten that cuts `span` into at most `count` parts.
fn step_for(span: f64, count: usize) -> (i64, i32) {
    let rough = span / count.max(1) as f64;
    let exponent = (rough.log10().floor() as i32).max(SMALLEST_EXPONENT);
    let fits = |mantissa: &i64| decimal(*mantissa, exponent) >= rough * (1.0 - 1e-9);
    ([1, 2, 5].into_iter().find(fits).unwrap_or(10), exponent)
}

/// The least and the greatest of the finite values.
pub(super) fn extent(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    let finite = values.into_iter().filter(|value| value.is_finite());
    finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

impl Axis {
    pub fn new(title: impl Into<String>, scale: Scale) -> Self {
        // Zero lies endlessly many decades below anything.
        let scale = Scale { logarithmic: scale.logarithmic && scale.low > 0.0, ..scale };
        let usable = scale.low < scale.high && (scale.high - scale.low).is_finite();
        let scale = if usable { scale } else { Scale::linear(0.0, 1.0) };
        Self { title: title.into(), scale, categories: Vec::new(), names: Vec::new() }
    }

    /// A linear axis with round ends that holds 0 and every value.
    pub fn linear(title: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let (low, high) = extent(values.into_iter().chain([0.0])).unwrap_or_default();
        let (mantissa, exponent) = step_for(high - low, 6);
        let step = decimal(mantissa, exponent);
        let end = |steps: f64| decimal(steps as i64 * mantissa, exponent);
        Self::new(title, Scale::linear(end((low / step).floor()), end((high / step - 1e-9).ceil())))
    }

    /// A logarithmic axis of whole decades that holds the positive values.
    pub fn log(title: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let Some((low, high)) = extent(values.into_iter().filter(|value| *value > 0.0)) else {
            return Self::linear(title, []);
        };
        let top = (high.log10().ceil() as i32).max(SMALLEST_EXPONENT);
        let lowest = (top - MAX_DECADES).max(SMALLEST_EXPONENT - 1);
        let bottom = (low.log10().floor() as i32).clamp(lowest, top - 1);
        Self::new(title, Scale::log(decimal(1, bottom), decimal(1, top)))
    }

    /// An axis that holds the values: logarithmic if they span more than two decades or so, and
    /// otherwise linear.
    pub fn fitting(title: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let values: Vec<f64> = values.into_iter().collect();
        let positive = extent(values.iter().copied().filter(|value| *value > 0.0));
        let is_wide = positive.is_some_and(|(low, high)| high > 200.0 * low);
        if is_wide { Self::log(title, values) } else { Self::linear(title, values) }
    }

    /// An axis that lists categories, with the first at the top.
    pub fn categories(names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let categories: Vec<String> = names.into_iter().map(Into::into).collect();
        let scale = Scale::linear(categories.len() as f64 - 0.5, -0.5);
        Self { title: String::new(), scale, categories, names: Vec::new() }
    }

    /// The ticks to draw: about `count` at most, or one for each category.
    pub fn ticks(&self, count: usize) -> Vec<Tick> {
        let Scale { low, high, logarithmic } = self.scale;
        if !self.names.is_empty() {
            // Names that would overprint their neighbour are left out.
            let mut last = f64::NEG_INFINITY;
            let has_room = |tick: &&Tick| {
                let share = self.scale.share_of(tick.value);
                let fits = (0.0..=1.0).contains(&share) && (share - last) * count as f64 >= 0.42;
                last = if fits { share } else { last };
                fits
            };
            return self.names.iter().filter(has_room).cloned().collect();
        }
        if !self.categories.is_empty() {
            let names = self.categories.iter().zip(0..);
            return names
                .map(|(name, n)| Tick { value: f64::from(n), label: name.clone() })
                .collect();
        }
        let values: Vec<f64> = if logarithmic {
            let first = low.log10().floor() as i32;
            let last = high.log10().ceil() as i32;
            let decades = (last - first).max(1) as usize;
            let stride = decades.div_ceil(count.max(1)) as i32;
            let mantissas: &[i64] = if decades * 3 <= count { &[1, 2, 5] } else { &[1] };
            let exponents = (first..=last).filter(|exponent| exponent % stride == 0);
            exponents.flat_map(|e| mantissas.iter().map(move |m| decimal(*m, e))).collect()
        } else {
            let (mantissa, exponent) = step_for(high - low, count);
            let step = decimal(mantissa, exponent);
            let multiples = (low / step).floor() as i64..=(high / step).ceil() as i64;
            multiples.map(|multiple| decimal(multiple * mantissa, exponent)).collect()
        };
        // One notation for the whole axis.
        let extreme = |value: &f64| *value != 0.0 && !(1e-3..1e6).contains(&value.abs());
        let inside = |value: &f64| (-1e-9..=1.0 + 1e-9).contains(&self.scale.share_of(*value));
        let values: Vec<f64> = values.into_iter().filter(inside).collect();
        let powers = values.iter().any(extreme);
        let label = |value| if powers { scientific(value) } else { pretty(value, 9) };
        values.into_iter().map(|value| Tick { value, label: label(value) }).collect()
    }

    /// A value as a readout shows it.
    pub fn describe(&self, value: f64) -> String {
        match self.categories.get(value.round() as usize) {
            Some(name) => name.clone(),
            None if value.is_finite() => pretty(value, 4),
            None => "none".into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    fn labels(axis: &Axis) -> Vec<String> {
        axis.ticks(5).into_iter().map(|tick| tick.label).collect()
    }

    #[wasm_bindgen_test]
    fn labels_stay_clean_when_tiny() {
        assert_eq!(labels(&Axis::log("", [2e-30, 9e-28])), ["10⁻³⁰", "10⁻²⁹", "10⁻²⁸", "10⁻²⁷"]);
        assert_eq!(labels(&Axis::linear("", [2.9e-30])), ["0", "10⁻³⁰", "2×10⁻³⁰", "3×10⁻³⁰"]);
        assert_eq!(labels(&Axis::linear("", [0.29])), ["0", "0.1", "0.2", "0.3"]);
    }

    #[wasm_bindgen_test]
    fn a_logarithmic_axis_never_starts_at_zero() {
        assert_eq!(Axis::log("", [5e-324]).scale, Scale::log(1e-301, 1e-300));
        assert_eq!(Axis::new("", Scale::log(0.0, 1.0)).scale, Scale::linear(0.0, 1.0));
    }

    #[wasm_bindgen_test]
    fn any_values_give_a_usable_axis() {
        let cases: [&[f64]; 6] =
            [&[], &[0.0], &[f64::NAN, f64::INFINITY], &[5e-324], &[1e-300, f64::MAX], &[-3.0, 3.0]];
        for values in cases {
            for axis in [Axis::linear("", values.to_vec()), Axis::log("", values.to_vec())] {
                assert!(axis.scale.low < axis.scale.high, "{values:?}");
                assert!((2..=8).contains(&axis.ticks(5).len()), "{values:?}");
            }
        }
    }
}
