//! The state of a group of lanes, as rows of values.
//!
//! A *row* is one cell or slot, with a value for each lane. A state has rows for the cells that all
//! blocks share. It also has a *frame* for each block that the lanes have used, which holds a row
//! for each of that block's own cells. A frame's block may differ from lane to lane, but no lane
//! has the same block in two frames.
//!
//! Every cell with no row has the value that it has in the state's *base*, which is a checkpoint or
//! the start of the epoch.

use std::ops::Range;

use super::values::Value;
use crate::machine::code::{Address, AnyBlock};
use crate::machine::program::Program;

/// The most rows in a state, which keeps hashing and copying one cheap.
pub const MAX_ROWS: usize = 512;
/// The base of a state that has not skipped to a checkpoint: the start of the epoch.
pub const EPOCH_BASE: Value = Value(u16::MAX as u32);

#[derive(Clone)]
pub struct State {
    /// The next instruction, as an address in the code of [`AnyBlock`].
    pub address: Address,
    pub rows: Vec<Value>,
}

/// A cell as it recurs in every block.
#[derive(Clone, Copy)]
pub struct Cell {
    /// The cell's index in block 1.
    pub first: usize,
    /// The distance from one block's cell to the next block's; 0 for a shared cell.
    pub stride: usize,
}

impl Cell {
    #[inline]
    pub fn of_block(self, block: i16) -> usize {
        self.first + self.stride * (block as usize - 1)
    }
}

/// The cells that get adjacent rows: either the shared cells, or one block's own.
#[derive(Default)]
pub struct Cells {
    pub all: Vec<Cell>,
    /// For each result, the indices of its copies in `all`, and its margin.
    pub results: Vec<(Range<usize>, u16)>,
}

/// The layout of a state's rows. Scratch values and constants come first, then `b`, the base, the
/// shared cells and the frames. A frame's first row holds its block, and the rest its cells.
pub struct Rows {
    /// The starting values of the first rows, up to and including the base.
    pub start: Vec<Value>,
    /// The row that holds `b`, the running block.
    pub block: usize,
    pub shared: Cells,
    /// The cells of which each block has its own.
    pub own: Cells,
    /// For each slot of the code, its row, and whether that row is counted from the start of the
    /// running block's frame.
    pub of_slot: Vec<(u16, bool)>,
    /// For each cell, its block, or 0 if it is shared.
    pub block_of: Vec<i16>,
}

impl Rows {
    pub fn new(program: &Program, any: &AnyBlock) -> Self {
        let image = &any.code.image;
        let mut of_slot = vec![(0, false); image.len()];
        let mut start = Vec::new();
        let (cells, block) = (any.code.cells, usize::from(any.block));
        for slot in (cells..cells + any.scratch).chain((block..image.len()).rev()) {
            of_slot[slot].0 = start.len() as u16;
            start.push(Value::same(image[slot]));
        }
        let block = start.len() - 1;
        start.push(EPOCH_BASE);
        let (mut shared, mut own) = (Cells::default(), Cells::default());
        let mut block_of = Vec::new();
        for variable in &program.layout.variables {
            let position = variable.dimensions.iter().position(|dimension| dimension.is_block);
            let stride = position.map_or(0, |position| variable.stride(position));
            let (list, first_row) =
                if stride == 0 { (&mut shared, start.len()) } else { (&mut own, 1) };
            for first in variable.cells.clone() {
                block_of.push(variable.block_of(first).unwrap_or(0) as i16);
                if block_of[first] > 1 {
                    continue;
                }
                let place = list.all.len();
                if let Some(critical) = variable.critical
                    && (first - variable.cells.start).is_multiple_of(critical.copies)
                {
                    let copies = place..place + critical.copies;
                    list.results.push((copies, critical.margin.unsigned_abs()));
                }
                of_slot[first] = ((first_row + place) as u16, stride != 0);
                list.all.push(Cell { first, stride });
            }
        }
        Self { start, block, shared, own, of_slot, block_of }
    }

    /// The row that holds the state's base: a checkpoint's number, or [`EPOCH_BASE`].
    pub fn base(&self) -> usize {
        self.block + 1
    }

    pub fn first_frame(&self) -> usize {
        self.start.len() + self.shared.all.len()
    }

    /// The first row of each of a state's frames.
    pub fn frames(&self, state: &State) -> impl Iterator<Item = usize> + use<> {
        (self.first_frame()..state.rows.len()).step_by(1 + self.own.all.len())
    }

    /// Lists a state's ranges of cells: the shared cells, and then each frame's. Each is given by
    /// its first row and its block, which is `None` for the shared cells.
    pub fn cell_ranges(&self, state: &State) -> Vec<(usize, Option<Value>)> {
        let mut ranges = vec![(self.start.len(), None)];
        for frame in self.frames(state) {
            ranges.push((frame + 1, Some(state.rows[frame])));
        }
        ranges
    }

    /// The cells of a frame, or the shared cells for `None`.
    pub fn cells(&self, frame: Option<Value>) -> &Cells {
        if frame.is_some() { &self.own } else { &self.shared }
    }
}
