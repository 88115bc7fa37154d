//! One result for each student: the best of their files.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use upset_base::number::exact;
use upset_lab::report::to_csv;

use super::gradebook::{Gradebook, Owner, Row, as_text, copy_flag, labels_of, owners_of};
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
    /// What the path of the best file says about its sender, or else that of another file.
    pub(super) label: Option<Label>,
    /// Whether the best file's path or a course's sheet says that the work came late.
    pub(super) is_late: bool,
}

impl Student<'_> {
    /// The student's name, or the path of their best file if the name is not known.
    pub fn name(&self) -> &str {
        self.known_name().unwrap_or(&self.best.submission.file)
    }

    fn known_name(&self) -> Option<&str> {
        self.label.as_ref().map(|label| &*label.sender.name).or(self
            .best
            .submission
            .student
            .as_deref())
    }

    fn id(&self) -> Option<&str> {
        let labelled = self.label.as_ref().and_then(|label| label.sender.id.as_deref());
        labelled.or(self.best.submission.student_id.as_deref())
    }

    /// Whether the course says that the best file came late. The lab takes off no marks for that.
    pub fn is_late(&self) -> bool {
        self.is_late
    }

    /// Another sender's file that one of this student's files copies, or is copied by.
    pub fn copy_of(&self) -> Option<&str> {
        self.flagged()?.copy_of.as_deref()
    }

    /// The student's file that is flagged as a copy. It is the best, if that is flagged.
    fn flagged(&self) -> Option<&Row> {
        let flagged = self.rows.iter().copied().filter(|row| row.copy_of.is_some());
        flagged.min_by_key(|row| (!std::ptr::eq(*row, self.best), &row.submission.file))
    }

    /// The sentence that tells the marker which of the student's files is like whose.
    pub(super) fn flag(&self) -> Option<String> {
        let row = self.flagged()?;
        let own = match std::ptr::eq(row, self.best) {
            true => "this".into(),
            false => format!("`{}`, which does not count,", row.submission.file),
        };
        Some(copy_flag(&own, row.copy_of.as_ref()?))
    }

    /// The note for the marker: why the best file was refused or a caveat about its score, and then
    /// any flag for copying.
    pub fn reason(&self) -> Option<String> {
        let sentences = self.best.feedback().into_iter().chain(self.flag());
        sentences.reduce(|first, second| format!("{first} {second}"))
    }
}

/// A gradebook with its rows grouped by student, to which a course's sheet can add who was late.
pub struct Class<'a> {
    /// Every file's result.
    pub book: &'a Gradebook,
    /// The students, in the order of their first files.
    pub students: Vec<Student<'a>>,
}

impl Gradebook {
    /// Groups the rows by student. The students are in the order of their first files.
    pub fn students(&self) -> Vec<Student<'_>> {
        let labels = labels_of(&self.rows);
        self.grouped(owners_of(&self.rows, &labels), labels)
    }

    /// Groups the rows by what each says of its own sender. A hand-in file from outside the course's
    /// archive then stays apart, since a sheet may show that two students have its name.
    pub(super) fn students_by_sender(&self) -> Vec<Student<'_>> {
        let labels = labels_of(&self.rows);
        let rows = self.rows.iter().zip(&labels).enumerate();
        let owners = rows.map(|(index, (row, label))| Owner::of(index, row, label.as_ref()));
        self.grouped(owners.collect(), labels)
    }

    fn grouped(&self, owners: Vec<Owner>, labels: Vec<Option<Label>>) -> Vec<Student<'_>> {
        let mut students: Vec<Student> = Vec::new();
        let mut places = BTreeMap::new();
        for ((row, owner), label) in self.rows.iter().zip(owners).zip(labels) {
            let is_late = label.as_ref().is_some_and(|label| label.is_late);
            let place = *places.entry(owner).or_insert(students.len());
            if place == students.len() {
                students.push(Student { best: row, rows: Vec::new(), label: None, is_late });
            }
            let student = &mut students[place];
            student.rows.push(row);
            // Of two files that do equally well, the one that came on time counts.
            if row.cmp_by_result(student.best).then(student.is_late.cmp(&is_late)).is_gt() {
                (student.best, student.is_late) = (row, is_late);
                student.label = label.or(student.label.take());
            } else {
                student.label = student.label.take().or(label);
            }
        }
        students
    }

    /// The JSON that the `grade` command prints. Its keys are released, and must not change.
    pub fn to_json(&self) -> Value {
        Class { book: self, students: self.students() }.to_json()
    }

    /// Writes CSV with a row for each student.
    pub fn students_csv(&self) -> String {
        Class { book: self, students: self.students() }.to_csv()
    }
}

impl Class<'_> {
    /// The JSON that the `grade` command prints.
    pub fn to_json(&self) -> Value {
        let student = |student: &Student| {
            json!({
                "student": student.known_name(),
                "student_id": student.id(),
                "marks": student.best.marks(),
                "file": student.best.submission.file,
                "files": student.rows.len(),
                "late": student.is_late,
                "reason": student.reason(),
            })
        };
        let brief = &self.book.brief;
        json!({
            "assignment": brief.title,
            "score": brief.terms.score.key(),
            "most_marks": brief.terms.most_marks(),
            "entries": self.book.entries_json(),
            "students": self.students.iter().map(student).collect::<Value>(),
        })
    }

    /// Writes CSV with a row for each student.
    pub fn to_csv(&self) -> String {
        let cells = |student: &Student| {
            vec![
                as_text(student.known_name()),
                student.id().unwrap_or_default().into(),
                exact(student.best.marks()),
                exact(self.book.brief.terms.most_marks()),
                as_text(Some(&student.best.submission.file)),
                student.rows.len().to_string(),
                student.is_late.to_string(),
                student.reason().unwrap_or_default(),
            ]
        };
        let heading = "student student_id marks most_marks file files late reason";
        let heading = heading.split(' ').map(String::from).collect();
        to_csv([heading].into_iter().chain(self.students.iter().map(cells)))
    }
}
