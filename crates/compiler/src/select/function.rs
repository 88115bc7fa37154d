//! Goes through a function's source blocks, and hands each instruction to the method that selects for its kind.

use std::collections::BTreeMap;

use super::builder::{Builder, Word};
use super::floats::{SECOND_RESULT_BYTES, has_second_result};
use super::frame::extent;
use crate::error::{Attempt, Refusal, Unsupported};
use crate::flow_graph::FlowGraph;
use crate::ir::{Arithmetic, Callee, Extension, Function, Instruction, Operand, Operation, Value};
use crate::machine::{self, Code, Keep};

/// The most bytes of arguments that a call can pass on the stack, since a store's offset from `sp` reaches no further.
const MAX_OUTGOING_BYTES: usize = 2032;

/// For each source block's label, the index of that block and the first block of machine code for it.
type Labels<'a> = BTreeMap<&'a str, (usize, usize)>;

/// The machine code of a function, on virtual registers.
pub fn select(function: &Function, is_hardened: bool) -> Result<Code, Refusal> {
    let mut builder = Builder {
        origin: function.origin,
        code: Code { is_hardened, ..Code::default() },
        ..Builder::default()
    };
    builder.function(function).map_err(|what| what.at(builder.origin.line))?;
    // Blocks are put back in the order of the IR, each followed by those that it gave rise to.
    let mut order: Vec<usize> = (0..builder.source_blocks.len()).collect();
    order.sort_by_key(|block| builder.source_blocks[*block]);
    let mut places = vec![0; order.len()];
    order.iter().enumerate().for_each(|(place, block)| places[*block] = place);
    let mut blocks: Vec<_> =
        order.iter().map(|block| std::mem::take(&mut builder.code.blocks[*block])).collect();
    blocks
        .iter_mut()
        .flat_map(|block| &mut block.successors)
        .for_each(|next| *next = places[*next]);
    let local_bytes = if is_hardened { 0 } else { builder.outgoing_bytes + builder.used_bytes };
    Ok(Code { blocks, local_bytes, ..builder.code })
}

/// Whether an `alloca` in a source block gets a fixed place in the frame. It does if it is in the entry and its count is a constant.
pub fn is_fixed(source: usize, count: &Operand) -> bool {
    source == 0 && matches!(count.value, Value::Number(_))
}

impl Builder {
    fn function(&mut self, function: &Function) -> Attempt<()> {
        let indices: BTreeMap<&str, usize> = function
            .blocks
            .iter()
            .zip(0..)
            .map(|(block, source)| (&*block.label, source))
            .collect();
        let successors = |block: &crate::ir::Block| {
            let labels =
                block.instructions.last().ok_or(Unsupported::EmptyBlock)?.operation.successors();
            labels
                .into_iter()
                .map(|label| {
                    indices
                        .get(&**label)
                        .copied()
                        .ok_or_else(|| Unsupported::UnknownBlock(label.clone()))
                })
                .collect::<Attempt<Vec<_>>>()
        };
        let order =
            FlowGraph::of(&function.blocks.iter().map(successors).collect::<Attempt<Vec<_>>>()?)
                .order;
        let mut labels = Labels::new();
        for &source in &order {
            (self.source_block, self.origin) = (source, function.origin);
            self.block = self.new_block();
            labels.insert(&function.blocks[source].label, (source, self.block));
            function.blocks[source]
                .instructions
                .iter()
                .try_for_each(|instruction| self.survey(instruction))?;
        }
        // Without tidying, no accesses would come to share a global's address.
        self.offsets.retain(|_, _| function.is_optimised);
        (self.block, self.origin) = (0, function.origin);
        self.parameters(function)?;
        for &source in &order {
            (self.source_block, self.block) = labels[&*function.blocks[source].label];
            for instruction in &function.blocks[source].instructions {
                self.origin = instruction.origin.or(self.origin);
                match &instruction.operation {
                    Operation::Phi(_) => {}
                    Operation::Describe { variable, value, is_address } => {
                        let words = if let Some(Value::Local(name)) = value {
                            self.values.get(name)
                        } else {
                            None
                        };
                        match (words.map(Vec::as_slice), is_address) {
                            (Some(&[Word::Frame(offset)]), true) => {
                                self.code.framed.push((*variable, offset));
                            }
                            (Some(&[Word::Register(register)]), false) => {
                                self.push(machine::Instruction::Note(*variable, Some(register)));
                            }
                            _ => self.push(machine::Instruction::Note(*variable, None)),
                        }
                    }
                    Operation::Load { address, alignment, is_volatile } => {
                        let keep = if *is_volatile || !function.is_optimised {
                            Keep::Always
                        } else {
                            Keep::IfUsed
                        };
                        let extension = if self.signed.contains(&instruction.name) {
                            Extension::Sign
                        } else {
                            Extension::Zero
                        };
                        let address = self.word(address)?;
                        let words =
                            self.load(&instruction.kind, &address, *alignment, keep, extension)?;
                        self.values.insert(instruction.name.clone(), words);
                    }
                    end @ (Operation::Jump(_)
                    | Operation::JumpTo(..)
                    | Operation::Branch(..)
                    | Operation::Switch(..)
                    | Operation::Return(_)
                    | Operation::Unreachable) => self.end_block(end, function, &labels)?,
                    operation => {
                        let words = self.evaluate(&instruction.kind, operation)?;
                        self.values.insert(instruction.name.clone(), words);
                    }
                }
            }
        }
        Ok(())
    }

    /// Records what must be known of an instruction before any is selected: its signed operands, a phi's registers, and the room that it needs in the frame.
    fn survey(
        &mut self,
        Instruction { name, kind, operation, origin }: &Instruction,
    ) -> Attempt<()> {
        self.origin = origin.or(self.origin);
        let signed: &[Operand] = match operation {
            Operation::Convert(Extension::Sign, operand) => std::slice::from_ref(operand),
            Operation::Compare(predicate, operands) if predicate.is_signed() => operands,
            Operation::Binary(Arithmetic::Sdiv | Arithmetic::Srem | Arithmetic::Ashr, operands) => {
                operands
            }
            _ => &[],
        };
        self.signed.extend(signed.iter().filter_map(|operand| {
            if let Value::Local(name) = &operand.value { Some(name.clone()) } else { None }
        }));
        match operation {
            Operation::Phi(_) => {
                let registers: Vec<_> = (0..kind.words()?).map(|_| self.new_register()).collect();
                self.code.blocks[self.block].parameters.extend(&registers);
                self.values
                    .insert(name.clone(), registers.into_iter().map(Word::Register).collect());
            }
            Operation::Load { address, .. } | Operation::Store { address, .. }
                if let Value::Address(name, offset) = &address.value =>
            {
                self.offsets.entry(name.clone()).or_default().insert(*offset);
            }
            Operation::Allocate { element, count, alignment } => match count.value {
                Value::Number(number) if is_fixed(self.source_block, count) => {
                    self.code.data_bytes = extent(
                        self.code.data_bytes,
                        element.size().saturating_mul(number as u32),
                        *alignment,
                    )?
                    .1;
                }
                _ if self.code.is_hardened => self.code.moves_data_stack = true,
                _ => self.code.moves_stack = true,
            },
            Operation::Call { callee: Callee::Function(Value::Address(name, _)), .. }
                if has_second_result(name) =>
            {
                let bytes = SECOND_RESULT_BYTES;
                self.code.data_bytes = extent(self.code.data_bytes, bytes, bytes)?.1;
            }
            Operation::Call { callee: Callee::Function(Value::Address(name, _)), .. }
                if name.starts_with("llvm.") => {}
            Operation::Call { callee: Callee::Function(_), arguments, named, .. } => {
                let bytes = 4 * self
                    .places(arguments, *named)?
                    .last()
                    .map_or(0, |last| (last + 1).saturating_sub(self.argument_registers()));
                if bytes > MAX_OUTGOING_BYTES {
                    return Err(Unsupported::ManyArguments);
                }
                self.outgoing_bytes = self.outgoing_bytes.max(bytes.next_multiple_of(16) as u32);
            }
            _ => {}
        }
        Ok(())
    }

    fn parameters(&mut self, function: &Function) -> Attempt<()> {
        let mut words = self
            .receive(&self.places(&function.parameters, usize::MAX)?, function.is_variadic)?
            .into_iter();
        for Operand { kind, value, extension } in &function.parameters {
            let own = words.by_ref().take(kind.words()?).collect();
            let own = self.as_promised(own, kind, *extension);
            self.values.extend(if let Value::Local(name) = value {
                Some((name.clone(), own))
            } else {
                None
            });
        }
        Ok(())
    }

    /// Selects the instruction that ends a source block. Each edge then gets a jump, with the values for its target's phis.
    fn end_block(&mut self, end: &Operation, function: &Function, labels: &Labels) -> Attempt<()> {
        let edges = match end {
            Operation::Jump(label) => vec![(self.block, &**label)],
            Operation::JumpTo(address, targets) => self
                .word(address)
                .map(|address| self.computed_jump(&address, &function.name, targets))?,
            Operation::Branch(test, targets) => {
                let condition = self.word(test).map(|test| self.condition(&test))?;
                self.branch(&condition)
                    .into_iter()
                    .zip(targets.iter().map(String::as_str))
                    .collect()
            }
            Operation::Switch(value, otherwise, cases) => {
                self.integer(value).and_then(|value| self.switch(&value, cases, otherwise))?
            }
            Operation::Return(value) => {
                let operand = value
                    .clone()
                    .map(|operand| Operand { extension: function.returned, ..operand });
                let words = self.all_words(operand.as_slice())?;
                if words.len() > self.argument_registers() {
                    return Err(Unsupported::LargeResult);
                }
                self.close_data_frame()?;
                self.return_words(&words);
                return Ok(());
            }
            _ => {
                self.push(machine::Instruction::Unreachable);
                return Ok(());
            }
        };
        let from = &function.blocks[self.source_block].label;
        for (block, label) in edges {
            let (next, target) = labels[label];
            self.block = block;
            let sources = function.blocks[next].instructions.iter().filter_map(|instruction| {
                match &instruction.operation {
                    Operation::Phi(sources) => sources
                        .iter()
                        .find(|source| source.1 == *from)
                        .map(|source| source.0.clone()),
                    _ => None,
                }
            });
            let values = self
                .all_words(&sources.collect::<Vec<_>>())?
                .iter()
                .map(|word| self.in_register(word))
                .collect();
            self.push(machine::Instruction::Jump(values));
            self.code.blocks[block].successors = vec![target];
        }
        Ok(())
    }
}
