//! A surface that writes SVG.

use super::figure::Dash;
use super::geometry::{FONT, Point};
use super::surface::{Align, Surface, Text};
use crate::palette::Rgb;

#[derive(Default)]
pub struct Svg {
    shapes: Vec<String>,
}

fn hex((red, green, blue): Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

impl Svg {
    pub fn finish(self, (width, height): Point) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"{FONT}\">\n{}\n</svg>\n",
            self.shapes.join("\n")
        )
    }
}

impl Surface for Svg {
    fn line(&mut self, points: &[Point], colour: Rgb, width: f64, dash: Dash) {
        let points: Vec<String> = points.iter().map(|(x, y)| format!("{x:.2},{y:.2}")).collect();
        self.shapes.push(format!(
            r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="{width}" stroke-dasharray="{}"/>"#,
            points.join(" "),
            hex(colour),
            dash.attribute()
        ));
    }

    fn rectangle(&mut self, (x, y): Point, (right, bottom): Point, colour: Rgb) {
        let fill = hex(colour);
        self.shapes.push(format!(r#"<path d="M{x:.2} {y:.2}H{right:.2}V{bottom:.2}H{x:.2}z" fill="{fill}" shape-rendering="crispEdges"/>"#));
    }

    fn disc(&mut self, (x, y): Point, radius: f64, colour: Rgb) {
        self.shapes.push(format!(
            r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" fill="{}"/>"#,
            hex(colour)
        ));
    }

    fn text(&mut self, words: &str, (x, y): Point, Text { colour, size, align }: Text) {
        let (anchor, turn) = match align {
            Align::Start => ("start", 0),
            Align::Middle => ("middle", 0),
            Align::End => ("end", 0),
            Align::Upright => ("middle", -90),
        };
        let words = words.replace('&', "&amp;").replace('<', "&lt;").replace(char::is_control, " ");
        // Slide programs ignore `dominant-baseline`, so the baseline is placed by hand.
        self.shapes.push(format!(
            r#"<text transform="translate({x:.2} {y:.2}) rotate({turn})" y="{:.2}" font-size="{size}" text-anchor="{anchor}" fill="{}">{words}</text>"#,
            0.35 * size,
            hex(colour)
        ));
    }

    fn grid(&mut self, (left, top): Point, size: Point, columns: usize, colours: &[Rgb]) {
        let cell = (size.0 / columns as f64, size.1 / (colours.len() / columns) as f64);
        for (row, y) in colours.chunks(columns).zip((0..).map(|row| top + f64::from(row) * cell.1))
        {
            let mut x = left;
            for run in row.chunk_by(PartialEq::eq) {
                let right = x + run.len() as f64 * cell.0;
                self.rectangle((x, y), (right, y + cell.1), run[0]);
                x = right;
            }
        }
    }
}
