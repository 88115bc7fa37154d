//! Gives registers out, by `regalloc2`.

use std::collections::BTreeSet;

use regalloc2::{
    Block, Edit, Inst, InstOrEdit, InstRange, MachineEnv, Operand, PRegSet, ProgPoint, RegClass,
    RegallocOptions, VReg,
};

use crate::error::Lacking;
use crate::ir::Node;
use crate::machine::{Code, FRAME_POINTER, Instruction, Role, SIGNATURE, is_preserved, physical};

/// A register by its number, or a slot of the frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Home {
    Register(usize),
    Slot(usize),
}

pub enum Step<'a> {
    /// With the register of each operand, and the home of each variable that has one.
    Run(&'a Instruction, Vec<usize>, Vec<(Node, Home)>),
    Move {
        from: Home,
        to: Home,
    },
}

pub struct Allocated<'a> {
    pub blocks: Vec<Vec<Step<'a>>>,
    pub slots: usize,
}

struct Flat<'a> {
    code: &'a Code,
    instructions: Vec<&'a Instruction>,
    ranges: Vec<InstRange>,
    successors: Vec<Vec<Block>>,
    predecessors: Vec<Vec<Block>>,
    /// The registers whose homes are wanted, each labelled by its own number.
    watched: Vec<(VReg, Inst, Inst, u32)>,
}

impl regalloc2::Function for Flat<'_> {
    fn num_insts(&self) -> usize {
        self.instructions.len()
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
        &self.code.blocks[block.index()].parameters
    }
    fn is_ret(&self, at: Inst) -> bool {
        matches!(self.instructions[at.index()].role, Role::Return | Role::Stop)
    }
    fn is_branch(&self, at: Inst) -> bool {
        matches!(self.instructions[at.index()].role, Role::Jump(_) | Role::Branch | Role::Table(_))
    }
    fn branch_blockparams(&self, _: Block, at: Inst, _: usize) -> &[VReg] {
        if let Role::Jump(values) = &self.instructions[at.index()].role { values } else { &[] }
    }
    fn inst_operands(&self, at: Inst) -> &[Operand] {
        &self.instructions[at.index()].operands
    }
    fn inst_clobbers(&self, at: Inst) -> PRegSet {
        self.instructions[at.index()].clobbers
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

pub fn allocate(code: &Code) -> Lacking<Allocated<'_>> {
    let mut flat = Flat {
        code,
        instructions: Vec::new(),
        ranges: Vec::new(),
        successors: Vec::new(),
        watched: Vec::new(),
        predecessors: vec![Vec::new(); code.blocks.len()],
    };
    for (index, block) in code.blocks.iter().enumerate() {
        let start = Inst::new(flat.instructions.len());
        flat.instructions.extend(&block.instructions);
        flat.ranges.push(InstRange::new(start, Inst::new(flat.instructions.len())));
        flat.successors.push(block.successors.iter().map(|next| Block::new(*next)).collect());
        block.successors.iter().for_each(|next| flat.predecessors[*next].push(Block::new(index)));
    }
    let held: BTreeSet<VReg> = flat
        .instructions
        .iter()
        .flat_map(|one| &one.variables)
        .map(|(_, register)| *register)
        .collect();
    flat.watched = held
        .into_iter()
        .map(|register| {
            (register, Inst::new(0), Inst::new(flat.instructions.len()), register.vreg() as u32)
        })
        .collect();
    let set = |is_saved: bool| {
        let free = (5..32).filter(|number| {
            is_preserved(*number) == is_saved
                && !(code.moves_stack && *number == FRAME_POINTER
                    || code.is_hardened && *number == SIGNATURE)
        });
        [
            free.map(physical).fold(PRegSet::empty(), PRegSet::with),
            PRegSet::empty(),
            PRegSet::empty(),
        ]
    };
    let machine = MachineEnv {
        preferred_regs_by_class: set(false),
        non_preferred_regs_by_class: set(true),
        scratch_by_class: [None; 3],
        fixed_stack_slots: Vec::new(),
    };
    let options = RegallocOptions { validate_ssa: true, ..RegallocOptions::default() };
    let output = regalloc2::run(&flat, &machine, &options)
        .map_err(|error| format!("a function whose registers cannot be given out ({error})"))?;
    let home = |place: regalloc2::Allocation| {
        place
            .as_reg()
            .map_or_else(|| Home::Slot(place.index()), |register| Home::Register(register.hw_enc()))
    };
    let home_at = |at: Inst, register: VReg| {
        let (label, point) = (register.vreg() as u32, ProgPoint::before(at));
        let all = &output.debug_locations;
        let own = all[all.partition_point(|range| range.0 < label)..]
            .iter()
            .take_while(|range| range.0 == label);
        own.into_iter()
            .find(|range| (range.1..range.2).contains(&point) && range.3.is_some())
            .map(|range| home(range.3))
    };
    let step = |step| match step {
        InstOrEdit::Inst(at) => {
            let one = flat.instructions[at.index()];
            let registers = output
                .inst_allocs(at)
                .iter()
                .map(|place| place.as_reg().map_or(0, |register| register.hw_enc()));
            let homes = one
                .variables
                .iter()
                .filter_map(|(variable, register)| Some((*variable, home_at(at, *register)?)));
            Step::Run(one, registers.collect(), homes.collect())
        }
        InstOrEdit::Edit(&Edit::Move { from, to }) => Step::Move { from: home(from), to: home(to) },
    };
    let blocks = (0..code.blocks.len())
        .map(|block| output.block_insts_and_edits(&flat, Block::new(block)).map(step).collect());
    Ok(Allocated { blocks: blocks.collect(), slots: output.num_spillslots })
}
