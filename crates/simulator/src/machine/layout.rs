//! A program's variables, and the cells they occupy.

use std::ops::Range;

use upset_base::spelling::{excerpt, suggestion};

/// One subscript of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dimension {
    /// The lowest subscript.
    pub low: i16,
    /// The number of subscripts.
    pub length: u16,
    /// Whether the dimension was declared as `b`, which gives each block its own part of the array.
    pub is_block: bool,
}

impl Dimension {
    /// The highest subscript.
    pub fn high(&self) -> i16 {
        self.low.wrapping_add_unsigned(self.length - 1)
    }

    /// The distance from the lowest subscript, if the subscript is in range.
    pub fn index(&self, subscript: i16) -> Option<usize> {
        let index = subscript.wrapping_sub(self.low) as u16;
        (index < self.length).then_some(index.into())
    }
}

/// How a critical variable is judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Criticality {
    /// How many adjacent cells hold each value. More than half of them must be right.
    pub copies: usize,
    /// How far a right value may lie from that of the clean run.
    pub margin: i16,
}

/// A named cell or array.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// The variable's name as declared.
    pub name: String,
    /// The variable's dimensions. The last subscript changes fastest from cell to cell.
    pub dimensions: Vec<Dimension>,
    /// The cells that the variable occupies.
    pub cells: Range<usize>,
    /// Set if runs are judged by this variable.
    pub critical: Option<Criticality>,
    /// The range that the variable must stay in, if the program uses it as a subscript.
    pub subscript_range: Option<Dimension>,
}

impl Variable {
    /// How many cells apart two elements are whose subscripts differ by 1 at `position`.
    pub(crate) fn stride(&self, position: usize) -> usize {
        self.dimensions[position + 1..].iter().map(|d| usize::from(d.length)).product()
    }

    /// The cell at these subscripts, if there is one.
    pub fn cell(&self, subscripts: &[i16]) -> Option<usize> {
        if subscripts.len() != self.dimensions.len() {
            return None;
        }
        let offset = self
            .dimensions
            .iter()
            .zip(subscripts)
            .try_fold(0, |offset, (d, s)| Some(offset * usize::from(d.length) + d.index(*s)?));
        Some(self.cells.start + offset?)
    }

    /// The subscripts of one of the variable's cells.
    pub fn subscripts(&self, cell: usize) -> Vec<i16> {
        let subscript = |(position, dimension): (usize, &Dimension)| {
            let index = (cell - self.cells.start) / self.stride(position);
            dimension.low + (index % usize::from(dimension.length)) as i16
        };
        self.dimensions.iter().enumerate().map(subscript).collect()
    }

    /// Whether each block has its own part of the variable.
    pub fn is_per_block(&self) -> bool {
        self.dimensions.iter().any(|dimension| dimension.is_block)
    }

    /// The block that one of the variable's cells belongs to; `None` if all blocks share the
    /// variable.
    pub fn block_of(&self, cell: usize) -> Option<u16> {
        let position = self.dimensions.iter().position(|dimension| dimension.is_block)?;
        let index = (cell - self.cells.start) / self.stride(position);
        Some((index % usize::from(self.dimensions[position].length)) as u16 + 1)
    }

    /// The cells of the variable that one block works with.
    pub fn cells_in(&self, block: u16) -> impl Iterator<Item = usize> {
        self.cells.clone().filter(move |cell| self.block_of(*cell).is_none_or(|own| own == block))
    }
}

/// All of a program's memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// How many times the block runs in one control loop.
    pub blocks: u16,
    /// The variables, in the order of their cells.
    pub variables: Vec<Variable>,
    /// The value of each cell at the start of a control loop.
    pub start: Vec<i16>,
}

impl Default for Layout {
    fn default() -> Self {
        Self { blocks: 1, variables: Vec::new(), start: Vec::new() }
    }
}

impl Layout {
    /// The variable with this name, in any letter case.
    pub fn variable_named(&self, name: &str) -> Option<&Variable> {
        self.variables.iter().find(|variable| variable.name.eq_ignore_ascii_case(name))
    }

    /// The variable that holds a cell.
    pub fn variable_of(&self, cell: usize) -> &Variable {
        &self.variables[self.index_of(cell)]
    }

    /// The index in `variables` of the variable that holds a cell.
    pub fn index_of(&self, cell: usize) -> usize {
        self.variables.partition_point(|variable| variable.cells.end <= cell)
    }

    /// The name of a cell, such as `stored[8,2,3]`.
    pub fn name_of(&self, cell: usize) -> String {
        let variable = self.variable_of(cell);
        let subscripts: Vec<String> =
            variable.subscripts(cell).iter().map(i16::to_string).collect();
        match subscripts[..] {
            [] => variable.name.clone(),
            _ => format!("{}[{}]", variable.name, subscripts.join(",")),
        }
    }

    /// The cell with this name, or a sentence on why there is none.
    pub fn find(&self, text: &str) -> Result<usize, String> {
        let compact: String = text.split_whitespace().collect();
        let (name, rest) = compact.split_at(compact.find('[').unwrap_or(compact.len()));
        let missing = format!("There is no cell `{}`.", excerpt(text));
        let Some(variable) = self.variable_named(name) else {
            return Err(missing + &suggestion(name, self.variables.iter().map(|v| &*v.name)));
        };
        let parts = rest.split(['[', ']', ',']).filter(|part| !part.is_empty());
        let subscripts: Option<Vec<i16>> = parts.map(|part| part.parse().ok()).collect();
        // The subscript that `copies 1` adds may be left out.
        let has_one_copy =
            variable.dimensions.last().is_some_and(|last| last.length == 1 && !last.is_block);
        let cell = |subscripts: Vec<i16>| {
            variable.cell(&subscripts).or_else(|| {
                variable.cell(&[&subscripts[..], &[1]].concat()).filter(|_| has_one_copy)
            })
        };
        subscripts.and_then(cell).ok_or_else(|| {
            let first = variable.cells.start;
            let last = variable.cells.end - 1;
            match variable.dimensions[..] {
                [] => format!("{missing} `{}` takes no subscript.", variable.name),
                _ => format!(
                    "{missing} They run from `{}` to `{}`.",
                    self.name_of(first),
                    self.name_of(last)
                ),
            }
        })
    }
}
