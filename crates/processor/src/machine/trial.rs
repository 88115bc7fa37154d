//! Sizes a program's room. Every byte of RAM is in the upset space, so a program gets only what its clean
//! run needs. A *trial* finds that out: a run with all the room that the limits allow.

use std::ops::Range;

use upset_riscv::file::Executable;
use upset_riscv::instruction::SP;
use upset_riscv::memory_map::{MAX_GROWTH, WIDE_HEAP, WIDE_STRIDE};

use super::memory::{Image, STACK_TOP};
use super::observer::{Observer, Service};
use super::room::{BELOW_STACK, COURSE_AREAS, Room, course_areas};
use super::state::Machine;
use super::stop::Trap;

/// The stack that a program gets beyond its need. A hardened program's vote uses a few words there.
const SPARE_STACK_BYTES: u32 = 32;

impl Room {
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
            // A stack frame counts whole, although the clean run may leave part of it untouched.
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
