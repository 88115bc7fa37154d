//! Gives each virtual register a physical register or a slot in the frame, using `regalloc2`.

mod banks;

use std::collections::BTreeSet;
use std::fmt;

use regalloc2::{
    Allocation, Block, Edit, Inst, InstOrEdit, InstRange, Operand, Output, PRegSet, ProgPoint,
    RegClass, RegallocOptions, VReg,
};

use crate::error::{Attempt, Unsupported};
use crate::ir::Node;
use crate::machine::{Code, Instruction, Register, Statement, physical, write_statement};
use banks::Banks;

/// Where the allocator keeps a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Home {
    /// A physical register, by its number.
    Register(usize),
    /// One of the frame's words for spilled values, counted from 0.
    Slot(usize),
}

/// One step of a block after allocation.
pub enum Step<'a> {
    Run {
        statement: &'a Statement,
        /// The statement's instruction, on physical registers.
        instruction: Instruction,
        /// Where each variable of the C text is as the instruction starts, if it is anywhere.
        variables: Vec<(Node, Home)>,
    },
    /// A move that the allocator has added. It is never from a slot to a slot.
    Move { from: Home, to: Home },
}

/// A function on physical registers.
pub struct Allocated<'a> {
    pub code: &'a Code,
    /// The steps of each of the code's blocks.
    pub blocks: Vec<Vec<Step<'a>>>,
    /// How many words of the frame hold spilled values.
    pub slots: usize,
    /// The physical registers that the allocator gave out, or that an instruction clobbers.
    pub used: PRegSet,
}

/// A function as `regalloc2` reads it, with the instructions of all its blocks in one list.
struct Input<'a> {
    code: &'a Code,
    banks: Banks<'a>,
    statements: Vec<&'a Statement>,
    /// The operands of each statement.
    operands: Vec<Vec<Operand>>,
    /// The parameters of each block, and the values that it passes on if it ends with a jump.
    parameters: Vec<Vec<VReg>>,
    passed: Vec<Vec<VReg>>,
    /// Which statements belong to each block.
    ranges: Vec<InstRange>,
    successors: Vec<Vec<Block>>,
    predecessors: Vec<Vec<Block>>,
    /// The virtual registers whose homes the debugger needs, each labelled by its own number.
    watched: Vec<(VReg, Inst, Inst, u32)>,
}

impl<'a> Input<'a> {
    fn of(code: &'a Code) -> Self {
        let (mut statements, mut ranges, mut successors) = (Vec::new(), Vec::new(), Vec::new());
        let mut predecessors = vec![Vec::new(); code.blocks.len()];
        for (index, block) in code.blocks.iter().enumerate() {
            let start = Inst::new(statements.len());
            statements.extend(&block.statements);
            ranges.push(InstRange::new(start, Inst::new(statements.len())));
            successors.push(block.successors.iter().map(|next| Block::new(*next)).collect());
            block.successors.iter().for_each(|next| predecessors[*next].push(Block::new(index)));
        }
        let variables = statements.iter().flat_map(|statement| &statement.variables);
        let holders: BTreeSet<VReg> = variables.map(|(_, register)| *register).collect();
        let (start, end) = (Inst::new(0), Inst::new(statements.len()));
        let banks = Banks::of(code);
        let placed = |all: &[VReg]| all.iter().map(|register| banks.place(*register)).collect();
        let passed = code.blocks.iter().map(|block| match block.instructions().last() {
            Some(Instruction::Jump(values)) => placed(values),
            _ => Vec::new(),
        });
        Self {
            code,
            statements,
            operands: code.instructions().map(|instruction| banks.operands(instruction)).collect(),
            parameters: code.blocks.iter().map(|block| placed(&block.parameters)).collect(),
            passed: passed.collect(),
            ranges,
            successors,
            predecessors,
            watched: holders
                .into_iter()
                .map(|held| (banks.place(held), start, end, held.vreg() as u32))
                .collect(),
            banks,
        }
    }

    fn instruction(&self, at: Inst) -> &Instruction {
        &self.statements[at.index()].instruction
    }
}

impl regalloc2::Function for Input<'_> {
    fn num_insts(&self) -> usize {
        self.statements.len()
    }
    fn num_blocks(&self) -> usize {
        self.ranges.len()
    }
    fn entry_block(&self) -> Block {
        Block::new(0)
    }
    fn block_insns(&self, block: Block) -> InstRange {
        self.ranges[block.index()]
    }
    fn block_succs(&self, block: Block) -> &[Block] {
        &self.successors[block.index()]
    }
    fn block_preds(&self, block: Block) -> &[Block] {
        &self.predecessors[block.index()]
    }
    fn block_params(&self, block: Block) -> &[VReg] {
        &self.parameters[block.index()]
    }
    fn is_ret(&self, at: Inst) -> bool {
        matches!(self.instruction(at), Instruction::Return(_) | Instruction::Unreachable)
    }
    fn is_branch(&self, at: Inst) -> bool {
        self.instruction(at).has_successors()
    }
    fn branch_blockparams(&self, block: Block, _: Inst, _: usize) -> &[VReg] {
        &self.passed[block.index()]
    }
    fn inst_operands(&self, at: Inst) -> &[Operand] {
        &self.operands[at.index()]
    }
    fn inst_clobbers(&self, at: Inst) -> PRegSet {
        self.banks.clobbers(self.instruction(at))
    }
    fn num_vregs(&self) -> usize {
        self.code.registers
    }
    fn debug_value_labels(&self) -> &[(VReg, Inst, Inst, u32)] {
        &self.watched
    }
    fn spillslot_size(&self, _: RegClass) -> usize {
        1
    }
}

fn home(place: Allocation) -> Home {
    place.as_reg().map_or(Home::Slot(place.index()), |register| Home::Register(register.hw_enc()))
}

/// Where a watched register's value is as an instruction starts, if it is kept anywhere.
fn home_before(output: &Output, at: Inst, register: VReg) -> Option<Home> {
    let (label, point) = (register.vreg() as u32, ProgPoint::before(at));
    let all = &output.debug_locations;
    let first = all.partition_point(|(own, ..)| *own < label);
    let mut ranges = all[first..].iter().take_while(|(own, ..)| *own == label);
    ranges
        .find(|(_, start, end, place)| (*start..*end).contains(&point) && place.is_some())
        .map(|(.., place)| home(*place))
}

pub fn allocate(code: &Code) -> Attempt<Allocated<'_>> {
    let input = Input::of(code);
    let options = RegallocOptions { validate_ssa: true, ..RegallocOptions::default() };
    let output = regalloc2::run(&input, &input.banks.available_registers(), &options)
        .map_err(Unsupported::Allocation)?;
    let mut used = PRegSet::empty();
    let mut step = |step| match step {
        InstOrEdit::Inst(at) => {
            let statement = input.statements[at.index()];
            let mut given = output.inst_allocs(at).iter().map(|place| place.as_reg());
            let instruction = match &statement.instruction {
                // The allocator's moves have put the values where the next block expects them.
                Instruction::Jump(_) => Instruction::Jump(Vec::new()),
                instruction => instruction.map_operands(|_| {
                    let register =
                        given.next().flatten().expect("each operand asks for a register");
                    used.add(physical(register.hw_enc()));
                    Register::Physical(register.hw_enc())
                }),
            };
            used.union_from(instruction.clobbers());
            let variables = statement.variables.iter().filter_map(|(variable, register)| {
                Some((*variable, home_before(&output, at, *register)?))
            });
            Step::Run { statement, instruction, variables: variables.collect() }
        }
        InstOrEdit::Edit(&Edit::Move { from, to }) => {
            to.as_reg().into_iter().for_each(|register| used.add(physical(register.hw_enc())));
            Step::Move { from: home(from), to: home(to) }
        }
    };
    let steps_of =
        |block| output.block_insts_and_edits(&input, Block::new(block)).map(&mut step).collect();
    let blocks = (0..code.blocks.len()).map(steps_of).collect();
    Ok(Allocated { code, blocks, slots: output.num_spillslots, used })
}

impl fmt::Display for Home {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Register(number) => Register::Physical(*number).fmt(f),
            Self::Slot(slot) => write!(f, "slot{slot}"),
        }
    }
}

impl fmt::Display for Allocated<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for (index, (steps, block)) in self.blocks.iter().zip(&self.code.blocks).enumerate() {
            writeln!(f, "  block{index}:")?;
            for step in steps {
                match step {
                    Step::Run { statement, instruction, .. } => {
                        write_statement(f, instruction, statement.addition, &block.successors)?;
                    }
                    Step::Move { from, to } => writeln!(f, "    move {to}, {from}")?,
                }
            }
        }
        Ok(())
    }
}
