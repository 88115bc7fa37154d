//! A grid with a number for each bin of a map.
//!
//! Memory is allocated a *tile* at a time, a tile being 64 adjacent bins of a row. Touching fresh
//! memory is so slow that allocating a whole map at once would cost the page a frame.

use std::ops::Range;

const TILE: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Plane {
    /// The tiles of each row. A row has none until something is written in it.
    rows: Vec<Vec<Option<Box<[u32; TILE]>>>>,
    columns: usize,
}

impl Plane {
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { rows: vec![Vec::new(); rows], columns }
    }

    /// How many bytes of memory the plane takes once it is full.
    pub fn bytes(&self) -> usize {
        self.rows.len() * self.columns.next_multiple_of(TILE) * size_of::<u32>()
    }

    /// Whether nothing has been written in these rows.
    pub fn is_blank(&self, rows: Range<usize>) -> bool {
        self.rows[rows].iter().all(Vec::is_empty)
    }

    #[inline]
    pub fn at(&self, row: usize, column: usize) -> u32 {
        match self.rows[row].get(column / TILE) {
            Some(Some(tile)) => tile[column % TILE],
            _ => 0,
        }
    }

    /// Calls `change` on each of some bins of a row, with the bin's column.
    #[inline]
    pub fn change(
        &mut self,
        row: usize,
        columns: Range<usize>,
        mut change: impl FnMut(usize, &mut u32),
    ) {
        let row = &mut self.rows[row];
        if row.is_empty() {
            row.resize(self.columns.div_ceil(TILE), None);
        }
        let mut column = columns.start;
        while column < columns.end {
            let tile = row[column / TILE].get_or_insert_with(|| Box::new([0; TILE]));
            let end = columns.end.min((column / TILE + 1) * TILE);
            while column < end {
                change(column, &mut tile[column % TILE]);
                column += 1;
            }
        }
    }

    /// Folds the bins of each pair of a range of rows and a range of columns, row by row.
    #[inline]
    pub fn folded(
        &self,
        rows: &[Range<usize>],
        columns: &[Range<usize>],
        fold: impl Fn(u64, u64) -> u64,
    ) -> Vec<u64> {
        let mut merged = vec![[0; TILE]; self.columns.div_ceil(TILE)];
        let mut grid = Vec::with_capacity(rows.len() * columns.len());
        for (index, own) in rows.iter().enumerate() {
            if index > 0 && rows[index - 1] == *own {
                grid.extend_from_within(grid.len() - columns.len()..);
                continue;
            }
            merged.fill([0; TILE]);
            for row in &self.rows[own.clone()] {
                for (merged, tile) in merged.iter_mut().zip(row) {
                    let Some(tile) = tile else { continue };
                    for column in 0..TILE {
                        merged[column] = fold(merged[column], tile[column].into());
                    }
                }
            }
            for columns in columns {
                let mut all = 0;
                for bin in merged.as_flattened().get(columns.clone()).unwrap_or_default() {
                    all = fold(all, *bin);
                }
                grid.push(all);
            }
        }
        grid
    }
}
