//! Tries the upsets of one chunk of a scan.

use std::ops::Range;
use std::sync::Arc;

use super::def_use::{Access, Accesses, FIRST_BYTE};
use super::memoized_run::MemoizedRun;
use super::part::{FIRST_BYTE_ROW, INSTRUCTION_ROW, PC_ROW, Part, Span};
use crate::InputError;
use crate::fault_space::{Experiment, Outcome};
use crate::processor::machine::instruction::{Instruction, Operation};
use crate::processor::machine::interpreter::Machine;
use crate::processor::machine::program::Program;

/// Tries any of a scan's upsets. It remembers how states end, so later chunks cost less.
pub struct Scanner {
    program: Arc<Program>,
    /// The clean run just before the step being scanned, and just after it.
    clean: Machine,
    ahead: Machine,
    accesses: Accesses,
    /// For each register and byte, the step at which its present def-use interval starts.
    interval_starts: Vec<u32>,
    upset_run: MemoizedRun,
}

impl Scanner {
    /// Analyses the clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset.
    pub fn new(program: Arc<Program>) -> Result<Self, InputError> {
        program.check_clean_run()?;
        Ok(Self {
            clean: Machine::new(&program.image),
            ahead: Machine::new(&program.image),
            accesses: Accesses::default(),
            interval_starts: vec![0; FIRST_BYTE + program.ram_bytes()],
            upset_run: MemoizedRun::new(&program),
            program,
        })
    }

    /// The steps of upset runs that it has had to run.
    pub(crate) fn effort(&self) -> u64 {
        self.upset_run.effort
    }

    /// Moves on a step, and tries the upsets that end there if it is given a list for them.
    fn step(&mut self, mut spans: Option<&mut Vec<Span>>) {
        let step = self.clean.steps;
        self.accesses.step(&self.program, &mut self.ahead);
        for index in 0..self.accesses.list.len() {
            let (place, access) = self.accesses.list[index];
            let first_step = std::mem::replace(&mut self.interval_starts[place], step + 1);
            if let Some(spans) =
                spans.as_mut().filter(|_| access == Access::Read && first_step <= step)
            {
                let byte = place.checked_sub(FIRST_BYTE);
                let row = byte.map_or(place as u32, |byte| FIRST_BYTE_ROW + byte as u32);
                spans.push(Span::new(row, first_step, step, |bit| {
                    self.attempt(None, |machine| match byte {
                        Some(byte) => machine.ram[byte] ^= 1 << bit,
                        None => machine.registers[place] ^= 1 << bit,
                    })
                }));
            }
        }
        if let Some(spans) = spans {
            spans.extend(self.scan_fetch(step));
        }
        self.clean.run(&self.program.image, step + 1, &mut ());
    }

    /// The flips of the program counter and of the fetched word.
    fn scan_fetch(&mut self, step: u32) -> [Span; 2] {
        let program = self.program.clone();
        let pc = self.clean.pc;
        let word = program.word_at(pc);
        // Many of them trap at once, which changes nothing, so all those end alike.
        let mut trap = None;
        let mut trapping = |scanner: &mut Self| {
            *trap.get_or_insert_with(|| scanner.attempt(Some(Instruction::UNFETCHABLE), |_| ()))
        };
        let counter = Span::new(PC_ROW, step, step, |bit| match program.word_at(pc ^ 1 << bit) {
            None => trapping(self),
            Some(_) => self.attempt(None, |machine| machine.pc ^= 1 << bit),
        });
        let fetched = Span::new(INSTRUCTION_ROW, step, step, |bit| {
            let misread = word.map(|word| Instruction::decode(word ^ 1 << bit));
            match misread.filter(|misread| misread.operation != Operation::Illegal) {
                None => trapping(self),
                misread => self.attempt(misread, |_| ()),
            }
        });
        [counter, fetched]
    }

    fn attempt(
        &mut self,
        first: Option<Instruction>,
        strike: impl FnOnce(&mut Machine),
    ) -> Outcome {
        self.upset_run.restore(&self.clean);
        strike(&mut self.upset_run.machine);
        self.upset_run.finish(&self.program, first)
    }
}

impl Experiment for Scanner {
    type Part = Part;

    fn run(&mut self, chunk: Range<u64>) -> Part {
        if u64::from(self.clean.steps) > chunk.start {
            self.clean = Machine::new(&self.program.image);
            self.ahead = self.clean.clone();
            self.interval_starts.fill(0);
        }
        while u64::from(self.clean.steps) < chunk.start {
            self.step(None);
        }
        let mut part = Part { steps: (chunk.end - chunk.start) as u32, spans: Vec::new() };
        chunk.for_each(|_| self.step(Some(&mut part.spans)));
        part
    }
}
