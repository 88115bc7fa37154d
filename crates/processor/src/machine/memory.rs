//! An executable laid out in memory, with its code decoded once.

use std::ops::Range;

use upset_base::InputError;
use upset_riscv::file::executable::{Executable, Segment};
use upset_riscv::instruction::Instruction;

/// The stack ends just below this, and `sp` starts here.
pub const STACK_TOP: u32 = 0x8000_0000;
/// The size of the stack unless a scenario gives another.
pub const DEFAULT_STACK_BYTES: u32 = 1024;

/// A segment, and where its bytes are in RAM or in ROM.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub address: u32,
    pub length: u32,
    pub offset: u32,
}

impl Region {
    /// The part of it that lies within some places, which may be empty.
    pub fn clipped(&self, within: &Range<usize>) -> Self {
        let [start, end] = [within.start, within.end]
            .map(|at| (at as u32).clamp(self.offset, self.offset + self.length));
        Self {
            address: self.address.wrapping_add(start - self.offset),
            length: end - start,
            offset: start,
        }
    }

    pub fn bytes(&self) -> Range<usize> {
        self.offset as usize..(self.offset + self.length) as usize
    }

    /// Where an access starts, if it lies wholly within the region.
    #[inline(always)]
    fn locate(&self, address: u32, length: u32) -> Option<usize> {
        let within = address.wrapping_sub(self.address);
        (u64::from(within) + u64::from(length) <= u64::from(self.length))
            .then(|| (self.offset + within) as usize)
    }
}

/// All that a run cannot change.
#[derive(Clone, Debug)]
pub struct Image {
    pub entry: u32,
    /// The segment that holds the entry point, from `code_start` on. Any other is decoded as it is run.
    pub code: Vec<Instruction>,
    pub code_start: u32,
    /// RAM as it starts. The stack comes first, so that the part in use adjoins the data.
    pub ram: Vec<u8>,
    pub ram_regions: Vec<Region>,
    pub rom: Vec<u8>,
    pub rom_regions: Vec<Region>,
    code_regions: Vec<Region>,
    pub on_trap: Option<u32>,
    pub fatal_address: Option<u32>,
    pub has_course_calls: bool,
    /// What the clean run outputs; `None` until that run has been made.
    pub output: Option<Vec<u8>>,
}

impl Image {
    pub fn new(executable: &Executable, stack_bytes: u32) -> Result<Self, InputError> {
        // Copies of what is saved there need the room.
        let stack_bytes = executable.flags.map_or(stack_bytes, |flags| {
            stack_bytes
                .saturating_mul(2 * flags.harden.copies() as u32 - 1)
                .min(stack_bytes.max(1 << 20))
        });
        let stack = Segment::data(STACK_TOP - stack_bytes, vec![0; stack_bytes as usize]);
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
            has_course_calls: executable.has_course_calls,
            output: None,
        };
        for segment in [&stack].into_iter().chain(&executable.segments) {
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

    fn code_addresses(&self) -> impl Iterator<Item = u32> + '_ {
        let home = self.code_regions.iter().find(|region| region.locate(self.entry, 4).is_some());
        home.into_iter().flat_map(|region| {
            let last = region.address + (region.length - 4);
            ((region.address + 3) & !3..=last).step_by(4)
        })
    }

    #[inline(always)]
    pub fn in_ram(&self, address: u32, length: u32) -> Option<usize> {
        self.ram_regions.iter().find_map(|region| region.locate(address, length))
    }

    #[inline(always)]
    pub fn in_rom(&self, address: u32, length: u32) -> Option<&[u8]> {
        let start = self.rom_regions.iter().find_map(|region| region.locate(address, length))?;
        Some(&self.rom[start..start + length as usize])
    }

    /// The address of a byte of RAM.
    pub fn address_of(&self, index: usize) -> u32 {
        let region = self.ram_regions.iter().rfind(|region| region.offset as usize <= index);
        region.map_or(0, |region| region.address + (index as u32 - region.offset))
    }

    /// The word that a fetch from an address gives, unless it traps.
    pub fn word_at(&self, address: u32) -> Option<u32> {
        let mut regions = self.code_regions.iter().filter(|_| address.is_multiple_of(4));
        let start = regions.find_map(|region| region.locate(address, 4))?;
        self.rom[start..].first_chunk().copied().map(u32::from_le_bytes)
    }

    /// An address's place in `code`. A misaligned one gets a place far beyond the end.
    #[inline(always)]
    pub fn code_index(&self, address: u32) -> usize {
        address.wrapping_sub(self.code_start).rotate_right(2) as usize
    }

    #[cold]
    pub fn fetch_elsewhere(&self, address: u32) -> Instruction {
        self.word_at(address).map_or(Instruction::UNFETCHABLE, Instruction::decode)
    }
}
