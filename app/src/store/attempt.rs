//! A student's attempt in a course. The course's record is the authority, and this browser only adds to it.
//!
//! Each attempt has a name, which travels in `suspend_data`, and the browser keeps work under that name.
//! A lecturer's reset takes the name away, so nothing kept under it comes back.

use std::rc::Rc;

use upset_course::Progress;
use upset_course::scorm::{self, Record};
use upset_lab::Scenario;

use crate::browser::course::{Course, course, student_id};
use crate::browser::place::built_in_scenario;
use crate::browser::{random_name, storage};

pub struct Attempt {
    pub course: Course,
    /// What the package opens with.
    pub opening: Scenario,
    pub name: String,
    /// Whether the course holds just what this browser last saw there, which shows that no other
    /// browser has been used since.
    pub is_up_to_date: bool,
    /// The work to go on from.
    pub progress: Progress,
    /// This browser's work from before a reset.
    pub set_aside: Option<Progress>,
    /// The storage key for the attempt's name and the fingerprint of the course's record as last
    /// seen.
    seen_key: String,
}

/// The attempt, if a course has launched this page.
pub fn attempt() -> Option<Rc<Attempt>> {
    thread_local!(static ATTEMPT: Option<Rc<Attempt>> = course().map(Attempt::open).map(Rc::new));
    ATTEMPT.with(Clone::clone)
}

/// The storage key for the progress of a named attempt, or with `None` for progress outside a
/// course.
pub fn progress_key(attempt: Option<&str>) -> String {
    match attempt {
        Some(name) => format!("upset-lab.course-progress.1.{}.{name}", student_id()),
        None => format!("upset-lab.progress.1.{}", student_id()),
    }
}

pub fn stored_progress(attempt: Option<&str>) -> Option<Progress> {
    Progress::from_hand_in(&storage::read(&progress_key(attempt))?).ok()
}

impl Attempt {
    fn open(course: Course) -> Self {
        let opening = built_in_scenario().unwrap_or_default();
        let id = opening.assignment().map(|file| file.lasting_id()).or(opening.lesson_id());
        let seen_key =
            format!("upset-lab.course-seen.1.{}.{}", student_id(), id.unwrap_or_default());
        let record = course.record();
        let seen = storage::read(&seen_key).unwrap_or_default();
        let (last_name, fingerprint) = seen.split_once(' ').unzip();
        let is_up_to_date = fingerprint == Some(&record.fingerprint());
        let continued = last_name.filter(|_| is_up_to_date).map(String::from);
        let name = record.attempt().or(continued).unwrap_or_else(random_name);

        // If no attempt's name is stored, this finds the work kept by the first release of
        // packages, whose attempts had no names.
        let earlier = stored_progress(last_name).filter(|_| last_name != Some(&name));
        let earlier = earlier.map(|all| scorm::work_in(&opening, &all));
        let mut set_aside = earlier.filter(|work| *work != Progress::default());
        let first_release =
            set_aside.take_if(|work| last_name.is_none() && confirms(&record, &opening, work));
        let kept = stored_progress(Some(&name)).or(first_release).unwrap_or_default();
        let held = record.work().unwrap_or_default();
        let (mut progress, newer) = if is_up_to_date { (held, kept) } else { (kept, held) };
        progress.merge(newer);
        let attempt = Self { course, opening, name, is_up_to_date, progress, set_aside, seen_key };
        attempt.note_seen();
        attempt
    }

    /// Notes that the course holds all that this browser has sent it.
    pub fn note_seen(&self) {
        storage::write(
            &self.seen_key,
            &format!("{} {}", self.name, self.course.record().fingerprint()),
        );
    }
}

/// Whether a course's record shows that `work` has not been reset, where both date from before
/// attempts had names.
fn confirms(record: &Record, opening: &Scenario, work: &Progress) -> bool {
    let is_begun = record.score() > 0.0 || record.work() != Some(Progress::default());
    let score = scorm::report(opening, work).map_or(0.0, |report| report.score);
    record.attempt().is_none() && is_begun && score <= record.score()
}
