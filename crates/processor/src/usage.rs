//! What each line of a program costs in the clean run, and which variables it uses.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::LibraryCalls;

/// The work of one own line, with that of the library code that it calls.
#[derive(Clone, Debug, Default)]
pub struct LineUsage {
    /// The steps that the line takes.
    pub steps: u32,
    /// How many times the line loads from each variable, and how many times it stores there.
    pub accesses: BTreeMap<String, [u32; 2]>,
}

/// The index in RAM that a step loads from, and the one that it stores to.
#[derive(Default)]
struct Accessed([Option<usize>; 2]);

impl Observer for Accessed {
    fn loaded(&mut self, bytes: Range<usize>) {
        self.0[0] = Some(bytes.start);
    }
    fn storing(&mut self, start: usize, _: &[u8], _: &[u8]) {
        self.0[1] = Some(start);
    }
}

impl Program {
    /// The usage of each own line that the clean run reaches.
    #[doc(hidden)]
    pub fn usage(&self) -> BTreeMap<usize, LineUsage> {
        let (calls, mut machine) = (LibraryCalls::of(self), Machine::new(&self.image));
        let (mut lines, mut usage) = (BTreeMap::new(), BTreeMap::<usize, LineUsage>::new());
        for step in 0..self.steps() {
            let own = calls.caller_at(step).unwrap_or(machine.pc);
            let mut accessed = Accessed::default();
            machine.run(&self.image, step + 1, &mut accessed);
            let Some(line) = *lines.entry(own).or_insert_with(|| self.own_line_at(own)) else {
                continue;
            };
            let line = usage.entry(line).or_default();
            line.steps += 1;
            for (kind, index) in accessed.0.into_iter().enumerate() {
                if let Some(name) = index.map(|at| self.variable_at(self.image.address_of(at))) {
                    line.accesses.entry(name.into()).or_default()[kind] += 1;
                }
            }
        }
        usage
    }
}
