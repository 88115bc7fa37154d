//! Lets a run end as a parked one will, once it has reached a state that the parked one has passed through.
//!
//! The first run then *follows* the second, which is its *leader*. The two may have taken different numbers of
//! steps to get there, so the step limit can cut one short and not the other. Every run is therefore taken
//! a little beyond that limit, to the *horizon*, and the limit is applied last.

use upset_base::fault_space::Outcome;

use crate::machine::program::Program;

/// Names a run that has been parked. No two runs of a scanner get the same.
pub type RunId = u64;

/// What is known of a run's end before its batch is finished. It is a count of steps above a code, which is an outcome's number
/// or else [`FIRST_LEADER`] plus a leader's. As one word it is returned in a register; an enum would stall every run on a trip through memory.
#[derive(Clone, Copy)]
pub struct PendingOutcome(u64);

/// The code of a run that follows the batch's parked run 0.
const FIRST_LEADER: u32 = Outcome::ALL.len() as u32;

impl PendingOutcome {
    /// The run ends with this outcome after so many steps, unless the step limit comes first.
    #[inline]
    pub fn known(outcome: Outcome, steps: u32) -> Self {
        Self(u64::from(steps) << 32 | outcome as u64)
    }

    /// An outcome to which the step limit has been applied already.
    #[inline]
    pub fn settled(outcome: Outcome) -> Self {
        Self::known(outcome, 0)
    }

    /// The run ends as the batch's parked run with this number does, but `delay` steps later.
    #[inline]
    pub fn following(leader: u32, delay: i32) -> Self {
        Self(u64::from(delay as u32) << 32 | u64::from(FIRST_LEADER + leader))
    }

    /// The outcome and the steps, unless the run follows another.
    #[inline]
    pub fn as_known(self) -> Option<(Outcome, u32)> {
        Some((*Outcome::ALL.get(self.0 as u32 as usize)?, (self.0 >> 32) as u32))
    }

    /// The leader and the delay, if the run follows another.
    #[inline]
    fn as_following(self) -> Option<(u32, i32)> {
        Some(((self.0 as u32).checked_sub(FIRST_LEADER)?, (self.0 >> 32) as i32))
    }
}

/// A parked run.
#[derive(Clone, Copy)]
struct Leader {
    /// How the run ends, once it is no longer parked.
    end: Option<PendingOutcome>,
    /// The most steps by which any run that follows this one, even through others, ends sooner.
    head_start: u32,
}

/// The parked runs of a batch, by their numbers.
pub struct Leaders {
    all: Vec<Leader>,
    /// The id of the batch's run 0. Runs with lower ids are finished, so the memo's notes of them are ignored.
    first_id: RunId,
    limit: u32,
    /// The steps after which a run that has not ended is given up.
    pub horizon: u32,
}

impl Leaders {
    pub fn new(program: &Program) -> Self {
        let limit = program.step_limit();
        Self { all: Vec::new(), first_id: 0, limit, horizon: limit + limit / 32 }
    }

    /// Gives a number to a run that is parked for the first time.
    pub fn add(&mut self) -> u32 {
        self.all.push(Leader { end: None, head_start: 0 });
        self.all.len() as u32 - 1
    }

    #[inline]
    pub fn id_of(&self, number: u32) -> RunId {
        self.first_id + RunId::from(number)
    }

    /// Records how a parked run ends.
    #[inline]
    pub fn settle(&mut self, number: u32, end: PendingOutcome) {
        self.all[number as usize].end = Some(end);
    }

    /// The leader at the end of a chain of followers, with the delays along the chain added to `delay`.
    #[inline]
    fn last_leader(&self, mut leader: u32, mut delay: i32) -> (u32, i32) {
        while let Some((next, more)) =
            self.all[leader as usize].end.and_then(PendingOutcome::as_following)
        {
            (leader, delay) = (next, delay.saturating_add(more));
        }
        (leader, delay)
    }

    /// Makes a run follow the run `id`, unless the horizon is too near to decide it and its own followers
    /// that way. `own` is the run's number, if it has been parked.
    #[inline]
    pub fn follow(&mut self, own: Option<u32>, id: RunId, delay: i32) -> Option<PendingOutcome> {
        let (leader, delay) = self.last_leader(id.checked_sub(self.first_id)? as u32, delay);
        let head_start =
            own.map_or(0, |own| self.all[own as usize].head_start).saturating_add_signed(-delay);
        if own == Some(leader) || head_start > self.horizon - self.limit {
            return None;
        }
        self.all[leader as usize].head_start = self.all[leader as usize].head_start.max(head_start);
        Some(PendingOutcome::following(leader, delay))
    }

    /// Ends the batch, whose parked runs must all be settled, and gives the outcome for each of `pending`.
    pub fn finish(&mut self, pending: &[PendingOutcome]) -> Vec<Outcome> {
        let outcome_of = |pending: &PendingOutcome| {
            let (end, delay) = match pending.as_following() {
                Some((leader, delay)) => {
                    let (leader, delay) = self.last_leader(leader, delay);
                    (self.all[leader as usize].end, delay)
                }
                None => (Some(*pending), 0),
            };
            let (outcome, steps) =
                end.and_then(PendingOutcome::as_known).expect("every parked run has been settled");
            if steps.saturating_add_signed(delay) <= self.limit { outcome } else { Outcome::Hang }
        };
        let outcomes = pending.iter().map(outcome_of).collect();
        self.first_id += self.all.len() as RunId;
        self.all.clear();
        outcomes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Leaders with a step limit of 1,000 and a horizon of 1,100, and so many parked runs.
    fn leaders(parked: usize) -> Leaders {
        let all = vec![Leader { end: None, head_start: 0 }; parked];
        Leaders { all, first_id: 50, limit: 1000, horizon: 1100 }
    }

    #[test]
    fn the_step_limit_applies_to_each_follower_by_its_own_steps() {
        for (steps, last_in_time) in [(990, 10), (1030, -30)] {
            let mut leaders = leaders(2);
            let link = leaders.follow(Some(1), 50, 7).unwrap();
            leaders.settle(1, link);
            let pending = [(50, 0), (50, 1), (51, -7), (51, -6)]
                .map(|(id, more)| leaders.follow(None, id, last_in_time + more).unwrap());
            leaders.settle(0, PendingOutcome::known(Outcome::Wrong, steps));
            assert_eq!(
                leaders.finish(&pending),
                [Outcome::Wrong, Outcome::Hang, Outcome::Wrong, Outcome::Hang]
            );
        }
    }

    #[test]
    fn a_run_does_not_follow_where_the_horizon_could_not_decide_it() {
        let mut leaders = leaders(2);
        assert!(leaders.follow(None, 50, -101).is_none());
        assert!(leaders.follow(None, 51, -60).is_some());
        assert!(
            leaders.follow(Some(1), 50, -41).is_none(),
            "run 1 has a follower that is 60 steps ahead"
        );
        assert!(leaders.follow(Some(1), 50, -40).is_some());
    }

    #[test]
    fn a_run_follows_neither_itself_nor_a_run_of_an_earlier_batch() {
        let mut leaders = leaders(2);
        let link = leaders.follow(Some(1), 50, 3).unwrap();
        leaders.settle(1, link);
        for id in [49, 50, 51] {
            assert!(leaders.follow(Some(0), id, 3).is_none(), "{id}");
        }
    }
}
