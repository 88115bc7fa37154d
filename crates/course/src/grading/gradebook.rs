//! Every file's result, as JSON and CSV.

use serde_json::{Value, json};
use upset_base::InputError;
use upset_base::number::{exact, round};
use upset_lab::assignment_script::Brief;
use upset_lab::report::to_csv;

use super::sender::{self, Label};
use super::submission::{Submission, name_senders};
use crate::marking::assignment::Assignment;
use crate::marking::candidate::Mark;

/// One file's result.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// What was handed in.
    pub submission: Submission,
    /// The entry's mark, or the reason why it was refused.
    pub result: Result<Mark, InputError>,
    /// The first file from another sender that this entry copies or is copied by. The mark stands,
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
        let rank = |row: &Self| {
            let score = row.result.as_ref().map_or(f64::INFINITY, |mark| mark.score);
            (row.marks(), -score, row.submission.entry.is_ok())
        };
        rank(self).partial_cmp(&rank(other)).unwrap_or(std::cmp::Ordering::Equal)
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
        let flag = self.copy_of.as_ref().map(|file| {
            format!("Flagged: this and `{file}` are copies, apart from names or small changes.")
        });
        self.feedback().into_iter().chain(flag).reduce(|first, second| format!("{first} {second}"))
    }
}

/// Every file's result under one assignment.
pub struct Gradebook {
    /// The assignment that the files were marked under.
    pub brief: Brief,
    /// A row for each file, in the order in which the files were given.
    pub rows: Vec<Row>,
}

impl Gradebook {
    /// Makes a gradebook from marked files. It compares the eligible entries of different senders,
    /// and flags those that are copies.
    pub fn new(
        assignment: &Assignment,
        marked: impl IntoIterator<Item = (Submission, Result<Mark, InputError>)>,
    ) -> Self {
        let row = |(submission, result)| Row { submission, result, copy_of: None };
        let mut rows: Vec<Row> = marked.into_iter().map(row).collect();
        name_senders(rows.iter_mut().map(|row| &mut row.submission).collect());
        let labels = labels_of(&rows);
        let author_of = |index: usize| {
            let sender = labels[index].as_ref().map(|label| &label.sender);
            (sender, rows[index].submission.student_id.clone())
        };
        let authors: Vec<_> = (0..rows.len()).map(author_of).collect();
        let shape = |row: &Row| {
            assignment.shape_of(row.submission.entry.as_ref().ok().filter(|_| row.result.is_ok())?)
        };
        let shapes: Vec<_> = rows.iter().map(shape).collect();
        for (index, own) in shapes.iter().enumerate() {
            let Some(own) = own else { continue };
            let author = &authors[index];
            let twin = shapes.iter().zip(&rows).enumerate().find(|(place, (shape, _))| {
                *place != index
                    && (*author == (None, None) || *author != authors[*place])
                    && shape.as_ref().is_some_and(|shape| shape.copies(own) || own.copies(shape))
            });
            rows[index].copy_of = twin.map(|(_, (_, other))| other.submission.file.clone());
        }
        Self { brief: assignment.brief.clone(), rows }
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

/// Writes a name for a cell of CSV. One such as `007` gets an apostrophe, or a spreadsheet would
/// read it as a number.
pub(super) fn as_text(name: Option<&str>) -> String {
    match name.unwrap_or_default() {
        text if text.trim().parse::<f64>().is_ok() => format!("'{text}"),
        text => text.into(),
    }
}
