//! One fault of any model: flipped bits, a skipped step, or stuck bits.

use std::str::FromStr;

use upset_base::InputError;
use upset_base::spelling::excerpt;

use super::memory::Image;
use super::state::Machine;
use super::upset::{Target, Upset};

/// How long a fault acts, which decides how a scan spares work.
#[derive(Clone, Copy)]
pub(crate) enum Lifetime {
    /// The fault acts once, just before some step. Its run may rejoin the clean run, so the scan uses all
    /// its ways to spare work. A target can have at most 32 such faults.
    Transient,
    /// The fault acts before every step. Its run is made in full, from the first step that reads a wrong
    /// value. A target can have at most 64 such faults.
    Permanent,
}

/// What a fault does to its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effect {
    /// The bits of the mask flip, once.
    Flip,
    /// The step only moves the program counter on.
    Skip,
    /// The bits of the mask are forced to this value before every step.
    Stuck(bool),
}

/// One fault of any model. Links write a flip as they do an [`Upset`], a skipped step as `40:skip`,
/// and stuck bits as `stuck1:a5^8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The step just before which the fault strikes, counted from 0.
    pub step: u32,
    /// What the fault hits.
    pub target: Target,
    /// The bits of the target that the fault affects.
    pub mask: u32,
    /// What the fault does to those bits.
    pub effect: Effect,
}

impl From<Upset> for Fault {
    fn from(Upset { step, target, xor }: Upset) -> Self {
        Self { step, target, mask: xor, effect: Effect::Flip }
    }
}

impl Fault {
    /// Each upset as a fault.
    #[doc(hidden)]
    pub fn all_of(upsets: &[Upset]) -> Vec<Self> {
        upsets.iter().copied().map(Self::from).collect()
    }

    /// The fault as an upset, if it is a flip.
    #[doc(hidden)]
    pub fn as_upset(&self) -> Option<Upset> {
        let Self { step, target, mask, effect } = *self;
        match effect {
            Effect::Flip => Some(Upset { step, target, xor: mask }),
            Effect::Skip | Effect::Stuck(_) => None,
        }
    }

    /// How long the fault acts.
    pub(crate) fn lifetime(&self) -> Lifetime {
        match self.effect {
            Effect::Flip | Effect::Skip => Lifetime::Transient,
            Effect::Stuck(_) => Lifetime::Permanent,
        }
    }

    /// The fault as a fault map's readout gives it, such as "Step 40 (`main`), bit 3 of `a5`". `when`
    /// names its step, and `place` its target.
    #[doc(hidden)]
    pub fn describe_on_map(&self, when: &str, place: &str) -> String {
        let (low, high) = (self.mask.trailing_zeros(), self.mask.checked_ilog2().unwrap_or(0));
        let bits = match self.mask.count_ones() {
            1 => format!("bit {low}"),
            count if low + count == high + 1 => format!("bits {low} to {high}"),
            _ => format!("the mask {:#x}", self.mask),
        };
        match self.effect {
            Effect::Flip => format!("{when}, {bits} of `{place}`"),
            Effect::Skip => format!("{when} is skipped"),
            Effect::Stuck(value) => format!("Bit {low} of `{place}` stuck at {}", u8::from(value)),
        }
    }

    /// Applies the fault to a machine if its target is a register or a byte, and gives the bits
    /// that have changed. [`Run`](super::run::Run) applies faults to the program counter and the
    /// fetched word.
    pub(crate) fn strike(&self, machine: &mut Machine, image: &Image) -> u32 {
        let change = |value: u32| match self.effect {
            Effect::Stuck(true) => self.mask & !value,
            Effect::Stuck(false) => self.mask & value,
            // A skip's target is the fetched word, so it never changes a register or byte.
            Effect::Flip | Effect::Skip => self.mask,
        };
        match self.target {
            Target::Register(number) => {
                let value = &mut machine.registers[usize::from(number)];
                let xor = change(*value);
                *value ^= xor;
                xor
            }
            Target::Byte(_) if image.corrects(self.mask) => 0,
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
