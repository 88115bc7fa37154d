//! A fault map's exact counts, as rows that add up to its scan's totals.

use upset_base::fault_space::{Counts, Outcome};

use super::MapSource;

pub fn rows(source: &MapSource) -> Vec<Vec<String>> {
    let stuck_bits = source.scan().stuck_bits(source.kind);
    let [one, other] =
        if stuck_bits.is_some() { ["bit", "stuck_at"] } else { ["first_step", "last_step"] };
    let headings =
        ["place", one, other, "upsets"].into_iter().chain(Outcome::ALL.map(Outcome::key));
    let mut rows = vec![headings.map(String::from).collect()];
    let mut add = |place: &str, which: Option<[u32; 2]>, upsets: u64, counts: Counts| {
        let which = which.map(|pair| pair.map(|number| number.to_string())).unwrap_or_default();
        let numbers = [upsets].into_iter().chain(Outcome::ALL.map(|outcome| counts.of(outcome)));
        rows.push(
            [place.into()]
                .into_iter()
                .chain(which)
                .chain(numbers.map(|number| number.to_string()))
                .collect(),
        );
    };
    let all_of = |outcome: Option<Outcome>, upsets: u64| {
        let mut counts = Counts::default();
        outcome.into_iter().for_each(|outcome| counts.add(outcome, upsets));
        counts
    };
    let steps_of = |columns: [u32; 2]| columns.map(|column| source.scan().step_at(column));
    let mut left = source.scan().upsets(source.kind);
    for stretch in source.map().stretches() {
        let (place, upsets) =
            (source.scan().place(source.kind, stretch.row), stretch.counts.total());
        let columns = stretch.first_step..=stretch.last_step;
        left -= upsets;
        // A very large map keeps only each place's totals.
        let alike = Outcome::ALL.into_iter().find(|outcome| {
            stretch.counts.of(*outcome) == upsets && columns.clone().count() as u64 == upsets
        });
        match stuck_bits {
            None => {
                add(
                    &place,
                    Some(steps_of([stretch.first_step, stretch.last_step])),
                    upsets,
                    stretch.counts,
                );
            }
            Some(_) if alike.is_none() => add(&place, None, upsets, stretch.counts),
            Some(bits) => columns.for_each(|column| {
                add(&place, Some([column % bits, column / bits]), 1, all_of(alike, 1));
            }),
        }
    }
    if left > 0 {
        let unmarked = source.scan().unmarked();
        let place = match (unmarked, stuck_bits) {
            (None, _) => "not tried yet",
            (_, None) => "all bits that are not read again",
            _ => "all bits that are never read wrong",
        };
        add(
            place,
            stuck_bits.is_none().then(|| steps_of([0, source.map().steps as u32 - 1])),
            left,
            all_of(unmarked, left),
        );
    }
    rows
}
