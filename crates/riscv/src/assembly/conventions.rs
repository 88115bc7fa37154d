//! Gives a program the start, the end and the calls that its author expects: those of Linux, or those
//! of a course's simulator.

use std::collections::BTreeSet;

use super::call_sites::{Calls, EXITS};
use super::error::AssemblyError;
use super::expression::{Expression, Names, SymbolId};
use super::object::{Content, Definition, Field, Item, Object, Section, SectionKind, instruction};
use super::reader::Reader;
use super::start::{Start, Unit};
use super::statements::Place;
use crate::calls::{A0, A7, COURSE_EXIT};
use crate::file::Executable;
use crate::file::executable::Maker;
use crate::instruction::{Format, Instruction, Operation, RA};

/// The addresses at which RARS's code and data start. Programs for courses sometimes spell them out.
const ORIGINS: [u32; 2] = [0x0040_0000, 0x1001_0000];
/// The address at which Venus's data starts.
const VENUS_DATA: u32 = 0x1000_0000;

/// How a program starts, ends and prints.
pub struct Conventions {
    /// Whose `ecall`s the program has. Unless they are Linux's, it may also run off its end.
    pub calls: Calls,
    start: Start,
    /// Whether the program starts at a `main` that may return, so that something must call it.
    main_returns: bool,
}

impl Conventions {
    /// Works out the conventions of the files that have been read, whose `names` are joined already.
    pub fn of(reader: &Reader, units: &[Unit], names: &[Names]) -> Result<Self, AssemblyError> {
        let named = Calls::of(&reader.object);
        let start = Start::of(reader, units, names, named)?;
        let is_by_hand = start.entry.is_none() && !start.is_compiled;
        let calls = if named == Calls::Linux && is_by_hand { Calls::Course } else { named };
        let may_return = start.is_compiled || reader.object.code().any(|it| leaves(reader, it));
        Ok(Self { calls, main_returns: start.main.is_some() && may_return, start })
    }

    /// Whether the library's `_start` must call `main`. Its exit is not one of Venus's calls.
    pub fn needs_library_start(&self) -> bool {
        self.main_returns && self.calls != Calls::Venus
    }

    /// The addresses at which code and data start.
    pub fn origins(&self) -> [u32; 2] {
        if self.calls == Calls::Venus { [ORIGINS[0], VENUS_DATA] } else { ORIGINS }
    }

    /// Applies the conventions to the object, and gives the label of the program's first
    /// instruction. A course's program gets aligned values, and an exit after its last instruction.
    pub fn prepare(&self, reader: &mut Reader) -> SymbolId {
        let Start { section, entry, main, .. } = self.start;
        let entry = entry.or(main).unwrap_or_else(|| reader.add_label("start", section, 0));
        if self.calls == Calls::Linux {
            return entry;
        }
        reader.object.aligns_values = true;
        move_labels_past_alignment(&mut reader.object);
        let chooser = if self.calls == Calls::Venus { A0 } else { A7 };
        let exit = [
            instruction(Operation::Addi, [chooser, 0, 0], COURSE_EXIT as i32),
            instruction(Operation::Ecall, [0; 3], 0),
        ]
        .map(|one| Content::Instruction(one, None));
        let padding = Content::Padding { multiple: 4, fill: None, is_optional: false };
        reader.append("end", section, padding, &exit);
        if !self.main_returns || self.needs_library_start() {
            return entry;
        }
        let target = Some((Field::Offset, Expression::Symbol(entry)));
        let call = Content::Instruction(instruction(Operation::Jal, [RA, 0, 0], 0), target);
        reader.append("_start", section, call, &exit)
    }
}

/// Whether an item is a jump that may leave the program's own code for good, such as `ret` or `tail`.
fn leaves(reader: &Reader, item: &Item) -> bool {
    let is_local = match &item.content {
        Content::Instruction(_, Some((Field::Offset, Expression::Symbol(target)))) => {
            reader.is_defined(*target)
        }
        content => matches!(content, Content::Instruction(_, Some((Field::Offset, _)))),
    };
    item.is_jump() && item.instruction().is_some_and(|one| one.rd == 0) && !is_local
}

/// Makes the label of `table: .align 2` name the data after the padding, as in RARS, unless that has
/// a label of its own. A buffer of bytes works from either address, and saved assembly keeps its code,
/// so the label of a `.space` moves only in a program that loads and stores no bytes.
fn move_labels_past_alignment(object: &mut Object) {
    let handles_bytes = object
        .code()
        .filter_map(Item::instruction)
        .any(|one| matches!(one.operation, Operation::Lb | Operation::Lbu | Operation::Sb));
    let is_alignment =
        |item: &Item| matches!(item.content, Content::Padding { is_optional: false, .. });
    let labelled =
        BTreeSet::from_iter(object.definitions.iter().filter_map(|definition| match *definition {
            Definition::Label { section, item } => Some((section, item)),
            _ => None,
        }));
    for definition in &mut object.definitions {
        let Definition::Label { section, item } = definition else { continue };
        let Section { kind, items } = &object.sections[*section];
        if *kind == SectionKind::Code || !items.get(*item).is_some_and(is_alignment) {
            continue;
        }
        // The reader may have put padding of its own after the alignment.
        let mut following = items.iter().enumerate().skip(*item + 1).take(2);
        if let Some((data, found)) = following.find(|next| next.1.content.least_size() > 0)
            && let Content::Value { width, count, .. } = found.content
            && (width > 1 || count > 1 && !handles_bytes)
            && labelled.range((*section, *item + 1)..=(*section, data)).next().is_none()
        {
            *item = data;
        }
    }
}

impl Reader {
    fn add_label(&mut self, name: &str, section: usize, item: usize) -> SymbolId {
        let symbol = self.new_symbol(name, Place::default());
        self.object.definitions[symbol] = Definition::Label { section, item };
        symbol
    }

    /// Adds a label, an item and an exit to the end of a section, and gives the label.
    fn append(&mut self, name: &str, section: usize, first: Content, exit: &[Content]) -> SymbolId {
        let label = self.add_label(name, section, self.object.sections[section].items.len());
        let contents = [first].into_iter().chain(exit.iter().cloned());
        let items = contents.map(|content| Item { content, place: Place::default(), origin: None });
        self.object.sections[section].items.extend(items);
        label
    }
}

impl Executable {
    /// Whether this is assembly with no `main`, whose first code is a function. Such code has a label
    /// and comes to a `ret`, with no call on the way unless it has saved `ra`, and no exit.
    #[doc(hidden)]
    pub fn has_only_functions(&self) -> bool {
        let is_start = |name: &str| ["main", "MAIN", "_start", "start"].contains(&name);
        let is_unstarted = self.maker == Maker::Assembler
            && !self.symbols.iter().any(|symbol| is_start(&symbol.name));
        let Some(code) = self.segments.first().filter(|_| is_unstarted) else { return false };
        let chooser = if self.has_venus_calls { A0 } else { A7 };
        let mut saves_return_address = false;
        for word in code.bytes.as_chunks().0 {
            let Instruction { operation, rd, rs1, rs2, immediate } =
                Instruction::decode(u32::from_le_bytes(*word));
            saves_return_address |= operation.format() == Format::Store && rs2 == RA;
            match (operation, rd % 32, rs1) {
                (Operation::Jalr, 0, RA) => return true,
                (Operation::Jal | Operation::Jalr, RA, _) if !saves_return_address => break,
                (Operation::Addi, _, 0) if rd == chooser && EXITS.contains(&(immediate as u32)) => {
                    break;
                }
                _ => {}
            }
        }
        false
    }
}
