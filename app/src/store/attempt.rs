//! A student's attempt in a course. The course's record is the authority, and this browser only adds to it.
//!
//! Each attempt has a name, which goes into `suspend_data` as soon as the package opens, and the
//! browser keeps work under that name. If later commits are lost, the next launch still finds the
//! name, and sends the work again. A lecturer's reset takes the name away, so nothing kept under it
//! comes back unless the student hands it in again.

use std::rc::Rc;

use upset_base::sorting::StableSort;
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
    /// The name by which this browser knows its own sendings in the course's record.
    pub browser: String,
    /// What the course held at this launch, which is all that it is known to hold.
    pub at_launch: Record,
    /// Whether no other browser has changed the course's record since this one was last used.
    pub is_up_to_date: bool,
    /// The work to go on from.
    pub progress: Progress,
    /// This browser's work on the same assignment or lesson under other attempts.
    pub set_aside: Option<Progress>,
    seen_key: String,
}

/// What this browser noted when it last ran the package. The stored text has these fields in order,
/// with spaces between. Earlier releases stored only the first two.
struct Seen<'a> {
    attempt: Option<&'a str>,
    /// The fingerprint of the course's record, if it took all that could be sent to it.
    sent: Option<&'a str>,
    browser: Option<&'a str>,
    /// The fingerprint of the course's record at that launch.
    at_launch: Option<&'a str>,
}

impl<'a> Seen<'a> {
    fn parse(text: &'a str) -> Self {
        let mut words = text.split_whitespace();
        Self {
            attempt: words.next(),
            sent: words.next(),
            browser: words.next(),
            at_launch: words.next(),
        }
    }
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

/// The name of every attempt that this browser has the student's work of.
fn stored_attempts() -> impl Iterator<Item = String> {
    let prefix = progress_key(Some(""));
    let names =
        storage::read_all(&prefix).into_iter().map(move |(key, _)| key[prefix.len()..].to_owned());
    // A name with a dot in it is the end of another student's id, and then an attempt's name.
    names.filter(|name| !name.contains('.'))
}

impl Attempt {
    fn open(course: Course) -> Self {
        let opening = built_in_scenario().unwrap_or_default();
        let id = opening.assignment().map(|file| file.lasting_id()).or(opening.lesson_id());
        let seen_key =
            format!("upset-lab.course-seen.1.{}.{}", student_id(), id.unwrap_or_default());
        let record = course.record();
        let noted = storage::read(&seen_key).unwrap_or_default();
        let seen = Seen::parse(&noted);
        let browser = seen.browser.map_or_else(random_name, String::from);
        let fingerprint = record.fingerprint();
        let is_as_left = seen.sent == Some(&fingerprint);
        let continued = seen.attempt.filter(|_| is_as_left).map(String::from);
        let name = record.attempt().or(continued).unwrap_or_else(random_name);
        let is_up_to_date = is_as_left
            || record.sent().is_some_and(|(sender, _)| sender == browser)
            || record.attempt().is_some() && seen.at_launch == Some(&fingerprint);

        let work_of = |attempt: Option<&str>| {
            let work = scorm::work_in(&opening, &stored_progress(attempt)?);
            Some(work).filter(|work| *work != Progress::default())
        };
        // The first release of packages gave its attempts no names.
        let mut unnamed = work_of(None);
        let first_release =
            unnamed.take_if(|work| seen.attempt.is_none() && confirms(&record, &opening, work));
        let mut others: Vec<String> = stored_attempts().filter(|other| *other != name).collect();
        others.stable_sort_by_key(|other| Some(&**other) == seen.attempt);
        let earlier =
            unnamed.into_iter().chain(others.iter().filter_map(|other| work_of(Some(other))));
        let set_aside = earlier.reduce(|mut all, newer| {
            all.merge(newer);
            all
        });

        let kept = stored_progress(Some(&name)).or(first_release).unwrap_or_default();
        let held = record.work().unwrap_or_default();
        let (mut progress, newer) = if is_up_to_date { (held, kept) } else { (kept, held) };
        progress.merge(newer);
        let attempt = Self {
            course,
            opening,
            name,
            browser,
            at_launch: record,
            is_up_to_date,
            progress,
            set_aside,
            seen_key,
        };
        attempt.note_seen();
        attempt
    }

    /// Notes what the course holds now, unless a commit has been lost without a sign.
    pub fn note_seen(&self) {
        let [sent, at_launch] = [&self.course.record(), &self.at_launch].map(Record::fingerprint);
        storage::write(
            &self.seen_key,
            &format!("{} {sent} {} {at_launch}", self.name, self.browser),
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
