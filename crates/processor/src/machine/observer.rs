//! How the machine tells of what it does.

use std::ops::Range;

use upset_riscv::instruction::Instruction;

use super::flight::Tick;
use super::stop::Trap;

/// What a service call tells an observer about the program's needs.
#[derive(Clone, Copy, Debug)]
pub enum Service<'a> {
    /// The program reads input, and has found either some or its end.
    Input {
        /// Whether there was nothing left to read.
        is_at_end: bool,
    },
    /// The program asks for its heap to be this many bytes, whether or not it gets them.
    Heap(u32),
    /// The program writes these bytes to its log.
    Log(&'a [u8]),
    /// Any other service call.
    Other,
}

/// Is told what the machine does, step by step. The methods that an observer does not override are
/// compiled out.
#[allow(unused_variables)]
pub trait Observer {
    /// A step is about to be taken, after so many steps and detections. The observer may change the registers and RAM.
    fn stepping(&mut self, registers: &mut [u32], ram: &mut [u8], steps: u32, detections: u32) {}
    /// An instruction is about to run.
    fn executing(&mut self, instruction: Instruction) {}
    /// A register is read.
    fn read_register(&mut self, number: u8) {}
    /// A register has been written. A write to `x0` is reported as one to register 32.
    fn wrote_register(&mut self, number: u8) {}
    /// The bytes at these indices of RAM have been read.
    fn loaded(&mut self, bytes: Range<usize>) {}
    /// The bytes of RAM from the index `start` on are about to change from `old` to `new`.
    fn storing(&mut self, start: usize, old: &[u8], new: &[u8]) {}
    /// The program outputs these bytes.
    fn sent(&mut self, bytes: &[u8]) {}
    /// The program makes a service call.
    fn served(&mut self, service: Service) {}
    /// An instruction has trapped, whether or not a handler takes the trap.
    fn trapped(&mut self, trap: Trap) {}
    /// The program makes the flight call with this number.
    fn made_flight_call(&mut self, number: u32) {}
    /// A frame of a flight has ended.
    fn ticked(&mut self, tick: &Tick) {}
    /// Control has jumped to this index in the code, after `steps` steps in all. The machine pauses
    /// there if this gives `true`.
    fn jumped(&mut self, code_index: usize, steps: u32) -> bool {
        false
    }
}

impl Observer for () {}
