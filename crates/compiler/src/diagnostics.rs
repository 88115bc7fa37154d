//! Reads Clang's remarks, places them in the program's text, and adds what the lab's limits have to do with them.

use serde::Serialize;
use upset_riscv::assembly::{HEADERS, lack_in_library, lack_of_header, library_index};

use crate::clang::library_folder;
use crate::files::{Files, SOLE_FILE, line_within};

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The text cannot be compiled.
    Error,
    /// The text compiles, but may not do what was meant.
    Warning,
    /// More about the diagnostic before this one.
    Note,
}

/// A remark on a place in the C text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Diagnostic {
    /// How much the remark matters.
    pub severity: Severity,
    /// The line, counted from 1.
    pub line: usize,
    /// The column, counted in characters from 1.
    pub column: usize,
    /// The remark.
    pub message: String,
}

/// Reads what Clang printed about a text. A remark on a header is put at the line that includes it.
///
/// ```
/// let found = upset_compiler::diagnostics("é = b;", "program.c:1:6: error: use of undeclared identifier 'b'");
/// assert_eq!((found[0].line, found[0].column), (1, 5));
/// ```
pub fn diagnostics(text: &str, printed: &str) -> Vec<Diagnostic> {
    remarks(text, SOLE_FILE, printed)
}

const MARKS: [(&str, Severity); 4] = [
    ("fatal error: ", Severity::Error),
    ("error: ", Severity::Error),
    ("warning: ", Severity::Warning),
    ("note: ", Severity::Note),
];

/// Reads what Clang printed when it compiled the file at `path`, which is one of those in a text.
pub fn remarks(text: &str, path: &str, printed: &str) -> Vec<Diagnostic> {
    let files = Files::of(text);
    let line_at = |place: &str| {
        let (path, line) = place.rsplit_once(':')?;
        Some(line_within(&files.lines_of(path)?, line.parse().ok()?)? as usize)
    };
    let position = |place: &str| {
        let (place, bytes) = place.strip_suffix(": ")?.rsplit_once(':')?;
        let (line, bytes): (usize, usize) = (line_at(place)?, bytes.parse().ok()?);
        let starts = text.lines().nth(line - 1).unwrap_or_default().char_indices();
        Some((line, 1 + starts.take_while(|(at, _)| at + 1 < bytes).count()))
    };
    let mut all: Vec<Diagnostic> = Vec::new();
    let mut including = files.lines_of(path).map_or(1, |lines| lines.start as usize);
    for remark in printed.lines() {
        if let Some(place) = remark.strip_prefix("In file included from ") {
            including = line_at(place.trim_end_matches(':')).unwrap_or(including);
        }
        let marked =
            MARKS.iter().filter_map(|(mark, severity)| Some((remark.split_once(mark)?, *severity)));
        let Some(((place, message), severity)) = marked.min_by_key(|((place, _), _)| place.len())
        else {
            continue;
        };
        let Some(message) = in_the_labs_terms(message, severity) else { continue };
        let ((line, column), message) = match position(place) {
            Some(position) => (position, message),
            None => {
                let last = all.last().filter(|_| severity == Severity::Note);
                let header = [false, true].into_iter().find_map(|is_joined| {
                    place.strip_prefix(library_folder(is_joined))?.strip_prefix('/')
                });
                let position = last.map_or((including, 1), |last| (last.line, last.column));
                (position, format!("{}{message}", header.unwrap_or(place)))
            }
        };
        all.push(Diagnostic { severity, line, column, message });
    }
    all
}

/// One of Clang's messages, with advice if it comes of a limit of the lab. It is `None` if it would only mislead.
fn in_the_labs_terms(message: &str, severity: Severity) -> Option<String> {
    const ADD_THE_FILE: &str = "It is neither a file of the program nor a header of the lab's library. Add the file, or mend the path.";
    let quoted: Vec<&str> = message.split('\'').skip(1).step_by(2).collect();
    let Some(name) = quoted.first() else { return Some(message.into()) };
    let advice = if message.ends_with("file not found") {
        lack_of_header(name).or(Some(ADD_THE_FILE))
    } else if let Some(rest) = message.strip_prefix("include the header <") {
        let has_header = HEADERS.iter().any(|(header, _)| rest.split('>').next() == Some(header));
        return (has_header && library_index(true).contains_key(name)).then(|| message.into());
    } else if severity == Severity::Error && message.contains("undeclared") {
        lack_in_library(name)
    } else {
        None
    };
    Some(advice.map_or_else(|| message.into(), |advice| format!("{message}. {advice}")))
}
