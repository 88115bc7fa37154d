//! Decides how long a run goes on alone before it is parked.

/// The steps that a new run takes alone before it is parked. Parking and resuming it cost about as
/// much as this many. A run gets as many again after a long skip, since it may then end soon.
pub const FIRST_BUDGET: u32 = 64;
/// A skip of this many steps is quicker than running them in a lane.
const LONG_SKIP: u32 = 4096;
/// What a comparison with a checkpoint takes from a budget, in steps.
const COST_OF_COMPARING: u32 = 32;
/// Lanes cannot reuse calls. So a run is faster alone while reused calls spare it this many times the steps that it runs.
const REUSE_THAT_PAYS: u32 = 2;

/// The steps that a run may take alone, and those that it has taken.
pub struct Budget {
    steps: u32,
    spent: u32,
    /// The steps of the calls that the run has reused.
    reused: u32,
}

impl Budget {
    pub fn of(steps: u32) -> Self {
        Self { steps, spent: 0, reused: 0 }
    }

    /// Notes that the run has gone on by `steps`, of which `reused` were in reused calls, and gives what that has cost.
    #[inline]
    pub fn spend(&mut self, steps: u32, reused: u32) -> u32 {
        let cost = steps - (reused - reused / 8);
        (self.spent, self.reused) = (self.spent + cost, self.reused + reused);
        cost
    }

    /// Notes a comparison which has shown that the run can skip so many steps, and says whether that skip is long.
    #[inline]
    pub fn compared(&mut self, skip: u32) -> bool {
        match skip >= LONG_SKIP {
            true => self.steps = self.steps.max(self.spent + FIRST_BUDGET),
            false => self.spent += COST_OF_COMPARING,
        }
        skip >= LONG_SKIP
    }

    /// The steps that are left, which are negative once more have been spent. It is `None` while the run is faster alone.
    #[inline]
    pub fn left(&self) -> Option<i64> {
        (self.reused / REUSE_THAT_PAYS <= self.spent)
            .then_some(i64::from(self.steps) - i64::from(self.spent))
    }
}
