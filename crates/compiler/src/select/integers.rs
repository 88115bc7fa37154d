//! Arithmetic on integers of any width.

use upset_riscv::instruction::Operation::{self, *};

use super::builder::{Builder, Word, ZERO};
use crate::error::{Attempt, Unsupported};
use crate::ir::Extension::{self, Sign, Zero};
use crate::ir::{Arithmetic, Predicate};
use crate::machine::Condition;

/// An integer of so many bits, as its words.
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

    /// An integer of the same width as this one, with other words.
    pub fn with(&self, words: Vec<Word>) -> Self {
        Self { words, bits: self.bits }
    }
}

impl Builder {
    /// An integer at another width. Unless it becomes narrower, every bit above its old width is filled, the spare bits too.
    pub fn resize(&mut self, value: &Integer, bits: u32, extension: Extension) -> Integer {
        let (mut words, count) = (value.words.clone(), bits.div_ceil(32) as usize);
        if bits >= value.bits
            && let Some(top) = words.pop()
        {
            let top = self.extend(&top, (value.bits - 1) % 32 + 1, extension);
            let fill =
                if extension == Sign { self.apply(Sra, &top, &Word::Number(31)) } else { ZERO };
            words.push(top);
            words.resize(count, fill);
        }
        words.truncate(count);
        Integer { words, bits }
    }

    /// The words of an integer, with its spare bits filled.
    pub fn filled_out(&mut self, value: &Integer, extension: Extension) -> Vec<Word> {
        self.resize(value, value.bits, extension).words
    }

    /// The result of one of LLVM's operations on two integers of the same width.
    pub fn binary(
        &mut self,
        arithmetic: Arithmetic,
        left: &Integer,
        right: &Integer,
    ) -> Attempt<Integer> {
        let (a, b) = (&left.words, &right.words);
        Ok(left.with(match arithmetic {
            Arithmetic::And => self.bitwise(And, a, b),
            Arithmetic::Or => self.bitwise(Or, a, b),
            Arithmetic::Xor => self.bitwise(Xor, a, b),
            Arithmetic::Add => self.with_carries(Add, a, b),
            Arithmetic::Sub => self.with_carries(Sub, a, b),
            Arithmetic::Mul => self.product(a, b),
            Arithmetic::Shl => self.shifted(Sll, "__ashldi3", left, right)?,
            Arithmetic::Lshr => self.shifted(Srl, "__lshrdi3", left, right)?,
            Arithmetic::Ashr => self.shifted(Sra, "__ashrdi3", left, right)?,
            Arithmetic::Sdiv => self.divided(Div, "__divdi3", left, right)?,
            Arithmetic::Udiv => self.divided(Divu, "__udivdi3", left, right)?,
            Arithmetic::Srem => self.divided(Rem, "__moddi3", left, right)?,
            Arithmetic::Urem => self.divided(Remu, "__umoddi3", left, right)?,
        }))
    }

    fn bitwise(&mut self, operation: Operation, left: &[Word], right: &[Word]) -> Vec<Word> {
        left.iter().zip(right).map(|(a, b)| self.apply(operation, a, b)).collect()
    }

    /// A quotient or a remainder: by `division` for one word, and by the library's `routine` for two.
    fn divided(
        &mut self,
        division: Operation,
        routine: &str,
        left: &Integer,
        right: &Integer,
    ) -> Attempt<Vec<Word>> {
        let extension = if matches!(division, Div | Rem) { Sign } else { Zero };
        let [a, b] = [left, right].map(|value| self.filled_out(value, extension));
        match a.len() {
            1 => Ok(vec![self.apply(division, &a[0], &b[0])]),
            2 => self.call_routine(routine, &[a, b].concat(), 2),
            _ => Err(Unsupported::WideDivision),
        }
    }

    /// A sum or a difference, for `Add` or `Sub`, with the carry or the borrow passed from word to word.
    fn with_carries(&mut self, operation: Operation, left: &[Word], right: &[Word]) -> Vec<Word> {
        let mut carry = ZERO;
        let mut step = |(a, b): (&Word, &Word)| {
            let partial = self.apply(operation, a, b);
            let whole = self.apply(operation, &partial, &carry);
            let first = if operation == Add {
                self.apply(Sltu, &partial, b)
            } else {
                self.apply(Sltu, a, b)
            };
            let second = self.apply(Sltu, if operation == Add { &whole } else { &partial }, &carry);
            carry = self.apply(Or, &first, &second);
            whole
        };
        left.iter().zip(right).map(&mut step).collect()
    }

    /// The low words of a product, by long multiplication.
    fn product(&mut self, left: &[Word], right: &[Word]) -> Vec<Word> {
        let mut total = vec![ZERO; left.len()];
        for (shift, factor) in right.iter().enumerate() {
            for (half, shift) in [(Mul, shift), (Mulhu, shift + 1)] {
                let products = left.iter().map(|word| self.apply(half, word, factor));
                let row: Vec<Word> =
                    std::iter::repeat_n(ZERO, shift).chain(products).take(left.len()).collect();
                total = self.with_carries(Add, &row, &total);
            }
        }
        total
    }

    /// A value after a shift by `Sll`, `Srl` or `Sra`. The library's `routine` shifts two words by a variable count.
    fn shifted(
        &mut self,
        shift: Operation,
        routine: &str,
        value: &Integer,
        count: &Integer,
    ) -> Attempt<Vec<Word>> {
        let words = match shift {
            Sll => value.words.clone(),
            Srl => self.filled_out(value, Zero),
            _ => self.filled_out(value, Sign),
        };
        // An instruction reads only the lowest five bits of its count, so only a narrower count needs its spare bits cleared.
        let places =
            self.extend(&count.words[0], if count.bits < 5 { count.bits } else { 32 }, Zero);
        let places = match (&words[..], &places) {
            ([word], _) => return Ok(vec![self.apply(shift, word, &places)]),
            (_, Word::Number(places)) => places & 8191,
            ([low, high], _) => {
                return self.call_routine(routine, &[low.clone(), high.clone(), places.clone()], 2);
            }
            _ => return Err(Unsupported::WideShift),
        };
        let fill = if shift == Sra {
            self.apply(Sra, &words[words.len() - 1], &Word::Number(31))
        } else {
            ZERO
        };
        let at = |index: i32| {
            usize::try_from(index).map_or(&ZERO, |index| words.get(index).unwrap_or(&fill))
        };
        // Each word of the result is the 32 bits from some place in the value on.
        let window = |index: i32| {
            let start = 32 * index + if shift == Sll { -places } else { places };
            let (word, within) = (start.div_euclid(32), start.rem_euclid(32));
            if within == 0 || shift == Sra && word + 1 >= words.len() as i32 {
                return self.apply(Sra, at(word), &Word::Number(within));
            }
            let low = self.apply(Srl, at(word), &Word::Number(within));
            let high = self.apply(Sll, at(word + 1), &Word::Number(32 - within));
            self.apply(Or, &low, &high)
        };
        Ok((0..words.len() as i32).map(window).collect())
    }

    /// The condition that two integers of the same width compare as a predicate says.
    pub fn compare(
        &mut self,
        predicate: Predicate,
        left: &Integer,
        right: &Integer,
    ) -> Condition<Word> {
        use Predicate::{Eq, Ne, Sge, Sgt, Sle, Slt, Uge, Ugt, Ule, Ult};
        let has_sign = |value: &Integer| {
            self.facts_of(&value.words[0]).extension.is_some_and(|(extension, _)| extension == Sign)
        };
        // Extending both by their signs keeps their order as unsigned numbers too.
        let extension = if predicate.is_signed() || has_sign(left) { Sign } else { Zero };
        let [a, b] = [left, right].map(|value| self.filled_out(value, extension));
        match predicate {
            Eq => self.equal(&a, &b),
            Ne => self.equal(&a, &b).negated(),
            Slt | Ult => self.less(&a, &b, predicate.is_signed()),
            Sge | Uge => self.less(&a, &b, predicate.is_signed()).negated(),
            Sgt | Ugt => self.less(&b, &a, predicate.is_signed()),
            Sle | Ule => self.less(&b, &a, predicate.is_signed()).negated(),
        }
    }

    fn equal(&mut self, left: &[Word], right: &[Word]) -> Condition<Word> {
        if let ([left], [right]) = (left, right) {
            return Condition(Beq, [left.clone(), right.clone()]);
        }
        let differences = self.bitwise(Xor, left, right);
        Condition(Beq, [differences.iter().fold(ZERO, |all, one| self.apply(Or, &all, one)), ZERO])
    }

    /// The condition that one integer is less than another. The top words decide, unless they are equal.
    fn less(&mut self, left: &[Word], right: &[Word], is_signed: bool) -> Condition<Word> {
        let top = left.len() - 1;
        let tops = [left[top].clone(), right[top].clone()];
        // `-1 < x` and `x < 1` can be tested against `zero`, which spares a register for the constant.
        let highest = match &tops {
            [Word::Number(-1), other] if is_signed => Condition(Bge, [other.clone(), ZERO]),
            [other, Word::Number(1)] if is_signed => Condition(Bge, [ZERO, other.clone()]),
            _ => Condition(if is_signed { Blt } else { Bltu }, tops.clone()),
        };
        if top == 0 {
            return highest;
        }
        let lower = self.less(&left[..top], &right[..top], false);
        let [lower, highest] = [lower, highest].map(|condition| self.truth(condition));
        Condition(Bne, [self.choose(&Condition(Beq, tops), &lower, &highest), ZERO])
    }

    /// The words of `chosen` if a condition holds, and those of `otherwise` if it does not.
    pub fn choose_words(
        &mut self,
        condition: &Condition<Word>,
        chosen: &[Word],
        otherwise: &[Word],
    ) -> Vec<Word> {
        chosen.iter().zip(otherwise).map(|(a, b)| self.choose(condition, a, b)).collect()
    }
}
