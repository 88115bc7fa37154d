//! Finds the equivalent of an upset in another program.
//!
//! A step or a line maps to the one that lies as far through the same section of the corresponding
//! block. A cell maps to the variable with the same name, at subscripts as close as that variable
//! allows.

use super::upset::{Strike, Upset};
use crate::machine::code::Position;
use crate::machine::layout::Variable;
use crate::machine::program::{Program, Section};

/// Carries steps and upsets from one program over to another.
pub struct Correspondence<'a> {
    /// The program that the steps and upsets come from.
    pub from: &'a Program,
    /// The program that the steps and upsets are wanted for.
    pub to: &'a Program,
}

/// The item of `to` that lies as far along as `item` does in `from`.
fn as_far_along<T: Copy + Ord>(item: T, from: &[T], to: &[T]) -> Option<T> {
    let index = from.binary_search(&item).ok()?;
    to.get(index * to.len() / from.len()).copied()
}

fn steps_in(program: &Program, block: u16, section: Option<Section>) -> Vec<u32> {
    let is_inside = |step: &u32| {
        program.clean_position(*step).is_some_and(|at| {
            at.block == block
                && section.is_none_or(|section| program.statement(at.line).section == section)
        })
    };
    (0..program.clean.steps()).filter(is_inside).collect()
}

fn lines_in(program: &Program, section: Option<Section>) -> Vec<u16> {
    let is_inside =
        |line: &u16| section.is_none_or(|section| program.statement(*line).section == section);
    (1..=program.exposed_lines()).filter(is_inside).collect()
}

impl Correspondence<'_> {
    /// The step of `to` that corresponds to a step of `from`.
    pub fn step(&self, step: u32) -> u32 {
        let by_place = self.from.clean_position(step).and_then(|at| {
            let within = |part| {
                as_far_along(
                    step,
                    &steps_in(self.from, at.block, part),
                    &steps_in(self.to, self.block(at.block), part),
                )
            };
            within(Some(self.from.statement(at.line).section)).or_else(|| within(None))
        });
        let scaled =
            u64::from(step) * u64::from(self.to.clean.steps()) / u64::from(self.from.clean.steps());
        by_place.unwrap_or(scaled.min(u32::MAX.into()) as u32)
    }

    /// The upset of `to` that corresponds to an upset of `from`; `None` if `to` has nothing like
    /// the cell that was hit.
    pub fn upset(&self, Upset { step, strike }: Upset) -> Option<Upset> {
        let strike = match strike {
            Strike::Flip { cell, xor, check_xor } => {
                Strike::Flip { cell: self.cell(cell)?, xor, check_xor }
            }
            Strike::Set { cell, value } => Strike::Set { cell: self.cell(cell)?, value },
            Strike::Jump(Position { block, line }) => {
                let within =
                    |part| as_far_along(line, &lines_in(self.from, part), &lines_in(self.to, part));
                let line =
                    within(Some(self.from.statement(line).section)).or_else(|| within(None))?;
                Strike::Jump(Position { block: self.block(block), line })
            }
            Strike::InWaitLoop => strike,
        };
        Some(Upset { step: self.step(step), strike })
    }

    fn block(&self, block: u16) -> u16 {
        (block - 1) * self.to.layout.blocks / self.from.layout.blocks + 1
    }

    /// The cell of `to` that corresponds to a cell of `from`. If `to` has no variable of that name,
    /// a critical or per-block variable maps to the first critical variable of `to`.
    fn cell(&self, cell: usize) -> Option<usize> {
        let own = self.from.layout.variable_of(cell);
        let others = &self.to.layout.variables;
        let holds_data = own.is_per_block() || own.critical.is_some();
        let namesake = self.to.layout.variable_named(&own.name);
        let data = |other: &&Variable| holds_data && other.critical.is_some();
        let other = namesake.or_else(|| others.iter().find(data))?;
        let wanted = own.subscripts(cell).into_iter().chain(std::iter::repeat(i16::MIN));
        let closest: Vec<i16> =
            other.dimensions.iter().zip(wanted).map(|(d, s)| s.clamp(d.low, d.high())).collect();
        other.cell(&closest)
    }
}
