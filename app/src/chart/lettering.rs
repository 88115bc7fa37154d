//! The lettering of a saved picture: large, and always in the light theme.

use super::surface::{Align, Text};
use crate::palette::{Ink, Theme};

pub const FONT: f64 = 18.0;
pub const LINE_HEIGHT: f64 = 1.4 * FONT;

pub fn style(ink: Ink, size: f64, align: Align) -> Text {
    Text { colour: ink.rgb(Theme::Light), size, align }
}

/// Replaces the subscripts `_e` and `_n` with Unicode's, since a picture has no markup for them.
pub fn plain(words: &str) -> String {
    [("_e", "ₑ"), ("_n", "ₙ")]
        .iter()
        .fold(words.to_owned(), |text, (mark, sign)| text.replace(mark, sign))
}
