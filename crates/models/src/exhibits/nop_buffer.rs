//! NOP buffering (rule 11 of the thesis's appendix).
//!
//! Control that lands inside an instruction may stay out of step and swallow the sequence check.
//! One NOP fewer than the longest instruction is always enough to bring it back in step.

use super::byte_machine::Instruction::{self, Add, Cmp, Dec, Inc, Jmp, Jne, Ld, Ldi, Nop, Out};
use super::byte_machine::{Excursion, Processor, Purpose, Rom, SCC, SIZE};

/// The bytes of work before the padding, each a place to land.
pub const LANDINGS: usize = 22;
/// How many NOPs are always enough to bring control back in step.
pub const ENOUGH: usize = 2;

const WORK: [Instruction; 9] = [
    Ld(0x0231),
    Add(0x5240),
    Inc,
    Ldi(0x63),
    Add(0x6482),
    Dec,
    Add(0x8261),
    Add(0x6e85),
    Add(0x8463),
];
const EXPECTED_CODE: u8 = 5;
/// The check's seven bytes, and the two instructions that it guards.
const CHECK_AND_ACTION: usize = 9;

/// Builds the code, with this many NOPs before the check.
pub fn rom(nops: usize) -> Rom {
    let recovery = (LANDINGS + nops + CHECK_AND_ACTION) as u8;
    let mut rom = Rom::default();
    WORK.into_iter().for_each(|instruction| rom.push(instruction, Purpose::Work));
    (0..nops).for_each(|_| rom.push(Nop, Purpose::Guard));
    [Ld(SCC), Cmp(EXPECTED_CODE), Jne(recovery)]
        .into_iter()
        .for_each(|part| rom.push(part, Purpose::Focus));
    [Out, Out].into_iter().for_each(|action| rom.push(action, Purpose::Work));
    rom.push(Jmp(0), Purpose::Recovery);
    rom
}

/// Runs the code after a jump to the byte `landing`. The run is safe if the check sends it to
/// recovery before any output.
pub fn excursion(rom: &Rom, landing: usize) -> Excursion {
    let recovery = rom.bytes.len() - 2;
    let mut processor = Processor::new(rom, landing);
    let safe = (0..SIZE).find_map(|_| match processor.step() {
        Jne(_) if processor.counter == recovery => Some(true),
        instruction => instruction.acts().then_some(false),
    });
    Excursion { trace: processor.trace, safe: safe.unwrap_or(false) }
}

/// How many of the [`LANDINGS`] the check catches.
pub fn tally(rom: &Rom) -> u64 {
    (0..LANDINGS).filter(|landing| excursion(rom, *landing).safe).count() as u64
}
