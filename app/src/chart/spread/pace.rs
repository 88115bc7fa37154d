//! Plays a spread by itself, from mark to mark, however many steps lie between.

use upset_base::spread::{Column, Diagram, MarkKind};
use yew::prelude::*;

use crate::widgets::{Playback, use_playback};

/// The seconds that play takes from one mark to the next. It is slow after the marks that matter most, and
/// through a fold, where much happens.
fn seconds_before(column: &Column, previous: Option<&Column>) -> f64 {
    let reading = match previous.map(|previous| previous.kind) {
        None => return 0.15,
        Some(MarkKind::Spread | MarkKind::Overwritten) => 0.4,
        Some(_) => 1.2,
    };
    reading + (0.03 * column.gap.folded as f64).min(3.0)
}

/// The seconds that each gap takes.
fn gaps(diagram: &Diagram) -> Vec<f64> {
    let previous = [None].into_iter().chain(diagram.columns.iter().map(Some));
    diagram
        .columns
        .iter()
        .zip(previous)
        .map(|(column, previous)| seconds_before(column, previous))
        .collect()
}

/// A spread that plays by itself.
pub struct Pace {
    pub position: f64,
    pub playback: Playback,
    /// Pauses at the column with an index.
    pub on_seek: Callback<usize>,
}

/// Plays a diagram once, and again whenever `subject` changes.
#[hook]
pub fn use_pace<K>(subject: K, diagram: &Diagram) -> Pace
where
    K: PartialEq + 'static,
{
    let gaps = gaps(diagram);
    let playback = use_playback(subject, gaps.iter().sum());
    let (mut position, mut start) = (0.0, 0.0);
    for seconds in &gaps {
        let end = start + seconds;
        position += if playback.seconds >= end {
            1.0
        } else {
            (playback.seconds - start).max(0.0) / seconds
        };
        start = end;
    }
    let on_seek = playback.pause_at.reform(move |column: usize| gaps[..=column].iter().sum());
    Pace { position, playback, on_seek }
}
