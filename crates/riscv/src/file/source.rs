//! An executable's source files, line by line.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::executable::{Executable, SourceLine, line_in};

/// One line of a source file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ListedLine {
    /// The line's text, cut short if it is very long.
    pub text: String,
    /// Whether any instruction was compiled from the line.
    pub has_code: bool,
    /// Whether the line is a statement of C for which the optimiser left no instruction.
    pub is_removed: bool,
}

impl Executable {
    /// The line table that refers to the files in `sources`. For assembly with `.loc` directives,
    /// that is the assembly's own.
    fn known_lines(&self) -> &[SourceLine] {
        if self.assembly_lines.is_empty() { &self.lines } else { &self.assembly_lines }
    }

    /// The lines of a file, if its text is known.
    pub fn listing(&self, file: &str) -> Vec<ListedLine> {
        let Some((_, text)) = self.sources.iter().find(|(name, _)| **name == *file) else {
            return Vec::new();
        };
        let covering = self
            .known_lines()
            .windows(2)
            .filter(|pair| pair[0].address < pair[1].address && *pair[0].file == *file);
        let calls = self.inlined.iter().filter(|call| call.file == file).map(|call| call.line);
        let compiled: BTreeSet<u32> =
            BTreeSet::from_iter(covering.map(|pair| pair[0].line).chain(calls));
        let is_c = file.ends_with(".c") && !compiled.is_empty();
        let (mut depth, mut starts_statement) = (0, true);
        let line = |(text, number): (&str, u32)| {
            let code = text.split("//").next().unwrap_or_default().trim();
            let has_code = compiled.contains(&number);
            let is_removed =
                is_c && depth > 0 && starts_statement && !has_code && does_something(code);
            depth += code.matches('{').count() as isize - code.matches('}').count() as isize;
            starts_statement = code.is_empty() || code.ends_with([';', '{', '}', ':']);
            ListedLine { text: text.chars().take(400).collect(), has_code, is_removed }
        };
        text.lines().zip(1..).map(line).collect()
    }

    /// The line of the main file that an instruction was compiled from. For code inlined from a
    /// header, that is the line of the call.
    pub fn main_line_at(&self, address: u32) -> Option<u32> {
        let file = self.main_file()?;
        let call = || {
            self.inlined.iter().rfind(|call| {
                *call.file == **file && call.code.iter().any(|code| code.contains(&address))
            })
        };
        line_in(self.known_lines(), address)
            .filter(|line| line.file == *file)
            .map(|line| line.line)
            .or_else(|| Some(call()?.line))
    }

    /// The C text that the program was compiled from, if that is known and is one file, not
    /// counting headers.
    #[doc(hidden)]
    pub fn c_text(&self) -> Option<&Arc<str>> {
        let mut files = self.sources.iter().filter(|(name, _)| !name.ends_with(".h"));
        let (name, text) = files.next()?;
        (name.ends_with(".c") && files.all(|(other, _)| other == name)).then_some(text)
    }

    /// The file that holds `main`, or else the first whose text is known.
    pub fn main_file(&self) -> Option<&Arc<str>> {
        let main = self.symbol("main").and_then(|main| self.line_at(main.address));
        let mut known = self.sources.iter().map(|(name, _)| name);
        known.clone().find(|name| main.is_some_and(|line| line.file == **name)).or(known.next())
    }
}

/// Whether a line is a whole statement that assigns, calls or tests, as a mere declaration does not.
fn does_something(code: &str) -> bool {
    let is_declaration = ["static ", "typedef ", "extern ", "const ", "#", "*", "/*"]
        .iter()
        .any(|word| code.starts_with(word));
    let acts = code.contains(['=', '(']) || code.contains("++") || code.contains("--");
    code.ends_with(';') && acts && !is_declaration && !code.contains("(*")
}
