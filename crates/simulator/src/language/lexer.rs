//! Splits source text into tokens. It never fails, so an editor can colour broken text too.

use upset_base::text::is_blank;

/// The reserved words.
pub const KEYWORDS: &[&str] = &[
    "abandon", "and", "block", "blocks", "by", "copies", "critical", "define", "div", "do", "else",
    "elsif", "end", "goto", "handler", "if", "in", "mod", "not", "notice", "or", "program",
    "recover", "repeat", "restart", "resume", "section", "shutdown", "skip", "then", "until",
    "var", "watchdog", "when", "while", "within", "xor",
];

/// The operators and punctuation. Longer symbols come first, so that `<=` is not read as `<`.
const SYMBOLS: &[&str] = &[
    ":=", "+=", "-=", "*=", "<=", ">=", "<>", "..", "=", "<", ">", "+", "-", "*", "(", ")", "[",
    "]", ",", ":", ";",
];

/// Spellings from other languages and from word processors, each with the one that it stands for.
const SYNONYMS: &[(&str, &str)] = &[
    ("==", "="),
    ("!=", "<>"),
    ("≠", "<>"),
    ("≤", "<="),
    ("≥", ">="),
    ("&&", "and"),
    ("||", "or"),
    ("−", "-"),
    ("–", "-"),
    ("×", "*"),
    ("…", ".."),
];

/// The opening and closing marks of comments that may span lines.
const COMMENT_MARKS: [(&str, &str); 3] = [("{", "}"), ("/*", "*/"), ("(*", "*)")];

/// The class of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A reserved word.
    Keyword,
    /// A word that is not reserved.
    Name,
    /// Decimal digits, or hexadecimal ones after `0x`.
    Number,
    /// An operator or punctuation.
    Symbol,
    /// A comment: from `//` to the end of the line, or within `{ }`, `/* */` or `(* *)`.
    Comment,
    /// Something that the language does not have.
    Invalid,
}

/// A piece of source text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    /// The token's class.
    pub kind: TokenKind,
    /// The token's text as written.
    pub text: &'a str,
    /// The token's byte offset in the source.
    pub offset: usize,
}

impl Token<'_> {
    /// The byte offset just past the token.
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }

    /// Whether the token is `text` in any letter case, or a synonym of that symbol.
    pub(super) fn is(&self, text: &str) -> bool {
        let is_symbol = self.kind == TokenKind::Symbol;
        self.text.eq_ignore_ascii_case(text) || is_symbol && SYNONYMS.contains(&(self.text, text))
    }

    /// The words of a comment, without its marks.
    pub(super) fn comment_text(&self) -> &str {
        let inside =
            |(open, close): &(&str, &str)| self.text.strip_prefix(open)?.strip_suffix(close);
        let text = COMMENT_MARKS.iter().find_map(inside).unwrap_or(self.text);
        text.trim_matches('/').trim()
    }

    /// For a comment that never ends, the mark that it lacks.
    pub(super) fn missing_mark(&self) -> Option<&'static str> {
        let marks = COMMENT_MARKS.iter().find(|(open, _)| self.text.starts_with(open));
        marks.filter(|_| self.kind == TokenKind::Invalid).map(|(_, close)| *close)
    }
}

/// The tokens of `source`, comments included.
pub fn tokenize(source: &str) -> impl Iterator<Item = Token<'_>> {
    let mut rest = source;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_blank);
        let (kind, length) = classify(rest)?;
        let token = Token { kind, text: &rest[..length], offset: source.len() - rest.len() };
        rest = &rest[length..];
        Some(token)
    })
}

/// The class and the length in bytes of the token at the start of `text`.
fn classify(text: &str) -> Option<(TokenKind, usize)> {
    let first = text.chars().next()?;
    let word = &text[..text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len())];
    Some(if text.starts_with("//") {
        (TokenKind::Comment, text.find('\n').unwrap_or(text.len()))
    } else if let Some((open, close)) = COMMENT_MARKS.iter().find(|marks| text.starts_with(marks.0))
    {
        match text[open.len()..].find(close) {
            Some(length) => (TokenKind::Comment, open.len() + length + close.len()),
            None => (TokenKind::Invalid, text.len()),
        }
    } else if first.is_ascii_digit() {
        (TokenKind::Number, word.len())
    } else if !word.is_empty() && KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
    {
        (TokenKind::Keyword, word.len())
    } else if !word.is_empty() {
        (TokenKind::Name, word.len())
    } else {
        let mut symbols = SYNONYMS.iter().map(|(synonym, _)| synonym).chain(SYMBOLS);
        let symbol = symbols.find(|symbol| text.starts_with(**symbol));
        symbol.map_or((TokenKind::Invalid, first.len_utf8()), |s| (TokenKind::Symbol, s.len()))
    })
}
