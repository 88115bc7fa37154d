//! Reads a program's files, joins them with what they call of the C library, and gives an executable.

use upset_base::spelling::excerpt;
use upset_base::{InputError, SourceError};

use super::archive::LinkError;
use super::call_sites::Calls;
use super::conventions::Conventions;
use super::error::{AssemblyError, AssemblyErrorKind};
use super::expression::{Expression, Names};
use super::layout::Layout;
use super::macros::head;
use super::object::{Definition, Item, SectionKind};
use super::reader::{Reader, Scope, SymbolDetails};
use super::sections::SECTION_DIRECTIVES;
use super::start::Unit;
use super::statements::{File, Place, Statement, statements, with_definitions, with_plain_lines};
use crate::file::Executable;
use crate::file::executable::{Maker, Segment};
use crate::sources::{FilesError, check, split};

/// The name of a text that does not name its files.
const SOLE_NAME: &str = "program.s";

/// How a program's text is to be taken.
#[derive(Clone, Copy, PartialEq)]
enum Text {
    /// The lab's compiler wrote it.
    Generated,
    /// A person gave it.
    Written,
    /// A person gave it, and its `#define` lines count.
    WithDefinitions,
}

/// Assembles a text, and links it with what it calls of the C library. The text may be the
/// [joined text](crate::sources) of several files.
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
    let parts = split(text, SOLE_NAME);
    let files = Vec::from_iter(parts.iter().map(|file| (file.name, file.text)));
    check(&files).map_err(refusal).and_then(|()| link_written(&files)).map_err(|mut error| {
        // A mistake in the library, which follows the files, is one in the program as a whole.
        match parts.get(error.place.file as usize) {
            Some(file) if error.place.line > 0 => error.place.line += file.lines_before as u32,
            Some(_) => {}
            None => error.place = Place::default(),
        }
        error.into()
    })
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
    link(&[(SOLE_NAME, text)], Text::Generated)
}

/// Assembles and links several files, each given as its name and its text. The files share the
/// names that `.globl` exports.
///
/// # Errors
///
/// The first mistake, after the name of its file.
pub fn assemble_files(files: &[(&str, &str)]) -> Result<Executable, InputError> {
    match check(files) {
        Err(error @ (FilesError::TooMany(_) | FilesError::TooLarge(_))) => Err(refusal(error)),
        // The names are only shown, so any will do.
        _ => link_written(files),
    }
    .map_err(|mistake| {
        let name = files.get(mistake.place.file as usize).map_or("the library", |file| file.0);
        InputError(format!("In {name}, {}", SourceError::from(mistake)))
    })
}

fn refusal(error: FilesError) -> AssemblyError {
    match error {
        FilesError::TooLarge(_) => Place::default().error(AssemblyErrorKind::TextTooLong),
        _ => Place::default().mistake(error.to_string()),
    }
}

/// Links files that a person gave. `#define` is a comment to RARS and to GNU's assembler, but Venus
/// obeys it, so it counts only in a program that cannot do without it.
fn link_written(files: &[(&str, &str)]) -> Result<Executable, AssemblyError> {
    link(files, Text::Written).or_else(|error| {
        let has_definitions = files.iter().any(|file| file.1.contains("#define"));
        if has_definitions { link(files, Text::WithDefinitions) } else { Err(error) }
    })
}

/// Runs every stage of the assembler on named files.
fn link(files: &[(&str, &str)], kind: Text) -> Result<Executable, AssemblyError> {
    let texts: Vec<String> = files.iter().map(|file| with_plain_lines(file.1)).collect();
    let own_files = files.iter().zip(&texts).zip(0..).map(|((file, text), number)| {
        let text = if kind == Text::WithDefinitions { &with_definitions(text) } else { text };
        File {
            name: file.0.into(),
            statements: statements(text, number).into(),
            is_imported: false,
        }
    });
    let mut reader = Reader { own_files: own_files.collect(), ..Reader::default() };
    let (units, scopes) = reader.read_own_files()?;
    let exports = reader.exports(&scopes)?;
    reader.import(&scopes, &exports);
    let conventions = Conventions::of(&reader, &units, &scopes)?;
    let mut entry = conventions.prepare(&mut reader);

    let own_sections = reader.object.sections.len();
    let order = reader
        .link_library(&scopes, &mut entry, &conventions, kind == Text::Generated)
        .map_err(|fault| match fault {
            LinkError::Undefined(symbol) => reader.undefined(symbol, &scopes),
            LinkError::InMember(error) => error,
        })?;
    if conventions.calls == Calls::Venus {
        reader.require_no_library_call(own_sections, &order)?;
    }
    let origins = conventions.origins();
    let layout = Layout::new(&reader.object, order, origins)?;
    let [rom, ram] = layout.encode()?;
    let mut executable = Executable {
        entry: layout.value(&Expression::Symbol(entry)).unwrap_or(0) as u32,
        segments: [Segment::code(origins[0], rom), Segment::data(origins[1], ram)]
            .into_iter()
            .filter(|segment| !segment.bytes.is_empty())
            .collect(),
        sources: files
            .iter()
            .zip(&texts)
            .map(|(file, text)| (file.0.into(), text.as_str().into()))
            .collect(),
        has_course_calls: conventions.calls == Calls::Course,
        has_venus_calls: conventions.calls == Calls::Venus,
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

fn names_sections(statements: &[Statement]) -> bool {
    statements.iter().any(|statement| SECTION_DIRECTIVES.contains(&head(statement).as_str()))
}

impl Reader {
    /// Reads each of the program's files that no other includes, and gives every file's sections
    /// and names. A file that is included has none of its own.
    fn read_own_files(&mut self) -> Result<(Vec<Unit>, Vec<Names>), AssemblyError> {
        let inclusions = self.inclusions();
        let has_sections =
            Vec::from_iter(self.own_files.iter().map(|file| names_sections(&file.statements)));
        let (mut sections, mut scopes) = (Vec::new(), Vec::new());
        for (file, included) in inclusions.iter().enumerate() {
            // Of files that include each other, the first is read.
            let is_included = inclusions.iter().enumerate().any(|(other, theirs)| {
                theirs.contains(&file) && (other < file || !included.contains(&other))
            });
            let (first, statements) =
                (self.object.sections.len(), self.own_files[file].statements.clone());
            let guesses_sections = !included.iter().chain([&file]).any(|one| has_sections[*one]);
            scopes.push(match is_included {
                true => Names::new(),
                false => self.read_unit(&statements, guesses_sections)?,
            });
            sections.push(first..self.object.sections.len());
        }
        let units = sections.into_iter().zip(&self.own_files);
        let units = units.map(|(sections, file)| Unit { sections, is_imported: file.is_imported });
        Ok((units.collect(), scopes))
    }

    /// Reads a member of the library into the object, and gives the symbols that it names.
    pub fn read_file(&mut self, text: &str, file: u32) -> Result<Names, AssemblyError> {
        let statements = statements(text, file);
        self.read_unit(&statements, !names_sections(&statements))
    }

    fn read_unit(
        &mut self,
        statements: &[Statement],
        guesses_sections: bool,
    ) -> Result<Names, AssemblyError> {
        self.scope = Scope { guesses_sections, ..Scope::default() };
        self.scope.section = Some(self.section_named(".text", SectionKind::Code));
        self.scope.previous = self.scope.section;
        self.read(statements, 0)?;
        self.place_labels();
        Ok(std::mem::take(&mut self.scope.symbols))
    }

    /// Fails if a section of the library that is laid out has an `ecall`, whose number in `a7` would
    /// mean nothing among Venus's calls.
    fn require_no_library_call(
        &self,
        own_sections: usize,
        order: &[usize],
    ) -> Result<(), AssemblyError> {
        let first_call = |section: &usize| {
            self.object.sections[*section].items.iter().find(|item| item.is_ecall())
        };
        let (own, library) =
            order.split_at(order.partition_point(|section| *section < own_sections));
        match own.iter().find_map(first_call).zip(library.iter().find_map(first_call)) {
            Some((Item { place, .. }, _)) => Err(place.mistake(
                "this is a call of Venus, and those cannot be mixed with the C library's output, input, heap or `exit`. Add the file that defines your own functions for them, or choose each call by `a7`.",
            )),
            None => Ok(()),
        }
    }

    /// The global and weak symbols that the files define. A global one replaces a weak one of the
    /// same name, and two global ones are an error.
    fn exports(&self, scopes: &[Names]) -> Result<Names, AssemblyError> {
        let mut exports = Names::new();
        for (name, &symbol) in
            scopes.iter().flatten().filter(|(_, symbol)| self.is_defined(**symbol))
        {
            let SymbolDetails { is_global, is_weak, place, .. } = self.symbol_details[symbol];
            let rival = exports.get(name).map(|other| &self.symbol_details[*other]);
            let rival = rival.filter(|other| !other.is_weak);
            let is_taken = rival.is_some();
            if let Some(rival) = rival.filter(|_| is_global && !is_weak) {
                return Err(place.mistake(format!(
                    "`{}` has a global `{}` too. Give one of them another name, or leave out a file that is not part of this program.",
                    self.file_name(rival.place).unwrap_or_default(),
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
