//! Follows an error through every read and write of a run, and records its [`Trail`].
//!
//! While the run keeps to the clean run's path, a value is wrong if it differs from the clean run's. A *detour*
//! leads off that path, and there a value is wrong if it is made from a wrong one.

mod cells;
mod reference;
mod rejoining;

use std::sync::Arc;

use upset_base::spread::{MarkKind, PlaceId, Trail};
use upset_riscv::calls::{A0, A7, COMMAND, SENSE};
use upset_riscv::compiler_flags::Hardening;
use upset_riscv::file::executable::Addition;
use upset_riscv::instruction::{Class, Instruction, Operation};

use self::cells::{CHECKS, COMMANDS, CONTROL, FETCHED_WORD, Names, RESULT};
use self::reference::{Reference, Return};
use super::flight::FlightLog;
use super::replay::{Effects, Replay};
use crate::machine::fault::{Effect, Fault};
use crate::machine::flight::Tick;
use crate::machine::program::Program;
use crate::machine::run::Run;
use crate::machine::state::Machine;
use crate::machine::stop::Stop;
use crate::machine::upset::Target;
use crate::machine::world::{CHANNELS, World};

/// How many steps after the first fault are followed.
const MAX_FOLLOWED: u32 = 100_000;
/// A branch counts as a check if a detection follows within this many steps.
const STEPS_TO_REPORT: u32 = 64;
/// The routine in which a hardened flight votes on its variables.
const MENDING_ROUTINE: &str = "__mend";

/// Runs a program under faults, and records how their error spreads.
pub fn trail_of(program: &Arc<Program>, faults: &[Fault]) -> Trail {
    let mut ending = Run::under(program.clone(), faults);
    let mut effects = Effects::default();
    ending.advance(u32::MAX, &mut effects);
    let verdict = ending.verdict();
    let log = FlightLog::of_followed(&ending, &effects);
    let first = faults.iter().map(|fault| fault.step).min().unwrap_or(u32::MAX).min(verdict.steps);
    let last = first.saturating_add(MAX_FOLLOWED);
    let mut tracer = Tracer {
        replay: Replay::under(program.clone(), faults),
        reference: Reference::new(program, first, first.saturating_sub(MAX_FOLLOWED / 2)..last),
        faults,
        trail: Trail::default(),
        names: Names::default(),
        do_detours_matter: verdict.outcome.is_failure()
            || log.is_some_and(|log| log.first_wrong_command().is_some()),
        latest_detour: None,
        sources: Vec::new(),
        line: None,
    };
    if !faults.is_empty() {
        tracer.follow(first, last);
    }
    let mut sources = tracer.causes_of_ending(&ending);
    sources.retain(|_| verdict.outcome.is_failure());
    let result = tracer.place_of(RESULT);
    let line = tracer.line.filter(|_| tracer.replay.run.has_ended());
    tracer.trail.move_to(verdict.steps, line);
    tracer.trail.mark(MarkKind::End(verdict.outcome), result, &sources);
    tracer.trail
}

struct Tracer<'a> {
    replay: Replay,
    reference: Reference,
    faults: &'a [Fault],
    trail: Trail,
    names: Names,
    /// Whether the run gives a wrong result or command. If not, what its detours leave different, such as
    /// a count of retries, is no error.
    do_detours_matter: bool,
    /// The place that the latest detour is shown at: control, or the checks.
    latest_detour: Option<PlaceId>,
    /// The wrong values that the latest step read.
    sources: Vec<PlaceId>,
    /// The source line of the latest step.
    line: Option<usize>,
}

impl Tracer<'_> {
    fn follow(&mut self, first: u32, last: u32) {
        self.replay.seek(first);
        let mut detections = self.replay.run.machine.detections;
        while !self.replay.run.has_ended() && self.replay.step() < last {
            self.strike();
            self.follow_path(detections);
            detections = self.replay.run.machine.detections;
            self.step();
        }
        let is_over = self.trail.wrong_cells().next().is_none() && !self.do_detours_matter;
        self.trail.is_cut =
            !self.replay.run.has_ended() && !is_over || self.reference.has_given_up();
    }

    fn place_of(&mut self, cell: usize) -> PlaceId {
        self.names.place_of(cell, &self.replay, &mut self.trail)
    }

    fn spoil(&mut self, cell: usize, kind: MarkKind, sources: &[PlaceId]) -> PlaceId {
        let place = self.place_of(cell);
        self.trail.spoil(cell, kind, place, sources);
        place
    }

    /// Some wrong values or, if there are none, the detour that is then to blame for a difference.
    fn or_detour(&self, sources: Vec<PlaceId>) -> Vec<PlaceId> {
        match self.latest_detour {
            Some(detour) if sources.is_empty() && self.do_detours_matter => vec![detour],
            _ => sources,
        }
    }

    /// Marks the faults that strike just before the next step.
    fn strike(&mut self) {
        let (step, program) = (self.replay.step(), self.replay.run.program.clone());
        for fault in self.faults {
            let is_stuck = matches!(fault.effect, Effect::Stuck(_));
            if !is_stuck && fault.step != step {
                continue;
            }
            let cell = match (fault.effect, fault.target) {
                (Effect::Skip, _) | (_, Target::Instruction) => FETCHED_WORD,
                (_, Target::Pc) => CONTROL,
                (_, Target::Register(number)) => number.into(),
                (_, Target::Byte(address)) => match program.image.in_ram(address, 1) {
                    Some(index) => cells::of_bytes(index..index + 1).start,
                    None => continue,
                },
            };
            if is_stuck && (self.replay.flipped(fault.target) == 0 || self.trail.is_wrong(cell)) {
                continue;
            }
            self.trail.move_to(step, self.replay.line().or(self.line));
            let place = self.spoil(cell, MarkKind::Upset, &[]);
            if cell == CONTROL {
                self.latest_detour = Some(place);
            } else if program.corrects(fault) {
                let checks = self.place_of(CHECKS);
                self.trail.mark(MarkKind::Caught, checks, &[place]);
                self.trail.heal(&[cell], MarkKind::Overwritten);
            }
        }
    }

    /// Marks where control leaves the clean run's path, or comes back. The run had made `detections` before its last step.
    fn follow_path(&mut self, detections: u32) {
        let sources = self.sources.clone();
        let is_shown = |trail: &Trail| trail.is_wrong(CONTROL) || trail.is_wrong(CHECKS);
        let has_left = self.reference.is_left_by(&self.replay.run, detections);
        if has_left && !is_shown(&self.trail) && !sources.is_empty() {
            self.latest_detour =
                Some(match self.reference.is_left_at_check() || self.is_about_to_report() {
                    true => self.spoil(CHECKS, MarkKind::Caught, &sources),
                    false => self.spoil(CONTROL, MarkKind::Spread, &sources),
                });
        }
        let is_wrong = std::array::from_fn(|number| self.trail.is_wrong(number));
        if let Some(ending) = self.reference.rejoin(&self.replay.run, is_wrong) {
            match ending {
                Return::BackTo(step) if self.trail.is_wrong(CHECKS) => self.rewind(step),
                _ => self.trail.heal(&[CHECKS], MarkKind::Overwritten),
            }
            let agrees = |cell: &usize| self.differs(*cell) == Some(false) || *cell == CONTROL;
            let agreeing: Vec<usize> = self.trail.wrong_cells().filter(agrees).collect();
            self.trail.heal(&agreeing, MarkKind::Overwritten);
        }
        if self.reference.machine().is_some() {
            self.trail.heal(&[CHECKS], MarkKind::Overwritten);
        }
    }

    fn is_about_to_report(&self) -> bool {
        let (run, mut ahead) = (&self.replay.run, self.replay.run.clone());
        ahead.advance(run.machine.steps + STEPS_TO_REPORT, &mut ());
        let is_reset = ahead.machine.flight.frame != run.machine.flight.frame;
        ahead.machine.detections > run.machine.detections && !is_reset
    }

    fn rewind(&mut self, step: u32) {
        let checks = self.place_of(CHECKS);
        self.trail.set(CHECKS, None);
        self.trail.mark(MarkKind::Rewind(step), checks, &[]);
    }

    /// Whether a register, a byte or a command differs from the clean run's. On a detour that is not known.
    fn differs(&self, cell: usize) -> Option<bool> {
        let value = |machine: &Machine| match cells::byte_of(cell) {
            Some(index) => Some(machine.ram[index].into()),
            None if COMMANDS.contains(&cell) => {
                Some(machine.flight.commands[cell - COMMANDS.start] as u32)
            }
            None => machine.registers[..32].get(cell).copied(),
        };
        Some(value(self.reference.machine()?)? != value(&self.replay.run.machine)?)
    }

    /// Runs one step, and marks what it does to the error.
    fn step(&mut self) {
        let machine = &self.replay.run.machine;
        let (pc, detections, ticks) =
            (machine.pc, machine.detections, self.replay.last.ticks.len());
        let instruction = Instruction::decode(self.replay.value(Target::Instruction));
        let [sensed, commanded] = self.cells_of_world(instruction);
        let is_vote = self.is_vote(instruction);
        self.line = self.replay.line().or(self.line);
        self.trail.move_to(self.replay.step(), self.line);
        self.replay.advance();
        let proper = self.reference.step();

        let last = &self.replay.last;
        let read = last.registers_read.iter().map(|number| usize::from(*number));
        let read = read.chain(cells::of_bytes(last.bytes_read.clone()));
        self.sources = self.trail.wrong_among(read.chain(sensed).chain([FETCHED_WORD]));
        self.trail.set(FETCHED_WORD, None);
        let is_reset = self.replay.is_just_reset();
        let is_mending = is_mending(&self.replay.run.program, pc);
        if !is_reset && last.trap.is_none() {
            // A step that stores to the wrong address, or is misread, also leaves unwritten what it should write.
            let mut writes = Vec::from([last, &proper].map(written_by));
            writes.dedup();
            for cells in writes.into_iter().chain(commanded.map(|cell| vec![cell])) {
                self.write(cells, is_vote, is_mending);
            }
        }
        if self.replay.run.machine.detections > detections {
            self.catch(is_reset);
        }
        for index in ticks..self.replay.last.ticks.len() {
            self.tick(&self.replay.last.ticks[index].clone());
        }
    }

    /// The cell that the next step senses, and the one that it commands, if it is such a call.
    fn cells_of_world(&self, instruction: Instruction) -> [Option<usize>; 2] {
        let [call, channel] = [A7, A0].map(|number| self.replay.value(Target::Register(number)));
        let is_call = instruction.operation.class() == Class::Ecall;
        let flight = self.replay.run.program.flight().filter(|_| is_call);
        match (flight.map(|flight| &flight.world), call, channel as usize) {
            (Some(World::Antenna { .. }), SENSE, 0) => [Some(RESULT), None],
            (Some(World::Antenna { .. }), SENSE, 1) => [Some(COMMANDS.start), None],
            (Some(_), COMMAND, channel @ ..CHANNELS) => [None, Some(COMMANDS.start + channel)],
            _ => [None, None],
        }
    }

    /// Whether the next step combines, bit by bit, two of three registers that hold copies of one value, as a majority does.
    /// Zeros are too common to be taken for copies.
    fn is_vote(&self, Instruction { operation, rs1, rs2, .. }: Instruction) -> bool {
        let are_copies = |clean: &Machine| {
            let [one, other] = [rs1, rs2].map(|number| clean.registers[usize::from(number)]);
            let copies = clean.registers[..32].iter().filter(|value| **value == one).count();
            one == other && one != 0 && copies >= 3
        };
        matches!(operation, Operation::And | Operation::Or)
            && rs1 != rs2
            && self.replay.run.program.is_own_code(self.replay.value(Target::Pc))
            && self.reference.machine().is_some_and(are_copies)
    }

    /// Marks what the last step has written to some cells. `is_mending` says that the step is hardening's repair of a copy.
    fn write(&mut self, cells: Vec<usize>, is_vote: bool, is_mending: bool) {
        let is_compared = self.reference.machine().is_some();
        let sources =
            if is_compared { self.or_detour(self.sources.clone()) } else { self.sources.clone() };
        let is_wrong =
            |cell: &usize| !sources.is_empty() && self.differs(*cell).unwrap_or(!is_mending);
        let (wrong, right): (Vec<usize>, Vec<usize>) = cells.into_iter().partition(is_wrong);
        if let Some(&first) = wrong.first() {
            let place = self.place_of(first);
            right.iter().for_each(|cell| self.trail.set(*cell, None));
            wrong.iter().for_each(|cell| self.trail.set(*cell, Some(place)));
            return self.trail.mark(MarkKind::Spread, place, &sources);
        }
        let loser = self.sources.first().filter(|_| is_vote && !right.is_empty());
        loser.iter().for_each(|place| self.trail.mark(MarkKind::Outvoted, **place, &[]));
        self.trail
            .heal(&right, if is_mending { MarkKind::Outvoted } else { MarkKind::Overwritten });
    }

    /// Marks a detection, unless the branch that led to it has been marked as one.
    fn catch(&mut self, is_reset: bool) {
        if !self.trail.is_wrong(CHECKS) {
            let mut sources = self.trail.wrong_among([CONTROL]);
            sources.extend(&self.sources);
            self.trail.set(CONTROL, None);
            self.latest_detour = Some(self.spoil(CHECKS, MarkKind::Caught, &sources));
        }
        if is_reset {
            self.rewind(0);
            self.sources.clear();
            let is_in_processor = |cell: &usize| *cell < CHECKS || cells::byte_of(*cell).is_some();
            let cleared: Vec<usize> = self.trail.wrong_cells().filter(is_in_processor).collect();
            self.trail.heal(&cleared, MarkKind::Overwritten);
        }
    }

    /// Compares the commands and the world with the clean run's, at the end of a frame.
    fn tick(&mut self, tick: &Tick) {
        let program = self.replay.run.program.clone();
        let Some(clean) = program.clean.ticks.get(tick.frame as usize) else { return };
        for (channel, cell) in COMMANDS.enumerate() {
            if tick.commands[channel] == clean.commands[channel] {
                self.trail.heal(&[cell], MarkKind::Overwritten);
            } else if !self.trail.is_wrong(cell) {
                self.spoil(cell, MarkKind::Spread, &self.or_detour(Vec::new()));
            }
        }
        let commands = self.trail.wrong_among(COMMANDS);
        if tick.world == clean.world {
            self.trail.heal(&[RESULT], MarkKind::Overwritten);
        } else if !commands.is_empty() {
            self.spoil(RESULT, MarkKind::Spread, &commands);
        }
    }

    /// The wrong values that the end of a failed run follows from.
    fn causes_of_ending(&self, ending: &Run) -> Vec<PlaceId> {
        let judged = ending.program.judged_bytes().flat_map(cells::of_bytes);
        self.or_detour(match ending.stop {
            _ if !self.replay.run.has_ended() => self.trail.wrong_among(self.trail.wrong_cells()),
            Some(Stop::Harmed(_)) => self.trail.wrong_among([RESULT]),
            Some(Stop::Finished) => self.trail.wrong_among(judged),
            Some(_) => self.sources.clone(),
            None => Vec::new(),
        })
    }
}

/// The cells that a step has written.
fn written_by(effects: &Effects) -> Vec<usize> {
    let bytes = cells::of_bytes(effects.bytes_written.clone());
    bytes.chain(effects.register_written.map(usize::from)).collect()
}

/// Whether an instruction is part of a vote that hardening has added, which puts a copy right.
fn is_mending(program: &Program, pc: u32) -> bool {
    let executable = &program.executable;
    executable.addition_at(pc) == Some(Addition::Vote)
        || executable.hardening() == Hardening::Triplicate
            && program.name_at(pc, "") == MENDING_ROUTINE
}
