//! Shortens a program as a student might who adds no defence: checks are dropped, loops with known
//! bounds are written out, and values that are used once go straight to where they are used.
//!
//! Whoever asks must still check that the result does the job, since `time` and dropped checks can change it.

mod flow;
mod passes;
mod print;

use std::collections::BTreeMap;

use self::flow::Flow;
use super::control_flow::ControlFlowGraph;

/// The statements of each shorter form: with loops written out if that ends, and then with them kept.
pub fn bodies(graph: &ControlFlowGraph, inputs: &[&str], reads: usize) -> Vec<String> {
    let layout = &graph.header.layout;
    let mut rolled = Flow::of(graph);
    passes::drop_checks(&mut rolled);
    passes::select_extremes(&mut rolled);
    // With more blocks, a later one starts from what an earlier one left.
    let fixed = layout.variables.iter().enumerate().filter(|(_, variable)| {
        let is_input = inputs.iter().any(|name| name.eq_ignore_ascii_case(&variable.name));
        layout.blocks == 1 && variable.dimensions.is_empty() && !is_input
    });
    let known: BTreeMap<_, _> =
        fixed.map(|(index, variable)| (index, layout.start[variable.cells.start])).collect();
    let finish = |mut flow: Flow| {
        passes::drop_dead_stores(&mut flow);
        passes::forward_values(&mut flow, reads);
        print::body(&flow)
    };
    let unrolled = passes::specialised(&rolled, known);
    unrolled.into_iter().chain([rolled]).map(finish).collect()
}
