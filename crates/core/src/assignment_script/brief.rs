//! The parts of an assignment's file: its title, task, terms and reference program.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};

use super::terms::Terms;
use crate::InputError;
use crate::text::{MAX_BYTES, digest, from_base64, to_base64};

/// An assignment as its author wrote it.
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
    /// The executable that defines the job, if entries are for the processor.
    pub elf: Option<Vec<u8>>,
}

impl Brief {
    /// Whether a text means to be an assignment. It need not be free of mistakes.
    pub(crate) fn is_meant_by(text: &str) -> bool {
        let info = |line: &str| {
            let rest = line.trim().strip_prefix("```").or(line.trim().strip_prefix("~~~"));
            rest.is_some_and(|rest| rest.trim_start_matches(['`', '~', ' ']) == "assignment")
        };
        text.lines().any(info)
    }

    /// Reads an assignment's file.
    ///
    /// # Errors
    ///
    /// If a part is missing or repeated, or a term cannot be read.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        if text.len() > MAX_BYTES {
            return Err(InputError("The assignment is larger than the limit of 1 MiB.".into()));
        }
        let [mut title, mut terms, mut reference, mut elf] = [const { None::<String> }; 4];
        let mut task = String::new();
        let mut prose_from = 0;
        let mut events = Parser::new(text).into_offset_iter();
        while let Some((event, span)) = events.next() {
            let (slot, end) = match &event {
                Event::Start(Tag::Heading { level: HeadingLevel::H1, .. }) if title.is_none() => {
                    (&mut title, TagEnd::Heading(HeadingLevel::H1))
                }
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => match info.trim() {
                    "assignment" => (&mut terms, TagEnd::CodeBlock),
                    "reference" => (&mut reference, TagEnd::CodeBlock),
                    "reference-elf" => (&mut elf, TagEnd::CodeBlock),
                    _ => continue,
                },
                _ => continue,
            };
            let inside = events.by_ref().take_while(|(event, _)| *event != Event::End(end));
            let words = inside.filter_map(|(event, _)| match event {
                Event::Text(text) | Event::Code(text) => Some(text.into_string()),
                _ => None,
            });
            if slot.replace(words.collect()).is_some() {
                return Err(InputError(
                    "An assignment has one `assignment` block and one `reference` block.".into(),
                ));
            }
            task += &text[prose_from..span.start];
            prose_from = span.end;
        }
        task += &text[prose_from..];
        let missing = |part: &str| InputError(format!("The assignment has no {part}."));
        Ok(Self {
            title: title.ok_or_else(|| missing("title: start it with a line such as `# Title`"))?,
            task: task.trim().into(),
            terms: Terms::parse(&terms.ok_or_else(|| missing("`assignment` block of terms"))?)?,
            reference: reference
                .or(elf.as_ref().map(|_| String::new()))
                .ok_or_else(|| missing("`reference` block with a program"))?,
            elf: elf
                .map(|text| {
                    from_base64(&text)
                        .ok_or_else(|| missing("valid Base64 in its `reference-elf` block"))
                })
                .transpose()?,
        })
    }

    /// Names the job, whatever its seeds and marks, so that saved work can be matched to it.
    pub fn id(&self) -> String {
        let elf = to_base64(self.elf.as_deref().unwrap_or_default());
        digest(&format!("{}\n{}{elf}", self.title, self.reference.trim()))
    }

    /// The copy for students, which lacks the marking seed.
    pub fn handout(mut self) -> Self {
        self.terms.marking_seed = None;
        self
    }
}

/// Its file.
impl std::fmt::Display for Brief {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self { title, task, terms, reference, elf } = self;
        let escape = |c: char| if "\\`*_[]<>&#".contains(c) { format!("\\{c}") } else { c.into() };
        let title: String = title.chars().map(escape).collect();
        // A comment in the program may hold backticks of its own.
        let longest = reference.split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest.max(2) + 1);
        let reference = reference.trim_end();
        write!(
            formatter,
            "# {title}\n\n{task}\n\n```assignment\n{terms}```\n\n{fence}reference\n{reference}\n{fence}\n"
        )?;
        let Some(elf) = elf else { return Ok(()) };
        let lines: Vec<String> = elf.chunks(57).map(to_base64).collect();
        write!(formatter, "\n```reference-elf\n{}\n```\n", lines.join("\n"))
    }
}
