//! Charts and tables as pictures for slides: large type, a title, and always the light theme.

use super::figure::Figure;
use super::geometry::{Point, text_width};
use super::legend::Legend;
use super::lettering::{FONT, LINE_HEIGHT, plain, style};
use super::paint::{Frame, paint};
use super::surface::{Align, Surface};
use crate::palette::{Ink, Theme};

const TITLE_FONT: f64 = 1.3 * FONT;
const NOTE_FONT: f64 = 0.8 * FONT;
const MARGIN: f64 = 24.0;
const CHART_WIDTH: f64 = 960.0;
const PLOT_HEIGHT: f64 = 460.0;
const ROW_HEIGHT: f64 = 1.7 * FONT;
/// The most rows in a picture of a table. A browser refuses a much taller canvas, and the CSV has
/// every row.
const MAX_ROWS: usize = 200;
const MAX_NOTE_LINES: usize = 16;

pub enum Content<'a> {
    Chart(&'a Figure),
    Table(&'a [Vec<String>]),
}

pub struct Slide<'a> {
    title: String,
    content: Content<'a>,
    /// The lines at the picture's foot.
    notes: Vec<String>,
    pub size: Point,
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

fn wrapped(text: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if text_width(line, NOTE_FONT) + text_width(word, NOTE_FONT) < width => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

impl<'a> Slide<'a> {
    pub fn new(title: &str, content: Content<'a>, mut notes: Vec<String>) -> Self {
        let title = plain(title);
        let (width, height) = match content {
            Content::Chart(figure) if figure.is_empty() => (CHART_WIDTH - 2.0 * MARGIN, 0.0),
            Content::Chart(figure) => {
                let width = CHART_WIDTH - 2.0 * MARGIN;
                (width, Legend::new(figure, width).height + PLOT_HEIGHT)
            }
            Content::Table(rows) => {
                let more = rows.len().saturating_sub(MAX_ROWS);
                notes.extend((more > 0).then(|| format!("The CSV has {more} more rows.")));
                let width = column_widths(rows).iter().sum::<f64>().max(CHART_WIDTH / 2.0);
                (width, (rows.len() - more) as f64 * ROW_HEIGHT + LINE_HEIGHT / 2.0)
            }
        };
        let width = width.max(text_width(&title, 1.1 * TITLE_FONT));
        let mut notes: Vec<String> = notes.iter().flat_map(|note| wrapped(note, width)).collect();
        if notes.len() > MAX_NOTE_LINES {
            notes.truncate(MAX_NOTE_LINES - 1);
            notes.push("… and more, which the page’s link holds.".into());
        }
        let height = ROW_HEIGHT + height + notes.len() as f64 * 1.4 * NOTE_FONT;
        let size = ((width + 2.0 * MARGIN).ceil(), (height + 1.5 * MARGIN).ceil());
        Self { title, content, notes, size }
    }

    pub fn paint(&self, surface: &mut dyn Surface) {
        let size = self.size;
        match self.content {
            // With nothing to draw, the notes are the whole answer.
            Content::Chart(figure) if figure.is_empty() => table(surface, &[], size),
            Content::Chart(figure) => {
                let legend = Legend::new(figure, CHART_WIDTH - 2.0 * MARGIN);
                let top = (MARGIN + ROW_HEIGHT).round();
                let frame = Frame::new(figure, (size.0 - MARGIN, PLOT_HEIGHT), FONT);
                let frame = Frame { top: (frame.top + top + legend.height).round(), size, ..frame };
                paint(surface, figure, frame, Theme::Light);
                legend.paint(surface, (MARGIN, top));
            }
            Content::Table(rows) => table(surface, rows, size),
        }
        surface.text(
            &self.title,
            (MARGIN, MARGIN + 4.0),
            style(Ink::TEXT, TITLE_FONT, Align::Start),
        );
        for (line, above) in self.notes.iter().zip((0..self.notes.len() as u32).rev()) {
            let y = size.1 - MARGIN / 2.0 - (f64::from(above) + 0.5) * 1.4 * NOTE_FONT;
            surface.text(line, (MARGIN, y), style(Ink::TEXT, NOTE_FONT, Align::Start));
        }
    }
}

fn table(surface: &mut dyn Surface, rows: &[Vec<String>], size: Point) {
    surface.rectangle((0.0, 0.0), size, Ink::PAPER.rgb(Theme::Light));
    let widths = column_widths(rows);
    for (row, number) in rows.iter().take(MAX_ROWS).zip(1..) {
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
