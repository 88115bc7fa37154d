//! Compresses bytes, and writes them as text.

use std::io::Write;

use anyhow::{Result, ensure};
use lzma_rust2::{CheckType, XzOptions, XzWriter};

/// The furthest back that xz looks for a repeat. The decoder needs this much memory.
const MAX_DICTIONARY_BYTES: usize = 16 << 20;

/// Compresses bytes as xz. That is a quarter smaller than gzip, the only format that browsers unpack
/// by themselves, which pays for a decoder many times over.
pub fn xz(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut options = XzOptions::with_preset(6);
    options.set_check_sum_type(CheckType::Crc32);
    let dictionary = bytes.len().next_power_of_two().clamp(1 << 12, MAX_DICTIONARY_BYTES);
    options.lzma_options.dict_size = dictionary as u32;
    // Wasm is not aligned to words, so a byte is predicted from the one before and not from its position.
    options.lzma_options.pb = 0;
    options.lzma_options.lc = 4;
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}

/// Writes each four bytes as five printable ASCII characters. `static/boot.js` reads them back.
///
/// This is Ascii85, with `v` in place of `<` so that the text cannot end a script element, and with
/// no short form for zeros. Every character set that a server might name leaves such text alone.
pub fn base85(bytes: &[u8]) -> String {
    let mut text = String::new();
    for group in bytes.chunks(4) {
        let mut padded = [0; 4];
        padded[..group.len()].copy_from_slice(group);
        let number = u32::from_be_bytes(padded);
        let digits = (0..5).rev().map(|place| b'!' + (number / 85u32.pow(place) % 85) as u8);
        let letters = digits.map(|digit| if digit == b'<' { 'v' } else { char::from(digit) });
        text.extend(letters.take(group.len() + 1));
    }
    text
}

/// Replaces a piece of a generated text, and fails unless it is there exactly once.
pub fn replace_once(text: &str, old: &str, new: &str) -> Result<String> {
    ensure!(text.matches(old).count() == 1, "expected `{old}` exactly once in a generated file");
    Ok(text.replacen(old, new, 1))
}

#[test]
fn base85_is_ascii85_without_the_sign_that_opens_a_tag() {
    // The expected texts are from Python's `base64.a85encode`.
    let cases: [(&[u8], &str); 5] = [
        (b"", ""),
        (b"Man sure.", "9jqo^F*2M7/c"),
        (b"\xff\xff\xff\xff\xff\xff", "s8W-!s8N"),
        (b"The", "<+oh"),
        (b"\0\0\0\x01", "!!!!\""),
    ];
    for (bytes, ascii85) in cases {
        assert_eq!(base85(bytes), ascii85.replace('<', "v"));
    }
}
