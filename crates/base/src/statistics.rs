//! Confidence intervals, all at 95%.

/// The 97.5% point of the standard normal distribution.
const Z: f64 = 1.959_963_984_540_054;

/// A sampled value and the interval that should hold the true one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The value in the sample.
    pub value: f64,
    /// The lower end of the interval.
    pub low: f64,
    /// The upper end of the interval.
    pub high: f64,
}

impl Estimate {
    /// A proportion with Wilson's interval, which stays sound near 0 and 1.
    ///
    /// ```
    /// // Newcombe's worked example (Statistics in Medicine, 1998).
    /// let estimate = upset_base::statistics::Estimate::proportion(81, 263).unwrap();
    /// assert!((estimate.low - 0.2553).abs() < 5e-5 && (estimate.high - 0.3662).abs() < 5e-5);
    /// ```
    pub fn proportion(hits: u64, trials: u64) -> Option<Self> {
        let k = hits as f64;
        let n = trials as f64;
        let value = k / n;
        let centre = (k + Z * Z / 2.0) / (n + Z * Z);
        let half = Z * (k * (n - k) / n + Z * Z / 4.0).sqrt() / (n + Z * Z);
        let low = (centre - half).max(0.0).min(value);
        let high = (centre + half).min(1.0).max(value);
        (trials > 0).then_some(Self { value, low, high })
    }

    /// The mean of a Poisson count with Garwood's interval, by Byar's approximation.
    ///
    /// ```
    /// // The exact limits for a count of 10 are 4.795 and 18.390 (Garwood, Biometrika, 1936).
    /// let estimate = upset_base::statistics::Estimate::count(10.0);
    /// assert!((estimate.low - 4.795).abs() < 0.01 && (estimate.high - 18.390).abs() < 0.01);
    /// ```
    #[doc(hidden)]
    pub fn count(value: f64) -> Self {
        let limit = |count: f64, z: f64| {
            let root = 1.0 - 1.0 / (9.0 * count) + z / (3.0 * count.sqrt());
            count * root * root * root
        };
        Self {
            value,
            low: if value > 0.0 { limit(value, -Z).max(0.0) } else { 0.0 },
            high: limit(value + 1.0, Z),
        }
    }

    /// Whether both ends of the interval lie within a share of the value, such as 0.05.
    #[doc(hidden)]
    pub fn is_within(&self, share: f64) -> bool {
        (self.high - self.value).max(self.value - self.low) <= share * self.value
    }
}

/// A running mean and variance, by Welford's method.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mean {
    count: f64,
    mean: f64,
    squares: f64,
}

impl Mean {
    /// Adds one value to the sample.
    pub fn add(&mut self, value: f64) {
        self.count += 1.0;
        let change = value - self.mean;
        self.mean += change / self.count;
        self.squares += change * (value - self.mean);
    }

    /// The mean with its normal interval, once there are two values.
    pub fn estimate(&self) -> Option<Estimate> {
        let half = Z * (self.squares / (self.count - 1.0) / self.count).sqrt();
        let estimate = Estimate { value: self.mean, low: self.mean - half, high: self.mean + half };
        (self.count >= 2.0 && half.is_finite()).then_some(estimate)
    }
}
