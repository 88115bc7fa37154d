//! Floating point. The processor has none, so a value is kept as the integer of its bits, and its
//! arithmetic is done by the library's routines, which have the names that libgcc gives them.

use upset_riscv::instruction::Operation::{And, Bne, Or, Xor};

use super::builder::{Builder, Word, ZERO};
use super::integers::Integer;
use crate::error::{Attempt, Unsupported};
use crate::ir::Extension::{self, Sign, Zero};
use crate::ir::{FloatOperation, FloatPredicate, Predicate, Type};
use crate::machine::{Condition, Keep};

/// The sign's bit, in the top word of a value.
const SIGN: i32 = i32::MIN;
/// The size and the alignment of the place in the frame where `frexp` or `modf` puts its second result.
pub const SECOND_RESULT_BYTES: u32 = 8;

/// Whether an intrinsic calls a function that gives a second result through a pointer.
pub fn has_second_result(intrinsic: &str) -> bool {
    ["llvm.frexp.", "llvm.modf."].iter().any(|start| intrinsic.starts_with(start))
}

/// libgcc's name for the floating type of so many bits.
fn float_mode(bits: u32) -> &'static str {
    if bits == 32 { "sf" } else { "df" }
}

/// libgcc's name for the narrowest integer type that holds so many bits, and the width of that type.
fn integer_mode(bits: u32) -> Attempt<(&'static str, u32)> {
    match bits {
        ..=32 => Ok(("si", 32)),
        33..=64 => Ok(("di", 64)),
        _ => Err(Unsupported::WideConversion),
    }
}

/// The name that `math.h` gives a function for the floating type of so many bits.
fn math_function(name: &str, bits: u32) -> String {
    format!("{name}{}", if bits == 32 { "f" } else { "" })
}

/// A number as a value of the floating type of so many bits.
fn float_constant(value: f64, bits: u32) -> Integer {
    let pattern = if bits == 32 { (value as f32).to_bits().into() } else { value.to_bits() };
    Integer::constant(pattern.into(), bits)
}

impl Builder {
    /// Calls a routine of the library with some values, and gives its result of so many bits.
    fn routine(&mut self, name: &str, values: &[&Integer], bits: u32) -> Attempt<Integer> {
        let words: Vec<Word> = values.iter().flat_map(|value| value.words.clone()).collect();
        Ok(Integer { words: self.call_routine(name, &words, bits as usize / 32)?, bits })
    }

    /// The sum, difference, product or quotient, for a `name` of `add`, `sub`, `mul` or `div`.
    fn float_arithmetic(&mut self, name: &str, a: &Integer, b: &Integer) -> Attempt<Integer> {
        self.routine(&format!("__{name}{}3", float_mode(a.bits)), &[a, b], a.bits)
    }

    /// A value after an operation on its top word, which holds its sign.
    fn with_top(
        &mut self,
        value: &Integer,
        change: impl FnOnce(&mut Self, &Word) -> Word,
    ) -> Integer {
        let mut words = value.words.clone();
        if let Some(top) = words.last_mut() {
            *top = change(self, top);
        }
        value.with(words)
    }

    fn magnitude(&mut self, value: &Integer) -> Integer {
        self.with_top(value, |builder, top| builder.apply(And, top, &Word::Number(!SIGN)))
    }

    /// Selects an instruction other than a comparison, whose result has so many bits.
    pub fn float_operation(
        &mut self,
        operation: FloatOperation,
        operands: &[Integer],
        bits: u32,
    ) -> Attempt<Integer> {
        let (a, b) = (&operands[0], &operands[operands.len() - 1]);
        match operation {
            FloatOperation::Fadd => self.float_arithmetic("add", a, b),
            FloatOperation::Fsub => self.float_arithmetic("sub", a, b),
            FloatOperation::Fmul => self.float_arithmetic("mul", a, b),
            FloatOperation::Fdiv => self.float_arithmetic("div", a, b),
            FloatOperation::Frem => self.routine(&math_function("fmod", bits), &[a, b], bits),
            FloatOperation::Fneg => {
                Ok(self.with_top(a, |builder, top| builder.apply(Xor, top, &Word::Number(SIGN))))
            }
            FloatOperation::Fpext => self.routine("__extendsfdf2", &[a], bits),
            FloatOperation::Fptrunc => self.routine("__truncdfsf2", &[a], bits),
            FloatOperation::Fptosi => self.float_to_integer(a, Sign, bits),
            FloatOperation::Fptoui => self.float_to_integer(a, Zero, bits),
            FloatOperation::Sitofp => self.integer_to_float(a, Sign, bits),
            FloatOperation::Uitofp => self.integer_to_float(a, Zero, bits),
        }
    }

    fn float_to_integer(
        &mut self,
        value: &Integer,
        sign: Extension,
        bits: u32,
    ) -> Attempt<Integer> {
        let (mode, width) = integer_mode(bits)?;
        let unsigned = if sign == Zero { "uns" } else { "" };
        let name = format!("__fix{unsigned}{}{mode}", float_mode(value.bits));
        Ok(Integer { bits, ..self.routine(&name, &[value], width)? })
    }

    fn integer_to_float(
        &mut self,
        value: &Integer,
        sign: Extension,
        bits: u32,
    ) -> Attempt<Integer> {
        let (mode, width) = integer_mode(value.bits)?;
        let unsigned = if sign == Zero { "un" } else { "" };
        let wide = self.resize(value, width, sign);
        self.routine(&format!("__float{unsigned}{mode}{}", float_mode(bits)), &[&wide], bits)
    }

    /// The condition that two values compare as a predicate says.
    pub fn compare_floats(
        &mut self,
        predicate: FloatPredicate,
        a: &Integer,
        b: &Integer,
    ) -> Attempt<Condition<Word>> {
        use FloatPredicate::*;
        // Each routine gives an integer to compare with 0. For a NaN it is one that makes the routine's own test false.
        let (routine, test) = match predicate {
            False => return Ok(Condition(Bne, [ZERO, ZERO])),
            True => return Ok(Condition(Bne, [ZERO, ZERO]).negated()),
            Oeq => ("eq", Predicate::Eq),
            Une => ("ne", Predicate::Ne),
            Olt => ("lt", Predicate::Slt),
            Uge => ("lt", Predicate::Sge),
            Ole => ("le", Predicate::Sle),
            Ugt => ("le", Predicate::Sgt),
            Ogt => ("gt", Predicate::Sgt),
            Ule => ("gt", Predicate::Sle),
            Oge => ("ge", Predicate::Sge),
            Ult => ("ge", Predicate::Slt),
            Uno => ("unord", Predicate::Ne),
            Ord => ("unord", Predicate::Eq),
            One => return Ok(self.compare_floats(Ueq, a, b)?.negated()),
            Ueq => {
                let is_unordered = self.compare_floats(Uno, a, b).map(|test| self.truth(test))?;
                let is_equal = self.compare_floats(Oeq, a, b).map(|test| self.truth(test))?;
                return Ok(Condition(Bne, [self.apply(Or, &is_unordered, &is_equal), ZERO]));
            }
        };
        let order = self.routine(&format!("__{routine}{}2", float_mode(a.bits)), &[a, b], 32)?;
        Ok(self.compare(test, &order, &Integer::constant(0, 32)))
    }

    /// Selects a call of an intrinsic for floating point, whose name has these parts. Gives `None` for any other intrinsic.
    ///
    /// One that is just a call of the library does not come here, since the parser has made it that call.
    pub fn float_intrinsic(
        &mut self,
        parts: &[&str],
        arguments: &[Integer],
        bits: u32,
    ) -> Attempt<Option<Vec<Word>>> {
        Ok(Some(match (parts, arguments) {
            (["experimental", "constrained", ..], _) => return Err(Unsupported::FloatEnvironment),
            // `FLT_ROUNDS` is 1 for rounding to the nearest.
            (["get", "rounding"], []) => vec![Word::Number(1)],
            (["fabs", _], [value]) => self.magnitude(value).words,
            (["copysign", _], [value, signed]) => {
                let sign =
                    self.apply(And, &signed.words[signed.words.len() - 1], &Word::Number(SIGN));
                let magnitude = self.magnitude(value);
                self.with_top(&magnitude, |builder, top| builder.apply(Or, top, &sign)).words
            }
            (["fmuladd", _], [a, b, c]) => {
                let product = self.float_arithmetic("mul", a, b)?;
                self.float_arithmetic("add", &product, c)?.words
            }
            (["canonicalize", _], [value]) => {
                self.float_arithmetic("mul", value, &float_constant(1.0, bits))?.words
            }
            (["sincos", _], [angle]) => {
                let [sine, cosine] = ["sin", "cos"].map(|name| {
                    self.routine(&math_function(name, angle.bits), &[angle], angle.bits)
                });
                [sine?.words, cosine?.words].concat()
            }
            (["frexp", ..], [value]) => self.with_second_result("frexp", value, 32)?,
            (["modf", _], [value]) => self.with_second_result("modf", value, value.bits)?,
            (["is", "fpclass", _], [value, classes])
                if let Word::Number(mask) = classes.words[0] =>
            {
                vec![self.is_in_classes(value, mask)]
            }
            (["fptosi", "sat", ..], [value]) => self.saturated(value, Sign, bits)?,
            (["fptoui", "sat", ..], [value]) => self.saturated(value, Zero, bits)?,
            _ => return Ok(None),
        }))
    }

    /// Calls `frexp` or `modf`, and gives its result followed by the one of so many bits that it stores.
    fn with_second_result(&mut self, name: &str, value: &Integer, bits: u32) -> Attempt<Vec<Word>> {
        let place = self.allocate_fixed(SECOND_RESULT_BYTES, SECOND_RESULT_BYTES)?;
        let pointer = Integer { words: vec![place.clone()], bits: 32 };
        let first =
            self.routine(&math_function(name, value.bits), &[value, &pointer], value.bits)?;
        let second = self.load(&Type::Integer(bits), &place, 4, Keep::Always, Zero)?;
        Ok([first.words, second].concat())
    }

    /// A word that is 1 if a value is in one of the classes of a mask, and otherwise 0.
    ///
    /// From bit 0 up the classes are signalling and quiet NaNs, and then from minus to plus infinity:
    /// infinite, normal, subnormal, zero, zero, subnormal, normal and infinite.
    fn is_in_classes(&mut self, value: &Integer, mask: i32) -> Word {
        let bits = value.bits;
        let (sign, normal) = (1_u128 << (bits - 1), 1_u128 << if bits == 32 { 23 } else { 52 });
        let (infinity, quiet) = (sign - normal, sign - normal / 2);
        // Each class is a range of magnitudes. In ascending order, here is where each starts, and its bit for either sign.
        let classes = [
            (0, 6, 5),
            (1, 7, 4),
            (normal, 8, 3),
            (infinity, 9, 2),
            (infinity + 1, 0, 0),
            (quiet, 1, 1),
        ];
        let has = |bit: i32| mask >> bit & 1 == 1;
        let mut starts = classes.map(|(start, plus, _)| (start, has(plus))).to_vec();
        let tested = if classes.iter().all(|(_, plus, minus)| has(*plus) == has(*minus)) {
            self.magnitude(value)
        } else {
            starts.extend(classes.map(|(start, _, minus)| (sign + start, has(minus))));
            value.clone()
        };
        starts.dedup_by_key(|(_, is_wanted)| *is_wanted);
        // The answer is that for the first range, and changes at the start of each later one.
        let mut answer = Word::Number(starts[0].1.into());
        for (start, _) in &starts[1..] {
            let is_past = self.compare(Predicate::Uge, &tested, &Integer::constant(*start, bits));
            let is_past = self.truth(is_past);
            answer = self.apply(Xor, &answer, &is_past);
        }
        answer
    }

    /// A value as the nearest integer toward zero that fits in so many bits. A NaN gives 0.
    fn saturated(&mut self, value: &Integer, sign: Extension, bits: u32) -> Attempt<Vec<Word>> {
        let mut words = self.float_to_integer(value, sign, bits)?.words;
        let past = 1_u128 << (bits - u32::from(sign == Sign));
        let least = if sign == Sign { -(past as i128) } else { 0 };
        let bounds = [
            (FloatPredicate::Olt, least as f64, least as u128),
            (FloatPredicate::Oge, past as f64, past - 1),
            (FloatPredicate::Uno, 0.0, 0),
        ];
        for (predicate, bound, result) in bounds {
            let test = self.compare_floats(predicate, value, &float_constant(bound, value.bits))?;
            words = self.choose_words(&test, &Integer::constant(result, bits).words, &words);
        }
        Ok(words)
    }
}
