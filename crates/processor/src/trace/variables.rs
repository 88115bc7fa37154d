//! The variables that a run can see, by name and type.

use upset_riscv::disassembly::REGISTER_NAMES;
use upset_riscv::file::dwarf::{Location, Variable};
use upset_riscv::file::types::{Encoding, Type};

use super::replay::Replay;
use crate::machine::frames::Frame;
use crate::machine::upset::Target;

/// The most numbers that are shown of one variable.
const MAX_VALUES: usize = 32;
/// The most locals that are shown of one call. Globals are added until the list is twice this long.
pub(super) const MAX_VARIABLES: usize = 48;
/// How many of the innermost calls are shown.
pub(super) const MAX_FRAMES: usize = 4;

/// One number of a variable.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShownValue {
    /// What follows the variable's name to name this number, such as `[3]`.
    pub path: String,
    /// The register that holds the number, or its bytes from the lowest.
    pub targets: Vec<Target>,
    /// The number's value, written as its type reads.
    pub text: String,
}

/// A variable, or a saved register.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShownVariable {
    /// The function that the variable is local to, or `None` for a global.
    pub function: Option<String>,
    /// The variable's name.
    pub name: String,
    /// The name of the variable's type.
    pub type_name: String,
    /// Some of the variable's numbers: from the first, or from shortly before the first that is
    /// spoilt. The list is empty if the optimiser keeps the variable nowhere at this step.
    pub values: Vec<ShownValue>,
    /// Whether the variable has more numbers than `values` shows.
    pub is_abridged: bool,
}

impl Replay {
    /// The variables with the program's own first: the locals of the latest calls, the globals in
    /// RAM, and then the saved registers. Library code saves many registers, so only those that the
    /// error has reached are given.
    #[doc(hidden)]
    pub fn own_variables(&self) -> Vec<ShownVariable> {
        let program = &self.run.program;
        let has_source = program.executable.main_file().is_some();
        let is_spoilt = |register: &ShownVariable| {
            register
                .values
                .iter()
                .flat_map(|value| &value.targets)
                .any(|byte| self.is_spoilt(*byte))
        };
        let (mut all, mut registers, mut shown_calls) = (Vec::new(), Vec::new(), 0);
        for (frame, locals, mut saved) in self.calls() {
            if has_source && !program.is_own_code(frame.pc) {
                saved.retain(is_spoilt);
            }
            shown_calls += usize::from(!locals.is_empty() || !saved.is_empty());
            all.extend(locals);
            registers.extend(saved);
            if shown_calls == MAX_FRAMES {
                break;
            }
        }
        all.extend(self.globals().take((2 * MAX_VARIABLES).saturating_sub(all.len())));
        all.extend(registers);
        all
    }

    /// The name of the variable that a register holds now, if that is known.
    #[doc(hidden)]
    pub fn variable_name_in(&self, register: u8) -> Option<&str> {
        self.variable_in(register).map(|variable| &*variable.name)
    }

    /// Each call in progress, innermost first, with its locals and its saved registers.
    pub(super) fn calls(
        &self,
    ) -> impl Iterator<Item = (&Frame, Vec<ShownVariable>, Vec<ShownVariable>)> {
        let program = &self.run.program;
        self.frames.0.iter().rev().enumerate().map(move |(depth, frame)| {
            let function = Some(frame.function(program).to_owned());
            let is_local = |variable: &&Variable| {
                variable.address().is_none() && variable.is_in_scope(frame.pc)
            };
            let local = |variable: &Variable| {
                let place = match variable.location_at(frame.pc) {
                    // A caller's register may hold its callee's value by now.
                    Some(Location::Register(number)) if depth == 0 && number > 0 => {
                        Some(Target::Register(number))
                    }
                    _ => frame.address_of(variable).map(Target::Byte),
                };
                self.show(function.clone(), &variable.name, &variable.kind, place)
            };
            let saved = |(address, number): &(u32, u8)| {
                let name = format!("saved {}", REGISTER_NAMES[usize::from(*number)]);
                let kind = Type::scalar("", 4, Encoding::Hexadecimal);
                self.show(function.clone(), &name, &kind, Some(Target::Byte(*address)))
            };
            let locals = program.executable.variables.iter().filter(is_local).take(MAX_VARIABLES);
            (frame, locals.map(local).collect(), frame.saved.iter().map(saved).collect())
        })
    }

    /// The globals in RAM.
    pub(super) fn globals(&self) -> impl Iterator<Item = ShownVariable> {
        let program = &self.run.program;
        program.executable.variables.iter().filter_map(|variable| {
            let address = variable.address().filter(|at| program.image.in_ram(*at, 1).is_some())?;
            Some(self.show(None, &variable.name, &variable.kind, Some(Target::Byte(address))))
        })
    }

    /// A variable with its present values. `place` is its register or its first byte, if it has
    /// one.
    fn show(
        &self,
        function: Option<String>,
        name: &str,
        kind: &Type,
        place: Option<Target>,
    ) -> ShownVariable {
        let mut shown = ShownVariable {
            function,
            name: name.into(),
            type_name: kind.name.clone(),
            values: Vec::new(),
            is_abridged: false,
        };
        match (place, kind.element_at(0)) {
            (Some(target @ Target::Register(_)), _)
                if let Some((encoding, size)) = kind.in_register() =>
            {
                let text = encoding.write(&self.value(target).to_le_bytes()[..size]);
                shown.values.push(ShownValue { path: String::new(), targets: vec![target], text });
            }
            (Some(Target::Byte(address)), first)
                if self.run.program.image.in_ram(address, kind.size).is_some() =>
            {
                let spoilt =
                    (0..kind.size).find(|offset| self.is_spoilt(Target::Byte(address + offset)));
                let page = MAX_VALUES as u32 * first.map_or(1, |element| element.size);
                let start = spoilt.unwrap_or(0) / page * page;
                let mut offset = start;
                while offset < kind.size && shown.values.len() < MAX_VALUES {
                    let Some(element) = kind.element_at(offset) else {
                        offset += 1;
                        continue;
                    };
                    offset = element.offset + element.size;
                    let targets: Vec<_> = (element.offset..offset)
                        .map(|at| Target::Byte(address.wrapping_add(at)))
                        .collect();
                    let bytes: Vec<u8> =
                        targets.iter().map(|target| self.value(*target) as u8).collect();
                    shown.values.push(ShownValue {
                        path: element.path,
                        text: element.encoding.write(&bytes),
                        targets,
                    });
                }
                shown.is_abridged = start > 0 || offset < kind.size;
            }
            _ => {}
        }
        shown
    }
}
