//! Takes from the C library what a program calls, and reads only the members that give it.

use std::collections::{BTreeMap, BTreeSet};

use super::arguments::{START_WITH_ARGUMENTS, uses_arguments};
use super::conventions::Conventions;
use super::error::AssemblyError;
use super::expression::{Expression, Names, SymbolId};
use super::float_use::converts_floats;
use super::layout::Layout;
use super::library::{MEMBERS, Member, library_index};
use super::object::{Content, Definition, SectionKind};
use super::reader::Reader;
use super::statements::Place;
use crate::file::executable::Segment;

/// The symbol that the lab's compiler defines if `main` uses its arguments.
const MAIN_TAKES_ARGUMENTS: &str = "__main_takes_arguments";

/// Why a program cannot be joined with the library.
pub enum LinkError {
    /// Nothing defines this symbol. Of all such symbols, it comes first in the text.
    Undefined(SymbolId),
    /// A member could not be read, because it makes the program too large.
    InMember(AssemblyError),
}

/// The search of the library for one program.
struct Search<'a> {
    reader: &'a mut Reader,
    /// The number of the program's own sections, which come before the library's.
    own_sections: usize,
    /// The number that places in the library have for their file.
    file: u32,
    /// What the library's `_start` calls.
    main: SymbolId,
    /// The symbols of each member that has been read, by the member's name.
    read: BTreeMap<&'static str, Names>,
    /// The symbols that have been made equal to one of the library's.
    bound: Vec<SymbolId>,
}

impl Reader {
    /// Defines what the program's files leave undefined from the library, and gives the sections to
    /// lay out. If the conventions need it, `entry` becomes one of the library's starts, which calls the
    /// old entry. `is_generated` says that the lab's compiler wrote the files.
    pub fn link_library(
        &mut self,
        files: &[Names],
        entry: &mut SymbolId,
        conventions: &Conventions,
        is_generated: bool,
    ) -> Result<Vec<usize>, LinkError> {
        let (main, file) = (*entry, files.len() as u32);
        let calls_main = conventions.needs_library_start();
        if calls_main {
            *entry = self.new_symbol("_start", Place::default());
        }
        let own_sections = self.object.sections.len();
        let (read, bound) = Default::default();
        let mut search = Search { reader: self, own_sections, file, main, read, bound };
        let sections = search.sections_in_use(*entry, false)?;
        let converts_floats = search.converts_floats();
        let takes_arguments = calls_main
            && (files.iter().any(|names| names.contains_key(MAIN_TAKES_ARGUMENTS))
                || !is_generated
                    && search.reader.is_using_arguments(main, &sections, conventions.origins()));
        if takes_arguments {
            *entry = search.reader.new_symbol(START_WITH_ARGUMENTS, Place::default());
        } else if !converts_floats {
            return Ok(sections);
        }
        for symbol in std::mem::take(&mut search.bound) {
            search.reader.object.definitions[symbol] = Definition::Missing;
        }
        search.sections_in_use(*entry, converts_floats)
    }

    /// Whether `main` is a compiler's, and uses its arguments. One that is written by hand may rely
    /// on every register starting at 0.
    fn is_using_arguments(&self, main: SymbolId, sections: &[usize], origins: [u32; 2]) -> bool {
        let is_using = || {
            let layout = Layout::new(&self.object, sections.into(), origins).ok()?;
            let [rom, _] = layout.encode().ok()?;
            let main = layout.value(&Expression::Symbol(main)).ok()?;
            Some(uses_arguments(&Segment::code(origins[0], rom), main as u32))
        };
        self.symbol_details[main].is_function && is_using() == Some(true)
    }

    /// Adds each symbol that a section refers to.
    fn add_references(&self, section: usize, symbols: &mut Vec<SymbolId>) {
        let items = &self.object.sections[section].items;
        for value in items.iter().filter_map(|item| item.content.expression()) {
            value.for_each_symbol(&mut |symbol| symbols.push(symbol));
        }
    }

    /// The bytes of a section of data, as far as they are known before layout. Repeated values
    /// appear once.
    fn known_bytes(&self, section: usize) -> Vec<u8> {
        let mut bytes = Vec::new();
        for item in &self.object.sections[section].items {
            match &item.content {
                Content::Bytes(text) => bytes.extend(text),
                Content::Value { width, value, .. } => {
                    bytes.extend(&value.number().unwrap_or(0).to_le_bytes()[..usize::from(*width)]);
                }
                _ => {}
            }
        }
        bytes
    }
}

impl Search<'_> {
    /// The program's own sections, and every section of the library that they or `entry` refer to,
    /// however indirectly.
    fn sections_in_use(
        &mut self,
        entry: SymbolId,
        converts_floats: bool,
    ) -> Result<Vec<usize>, LinkError> {
        let mut sections = BTreeSet::from_iter(0..self.own_sections);
        let (mut seen, mut missing, mut waiting) = (Vec::new(), Vec::new(), vec![entry]);
        sections.iter().for_each(|section| self.reader.add_references(*section, &mut waiting));
        while let Some(symbol) = waiting.pop() {
            seen.resize(self.reader.symbol_details.len(), false);
            if std::mem::replace(&mut seen[symbol], true) {
                continue;
            }
            if !self.reader.is_defined(symbol) {
                self.bind(symbol, converts_floats).map_err(LinkError::InMember)?;
            }
            match &self.reader.object.definitions[symbol] {
                Definition::Label { section, .. } if sections.insert(*section) => {
                    self.reader.add_references(*section, &mut waiting);
                }
                Definition::Equal(value) => {
                    value.for_each_symbol(&mut |symbol| waiting.push(symbol));
                }
                Definition::Missing if !self.reader.symbol_details[symbol].is_weak => {
                    missing.push(symbol);
                }
                _ => {}
            }
        }
        let first_missing = missing.into_iter().min_by_key(|symbol| {
            let place = self.reader.symbol_details[*symbol].place;
            (place.file, place.line)
        });
        first_missing.map_or(Ok(Vec::from_iter(sections)), |one| Err(LinkError::Undefined(one)))
    }

    /// Makes an undefined symbol equal to the library's of that name, if there is one.
    fn bind(&mut self, symbol: SymbolId, converts_floats: bool) -> Result<(), AssemblyError> {
        let details = &self.reader.symbol_details[symbol];
        let Some((name, member)) = library_index(converts_floats).get_key_value(&*details.name)
        else {
            return Ok(());
        };
        // Saved assembly may rely on a weak name staying 0 unless the first member has it.
        if details.is_weak && member.name != MEMBERS[0].name {
            return Ok(());
        }
        let found = self.symbols_of(member)?[*name];
        self.reader.object.definitions[symbol] = Definition::Equal(Expression::Symbol(found));
        self.bound.push(symbol);
        Ok(())
    }

    /// The symbols of a member, which is read when it is first wanted.
    fn symbols_of(&mut self, member: &Member) -> Result<&Names, AssemblyError> {
        if !self.read.contains_key(member.name) {
            let names = self.reader.read_file(member.assembly, self.file)?;
            if let Some(&main) = names.get("main") {
                self.reader.object.definitions[main] =
                    Definition::Equal(Expression::Symbol(self.main));
            }
            self.read.insert(member.name, names);
        }
        Ok(&self.read[member.name])
    }

    fn converts_floats(&self) -> bool {
        let reader = &*self.reader;
        let data: Vec<Vec<u8>> = (0..self.own_sections)
            .filter(|section| reader.object.sections[*section].kind != SectionKind::Code)
            .map(|section| reader.known_bytes(section))
            .collect();
        let linked = self.bound.iter().map(|symbol| reader.symbol_details[*symbol].name.as_str());
        converts_floats(data.iter().map(Vec::as_slice), linked)
    }
}
