//! One fault of any model: flipped bits, a skipped step, or stuck bits.

use std::str::FromStr;

use upset_base::InputError;
use upset_base::spelling::excerpt;

use super::interpreter::Machine;
use super::memory::Image;
use super::upset::{Target, Upset};

/// What a fault does to its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effect {
    /// Its bits flip, once.
    Flip,
    /// The step only moves the program counter on.
    Skip,
    /// Its bits are forced to this value before every step.
    Stuck(bool),
}

/// Links write a flip as an [`Upset`], and the others as `40:skip` and `stuck1:a5^8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The step just before which it strikes, counted from 0.
    pub step: u32,
    /// What it hits.
    pub target: Target,
    /// The bits.
    pub mask: u32,
    /// What it does.
    pub effect: Effect,
}

impl From<Upset> for Fault {
    fn from(Upset { step, target, xor }: Upset) -> Self {
        Self { step, target, mask: xor, effect: Effect::Flip }
    }
}

impl Fault {
    /// The fault in words, for a fault map's readout, given the words for its step and its target.
    #[doc(hidden)]
    pub fn describe_on_map(&self, when: &str, place: &str) -> String {
        let bit = self.mask.trailing_zeros();
        match self.effect {
            Effect::Skip => format!("{when} is skipped"),
            Effect::Stuck(value) => {
                format!("Bit {bit} of `{place}` stuck at {}", u8::from(value))
            }
            Effect::Flip if self.mask.is_power_of_two() => {
                format!("{when}, bit {bit} of `{place}`")
            }
            Effect::Flip => format!("{when}, bits {bit} to {} of `{place}`", bit + 7),
        }
    }

    #[doc(hidden)]
    pub fn all_of(upsets: &[Upset]) -> Vec<Self> {
        upsets.iter().copied().map(Self::from).collect()
    }

    #[doc(hidden)]
    pub fn as_upset(&self) -> Option<Upset> {
        let Self { step, target, mask, effect } = *self;
        (effect == Effect::Flip).then_some(Upset { step, target, xor: mask })
    }

    pub(crate) fn is_stuck(&self) -> bool {
        matches!(self.effect, Effect::Stuck(_))
    }

    /// Does to a register or byte what it does there, and gives the bits that have changed.
    pub(crate) fn strike(&self, machine: &mut Machine, image: &Image) -> u32 {
        let change = |value: u32| match self.effect {
            Effect::Stuck(true) => self.mask & !value,
            Effect::Stuck(false) => self.mask & value,
            _ => self.mask,
        };
        match self.target {
            Target::Register(number) => {
                let value = &mut machine.registers[usize::from(number)];
                let xor = change(*value);
                *value ^= xor;
                xor
            }
            Target::Byte(address) => image.in_ram(address, 1).map_or(0, |index| {
                let xor = change(machine.ram[index].into());
                machine.ram[index] ^= xor as u8;
                xor
            }),
            Target::Pc | Target::Instruction => 0,
        }
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self { step, target, mask, effect } = *self;
        match effect {
            Effect::Flip => Upset { step, target, xor: mask }.fmt(formatter),
            Effect::Skip => write!(formatter, "{step}:skip"),
            Effect::Stuck(value) => write!(formatter, "stuck{}:{target}^{mask}", u8::from(value)),
        }
    }
}

impl FromStr for Fault {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let lower = text.to_lowercase();
        let (when, what) = lower.split_once(':').unwrap_or((&lower, ""));
        let read = |like: String, effect: Effect| {
            Some(Self { effect, ..like.parse::<Upset>().ok()?.into() })
        };
        let fault = match (when.trim(), what.trim()) {
            (when, "skip") => read(format!("{when}:instruction^1"), Effect::Skip),
            (when @ ("stuck0" | "stuck1"), what) => {
                read(format!("0:{what}"), Effect::Stuck(when == "stuck1"))
                    .filter(|fault| matches!(fault.target, Target::Register(_) | Target::Byte(_)))
            }
            (when, _) if when.starts_with("stuck") => None,
            _ => return text.parse::<Upset>().map(Self::from),
        };
        fault.ok_or_else(|| {
            InputError(format!(
                "`processor_upsets` has “{}”. A skipped step is written as `40:skip`, and stuck bits of a register or byte as `stuck0:a5^8` or `stuck1:a5^8`.",
                excerpt(text)
            ))
        })
    }
}
