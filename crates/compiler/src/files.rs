//! Where each file of a program lies in its text. The generator names every place by a line of that whole text.

use std::ops::Range;

use upset_riscv::sources::{is_joined, split};

/// The name under which Clang reads a text that is a single file.
pub const SOLE_FILE: &str = "program.c";

/// Each file's path, and its lines of the text. There is at least one file.
#[derive(Clone, Debug)]
pub struct Files(Vec<(String, Range<u32>)>);

impl Default for Files {
    fn default() -> Self {
        Self(vec![(SOLE_FILE.into(), 1..u32::MAX)])
    }
}

impl Files {
    pub fn of(text: &str) -> Self {
        if !is_joined(text) {
            return Self::default();
        }
        let files = split(text, SOLE_FILE).into_iter().map(|file| {
            let first = file.lines_before as u32 + 1;
            (file.name.into(), first..first + file.text.split('\n').count() as u32)
        });
        Self(files.collect())
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(path, _)| &**path)
    }

    /// The lines of the file that Clang reached by a path such as `control/../pid.h`, if it is one of the program's.
    pub fn lines_of(&self, path: &str) -> Option<Range<u32>> {
        let mut parts = Vec::new();
        for part in path.split('/') {
            match part {
                "" | "." => {}
                ".." => _ = parts.pop()?,
                _ => parts.push(part),
            }
        }
        let path = parts.join("/");
        self.0.iter().find(|(other, _)| *other == path).map(|(_, lines)| lines.clone())
    }

    /// The index of the file that a line of the text lies in, and its number within that file. Line 0 stays 0.
    pub fn locate(&self, line: u32) -> (usize, u32) {
        let index = self.0.iter().rposition(|(_, lines)| lines.start <= line).unwrap_or(0);
        (index, (line + 1).saturating_sub(self.0[index].1.start))
    }

    /// The path of the file that a line of the text lies in.
    pub fn path_at(&self, line: u32) -> &str {
        &self.0[self.locate(line).0].0
    }

    /// The line at which a remark on the whole program is put.
    pub fn first_line(&self) -> u32 {
        self.0[0].1.start
    }
}

/// The line of the text that is line `own` of the file with these lines. After `#line`, there may be none.
pub fn line_within(lines: &Range<u32>, own: u32) -> Option<u32> {
    lines.start.checked_add(own.checked_sub(1)?).filter(|line| lines.contains(line))
}
