//! The RAM that a program has beyond its file's segments. `trial.rs` finds how much it needs.

use std::ops::Range;

use upset_riscv::file::Executable;
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP, WIDE_STRIDE};

use super::stop::Trap;

/// The address just above the stack, at which `sp` starts.
pub const STACK_TOP: u32 = 0x8000_0000;
/// The addresses at which a missing byte is taken for an overflow of the stack.
pub const BELOW_STACK: Range<u32> = STACK_TOP - (1 << 28)..STACK_TOP;
/// Where RARS puts the heap.
const COURSE_HEAP: u32 = 0x1004_0000;
/// The memory that RARS lets a program use without reserving it: below its data, after its data, in
/// its heap, and above its stack.
pub(super) const COURSE_AREAS: [Range<u32>; 4] = [
    0x1000_0000..0x1001_0000,
    0x1001_0000..COURSE_HEAP,
    COURSE_HEAP..COURSE_HEAP + MAX_GROWTH,
    STACK_TOP..STACK_TOP + 4096,
];

/// The RAM that a program has beyond its file's segments.
#[derive(Clone, Debug, Default)]
pub struct Room {
    /// The size of the stack.
    pub stack_bytes: u32,
    /// The addresses that the heap may fill. In a hardened program these are of its first copy.
    pub heap: Range<u32>,
    /// The size of each copy of the stack of locals, in the wide layout of a hardened program.
    pub locals_bytes: u32,
    /// The addresses that a course's program uses without having reserved them.
    pub unreserved: Vec<Range<u32>>,
}

impl Room {
    /// A stack of the size that a user has stated, and nothing else.
    pub fn stated(executable: &Executable, stack_bytes: u32) -> Self {
        // Hardened code keeps copies of what it saves on the stack, so it gets a larger one.
        let factor = 2 * copies(executable) - 1;
        let stack_bytes = stack_bytes.saturating_mul(factor).min(stack_bytes.max(MAX_GROWTH));
        let start = heap_start(executable);
        Self { stack_bytes, heap: start..start, ..Self::default() }
    }

    /// Whether more room would spare a program this trap of a load or a store.
    pub fn may_mend(executable: &Executable, trap: Trap) -> bool {
        let Trap::Unmapped(address) = trap else { return false };
        BELOW_STACK.contains(&address)
            || executable.has_wide_layout()
            || course_areas(executable).iter().any(|area| area.contains(&address))
    }

    /// The room of a trial. The stack keeps its size unless it may grow.
    pub fn widest(&self, executable: &Executable, may_grow_stack: bool) -> Self {
        Self {
            stack_bytes: if may_grow_stack { MAX_GROWTH } else { self.stack_bytes },
            heap: self.heap.start..self.heap.start + MAX_GROWTH,
            locals_bytes: if executable.has_wide_layout() { MAX_GROWTH } else { 0 },
            unreserved: course_areas(executable).into(),
        }
    }

    /// The addresses of all this room but the stack. They may overlap each other, or a segment.
    pub fn areas(&self, executable: &Executable) -> Vec<Range<u32>> {
        let of_copy = |copy: u32| {
            let shift = copy * WIDE_STRIDE;
            self.heap.start - self.locals_bytes + shift..self.heap.end + shift
        };
        let copies = if executable.has_wide_layout() { copies(executable) } else { 1 };
        let all = (0..copies).map(of_copy).chain(self.unreserved.iter().cloned());
        all.filter(|area| !area.is_empty()).collect()
    }
}

fn copies(executable: &Executable) -> u32 {
    executable.hardening().copies() as u32
}

fn is_for_course(executable: &Executable) -> bool {
    executable.has_course_calls || executable.has_venus_calls
}

pub(super) fn course_areas(executable: &Executable) -> &'static [Range<u32>] {
    let is_clear = |area: &Range<u32>| {
        executable.segments.iter().all(|it| it.is_writable || !area.contains(&it.address))
    };
    if is_for_course(executable) && COURSE_AREAS.iter().all(is_clear) { &COURSE_AREAS } else { &[] }
}

/// The heap follows the last segment below the stack, as under Linux, or lies where RARS has it.
fn heap_start(executable: &Executable) -> u32 {
    if executable.has_wide_layout() {
        return WIDE_HEAP;
    }
    let ends =
        executable.segments.iter().map(|it| it.address.saturating_add(it.bytes.len() as u32));
    let end = ends.filter(|end| *end < BELOW_STACK.start).max().unwrap_or(COURSE_HEAP);
    end.next_multiple_of(16).max(if is_for_course(executable) { COURSE_HEAP } else { 0 })
}
