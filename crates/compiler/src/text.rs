//! Small helpers for writing assembly and the printed form of each stage.

use std::fmt::Display;

/// Items with commas between them.
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// Bytes as they are written between the quotes of `.ascii`. Any that is not plain text is given in octal.
pub fn escaped(bytes: &[u8]) -> String {
    let piece = |byte: &u8| match byte {
        b' '..=b'~' if !b"\"\\".contains(byte) => char::from(*byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    bytes.iter().map(piece).collect()
}
