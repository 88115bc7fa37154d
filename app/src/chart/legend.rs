//! The legend of a saved picture, in as many rows as it takes.

use super::figure::{Dash, Figure, Shape};
use super::geometry::{Point, text_width};
use super::lettering::{FONT, LINE_HEIGHT, plain, style};
use super::surface::{Align, Surface};
use crate::palette::{Ink, Rgb, Theme};

const SIGN_WIDTH: f64 = 38.0;

struct Entry {
    words: String,
    /// The colour, shape and dash of the sample beside the words. A heading has none.
    sign: Option<(Rgb, Shape, Dash)>,
    at: Point,
}

pub struct Legend {
    entries: Vec<Entry>,
    pub height: f64,
}

impl Legend {
    pub fn new(figure: &Figure, width: f64) -> Self {
        let mut all = Vec::new();
        for series in &figure.series {
            let colour = if series.pinned {
                series.ink.pale(Theme::Light)
            } else {
                series.ink.rgb(Theme::Light)
            };
            all.push((plain(&series.name), Some((colour, series.shape, series.dash))));
        }
        if let Some(raster) = &figure.raster {
            all.push((format!("{}:", plain(raster.name)), None));
            let swatch = |(words, colour)| (words, Some((colour, Shape::Bars, Dash::Solid)));
            all.extend(raster.key(Theme::Light).into_iter().map(swatch));
        }
        let mut next = (0.0, LINE_HEIGHT / 2.0);
        let mut entries = Vec::new();
        for (words, sign) in all {
            let length = SIGN_WIDTH * f64::from(sign.is_some()) + text_width(&words, FONT);
            if next.0 > 0.0 && next.0 + length > width {
                next = (0.0, next.1 + LINE_HEIGHT);
            }
            entries.push(Entry { words, sign, at: next });
            next.0 += length + FONT;
        }
        Self { entries, height: next.1 + LINE_HEIGHT / 2.0 }
    }

    pub fn paint(&self, surface: &mut dyn Surface, (left, top): Point) {
        for Entry { words, sign, at } in &self.entries {
            let (x, y) = (left + at.0, top + at.1);
            match *sign {
                Some((colour, Shape::Line, dash)) => {
                    surface.line(&[(x, y), (x + 32.0, y)], colour, 3.0, dash);
                }
                Some((colour, _, dash)) => {
                    surface.rectangle((x + 8.0, y - 7.0), (x + 32.0, y + 7.0), colour);
                    if dash != Dash::Solid {
                        surface.rectangle(
                            (x + 10.0, y - 5.0),
                            (x + 30.0, y + 5.0),
                            Ink::PAPER.rgb(Theme::Light),
                        );
                    }
                }
                None => {}
            }
            let at = (x + SIGN_WIDTH * f64::from(sign.is_some()), y);
            surface.text(words, at, style(Ink::TEXT, FONT, Align::Start));
        }
    }
}
