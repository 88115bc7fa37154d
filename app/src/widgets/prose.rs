//! Short texts with symbols in them.
//!
//! These are not read as Markdown. They include messages that quote a user's program, where `*`, `_`
//! and `<` must show as they are.

use yew::prelude::*;

use super::glossary::link_terms;

/// Sets `t_n` with a subscript, and text between backticks as code. All else stays plain text.
pub fn prose(text: &str) -> Html {
    let parts = text.split('`').enumerate().map(|(index, part)| match index % 2 {
        0 => with_subscripts(part),
        _ => html! { <code translate="no">{ part }</code> },
    });
    parts.collect()
}

/// Sets a text as [`prose`] does, and links each term of the glossary to its definition. A text
/// with code in it gets no links.
pub fn explained(text: &str) -> Html {
    if text.contains('`') { prose(text) } else { link_terms(text, with_subscripts) }
}

fn with_subscripts(text: &str) -> Html {
    let mut parts = Vec::new();
    let mut plain_from = 0;
    let mut search_from = 0;
    while let Some(mark) = text[search_from..].find('_').map(|offset| search_from + offset) {
        search_from = mark + 1;
        let rest = &text[search_from..];
        let length = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        // A subscript has one or two characters. Anything longer is part of a name, such as
        // `p_main`.
        if (1..=2).contains(&length) {
            let base =
                text[plain_from..mark].trim_end_matches(char::is_alphanumeric).len() + plain_from;
            parts.push(html! {
                <>{ &text[plain_from..base] }<span translate="no">{ &text[base..mark] }<sub>{ &rest[..length] }</sub></span></>
            });
            plain_from = search_from + length;
        }
    }
    parts.push(html! { &text[plain_from..] });
    parts.into_iter().collect()
}
