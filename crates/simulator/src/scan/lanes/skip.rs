//! Skips lanes ahead for as long as they only repeat the clean run. This does for a group what
//! [`checkpoints`](crate::scan::checkpoints) describes for a scalar run.

use upset_base::fault_space::{Outcome, StateHash};

use super::continuation::{LaneContinuation, Segment};
use super::rows::State;
use super::run::LaneRun;
use super::values::{Lanes, Value, first_lane};
use crate::machine::code::{Address, Operator};
use crate::machine::verdict::Stop;
use crate::scan::tracker::Watched;

/// The lanes in which a row differs from the clean run's, and the last checkpoint before the clean
/// run reads that row.
type Difference = (Lanes, Value);

impl LaneRun<'_> {
    /// Finds the continuations of the lanes that can skip ahead from a merge point, and returns the
    /// lanes that cannot. `key` is the hash of `state`.
    pub(super) fn skip(&mut self, state: &State, lanes: Lanes, key: StateHash) -> Lanes {
        let clean = &mut self.clean;
        let here = clean.checkpoint(state.rows[clean.rows.block], state.address);
        let mut can_skip = lanes & clean.values.less(Value::same(-1), here);
        let mut differences: Vec<Difference> = Vec::new();
        let mut is_read = 0;
        for (first, frame) in clean.rows.cell_ranges(state) {
            for (own, row) in state.rows[first..].iter().zip(&*clean.view(here, frame)) {
                if *own == row.value || row.read_at == clean.last {
                    continue;
                }
                let differs = can_skip & !clean.values.equal(*own, row.value);
                let differs = differs & clean.values.less(row.read_at, clean.last);
                can_skip &= !(differs & clean.values.equal(row.read_at, here));
                if can_skip == 0 {
                    return lanes;
                }
                is_read |= differs;
                differences.push((differs, row.read_at));
            }
        }
        let outside = clean.outside(state, here, can_skip);
        let ending = can_skip & !is_read & !outside.is_read;
        if ending != 0 {
            self.skip_to_end(state, here, ending, outside.is_wrong);
        }
        let mut rest = lanes & !ending;
        let mut waiting = can_skip & is_read & !outside.differs;
        while waiting != 0 {
            let skipped = self.skip_to_read(state, here, waiting, &differences, key);
            rest &= !skipped;
            waiting &= !skipped & (waiting - 1);
        }
        rest
    }

    /// The segment that the clean run makes from the checkpoint `here` to the checkpoint `goal`.
    fn skipped_segment(
        &mut self,
        state: &State,
        lanes: Lanes,
        here: Value,
        goal: Value,
    ) -> Segment {
        let clean = &mut self.clean;
        let all = &clean.scalar.checkpoints.all;
        let ends = here.uniform().zip(goal.uniform());
        let (from, to) = ends.map_or((0, all.len() - 1), |(from, to)| (from as usize, to as usize));
        // Where the checkpoints differ between lanes, the whole clean run is the upper bound. It is
        // counted from step 0, since the first checkpoint may come later.
        let (steps, free_statements) =
            ends.map_or((0, 0), |_| (all[from].steps, all[from].free_statements));
        let mut segment = Segment {
            steps: all[to].steps - steps,
            free_statements: all[to].free_statements - free_statements,
            is_uneven: ends.is_none(),
            ..Segment::default()
        };
        for (first, frame) in clean.rows.cell_ranges(state) {
            for (bit, row) in self.watched[first..].iter().zip(&*clean.view(here, frame)) {
                if *bit == 0 {
                } else if lanes & clean.values.less(row.read_at, goal) != 0 {
                    segment.reads |= bit;
                } else if lanes & !clean.values.less(row.used_at, goal) == 0 {
                    segment.writes |= bit;
                }
            }
        }
        segment
    }

    /// Adds the continuations of lanes that repeat the clean run from `here` to its end, by judging
    /// their results. `wrong_outside` is the lanes that a cell with no row makes wrong.
    fn skip_to_end(&mut self, state: &State, here: Value, lanes: Lanes, wrong_outside: Lanes) {
        let segment = self.skipped_segment(state, lanes, here, self.clean.last);
        let Self { clean, continuations, watched, .. } = self;
        let mut end = |lanes: Lanes, outcome, reads: Watched| {
            if lanes != 0 {
                let mut continuation = LaneContinuation {
                    reads,
                    ..LaneContinuation::new(lanes, Some((Stop::Finished, outcome)))
                };
                continuation.prepend(&segment);
                continuations.push(continuation);
            }
        };
        end(lanes & wrong_outside, Outcome::Wrong, 0);
        let (mut right, mut all_reads) = (lanes & !wrong_outside, 0);
        // A wrong outcome depends only on the copies of the first result found to be wrong. The
        // later frames have no watched cells, so judging them first makes it hold for more
        // versions.
        for &(first, frame) in clean.rows.cell_ranges(state).iter().rev() {
            let (now, at_end) = (clean.view(here, frame), clean.view(clean.last, frame));
            let expected = clean.expected(frame);
            for ((copies, margin), expected) in
                clean.rows.cells(frame).results.iter().zip(&*expected)
            {
                let reads = copies.clone().fold(0, |set, copy| set | watched[first + copy]);
                all_reads |= reads;
                if copies.clone().all(|copy| state.rows[first + copy] == now[copy].value) {
                    continue;
                }
                // Entry n holds the lanes in which more than n copies are right.
                let mut more_than = vec![0; copies.len() / 2 + 1];
                for copy in copies.clone() {
                    let keeps_value = clean.values.equal(now[copy].used_at, clean.last);
                    let mut close = |value| clean.values.within(*margin, value, *expected);
                    let is_close = keeps_value & close(state.rows[first + copy])
                        | !keeps_value & close(at_end[copy].value);
                    let mut fewer = Lanes::MAX;
                    for lanes in &mut more_than {
                        fewer = std::mem::replace(lanes, *lanes | fewer & is_close);
                    }
                }
                let is_met = more_than[copies.len() / 2];
                end(right & !is_met, Outcome::Wrong, reads);
                right &= is_met;
            }
        }
        end(right, Outcome::Masked, all_reads);
    }

    /// Skips the first of `lanes` to the last checkpoint before it reads a row that differs, along
    /// with every lane that can make the same skip. Adds the continuations of the lanes that
    /// skipped, and returns those lanes.
    fn skip_to_read(
        &mut self,
        state: &State,
        here: Value,
        mut lanes: Lanes,
        differences: &[Difference],
        key: StateHash,
    ) -> Lanes {
        let clean = &mut self.clean;
        let lane = first_lane(lanes);
        let own = differences.iter().filter(|(differs, _)| differs >> lane & 1 == 1);
        let Some((_, read_at)) = own.min_by_key(|(_, read_at)| clean.values.at(*read_at, lane))
        else {
            return 0;
        };
        let address =
            clean.scalar.checkpoints.all[clean.values.at(*read_at, lane) as usize].address;
        let position = clean.program.code.position(address);
        let block = position.block as i16;
        let block = match read_at.uniform() {
            Some(_) => Value::same(block),
            None => {
                let distance = block - clean.values.at(self.targets, lane);
                clean.values.apply(Operator::Add, self.targets, Value::same(distance))
            }
        };
        let mut next =
            State { address: Address::from(position.line - 1), rows: state.rows.clone() };
        let goal = clean.checkpoint(block, next.address);
        lanes &= clean.values.less(here, goal) & clean.values.less(goal, clean.last);
        for (differs, read_at) in differences {
            lanes &= !(differs & clean.values.less(*read_at, goal));
        }
        (next.rows[clean.rows.block], next.rows[clean.rows.base()]) = (block, goal);
        for (first, frame) in clean.rows.cell_ranges(state) {
            let (now, then) = (clean.view(here, frame), clean.view(goal, frame));
            for (own, (now, then)) in next.rows[first..].iter_mut().zip(now.iter().zip(&*then)) {
                let is_used = clean.values.less(now.used_at, goal);
                let becomes_clean = is_used | clean.values.equal(*own, now.value);
                if lanes & !becomes_clean == 0 {
                    *own = then.value;
                } else if is_used >> lane & 1 == 1 {
                    (*own, lanes) = (then.value, lanes & becomes_clean);
                } else {
                    lanes &= !is_used;
                }
            }
        }
        debug_assert!(lanes >> lane & 1 == 1, "fast-forwarding must move the first lane");
        let segment = Segment { key, ..self.skipped_segment(state, lanes, here, goal) };
        self.run_after(segment, next, lanes);
        lanes
    }
}
