//! The text that a student typed into a course's own box, which the course hands over as HTML.
//!
//! The tags are read by hand because such pages use few, and a full HTML parser would be larger
//! than the lab's models.

use pulldown_cmark::{Event, Parser};

/// The elements whose content a browser does not show.
const UNSEEN: [&str; 4] = ["head", "title", "script", "style"];
/// The elements that start and end a line.
const BLOCKS: [&str; 14] =
    ["p", "div", "pre", "li", "tr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "body"];

/// Whether a text starts with an HTML tag. No program does.
pub fn is_html(text: &str) -> bool {
    text.trim_start().strip_prefix('<').is_some_and(starts_tag)
}

/// Whether the text after a `<` makes it the start of a tag, a comment or a declaration.
fn starts_tag(rest: &str) -> bool {
    rest.starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c))
}

/// The address that a page redirects to, if it does. Canvas stores a link that was handed in as
/// such a page.
pub fn redirection(html: &str) -> Option<String> {
    let lower = html.to_ascii_lowercase();
    let tag = lower.find("http-equiv=\"refresh\"")?;
    let start = tag + lower[tag..].find("url=")? + "url=".len();
    html[start..].split('"').next().map(unescaped)
}

/// The text that a page shows, line by line. If the page has a title, its first `h1` is left out,
/// since a course repeats the title there.
pub fn text_of(html: &str) -> String {
    let lower = html.to_ascii_lowercase();
    let inside = |name: &str| {
        let rest = &lower[lower.find(&format!("<{name}"))?..];
        Some(rest[rest.find('>')? + 1..].split('<').next()?.trim())
    };
    let mut has_banner = inside("title").is_some() && inside("h1").is_some();
    let mut text = String::new();
    let mut at = 0;
    // A line break in the markup, just after one that a tag has made, is only there for neatness.
    let mut is_after_break = true;
    while at < html.len() {
        let tags = html[at..].match_indices('<').map(|(offset, _)| at + offset);
        let tag = tags.into_iter().find(|tag| starts_tag(&html[tag + 1..])).unwrap_or(html.len());
        let words = &html[at..tag];
        let words = if is_after_break { words.trim_start_matches('\n') } else { words };
        text += &unescaped(words);
        let rest = &lower[tag..];
        let is_closing = rest.starts_with("</");
        let name = rest.trim_start_matches(['<', '/']);
        let name = name.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
        let is_unseen = UNSEEN.contains(&name) || name == "h1" && std::mem::take(&mut has_banner);
        let closer = match () {
            () if rest.starts_with("<!--") => "-->".into(),
            () if is_unseen && !is_closing => format!("</{name}>"),
            () => ">".into(),
        };
        at = rest.find(&closer).map_or(html.len(), |end| tag + end + closer.len());
        let ends_line = BLOCKS.contains(&name) && !text.is_empty() && !text.ends_with('\n');
        if name == "br" || ends_line {
            text.push('\n');
        }
        is_after_break =
            name == "br" || BLOCKS.contains(&name) || is_after_break && words.is_empty();
    }
    text.replace('\u{a0}', " ").trim().to_owned() + "\n"
}

/// Replaces character references such as `&lt;` by their characters. Markdown has the same
/// references as HTML, so its parser looks them up.
fn unescaped(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_name = |name: &str| name.chars().all(|c| c.is_ascii_alphanumeric() || c == '#');
        match piece.split_once(';').filter(|(name, _)| is_name(name)) {
            Some((name, rest)) => {
                for event in Parser::new(&format!("&{name};")) {
                    if let Event::Text(character) = event {
                        plain += &character;
                    }
                }
                plain += rest;
            }
            None => plain.extend(["&", piece]),
        }
    }
    plain
}

/// Escapes a text as HTML in plain ASCII, which a sheet in any encoding can hold.
pub fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        ' '..='~' => c.into(),
        _ if c.is_control() => " ".into(),
        _ => format!("&#{};", u32::from(c)),
    };
    text.chars().map(escape).collect()
}
