//! Helpers for text: removing what chats, word processors and keyboards add to it, hashing it, and
//! Base64.

use std::borrow::Cow;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

/// The size of the largest file or link.
pub const MAX_BYTES: usize = 1 << 20;

/// Whether a character is white space, or has no width.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}')
}

/// Turns a full-width character, as East Asian keyboards type it, into ASCII. Other characters are
/// unchanged.
pub fn narrow(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        _ => c,
    }
}

/// A key or an option in lower-case ASCII where it has such a form, with nothing blank around it.
pub fn plain_word(text: &str) -> String {
    text.trim_matches(is_blank).chars().map(narrow).collect::<String>().to_lowercase()
}

/// The text within a Markdown code fence that surrounds all of it. Every line keeps its number.
pub fn unfenced(text: &str) -> Cow<'_, str> {
    let inside = || {
        let whole = text.trim_matches(is_blank);
        let mark = whole.chars().next().filter(|c| matches!(c, '`' | '~'))?;
        let fence = &whole[..whole.len() - whole.trim_start_matches(mark).len()];
        let (_, rest) = whole.split_once('\n').filter(|_| fence.len() >= 3)?;
        let body = rest.strip_suffix(fence)?.trim_end_matches(mark);
        let leading = &text[..text.len() - text.trim_start_matches(is_blank).len()];
        Some("\n".repeat(leading.matches('\n').count() + 1) + body)
    };
    inside().map_or(text.into(), Cow::Owned)
}

/// A hash of a text in 16 hexadecimal digits, which another text is most unlikely to share.
pub fn digest(text: &str) -> String {
    format!("{:016x}", xxhash_rust::xxh3::xxh3_64(text.as_bytes()))
}

/// Encodes bytes as Base64.
pub fn to_base64(bytes: &[u8]) -> String {
    STANDARD.encode(bytes)
}

/// Decodes Base64, whose lines may be wrapped.
pub fn from_base64(text: &str) -> Option<Vec<u8>> {
    STANDARD.decode(text.split_whitespace().collect::<String>()).ok()
}

/// The bytes as text, if they are UTF-8 with no control characters but white space.
pub fn text_of(bytes: &[u8]) -> Option<&str> {
    str::from_utf8(bytes)
        .ok()
        .filter(|text| text.chars().all(|c| !c.is_control() || c.is_whitespace()))
}
