//! Everything that a scan has found so far: its counts, fault maps and rankings.

pub(crate) mod columns;
pub(crate) mod failing_sample;
pub(crate) mod findings;
pub(crate) mod groups;
pub(crate) mod latencies;
pub(crate) mod library_calls;
mod stack_names;

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_base::fault_space::{Counts, Experiment, FaultMap, Outcome, Spot, Totals};

use super::def_use::accesses::Survey;
use super::def_use::cursor::FaultGroup;
use super::part::{Part, Span, StuckRun};
use super::rows::{FIRST_BYTE_ROW, processor_target, site_of};
use super::scanner::{BATCH_STEPS, Scanner};
use super::units;
use super::window::{Sleep, Window};
use crate::machine::fault::{Fault, Lifetime};
use crate::machine::program::Program;
use crate::machine::upset::{Site, Target, Upset};
use columns::Columns;
use failing_sample::{FailingFault, FailingSample};
use findings::{Findings, Ranked, by_place, ranking};
use latencies::Latencies;
use library_calls::LibraryCalls;
use stack_names::StackNames;

/// How many slots each step of a span stands for.
#[derive(Clone, Copy)]
enum Weight {
    /// The step's own.
    Awake,
    /// So many of the sleep before the step.
    Asleep(u32),
}

impl Weight {
    fn slots(self) -> u64 {
        if let Self::Asleep(slots) = self { slots.into() } else { 1 }
    }
}

/// The results of a scan.
pub struct Scan {
    /// The program scanned.
    pub program: Arc<Program>,
    /// How many of the clean run's steps have been scanned.
    pub done: u32,
    /// How many of the scanned steps are in the window.
    pub(crate) struck: u32,
    /// How many slots of the window are in the sleeps that follow the scanned steps.
    pub(crate) slept: u32,
    /// The slots before which the scan's faults strike.
    #[doc(hidden)]
    pub window: Window,
    /// What the columns of the maps stand for, if the faults are transient.
    #[doc(hidden)]
    pub columns: Columns,
    /// The scan's counts, as a shard holds them.
    pub findings: Findings,
    /// The fault map of the processor, with steps across and the rows of [`Self::row_target`] down.
    /// Faults that nothing reads are left out. For stuck bits, the columns are the faults' numbers
    /// and not steps.
    pub processor_map: FaultMap,
    /// The fault map of RAM, with steps across and the bytes of [`Self::byte_target`] down. For
    /// stuck bits, the columns are the faults' numbers and not steps.
    pub memory_map: FaultMap,
    /// The range of RAM that the clean run uses, which the map of memory covers.
    used: Range<usize>,
    /// How many bytes of RAM the clean run reads or writes.
    pub bytes_touched: usize,
    /// The set of registers that the clean run reads, with a bit for each.
    registers_read: u32,
    stack_names: StackNames,
    library_calls: LibraryCalls,
    /// Each step at which control passes to another function, and that function's name.
    calls: Vec<(u32, Arc<str>)>,
    failing: FailingSample,
}

/// Each step at which the clean run passes to another function, and that function's name.
#[inline(never)]
fn calls_of(program: &Program) -> Vec<(u32, Arc<str>)> {
    let mut names: BTreeMap<u32, Arc<str>> = BTreeMap::new();
    let mut calls: Vec<(u32, Arc<str>)> = Vec::new();
    for (step, pc) in (0..).zip(&program.clean.path) {
        let name = names.entry(*pc).or_insert_with(|| program.name_at(*pc, "unnamed code").into());
        if calls.last().is_none_or(|(_, last)| last != name) {
            calls.push((step, name.clone()));
        }
    }
    calls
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
        let columns = Columns::of(&program);
        let width = |site| match program.scope.model.lifetime() {
            Lifetime::Transient => columns.count() as usize,
            Lifetime::Permanent => program.scope.model.faults_in(site).into(),
        };
        Ok(Self {
            done: 0,
            struck: 0,
            slept: 0,
            window,
            findings: Findings::default(),
            processor_map: FaultMap::new(width(Site::Registers), FIRST_BYTE_ROW as usize),
            memory_map: FaultMap::new(width(Site::Memory), used.len().max(1)),
            columns,
            used,
            bytes_touched,
            registers_read,
            stack_names: StackNames::of(&program),
            library_calls: LibraryCalls::of(&program),
            calls: calls_of(&program),
            failing: FailingSample::default(),
            program,
        })
    }

    /// Scans a whole program on this thread.
    pub fn whole(program: Arc<Program>) -> Result<Self, InputError> {
        let mut scanner = Scanner::new(program.clone())?;
        let mut scan = Self::new(program)?;
        let all = u64::from(units::count(&scan.program));
        for first in (0..all).step_by(BATCH_STEPS as usize) {
            scan.absorb(&scanner.run(first..all.min(first + u64::from(BATCH_STEPS))));
        }
        Ok(scan)
    }

    /// Whether every upset has been tried.
    pub fn is_complete(&self) -> bool {
        self.done == self.program.steps()
    }

    /// The outcome of a flip that nothing reads, which is the clean run's.
    pub fn unread_outcome(&self) -> Outcome {
        self.program.unread_outcome()
    }

    fn lifetime(&self) -> Lifetime {
        self.program.scope.model.lifetime()
    }

    /// The number of steps before which the scan's faults strike.
    pub fn steps_in_scope(&self) -> u32 {
        self.window.count(0..self.program.steps())
    }

    /// The number of slots before which the scan's faults strike. Only in a flight are they more than the steps.
    #[doc(hidden)]
    pub fn slots_in_scope(&self) -> u32 {
        self.window.slots(Site::Memory, 0..u32::MAX)
    }

    /// The failures so far of faults that strike while the processor sleeps.
    #[doc(hidden)]
    pub fn failures_asleep(&self) -> u64 {
        self.findings.asleep
    }

    /// The number of faults of a site that strike before any one step.
    fn faults_of_a_step(&self, site: Site) -> u64 {
        let places = match site {
            Site::Registers => 31,
            Site::Pc | Site::Instruction => 1,
            Site::Memory => self.program.ram_bytes() as u64,
        };
        places * u64::from(self.program.scope.faults_in(site))
    }

    /// The number of faults of a site that the whole scan counts.
    #[doc(hidden)]
    pub fn faults(&self, site: Site) -> u64 {
        let steps = match self.lifetime() {
            Lifetime::Transient => self.window.slots(site, 0..u32::MAX),
            Lifetime::Permanent => 1,
        };
        self.faults_of_a_step(site) * u64::from(steps)
    }

    /// The outcomes of a site's upsets so far.
    pub fn counts(&self, site: Site) -> Counts {
        let steps = match self.lifetime() {
            Lifetime::Transient if site == Site::Instruction => self.struck,
            Lifetime::Transient => self.struck + self.slept,
            // Only at the end is it known which permanent faults are never read.
            Lifetime::Permanent => self.is_complete().into(),
        };
        let mut counts = self.findings.met[site as usize];
        let all = self.faults_of_a_step(site) * u64::from(steps);
        counts.add(self.unread_outcome(), all.saturating_sub(counts.total()));
        counts
    }

    /// How long the scan's faults take to show, if they are stuck bits.
    pub fn latencies(&self) -> Option<&Latencies> {
        match self.lifetime() {
            Lifetime::Transient => None,
            Lifetime::Permanent => Some(&self.findings.latencies),
        }
    }

    /// The outcomes of the faults of all four sites so far.
    pub fn all_counts(&self) -> Counts {
        Site::ALL.into_iter().map(|site| self.counts(site)).fold(Counts::default(), Counts::plus)
    }

    /// The target of the faults in a row of the processor's map.
    pub fn row_target(row: usize) -> Target {
        processor_target(row as u32)
    }

    /// The byte that a row of the map of memory stands for.
    pub fn byte_target(&self, row: usize) -> Target {
        Target::Byte(self.program.image.address_of(self.used.start + row))
    }

    /// Whether the clean run ever reads a register.
    pub fn reads_register(&self, number: u8) -> bool {
        self.registers_read >> number & 1 == 1
    }

    /// Each variable in the map of memory, with its rows. A slot of the stack is named after the
    /// first thing that is read from it.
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

    /// The flip behind a spot of the map of memory or of the processor. For a model other than
    /// flips, use [`Self::fault_at`].
    pub fn upset_at(&self, spot: Spot, is_memory: bool) -> Upset {
        let Fault { step, target, mask, .. } = self.fault_at(spot, is_memory);
        Upset { step, target, xor: mask }
    }

    /// The fault behind a spot of the map of memory or of the processor.
    pub fn fault_at(&self, spot: Spot, is_memory: bool) -> Fault {
        let target =
            if is_memory { self.byte_target(spot.row) } else { Self::row_target(spot.row) };
        let (step, number) = match self.lifetime() {
            Lifetime::Transient => (self.columns.moment(spot.step).step(), spot.bit),
            Lifetime::Permanent => (0, spot.step as u8),
        };
        self.program.scope.model.fault(step, target, number)
    }

    /// The failures of the registers, the program counter and the fetched word, most first.
    pub fn by_register(&self) -> Vec<Ranked> {
        self.findings.by_register()
    }

    /// The failures of faults in the registers, the program counter and the fetched word, by the
    /// function that is running when the fault strikes. Most come first.
    pub fn by_function(&self) -> Vec<Ranked> {
        self.findings.by_function()
    }

    /// The failures of faults in RAM, by variable, most first. The whole stack counts as one
    /// variable.
    pub fn by_variable(&self) -> Vec<Ranked> {
        ranking(self.findings.by_variable.clone().into_iter())
    }

    /// The failures of faults in the stack, by the local or the saved register that is read, most
    /// first.
    pub fn by_local(&self) -> Vec<Ranked> {
        ranking(self.findings.by_local.clone().into_iter())
    }

    /// The failures of faults in RAM, by variable, most first. The stack's are split by local, as
    /// far as those are known.
    pub fn by_variable_or_local(&self) -> Vec<Ranked> {
        self.findings.by_variable_or_local()
    }

    /// The failures by the file and line whose instruction first meets the upset, where those are known.
    pub fn by_line(&self) -> BTreeMap<(Arc<str>, u32), u64> {
        by_place(self.by_address(), |address| {
            self.program.executable.line_at(address).map(|line| (line.file.clone(), line.line))
        })
    }

    /// The failures by the line of the main file whose instruction first meets the fault. Code that
    /// is inlined from a header counts for the line that calls it.
    pub fn by_main_line(&self) -> BTreeMap<usize, u64> {
        let executable = &self.program.executable;
        by_place(self.by_address(), |address| Some(executable.main_line_at(address)? as usize))
    }

    /// The failures by the own line that first meets the fault, as [`Findings::by_calling_line`] gives them.
    #[doc(hidden)]
    pub fn by_calling_line(&self) -> BTreeMap<usize, u64> {
        self.findings.by_calling_line(&self.program)
    }

    /// The own line that a step of the clean run is at. Within library code, it is the line of the call.
    #[doc(hidden)]
    pub fn calling_line_at(&self, step: u32) -> Option<usize> {
        let own = self.library_calls.caller_at(step).or(self.program.clean_pc(step))?;
        self.program.own_line_at(own)
    }

    /// The failures by the address of the instruction that first meets the fault.
    pub fn by_address(&self) -> &BTreeMap<u32, u64> {
        &self.findings.by_address
    }

    /// About so many of the faults that fail, which between them stand for all. A scan that was joined
    /// from shards has none.
    #[doc(hidden)]
    pub fn failing_faults(&self, wanted: usize) -> Vec<FailingFault> {
        self.failing.faults(&self.program, &self.findings, wanted)
    }

    /// The site of one of the scan's rows, the map that shows it, and its row in that map.
    fn place_of(&mut self, row: u32) -> (Site, &mut FaultMap, usize) {
        match row.checked_sub(FIRST_BYTE_ROW) {
            Some(byte) => (Site::Memory, &mut self.memory_map, byte as usize - self.used.start),
            None => (Self::row_target(row as usize).site(), &mut self.processor_map, row as usize),
        }
    }

    /// Adds a span to the maps and the counts. It must lie in the window, or else be the step after
    /// one of its sleeps, for which it then stands. `read` is the step that meets its faults.
    fn absorb_span(&mut self, span: &Span, read: u32, sleep: Option<&Sleep>) {
        let counts = span.counts();
        let (_, _, row) = self.place_of(span.row);
        let first = self.columns.of_step(span.first_step);
        let (columns, weight) = match sleep {
            Some(sleep) => (self.columns.of_sleep(sleep), Weight::Asleep(sleep.slots)),
            None => (first..first + span.length() as u32, Weight::Awake),
        };
        let slots = span.length() * weight.slots();
        let mut worst: Option<Spot> = None;
        for outcome in Outcome::ALL.into_iter().filter(|outcome| counts.of(*outcome) > 0) {
            let bit = span.bits_with(outcome).trailing_zeros() as u8;
            let spot = Spot { outcome, step: columns.start, row, bit };
            worst = Some(worst.map_or(spot, |worst| worst.worse(spot)));
        }
        if let Some(worst) = worst {
            self.place_of(span.row).1.record_slots(worst, columns.end - 1, counts, slots as u32);
        }
        self.failing.offer(span, read, slots, 0);
        self.count(span, read, weight);
    }

    /// Adds a stuck bit's run to the maps, the counts and the latencies. A failure is put down to
    /// the function and the line that first read a wrong value.
    fn absorb_stuck(&mut self, &StuckRun { row, number, step, outcome, delay }: &StuckRun) {
        let span = Span::new(row, step, step, 1, |_| outcome);
        let (_, map, row) = self.place_of(row);
        map.record_until(
            Spot { outcome, step: number.into(), row, bit: 0 },
            number.into(),
            span.counts(),
        );
        self.failing.offer(&span, step, 1, number);
        self.count(&span, step, Weight::Awake);
        let latencies = &mut self.findings.latencies;
        latencies.to_error.add(step + 1);
        match delay {
            Some(0) => latencies.immediate += 1,
            Some(steps) => latencies.to_effect.add(steps),
            None => {}
        }
    }

    /// Adds one fault of a group that the step `read` meets to the counts and the rankings. `slot` says in which of the group's slots it strikes.
    pub(super) fn count_slot(
        &mut self,
        read: u32,
        group: &FaultGroup,
        slot: u32,
        outcome: Outcome,
    ) {
        let (step, is_asleep) =
            self.window.step_after_slot(site_of(group.row), group.first_step..read + 1, slot);
        let weight = if is_asleep { Weight::Asleep(1) } else { Weight::Awake };
        self.count(&Span::new(group.row, step, step, 1, |_| outcome), read, weight);
    }

    /// Adds a span to the counts and the rankings, but not to the maps. `read` is the step that
    /// meets its faults.
    fn count(&mut self, span: &Span, read: u32, weight: Weight) {
        let counts = span.counts();
        let (site, _, row) = self.place_of(span.row);
        for outcome in Outcome::ALL {
            let faults = counts.of(outcome) * span.length() * weight.slots();
            self.findings.met[site as usize].add(outcome, faults);
        }
        let failing = counts.failures() * weight.slots();
        if failing == 0 {
            return;
        }
        if let Weight::Asleep(_) = weight {
            self.findings.asleep += failing;
        }
        let add = |totals: &mut BTreeMap<String, u64>, name: &str, count: u64| match totals
            .get_mut(name)
        {
            Some(total) => *total += count,
            None => _ = totals.insert(name.into(), count),
        };
        let address = self.program.clean_pc(read).unwrap_or_default();
        *self.findings.by_address.entry(address).or_default() += failing * span.length();
        if let Some(caller) = self.library_calls.caller_at(read) {
            *self.findings.by_caller.entry(caller).or_default() += failing * span.length();
        }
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
        let (mut pieces, mut sleeps) = (Vec::new(), Vec::new());
        for span in &part.spans {
            let (steps, read) = (span.first_step..span.last_step + 1, span.last_step);
            pieces.extend(self.window.within(steps.clone()));
            pieces.drain(..).for_each(|steps| self.absorb_span(&span.during(steps), read, None));
            sleeps.extend_from_slice(self.window.sleeps(site_of(span.row), steps));
            for sleep in sleeps.drain(..) {
                let woken = span.during(sleep.next_step..sleep.next_step + 1);
                self.absorb_span(&woken, read, Some(&sleep));
            }
        }
        part.stuck.iter().for_each(|run| self.absorb_stuck(run));
        self.done += part.steps;
        self.struck += part.struck;
        self.slept += part.slept;
        debug_assert!(self.done <= self.program.steps(), "no part may be absorbed twice");
    }
}
