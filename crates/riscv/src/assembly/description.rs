//! The symbols, variables and lines of an assembled program, for the debugger and the scan's findings.

use std::sync::Arc;

use upset_base::sorting::StableSort;
use upset_base::spelling::excerpt;

use super::expression::Expression;
use super::layout::Layout;
use super::object::{Content, Definition, Item, SectionKind};
use super::reader::Reader;
use crate::file::dwarf::Variable;
use crate::file::types::{Encoding, Structure, Type};
use crate::file::{Executable, SourceLine, Symbol};

/// A file and a line in it.
type Line = Option<(Arc<str>, u32)>;

/// Fills in the executable's symbols, variables and source lines. If `.loc` gave lines of a
/// compiler's source, those become its `lines`, and the assembly's own its `assembly_lines`.
pub fn describe(reader: &Reader, layout: &Layout, executable: &mut Executable) {
    add_symbols(reader, layout, executable);
    let [own, compiled]: [Vec<Arc<str>>; 2] = [
        executable.sources.iter().map(|(name, _)| name.clone()).collect(),
        reader.files.iter().map(|name| name.as_str().into()).collect(),
    ];
    let lines = |place_of: &dyn Fn(&Item) -> Line| {
        let mut lines: Vec<SourceLine> = Vec::new();
        for &index in layout
            .order
            .iter()
            .filter(|index| reader.object.sections[**index].kind == SectionKind::Code)
        {
            let places = reader.object.sections[index].items.iter().map(place_of).chain([None]);
            for (place, &address) in places.zip(&layout.addresses[index]) {
                let (file, line) = place.unwrap_or((own[0].clone(), 0));
                lines.pop_if(|last| last.address == address);
                if lines.last().is_none_or(|last| (&last.file, last.line) != (&file, line)) {
                    lines.push(SourceLine { address, file, line });
                }
            }
        }
        lines
    };
    let written =
        lines(&|item| Some((own.get(item.place.file as usize)?.clone(), item.place.line)));
    let given = lines(&|item| item.origin.map(|(file, line)| (compiled[file].clone(), line)));
    if given.iter().any(|line| line.line > 0) {
        (executable.lines, executable.assembly_lines) = (given, written);
    } else {
        executable.lines = written;
    }
}

/// Adds a symbol for each label that is laid out and not local, and a variable for each such label
/// in RAM. Without a `.size`, data reaches to the next label.
fn add_symbols(reader: &Reader, layout: &Layout, executable: &mut Executable) {
    let labels = reader.object.definitions.iter().enumerate().filter_map(|(symbol, definition)| {
        match *definition {
            Definition::Label { section, item }
                if layout.addresses[section][item] != 0
                    && !reader.symbol_details[symbol].name.starts_with(['.', '$']) =>
            {
                Some((section, item, symbol))
            }
            _ => None,
        }
    });
    let mut labels: Vec<_> = labels.collect();
    labels.sort_unstable();
    for (index, &(section, item, symbol)) in labels.iter().enumerate() {
        let (details, addresses, own_section) = (
            &reader.symbol_details[symbol],
            &layout.addresses[section],
            &reader.object.sections[section],
        );
        let next = labels
            .get(index + 1)
            .filter(|next| next.0 == section)
            .map_or(own_section.items.len(), |next| next.1);
        // The labels `start` and `end`, which the assembler adds, are left out where the program
        // has a label of its own.
        let shares_place = |other: Option<&(usize, usize, usize)>| {
            other.is_some_and(|other| (other.0, other.1) == (section, item))
        };
        if details.place.line == 0 && shares_place(labels.get(index.wrapping_sub(1))) {
            continue;
        }
        let items = &own_section.items[item..next];
        let end =
            items.iter().rposition(|item| item.content.least_size() > 0).map_or(0, |last| last + 1);
        let extent = if own_section.kind == SectionKind::Code {
            0
        } else {
            addresses[item + end] - addresses[item]
        };
        let declared = details.size.as_ref().and_then(|size| layout.value(size).ok());
        let room = addresses[own_section.items.len()] - addresses[item];
        let (name, address, size) = (
            excerpt(&details.name),
            addresses[item],
            declared.map_or(extent, |size| size.clamp(0, room.into()) as u32),
        );
        if own_section.kind >= SectionKind::Data && size > 0 {
            executable.variables.push(Variable::global(
                name.clone(),
                type_of(items, size).into(),
                address,
            ));
        }
        executable.symbols.push(Symbol { name, address, size });
    }
    executable.symbols.stable_sort_by_key(|symbol| (symbol.address, symbol.size));
}

/// Guesses the type of a variable from its items: a number, or an array of numbers, as wide as its
/// first value. Four bytes of zeros are taken for one word.
fn type_of(items: &[Item], size: u32) -> Type {
    let width = match items.first().map(|item| &item.content) {
        Some(Content::Value { width: 1, value: Expression::Number(0), count: 4 }) if size == 4 => 4,
        Some(Content::Value { width, .. }) if size.is_multiple_of(u32::from(*width)) => {
            u32::from(*width)
        }
        _ => 1,
    };
    let name = match width {
        1 => "byte",
        2 => "half",
        4 => "word",
        _ => "dword",
    };
    let one =
        Type::scalar(name, width, if width == 1 { Encoding::Unsigned } else { Encoding::Signed });
    if size == width {
        one
    } else {
        Type {
            name: format!("{name}[{}]", size / width),
            size,
            structure: Structure::Array(one.into()),
        }
    }
}
