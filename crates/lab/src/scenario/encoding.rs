//! Decodes text files in the encodings in which editors save them.

use upset_base::InputError;

use super::error::ScenarioError;
use super::key_names;

/// The characters of Windows-1252 from byte 0x80 to 0x9f. Every other byte is the code point of
/// that number.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The encoding of a text file. These four are decoded by hand, because a library's tables for
/// other encodings would be larger than the models.
#[derive(Clone, Copy)]
pub enum Encoding {
    /// UTF-8, with or without a byte-order mark.
    Utf8,
    /// UTF-16 with the low byte first, as Windows writes it.
    Utf16LittleEndian,
    /// UTF-16 with the high byte first.
    Utf16BigEndian,
    /// Windows-1252, the fallback. Every byte is a character in it, so a file in any other code
    /// page survives decoding and encoding unchanged.
    Windows1252,
}

impl Encoding {
    /// Guesses a file's encoding from its byte-order mark, its first character or its validity as
    /// UTF-8.
    pub fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => Self::Utf16LittleEndian,
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => Self::Utf16BigEndian,
            _ if str::from_utf8(bytes).is_ok() => Self::Utf8,
            _ => Self::Windows1252,
        }
    }

    /// Decodes a file, keeping any byte-order mark and the line ends as they are.
    pub fn decode(self, bytes: &[u8]) -> Result<String, InputError> {
        match self {
            Self::Utf8 => Ok(String::from_utf8_lossy(bytes).into()),
            Self::Utf16LittleEndian => utf16(bytes, u16::from_le_bytes),
            Self::Utf16BigEndian => utf16(bytes, u16::from_be_bytes),
            Self::Windows1252 => Ok(windows_1252(bytes)),
        }
    }

    /// Encodes a text that came from [`Self::decode`], and has had only ASCII added since.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let byte = |c: char| {
            WINDOWS_1252
                .chars()
                .position(|special| special == c)
                .map_or(c as u8, |at| 0x80 + at as u8)
        };
        match self {
            Self::Utf8 => text.into(),
            Self::Utf16LittleEndian => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16BigEndian => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Windows1252 => text.chars().map(byte).collect(),
        }
    }
}

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends lines with `\n`.
pub fn decode_text(bytes: &[u8]) -> Result<String, InputError> {
    key_names::check_size("file", bytes.len())?;
    let text = Encoding::of(bytes).decode(bytes)?;
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    if text.starts_with("PK\u{3}\u{4}") || text.starts_with("{\\rtf") || text.starts_with("%PDF") {
        return Err(ScenarioError::NotPlainText.into());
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
    ScenarioError::UnknownEncoding.into()
}
