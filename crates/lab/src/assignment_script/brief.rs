//! An assignment's title, task, terms and reference program.

use std::fmt::{Display, Formatter, Result};

use upset_base::text::{digest, to_base64};

use super::terms::Terms;

/// An assignment as its author wrote it, less the terms that `AssignmentFile` adds.
#[derive(Clone, Debug, PartialEq)]
pub struct Brief {
    /// Its first heading.
    pub title: String,
    /// The rest of its prose, as Markdown.
    pub task: String,
    /// Its inputs, limits and marks.
    pub terms: Terms,
    /// The block program that defines the job, or the C text of `elf`.
    pub reference: String,
    /// The executable that defines the job, if entries are ELF files.
    pub elf: Option<Vec<u8>>,
}

impl Brief {
    /// A hash of its title and reference, which names an assignment that has no `id`.
    pub fn id(&self) -> String {
        let elf = to_base64(self.elf.as_deref().unwrap_or_default());
        digest(&format!("{}\n{}{elf}", self.title, self.reference.trim()))
    }

    /// The copy for students, which lacks the marking seed.
    pub fn handout(mut self) -> Self {
        self.terms.marking_seed = None;
        self
    }

    /// Writes its file, with more lines at the start of its terms.
    pub(super) fn write_with(&self, more: &str, formatter: &mut Formatter) -> Result {
        let Self { title, task, terms, reference, elf } = self;
        let escape = |c: char| if "\\`*_[]<>&#".contains(c) { format!("\\{c}") } else { c.into() };
        let title: String = title.chars().map(escape).collect();
        // A comment in the program may hold backticks of its own.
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

/// Its file.
impl Display for Brief {
    fn fmt(&self, formatter: &mut Formatter) -> Result {
        self.write_with("", formatter)
    }
}
