//! Cuts an assignment's Markdown into its parts.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};
use upset_base::InputError;
use upset_base::text::{MAX_BYTES, from_base64};

pub struct Parts {
    pub title: String,
    pub task: String,
    pub terms: String,
    pub reference: String,
    pub elf: Option<Vec<u8>>,
}

/// Whether a text means to be an assignment. It need not be free of mistakes.
pub fn is_assignment(text: &str) -> bool {
    let info = |line: &str| {
        let rest = line.trim().strip_prefix("```").or(line.trim().strip_prefix("~~~"));
        rest.is_some_and(|rest| rest.trim_start_matches(['`', '~', ' ']) == "assignment")
    };
    text.lines().any(info)
}

impl Parts {
    pub fn of(text: &str) -> Result<Self, InputError> {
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
            terms: terms.ok_or_else(|| missing("`assignment` block of terms"))?,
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
}
