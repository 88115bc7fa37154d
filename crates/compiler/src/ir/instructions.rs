//! Reads one instruction.

use super::syntax::{Callee, Extension, Operand, Operation, Value};
use super::tokens::{FLOATING_POINT, Tokens, text_of};
use super::types::{Type, WORD};
use crate::error::Lacking;

impl Tokens<'_> {
    fn next_operand(&mut self) -> Lacking<Operand> {
        self.expect(",")?;
        self.operand()
    }

    fn pair(&mut self) -> Lacking<[Operand; 2]> {
        let left = self.operand()?;
        self.expect(",")?;
        let right = self.operand_of(left.kind.clone())?;
        Ok([left, right])
    }

    fn label(&mut self) -> Lacking<String> {
        self.eat(",");
        self.expect("label").map(|()| self.next().into())
    }

    fn alignment(&self) -> u32 {
        self.rest
            .split_once("align ")
            .and_then(|(_, rest)| Self { rest, ..*self }.number().ok())
            .unwrap_or(1)
    }

    fn indices(&mut self) -> Vec<u32> {
        std::iter::from_fn(|| self.eat(",").then(|| self.number().ok())?).collect()
    }

    /// Its type, and what it does.
    pub fn instruction(&mut self) -> Lacking<(Type, Operation)> {
        _ = ["tail", "musttail", "notail"].map(|mark| self.eat(mark));
        let name = self.next();
        Ok(match name {
            "add" | "sub" | "mul" | "udiv" | "sdiv" | "urem" | "srem" | "shl" | "lshr" | "ashr"
            | "and" | "or" | "xor" => {
                let operands = self.pair()?;
                (operands[0].kind.clone(), Operation::Binary(name.into(), operands))
            }
            "icmp" => {
                self.eat("samesign");
                (Type::Integer(1), Operation::Compare(self.next().into(), self.pair()?))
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
            "callbr" => return Err("`asm goto`".into()),
            "atomicrmw" | "cmpxchg" => return Err("atomic operations".into()),
            _ if name.starts_with('f') || name.ends_with("tofp") => {
                return Err(FLOATING_POINT.into());
            }
            _ => return Err(format!("LLVM's instruction `{name}`")),
        })
    }

    fn call(&mut self) -> Lacking<(Type, Operation)> {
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
            Callee::Function(self.value(&WORD)?)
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
