//! Loads and stores, of any width and alignment.

use upset_riscv::instruction::Access;
use upset_riscv::instruction::Operation::{self, Add, Or, Sll, Srl};

use super::builder::{Builder, Word, ZERO};
use crate::error::Attempt;
use crate::ir::{Extension, Type};
use crate::machine::{Address, Computation, Instruction, Keep, Offset, Symbol, fits};

/// An address as a load or a store takes it, before its base is put in a register.
struct Place {
    /// The word that the offset is added to. `None` stands for the frame's base.
    base: Option<Word>,
    offset: Offset,
}

/// The load of 1, 2 or 4 bytes that extends them as asked. A whole word needs no extension.
fn load_of(bytes: u32, extension: Extension) -> Operation {
    let is_signed = extension == Extension::Sign;
    access_where(|access| {
        !access.is_store && access.bytes == bytes && (bytes == 4 || access.is_signed == is_signed)
    })
}

/// The store of 1, 2 or 4 bytes.
fn store_of(bytes: u32) -> Operation {
    access_where(|access| access.is_store && access.bytes == bytes)
}

fn access_where(is_wanted: impl Fn(Access) -> bool) -> Operation {
    let mut all = Operation::ALL.iter().copied();
    all.find(|operation| operation.access().is_some_and(&is_wanted))
        .expect("RV32I has loads and stores of 1, 2 and 4 bytes")
}

/// Splits some bytes of one word into aligned accesses, and gives the offset and size of each. The processor traps on a misaligned one.
fn pieces(start: u32, length: u32, alignment: u32) -> Vec<(u32, u32)> {
    let mut all = Vec::new();
    let mut at = start;
    while at < start + length {
        let size = [4, 2]
            .into_iter()
            .find(|size| {
                *size <= alignment && at.is_multiple_of(*size) && at + size <= start + length
            })
            .unwrap_or(1);
        all.push((at, size));
        at += size;
    }
    all
}

/// Where each word of a value lies in memory: its offset, and its length in bytes.
fn spans(kind: &Type) -> Attempt<Vec<(u32, u32)>> {
    let words = |(offset, bits): (u32, u32)| {
        (0..bits.div_ceil(8))
            .step_by(4)
            .map(move |at| (offset + at, (bits.div_ceil(8) - at).min(4)))
    };
    Ok(kind.leaves()?.into_iter().flat_map(words).collect())
}

impl Builder {
    /// Splits an address plus an offset into a base, and as much as the load or the store can add by itself.
    fn place(&mut self, address: &Word, offset: u32) -> Place {
        let at =
            |base: Word, offset: i32| Place { base: Some(base), offset: Offset::Number(offset) };
        let (base, offset) = match self.facts_of(address).sum {
            Some((base, known)) if fits(known + offset as i32) => {
                (Word::Register(base), known + offset as i32)
            }
            _ => (address.clone(), offset as i32),
        };
        match &base {
            Word::Register(_) if fits(offset) => at(base, offset),
            Word::Frame(start) if fits(start.wrapping_add(offset)) => {
                Place { base: None, offset: Offset::Number(start + offset) }
            }
            // Hardened code takes the whole address as the base, so that hardening can reach another copy by adding to the offset.
            Word::Address(..) | Word::Number(_) if self.code.is_hardened && fits(offset) => {
                let (start, shift) = match &base {
                    Word::Address(name, start) if fits(start.wrapping_add(offset)) => {
                        (Word::Address(name.clone(), 0), *start)
                    }
                    _ => (base.clone(), 0),
                };
                at(Word::Register(self.in_register(&start)), shift + offset)
            }
            // Accesses to a global at several offsets can share one register with its address.
            Word::Address(name, start)
                if fits(start.wrapping_add(offset))
                    && self.offsets.get(name).is_some_and(|offsets| offsets.len() > 1) =>
            {
                at(Word::Address(name.clone(), 0), start + offset)
            }
            Word::Address(name, start) => {
                let symbol = Symbol::new(name, start.wrapping_add(offset));
                let upper = self.compute(|_| Computation::Upper(symbol.clone()));
                Place { base: Some(upper), offset: Offset::Low(symbol) }
            }
            _ => at(self.apply(Add, &base, &Word::Number(offset)), 0),
        }
    }

    /// Puts the base of a place in a register.
    fn address(&mut self, Place { base, offset }: Place) -> Address {
        let frame = self.code.frame_base();
        Address { base: base.map_or(frame, |base| self.source(&base)), offset }
    }

    /// Loads a value, and gives its words. `extension` is how to fill a narrow word that one load can fetch.
    pub fn load(
        &mut self,
        kind: &Type,
        address: &Word,
        alignment: u32,
        keep: Keep,
        extension: Extension,
    ) -> Attempt<Vec<Word>> {
        let word = |(start, length): (u32, u32)| {
            let pieces = pieces(start, length, alignment);
            let extension = if pieces.len() == 1 { extension } else { Extension::Zero };
            pieces.into_iter().fold(ZERO, |word, (at, size)| {
                let operation = load_of(size, extension);
                let place = self.place(address, at);
                let piece = self.define(|builder, to| Instruction::Load {
                    operation,
                    to,
                    address: builder.address(place),
                    keep,
                });
                let piece = self.known_as(Word::Register(piece), extension, 8 * size);
                let raised = self.apply(Sll, &piece, &Word::Number(8 * (at - start) as i32));
                self.apply(Or, &raised, &word)
            })
        };
        Ok(spans(kind)?.into_iter().map(word).collect())
    }

    pub fn store(
        &mut self,
        kind: &Type,
        words: &[Word],
        address: &Word,
        alignment: u32,
    ) -> Attempt<()> {
        for ((start, length), word) in spans(kind)?.into_iter().zip(words) {
            // A truth value is stored as 0 or 1.
            let word = if kind.bits() < 8 {
                self.extend(word, kind.bits(), Extension::Zero)
            } else {
                word.clone()
            };
            for (at, size) in pieces(start, length, alignment) {
                let piece = self.apply(Srl, &word, &Word::Number(8 * (at - start) as i32));
                let place = self.place(address, at);
                let (value, address) = (self.source(&piece), self.address(place));
                self.push(Instruction::Store { operation: store_of(size), value, address });
            }
        }
        Ok(())
    }
}
