//! A class's marks, and the forms in which a course takes them.

use serde_json::{Value, json};

use super::assignment::Assignment;
use super::examination::Mark;
use super::submission::Submission;
use crate::InputError;
use crate::assignment_script::Brief;
use crate::number::{count, exact, round};
use crate::report::to_csv;

/// One file's result.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// What was handed in.
    pub submission: Submission,
    /// Its mark, or why it has none.
    pub result: Result<Mark, InputError>,
    /// The first file from someone else that it copies or is copied by. Its mark stands, since no
    /// program can tell which of the two wrote it.
    pub copy_of: Option<String>,
}

impl Row {
    /// Its marks; 0 if it is not eligible.
    pub fn marks(&self) -> f64 {
        self.result.as_ref().map_or(0.0, |mark| mark.marks)
    }

    /// Why it is not eligible, or what a marker should know of it.
    pub fn reason(&self) -> Option<String> {
        let verdict = match &self.result {
            Err(error) => Some(error.0.clone()),
            Ok(mark) => mark.caveat().map(String::from),
        };
        let flag = self.copy_of.as_ref().map(|file| {
            format!("Flagged: this and `{file}` are copies, apart from names or small changes.")
        });
        verdict.into_iter().chain(flag).reduce(|first, second| format!("{first} {second}"))
    }
}

/// Every file's result under one assignment.
pub struct Gradebook {
    /// The assignment.
    pub brief: Brief,
    /// In the order given.
    pub rows: Vec<Row>,
}

impl Gradebook {
    /// Compares the entries with one another, and flags the copies.
    pub fn new(
        assignment: &Assignment,
        marked: impl IntoIterator<Item = (Submission, Result<Mark, InputError>)>,
    ) -> Self {
        let row = |(submission, result)| Row { submission, result, copy_of: None };
        let mut rows: Vec<Row> = marked.into_iter().map(row).collect();
        let shape = |row: &Row| {
            assignment.shape_of(row.submission.entry.as_ref().ok().filter(|_| row.result.is_ok())?)
        };
        let shapes: Vec<_> = rows.iter().map(shape).collect();
        for (index, own) in shapes.iter().enumerate() {
            let Some(own) = own else { continue };
            let author = &rows[index].submission.student_id;
            let twin = shapes.iter().zip(&rows).enumerate().find(|(place, (shape, other))| {
                *place != index
                    && (author.is_none() || *author != other.submission.student_id)
                    && shape.as_ref().is_some_and(|shape| shape.copies(own) || own.copies(shape))
            });
            rows[index].copy_of = twin.map(|(_, (_, other))| other.submission.file.clone());
        }
        Self { brief: assignment.brief.clone(), rows }
    }

    /// The result of `grade`. Its keys are a public contract.
    pub fn to_json(&self) -> Value {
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
        json!({
            "assignment": self.brief.title,
            "score": self.brief.terms.score.key(),
            "most_marks": self.brief.terms.most_marks(),
            "entries": self.rows.iter().map(entry).collect::<Value>(),
        })
    }

    /// A row for each file, for a spreadsheet.
    pub fn to_csv(&self) -> String {
        // A name such as `007` would otherwise be read as a number.
        let name = |text: Option<&str>| match text.unwrap_or_default() {
            text if text.trim().parse::<f64>().is_ok() => format!("'{text}"),
            text => text.into(),
        };
        let cells = |row: &Row| {
            let mark = row.result.as_ref().ok();
            vec![
                name(Some(&row.submission.file)),
                name(row.submission.student.as_deref()),
                row.submission.student_id.clone().unwrap_or_default(),
                mark.is_some().to_string(),
                mark.map(|mark| mark.failures.to_string()).unwrap_or_default(),
                mark.map(|mark| exact(round(mark.risk, 9))).unwrap_or_default(),
                exact(row.marks()),
                exact(self.brief.terms.most_marks()),
                name(row.copy_of.as_deref()),
                row.reason().unwrap_or_default(),
            ]
        };
        let heading =
            "file student student_id eligible failures risk marks most_marks copy_of reason";
        let heading = heading.split(' ').map(String::from).collect();
        to_csv([heading].into_iter().chain(self.rows.iter().map(cells)))
    }

    /// Gradescope's `results.json`. That is one student's, so the best of the files counts.
    pub fn to_gradescope(&self) -> Value {
        let terms = &self.brief.terms;
        let best = self.rows.iter().rev().max_by(|a, b| {
            a.marks().total_cmp(&b.marks()).then(a.result.is_ok().cmp(&b.result.is_ok()))
        });
        let test = |row: &Row| {
            let counts = best.is_some_and(|best| std::ptr::eq(best, row));
            let output = match &row.result {
                Ok(mark) => format!(
                    "{}: {}. {}",
                    terms.score.key(),
                    count(mark.score as u64),
                    mark.caveat().unwrap_or_default()
                ),
                Err(error) => error.0.clone(),
            };
            json!({
                "name": row.submission.file,
                "name_format": "text",
                "status": if row.result.is_ok() { "passed" } else { "failed" },
                "score": if counts { row.marks() } else { 0.0 },
                "max_score": if counts { terms.most_marks() } else { 0.0 },
                "output": output.trim_end(),
                "output_format": "text",
            })
        };
        json!({
            "score": best.map_or(0.0, Row::marks),
            "output": self.brief.title,
            "output_format": "text",
            "tests": self.rows.iter().map(test).collect::<Value>(),
        })
    }
}
