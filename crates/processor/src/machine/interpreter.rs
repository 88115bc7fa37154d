//! The interpreter, which defines what the processor does.
//!
//! A scan has two faster ways to run common instructions, its fast loop and its lanes. Both leave
//! every trap to this interpreter, and every system call but the detections and right outputs that lanes make.

use upset_riscv::instruction::Instruction;
use upset_riscv::match_operation;

use super::flight::{Activity, Flight};
use super::memory::{Image, MemoryRules};
use super::observer::Observer;
use super::state::Machine;
use super::stop::{Stop, Trap};

impl Machine {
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

    /// Runs as [`Self::run_from`] does, but no further than the next frame in which the processor is awake.
    pub(crate) fn run_frame(
        &mut self,
        first: Option<Instruction>,
        image: &Image,
        flight: &Flight,
        until: u32,
        observer: &mut impl Observer,
    ) -> Option<Stop> {
        let end = self.frame_end(flight);
        let activity = match self.run_steps(first, image, until.min(end), observer) {
            None if self.steps < end => return None,
            None => Activity::Awake,
            Some(Stop::Waiting) => {
                self.pc = self.pc.wrapping_add(4);
                Activity::Asleep
            }
            Some(Stop::Trapped(trap)) => Activity::Trapped(trap, self.pc),
            Some(_) => Activity::Left,
        };
        self.pass_ticks(activity, image, flight, observer)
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
            observer.stepping(&mut self.registers, &mut self.ram, steps, self.detections);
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
        observer.executing(instruction);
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

    #[inline]
    fn load<const N: usize>(
        &self,
        address: u32,
        image: &Image,
        observer: &mut impl Observer,
    ) -> Result<[u8; N], Trap> {
        let trap = match address.is_multiple_of(N as u32) {
            true => match self.bytes_at(address, N as u32, image, observer) {
                Ok(bytes) => return bytes.try_into().map_err(|_| Trap::Unmapped(address)),
                Err(trap) => trap,
            },
            false => Trap::MisalignedAccess(address),
        };
        match image.memory_rules {
            MemoryRules::Strict => Err(trap),
            MemoryRules::Lenient => Ok(self.load_leniently(address, image, observer)),
        }
    }

    #[cold]
    fn load_leniently<const N: usize>(
        &self,
        address: u32,
        image: &Image,
        observer: &mut dyn Observer,
    ) -> [u8; N] {
        std::array::from_fn(|offset| {
            let byte = self.bytes_at(address.wrapping_add(offset as u32), 1, image, observer);
            byte.map_or(0, |byte| byte[0])
        })
    }

    #[inline]
    fn store<const N: usize>(
        &mut self,
        address: u32,
        bytes: [u8; N],
        image: &Image,
        observer: &mut impl Observer,
    ) -> Flow {
        let is_aligned = address.is_multiple_of(N as u32);
        match image.in_ram(address, N as u32) {
            Some(start) if is_aligned => {
                let place = &mut self.ram[start..start + N];
                observer.storing(start, place, &bytes);
                place.copy_from_slice(&bytes);
                Flow::Next
            }
            _ if image.memory_rules == MemoryRules::Lenient => {
                self.store_leniently(address, &bytes, image, observer);
                Flow::Next
            }
            _ if !is_aligned => trapped(Trap::MisalignedAccess(address)),
            _ if image.in_rom(address, N as u32).is_some() => trapped(Trap::StoreToRom(address)),
            _ => trapped(Trap::Unmapped(address)),
        }
    }

    #[cold]
    fn store_leniently(
        &mut self,
        address: u32,
        bytes: &[u8],
        image: &Image,
        observer: &mut dyn Observer,
    ) {
        for (offset, byte) in (0..).zip(bytes) {
            // A byte that is not in RAM is dropped.
            _ = self.store_bytes(address.wrapping_add(offset), &[*byte], image, observer);
        }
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
