//! The same fault in another version of a program.

use upset_riscv::file::dwarf::{Location, Variable};

use crate::machine::fault::Fault;
use crate::machine::program::Program;
use crate::machine::upset::Target;

/// The fault in `to` that matches one in `from`: the same bits of the same variable, as far through the run
/// or through the same frame of a flight. It is `None` if `to` has no such variable or frame, and for the stack.
///
/// A register that holds no known variable is matched by the register of the same number.
pub fn counterpart(fault: Fault, from: &Program, to: &Program) -> Option<Fault> {
    let steps_of = |program: &Program| match from.flight() {
        Some(_) => Some(program.clean.ticks.get(from.frame_at(fault.step))?.steps.clone()),
        None => Some(0..program.steps()),
    };
    let (own, other) = (steps_of(from)?, steps_of(to)?);
    let covered = u64::from(fault.step.saturating_sub(own.start)) * other.len() as u64;
    let step = other.start + (covered / own.len().max(1) as u64) as u32;
    let (step, target) = match fault.target {
        Target::Byte(address) => {
            let symbol = from.executable.symbol_at(address)?;
            let same = to.executable.symbol(&symbol.name)?;
            let offset = Some(address - symbol.address).filter(|offset| *offset < same.size)?;
            to.image.in_ram(same.address + offset, 1)?;
            (step, Target::Byte(same.address + offset))
        }
        Target::Register(number) => {
            let mut held = from.executable.variables.iter();
            match held.find(|variable| register_of(variable, from, fault.step) == Some(number)) {
                Some(variable) => {
                    let mut namesakes = Vec::from_iter(&to.executable.variables);
                    namesakes.retain(|other| other.name == variable.name);
                    (step..other.end).chain((other.start..step).rev()).find_map(|step| {
                        let same = namesakes.iter().find_map(|it| register_of(it, to, step))?;
                        Some((step, Target::Register(same)))
                    })?
                }
                None => (step, fault.target),
            }
        }
        Target::Pc | Target::Instruction => (step, fault.target),
    };
    Some(Fault { step, target, ..fault })
}

/// The register that holds a variable just before a step of the clean run, if one does.
fn register_of(variable: &Variable, program: &Program, step: u32) -> Option<u8> {
    match variable.location_at(program.clean_pc(step).filter(|pc| variable.is_in_scope(*pc))?)? {
        Location::Register(number) if number > 0 => Some(number),
        _ => None,
    }
}
