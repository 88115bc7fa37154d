//! The interpreter, which defines what the processor does.
//!
//! A scan has two faster ways to run common instructions, its fast loop and its lanes. Both leave
//! every trap and system call to this interpreter.

use std::ops::Range;

use upset_base::fault_space::Outcome;
use upset_riscv::instruction::{Instruction, SP};
use upset_riscv::match_operation;

use super::flight::{FlightState, Tick};
use super::io::Io;
use super::memory::{Image, STACK_TOP};
use super::system_calls::Service;

/// Why an instruction could not be carried out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trap {
    /// The word encodes no instruction of RV32IM.
    Illegal,
    /// The program counter is misaligned, or points to no executable memory.
    Fetch,
    /// A jump or branch leads to this address, which is not a multiple of 4.
    MisalignedJump(u32),
    /// A load or store is at this address, which is not a multiple of its width.
    MisalignedAccess(u32),
    /// An access is at this address, where there is no memory.
    Unmapped(u32),
    /// A store is at this address, which is read-only.
    StoreToRom(u32),
    /// `ecall` has this number, and the program has no such call.
    UnknownCall(u32),
    /// A call prints the string at this address, and memory ends before the string does.
    EndlessString(u32),
    /// A call reads a number or a character, and no input is left.
    NoInput,
    /// A call reads a number, and the next line of input is not one.
    NotANumber,
    /// A call asks for more heap than there is.
    HeapFull,
    /// A call asks for a random number below a bound that is not positive.
    EmptyRange,
    /// A flight call names this channel, which does not exist.
    NoChannel(u32),
}

/// Why the machine stopped by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The program exited with status 0, or its flight has ended without harm.
    Finished,
    /// The program exited with this status, which is not 0.
    GaveUp(u32),
    /// The program output something other than what the clean run outputs at that point.
    WrongOutput,
    /// The program trapped, and no handler took the trap.
    Trapped(Trap),
    /// The program waits for the end of its frame. [`Machine::run`] never gives this, since it goes on with the flight.
    Waiting,
    /// The program's world has come to harm, which has this name.
    Harmed(Outcome),
}

/// Is told what the machine does, step by step. The methods that an observer does not override are
/// compiled out.
#[allow(unused_variables)]
pub trait Observer {
    /// A register is read.
    fn read_register(&mut self, number: u8) {}
    /// A register has been written. A write to `x0` is reported as one to register 32.
    fn wrote_register(&mut self, number: u8) {}
    /// The bytes at these indices of RAM have been read.
    fn loaded(&mut self, bytes: Range<usize>) {}
    /// The bytes of RAM from the index `start` on are about to change from `old` to `new`.
    fn storing(&mut self, start: usize, old: &[u8], new: &[u8]) {}
    /// The program outputs these bytes.
    fn sent(&mut self, bytes: &[u8]) {}
    /// The program makes a service call.
    fn served(&mut self, service: Service) {}
    /// An instruction has trapped, whether or not a handler takes the trap.
    fn trapped(&mut self, trap: Trap) {}
    /// The program makes the flight call with this number.
    fn made_flight_call(&mut self, number: u32) {}
    /// A frame of a flight has ended.
    fn ticked(&mut self, tick: &Tick) {}
    /// Control has jumped to this index in the code, after `steps` steps in all. The machine pauses
    /// there if this gives `true`.
    fn jumped(&mut self, code_index: usize, steps: u32) -> bool {
        false
    }
}

impl Observer for () {}

/// All that a run can change. What it cannot change is in an [`Image`].
#[derive(Clone)]
pub struct Machine {
    /// `x0` to `x31`, and then the spare register that takes writes to `x0`. There are 256 so that
    /// any `u8` is an index, and the interpreter needs no bounds checks.
    pub registers: [u32; 256],
    /// The address of the next instruction.
    pub pc: u32,
    /// The bytes of the stack and of each writable segment, as the image lays them out.
    pub ram: Vec<u8>,
    /// How many steps have been run.
    pub steps: u32,
    /// What the run's system calls have done so far.
    pub io: Io,
    /// How many detections the program has reported, with the traps that its handler has taken, and the watchdog's resets.
    pub detections: u32,
    /// How far the program's flight has come, if it flies.
    pub flight: FlightState,
    /// The count of steps at which the flight's present frame began.
    pub frame_start: u32,
}

impl Machine {
    /// A machine at the program's entry point.
    pub fn new(image: &Image) -> Self {
        let mut registers = [0; 256];
        registers[usize::from(SP)] = STACK_TOP;
        Self {
            registers,
            pc: image.entry,
            ram: image.ram.clone(),
            steps: 0,
            io: Io::default(),
            detections: 0,
            flight: FlightState::default(),
            frame_start: 0,
        }
    }

    /// Takes on the state of another machine with the same program.
    pub fn copy_from(&mut self, other: &Self) {
        self.registers[..32].copy_from_slice(&other.registers[..32]);
        self.ram.copy_from_slice(&other.ram);
        (self.pc, self.steps, self.io, self.detections) =
            (other.pc, other.steps, other.io, other.detections);
        (self.flight, self.frame_start) = (other.flight, other.frame_start);
    }

    /// Runs until `until` steps are done in all, the observer pauses it, or the program stops.
    pub fn run(&mut self, image: &Image, until: u32, observer: &mut impl Observer) -> Option<Stop> {
        self.run_from(None, image, until, observer)
    }

    /// Runs as [`Self::run`] does. If `first` is given, the first step runs it in place of the
    /// instruction that would be fetched.
    pub fn run_from(
        &mut self,
        mut first: Option<Instruction>,
        image: &Image,
        until: u32,
        observer: &mut impl Observer,
    ) -> Option<Stop> {
        let Some(flight) = &image.flight else {
            return self.run_steps(first, image, until, observer);
        };
        let mut stop = None;
        while stop.is_none() && self.steps < until {
            stop = self.run_frame(first.take(), image, flight, until, observer);
        }
        stop
    }

    /// Runs as [`Self::run_from`] does, but knows nothing of frames.
    #[inline(never)]
    pub(crate) fn run_steps(
        &mut self,
        first: Option<Instruction>,
        image: &Image,
        until: u32,
        observer: &mut impl Observer,
    ) -> Option<Stop> {
        let mut pc = self.pc;
        let mut steps = self.steps;
        if steps >= until {
            return None;
        }
        let code = &image.code[..];
        let fetch = |pc: u32| match code.get(image.code_index(pc)) {
            Some(instruction) => *instruction,
            None => image.fetch_elsewhere(pc),
        };
        let mut instruction = first.unwrap_or_else(|| fetch(pc));
        let stop = loop {
            steps += 1;
            match self.execute(instruction, pc, image, observer) {
                Flow::Next => pc = pc.wrapping_add(4),
                Flow::Jump(target) => {
                    pc = target;
                    if observer.jumped(image.code_index(pc), steps) {
                        break None;
                    }
                }
                Flow::Stop(Stop::Trapped(trap)) => {
                    observer.trapped(trap);
                    let handler = image.on_trap.filter(|_| image.fatal_address != Some(pc));
                    let Some(handler) = handler else { break Some(Stop::Trapped(trap)) };
                    self.detections += 1;
                    pc = handler;
                    if observer.jumped(image.code_index(pc), steps) {
                        break None;
                    }
                }
                Flow::Stop(stop) => break Some(stop),
            }
            if steps == until {
                break None;
            }
            instruction = fetch(pc);
        };
        self.pc = pc;
        self.steps = steps;
        stop
    }

    /// Runs one instruction, which is at `pc`, and says where control goes next.
    #[inline(always)]
    fn execute(
        &mut self,
        instruction: Instruction,
        pc: u32,
        image: &Image,
        observer: &mut impl Observer,
    ) -> Flow {
        let Instruction { operation, rd, rs1, rs2, immediate } = instruction;
        let constant = immediate as u32;
        macro_rules! read {
            ($number:expr) => {{
                observer.read_register($number);
                self.registers[usize::from($number)]
            }};
        }
        macro_rules! write {
            ($value:expr) => {{
                self.registers[usize::from(rd)] = $value;
                observer.wrote_register(rd);
                Flow::Next
            }};
        }
        macro_rules! link {
            ($target:expr) => {{
                let flow = jump($target);
                if matches!(flow, Flow::Jump(_)) {
                    write!(pc.wrapping_add(4));
                }
                flow
            }};
        }
        match_operation!(operation, const OPERATION, type Number, {
            Register => write!(OPERATION.compute(read!(rs1), read!(rs2))),
            Immediate | Shift => write!(OPERATION.compute(read!(rs1), constant)),
            Load => match self.load(read!(rs1).wrapping_add(constant), image, observer) {
                Ok(bytes) => write!(Number::from_le_bytes(bytes) as u32),
                Err(trap) => trapped(trap),
            },
            Store => {
                let address = read!(rs1).wrapping_add(constant);
                let bytes = (read!(rs2) as Number).to_le_bytes();
                self.store(address, bytes, image, observer)
            },
            Branch => match OPERATION.is_taken(read!(rs1), read!(rs2)) {
                true => jump(pc.wrapping_add(constant)),
                false => Flow::Next,
            },
            Lui => write!(constant),
            Auipc => write!(pc.wrapping_add(constant)),
            Jal => link!(pc.wrapping_add(constant)),
            Jalr => link!(read!(rs1).wrapping_add(constant) & !1),
            Fence => Flow::Next,
            Ecall => match self.system_call(image, observer) {
                Ok(stop) => stop.map_or(Flow::Next, Flow::Stop),
                Err(trap) => trapped(trap),
            },
            Illegal => trapped(Trap::Illegal),
            Unfetchable => trapped(Trap::Fetch),
        })
    }

    /// Reads bytes of RAM or ROM, which must all lie in one segment.
    #[inline]
    pub(super) fn bytes_at<'a>(
        &'a self,
        address: u32,
        length: u32,
        image: &'a Image,
        observer: &mut impl Observer,
    ) -> Result<&'a [u8], Trap> {
        match image.in_ram(address, length) {
            Some(start) => {
                let range = start..start + length as usize;
                observer.loaded(range.clone());
                Ok(&self.ram[range])
            }
            None => image.in_rom(address, length).ok_or(Trap::Unmapped(address)),
        }
    }

    #[inline]
    fn load<const N: usize>(
        &self,
        address: u32,
        image: &Image,
        observer: &mut impl Observer,
    ) -> Result<[u8; N], Trap> {
        if !address.is_multiple_of(N as u32) {
            return Err(Trap::MisalignedAccess(address));
        }
        let bytes = self.bytes_at(address, N as u32, image, observer)?;
        bytes.try_into().map_err(|_| Trap::Unmapped(address))
    }

    #[inline]
    fn store<const N: usize>(
        &mut self,
        address: u32,
        bytes: [u8; N],
        image: &Image,
        observer: &mut impl Observer,
    ) -> Flow {
        match image.in_ram(address, N as u32) {
            _ if !address.is_multiple_of(N as u32) => trapped(Trap::MisalignedAccess(address)),
            Some(start) => {
                let place = &mut self.ram[start..start + N];
                observer.storing(start, place, &bytes);
                place.copy_from_slice(&bytes);
                Flow::Next
            }
            None if image.in_rom(address, N as u32).is_some() => trapped(Trap::StoreToRom(address)),
            None => trapped(Trap::Unmapped(address)),
        }
    }

    /// Stores any number of bytes, which must all lie in one segment of RAM.
    pub(super) fn store_bytes(
        &mut self,
        address: u32,
        bytes: &[u8],
        image: &Image,
        observer: &mut impl Observer,
    ) -> Result<(), Trap> {
        let length = bytes.len() as u32;
        let Some(start) = image.in_ram(address, length).or((length == 0).then_some(0)) else {
            let is_rom = image.in_rom(address, 1).is_some();
            return Err(if is_rom { Trap::StoreToRom(address) } else { Trap::Unmapped(address) });
        };
        // Observers expect a store to be no longer than a word.
        for (index, byte) in (start..).zip(bytes) {
            observer.storing(index, &self.ram[index..=index], &[*byte]);
            self.ram[index] = *byte;
        }
        Ok(())
    }
}

/// Where control goes after an instruction.
enum Flow {
    Next,
    Jump(u32),
    Stop(Stop),
}

#[inline]
fn jump(target: u32) -> Flow {
    if target.is_multiple_of(4) {
        Flow::Jump(target)
    } else {
        trapped(Trap::MisalignedJump(target))
    }
}

#[inline]
fn trapped(trap: Trap) -> Flow {
    Flow::Stop(Stop::Trapped(trap))
}
