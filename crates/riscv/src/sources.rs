//! A program of several files, kept as one *joined text*.
//!
//! Each file follows a *heading*, a line such as `//--- file: pid.h`. Links, drafts, hand-ins and
//! assignments therefore hold any program as one text, and one number names any line of it. A text
//! that does not start with a heading is a single file.

use std::fmt;

use upset_base::SourceError;
use upset_base::spelling::excerpt;

/// The most files that a program may have.
pub const MAX_FILES: usize = 64;
/// The most bytes that a program's files may hold in all.
pub const MAX_SOURCE_BYTES: usize = 512 << 10;
const MAX_NAME_BYTES: usize = 200;
/// What a heading has before the file's name. C and assembly both read it as a comment.
const HEADING: &str = "//--- file: ";

/// One file of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SourceFile<'a> {
    /// The file's path within the program, such as `control/pid.c`.
    pub name: &'a str,
    /// The file's own text.
    pub text: &'a str,
    /// How many lines of the joined text come before the file's first.
    pub lines_before: usize,
}

/// Why some files cannot be a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FilesError {
    /// There are no files.
    None,
    /// There are this many files, which is more than [`MAX_FILES`].
    TooMany(usize),
    /// The files hold this many bytes, which is more than [`MAX_SOURCE_BYTES`].
    TooLarge(usize),
    /// This name is not a relative path within the program.
    BadName(String),
    /// Two files have this name.
    SameName(String),
}

impl fmt::Display for FilesError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::None => write!(f, "a program needs at least one file."),
            Self::TooMany(count) => write!(
                f,
                "the program has {count} files, and the lab takes at most {MAX_FILES}. Leave out those that it does not use."
            ),
            Self::TooLarge(bytes) => write!(
                f,
                "the program has {} KiB of text, and the lab takes at most {} KiB. Leave out what it does not use.",
                bytes.div_ceil(1024),
                MAX_SOURCE_BYTES >> 10
            ),
            Self::BadName(name) => write!(
                f,
                "`{}` cannot name a file. Write a relative path such as `pid.c` or `control/pid.h`, with no `..`, quotes or backslashes.",
                excerpt(name)
            ),
            Self::SameName(name) => {
                write!(f, "two files are called `{}`. Rename one of them.", excerpt(name))
            }
        }
    }
}

/// Whether a text has headings, and so names its files.
pub fn is_joined(text: &str) -> bool {
    text.starts_with(HEADING)
}

/// The files of a text, of which there is at least one. A text with no heading is the file `sole_name`.
///
/// ```
/// let files = upset_riscv::sources::split("//--- file: a.h\nint a;\n//--- file: b.c\nint b;", "program.c");
/// assert_eq!((files[1].name, files[1].text, files[1].lines_before), ("b.c", "int b;", 3));
/// ```
pub fn split<'a>(text: &'a str, sole_name: &'a str) -> Vec<SourceFile<'a>> {
    let Some(rest) = text.strip_prefix(HEADING) else {
        return vec![SourceFile { name: sole_name, text, lines_before: 0 }];
    };
    let mut lines_before = 1;
    let file = |part: &'a str| {
        let (name, text) = part.split_once('\n').unwrap_or((part, ""));
        let file = SourceFile { name: name.trim(), text, lines_before };
        lines_before += 1 + part.matches('\n').count();
        file
    };
    rest.split(&format!("\n{HEADING}")).map(file).collect()
}

/// The joined text of some files, each given as its name and its text. [`split`] gives them back,
/// except that a line which looks like a heading gains a space before it.
///
/// # Errors
///
/// If [`check`] refuses the files.
pub fn join(files: &[(&str, &str)]) -> Result<String, FilesError> {
    check(files).map(|()| joined(files))
}

/// The joined text of some files, as [`join`] gives it, whatever their names and sizes.
pub fn joined(files: &[(&str, &str)]) -> String {
    let part = |(name, text): &(&str, &str)| {
        let body = format!("\n{text}").replace(&format!("\n{HEADING}"), &format!("\n {HEADING}"));
        format!("{HEADING}{name}{body}")
    };
    files.iter().map(part).collect::<Vec<_>>().join("\n")
}

/// Checks the number, size and names of some files, each given as its name and its text.
///
/// # Errors
///
/// The first limit or rule that the files break.
pub fn check(files: &[(&str, &str)]) -> Result<(), FilesError> {
    let bytes: usize = files.iter().map(|(_, text)| text.len()).sum();
    match files.len() {
        0 => return Err(FilesError::None),
        count if count > MAX_FILES => return Err(FilesError::TooMany(count)),
        _ if bytes > MAX_SOURCE_BYTES => return Err(FilesError::TooLarge(bytes)),
        _ => {}
    }
    for (index, (name, _)) in files.iter().enumerate() {
        if !is_relative_path(name) {
            return Err(FilesError::BadName((*name).into()));
        }
        if files[..index].iter().any(|(other, _)| other == name) {
            return Err(FilesError::SameName((*name).into()));
        }
    }
    Ok(())
}

fn is_relative_path(name: &str) -> bool {
    name.len() <= MAX_NAME_BYTES
        && name == name.trim()
        && !name.contains(|c: char| c.is_control() || "\"\\".contains(c))
        && name.split('/').all(|part| !["", ".", ".."].contains(&part))
}

/// The index of the file that a line of the joined text lies in, and the line's number within that
/// file. Lines count from 1, and a heading is line 0 of its file.
pub fn locate(files: &[SourceFile], line: usize) -> (usize, usize) {
    let index = files.iter().rposition(|file| file.lines_before <= line).unwrap_or(0);
    (index, line.saturating_sub(files.get(index).map_or(0, |file| file.lines_before)))
}

/// A mistake in words, such as "line 3 of pid.c, column 5: …". The file is named if the text is joined.
pub fn mistake_in(text: &str, mistake: &SourceError) -> String {
    let files = split(text, "");
    let (index, line) = locate(&files, mistake.line);
    match files[index].name {
        "" => mistake.to_string(),
        name => format!("line {line} of {name}, column {}: {}", mistake.column, mistake.message),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn joined_files_come_back_whole_with_their_lines() {
        let files = [("main.c", "a\nb\n"), ("empty.h", ""), ("sub folder/é.c", "\r\nc")];
        let text = join(&files).unwrap();
        let found = split(&text, "program.c");
        assert_eq!(found.iter().map(|file| (file.name, file.text)).collect::<Vec<_>>(), files);
        for (word, place) in [("b", (0, 2)), ("//--- file: empty.h", (1, 0)), ("c", (2, 2))] {
            let line = 1 + text.lines().position(|line| line == word).unwrap();
            assert_eq!(locate(&found, line), place);
        }
    }

    #[test]
    fn a_heading_within_a_file_starts_no_other() {
        let text = join(&[("a.c", "//--- file: b.c\n//--- file: c.c")]).unwrap();
        assert_eq!(split(&text, "program.c").len(), 1);
        assert_eq!(split("int a;\n//--- file: b.c\n", "program.c").len(), 1);
    }

    #[test]
    fn names_and_sizes_past_the_limits_are_refused() {
        for name in ["", "/a.c", "../a.c", "a//b.c", "a\n.c", "a\".c", " a.c"] {
            assert_eq!(join(&[(name, "")]), Err(FilesError::BadName(name.into())));
        }
        assert_eq!(join(&[("a.c", ""); 2]), Err(FilesError::SameName("a.c".into())));
        assert_eq!(join(&[("a.c", ""); 65]), Err(FilesError::TooMany(65)));
        let long = " ".repeat(MAX_SOURCE_BYTES + 1);
        assert_eq!(join(&[("a.c", &long)]), Err(FilesError::TooLarge(long.len())));
    }
}
