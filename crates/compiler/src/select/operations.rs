//! Gives the words of an operand, and of each operation that does not end a block.

use upset_riscv::instruction::Operation::{Add, And, Mul, Or};

use super::builder::{Builder, Word, ZERO};
use super::function::is_fixed;
use super::integers::Integer;
use crate::error::{Attempt, Unsupported};
use crate::ir::{Arithmetic, Callee, Extension, Operand, Operation, Type, Value};

impl Builder {
    /// Records that the caller has extended an argument, or the callee a result, and gives the words back.
    pub fn as_promised(
        &mut self,
        mut words: Vec<Word>,
        kind: &Type,
        extension: Option<Extension>,
    ) -> Vec<Word> {
        if let ([word], Some(extension)) = (&mut words[..], extension) {
            *word = self.known_as(word.clone(), extension, kind.bits());
        }
        words
    }

    /// The words of an operand, extended if the calling convention asks for that.
    pub fn words(&mut self, Operand { kind, value, extension }: &Operand) -> Attempt<Vec<Word>> {
        let words = match value {
            Value::Local(name) => self
                .values
                .get(name)
                .cloned()
                .ok_or_else(|| Unsupported::UnsetValue(name.clone()))?,
            Value::Number(number) => Integer::constant(*number, kind.bits()).words,
            Value::Wide(words) => words.iter().map(|word| Word::Number(*word as i32)).collect(),
            Value::Address(name, offset) => vec![Word::Address(name.clone(), *offset)],
            Value::Zero => vec![ZERO; kind.words()?],
            Value::Bytes(bytes) => bytes.iter().map(|byte| Word::Number((*byte).into())).collect(),
            Value::Aggregate(members) => self.all_words(members)?,
            Value::Computed(computed) => self.evaluate(&computed.0, &computed.1)?,
        };
        Ok(match extension {
            Some(extension) => self.filled_out(&Integer { words, bits: kind.bits() }, *extension),
            None => words,
        })
    }

    pub fn all_words(&mut self, operands: &[Operand]) -> Attempt<Vec<Word>> {
        Ok(operands
            .iter()
            .map(|operand| self.words(operand))
            .collect::<Attempt<Vec<_>>>()?
            .concat())
    }

    pub fn integer(&mut self, operand: &Operand) -> Attempt<Integer> {
        operand.kind.words()?;
        Ok(Integer { words: self.words(operand)?, bits: operand.kind.bits() })
    }

    fn integers(&mut self, operands: &[Operand]) -> Attempt<Vec<Integer>> {
        operands.iter().map(|operand| self.integer(operand)).collect()
    }

    pub fn word(&mut self, operand: &Operand) -> Attempt<Word> {
        Ok(self.words(operand)?.into_iter().next().unwrap_or(ZERO))
    }

    /// Selects an operation whose result has the type `kind`, and gives the words of that result.
    pub fn evaluate(&mut self, kind: &Type, operation: &Operation) -> Attempt<Vec<Word>> {
        let count = kind.words()?;
        Ok(match operation {
            Operation::Binary(arithmetic, [left, right]) => {
                let (left, right) = (self.integer(left)?, self.integer(right)?);
                match (arithmetic, self.facts_of(&left.words[0]).condition) {
                    (Arithmetic::Xor, Some(condition))
                        if left.bits == 1 && right.words == [Word::Number(1)] =>
                    {
                        vec![self.truth(condition.negated())]
                    }
                    _ => self.binary(*arithmetic, &left, &right)?.words,
                }
            }
            Operation::Compare(predicate, [left, right]) => {
                let (left, right) = (self.integer(left)?, self.integer(right)?);
                let condition = self.compare(*predicate, &left, &right);
                vec![self.truth(condition)]
            }
            Operation::Float(operation, operands) => {
                let operands = self.integers(operands)?;
                self.float_operation(*operation, &operands, kind.bits())?.words
            }
            Operation::CompareFloats(predicate, [left, right]) => {
                let (left, right) = (self.integer(left)?, self.integer(right)?);
                let condition = self.compare_floats(*predicate, &left, &right)?;
                vec![self.truth(condition)]
            }
            Operation::Convert(_, operand) if operand.kind == *kind => self.words(operand)?,
            Operation::Convert(extension, operand) => self
                .integer(operand)
                .map(|value| self.resize(&value, kind.bits(), *extension).words)?,
            Operation::Select([test, chosen, otherwise]) => {
                let (test, chosen, otherwise) =
                    (self.word(test)?, self.words(chosen)?, self.words(otherwise)?);
                match (kind.bits(), &chosen[..], &otherwise[..]) {
                    (1, [value], [Word::Number(0)]) => vec![self.apply(And, &test, value)],
                    (1, [Word::Number(1)], [value]) => vec![self.apply(Or, &test, value)],
                    _ => {
                        let condition = self.condition(&test);
                        self.choose_words(&condition, &chosen, &otherwise)
                    }
                }
            }
            Operation::Allocate { element, count, alignment } => vec![match self
                .integer(count)
                .map(|count| self.resize(&count, 32, Extension::Zero).words.remove(0))?
            {
                Word::Number(number) if is_fixed(self.source_block, count) => {
                    self.allocate_fixed(element.size().saturating_mul(number as u32), *alignment)?
                }
                count => {
                    let size = self.apply(Mul, &count, &Word::Number(element.size() as i32));
                    self.allocate_moving(&size, *alignment)?
                }
            }],
            Operation::Store { value, address, alignment } => {
                let (words, address) = (self.words(value)?, self.word(address)?);
                self.store(&value.kind, &words, &address, *alignment).map(|()| Vec::new())?
            }
            Operation::Offset { base, constant, scaled } => {
                let mut address = self.word(base)?;
                for (index, size) in scaled {
                    let index = self
                        .integer(index)
                        .map(|index| self.resize(&index, 32, Extension::Sign))?;
                    let offset = self.apply(Mul, &index.words[0], &Word::Number(*size as i32));
                    address = self.apply(Add, &address, &offset);
                }
                vec![self.offset_by(&address, &Word::Number(*constant))]
            }
            Operation::Extract(whole, indices) => self
                .words(whole)?
                .into_iter()
                .skip(words_before(&whole.kind, indices)?)
                .take(count)
                .collect(),
            Operation::Insert([whole, part], indices) => {
                let (mut words, start) = (self.words(whole)?, words_before(kind, indices)?);
                words
                    .iter_mut()
                    .skip(start)
                    .zip(self.words(part)?)
                    .for_each(|(word, new)| *word = new);
                words
            }
            Operation::Call {
                callee: Callee::Assembly { template, constraints },
                arguments,
                ..
            } => {
                let words = self.all_words(arguments)?;
                self.inline_assembly(template, constraints, &words, count)?
            }
            Operation::Call {
                callee: Callee::Function(Value::Address(name, _)),
                arguments,
                alignment,
                ..
            } if name.starts_with("llvm.") => {
                let arguments = self.integers(arguments)?;
                self.intrinsic(&name["llvm.".len()..], &arguments, kind.bits(), *alignment)?
            }
            Operation::Call {
                callee: Callee::Function(value),
                arguments,
                named,
                extension,
                ..
            } if count <= self.argument_registers() => {
                let target = self.word(&Operand {
                    kind: Type::Integer(32),
                    value: value.clone(),
                    extension: None,
                })?;
                let words = self.all_words(arguments)?;
                let results =
                    self.call(&target, &words, &self.places(arguments, *named)?, count)?;
                self.as_promised(results, kind, *extension)
            }
            _ => return Err(Unsupported::LargeResult),
        })
    }
}

/// How many words of an aggregate come before one of its members.
fn words_before(kind: &Type, indices: &[u32]) -> Attempt<usize> {
    let Some((&first, rest)) = indices.split_first() else { return Ok(0) };
    let earlier: Attempt<usize> = (0..first).map(|index| kind.member(index).1.words()).sum();
    Ok(earlier? + words_before(&kind.member(first).1, rest)?)
}
