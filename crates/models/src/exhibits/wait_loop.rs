//! Jump return to wait loop (section 1.4 of the thesis).
//!
//! A wait loop is so short that one flipped bit can turn it into only a few other things. A jump
//! back to the loop is planted wherever those lead.

use super::byte_machine::{Excursion, Instruction, Processor, Purpose, Rom, SIZE};

/// The loop's address. Its value is also the code of a NOP, so it does no harm if control lands on
/// it as the operand of a jump.
pub const START: usize = 0x08;
/// The bits of the loop's three bytes.
pub const BITS: u32 = 24;

const FLIGHT_CODE: [Instruction; 4] =
    [Instruction::Ld(0x0231), Instruction::Add(0x0240), Instruction::St(0x0231), Instruction::Out];

/// Builds the code, with or without the planted jumps back to the loop.
pub fn rom(planted: bool) -> Rom {
    let back = Instruction::Jmp(START as u8);
    let mut rom = Rom::default();
    let mut work = FLIGHT_CODE.into_iter().cycle().peekable();
    let mut fill = |rom: &mut Rom, end: usize| {
        while rom.bytes.len() < end {
            let room = end - rom.bytes.len();
            rom.push(
                work.next_if(|next| next.encode().len() <= room).unwrap_or(Instruction::Out),
                Purpose::Work,
            );
        }
    };
    if planted {
        rom.push(back, Purpose::Guard);
    }
    fill(&mut rom, START);
    rom.push(Instruction::Ei, Purpose::Focus);
    rom.push(back, Purpose::Focus);
    if planted {
        // A flip can lengthen an instruction so that it swallows the first jump, so two are
        // planted.
        (0..2).for_each(|_| rom.push(back, Purpose::Guard));
        for site in [START ^ 0x10, START ^ 0x20] {
            fill(&mut rom, site - 2);
            rom.push(Instruction::Jmp(site as u8 + 2), Purpose::Work);
            rom.push(back, Purpose::Guard);
        }
    }
    fill(&mut rom, SIZE - 2);
    rom.push(back, Purpose::Work);
    rom
}

/// Runs one pass of the loop with the bits in `flips` fetched wrong. Bit 23 is the top bit of the
/// loop's first byte.
///
/// The pass is safe if control comes back to the loop before anything is stored or put out.
pub fn excursion(rom: &Rom, flips: u32) -> Excursion {
    let mut processor = Processor::new(rom, START);
    processor.glitches[START..START + 3].copy_from_slice(&flips.to_be_bytes()[1..]);
    let safe = (0..SIZE).find_map(|_| match processor.step().acts() {
        true => Some(false),
        false => (processor.counter == START).then_some(true),
    });
    Excursion { trace: processor.trace, safe: safe.unwrap_or(false) }
}

/// Tries every flip of one bit, and then every flip of two. For each of the two it gives how many
/// are safe, and how many there are.
pub fn tally(rom: &Rom) -> [(u64, u64); 2] {
    let singles = (0..BITS).map(|bit| 1 << bit).collect();
    let doubles =
        (0..BITS).flat_map(|high| (0..high).map(move |low| 1 << high | 1 << low)).collect();
    [singles, doubles].map(|masks: Vec<u32>| {
        (
            masks.iter().filter(|flips| excursion(rom, **flips).safe).count() as u64,
            masks.len() as u64,
        )
    })
}
