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

/// Writes each 13 bits as two printable ASCII characters, lowest first. `static/boot.js` reads them back.
///
/// Every character set that a server might name leaves such text alone. The digits have no `<`, so the
/// text cannot end a script element, and no braces, which the templates of site generators look for.
pub fn base91(bytes: &[u8]) -> String {
    let digit = |value: u32| match b'!' + value as u8 {
        b'<' => '~',
        b'{' => '|',
        letter => char::from(letter),
    };
    let (mut text, mut waiting, mut bits) = (String::new(), 0u32, 0);
    for &byte in bytes {
        waiting |= u32::from(byte) << bits;
        bits += 8;
        if bits >= 13 {
            text.extend([waiting % 8192 % 91, waiting % 8192 / 91].map(digit));
            (waiting, bits) = (waiting / 8192, bits - 13);
        }
    }
    // Up to six last bits get one digit, since a second would read back as one byte more.
    let last = [waiting % 91, waiting / 91].map(digit);
    text.extend(&last[..usize::from(bits > 0) + usize::from(bits > 6)]);
    text
}

/// Replaces a piece of a generated text, and fails unless it is there exactly once.
pub fn replace_once(text: &str, old: &str, new: &str) -> Result<String> {
    ensure!(text.matches(old).count() == 1, "expected `{old}` exactly once in a generated file");
    Ok(text.replacen(old, new, 1))
}

#[test]
fn base91_writes_the_bytes_as_one_number_in_groups_of_13_bits() {
    // The expected texts were worked out with Python's long integers.
    let cases: [(&[u8], &str); 5] = [
        (b"", ""),
        (b"\x1b", "~!"),
        (b"Z\x00", "|!!"),
        (b"Man sure.", "]$a*yql.m28!"),
        (b"\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff", "\"|\"|\"|\"|\"|\"|\"|\"|"),
    ];
    for (bytes, text) in cases {
        assert_eq!(base91(bytes), text);
    }
}
