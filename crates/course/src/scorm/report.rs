//! A student's score in a package, and as much of their work as a course will keep.

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::assignment_script::{AssignmentFile, EntryKind};
use upset_lab::scenario::packing::{pack, unpack};

use crate::progress::{HandIn, Progress};

/// The length of `cmi.suspend_data` that every course must keep.
const SUSPEND_DATA_LENGTH: usize = 4096;

/// What the lab reports to a course about a student's work.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// The score, from 0 to 100: the share of a lesson's steps that are finished, or the share of
    /// an assignment's marks that are earned.
    pub score: f64,
    /// Whether every step is finished, or an entry has earned enough marks. For [`report`] and
    /// [`report_on_attempt`] any marks are enough.
    pub is_complete: bool,
    /// The packed work, which the course keeps in `cmi.suspend_data` so that the student can
    /// resume.
    pub suspend_data: String,
    /// Whether `suspend_data` holds all the work on this assignment or lesson. If not, some was cut
    /// to fit.
    pub is_whole: bool,
}

/// Picks out the work on the assignment or lesson that a package opens with. `opening` is the
/// scenario that is built into the package.
pub fn work_in(opening: &Scenario, progress: &Progress) -> Progress {
    let mut own = Progress::default();
    if let Some(file) = opening.assignment() {
        own.assignments.extend(progress.versions(&file).cloned());
        own.assignments.reverse();
    } else {
        let ids = opening.lesson_ids();
        own.steps.extend(progress.steps.iter().filter(|step| ids.contains(&step.lesson)).cloned());
        own.carry_steps(&ids);
        own.steps.retain(|step| Some(&step.lesson) == ids.first());
    }
    own
}

/// Makes the report on the assignment or lesson that a package opens with. It is `None` if the
/// package opens with neither.
pub fn report(opening: &Scenario, progress: &Progress) -> Option<Report> {
    report_on_attempt(opening, &work_in(opening, progress), None)
}

/// Makes the report on a package's assignment or lesson, with the attempt's name stored beside the
/// work. Work on anything else, which an earlier package may have left, is kept as long as it fits.
pub fn report_on_attempt(
    opening: &Scenario,
    progress: &Progress,
    attempt: Option<&str>,
) -> Option<Report> {
    report_with(opening, progress, attempt, None)
}

/// One sending of a report to a course.
pub struct Sending<'a> {
    /// The name of the attempt.
    pub attempt: &'a str,
    /// The name of the browser that sends it.
    pub browser: &'a str,
    /// A number that differs from that of the last sending. It makes `suspend_data` differ too,
    /// since Moodle passes on only the values that have changed.
    pub number: u32,
}

impl Sending<'_> {
    /// The report that a package sends. An assignment is complete only at full marks, or at the
    /// marks that its author has set, since a course may then force a new attempt.
    pub fn report(&self, opening: &Scenario, progress: &Progress) -> Option<Report> {
        let sent = (self.browser.to_owned(), self.number);
        let mut report = report_with(opening, progress, Some(self.attempt), Some(sent))?;
        if let Some(file) = opening.assignment() {
            let needed = file.complete_at.unwrap_or(file.brief.terms.most_marks());
            report.is_complete = marks_earned(&file, progress) >= needed;
        }
        Some(report)
    }
}

fn marks_earned(file: &AssignmentFile, progress: &Progress) -> f64 {
    progress.best_for(file).map_or(0.0, |best| file.brief.terms.marks_for(best.mark.score))
}

fn report_with(
    opening: &Scenario,
    progress: &Progress,
    attempt: Option<&str>,
    sent: Option<(String, u32)>,
) -> Option<Report> {
    let mut own = work_in(opening, progress);
    let (share, is_complete) = if let Some(file) = opening.assignment() {
        let marks = marks_earned(&file, &own);
        (marks / file.brief.terms.most_marks(), marks > 0.0)
    } else {
        let lesson = opening.lesson_id()?;
        let steps = opening.checked_lesson(opening.lesson_text()?).ok()?.scenarios.len();
        let finished = (1..=steps).filter(|step| own.has_finished(&lesson, *step)).count();
        (finished as f64 / steps as f64, finished == steps)
    };
    let packed = |kept: &Progress| {
        let mut file = HandIn::of(kept);
        file.attempt = attempt.map(String::from);
        file.sent.clone_from(&sent);
        Some(pack(file.to_text(), "")).filter(|text| text.len() <= SUSPEND_DATA_LENGTH)
    };
    let mut whole = packed(progress).or_else(|| packed(&own));
    if whole.is_none()
        && opening.assignment().is_some_and(|file| EntryKind::taken_by(&file) == EntryKind::C)
    {
        // A package for C holds the compiler, so the entries' code can be dropped and made again
        // from their text.
        let entries = own.assignments.iter_mut().flat_map(|work| {
            work.best.iter_mut().flat_map(|best| &mut best.entry).chain(&mut work.latest)
        });
        entries.for_each(|entry| *entry = entry.without_code().unwrap_or(entry.clone()));
        whole = packed(&own);
    }
    // Cut the work until it fits, starting with what matters least. Marks and finished steps always
    // fit.
    let cuts: [fn(&mut Progress); 3] = [
        |kept| kept.assignments.iter_mut().for_each(|work| work.latest = None),
        |kept| {
            kept.assignments.retain(|work| work.best.is_some());
            kept.assignments.drain(..kept.assignments.len().saturating_sub(1));
        },
        |kept| {
            kept.steps.iter_mut().for_each(|step| step.prediction = None);
            for work in &mut kept.assignments {
                work.title.clear();
                work.best.iter_mut().for_each(|best| best.entry = None);
            }
        },
    ];
    let is_whole = whole.is_some();
    let mut kept = own;
    let suspend_data = whole.or_else(|| {
        cuts.iter().find_map(|cut| {
            cut(&mut kept);
            packed(&kept)
        })
    });
    let score = (share * 1e4).round() / 100.0;
    Some(Report { score, is_complete, suspend_data: suspend_data.unwrap_or_default(), is_whole })
}

/// Unpacks the work that a course has kept in `cmi.suspend_data`.
///
/// # Errors
///
/// If the text is damaged.
pub fn resume(suspend_data: &str) -> Result<Progress, InputError> {
    read(suspend_data).map(|file| file.progress)
}

pub(super) fn read(suspend_data: &str) -> Result<HandIn, InputError> {
    Ok(HandIn::parse(&unpack(suspend_data, "")?)?)
}
