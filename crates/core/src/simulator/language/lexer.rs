//! Splits source text into tokens. It never fails, so an editor can colour broken text too.

const KEYWORDS: &[&str] = &[
    "abandon", "and", "block", "blocks", "by", "copies", "critical", "define", "div", "do", "else",
    "elsif", "end", "goto", "handler", "if", "in", "mod", "not", "notice", "or", "program",
    "recover", "repeat", "restart", "resume", "section", "shutdown", "skip", "then", "until",
    "var", "watchdog", "when", "while", "within", "xor",
];

/// Longer symbols come first, so that `<=` is not read as `<`.
const SYMBOLS: &[&str] = &[
    ":=", "<=", ">=", "<>", "..", "=", "<", ">", "+", "-", "*", "(", ")", "[", "]", ",", ":", ";",
];

/// The class of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A reserved word.
    Keyword,
    /// Any other word.
    Name,
    /// Decimal digits, or hexadecimal ones after `0x`.
    Number,
    /// An operator or punctuation.
    Symbol,
    /// From `//` to the end of the line, or between braces.
    Comment,
    /// Something that the language does not have.
    Invalid,
}

/// A piece of source text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    /// Its class.
    pub kind: TokenKind,
    /// Its text as written.
    pub text: &'a str,
    /// Its byte offset in the source.
    pub offset: usize,
}

impl Token<'_> {
    /// The byte offset just past the token.
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }

    pub(super) fn is(&self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text)
    }
}

/// The tokens of `source`, comments included.
pub fn tokenize(source: &str) -> impl Iterator<Item = Token<'_>> {
    let mut rest = source;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let (kind, length) = classify(rest)?;
        let token = Token { kind, text: &rest[..length], offset: source.len() - rest.len() };
        rest = &rest[length..];
        Some(token)
    })
}

fn classify(text: &str) -> Option<(TokenKind, usize)> {
    let first = text.chars().next()?;
    let word = &text[..text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len())];
    Some(if text.starts_with("//") {
        (TokenKind::Comment, text.find('\n').unwrap_or(text.len()))
    } else if first == '{' {
        text.find('}').map_or((TokenKind::Invalid, text.len()), |end| (TokenKind::Comment, end + 1))
    } else if first.is_ascii_digit() {
        (TokenKind::Number, word.len())
    } else if KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(word)) {
        (TokenKind::Keyword, word.len())
    } else if !word.is_empty() {
        (TokenKind::Name, word.len())
    } else {
        let symbol = SYMBOLS.iter().find(|symbol| text.starts_with(**symbol));
        symbol.map_or((TokenKind::Invalid, first.len_utf8()), |s| (TokenKind::Symbol, s.len()))
    })
}
