//! An executable laid out in memory, with its code decoded once.

use std::ops::Range;
use std::sync::Arc;

use upset_base::InputError;
use upset_riscv::file::executable::{Executable, Segment};
use upset_riscv::instruction::Instruction;

use super::flight::Flight;
use super::room::Room;
pub use super::room::STACK_TOP;
use super::world::Channels;

/// The least size of a stack that is sized from the clean run.
pub const DEFAULT_STACK_BYTES: u32 = 1024;

/// A segment's addresses, and where its bytes are kept.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    /// The address of the region's first byte.
    pub address: u32,
    /// The region's size in bytes.
    pub length: u32,
    /// The index in RAM or in ROM of the region's first byte.
    pub offset: u32,
}

impl Region {
    /// The part of the region whose indices lie `within` a range. It may be empty.
    pub fn clipped(&self, within: &Range<usize>) -> Self {
        let [start, end] = [within.start, within.end]
            .map(|at| (at as u32).clamp(self.offset, self.offset + self.length));
        Self {
            address: self.address.wrapping_add(start - self.offset),
            length: end - start,
            offset: start,
        }
    }

    /// The indices of the region's bytes in RAM or in ROM.
    pub fn bytes(&self) -> Range<usize> {
        self.offset as usize..(self.offset + self.length) as usize
    }

    /// The index at which an access starts, if it lies wholly within the region.
    #[inline]
    fn locate(&self, address: u32, length: u32) -> Option<usize> {
        let within = address.wrapping_sub(self.address);
        (u64::from(within) + u64::from(length) <= u64::from(self.length))
            .then(|| (self.offset + within) as usize)
    }
}

/// The sets of calls that a program has, beyond `write` and `exit`.
#[derive(Clone, Copy, Debug)]
pub struct CallSets {
    /// Whether the program has the calls of RARS and Ripes.
    pub course: bool,
    /// Whether the program has the calls of Venus, and no others.
    pub venus: bool,
    /// Whether the program has the service calls.
    pub services: bool,
}

/// What the processor does with a load or a store that is misaligned, or that reaches no memory it may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MemoryRules {
    /// The access traps, as on a chip with memory protection.
    #[default]
    Strict,
    /// The access is made byte by byte, as on a small microcontroller. A byte outside every segment
    /// reads 0, and a store to one, or to ROM, does nothing.
    Lenient,
}

impl MemoryRules {
    /// Both sets of rules.
    pub const ALL: [Self; 2] = [Self::Strict, Self::Lenient];

    /// The rules' word in links and results.
    pub const fn key(self) -> &'static str {
        ["strict", "lenient"][self as usize]
    }

    /// What stray accesses do under the rules, in a few words.
    pub const fn name(self) -> &'static str {
        ["Trap (strict)", "Go on (lenient)"][self as usize]
    }
}

/// A loaded program: all that a run cannot change.
#[derive(Clone, Debug)]
pub struct Image {
    /// The address of the first instruction.
    pub entry: u32,
    /// The decoded instructions of the segment that holds the entry point. Code in any other
    /// segment is decoded as it is run.
    pub code: Vec<Instruction>,
    /// The address of the first instruction in `code`.
    pub code_start: u32,
    /// The bytes of RAM at the start of a run. The stack comes first, so that the part of it that
    /// is used lies next to the data.
    pub ram: Vec<u8>,
    /// The stack, and then each writable segment.
    pub ram_regions: Vec<Region>,
    /// The bytes of the read-only segments.
    pub rom: Vec<u8>,
    /// The read-only segments.
    pub rom_regions: Vec<Region>,
    /// The segments that instructions can be fetched from.
    code_regions: Vec<Region>,
    /// The address of the program's handler of traps, if it has one.
    pub on_trap: Option<u32>,
    /// The address of an instruction whose trap ends the run, even if there is a handler.
    pub fatal_address: Option<u32>,
    /// What becomes of a stray load or store.
    pub memory_rules: MemoryRules,
    /// The system calls that the program may make.
    pub calls: CallSets,
    /// The addresses that the heap may fill.
    pub heap: Range<u32>,
    /// The text that the program reads.
    pub input: Arc<[u8]>,
    /// What the clean run outputs, which other runs must match. It is `None` until that run is
    /// made, and if that run fails.
    pub output: Option<Vec<u8>>,
    /// The settings of the program's flight, if it flies.
    pub flight: Option<Flight>,
    /// The commands that the clean run holds at each tick of a flight. It is empty until that run is made.
    pub commands: Vec<Channels>,
}

/// What a program is given besides its file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Conditions {
    /// The size of the stack. Without one, the stack is sized from the clean run.
    pub stack_bytes: Option<u32>,
    /// The text that the program reads.
    pub input: Arc<[u8]>,
    /// The program's flight. Without one it makes a batch run, which is judged by its output.
    pub flight: Option<Flight>,
    /// What becomes of a stray load or store.
    pub memory_rules: MemoryRules,
}

impl Conditions {
    /// The conditions of a batch run that reads this text, and whose stack is sized from its clean run.
    pub fn reading(input: &str) -> Self {
        Self { input: input.as_bytes().into(), ..Self::default() }
    }
}

/// Whether two lists of bytes are equal. In wasm, `==` would compare them a byte at a time.
#[inline]
fn are_equal(one: &[u8], other: &[u8]) -> bool {
    let ((words, rest), (other_words, other_rest)) = (one.as_chunks::<8>(), other.as_chunks::<8>());
    one.len() == other.len()
        && words.iter().zip(other_words).all(|(x, y)| x == y)
        && rest == other_rest
}

impl Image {
    /// Lays out an executable, with some room, an input and any flight. It has the service calls, until a clean
    /// run shows that it does not ask for them.
    ///
    /// # Errors
    ///
    /// If the executable lies where the stack does.
    pub fn new(
        executable: &Executable,
        room: &Room,
        given: &Conditions,
    ) -> Result<Self, InputError> {
        let stack = Segment::data(STACK_TOP - room.stack_bytes, vec![0; room.stack_bytes as usize]);
        let clashes =
            |other: &Segment| other.contains(stack.address) || stack.contains(other.address);
        if executable.segments.iter().any(clashes) {
            return Err(InputError(
                "The program lies where the stack does, just below 0x80000000. Link it at the default address.".into(),
            ));
        }
        let mut image = Self {
            entry: executable.entry,
            code: Vec::new(),
            code_start: 0,
            ram: Vec::new(),
            ram_regions: Vec::new(),
            rom: Vec::new(),
            rom_regions: Vec::new(),
            code_regions: Vec::new(),
            on_trap: executable.symbol("on_trap").map(|symbol| symbol.address),
            fatal_address: executable.fatal_address,
            memory_rules: given.memory_rules,
            calls: CallSets {
                course: executable.has_course_calls,
                venus: executable.has_venus_calls,
                services: true,
            },
            heap: room.heap.clone(),
            input: given.input.clone(),
            output: None,
            flight: given.flight.clone(),
            commands: Vec::new(),
        };
        let mut segments = [&[stack][..], &executable.segments].concat();
        room.areas(executable).into_iter().for_each(|area| add_ram(&mut segments, area));
        for segment in &segments {
            let (bytes, regions) = match segment.is_writable {
                true => (&mut image.ram, &mut image.ram_regions),
                false => (&mut image.rom, &mut image.rom_regions),
            };
            let length = segment.bytes.len() as u32;
            let region = Region { address: segment.address, length, offset: bytes.len() as u32 };
            regions.push(region);
            bytes.extend(&segment.bytes);
            image.code_regions.extend(segment.is_executable.then_some(region));
        }
        let first = image.code_addresses().next();
        image.code_start = first.unwrap_or(0);
        let words = image.code_addresses().map_while(|address| image.word_at(address));
        image.code = words.map(Instruction::decode).collect();
        Ok(image)
    }

    /// How many judged bytes a run has output once it adds some to its first `sent`, or `None` if
    /// they are not the clean run's. A flight's output is not judged.
    pub fn after_output(&self, sent: u32, bytes: &[u8]) -> Option<u32> {
        if self.flight.is_some() {
            return Some(sent);
        }
        let is_right = self.output.as_ref().is_none_or(|all| {
            all[sent as usize..].get(..bytes.len()).is_some_and(|clean| are_equal(clean, bytes))
        });
        is_right.then(|| sent.saturating_add(bytes.len() as u32))
    }

    /// Whether a code on RAM corrects a fault of these bits of a byte, so that it does nothing.
    pub fn corrects(&self, mask: u32) -> bool {
        mask.is_power_of_two() && self.flight.as_ref().is_some_and(|it| it.has_coded_memory)
    }

    /// The address of each word in the executable segment that holds the entry point.
    fn code_addresses(&self) -> impl Iterator<Item = u32> + '_ {
        let home = self.code_regions.iter().find(|region| region.locate(self.entry, 4).is_some());
        home.into_iter().flat_map(|region| {
            let last = region.address + (region.length - 4);
            ((region.address + 3) & !3..=last).step_by(4)
        })
    }

    /// The index in RAM at which an access starts, if it lies wholly within the stack or one
    /// writable segment.
    #[inline]
    pub fn in_ram(&self, address: u32, length: u32) -> Option<usize> {
        self.ram_regions.iter().find_map(|region| region.locate(address, length))
    }

    /// The bytes of an access, if it lies wholly within one read-only segment.
    #[inline]
    pub fn in_rom(&self, address: u32, length: u32) -> Option<&[u8]> {
        let start = self.rom_regions.iter().find_map(|region| region.locate(address, length))?;
        Some(&self.rom[start..start + length as usize])
    }

    /// The address of the byte at an index of RAM.
    pub fn address_of(&self, index: usize) -> u32 {
        let region = self.ram_regions.iter().rfind(|region| region.offset as usize <= index);
        region.map_or(0, |region| region.address + (index as u32 - region.offset))
    }

    /// The word that a fetch from an address gives, or `None` if that fetch traps.
    pub fn word_at(&self, address: u32) -> Option<u32> {
        let mut regions = self.code_regions.iter().filter(|_| address.is_multiple_of(4));
        let start = regions.find_map(|region| region.locate(address, 4))?;
        self.rom[start..].first_chunk().copied().map(u32::from_le_bytes)
    }

    /// The index in `code` of the instruction at an address. A misaligned address gets an index far
    /// beyond the end.
    #[inline]
    pub fn code_index(&self, address: u32) -> usize {
        address.wrapping_sub(self.code_start).rotate_right(2) as usize
    }

    /// The address of the instruction at an index of `code`.
    #[inline]
    pub fn code_address(&self, index: usize) -> u32 {
        self.code_start.wrapping_add((index as u32).rotate_left(2))
    }

    /// Fetches and decodes an instruction that is not in `code`.
    #[cold]
    pub fn fetch_elsewhere(&self, address: u32) -> Instruction {
        self.word_at(address).map_or(Instruction::UNFETCHABLE, Instruction::decode)
    }
}

/// Makes some addresses RAM, which is zeros where no segment gives it a value. They become one
/// segment with any writable one that they touch, even across padding, since an access may not
/// straddle two and a scan is fastest within one.
fn add_ram(segments: &mut Vec<Segment>, area: Range<u32>) {
    const MOST_PADDING: u32 = 15;
    let end = |segment: &Segment| segment.address.saturating_add(segment.bytes.len() as u32);
    let touches = |segment: &Segment| {
        segment.is_writable
            && segment.address <= area.end
            && area.start <= end(segment).saturating_add(MOST_PADDING)
    };
    let place = segments.iter().position(touches).unwrap_or(segments.len());
    let parts: Vec<Segment> = segments.extract_if(.., |segment| touches(segment)).collect();
    let first = parts.iter().map(|part| part.address).fold(area.start, u32::min);
    let mut bytes = vec![0; (parts.iter().map(end).fold(area.end, u32::max) - first) as usize];
    for part in parts {
        bytes[(part.address - first) as usize..][..part.bytes.len()].copy_from_slice(&part.bytes);
    }
    segments.insert(place, Segment::data(first, bytes));
}
