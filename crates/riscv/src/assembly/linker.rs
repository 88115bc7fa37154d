//! Reads a program's files, joins them with what they call of the C library, and gives an executable.

use std::collections::BTreeMap;

use upset_base::spelling::{excerpt, suggestion};
use upset_base::{InputError, SourceError};

use super::archive::LinkError;
use super::conventions::Conventions;
use super::cursor::register_named;
use super::error::{AssemblyError, AssemblyErrorKind};
use super::expression::{Expression, SymbolId};
use super::lacks::lack_in_library;
use super::layout::Layout;
use super::library::library_index;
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
pub type Names = BTreeMap<String, SymbolId>;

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
    let exports = reader.exports(&scopes)?;
    let own = |name: &str| {
        scopes
            .iter()
            .filter_map(|names| names.get(name).copied())
            .find(|symbol| reader.is_defined(*symbol))
    };
    let conventions = Conventions::of(&reader, own("_start"), own("main").or(own("MAIN")))?;
    let mut entry = conventions.prepare(&mut reader);
    reader.import(&scopes, &exports);

    let order =
        reader.link_library(&scopes, &mut entry, conventions.calls_main).map_err(|fault| {
            let own = scopes.iter().flatten().filter(|(_, symbol)| reader.is_defined(**symbol));
            let known =
                own.map(|known| known.0.as_str()).chain(library_index(false).keys().copied());
            match fault {
                LinkError::Undefined(symbol) => undefined(&reader.symbol_details[symbol], known),
                LinkError::InMember(error) => error,
            }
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
    pub fn read_file(&mut self, text: &str, file: u32) -> Result<Names, AssemblyError> {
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
