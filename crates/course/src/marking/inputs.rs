//! The sets of inputs on which an entry must give the reference's results.
//!
//! A *set* gives a value to every element of every input. The first set is the reference's own
//! starting values. The others are *seeded*: drawn at random from the assignment's seed.

use std::collections::BTreeSet;

use upset_base::fault_space::MachineKind;
use upset_base::random::Random;
use upset_lab::assignment_script::{InputRange, Terms};

use super::refusal::{AssignmentError, Refusal, require};

/// How many seeded sets every entry is checked on. The first has every input at its lowest, and the
/// second at its highest. The others before [`FIRST_TYPICAL`] keep about half of the starting
/// values.
const SEEDED_SETS: u64 = 48;
/// The number of the first seeded set that is wholly random. A student can partly foresee the
/// earlier sets, so they are never scanned.
const FIRST_TYPICAL: usize = 12;
/// With `machine: processor`, the number of seeded sets over which a score is the mean.
pub const SCORED_SETS: usize = 8;

/// Lists every set: the starting values, the seeded sets, and last, when the processor scores the
/// assignment, the [`SCORED_SETS`] that are scanned. Each comes with words that can start a
/// sentence about it, such as "When `x` starts as 3".
pub fn every_set(
    terms: &Terms,
    machine: MachineKind,
    starting: &[Vec<i32>],
) -> Vec<(String, Vec<Vec<i32>>)> {
    let drawn = (0..SEEDED_SETS).map(|set| seeded(terms, starting, set));
    // An easy set tends to have a hard mirror image, so the mean over such pairs depends less on
    // the seed.
    let pairs = if machine == MachineKind::Processor { SCORED_SETS as u64 / 2 } else { 0 };
    let scored = (SEEDED_SETS..SEEDED_SETS + pairs).flat_map(|set| {
        let set = seeded(terms, starting, set);
        [mirrored(terms, &set), set]
    });
    let own = ("From the assignment's own starting values".to_owned(), starting.to_vec());
    [own].into_iter().chain(drawn.chain(scored).map(|set| (describe(terms, &set), set))).collect()
}

/// Gives a set's mirror image, in which each value is as far from the top of its range as it was
/// from the bottom.
fn mirrored(terms: &Terms, set: &[Vec<i32>]) -> Vec<Vec<i32>> {
    let mirror = |(input, values): (&InputRange, &Vec<i32>)| {
        values.iter().map(|value| input.low.wrapping_add(input.high).wrapping_sub(*value)).collect()
    };
    terms.inputs.iter().zip(set).map(mirror).collect()
}

/// Refuses a job whose results are the same on every set.
pub fn require_variety<T: Ord>(results: impl Iterator<Item = T>) -> Result<(), AssignmentError> {
    require!(results.collect::<BTreeSet<T>>().len() > 1, AssignmentError::ConstantResult);
    Ok(())
}

/// Picks the runs to scan from an entry's runs on [`every_set`]. It stops at the first run that was
/// refused, and gives that refusal. `path` gives the addresses that a run executed.
pub fn scored<P>(
    machine: MachineKind,
    runs: impl Iterator<Item = Result<P, Refusal>>,
    path: impl Fn(&P) -> &Vec<u32>,
) -> Result<Vec<P>, Refusal> {
    if machine == MachineKind::Simulator {
        return own_and_furthest(runs, path).map(Vec::from);
    }
    // The scored sets depend on the seed alone, so an entry cannot steer the choice.
    let kept = runs.zip(0..).filter(|(run, place)| run.is_err() || *place > SEEDED_SETS);
    kept.map(|(run, _)| run).collect()
}

/// Picks the simulator's two runs to scan: the run from the starting values, and the seeded run
/// that executes the most code that the first does not. The longer run wins a tie.
fn own_and_furthest<P>(
    mut runs: impl Iterator<Item = Result<P, Refusal>>,
    path: impl Fn(&P) -> &Vec<u32>,
) -> Result<[P; 2], Refusal> {
    let mut next = || runs.next().unwrap_or_else(|| unreachable!("there is a run for every set"));
    let own = next()?;
    (0..FIRST_TYPICAL).try_for_each(|_| next().map(drop))?;
    let reached = BTreeSet::from_iter(path(&own).iter().copied());
    let reach = |run: &P| {
        let beyond = path(run).iter().copied().filter(|address| !reached.contains(address));
        (BTreeSet::from_iter(beyond).len(), path(run).len())
    };
    let first = next()?;
    let mut furthest = (reach(&first), first);
    for run in runs {
        let run = run?;
        let reach = reach(&run);
        if reach > furthest.0 {
            furthest = (reach, run);
        }
    }
    Ok([own, furthest.1])
}

/// Draws the seeded set with a given number. Each input gets as many values as it has in
/// `starting`.
fn seeded(terms: &Terms, starting: &[Vec<i32>], set: u64) -> Vec<Vec<i32>> {
    let mut random = Random::new(terms.marking_seed.unwrap_or(terms.seed), set);
    let values = |(range, starting): (&InputRange, &Vec<i32>)| {
        let mut values: Vec<i32> = Vec::new();
        for own in starting {
            values.push(match set {
                0 => range.low,
                1 => range.high,
                _ if set < FIRST_TYPICAL as u64 && random.below(2) == 0 => *own,
                // Repeat an earlier value at times: a program may treat equal values specially, and
                // wide ranges would seldom give any.
                _ if set % 4 == 3 && !values.is_empty() && random.below(3) == 0 => {
                    random.pick(&values)
                }
                _ => range.draw(&mut random),
            });
        }
        values
    };
    terms.inputs.iter().zip(starting).map(values).collect()
}

/// Describes a set in words that can start a sentence. Only the first values of a long input are
/// shown.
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
