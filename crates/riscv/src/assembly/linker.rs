//! Reads a program's files, joins them with what they call of the C library, and gives an executable.

use std::collections::BTreeMap;
use std::collections::BTreeSet;

use upset_base::spelling::{excerpt, suggestion};
use upset_base::{InputError, SourceError};

use super::conventions::Conventions;
use super::cursor::register_named;
use super::error::{AssemblyError, AssemblyErrorKind};
use super::expression::{Expression, SymbolId};
use super::layout::Layout;
use super::library::{LIBRARY, lack_in_library};
use super::macros::head;
use super::object::{Definition, SectionKind};
use super::operands::register_hint;
use super::reader::{Reader, Scope, SymbolDetails};
use super::sections::SECTION_DIRECTIVES;
use super::statements::{MAX_SOURCE_BYTES, Place, statements, with_plain_lines};
use crate::file::Executable;
use crate::file::executable::{Maker, Segment};

/// The addresses at which code and data start. They are RARS's, because programs written for
/// courses sometimes spell them out.
const ORIGINS: [u32; 2] = [0x0040_0000, 0x1001_0000];

/// The symbols of one file, or those that files export, by name.
type Names = BTreeMap<String, SymbolId>;

/// Assembles a text, and links it with what it calls of the C library.
///
/// ```
/// let executable = upset_riscv::assembly::assemble("answer: li a0, 6*7").unwrap();
/// assert_eq!(executable.symbol("answer").unwrap().address, 0x40_0000);
/// ```
///
/// # Errors
///
/// The first mistake, with its line and column, and advice on how to mend it.
pub fn assemble(text: &str) -> Result<Executable, SourceError> {
    Ok(link(&[("program.s", text)], MAX_SOURCE_BYTES)?)
}

/// Assembles what the lab's own compiler writes. Unlike [`assemble`], it takes text of any length.
///
/// # Errors
///
/// The first mistake, with its line and column.
pub fn assemble_generated(text: &str) -> Result<Executable, SourceError> {
    Ok(link_generated(text)?)
}

/// Assembles and links generated text, as [`assemble_generated`] does, but keeps the error's kind.
///
/// # Errors
///
/// The first mistake in the text.
pub fn link_generated(text: &str) -> Result<Executable, AssemblyError> {
    link(&[("program.s", text)], usize::MAX)
}

/// Assembles and links several files, each given as its name and its text. The files share the
/// names that `.globl` exports.
///
/// # Errors
///
/// The first mistake, after the name of its file.
pub fn assemble_files(files: &[(&str, &str)]) -> Result<Executable, InputError> {
    link(files, MAX_SOURCE_BYTES).map_err(|mistake| {
        let name = files.get(mistake.place.file as usize).map_or("the library", |file| file.0);
        InputError(format!("In {name}, {}", SourceError::from(mistake)))
    })
}

/// Runs every stage of the assembler on named files, which may hold `most_bytes` of text in all.
fn link(files: &[(&str, &str)], most_bytes: usize) -> Result<Executable, AssemblyError> {
    if files.iter().map(|file| file.1.len()).sum::<usize>() > most_bytes {
        return Err(Place::default().error(AssemblyErrorKind::TextTooLong));
    }
    let texts: Vec<String> = files.iter().map(|file| with_plain_lines(file.1)).collect();
    let mut reader = Reader::default();
    let scopes = texts
        .iter()
        .zip(0..)
        .map(|(text, file)| reader.read_file(text, file))
        .collect::<Result<Vec<_>, _>>()?;
    let mut exports = reader.exports(&scopes)?;
    let own = |name: &str| {
        scopes
            .iter()
            .filter_map(|names| names.get(name).copied())
            .find(|symbol| reader.is_defined(*symbol))
    };
    let conventions = Conventions::of(&reader, own("_start"), own("main").or(own("MAIN")))?;
    let mut entry = conventions.prepare(&mut reader);
    reader.import(&scopes, &exports);

    let own_sections = reader.object.sections.len();
    let is_wanted =
        |symbol: &SymbolId| !reader.is_defined(*symbol) && reader.symbol_details[*symbol].is_used;
    if conventions.calls_main || scopes.iter().flat_map(Names::values).any(is_wanted) {
        let library = [reader.read_file(LIBRARY, files.len() as u32)?];
        let offered = reader.exports(&library)?;
        reader.import(&library, &[("main".into(), entry)].into());
        reader.import(&scopes, &offered);
        entry = offered.get("_start").copied().filter(|_| conventions.calls_main).unwrap_or(entry);
        exports.extend(offered);
    }
    let known =
        scopes.iter().flatten().filter(|(_, symbol)| reader.is_defined(**symbol)).chain(&exports);
    let order = reader.sections_in_use(own_sections, entry).map_err(|symbol| {
        undefined(&reader.symbol_details[symbol], known.map(|known| known.0.as_str()))
    })?;
    let layout = Layout::new(&reader.object, order, ORIGINS)?;
    let [rom, ram] = layout.encode()?;
    let mut executable = Executable {
        entry: layout.value(&Expression::Symbol(entry)).unwrap_or(0) as u32,
        segments: [Segment::code(ORIGINS[0], rom), Segment::data(ORIGINS[1], ram)]
            .into_iter()
            .filter(|segment| !segment.bytes.is_empty())
            .collect(),
        sources: files
            .iter()
            .zip(&texts)
            .map(|(file, text)| (file.0.into(), text.as_str().into()))
            .collect(),
        has_course_calls: conventions.has_course_calls,
        maker: Maker::Assembler,
        ..Executable::default()
    };
    super::description::describe(&reader, &layout, &mut executable);
    match executable.segments.first().filter(|code| {
        code.is_executable && code.contains(executable.entry) && executable.entry.is_multiple_of(4)
    }) {
        Some(_) => Ok(executable),
        None => Err(reader.symbol_details[entry].place.mistake(
            "the program starts here, but no instruction follows. Put `.text` before this label.",
        )),
    }
}

impl Reader {
    /// Reads one file into the object, and gives the symbols that the file names.
    fn read_file(&mut self, text: &str, file: u32) -> Result<Names, AssemblyError> {
        let statements = statements(text, file);
        let guesses_sections = !statements
            .iter()
            .any(|statement| SECTION_DIRECTIVES.contains(&head(statement).as_str()));
        self.scope = Scope { guesses_sections, ..Scope::default() };
        self.scope.section = Some(self.section_named(".text", SectionKind::Code));
        self.scope.previous = self.scope.section;
        self.read(&statements, 0)?;
        self.place_labels();
        Ok(std::mem::take(&mut self.scope.symbols))
    }

    /// The global and weak symbols that the files define. A global one replaces a weak one of the
    /// same name, and two global ones are an error.
    fn exports(&self, scopes: &[Names]) -> Result<Names, AssemblyError> {
        let mut exports = Names::new();
        for (name, &symbol) in
            scopes.iter().flatten().filter(|(_, symbol)| self.is_defined(**symbol))
        {
            let SymbolDetails { is_global, is_weak, place, .. } = self.symbol_details[symbol];
            let is_taken =
                exports.get(name).is_some_and(|other| !self.symbol_details[*other].is_weak);
            if is_global && !is_weak && is_taken {
                return Err(place.mistake(format!(
                    "another file has a global `{}` too. Give one of them another name.",
                    excerpt(name)
                )));
            }
            exports.extend(((is_global || is_weak) && !is_taken).then(|| (name.clone(), symbol)));
        }
        Ok(exports)
    }

    /// Defines each symbol that a file leaves undefined as equal to the export of that name, if
    /// any.
    fn import(&mut self, scopes: &[Names], exports: &Names) {
        for (name, &symbol) in scopes.iter().flatten() {
            if let Some(found) = exports.get(name).filter(|_| !self.is_defined(symbol)) {
                self.object.definitions[symbol] = Definition::Equal(Expression::Symbol(*found));
            }
        }
    }

    /// The sections to lay out: the program's own, which are those below `first`, and every section
    /// of the library that they or `entry` refer to, however indirectly.
    ///
    /// The error is the undefined symbol that comes first in the text.
    fn sections_in_use(&self, first: usize, entry: SymbolId) -> Result<Vec<usize>, SymbolId> {
        let mut sections = BTreeSet::from_iter(0..first);
        let (mut seen, mut missing) = (vec![false; self.symbol_details.len()], Vec::new());
        let mut waiting = vec![entry];
        let follow = |section: usize, waiting: &mut Vec<SymbolId>| {
            let values = self.object.sections[section]
                .items
                .iter()
                .filter_map(|item| item.content.expression());
            values.for_each(|value| value.for_each_symbol(&mut |symbol| waiting.push(symbol)));
        };
        (0..first).for_each(|section| follow(section, &mut waiting));
        while let Some(symbol) = waiting.pop() {
            match &self.object.definitions[symbol] {
                _ if std::mem::replace(&mut seen[symbol], true) => {}
                Definition::Label { section, .. } if sections.insert(*section) => {
                    follow(*section, &mut waiting);
                }
                Definition::Equal(value) => {
                    value.for_each_symbol(&mut |symbol| waiting.push(symbol));
                }
                Definition::Missing if !self.symbol_details[symbol].is_weak => missing.push(symbol),
                _ => {}
            }
        }
        let first_missing = missing.into_iter().min_by_key(|symbol| {
            (self.symbol_details[*symbol].place.file, self.symbol_details[*symbol].place.line)
        });
        first_missing.map_or(Ok(sections.into_iter().collect()), Err)
    }
}

/// The error for a symbol that is used but not defined. `known` holds the names that may have been meant.
fn undefined<'a>(
    SymbolDetails { name, place, .. }: &SymbolDetails,
    known: impl Iterator<Item = &'a str>,
) -> AssemblyError {
    let word = excerpt(name);
    if register_named(name).is_some() {
        return place.mistake(format!(
            "`{word}` is a register, where a number or a label belongs. For two registers use the form without `i`, as in `add`; for memory write `0({word})`; to copy, use `mv`."
        ));
    }
    if name.starts_with(|c: char| c.is_ascii_digit())
        && let Some(number) = name.strip_suffix(['b', 'f', 'B', 'F'])
    {
        return place.error(AssemblyErrorKind::UndefinedNumberedLabel {
            name: format!("{}:", excerpt(number)),
            is_forward: name.ends_with(['f', 'F']),
        });
    }
    let hints = [
        lack_in_library(name).map(|why| format!(" {why}")).unwrap_or_default(),
        suggestion(name, known.take(5000)),
        register_hint(name),
    ];
    let advice = hints.into_iter().find(|hint| !hint.is_empty());
    let advice = advice.unwrap_or_else(|| format!(" Define it with `{word}:`."));
    place.error(AssemblyErrorKind::UndefinedLabel { name: word }).with_advice(&advice)
}
