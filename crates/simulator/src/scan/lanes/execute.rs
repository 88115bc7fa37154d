//! The lanes' interpreter. It runs the code of `AnyBlock` on a group, up to the next merge point.

use upset_base::fault_space::Outcome;

use super::continuation::Segment;
use super::rows::State;
use super::run::LaneRun;
use super::values::{Lanes, Value, first_lane};
use crate::machine::code::{Action, Address, Operator, Slot};
use crate::machine::verdict::Stop;

impl LaneRun<'_> {
    /// Runs `lanes` to the end of `segment` and on from there, and adds their continuations.
    /// `frame` is the first row of the running block's frame.
    pub(super) fn execute(
        &mut self,
        mut state: State,
        frame: usize,
        mut lanes: Lanes,
        mut segment: Segment,
    ) {
        let (any, rows) = (self.any, self.clean.rows);
        macro_rules! row {
            ($slot:expr) => {{
                let (row, is_own) = rows.of_slot[usize::from($slot)];
                usize::from(row) + if is_own { frame } else { 0 }
            }};
        }
        macro_rules! read {
            ($slot:expr) => {{
                let row = row!($slot);
                segment.reads |= self.watched[row] & !segment.writes;
                state.rows[row]
            }};
        }
        macro_rules! write {
            ($slot:expr, $value:expr) => {{
                let (value, row) = ($value, row!($slot));
                segment.writes |= self.watched[row];
                state.rows[row] = value;
            }};
        }
        let end = loop {
            let instruction = &any.code.instructions[state.address as usize];
            if instruction.merge_point && segment.steps > 0 {
                return self.run_after(segment, state, lanes);
            }
            // The group is left to scalar runs if the budget is spent, if it has only one lane, for
            // which a scalar run is faster, or if the statement may use another block's cells.
            if self.budget == 0
                || lanes & (lanes - 1) == 0
                || any.uses_other_blocks.get(state.address as usize) == Some(&true)
            {
                break None;
            }
            self.budget -= 1;
            let (before, values) = (segment.steps, &mut self.clean.values);
            segment.steps += u32::from(instruction.cost);
            // The lanes that go to `instruction.next`. The others go to `instruction.otherwise`.
            let mut proceeding = Lanes::MAX;
            match instruction.action {
                Action::Pass => {}
                Action::Copy { to, from } => write!(to, read!(from)),
                Action::Set { to, value } => write!(to, Value::same(value)),
                Action::Add { to, left, right } => {
                    write!(to, values.apply(Operator::Add, read!(left), read!(right)));
                }
                Action::Calculate { operator, to, left, right } => {
                    let (left, right) = (read!(left), read!(right));
                    if matches!(operator, Operator::Divide | Operator::Modulo) {
                        proceeding = !values.equal(right, Value::same(0));
                    }
                    match lanes & proceeding {
                        0 => {}
                        all if all == lanes => write!(to, values.apply(operator, left, right)),
                        _ => break None,
                    }
                }
                Action::Locate { element, .. }
                | Action::Load { element, .. }
                | Action::Store { element, .. } => {
                    let subscript = read!(element.subscript);
                    let value = values.at(subscript, first_lane(lanes));
                    let others = lanes & !values.equal(subscript, Value::same(value));
                    if others != 0 {
                        lanes &= !others;
                        self.execute(
                            state.clone(),
                            frame,
                            others,
                            Segment { steps: before, ..segment },
                        );
                    }
                    let index = value.wrapping_sub(element.low) as u16;
                    let slot = || state.rows[row!(element.base)].0 as Slot + index * element.stride;
                    match (instruction.action, (index < element.length).then(slot)) {
                        (Action::Locate { to, .. }, Some(slot)) => {
                            write!(to, Value::same(slot as i16));
                        }
                        (Action::Load { to, .. }, Some(slot)) => write!(to, read!(slot)),
                        (Action::Store { from, .. }, Some(slot)) => write!(slot, read!(from)),
                        _ => proceeding = 0,
                    }
                }
                Action::IfEqual { left, right } => {
                    proceeding = values.equal(read!(left), read!(right));
                }
                Action::IfLess { left, right } => {
                    proceeding = values.less(read!(left), read!(right));
                }
                Action::Detect(_) => segment.detection = segment.detection.or(Some(segment.steps)),
                Action::FreeStatement => segment.free_statements += 1,
                Action::Resume { block, statement } => {
                    let block = read!(block);
                    let last = Value::same(self.clean.program.code.blocks as i16);
                    let resuming =
                        lanes & values.less(Value::same(0), block) & !values.less(last, block);
                    if resuming != lanes {
                        let trapped =
                            State { address: instruction.otherwise, rows: state.rows.clone() };
                        self.execute(trapped, frame, lanes & !resuming, segment);
                    }
                    return self.move_to_block(state, resuming, segment, block, statement.into());
                }
                Action::Finish => {
                    let next = values.apply(Operator::Add, state.rows[rows.block], Value::same(1));
                    return self.move_to_block(state, lanes, segment, next, 0);
                }
                Action::GiveUp(how) => break Some((Stop::GaveUp(how), Outcome::Restart)),
                Action::Trap => break Some((Stop::Trapped, Outcome::Trap)),
                Action::Time { .. } | Action::IfTimer { .. } | Action::Output { .. } => break None,
            }
            let others = lanes & !proceeding;
            if others == lanes {
                state.address = instruction.otherwise;
                continue;
            } else if others != 0 {
                lanes &= proceeding;
                let other = State { address: instruction.otherwise, rows: state.rows.clone() };
                self.execute(other, frame, others, segment);
            }
            state.address = instruction.next;
        };
        self.end(&segment, lanes, end);
    }

    /// Moves lanes to the statement `at` of `block`, and runs them on. That may change the frame,
    /// which is done only at a merge point; anywhere else the lanes are left to scalar runs.
    fn move_to_block(
        &mut self,
        mut state: State,
        lanes: Lanes,
        segment: Segment,
        block: Value,
        at: Address,
    ) {
        (state.rows[self.clean.rows.block], state.address) = (block, at);
        if lanes == 0 {
        } else if self.any.code.instructions[at as usize].merge_point {
            self.run_after(segment, state, lanes);
        } else {
            self.end(&segment, lanes, None);
        }
    }
}
