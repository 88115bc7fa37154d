//! The seeded inputs on which an entry must do the job.

use crate::assignment_script::{InputRange, Terms};
use crate::random::Random;

/// The sets of inputs that are drawn. The first two are all lowest and all highest, and the next
/// few keep about half of the starting values.
pub const SEEDED_SETS: u64 = 48;
/// The sets before this one can be partly foreseen, so they are no fair ground for a scan.
pub const FIRST_TYPICAL: usize = 12;

/// One set, in the shape of the inputs' starting values.
pub fn seeded(terms: &Terms, starting: &[Vec<i32>], set: u64) -> Vec<Vec<i32>> {
    let mut random = Random::new(terms.marking_seed.unwrap_or(terms.seed), set);
    let values = |(&InputRange { low, high, .. }, starting): (&InputRange, &Vec<i32>)| {
        let width = f64::from(high) - f64::from(low) + 1.0;
        let mut values: Vec<i32> = Vec::new();
        for own in starting {
            values.push(match set {
                0 => low,
                1 => high,
                _ if set < FIRST_TYPICAL as u64 && random.below(2) == 0 => *own,
                // Equal values are a case of their own, which wide ranges would seldom give.
                _ if set % 4 == 3 && !values.is_empty() && random.below(3) == 0 => {
                    random.pick(&values)
                }
                _ => (f64::from(low) + (random.unit() * width).floor()) as i32,
            });
        }
        values
    };
    terms.inputs.iter().zip(starting).map(values).collect()
}

/// A set in words, cut short where it is long.
pub fn describe(terms: &Terms, set: &[Vec<i32>]) -> String {
    const SHOWN: usize = 8;
    let one = |(input, values): (&InputRange, &Vec<i32>)| {
        let shown: Vec<String> = values.iter().take(SHOWN).map(i32::to_string).collect();
        let more = if values.len() > SHOWN { ", …" } else { "" };
        format!("`{}` starts as {}{more}", input.name, shown.join(", "))
    };
    let all: Vec<String> = terms.inputs.iter().zip(set).map(one).collect();
    format!("When {}", all.join(" and "))
}
