//! The clean run's checkpoints, in the form that lanes need.
//!
//! Each lane is in a different block, and so at a different checkpoint. A checkpoint is therefore
//! named by a [`Value`], which holds a checkpoint's number for each lane. Answers are worked out
//! when they are first needed, and cached.

use std::rc::Rc;

use super::rows::{EPOCH_BASE, Rows, State};
use super::values::{Lanes, MAX_LANES, Value, Values, first_lane};
use crate::machine::code::{Address, Position};
use crate::machine::program::Program;
use crate::scan::memoized_run::MemoizedRun;
use crate::scan::tracker::{PIECE, each_difference};

/// One row of the clean run at a checkpoint.
#[derive(Clone, Copy)]
pub struct CleanRow {
    pub value: Value,
    /// The last checkpoint before the clean run next reads the cell. It is the final checkpoint if
    /// the cell is written first, or never read again.
    pub read_at: Value,
    /// The last checkpoint before the clean run next reads or writes the cell. It is the final
    /// checkpoint if the cell is never used again.
    pub used_at: Value,
}

/// How the cells that have no row in a state compare with a checkpoint.
#[derive(Clone, Copy, Default)]
pub struct Outside {
    /// The lanes in which some cell with no row differs from the checkpoint.
    pub differs: Lanes,
    /// The lanes in which the clean run goes on to read a cell that differs.
    pub is_read: Lanes,
    /// The lanes in which no cell that differs is read, but one leaves a result wrong at the end.
    pub is_wrong: Lanes,
}

/// Answers questions about the clean run for a batch of lanes.
pub struct CleanLanes<'a> {
    pub program: &'a Program,
    /// The scalar run, which holds the epoch and the checkpoints.
    pub scalar: &'a MemoizedRun,
    pub rows: &'a Rows,
    pub values: Values,
    /// The number of the final checkpoint, at the end of the clean run.
    pub last: Value,
    /// The cache of [`Self::checkpoint`]: its arguments and its answer.
    checkpoint_numbers: Vec<(Value, Address, Value)>,
    /// The cache of [`Self::view`]: its arguments and its answer.
    views: Vec<(Value, Option<Value>, Rc<[CleanRow]>)>,
    /// The cache of [`Self::expected`]: its argument and its answer.
    expected: Vec<(Option<Value>, Rc<[Value]>)>,
    /// The cache of [`Self::outside`]. An entry's key is the base, the checkpoint and each frame's
    /// block. After the key come the lanes compared so far, and the answer for them.
    outsides: Vec<(Vec<Value>, Lanes, Outside)>,
}

impl<'a> CleanLanes<'a> {
    pub fn new(
        program: &'a Program,
        scalar: &'a MemoizedRun,
        rows: &'a Rows,
        lanes: usize,
    ) -> Self {
        Self {
            program,
            scalar,
            rows,
            values: Values::new(lanes),
            last: Value::same(scalar.checkpoints.last() as i16),
            checkpoint_numbers: Vec::new(),
            views: Vec::new(),
            expected: Vec::new(),
            outsides: Vec::new(),
        }
    }

    /// How many answers are cached. The caches are searched in order, so each entry slows them.
    pub fn cached_answers(&self) -> usize {
        self.checkpoint_numbers.len() + self.views.len() + self.outsides.len()
    }

    /// The checkpoint at a statement of each lane's block, or −1 where there is none.
    pub fn checkpoint(&mut self, block: Value, statement: Address) -> Value {
        if let Some(known) =
            self.checkpoint_numbers.iter().find(|at| (at.0, at.1) == (block, statement))
        {
            return known.2;
        }
        let (code, checkpoints) = (&self.program.code, &self.scalar.checkpoints);
        let blocks = self.values.spread(block);
        let found = self.values.gather(&|lane| match blocks[lane] as u16 {
            0 => -1,
            block if block > code.blocks => checkpoints.last() as i16,
            block => {
                let address = code.address(Position { block, line: statement as u16 + 1 });
                checkpoints.at(address).map_or(-1, |number| number as i16)
            }
        });
        self.checkpoint_numbers.push((block, statement, found));
        found
    }

    /// The clean run's rows at a checkpoint, or at the start of the epoch for [`EPOCH_BASE`]. They
    /// are the rows of the block `frame`, or of the shared cells for `None`.
    pub fn view(&mut self, checkpoint: Value, frame: Option<Value>) -> Rc<[CleanRow]> {
        if let Some(known) = self.views.iter().find(|at| (at.0, at.1) == (checkpoint, frame)) {
            return known.2.clone();
        }
        let Self { scalar, program, .. } = *self;
        let last = scalar.checkpoints.last() as u16;
        let cells = &self.rows.cells(frame).all;
        let mut columns = vec![[[0; MAX_LANES]; 3]; cells.len()];
        for lane in 0..self.values.lanes {
            let number = self.values.at(checkpoint, lane);
            let memory = memory(scalar, number);
            let next_accesses =
                &scalar.checkpoints.all[last.min(number as u16) as usize].next_accesses;
            // A lane that has left the group may hold any number, so it is clamped to a real block.
            let block = self
                .values
                .at(frame.unwrap_or_default(), lane)
                .clamp(1, program.code.blocks as i16);
            for (cell, [value, read_at, used_at]) in cells.iter().zip(&mut columns) {
                let cell = cell.of_block(block);
                let next = next_accesses[cell];
                value[lane] = memory[cell];
                read_at[lane] = if next.is_multiple_of(2) { next / 2 } else { last } as i16;
                used_at[lane] = (next / 2).min(last) as i16;
            }
        }
        let row = |[value, read_at, used_at]: &[_; 3]| CleanRow {
            value: self.values.number(value),
            read_at: self.values.number(read_at),
            used_at: self.values.number(used_at),
        };
        let view: Vec<_> = columns.iter().map(row).collect();
        self.views.push((checkpoint, frame, view.into()));
        self.views[self.views.len() - 1].2.clone()
    }

    /// The right value of each result among the cells of the block `frame`, or among the shared
    /// cells for `None`.
    pub fn expected(&mut self, frame: Option<Value>) -> Rc<[Value]> {
        if let Some(known) = self.expected.iter().find(|known| known.0 == frame) {
            return known.1.clone();
        }
        let (program, cells) = (self.program, self.rows.cells(frame));
        let blocks = self.values.spread(frame.unwrap_or_default());
        let mut all = Vec::new();
        for (copies, _) in &cells.results {
            all.push(self.values.gather(&|lane| {
                let cell = cells.all[copies.start]
                    .of_block(blocks[lane].clamp(1, program.code.blocks as i16));
                self.scalar.result_of[cell]
                    .map_or(0, |index| program.clean.results[usize::from(index)].value)
            }));
        }
        self.expected.push((frame, all.into()));
        self.expected[self.expected.len() - 1].1.clone()
    }

    /// Compares the cells that have no row in `state` with the checkpoint `here`, which must exist
    /// in each of `lanes`. The answer may cover other lanes too.
    pub fn outside(&mut self, state: &State, here: Value, lanes: Lanes) -> Outside {
        let mut key = vec![state.rows[self.rows.base()], here];
        key.extend(self.rows.frames(state).map(|frame| state.rows[frame]));
        let index = self.outsides.iter().position(|known| known.0 == key).unwrap_or_else(|| {
            self.outsides.push((key, 0, Outside::default()));
            self.outsides.len() - 1
        });
        let Self { scalar, program, rows, ref values, .. } = *self;
        let (key, done, outside) = &mut self.outsides[index];
        let mut compared = None;
        while lanes & !*done != 0 {
            let lane = first_lane(lanes & !*done);
            *done |= 1 << lane;
            let numbers = [values.at(key[0], lane), values.at(key[1], lane)];
            let (base, from) =
                (memory(scalar, numbers[0]), &scalar.checkpoints.all[numbers[1] as usize]);
            // Whether `test` holds for any cell of `pieces` that differs and has no row. With
            // `is_of_lane` that means no row in this lane. Without it, only rows that all lanes
            // share are ruled out, so the answer serves every lane with these checkpoints.
            let any = |pieces, is_of_lane: bool, test: &dyn Fn(usize) -> bool| {
                let block_of = |frame: &Value| {
                    if is_of_lane { Some(values.at(*frame, lane)) } else { frame.uniform() }
                };
                let passes = |cell: usize| {
                    let block = rows.block_of[cell];
                    block == 0
                        || key[2..].iter().any(|frame| block_of(frame) == Some(block))
                        || !test(cell)
                };
                !each_difference(base, &from.cells, pieces, passes)
            };
            compared = compared.filter(|(known, _)| *known == numbers);
            let (_, pieces) = *compared.get_or_insert_with(|| {
                let differing = (0..base.len() / PIECE).map(|piece| 1 << piece);
                (numbers, differing.filter(|piece| any(*piece, false, &|_| true)).sum())
            });
            if !any(pieces, true, &|_| true) {
                continue;
            }
            outside.differs |= 1 << lane;
            let read = pieces & (from.read_soon | from.read_later);
            if any(read, true, &|cell| from.next_accesses[cell].is_multiple_of(2)) {
                outside.is_read |= 1 << lane;
                continue;
            }
            let is_wrong = any(pieces, true, &|cell| {
                from.wrong_result(&program.clean, &scalar.result_of, base, cell).is_some()
            });
            outside.is_wrong |= Lanes::from(is_wrong) << lane;
        }
        *outside
    }
}

/// The clean run's memory at a checkpoint, or the epoch's base for [`EPOCH_BASE`].
fn memory(scalar: &MemoizedRun, checkpoint: i16) -> &[i16] {
    debug_assert!(checkpoint >= 0 || Value::same(checkpoint) == EPOCH_BASE);
    scalar.checkpoints.all.get(checkpoint as usize).map_or(&scalar.epoch.base, |at| &at.cells)
}
