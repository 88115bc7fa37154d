//! The interpreter, which defines what the processor does.
//!
//! A scan has two faster ways to run common instructions, its fast loop and its lanes. Both leave
//! every trap and system call to this interpreter.

use std::ops::Range;

use upset_riscv::calls::*;
use upset_riscv::instruction::{Instruction, SP};
use upset_riscv::match_operation;

use super::memory::{Image, STACK_TOP};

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
    /// `ecall` has this number in `a7`, and the processor has no such call.
    UnknownCall(u32),
}

/// Why the machine stopped by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The program exited with status 0.
    Finished,
    /// The program exited with this status, which is not 0.
    GaveUp(u32),
    /// The program output something other than what the clean run outputs at that point.
    WrongOutput,
    /// The program trapped, and no handler took the trap.
    Trapped(Trap),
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
    /// An instruction has trapped, whether or not a handler takes the trap.
    fn trapped(&mut self, trap: Trap) {}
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
    /// How many bytes the program has output.
    pub sent: u32,
    /// How many detections the program has reported, with the traps that its handler has taken.
    pub detections: u32,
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
            sent: 0,
            detections: 0,
        }
    }

    /// Takes on the state of another machine with the same program.
    pub fn copy_from(&mut self, other: &Self) {
        self.registers[..32].copy_from_slice(&other.registers[..32]);
        self.ram.copy_from_slice(&other.ram);
        (self.pc, self.steps, self.sent, self.detections) =
            (other.pc, other.steps, other.sent, other.detections);
    }

    /// Runs until `until` steps are done in all, the observer pauses it, or the program stops.
    pub fn run(&mut self, image: &Image, until: u32, observer: &mut impl Observer) -> Option<Stop> {
        self.run_from(None, image, until, observer)
    }

    /// Runs as [`Self::run`] does. If `first` is given, the first step runs it in place of the
    /// instruction that would be fetched.
    pub fn run_from(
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
            Ecall => self.call(image, observer).unwrap_or_else(trapped),
            Illegal => trapped(Trap::Illegal),
            Unfetchable => trapped(Trap::Fetch),
        })
    }

    /// Reads bytes of RAM or ROM, which must all lie in one segment.
    #[inline]
    fn bytes_at<'a>(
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

    /// Makes the system call that `a7` chooses.
    #[inline(never)]
    fn call(&mut self, image: &Image, observer: &mut impl Observer) -> Result<Flow, Trap> {
        let number = self.registers[usize::from(A7)];
        if image.has_course_calls && COURSE_CALLS.contains(&number) {
            return self.course_call(number, image, observer);
        }
        let mut read = |number: u8| {
            observer.read_register(number);
            self.registers[usize::from(number)]
        };
        let length = match (read(A7), read(A0)) {
            (EXIT, 0) => return Ok(Flow::Stop(Stop::Finished)),
            (EXIT, status) => return Ok(Flow::Stop(Stop::GaveUp(status))),
            (WRITE, 2) => {
                self.detections += 1;
                read(A2)
            }
            (WRITE, 1) => {
                let length = read(A2);
                if length > 0 {
                    let address = read(A1);
                    let bytes = self.bytes_at(address, length, image, observer)?;
                    if !self.send(bytes, image, observer) {
                        return Ok(Flow::Stop(Stop::WrongOutput));
                    }
                    self.sent = self.sent.saturating_add(length);
                }
                length
            }
            (number, _) => return Err(Trap::UnknownCall(number)),
        };
        self.registers[usize::from(A0)] = length;
        observer.wrote_register(A0);
        Ok(Flow::Next)
    }

    /// Makes one of the calls of RARS and Ripes. None of those changes a register.
    fn course_call(
        &mut self,
        number: u32,
        image: &Image,
        observer: &mut impl Observer,
    ) -> Result<Flow, Trap> {
        observer.read_register(A7);
        if number == COURSE_EXIT {
            return Ok(Flow::Stop(Stop::Finished));
        }
        observer.read_register(A0);
        let value = self.registers[usize::from(A0)];
        let text = match number {
            COURSE_EXIT_WITH_STATUS if value == 0 => return Ok(Flow::Stop(Stop::Finished)),
            COURSE_EXIT_WITH_STATUS => return Ok(Flow::Stop(Stop::GaveUp(value))),
            PRINT_STRING => {
                let mut length = 1;
                while self
                    .bytes_at(value, length, image, &mut ())
                    .is_ok_and(|text| text.last() != Some(&0))
                {
                    length += 1;
                }
                // A string with no end is read as far as memory goes, and then traps.
                _ = self.bytes_at(value, length - 1, image, observer);
                self.bytes_at(value, length, image, observer)?[..length as usize - 1].to_vec()
            }
            _ => printed(number, value),
        };
        if !self.send(&text, image, observer) {
            return Ok(Flow::Stop(Stop::WrongOutput));
        }
        self.sent = self.sent.saturating_add(text.len() as u32);
        Ok(Flow::Next)
    }

    /// Outputs bytes, and says whether they are those that the clean run outputs next. The caller
    /// adds them to `sent`.
    fn send(&self, bytes: &[u8], image: &Image, observer: &mut impl Observer) -> bool {
        observer.sent(bytes);
        image.output.as_ref().is_none_or(|all| all[self.sent as usize..].starts_with(bytes))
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
