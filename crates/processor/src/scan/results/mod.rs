//! Everything that a scan has found so far.

pub(crate) mod findings;
pub(crate) mod latencies;
mod stack_names;

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::{Counts, Experiment, FaultMap, Outcome, Spot, Totals};

use super::def_use::accesses::Survey;
use super::part::{Part, Span, StuckRun};
use super::rows::{FIRST_BYTE_ROW, processor_target};
use super::scanner::Scanner;
use super::window::Window;
use crate::machine::fault::Fault;
use crate::machine::fault_model::Lifetime;
use crate::machine::program::Program;
use crate::machine::upset::{Site, Target, Upset};
use findings::{Findings, Ranked, ranking};
use latencies::Latencies;
use stack_names::StackNames;

/// The results of a scan.
pub struct Scan {
    /// The program scanned.
    pub program: Arc<Program>,
    /// How many steps have been absorbed.
    pub done: u32,
    /// How many of those are in the window.
    pub(crate) struck: u32,
    #[doc(hidden)]
    pub window: Window,
    /// Its counts.
    pub findings: Findings,
    /// Steps against the rows of [`Self::row_target`]. Faults that nothing reads are left out. Stuck bits have their numbers in place of steps.
    pub processor_map: FaultMap,
    /// Steps against the bytes of [`Self::byte_target`], likewise.
    pub memory_map: FaultMap,
    /// The stretch of RAM that the clean run uses.
    used: Range<usize>,
    /// How many bytes of RAM it touches.
    pub bytes_touched: usize,
    registers_read: u32,
    stack_names: StackNames,
    /// Each step at which another function takes over, and its name.
    calls: Vec<(u32, Arc<str>)>,
    /// For each site and outcome, the span with most such upsets.
    heaviest: [[Option<Span>; Outcome::ALL.len()]; 4],
}

impl Scan {
    /// An empty scan.
    ///
    /// # Errors
    ///
    /// If the program fails even with no upset, or never runs the function of its scope.
    pub fn new(program: Arc<Program>) -> Result<Self, InputError> {
        let window = Window::of(&program)?;
        let Survey { used, bytes_touched, registers_read, .. } = Survey::of(&program);
        let columns = |site| match program.scope.model.lifetime() {
            Lifetime::Transient => program.steps() as usize,
            Lifetime::Permanent => program.scope.model.faults_in(site).into(),
        };
        let mut names: BTreeMap<u32, Arc<str>> = BTreeMap::new();
        let mut calls: Vec<(u32, Arc<str>)> = Vec::new();
        for (step, pc) in (0..).zip(&program.clean.path) {
            let name =
                names.entry(*pc).or_insert_with(|| program.name_at(*pc, "unnamed code").into());
            if calls.last().is_none_or(|(_, last)| last != name) {
                calls.push((step, name.clone()));
            }
        }
        Ok(Self {
            done: 0,
            struck: 0,
            window,
            findings: Findings::default(),
            processor_map: FaultMap::new(columns(Site::Registers), FIRST_BYTE_ROW as usize),
            memory_map: FaultMap::new(columns(Site::Memory), used.len().max(1)),
            used,
            bytes_touched,
            registers_read,
            stack_names: StackNames::of(&program),
            calls,
            heaviest: Default::default(),
            program,
        })
    }

    /// Scans a whole program on this thread.
    pub fn whole(program: Arc<Program>) -> Result<Self, InputError> {
        let mut scanner = Scanner::new(program.clone())?;
        let mut scan = Self::new(program)?;
        while !scan.is_complete() {
            scan.absorb(
                &scanner.run(scan.done.into()..scan.program.steps().min(scan.done + 1024).into()),
            );
        }
        Ok(scan)
    }

    /// Whether every upset has been tried.
    pub fn is_complete(&self) -> bool {
        self.done == self.program.steps()
    }

    /// The outcome of a flip that nothing reads, which is the clean run's.
    pub fn unread_outcome(&self) -> Outcome {
        Outcome::Masked.given_detection(self.program.clean.detections > 0)
    }

    fn lifetime(&self) -> Lifetime {
        self.program.scope.model.lifetime()
    }

    /// The steps before which its faults strike.
    pub fn steps_in_scope(&self) -> u32 {
        self.window.count(0..self.program.steps())
    }

    /// The faults of a site that strike before one step.
    fn faults_of_a_step(&self, site: Site) -> u64 {
        let places = match site {
            Site::Registers => 31,
            Site::Pc | Site::Instruction => 1,
            Site::Memory => self.program.ram_bytes() as u64,
        };
        places * u64::from(self.program.scope.faults_in(site))
    }

    /// All the faults of a site that the whole scan counts.
    #[doc(hidden)]
    pub fn faults(&self, site: Site) -> u64 {
        let steps = match self.lifetime() {
            Lifetime::Transient => self.steps_in_scope(),
            Lifetime::Permanent => 1,
        };
        self.faults_of_a_step(site) * u64::from(steps)
    }

    /// The outcomes of a site's upsets so far.
    pub fn counts(&self, site: Site) -> Counts {
        let steps = match self.lifetime() {
            Lifetime::Transient => self.struck,
            // Only at the end is it known which permanent faults are never read.
            Lifetime::Permanent => self.is_complete().into(),
        };
        let mut counts = self.findings.met[site as usize];
        let all = self.faults_of_a_step(site) * u64::from(steps);
        counts.add(self.unread_outcome(), all.saturating_sub(counts.total()));
        counts
    }

    /// How long its faults take to show, if they are stuck bits.
    pub fn latencies(&self) -> Option<&Latencies> {
        match self.lifetime() {
            Lifetime::Transient => None,
            Lifetime::Permanent => Some(&self.findings.latencies),
        }
    }

    /// Those of all four.
    pub fn all_counts(&self) -> Counts {
        Site::ALL.into_iter().map(|site| self.counts(site)).fold(Counts::default(), Counts::plus)
    }

    /// What a row of the processor's map stands for.
    pub fn row_target(row: usize) -> Target {
        processor_target(row as u32)
    }

    /// What a row of the map of memory stands for.
    pub fn byte_target(&self, row: usize) -> Target {
        Target::Byte(self.program.image.address_of(self.used.start + row))
    }

    /// Whether the clean run ever reads a register.
    pub fn reads_register(&self, number: u8) -> bool {
        self.registers_read >> number & 1 == 1
    }

    /// Each variable in the map of memory, with its rows. A slot of the stack goes by what is first read from it.
    pub fn variables(&self) -> Vec<(&str, Range<usize>)> {
        let mut variables: Vec<(&str, Range<usize>)> = Vec::new();
        for row in 0..self.memory_map.rows {
            let name =
                self.stack_names.first_at(self.used.start + row).unwrap_or(self.variable_in(row));
            match (variables.last_mut(), name) {
                (Some((last, rows)), name) if *last == name => rows.end += 1,
                (_, name) => variables.push((name, row..row + 1)),
            }
        }
        variables
    }

    fn variable_in(&self, row: usize) -> &str {
        self.program.variable_at(self.program.image.address_of(self.used.start + row))
    }

    /// The flip behind a spot of either map. [`Self::fault_at`] serves every model.
    pub fn upset_at(&self, spot: Spot, is_memory: bool) -> Upset {
        let Fault { step, target, mask, .. } = self.fault_at(spot, is_memory);
        Upset { step, target, xor: mask }
    }

    /// The fault behind a spot of either map.
    pub fn fault_at(&self, spot: Spot, is_memory: bool) -> Fault {
        let target =
            if is_memory { self.byte_target(spot.row) } else { Self::row_target(spot.row) };
        let number = match self.lifetime() {
            Lifetime::Transient => spot.bit,
            Lifetime::Permanent => spot.step as u8,
        };
        self.program.scope.model.fault(spot.step, target, number)
    }

    /// The failures of the registers, the program counter and the fetched word, most first.
    pub fn by_register(&self) -> Vec<Ranked> {
        self.findings.by_register()
    }

    /// The same failures, by the function that runs when the upset strikes.
    pub fn by_function(&self) -> Vec<Ranked> {
        self.findings.by_function()
    }

    /// The failures of flips in RAM.
    pub fn by_variable(&self) -> Vec<Ranked> {
        ranking(self.findings.by_variable.clone().into_iter())
    }

    /// Those of the stack, by the local or the saved register that is read.
    pub fn by_local(&self) -> Vec<Ranked> {
        ranking(self.findings.by_local.clone().into_iter())
    }

    /// The failures of flips in RAM, with the stack's told apart as far as they can be.
    pub fn by_variable_or_local(&self) -> Vec<Ranked> {
        self.findings.by_variable_or_local()
    }

    /// The failures by the file and line whose instruction first meets the upset, where those are known.
    pub fn by_line(&self) -> BTreeMap<(Arc<str>, u32), u64> {
        self.by_place(|address| {
            self.program.executable.line_at(address).map(|line| (line.file.clone(), line.line))
        })
    }

    /// The same for the main file alone, where code inlined from a header goes by its call.
    pub fn by_main_line(&self) -> BTreeMap<usize, u64> {
        self.by_place(|address| {
            self.program.executable.main_line_at(address).map(|line| line as usize)
        })
    }

    /// The failures by the address of that instruction.
    pub fn by_address(&self) -> &BTreeMap<u32, u64> {
        &self.findings.by_address
    }

    fn by_place<K: Ord>(&self, place_of: impl Fn(u32) -> Option<K>) -> BTreeMap<K, u64> {
        let mut places = BTreeMap::new();
        for (address, failures) in &self.findings.by_address {
            if let Some(place) = place_of(*address) {
                *places.entry(place).or_default() += failures;
            }
        }
        places
    }

    /// An upset of a site that has an outcome, from the stretch of the run in which most do.
    #[doc(hidden)]
    pub fn example(&self, site: Site, outcome: Outcome) -> Option<Upset> {
        let span = self.heaviest[site as usize][outcome as usize]?;
        let target = match span.row.checked_sub(FIRST_BYTE_ROW) {
            Some(byte) => Target::Byte(self.program.image.address_of(byte as usize)),
            None => Self::row_target(span.row as usize),
        };
        let number = span.bits_with(outcome).trailing_zeros() as u8;
        self.program.scope.model.fault(span.last_step, target, number).as_upset()
    }

    /// The site of a span's row, its map, and its row there.
    fn place_of(&mut self, row: u32) -> (Site, &mut FaultMap, usize) {
        match row.checked_sub(FIRST_BYTE_ROW) {
            Some(byte) => (Site::Memory, &mut self.memory_map, byte as usize - self.used.start),
            None => (Self::row_target(row as usize).site(), &mut self.processor_map, row as usize),
        }
    }

    /// Takes in the part of a span that lies in the window. The step `read` meets its faults.
    fn absorb_span(&mut self, span: &Span, read: u32) {
        let counts = span.counts();
        let (site, _, row) = self.place_of(span.row);
        let mut worst: Option<Spot> = None;
        for outcome in Outcome::ALL.into_iter().filter(|outcome| counts.of(*outcome) > 0) {
            // The order in which parts arrive must not decide between equals.
            let weight = |span: &Span| {
                let bits = u64::from(span.bits_with(outcome).count_ones());
                (bits * span.length(), span.last_step, span.row)
            };
            let heaviest = &mut self.heaviest[site as usize][outcome as usize];
            *heaviest = heaviest.iter().chain([span]).copied().max_by_key(weight);
            let bit = span.bits_with(outcome).trailing_zeros() as u8;
            let spot = Spot { outcome, step: span.first_step, row, bit };
            worst = Some(worst.map_or(spot, |worst| worst.worse(spot)));
        }
        if let Some(worst) = worst {
            self.place_of(span.row).1.record_until(worst, span.last_step, counts);
        }
        self.count(span, read);
    }

    /// Its failures go to the function and the line that first read a wrong value.
    fn absorb_stuck(&mut self, &StuckRun { row, number, step, outcome, delay }: &StuckRun) {
        let span = Span::new(row, step, step, 1, |_| outcome);
        let (_, map, row) = self.place_of(row);
        map.record_until(
            Spot { outcome, step: number.into(), row, bit: 0 },
            number.into(),
            span.counts(),
        );
        self.count(&span, step);
        let latencies = &mut self.findings.latencies;
        latencies.to_error.add(step + 1);
        match delay {
            Some(0) => latencies.immediate += 1,
            Some(steps) => latencies.to_effect.add(steps),
            None => {}
        }
    }

    pub(crate) fn count(&mut self, span: &Span, read: u32) {
        let counts = span.counts();
        let (site, _, row) = self.place_of(span.row);
        for outcome in Outcome::ALL {
            self.findings.met[site as usize].add(outcome, counts.of(outcome) * span.length());
        }
        let failing = counts.failures();
        if failing == 0 {
            return;
        }
        let add = |totals: &mut BTreeMap<String, u64>, name: &str, count: u64| match totals
            .get_mut(name)
        {
            Some(total) => *total += count,
            None => _ = totals.insert(name.into(), count),
        };
        let address = self.program.clean_pc(read).unwrap_or_default();
        *self.findings.by_address.entry(address).or_default() += failing * span.length();
        if site == Site::Memory {
            if let Some(local) = self.stack_names.read_at(read) {
                add(&mut self.findings.by_local, local, failing * span.length());
            }
            let name = self.variable_in(row).to_owned();
            return add(&mut self.findings.by_variable, &name, failing * span.length());
        }
        *self.findings.by_row.entry(span.row).or_default() += failing * span.length();
        let mut end = span.last_step + 1;
        let begun = &self.calls[..self.calls.partition_point(|(step, _)| *step < end)];
        for (step, name) in begun.iter().rev() {
            let start = span.first_step.max(*step);
            add(&mut self.findings.by_function, name, failing * u64::from(end - start));
            end = start;
            if end == span.first_step {
                break;
            }
        }
    }
}

impl Totals for Scan {
    type Part = Part;

    fn absorb(&mut self, part: &Part) {
        let mut pieces = Vec::new();
        for span in &part.spans {
            pieces.extend(self.window.within(span.first_step..span.last_step + 1));
            pieces
                .drain(..)
                .for_each(|steps| self.absorb_span(&span.during(steps), span.last_step));
        }
        part.stuck.iter().for_each(|run| self.absorb_stuck(run));
        self.done += part.steps;
        self.struck += part.struck;
        debug_assert!(self.done <= self.program.steps(), "no part may be absorbed twice");
    }
}
