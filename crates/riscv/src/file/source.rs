//! An executable's source files, line by line.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use upset_base::sorting::StableSort;

use super::executable::{Executable, SourceLine, line_in};
use crate::compiler_flags::Level;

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
            ListedLine { text: abridged(text, 400), has_code, is_removed }
        };
        text.lines().zip(1..).map(line).collect()
    }

    /// The line of the main file that an instruction was compiled from. For code inlined from a
    /// header, that is the line of the call.
    pub fn main_line_at(&self, address: u32) -> Option<u32> {
        let main = self.main_file()?;
        self.places_at(address).find(|(file, _)| *file == &**main).map(|(_, line)| line)
    }

    /// Each file and line that an instruction belongs to: its own, and then that of each call
    /// through which it was inlined.
    pub(super) fn places_at(&self, address: u32) -> impl Iterator<Item = (&str, u32)> {
        let own = line_in(self.known_lines(), address).map(|line| (&*line.file, line.line));
        let calls = self.inlined.iter().rev();
        let calls = calls.filter(move |call| call.code.iter().any(|code| code.contains(&address)));
        own.into_iter().chain(calls.map(|call| (&*call.file, call.line)))
    }

    /// The addresses of some files' code, in order. A function with any line there counts whole,
    /// since a compiler leaves some instructions without a line.
    pub(super) fn code_of(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<Range<u32>> {
        let rows = self.known_lines().windows(2);
        let rows = rows.filter(|pair| pair[0].line > 0 && is_wanted(&pair[0].file));
        let calls = self.inlined.iter().filter(|call| is_wanted(&call.file));
        let whole = |code: Range<u32>| match self.symbol_at(code.start) {
            Some(function) if function.size > 0 => {
                function.address..code.end.max(function.address.saturating_add(function.size))
            }
            _ => code,
        };
        let mut all: Vec<_> = (rows.map(|pair| pair[0].address..pair[1].address))
            .chain(calls.flat_map(|call| call.code.iter().cloned()))
            .filter(|code| !code.is_empty())
            .map(whole)
            .collect();
        all.stable_sort_by_key(|code| code.start);
        all.dedup_by(|next, last| {
            let joins = next.start <= last.end;
            if joins {
                last.end = last.end.max(next.end);
            }
            joins
        });
        all
    }

    /// Why a run that never enters a line cannot stop there, for someone who has
    /// set a breakpoint on it.
    #[doc(hidden)]
    pub fn why_missed(&self, line: &ListedLine) -> &'static str {
        // The flags are unknown for a file from another compiler, which may well be optimised.
        let may_be_optimised = self.main_file().is_some_and(|file| file.ends_with(".c"))
            && self.flags.is_none_or(|flags| flags.optimise != Level::O0);
        match (line.has_code, may_be_optimised) {
            (false, false) => "No run can stop here: the line has no instructions.",
            (false, true) => {
                "No run can stop here: the line has no instructions. If it was inlined or folded away, try `-O0`."
            }
            (true, false) => "This run never gets here.",
            (true, true) => {
                "This run never gets here. If the line was inlined or folded away, try `-O0`."
            }
        }
    }

    /// The C text that the program was compiled from, if that is known. For several files it is
    /// their joined text.
    #[doc(hidden)]
    pub fn c_text(&self) -> Option<&Arc<str>> {
        if self.joined_text.is_some() {
            return self.joined_text.as_ref();
        }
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

/// A text's first `longest` characters, followed by an ellipsis if it has more.
pub fn abridged(text: &str, longest: usize) -> String {
    text.char_indices().nth(longest).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// Whether a line is a whole statement that assigns, calls or tests, as a mere declaration does not.
fn does_something(code: &str) -> bool {
    let is_declaration = ["static ", "typedef ", "extern ", "const ", "#", "*", "/*"]
        .iter()
        .any(|word| code.starts_with(word));
    let acts = code.contains(['=', '(']) || code.contains("++") || code.contains("--");
    code.ends_with(';') && acts && !is_declaration && !code.contains("(*")
}
