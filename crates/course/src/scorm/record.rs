//! What a course holds for a student, and what may be written over it. A mark there never falls.

use upset_base::number::exact;
use upset_base::text::digest;

use super::report::{Report, read};
use crate::progress::Progress;

/// A course's record of one attempt.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    raw: Option<f64>,
    max: Option<f64>,
    status: String,
    suspend_data: String,
}

impl Record {
    /// Asks the course, by the names of the data model.
    pub fn read(get: impl Fn(&str) -> String) -> Self {
        let number = |element| get(element).trim().parse().ok().filter(|x: &f64| x.is_finite());
        Self {
            raw: number("cmi.core.score.raw"),
            max: number("cmi.core.score.max").filter(|max| *max > 0.0),
            status: get("cmi.core.lesson_status").trim().to_lowercase(),
            suspend_data: get("cmi.suspend_data"),
        }
    }

    /// Its score, out of 100. Another package may have used another maximum.
    pub fn score(&self) -> f64 {
        let raw = self.raw.unwrap_or(0.0);
        raw.max(raw * 100.0 / self.max.unwrap_or(100.0))
    }

    /// The work that it keeps, unless that cannot be understood.
    pub fn work(&self) -> Option<Progress> {
        let is_empty = self.suspend_data.trim().is_empty();
        if is_empty {
            Some(Progress::default())
        } else {
            read(&self.suspend_data).ok().map(|file| file.progress)
        }
    }

    /// The name of the attempt, which a lecturer's reset takes away with the work.
    pub fn attempt(&self) -> Option<String> {
        read(&self.suspend_data).ok()?.attempt
    }

    /// Changes whenever its work or its score does.
    pub fn fingerprint(&self) -> String {
        digest(&format!("{} {}", self.score(), self.suspend_data))
    }

    /// The values to set so that it holds a report, less any that would lower or lose what it has.
    pub fn changes(&self, report: &Report, has_work: bool) -> Vec<(&'static str, String)> {
        let mut values = Vec::new();
        // A course may average attempts, so a score of 0 is never sent.
        let is_better = report.score > self.score();
        if is_better {
            values.push(("cmi.core.score.min", "0".into()));
            values.push(("cmi.core.score.max", "100".into()));
            values.push(("cmi.core.score.raw", exact(report.score)));
        }
        let status = match self.status.as_str() {
            "passed" | "completed" => None,
            // The course set that by its own pass mark, and will judge a better score again.
            "failed" => (is_better && report.is_complete).then_some("completed"),
            _ if report.is_complete => Some("completed"),
            // Moodle counts an attempt as completed if it is told nothing.
            "" | "not attempted" => Some("incomplete"),
            _ => None,
        };
        values.extend(status.map(|status| ("cmi.core.lesson_status", status.into())));
        if has_work
            && self.work().is_some()
            && ![&*self.suspend_data, ""].contains(&&*report.suspend_data)
        {
            values.push(("cmi.suspend_data", report.suspend_data.clone()));
        }
        values
    }
}

/// A length of time as `cmi.core.session_time` takes it.
///
/// ```
/// use crate::scorm::session_time;
///
/// assert_eq!([session_time(0), session_time(3725), session_time(u64::MAX)], ["00:00:00", "01:02:05", "9999:59:59"]);
/// ```
pub fn session_time(seconds: u64) -> String {
    let seconds = seconds.min(10_000 * 3600 - 1);
    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}
