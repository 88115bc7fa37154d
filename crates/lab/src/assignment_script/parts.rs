//! Cuts an assignment's Markdown into its parts.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};
use upset_base::text::{MAX_BYTES, from_base64};

use super::error::AssignmentError;
use crate::markdown::{fence_info, unclosed_fence};

/// The parts of an assignment's file, with the terms still unread.
pub(super) struct Parts {
    /// The words of the first top-level heading.
    pub title: String,
    /// All the Markdown that belongs to no other part.
    pub task: String,
    /// The body of the `assignment` block.
    pub terms: String,
    /// The body of the `reference` block. It may be left out if there is an `elf`, and is then empty.
    pub reference: String,
    /// The decoded body of the `reference-elf` block.
    pub elf: Option<Vec<u8>>,
}

/// Whether a text is meant as an assignment, which it is if any line opens an `assignment` block. It
/// need not be free of mistakes.
pub fn is_assignment(text: &str) -> bool {
    text.lines().any(|line| fence_info(line.trim()).is_some_and(|info| info == "assignment"))
}

impl Parts {
    /// Cuts a file into its parts, and refuses one that lacks or repeats any.
    pub fn of(text: &str) -> Result<Self, AssignmentError> {
        if text.len() > MAX_BYTES {
            return Err(AssignmentError::TooLarge);
        }
        let names = ["assignment", "reference", "reference-elf"];
        Self::cut(text)
            .map_err(|error| unclosed_fence(text, &names).map_or(error, AssignmentError::OpenFence))
    }

    fn cut(text: &str) -> Result<Self, AssignmentError> {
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
                return Err(AssignmentError::RepeatedBlock);
            }
            task += &text[prose_from..span.start];
            prose_from = span.end;
        }
        task += &text[prose_from..];
        Ok(Self {
            title: title.ok_or(AssignmentError::NoTitle)?,
            task: task.trim().into(),
            terms: terms.ok_or(AssignmentError::NoTerms)?,
            reference: reference
                .or(elf.as_ref().map(|_| String::new()))
                .ok_or(AssignmentError::NoReference)?,
            elf: elf
                .map(|text| from_base64(&text).ok_or(AssignmentError::ElfNotBase64))
                .transpose()?,
        })
    }
}
