//! An executable that is loaded and measured by one clean run.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::OnceLock;

use upset_base::InputError;
use upset_base::fault_space::Outcome;
use upset_riscv::calls::{FLIGHT_CALLS, SERVICE_FUNCTION};
use upset_riscv::file::{Executable, OwnSource};
use upset_riscv::instruction::GP;
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_STRIDE};

use super::flight::{Flight, Tick};
use super::memory::{Conditions, DEFAULT_STACK_BYTES, Image, MemoryRules, STACK_TOP};
use super::observer::{Observer, Service};
use super::room::Room;
use super::scope::Scope;
use super::state::Machine;
use super::stop::{Stop, Trap};
use super::trial::Needs;

/// A clean run with more steps than this counts as endless.
pub const MAX_STEPS: u32 = 1_000_000;
/// The most bytes that a clean run may output.
pub(super) const MAX_OUTPUT: usize = 1 << 16;

/// The run with no upset.
#[derive(Debug, Default)]
pub struct CleanRun {
    /// The address of each step's instruction.
    pub path: Vec<u32>,
    /// Why the run stopped, or `None` if it passed a limit.
    pub stop: Option<Stop>,
    /// How many detections the run made, with the traps that its handler took.
    pub detections: u32,
    /// The run's first trap, and the step that made it.
    pub first_trap: Option<(Trap, usize)>,
    /// The bytes that the run output.
    pub output: Vec<u8>,
    /// The start of what the run wrote to its log.
    pub log: Vec<u8>,
    /// Whether the run made any service call.
    pub uses_services: bool,
    /// Whether the run read input.
    pub reads_input: bool,
    /// How many bytes of its input the run read.
    pub input_read: usize,
    /// How many times the run tried to read when no input was left.
    pub reads_at_end: u32,
    /// The largest heap that the run asked for, in bytes.
    pub heap_wanted: u32,
    /// The end of each frame, if the run is a flight.
    pub ticks: Vec<Tick>,
    /// The numbers of the flight calls that the run made.
    pub flight_calls: BTreeSet<u32>,
    /// The step that made the run's first detection.
    pub first_detection: Option<usize>,
    /// Whether `gp` was read before it was written; `None` until either happens.
    pub used_gp: Option<bool>,
    /// Whether the run exited with status 0, and with any results that the executable expects in
    /// RAM. A flight must end with no harm and no detection.
    pub is_right: bool,
}

impl Observer for CleanRun {
    fn read_register(&mut self, number: u8) {
        self.used_gp = self.used_gp.or((number == GP).then_some(true));
    }
    fn wrote_register(&mut self, number: u8) {
        self.used_gp = self.used_gp.or((number == GP).then_some(false));
    }
    fn sent(&mut self, bytes: &[u8]) {
        self.output.extend(bytes);
    }
    fn served(&mut self, service: Service) {
        self.uses_services = true;
        match service {
            Service::Input { is_at_end } => {
                self.reads_input = true;
                self.reads_at_end += u32::from(is_at_end);
            }
            Service::Heap(bytes) => self.heap_wanted = self.heap_wanted.max(bytes),
            Service::Log(bytes) => self.log.extend(bytes.iter().take(MAX_OUTPUT - self.log.len())),
            Service::Other => {}
        }
    }
    fn made_flight_call(&mut self, number: u32) {
        self.flight_calls.insert(number);
    }
    fn ticked(&mut self, tick: &Tick) {
        self.ticks.push(tick.clone());
    }
    fn trapped(&mut self, trap: Trap) {
        self.first_trap.get_or_insert((trap, self.path.len() - 1));
    }
}

/// A program that is ready to run.
#[derive(Debug)]
pub struct Program {
    /// The executable that was loaded.
    pub executable: Executable,
    /// The faults that a scan of the program tries.
    pub scope: Scope,
    #[doc(hidden)]
    pub image: Image,
    #[doc(hidden)]
    pub clean: CleanRun,
    #[doc(hidden)]
    pub room: Room,
    /// The index in RAM at which each of the executable's expected results starts.
    result_places: Vec<usize>,
    own_source: OnceLock<OwnSource>,
}

impl Program {
    /// Loads an executable with a stack of this size and no input, and runs it once with no upset.
    ///
    /// # Errors
    ///
    /// If the executable lies where the stack does.
    pub fn load(executable: Executable, stack_bytes: u32) -> Result<Self, InputError> {
        let conditions = Conditions { stack_bytes: Some(stack_bytes), ..Conditions::default() };
        Self::load_under(executable, &conditions)
    }

    /// Loads an executable with the room that its clean run needs, and makes that run.
    ///
    /// # Errors
    ///
    /// If the executable lies where the stack does.
    #[doc(hidden)]
    pub fn load_under(executable: Executable, given: &Conditions) -> Result<Self, InputError> {
        let room = Room::stated(&executable, given.stack_bytes.unwrap_or(DEFAULT_STACK_BYTES));
        // Only a trap shows that a program lacks room, so the first run is always under strict rules.
        let is_strict = given.memory_rules == MemoryRules::Strict;
        let strictly = Conditions { memory_rules: MemoryRules::Strict, ..given.clone() };
        let mut first = Self::run_in(executable, room, &strictly)?;
        first.image.memory_rules = given.memory_rules;
        let may_lack_room = |(trap, _)| !is_strict || Room::may_mend(&first.executable, trap);
        let lacks_room =
            first.clean.heap_wanted > 0 || first.clean.first_trap.is_some_and(may_lack_room);
        match lacks_room.then(|| first.needs(given.stack_bytes.is_none())).flatten() {
            Some(needs) => {
                let room = first.room.grown(&first.executable, &needs);
                Self::run_in(first.executable, room, given)
            }
            None if lacks_room && !is_strict => Self::run_in(first.executable, first.room, given),
            None => Ok(first),
        }
    }

    /// The program's conditions, without the size of its stack.
    #[doc(hidden)]
    pub fn conditions(&self) -> Conditions {
        let Image { input, flight, memory_rules, .. } = &self.image;
        let (input, flight) = (input.clone(), flight.clone());
        Conditions { stack_bytes: None, input, flight, memory_rules: *memory_rules }
    }

    /// The memory that the program uses in a trial, unless it lies where the trial's stack would.
    pub(super) fn needs(&self, may_grow_stack: bool) -> Option<Needs> {
        let room = self.room.widest(&self.executable, may_grow_stack);
        let image = Image::new(&self.executable, &room, &self.conditions()).ok()?;
        Some(Needs::of(&self.executable, &image, MAX_STEPS))
    }

    /// Lays out an executable with just this room, and makes its clean run.
    fn run_in(executable: Executable, room: Room, given: &Conditions) -> Result<Self, InputError> {
        let image = Image::new(&executable, &room, given)?;
        let places = executable.results.iter().filter_map(|result| image.in_ram(result.address, 2));
        let mut program = Self {
            result_places: places.collect(),
            own_source: OnceLock::new(),
            executable,
            scope: Scope::default(),
            image,
            room,
            clean: CleanRun::default(),
        };
        let mut machine = Machine::new(&program.image);
        let mut clean = CleanRun::default();
        while clean.stop.is_none() && machine.steps < MAX_STEPS && clean.output.len() <= MAX_OUTPUT
        {
            clean.path.push(machine.pc);
            clean.stop = machine.run(&program.image, machine.steps + 1, &mut clean);
            if machine.detections > 0 {
                clean.first_detection.get_or_insert(clean.path.len() - 1);
            }
            if given.flight.is_some() {
                clean.output.truncate(MAX_OUTPUT);
            }
        }
        clean.detections = machine.detections;
        clean.input_read = machine.io.received as usize;
        clean.is_right = clean.stop == Some(Stop::Finished)
            && clean.heap_wanted <= MAX_GROWTH
            && (given.flight.is_none() || clean.detections == 0)
            && !clean.ticks.iter().any(|tick| tick.activity.is_halted())
            && program.has_right_results(&machine.ram);
        if clean.is_right {
            program.image.commands = clean.ticks.iter().map(|tick| tick.commands).collect();
        }
        program.image.calls.services =
            clean.uses_services || program.executable.symbol(SERVICE_FUNCTION).is_some();
        // With no clean result, there is nothing for an output to differ from.
        program.image.output = clean.is_right.then(|| clean.output.clone());
        program.clean = clean;
        Ok(program)
    }

    /// The number of steps in the clean run.
    pub fn steps(&self) -> u32 {
        self.clean.path.len() as u32
    }

    /// The settings of the program's flight, if it flies.
    #[doc(hidden)]
    pub fn flight(&self) -> Option<&Flight> {
        self.image.flight.as_ref()
    }

    /// Whether the clean run makes a flight call, whether or not it has a world to fly in.
    #[doc(hidden)]
    pub fn makes_flight_calls(&self) -> bool {
        let is_refused =
            |(trap, _)| matches!(trap, Trap::UnknownCall(number) if FLIGHT_CALLS.contains(&number));
        !self.clean.flight_calls.is_empty()
            || !self.clean.is_right
                && !self.image.calls.venus
                && self.clean.first_trap.is_some_and(is_refused)
    }

    /// The frame in which the clean run of a flight takes a step.
    #[doc(hidden)]
    pub fn frame_at(&self, step: u32) -> usize {
        self.clean.ticks.partition_point(|tick| tick.steps.end <= step)
    }

    /// The ticks of the frames that a flight's scan strikes. A batch run has none.
    #[doc(hidden)]
    pub fn struck_ticks(&self) -> &[Tick] {
        let frames = self.flight().map_or(0..0, |flight| flight.struck.clone());
        self.clean.ticks.get(frames.start as usize..frames.end as usize).unwrap_or_default()
    }

    /// The steps of a flight's struck frames, or all those of a batch run.
    #[doc(hidden)]
    pub fn struck_steps(&self) -> Range<u32> {
        match self.struck_ticks() {
            [] => 0..self.steps(),
            ticks => ticks[0].steps.start..ticks[ticks.len() - 1].steps.end,
        }
    }

    /// The most steps that the clean run of a flight takes in any one frame.
    #[doc(hidden)]
    pub fn busiest_frame(&self) -> u32 {
        self.clean.ticks.iter().map(|tick| tick.steps.len() as u32).max().unwrap_or(0)
    }

    /// The size of RAM, with the stack.
    pub fn ram_bytes(&self) -> usize {
        self.image.ram.len()
    }

    /// What the clean run outputs.
    pub fn output(&self) -> &[u8] {
        &self.clean.output
    }

    /// What the clean run outputs, if that is text.
    pub fn output_text(&self) -> Option<&str> {
        upset_base::text::text_of(self.output())
    }

    /// Whether the clean run ends well, with the output and the commands of another program's.
    #[doc(hidden)]
    pub fn does_the_job_of(&self, other: &Self) -> bool {
        self.clean.is_right
            && (self.output(), &self.image.commands) == (other.output(), &other.image.commands)
    }

    /// Whether the clean run reads input.
    #[doc(hidden)]
    pub fn reads_input(&self) -> bool {
        self.clean.reads_input
    }

    /// What the clean run writes to its log, which is C's `stderr`.
    #[doc(hidden)]
    pub fn log(&self) -> String {
        String::from_utf8_lossy(&self.clean.log).into()
    }

    /// The address of the instruction that the clean run runs at a step.
    pub fn clean_pc(&self, step: u32) -> Option<u32> {
        self.clean.path.get(step as usize).copied()
    }

    /// The word of the instruction at an address, or `None` if nothing can be fetched there.
    pub fn word_at(&self, address: u32) -> Option<u32> {
        self.image.word_at(address)
    }

    /// The program's own source files.
    #[doc(hidden)]
    pub fn own_source(&self) -> &OwnSource {
        self.own_source.get_or_init(|| OwnSource::of(&self.executable))
    }

    /// Whether an address lies in the code of the program's own files, and not in the library's.
    pub(crate) fn is_own_code(&self, address: u32) -> bool {
        self.own_source().has_code_at(address)
    }

    /// The line of [`Self::own_source`] that an instruction was compiled from. For code inlined from
    /// the library, that is the line of the call.
    #[doc(hidden)]
    pub fn own_line_at(&self, address: u32) -> Option<usize> {
        self.own_source().lines_at(&self.executable, address).next()
    }

    /// The own line of an instruction in words, such as "line 5 of `filter.c`".
    #[doc(hidden)]
    pub fn line_in_words(&self, address: u32) -> Option<String> {
        let line = self.own_line_at(address).filter(|_| self.word_at(address).is_some())?;
        Some(self.own_source().in_words(line))
    }

    /// The addresses of the stack, and of each writable segment.
    pub fn ram_ranges(&self) -> impl Iterator<Item = std::ops::RangeInclusive<u32>> {
        self.image
            .ram_regions
            .iter()
            .map(|region| region.address..=region.address + (region.length - 1))
    }

    /// The outcome of a fault that nothing reads, which is the clean run's.
    pub(crate) fn unread_outcome(&self) -> Outcome {
        Outcome::Masked.given_detection(self.clean.detections > 0)
    }

    /// The number of steps after which a run that has not ended counts as a hang. A flight has no
    /// limit but its frames.
    pub fn step_limit(&self) -> u32 {
        match self.flight() {
            _ if !self.clean.is_right => self.steps(),
            Some(flight) => flight.frames * flight.frame_steps,
            None => 10 * self.steps() + 1000,
        }
    }

    /// The name of the variable that an address of RAM lies in, or else of its part of memory.
    #[doc(hidden)]
    pub fn variable_at(&self, address: u32) -> &str {
        let Room { stack_bytes, heap, locals_bytes, .. } = &self.room;
        let in_first_copy = match self.executable.has_wide_layout() {
            true => {
                address
                    - address.saturating_sub(heap.start - locals_bytes) / WIDE_STRIDE * WIDE_STRIDE
            }
            false => address,
        };
        let part = match in_first_copy {
            _ if (STACK_TOP - stack_bytes..STACK_TOP).contains(&address) => "stack",
            at if heap.contains(&at) => "heap",
            at if (heap.start - locals_bytes..heap.start).contains(&at) => "locals",
            _ => "unnamed data",
        };
        self.name_at(address, part)
    }

    /// The name of the symbol that an address lies in, or else `otherwise`. A compiler's copy of a
    /// function, such as `f.part.0`, gets the function's own name.
    #[doc(hidden)]
    pub fn name_at<'a>(&'a self, address: u32, otherwise: &'a str) -> &'a str {
        let name = self.executable.symbol_at(address).map_or(otherwise, |symbol| &symbol.name);
        name.split('.').find(|part| !part.is_empty()).unwrap_or(name)
    }

    /// The names of the functions and labels whose code the clean run runs, in the order of their
    /// addresses.
    pub fn functions(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for pc in BTreeSet::from_iter(self.clean.path.iter().copied()) {
            names.extend(
                Some(self.name_at(pc, "")).filter(|name| !name.is_empty() && !names.contains(name)),
            );
        }
        names
    }

    /// The indices in RAM of each expected result's copies, which are judged when a run finishes.
    pub(crate) fn judged_bytes(&self) -> impl Iterator<Item = Range<usize>> {
        let results = self.executable.results.iter().zip(&self.result_places);
        results.map(|(result, start)| *start..start + 2 * result.copies)
    }

    /// Whether most copies of each expected result are within its margin.
    fn has_right_results(&self, ram: &[u8]) -> bool {
        self.executable.results.iter().zip(self.judged_bytes()).all(|(result, bytes)| {
            let copies = ram[bytes].as_chunks().0.iter().map(|pair| i16::from_le_bytes(*pair));
            2 * copies.filter(|copy| copy.abs_diff(result.value) <= result.margin).count()
                > result.copies
        })
    }

    /// The outcome of a machine that has stopped, if its detections are ignored.
    pub(crate) fn judge(&self, stop: Stop, machine: &Machine) -> Outcome {
        let is_whole =
            || self.flight().is_some() || machine.io.sent as usize == self.clean.output.len();
        match stop {
            Stop::Finished if is_whole() && self.has_right_results(&machine.ram) => Outcome::Masked,
            Stop::Finished | Stop::WrongOutput => Outcome::Wrong,
            Stop::GaveUp(_) => Outcome::Restart,
            Stop::Trapped(_) => Outcome::Trap,
            Stop::Harmed(outcome) => outcome,
            Stop::Waiting => unreachable!("a flight goes on after a wait"),
        }
    }
}
