//! A choice of what to harden, and how.

use upset_riscv::compiler_flags::Hardening;

/// A technique, and the parts that it protects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    /// The technique.
    pub hardening: Hardening,
    /// The set of the protected parts, with a bit for each.
    pub(super) protected: u32,
}

impl Design {
    /// The program with no hardening.
    pub const PLAIN: Self = Self { hardening: Hardening::None, protected: 0 };

    pub(super) fn protects(self, part: usize) -> bool {
        self.protected >> part & 1 == 1
    }
}
