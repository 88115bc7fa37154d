//! Shares the processor's registers out among the copies of a hardened function, in a *bank* for each.
//!
//! If two copies used one register in turn, a bit that is stuck there would spoil both alike, and pass every check.
//! `regalloc2` has three classes of register and never mixes them, so each bank is one class.

use regalloc2::{MachineEnv, Operand, OperandConstraint, PReg, PRegSet, RegClass, VReg};

use crate::machine::{ALLOCATABLE, Code, FRAME_POINTER, Instruction, SIGNATURE, is_preserved};

const CLASSES: [RegClass; 3] = [RegClass::Int, RegClass::Float, RegClass::Vector];
/// How many registers the smallest bank has.
const SMALLEST_BANK: usize = 8;

pub struct Banks<'a> {
    code: &'a Code,
    count: usize,
}

/// Whether inline assembly needs registers that the first copy's bank may lack.
fn needs_any_register(instruction: &Instruction) -> bool {
    let Instruction::Assembly(assembly) = instruction else { return false };
    assembly.bindings.len() + assembly.clobbers.into_iter().count() > SMALLEST_BANK
        || assembly.bindings.iter().any(|binding| binding.usage.fixed_register().is_some())
}

impl<'a> Banks<'a> {
    /// The banks of a function. It has just one if it keeps one copy, or if its inline assembly names registers.
    pub fn of(code: &'a Code) -> Self {
        let copies = code.owners.iter().max().map_or(1, |last| last + 1);
        Self { code, count: if code.instructions().any(needs_any_register) { 1 } else { copies } }
    }

    /// A physical register, in the class of its bank. Each bank holds the registers in which its copy passes arguments.
    fn physical(&self, number: usize) -> PReg {
        let bank = match (self.count, number) {
            // `a4` to `a7`, `s6` to `s10`, and `t3` to `t6`.
            (2, 14..=17 | 22..=26 | 28..=31) => 1,
            // `a4` to `a7`, `s4` to `s7`, and `t5`.
            (3, 14..=17 | 20..=23 | 30) => 1,
            // `t0` to `t3`, `s8` to `s10`, and `t6`.
            (3, 5..=7 | 24..=26 | 28 | 31) => 2,
            _ => 0,
        };
        PReg::new(number, CLASSES[bank])
    }

    /// A virtual register, in the class of its copy's bank.
    pub fn place(&self, register: VReg) -> VReg {
        let bank = if self.count > 1 { self.code.owners[register.vreg()] } else { 0 };
        VReg::new(register.vreg(), CLASSES[bank])
    }

    /// An instruction's operands, each in its bank.
    pub fn operands(&self, instruction: &Instruction) -> Vec<Operand> {
        let placed = |operand: Operand| {
            let constraint = match operand.constraint() {
                OperandConstraint::FixedReg(fixed) => {
                    OperandConstraint::FixedReg(self.physical(fixed.hw_enc()))
                }
                other => other,
            };
            Operand::new(self.place(operand.vreg()), constraint, operand.kind(), operand.pos())
        };
        instruction.operands().into_iter().map(placed).collect()
    }

    /// The registers that an instruction clobbers, each in its bank.
    pub fn clobbers(&self, instruction: &Instruction) -> PRegSet {
        let all = instruction.clobbers().into_iter();
        all.map(|register| self.physical(register.hw_enc())).fold(PRegSet::empty(), PRegSet::with)
    }

    /// The registers that may be given out. Those that the function would have to save and restore are the second choice.
    pub fn available_registers(&self) -> MachineEnv {
        let is_reserved = |number: usize| {
            self.code.moves_stack && number == FRAME_POINTER
                || self.code.is_hardened && number == SIGNATURE
        };
        let by_class = |preserved: bool| {
            CLASSES.map(|class| {
                ALLOCATABLE
                    .filter(|number| is_preserved(*number) == preserved && !is_reserved(*number))
                    .map(|number| self.physical(number))
                    .filter(|register| register.class() == class)
                    .fold(PRegSet::empty(), PRegSet::with)
            })
        };
        MachineEnv {
            preferred_regs_by_class: by_class(false),
            non_preferred_regs_by_class: by_class(true),
            scratch_by_class: [None; 3],
            fixed_stack_slots: Vec::new(),
        }
    }
}
