//! A first draft of an assignment, worked out from any program.

use crate::assignment_script::{Brief, InputRange, Limits, Terms, Threshold};
use crate::number::round;
use crate::simulator::{Program, Variable};

/// An assignment whose reference is this program, with room for a defence and no thresholds yet.
pub fn draft_for(program: &Program, source: &str) -> Brief {
    let layout = &program.layout;
    let results = |run: &Program| {
        let critical = layout.variables.iter().filter(|variable| variable.critical.is_some());
        let cells = critical.flat_map(|variable| &run.clean.cells[variable.cells.clone()]);
        cells.chain(run.outputs()).copied().collect::<Vec<i16>>()
    };
    // An input is a variable whose starting value changes the result, and does not break the run.
    let is_input = |variable: &&Variable| {
        let mut cells = layout.start.clone();
        cells[variable.cells.clone()].iter_mut().for_each(|cell| *cell = cell.wrapping_add(40));
        let run = program.started_from(cells);
        run.clean_failure().is_none() && results(&run) != results(program)
    };
    let range = |variable: &Variable| {
        let values = layout.start[variable.cells.clone()].iter().map(|value| i32::from(*value));
        let largest = values.clone().map(i32::abs).max().unwrap_or(0).max(500);
        let high = (round(2.0 * f64::from(largest), 1) as i32).min(i16::MAX.into());
        let low = if values.min() < Some(0) { -high } else { 0 };
        InputRange { name: variable.name.clone(), low, high }
    };
    let roomy = |used: usize, factor: usize, most: u32| {
        (round((used * factor + 40) as f64, 2) as u32).min(most)
    };
    let widest = program.widest_step().map_or(0, |(width, _)| width as u32);
    // Each trial is a whole run, so a program with thousands of variables has only its first tried.
    let inputs = layout.variables.iter().take(40).filter(is_input).map(range).collect();
    let limits = Limits {
        steps: roomy(program.clean.steps() as usize, 8, 70_000),
        cells: roomy(layout.start.len(), 4, 4096),
        statements: roomy(program.statements.len() * usize::from(layout.blocks), 5, 20_000),
        reads: widest.max(8),
    };
    Brief {
        title: format!("Harden {}", program.name),
        task: "Change this program so that fewer upsets defeat it. It must still do the same job."
            .into(),
        terms: Terms { inputs, limits, ..Terms::default() },
        reference: source.into(),
    }
}

/// Marks out of 10 for scores ever further below the reference's.
pub fn thresholds_below(score: f64) -> Vec<Threshold> {
    let steps = [(2.0, 0.8), (5.0, 0.5), (8.0, 0.2), (10.0, 0.05)];
    let mut thresholds: Vec<_> = steps
        .map(|(marks, share)| Threshold { marks, most: round(score * share, 2).floor() })
        .into();
    thresholds.reverse();
    thresholds.dedup_by_key(|threshold| threshold.most);
    thresholds.reverse();
    thresholds
}
