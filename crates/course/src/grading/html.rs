//! The text that a student typed into a course's own box, which the course hands over as HTML.
//!
//! This is by hand because such pages use few tags, and a full parser would outweigh the models.

use pulldown_cmark::{Event, Parser};

const UNSEEN: [&str; 4] = ["head", "title", "script", "style"];
const BLOCKS: [&str; 14] =
    ["p", "div", "pre", "li", "tr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "hr", "body"];

/// Whether a text starts with a tag, as no program does.
pub fn is_html(text: &str) -> bool {
    text.trim_start().strip_prefix('<').is_some_and(starts_tag)
}

fn starts_tag(rest: &str) -> bool {
    rest.starts_with(|c: char| c.is_ascii_alphabetic() || "/!?".contains(c))
}

/// The address to which a page only sends its reader, as Canvas's does for a link that was handed in.
pub fn redirection(html: &str) -> Option<String> {
    let lower = html.to_ascii_lowercase();
    let tag = lower.find("http-equiv=\"refresh\"")?;
    let start = tag + lower[tag..].find("url=")? + "url=".len();
    html[start..].split('"').next().map(unescaped)
}

/// What a page shows, line by line, less a first heading that only repeats its title.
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

/// Markdown has all of HTML's character references, so its parser reads them.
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

/// Text as HTML in plain ASCII, which any encoding can hold.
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
