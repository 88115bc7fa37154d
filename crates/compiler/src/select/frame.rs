//! The frame: a function's variables, and the arguments that do not fit in registers.
//!
//! In hardened code these lie on a data stack, which has copies as all other memory does. A variable holds its top.

use super::builder::{Builder, Word};
use crate::error::Lacking;
use crate::ir::{Extension, WORD};
use crate::machine::Role;

pub const DATA_TOP: &str = "__data_top";
/// The stack can hold no more.
const MAX_FRAME_BYTES: u32 = 1 << 20;
const STACK_ALIGNMENT: u32 = 16;

/// Where a variable starts and ends, after so many bytes of the frame.
pub fn extent(used: u32, size: u32, alignment: u32) -> Lacking<(u32, u32)> {
    let start = used.next_multiple_of(alignment.min(STACK_ALIGNMENT));
    let end = start.saturating_add(size).saturating_add(alignment.saturating_sub(STACK_ALIGNMENT));
    if end > MAX_FRAME_BYTES {
        Err("local variables of more than 1 MiB".into())
    } else {
        Ok((start, end))
    }
}

impl Builder {
    /// Makes room on the data stack. `variadic` are the registers that may hold arguments of `...`.
    pub fn open_data_frame(&mut self, reads_above: bool, variadic: &[Word]) -> Lacking<()> {
        let bytes = (self.outgoing_bytes + self.code.data_bytes + 4 * variadic.len() as u32)
            .next_multiple_of(STACK_ALIGNMENT);
        self.code.data_bytes = bytes;
        if bytes == 0 && !reads_above && !self.code.moves_data_stack {
            return Ok(());
        }
        let top = self.stack_pointer()?;
        let bottom = self.apply("add", &top, &Word::Number(-(bytes as i32)));
        self.set_stack_pointer(&bottom)?;
        self.code.data_frame = Some(self.in_register(&bottom));
        for (word, place) in variadic.iter().rev().zip(1..) {
            let address = self.above_frame(-4 * place);
            self.store(&WORD, std::slice::from_ref(word), &address, 4)?;
        }
        Ok(())
    }

    pub fn close_data_frame(&mut self) -> Lacking<()> {
        match self.code.data_frame {
            Some(_) => {
                let top = self.above_frame(0);
                self.set_stack_pointer(&top)
            }
            None => Ok(()),
        }
    }

    pub fn stack_pointer(&mut self) -> Lacking<Word> {
        match self.code.is_hardened {
            true => Ok(self
                .load(&WORD, &Word::Address(DATA_TOP.into(), 0), 4, &Role::Load, Extension::Zero)?
                .remove(0)),
            false => Ok(self.emit(Role::Effect, "mv {d}, sp", &[])),
        }
    }

    pub fn set_stack_pointer(&mut self, to: &Word) -> Lacking<()> {
        if self.code.is_hardened {
            return self.store(
                &WORD,
                std::slice::from_ref(to),
                &Word::Address(DATA_TOP.into(), 0),
                4,
            );
        }
        self.emit(Role::Effect, "mv sp, {}", &[to]);
        Ok(())
    }

    /// An address in the frame, from its bottom.
    fn in_frame(&mut self, offset: i32) -> Word {
        match self.code.data_frame {
            Some(bottom) => self.offset_by(&Word::Register(bottom), &Word::Number(offset)),
            None => Word::Frame(offset),
        }
    }

    pub fn above_frame(&mut self, offset: i32) -> Word {
        match self.code.data_frame {
            Some(_) => self.in_frame(self.code.data_bytes as i32 + offset),
            None => self.emit(Role::AboveFrame(offset), "{d}", &[]),
        }
    }

    /// Puts a word of a call's arguments on the stack.
    pub fn pass(&mut self, word: &Word, offset: usize) -> Lacking<()> {
        if self.code.is_hardened {
            let bottom = self.stack_pointer()?;
            let address = self.offset_by(&bottom, &Word::Number(offset as i32));
            return self.store(&WORD, std::slice::from_ref(word), &address, 4);
        }
        self.emit(Role::Store, &format!("sw {{}}, {offset}(sp)"), &[word]);
        Ok(())
    }

    /// A variable that lasts as long as the call.
    pub fn allocate_fixed(&mut self, size: u32, alignment: u32) -> Lacking<Word> {
        let start;
        (start, self.used_bytes) = extent(self.used_bytes, size, alignment)?;
        let address = self.in_frame((self.outgoing_bytes + start) as i32);
        Ok(self.aligned(address, alignment))
    }

    /// An array of variable length. The arguments of calls stay below it.
    pub fn allocate_moving(&mut self, size: &Word, alignment: u32) -> Lacking<Word> {
        let padded =
            self.apply("add", size, &Word::Number(alignment.max(STACK_ALIGNMENT) as i32 - 1));
        let rounded = self.apply("and", &padded, &Word::Number(-(STACK_ALIGNMENT as i32)));
        let top = self.stack_pointer()?;
        let bottom = self.apply("sub", &top, &rounded);
        self.set_stack_pointer(&bottom)?;
        let start = self.apply("add", &bottom, &Word::Number(self.outgoing_bytes as i32));
        Ok(self.aligned(start, alignment))
    }

    fn aligned(&mut self, address: Word, alignment: u32) -> Word {
        if alignment <= STACK_ALIGNMENT {
            return address;
        }
        let raised =
            self.apply("add", &address, &Word::Number((alignment - STACK_ALIGNMENT) as i32));
        self.apply("and", &raised, &Word::Number(-(alignment as i32)))
    }
}
