//! The order, dominators and loops of a function's blocks.
//!
//! Blocks are numbered from 0, which is the entry. A block *dominates* another if every path from the entry to the
//! other passes through it. A *loop* is a head, and the blocks that it dominates and that can lead back to it.

use std::collections::BTreeSet;

use petgraph::algo::dominators::{Dominators, simple_fast};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{DfsPostOrder, Walker};

pub struct FlowGraph {
    /// The blocks that can be reached, in reverse postorder, so that each comes after every block that dominates it.
    pub order: Vec<usize>,
    /// For each block, the reachable blocks that lead to it, once for each edge.
    pub predecessors: Vec<Vec<usize>>,
    dominators: Dominators<NodeIndex>,
}

/// The graph with an edge from each node to each of its successors.
pub fn directed_graph(successors: &[Vec<usize>]) -> DiGraph<(), ()> {
    let mut graph = DiGraph::new();
    let nodes: Vec<NodeIndex> = successors.iter().map(|_| graph.add_node(())).collect();
    for (from, successors) in nodes.iter().zip(successors) {
        successors.iter().for_each(|to| _ = graph.add_edge(*from, nodes[*to], ()));
    }
    graph
}

impl FlowGraph {
    /// Analyses the blocks that have these successors.
    pub fn of(successors: &[Vec<usize>]) -> Self {
        let (graph, entry) = (directed_graph(successors), NodeIndex::new(0));
        // The search follows a block's first successor first. The generated code depends on that, and a test below holds it.
        let postorder = DfsPostOrder::new(&graph, entry).iter(&graph);
        let mut order: Vec<usize> = postorder.map(NodeIndex::index).collect();
        order.reverse();
        let mut predecessors = vec![Vec::new(); successors.len()];
        for &from in &order {
            successors[from].iter().for_each(|to| predecessors[*to].push(from));
        }
        Self { order, predecessors, dominators: simple_fast(&graph, entry) }
    }

    /// The nearest other block that dominates a block. The entry has none.
    pub fn immediate_dominator(&self, block: usize) -> Option<usize> {
        self.dominators.immediate_dominator(NodeIndex::new(block)).map(NodeIndex::index)
    }

    fn dominates(&self, upper: usize, lower: usize) -> bool {
        std::iter::successors(Some(lower), |block| self.immediate_dominator(*block))
            .any(|block| block == upper)
    }

    /// The blocks of each loop, in the sequence of [`Self::order`] and so with the head first. The smallest loop comes first.
    pub fn loops(&self) -> Vec<Vec<usize>> {
        let mut ranks = vec![0; self.predecessors.len()];
        self.order.iter().enumerate().for_each(|(rank, block)| ranks[*block] = rank);
        let body_of = |&head: &usize| {
            // Comparing the ranks first spares most edges the walk up the dominators.
            let leads_back =
                |from: &usize| ranks[*from] >= ranks[head] && self.dominates(head, *from);
            let mut waiting: Vec<usize> =
                self.predecessors[head].iter().copied().filter(leads_back).collect();
            if waiting.is_empty() {
                return None;
            }
            let mut body = BTreeSet::from([ranks[head]]);
            while let Some(block) = waiting.pop() {
                if body.insert(ranks[block]) {
                    waiting.extend(&self.predecessors[block]);
                }
            }
            Some(body.into_iter().map(|rank| self.order[rank]).collect())
        };
        let mut loops: Vec<Vec<usize>> = self.order.iter().filter_map(body_of).collect();
        loops.sort_by_key(Vec::len);
        loops
    }
}

#[cfg(test)]
mod tests {
    use super::FlowGraph;

    fn graph(successors: &[&[usize]]) -> FlowGraph {
        FlowGraph::of(&successors.iter().map(|next| next.to_vec()).collect::<Vec<_>>())
    }

    #[test]
    fn the_first_successor_is_searched_first_and_unreachable_blocks_are_left_out() {
        let diamond = graph(&[&[1, 2], &[3], &[3], &[], &[3]]);
        assert_eq!(diamond.order, [0, 2, 1, 3]);
        assert_eq!(diamond.predecessors[3], [2, 1]);
        let dominators = [0, 1, 2, 3].map(|block| diamond.immediate_dominator(block));
        assert_eq!(dominators, [None, Some(0), Some(0), Some(0)]);
        assert!(diamond.loops().is_empty());
    }

    #[test]
    fn an_inner_loop_comes_before_the_loop_around_it() {
        let nested = graph(&[&[1], &[2, 4], &[2, 3], &[1], &[]]);
        assert_eq!(nested.loops(), [vec![2], vec![1, 2, 3]]);
    }

    #[test]
    fn a_cycle_with_two_ways_in_is_no_loop() {
        assert!(graph(&[&[1, 2], &[2], &[1]]).loops().is_empty());
    }
}
