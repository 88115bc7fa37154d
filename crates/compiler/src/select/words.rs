//! Operations on single words, which fold what is constant.

use regalloc2::{Operand, PRegSet};

use super::builder::{Builder, Condition, Word, ZERO};
use crate::ir::Extension;
use crate::machine::{Role, fits, placeholder};

fn folded(mnemonic: &str, a: i32, b: i32) -> Option<i32> {
    Some(match mnemonic {
        "add" => a.wrapping_add(b),
        "sub" => a.wrapping_sub(b),
        "mul" => a.wrapping_mul(b),
        "and" => a & b,
        "or" => a | b,
        "xor" => a ^ b,
        "sll" => a.wrapping_shl(b as u32),
        "srl" => (a as u32).wrapping_shr(b as u32) as i32,
        "sra" => a.wrapping_shr(b as u32),
        "slt" => (a < b).into(),
        "sltu" => ((a as u32) < b as u32).into(),
        _ => return None,
    })
}

pub fn negated((mnemonic, words): Condition) -> Condition {
    let pairs = [("beq", "bne"), ("blt", "bge"), ("bltu", "bgeu")];
    (
        pairs
            .iter()
            .flat_map(|&(a, b)| [(a, b), (b, a)])
            .find(|pair| pair.0 == mnemonic)
            .map_or(mnemonic, |pair| pair.1),
        words,
    )
}

impl Builder {
    /// An instruction on two registers, by its mnemonic.
    pub fn apply(&mut self, mnemonic: &str, left: &Word, right: &Word) -> Word {
        let commutes = ["add", "mul", "mulhu", "and", "or", "xor"].contains(&mnemonic);
        let made = match (mnemonic, left, right) {
            (_, Word::Number(a), Word::Number(b)) if let Some(value) = folded(mnemonic, *a, *b) => {
                return Word::Number(value);
            }
            (_, Word::Number(_), other) if commutes && !matches!(other, Word::Number(_)) => {
                return self.apply(mnemonic, right, left);
            }
            ("add" | "or" | "xor" | "sub" | "sll" | "srl" | "sra", _, Word::Number(0))
            | ("and", _, Word::Number(-1)) => return left.clone(),
            ("and" | "mul" | "mulhu" | "sltu", _, Word::Number(0))
            | ("sll" | "srl" | "sra", Word::Number(0), _) => return ZERO,
            ("sub", _, Word::Number(b)) => {
                return self.apply("add", left, &Word::Number(b.wrapping_neg()));
            }
            ("mul", _, Word::Number(b)) if b.count_ones() == 1 => {
                return self.apply("sll", left, &Word::Number(b.trailing_zeros() as i32));
            }
            ("add", Word::Address(name, offset), Word::Number(b)) => {
                return Word::Address(name.clone(), offset.wrapping_add(*b));
            }
            ("add", Word::Frame(offset), Word::Number(b)) => {
                return Word::Frame(offset.wrapping_add(*b));
            }
            ("sll" | "srl" | "sra", _, Word::Number(b)) => {
                self.emit(Role::Pure, &format!("{mnemonic}i {{d}}, {{}}, {}", b & 31), &[left])
            }
            ("sltu", _, Word::Number(b)) if fits(*b) => {
                self.emit(Role::Pure, &format!("sltiu {{d}}, {{}}, {b}"), &[left])
            }
            ("add" | "and" | "or" | "xor" | "slt", _, Word::Number(b)) if fits(*b) => {
                self.emit(Role::Pure, &format!("{mnemonic}i {{d}}, {{}}, {b}"), &[left])
            }
            _ => self.emit(Role::Pure, &format!("{mnemonic} {{d}}, {{}}, {{}}"), &[left, right]),
        };
        let [a, b] = [left, right].map(|word| self.unsigned_bits(word));
        let bits = match (mnemonic, right) {
            ("slt" | "sltu", _) => 1,
            ("and", _) => a.min(b),
            ("or" | "xor", _) => a.max(b),
            ("srl", Word::Number(places)) => a.saturating_sub(*places as u32 & 31),
            ("srl", _) => a,
            _ => 32,
        };
        self.known_as(made, Extension::Zero, bits)
    }

    /// How many of its low bits may be set.
    fn unsigned_bits(&self, word: &Word) -> u32 {
        match (word, self.facts_of(word).extension) {
            (Word::Number(number), _) => 32 - number.leading_zeros(),
            (_, Some((Extension::Zero, bits))) => bits,
            _ => 32,
        }
    }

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

    /// Fills the bits above the lowest few.
    pub fn extend(&mut self, word: &Word, bits: u32, extension: Extension) -> Word {
        let spare = Word::Number(32 - bits as i32);
        let made = match extension {
            _ if self.is_extended(word, bits, extension) => return word.clone(),
            Extension::Zero if bits < 12 => self.apply("and", word, &Word::Number((1 << bits) - 1)),
            Extension::Sign if bits == 1 && self.is_extended(word, 1, Extension::Zero) => {
                self.apply("sub", &ZERO, word)
            }
            _ => {
                let raised = self.apply("sll", word, &spare);
                self.apply(
                    if extension == Extension::Zero { "srl" } else { "sra" },
                    &raised,
                    &spare,
                )
            }
        };
        self.known_as(made, extension, bits)
    }

    /// 1 or 0. A branch on it goes by the condition itself.
    pub fn truth(&mut self, condition: Condition) -> Word {
        let (mnemonic, [left, right]) = &condition;
        let one = Word::Number(1);
        let made = if ["beq", "bne"].contains(mnemonic) {
            let difference = self.apply("xor", left, right);
            if *mnemonic == "beq" {
                self.apply("sltu", &difference, &one)
            } else {
                self.apply("sltu", &ZERO, &difference)
            }
        } else {
            let less =
                self.apply(if mnemonic.ends_with('u') { "sltu" } else { "slt" }, left, right);
            if mnemonic.starts_with("bge") { self.apply("xor", &less, &one) } else { less }
        };
        if let Word::Register(register) = made {
            self.facts[register.vreg()].condition = Some(condition);
        }
        made
    }

    /// That the lowest bit of a word is set.
    pub fn condition(&mut self, word: &Word) -> Condition {
        self.facts_of(word)
            .condition
            .unwrap_or_else(|| ("bne", [self.extend(word, 1, Extension::Zero), ZERO]))
    }

    pub fn choose(&mut self, condition: &Condition, chosen: &Word, otherwise: &Word) -> Word {
        if chosen == otherwise {
            return chosen.clone();
        }
        // The register that is overwritten had better hold a constant, which nothing else needs.
        if matches!((chosen, otherwise), (Word::Register(_), Word::Number(_))) {
            return self.choose(&negated(condition.clone()), otherwise, chosen);
        }
        let (result, (mnemonic, [left, right])) = (self.register(), condition);
        let mut operands =
            vec![Operand::reg_reuse_def(result, 1), Operand::reg_use(self.in_register(chosen))];
        let text = self.filled(
            &format!("{mnemonic} {{}}, {{}}, .+8\nmv {}, {{}}", placeholder(0)),
            &[left, right, otherwise],
            &mut operands,
        );
        self.push(Role::Pure, text, operands, PRegSet::empty());
        let bits = self.unsigned_bits(chosen).max(self.unsigned_bits(otherwise));
        self.known_as(Word::Register(result), Extension::Zero, bits)
    }
}
