//! What is known while one function is selected, and the means to add instructions to it.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::VReg;
use upset_riscv::instruction::Operation::Addi;

use crate::ir::{Extension, Origin};
use crate::machine::{
    Block, Code, Computation, Condition, Instruction, Register, Statement, Symbol, fits,
    virtual_register,
};

/// Thirty-two bits of a value. A constant one is put in a register only where an instruction needs it there.
#[derive(Clone, Debug, PartialEq)]
pub enum Word {
    Number(i32),
    Register(VReg),
    /// The address of a symbol, plus an offset.
    Address(String, i32),
    /// An address in the frame, as an offset from its base.
    Frame(i32),
}

pub const ZERO: Word = Word::Number(0);

/// What is known of the value in a register.
#[derive(Clone, Default)]
pub struct Facts {
    /// The value is the zero or sign extension of this many low bits.
    pub extension: Option<(Extension, u32)>,
    /// The value is another register plus a number, which a load or a store can add by itself.
    pub sum: Option<(VReg, i32)>,
    /// The value is 1 if this condition holds, and otherwise 0.
    pub condition: Option<Condition<Word>>,
}

#[derive(Default)]
pub struct Builder {
    pub code: Code,
    /// The block that instructions are being added to.
    pub block: usize,
    /// For each block of machine code, the index of its source block.
    pub source_blocks: Vec<usize>,
    /// The index of the source block that is being selected.
    pub source_block: usize,
    /// The place in the C text that new instructions are given.
    pub origin: Origin,
    /// What is known of each virtual register.
    pub facts: Vec<Facts>,
    /// The words of each value of the IR, by its name.
    pub values: BTreeMap<String, Vec<Word>>,
    /// The names of the values that some instruction treats as signed, and that are therefore best loaded with their sign.
    pub signed: BTreeSet<String>,
    /// For each global, the offsets at which the function loads or stores it.
    pub offsets: BTreeMap<String, BTreeSet<i32>>,
    /// The bytes at the bottom of the frame, for the arguments of calls.
    pub outgoing_bytes: u32,
    /// How many bytes of the frame variables have been given so far.
    pub used_bytes: u32,
    /// Where the arguments of `...` start, as an offset from the top of the frame.
    pub variadic_offset: i32,
}

impl Builder {
    pub fn new_register(&mut self) -> VReg {
        self.facts.push(Facts::default());
        self.code.registers = self.facts.len();
        virtual_register(self.facts.len() - 1)
    }

    pub fn new_block(&mut self) -> usize {
        self.code.blocks.push(Block::default());
        self.source_blocks.push(self.source_block);
        self.source_blocks.len() - 1
    }

    pub fn push(&mut self, instruction: Instruction) {
        self.code.blocks[self.block].statements.push(Statement::new(instruction, self.origin));
    }

    /// Adds an instruction that sets a new register, and gives that register.
    ///
    /// `make` builds the instruction from its result, and may first add others that put its operands in registers.
    pub fn define(&mut self, make: impl FnOnce(&mut Self, Register) -> Instruction) -> VReg {
        let result = self.new_register();
        let instruction = make(self, result.into());
        self.push(instruction);
        result
    }

    /// Adds a computation, and gives its result. `make` may first add the instructions that put its operands in registers.
    pub fn compute(&mut self, make: impl FnOnce(&mut Self) -> Computation) -> Word {
        Word::Register(self.define(|builder, to| Instruction::Compute(to, make(builder))))
    }

    /// A register from which an instruction can read a word. For 0 that is `zero`.
    pub fn source(&mut self, word: &Word) -> Register {
        if *word == ZERO { Register::ZERO } else { self.in_register(word).into() }
    }

    /// A condition on words, with both of them put in registers.
    pub fn in_registers(&mut self, Condition(branch, words): &Condition<Word>) -> Condition {
        Condition(*branch, words.each_ref().map(|word| self.source(word)))
    }

    /// A virtual register that holds a word. A constant is computed afresh each time, and tidying merges the repeats.
    pub fn in_register(&mut self, word: &Word) -> VReg {
        let base = self.code.frame_base();
        let value = match *word {
            Word::Register(register) => return register,
            Word::Number(number) => Computation::Constant(number),
            Word::Address(ref name, offset) => Computation::Address(Symbol::new(name, offset)),
            Word::Frame(offset) if fits(offset) => Computation::Immediate(Addi, base, offset),
            Word::Frame(offset) => Computation::FarInFrame { base, offset },
        };
        self.define(|_, to| Instruction::Compute(to, value))
    }

    pub fn facts_of(&self, word: &Word) -> Facts {
        if let Word::Register(register) = word {
            self.facts[register.vreg()].clone()
        } else {
            Facts::default()
        }
    }

    /// Records that a word is the extension of its lowest `bits`, and gives it back.
    pub fn known_as(&mut self, word: Word, extension: Extension, bits: u32) -> Word {
        if let (Word::Register(register), ..32) = (&word, bits) {
            self.facts[register.vreg()].extension = Some((extension, bits));
        }
        word
    }
}
