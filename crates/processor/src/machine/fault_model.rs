//! The fault models: for each, which faults it has, what they are called, and how a scan treats them.
//!
//! A model numbers the faults that it has in one target (a register, the program counter, the fetched
//! word or a byte of RAM) from 0. The scan and its maps know a fault only by its step, target and number.
//!
//! Every `match` on a [`FaultModel`], an [`Effect`] or a [`Lifetime`] is in this crate and has no
//! wildcard, so the compiler names each place that a new variant needs. Other crates call methods.

use strum::VariantArray;

use super::fault::{Effect, Fault, Lifetime};
use super::upset::{Site, Target};

/// A kind of fault that a scan can try. `docs/faults.md` defines each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray)]
#[non_exhaustive]
pub enum FaultModel {
    /// One bit flips.
    #[default]
    Flip,
    /// All the bits of one aligned byte flip.
    Burst,
    /// One step is skipped.
    Skip,
    /// One bit is stuck at 0 or at 1, from the first step on.
    Stuck,
}

/// The words on a model's two fault maps.
struct MapWords {
    /// The title of the map of memory, which is empty if the model has no faults there.
    memory: &'static str,
    /// The title of the map of the processor.
    processor: &'static str,
    /// The label of both maps' horizontal axis.
    across: &'static str,
}

/// The facts about one model.
struct Definition {
    key: &'static str,
    name: &'static str,
    map_words: MapWords,
    /// The number of faults in one target of each site, in the order of [`Site::ALL`].
    faults_in: [u8; 4],
    lifetime: Lifetime,
    /// Whether each bit has exactly one fault, which flips it. Only then does a scan count critical bits.
    flips_single_bits: bool,
}

impl FaultModel {
    /// The models for flipped bits, flipped bytes, skipped steps and stuck bits. The array's length is part
    /// of its type, so no later model joins it.
    pub const ALL: [Self; 4] = [Self::Flip, Self::Burst, Self::Skip, Self::Stuck];

    /// Every model, in the order of the menu. Links, the command line and the scan's tests use this list.
    #[doc(hidden)]
    pub const EVERY: &[Self] = Self::VARIANTS;

    #[inline]
    const fn definition(self) -> &'static Definition {
        match self {
            Self::Flip => &Definition {
                key: "flip",
                name: "Flipped bits",
                map_words: MapWords {
                    memory: "Flips in memory",
                    processor: "Flips in the processor",
                    across: "Step of the flip",
                },
                faults_in: [32, 32, 32, 8],
                lifetime: Lifetime::Transient,
                flips_single_bits: true,
            },
            Self::Burst => &Definition {
                key: "burst",
                name: "Flipped bytes",
                map_words: MapWords {
                    memory: "Bursts in memory",
                    processor: "Bursts in the processor",
                    across: "Step of the burst",
                },
                faults_in: [4, 4, 4, 1],
                lifetime: Lifetime::Transient,
                flips_single_bits: false,
            },
            Self::Skip => &Definition {
                key: "skip",
                name: "Skipped instructions",
                map_words: MapWords {
                    memory: "",
                    processor: "Skipped instructions",
                    across: "Step that is skipped",
                },
                faults_in: [0, 0, 1, 0],
                lifetime: Lifetime::Transient,
                flips_single_bits: false,
            },
            Self::Stuck => &Definition {
                key: "stuck",
                name: "Stuck bits",
                map_words: MapWords {
                    memory: "Stuck bits in memory",
                    processor: "Stuck bits in registers",
                    across: "Bit",
                },
                faults_in: [64, 0, 0, 16],
                lifetime: Lifetime::Permanent,
                flips_single_bits: false,
            },
        }
    }

    /// What the fault with a number does, and to which bits, in a target that is `width` bits wide.
    #[inline]
    pub(crate) fn effect_and_mask(self, number: u8, width: u8) -> (Effect, u32) {
        match self {
            Self::Flip => (Effect::Flip, 1 << number),
            Self::Burst => (Effect::Flip, 0xff << (8 * number)),
            Self::Skip => (Effect::Skip, 1),
            // The bits stuck at 0 come before those stuck at 1.
            Self::Stuck => (Effect::Stuck(number >= width), 1 << (number % width)),
        }
    }

    /// The number of the transient fault that flips just these bits of a register, if the model has one.
    #[inline]
    pub(crate) fn number_of_flip(self, mask: u32) -> Option<u32> {
        let number = match self {
            Self::Flip => mask.trailing_zeros() % 32,
            Self::Burst => mask.trailing_zeros() % 32 / 8,
            Self::Skip | Self::Stuck => return None,
        };
        (self.effect_and_mask(number as u8, 32).1 == mask).then_some(number)
    }

    /// The permanent faults that would change a target, `width` bits wide, that holds `value`. It has a bit
    /// for each fault's number. Such a fault does nothing until its target is read with a value that it changes.
    #[inline]
    pub(crate) fn faults_that_change(self, value: u32, width: u32) -> u64 {
        match self {
            Self::Flip | Self::Burst | Self::Skip => unreachable!("the model is transient"),
            Self::Stuck => u64::from(!value & u32::MAX >> (32 - width)) << width | u64::from(value),
        }
    }

    /// The fault with a number among those in a target. A permanent fault ignores `step`, and starts at 0.
    #[doc(hidden)]
    pub fn fault(self, step: u32, target: Target, number: u8) -> Fault {
        let (effect, mask) = self.effect_and_mask(number, target.bits());
        let step = match self.lifetime() {
            Lifetime::Transient => step,
            Lifetime::Permanent => 0,
        };
        Fault { step, target, mask, effect }
    }

    /// The model's word in links and results, such as `burst`.
    pub const fn key(self) -> &'static str {
        self.definition().key
    }

    /// What the model's faults are, in a few words, such as "Flipped bytes".
    pub const fn name(self) -> &'static str {
        self.definition().name
    }

    /// How many faults the model has in one register or byte of a site, at one step.
    pub fn faults_in(self, site: Site) -> u8 {
        self.definition().faults_in[site as usize]
    }

    /// How long the model's faults act.
    #[inline]
    pub(crate) fn lifetime(self) -> Lifetime {
        self.definition().lifetime
    }

    /// Whether the model's faults are there at every step, so that no step or function can be chosen.
    #[doc(hidden)]
    pub fn is_permanent(self) -> bool {
        match self.lifetime() {
            Lifetime::Transient => false,
            Lifetime::Permanent => true,
        }
    }

    /// Whether the model's faults are the flips of single bits, from which critical bits are counted.
    #[doc(hidden)]
    pub fn flips_single_bits(self) -> bool {
        self.definition().flips_single_bits
    }

    /// Whether the model has faults at more than one site.
    #[doc(hidden)]
    pub fn has_choice_of_sites(self) -> bool {
        Site::ALL.into_iter().filter(|site| self.faults_in(*site) > 0).count() > 1
    }

    /// The titles of the model's maps of memory and of the processor, and the label of their
    /// horizontal axis.
    #[doc(hidden)]
    pub fn map_words(self) -> ([&'static str; 2], &'static str) {
        let MapWords { memory, processor, across } = self.definition().map_words;
        ([memory, processor], across)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flip_has_a_number_only_if_the_model_makes_it() {
        let masks = [1, 0x100, 1 << 31, 3, 0xff, 0xff00_0000, 0x1fe, 0xffff];
        let numbers = |model: FaultModel| masks.map(|mask| model.number_of_flip(mask));
        assert_eq!(
            numbers(FaultModel::Flip),
            [Some(0), Some(8), Some(31), None, None, None, None, None]
        );
        assert_eq!(
            numbers(FaultModel::Burst),
            [None, None, None, None, Some(0), Some(3), None, None]
        );
        assert_eq!(numbers(FaultModel::Skip), [None; 8]);
    }

    /// The compiler cannot ask for a new effect's text to be read back, so this test does.
    #[test]
    fn the_faults_of_a_target_differ_and_survive_a_link() {
        let targets =
            [Target::Register(15), Target::Pc, Target::Instruction, Target::Byte(0x2_0001)];
        for &model in FaultModel::EVERY {
            for target in targets {
                let count = model.faults_in(target.site());
                assert!(count <= if model.is_permanent() { 64 } else { 32 }, "{model:?}");
                let faults: Vec<_> =
                    (0..count).map(|number| model.fault(40, target, number)).collect();
                for (number, fault) in faults.iter().enumerate() {
                    assert_eq!(fault.to_string().parse::<Fault>().ok(), Some(*fault));
                    assert!(!faults[..number].contains(fault), "{model:?} has {fault} twice");
                }
            }
        }
    }
}
