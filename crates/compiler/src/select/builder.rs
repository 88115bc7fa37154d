//! What is known while one function is selected, and the means to add instructions to it.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::{Operand, PRegSet, RegClass, VReg};

use crate::ir::{Extension, Node, Origin};
use crate::machine::{Block, Code, Instruction, Role, placeholder};

/// Thirty-two bits, which are put in a register only where an instruction needs that.
#[derive(Clone, Debug, PartialEq)]
pub enum Word {
    Number(i32),
    Register(VReg),
    Address(String, i32),
    /// An address in the frame.
    Frame(i32),
}

pub const ZERO: Word = Word::Number(0);

/// A branch's mnemonic and operands.
pub type Condition = (&'static str, [Word; 2]);

/// What is known of a register.
#[derive(Clone, Default)]
pub struct Facts {
    /// It is the extension of so many low bits.
    pub extension: Option<(Extension, u32)>,
    /// It is another register plus a number, which a load or a store can add by itself.
    pub sum: Option<(VReg, i32)>,
    /// It is 1 just if this holds, and otherwise 0.
    pub condition: Option<Condition>,
}

#[derive(Default)]
pub struct Builder {
    pub code: Code,
    pub block: usize,
    /// For each block, the place in the IR of the one that it is part of.
    pub homes: Vec<usize>,
    pub home: usize,
    pub origin: Origin,
    pub facts: Vec<Facts>,
    pub values: BTreeMap<String, Vec<Word>>,
    /// The values that are best loaded with their sign.
    pub signed: BTreeSet<String>,
    /// For each global, the offsets at which it is loaded or stored.
    pub offsets: BTreeMap<String, BTreeSet<i32>>,
    /// The bytes at the bottom of the frame, for the arguments of calls.
    pub outgoing_bytes: u32,
    /// How much of the frame has been given out.
    pub used_bytes: u32,
    /// Where the arguments of `...` start, from the top of the frame.
    pub variadic_offset: i32,
}

impl Builder {
    pub fn register(&mut self) -> VReg {
        self.facts.push(Facts::default());
        self.code.registers = self.facts.len();
        VReg::new(self.facts.len() - 1, RegClass::Int)
    }

    pub fn new_block(&mut self) -> usize {
        self.code.blocks.push(Block::default());
        self.homes.push(self.home);
        self.homes.len() - 1
    }

    pub fn push(&mut self, role: Role, text: String, operands: Vec<Operand>, clobbers: PRegSet) {
        self.code.blocks[self.block].instructions.push(Instruction {
            role,
            text,
            operands,
            clobbers,
            origin: self.origin,
            variables: Vec::new(),
            addition: None,
        });
    }

    pub fn note(&mut self, variable: Node, register: Option<VReg>) {
        self.push(Role::Note(variable, register), String::new(), Vec::new(), PRegSet::empty());
    }

    pub fn frame_base(&self) -> &'static str {
        if self.code.moves_stack { "s0" } else { "sp" }
    }

    /// Adds an instruction whose template has `{d}` for its result and `{}` for each word that it reads.
    pub fn emit(&mut self, role: Role, template: &str, words: &[&Word]) -> Word {
        let result = template.contains("{d}").then(|| self.register());
        let mut operands = Vec::from_iter(result.map(Operand::reg_def));
        let text = self.filled(
            &template.replace("{d}", &placeholder(0).to_string()),
            words,
            &mut operands,
        );
        self.push(role, text, operands, PRegSet::empty());
        result.map_or(ZERO, Word::Register)
    }

    pub fn filled(
        &mut self,
        template: &str,
        words: &[&Word],
        operands: &mut Vec<Operand>,
    ) -> String {
        let mut text = template.to_owned();
        for word in words {
            let name = if **word == ZERO {
                "zero".into()
            } else {
                operands.push(Operand::reg_use(self.in_register(word)));
                placeholder(operands.len() - 1).to_string()
            };
            text = text.replacen("{}", &name, 1);
        }
        text
    }

    pub fn in_register(&mut self, word: &Word) -> VReg {
        let made = match word {
            Word::Register(register) => return *register,
            Word::Number(number) => self.emit(Role::Pure, &format!("li {{d}}, {number}"), &[]),
            Word::Address(name, offset) => self.emit(
                Role::Pure,
                &format!("lui {{d}}, %hi({0})\naddi {{d}}, {{d}}, %lo({0})", symbol(name, *offset)),
                &[],
            ),
            Word::Frame(offset @ -2048..2048) => {
                self.emit(Role::Pure, &format!("addi {{d}}, {}, {offset}", self.frame_base()), &[])
            }
            Word::Frame(offset) => self.emit(
                Role::Pure,
                &format!("li {{d}}, {offset}\nadd {{d}}, {{d}}, {}", self.frame_base()),
                &[],
            ),
        };
        self.in_register(&made)
    }

    pub fn facts_of(&self, word: &Word) -> Facts {
        if let Word::Register(register) = word {
            self.facts[register.vreg()].clone()
        } else {
            Facts::default()
        }
    }

    pub fn known_as(&mut self, word: Word, extension: Extension, bits: u32) -> Word {
        if let (Word::Register(register), ..32) = (&word, bits) {
            self.facts[register.vreg()].extension = Some((extension, bits));
        }
        word
    }
}

pub fn symbol(name: &str, offset: i32) -> String {
    if offset == 0 { name.into() } else { format!("{name}{offset:+}") }
}
