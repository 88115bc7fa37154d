//! What a file holds, told by its content, since names such as `.txt` say nothing.

use upset_base::InputError;
use upset_base::text::{is_blank, unfenced};
use upset_riscv::file::c_source_error;
use upset_simulator::language::{TokenKind, tokenize};

use super::json_syntax::repair;
use crate::assignment_script::is_assignment;
use crate::source_language::Language;

/// The kinds of file that the lab opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// A scenario as JSON.
    Json,
    /// A link, or its fragment.
    Link,
    /// A program in the block language, or in assembly.
    Program,
    /// A lesson in Markdown.
    Lesson,
    /// An assignment in Markdown.
    Assignment,
    /// A student's saved work.
    HandIn,
}

impl FileKind {
    /// The kind of a text, unless it looks like none of them. It need not be free of mistakes.
    pub fn of(text: &str) -> Option<Self> {
        if is_assignment(text) {
            return Some(Self::Assignment);
        }
        let text = unfenced(text);
        let text = text.trim_matches(is_blank);
        let mut code = tokenize(text).filter(|token| token.kind != TokenKind::Comment);
        let first = code.next().map_or("", |token| token.text).to_ascii_lowercase();
        let declares = ["program", "blocks", "var", "critical", "define", "watchdog"]
            .contains(&first.as_str());
        let is_line = !text.contains('\n');
        let is_heading =
            |line: &str| line.trim_start().starts_with("## ") || line.starts_with("===");
        // A program may start with a comment in braces, but code follows that.
        if declares && code.next().is_some_and(|token| token.text != "=") {
            Some(Self::Program)
        } else if repair(text).trim_start().starts_with('{') {
            Some(if text.contains("\"upset_lab_hand_in\"") { Self::HandIn } else { Self::Json })
        } else if !text.contains("```") && Language::of(text) == Language::Assembly {
            Some(Self::Program)
        } else if is_line && (text.contains("://") || text.contains('=') && !text.contains(":=")) {
            Some(Self::Link)
        } else if text.lines().any(is_heading) {
            Some(Self::Lesson)
        } else {
            text.contains(":=").then_some(Self::Program)
        }
    }

    /// Refuses a text that is C source and is no other kind of file. The message gives the command
    /// that compiles it.
    pub fn refuse_c_source(text: &str) -> Result<(), InputError> {
        let is_unknown = matches!(Self::of(text), None | Some(Self::Link));
        c_source_error(text).filter(|_| is_unknown).map_or(Ok(()), Err)
    }

    /// The kind of a file. If its text does not tell, the ending of its name does, and failing that
    /// it counts as JSON.
    pub fn of_file(name: &str, text: &str) -> Self {
        Self::of(text).unwrap_or(match name.to_lowercase().rsplit('.').next() {
            Some("block" | "pas" | "s" | "asm") => Self::Program,
            Some("md" | "markdown") => Self::Lesson,
            _ => Self::Json,
        })
    }
}
