//! Rewrites a function so that it works on each copy in turn, compares or votes, and keeps the signature.
//!
//! A stretch of instructions is done whole for one copy, and then for the next. Side by side, a short stray jump
//! could skip the same instruction in all of them.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::{Operand, OperandConstraint, OperandKind, PRegSet, RegClass, VReg};
use upset_riscv::file::Addition;

use super::memory::Layout;
use super::signatures::{Signatures, is_runtime};
use crate::dominance::Graph;
use crate::ir::Origin;
use crate::machine::{A0, Code, Instruction, Role, fits, opposite, physical, placeholder};

/// The registers in which each copy passes arguments and results.
const ARGUMENTS: [[usize; 4]; 3] = [[10, 11, 12, 13], [14, 15, 16, 17], [5, 6, 7, 28]];

/// What an address points into.
#[derive(Clone, Copy, PartialEq)]
enum Region {
    /// The frame, or a global by its name: no upset of another value can move it.
    Fixed,
    /// Somewhere in memory that has copies.
    Copied,
    /// A variable that is opted out.
    Single,
}

struct Rewriter<'a> {
    layout: &'a Layout<'a>,
    signatures: &'a mut Signatures,
    /// How many copies of registers it keeps. A function that is opted out has one, and still writes every copy of memory.
    copies: usize,
    /// Register r's copy k is r + k times this.
    originals: usize,
    registers: usize,
    regions: BTreeMap<VReg, Region>,
    signature: i32,
    origin: Origin,
    stretch: Vec<Instruction>,
    /// Within a copy's stretch, the addresses that have been moved to its memory, and under `None` the distance.
    moved: BTreeMap<(usize, Option<VReg>), VReg>,
    done: Vec<Instruction>,
}

fn regions(code: &Code, layout: &Layout) -> BTreeMap<VReg, Region> {
    let mut all = BTreeMap::from_iter(code.data_frame.map(|frame| (frame, Region::Fixed)));
    for one in code.instructions().filter(|one| one.role == Role::Pure) {
        let named =
            one.text.split_once("%hi(").and_then(|(_, rest)| rest.split([')', '+', '-']).next());
        let based =
            one.uses().find_map(|used| all.get(&used)).filter(|_| one.text.starts_with("add"));
        let region = match (named, based) {
            (Some(name), _) => {
                Some(if layout.is_single(name) { Region::Single } else { Region::Fixed })
            }
            (_, Some(Region::Fixed)) => Some(Region::Copied),
            (_, based) => based.copied(),
        };
        one.result()
            .zip(region)
            .into_iter()
            .for_each(|(result, region)| _ = all.entry(result).or_insert(region));
    }
    all
}

pub fn rewritten(
    mut code: Code,
    name: &str,
    is_protected: bool,
    layout: &Layout,
    signatures: &mut Signatures,
) -> Code {
    let (entry, exit) = signatures.of_function(Some(name));
    let copies = if is_protected { layout.copies } else { 1 };
    let mut rewriter = Rewriter {
        layout,
        signatures,
        copies,
        originals: code.registers,
        registers: copies * code.registers,
        regions: regions(&code, layout),
        signature: entry,
        origin: Origin::default(),
        stretch: Vec::new(),
        moved: BTreeMap::new(),
        done: Vec::new(),
    };
    let graph = Graph::of(&code.successors());
    let heads: BTreeSet<usize> = graph.loops().iter().map(|body| body[0]).collect();
    // For each block, the signature that it starts with, and the branch that would show that it should not have been reached.
    let mut starts: BTreeMap<usize, i32> = BTreeMap::from([(0, entry)]);
    let mut doubts: BTreeMap<usize, Instruction> = BTreeMap::new();
    for &index in &graph.order {
        let block = &mut code.blocks[index];
        rewriter.signature = starts[&index];
        rewriter.origin = block.instructions[0].origin;
        block.parameters = rewriter.all_copies(&block.parameters);
        let onward = block.successors.first().copied().filter(|_| block.successors.len() == 1);
        if let Some(doubt) = doubts.remove(&index) {
            // It is set before the check, so that no jump can pass over the check unnoticed.
            let known = onward.and_then(|next| starts.get(&next).copied());
            let signature = known.unwrap_or_else(|| rewriter.signatures.fresh());
            rewriter.origin = doubt.origin;
            rewriter.sign(signature);
            rewriter.done.push(doubt);
        }
        if heads.contains(&index) && is_protected {
            rewriter.check_signature();
            rewriter.add(Addition::Check, "bne sp, gp, __mismatch", &[]);
        }
        for one in std::mem::take(&mut block.instructions) {
            let is_branch = one.role == Role::Branch;
            let wanted = match one.role {
                Role::Jump(_) => onward.and_then(|next| starts.get(&next).copied()),
                Role::Return => Some(exit),
                _ => None,
            };
            if is_branch && is_protected {
                let second = Instruction {
                    role: Role::Effect,
                    addition: Some(Addition::Check),
                    ..rewriter.copy_of(&one, 1)
                };
                for (successor, text) in
                    block.successors.iter().zip([opposite(&second.text), second.text.clone()])
                {
                    doubts.insert(
                        *successor,
                        Instruction { text: text + ", __mismatch", ..second.clone() },
                    );
                }
            }
            // A wrong return address can lead back into the function, and so make a loop that has no head.
            if one.role == Role::Return && is_protected {
                rewriter.flush();
                rewriter.check_signature();
            }
            rewriter.take(one, wanted);
        }
        block
            .successors
            .iter()
            .for_each(|next| _ = starts.entry(*next).or_insert(rewriter.signature));
        block.instructions = std::mem::take(&mut rewriter.done);
    }
    Code { registers: rewriter.registers, ..code }
}

impl Rewriter<'_> {
    fn register(&self, original: VReg, copy: usize) -> VReg {
        VReg::new(original.vreg() + copy % self.copies * self.originals, RegClass::Int)
    }

    fn all_copies(&self, originals: &[VReg]) -> Vec<VReg> {
        (0..self.copies)
            .flat_map(|copy| originals.iter().map(move |original| self.register(*original, copy)))
            .collect()
    }

    fn copy_of(&self, one: &Instruction, copy: usize) -> Instruction {
        let operand = |operand: &Operand| {
            Operand::new(
                self.register(operand.vreg(), copy),
                operand.constraint(),
                operand.kind(),
                operand.pos(),
            )
        };
        Instruction {
            operands: one.operands.iter().map(operand).collect(),
            addition: (copy > 0).then_some(Addition::Copy),
            ..one.clone()
        }
    }

    /// `{0}`, `{1}` and `{2}` stand for the operands.
    fn add(&mut self, addition: Addition, template: &str, operands: &[Operand]) {
        let text = (0..operands.len()).fold(template.to_owned(), |text, index| {
            text.replace(&format!("{{{index}}}"), &placeholder(index).to_string())
        });
        self.done.push(Instruction {
            role: Role::Effect,
            text,
            operands: operands.into(),
            clobbers: PRegSet::empty(),
            origin: self.origin,
            addition: Some(addition),
            variables: Vec::new(),
        });
    }

    /// An instruction for a copy's address, whose result is `{0}`.
    fn compute(&mut self, template: &str, sources: &[VReg]) -> VReg {
        let result = VReg::new(self.registers, RegClass::Int);
        self.registers += 1;
        let operands: Vec<Operand> = [Operand::reg_def(result)]
            .into_iter()
            .chain(sources.iter().map(|source| Operand::reg_use(*source)))
            .collect();
        self.add(Addition::Copy, template, &operands);
        result
    }

    fn sign(&mut self, signature: i32) {
        let change = signature - std::mem::replace(&mut self.signature, signature);
        if change != 0 {
            self.add(Addition::Signature, &format!("addi s11, s11, {change}"), &[]);
        }
    }

    fn check_signature(&mut self) {
        self.add(
            Addition::Check,
            &format!("addi tp, s11, {}\nbnez tp, __mismatch", -self.signature),
            &[],
        );
    }

    /// Makes sure that the first two copies of a value agree. A vote puts them right where they are.
    fn settle(&mut self, original: VReg) {
        let operands: Vec<Operand> =
            self.all_copies(&[original]).into_iter().map(Operand::reg_use).collect();
        match self.copies {
            1 => {}
            2 => self.add(Addition::Check, "bne {0}, {1}, __mismatch", &operands),
            _ => self.add(Addition::Vote, "beq {0}, {1}, 8712f\nbeq {0}, {2}, 8711f\nbne {1}, {2}, __mismatch\n8711: mv {0}, {2}\nmv {1}, {2}\njal tp, __outvoted\n8712:", &operands),
        }
    }

    /// Takes the next instruction. `signature` is what that must be before it, if it matters.
    fn take(&mut self, one: Instruction, signature: Option<i32>) {
        let uses: Vec<VReg> = one.uses().collect();
        match one.role {
            Role::Pure | Role::Reading | Role::Load | Role::Note(..) => {
                return self.stretch.push(one);
            }
            Role::Store
                if uses.last().and_then(|base| self.regions.get(base)) == Some(&Region::Fixed) =>
            {
                return self.stretch.push(one);
            }
            _ => self.flush(),
        }
        self.origin = one.origin;
        signature.into_iter().for_each(|signature| self.sign(signature));
        let whole = match one.role {
            // It starts a stretch, so every copy has read a single variable before any writes it.
            Role::Store => {
                uses.last().into_iter().for_each(|base| self.settle(*base));
                return self.stretch.push(one);
            }
            Role::Jump(values) => Instruction { role: Role::Jump(self.all_copies(&values)), ..one },
            Role::Entry | Role::Return => self.passing(one),
            Role::Call => {
                let (entry, exit) = self.signatures.of_function(one.callee());
                let settled = match one.callee() {
                    None => &uses[uses.len() - 1..],
                    Some(name) if is_runtime(name) && self.copies > 2 => &uses,
                    Some(_) => &[],
                };
                settled.iter().for_each(|used| self.settle(*used));
                self.sign(entry);
                self.signature = exit;
                self.passing(one)
            }
            // The second copy checks a branch once it has been taken.
            Role::Branch if self.copies == 2 => one,
            _ => {
                uses.iter().for_each(|used| self.settle(*used));
                one
            }
        };
        let results = whole
            .operands
            .iter()
            .filter(|operand| operand.kind() == OperandKind::Def && whole.role == Role::Effect);
        let results: Vec<VReg> = results.map(|operand| operand.vreg()).collect();
        self.done.push(whole);
        for (result, copy) in results
            .iter()
            .flat_map(|result| (1..self.copies).map(move |copy| (*result, copy)))
            .collect::<Vec<_>>()
        {
            self.add(
                Addition::Copy,
                "mv {0}, {1}",
                &[Operand::reg_def(self.register(result, copy)), Operand::reg_use(result)],
            );
        }
    }

    /// A call, an entry or a return, with every copy of its arguments and results.
    fn passing(&self, mut one: Instruction) -> Instruction {
        for (operand, copy) in one
            .operands
            .clone()
            .into_iter()
            .flat_map(|operand| (1..self.layout.copies).map(move |copy| (operand, copy)))
        {
            let OperandConstraint::FixedReg(first) = operand.constraint() else { continue };
            let (register, home) = (
                self.register(operand.vreg(), copy),
                physical(ARGUMENTS[copy][first.hw_enc() - A0]),
            );
            if operand.kind() == OperandKind::Use {
                one.operands.push(Operand::reg_fixed_use(register, home));
            } else if self.copies > 1 {
                one.operands.push(Operand::reg_fixed_def(register, home));
                one.clobbers.remove(home);
            }
        }
        one
    }

    fn flush(&mut self) {
        let stretch = std::mem::take(&mut self.stretch);
        self.moved.clear();
        for copy in 0..self.layout.copies {
            let is_done = |one: &&Instruction| {
                copy == 0
                    || one.role == Role::Store
                    || copy < self.copies && !matches!(one.role, Role::Note(..))
            };
            let own: Vec<&Instruction> = stretch.iter().filter(is_done).collect();
            if let Some(first) = own.first().filter(|_| copy > 0 && self.copies > 1) {
                let signature = self.signatures.fresh();
                self.origin = first.origin;
                self.sign(signature);
            }
            for one in own {
                self.origin = one.origin;
                let is_access = matches!(one.role, Role::Reading | Role::Load | Role::Store);
                let made = if is_access && copy > 0 {
                    self.in_own_memory(one, copy)
                } else {
                    Some(self.copy_of(one, copy))
                };
                self.done.extend(made);
            }
        }
    }

    /// A load or a store for a later copy, unless the first has done all that is needed.
    fn in_own_memory(&mut self, one: &Instruction, copy: usize) -> Option<Instruction> {
        let (mut made, original) = (self.copy_of(one, copy), one.uses().last()?);
        let (base, distance) =
            (self.register(original, copy), copy as i32 * self.layout.stride as i32);
        let (start, place) = one.text.rsplit_once(' ')?;
        let (offset, rest) = place.split_once('(')?;
        let offset = offset.parse::<i32>().ok()? + distance;
        let is_known = match self.regions.get(&original) {
            Some(Region::Single) => return Some(made).filter(|_| one.role != Role::Store),
            Some(_) => true,
            None => !self.layout.has_singles(),
        };
        if is_known && fits(offset) {
            return Some(Instruction { text: format!("{start} {offset}({rest}"), ..made });
        }
        if !self.moved.contains_key(&(copy, None)) {
            let register = self.compute(&format!("li {{0}}, {distance}"), &[]);
            self.moved.insert((copy, None), register);
        }
        if !self.moved.contains_key(&(copy, Some(base))) {
            let mut distance = self.moved[&(copy, None)];
            if !is_known {
                // No address of the first copy, or of a single variable, comes near the middle of the second.
                let limit =
                    self.compute(&format!("la {{0}}, .Lram+{}", 3 * self.layout.stride / 2), &[]);
                let is_copied = self.compute("sltu {0}, {1}, {2}", &[base, limit]);
                distance = self.compute("mul {0}, {1}, {2}", &[distance, is_copied]);
            }
            let address = self.compute("add {0}, {1}, {2}", &[base, distance]);
            self.moved.insert((copy, Some(base)), address);
        }
        *made.operands.last_mut()? = Operand::reg_use(self.moved[&(copy, Some(base))]);
        Some(made)
    }
}
