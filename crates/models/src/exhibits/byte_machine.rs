//! A tiny processor with 64 bytes of code, on which any byte means something as an instruction.
//!
//! The high half of a byte is the operation. Instructions are one to three bytes long, so control
//! that lands inside one reads its operands as instructions.

/// The bytes of code. Addresses wrap.
pub const SIZE: usize = 64;
/// The data address of the sequence code.
pub const SCC: u16 = 0x6c68;
/// What the sequence code holds: not what a check expects, since control has come by a jump.
const STALE_CODE: u8 = 2;

/// An instruction with its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// Does nothing.
    Nop,
    /// Enables interrupts, which is all that a wait loop does.
    Ei,
    /// Adds 1 to the accumulator.
    Inc,
    /// Subtracts 1 from the accumulator.
    Dec,
    /// Loads a number.
    Ldi(u8),
    /// Loads from data memory.
    Ld(u16),
    /// Stores to data memory.
    St(u16),
    /// Adds from data memory.
    Add(u16),
    /// Compares the accumulator with a number.
    Cmp(u8),
    /// Jumps if the last comparison differed.
    Jne(u8),
    /// Jumps.
    Jmp(u8),
    /// Sends the accumulator to an actuator.
    Out,
}

impl Instruction {
    /// The instruction's bytes.
    pub fn encode(self) -> Vec<u8> {
        let wide = |code: u8, address: u16| [&[code][..], &address.to_be_bytes()].concat();
        match self {
            Self::Nop => vec![0x00],
            Self::Ei => vec![0x10],
            Self::Inc => vec![0x30],
            Self::Dec => vec![0x40],
            Self::Ldi(number) => vec![0x50, number],
            Self::Ld(address) => wide(0x60, address),
            Self::St(address) => wide(0x70, address),
            Self::Add(address) => wide(0x80, address),
            Self::Cmp(number) => vec![0x90, number],
            Self::Jne(target) => vec![0xa0, target],
            Self::Jmp(target) => vec![0xb0, target],
            Self::Out => vec![0xd0],
        }
    }

    /// The instruction that starts with these bytes. Spare codes repeat others.
    pub fn decode([code, first, second]: [u8; 3]) -> Self {
        let address = u16::from_be_bytes([first, second]);
        let target = first % SIZE as u8;
        match code >> 4 {
            0x0 | 0x2 => Self::Nop,
            0x1 => Self::Ei,
            0x3 | 0xc => Self::Inc,
            0x4 => Self::Dec,
            0x5 => Self::Ldi(first),
            0x6 | 0xe => Self::Ld(address),
            0x7 => Self::St(address),
            0x8 | 0xf => Self::Add(address),
            0x9 => Self::Cmp(first),
            0xa => Self::Jne(target),
            0xb => Self::Jmp(target),
            _ => Self::Out,
        }
    }

    /// The instruction's name in a listing, without its operand.
    #[doc(hidden)]
    pub fn mnemonic(self) -> &'static str {
        match self {
            Self::Nop => "NOP",
            Self::Ei => "EI",
            Self::Inc => "INC",
            Self::Dec => "DEC",
            Self::Ldi(_) => "LDI",
            Self::Ld(_) => "LD",
            Self::St(_) => "ST",
            Self::Add(_) => "ADD",
            Self::Cmp(_) => "CMP",
            Self::Jne(_) => "JNE",
            Self::Jmp(_) => "JMP",
            Self::Out => "OUT",
        }
    }

    /// What the instruction does, in plain words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nop => "do nothing",
            Self::Ei => "enable interrupts",
            Self::Inc => "add one",
            Self::Dec => "subtract one",
            Self::Ldi(_) => "load a number",
            Self::Ld(_) => "load from memory",
            Self::St(_) => "store to memory",
            Self::Add(_) => "add from memory",
            Self::Cmp(_) => "compare with a number",
            Self::Jne(_) => "jump if not equal",
            Self::Jmp(_) => "jump",
            Self::Out => "command an actuator",
        }
    }

    /// Whether the instruction changes anything outside the processor.
    pub fn acts(self) -> bool {
        matches!(self, Self::St(_) | Self::Out)
    }
}

impl std::fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let name = self.mnemonic();
        match *self {
            Self::Ld(SCC) => write!(formatter, "{name} scc"),
            Self::Ld(address) | Self::St(address) | Self::Add(address) => {
                write!(formatter, "{name} {address:04X}")
            }
            Self::Ldi(byte) | Self::Cmp(byte) | Self::Jne(byte) | Self::Jmp(byte) => {
                write!(formatter, "{name} {byte:02X}")
            }
            _ => formatter.write_str(name),
        }
    }
}

/// What a byte of code is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Ordinary flight code.
    Work,
    /// The wait loop, or the sequence check.
    Focus,
    /// A planted jump or a padding NOP.
    Guard,
    /// The recovery routine.
    Recovery,
}

/// Code as its author meant it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rom {
    /// The bytes, from address 0.
    pub bytes: Vec<u8>,
    /// Each instruction, with its address and purpose.
    pub listing: Vec<(usize, Instruction, Purpose)>,
}

impl Rom {
    pub(super) fn push(&mut self, instruction: Instruction, purpose: Purpose) {
        self.listing.push((self.bytes.len(), instruction, purpose));
        self.bytes.extend(instruction.encode());
    }
}

/// One instruction as the processor really ran it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Executed {
    /// The instruction's address.
    pub at: usize,
    /// The instruction that the processor decoded at that address.
    pub instruction: Instruction,
    /// Whether the decoded instruction differs from what the author wrote at that address.
    pub misread: bool,
}

/// A processor that runs a [`Rom`], and keeps a trace of what it ran.
pub(super) struct Processor<'a> {
    rom: &'a Rom,
    pub counter: usize,
    accumulator: u8,
    /// Whether the last comparison found a difference.
    differs: bool,
    /// Bits that are wrong the next time that each byte is fetched.
    pub glitches: [u8; SIZE],
    pub trace: Vec<Executed>,
}

impl<'a> Processor<'a> {
    pub fn new(rom: &'a Rom, counter: usize) -> Self {
        Self {
            rom,
            counter,
            accumulator: 0,
            differs: false,
            glitches: [0; SIZE],
            trace: Vec::new(),
        }
    }

    pub fn step(&mut self) -> Instruction {
        let at = self.counter;
        let addresses = [0, 1, 2].map(|offset| (at + offset) % SIZE);
        let instruction = Instruction::decode(
            addresses.map(|a| self.rom.bytes.get(a).unwrap_or(&0) ^ self.glitches[a]),
        );
        let length = instruction.encode().len();
        addresses[..length].iter().for_each(|address| self.glitches[*address] = 0);
        self.counter = (at + length) % SIZE;
        let data = |address: u16| if address == SCC { STALE_CODE } else { address as u8 };
        match instruction {
            Instruction::Inc => self.accumulator = self.accumulator.wrapping_add(1),
            Instruction::Dec => self.accumulator = self.accumulator.wrapping_sub(1),
            Instruction::Ldi(number) => self.accumulator = number,
            Instruction::Ld(address) => self.accumulator = data(address),
            Instruction::Add(address) => {
                self.accumulator = self.accumulator.wrapping_add(data(address));
            }
            Instruction::Cmp(number) => self.differs = self.accumulator != number,
            Instruction::Jne(target) if self.differs => self.counter = target.into(),
            Instruction::Jmp(target) => self.counter = target.into(),
            _ => {}
        }
        let misread =
            !self.rom.listing.iter().any(|written| (written.0, written.1) == (at, instruction));
        self.trace.push(Executed { at, instruction, misread });
        instruction
    }
}

/// A short run, and whether it ended well.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excursion {
    /// The instructions that ran.
    pub trace: Vec<Executed>,
    /// Whether the safeguard did its job.
    pub safe: bool,
}
