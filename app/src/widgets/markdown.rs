//! Markdown, turned into elements directly, so that nothing in the text can become markup.

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag};
use yew::prelude::*;

use super::explained;

/// Renders Markdown. Headings start at `<h3>`, to sit within a view. Raw HTML and unsafe links stay
/// text.
pub fn markdown(text: &str) -> Html {
    markdown_with(text, |_, _| None)
}

/// Renders Markdown as [`markdown`] does. `special` gets each fenced block's language and text, and may draw it in place of code.
pub fn markdown_with(text: &str, special: fn(&str, &str) -> Option<Html>) -> Html {
    // The deepest nesting that is drawn. Much more would exhaust the stack.
    const DEEPEST: usize = 24;
    let mut open: Vec<(Tag, Vec<Html>)> = Vec::new();
    let mut top = Vec::new();
    let mut too_deep = 0;
    let mut code = String::new();
    for event in Parser::new_ext(
        text,
        Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_TASKLISTS,
    ) {
        let node = match event {
            Event::Start(_) if open.len() == DEEPEST => {
                too_deep += 1;
                continue;
            }
            Event::Start(tag) => {
                open.push((tag, Vec::new()));
                continue;
            }
            Event::End(_) if too_deep > 0 => {
                too_deep -= 1;
                continue;
            }
            Event::End(_) => {
                let Some((tag, children)) = open.pop() else { continue };
                let in_head = matches!(open.last(), Some((Tag::TableHead, _)));
                let drawn = match &tag {
                    Tag::CodeBlock(CodeBlockKind::Fenced(info)) => special(info.trim(), &code),
                    _ => None,
                };
                code.clear();
                drawn.unwrap_or_else(|| element(tag, children.into_iter().collect(), in_head))
            }
            Event::Text(text) if matches!(open.last(), Some((Tag::CodeBlock(_), _))) => {
                code += &text;
                html! { &*text }
            }
            Event::Text(text) if open.iter().all(|(tag, _)| is_prose(tag)) => explained(&text),
            Event::InlineHtml(text) if text.starts_with("<!--") => continue,
            Event::TaskListMarker(is_done) => html! { if is_done { { "☑ " } } else { { "☐ " } } },
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => html! { &*text },
            Event::Code(text) => html! { <code translate="no">{ &*text }</code> },
            Event::HardBreak => html! { <br /> },
            Event::Rule => html! { <hr /> },
            _ => html! { " " },
        };
        open.last_mut().map_or(&mut top, |(_, children)| children).push(node);
    }
    html! { <div class="markdown">{ for top }</div> }
}

/// Whether text within a tag may have its terms linked to the glossary.
fn is_prose(tag: &Tag) -> bool {
    !matches!(
        tag,
        Tag::Link { .. } | Tag::CodeBlock(_) | Tag::Heading { .. } | Tag::Strong | Tag::Table(_)
    )
}

fn element(tag: Tag, children: Html, in_head: bool) -> Html {
    let name = match tag {
        Tag::Link { dest_url, .. } => return link(&dest_url, children),
        Tag::CodeBlock(_) => {
            return html! { <pre translate="no" class="scrolls" tabindex="0">{ children }</pre> };
        }
        Tag::Heading { level: HeadingLevel::H1, .. } => "h3",
        Tag::Heading { .. } => "h4",
        Tag::Paragraph | Tag::HtmlBlock => "p",
        Tag::BlockQuote(_) => "blockquote",
        Tag::List(Some(start)) => return html! { <ol start={start.to_string()}>{ children }</ol> },
        Tag::List(None) => "ul",
        Tag::Item => "li",
        Tag::Table(_) => "table",
        Tag::TableHead | Tag::TableRow => "tr",
        Tag::TableCell if in_head => "th",
        Tag::TableCell => "td",
        Tag::Emphasis => "em",
        Tag::Strong => "strong",
        Tag::Strikethrough => "del",
        // An image shows as its description, since nothing is fetched.
        _ => "span",
    };
    html! { <@{name}>{ children }</@> }
}

fn link(address: &str, children: Html) -> Html {
    let href = address.to_owned();
    if address.starts_with('#') {
        html! { <a {href}>{ children }</a> }
    } else if ["https://", "http://", "mailto:"]
        .iter()
        .any(|scheme| address.to_ascii_lowercase().starts_with(scheme))
    {
        html! { <a {href} target="_blank" rel="noopener noreferrer">{ children }</a> }
    } else if address.split('#').next().is_some_and(|file| file.ends_with(".md")) {
        // The manual's other pages are not in the lab, and their files' names would tell a reader nothing.
        children
    } else {
        html! { <>{ children }{ format!(" ({address})") }</> }
    }
}
