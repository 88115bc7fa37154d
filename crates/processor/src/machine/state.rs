//! The state of the machine, and its accesses to memory of any length.

use upset_riscv::instruction::SP;

use super::flight::FlightState;
use super::io::Io;
use super::memory::{Image, STACK_TOP};
use super::observer::Observer;
use super::stop::Trap;

/// All that a run can change. What it cannot change is in an [`Image`].
#[derive(Clone)]
pub struct Machine {
    /// `x0` to `x31`, and then the spare register that takes writes to `x0`. There are 256 so that
    /// any `u8` is an index, and the interpreter needs no bounds checks.
    pub registers: [u32; 256],
    /// The address of the next instruction.
    pub pc: u32,
    /// The bytes of the stack and of each writable segment, as the image lays them out.
    pub ram: Vec<u8>,
    /// How many steps have been run.
    pub steps: u32,
    /// What the run's system calls have done so far.
    pub io: Io,
    /// How many detections the program has reported, with the traps that its handler has taken, and the watchdog's resets.
    pub detections: u32,
    /// How far the program's flight has come, if it flies.
    pub flight: FlightState,
    /// The count of steps at which the flight's present frame began.
    pub frame_start: u32,
}

impl Machine {
    /// A machine at the program's entry point.
    pub fn new(image: &Image) -> Self {
        let mut registers = [0; 256];
        registers[usize::from(SP)] = STACK_TOP;
        Self {
            registers,
            pc: image.entry,
            ram: image.ram.clone(),
            steps: 0,
            io: Io::default(),
            detections: 0,
            flight: FlightState::default(),
            frame_start: 0,
        }
    }

    /// Takes on the state of another machine with the same program.
    pub fn copy_from(&mut self, other: &Self) {
        self.registers[..32].copy_from_slice(&other.registers[..32]);
        self.ram.copy_from_slice(&other.ram);
        (self.pc, self.steps, self.io, self.detections) =
            (other.pc, other.steps, other.io, other.detections);
        (self.flight, self.frame_start) = (other.flight, other.frame_start);
    }

    /// Reads bytes of RAM or ROM, which must all lie in one segment.
    #[inline]
    pub(super) fn bytes_at<'a>(
        &'a self,
        address: u32,
        length: u32,
        image: &'a Image,
        observer: &mut (impl Observer + ?Sized),
    ) -> Result<&'a [u8], Trap> {
        match image.in_ram(address, length) {
            Some(start) => {
                let range = start..start + length as usize;
                observer.loaded(range.clone());
                Ok(&self.ram[range])
            }
            None => image.in_rom(address, length).ok_or(Trap::Unmapped(address)),
        }
    }

    /// Stores any number of bytes, which must all lie in one segment of RAM.
    pub(super) fn store_bytes(
        &mut self,
        address: u32,
        bytes: &[u8],
        image: &Image,
        observer: &mut (impl Observer + ?Sized),
    ) -> Result<(), Trap> {
        let length = bytes.len() as u32;
        let Some(start) = image.in_ram(address, length).or((length == 0).then_some(0)) else {
            let is_rom = image.in_rom(address, 1).is_some();
            return Err(if is_rom { Trap::StoreToRom(address) } else { Trap::Unmapped(address) });
        };
        // Observers expect a store to be no longer than a word.
        for (index, byte) in (start..).zip(bytes) {
            observer.storing(index, &self.ram[index..=index], &[*byte]);
            self.ram[index] = *byte;
        }
        Ok(())
    }
}
