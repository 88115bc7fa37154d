//! Loads, stores and the frame's variables.

use super::builder::{Builder, Word, ZERO, symbol};
use crate::error::Lacking;
use crate::ir::{Extension, Type};
use crate::machine::{Role, fits};

/// The offset and size of each access that covers some bytes of one word. The processor traps on any that is misaligned.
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

/// The offset and the bytes of each word of a value.
fn spans(kind: &Type) -> Lacking<Vec<(u32, u32)>> {
    let words = |(offset, bits): (u32, u32)| {
        (0..bits.div_ceil(8))
            .step_by(4)
            .map(move |at| (offset + at, (bits.div_ceil(8) - at).min(4)))
    };
    Ok(kind.leaves()?.into_iter().flat_map(words).collect())
}

impl Builder {
    /// An operand such as `8({})`, and the word that it reads if it has one.
    fn place(&mut self, address: &Word, offset: u32) -> (String, Option<Word>) {
        let (base, offset) = match self.facts_of(address).sum {
            Some((base, known)) if fits(known + offset as i32) => {
                (Word::Register(base), known + offset as i32)
            }
            _ => (address.clone(), offset as i32),
        };
        match &base {
            Word::Register(_) if fits(offset) => (format!("{offset}({{}})"), Some(base)),
            Word::Frame(start) if fits(start.wrapping_add(offset)) => {
                (format!("{}({})", start + offset, self.frame_base()), None)
            }
            // Hardening moves an access to another copy by its base or its offset.
            Word::Address(..) | Word::Number(_) if self.code.is_hardened && fits(offset) => {
                let (start, shift) = match &base {
                    Word::Address(name, start) if fits(start.wrapping_add(offset)) => {
                        (Word::Address(name.clone(), 0), *start)
                    }
                    _ => (base.clone(), 0),
                };
                (
                    format!("{}({{}})", shift + offset),
                    Some(Word::Register(self.in_register(&start))),
                )
            }
            // Accesses at several offsets can share its address.
            Word::Address(name, start)
                if fits(start.wrapping_add(offset))
                    && self.offsets.get(name).is_some_and(|offsets| offsets.len() > 1) =>
            {
                (format!("{}({{}})", start + offset), Some(Word::Address(name.clone(), 0)))
            }
            Word::Address(name, start) => {
                let name = symbol(name, start.wrapping_add(offset));
                (
                    format!("%lo({name})({{}})"),
                    Some(self.emit(Role::Pure, &format!("lui {{d}}, %hi({name})"), &[])),
                )
            }
            _ => ("0({})".into(), Some(self.apply("add", &base, &Word::Number(offset)))),
        }
    }

    pub fn load(
        &mut self,
        kind: &Type,
        address: &Word,
        alignment: u32,
        role: &Role,
        extension: Extension,
    ) -> Lacking<Vec<Word>> {
        let word = |(start, length): (u32, u32)| {
            let pieces = pieces(start, length, alignment);
            let extension = if pieces.len() == 1 { extension } else { Extension::Zero };
            pieces.into_iter().fold(ZERO, |word, (at, size)| {
                let mnemonic = [["lbu", "lb"], ["lhu", "lh"], ["lw", "lw"]][size as usize / 2]
                    [usize::from(extension == Extension::Sign)];
                let (place, base) = self.place(address, at);
                let piece = self.emit(
                    role.clone(),
                    &format!("{mnemonic} {{d}}, {place}"),
                    &Vec::from_iter(&base),
                );
                let piece = self.known_as(piece, extension, 8 * size);
                let raised = self.apply("sll", &piece, &Word::Number(8 * (at - start) as i32));
                self.apply("or", &raised, &word)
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
    ) -> Lacking<()> {
        for ((start, length), word) in spans(kind)?.into_iter().zip(words) {
            // A truth value is stored as 0 or 1.
            let word = if kind.bits() < 8 {
                self.extend(word, kind.bits(), Extension::Zero)
            } else {
                word.clone()
            };
            for (at, size) in pieces(start, length, alignment) {
                let piece = self.apply("srl", &word, &Word::Number(8 * (at - start) as i32));
                let (place, base) = self.place(address, at);
                let words: Vec<&Word> = [&piece].into_iter().chain(&base).collect();
                self.emit(
                    Role::Store,
                    &format!("{} {{}}, {place}", ["sb", "sh", "sw"][size as usize / 2]),
                    &words,
                );
            }
        }
        Ok(())
    }
}
