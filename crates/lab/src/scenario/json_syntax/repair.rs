//! Rewrites JSON as people type and paste it into strict JSON, keeping every line's number.
//!
//! The repair is written by hand because no JSON5 or JSONC library takes a word processor's quotes.

use std::iter::Peekable;
use std::str::Chars;

use upset_base::text::{is_blank, narrow, unfenced};

const DOUBLE_QUOTES: [char; 7] = ['"', '“', '”', '„', '«', '»', '＂'];
const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '‚'];

/// Drops a code fence, comments and trailing commas, and puts keys and words in straight quotes.
pub fn repair(text: &str) -> String {
    let text = unfenced(text);
    let mut rest = text.chars().peekable();
    let mut strict = String::new();
    let mut last_comma = None;
    while let Some(c) = rest.next() {
        match narrow(c) {
            '\n' => strict.push('\n'),
            _ if is_blank(c) => strict.push(' '),
            '/' if rest.next_if_eq(&'*').is_some() => skip_comment(&mut rest, &mut strict),
            '#' => skip_line(&mut rest),
            '/' if rest.peek() == Some(&'/') => skip_line(&mut rest),
            ',' => {
                last_comma = Some(strict.len());
                strict.push(',');
            }
            closer @ ('}' | ']') => {
                if let Some(at) = last_comma.take() {
                    strict.replace_range(at..=at, " ");
                }
                strict.push(closer);
            }
            other => {
                last_comma = None;
                match other {
                    '{' | '[' | ':' => strict.push(other),
                    _ if c == '"' => quoted(&mut rest, &['"'], &mut strict),
                    _ if DOUBLE_QUOTES.contains(&c) => {
                        quoted(&mut rest, &DOUBLE_QUOTES, &mut strict);
                    }
                    _ if SINGLE_QUOTES.contains(&c) => {
                        quoted(&mut rest, &SINGLE_QUOTES, &mut strict);
                    }
                    _ => bare(c, &mut rest, &mut strict),
                }
            }
        }
    }
    strict
}

fn skip_line(rest: &mut Peekable<Chars>) {
    while rest.next_if(|c| *c != '\n').is_some() {}
}

/// Replaces the rest of a `/* */` comment by spaces, and keeps its line breaks.
fn skip_comment(rest: &mut Peekable<Chars>, strict: &mut String) {
    while let Some(c) = rest.next().filter(|c| *c != '*' || rest.next_if_eq(&'/').is_none()) {
        strict.push(if c == '\n' { c } else { ' ' });
    }
}

/// Copies a string whose opening quote has been read, up to any of `closers`, in straight quotes.
fn quoted(rest: &mut Peekable<Chars>, closers: &[char], strict: &mut String) {
    strict.push('"');
    while let Some(c) = rest.next() {
        match c {
            '\\' if rest.next_if_eq(&'\'').is_some() => strict.push('\''),
            '\\' => strict.extend([c].into_iter().chain(rest.next())),
            _ if closers.contains(&c) => return strict.push('"'),
            '"' => strict.push_str("\\\""),
            '\t' => strict.push_str("\\t"),
            _ => strict.push(c),
        }
    }
}

/// Copies a word that has no quotes, and adds them. A scenario takes numbers as strings too, so the
/// rule of the word's key judges it later, and can give a better message than the parser.
fn bare(first: char, rest: &mut Peekable<Chars>, strict: &mut String) {
    let is_inside = |c: &char| !is_blank(*c) && !"{}[]:,/#\"".contains(narrow(*c));
    let word: String =
        [first].into_iter().chain(std::iter::from_fn(|| rest.next_if(is_inside))).collect();
    if word == "null" {
        strict.push_str(&word);
    } else {
        strict.push_str(&serde_json::Value::from(word).to_string());
    }
}
