//! The addresses that the compiler and the processor's loader agree on.
//!
//! Hardened code keeps each copy of its memory one *stride* after the one before. The stride is
//! usually just the size of a copy. A program whose need of memory is known only once it runs gets
//! the *wide layout* instead, which leaves room for the loader to size each copy from the clean run.

use crate::file::Executable;

/// The most bytes that the stack, the heap, or a copy of a hardened program's locals may have.
pub const MAX_GROWTH: u32 = 1 << 20;

/// The stride of the wide layout. One `lui` loads it, and no single flip turns an address in one
/// copy into the same address in another.
pub const WIDE_STRIDE: u32 = 0x0123_4000;
/// In the first copy of the wide layout, the heap grows up from this address, and the stack of
/// locals grows down from it. The ELF file has no segment there.
pub const WIDE_HEAP: u32 = 0x1080_0000;

impl Executable {
    /// Whether the program is hardened, and has the wide layout.
    #[doc(hidden)]
    pub fn has_wide_layout(&self) -> bool {
        let address = |name| Some(self.symbol(name)?.address);
        let tops = address("__data_top").zip(address("__data_top.copy1"));
        tops.is_some_and(|(first, second)| second.wrapping_sub(first) == WIDE_STRIDE)
    }
}
