//! The functions that LLVM itself defines, most of which its optimiser brings in.

use upset_riscv::instruction::Operation::{Add, Mul, Sub};

use super::builder::{Builder, Word, ZERO};
use super::integers::Integer;
use crate::error::{Attempt, Unsupported};
use crate::ir::Extension::{self, Sign, Zero};
use crate::ir::{Arithmetic, Predicate, Type};
use crate::machine::{Instruction, Keep};

/// The most accesses that a `memcpy`, `memmove` or `memset` is written out as. A longer one calls the library.
const MAX_INLINED: i32 = 8;

/// The signedness and the operation that a name such as `sadd` or `umul` stands for.
fn signed_arithmetic(name: &str) -> Option<(Extension, Arithmetic)> {
    let (extension, rest) = match name.split_at_checked(1)? {
        ("s", rest) => (Sign, rest),
        ("u", rest) => (Zero, rest),
        _ => return None,
    };
    Some((extension, rest.parse().ok()?))
}

impl Builder {
    /// Selects a call of an intrinsic, whose `name` is given without `llvm.`, and gives the words of its result.
    ///
    /// `bits` is the width of that result, and `alignment` the least that any pointer among the arguments has.
    pub fn intrinsic(
        &mut self,
        name: &str,
        arguments: &[Integer],
        bits: u32,
        alignment: u32,
    ) -> Attempt<Vec<Word>> {
        let parts: Vec<&str> = name.split('.').collect();
        if let Some(words) = self.float_intrinsic(&parts, arguments, bits)? {
            return Ok(words);
        }
        let first = |index: usize| arguments[index].words[0].clone();
        Ok(match (&parts[..], arguments) {
            _ if arguments.iter().any(|value| value.bits > 128) => {
                return Err(Unsupported::Intrinsic(name.into()));
            }
            // These are hints to the optimiser, and need no code.
            (
                [
                    "lifetime" | "assume" | "dbg" | "experimental" | "prefetch" | "va_end"
                    | "donothing" | "sideeffect" | "invariant" | "var" | "fake",
                    ..,
                ],
                _,
            ) if !name.contains("cttz") => vec![ZERO],
            (["expect" | "threadlocal" | "launder" | "annotation", ..], [value, ..]) => {
                value.words.clone()
            }
            (["is", "constant", ..], _) => vec![ZERO],
            (["objectsize", ..], [_, is_least, ..]) => {
                Integer::constant(if is_least.words[0] == ZERO { u128::MAX } else { 0 }, bits).words
            }
            (["trap" | "ubsantrap" | "debugtrap"], _) => {
                self.push(Instruction::Trap);
                Vec::new()
            }
            (["stacksave", ..], _) => vec![self.stack_pointer()?],
            (["stackrestore", ..], [_]) => {
                self.set_stack_pointer(&first(0)).map(|()| Vec::new())?
            }
            (["ptrmask", ..], [address, mask]) => {
                self.binary(Arithmetic::And, address, mask)?.words
            }
            (["va_start", ..], [_]) => {
                let start = self.above_frame(self.variadic_offset);
                self.store(&Type::Integer(32), &[start], &first(0), 4).map(|()| Vec::new())?
            }
            (["va_copy", ..], [_, _]) => {
                self.transfer("memcpy", [first(0), first(1), Word::Number(4)], 4)?
            }
            ([kind @ ("memcpy" | "memmove" | "memset"), ..], [_, _, _, _]) => {
                self.transfer(kind, [0, 1, 2].map(first), alignment)?
            }
            (["abs", ..], [value, _]) => {
                let (value, places) = (
                    value.with(self.filled_out(value, Sign)),
                    Integer::constant((value.bits - 1).into(), value.bits),
                );
                let sign = self.binary(Arithmetic::Ashr, &value, &places)?;
                let flipped = self.binary(Arithmetic::Xor, &value, &sign)?;
                self.binary(Arithmetic::Sub, &flipped, &sign)?.words
            }
            ([kind @ ("smin" | "smax" | "umin" | "umax"), ..], [a, b]) => {
                let predicate = match *kind {
                    "smin" => Predicate::Slt,
                    "smax" => Predicate::Sgt,
                    "umin" => Predicate::Ult,
                    _ => Predicate::Ugt,
                };
                let extension = if predicate.is_signed() { Sign } else { Zero };
                let [a, b] = [a, b].map(|value| value.with(self.filled_out(value, extension)));
                let condition = self.compare(predicate, &a, &b);
                self.choose_words(&condition, &a.words, &b.words)
            }
            ([kind @ ("scmp" | "ucmp"), ..], [a, b]) => {
                let predicates = match *kind {
                    "scmp" => [Predicate::Sgt, Predicate::Slt],
                    _ => [Predicate::Ugt, Predicate::Ult],
                };
                let [above, below] = predicates.map(|predicate| {
                    let condition = self.compare(predicate, a, b);
                    self.truth(condition)
                });
                let difference = Integer { words: vec![self.apply(Sub, &above, &below)], bits: 32 };
                self.resize(&difference, bits, Sign).words
            }
            ([kind @ ("fshl" | "fshr"), ..], [high, low, count]) => {
                self.funnel(*kind == "fshl", high, low, count)?
            }
            ([kind @ ("ctpop" | "ctlz" | "cttz"), ..], [value, ..]) if value.bits <= 64 => {
                self.count_bits(kind, value)?
            }
            ([kind @ ("bswap" | "bitreverse"), ..], [value]) => {
                self.reversed(value, if *kind == "bswap" { 8 } else { 1 })?
            }
            ([kind, "with", "overflow", ..], [a, b])
                if let Some((extension, arithmetic)) = signed_arithmetic(kind) =>
            {
                let (result, overflow, _) = self.overflowing(extension, arithmetic, a, b)?;
                [result.words, vec![overflow]].concat()
            }
            ([kind, "sat", ..], [a, b])
                if let Some((extension, arithmetic @ (Arithmetic::Add | Arithmetic::Sub))) =
                    signed_arithmetic(kind) =>
            {
                let (result, overflow, exact) = self.overflowing(extension, arithmetic, a, b)?;
                let most = u128::MAX >> (128 - bits + u32::from(extension == Sign));
                let is_below =
                    self.compare(Predicate::Slt, &exact, &Integer::constant(0, exact.bits));
                let bound = self.choose_words(
                    &is_below,
                    &Integer::constant(if extension == Sign { !most } else { 0 }, bits).words,
                    &Integer::constant(most, bits).words,
                );
                let condition = self.condition(&overflow);
                self.choose_words(&condition, &bound, &result.words)
            }
            _ => return Err(Unsupported::Intrinsic(name.into())),
        })
    }

    /// Selects the `memcpy`, `memmove` or `memset` that `name` says. For `memset`, `from` is the byte to fill with.
    fn transfer(
        &mut self,
        name: &str,
        [to, from, length]: [Word; 3],
        alignment: u32,
    ) -> Attempt<Vec<Word>> {
        let unit = alignment.min(4) as i32;
        let Some(length) = (if let Word::Number(length @ 0..) = length {
            Some(length).filter(|length| *length <= MAX_INLINED * unit)
        } else {
            None
        }) else {
            return self.call_routine(name, &[to, from, length], 0);
        };
        let spans: Vec<(Word, Type)> = (0..length)
            .step_by(4)
            .map(|at| (Word::Number(at), Type::Integer(8 * (length - at).min(4) as u32)))
            .collect();
        let byte = self.extend(&from, 8, Zero);
        let filling = self.apply(Mul, &byte, &Word::Number(0x0101_0101));
        // Everything is loaded before anything is stored, since the source and the destination may overlap.
        let mut values = Vec::new();
        for (offset, kind) in &spans {
            let address = self.offset_by(&from, offset);
            values.push(if name == "memset" {
                vec![filling.clone()]
            } else {
                self.load(kind, &address, alignment, Keep::Always, Zero)?
            });
        }
        for ((offset, kind), value) in spans.iter().zip(values) {
            let address = self.offset_by(&to, offset);
            self.store(kind, &value, &address, alignment)?;
        }
        Ok(Vec::new())
    }

    /// The sum of a base and an offset. A small constant offset is remembered, so that a load or a store can add it by itself.
    pub fn offset_by(&mut self, base: &Word, offset: &Word) -> Word {
        let address = self.apply(Add, base, offset);
        if let (
            Word::Register(sum),
            Word::Register(base),
            Word::Number(offset @ (-2048..=-1 | 1..=2047)),
        ) = (&address, base, offset)
        {
            self.facts[sum.vreg()].sum = Some((*base, *offset));
        }
        address
    }

    /// A funnel shift: `high` and `low` are put side by side and shifted. A shift to the left gives the upper half, and one to the right the lower.
    fn funnel(
        &mut self,
        is_left: bool,
        high: &Integer,
        low: &Integer,
        count: &Integer,
    ) -> Attempt<Vec<Word>> {
        let bits = high.bits;
        let constant = |value: u32| Integer::constant(value.into(), bits);
        let places = match count.words[0] {
            Word::Number(places)
                if bits.is_power_of_two()
                    || count.words[1..].iter().all(|word| *word == ZERO) && places >= 0 =>
            {
                let places = places as u32 % bits;
                if places == 0 {
                    return Ok(if is_left { high } else { low }.words.clone());
                }
                let up = if is_left { places } else { bits - places };
                let halves = [
                    self.binary(Arithmetic::Shl, high, &constant(up))?,
                    self.binary(Arithmetic::Lshr, low, &constant(bits - up))?,
                ];
                return Ok(self.binary(Arithmetic::Or, &halves[0], &halves[1])?.words);
            }
            _ if bits.is_power_of_two() => {
                self.binary(Arithmetic::And, count, &constant(bits - 1))?
            }
            _ => self.binary(Arithmetic::Urem, count, &constant(bits))?,
        };
        // The far half moves in two steps, so that neither shift is by the whole width.
        let ((near, toward), (far, away)) = if is_left {
            ((high, Arithmetic::Shl), (low, Arithmetic::Lshr))
        } else {
            ((low, Arithmetic::Lshr), (high, Arithmetic::Shl))
        };
        let rest = self.binary(Arithmetic::Sub, &constant(bits - 1), &places)?;
        let far = self.binary(away, far, &constant(1))?;
        let halves = [self.binary(toward, near, &places)?, self.binary(away, &far, &rest)?];
        Ok(self.binary(Arithmetic::Or, &halves[0], &halves[1])?.words)
    }

    /// Counts the set bits, the leading zeros or the trailing zeros, for a `kind` of `ctpop`, `ctlz` or `cttz`, by calling the library.
    fn count_bits(&mut self, kind: &str, value: &Integer) -> Attempt<Vec<Word>> {
        let width = value.bits.next_multiple_of(32);
        let mut wide = self.resize(value, width, Zero);
        if kind == "cttz" && value.bits < width {
            wide =
                self.binary(Arithmetic::Or, &wide, &Integer::constant(1 << value.bits, width))?;
        }
        let routine = match kind {
            "ctpop" => "popcount",
            "ctlz" => "clz",
            _ => "ctz",
        };
        let count = self.call_routine(
            &format!("__{routine}{}i2", if width == 32 { 's' } else { 'd' }),
            &wide.words,
            1,
        )?;
        let count = self.apply(
            Sub,
            &count[0],
            &Word::Number(if kind == "ctlz" { (width - value.bits) as i32 } else { 0 }),
        );
        Ok(self.resize(&Integer { words: vec![count], bits: 32 }, value.bits, Zero).words)
    }

    /// A value with its groups of so many bits in the opposite order.
    fn reversed(&mut self, value: &Integer, group: u32) -> Attempt<Vec<Word>> {
        let constant = |number: u128| Integer::constant(number, value.bits);
        let mut result = constant(0);
        for from in (0..value.bits).step_by(group as usize) {
            let lowered = self.binary(Arithmetic::Lshr, value, &constant(from.into()))?;
            let alone = self.binary(Arithmetic::And, &lowered, &constant((1 << group) - 1))?;
            let raised = self.binary(
                Arithmetic::Shl,
                &alone,
                &constant((value.bits - group - from).into()),
            )?;
            result = self.binary(Arithmetic::Or, &raised, &result)?;
        }
        Ok(result.words)
    }

    /// Does arithmetic that may overflow. Gives the wrapped result, whether it overflowed, and the exact result at twice the width or more.
    fn overflowing(
        &mut self,
        extension: Extension,
        arithmetic: Arithmetic,
        a: &Integer,
        b: &Integer,
    ) -> Attempt<(Integer, Word, Integer)> {
        let width = (2 * a.bits).max(32);
        let [wide_a, wide_b] = [a, b].map(|value| self.resize(value, width, extension));
        let exact = self.binary(arithmetic, &wide_a, &wide_b)?;
        let result = self.resize(&exact, a.bits, extension);
        let back = self.resize(&result, width, extension);
        let differs = self.compare(Predicate::Ne, &exact, &back);
        Ok((result, self.truth(differs), exact))
    }
}
