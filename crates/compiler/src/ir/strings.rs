//! Reads the quoted strings of IR.

/// The bytes of a string token, whose escapes are `\\` and two hexadecimal digits.
pub fn bytes_of(token: &str) -> Vec<u8> {
    let mut rest = token
        .split_once('"')
        .map_or(token, |(_, inner)| &inner[..inner.len().saturating_sub(1)])
        .as_bytes();
    let mut bytes = Vec::new();
    while let Some((&first, after)) = rest.split_first() {
        let code = after
            .get(..2)
            .and_then(|digits| u8::from_str_radix(str::from_utf8(digits).ok()?, 16).ok());
        let (byte, skipped) =
            if first == b'\\' { code.map_or((b'\\', 1), |code| (code, 2)) } else { (first, 0) };
        bytes.push(byte);
        rest = after.get(skipped..).unwrap_or_default();
    }
    bytes
}

/// A string token as text.
pub fn text_of(token: &str) -> String {
    String::from_utf8_lossy(&bytes_of(token)).into()
}
