//! One result for each student: the best of their files.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use upset_base::number::exact;
use upset_lab::report::to_csv;

use super::gradebook::{Gradebook, Row, as_text, labels_of};
use super::sender::Label;

/// All that one student or group handed in. A file that names nobody counts as a student of its
/// own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Student<'a> {
    /// The student's best file, which is the one that counts.
    pub best: &'a Row,
    /// All the student's files, in the order in which they were given.
    pub rows: Vec<&'a Row>,
    /// What the best file's path says about its sender.
    pub(super) label: Option<Label>,
}

impl Student<'_> {
    /// The student's name, or the path of their best file if the name is not known.
    pub fn name(&self) -> &str {
        self.best.submission.student.as_ref().unwrap_or(&self.best.submission.file)
    }

    /// Whether the course says that the best file came late. The lab takes off no marks for that.
    pub fn is_late(&self) -> bool {
        self.label.as_ref().is_some_and(|label| label.is_late)
    }

    /// Another sender's file that one of this student's files copies, or is copied by.
    pub fn copy_of(&self) -> Option<&str> {
        self.best.copy_of.as_deref().or(self.rows.iter().find_map(|row| row.copy_of.as_deref()))
    }

    /// The note for the marker: why the best file was refused or a caveat about its score, and then
    /// any flag for copying.
    pub fn reason(&self) -> Option<String> {
        Row { copy_of: self.copy_of().map(String::from), ..self.best.clone() }.reason()
    }
}

impl Gradebook {
    /// Groups the rows by student. The students are in the order of their first files.
    pub fn students(&self) -> Vec<Student<'_>> {
        let mut students: Vec<Student> = Vec::new();
        let mut places = BTreeMap::new();
        for (index, (row, label)) in self.rows.iter().zip(labels_of(&self.rows)).enumerate() {
            let name = &row.submission.student;
            let who = (
                label.as_ref().map(|label| label.sender.clone()),
                name,
                name.is_none().then_some(index),
            );
            let place = *places.entry(who).or_insert(students.len());
            if place == students.len() {
                students.push(Student { best: row, rows: Vec::new(), label: label.clone() });
            }
            let student = &mut students[place];
            student.rows.push(row);
            if row.cmp_by_result(student.best).is_gt() {
                (student.best, student.label) = (row, label);
            }
        }
        students
    }

    /// The JSON that the `grade` command prints. Its keys are released, and must not change.
    pub fn to_json(&self) -> Value {
        let student = |student: &Student| {
            json!({
                "student": student.best.submission.student,
                "student_id": student.best.submission.student_id,
                "marks": student.best.marks(),
                "file": student.best.submission.file,
                "files": student.rows.len(),
                "late": student.is_late(),
                "reason": student.reason(),
            })
        };
        json!({
            "assignment": self.brief.title,
            "score": self.brief.terms.score.key(),
            "most_marks": self.brief.terms.most_marks(),
            "entries": self.entries_json(),
            "students": self.students().iter().map(student).collect::<Value>(),
        })
    }

    /// Writes CSV with a row for each student.
    pub fn students_csv(&self) -> String {
        let cells = |student: &Student| {
            let submission = &student.best.submission;
            vec![
                as_text(submission.student.as_deref()),
                submission.student_id.clone().unwrap_or_default(),
                exact(student.best.marks()),
                exact(self.brief.terms.most_marks()),
                as_text(Some(&submission.file)),
                student.rows.len().to_string(),
                student.is_late().to_string(),
                student.reason().unwrap_or_default(),
            ]
        };
        let heading = "student student_id marks most_marks file files late reason";
        let heading = heading.split(' ').map(String::from).collect();
        to_csv([heading].into_iter().chain(self.students().iter().map(cells)))
    }
}
