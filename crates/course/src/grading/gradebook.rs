//! Every file's result, as JSON and CSV.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use upset_base::InputError;
use upset_base::number::{exact, round};
use upset_lab::assignment_script::Brief;
use upset_lab::report::to_csv;

use super::entries::{Submission, rank};
use super::names::{is_same, normal_form};
use super::sender::{self, Label, Sender};
use super::submission::name_senders;
use crate::marking::assignment::Assignment;
use crate::marking::candidate::Mark;

/// One file's result.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// What was handed in.
    pub submission: Submission,
    /// The entry's mark, or the reason why it was refused.
    pub result: Result<Mark, InputError>,
    /// A file of someone else's that this entry copies or is copied by. The mark stands,
    /// since no program can tell which of the two wrote it.
    pub copy_of: Option<String>,
}

impl Row {
    /// The marks that the file earned, which are 0 if it was refused.
    pub fn marks(&self) -> f64 {
        self.result.as_ref().map_or(0.0, |mark| mark.marks)
    }

    /// Compares two files of one student. The greater is the one that counts: it has more marks, or
    /// else a lower score, or else at least holds a program.
    pub(super) fn cmp_by_result(&self, other: &Self) -> std::cmp::Ordering {
        let key = |row: &Self| (rank(&row.result), row.submission.entry.is_ok());
        // The feedback settles a tie, so that the order in which files came makes no difference.
        let by_result = key(self).partial_cmp(&key(other)).unwrap_or(std::cmp::Ordering::Equal);
        by_result.then_with(|| other.feedback().cmp(&self.feedback()))
    }

    /// The feedback for the student: why the file was refused, or a caveat about its score. It
    /// names no other student.
    pub(super) fn feedback(&self) -> Option<String> {
        match &self.result {
            Err(error) => Some(error.0.clone()),
            Ok(mark) => mark.caveat().map(String::from),
        }
    }

    /// The note for the marker: why the file was refused or a caveat about its score, and then any
    /// file that it is flagged as a copy of.
    pub fn reason(&self) -> Option<String> {
        let flag = self.copy_of.as_ref().map(|file| copy_flag("this", file));
        self.feedback().into_iter().chain(flag).reduce(|first, second| format!("{first} {second}"))
    }
}

/// The sentence that tells the marker of a copy. `own` is how it names the student's own file.
pub(super) fn copy_flag(own: &str, other: &str) -> String {
    format!("Flagged: {own} and `{other}` are copies, apart from names or small changes.")
}

/// Every file's result under one assignment.
pub struct Gradebook {
    /// The assignment that the files were marked under.
    pub brief: Brief,
    /// A row for each file, in the order in which the files were given.
    pub rows: Vec<Row>,
}

impl Gradebook {
    /// Makes a gradebook from marked files. It compares the eligible entries of different people,
    /// and flags those that are copies.
    pub fn new(
        assignment: &Assignment,
        marked: impl IntoIterator<Item = (Submission, Result<Mark, InputError>)>,
    ) -> Self {
        let row = |(submission, result)| Row { submission, result, copy_of: None };
        let mut rows: Vec<Row> = marked.into_iter().map(row).collect();
        name_senders(rows.iter_mut().map(|row| &mut row.submission).collect());
        let owners = owners_of(&rows, &labels_of(&rows));
        let shape = |row: &Row| {
            assignment.shape_of(row.submission.entry.as_ref().ok().filter(|_| row.result.is_ok())?)
        };
        let shapes: Vec<_> = rows.iter().map(shape).collect();
        for (index, own) in shapes.iter().enumerate() {
            let Some(own) = own else { continue };
            let twins = shapes.iter().enumerate().filter(|(place, shape)| {
                owners[*place] != owners[index]
                    && shape.as_ref().is_some_and(|shape| shape.copies(own) || own.copies(shape))
            });
            // The choice must not depend on the order of the files. A twin whose owner is known
            // comes first, since only that can be told from the student's own second file.
            let twin = twins.map(|(place, _)| (&owners[place], &rows[place].submission.file)).min();
            rows[index].copy_of = twin.map(|(_, file)| file.clone());
        }
        Self { brief: assignment.brief.clone(), rows }
    }

    /// A warning to give before any marks are used, if no file is eligible.
    #[doc(hidden)]
    pub fn warning(&self) -> Option<String> {
        (!self.rows.is_empty() && self.rows.iter().all(|row| row.result.is_err())).then(|| {
            format!("No file is eligible for “{}”, so every mark is 0. Check that this is the assignment that the class was set.", self.brief.title)
        })
    }

    /// The list under `entries` in the JSON of the `grade` command, with an object for each file.
    pub(super) fn entries_json(&self) -> Value {
        let entry = |row: &Row| {
            let mark = row.result.as_ref().ok();
            json!({
                "file": row.submission.file,
                "student": row.submission.student,
                "student_id": row.submission.student_id,
                "eligible": mark.is_some(),
                "failures": mark.map(|mark| mark.failures),
                "risk": mark.map(|mark| mark.risk),
                "marks": row.marks(),
                "copy_of": row.copy_of,
                "reason": row.reason(),
            })
        };
        self.rows.iter().map(entry).collect()
    }

    /// Writes CSV with a row for each file.
    pub fn to_csv(&self) -> String {
        let cells = |row: &Row| {
            let mark = row.result.as_ref().ok();
            vec![
                as_text(Some(&row.submission.file)),
                as_text(row.submission.student.as_deref()),
                row.submission.student_id.clone().unwrap_or_default(),
                mark.is_some().to_string(),
                mark.map(|mark| mark.failures.to_string()).unwrap_or_default(),
                mark.map(|mark| exact(round(mark.risk, 9))).unwrap_or_default(),
                exact(row.marks()),
                exact(self.brief.terms.most_marks()),
                as_text(row.copy_of.as_deref()),
                row.reason().unwrap_or_default(),
            ]
        };
        let heading =
            "file student student_id eligible failures risk marks most_marks copy_of reason";
        let heading = heading.split(' ').map(String::from).collect();
        to_csv([heading].into_iter().chain(self.rows.iter().map(cells)))
    }
}

/// Finds what each row's path says about its sender.
pub(super) fn labels_of(rows: &[Row]) -> Vec<Option<Label>> {
    sender::labels(&rows.iter().map(|row| &*row.submission.file).collect::<Vec<_>>())
}

/// Who a file is from, as far as is known.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Owner {
    /// The student or group that the course names in the file's path.
    Sender(Sender),
    /// The normal form of the name that a hand-in file holds.
    Named(String),
    /// Nobody is named, so the row with this index stands alone.
    Unknown(usize),
}

impl Owner {
    /// Who the row with an index is from, going by that row alone.
    pub fn of(index: usize, row: &Row, label: Option<&Label>) -> Self {
        match (label, &row.submission.student) {
            (Some(label), _) => Self::Sender(label.sender.clone()),
            (None, Some(name)) => Self::Named(normal_form(name)),
            (None, None) => Self::Unknown(index),
        }
    }
}

/// Finds who each row is from. A hand-in file that came outside the course's archive belongs to the
/// sender with its name, if there is just one.
pub(super) fn owners_of(rows: &[Row], labels: &[Option<Label>]) -> Vec<Owner> {
    let senders: BTreeSet<&Sender> = labels.iter().flatten().map(|label| &label.sender).collect();
    let owner = |(index, (row, label)): (usize, (&Row, &Option<Label>))| {
        let name = row.submission.student.as_ref().filter(|_| label.is_none());
        let has_name = |sender: &&&Sender| name.is_some_and(|name| is_same(&sender.name, name));
        match senders.iter().filter(has_name).collect::<Vec<_>>()[..] {
            [only] => Owner::Sender((*only).clone()),
            _ => Owner::of(index, row, label.as_ref()),
        }
    };
    rows.iter().zip(labels).enumerate().map(owner).collect()
}

/// Writes a name for a cell of CSV. One such as `007` gets an apostrophe, or a spreadsheet would
/// read it as a number.
pub(super) fn as_text(name: Option<&str>) -> String {
    match name.unwrap_or_default() {
        text if text.trim().parse::<f64>().is_ok() => format!("'{text}"),
        text => text.into(),
    }
}
