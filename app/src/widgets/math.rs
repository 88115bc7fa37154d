//! Formulas as MathML, which browsers typeset with nothing to fetch.
//!
//! The notation is minimal: `{…}` groups, `_` and `^` attach the next item, and `/` makes a
//! fraction of its two neighbours. Each letter is a symbol; `'…'` holds a longer name.

use std::iter::Peekable;
use std::str::Chars;

use yew::prelude::*;

pub fn math(formula: &str) -> Html {
    html! { <math translate="no">{ row(&mut formula.chars().peekable()) }</math> }
}

fn row(text: &mut Peekable<Chars>) -> Html {
    let mut items = Vec::new();
    while let Some(next) = text.next().filter(|c| *c != '}') {
        let tag = match next {
            '_' => "msub",
            '^' => "msup",
            '/' => "mfrac",
            ' ' => continue,
            _ => {
                items.push(item(next, text));
                continue;
            }
        };
        let first = items.pop();
        let second = text.next().map(|c| item(c, text));
        items.push(html! { <@{tag}>{ first }{ second }</@> });
    }
    html! { <mrow>{ for items }</mrow> }
}

fn item(first: char, text: &mut Peekable<Chars>) -> Html {
    match first {
        '{' => row(text),
        '\'' => html! { <mi>{ text.by_ref().take_while(|c| *c != '\'').collect::<String>() }</mi> },
        _ if first.is_ascii_digit() => html! { <mn>{ first }</mn> },
        _ if first.is_alphabetic() => html! { <mi>{ first }</mi> },
        _ => html! { <mo stretchy="false">{ first }</mo> },
    }
}
