//! Tells what happens in a run, in sentences: the fault, where its error spreads, and how the run
//! ends.

use std::mem::replace;
use std::sync::Arc;

use upset_base::fault_space::Outcome;
use upset_base::number::{count, plural};
use upset_base::sorting::StableSort;
use upset_riscv::disassembly::disassemble;
use upset_riscv::file::executable::Maker;
use upset_riscv::file::types::Encoding;

use super::flight::FlightLog;
use super::floats::ShownFloat;
use super::replay::Replay;
use crate::machine::fault::{Effect, Fault};
use crate::machine::flight::{Activity, Tick};
use crate::machine::program::Program;
use crate::machine::run::{Run, Verdict};
use crate::machine::stop::Stop;
use crate::machine::upset::{Target, Upset};

/// How many steps after the first fault are followed one by one. The rest are run at full speed.
const MAX_FOLLOWED: u32 = 200_000;
/// The most faults that get a sentence of their own.
const MAX_TOLD: usize = 20;
/// The most variables that the story follows the error into.
const MAX_SPREADS: usize = 3;
/// How many floating-point variables it is followed into beyond those. The routines for their
/// arithmetic save so many registers that the first few places are seldom the program's own.
const MAX_FURTHER_FLOATS: usize = 2;

/// The kind of event that a [`Link`] tells of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkKind {
    /// A fault strikes.
    Upset,
    /// The error is read or stored, or sends control off the clean run's path.
    Spread,
    /// The program reports a detection, or its handler takes a trap.
    Detection,
    /// The run ends.
    End,
    /// The watchdog of a flight resets the processor.
    Reset,
}

/// One event in the chain that leads from a fault to the end of its run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Link {
    /// The step just before which the event shows.
    pub step: u32,
    /// The kind of event.
    pub kind: LinkKind,
    /// The event in a sentence.
    pub text: String,
}

/// An account of a whole run.
#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    /// How the run ends.
    pub verdict: Verdict,
    /// What the run outputs, including any bytes that are wrong.
    pub output: Vec<u8>,
    /// A sentence for each event, with the step just before which it shows. The last says how the
    /// run ends, and why.
    pub events: Vec<(u32, String)>,
}

impl Story {
    /// Runs a program under upsets, and tells what happens.
    pub fn of(program: &Arc<Program>, upsets: &[Upset]) -> Self {
        Self::with_chain(program, &Fault::all_of(upsets)).0
    }

    /// Runs a program under faults of any model, and tells what happens. It also gives the events
    /// as links, which have their kinds.
    pub fn with_chain(program: &Arc<Program>, faults: &[Fault]) -> (Self, Vec<Link>) {
        let mut narrator = Narrator {
            replay: Replay::under(program.clone(), faults),
            chain: Vec::new(),
            has_left_path: false,
            is_met: false,
            has_detected: false,
            reached: Vec::new(),
        };
        let first = faults.iter().map(|fault| fault.step).min();
        narrator.replay.seek(first.unwrap_or(0));
        while !narrator.replay.run.has_ended()
            && first.is_some_and(|first| narrator.replay.step() - first < MAX_FOLLOWED)
        {
            let step = narrator.replay.step();
            faults
                .iter()
                .take(MAX_TOLD)
                .filter(|fault| fault.step == step)
                .for_each(|fault| narrator.tell_fault(fault));
            narrator.tell_step();
        }
        let Narrator { mut replay, mut chain, is_met, .. } = narrator;
        // The calls in progress are known only for as long as the run is followed.
        let caller = replay.caller().filter(|_| replay.run.has_ended());
        replay.run.advance(u32::MAX, &mut replay.last);
        let verdict = replay.run.verdict();
        let text = match FlightLog::of_followed(&replay.run, &replay.last) {
            Some(log) if replay.run.stop.is_some() => {
                chain.extend(links_of_flight(program, &log));
                chain.stable_sort_by_key(|link| link.step);
                log.ending().unwrap_or_else(|| quiet_ending(program, faults, is_met))
            }
            _ => ending(&replay.run, caller, verdict.outcome, first.map(|_| is_met)),
        };
        chain.push(Link { step: verdict.steps, kind: LinkKind::End, text });
        let events = chain.iter().map(|link| (link.step, link.text.clone())).collect();
        (Self { verdict, output: replay.last.output, events }, chain)
    }

    /// The sentences of all the events, as one passage.
    pub fn explanation(&self) -> String {
        self.events.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

/// Follows a run, and adds a link to the chain the first time that each kind of thing happens.
struct Narrator {
    replay: Replay,
    chain: Vec<Link>,
    /// Whether the chain already shows that control has left the clean run's path.
    has_left_path: bool,
    /// Whether any step has used what a fault changed.
    is_met: bool,
    /// Whether the chain already has a detection.
    has_detected: bool,
    /// The names of the places in memory that the error has been stored in.
    reached: Vec<String>,
}

impl Narrator {
    fn tell(&mut self, kind: LinkKind, text: String) {
        self.chain.push(Link { step: self.replay.step(), kind, text });
    }

    /// An instruction as assembly, in backticks.
    fn quote(&self, word: u32, pc: u32) -> String {
        format!("`{}`", disassemble(word, pc, &self.replay.run.program.executable))
    }

    /// The number that the byte at an address is part of, as text: first in this run, and then in
    /// the clean run.
    fn values_at(&self, address: u32) -> Option<[String; 2]> {
        let program = &self.replay.run.program;
        let (element, first) = self.replay.frames.place_of(program, address)?.element?;
        let start = program.image.in_ram(first, element.size)?;
        let runs = [&self.replay.run, self.replay.clean.as_ref()?];
        let [now, right] = runs.map(|run| &run.machine.ram[start..start + element.size as usize]);
        // Assembly declares no types, so only its value tells that a word is an address.
        let is_pointer = program.executable.maker == Maker::Assembler
            && right.try_into().is_ok_and(|word| is_address(program, u32::from_le_bytes(word)));
        let encoding = if is_pointer { Encoding::Hexadecimal } else { element.encoding };
        Some([now, right].map(|bytes| encoding.write(bytes)))
    }

    fn tell_fault(&mut self, fault: &Fault) {
        let program = &self.replay.run.program;
        let text = match (fault.effect, fault.target) {
            (_, Target::Byte(address)) if program.corrects(fault) => {
                format!(
                    "A bit of `{}` goes wrong, and the memory’s code corrects it.",
                    self.replay.name_of(address)
                )
            }
            (Effect::Flip, _) => {
                return fault.as_upset().iter().for_each(|upset| self.tell_upset(upset));
            }
            (Effect::Skip, _) => {
                self.is_met = true;
                let pc = self.replay.value(Target::Pc);
                let skipped = self.quote(program.word_at(pc).unwrap_or(0), pc);
                let place = place_of(program, pc, self.replay.caller());
                format!("The processor skips {skipped} at {place}.")
            }
            (Effect::Stuck(value), target) => {
                let place = match target {
                    Target::Byte(address) => {
                        format!("the byte at `{}`", program.executable.plain_name_of(address))
                    }
                    register => format!("`{register}`"),
                };
                format!(
                    "{} {place} is stuck at {}.",
                    bits_of(fault.mask.into(), None),
                    u8::from(value)
                )
            }
        };
        self.tell(LinkKind::Upset, text);
    }

    fn tell_upset(&mut self, upset: &Upset) {
        let replay = &self.replay;
        let program = &replay.run.program;
        let pc = replay.value(Target::Pc);
        let word = program.word_at(pc).map_or(0, |word| word ^ replay.run.misread);
        let mut xor = u128::from(upset.xor);
        let what = match upset.target {
            Target::Register(number) => {
                let held = replay.variable_in(number);
                let [now, before] = [0, upset.xor].map(|xor| replay.value(upset.target) ^ xor);
                let encoding = match held.and_then(|variable| variable.kind.in_register()) {
                    Some((encoding, _)) => encoding,
                    None if is_address(program, before) => Encoding::Hexadecimal,
                    None => Encoding::Signed,
                };
                let [now, before] = [now, before].map(|value| encoding.write(&value.to_le_bytes()));
                let held = held.map(|variable| format!(", which holds `{}`,", variable.name));
                format!(
                    "`{}`{} flips: {before} becomes {now}",
                    upset.target,
                    held.unwrap_or_default()
                )
            }
            Target::Byte(address) => match (
                replay.frames.place_of(program, address).and_then(|place| place.element),
                self.values_at(address),
            ) {
                (Some((_, first)), Some([now, before])) => {
                    xor <<= 8 * (address - first);
                    format!("`{}` flips: {before} becomes {now}", replay.name_of(address))
                }
                _ if program.image.in_ram(address, 1).is_none() => {
                    format!(
                        "`{}` would flip, but that address is not in RAM",
                        replay.name_of(address)
                    )
                }
                _ => format!("the byte at `{}` flips", replay.name_of(address)),
            },
            Target::Pc => format!(
                "the program counter flips, which sends control to {}",
                place_of(program, pc, replay.caller())
            ),
            Target::Instruction => {
                format!(
                    "the fetched word flips: {} becomes {}",
                    self.quote(word ^ upset.xor, pc),
                    self.quote(word, pc)
                )
            }
        };
        self.tell(
            LinkKind::Upset,
            format!("{} {what}.", bits_of(xor, replay.float_at(upset.target))),
        );
        self.is_met |= matches!(upset.target, Target::Pc | Target::Instruction);
        self.has_left_path |= upset.target == Target::Pc;
    }

    /// Runs one step, and tells what is new in it.
    fn tell_step(&mut self) {
        let (pc, word) = (self.replay.value(Target::Pc), self.replay.value(Target::Instruction));
        let detections = self.replay.run.machine.detections;
        let (skipped, caller) = (self.replay.skipped(), self.replay.caller());
        self.replay.advance();
        let here = |narrator: &Self| {
            let place = place_of(&narrator.replay.run.program, pc, caller);
            match skipped {
                Some(word) => format!("Then skipping {} at {place}", narrator.quote(word, pc)),
                None => format!("Then {} at {place}", narrator.quote(word, pc)),
            }
        };
        if self.replay.met_error && !replace(&mut self.is_met, true) {
            self.tell(LinkKind::Spread, format!("{} reads the wrong value.", here(self)));
        }
        if self.reached.len() < MAX_SPREADS + MAX_FURTHER_FLOATS {
            self.tell_store(pc, caller);
        }
        // The flight's own links tell of a reset.
        let is_reset = self.replay.is_just_reset();
        self.has_left_path |= is_reset;
        if self.replay.run.machine.detections > detections + u32::from(is_reset)
            && !replace(&mut self.has_detected, true)
        {
            let text = match self.replay.last.trap {
                Some(trap) => {
                    format!("The processor {}, and `on_trap` takes over.", trap.describe())
                }
                None => format!(
                    "The program reports a detection, in `{}`.",
                    self.replay.frames.innermost().function(&self.replay.run.program)
                ),
            };
            self.tell(LinkKind::Detection, text);
            self.has_left_path |= self.replay.last.trap.is_some();
        }
        let is_off_path = self.replay.clean.is_none()
            && self.replay.flipped(Target::Pc) == 0
            && !self.replay.run.has_ended();
        if is_off_path && !replace(&mut self.has_left_path, true) {
            self.tell(
                LinkKind::Spread,
                format!("{} sends control off the clean run’s path.", here(self)),
            );
        }
    }

    /// Tells of the last step's store, if it put a spoilt value in a place that the error had not
    /// reached.
    fn tell_store(&mut self, pc: u32, caller: Option<u32>) {
        let program = &self.replay.run.program;
        let mut written =
            self.replay.last.bytes_written.clone().map(|index| program.image.address_of(index));
        let Some(address) = written.find(|address| self.replay.is_spoilt(Target::Byte(*address)))
        else {
            return;
        };
        let float = self.replay.float_at(Target::Byte(address));
        if self.reached.len() >= MAX_SPREADS && float.is_none() {
            return;
        }
        let name = self.replay.name_of(address);
        if !self.reached.contains(&name) {
            const FROM_ERROR: &str = "a value that comes from the error";
            // A `double` is stored in halves, and after the first it is no number of the program's.
            let value = match (self.values_at(address), float) {
                (_, Some(float)) if float.targets.len() > self.replay.last.bytes_written.len() => {
                    FROM_ERROR.into()
                }
                (Some([now, right]), _) => format!("{now}, not {right}"),
                (None, Some(float)) => format!("{}, {FROM_ERROR}", float.text(0)),
                (None, None) => FROM_ERROR.to_owned(),
            };
            let text = format!("At {}, `{name}` gets {value}.", place_of(program, pc, caller));
            self.reached.push(name);
            self.tell(LinkKind::Spread, text);
        }
    }
}

/// The words that open a sentence about the bits of a mask, such as "Bit 3 of". In a
/// floating-point number they also name the fields that the bits lie in.
fn bits_of(mask: u128, float: Option<ShownFloat>) -> String {
    let first = mask.trailing_zeros();
    let mut fields = float.map(|float| float.fields()).unwrap_or_default();
    fields.retain(|(_, bits)| bits.clone().any(|bit| mask >> bit & 1 == 1));
    let names: Vec<&str> = fields.into_iter().map(|(name, _)| name).collect();
    let of = if names.is_empty() { "of".into() } else { format!("({}) of", names.join(" and ")) };
    match mask >> first {
        1 => format!("Bit {first} {of}"),
        0xff => format!("Each of bits {first} to {} {of}", first + 7),
        _ => format!("The mask {mask:#x} {of}"),
    }
}

/// Whether a value of unknown type is likely to be an address, since it lies in or near some memory.
fn is_address(program: &Program, value: u32) -> bool {
    // The upper part of an address, which `lui` or `auipc` makes, is at most this far from the whole.
    const REACH: u32 = 2048;
    let is_near = |first: u32, last: u32| {
        (first.saturating_sub(REACH)..=last.saturating_add(REACH)).contains(&value)
    };
    // Small numbers are taken for data even in a program that is linked at address 0.
    value >= 2 * REACH
        && (program.ram_ranges().any(|ram| is_near(*ram.start(), *ram.end()))
            || program.executable.segments.iter().any(|segment| {
                is_near(segment.address, segment.address.saturating_add(segment.bytes.len() as u32))
            }))
}

/// Where an instruction is, in words: its source line, or else its offset in its function. `caller`
/// is the address of the instruction that led there, if the instruction is in library code.
fn place_of(program: &Program, pc: u32, caller: Option<u32>) -> String {
    let executable = &program.executable;
    let is_code = program.word_at(pc).is_some();
    let place = match (program.line_in_words(pc), executable.line_at(pc)) {
        (Some(line), _) => line,
        (_, Some(line)) if is_code => format!("`{}:{}`", line.file, line.line),
        _ => format!("`{}`", executable.name_of(pc)),
    };
    match caller.and_then(|caller| program.line_in_words(caller)) {
        Some(line) => format!("{place} (reached from {line})"),
        None => place,
    }
}

/// The sentence that says how a run ends. `caller` is as for [`place_of`]. `is_met` says whether any
/// step used what a fault changed, and is `None` if there was no fault.
fn ending(run: &Run, caller: Option<u32>, outcome: Outcome, is_met: Option<bool>) -> String {
    let program = &run.program;
    let place = place_of(program, run.machine.pc, caller);
    match (run.stop, outcome) {
        (None, _) => format!(
            "It has not ended after {} steps, and is still at {place}.",
            count(run.machine.steps.into())
        ),
        (Some(Stop::Trapped(trap)), _) => {
            format!("It crashes at {place}, where it {}.", trap.describe())
        }
        (Some(Stop::GaveUp(status)), _) => format!("It gives up, with status {}.", status as i32),
        (Some(Stop::WrongOutput), _) => "Its output differs from the clean run’s.".into(),
        (_, Outcome::Wrong) if (run.machine.io.sent as usize) < program.output().len() => {
            "It finishes before all its output is out.".into()
        }
        (_, Outcome::Wrong) => "It finishes with a critical variable wrong.".into(),
        (_, Outcome::Recovered) => "It finishes with the right result, after a detection.".into(),
        _ => match is_met {
            None => "It finishes, with no upset.".into(),
            Some(true) => "The error never reaches the result, which is right.".into(),
            Some(false) if !run.stuck.is_empty() => "Nothing reads the bit while it should have the other value, so the result is right.".into(),
            Some(false) => "Nothing reads the flipped bit, so the result is right.".into(),
        },
    }
}

/// The links that only a flight has: its first wrong command, and its first halt or overrun and reset.
fn links_of_flight(program: &Program, log: &FlightLog) -> Vec<Link> {
    let link = |kind, step, text| Link { step, kind, text };
    let halt = log.ticks.iter().find_map(|Tick { frame, steps, activity, resets, .. }| {
        let text = match *activity {
            Activity::Awake if *resets => {
                format!("It is still at work at the end of frame {frame}.")
            }
            Activity::Awake | Activity::Asleep => return None,
            Activity::Left => format!("It leaves in frame {frame}, which halts the processor."),
            Activity::Trapped(trap, pc) => {
                format!(
                    "It crashes at {}, where it {}, and the processor halts.",
                    place_of(program, pc, None),
                    trap.describe()
                )
            }
        };
        Some(link(LinkKind::Spread, steps.end, text))
    });
    let command = log.first_wrong_command().map(|(step, text)| link(LinkKind::Spread, step, text));
    let mut resets = log.ticks.iter().filter(|tick| tick.resets);
    let reset = resets.next().map(|tick| {
        let again = match resets.count() {
            0 => String::new(),
            more => format!(" That happens again at {}.", plural(more as u32, "later tick")),
        };
        let text = format!("After frame {}, the watchdog resets the processor. The program starts afresh, and its commands hold.{again}", tick.frame);
        link(LinkKind::Reset, tick.steps.end, text)
    });
    halt.into_iter().chain(reset).chain(command).collect()
}

/// The sentence that ends a flight whose every command is the clean run's.
fn quiet_ending(program: &Program, faults: &[Fault], is_met: bool) -> String {
    match () {
        _ if faults.is_empty() => "It flies to the end, with no upset.",
        _ if is_met || faults.iter().all(|fault| program.corrects(fault)) => {
            "The error never reaches a command, so the flight goes on as if nothing had happened."
        }
        _ => "Nothing reads the wrong bit, so the flight goes on as if nothing had happened.",
    }
    .into()
}
