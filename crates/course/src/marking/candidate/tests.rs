//! Tests that the limit on effort gives one verdict however the work is shared. The limit is moved
//! to exactly what an entry needs, and to just below that.

use proptest::prelude::*;
use upset_base::fault_space::{Experiment, Totals};
use upset_testing::seeded_slow;

use super::{Candidate, Scoresheet};
use crate::{Assignment, Entry, built_in_assignment};

fn candidate(key: &str) -> Candidate {
    let source = include_str!("../../../../../tests/solutions/peak.block");
    let assignment = Assignment::parse(built_in_assignment(key).unwrap()).unwrap();
    assignment.admit(&Entry::Source(source.into())).unwrap()
}

proptest! {
    #![proptest_config(seeded_slow(6))]

    #[test]
    fn an_entry_at_the_limit_gets_one_verdict_from_any_workers(
        key in prop::sample::select(vec!["peak", "peak2"]),
        workers in 1_usize..5,
        cuts in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..30),
    ) {
        let mut candidate = candidate(key);
        let work = candidate.work();
        let whole = candidate.clone().examiner().run(0..work);
        let mut starts: Vec<_> = cuts.iter().map(|(at, turn)| (at.index(work as usize) as u64, *turn)).collect();
        starts.push((0, 0));
        starts.sort();
        let ends = starts.iter().skip(1).map(|(start, _)| *start).chain([work]);
        let mut chunks: Vec<_> = starts.iter().zip(ends).map(|((start, turn), end)| (*turn, *start..end)).collect();
        chunks.sort_by_key(|(turn, _)| *turn);
        for (limit, fits) in [(whole.effort, true), (whole.effort - 1, false), (whole.effort / 9, false)] {
            candidate.most_effort = limit;
            let mut examiners: Vec<_> = (0..workers).map(|_| candidate.clone().examiner()).collect();
            let mut sheet = Scoresheet::default();
            for (turn, chunk) in chunks.clone() {
                sheet.absorb(&examiners[usize::from(turn) % workers].run(chunk));
            }
            prop_assert_eq!(candidate.mark(&sheet).is_ok(), fits);
            prop_assert!(!fits || sheet == whole);
        }
    }
}
