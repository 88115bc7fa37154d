//! The labels above a spread's tracks.

use upset_base::number::count;
use upset_base::spread::MarkKind;

use super::layout::{Layout, is_fold};
use super::signs::name_of;

/// About how wide a character of a label is.
pub const CHARACTER_WIDTH: f64 = 6.4;
const LEAST_SPACE: f64 = 6.0;

pub struct Label {
    /// The index of the column that the label names, or that ends its fold.
    pub column: usize,
    /// Whether the label names a mark that turns the story. Otherwise it gives the size of a fold.
    pub is_turn: bool,
    pub text: String,
    /// The x of the label's middle.
    pub x: f64,
}

impl Label {
    fn half_width(&self) -> f64 {
        CHARACTER_WIDTH * self.text.len() as f64 / 2.0
    }
}

/// As many labels as fit, with those of the turns chosen first.
pub fn labels(layout: &Layout) -> Vec<Label> {
    let columns = || layout.diagram.columns.iter().enumerate();
    let turns = columns()
        .filter(|(_, mark)| !matches!(mark.kind, MarkKind::Spread | MarkKind::Overwritten))
        .map(|(column, mark)| Label {
            column,
            is_turn: true,
            text: name_of(mark.kind).into(),
            x: layout.x(column),
        });
    let folds = columns().filter(|(_, mark)| is_fold(mark)).map(|(column, mark)| Label {
        column,
        is_turn: false,
        text: format!("+{}", count(mark.gap.folded as u64)),
        x: f64::midpoint(layout.x_before(column), layout.x(column)),
    });
    let mut fitting: Vec<Label> = Vec::new();
    for mut label in turns.chain(folds) {
        label.x = label.x.min(layout.width - label.half_width()).max(label.half_width());
        let is_clear = |other: &Label| {
            (other.x - label.x).abs() > other.half_width() + label.half_width() + LEAST_SPACE
        };
        if fitting.iter().all(is_clear) {
            fitting.push(label);
        }
    }
    fitting
}
