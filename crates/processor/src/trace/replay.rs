//! A run that can be moved to any step, and that knows which values a fault has spoilt.
//!
//! While control keeps to the clean run's path, a value is *spoilt* if it differs from the clean
//! run's. After that, it is spoilt if it was computed from a spoilt value, or by an instruction
//! that a fault changed.

use std::ops::Range;
use std::sync::Arc;

use upset_riscv::file::dwarf::{Location, Variable};

use crate::machine::callers::Callers;
use crate::machine::fault::{Effect, Fault};
use crate::machine::flight::Tick;
use crate::machine::frames::Frames;
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::stop::Trap;
use crate::machine::upset::{Target, Upset};

/// The most bytes of output that are kept.
const MAX_OUTPUT: usize = 1 << 17;
/// How many of the latest flips have their bits marked. The targets of earlier ones still show as
/// spoilt.
const MAX_MARKED: usize = 64;

/// What the last step read and wrote, and all the output and ticks so far.
#[derive(Clone, Default)]
pub(super) struct Effects {
    pub registers_read: Vec<u8>,
    pub bytes_read: Range<usize>,
    pub register_written: Option<u8>,
    pub bytes_written: Range<usize>,
    pub trap: Option<Trap>,
    pub output: Vec<u8>,
    /// The end of each frame of a flight so far.
    pub ticks: Vec<Tick>,
}

impl Observer for Effects {
    fn read_register(&mut self, number: u8) {
        self.registers_read.push(number);
    }
    fn wrote_register(&mut self, number: u8) {
        self.register_written = (number < 32).then_some(number);
    }
    fn loaded(&mut self, bytes: Range<usize>) {
        extend(&mut self.bytes_read, bytes);
    }
    fn storing(&mut self, start: usize, old: &[u8], _: &[u8]) {
        extend(&mut self.bytes_written, start..start + old.len());
    }
    fn sent(&mut self, bytes: &[u8]) {
        self.output.extend(bytes.iter().take(MAX_OUTPUT.saturating_sub(self.output.len())));
    }
    fn ticked(&mut self, tick: &Tick) {
        self.ticks.push(tick.clone());
    }
    fn trapped(&mut self, trap: Trap) {
        self.trap = Some(trap);
    }
}

/// Adds to the bytes that a step has accessed, since some accesses are made a byte at a time.
fn extend(accessed: &mut Range<usize>, more: Range<usize>) {
    *accessed = if accessed.end == more.start && accessed.start < accessed.end {
        accessed.start..more.end
    } else {
        more
    };
}

/// A run just before one of its steps, with the upsets due then already struck.
pub struct Replay {
    pub(super) run: Run,
    /// The clean run, for as long as control has kept to its path.
    pub(super) clean: Option<Run>,
    pub(super) frames: Frames,
    pub(super) callers: Callers,
    faults: Vec<Fault>,
    spoilt_registers: u32,
    spoilt_bytes: Vec<bool>,
    /// The bits that faults have changed, in the targets that have not been overwritten since.
    flipped: Vec<(Target, u32)>,
    pub(super) last: Effects,
    /// Whether the last step used something spoilt.
    pub(super) met_error: bool,
}

impl Replay {
    /// A run at its start.
    pub fn new(program: Arc<Program>, upsets: &[Upset]) -> Self {
        Self::under(program, &Fault::all_of(upsets))
    }

    /// A run at its start, under faults of any model.
    pub fn under(program: Arc<Program>, faults: &[Fault]) -> Self {
        let mut replay = Self {
            spoilt_bytes: vec![false; program.ram_bytes()],
            clean: Some(Run::new(program.clone(), &[])),
            frames: Frames::new(&program),
            callers: Callers::new(),
            run: Run::under(program, faults),
            faults: faults.to_vec(),
            spoilt_registers: 0,
            flipped: Vec::new(),
            last: Effects::default(),
            met_error: false,
        };
        replay.strike();
        replay
    }

    /// Goes to just before a step, or to the end. Going back runs it again from the start.
    pub fn seek(&mut self, step: u32) {
        if step < self.step() {
            *self = Self::under(self.run.program.clone(), &self.faults);
        }
        while self.step() < step && !self.run.has_ended() {
            self.advance();
        }
    }

    /// The steps run so far.
    pub fn step(&self) -> u32 {
        self.run.machine.steps
    }

    /// What the run has output so far.
    pub fn output(&self) -> &[u8] {
        &self.last.output
    }

    /// Whether the watchdog has reset the processor since the last step.
    pub(super) fn is_just_reset(&self) -> bool {
        self.last.ticks.last().is_some_and(|tick| tick.resets && tick.steps.end == self.step())
    }

    /// The present value of a target. The fetched word is 0 where nothing can be fetched.
    pub fn value(&self, target: Target) -> u32 {
        let machine = &self.run.machine;
        match target {
            Target::Register(number) => machine.registers[usize::from(number)],
            Target::Pc => machine.pc,
            Target::Instruction => self.run.fetched().unwrap_or(0),
            Target::Byte(_) => self.index_of(target).map_or(0, |index| machine.ram[index].into()),
        }
    }

    /// The word of the instruction that the next step skips, if a fault makes it skip one.
    #[doc(hidden)]
    pub fn skipped(&self) -> Option<u32> {
        self.run.program.word_at(self.run.machine.pc).filter(|_| self.run.skips)
    }

    /// The bits of a target that faults have changed, unless it has been overwritten since.
    pub fn flipped(&self, target: Target) -> u32 {
        let here = self.flipped.iter().filter(|(other, _)| *other == target);
        here.fold(0, |mask, (_, xor)| mask ^ xor)
    }

    /// Whether the error has reached a target.
    pub fn is_spoilt(&self, target: Target) -> bool {
        match target {
            Target::Register(number) => self.spoilt_registers >> number & 1 == 1,
            Target::Pc => self.clean.is_none(),
            Target::Instruction => self.run.misread != 0 || self.run.skips,
            Target::Byte(_) => self.index_of(target).is_some_and(|index| self.spoilt_bytes[index]),
        }
    }

    /// Whether the last step wrote to a target.
    pub fn was_written(&self, target: Target) -> bool {
        match target {
            Target::Register(number) => self.last.register_written == Some(number),
            _ => {
                self.index_of(target).is_some_and(|index| self.last.bytes_written.contains(&index))
            }
        }
    }

    /// The address in RAM that the last step read or wrote.
    pub fn last_access(&self) -> Option<u32> {
        let index = self.last.bytes_written.clone().chain(self.last.bytes_read.clone()).next()?;
        Some(self.run.program.image.address_of(index))
    }

    /// What the byte at an address is part of: a variable by its name, such as `values[3]`, if that is known.
    pub fn name_of(&self, address: u32) -> String {
        let program = &self.run.program;
        match (self.frames.place_of(program, address), self.frames.holding(address)) {
            (Some(place), Some(frame)) if place.element.is_none() => {
                format!("{} in {}", place.name, frame.function(program))
            }
            (Some(place), _) => place.full_name(),
            (None, _) => program.executable.plain_name_of(address),
        }
    }

    /// The variable that a register holds now, if that is known.
    pub(super) fn variable_in(&self, register: u8) -> Option<&Variable> {
        let pc = self.run.machine.pc;
        self.run.program.executable.variables.iter().find(|variable| {
            variable.is_in_scope(pc)
                && variable.location_at(pc) == Some(Location::Register(register))
        })
    }

    /// A target's index in RAM, if it is a byte there.
    fn index_of(&self, target: Target) -> Option<usize> {
        let Target::Byte(address) = target else { return None };
        self.run.program.image.in_ram(address, 1)
    }

    /// Runs one step, works out what is spoilt after it, and applies the faults that are due next.
    pub(super) fn advance(&mut self) {
        let is_misread = self.is_spoilt(Target::Instruction);
        let (pc, word) = (self.value(Target::Pc), self.value(Target::Instruction));
        let last = &mut self.last;
        last.registers_read.clear();
        last.bytes_read = 0..0;
        last.register_written = None;
        last.bytes_written = 0..0;
        last.trap = None;
        self.run.advance(self.run.machine.steps + 1, last);
        let done = if last.trap.is_some() { 0 } else { word };
        self.frames.follow(done, &self.run.machine);
        self.callers.follow(&self.run.program, pc, done);
        let mut proper = Effects::default();
        if let Some(clean) = &mut self.clean {
            clean.advance(clean.machine.steps + 1, &mut proper);
        }
        self.met_error = is_misread
            || last.registers_read.iter().any(|number| self.spoilt_registers >> number & 1 == 1)
            || self.spoilt_bytes[last.bytes_read.clone()].contains(&true);
        let own = &self.run.machine;
        let clean = self.clean.as_ref().map(|clean| &clean.machine);
        if let Some(clean) = clean {
            // A misread instruction also leaves unwritten what it should have written.
            let differs = |number: usize| {
                u32::from(own.registers[number] != clean.registers[number]) << number
            };
            self.spoilt_registers = (1..32).map(differs).sum();
            let touched = last.bytes_written.clone().chain(proper.bytes_written);
            touched.for_each(|index| self.spoilt_bytes[index] = own.ram[index] != clean.ram[index]);
        } else {
            if let Some(number) = last.register_written {
                self.spoilt_registers =
                    self.spoilt_registers & !(1 << number) | u32::from(self.met_error) << number;
            }
            self.spoilt_bytes[last.bytes_written.clone()].fill(self.met_error);
        }
        let mut flipped = std::mem::take(&mut self.flipped);
        flipped.retain(|(target, _)| {
            !matches!(target, Target::Pc | Target::Instruction) && !self.was_written(*target)
        });
        self.flipped = flipped;
        if self.is_just_reset() {
            (self.frames, self.clean) = (Frames::new(&self.run.program), None);
            self.spoilt_registers = 0;
            self.spoilt_bytes.fill(false);
            self.flipped.clear();
        }
        self.strike();
    }

    /// Notes that a fault has changed the bits `xor` of a target.
    fn mark(&mut self, target: Target, xor: u32) {
        if xor == 0 {
            return;
        }
        self.flipped.push((target, xor));
        self.flipped.drain(..self.flipped.len().saturating_sub(MAX_MARKED));
        if let Target::Register(number) = target {
            self.spoilt_registers |= 1 << number;
        } else if let Some(index) = self.index_of(target) {
            self.spoilt_bytes[index] = true;
        }
    }

    /// Applies the faults that are due before the next step. It drops the clean run if control has
    /// left its path.
    fn strike(&mut self) {
        while let Some(fault) = self.run.strike_next() {
            match fault.effect {
                Effect::Flip if self.run.program.corrects(&fault) => {}
                Effect::Flip => self.mark(fault.target, fault.mask),
                // A skip changes no bit, and stuck bits are marked below.
                Effect::Skip | Effect::Stuck(_) => {}
            }
        }
        for index in 0..self.run.stuck.len() {
            let fault = self.run.stuck[index];
            let xor = fault.strike(&mut self.run.machine, &self.run.program.image);
            self.mark(fault.target, xor);
        }
        let pc = self.run.machine.pc;
        self.clean.take_if(|clean| clean.machine.pc != pc);
    }
}
