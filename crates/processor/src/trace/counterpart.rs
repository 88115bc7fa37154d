//! The same fault in another version of a program.

use std::ops::Range;

use upset_riscv::file::dwarf::{Location, Variable};

use crate::machine::fault::Fault;
use crate::machine::program::Program;
use crate::machine::upset::Target;

/// The fault in `to` that matches one in `from`: the same bits of the same variable, at the matching
/// step of the run, or of the same frame of a flight. It is `None` if `to` has no such variable or frame, and for the stack.
///
/// A register that holds no known variable is matched by the register of the same number.
pub fn counterpart(fault: Fault, from: &Program, to: &Program) -> Option<Fault> {
    let steps_of = |program: &Program| match from.flight() {
        Some(_) => Some(program.clean.ticks.get(from.frame_at(fault.step))?.steps.clone()),
        None => Some(0..program.steps()),
    };
    let (own, other) = (steps_of(from)?, steps_of(to)?);
    let step = matching_step(fault.step, [(from, own), (to, other.clone())]);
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

/// The step of the second program that is as far through its steps on the same line of source as a step of the first
/// is through its own. If it has no such line, that is as far through all its steps.
fn matching_step(step: u32, runs: [(&Program, Range<u32>); 2]) -> u32 {
    let [(from, own), (_, other)] = runs.clone();
    let text_at = |program: &Program, line: usize| {
        program.own_source().text.lines().nth(line - 1).map(|text| text.trim().to_owned())
    };
    let line_at = |program: &Program, step| program.own_line_at(program.clean_pc(step)?);
    // Library code belongs to the line that called it.
    let line = (own.start + 1..=step).rev().find_map(|step| line_at(from, step));
    let text = line.and_then(|line| text_at(from, line));
    let on_line = runs.map(|(program, steps)| {
        let numbered = program.own_source().text.lines().zip(1..);
        let lines = Vec::from_iter(
            numbered.filter(|it| Some(it.0.trim()) == text.as_deref()).map(|it| it.1),
        );
        Vec::from_iter(
            steps.filter(|step| line_at(program, *step).is_some_and(|line| lines.contains(&line))),
        )
    });
    let [own, other] =
        if on_line[1].is_empty() { [own, other].map(Vec::from_iter) } else { on_line };
    let covered = own.partition_point(|earlier| *earlier < step) as u64 * other.len() as u64;
    let index = (covered / own.len().max(1) as u64) as usize;
    other.get(index).or(other.last()).copied().unwrap_or(0)
}

/// The register that holds a variable just before a step of the clean run, if one does.
fn register_of(variable: &Variable, program: &Program, step: u32) -> Option<u8> {
    match variable.location_at(program.clean_pc(step).filter(|pc| variable.is_in_scope(*pc))?)? {
        Location::Register(number) if number > 0 => Some(number),
        _ => None,
    }
}
