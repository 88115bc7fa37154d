//! The inner loop of an upset run, which is faster than the interpreter because it does only what
//! is common.
//!
//! It stops just before any trap, system call or unusual access, and leaves that step to the
//! interpreter. So nothing that it does can end a run. It counts steps only at jumps, so it may run
//! a little past a limit.

use std::ops::Range;

use upset_riscv::instruction::{Class, Instruction, Operation, SP};
use upset_riscv::match_operation;

use super::watch::Watch;
use crate::machine::memory::{Image, Region};
use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;
use crate::scan::call_reuse::{CallReuse, Ram};
use crate::scan::checkpoints::Checkpoints;

/// Part of a region: the address at which it starts, and the indices of its bytes in RAM or ROM.
#[derive(Clone, Default)]
struct MappedBytes {
    address: u32,
    bytes: Range<usize>,
}

impl MappedBytes {
    fn of(region: &Region, within: &Range<usize>) -> Self {
        let part = region.clipped(within);
        Self { address: part.address, bytes: part.bytes() }
    }
}

/// A program, prepared for the fast loop.
pub struct FastLoop {
    /// The program's code, with addresses worked out beforehand. A branch or `jal` has its target's
    /// code index as its immediate, and `auipc` has become `lui`. A jump out of the code is left to
    /// the interpreter.
    code: Vec<Instruction>,
    reuse: CallReuse,
    stack: MappedBytes,
    data: MappedBytes,
    constants: MappedBytes,
    /// The offset of `data` in the RAM in use. The offset of `stack` is 0, if any of the stack is
    /// in use.
    data_start: u32,
    /// Whether the words of `stack` or `data` straddle the words of the RAM in use, so that one
    /// store may touch two pieces.
    is_unaligned: bool,
}

impl FastLoop {
    /// Prepares a program. The loop will access only the RAM in use, and only the stack,
    /// the largest writable segment and the largest read-only one.
    pub fn new(program: &Program, checkpoints: &Checkpoints) -> Self {
        let (image, used) = (&program.image, &checkpoints.partition.used);
        let placed = |(index, instruction): (u32, &Instruction)| {
            let Instruction { operation, immediate, .. } = *instruction;
            let address = (image.code_start + 4 * index).wrapping_add(immediate as u32);
            let target = image.code_index(address);
            match operation.class() {
                Class::Auipc => Instruction {
                    operation: Operation::Lui,
                    immediate: address as i32,
                    ..*instruction
                },
                Class::Branch | Class::Jal if target >= image.code.len() => {
                    Instruction::UNFETCHABLE
                }
                Class::Branch | Class::Jal => {
                    Instruction { immediate: target as i32, ..*instruction }
                }
                _ => *instruction,
            }
        };
        let mut code = Vec::from_iter((0..).zip(&image.code).map(placed));
        // The loop pauses only at jumps, so the interpreter takes the step that leads to any other landmark.
        for index in checkpoints.straight_landmarks.iter().filter_map(|index| index.checked_sub(1))
        {
            code[index] = Instruction::UNFETCHABLE;
        }
        let largest = |regions: &[Region], within: &Range<usize>| {
            regions
                .iter()
                .map(|region| MappedBytes::of(region, within))
                .max_by_key(|part| part.bytes.len())
        };
        let stack = MappedBytes::of(&image.ram_regions[0], used);
        let nothing = MappedBytes { address: 0, bytes: stack.bytes.end..stack.bytes.end };
        let data = largest(&image.ram_regions[1..], used).unwrap_or(nothing);
        let data_start = data.bytes.start.saturating_sub(used.start) as u32;
        Self {
            is_unaligned: !(stack.address | data.address.wrapping_sub(data_start))
                .is_multiple_of(4),
            data_start,
            code,
            reuse: CallReuse::of(program),
            data,
            constants: largest(&image.rom_regions, &(0..image.rom.len())).unwrap_or_default(),
            stack,
        }
    }

    /// Runs the machine, and gives `true` at a jump where the watch pauses it or `until` steps are
    /// done. It gives `false` if the next step is one for the interpreter.
    #[inline(never)]
    pub fn run(&self, machine: &mut Machine, image: &Image, until: u32, watch: &mut Watch) -> bool {
        let Machine { registers, ram, .. } = machine;
        let (stack, data) = ram.split_at_mut(self.data.bytes.start);
        let (stack, data) =
            (&mut stack[self.stack.bytes.clone()], &mut data[..self.data.bytes.len()]);
        let code = &self.code[..];
        let mut index = image.code_index(machine.pc);
        // The count of steps is `base + index`, so a step that does not jump need only add to
        // `index`.
        let mut base = machine.steps.wrapping_sub(index as u32);
        let has_paused = 'run: loop {
            let Some(instruction) = code.get(index) else { break false };
            macro_rules! register {
                ($field:ident) => {
                    registers[usize::from(instruction.$field)]
                };
            }
            macro_rules! jump {
                ($target:expr) => {{
                    let steps = base.wrapping_add(index as u32 + 1);
                    index = $target;
                    base = steps.wrapping_sub(index as u32);
                    if steps >= until || watch.jumped(index, steps) {
                        break 'run true;
                    }
                    continue 'run;
                }};
            }
            macro_rules! link {
                ($target:expr) => {{
                    let mut target = $target;
                    register!(rd) = image.code_address(index + 1);
                    if self.reuse.arguments[target] != 0 {
                        let top =
                            registers[usize::from(SP)].wrapping_sub(self.stack.address) as usize;
                        let ram = Ram {
                            stack,
                            data,
                            starts: [self.stack.bytes.start, self.data.bytes.start],
                        };
                        if let Some(summary) = self.reuse.apply(target, registers, ram, top) {
                            watch.touched |=
                                watch.partition.pieces(top - 4 * summary.frame.len()..top);
                            watch.reused += summary.steps;
                            (base, target) =
                                (base.wrapping_add(summary.steps), summary.exit as usize);
                        }
                    }
                    jump!(target)
                }};
            }
            macro_rules! address {
                ($type:ty) => {
                    match register!(rs1).wrapping_add(instruction.immediate as u32) {
                        address if address % size_of::<$type>() as u32 == 0 => address,
                        _ => break 'run false,
                    }
                };
            }
            macro_rules! load {
                ($type:ty) => {{
                    let address = address!($type);
                    let bytes =
                        if let Some(bytes) = read(data, address.wrapping_sub(self.data.address)) {
                            bytes
                        } else if let Some(bytes) =
                            read(stack, address.wrapping_sub(self.stack.address))
                        {
                            bytes
                        } else if let Some(bytes) = read(
                            &image.rom[self.constants.bytes.clone()],
                            address.wrapping_sub(self.constants.address),
                        ) {
                            bytes
                        } else {
                            break 'run false;
                        };
                    register!(rd) = <$type>::from_le_bytes(bytes) as u32;
                }};
            }
            macro_rules! store {
                ($type:ty) => {{
                    let (address, bytes) =
                        (address!($type), (register!(rs2) as $type).to_le_bytes());
                    let [low, high] = [
                        address.wrapping_sub(self.stack.address),
                        address.wrapping_sub(self.data.address),
                    ];
                    let start = if write(stack, low, bytes) {
                        low
                    } else if write(data, high, bytes) {
                        high + self.data_start
                    } else {
                        break 'run false;
                    };
                    watch.touched |= 1_u32.wrapping_shl(start.wrapping_shr(watch.partition.shift));
                }};
            }
            match_operation!(instruction.operation, const OPERATION, type Number, {
                Register => register!(rd) = OPERATION.compute(register!(rs1), register!(rs2)),
                Immediate | Shift => {
                    register!(rd) = OPERATION.compute(register!(rs1), instruction.immediate as u32);
                },
                Load => load!(Number),
                Store => store!(Number),
                Branch => if OPERATION.is_taken(register!(rs1), register!(rs2)) {
                    jump!(instruction.immediate as u32 as usize)
                },
                Lui => register!(rd) = instruction.immediate as u32,
                Jal => link!(instruction.immediate as u32 as usize),
                Jalr => {
                    let address = register!(rs1).wrapping_add(instruction.immediate as u32) & !1;
                    match image.code_index(address) {
                        target if target < code.len() => link!(target),
                        _ => break 'run false,
                    }
                },
                Auipc | Fence | Ecall | Illegal | Unfetchable => break 'run false,
            });
            index += 1;
        };
        watch.touched |= watch.touched << u32::from(self.is_unaligned);
        machine.pc = image.code_address(index);
        machine.steps = base.wrapping_add(index as u32);
        has_paused
    }
}

/// The `N` bytes at an offset, if they all lie within `bytes`.
#[inline]
fn read<const N: usize>(bytes: &[u8], at: u32) -> Option<[u8; N]> {
    bytes.get(at as usize..)?.first_chunk().copied()
}

/// Writes `N` bytes at an offset if they all lie within `bytes`, and says whether they do.
#[inline]
fn write<const N: usize>(bytes: &mut [u8], at: u32, new: [u8; N]) -> bool {
    match bytes.get_mut(at as usize..).and_then(<[u8]>::first_chunk_mut) {
        Some(place) => *place = new,
        None => return false,
    }
    true
}
