//! The calls in progress, by which an address in the stack gets a name.

use upset_riscv::disassembly::REGISTER_NAMES;
use upset_riscv::file::dwarf::{Location, Variable};
use upset_riscv::file::types::Element;
use upset_riscv::instruction::{Class, Instruction, SP};

use super::interpreter::Machine;
use super::memory::STACK_TOP;
use super::program::Program;

/// `ra` and `s0` to `s11`.
const PRESERVED: u32 = 0x0ffc_0302;
/// An upset can make a program call without end.
const MAX_DEPTH: usize = 4096;

#[derive(Clone)]
pub struct Frame {
    /// Its next instruction, or the call that it is in.
    pub pc: u32,
    pub top: u32,
    pub sp: u32,
    /// The registers that it has written or saved, which then no longer hold only its caller's values.
    used: u32,
    /// The address and number of each register that it has saved.
    pub saved: Vec<(u32, u8)>,
}

impl Frame {
    fn new(pc: u32, sp: u32) -> Self {
        Self { pc, top: sp, sp, used: 0, saved: Vec::new() }
    }

    /// The address of a local, if it lies in this frame now.
    pub fn address_of(&self, variable: &Variable) -> Option<u32> {
        match variable.location_at(self.pc).filter(|_| variable.is_in_scope(self.pc))? {
            Location::FromFrameTop(offset) => Some(self.top.wrapping_add_signed(offset)),
            Location::FromStackPointer(offset) => Some(self.sp.wrapping_add_signed(offset)),
            _ => None,
        }
    }
}

/// What a byte is part of.
pub struct Place {
    /// The function whose frame holds it.
    pub function: Option<String>,
    pub name: String,
    /// The number that it is part of, and that number's address.
    pub element: Option<(Element, u32)>,
}

impl Place {
    /// Such as `sum in main`, for what lies in a frame.
    pub fn local_name(&self) -> Option<String> {
        Some(format!("{} in {}", self.name, self.function.as_ref()?))
    }

    /// Such as `values[3]`.
    pub fn full_name(&self) -> String {
        format!("{}{}", self.name, self.element.as_ref().map_or("", |(element, _)| &element.path))
    }
}

/// The outermost first.
#[derive(Clone)]
pub struct Frames(pub Vec<Frame>);

impl Frames {
    pub fn new(program: &Program) -> Self {
        Self(vec![Frame::new(program.executable.entry, STACK_TOP)])
    }

    /// Follows a step that ran `word`, and left these values.
    pub fn follow(&mut self, word: u32, machine: &Machine) {
        let (pc, sp) = (machine.pc, machine.registers[usize::from(SP)]);
        let instruction = Instruction::decode(word);
        let Instruction { operation, rs1, rs2, immediate, .. } = instruction;
        let depth = self.0.len();
        let frame = &mut self.0[depth - 1];
        // A store saves a register if it is the first use of one that the callee must preserve.
        if operation.class() == Class::Store
            && rs1 == SP
            && (PRESERVED & !frame.used) >> rs2 & 1 == 1
        {
            frame.saved.push((sp.wrapping_add_signed(immediate), rs2));
            frame.used |= 1 << rs2;
        }
        if let Some(register) = instruction.destination() {
            frame.used |= 1 << register;
        }
        if instruction.is_call() && depth < MAX_DEPTH {
            return self.0.push(Frame::new(pc, sp));
        }
        if instruction.is_return() && depth > 1 {
            self.0.pop();
        }
        // A handler of traps may throw frames away.
        let kept = self.0.iter().rposition(|frame| frame.top >= sp).unwrap_or(0);
        self.0.truncate(kept + 1);
        let frame = &mut self.0[kept];
        if sp == frame.top && frame.sp != sp {
            *frame = Frame::new(pc, sp);
        }
        (frame.pc, frame.sp) = (pc, sp);
    }

    pub fn holding(&self, address: u32) -> Option<&Frame> {
        self.0.iter().rfind(|frame| (frame.sp..frame.top).contains(&address))
    }

    pub fn place_of(&self, program: &Program, address: u32) -> Option<Place> {
        let frame = self.holding(address);
        let function = frame.map(|frame| program.name_at(frame.pc, "unnamed code").to_owned());
        let variable = program.executable.variables.iter().find_map(|variable| {
            let start = frame.map_or(variable.address(), |frame| frame.address_of(variable))?;
            let offset =
                address.checked_sub(start).filter(|offset| *offset < variable.kind.size)?;
            Some((
                variable.name.clone(),
                variable.kind.element_at(offset).map(|element| {
                    let first = start + element.offset;
                    (element, first)
                }),
            ))
        });
        let (name, element) = variable.or_else(|| {
            let saved = frame?.saved.iter().find(|(start, _)| address.wrapping_sub(*start) < 4);
            let name =
                saved.map(|(_, number)| format!("saved {}", REGISTER_NAMES[usize::from(*number)]));
            Some((name.unwrap_or("temporaries".into()), None))
        })?;
        Some(Place { function, name, element })
    }
}
