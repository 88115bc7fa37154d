//! Rewrites a function so that it works on each copy in turn, compares or votes, and keeps the signature.
//!
//! A *stretch* is a run of instructions that needs no check between them. It is done whole for one copy, and then for
//! the next. If the copies of an instruction lay side by side, one short stray jump could skip all of them.

use std::collections::{BTreeMap, BTreeSet};

use regalloc2::VReg;
use upset_riscv::file::Addition;
use upset_riscv::instruction::Operation::{Add, Addi, And, Bne, Mul, Or, Sltu};

use super::memory::Layout;
use super::regions::{Region, Regions};
use super::signatures::{Signatures, is_runtime};
use crate::flow_graph::FlowGraph;
use crate::ir::Origin;
use crate::machine::{
    A0, Address, Binding, Callee, Code, Computation, Condition, HARDENED_ARGUMENT_REGISTERS,
    Instruction, Offset, Register, Statement, Symbol, fits, virtual_register,
};

/// For each copy, the registers in which it passes arguments and results: `a0` to `a3`, `a4` to `a7`, and `t0` to `t3`.
const ARGUMENTS: [[usize; HARDENED_ARGUMENT_REGISTERS]; 3] =
    [[10, 11, 12, 13], [14, 15, 16, 17], [5, 6, 7, 28]];

struct Rewriter<'a, 'names> {
    layout: &'a Layout<'a>,
    signatures: &'a mut Signatures<'names>,
    regions: Regions,
    /// How many copies of each register the function keeps. One that is opted out keeps one, and still writes every copy of memory.
    copies: usize,
    /// How many virtual registers the function had at first. Copy k of register r is r + k times this.
    originals: usize,
    /// The copy that each virtual register so far belongs to.
    owners: Vec<usize>,
    /// The copy that is being written, to which new registers belong.
    copy: usize,
    /// What the signature register holds at the end of `done`.
    signature: i32,
    /// The place in the C text that added instructions are given.
    origin: Origin,
    /// The instructions of the stretch that has been read and not yet written.
    stretch: Vec<Statement>,
    /// While one copy of a stretch is written, the register with the distance to that copy's memory.
    distance: Option<Register>,
    /// While one copy of a stretch is written, each base address that has been moved to that copy's memory, and its new register.
    moved_bases: BTreeMap<Register, Register>,
    /// The rewritten instructions of the present block.
    done: Vec<Statement>,
}

/// A branch to the runtime's handler, for a condition that holds only after an upset.
pub fn mismatch_if(condition: Condition) -> Instruction {
    Instruction::BranchToLabel(condition, "__mismatch".into())
}

/// Hardens a function's code. One that is not protected gets no copies or checks, but keeps the signature and can call the others.
pub fn rewrite(
    mut code: Code,
    name: &str,
    is_protected: bool,
    regions: Regions,
    layout: &Layout,
    signatures: &mut Signatures,
) -> Code {
    let own = signatures.of_function(Some(name));
    let copies = if is_protected { layout.copies } else { 1 };
    let mut rewriter = Rewriter {
        layout,
        signatures,
        regions,
        copies,
        originals: code.registers,
        owners: (0..copies).flat_map(|copy| vec![copy; code.registers]).collect(),
        copy: 0,
        signature: own.entry,
        origin: Origin::default(),
        stretch: Vec::new(),
        distance: None,
        moved_bases: BTreeMap::new(),
        done: Vec::new(),
    };
    let graph = FlowGraph::of(&code.successors());
    let loop_heads: BTreeSet<usize> = graph.loops().iter().map(|body| body[0]).collect();
    // The signature that each block starts with. The first edge to a block decides it.
    let mut signature_at: BTreeMap<usize, i32> = BTreeMap::from([(0, own.entry)]);
    // For each block that a branch leads to, the check that copy 1 would have gone the same way.
    let mut branch_checks: BTreeMap<usize, Statement> = BTreeMap::new();
    for &index in &graph.order {
        let block = &mut code.blocks[index];
        rewriter.signature = signature_at[&index];
        rewriter.origin = block.statements[0].origin;
        block.parameters = rewriter.all_copies(&block.parameters);
        let next_signature = match block.successors[..] {
            [next] => signature_at.get(&next).copied(),
            _ => None,
        };
        if let Some(check) = branch_checks.remove(&index) {
            // The signature changes before the check, so that no jump can pass over the check unnoticed.
            let signature = next_signature.unwrap_or_else(|| rewriter.signatures.fresh());
            rewriter.origin = check.origin;
            rewriter.set_signature(signature);
            rewriter.done.push(check);
        }
        if loop_heads.contains(&index) && is_protected {
            rewriter.check_signature();
            let stacks_differ = Condition(Bne, [Register::SP, Register::SP_COPY]);
            rewriter.add(Addition::Check, mismatch_if(stacks_differ));
        }
        for statement in std::mem::take(&mut block.statements) {
            let required_signature = match &statement.instruction {
                Instruction::Jump(_) => next_signature,
                Instruction::Return(_) => {
                    // A wrong return address can lead back into the function, and so make a loop that has no head.
                    if is_protected {
                        rewriter.write_stretch();
                        rewriter.check_signature();
                    }
                    Some(own.exit)
                }
                Instruction::Branch(condition) if is_protected => {
                    let checks = rewriter.checks_after(condition, statement.origin);
                    branch_checks.extend(block.successors.iter().copied().zip(checks));
                    None
                }
                _ => None,
            };
            rewriter.take(statement, required_signature);
        }
        for next in &block.successors {
            signature_at.entry(*next).or_insert(rewriter.signature);
        }
        block.statements = std::mem::take(&mut rewriter.done);
    }
    Code { registers: rewriter.owners.len(), owners: rewriter.owners, ..code }
}

impl Rewriter<'_, '_> {
    /// A copy of a virtual register. In a function that is opted out, every copy is the original.
    fn copy_of(&self, original: VReg, copy: usize) -> VReg {
        virtual_register(original.vreg() + copy % self.copies * self.originals)
    }

    /// A copy of any register. A physical one has only itself.
    fn copy_of_register(&self, original: Register, copy: usize) -> Register {
        original.as_virtual().map_or(original, |original| self.copy_of(original, copy).into())
    }

    /// Copy 0 of each register, then copy 1 of each, and so on.
    fn all_copies(&self, originals: &[VReg]) -> Vec<VReg> {
        (0..self.copies)
            .flat_map(|copy| originals.iter().map(move |original| self.copy_of(*original, copy)))
            .collect()
    }

    fn add(&mut self, addition: Addition, instruction: Instruction) {
        self.done.push(Statement {
            addition: Some(addition),
            ..Statement::new(instruction, self.origin)
        });
    }

    /// Adds a step in working out an address in a later copy's memory, and gives the new register that holds the result.
    fn compute(&mut self, value: Computation) -> Register {
        self.add_result(Addition::Copy, value)
    }

    fn add_result(&mut self, addition: Addition, value: Computation) -> Register {
        let result = virtual_register(self.owners.len()).into();
        self.owners.push(self.copy % self.copies);
        self.add(addition, Instruction::Compute(result, value));
        result
    }

    /// Adds to the signature register whatever takes it to a new value.
    fn set_signature(&mut self, signature: i32) {
        let change = signature - std::mem::replace(&mut self.signature, signature);
        if change != 0 {
            let sum = Computation::Immediate(Addi, Register::SIGNATURE, change);
            self.add(Addition::Signature, Instruction::Compute(Register::SIGNATURE, sum));
        }
    }

    fn check_signature(&mut self) {
        self.add(Addition::Check, Instruction::CheckSignature(self.signature));
    }

    /// The checks for the two successors of a branch. Each fails if the branch's condition, on copy 1, leads to the other successor.
    fn checks_after(
        &self,
        Condition(branch, sources): &Condition,
        origin: Origin,
    ) -> [Statement; 2] {
        let holds = Condition(*branch, sources.map(|source| self.copy_of_register(source, 1)));
        [holds.clone().negated(), holds].map(|wrong| Statement {
            addition: Some(Addition::Check),
            ..Statement::new(mismatch_if(wrong), origin)
        })
    }

    /// Adds a check or a vote, after which the first two copies of a value agree. A vote corrects them in their own registers.
    fn ensure_agreement(&mut self, original: Register) {
        let [first, second, third] = [0, 1, 2].map(|copy| self.copy_of_register(original, copy));
        match self.copies {
            _ if first == second => {}
            2 => self.add(Addition::Check, mismatch_if(Condition(Bne, [first, second]))),
            _ => self.add(Addition::Vote, Instruction::Vote([first, second, third])),
        }
    }

    /// Sets each copy of a register from all the copies of another. Each takes its own majority, bit by
    /// bit, so that no one upset can reach two of them.
    fn renew(&mut self, to: Register, from: Register) {
        let [a, b, c] = [0, 1, 2].map(|copy| self.copy_of_register(from, copy));
        for copy in 0..self.copies {
            self.copy = copy;
            let to = self.copy_of_register(to, copy);
            let instruction = if self.copies > 2 {
                let both = self.add_result(Addition::Vote, Computation::Binary(And, [a, b]));
                let either = self.add_result(Addition::Vote, Computation::Binary(Or, [a, b]));
                let seconded =
                    self.add_result(Addition::Vote, Computation::Binary(And, [either, c]));
                Instruction::Compute(to, Computation::Binary(Or, [both, seconded]))
            } else {
                Instruction::Move { to, from: [a, b][copy] }
            };
            self.add(Addition::Vote, instruction);
        }
        if self.copies == 2 {
            self.ensure_agreement(to);
        }
    }

    /// Rewrites the block's next instruction. `required_signature` is what the signature must be before it, if that matters.
    fn take(&mut self, mut statement: Statement, required_signature: Option<i32>) {
        let continues_stretch = match &statement.instruction {
            Instruction::Compute(..) | Instruction::Load { .. } | Instruction::Note(..) => true,
            Instruction::Store { address, .. } => {
                self.regions.of_base(address.base) == Region::Fixed
            }
            _ => false,
        };
        if continues_stretch {
            return self.stretch.push(statement);
        }
        self.write_stretch();
        self.origin = statement.origin;
        if let Some(signature) = required_signature {
            self.set_signature(signature);
        }
        // The results of an instruction that runs only once, from which the later copies are then made.
        let mut results = Vec::new();
        match &mut statement.instruction {
            // This store starts a stretch, so every copy has read a single variable before any copy writes it.
            Instruction::Store { address, .. } => {
                self.ensure_agreement(address.base);
                return self.stretch.push(statement);
            }
            Instruction::Move { to, from } if statement.addition == Some(Addition::Vote) => {
                return self.renew(*to, *from);
            }
            Instruction::Jump(values) => *values = self.all_copies(values),
            Instruction::Entry(bindings) | Instruction::Return(bindings) => {
                bindings.extend(self.later_copies(bindings));
            }
            Instruction::Call { callee, bindings, copies } => {
                self.prepare_call(callee, bindings);
                *copies = self.later_copies(bindings);
            }
            // With two copies there is no vote to take first, and `checks_after` checks the branch once it is made.
            Instruction::Branch(_) if self.copies == 2 => {}
            other => {
                other.uses().into_iter().for_each(|used| self.ensure_agreement(used.into()));
                results = other.results();
            }
        }
        self.done.push(statement);
        for result in results {
            for copy in 1..self.copies {
                let to = self.copy_of(result, copy).into();
                self.add(Addition::Copy, Instruction::Move { to, from: result.into() });
            }
        }
    }

    /// Adds what must come before a call: the checks of what only one copy will supply, and the callee's signature.
    fn prepare_call(&mut self, callee: &Callee, bindings: &[Binding]) {
        let signatures = self.signatures.of_function(callee.name());
        match callee {
            Callee::Pointer(pointer) => self.ensure_agreement(*pointer),
            // The runtime's routines compare two copies of their arguments, and cannot vote.
            Callee::Named(name) if is_runtime(name) && self.copies > 2 => {
                let arguments = bindings.iter().filter(|binding| !binding.usage.is_write());
                arguments.for_each(|argument| self.ensure_agreement(argument.register));
            }
            Callee::Named(_) => {}
        }
        self.set_signature(signatures.entry);
        self.signature = signatures.exit;
    }

    /// The bindings for the later copies of some arguments or results. A function that is opted out passes every copy, and receives only the first.
    fn later_copies(&self, bindings: &[Binding]) -> Vec<Binding> {
        let mut later = Vec::new();
        for Binding { register, usage } in bindings {
            if let Some(first) = usage.fixed_register()
                && (self.copies > 1 || !usage.is_write())
            {
                later.extend((1..self.layout.copies).map(|copy| {
                    let home = ARGUMENTS[copy][first - A0];
                    Binding::new(self.copy_of_register(*register, copy), usage.fixed_in(home))
                }));
            }
        }
        later
    }

    /// Writes the waiting stretch once for each copy.
    fn write_stretch(&mut self) {
        let stretch = std::mem::take(&mut self.stretch);
        self.done.extend(stretch.iter().cloned());
        if let Some(last) = stretch.last() {
            self.origin = last.origin;
        }
        for copy in 1..self.layout.copies {
            self.write_copy(&stretch, copy);
        }
    }

    /// Writes a stretch for one of the later copies. In a function that is opted out, that is only its stores.
    fn write_copy(&mut self, stretch: &[Statement], copy: usize) {
        let is_repeated = |statement: &&Statement| match statement.instruction {
            Instruction::Store { .. } => true,
            Instruction::Note(..) => false,
            _ => self.copies > 1,
        };
        let repeated: Vec<&Statement> = stretch.iter().filter(is_repeated).collect();
        if let Some(first) = repeated.first().filter(|_| self.copies > 1) {
            let signature = self.signatures.fresh();
            self.origin = first.origin;
            self.set_signature(signature);
        }
        self.copy = copy;
        self.distance = None;
        self.moved_bases.clear();
        for Statement { instruction: original, origin, .. } in repeated {
            self.origin = *origin;
            let region = original.address().map(|address| self.regions.of_base(address.base));
            let mut instruction = original.renamed(|register| self.copy_of(register, copy));
            match &mut instruction {
                // Every copy reads a single variable, but only the first writes it.
                Instruction::Store { .. } if region == Some(Region::Single) => continue,
                Instruction::Load { .. } if region == Some(Region::Single) => {}
                Instruction::Load { address, .. } | Instruction::Store { address, .. } => {
                    self.move_to_copy(address, region, copy);
                }
                _ => {}
            }
            self.add(Addition::Copy, instruction);
        }
    }

    /// Changes the address of a load or a store so that it reaches a later copy's memory: by its offset if that fits, or else by its base.
    fn move_to_copy(&mut self, address: &mut Address, region: Option<Region>, copy: usize) {
        let bytes = copy as i32 * self.layout.stride as i32;
        let may_be_single = region == Some(Region::Unknown) && self.layout.has_singles();
        match &mut address.offset {
            Offset::Number(offset) if !may_be_single && fits(*offset + bytes) => *offset += bytes,
            _ => address.base = self.moved_base(address.base, bytes, may_be_single),
        }
    }

    /// A register that holds a base address plus `bytes`. If the base may point at a single variable, the code tests that, and then adds nothing.
    fn moved_base(&mut self, base: Register, bytes: i32, may_be_single: bool) -> Register {
        if let Some(moved) = self.moved_bases.get(&base) {
            return *moved;
        }
        let mut distance =
            self.distance.unwrap_or_else(|| self.compute(Computation::Constant(bytes)));
        self.distance = Some(distance);
        if may_be_single {
            // The limit is the middle of copy 1. Addresses in copy 0 lie well below it, and single variables well above.
            let limit = Symbol::new(".Lram", (3 * self.layout.stride / 2) as i32);
            let limit = self.compute(Computation::LoadAddress(limit));
            let has_copies = self.compute(Computation::Binary(Sltu, [base, limit]));
            distance = self.compute(Computation::Binary(Mul, [distance, has_copies]));
        }
        let moved = self.compute(Computation::Binary(Add, [base, distance]));
        self.moved_bases.insert(base, moved);
        moved
    }
}
