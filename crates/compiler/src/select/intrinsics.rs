//! The functions that LLVM itself defines, most of which its optimiser brings in.

use super::builder::{Builder, Word, ZERO};
use super::integers::Integer;
use crate::error::Lacking;
use crate::ir::Extension::{Sign, Zero};
use crate::ir::Type;
use crate::machine::Role;

/// A copy or a filling of at most so many accesses is written out.
const MAX_INLINED: i32 = 8;

impl Builder {
    /// `name` lacks its `llvm.`, and `bits` are those of its result.
    pub fn intrinsic(
        &mut self,
        name: &str,
        arguments: &[Integer],
        bits: u32,
        alignment: u32,
    ) -> Lacking<Vec<Word>> {
        let parts: Vec<&str> = name.split('.').collect();
        let first = |index: usize| arguments[index].words[0].clone();
        Ok(match (&parts[..], arguments) {
            _ if arguments.iter().any(|value| value.bits > 128) => {
                return Err(format!("LLVM's `{name}`"));
            }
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
                vec![self.emit(Role::Effect, "unimp", &[])]
            }
            (["stacksave", ..], _) => vec![self.stack_pointer()?],
            (["stackrestore", ..], [_]) => {
                self.set_stack_pointer(&first(0)).map(|()| Vec::new())?
            }
            (["ptrmask", ..], [address, mask]) => self.binary("and", address, mask)?.words,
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
                let sign = self.binary("ashr", &value, &places)?;
                let flipped = self.binary("xor", &value, &sign)?;
                self.binary("sub", &flipped, &sign)?.words
            }
            ([kind @ ("smin" | "smax" | "umin" | "umax"), ..], [a, b]) => {
                let [a, b] = [a, b].map(|value| {
                    value.with(
                        self.filled_out(value, if kind.starts_with('s') { Sign } else { Zero }),
                    )
                });
                let condition = self.compare(
                    &format!("{}{}", &kind[..1], if kind.ends_with("min") { "lt" } else { "gt" }),
                    &a,
                    &b,
                );
                self.choose_words(&condition, &a.words, &b.words)
            }
            ([kind @ ("scmp" | "ucmp"), ..], [a, b]) => {
                let [above, below] = ["gt", "lt"].map(|side| {
                    let condition = self.compare(&format!("{}{side}", &kind[..1]), a, b);
                    self.truth(condition)
                });
                let difference =
                    Integer { words: vec![self.apply("sub", &above, &below)], bits: 32 };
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
            ([kind, "with", "overflow", ..], [a, b]) => self
                .overflowing(kind, a, b)
                .map(|(result, overflow, _)| [result.words, vec![overflow]].concat())?,
            ([kind @ ("sadd" | "ssub" | "uadd" | "usub"), "sat", ..], [a, b]) => {
                let (result, overflow, exact) = self.overflowing(kind, a, b)?;
                let most = u128::MAX >> (128 - bits + u32::from(kind.starts_with('s')));
                let is_below = self.compare("slt", &exact, &Integer::constant(0, exact.bits));
                let bound = self.choose_words(
                    &is_below,
                    &Integer::constant(if kind.starts_with('s') { !most } else { 0 }, bits).words,
                    &Integer::constant(most, bits).words,
                );
                let condition = self.condition(&overflow);
                self.choose_words(&condition, &bound, &result.words)
            }
            _ => return Err(format!("LLVM's `{name}`")),
        })
    }

    fn transfer(
        &mut self,
        name: &str,
        [to, from, length]: [Word; 3],
        alignment: u32,
    ) -> Lacking<Vec<Word>> {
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
        let filling = self.apply("mul", &byte, &Word::Number(0x0101_0101));
        // All is loaded before any is stored, since the two may overlap.
        let mut values = Vec::new();
        for (offset, kind) in &spans {
            let address = self.offset_by(&from, offset);
            values.push(if name == "memset" {
                vec![filling.clone()]
            } else {
                self.load(kind, &address, alignment, &Role::Load, Zero)?
            });
        }
        for ((offset, kind), value) in spans.iter().zip(values) {
            let address = self.offset_by(&to, offset);
            self.store(kind, &value, &address, alignment)?;
        }
        Ok(Vec::new())
    }

    /// An address that a load or a store may reach from its base.
    pub fn offset_by(&mut self, base: &Word, offset: &Word) -> Word {
        let address = self.apply("add", base, offset);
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

    /// The upper or the lower half of two values side by side, after a shift.
    fn funnel(
        &mut self,
        is_left: bool,
        high: &Integer,
        low: &Integer,
        count: &Integer,
    ) -> Lacking<Vec<Word>> {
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
                    self.binary("shl", high, &constant(up))?,
                    self.binary("lshr", low, &constant(bits - up))?,
                ];
                return Ok(self.binary("or", &halves[0], &halves[1])?.words);
            }
            _ if bits.is_power_of_two() => self.binary("and", count, &constant(bits - 1))?,
            _ => self.binary("urem", count, &constant(bits))?,
        };
        // The other half moves in two steps, so that none is by the whole width.
        let ((near, toward), (far, away)) =
            if is_left { ((high, "shl"), (low, "lshr")) } else { ((low, "lshr"), (high, "shl")) };
        let rest = self.binary("sub", &constant(bits - 1), &places)?;
        let far = self.binary(away, far, &constant(1))?;
        let halves = [self.binary(toward, near, &places)?, self.binary(away, &far, &rest)?];
        Ok(self.binary("or", &halves[0], &halves[1])?.words)
    }

    fn count_bits(&mut self, kind: &str, value: &Integer) -> Lacking<Vec<Word>> {
        let width = value.bits.next_multiple_of(32);
        let mut wide = self.resize(value, width, Zero);
        if kind == "cttz" && value.bits < width {
            wide = self.binary("or", &wide, &Integer::constant(1 << value.bits, width))?;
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
            "sub",
            &count[0],
            &Word::Number(if kind == "ctlz" { (width - value.bits) as i32 } else { 0 }),
        );
        Ok(self.resize(&Integer { words: vec![count], bits: 32 }, value.bits, Zero).words)
    }

    /// With its groups of bits in the opposite order.
    fn reversed(&mut self, value: &Integer, group: u32) -> Lacking<Vec<Word>> {
        let constant = |number: u128| Integer::constant(number, value.bits);
        let mut result = constant(0);
        for from in (0..value.bits).step_by(group as usize) {
            let lowered = self.binary("lshr", value, &constant(from.into()))?;
            let alone = self.binary("and", &lowered, &constant((1 << group) - 1))?;
            let raised =
                self.binary("shl", &alone, &constant((value.bits - group - from).into()))?;
            result = self.binary("or", &raised, &result)?;
        }
        Ok(result.words)
    }

    /// The result, whether it overflowed, and the exact result at twice the width.
    fn overflowing(
        &mut self,
        kind: &str,
        a: &Integer,
        b: &Integer,
    ) -> Lacking<(Integer, Word, Integer)> {
        let (extension, width) =
            (if kind.starts_with('s') { Sign } else { Zero }, (2 * a.bits).max(32));
        let [wide_a, wide_b] = [a, b].map(|value| self.resize(value, width, extension));
        let exact = self.binary(&kind[1..], &wide_a, &wide_b)?;
        let result = self.resize(&exact, a.bits, extension);
        let back = self.resize(&result, width, extension);
        let differs = self.compare("ne", &exact, &back);
        Ok((result, self.truth(differs), exact))
    }
}
