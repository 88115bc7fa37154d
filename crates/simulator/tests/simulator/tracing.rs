//! The simulator's recorded runs: the events that they narrate, and stepping back and forth through
//! them.

use std::rc::Rc;

use proptest::prelude::*;
use upset_base::fault_space::Outcome;
use upset_base::spread::{Diagram, Room};
use upset_simulator::{Cause, Playhead, Run};

use crate::support::{link, paired, record, seeded};

/// Asserts that a run of the default program with some upsets narrates these events, each after its
/// step.
#[track_caller]
fn check(upsets: &str, expected: &[&str]) {
    let recording = record(&link(&format!("upsets={upsets}")));
    let story = recording.events.iter();
    let story: Vec<_> =
        story.map(|e| format!("{} {}", e.step, e.narrate(&recording.program))).collect();
    assert_eq!(story, expected);
}

#[test]
fn a_flip_spreads_is_caught_and_is_repaired() {
    // Block 1 votes in steps 3 to 28, computes in 33 to 56 and 57 to 80, and checks the range in 81.
    // Recovery leaves the code at 102, so the check at line 54 fails on the way back.
    check(
        "20:voted[1,1,1]^1024",
        &[
            "20 An upset flips bit 10 of voted[1,1,1]: 100 becomes 1124.",
            "40 The error spreads from voted[1,1,1] to temp[1], now 1124.",
            "64 The error spreads from voted[1,1,1] to temp[0], now 1124.",
            "82 The reasonableness check at line 76 catches the error, 62 steps after the upset.",
            "82 Recovery sends control to block 1, line 30: the block starts again from its stored values.",
            "87 Line 35 rewrites voted[1,1,1] with the right value, 100.",
            "112 The sequence check at line 54 catches the error, 92 steps after the upset.",
            "112 Recovery sends control to block 1, line 60: the code says that section 2 was running.",
            "115 Line 62 rewrites temp[1] with the right value, 0.",
            "139 Line 62 rewrites temp[0] with the right value, 0.",
            "1479 Recovered: every result is right after 1,480 steps.",
        ],
    );
}

#[test]
fn a_stray_jump_is_sent_back() {
    check(
        "275:jump[10,52]",
        &[
            "275 An upset throws control from block 2, line 94 to block 10, line 99.",
            "275 The sequence check at line 99 catches the error, 0 steps after the upset.",
            "275 Recovery sends control to block 2, line 88: the code says that section 3 was running.",
            "1451 Recovered: every result is right after 1,452 steps.",
        ],
    );
}

#[test]
fn an_outvoted_copy_does_not_spread() {
    check(
        "0:stored[1,1,1]^1",
        &[
            "0 An upset flips bit 0 of stored[1,1,1]: 100 becomes 101.",
            "6 The comparison of copies at line 33 catches the error, 6 steps after the upset.",
            "91 Line 94 rewrites stored[1,1,1] with the right value, 101.",
            "1400 Recovered: every result is right after 1,401 steps.",
        ],
    );
}

#[test]
fn marks_name_the_upset_that_they_came_from() {
    let recording = Rc::new(record(&link("upsets=5:stored[9,1,1]^1;20:voted[1,1,1]^1024")));
    let mut playhead = Playhead::new(recording.clone());
    playhead.seek(41);
    let marks = playhead.cells().iter().enumerate().filter_map(|(cell, state)| {
        let mark = state.mark?;
        Some((recording.program.layout.name_of(cell), mark.upset, mark.cause, mark.expected))
    });
    let expected = [
        ("stored[9,1,1]".to_owned(), 0, Cause::Struck, 900),
        ("voted[1,1,1]".to_owned(), 1, Cause::Struck, 100),
        ("temp[1]".to_owned(), 1, Cause::Spread, 100),
    ];
    assert_eq!(marks.collect::<Vec<_>>(), expected);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn going_back_and_forward_gives_the_same_state(seed in 0..1000, moments in any::<[u16; 6]>()) {
        let recording = Rc::new(record(&link(&format!("seed={seed}&random.period=150&coding=1"))));
        let mut wanderer = Playhead::new(recording.clone());
        for moment in moments {
            let mut direct = Playhead::new(recording.clone());
            direct.seek(u32::from(moment) % 1500);
            wanderer.seek(u32::from(moment) % 1500);
            prop_assert_eq!(wanderer.cells(), direct.cells());
        }
    }

    #[test]
    fn at_the_end_the_marks_are_the_differences(seed in 0..1000) {
        let recording = record(&link(&format!("seed={seed}&random.period=300")));
        if recording.verdict.outcome <= Outcome::Wrong {
            let mut clean = Run::new(recording.program.clone(), &Default::default());
            clean.finish();
            let mut playhead = Playhead::new(recording.into());
            playhead.seek(u32::MAX);
            for (state, right) in paired(playhead.cells(), clean.cells()) {
                prop_assert_eq!(state.mark.map(|mark| mark.expected), (state.value != *right).then_some(*right));
            }
        }
    }
}

/// The marks of a link's run, each after its step.
fn spread(keys: &str) -> Vec<String> {
    let diagram = Diagram::of(&record(&link(keys)).trail(), Room { tracks: 8, marks: 40 });
    diagram.columns.iter().map(|column| format!("{} {}", column.step, column.sentence)).collect()
}

#[test]
fn the_spread_of_the_tiny_program_is_caught_rewound_and_healed() {
    // Its statements are: read, first, read, second, compare, and then recover or use.
    let expected = [
        "1 An upset strikes `speed`.",
        "1 The error spreads from `speed` to `first`.",
        "2 A right value overwrites `speed`.",
        "5 The error in `first` is caught.",
        "5 The program starts again from the beginning.",
        "7 A right value overwrites `first`.",
        "12 The run ends well: the program has recovered.",
    ];
    assert_eq!(spread("program=tiny&upsets=1:speed^16"), expected);
}

#[test]
fn the_spread_tells_a_vote_and_a_recovery_that_does_the_damage() {
    let voted = spread("upsets=3:stored[1,2,1]^64");
    assert!(voted[1].ends_with("The other copies outvote `stored[1,2,1]`."), "{voted:?}");
    assert!(!voted.iter().any(|mark| mark.contains("spreads")), "{voted:?}");
    let repeated = spread("program=relative&upsets=2:scc^64");
    assert!(
        repeated.iter().any(|mark| mark.ends_with("Recovery leaves `angle` wrong.")),
        "{repeated:?}"
    );
}
