//! Traces where each value of the clean run comes from.
//!
//! A value keeps its identity while it is only moved, stored and loaded. That identity is its *origin*:
//! the step that computed it, or, numbered after the steps, the byte of RAM that held it from the start.

use std::ops::Range;

use upset_riscv::calls::{self, A7, COMMAND};
use upset_riscv::instruction::{Class, Instruction, Operation};

use crate::machine::observer::Observer;
use crate::machine::program::Program;
use crate::machine::state::Machine;

/// The origin of what a register holds before it is first written.
const NO_ORIGIN: u32 = u32::MAX;
/// A value that takes no more than this many operations on constants counts as a constant itself.
const MAX_CONSTANT_DEPTH: u8 = 3;
/// The library's routines that compare floating-point numbers for equality, each with the words of one number.
const FLOAT_COMPARISONS: [(&str, usize); 4] =
    [("__eqsf2", 1), ("__nesf2", 1), ("__eqdf2", 2), ("__nedf2", 2)];
const A0: usize = calls::A0 as usize;

/// How a value was made.
#[derive(Clone, Copy, PartialEq)]
pub enum Making {
    /// From constants alone, by so many operations.
    Constant(u8),
    /// By reading memory that the program had not written, or by a system call.
    Read,
    /// By arithmetic on other values.
    Computed,
}

/// The two values that a step works on.
#[derive(Clone, Copy)]
pub struct Operands {
    /// The origins of the source registers' values. For a load, the second is that of the loaded value.
    pub origins: [u32; 2],
    pub values: [u32; 2],
}

/// The entry points of the routines that compare floating-point numbers.
pub struct FloatComparisons(Vec<(u32, usize)>);

impl FloatComparisons {
    pub fn of(program: &Program) -> Self {
        let entry = |&(name, words)| Some((program.executable.symbol(name)?.address, words));
        Self(FLOAT_COMPARISONS.iter().filter_map(entry).collect())
    }

    /// The address by which a check at the machine's next step is known, and the two values that it would
    /// compare. A comparison of floating-point numbers is known by its call, and has each number's words folded into one.
    pub fn operands(&self, machine: &Machine, instruction: Instruction) -> (u32, [u32; 2]) {
        let registers = &machine.registers;
        match self.words_at(machine.pc) {
            Some(words) => {
                let folded = |first: usize| {
                    registers[first..][..words].iter().fold(0, |all, word| all ^ word)
                };
                (registers[1].wrapping_sub(4), [A0, A0 + words].map(folded))
            }
            None => (
                machine.pc,
                [instruction.rs1, instruction.rs2].map(|it| registers[usize::from(it)]),
            ),
        }
    }

    /// The words of each number, if an address is the entry of a comparison.
    pub fn words_at(&self, pc: u32) -> Option<usize> {
        self.0.iter().find(|(entry, _)| *entry == pc).map(|(_, words)| *words)
    }
}

/// The bytes of RAM that one step loads and stores.
#[derive(Default)]
struct Accessed {
    loaded: Option<usize>,
    stored: Vec<Range<usize>>,
    written: Option<u8>,
}

impl Observer for Accessed {
    fn loaded(&mut self, bytes: Range<usize>) {
        self.loaded.get_or_insert(bytes.start);
    }
    fn storing(&mut self, start: usize, old: &[u8], _: &[u8]) {
        self.stored.push(start..start + old.len());
    }
    fn wrote_register(&mut self, number: u8) {
        self.written = Some(number);
    }
}

/// The values of the whole clean run.
pub struct DataFlow {
    /// The operands of each step.
    pub operands: Vec<Operands>,
    /// For each step, the address by which a check there is known.
    pub addresses: Vec<u32>,
    /// How each step's result was made.
    makings: Vec<Making>,
    /// The steps that output results or give commands.
    /// Each comes with the bytes that have been output by its end.
    pub outputs: Vec<(u32, usize)>,
}

/// The instruction at an address.
pub fn instruction_at(program: &Program, pc: u32) -> Instruction {
    let decoded = program.image.code.get(program.image.code_index(pc));
    decoded.copied().unwrap_or_else(|| program.image.fetch_elsewhere(pc))
}

impl DataFlow {
    pub fn of(program: &Program, floats: &FloatComparisons) -> Self {
        let mut flow = Self {
            operands: Vec::new(),
            addresses: Vec::new(),
            makings: Vec::new(),
            outputs: Vec::new(),
        };
        let mut machine = Machine::new(&program.image);
        let mut in_register = [NO_ORIGIN; 256];
        let mut in_ram = Vec::from_iter((program.steps()..).take(program.ram_bytes()));
        for step in 0..program.steps() {
            let instruction = instruction_at(program, machine.pc);
            let (address, values) = floats.operands(&machine, instruction);
            let mut own = [NO_ORIGIN; 2];
            for (origin, source) in own.iter_mut().zip(instruction.sources()) {
                *origin = in_register[usize::from(source)];
            }
            let compared =
                floats.words_at(machine.pc).map(|words| [in_register[A0], in_register[A0 + words]]);
            let (sent, is_command) =
                (machine.io.sent, machine.registers[usize::from(A7)] == COMMAND);
            let mut accessed = Accessed::default();
            machine.run(&program.image, step + 1, &mut accessed);

            let class = instruction.operation.class();
            own[1] = accessed.loaded.map_or(own[1], |index| in_ram[index]);
            let (origin, making) = match class {
                Class::Load if accessed.loaded.is_some() => (own[1], Making::Read),
                Class::Store => (in_register[usize::from(instruction.rs2)], Making::Read),
                // Looking a value up in a table in ROM is a way to compute it, which compilers use for a CRC.
                Class::Load if flow.making(own[0]) == Making::Computed => (step, Making::Computed),
                Class::Load | Class::Ecall => (step, Making::Read),
                _ if instruction.operation == Operation::Addi && instruction.immediate == 0 => {
                    (own[0], Making::Read)
                }
                _ => (step, flow.making_from(own)),
            };
            accessed.stored.into_iter().for_each(|bytes| in_ram[bytes].fill(origin));
            accessed
                .written
                .into_iter()
                .for_each(|number| in_register[usize::from(number)] = origin);
            if machine.io.sent > sent || class == Class::Ecall && is_command {
                flow.outputs.push((step, machine.io.sent as usize));
            }
            flow.operands.push(Operands { origins: compared.unwrap_or(own), values });
            flow.addresses.push(address);
            flow.makings.push(making);
        }
        flow
    }

    /// How the value with this origin was made.
    pub fn making(&self, origin: u32) -> Making {
        match origin {
            NO_ORIGIN => Making::Constant(0),
            _ => self.makings.get(origin as usize).copied().unwrap_or(Making::Read),
        }
    }

    fn making_from(&self, origins: [u32; 2]) -> Making {
        match origins.map(|origin| self.making(origin)) {
            [Making::Constant(first), Making::Constant(second)]
                if first.max(second) < MAX_CONSTANT_DEPTH =>
            {
                Making::Constant(first.max(second) + 1)
            }
            _ => Making::Computed,
        }
    }

    /// For each origin, the first step at which one of `steps` sees that value, or anything computed from it.
    pub fn first_seen_by(&self, steps: &[u32], ram_bytes: usize) -> Vec<u32> {
        let mut first = vec![u32::MAX; self.operands.len() + ram_bytes];
        steps.iter().for_each(|step| first[*step as usize] = *step);
        for (step, operands) in self.operands.iter().enumerate().rev() {
            for origin in operands.origins.into_iter().filter(|origin| *origin != NO_ORIGIN) {
                first[origin as usize] = first[origin as usize].min(first[step]);
            }
        }
        first
    }
}
