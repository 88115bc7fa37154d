//! Suggests the scores that earn an assignment's marks.

use upset_base::number::round;
use upset_lab::assignment_script::{AssignmentFile, LISTED_ASSIGNMENTS, Limits, Terms, Threshold};

/// The marks of the suggested thresholds, from the easiest to the hardest.
const MARKS: [f64; 4] = [2.0, 5.0, 8.0, 10.0];
/// The share of an undefended program's score that earns the first marks.
const FIRST_SHARE: f64 = 0.8;
/// How much worse than a known entry one may score and still earn full marks. A score moves with
/// the seed, and the known entry itself must earn them on the students' seed too.
const ALLOWANCE: f64 = 1.2;

/// The least number with so many significant figures that is not below a positive `number`.
pub(super) fn round_up(number: f64, figures: i32) -> f64 {
    let unit = 10_f64.powi((number.max(1.0).log10().floor() as i32 + 1 - figures).max(0));
    (number / unit).ceil() * unit
}

/// Gives each of [`MARKS`] its score. Where a score is not above the next, the threshold with more
/// marks is kept.
pub(crate) fn thresholds_at(scores: [f64; 4]) -> Vec<Threshold> {
    let mut kept: Vec<Threshold> = Vec::new();
    for (marks, most) in MARKS.into_iter().zip(scores).rev() {
        if kept.first().is_none_or(|harder| most > harder.most) {
            kept.insert(0, Threshold { marks, most });
        }
    }
    kept
}

/// Suggests thresholds where no entry's score is known. They suppose one that leaves a twelfth of
/// the failures, as the weakest of the lab's own solutions does. No entry need be able to reach them.
pub fn provisional_thresholds(undefended: f64) -> Vec<Threshold> {
    thresholds_between(undefended, (undefended / 12.0).floor())
}

/// Suggests thresholds between the score of a program with no defence, which earns nothing, and a
/// lower score that an entry has `reached`, which earns full marks. Each is the same factor below
/// the one before.
pub fn thresholds_between(undefended: f64, reached: f64) -> Vec<Threshold> {
    let last = round_up(reached * ALLOWANCE, 2).min(undefended - 1.0).max(reached);
    let first = undefended * FIRST_SHARE;
    let at = |third: f64| round(first * (last.max(1.0) / first).powf(third / 3.0), 2).floor();
    let [first, second, third] = [0.0, 1.0, 2.0].map(|third| at(third).min(first.floor()));
    thresholds_at([first, second, third, last])
}

/// The terms of the listed assignment that sets the same job as another, if any does.
pub(super) fn terms_of_built_in(file: &AssignmentFile) -> Option<Terms> {
    let job = |file: &AssignmentFile| {
        (file.brief.reference.trim().to_owned(), file.machine, file.flags, file.brief.terms.score)
    };
    let mut listed =
        LISTED_ASSIGNMENTS.iter().filter_map(|(_, text)| AssignmentFile::parse(text).ok());
    Some(listed.find(|listed| job(listed) == job(file))?.brief.terms)
}

/// The score that the lab's own solution reaches, if an assignment sets the job of a built-in one,
/// and leaves as much room. The page holds no solution, so this is that one's top threshold, which
/// the lab's tests show that its solution meets.
pub fn reached_by_built_in(file: &AssignmentFile) -> Option<f64> {
    let terms = terms_of_built_in(file)?;
    let room = |limits: Limits| [limits.steps, limits.cells, limits.statements, limits.ram_bytes];
    let has_room = room(file.brief.terms.limits)
        .into_iter()
        .zip(room(terms.limits))
        .all(|(own, needed)| own >= needed);
    terms.thresholds.last().filter(|_| has_room).map(|top| top.most)
}
