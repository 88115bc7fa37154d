//! Gaussian-process regression: from the errors of a guess at some designs, its likely error at another.

/// The errors that have been seen, in the form in which they predict others.
#[derive(Default)]
pub struct Regression {
    /// The rows of the Cholesky factor of the observations' covariance.
    factor: Vec<Vec<f64>>,
    /// The observations, divided by that factor.
    whitened: Vec<f64>,
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(one, other)| one * other).sum()
}

impl Regression {
    /// Solves the factor for a value's covariances with the observations, in order.
    fn solve(&self, covariances: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut solution = Vec::with_capacity(self.factor.len() + 1);
        for (row, covariance) in self.factor.iter().zip(covariances) {
            solution.push((covariance - dot(row, &solution)) / row[solution.len()]);
        }
        solution
    }

    /// The mean and the standard deviation of a value, given its covariance with each observation and its own variance.
    pub fn predict(&self, covariances: impl Iterator<Item = f64>, variance: f64) -> [f64; 2] {
        let row = self.solve(covariances);
        [dot(&row, &self.whitened), (variance - dot(&row, &row)).max(1e-9).sqrt()]
    }

    /// Adds an observation, described as for [`Self::predict`].
    pub fn observe(&mut self, covariances: impl Iterator<Item = f64>, variance: f64, value: f64) {
        let mut row = self.solve(covariances);
        let deviation = (variance - dot(&row, &row)).max(1e-9).sqrt();
        self.whitened.push((value - dot(&row, &self.whitened)) / deviation);
        row.push(deviation);
        self.factor.push(row);
    }
}

/// For standard normal values with correlation r, one that is seen to be y gives the other the mean r·y and the variance 1 − r².
/// Two independent ones add their parts.
#[test]
fn it_gives_the_conditional_normal_distribution() {
    let mut regression = Regression::default();
    regression.observe([].into_iter(), 1.0, 2.0);
    let [mean, deviation] = regression.predict([0.6].into_iter(), 1.0);
    assert!((mean - 1.2).abs() < 1e-12 && (deviation - 0.8).abs() < 1e-12);
    regression.observe([0.0].into_iter(), 4.0, -2.0);
    let [mean, deviation] = regression.predict([0.6, 1.0].into_iter(), 1.0);
    assert!((mean - 0.7).abs() < 1e-12 && (deviation.powi(2) - 0.39).abs() < 1e-12);
}
