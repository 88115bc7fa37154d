//! The parts of a lesson's Markdown that give it structure. All else is prose.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use upset_base::sorting::StableSort;

use crate::markdown::fence_info;

/// A part of a lesson's text that is not prose.
pub enum Element {
    /// The words of a top-level heading.
    Title(String),
    /// The words of a second-level heading, which starts a step.
    Step(String),
    /// The body of a `scenario` block.
    Scenario(String),
    /// The body of a `question` block.
    Question(String),
    /// The body of a `solution-program` block.
    SolutionProgram(String),
    /// Front matter or a comment.
    Hidden,
}

/// What a lesson's text holds besides prose.
#[derive(Default)]
pub struct Outline {
    /// The elements in order, each with the range of bytes that it takes up in the text.
    pub elements: Vec<(Range<usize>, Element)>,
    /// The `title` of the front matter.
    pub stated_title: Option<String>,
    /// The `id` of the front matter, and the bytes of its line.
    pub id: Option<(String, Range<usize>)>,
    /// The definitions of reference links, which any step may use.
    pub references: String,
}

impl Outline {
    /// Finds the elements of a lesson's text.
    pub fn of(text: &str) -> Self {
        let mut outline = Self::default();
        let start = outline.read_front_matter(text);
        // Underlined headings count only where there is no other kind, as `---` is often meant as a rule.
        let marked = |mark: &str| text[start..].lines().any(|line| line.starts_with(mark));
        let takes_underlined = [!marked("# "), !marked("## ")];
        let markdown = normalised(&text[start..]);
        let mut events = Parser::new_ext(&markdown, Options::empty()).into_offset_iter();
        let mut definitions: Vec<Range<usize>> = events
            .reference_definitions()
            .iter()
            .map(|(_, definition)| definition.span.clone())
            .collect();
        definitions.stable_sort_by_key(|span| span.start);
        outline.references = definitions
            .into_iter()
            .map(|span| format!("\n\n{}", text[start..][span].trim()))
            .collect();
        let mut depth = 0;
        while let Some((event, span)) = events.next() {
            let mut span = start + span.start..start + span.end;
            let source = &text[span.clone()];
            let element = match event {
                Event::Start(Tag::Heading {
                    level: level @ (HeadingLevel::H1 | HeadingLevel::H2),
                    ..
                }) if depth == 0
                    && (source.starts_with('#') || takes_underlined[level as usize - 1]) =>
                {
                    let words = text_until(&mut events, TagEnd::Heading(level));
                    Some(if level == HeadingLevel::H1 {
                        Element::Title(words)
                    } else {
                        Element::Step(words)
                    })
                }
                Event::Start(Tag::CodeBlock(kind)) => {
                    let body = text_until(&mut events, TagEnd::CodeBlock);
                    match kind {
                        CodeBlockKind::Fenced(info) => block(&info, &body),
                        CodeBlockKind::Indented => None,
                    }
                }
                Event::Start(Tag::HtmlBlock) => {
                    text_until(&mut events, TagEnd::HtmlBlock);
                    source.find("-->").map(|end| {
                        span.end = span.start + end + "-->".len();
                        Element::Hidden
                    })
                }
                Event::Start(_) => {
                    depth += 1;
                    None
                }
                Event::End(_) => {
                    depth -= 1;
                    None
                }
                _ => None,
            };
            outline.elements.extend(element.map(|element| (span, element)));
        }
        outline
    }

    /// Reads and hides any YAML or TOML front matter, and gives the offset at which the Markdown
    /// starts.
    ///
    /// pulldown-cmark's metadata blocks are not used, because they leave out front matter that
    /// lessons may have: an empty one, or one that starts with a blank line.
    fn read_front_matter(&mut self, text: &str) -> usize {
        let mut lines = text.split_inclusive('\n');
        let Some(fence) = lines.next().filter(|line| ["---", "+++"].contains(&line.trim_end()))
        else {
            return 0;
        };
        let mut end = fence.len();
        let mut title = None;
        let mut id = None;
        // A line that starts a step shows that the first line was only a rule.
        for line in lines.take_while(|line| !line.starts_with("## ")) {
            end += line.len();
            if [fence.trim_end(), "..."].contains(&line.trim_end()) {
                // Words between two rules, with no `key: value` and no title after them, are the title.
                let is_title_banner = !text[..end].contains([':', '='])
                    && !text[end..].lines().any(|line| line.starts_with("# "));
                if is_title_banner {
                    return 0;
                }
                self.elements.push((0..end, Element::Hidden));
                self.stated_title = title;
                self.id = id;
                return end;
            }
            let Some((key, value)) = line.split_once([':', '=']) else { continue };
            let value = value.trim().trim_matches(['"', '\'']).to_owned();
            match key.trim_end() {
                "title" => title = Some(value),
                "id" if !value.is_empty() => id = Some((value, end - line.len()..end)),
                _ => {}
            }
        }
        0
    }
}

/// Rewrites a lesson's text so that the Markdown parser misses none of its elements. Every line
/// keeps its length, so offsets still fit the original.
///
/// - A line that starts with an HTML tag would swallow a heading below it. The page shows HTML as
///   text, so the tag is disguised.
/// - A fence that is indented far would count as code. The fences of a lesson's own blocks are
///   moved to the margin.
fn normalised(text: &str) -> String {
    let last_comment_end = text.rfind("-->").unwrap_or(0);
    let mut plain = String::with_capacity(text.len());
    // The fence of the code block that is open, and whether that is one of a lesson's own blocks.
    let mut open: Option<(&str, bool)> = None;
    for line in text.split_inclusive('\n') {
        let content = line.trim_start_matches([' ', '\t']);
        let indent = &line[..line.len() - content.len()];
        let info = content.trim_start_matches(['`', '~']);
        let fence = &content[..content.len() - info.len()];
        let is_comment = content.starts_with("<!--") && plain.len() < last_comment_end;
        let mut is_our_fence = false;
        match open {
            Some((opener, is_ours)) if fence.starts_with(opener) && info.trim().is_empty() => {
                is_our_fence = is_ours;
                open = None;
            }
            None if let Some(info) = fence_info(content) => {
                is_our_fence = block(&info, "").is_some();
                open = Some((fence, is_our_fence));
            }
            _ => {}
        }
        if is_our_fence {
            let words = content.trim_end_matches('\n');
            plain.extend([words, &" ".repeat(indent.len()), &content[words.len()..]]);
        } else if content.starts_with('<') && !is_comment && open.is_none() {
            plain += &line.replacen('<', "(", 1);
        } else {
            plain += line;
        }
    }
    plain
}

/// Consumes the events up to the end of a tag, and gives their words without markup.
fn text_until<'a>(
    events: &mut impl Iterator<Item = (Event<'a>, Range<usize>)>,
    end: TagEnd,
) -> String {
    let inside = events.map(|(event, _)| event).take_while(|event| *event != Event::End(end));
    let words = inside.filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.into_string()),
        Event::InlineHtml(html) if !html.starts_with("<!--") => Some(html.into_string()),
        Event::SoftBreak => Some(" ".into()),
        _ => None,
    });
    words.collect::<String>().trim_end().into()
}

/// The element that a fenced block is, going by its info string, unless it is ordinary code.
fn block(info: &str, body: &str) -> Option<Element> {
    if info.trim() == "solution-program" {
        return Some(Element::SolutionProgram(body.into()));
    }
    let kind = info.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty())?;
    match kind.to_lowercase().as_str() {
        "scenario" => Some(Element::Scenario(body.into())),
        "question" => Some(Element::Question(body.into())),
        _ => None,
    }
}
