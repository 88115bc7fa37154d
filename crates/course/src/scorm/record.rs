//! A course's SCORM record of one student's attempt, and which changes to it are safe. The lab
//! never lowers a score there.

use upset_base::number::exact;
use upset_base::text::digest;

use super::report::{Report, read};
use crate::progress::Progress;

/// A course's record of one attempt.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// The score, out of `max`.
    raw: Option<f64>,
    max: Option<f64>,
    status: String,
    suspend_data: String,
}

impl Record {
    /// Reads the record. `get` asks the course for an element of SCORM's data model, such as
    /// `cmi.suspend_data`.
    pub fn read(get: impl Fn(&str) -> String) -> Self {
        let number = |element| get(element).trim().parse().ok().filter(|x: &f64| x.is_finite());
        Self {
            raw: number("cmi.core.score.raw"),
            max: number("cmi.core.score.max").filter(|max| *max > 0.0),
            status: get("cmi.core.lesson_status").trim().to_lowercase(),
            suspend_data: get("cmi.suspend_data"),
        }
    }

    /// The recorded score, out of 100. It is scaled up if an earlier package recorded it with a
    /// lower maximum.
    pub fn score(&self) -> f64 {
        let raw = self.raw.unwrap_or(0.0);
        // A score above the maximum shows that the sending of a new maximum was lost.
        raw.max(raw * 100.0 / self.max.filter(|max| *max >= raw).unwrap_or(100.0))
    }

    /// The student's work in the record. It is `None` if `cmi.suspend_data` is damaged or was
    /// written by another tool.
    pub fn work(&self) -> Option<Progress> {
        let is_empty = self.suspend_data.trim().is_empty();
        if is_empty {
            Some(Progress::default())
        } else {
            read(&self.suspend_data).ok().map(|file| file.progress)
        }
    }

    /// The name of the attempt. It is stored with the work, so it is gone once a lecturer resets
    /// the attempt.
    pub fn attempt(&self) -> Option<String> {
        read(&self.suspend_data).ok()?.attempt
    }

    /// The name of the browser that last sent the work, and the number of that sending.
    #[doc(hidden)]
    pub fn sent(&self) -> Option<(String, u32)> {
        read(&self.suspend_data).ok()?.sent
    }

    /// The two values of `cmi.core.score.raw` to commit in turn, so that the course is sent this
    /// record's score again. Moodle passes on only a value that has changed since the last commit,
    /// even if that commit was lost. So the first differs, by less than a gradebook keeps.
    #[doc(hidden)]
    pub fn score_again(&self) -> [String; 2] {
        [format!("{:.6}", self.score() - 1e-6), exact(self.score())]
    }

    /// A hash of the record's work and score, which shows whether either has changed.
    pub fn fingerprint(&self) -> String {
        digest(&format!("{} {}", self.score(), self.suspend_data))
    }

    /// Lists the elements to set, with their values, so that the course holds a report. Any that
    /// would lower the score or status, or overwrite work that the lab cannot read, is left out.
    /// So is the work, unless `sends_work` is set.
    pub fn changes(&self, report: &Report, sends_work: bool) -> Vec<(&'static str, String)> {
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
            // The course set `failed` by its own pass mark. Sending `completed` lets it judge a
            // better score afresh.
            "failed" => (is_better && report.is_complete).then_some("completed"),
            _ if report.is_complete => Some("completed"),
            // Moodle counts an attempt as completed if it is told nothing.
            "" | "not attempted" => Some("incomplete"),
            _ => None,
        };
        values.extend(status.map(|status| ("cmi.core.lesson_status", status.into())));
        if sends_work
            && self.work().is_some()
            && ![&*self.suspend_data, ""].contains(&&*report.suspend_data)
        {
            values.push(("cmi.suspend_data", report.suspend_data.clone()));
        }
        values
    }
}

/// Writes a length of time in the form that `cmi.core.session_time` takes.
///
/// ```
/// use upset_course::scorm::session_time;
///
/// assert_eq!([session_time(0), session_time(3725), session_time(u64::MAX)], ["00:00:00", "01:02:05", "9999:59:59"]);
/// ```
pub fn session_time(seconds: u64) -> String {
    let seconds = seconds.min(10_000 * 3600 - 1);
    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}
