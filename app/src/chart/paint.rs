//! Lays a figure out and paints it on any surface.

use super::figure::{Dash, Figure, Series, Shape};
use super::geometry::{Point, text_width};
use super::surface::{Align, Surface, Text};
use crate::palette::{Ink, Theme};

/// What the upright title and the gaps take of the left margin, in font sizes.
const TITLE_ROOM: f64 = 1.9;

/// Where the plot lies within a chart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub size: Point,
    pub font: f64,
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

/// The lines of a label on the y axis, which breaks at each semicolon.
fn lines_of(label: &str) -> std::str::Split<'_, &str> {
    label.split("; ")
}

fn tick_rows(height: f64, font: f64) -> usize {
    (height / (2.2 * font)) as usize
}

impl Frame {
    pub fn new(figure: &Figure, size: Point, font: f64) -> Self {
        let top = font * if figure.rules.is_empty() { 0.8 } else { 1.7 };
        let bottom = 3.2 * font;
        let ticks = figure.y.ticks(tick_rows((size.1 - top - bottom).max(1.0).round(), font));
        let widest = ticks
            .iter()
            .flat_map(|tick| lines_of(&tick.label))
            .map(|line| text_width(line, font))
            .fold(0.0, f64::max);
        // The margin for numbers grows only when it must, so that the plot holds still during a drag.
        let left = if figure.is_listed() {
            widest + font
        } else {
            (widest / font + TITLE_ROOM).ceil().max(6.0) * font
        }
        .round();
        let width = (size.0 - left - 1.8 * font).max(1.0);
        let height = (size.1 - top - bottom).max(1.0);
        Self { size, font, left, top: top.round(), width: width.round(), height: height.round() }
    }

    /// The place of a point given as shares of the axes.
    pub fn place(&self, (x, y): Point) -> Point {
        (self.left + x * self.width, self.top + (1.0 - y) * self.height)
    }

    pub fn shares_at(&self, (x, y): Point) -> Point {
        ((x - self.left) / self.width, 1.0 - (y - self.top) / self.height)
    }
}

struct Painter<'a> {
    surface: &'a mut dyn Surface,
    figure: &'a Figure,
    frame: Frame,
    theme: Theme,
}

pub fn paint(surface: &mut dyn Surface, figure: &Figure, frame: Frame, theme: Theme) {
    surface.rectangle((0.0, 0.0), (frame.size.0 + 1.0, frame.size.1 + 1.0), Ink::PAPER.rgb(theme));
    let mut painter = Painter { surface, figure, frame, theme };
    painter.axes();
    if let Some(raster) = &figure.raster {
        let corner = (frame.left + 1.0, frame.top);
        let size = (frame.width, frame.height);
        painter.surface.grid(corner, size, raster.columns, &raster.colours(theme));
    }
    for (index, series) in figure.series.iter().enumerate() {
        match series.shape {
            Shape::Line => painter.curve(series),
            Shape::Bars => painter.bars(series, index),
            Shape::Columns => painter.columns(series),
            Shape::Dots => painter.dots(series),
        }
        painter.whiskers(series);
    }
    for (rule, side) in figure.rules.iter().zip([0.0, 1.0].into_iter().cycle()) {
        let x = figure.x.scale.share_of(rule.x);
        if (0.0..=1.0).contains(&x) {
            painter.stroke(&[(x, 0.0), (x, 1.0)], Ink::TEXT, 1.2, Dash::Long);
            // Every other label sits within the plot, clear of its neighbour's.
            let (x, y) = frame.place((x, 1.0));
            let beside = side * (text_width(rule.label, frame.font) / 2.0 + 4.0);
            painter.caption(rule.label, (x + beside, y), 1.7 * side - 0.8);
        }
    }
    painter.markers();
}

impl Painter<'_> {
    fn shares(&self, (x, y): Point) -> Point {
        (self.figure.x.scale.share_of(x), self.figure.y.scale.share_of(y))
    }

    fn stroke(&mut self, shares: &[Point], ink: Ink, width: f64, dash: Dash) {
        let points: Vec<Point> = shares.iter().map(|point| self.frame.place(*point)).collect();
        self.surface.line(&points, ink.rgb(self.theme), width * self.frame.font / 12.0, dash);
    }

    fn write(&mut self, words: &str, at: Point, ink: Ink, align: Align) {
        self.surface.text(
            words,
            at,
            Text { colour: ink.rgb(self.theme), size: self.frame.font, align },
        );
    }

    /// Writes a caption `lines` lines below a point (above, if negative), shifted sideways to stay
    /// within the chart.
    fn caption(&mut self, words: &str, (x, y): Point, lines: f64) {
        let half = text_width(words, self.frame.font) / 2.0;
        let x = x.max(self.frame.left + half).min(self.frame.size.0 - half);
        self.write(words, (x, y + lines * self.frame.font), Ink::TEXT, Align::Middle);
    }

    fn axes(&mut self) {
        let Figure { x, y, .. } = self.figure;
        let frame = self.frame;
        let Frame { font, left, top, width, height, .. } = frame;
        let bottom = top + height;
        let grid = Ink::GRID.rgb(self.theme);
        for tick in x.ticks((width / (5.5 * font)) as usize) {
            let across = frame.place((x.scale.share_of(tick.value), 0.0)).0.round();
            self.surface.rectangle((across, top), (across + 1.0, bottom), grid);
            self.write(&tick.label, (across, bottom + font), Ink::MUTED, Align::Middle);
        }
        for tick in y.ticks(tick_rows(height, font)) {
            let down = frame.place((0.0, y.scale.share_of(tick.value))).1.round();
            if !self.figure.is_listed() {
                self.surface.rectangle((left, down), (left + width, down + 1.0), grid);
            }
            let first = down - 0.6 * font * (lines_of(&tick.label).count() - 1) as f64;
            for (line, index) in lines_of(&tick.label).zip(0..) {
                self.write(
                    line,
                    (left - 0.4 * font, first + 1.2 * font * f64::from(index)),
                    Ink::MUTED,
                    Align::End,
                );
            }
        }
        let edge = Ink::GREY.rgb(self.theme);
        self.surface.rectangle((left, top), (left + 1.0, bottom), edge);
        self.surface.rectangle((left, bottom), (left + width + 1.0, bottom + 1.0), edge);
        self.caption(&x.title, (left + width / 2.0, bottom), 2.4);
        self.write(&y.title, (0.7 * font, frame.size.1 / 2.0 - font), Ink::TEXT, Align::Upright);
    }

    fn curve(&mut self, series: &Series) {
        let shares: Vec<Point> = series.points.iter().map(|point| self.shares(*point)).collect();
        for piece in visible_pieces(&shares) {
            let points: Vec<Point> = piece.iter().map(|point| self.frame.place(*point)).collect();
            let colour = if series.pinned {
                series.ink.pale(self.theme)
            } else {
                series.ink.rgb(self.theme)
            };
            self.surface.line(&points, colour, self.frame.font / 6.0, series.dash);
        }
    }

    fn columns(&mut self, series: &Series) {
        let half = 0.46 / series.points.len() as f64;
        for point in &series.points {
            let (x, y) = self.shares(*point);
            let [corner, opposite] =
                [(x - half, y.min(1.0)), (x + half, 0.0)].map(|p| self.frame.place(p));
            self.surface.rectangle(corner, opposite, series.ink.pale(self.theme));
        }
    }

    fn dots(&mut self, series: &Series) {
        for point in &series.points {
            let shares = self.shares(*point);
            if is_inside(shares) {
                self.surface.disc(
                    self.frame.place(shares),
                    self.frame.font * 0.27,
                    series.ink.rgb(self.theme),
                );
            }
        }
    }

    fn whiskers(&mut self, series: &Series) {
        for (&(x, _), &(low, high)) in series.points.iter().zip(&series.intervals) {
            for piece in visible_pieces(&[self.shares((x, low)), self.shares((x, high))]) {
                self.stroke(&piece, series.ink, 1.5, Dash::Solid);
            }
        }
    }

    fn bars(&mut self, series: &Series, index: usize) {
        let thickness = 0.74 / self.figure.series.len() as f64;
        let start = self.figure.x.scale.share_of(0.0).clamp(0.0, 1.0);
        for &(length, row) in series.points.iter().filter(|point| !point.0.is_nan()) {
            let upper = row - 0.37 + thickness * index as f64;
            let (end, top) = self.shares((length, upper));
            let end = end.clamp(0.0, 1.0);
            let bottom = self.shares((length, upper + 0.88 * thickness)).1;
            if series.dash == Dash::Solid {
                let [corner, opposite] = [(start, top), (end, bottom)].map(|p| self.frame.place(p));
                self.surface.rectangle(corner, opposite, series.ink.rgb(self.theme));
            } else {
                let outline = [(start, top), (end, top), (end, bottom), (start, bottom)];
                self.stroke(&outline, series.ink, 1.8, Dash::Solid);
            }
        }
    }

    /// Paints the markers, and puts each one's label on the first side where it covers no other
    /// marker or label and, if possible, no curve.
    fn markers(&mut self) {
        let Frame { font, size, top, left, height, .. } = self.frame;
        let radius = font * 0.42;
        let mut labels = Vec::new();
        for marker in &self.figure.markers {
            let shares = self.shares(marker.at);
            if is_inside(shares) {
                let at = self.frame.place(shares);
                self.surface.disc(at, radius + 2.0, Ink::PAPER.rgb(self.theme));
                self.surface.disc(at, radius, marker.ink.rgb(self.theme));
                labels.push((marker.label, at));
            }
        }
        // No one colour of text can be read on every colour of a map.
        labels.retain(|_| self.figure.raster.is_none());
        // The centre and half the width of each disc and label. All are about one line high.
        let mut taken: Vec<(Point, f64)> = labels.iter().map(|(_, at)| (*at, radius)).collect();
        for (label, (x, y)) in labels {
            let half = text_width(label, font) / 2.0;
            let (middle, beside) = (x.max(left + half).min(size.0 - half), half + font);
            let sides = [
                (middle, y - 1.2 * font),
                (middle, y + 1.3 * font),
                (x + beside, y),
                (x - beside, y),
                (middle, y - 2.1 * font),
            ];
            let is_free = |&(x, y): &Point| {
                let covers = |&(at, other): &(Point, f64)| {
                    (at.0 - x).abs() < half + other && (at.1 - y).abs() < 1.1 * font
                };
                (top + font / 2.0..top + height - font / 2.0).contains(&y)
                    && (left + half..=size.0 - half).contains(&x)
                    && !taken.iter().any(covers)
            };
            let free = sides.into_iter().filter(is_free);
            let at = free.min_by_key(|at| self.is_crossed(*at, half)).unwrap_or(sides[0]);
            taken.push((at, half));
            self.write(label, at, Ink::TEXT, Align::Middle);
        }
    }

    /// Whether a curve passes through a line of text with this centre and half this width.
    fn is_crossed(&self, centre: Point, half: f64) -> bool {
        let within_text = |point: Point| {
            let (x, y) = self.frame.place(self.shares(point));
            (0.5 + (x - centre.0) / (2.0 * half), 0.5 + (y - centre.1) / self.frame.font)
        };
        let mut segments = self.figure.series.iter().flat_map(|series| series.points.windows(2));
        segments.any(|ends| clip(within_text(ends[0]), within_text(ends[1])).is_some())
    }
}

fn is_inside((x, y): Point) -> bool {
    [x, y].iter().all(|share| (-1e-9..=1.0 + 1e-9).contains(share))
}

/// The parts of a line that lie within the unit square. Plotters would bend it along the edge.
fn visible_pieces(points: &[Point]) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for pair in points.windows(2) {
        let Some([from, to]) = clip(pair[0], pair[1]) else { continue };
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&from) => piece.push(to),
            _ => pieces.push(vec![from, to]),
        }
    }
    pieces
}

/// Liang and Barsky's clipping of one segment.
fn clip(from: Point, to: Point) -> Option<[Point; 2]> {
    if is_inside(from) && is_inside(to) {
        return Some([from, to]);
    }
    let mut enter = 0.0_f64;
    let mut leave = 1.0_f64;
    for (start, change) in [(from.0, to.0 - from.0), (from.1, to.1 - from.1)] {
        if !change.is_finite() || change == 0.0 && !(0.0..=1.0).contains(&start) {
            return None;
        }
        if change != 0.0 {
            let a = -start / change;
            let b = (1.0 - start) / change;
            enter = enter.max(a.min(b));
            leave = leave.min(a.max(b));
        }
    }
    let at = |t: f64| (from.0 * (1.0 - t) + to.0 * t, from.1 * (1.0 - t) + to.1 * t);
    (enter < leave).then(|| [at(enter), at(leave)])
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn no_tick_reaches_the_axis_title() {
        use crate::chart::Axis;
        for (largest, height) in
            [(1.5e-30, 200.0), (1.25e-120, 600.0), (0.0014, 900.0), (3.0, 150.0)]
        {
            let figure = Figure::new(
                Axis::linear("", [1.0]),
                Axis::linear("Probability", [largest]),
                Vec::new(),
            );
            let frame = Frame::new(&figure, (400.0, height), 12.0);
            for tick in figure.y.ticks(tick_rows(frame.height, 12.0)) {
                assert!(
                    frame.left - 0.4 * 12.0 - text_width(&tick.label, 12.0) > 1.3 * 12.0,
                    "{}",
                    tick.label
                );
            }
        }
    }

    #[wasm_bindgen_test]
    fn lines_are_cut_at_the_edge_and_at_gaps() {
        let line = [(0.0, 0.5), (0.5, 1.5), (1.0, 0.5), (1.0, f64::NAN), (0.0, 0.0)];
        assert_eq!(visible_pieces(&line), [[(0.0, 0.5), (0.25, 1.0)], [(0.75, 1.0), (1.0, 0.5)]]);
    }
}
