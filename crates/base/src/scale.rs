//! Linear and logarithmic scales.

/// A stretch of numbers, as a slider, a sweep or an axis covers it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// The left end.
    pub low: f64,
    /// The right end.
    pub high: f64,
    /// Whether equal distances are equal factors.
    pub logarithmic: bool,
}

impl Scale {
    /// A scale of equal differences.
    pub const fn linear(low: f64, high: f64) -> Self {
        Self { low, high, logarithmic: false }
    }

    /// A scale of equal factors, between positive ends.
    pub const fn log(low: f64, high: f64) -> Self {
        Self { low, high, logarithmic: true }
    }

    /// The value a share of the way along.
    pub fn value_at(&self, share: f64) -> f64 {
        match share {
            0.0 => self.low,
            1.0 => self.high,
            _ if self.logarithmic => {
                libm::exp(libm::log(self.low) * (1.0 - share) + libm::log(self.high) * share)
            }
            _ => self.low + (self.high - self.low) * share,
        }
    }

    /// How far along a value lies: below 0 or above 1 if it is beyond an end.
    pub fn share_of(&self, value: f64) -> f64 {
        let along = |x: f64| if self.logarithmic { libm::log(x) } else { x };
        (along(value) - along(self.low)) / (along(self.high) - along(self.low))
    }

    /// Evenly spaced values from end to end; `count` is at least 2.
    pub fn points(self, count: usize) -> impl Iterator<Item = f64> {
        (0..count).map(move |index| self.value_at(index as f64 / (count - 1) as f64))
    }

    /// The scale stretched to include a value. A logarithmic scale is unchanged if the value is not
    /// positive.
    pub fn including(self, value: f64) -> Self {
        if self.logarithmic && value <= 0.0 {
            return self;
        }
        Self { low: self.low.min(value), high: self.high.max(value), ..self }
    }
}
