//! The order in which groups of lanes run, which makes those that have branched apart meet again soon.
//!
//! Each instruction has a *rank*, and the group at the lowest rank runs first. The ranks are a weak
//! topological order of the flow of control (Bourdoncle, 1993): code comes after all that leads to it, and
//! a loop comes whole before what follows it. Lanes that go round a loop wait at its end for the rest.
//! Addresses would not do as ranks, since compilers move rare code away and jump back from it.
//!
//! The order affects only speed, so it may be wrong about where an indirect jump goes.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use upset_base::sorting::StableSort;
use upset_riscv::instruction::{Class, DISCARD, Instruction, RA};

use crate::machine::program::Program;
use crate::scan::checkpoints::Checkpoints;

/// Loops that are nested more deeply than this are ranked by their addresses, which bounds the time taken.
const MAX_NESTING: u32 = 12;

/// An instruction's position in the order.
#[derive(Clone, Copy, Default)]
pub struct Position {
    rank: u32,
    /// The rank at the end of the loop whose head the instruction is, or else its own.
    loop_end: u32,
    /// Whether the instruction starts a basic block, so that other lanes may join those that reach it.
    starts_block: bool,
    /// The number of instructions from this one to the end of its basic block.
    pub block_length: u32,
    /// The depth of calls at which the clean run last ran the instruction.
    pub depth: i32,
}

/// The ranks of a program's code.
pub struct Order {
    /// The position of each code index, and then of the address after the code.
    pub positions: Vec<Position>,
    /// The set of registers in which the program's calls leave their return addresses.
    link_registers: u32,
}

impl Order {
    pub fn of(program: &Program, checkpoints: &Checkpoints) -> Self {
        let image = &program.image;
        let links =
            image.code.iter().filter(|it| it.operation.class() == Class::Jal && it.rd != DISCARD);
        let mut order = Self {
            positions: vec![Position::default(); image.code.len() + 1],
            link_registers: links.fold(1 << RA, |set, call| set | 1 << call.rd),
        };
        let mut jumps = Vec::new();
        for (index, instruction) in image.code.iter().enumerate() {
            let class = instruction.operation.class();
            if class == Class::Branch || class == Class::Jal && instruction.rd == DISCARD {
                jumps.push((index, index.wrapping_add_signed(instruction.immediate as isize / 4)));
            }
            // Runs are admitted only between blocks, and some are parked at a system call.
            order.positions[index].starts_block |= class == Class::Ecall;
            order.positions[index + 1].starts_block =
                matches!(class, Class::Branch | Class::Jal | Class::Jalr);
        }
        order.follow_clean_run(program, &mut jumps);
        jumps.retain(|(_, target)| *target < image.code.len());
        // A round admits runs and ends only between blocks, and does both at landmarks.
        let landmarks = (0..image.code.len()).filter(|index| checkpoints.landmarks[*index] != 0);
        let ends = landmarks.chain([0, image.code.len()]);
        for target in jumps.iter().map(|(_, target)| *target).chain(ends) {
            order.positions[target].starts_block = true;
        }
        for (index, instruction) in image.code.iter().enumerate() {
            let is_jump = matches!(instruction.operation.class(), Class::Jal | Class::Jalr);
            if order.positions[index + 1].starts_block && (!is_jump || instruction.rd != DISCARD) {
                jumps.push((index, index + 1));
            }
        }
        let blocks = Vec::from_iter(
            (0..).zip(&order.positions).filter(|it| it.1.starts_block).map(|it| it.0),
        );
        let block_of =
            |index: usize| blocks[blocks.partition_point(|start| *start as usize <= index) - 1];
        let edges = jumps.into_iter().map(|(from, to)| (block_of(from), to as u32));
        let mut edges = Vec::from_iter(edges);
        edges.stable_sort_by_key(|edge| *edge);
        edges.dedup();
        order.rank_blocks(&edges, &blocks, 0, &mut 0);
        order.positions[image.code.len()].block_length = 0;
        order
    }

    /// Notes the clean run's depth of calls at each instruction, and adds its jumps through tables to `jumps`.
    #[inline(never)]
    fn follow_clean_run(&mut self, program: &Program, jumps: &mut Vec<(usize, usize)>) {
        let (image, mut depth) = (&program.image, 0);
        for pair in program.clean.path.windows(2) {
            let index = image.code_index(pair[0]);
            let Some(&instruction) = image.code.get(index) else { continue };
            self.positions[index].depth = depth;
            match (instruction.operation.class(), self.depth_change(instruction)) {
                (Class::Jalr, 0) => jumps.push((index, image.code_index(pair[1]))),
                (Class::Jal | Class::Jalr, change) => depth += change,
                _ => {}
            }
        }
    }

    /// Ranks some basic blocks, which are given by their first code indices in rising order, from `next` on.
    /// `edges` are the jumps, branches and steps between all blocks, as sorted pairs of code indices.
    fn rank_blocks(&mut self, edges: &[(u32, u32)], blocks: &[u32], nesting: u32, next: &mut u32) {
        let mut graph = DiGraph::<(), ()>::new();
        let nodes = Vec::from_iter(blocks.iter().map(|_| graph.add_node(())));
        for (block, node) in blocks.iter().zip(&nodes).filter(|_| nesting < MAX_NESTING) {
            let leaving = &edges[edges.partition_point(|edge| edge.0 < *block)..];
            for (_, target) in leaving.iter().take_while(|edge| edge.0 == *block) {
                if let Ok(at) = blocks.binary_search(target) {
                    graph.add_edge(*node, nodes[at], ());
                }
            }
        }
        for mut component in kosaraju_scc(&graph).into_iter().rev() {
            component.stable_sort_by_key(|node| *node);
            let is_entered = |node: &_| {
                let mut sources = graph.neighbors_directed(*node, petgraph::Incoming);
                sources.any(|source| component.binary_search(&source).is_err())
            };
            let head = component.iter().position(is_entered).unwrap_or(0);
            let head = blocks[component.remove(head).index()] as usize;
            let length =
                1 + self.positions[head + 1..].iter().take_while(|it| !it.starts_block).count();
            for (position, left) in
                self.positions[head..head + length].iter_mut().zip((1..=length as u32).rev())
            {
                (position.rank, position.loop_end, position.block_length) = (*next, *next, left);
                *next += 1;
            }
            if !component.is_empty() {
                let body = Vec::from_iter(component.iter().map(|node| blocks[node.index()]));
                self.rank_blocks(edges, &body, nesting + 1, next);
            }
            self.positions[head].loop_end = *next;
            *next += 1;
        }
    }

    /// What a jump adds to the depth of calls: 1 for a call, −1 for a return, and otherwise 0.
    #[inline]
    pub fn depth_change(&self, jump: Instruction) -> i32 {
        let is_return =
            jump.operation.class() == Class::Jalr && self.link_registers >> jump.rs1 & 1 == 1;
        if jump.rd == DISCARD { -i32::from(is_return) } else { 1 }
    }

    /// The rank of lanes that go from one code index to another, or that start there if there is no `from`.
    #[inline]
    pub fn rank(&self, from: Option<usize>, to: usize) -> u32 {
        let target = self.positions[to];
        let goes_back = from.is_some_and(|from| self.positions[from].rank >= target.rank);
        if goes_back { target.loop_end } else { target.rank }
    }
}
