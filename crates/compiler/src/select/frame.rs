//! The frame: a function's variables, and the arguments that do not fit in registers.
//!
//! In hardened code these lie on the *data stack*, which has copies as all other memory does, and not at `sp`.

use upset_riscv::instruction::Operation::{Add, And, Sub, Sw};

use super::builder::{Builder, Word};
use crate::error::{Attempt, Unsupported};
use crate::ir::{Extension, WORD};
use crate::machine::{Address, Instruction, Keep, Register};

/// The name of the variable that holds the data stack's pointer.
pub const DATA_TOP: &str = "__data_top";
/// The most bytes that the variables of one frame may take, which is the size of the largest stack.
const MAX_FRAME_BYTES: u32 = 1 << 20;
const STACK_ALIGNMENT: u32 = 16;

/// Where a variable starts and ends in a frame of which `used` bytes are taken.
///
/// One that must be more aligned than the stack gets room to be moved up.
pub fn extent(used: u32, size: u32, alignment: u32) -> Attempt<(u32, u32)> {
    let start = used.next_multiple_of(alignment.min(STACK_ALIGNMENT));
    let end = start.saturating_add(size).saturating_add(alignment.saturating_sub(STACK_ALIGNMENT));
    if end > MAX_FRAME_BYTES { Err(Unsupported::LargeFrame) } else { Ok((start, end)) }
}

impl Builder {
    /// Makes the function's frame on the data stack, if it needs one.
    ///
    /// `reads_above` is whether it takes arguments from its caller's frame. `variadic` are the registers that may hold arguments of `...`.
    pub fn open_data_frame(&mut self, reads_above: bool, variadic: &[Word]) -> Attempt<()> {
        let bytes = (self.outgoing_bytes + self.code.data_bytes + 4 * variadic.len() as u32)
            .next_multiple_of(STACK_ALIGNMENT);
        self.code.data_bytes = bytes;
        if bytes == 0 && !reads_above && !self.code.moves_data_stack {
            return Ok(());
        }
        let top = self.stack_pointer()?;
        let bottom = self.apply(Add, &top, &Word::Number(-(bytes as i32)));
        self.set_stack_pointer(&bottom)?;
        self.code.data_frame = Some(self.in_register(&bottom));
        for (word, place) in variadic.iter().rev().zip(1..) {
            let address = self.above_frame(-4 * place);
            self.store(&WORD, std::slice::from_ref(word), &address, 4)?;
        }
        Ok(())
    }

    /// Gives the function's frame on the data stack back, before a return.
    pub fn close_data_frame(&mut self) -> Attempt<()> {
        match self.code.data_frame {
            Some(_) => {
                let top = self.above_frame(0);
                self.set_stack_pointer(&top)
            }
            None => Ok(()),
        }
    }

    /// Reads the pointer of the stack on which variables lie: `sp`, or in hardened code the data stack's.
    pub fn stack_pointer(&mut self) -> Attempt<Word> {
        match self.code.is_hardened {
            true => Ok(self
                .load(&WORD, &Word::Address(DATA_TOP.into(), 0), 4, Keep::Always, Extension::Zero)?
                .remove(0)),
            false => Ok(Word::Register(
                self.define(|_, to| Instruction::Move { to, from: Register::SP }),
            )),
        }
    }

    pub fn set_stack_pointer(&mut self, to: &Word) -> Attempt<()> {
        if self.code.is_hardened {
            return self.store(
                &WORD,
                std::slice::from_ref(to),
                &Word::Address(DATA_TOP.into(), 0),
                4,
            );
        }
        let from = self.source(to);
        self.push(Instruction::Move { to: Register::SP, from });
        Ok(())
    }

    /// The address at an offset from the bottom of the frame.
    fn in_frame(&mut self, offset: i32) -> Word {
        match self.code.data_frame {
            Some(bottom) => self.offset_by(&Word::Register(bottom), &Word::Number(offset)),
            None => Word::Frame(offset),
        }
    }

    /// The address at an offset from the top of the frame, where the caller's arguments start.
    pub fn above_frame(&mut self, offset: i32) -> Word {
        match self.code.data_frame {
            Some(_) => self.in_frame(self.code.data_bytes as i32 + offset),
            None => Word::Register(self.define(|_, to| Instruction::AboveFrame(to, offset))),
        }
    }

    /// Puts a word of a call's arguments on the stack.
    pub fn pass_on_stack(&mut self, word: &Word, offset: i32) -> Attempt<()> {
        if self.code.is_hardened {
            let bottom = self.stack_pointer()?;
            let address = self.offset_by(&bottom, &Word::Number(offset));
            return self.store(&WORD, std::slice::from_ref(word), &address, 4);
        }
        let (value, address) = (self.source(word), Address::new(Register::SP, offset));
        self.push(Instruction::Store { operation: Sw, value, address });
        Ok(())
    }

    /// Makes room in the frame for a variable of a known size, and gives its address.
    pub fn allocate_fixed(&mut self, size: u32, alignment: u32) -> Attempt<Word> {
        let start;
        (start, self.used_bytes) = extent(self.used_bytes, size, alignment)?;
        let address = self.in_frame((self.outgoing_bytes + start) as i32);
        Ok(self.aligned(address, alignment))
    }

    /// Moves the stack to make room for an array of variable length, and gives its address. The arguments of calls stay below it.
    pub fn allocate_moving(&mut self, size: &Word, alignment: u32) -> Attempt<Word> {
        let padded =
            self.apply(Add, size, &Word::Number(alignment.max(STACK_ALIGNMENT) as i32 - 1));
        let rounded = self.apply(And, &padded, &Word::Number(-(STACK_ALIGNMENT as i32)));
        let top = self.stack_pointer()?;
        let bottom = self.apply(Sub, &top, &rounded);
        self.set_stack_pointer(&bottom)?;
        let start = self.apply(Add, &bottom, &Word::Number(self.outgoing_bytes as i32));
        Ok(self.aligned(start, alignment))
    }

    /// Rounds an address up, for a variable that must be more aligned than the stack.
    fn aligned(&mut self, address: Word, alignment: u32) -> Word {
        if alignment <= STACK_ALIGNMENT {
            return address;
        }
        let raised = self.apply(Add, &address, &Word::Number((alignment - STACK_ALIGNMENT) as i32));
        self.apply(And, &raised, &Word::Number(-(alignment as i32)))
    }
}
