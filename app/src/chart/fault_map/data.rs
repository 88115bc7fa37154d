//! A fault map's exact counts, as rows that add up to its scan's totals.

use upset_core::fault_space::{Counts, Outcome};

use super::MapSource;

pub fn rows(source: &MapSource) -> Vec<Vec<String>> {
    let headings = ["place", "first_step", "last_step", "upsets"]
        .into_iter()
        .chain(Outcome::ALL.map(Outcome::key));
    let mut rows = vec![headings.map(String::from).collect()];
    let mut add = |place: String, [first, last]: [u32; 2], upsets: u64, counts: Counts| {
        let numbers = [first.into(), last.into(), upsets]
            .into_iter()
            .chain(Outcome::ALL.map(|outcome| counts.of(outcome)));
        rows.push(
            [place].into_iter().chain(numbers.map(|number: u64| number.to_string())).collect(),
        );
    };
    let mut left = source.scan().upsets(source.kind);
    for stretch in source.map().stretches() {
        left -= stretch.counts.total();
        add(
            source.scan().place(source.kind, stretch.row),
            [stretch.first_step, stretch.last_step],
            stretch.counts.total(),
            stretch.counts,
        );
    }
    if left > 0 {
        let mut counts = Counts::default();
        let place = source.scan().unmarked().map_or("not tried yet", |outcome| {
            counts.add(outcome, left);
            "all bits that are not read again"
        });
        add(place.into(), [0, source.map().steps as u32 - 1], left, counts);
    }
    rows
}
