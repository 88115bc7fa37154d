//! An assignment's title, task, terms and reference program.

use std::fmt::{Display, Formatter, Result};

use upset_base::text::{digest, to_base64};

use super::terms::Terms;

/// An assignment as its author wrote it, less the terms that `AssignmentFile` adds.
#[derive(Clone, Debug, PartialEq)]
pub struct Brief {
    /// The text of the first heading.
    pub title: String,
    /// The prose that sets the task, as Markdown.
    pub task: String,
    /// The inputs, the limits and the marks.
    pub terms: Terms,
    /// The source text of the program that defines the job. If there is an `elf`, this is its C
    /// text, and may be empty.
    pub reference: String,
    /// The executable that defines the job, if entries are ELF files.
    pub elf: Option<Vec<u8>>,
}

impl Brief {
    /// A hash of the title and the reference, which names an assignment that has no `id`.
    pub fn id(&self) -> String {
        let elf = to_base64(self.elf.as_deref().unwrap_or_default());
        digest(&format!("{}\n{}{elf}", self.title, self.reference.trim()))
    }

    /// The copy for students, which lacks the marking seed.
    pub fn handout(mut self) -> Self {
        self.terms.marking_seed = None;
        self
    }

    /// Writes the assignment as Markdown, with the lines of `more` at the start of the terms.
    pub(super) fn write_with(&self, more: &str, formatter: &mut Formatter) -> Result {
        let Self { title, task, terms, reference, elf } = self;
        let escape = |c: char| if "\\`*_[]<>&#".contains(c) { format!("\\{c}") } else { c.into() };
        let title: String = title.chars().map(escape).collect();
        // The fence must be longer than any run of backticks in the program's comments.
        let longest = reference.split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest.max(2) + 1);
        let reference = reference.trim_end();
        write!(
            formatter,
            "# {title}\n\n{task}\n\n```assignment\n{more}{terms}```\n\n{fence}reference\n{reference}\n{fence}\n"
        )?;
        let Some(elf) = elf else { return Ok(()) };
        let lines: Vec<String> = elf.chunks(57).map(to_base64).collect();
        write!(formatter, "\n```reference-elf\n{}\n```\n", lines.join("\n"))
    }
}

/// Writes the assignment as Markdown.
impl Display for Brief {
    fn fmt(&self, formatter: &mut Formatter) -> Result {
        self.write_with("", formatter)
    }
}
