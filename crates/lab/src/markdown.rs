//! What the readers of lessons and assignments both need from Markdown.

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

/// The info string of a line that would open a fenced code block: `scenario` for `~~~ scenario`.
///
/// The line is judged alone, so a fence is found even where a mistake before it would hide it.
pub(crate) fn fence_info(line: &str) -> Option<String> {
    if !line.starts_with(['`', '~']) {
        return None;
    }
    match Parser::new(line).next()? {
        Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => Some(info.into_string()),
        _ => None,
    }
}

/// The line, counted from 1, of the first code fence that lacks its closing line and so takes in a
/// block whose info string is one of `names`.
///
/// A longer fence, or one of the other character, may quote such a block, and is no mistake.
pub(crate) fn unclosed_fence(text: &str, names: &[&str]) -> Option<usize> {
    Parser::new(text).into_offset_iter().find_map(|(event, span)| {
        let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) = event else { return None };
        let mut lines = text[span.clone()].lines();
        let opening = lines.next()?;
        let fence = &opening[..opening.len() - opening.trim_start_matches(['`', '~']).len()];
        let opens_block = |line: &str| {
            line.starts_with(fence) && fence_info(line).is_some_and(|info| names.contains(&&*info))
        };
        lines.any(opens_block).then(|| text[..span.start].matches('\n').count() + 1)
    })
}

/// The cases follow the CommonMark specification's section on fenced code blocks.
#[test]
fn a_fence_is_three_or_more_backticks_or_tildes() {
    for (line, info) in [
        ("```", Some("")),
        ("````  question \n", Some("question")),
        ("~~~ a `b`", Some("a `b`")),
        ("``` a `b`", None),
        ("`` assignment", None),
        ("`~` is the home folder", None),
        ("> ```assignment", None),
    ] {
        assert_eq!(fence_info(line).as_deref(), info, "{line}");
    }
}
