//! Cuts a C text into tokens, leaving out its comments and the preprocessor's lines.

/// The operators of two characters.
const PAIRS: [&str; 19] = [
    "==", "!=", "<=", ">=", "&&", "||", "++", "--", "->", "<<", ">>", "+=", "-=", "*=", "/=", "%=",
    "&=", "|=", "^=",
];

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    /// The index of the token's first byte in the whole text.
    pub offset: usize,
    /// The token's line, counted from 1.
    pub line: usize,
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

impl Token<'_> {
    /// Whether the token is a name or a keyword.
    pub fn is_name(&self) -> bool {
        self.text.starts_with(|first: char| is_in_word(first) && !first.is_ascii_digit())
    }

    /// What the token adds to the depth of brackets.
    pub fn nesting(&self) -> i32 {
        match self.text {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        }
    }
}

/// The length of a text up to the first of some ends that no backslash escapes, and with that end.
fn length_through(text: &str, ends: &[char]) -> usize {
    let mut letters = text.char_indices().skip(1);
    while let Some((index, letter)) = letters.next() {
        match letter {
            '\\' => _ = letters.next(),
            _ if ends.contains(&letter) => return index + 1,
            _ => {}
        }
    }
    text.len()
}

/// The length of the directive that starts a text, up to any comment that runs on past its line.
fn directive_length(text: &str) -> usize {
    let line = &text[..length_through(text, &['\n'])];
    line.rfind("/*")
        .filter(|open| {
            !line[*open..].contains("*/")
                && !line[..*open].contains("//")
                && !line[*open..].contains('"')
        })
        .unwrap_or(line.len())
}

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut all, mut offset, mut line) = (Vec::new(), 0, 1);
    while let Some(first) = text[offset..].chars().next() {
        let rest = &text[offset..];
        let (length, is_token) = match first {
            _ if rest.starts_with("/*") => {
                (rest[2..].find("*/").map_or(rest.len(), |end| end + 4), false)
            }
            _ if rest.starts_with("//") => (length_through(rest, &['\n']), false),
            '#' => (directive_length(rest), false),
            '"' | '\'' => (length_through(rest, &[first, '\n']), true),
            _ if is_in_word(first) => {
                (rest.find(|letter| !is_in_word(letter)).unwrap_or(rest.len()), true)
            }
            _ if PAIRS.iter().any(|pair| rest.starts_with(pair)) => (2, true),
            _ => (first.len_utf8(), !first.is_whitespace()),
        };
        all.extend(is_token.then(|| Token { text: &rest[..length], offset, line }));
        line += rest[..length].matches('\n').count();
        offset += length;
    }
    all
}

/// How many tokens a bracket at the start of some tokens covers, with its partner.
pub fn bracket_length<'a>(tokens: impl Iterator<Item = &'a Token<'a>>) -> usize {
    let (mut depth, mut length) = (0, 0);
    for token in tokens {
        (depth, length) = (depth + token.nesting(), length + 1);
        if depth == 0 {
            break;
        }
    }
    length
}
