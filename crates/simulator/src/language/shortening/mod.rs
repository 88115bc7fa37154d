//! Shortens a program as a student might who adds no defence. Checks are dropped, loops with known
//! bounds are unrolled, and values that are used once go straight to where they are used.
//!
//! The caller must still check that the shorter program does the job, since reading `time` or
//! dropping a check can change its results.

mod flow;
mod passes;
mod print;

use std::collections::BTreeMap;

use self::flow::Flow;
use super::control_flow::ControlFlowGraph;

/// Gives the statements of each shorter form as source text: first with loops unrolled, if they can
/// be, and then with loops kept. The variables in `inputs` have unknown starting values, and
/// statements are not joined into one that reads more than `reads` cells.
pub fn bodies(graph: &ControlFlowGraph, inputs: &[&str], reads: usize) -> Vec<String> {
    let layout = &graph.header.layout;
    let mut rolled = Flow::of(graph);
    passes::drop_checks(&mut rolled);
    passes::select_extremes(&mut rolled);
    // Starting values are known only if there is one block, since a later block starts from what an
    // earlier one left.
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
