//! Folds made-up trails, whose right diagrams are plain from how they are made.

use super::*;
use crate::fault_space::Outcome;

const ROOM: Room = Room { tracks: 6, marks: 24 };

/// An upset in `sum`, which each round of a loop loads into a register, and stores in another element.
fn looping(rounds: usize) -> Trail {
    let mut trail = Trail::default();
    let [sum, register] = ["sum", "a5"].map(|name| trail.id_of(Place::data(name, name)));
    trail.move_to(5, Some(1));
    trail.spoil(0, MarkKind::Upset, sum, &[]);
    for round in 0..rounds {
        let element = trail.id_of(Place::data(format!("out[{round}]"), "out[…]"));
        let step = 10 + 3 * round as u32;
        trail.move_to(step, Some(2));
        trail.spoil(1, MarkKind::Spread, register, &[sum]);
        trail.move_to(step + 1, Some(3));
        trail.spoil(2 + round, MarkKind::Spread, element, &[register]);
        trail.move_to(step + 2, Some(4));
        trail.heal(&[1], MarkKind::Overwritten);
    }
    let result = trail.id_of(Place::result());
    trail.move_to(100_000, None);
    trail.mark(MarkKind::End(Outcome::Wrong), result, &[sum]);
    trail
}

fn names(diagram: &Diagram) -> Vec<&str> {
    diagram.tracks.iter().map(|track| &*track.name).collect()
}

#[test]
fn a_short_trail_keeps_every_mark_and_place() {
    let diagram = Diagram::of(&looping(2), ROOM);
    assert_eq!(names(&diagram), ["sum", "a5", "out[0]", "out[1]", "outcome"]);
    assert_eq!(diagram.columns.len(), 8);
    assert_eq!(diagram.columns[2].sentence, "The error spreads from `a5` to `out[0]`.");
    assert!(diagram.columns.iter().all(|column| column.gap.folded == 0));
}

#[test]
fn a_long_loop_shows_its_first_round_and_folds_the_rest() {
    use Wrongness::*;
    let diagram = Diagram::of(&looping(10_000), ROOM);
    assert_eq!(names(&diagram), ["sum", "a5", "out[…]", "outcome"]);
    let steps: Vec<u32> = diagram.columns.iter().map(|column| column.step).collect();
    assert_eq!(steps, [5, 10, 11, 12, 30_009, 100_000]);
    let tracks = vec![Throughout, AtTimes, Throughout, Never];
    assert_eq!(diagram.columns[4].gap, Gap { folded: 3 * 9_999 - 1, tracks });
}

#[test]
fn a_library_call_is_one_track_once_marks_are_many() {
    let mut trail = Trail::default();
    for index in 0..30 {
        let place = Place::register(&format!("a{}", index % 3));
        let place = trail.id_of(Place { call: Some("printf".into()), ..place });
        trail.spoil(index % 3, MarkKind::Spread, place, &[]);
    }
    assert_eq!(names(&Diagram::of(&trail, ROOM)), ["printf"]);
    assert_eq!(names(&Diagram::of(&trail, Room { marks: 30, ..ROOM })), ["a0", "a1", "a2"]);
}

#[test]
fn places_with_nothing_in_common_overflow_into_one_track() {
    let mut trail = Trail::default();
    for index in 0..20 {
        let place = trail.id_of(Place::data(format!("v{index}"), format!("v{index}")));
        trail.spoil(index, MarkKind::Spread, place, &[]);
    }
    assert_eq!(names(&Diagram::of(&trail, ROOM)), ["v0", "v1", "v2", "v3", "v4", "other values"]);
}

#[test]
fn positions_and_steps_convert_both_ways() {
    let diagram = Diagram::of(&looping(50), ROOM);
    assert_eq!([0, 5, 10, 100_000].map(|step| diagram.position_of(step)), [0.0, 1.0, 2.0, 6.0]);
    assert!((0..=100_000).all(|step| diagram.step_at(diagram.position_of(step)) == step));
}
