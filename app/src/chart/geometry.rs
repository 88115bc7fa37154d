//! Coordinates and font measures, which every part of a chart shares.

/// A place in CSS pixels from the top left.
pub type Point = (f64, f64);

pub const FONT: &str = "system-ui, sans-serif";

/// The mean width of a character, as a share of the font size.
const CHARACTER_WIDTH: f64 = 0.58;

pub fn text_width(words: &str, font: f64) -> f64 {
    words.chars().count() as f64 * CHARACTER_WIDTH * font
}
