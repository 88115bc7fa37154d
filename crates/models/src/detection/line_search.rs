//! Minimises a function of one variable: a coarse grid, then golden sections around its best point.
//!
//! The caller supplies each value when asked, so a search can be spread over many frames.

use upset_base::Scale;

const GOLDEN: f64 = 0.381_966_011_250_105_1;

#[derive(Clone, Debug, PartialEq)]
pub struct LineSearch {
    scale: Scale,
    /// How many points the coarse grid has.
    grid: usize,
    /// How many points are tried in all.
    budget: usize,
    /// Each point tried, as its share of the way along the scale and the cost there, sorted by
    /// share.
    tried: Vec<(f64, f64)>,
}

impl LineSearch {
    pub fn new(scale: Scale, grid: usize, refinements: usize) -> Self {
        Self { scale, grid, budget: grid + refinements, tried: Vec::new() }
    }

    /// Evaluates `cost` once more, and says whether the search goes on.
    pub fn step(&mut self, cost: impl FnOnce(f64) -> f64) -> bool {
        if self.tried.len() < self.budget {
            let share = self.next_share();
            let place = self.tried.partition_point(|(other, _)| *other < share);
            self.tried.insert(place, (share, cost(self.scale.value_at(share))));
        }
        self.tried.len() < self.budget
    }

    /// The next point to try, as a share of the scale. Once the grid is done, it lies in the wider
    /// of the two gaps beside the best point so far.
    fn next_share(&self) -> f64 {
        if self.tried.len() < self.grid {
            return self.tried.len() as f64 / (self.grid - 1) as f64;
        }
        let by_cost = |a: &usize, b: &usize| self.tried[*a].1.total_cmp(&self.tried[*b].1);
        let best = (0..self.tried.len()).min_by(by_cost).unwrap_or(0);
        let here = self.tried[best].0;
        let left = self.tried[best.saturating_sub(1)].0 - here;
        let right = self.tried.get(best + 1).map_or(0.0, |(share, _)| share - here);
        here + GOLDEN * if right > -left { right } else { left }
    }
}
