//! The sign of each kind of mark, which differs from the others in shape as well as in colour.

use upset_base::spread::{Column, MarkKind};
use yew::prelude::*;

use super::layout::is_fold;
use crate::palette::Ink;

/// A kind's name, its colour, the outline that is filled with that, and the strokes drawn on top.
fn look(kind: MarkKind) -> (&'static str, Ink, &'static str, &'static str) {
    const DISC: &str = "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0";
    match kind {
        MarkKind::Upset => ("upset", Ink::RED, "M3-11-7 2h6l-2 9L7-3H1z", ""),
        MarkKind::Spread => ("spreads", Ink::ORANGE, "M-6 0 0-6 6 0 0 6z", ""),
        MarkKind::Overwritten => ("overwritten", Ink::GREEN, "M-2.5-7h5v14h-5z", ""),
        MarkKind::Outvoted => ("outvoted", Ink::GREEN, "M-8-7H8V7H-8z", "M-4-3v6M0-3v6M4 2v1"),
        MarkKind::Caught => {
            ("caught", Ink::BLUE, "M0-9 8-6V1Q8 6 0 10-8 6-8 1V-6z", "M0-4v5M0 4v.1")
        }
        MarkKind::Rewind(_) => ("goes back", Ink::GREEN, DISC, "M0-3-3 0l3 3M4-3 1 0l3 3"),
        MarkKind::End(outcome) if outcome.is_failure() => {
            ("fails", Ink::RED, DISC, "M-3-3 3 3M3-3-3 3")
        }
        MarkKind::End(_) => ("ends well", Ink::GREEN, DISC, "M-4 0l3 3 5-6"),
    }
}

pub fn name_of(kind: MarkKind) -> &'static str {
    look(kind).0
}

/// A sign, centred on the origin.
pub fn sign(kind: MarkKind) -> Html {
    let (name, ink, outline, strokes) = look(kind);
    html! { <g class="sign" data-mark={name} style={ink.style()}><path d={outline} /><path d={strokes} /></g> }
}

/// The signs that some columns use, and what a fold is if they have one.
pub fn legend(columns: &[Column]) -> Html {
    let mut kinds: Vec<MarkKind> = Vec::new();
    for column in columns {
        if kinds.iter().all(|kind| name_of(*kind) != name_of(column.kind)) {
            kinds.push(column.kind);
        }
    }
    html! {
        <ul class="signs" aria-hidden="true">
            for kind in kinds { <li><svg viewBox="-11 -11 22 22">{ sign(kind) }</svg>{ name_of(kind) }</li> }
            if columns.iter().any(is_fold) { <li><i />{ "+n repeated marks, folded" }</li> }
        </ul>
    }
}
