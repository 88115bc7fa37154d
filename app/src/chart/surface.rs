//! What a chart can be painted on.

use super::figure::Dash;
use super::geometry::Point;
use crate::palette::Rgb;

#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
    /// Centred, and reading upward.
    Upright,
}

#[derive(Clone, Copy)]
pub struct Text {
    pub colour: Rgb,
    pub size: f64,
    pub align: Align,
}

pub trait Surface {
    fn line(&mut self, points: &[Point], colour: Rgb, width: f64, dash: Dash);
    fn rectangle(&mut self, corner: Point, opposite: Point, colour: Rgb);
    fn disc(&mut self, centre: Point, radius: f64, colour: Rgb);
    fn text(&mut self, words: &str, at: Point, style: Text);
    /// Fills a rectangle with a grid of colours, given row by row from the top.
    fn grid(&mut self, corner: Point, size: Point, columns: usize, colours: &[Rgb]);
}
