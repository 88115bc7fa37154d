//! Tells from a program's own code how it starts, ends and prints: as under Linux, or as in a course's simulator.

use super::error::AssemblyError;
use super::expression::{Expression, SymbolId};
use super::object::{Content, Definition, Field, Item, SectionKind, instruction};
use super::reader::Reader;
use super::statements::Place;
use crate::calls::{A0, A7, COURSE_CALLS, COURSE_EXIT};
use crate::instruction::{Instruction, Operation, RA};

/// How a program starts, ends and prints.
pub struct Conventions {
    /// Whether the program may make the `ecall`s of RARS and Ripes.
    pub has_course_calls: bool,
    /// Whether `main` may return, so that the library's `_start` must call it.
    pub calls_main: bool,
    /// Whether the program was written for a course's simulator, and so may run off its end.
    is_course: bool,
    /// The label at which the program starts. Without one, it starts at its first instruction.
    entry: Option<SymbolId>,
    /// The first section with any code.
    section: usize,
}

fn instruction_in(item: &Item) -> Option<Instruction> {
    if let Content::Instruction(instruction, _) = item.content { Some(instruction) } else { None }
}

/// Whether an item is an instruction that writes this register.
fn writes(item: &Item, register: u8) -> bool {
    instruction_in(item).is_some_and(|one| one.operation.writes_rd() && one.rd == register)
}

/// The number that an item puts in a register, if the item is an `li` of one instruction.
fn constant_loaded(item: &Item) -> Option<i64> {
    let Content::Instruction(
        Instruction { operation: Operation::Addi | Operation::Ori, rs1: 0, immediate, .. },
        operand,
    ) = &item.content
    else {
        return None;
    };
    operand.as_ref().map_or(Some((*immediate).into()), |(_, value)| value.number())
}

/// Whether an item is a jump that saves no return address, such as `j`, `ret` or `tail`.
fn is_jump_without_link(item: &Item) -> bool {
    instruction_in(item)
        .is_some_and(|one| one.rd == 0 && matches!(one.operation, Operation::Jal | Operation::Jalr))
}

impl Conventions {
    /// Works out the conventions of the program that has been read, given its `_start` and `main`
    /// if it defines them. It fails if there is no code, or if the calls look like those of Venus.
    pub fn of(
        reader: &Reader,
        start: Option<SymbolId>,
        main: Option<SymbolId>,
    ) -> Result<Self, AssemblyError> {
        let sections = &reader.object.sections;
        let code = || {
            sections
                .iter()
                .filter(|section| section.kind == SectionKind::Code)
                .flat_map(|section| &section.items)
        };
        let has_code = |section: &usize| {
            sections[*section].kind == SectionKind::Code
                && sections[*section].items.iter().any(|item| item.content.least_size() > 0)
        };
        let section = (0..sections.len()).find(has_code).ok_or_else(|| {
            Place::default().mistake(
                "there are no instructions yet. Write some after `.text`, such as `li a0, 1`.",
            )
        })?;

        let (mut number, mut names_course_call) = (None, false);
        for item in code() {
            number = if writes(item, A7) { constant_loaded(item) } else { number };
            let is_call = instruction_in(item).is_some_and(|one| one.operation == Operation::Ecall);
            names_course_call |=
                is_call && number.is_some_and(|number| COURSE_CALLS.contains(&(number as u32)));
        }
        let call = code()
            .find(|item| instruction_in(item).is_some_and(|one| one.operation == Operation::Ecall));
        if let Some(call) = call.filter(|_| {
            start.is_none()
                && !code().any(|item| writes(item, A7))
                && code().any(|item| writes(item, A0) && constant_loaded(item).is_some())
        }) {
            return Err(call.place.mistake(
                "nothing sets `a7`, so this looks like one of Venus's calls, which are chosen by `a0`. Here the number goes in `a7` and the value in `a0`: `mv a0, a1`, `li a7, 1`, `ecall`.",
            ));
        }

        let is_compiled = main.is_some_and(|main| reader.symbol_details[main].is_function);
        let is_course = names_course_call || start.is_none() && !is_compiled;
        let main = main.filter(|main| {
            start.is_none() && (is_compiled || !is_reached_from_above(reader, *main, section))
        });
        let may_return =
            code().any(|item| is_jump_without_link(item) && !is_local_jump(reader, item));
        Ok(Self {
            has_course_calls: is_course,
            calls_main: main.is_some() && (is_compiled || may_return),
            is_course,
            entry: start.or(main),
            section,
        })
    }

    /// Applies the conventions to the object, and gives the label of the program's first
    /// instruction. A course's program gets aligned values, and an exit after its last instruction.
    pub fn prepare(&self, reader: &mut Reader) -> SymbolId {
        reader.object.aligns_values = self.is_course;
        let mut label = |name: &str, is_at_end: bool| {
            let item = if is_at_end { reader.object.sections[self.section].items.len() } else { 0 };
            let symbol = reader.new_symbol(name, Place::default());
            reader.object.definitions[symbol] = Definition::Label { section: self.section, item };
            symbol
        };
        let entry = self.entry.unwrap_or_else(|| label("start", false));
        if self.is_course {
            label("end", true);
            let padding = Content::Padding { multiple: 4, fill: None, is_optional: false };
            let exit = [
                instruction(Operation::Addi, [A7, 0, 0], COURSE_EXIT as i32),
                instruction(Operation::Ecall, [0; 3], 0),
            ];
            let contents =
                [padding].into_iter().chain(exit.map(|one| Content::Instruction(one, None)));
            reader.object.sections[self.section].items.extend(contents.map(|content| Item {
                content,
                place: Place::default(),
                origin: None,
            }));
        }
        entry
    }
}

/// Whether an item is a branch or a `jal` whose target is not an undefined name, such as a function
/// of the library.
fn is_local_jump(reader: &Reader, item: &Item) -> bool {
    matches!(&item.content, Content::Instruction(_, Some((Field::Offset, target))) if !matches!(target, Expression::Symbol(symbol) if !reader.is_defined(*symbol)))
}

/// Whether the code before `main` jumps to it or runs into it. RARS would start with that code.
fn is_reached_from_above(reader: &Reader, main: SymbolId, first: usize) -> bool {
    let Definition::Label { section, item } = reader.object.definitions[main] else { return false };
    let before = &reader.object.sections[first].items;
    let before = if section == first { &before[..item] } else { before };
    let mut is_named = false;
    before
        .iter()
        .filter_map(|item| item.content.expression())
        .for_each(|value| value.for_each_symbol(&mut |symbol| is_named |= symbol == main));
    let last = before.iter().rfind(|item| instruction_in(item).is_some());
    let is_exported = reader.symbol_details[main].is_global;
    // A function that does not return may end with a call.
    let ends = |last: &Item| {
        is_jump_without_link(last)
            || writes(last, RA)
            || instruction_in(last)
                .is_some_and(|one| one.operation == Operation::Ecall && is_exported)
    };
    is_named || section == first && last.is_some_and(|last| !ends(last))
}
