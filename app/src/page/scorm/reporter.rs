//! Sends a package's score and progress to its course.
//!
//! A commit proves nothing: Moodle says that it worked even when its request has failed. So any score
//! and work that the course did not hold at the launch are sent again with each later commit. A lost
//! status waits for the next launch, since it could be sent again only by lowering it first.

use std::cell::Cell;
use std::rc::Rc;

use upset_course::Progress;
use upset_course::scorm::{self, Sending};
use upset_lab::scenario::keys::LESSON_STEP;

use crate::browser::{is_online, now};
use crate::store::{Attempt, Lab};

/// How long after a change, or after the network has come back, the work is still sent again
/// unasked. A window that went on for ever would overwrite a better score from another computer.
const MILLISECONDS_OF_DOUBT: f64 = 600_000.0;

/// Why the course may not hold all of the student's work.
#[derive(Clone, Copy, PartialEq)]
pub enum Trouble {
    /// No course has answered the page at all.
    Silent,
    Offline,
    Refused,
    /// The course holds saved work that the lab cannot read.
    Unread,
    /// The work does not fit in `suspend_data`.
    TooLong,
}

/// How things stand once the course has been told.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct CourseStatus {
    pub trouble: Option<Trouble>,
    /// The course's score, where that is above the one which the work here earns.
    pub higher: Option<f64>,
}

pub struct Reporter {
    pub attempt: Rc<Attempt>,
    sendings: Cell<u32>,
    /// When the work last changed, or the network last came back.
    doubted_since: Cell<f64>,
}

impl Reporter {
    pub fn new(attempt: Rc<Attempt>) -> Self {
        let sendings = attempt.at_launch.sent().map_or(0, |(_, number)| number).into();
        Self { attempt, sendings, doubted_since: now().into() }
    }

    /// Sends the work because something has changed.
    pub fn send_news(&self, lab: &Lab) -> CourseStatus {
        self.doubted_since.set(now());
        self.send(lab)
    }

    /// Sends the work again, if it is recent enough to be in doubt.
    pub fn repeat(&self, lab: &Lab) -> Option<CourseStatus> {
        (now() - self.doubted_since.get() < MILLISECONDS_OF_DOUBT).then(|| self.send(lab))
    }

    /// Ends the session, as the page closes.
    pub fn finish(&self, lab: &Lab) {
        self.repeat(lab);
        self.set_session(lab);
        self.attempt.course.finish();
    }

    fn send(&self, lab: &Lab) -> CourseStatus {
        let Attempt { course, opening, name, browser, at_launch, .. } = &*self.attempt;
        // Another tab of this browser may have earned more.
        let progress = lab.saved.changed(|_| ()).progress;
        self.sendings.set(self.sendings.get().wrapping_add(1));
        let sending = Sending { attempt: name, browser, number: self.sendings.get() };
        let Some(report) = sending.report(opening, &progress) else {
            return CourseStatus::default();
        };
        let record = course.record();
        let holds_work =
            |record: &scorm::Record| record.work().as_ref() == Some::<&Progress>(&progress);
        let is_known_held =
            at_launch.attempt().is_some() && holds_work(at_launch) && holds_work(&record);
        let mut changes = record.changes(&report, !is_known_held);
        if record.score() > at_launch.score() && report.score <= record.score() {
            let [other, score] = record.score_again();
            course.set(&[("cmi.core.score.raw", other)]);
            course.commit();
            changes.push(("cmi.core.score.raw", score));
        }
        let is_taken = course.set(&changes);
        self.set_session(lab);
        let is_committed = course.commit();
        if is_committed && is_online() {
            self.attempt.note_seen();
        }
        let troubles = [
            (!is_online() && !is_known_held, Trouble::Offline),
            (!is_taken || !is_committed, Trouble::Refused),
            (record.work().is_none(), Trouble::Unread),
            (!report.is_whole, Trouble::TooLong),
        ];
        CourseStatus {
            trouble: troubles.iter().find(|(holds, _)| *holds).map(|(_, trouble)| *trouble),
            higher: Some(record.score()).filter(|held| *held > report.score),
        }
    }

    fn set_session(&self, lab: &Lab) {
        let Attempt { course, opening, .. } = &*self.attempt;
        let mut session = vec![
            ("cmi.core.exit", "suspend".into()),
            ("cmi.core.session_time", scorm::session_time((now() / 1000.0).ceil() as u64)),
        ];
        if opening.lesson_text().is_some() && lab.scenario.lesson_id() == opening.lesson_id() {
            session
                .push(("cmi.core.lesson_location", lab.scenario.value(&LESSON_STEP).to_string()));
        }
        course.set(&session);
    }
}
