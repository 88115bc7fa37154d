//! The state of a group of lanes, as rows of values.
//!
//! It has rows for the cells that blocks share, and a frame of rows for each block that it has had to
//! do with. A frame's block may be another in each lane, but no two frames have the same in any.
//! Every other cell is as in the state's base.

use std::ops::Range;

use super::values::Value;
use crate::machine::code::{Address, AnyBlock};
use crate::machine::program::Program;

/// Hashing and copying a state must stay cheap.
pub const MAX_ROWS: usize = 512;
/// The base of a state that has not skipped.
pub const EPOCH: Value = Value(u16::MAX as u32);

#[derive(Clone)]
pub struct State {
    /// In the code for any block.
    pub address: Address,
    pub rows: Vec<Value>,
}

/// A cell of block 1, and how much further on its like lies in each later block.
#[derive(Clone, Copy)]
pub struct Cell {
    pub first: usize,
    pub stride: usize,
}

impl Cell {
    #[inline(always)]
    pub fn of_block(self, block: i16) -> usize {
        self.first + self.stride * (block as usize - 1)
    }
}

/// The shared cells, or those of one block.
#[derive(Default)]
pub struct Cells {
    pub all: Vec<Cell>,
    /// The places among these of each result's copies, and its margin.
    pub results: Vec<(Range<usize>, u16)>,
}

/// Scratch values and constants come first, then `b`, the base, the shared cells and the frames.
/// A frame is its block and then its cells.
pub struct Rows {
    /// The first rows, up to the base.
    pub start: Vec<Value>,
    pub block: usize,
    pub shared: Cells,
    pub own: Cells,
    /// For each slot, its row, counted from the running block's frame if the flag is set.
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
        start.push(EPOCH);
        let (mut shared, mut own) = (Cells::default(), Cells::default());
        let mut block_of = Vec::new();
        for variable in &program.layout.variables {
            let position = variable.dimensions.iter().position(|dimension| dimension.is_block);
            let stride = position.map_or(0, |position| variable.stride(position));
            let (group, first_row) =
                if stride == 0 { (&mut shared, start.len()) } else { (&mut own, 1) };
            for first in variable.cells.clone() {
                block_of.push(variable.block_of(first).unwrap_or(0) as i16);
                if block_of[first] > 1 {
                    continue;
                }
                let place = group.all.len();
                if let Some(critical) = variable.critical
                    && (first - variable.cells.start).is_multiple_of(critical.copies)
                {
                    let copies = place..place + critical.copies;
                    group.results.push((copies, critical.margin.unsigned_abs()));
                }
                of_slot[first] = ((first_row + place) as u16, stride != 0);
                group.all.push(Cell { first, stride });
            }
        }
        Self { start, block, shared, own, of_slot, block_of }
    }

    /// The row that says which checkpoint, or [`EPOCH`], the other cells are as in.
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

    /// The first row of the shared cells and of each frame's cells, with the frame's block.
    pub fn groups(&self, state: &State) -> Vec<(usize, Option<Value>)> {
        let mut groups = vec![(self.start.len(), None)];
        for frame in self.frames(state) {
            groups.push((frame + 1, Some(state.rows[frame])));
        }
        groups
    }

    pub fn cells(&self, frame: Option<Value>) -> &Cells {
        if frame.is_some() { &self.own } else { &self.shared }
    }
}
