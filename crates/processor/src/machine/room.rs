//! Sizes the RAM that a program has beyond its file's segments.
//!
//! Every byte of RAM is in the upset space, so a program gets only what its clean run needs. A *trial*
//! finds that out: a run with all the room that the limits allow.

use std::ops::Range;

use upset_riscv::file::Executable;
use upset_riscv::instruction::SP;
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP, WIDE_STRIDE};

use super::interpreter::{Machine, Observer, Trap};
use super::memory::{Image, STACK_TOP};
use super::system_calls::Service;

/// The addresses at which a missing byte is taken for an overflow of the stack.
pub const BELOW_STACK: Range<u32> = STACK_TOP - (1 << 28)..STACK_TOP;
/// The stack that a program gets beyond its need. A hardened program's vote uses a few words there.
const SPARE_STACK_BYTES: u32 = 32;
/// Where RARS puts the heap.
const COURSE_HEAP: u32 = 0x1004_0000;
/// The memory that RARS lets a program use without reserving it: below its data, after its data, in
/// its heap, and above its stack.
const COURSE_AREAS: [Range<u32>; 4] = [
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

    /// This room, grown to what a program has needed in a trial.
    pub fn grown(&self, executable: &Executable, needs: &Needs) -> Self {
        let heap = self.heap.start..self.heap.start + needs.heap_bytes;
        let is_reserved = |used: &Range<u32>| {
            let segments = executable.segments.iter();
            let mut reserved = segments.map(|it| it.address..it.address + it.bytes.len() as u32);
            let holds = |all: Range<u32>| all.start <= used.start && used.end <= all.end;
            holds(heap.clone()) || reserved.any(holds)
        };
        let unreserved = needs.course_memory.iter().flatten().filter(|used| !is_reserved(used));
        Self {
            stack_bytes: match needs.stack_bytes {
                bytes if bytes <= self.stack_bytes => self.stack_bytes,
                bytes => (bytes + SPARE_STACK_BYTES).next_multiple_of(16).min(MAX_GROWTH),
            },
            locals_bytes: needs.locals_bytes.next_multiple_of(16),
            unreserved: unreserved.map(|used| used.start & !3..(used.end + 3) & !3).collect(),
            heap,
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
    executable.flags.map_or(1, |flags| flags.harden.copies() as u32)
}

fn is_for_course(executable: &Executable) -> bool {
    executable.has_course_calls || executable.has_venus_calls
}

fn course_areas(executable: &Executable) -> &'static [Range<u32>] {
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

/// The memory that a trial has used.
#[derive(Default)]
pub struct Needs {
    /// How far the stack reached below its top.
    pub stack_bytes: u32,
    /// Whether the stack overflowed even so.
    pub overflows: bool,
    /// The largest heap that the program was given.
    heap_bytes: u32,
    /// How far any copy of the stack of locals reached below the heap.
    locals_bytes: u32,
    /// For each of [`COURSE_AREAS`], the shortest range that holds every access to it.
    course_memory: [Option<Range<u32>>; COURSE_AREAS.len()],
}

impl Needs {
    /// Runs a trial on an image with the widest room, for at most so many steps.
    pub fn of(executable: &Executable, image: &Image, most_steps: u32) -> Self {
        let (areas, is_wide) = (course_areas(executable), executable.has_wide_layout());
        let mut trial = Trial { image, areas, is_wide, needs: Self::default() };
        let mut machine = Machine::new(image);
        while machine.steps < most_steps
            && machine.run(image, machine.steps + 1, &mut trial).is_none()
        {
            // A frame counts whole, although the clean run may leave part of it untouched.
            trial.reach_stack(machine.registers[usize::from(SP)]);
        }
        trial.needs
    }
}

struct Trial<'a> {
    image: &'a Image,
    areas: &'static [Range<u32>],
    is_wide: bool,
    needs: Needs,
}

impl Trial<'_> {
    fn reach_stack(&mut self, address: u32) {
        if (self.image.ram_regions[0].address..STACK_TOP).contains(&address) {
            self.needs.stack_bytes = self.needs.stack_bytes.max(STACK_TOP - address);
        }
    }

    fn access(&mut self, bytes: Range<usize>) {
        let start = self.image.address_of(bytes.start);
        self.reach_stack(start);
        // The remainders by the stride are the same in every copy.
        let depth = (WIDE_HEAP % WIDE_STRIDE).wrapping_sub(start % WIDE_STRIDE);
        if self.is_wide && depth <= MAX_GROWTH && !BELOW_STACK.contains(&start) {
            self.needs.locals_bytes = self.needs.locals_bytes.max(depth);
        }
        if let Some(index) = self.areas.iter().position(|area| area.contains(&start)) {
            let used = self.needs.course_memory[index].get_or_insert(start..start);
            *used = used.start.min(start)..used.end.max(start + bytes.len() as u32);
        }
    }
}

impl Observer for Trial<'_> {
    fn loaded(&mut self, bytes: Range<usize>) {
        self.access(bytes);
    }
    fn storing(&mut self, start: usize, old: &[u8], _: &[u8]) {
        self.access(start..start + old.len());
    }
    fn trapped(&mut self, trap: Trap) {
        self.needs.overflows |= matches!(trap, Trap::Unmapped(at) if BELOW_STACK.contains(&at));
    }
    fn served(&mut self, service: Service) {
        if let Service::Heap(bytes @ ..=MAX_GROWTH) = service {
            self.needs.heap_bytes = self.needs.heap_bytes.max(bytes);
        }
    }
}
