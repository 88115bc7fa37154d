//! Explains why a text is not JSON, even after repair.

use upset_base::spelling::excerpt;

/// A mistake in the JSON of a scenario. The repair keeps lines but not columns, so the message quotes
/// the line in place of giving a column.
#[derive(Debug, thiserror::Error)]
#[error(
    "The scenario is not valid JSON: {} at line {}, “{quoted_line}”.{}",
    without_position(.cause), .cause.line(), .missing.map_or("", Missing::advice)
)]
pub(in crate::scenario) struct SyntaxError {
    cause: serde_json::Error,
    quoted_line: String,
    missing: Option<Missing>,
}

impl SyntaxError {
    /// Describes the error that parsing `repaired` gave. `original` is the text before the repair.
    pub fn new(cause: serde_json::Error, original: &str, repaired: &str) -> Self {
        let line = original.lines().nth(cause.line().saturating_sub(1)).unwrap_or_default();
        Self { quoted_line: excerpt(line.trim()), missing: Missing::find(&cause, repaired), cause }
    }
}

/// The parser's words for an error, less the position that it appends to them.
fn without_position(error: &serde_json::Error) -> String {
    let position = format!(" at line {} column {}", error.line(), error.column());
    error.to_string().replace(&position, "")
}

/// What the author has probably left out.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Missing {
    /// The end of an object, a list or a string, before the end of the text.
    Closer,
    /// The end of a string, before the end of its line.
    Quote,
    Comma,
    Colon,
}

impl Missing {
    /// Finds what is missing by trying which character the parser would have accepted where it
    /// stopped. Its errors have no public kind that tells these cases apart.
    fn find(error: &serde_json::Error, text: &str) -> Option<Self> {
        if error.is_eof() {
            return Some(Self::Closer);
        }
        let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let end = lines_before.map(str::len).sum::<usize>() + error.column();
        let (refused, before) = text.as_bytes().get(..end)?.split_last()?;
        let accepts = |next: u8| {
            serde_json::from_slice::<serde_json::Value>(&[before, &[next]].concat())
                .is_err_and(|e| e.is_eof())
        };
        // Only a string can go on with a bare letter.
        if accepts(b'x') {
            (*refused < b' ').then_some(Self::Quote)
        } else if accepts(b',') {
            Some(Self::Comma)
        } else {
            accepts(b':').then_some(Self::Colon)
        }
    }

    fn advice(self) -> &'static str {
        match self {
            Self::Closer => " A closing `}`, `]` or quote is missing.",
            Self::Quote => " A quote may be missing; write a line break in text as \\n.",
            Self::Comma => " A comma may be missing before it.",
            Self::Colon => " Each key needs a colon; a number with a decimal comma needs quotes.",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scenario::json_syntax::repair;

    /// The parser's own wording is the independent witness of what it expected.
    #[test]
    fn the_advice_fits_what_the_parser_says() {
        let sound = "{\"a\": [1, \"é\\u00e9\\n\", null],\n \"b\": {\"c\": {}}\n}";
        let mut seen = Vec::new();
        for (at, old) in sound.char_indices() {
            for new in ["", " 2 ", ",", ":", "\"", "\\", "\n", "\u{1}", "[", "]", "{", "}", "é"] {
                let text = repair(&[&sound[..at], new, &sound[at + old.len_utf8()..]].concat());
                let Err(error) = serde_json::from_str::<serde_json::Value>(&text) else { continue };
                let expected = match without_position(&error).as_str() {
                    words if words.starts_with("EOF while") => Some(Missing::Closer),
                    words if words.starts_with("control character") => Some(Missing::Quote),
                    "expected `,` or `}`" | "expected `,` or `]`" => Some(Missing::Comma),
                    "expected `:`" => Some(Missing::Colon),
                    _ => None,
                };
                assert_eq!(Missing::find(&error, &text), expected, "{error} in {text}");
                seen.extend(Some(expected).filter(|kind| !seen.contains(kind)));
            }
        }
        assert_eq!(seen.len(), 5);
    }
}
