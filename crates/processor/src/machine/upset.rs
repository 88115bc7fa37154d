//! Upsets, which are flips of bits, and the parts of the processor that any fault can hit.

use std::str::FromStr;

use upset_base::InputError;
use upset_base::spelling::excerpt;
use upset_riscv::disassembly::REGISTER_NAMES;

/// One of the four parts of the processor that a fault can hit. A scan counts each apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    /// `x1` to `x31`.
    Registers,
    /// The program counter.
    Pc,
    /// The fetched word.
    Instruction,
    /// RAM.
    Memory,
}

impl Site {
    /// All four sites, in the order of a scan's results.
    pub const ALL: [Self; 4] = [Self::Registers, Self::Pc, Self::Instruction, Self::Memory];

    /// The site's word in links and results.
    pub fn key(self) -> &'static str {
        match self {
            Self::Registers => "registers",
            Self::Pc => "pc",
            Self::Instruction => "instruction",
            Self::Memory => "memory",
        }
    }
}

/// What an upset hits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A register from 1 to 31, until it is overwritten.
    Register(u8),
    /// The program counter.
    Pc,
    /// The fetched word, for one step.
    Instruction,
    /// The byte of RAM at this address, until it is overwritten.
    Byte(u32),
}

impl Target {
    /// The site that the target belongs to.
    #[doc(hidden)]
    pub fn site(self) -> Site {
        match self {
            Self::Register(_) => Site::Registers,
            Self::Pc => Site::Pc,
            Self::Instruction => Site::Instruction,
            Self::Byte(_) => Site::Memory,
        }
    }

    /// How many bits the target has: 8 for a byte, and otherwise 32.
    pub fn bits(self) -> u8 {
        if matches!(self, Self::Byte(_)) { 8 } else { 32 }
    }
}

impl std::fmt::Display for Target {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match *self {
            Self::Register(number) => formatter.write_str(REGISTER_NAMES[usize::from(number)]),
            Self::Pc => formatter.write_str("pc"),
            Self::Instruction => formatter.write_str("instruction"),
            Self::Byte(address) => write!(formatter, "{address:#x}"),
        }
    }
}

/// Bits that flip just before a step. Links write it as `STEP:TARGET^MASK`, such as `40:a5^8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Upset {
    /// The step just before which the bits flip, counted from 0.
    pub step: u32,
    /// What the upset hits.
    pub target: Target,
    /// The bits that flip.
    pub xor: u32,
}

impl std::fmt::Display for Upset {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}:{}^{}", self.step, self.target, self.xor)
    }
}

impl FromStr for Upset {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let whole = |text: &str| match text.trim().strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => text.trim().parse().ok(),
        };
        let target = |name: &str| {
            let numbered = || name.strip_prefix('x')?.parse().ok();
            let number = REGISTER_NAMES.iter().position(|known| *known == name).or_else(numbered);
            match (name, number) {
                ("pc", _) => Some(Target::Pc),
                ("instruction", _) => Some(Target::Instruction),
                (_, Some(number)) => {
                    (1..32).contains(&number).then_some(Target::Register(number as u8))
                }
                _ => whole(name).map(Target::Byte),
            }
        };
        let lower = text.to_lowercase();
        let read = || {
            let (step, rest) = lower.split_once(':')?;
            let (name, xor) = rest.split_once('^')?;
            let upset = Self { step: whole(step)?, target: target(name.trim())?, xor: whole(xor)? };
            (1..1_u64 << upset.target.bits()).contains(&upset.xor.into()).then_some(upset)
        };
        read().ok_or_else(|| {
            InputError(format!(
                "`processor_upsets` has “{}”, but needs STEP:TARGET^MASK, as in `40:a5^8`. A target is a register other than `zero`, `pc`, `instruction`, or the address of a byte, whose mask is below 256.",
                excerpt(text)
            ))
        })
    }
}
