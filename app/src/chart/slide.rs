//! Charts and tables as pictures for slides: large type, a title, and always the light theme.

use super::figure::{Figure, Shape};
use super::geometry::{Point, text_width};
use super::paint::Frame;
use super::paint::paint;
use super::surface::{Align, Surface, Text};
use crate::palette::{Ink, Theme};

const FONT: f64 = 18.0;
const MARGIN: f64 = 24.0;
const CHART_SIZE: Point = (960.0, 540.0);
const ROW_HEIGHT: f64 = 1.7 * FONT;
/// A browser refuses a much taller canvas; the CSV has every row.
const MOST_ROWS: usize = 200;

pub enum Slide<'a> {
    Chart(&'a Figure),
    Table { rows: &'a [Vec<String>], note: &'a str },
}

fn style(ink: Ink, size: f64, align: Align) -> Text {
    Text { colour: ink.rgb(Theme::Light), size, align }
}

/// A picture has no markup for subscripts, so it uses Unicode's where they exist.
fn plain(words: &str) -> String {
    [("_e", "ₑ"), ("_n", "ₙ")]
        .iter()
        .fold(words.to_owned(), |text, (mark, sign)| text.replace(mark, sign))
}

fn column_widths(rows: &[Vec<String>]) -> Vec<f64> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let cells = |column: usize| rows.iter().filter_map(move |row| row.get(column));
    (0..columns)
        .map(|column| {
            cells(column).map(|cell| text_width(cell, FONT)).fold(0.0, f64::max) + 1.5 * FONT
        })
        .collect()
}

/// The table's note, and a warning if the picture leaves rows out.
fn footer(rows: &[Vec<String>], note: &str) -> String {
    match rows.len().saturating_sub(MOST_ROWS) {
        0 => note.into(),
        more => format!("The CSV has {more} more rows. {note}"),
    }
}

impl Slide<'_> {
    pub fn size(&self, title: &str) -> Point {
        let Self::Table { rows, note } = self else { return CHART_SIZE };
        let footer = footer(rows, note);
        let words = text_width(title, 1.4 * FONT).max(text_width(&footer, FONT));
        let width = column_widths(rows).iter().sum::<f64>().max(words);
        let lines = 1 + rows.len().min(MOST_ROWS) + usize::from(!footer.is_empty());
        ((width + 2.0 * MARGIN).ceil(), (2.0 * MARGIN + lines as f64 * ROW_HEIGHT).ceil())
    }

    pub fn paint(&self, surface: &mut dyn Surface, title: &str) {
        let size = self.size(title);
        match self {
            Self::Chart(figure) => {
                let frame = Frame::new(figure, (size.0, size.1 - 80.0), FONT);
                paint(
                    surface,
                    figure,
                    Frame { top: frame.top + 80.0, size, ..frame },
                    Theme::Light,
                );
                legend(surface, figure);
            }
            Self::Table { rows, note } => {
                table(surface, rows, size);
                let at = (MARGIN, size.1 - MARGIN - ROW_HEIGHT / 3.0);
                surface.text(&footer(rows, note), at, style(Ink::TEXT, 0.85 * FONT, Align::Start));
            }
        }
        surface.text(
            &plain(title),
            (MARGIN, MARGIN + 4.0),
            style(Ink::TEXT, 1.3 * FONT, Align::Start),
        );
    }
}

fn legend(surface: &mut dyn Surface, figure: &Figure) {
    let mut x = MARGIN;
    let y = 66.0;
    let mut label = |surface: &mut dyn Surface, words: &str| {
        surface.text(&plain(words), (x + 38.0, y), style(Ink::TEXT, FONT, Align::Start));
        let start = x;
        x += 54.0 + text_width(words, FONT);
        start
    };
    for series in figure.series.iter().filter(|series| !series.pinned) {
        let start = label(surface, &series.name);
        let colour = series.ink.rgb(Theme::Light);
        if series.shape == Shape::Line {
            surface.line(&[(start, y), (start + 32.0, y)], colour, 3.0, series.dash);
        } else {
            surface.rectangle((start + 8.0, y - 7.0), (start + 32.0, y + 7.0), colour);
        }
    }
    for (words, colour) in figure.raster.iter().flat_map(|raster| raster.key(Theme::Light)) {
        let start = label(surface, &words);
        surface.rectangle((start + 16.0, y - 8.0), (start + 32.0, y + 8.0), colour);
    }
}

fn table(surface: &mut dyn Surface, rows: &[Vec<String>], size: Point) {
    surface.rectangle((0.0, 0.0), size, Ink::PAPER.rgb(Theme::Light));
    let widths = column_widths(rows);
    for (row, number) in rows.iter().take(MOST_ROWS).zip(1..) {
        let mut x = MARGIN;
        let y = MARGIN + (f64::from(number) + 0.5) * ROW_HEIGHT;
        for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
            let (at, align) = if column == 0 { (x, Align::Start) } else { (x + width, Align::End) };
            surface.text(cell, (at, y), style(Ink::TEXT, FONT, align));
            x += width;
        }
        let rule = y + ROW_HEIGHT / 2.0;
        surface.rectangle(
            (MARGIN, rule),
            (size.0 - MARGIN, rule + 1.0),
            Ink::GRID.rgb(Theme::Light),
        );
    }
}
