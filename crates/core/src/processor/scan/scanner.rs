//! Tries the upsets of one chunk of a scan.

use std::ops::Range;
use std::sync::Arc;

use super::def_use::{Access, Accesses, FIRST_BYTE};
use super::memoized_run::MemoizedRun;
use super::part::{INSTRUCTION_ROW, PC_ROW, Part, Span, row_of};
use super::stuck::StuckBits;
use super::window::Window;
use crate::InputError;
use crate::fault_space::{Experiment, Outcome};
use crate::processor::machine::instruction::{Instruction, NOP, Operation};
use crate::processor::machine::interpreter::Machine;
use crate::processor::machine::program::Program;
use crate::processor::machine::scope::FaultModel;
use crate::processor::machine::upset::Site;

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
    stuck: Option<StuckBits>,
    window: Window,
}

impl Scanner {
    /// Analyses the clean run.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn new(program: Arc<Program>) -> Result<Self, InputError> {
        Ok(Self {
            window: Window::of(&program)?,
            stuck: (program.scope.model == FaultModel::Stuck).then(|| StuckBits::new(&program)),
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

    /// Moves on a step, and tries the faults that end there if it is given a part for them.
    fn step(&mut self, mut part: Option<&mut Part>) {
        let step = self.clean.steps;
        let model = self.program.scope.model;
        self.accesses.step(&self.program, &mut self.ahead);
        for index in 0..self.accesses.list.len() {
            let (place, access) = self.accesses.list[index];
            let first_step = std::mem::replace(&mut self.interval_starts[place], step + 1);
            if access == Access::Write || first_step > step {
                continue;
            }
            if let Some(stuck) = &mut self.stuck {
                stuck.read(
                    &self.program,
                    &self.clean,
                    place,
                    part.as_mut().map(|part| &mut part.stuck),
                );
                continue;
            }
            let byte = place.checked_sub(FIRST_BYTE);
            let faults =
                self.program.scope.faults_in(byte.map_or(Site::Registers, |_| Site::Memory));
            if let Some(part) = &mut part
                && faults > 0
                && self.window.within(first_step..step + 1).next().is_some()
            {
                part.spans.push(Span::new(row_of(place), first_step, step, faults, |number| {
                    self.attempt(None, |machine| match byte {
                        Some(byte) => machine.ram[byte] ^= model.mask(number) as u8,
                        None => machine.registers[place] ^= model.mask(number),
                    })
                }));
            }
        }
        if let Some(part) = part.filter(|_| self.window.count(step..step + 1) == 1) {
            part.struck += 1;
            self.scan_fetch(step, &mut part.spans);
        }
        self.clean.run(&self.program.image, step + 1, &mut ());
    }

    /// The faults of the program counter and of the fetched word.
    fn scan_fetch(&mut self, step: u32, spans: &mut Vec<Span>) {
        let program = self.program.clone();
        let model = program.scope.model;
        let pc = self.clean.pc;
        let word = program.word_at(pc);
        // Many of them trap at once, which changes nothing, so all those end alike.
        let mut trap = None;
        let mut trapping = |scanner: &mut Self| {
            *trap.get_or_insert_with(|| scanner.attempt(Some(Instruction::UNFETCHABLE), |_| ()))
        };
        if let faults @ 1.. = program.scope.faults_in(Site::Pc) {
            spans.push(Span::new(PC_ROW, step, step, faults, |number| {
                let landing = pc ^ model.mask(number);
                match program.word_at(landing) {
                    None => trapping(self),
                    Some(_) => self.attempt(None, |machine| machine.pc = landing),
                }
            }));
        }
        if let faults @ 1.. = program.scope.faults_in(Site::Instruction) {
            spans.push(Span::new(INSTRUCTION_ROW, step, step, faults, |number| {
                let misread = if model == FaultModel::Skip {
                    Some(NOP)
                } else {
                    word.map(|word| word ^ model.mask(number))
                };
                match misread
                    .map(Instruction::decode)
                    .filter(|misread| misread.operation != Operation::Illegal)
                {
                    None => trapping(self),
                    misread => self.attempt(misread, |_| ()),
                }
            }));
        }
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
            self.stuck = self.stuck.take().map(|_| StuckBits::new(&self.program));
        }
        while u64::from(self.clean.steps) < chunk.start {
            self.step(None);
        }
        let mut part = Part { steps: (chunk.end - chunk.start) as u32, ..Part::default() };
        chunk.for_each(|_| self.step(Some(&mut part)));
        part
    }
}
