//! Which faults a scan tries.

use super::fault::{Effect, Fault};
use super::upset::{Site, Target};

/// What one fault is. `docs/faults.md` defines each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

impl FaultModel {
    /// The titles of the model's two fault maps, of memory and of the processor, and the label of their horizontal axis.
    #[doc(hidden)]
    pub fn map_words(self) -> ([&'static str; 2], &'static str) {
        match self {
            Self::Flip => (["Flips in memory", "Flips in the processor"], "Step of the flip"),
            Self::Burst => (["Bursts in memory", "Bursts in the processor"], "Step of the burst"),
            Self::Skip => (["", "Skipped instructions"], "Step that is skipped"),
            Self::Stuck => (["Stuck bits in memory", "Stuck bits in registers"], "Bit"),
        }
    }

    /// Every one.
    pub const ALL: [Self; 4] = [Self::Flip, Self::Burst, Self::Skip, Self::Stuck];

    /// Its word in links and results.
    pub const fn key(self) -> &'static str {
        ["flip", "burst", "skip", "stuck"][self as usize]
    }

    /// Its faults, in a few words.
    pub const fn name(self) -> &'static str {
        ["Flipped bits", "Flipped bytes", "Skipped instructions", "Stuck bits"][self as usize]
    }

    /// How many faults it has in one register or byte of a site, at one step.
    pub fn faults_in(self, site: Site) -> u8 {
        let bits = if site == Site::Memory { 8 } else { 32 };
        match (self, site) {
            (Self::Flip, _) => bits,
            (Self::Burst, _) => bits / 8,
            (Self::Skip, Site::Instruction) => 1,
            (Self::Stuck, Site::Registers | Site::Memory) => 2 * bits,
            _ => 0,
        }
    }

    /// The bits of one of those, unless they are stuck.
    #[inline(always)]
    pub(crate) fn mask(self, number: u8) -> u32 {
        if self == Self::Burst { 0xff << (8 * number) } else { 1 << number }
    }

    /// One of those, by its number. The bits stuck at 0 come before those stuck at 1.
    #[doc(hidden)]
    pub fn fault(self, step: u32, target: Target, number: u8) -> Fault {
        match self {
            Self::Stuck => {
                let effect = Effect::Stuck(number >= target.bits());
                Fault { step: 0, target, mask: 1 << (number % target.bits()), effect }
            }
            Self::Skip => Fault { step, target, mask: 1, effect: Effect::Skip },
            _ => Fault { step, target, mask: self.mask(number), effect: Effect::Flip },
        }
    }
}

/// A fault model, and what narrows it. The default is every single flip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scope {
    /// The model.
    pub model: FaultModel,
    /// The sites that are struck, in order; all of them if it is empty.
    pub sites: Vec<Site>,
    /// Faults strike only from when control enters this function until it returns.
    pub function: Option<String>,
}

impl Scope {
    /// Whether a site is not left out.
    pub fn includes(&self, site: Site) -> bool {
        self.sites.is_empty() || self.sites.contains(&site)
    }

    /// As [`FaultModel::faults_in`], or 0 for a site that is left out.
    pub fn faults_in(&self, site: Site) -> u8 {
        if self.includes(site) { self.model.faults_in(site) } else { 0 }
    }

    /// The sites at which it has faults.
    pub fn struck_sites(&self) -> impl Iterator<Item = Site> {
        Site::ALL.into_iter().filter(|site| self.faults_in(*site) > 0)
    }

    /// Why it holds no fault at all, if that is so.
    pub fn emptiness(&self) -> Option<String> {
        self.struck_sites().next().is_none().then(|| {
            format!("The fault model `{}` strikes none of the chosen `sites`.", self.model.key())
        })
    }
}
