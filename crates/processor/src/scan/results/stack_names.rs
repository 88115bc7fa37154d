//! Names the slots of the stack after the locals and saved registers that the clean run reads from
//! them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use crate::machine::frames::Frames;
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::run::Run;

#[derive(Default)]
pub struct StackNames {
    /// Each step that reads from a frame, in order, with the name of what it reads.
    reads: Vec<(u32, Arc<str>)>,
    /// For each byte, by its index in RAM, the name of the first thing that was read there.
    first: BTreeMap<usize, Arc<str>>,
}

/// Observes which bytes of RAM a step loads.
struct Loaded(Range<usize>);

impl Observer for Loaded {
    fn loaded(&mut self, bytes: Range<usize>) {
        self.0 = bytes;
    }
}

impl StackNames {
    #[inline(never)]
    pub fn of(program: &Arc<Program>) -> Self {
        let mut names = Self::default();
        let mut known = BTreeMap::new();
        let mut run = Run::new(program.clone(), &[]);
        let mut frames = Frames::new(program);
        while !run.has_ended() {
            let (step, word) = (run.machine.steps, program.word_at(run.machine.pc).unwrap_or(0));
            let mut loaded = Loaded(0..0);
            run.advance(step + 1, &mut loaded);
            if !loaded.0.is_empty() {
                names.note(step, loaded.0, program, &frames, &mut known);
            }
            frames.follow(word, &run.machine);
        }
        names
    }

    /// Notes that a step reads some bytes of RAM. `known` has the names so far, by instruction and place in the frame.
    #[inline(never)]
    fn note(
        &mut self,
        step: u32,
        bytes: Range<usize>,
        program: &Program,
        frames: &Frames,
        known: &mut BTreeMap<(u32, u32), Arc<str>>,
    ) {
        let address = program.image.address_of(bytes.start);
        let Some(frame) = frames.holding(address) else { return };
        let name = known.entry((frame.pc, frame.top - address)).or_insert_with(|| {
            let place = frames.place_of(program, address);
            place.and_then(|place| place.local_name()).unwrap_or_default().into()
        });
        self.reads.push((step, name.clone()));
        if !self.first.contains_key(&bytes.start) {
            self.first.extend(bytes.map(|index| (index, name.clone())));
        }
    }

    /// The name of what a step reads from the stack, if it reads from a frame.
    pub fn read_at(&self, step: u32) -> Option<&str> {
        Some(&self.reads[self.reads.binary_search_by_key(&step, |read| read.0).ok()?].1)
    }

    /// The name of the first thing that is read from the byte at an index of RAM, if that lies in a
    /// frame.
    pub fn first_at(&self, index: usize) -> Option<&str> {
        self.first.get(&index).map(|name| &**name)
    }
}
