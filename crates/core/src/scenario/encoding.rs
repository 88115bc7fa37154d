//! Text files as editors save them.

use super::{InputError, key_names};

/// Windows-1252 differs from the first 256 code points only in these, from 0x80 on.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends lines with `\n`.
///
/// This is by hand because a library's tables for other encodings would outweigh the models.
pub fn decode_text(bytes: &[u8]) -> Result<String, InputError> {
    key_names::check_size("file", bytes.len())?;
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| windows_1252(bytes)),
    };
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    if text.starts_with("PK\u{3}\u{4}") || text.starts_with("{\\rtf") || text.starts_with("%PDF") {
        return Err(InputError(
            "The file is a document or an archive, not plain text. Save it as plain text.".into(),
        ));
    }
    let is_binary = text.chars().any(|c| matches!(c, '\u{1}'..='\u{8}')) && text.contains('\0');
    if is_binary || bytes.starts_with(&[0xff, 0xfe, 0, 0]) || bytes.starts_with(&[0, 0, 0xfe, 0xff])
    {
        return Err(not_text());
    }
    Ok(without_control_codes(&text))
}

/// Drops a terminal's colour codes, NUL padding, and the mark with which DOS ends a file.
fn without_control_codes(text: &str) -> String {
    let mut pieces = text.split("\u{1b}[");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece
            .trim_start_matches(|c: char| c.is_ascii_digit() || c == ';')
            .strip_prefix(['m', 'K'])
        {
            Some(rest) => plain += rest,
            None => plain.extend(["\u{1b}[", piece]),
        }
    }
    plain.trim_end_matches('\u{1a}').replace('\0', " ")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, InputError> {
    let (pairs, []) = bytes.as_chunks() else { return Err(not_text()) };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .map_err(|_| not_text())
}

fn windows_1252(bytes: &[u8]) -> String {
    let special = |byte: u8| WINDOWS_1252.chars().nth(byte.checked_sub(0x80)?.into());
    bytes.iter().map(|byte| special(*byte).unwrap_or(char::from(*byte))).collect()
}

fn not_text() -> InputError {
    InputError("The file is not text in UTF-8, UTF-16 or Windows-1252.".into())
}
