//! Follows the calls in progress in a run, so that an address in the stack can be given a name.

use upset_riscv::disassembly::REGISTER_NAMES;
use upset_riscv::file::dwarf::{Location, Variable};
use upset_riscv::file::types::Element;
use upset_riscv::instruction::{Class, Instruction, SP};

use super::memory::STACK_TOP;
use super::program::Program;
use super::state::Machine;

/// The set of registers that a function saves before it uses them, with a bit for each: `ra` and
/// `s0` to `s11`.
const PRESERVED: u32 = 0x0ffc_0302;
/// The most calls that are followed, since an upset can make a program call without end.
pub(super) const MAX_DEPTH: usize = 4096;

/// One call in progress.
#[derive(Clone)]
pub struct Frame {
    /// The address at which the call began.
    pub entry: u32,
    /// The address of the call's next instruction, or of the inner call that it is waiting for.
    pub pc: u32,
    /// The stack pointer when the call began. The frame lies below this address.
    pub top: u32,
    /// The call's latest stack pointer, which is the lowest address of its frame.
    pub sp: u32,
    /// The set of registers that the call has written or saved. A later store of one does not save
    /// a value of the caller's.
    used: u32,
    /// The address and number of each register that the call has saved.
    pub saved: Vec<(u32, u8)>,
}

impl Frame {
    fn new(pc: u32, sp: u32) -> Self {
        Self { entry: pc, pc, top: sp, sp, used: 0, saved: Vec::new() }
    }

    /// The name of the function that the call is in. A plain label has no size, and may be only a
    /// branch's target, so there the label that was called names the function. The handler of
    /// traps is entered without a call, and keeps its own name.
    pub fn function<'a>(&self, program: &'a Program) -> &'a str {
        let is_label = (program.executable.symbol_at(self.pc))
            .is_some_and(|label| label.size == 0 && Some(label.address) != program.image.on_trap);
        program.name_at(if is_label { self.entry } else { self.pc }, "unnamed code")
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

/// The variable, saved register or temporary that a byte is part of.
pub struct Place {
    /// The symbol that the call whose frame holds the byte has got to, if the byte is in the stack.
    /// It may be a label within a function, since a scan's released results name locals so.
    pub function: Option<String>,
    /// The name of the variable, or words such as "saved ra".
    pub name: String,
    /// The number within the variable that the byte is part of, and that number's address.
    pub element: Option<(Element, u32)>,
}

impl Place {
    /// The name with its function, such as `sum in main`, if the byte lies in a frame.
    pub fn local_name(&self) -> Option<String> {
        Some(format!("{} in {}", self.name, self.function.as_ref()?))
    }

    /// The name with its subscripts and fields, such as `values[3]`.
    pub fn full_name(&self) -> String {
        format!("{}{}", self.name, self.element.as_ref().map_or("", |(element, _)| &element.path))
    }
}

/// The calls in progress, the outermost first.
#[derive(Clone)]
pub struct Frames(pub Vec<Frame>);

impl Frames {
    /// The frames at the start of a run: only that of the entry point.
    pub fn new(program: &Program) -> Self {
        Self(vec![Frame::new(program.executable.entry, STACK_TOP)])
    }

    /// Updates the frames after a step that ran `word`, and left the machine in this state.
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
            *frame = Frame { entry: frame.entry, ..Frame::new(pc, sp) };
        }
        (frame.pc, frame.sp) = (pc, sp);
    }

    /// The latest call.
    pub fn innermost(&self) -> &Frame {
        &self.0[self.0.len() - 1]
    }

    /// The frame that an address lies in.
    pub fn holding(&self, address: u32) -> Option<&Frame> {
        self.0.iter().rfind(|frame| (frame.sp..frame.top).contains(&address))
    }

    /// What the byte at an address is part of, if it lies in a frame or in a known variable.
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
