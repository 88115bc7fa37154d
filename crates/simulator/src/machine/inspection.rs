//! Reruns a program on other starting values, and measures its clean run.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::clean_run::{CleanRun, MAX_CLEAN_STEPS};
use super::code::Code;
use super::interpreter::{Machine, Observer};
use super::program::{Program, Statement};

#[derive(Default)]
struct Reads(BTreeSet<usize>);

impl Observer for Reads {
    fn read(&mut self, slot: usize) {
        self.0.insert(slot);
    }
}

impl Program {
    /// Copies the program with `cells` as its starting values, and records the copy's clean run.
    #[doc(hidden)]
    pub fn started_from(&self, cells: Vec<i16>) -> Self {
        let mut code = Code { outputs: None, ..Code::clone(&self.code) };
        code.image[..cells.len()].copy_from_slice(&cells);
        let mut program = self.clone();
        program.layout.start = cells;
        program.clean = Arc::new(CleanRun::record(&code, &program.layout));
        code.outputs = Some(program.clean.outputs.clone());
        program.code = Arc::new(code);
        program
    }

    /// Copies the program with new starting values for the named variables, which go into every
    /// copy that a variable keeps. A name is ignored if the program has no such variable, or if the
    /// number of values is wrong.
    #[doc(hidden)]
    pub fn started_with<'a>(&self, given: impl Iterator<Item = (&'a str, &'a [i32])>) -> Self {
        let mut cells = self.layout.start.clone();
        for (name, values) in given {
            let Some(variable) = self.layout.variable_named(name) else { continue };
            let groups = cells[variable.cells.clone()].chunks_mut(self.copies_of(variable));
            if groups.len() == values.len() {
                groups.zip(values).for_each(|(copies, value)| copies.fill(*value as i16));
            }
        }
        self.started_from(cells)
    }

    /// The statement that each step of the clean run runs.
    #[doc(hidden)]
    pub fn clean_statements(&self) -> impl Iterator<Item = &Statement> {
        self.clean.path.iter().map(|address| self.statement(self.code.position(*address).line))
    }

    /// The most cells that any one step of the clean run reads, and the statement of that step.
    #[doc(hidden)]
    pub fn widest_step(&self) -> Option<(usize, &Statement)> {
        let mut machine = Machine::new(&self.code);
        let width = |step: u32| {
            let mut reads = Reads::default();
            machine.run(&self.code, step + 1, MAX_CLEAN_STEPS, &mut reads);
            reads.0.range(..self.code.cells).count()
        };
        (0..).map(width).zip(self.clean_statements()).max_by_key(|(width, _)| *width)
    }
}
