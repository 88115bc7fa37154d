//! Finds the functions and the global variables that a C text defines, and marks them `UNHARDENED`.

use std::ops::RangeInclusive;

use super::tokens::{Token, bracket_length, tokens};

const MARK: &str = "UNHARDENED";
/// The words whose brackets hold no parameters.
const NOT_FUNCTIONS: [&str; 6] =
    ["__attribute__", "_Alignas", "alignas", "asm", "__asm__", "_Static_assert"];

/// A function, or a declaration of one or more variables.
#[derive(Clone, Debug, PartialEq)]
pub struct Definition {
    /// The function's name, or those of the variables.
    pub names: Vec<String>,
    pub is_function: bool,
    pub lines: RangeInclusive<usize>,
    /// The index in the text of the definition's first byte, where a mark belongs.
    pub offset: usize,
}

/// Reads the declaration at the start of some tokens. It gives its length in tokens, and what it defines, if anything.
pub(super) fn first_declaration(tokens: &[Token]) -> (usize, Option<Definition>) {
    let (mut at, mut names, mut function) = (0, Vec::new(), None);
    let (mut is_in_value, mut is_function) = (false, false);
    while let Some(token) = tokens.get(at) {
        let length = bracket_length(tokens[at..].iter());
        let next = tokens.get(at + length).map_or("", |next| next.text);
        at += if token.nesting() < 0 { 1 } else { length };
        match (token.text, next) {
            (";", _) => break,
            ("{", _) if function.is_some() && !is_in_value => {
                is_function = true;
                break;
            }
            ("=", _) => is_in_value = true,
            (",", _) => is_in_value = false,
            (name, _) if !token.is_name() || is_in_value || NOT_FUNCTIONS.contains(&name) => {}
            (name, "(") => function = Some(name.to_owned()),
            (name, "=" | "[" | "," | ";" | "__attribute__") => names.push(name.to_owned()),
            _ => {}
        }
    }
    let only_declares =
        tokens[..at].iter().take(2).any(|it| ["typedef", "extern"].contains(&it.text));
    let names = if is_function { Vec::from_iter(function) } else { names };
    let definition = (is_function || !only_declares && !names.is_empty()).then(|| Definition {
        names,
        is_function,
        lines: tokens[0].line..=tokens[at - 1].line,
        offset: tokens[0].offset,
    });
    (at, definition)
}

/// Each definition among some tokens, with its own tokens.
pub(super) fn with_tokens<'a>(mut rest: &'a [Token<'a>]) -> Vec<(Definition, &'a [Token<'a>])> {
    let mut all = Vec::new();
    while !rest.is_empty() {
        let (length, definition) = first_declaration(rest);
        all.extend(definition.map(|definition| (definition, &rest[..length])));
        rest = &rest[length..];
    }
    all
}

/// What a text defines outside any function.
pub fn definitions(text: &str) -> Vec<Definition> {
    with_tokens(&tokens(text)).into_iter().map(|(definition, _)| definition).collect()
}

/// A text with no marks. Its lines keep their numbers.
pub fn without_marks(text: &str) -> String {
    let mut plain = String::from(text);
    for mark in tokens(text).iter().rev().filter(|token| token.text == MARK) {
        let end = mark.offset + MARK.len();
        plain.replace_range(mark.offset..end + usize::from(text[end..].starts_with(' ')), "");
    }
    plain
}

/// A text with a mark before each of some of its definitions, which must be in order.
pub fn with_marks<'a>(
    text: &str,
    marked: impl DoubleEndedIterator<Item = &'a Definition>,
) -> String {
    let mut text = String::from(text);
    marked.rev().for_each(|definition| text.insert_str(definition.offset, &format!("{MARK} ")));
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = r#"#include "lab.h"
#define OPEN { /* UNHARDENED */ \
  (
typedef struct { int x; } point;
struct { int present, past; } gains = {4, 5};
int total, previous[2] = {1, f(2)}; extern int other;
static int twice(int);
const char *name = "UNHARDENED {";
__attribute__((noinline)) static int
twice(int x) { if (x == '}') { return 0; } return 2 * x; }
__asm__(".text");
"#;

    #[test]
    fn a_comment_that_starts_in_a_directive_is_no_part_of_the_next_definition() {
        let found = definitions("#define N 8 /* samples\n per frame */\nint v[N];\n");
        assert_eq!(Vec::from_iter(found.iter().map(|it| *it.lines.start())), [3]);
    }

    #[test]
    fn definitions_are_found_past_macros_strings_and_declarations() {
        let found = definitions(TEXT);
        let seen = Vec::from_iter(
            found.iter().map(|it| (it.names.join(" "), it.is_function, *it.lines.start())),
        );
        let expected = [
            ("gains", false, 5),
            ("total previous", false, 6),
            ("name", false, 8),
            ("twice", true, 9),
        ];
        assert_eq!(
            seen,
            expected.map(|(names, is_function, line)| (names.to_owned(), is_function, line))
        );
        let marked = with_marks(TEXT, found.iter());
        assert!(marked.contains("\nUNHARDENED __attribute__((noinline)) static int\n"));
        assert_eq!(without_marks(&marked), TEXT);
    }

    proptest::proptest! {
        #![proptest_config(upset_testing::seeded(300))]

        #[test]
        fn marks_come_off_any_text_as_they_went_on(text in r#"(int|x|f|é|[(){};=,\[\]"'#\\/* \n])*"#) {
            let marked = with_marks(&text, definitions(&text).iter());
            proptest::prop_assert_eq!(without_marks(&marked), &*text);
            super::super::written_checks(&text);
        }
    }
}
