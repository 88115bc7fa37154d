//! Operations on single words. Those on constants are worked out here, and give no instruction.

use upset_riscv::instruction::Class;
use upset_riscv::instruction::Operation::{self, *};

use super::builder::{Builder, Word, ZERO};
use crate::ir::Extension;
use crate::machine::{Computation, Condition, fits};

/// The instruction that does the same as `operation` with a number as its second operand, and the immediate that it takes.
fn with_immediate(operation: Operation, number: i32) -> Option<(Operation, i32)> {
    let operation = operation.with_immediate()?;
    // A shift reads only the lowest five bits of its count.
    let immediate = if operation.class() == Class::Shift { number & 31 } else { number };
    fits(immediate).then_some((operation, immediate))
}

impl Builder {
    /// The result of an operation on two words, such as `Add`, by the cheapest instruction that gives it or by none.
    pub fn apply(&mut self, operation: Operation, left: &Word, right: &Word) -> Word {
        let commutes = matches!(operation, Add | Mul | Mulhu | And | Or | Xor);
        let made = match (operation, left, right) {
            (
                Add | Sub | Mul | And | Or | Xor | Sll | Srl | Sra | Slt | Sltu,
                Word::Number(a),
                Word::Number(b),
            ) => return Word::Number(operation.compute(*a as u32, *b as u32) as i32),
            (_, Word::Number(_), other) if commutes && !matches!(other, Word::Number(_)) => {
                return self.apply(operation, right, left);
            }
            (Add | Or | Xor | Sub | Sll | Srl | Sra, _, Word::Number(0))
            | (And, _, Word::Number(-1)) => return left.clone(),
            (And | Mul | Mulhu | Sltu, _, Word::Number(0))
            | (Sll | Srl | Sra, Word::Number(0), _) => return ZERO,
            (Sub, _, Word::Number(b)) => {
                return self.apply(Add, left, &Word::Number(b.wrapping_neg()));
            }
            (Mul, _, Word::Number(b)) if b.count_ones() == 1 => {
                return self.apply(Sll, left, &Word::Number(b.trailing_zeros() as i32));
            }
            (Add, Word::Address(name, offset), Word::Number(b)) => {
                return Word::Address(name.clone(), offset.wrapping_add(*b));
            }
            (Add, Word::Frame(offset), Word::Number(b)) => {
                return Word::Frame(offset.wrapping_add(*b));
            }
            (_, _, Word::Number(b))
                if let Some((operation, immediate)) = with_immediate(operation, *b) =>
            {
                self.compute(|builder| {
                    Computation::Immediate(operation, builder.source(left), immediate)
                })
            }
            _ => self.compute(|builder| {
                Computation::Binary(operation, [left, right].map(|word| builder.source(word)))
            }),
        };
        let [a, b] = [left, right].map(|word| self.unsigned_bits(word));
        let bits = match (operation, right) {
            (Slt | Sltu, _) => 1,
            (And, _) => a.min(b),
            (Or | Xor, _) => a.max(b),
            (Srl, Word::Number(places)) => a.saturating_sub(*places as u32 & 31),
            (Srl, _) => a,
            _ => 32,
        };
        self.known_as(made, Extension::Zero, bits)
    }

    /// How many of a word's low bits may be set. All those above them are known to be 0.
    fn unsigned_bits(&self, word: &Word) -> u32 {
        match (word, self.facts_of(word).extension) {
            (Word::Number(number), _) => 32 - number.leading_zeros(),
            (_, Some((Extension::Zero, bits))) => bits,
            _ => 32,
        }
    }

    /// Whether a word is known to be the extension of its lowest `bits`.
    pub fn is_extended(&self, word: &Word, bits: u32, extension: Extension) -> bool {
        bits >= 32
            || match extension {
                Extension::Zero => self.unsigned_bits(word) <= bits,
                Extension::Sign => {
                    self.unsigned_bits(word) < bits
                        || matches!(self.facts_of(word).extension, Some((Extension::Sign, known)) if known <= bits)
                }
            }
    }

    /// A word with everything above its lowest `bits` filled, with zeros or with its sign.
    pub fn extend(&mut self, word: &Word, bits: u32, extension: Extension) -> Word {
        let spare = Word::Number(32 - bits as i32);
        let made = match extension {
            _ if self.is_extended(word, bits, extension) => return word.clone(),
            Extension::Zero if bits < 12 => self.apply(And, word, &Word::Number((1 << bits) - 1)),
            Extension::Sign if bits == 1 && self.is_extended(word, 1, Extension::Zero) => {
                self.apply(Sub, &ZERO, word)
            }
            _ => {
                let raised = self.apply(Sll, word, &spare);
                self.apply(if extension == Extension::Zero { Srl } else { Sra }, &raised, &spare)
            }
        };
        self.known_as(made, extension, bits)
    }

    /// A word that is 1 if a condition holds, and otherwise 0. A later branch on that word tests the condition itself.
    pub fn truth(&mut self, condition: Condition<Word>) -> Word {
        let Condition(branch, [left, right]) = &condition;
        let one = Word::Number(1);
        let made = if matches!(branch, Beq | Bne) {
            let difference = self.apply(Xor, left, right);
            if *branch == Beq {
                self.apply(Sltu, &difference, &one)
            } else {
                self.apply(Sltu, &ZERO, &difference)
            }
        } else {
            let less =
                self.apply(if matches!(branch, Bltu | Bgeu) { Sltu } else { Slt }, left, right);
            if matches!(branch, Bge | Bgeu) { self.apply(Xor, &less, &one) } else { less }
        };
        if let Word::Register(register) = made {
            self.facts[register.vreg()].condition = Some(condition);
        }
        made
    }

    /// The condition that the lowest bit of a word is set.
    pub fn condition(&mut self, word: &Word) -> Condition<Word> {
        self.facts_of(word)
            .condition
            .unwrap_or_else(|| Condition(Bne, [self.extend(word, 1, Extension::Zero), ZERO]))
    }

    /// A word that is `chosen` if a condition holds, and `otherwise` if it does not.
    pub fn choose(&mut self, condition: &Condition<Word>, chosen: &Word, otherwise: &Word) -> Word {
        if chosen == otherwise {
            return chosen.clone();
        }
        // The register of `chosen` is overwritten, so it had better hold a constant, which nothing else needs.
        if matches!((chosen, otherwise), (Word::Register(_), Word::Number(_))) {
            return self.choose(&condition.clone().negated(), otherwise, chosen);
        }
        let result = self.compute(|builder| Computation::Select {
            chosen: builder.in_register(chosen).into(),
            condition: builder.in_registers(condition),
            otherwise: builder.source(otherwise),
        });
        let bits = self.unsigned_bits(chosen).max(self.unsigned_bits(otherwise));
        self.known_as(result, Extension::Zero, bits)
    }
}
