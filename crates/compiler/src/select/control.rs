//! Branches and switches. Each edge from one gets a block of its own, where the values of phis can be moved.

use std::collections::BTreeSet;

use regalloc2::{Operand, PRegSet};

use super::builder::{Builder, Condition, Word};
use super::integers::Integer;
use crate::error::Lacking;
use crate::ir::{Extension, address_label};
use crate::machine::{Role, placeholder};

/// Fewer cases are tested one by one.
const MIN_TABLE: usize = 5;
/// The most entries that a table may have for each case.
const MAX_SPARSENESS: usize = 4;

/// An edge that is still to be finished: its block, and the label that it leads to.
pub type Edge<'a> = (usize, &'a str);

impl Builder {
    fn fork(&mut self, count: usize) -> Vec<usize> {
        let blocks: Vec<usize> = (0..count).map(|_| self.new_block()).collect();
        self.code.blocks[self.block].successors.clone_from(&blocks);
        blocks
    }

    /// The blocks for when it holds, and for when it does not.
    pub fn branch(&mut self, (mnemonic, [left, right]): &Condition) -> [usize; 2] {
        self.emit(Role::Branch, &format!("{mnemonic} {{}}, {{}}"), &[left, right]);
        let blocks = self.fork(2);
        [blocks[0], blocks[1]]
    }

    /// Each label stands on the block of its edge. Clang leads all such jumps of a function through one.
    pub fn computed_jump<'a>(
        &mut self,
        address: &Word,
        function: &str,
        targets: &'a [String],
    ) -> Vec<Edge<'a>> {
        let labels = BTreeSet::from_iter(targets.iter().map(String::as_str));
        self.emit(Role::Table(Vec::new()), "jr {}", &[address]);
        let edges: Vec<Edge> = self.fork(labels.len()).into_iter().zip(labels).collect();
        for (block, label) in &edges {
            self.code.blocks[*block].label = Some(address_label(function, label));
        }
        edges
    }

    pub fn switch<'a>(
        &mut self,
        value: &Integer,
        cases: &'a [(u128, String)],
        otherwise: &'a str,
    ) -> Lacking<Vec<Edge<'a>>> {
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

    fn dispatch<'a>(
        &mut self,
        value: &Integer,
        cases: &[(u128, &'a str)],
        otherwise: &'a str,
        edges: &mut Vec<Edge<'a>>,
    ) -> Lacking<()> {
        let constant = |number: u128| Integer::constant(number, value.bits);
        if cases.len() < MIN_TABLE {
            for (number, label) in cases {
                let condition = self.compare("eq", value, &constant(*number));
                let taken;
                [taken, self.block] = self.branch(&condition);
                edges.push((taken, label));
            }
            edges.push((self.block, otherwise));
            return Ok(());
        }
        let (first, span) = (cases[0].0, cases[cases.len() - 1].0 - cases[0].0);
        // A jump through a table is harder to check.
        if self.code.is_hardened || span >= (MAX_SPARSENESS * cases.len()) as u128 {
            let (lower, upper) = cases.split_at(cases.len() / 2);
            let condition = self.compare("ult", value, &constant(upper[0].0));
            for (block, half) in self.branch(&condition).into_iter().zip([lower, upper]) {
                self.block = block;
                self.dispatch(value, half, otherwise, edges)?;
            }
            return Ok(());
        }
        let wide = Integer { bits: value.bits.next_multiple_of(32), ..value.clone() };
        let index = self.binary("sub", &wide, &Integer::constant(first, wide.bits))?;
        let condition = self.compare("ugt", &index, &Integer::constant(span, wide.bits));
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
        let offset = self.apply("sll", &index.words[0], &Word::Number(2));
        let operands = vec![Operand::reg_use(self.in_register(&offset))];
        let places = targets.map(|label| labels.binary_search(&label).unwrap_or(0)).collect();
        self.push(
            Role::Table(places),
            format!(
                "lui tp, %hi(TABLE)\nadd tp, tp, {}\nlw tp, %lo(TABLE)(tp)\njr tp",
                placeholder(0)
            ),
            operands,
            PRegSet::empty(),
        );
        edges.extend(self.fork(labels.len()).into_iter().zip(labels));
        Ok(())
    }
}
