//! Branches and switches. Each edge that leaves one gets a block of its own, where the values of phis can be moved.

use std::collections::BTreeSet;

use upset_riscv::instruction::Operation::Sll;

use super::builder::{Builder, Word};
use super::integers::Integer;
use crate::error::Attempt;
use crate::ir::{Arithmetic, Extension, Predicate, address_label};
use crate::machine::{Condition, Instruction};

/// The fewest cases that get a table or a binary search. Fewer than this are tested one by one.
const MIN_TABLE: usize = 5;
/// The most entries that a table may have for each case.
const MAX_SPARSENESS: usize = 4;

/// An edge whose jump is still to be added: the block for that jump, and the label of the source block that it leads to.
pub type Edge<'a> = (usize, &'a str);

impl Builder {
    /// Gives the present block so many new blocks as its successors.
    fn fork(&mut self, count: usize) -> Vec<usize> {
        let blocks: Vec<usize> = (0..count).map(|_| self.new_block()).collect();
        self.code.blocks[self.block].successors.clone_from(&blocks);
        blocks
    }

    /// Ends the block with a branch. Gives the new blocks for when the condition holds, and for when it does not.
    pub fn branch(&mut self, condition: &Condition<Word>) -> [usize; 2] {
        let condition = self.in_registers(condition);
        self.push(Instruction::Branch(condition));
        let blocks = self.fork(2);
        [blocks[0], blocks[1]]
    }

    /// Ends the block with a jump to an address, as for `goto *p`, and gives an edge for each possible target.
    ///
    /// A target's label is put on the block of its edge. It has only one, as Clang leads all such jumps of a function through one block.
    pub fn computed_jump<'a>(
        &mut self,
        address: &Word,
        function: &str,
        targets: &'a [String],
    ) -> Vec<Edge<'a>> {
        let labels = BTreeSet::from_iter(targets.iter().map(String::as_str));
        let address = self.source(address);
        self.push(Instruction::JumpToAddress(address));
        let edges: Vec<Edge> = self.fork(labels.len()).into_iter().zip(labels).collect();
        for (block, label) in &edges {
            self.code.blocks[*block].label = Some(address_label(function, label));
        }
        edges
    }

    /// Ends the block with a switch, and gives the edges to its cases.
    pub fn switch<'a>(
        &mut self,
        value: &Integer,
        cases: &'a [(u128, String)],
        otherwise: &'a str,
    ) -> Attempt<Vec<Edge<'a>>> {
        let value = value.with(self.filled_out(value, Extension::Zero));
        let mut cases: Vec<(u128, &str)> = cases
            .iter()
            .map(|(number, label)| (number & u128::MAX >> (128 - value.bits), label.as_str()))
            .collect();
        cases.sort_unstable();
        let mut edges = Vec::new();
        self.dispatch(&value, &cases, otherwise, &mut edges)?;
        Ok(edges)
    }

    /// Adds the tests for some sorted cases: one by one if they are few, a table if they are dense, or else a split in halves.
    fn dispatch<'a>(
        &mut self,
        value: &Integer,
        cases: &[(u128, &'a str)],
        otherwise: &'a str,
        edges: &mut Vec<Edge<'a>>,
    ) -> Attempt<()> {
        let constant = |number: u128| Integer::constant(number, value.bits);
        if cases.len() < MIN_TABLE {
            for (number, label) in cases {
                let condition = self.compare(Predicate::Eq, value, &constant(*number));
                let taken;
                [taken, self.block] = self.branch(&condition);
                edges.push((taken, label));
            }
            edges.push((self.block, otherwise));
            return Ok(());
        }
        let (first, span) = (cases[0].0, cases[cases.len() - 1].0 - cases[0].0);
        // Hardened code has no tables, because a jump through one is harder to check.
        if self.code.is_hardened || span >= (MAX_SPARSENESS * cases.len()) as u128 {
            let (lower, upper) = cases.split_at(cases.len() / 2);
            let condition = self.compare(Predicate::Ult, value, &constant(upper[0].0));
            for (block, half) in self.branch(&condition).into_iter().zip([lower, upper]) {
                self.block = block;
                self.dispatch(value, half, otherwise, edges)?;
            }
            return Ok(());
        }
        let wide = Integer { bits: value.bits.next_multiple_of(32), ..value.clone() };
        let index = self.binary(Arithmetic::Sub, &wide, &Integer::constant(first, wide.bits))?;
        let condition = self.compare(Predicate::Ugt, &index, &Integer::constant(span, wide.bits));
        let beyond;
        [beyond, self.block] = self.branch(&condition);
        edges.push((beyond, otherwise));
        let targets = (0..=span).map(|entry| {
            cases
                .binary_search_by_key(&(first + entry), |case| case.0)
                .map_or(otherwise, |at| cases[at].1)
        });
        let mut labels: Vec<&str> = targets.clone().collect();
        labels.sort_unstable();
        labels.dedup();
        let offset = self.apply(Sll, &index.words[0], &Word::Number(2));
        let offset = self.in_register(&offset).into();
        let entries = targets.map(|label| labels.binary_search(&label).unwrap_or(0)).collect();
        self.push(Instruction::JumpByTable { offset, entries });
        edges.extend(self.fork(labels.len()).into_iter().zip(labels));
        Ok(())
    }
}
