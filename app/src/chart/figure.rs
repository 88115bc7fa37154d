//! What a chart shows, as plain data.

use upset_base::statistics::Estimate;

use super::axis::Axis;
use super::raster::Raster;
use crate::palette::Ink;

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub markers: Vec<Marker>,
    pub rules: Vec<Rule>,
    pub raster: Option<Raster>,
    /// A note that a saved picture of the figure needs, to be understood away from the page.
    pub note: String,
    /// What the figure concludes, as names and values. Each gets a column of its CSV.
    pub findings: Vec<(&'static str, String)>,
}

/// The second way, besides colour, to tell series apart.
#[derive(Clone, Copy, Debug, PartialEq, strum::EnumIter)]
pub enum Dash {
    Solid,
    Long,
    Dotted,
    Mixed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Line,
    /// Bars from 0, or from the left edge of a logarithmic axis, along a category axis. Bars with
    /// any dash but `Solid` are hollow.
    Bars,
    /// A histogram's columns, centred on evenly spaced points.
    Columns,
    /// A dot at each point.
    Dots,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub ink: Ink,
    pub dash: Dash,
    pub shape: Shape,
    /// A point that is not finite leaves a gap.
    pub points: Vec<(f64, f64)>,
    /// The ends of a confidence interval for each point, or nothing.
    pub intervals: Vec<(f64, f64)>,
    /// Whether the series is a pale copy kept for comparison.
    pub pinned: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    pub at: (f64, f64),
    pub ink: Ink,
    pub label: &'static str,
}

/// A labelled vertical line.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub x: f64,
    pub label: &'static str,
}

impl Dash {
    /// The pattern as SVG writes it.
    pub fn attribute(self) -> String {
        let lengths: Vec<String> = self.pattern().iter().map(f64::to_string).collect();
        if lengths.is_empty() { "none".into() } else { lengths.join(" ") }
    }

    /// Alternating lengths of ink and gap, in pixels.
    pub fn pattern(self) -> &'static [f64] {
        match self {
            Self::Solid => &[],
            Self::Long => &[8.0, 4.0],
            Self::Dotted => &[2.0, 3.0],
            Self::Mixed => &[9.0, 3.0, 2.0, 3.0],
        }
    }
}

impl Series {
    pub fn line(
        name: impl Into<String>,
        ink: Ink,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        let points = points.into_iter().collect();
        Self {
            name: name.into(),
            ink,
            dash: Dash::Solid,
            shape: Shape::Line,
            points,
            intervals: Vec::new(),
            pinned: false,
        }
    }

    /// One bar for each category, in order.
    pub fn bars(name: impl Into<String>, ink: Ink, lengths: impl IntoIterator<Item = f64>) -> Self {
        let points = lengths.into_iter().zip(0..).map(|(length, row)| (length, f64::from(row)));
        Self { shape: Shape::Bars, ..Self::line(name, ink, points) }
    }

    /// Sampled values with their intervals, each at the x that `place` gives its index.
    pub fn sampled(
        name: impl Into<String>,
        ink: Ink,
        estimates: impl IntoIterator<Item = Estimate>,
        place: impl Fn(f64) -> f64,
    ) -> Self {
        let each = estimates.into_iter().zip(0..);
        let (points, intervals): (Vec<_>, _) =
            each.map(|(e, n)| ((place(n.into()), e.value), (e.low, e.high))).unzip();
        Self { intervals, ..Self::line(name, ink, points) }
    }

    pub fn shaped(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }

    pub fn dashed(self, dash: Dash) -> Self {
        Self { dash, ..self }
    }

    pub fn xs(all: &[Self]) -> impl Iterator<Item = f64> {
        all.iter().flat_map(|series| &series.points).map(|point| point.0)
    }

    pub fn ys(all: &[Self]) -> impl Iterator<Item = f64> {
        all.iter().flat_map(|series| &series.points).map(|point| point.1)
    }
}

impl Figure {
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self {
            x,
            y,
            series,
            markers: Vec::new(),
            rules: Vec::new(),
            raster: None,
            note: String::new(),
            findings: Vec::new(),
        }
    }

    /// Puts pale copies of another figure's lines behind these, and widens the axes to hold them.
    pub fn over(mut self, earlier: Self) -> Self {
        for (axis, other) in [(&mut self.x, earlier.x.scale), (&mut self.y, earlier.y.scale)] {
            axis.scale = axis.scale.including(other.low).including(other.high);
        }
        let pale = |series: Series| Series {
            name: format!("{}, pinned", series.name),
            pinned: true,
            ..series
        };
        self.series.splice(..0, earlier.series.into_iter().map(pale));
        self
    }

    pub fn marked(mut self, at: (f64, f64), ink: Ink, label: &'static str) -> Self {
        self.markers.push(Marker { at, ink, label });
        self
    }

    pub fn ruled(mut self, x: f64, label: &'static str) -> Self {
        self.rules.push(Rule { x, label });
        self
    }

    /// Whether the figure has no value to draw.
    pub fn is_empty(&self) -> bool {
        let mut points = self.series.iter().flat_map(|series| &series.points);
        // A bar of infinite length is drawn, to the edge.
        self.raster.is_none() && !points.any(|(x, y)| !x.is_nan() && y.is_finite())
    }

    /// Whether the figure is read down a list of categories rather than along x.
    pub fn is_listed(&self) -> bool {
        !self.y.categories.is_empty()
    }
}
