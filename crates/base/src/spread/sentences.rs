//! A mark in words.

use super::place::{Place, Role};
use super::trail::{Mark, MarkKind};
use crate::fault_space::Outcome;
use crate::number::count;

/// What a sentence calls a place.
fn called(place: &Place) -> String {
    match (&place.call, place.role) {
        (Some(call), _) => format!("`{}` in `{call}`", place.name),
        (None, Role::Data) => format!("`{}`", place.name),
        (None, _) => format!("the {}", place.name),
    }
}

pub fn sentence(mark: &Mark, places: &[Place]) -> String {
    let place = &places[mark.place];
    let name = called(place);
    let mut sources: Vec<String> = mark
        .sources
        .iter()
        .filter(|id| **id != mark.place)
        .map(|id| called(&places[*id]))
        .collect();
    sources.dedup();
    let naming = |word: &str| match sources.is_empty() {
        true => String::new(),
        false => format!(" {word} {}", sources.join(" and ")),
    };
    let is_by_recovery = matches!(mark.sources[..], [only] if places[only].role == Role::Checks);
    match (mark.kind, place.role) {
        (MarkKind::Upset, _) => format!("An upset strikes {name}."),
        (MarkKind::Spread, _) if is_by_recovery => format!("Recovery leaves {name} wrong."),
        (MarkKind::Spread, Role::Control) => {
            format!("The error{} sends control off the clean run’s path.", naming("in"))
        }
        (MarkKind::Spread, _) => format!("The error spreads{} to {name}.", naming("from")),
        (MarkKind::Overwritten, Role::Control) => "Control is back on the clean run’s path.".into(),
        (MarkKind::Overwritten, Role::Checks) => "The program goes on with its work.".into(),
        (MarkKind::Overwritten, Role::World) => format!("Now {name} is back where it should be."),
        (MarkKind::Overwritten, _) => format!("A right value overwrites {name}."),
        (MarkKind::Outvoted, _) => format!("The other copies outvote {name}."),
        (MarkKind::Caught, _) => format!("The error{} is caught.", naming("in")),
        (MarkKind::Rewind(0), _) => "The program starts again from the beginning.".into(),
        (MarkKind::Rewind(step), _) => {
            format!("Recovery goes back, to do the work from step {} again.", count(step.into()))
        }
        (MarkKind::End(outcome), _) => match outcome {
            Outcome::Masked => "The run ends well.".into(),
            Outcome::Recovered => "The run ends well: the program has recovered.".into(),
            _ if place.role == Role::World => "The flight ends in harm.".into(),
            failure => format!("The run fails: it {}.", failure.meaning()),
        },
    }
}
