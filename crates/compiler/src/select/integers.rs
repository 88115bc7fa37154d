//! Arithmetic on integers of any width.

use super::builder::{Builder, Condition, Word, ZERO};
use super::words::negated;
use crate::error::Lacking;
use crate::ir::Extension::{self, Sign, Zero};

#[derive(Clone)]
pub struct Integer {
    pub words: Vec<Word>,
    pub bits: u32,
}

impl Integer {
    pub fn constant(value: u128, bits: u32) -> Self {
        Self {
            words: (0..bits.div_ceil(32))
                .map(|index| Word::Number(value.unbounded_shr(32 * index) as i32))
                .collect(),
            bits,
        }
    }

    pub fn with(&self, words: Vec<Word>) -> Self {
        Self { words, bits: self.bits }
    }
}

impl Builder {
    /// Another width. The bits that it gains are filled, and so are the spare ones of its last word if it gains any or none.
    pub fn resize(&mut self, value: &Integer, bits: u32, extension: Extension) -> Integer {
        let (mut words, count) = (value.words.clone(), bits.div_ceil(32) as usize);
        if bits >= value.bits
            && let Some(top) = words.pop()
        {
            let top = self.extend(&top, (value.bits - 1) % 32 + 1, extension);
            let fill =
                if extension == Sign { self.apply("sra", &top, &Word::Number(31)) } else { ZERO };
            words.push(top);
            words.resize(count, fill);
        }
        words.truncate(count);
        Integer { words, bits }
    }

    pub fn filled_out(&mut self, value: &Integer, extension: Extension) -> Vec<Word> {
        self.resize(value, value.bits, extension).words
    }

    /// By LLVM's name for it.
    pub fn binary(&mut self, name: &str, left: &Integer, right: &Integer) -> Lacking<Integer> {
        let extension = if ["sdiv", "srem", "ashr"].contains(&name) { Sign } else { Zero };
        Ok(left.with(match name {
            "and" | "or" | "xor" => {
                left.words.iter().zip(&right.words).map(|(a, b)| self.apply(name, a, b)).collect()
            }
            "add" | "sub" => self.carried(name, &left.words, &right.words),
            "mul" => self.product(&left.words, &right.words),
            "shl" | "lshr" | "ashr" => {
                let words = if name == "shl" {
                    left.words.clone()
                } else {
                    self.filled_out(left, extension)
                };
                // A shift reads only the lowest five bits of its count.
                let places = self.extend(
                    &right.words[0],
                    if right.bits < 5 { right.bits } else { 32 },
                    Zero,
                );
                self.shifted(name, words, &places)?
            }
            _ => {
                let [a, b] = [left, right].map(|value| self.filled_out(value, extension));
                let (mnemonic, routine) = match name {
                    "sdiv" => ("div", "__divdi3"),
                    "udiv" => ("divu", "__udivdi3"),
                    "srem" => ("rem", "__moddi3"),
                    _ => ("remu", "__umoddi3"),
                };
                match a.len() {
                    1 => vec![self.apply(mnemonic, &a[0], &b[0])],
                    2 => self.call_routine(routine, &[a, b].concat(), 2)?,
                    _ => return Err("a division of more than 64 bits".into()),
                }
            }
        }))
    }

    /// A sum or a difference.
    fn carried(&mut self, name: &str, left: &[Word], right: &[Word]) -> Vec<Word> {
        let mut carry = ZERO;
        let mut step = |(a, b): (&Word, &Word)| {
            let partial = self.apply(name, a, b);
            let whole = self.apply(name, &partial, &carry);
            let first = if name == "add" {
                self.apply("sltu", &partial, b)
            } else {
                self.apply("sltu", a, b)
            };
            let second = self.apply("sltu", if name == "add" { &whole } else { &partial }, &carry);
            carry = self.apply("or", &first, &second);
            whole
        };
        left.iter().zip(right).map(&mut step).collect()
    }

    fn product(&mut self, left: &[Word], right: &[Word]) -> Vec<Word> {
        let mut total = vec![ZERO; left.len()];
        for (shift, factor) in right.iter().enumerate() {
            for (mnemonic, shift) in [("mul", shift), ("mulhu", shift + 1)] {
                let products = left.iter().map(|word| self.apply(mnemonic, word, factor));
                let row: Vec<Word> =
                    std::iter::repeat_n(ZERO, shift).chain(products).take(left.len()).collect();
                total = self.carried("add", &row, &total);
            }
        }
        total
    }

    fn shifted(&mut self, name: &str, words: Vec<Word>, places: &Word) -> Lacking<Vec<Word>> {
        let (mnemonic, routine) = match name {
            "shl" => ("sll", "__ashldi3"),
            "lshr" => ("srl", "__lshrdi3"),
            _ => ("sra", "__ashrdi3"),
        };
        let places = match (&words[..], places) {
            ([word], _) => return Ok(vec![self.apply(mnemonic, word, places)]),
            (_, Word::Number(places)) => places & 8191,
            ([low, high], _) => {
                return self.call_routine(routine, &[low.clone(), high.clone(), places.clone()], 2);
            }
            _ => return Err("a shift of more than 64 bits by a variable".into()),
        };
        let fill = if name == "ashr" {
            self.apply("sra", &words[words.len() - 1], &Word::Number(31))
        } else {
            ZERO
        };
        let at = |index: i32| {
            usize::try_from(index).map_or(&ZERO, |index| words.get(index).unwrap_or(&fill))
        };
        // Each word of the result is the 32 bits from some place in the value on.
        let window = |index: i32| {
            let start = 32 * index + if name == "shl" { -places } else { places };
            let (word, within) = (start.div_euclid(32), start.rem_euclid(32));
            if within == 0 || name == "ashr" && word + 1 >= words.len() as i32 {
                return self.apply("sra", at(word), &Word::Number(within));
            }
            let low = self.apply("srl", at(word), &Word::Number(within));
            let high = self.apply("sll", at(word + 1), &Word::Number(32 - within));
            self.apply("or", &low, &high)
        };
        Ok((0..words.len() as i32).map(window).collect())
    }

    /// By LLVM's name for it, such as `slt`.
    pub fn compare(&mut self, predicate: &str, left: &Integer, right: &Integer) -> Condition {
        let is_equality = ["eq", "ne"].contains(&predicate);
        let has_sign = |value: &Integer| {
            self.facts_of(&value.words[0]).extension.is_some_and(|(extension, _)| extension == Sign)
        };
        // Extending both by their signs keeps their order as unsigned numbers too.
        let extension = if predicate.starts_with('s') || has_sign(left) { Sign } else { Zero };
        let [a, b] = [left, right].map(|value| self.filled_out(value, extension));
        let condition = if is_equality && a.len() > 1 {
            let differences: Vec<Word> =
                a.iter().zip(&b).map(|(a, b)| self.apply("xor", a, b)).collect();
            ("beq", [differences.iter().fold(ZERO, |all, one| self.apply("or", &all, one)), ZERO])
        } else if is_equality {
            ("beq", [a[0].clone(), b[0].clone()])
        } else {
            let (a, b) = if predicate.ends_with("gt") || predicate.ends_with("le") {
                (b, a)
            } else {
                (a, b)
            };
            self.less(&a, &b, predicate.starts_with('s'))
        };
        if predicate.ends_with('e') { negated(condition) } else { condition }
    }

    fn less(&mut self, left: &[Word], right: &[Word], is_signed: bool) -> Condition {
        let top = left.len() - 1;
        let tops = [left[top].clone(), right[top].clone()];
        let highest = match &tops {
            [Word::Number(-1), other] if is_signed => ("bge", [other.clone(), ZERO]),
            [other, Word::Number(1)] if is_signed => ("bge", [ZERO, other.clone()]),
            _ => (if is_signed { "blt" } else { "bltu" }, tops.clone()),
        };
        if top == 0 {
            return highest;
        }
        let lower = self.less(&left[..top], &right[..top], false);
        let [lower, highest] = [lower, highest].map(|condition| self.truth(condition));
        ("bne", [self.choose(&("beq", tops), &lower, &highest), ZERO])
    }

    pub fn choose_words(
        &mut self,
        condition: &Condition,
        chosen: &[Word],
        otherwise: &[Word],
    ) -> Vec<Word> {
        chosen.iter().zip(otherwise).map(|(a, b)| self.choose(condition, a, b)).collect()
    }
}
