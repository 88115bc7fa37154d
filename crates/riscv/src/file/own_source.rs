//! A program's own source: its one file, or the joined text of its several.
//!
//! An *own line* is a line of that text, so one number names a place in any of the program's files.

use std::ops::Range;
use std::sync::Arc;

use super::executable::{Executable, Maker};
use crate::sources::{SourceFile, is_joined, joined, split};

/// The text of a program's own files, and where their code lies.
#[derive(Debug)]
pub struct OwnSource {
    /// The text as an editor holds it. It is empty if the executable holds no source.
    pub text: Arc<str>,
    /// Each file's name, and how many own lines come before its first.
    files: Vec<(Arc<str>, usize)>,
    /// The addresses of the files' code, in order.
    code: Vec<Range<u32>>,
}

impl OwnSource {
    /// The source that an executable holds.
    pub fn of(executable: &Executable) -> Self {
        let main = executable.main_file().map_or("", |name| name);
        let all = Vec::from_iter(executable.sources.iter().map(|(name, text)| (&**name, &**text)));
        let text = match &executable.joined_text {
            Some(text) => text.clone(),
            None if executable.maker == Maker::Assembler && all.len() > 1 => joined(&all).into(),
            None => all.iter().find(|file| file.0 == main).map_or("", |file| file.1).into(),
        };
        let start = |file: &SourceFile| (file.name.into(), file.lines_before);
        let files = split(&text, main).iter().map(start).collect();
        let mut own = Self { text, files, code: Vec::new() };
        own.code = executable.code_of(|file| own.lines_before(file).is_some());
        own
    }

    fn lines_before(&self, file: &str) -> Option<usize> {
        self.files.iter().find(|(name, _)| **name == *file).map(|(_, before)| *before)
    }

    /// The files, of which there is at least one.
    pub fn files(&self) -> Vec<SourceFile<'_>> {
        split(&self.text, &self.files[0].0)
    }

    /// Whether a line's number says too little without its file's name.
    pub fn names_files(&self) -> bool {
        is_joined(&self.text)
    }

    /// Whether an address lies in the program's own code, and not in the library's.
    pub fn has_code_at(&self, address: u32) -> bool {
        let next = self.code.partition_point(|code| code.end <= address);
        self.code.get(next).is_some_and(|code| code.contains(&address))
    }

    /// Every own line that an instruction belongs to: the one that it was compiled from, and then
    /// that of each call through which it was inlined.
    pub fn lines_at(&self, executable: &Executable, address: u32) -> impl Iterator<Item = usize> {
        let places = executable.places_at(address);
        places.filter_map(|(file, line)| Some(self.lines_before(file)? + line as usize))
    }

    /// The file that an own line lies in, and the line's number there.
    pub fn locate(&self, line: usize) -> (&str, usize) {
        let file = self.files.iter().rfind(|(_, before)| *before <= line);
        file.map_or(("", line), |(name, before)| (name, line - before))
    }

    /// An own line in words: "line 5", or in a program of several files "line 5 of `filter.c`".
    pub fn in_words(&self, line: usize) -> String {
        match self.locate(line) {
            (file, line) if self.names_files() => format!("line {line} of `{file}`"),
            _ => format!("line {line}"),
        }
    }
}
