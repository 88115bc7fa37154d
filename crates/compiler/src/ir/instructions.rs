//! Reads one instruction.

use super::floats::library_function;
use super::strings::text_of;
use super::syntax::{Callee, Extension, FloatOperation, Operand, Operation, Value};
use super::tokens::Tokens;
use super::types::{Type, WORD};
use crate::error::{Attempt, Unsupported};

/// The liberties that the optimiser may take with floating point. The generator takes none.
const FAST_MATH_FLAGS: [&str; 8] =
    ["fast", "nnan", "ninf", "nsz", "arcp", "contract", "afn", "reassoc"];

impl Tokens<'_> {
    fn next_operand(&mut self) -> Attempt<Operand> {
        self.expect(",")?;
        self.operand()
    }

    /// Reads two operands whose type is written once.
    fn pair(&mut self) -> Attempt<[Operand; 2]> {
        let left = self.operand()?;
        self.expect(",")?;
        let right = self.operand_of(left.kind.clone())?;
        Ok([left, right])
    }

    fn label(&mut self) -> Attempt<String> {
        self.eat(",");
        self.expect("label").map(|()| self.next().into())
    }

    /// The number after `align` in the rest of the line, or 1 if there is none.
    fn alignment(&self) -> u32 {
        self.rest
            .split_once("align ")
            .and_then(|(_, rest)| Self { rest, ..*self }.parse().ok())
            .unwrap_or(1)
    }

    fn indices(&mut self) -> Vec<u32> {
        std::iter::from_fn(|| self.eat(",").then(|| self.parse().ok())?).collect()
    }

    /// Reads an instruction that has no `%name =` before it. Gives the type of its result, and what it does.
    pub fn instruction(&mut self) -> Attempt<(Type, Operation)> {
        _ = ["tail", "musttail", "notail"].map(|mark| self.eat(mark));
        let name = self.next();
        Ok(match name {
            _ if let Ok(arithmetic) = name.parse() => {
                let operands = self.pair()?;
                (operands[0].kind.clone(), Operation::Binary(arithmetic, operands))
            }
            "icmp" => {
                self.eat("samesign");
                (Type::Integer(1), Operation::Compare(self.parse()?, self.pair()?))
            }
            _ if let Ok(operation) = name.parse() => self.float_operation(operation)?,
            "fcmp" => {
                while FAST_MATH_FLAGS.iter().any(|flag| self.eat(flag)) {}
                (Type::Integer(1), Operation::CompareFloats(self.parse()?, self.pair()?))
            }
            "trunc" | "zext" | "sext" | "ptrtoint" | "ptrtoaddr" | "inttoptr" | "bitcast"
            | "freeze" => {
                let operand = self.operand()?;
                let kind = if self.eat("to") { self.kind()? } else { operand.kind.clone() };
                (
                    kind,
                    Operation::Convert(
                        if name == "sext" { Extension::Sign } else { Extension::Zero },
                        operand,
                    ),
                )
            }
            "select" => {
                let operands = [self.operand()?, self.next_operand()?, self.next_operand()?];
                (operands[1].kind.clone(), Operation::Select(operands))
            }
            "phi" => {
                self.attributes();
                let (kind, mut sources) = (self.kind()?, Vec::new());
                while self.eat("[") {
                    let (operand, _, label) =
                        (self.operand_of(kind.clone())?, self.expect(",")?, self.next());
                    sources.push((operand, label.into()));
                    _ = (self.expect("]")?, self.eat(","));
                }
                (kind, Operation::Phi(sources))
            }
            "alloca" => {
                let (element, alignment) = (self.kind()?, self.alignment());
                let is_counted = self.eat(",") && self.peek() != "align";
                let count = if is_counted {
                    self.operand()?
                } else {
                    Operand { kind: WORD, value: Value::Number(1), extension: None }
                };
                (WORD, Operation::Allocate { element, count, alignment })
            }
            "load" => {
                let is_volatile = self.attributes().is_volatile;
                (
                    self.kind()?,
                    Operation::Load {
                        address: self.next_operand()?,
                        alignment: self.alignment(),
                        is_volatile,
                    },
                )
            }
            "store" => (
                Type::Void,
                Operation::Store {
                    value: self.operand()?,
                    address: self.next_operand()?,
                    alignment: self.alignment(),
                },
            ),
            "getelementptr" => (WORD, self.offset()?),
            "extractvalue" => {
                let (whole, indices) = (self.operand()?, self.indices());
                (
                    indices.iter().fold(whole.kind.clone(), |kind, index| kind.member(*index).1),
                    Operation::Extract(whole, indices),
                )
            }
            "insertvalue" => {
                let operands = [self.operand()?, self.next_operand()?];
                (operands[0].kind.clone(), Operation::Insert(operands, self.indices()))
            }
            "call" => self.call()?,
            "fence" => (
                Type::Void,
                Operation::Call {
                    callee: Callee::Assembly {
                        template: "fence".into(),
                        constraints: String::new(),
                    },
                    arguments: Vec::new(),
                    named: 0,
                    extension: None,
                    alignment: 1,
                },
            ),
            "br" if self.peek() == "label" => (Type::Void, Operation::Jump(self.label()?)),
            "br" => {
                (Type::Void, Operation::Branch(self.operand()?, [self.label()?, self.label()?]))
            }
            "switch" => {
                let (value, otherwise, _) = (self.operand()?, self.label()?, self.expect("[")?);
                let case = |tokens: &mut Self| match tokens.operand()?.value {
                    Value::Number(number) => Ok((number, tokens.label()?)),
                    _ => tokens.unreadable(),
                };
                (Type::Void, Operation::Switch(value, otherwise, self.list("]", case)?))
            }
            "ret" => (
                Type::Void,
                Operation::Return(if self.eat("void") { None } else { Some(self.operand()?) }),
            ),
            "unreachable" => (Type::Void, Operation::Unreachable),
            "indirectbr" => {
                let (address, _, _) = (self.operand()?, self.expect(",")?, self.expect("[")?);
                (Type::Void, Operation::JumpTo(address, self.list("]", Self::label)?))
            }
            "callbr" => return Err(Unsupported::AsmGoto),
            "atomicrmw" | "cmpxchg" => return Err(Unsupported::Atomics),
            _ => return Err(Unsupported::Instruction(name.into())),
        })
    }

    fn float_operation(&mut self, operation: FloatOperation) -> Attempt<(Type, Operation)> {
        use FloatOperation::{Fadd, Fdiv, Fmul, Frem, Fsub};
        let operands = match operation {
            Fadd | Fsub | Fmul | Fdiv | Frem => self.pair()?.into(),
            _ => vec![self.operand()?],
        };
        let kind = if self.eat("to") { self.kind()? } else { operands[0].kind.clone() };
        Ok((kind, Operation::Float(operation, operands)))
    }

    fn call(&mut self) -> Attempt<(Type, Operation)> {
        let extension = self.attributes().extension;
        let kind = self.kind()?;
        let parameter = |tokens: &mut Self| Ok(!tokens.eat("...") && tokens.kind().map(|_| true)?);
        let named = if self.eat("(") {
            self.list(")", parameter)?.iter().filter(|is_named| **is_named).count()
        } else {
            usize::MAX
        };
        let callee = if self.eat("asm") {
            self.attributes();
            let (template, _, constraints) =
                (text_of(self.next()), self.expect(",")?, text_of(self.next()));
            Callee::Assembly { template, constraints }
        } else {
            Callee::Function(match self.value(&WORD)? {
                Value::Address(name, 0) => {
                    Value::Address(library_function(&name).unwrap_or(name), 0)
                }
                other => other,
            })
        };
        self.expect("(")?;
        let mut alignment = u32::MAX;
        let arguments = self.list(")", |tokens| {
            if tokens.eat("metadata") {
                tokens.next();
                return Ok(Operand { kind: Type::Void, value: Value::Zero, extension: None });
            }
            let mut ahead = *tokens;
            if ahead.eat("ptr") {
                alignment = alignment.min(ahead.attributes().alignment.unwrap_or(1));
            }
            tokens.operand()
        })?;
        Ok((kind, Operation::Call { callee, arguments, named, extension, alignment }))
    }
}
