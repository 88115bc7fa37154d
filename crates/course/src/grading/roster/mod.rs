//! Fills in the marks in the sheet that a course exports, and leaves the rest of it as it was.

mod error;
mod layout;
mod matching;
mod names;
mod sheet;

use std::collections::BTreeMap;

use upset_base::InputError;
use upset_base::number::{count, exact};
use upset_base::spelling::excerpt;

use self::error::SheetError;
use self::layout::{Layout, MarkColumn, number};
use self::matching::{Match, Matcher, Unmatched};
use self::sheet::{Changes, SEPARATORS, Sheet};
use super::gradebook::Gradebook;
use super::html::escaped;
use super::sender::System;
use super::students::Student;
use crate::archive::{MAX_ARCHIVE_BYTES, is_archive};

/// The words that start the lab's own paragraph of feedback. Grading again finds the paragraph by
/// them, and replaces nothing else.
const SIGNATURE: &str = "Upset Lab: ";

/// Moodle's grading worksheet, or the gradebook of Canvas, Brightspace or Blackboard.
pub struct Roster {
    sheet: Sheet,
    layout: Layout,
}

/// A sheet with marks in it, and what its lecturer should know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FilledSheet {
    /// The file, in the encoding that it came in.
    pub bytes: Vec<u8>,
    /// A sentence on what was filled in.
    pub summary: String,
    /// A sentence for each sender whose marks are in no row.
    pub unmatched: Vec<String>,
    /// A sentence for each mark that was held back, or should be checked.
    pub notes: Vec<String>,
}

impl Roster {
    /// Reads a sheet, in any of the encodings and separators that courses and spreadsheets use.
    ///
    /// # Errors
    ///
    /// If the sheet is from no course system that is known, or has no column with a maximum mark.
    pub fn read(bytes: &[u8]) -> Result<Self, InputError> {
        if is_archive(bytes) || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(SheetError::Workbook.into());
        } else if bytes.len() > MAX_ARCHIVE_BYTES / 8 {
            return Err(SheetError::TooLarge.into());
        }
        for separator in SEPARATORS {
            let sheet = Sheet::read(bytes, separator)?;
            match Layout::of(&sheet).transpose()? {
                Some(layout) if layout.columns.is_empty() => {
                    return Err(SheetError::NoMarkColumn.into());
                }
                Some(layout) => return Ok(Self { sheet, layout }),
                None => {}
            }
        }
        Err(SheetError::UnknownLayout.into())
    }

    /// The headings of the columns that can take marks.
    pub fn columns(&self) -> Vec<&str> {
        self.layout.columns.iter().map(|column| &*column.heading).collect()
    }

    /// Chooses the column for the marks, and gives its index in [`Self::columns`].
    ///
    /// That is the column named `asked`. If none is asked for, it is the column named `title`, or
    /// else the only column, provided that it holds no marks from something else.
    ///
    /// # Errors
    ///
    /// If no column fits, or more than one does. The message lists the columns.
    pub fn column(&self, asked: Option<&str>, title: &str) -> Result<usize, InputError> {
        let columns = &self.layout.columns;
        let wanted = asked.unwrap_or(title).trim();
        let places = |holds: &dyn Fn(&MarkColumn) -> bool| {
            (0..columns.len()).filter(|at| holds(&columns[*at])).collect::<Vec<_>>()
        };
        let is_unused = |column: &MarkColumn| {
            self.layout.system == System::Moodle
                || self
                    .layout
                    .people
                    .iter()
                    .all(|one| number(self.sheet.cell(one.row, column.index)).is_none())
        };
        let choices = [
            places(&|column| column.heading == wanted),
            places(&|column| {
                [&column.heading, &column.name]
                    .iter()
                    .any(|name| names::is_spelt_alike(name, wanted))
            }),
            places(&|column| asked.is_none() && columns.len() == 1 && is_unused(column)),
        ];
        if let Some([place]) = choices.iter().map(Vec::as_slice).find(|places| !places.is_empty()) {
            return Ok(*place);
        }
        let headings = columns.iter().map(|column| column.heading.clone()).collect();
        Err(SheetError::UnclearColumn { wanted: wanted.into(), headings }.into())
    }

    /// Writes each student's best mark in one of [`Self::columns`], scaled to its maximum.
    pub fn fill(&self, book: &Gradebook, column: usize) -> FilledSheet {
        let column = &self.layout.columns[column.min(self.layout.columns.len() - 1)];
        let students = book.students();
        let mut notes = Vec::new();
        let mut unmatched = Vec::new();
        let mut best: BTreeMap<usize, &Student> = BTreeMap::new();
        for (student, found) in students.iter().zip(self.matches(&students)) {
            let who = describe(student);
            let Match { rows, note, .. } = match found {
                Ok(found) => found,
                Err(why) => {
                    unmatched
                        .push(format!("{who}, with {} marks: {why}.", exact(student.best.marks())));
                    continue;
                }
            };
            let copy =
                student.copy_of().map(|file| format!("It and `{file}` are flagged as copies."));
            let no_program = student
                .best
                .submission
                .entry
                .as_ref()
                .err()
                .map(|why| format!("No program was found, so the mark is 0. {why}"));
            notes.extend(
                [note, copy, no_program].into_iter().flatten().map(|note| format!("{who}: {note}")),
            );
            for row in rows {
                let kept = best.entry(row).or_insert(student);
                *kept = if student.best.cmp_by_result(kept.best).is_gt() { student } else { kept };
            }
        }
        let mut changes = Changes::new();
        let mut filled = 0;
        for (&row, student) in &best {
            let mark = (student.best.marks() / book.brief.terms.most_marks() * column.most * 100.0)
                .round()
                / 100.0;
            if let Some(why) = self.reason_to_leave(row, column, mark) {
                notes.push(format!(
                    "{}: The mark of {} was not written, because {why}.",
                    describe(student),
                    exact(mark)
                ));
                continue;
            }
            filled += 1;
            // Moodle and Canvas import a decimal point, whatever the course's language.
            changes.insert((row, column.index), format!("{mark:.2}"));
            if let Some(feedback) = self.layout.feedback {
                changes.insert(
                    (row, feedback),
                    with_feedback(self.sheet.cell(row, feedback), student, book),
                );
            }
        }
        let summary = format!(
            "Filled in {filled} of {} students in “{}”, out of {}. The other rows are as they were.",
            self.layout.people.len(),
            column.heading,
            exact(column.most)
        );
        FilledSheet { bytes: self.sheet.with(&changes), summary, unmatched, notes }
    }

    /// Finds the rows of each sender, in order.
    fn matches(&self, students: &[Student]) -> Vec<Result<Match, Unmatched>> {
        let matcher = Matcher { sheet: &self.sheet, layout: &self.layout };
        let mut found: Vec<_> = students.iter().map(|student| matcher.find(student)).collect();
        // If two senders from one system match the same rows by name alone, at least one is wrong,
        // so neither gets them.
        let mut claims: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (index, (student, found)) in students.iter().zip(&found).enumerate() {
            if let (Some(label), Ok(Match { rows, is_by_name: true, .. })) = (&student.label, found)
            {
                claims.entry((label.sender.system, rows.clone())).or_default().push(index);
            }
        }
        for index in claims.into_values().filter(|claimants| claimants.len() > 1).flatten() {
            found[index] = Err(Unmatched::SeveralSenders);
        }
        found
    }

    /// The reason why a mark must not be written into a row, if there is one.
    fn reason_to_leave(&self, row: usize, column: &MarkColumn, mark: f64) -> Option<String> {
        let held = self.sheet.cell(row, column.index);
        match number(held) {
            _ if self.layout.changeable.is_some_and(|at| self.sheet.cell(row, at) == "No") => {
                Some("the course has locked this grade".into())
            }
            Some(higher) if higher > mark => Some(format!(
                "the sheet holds {}. To lower that, empty its cell and grade again",
                exact(higher)
            )),
            None if !["", "-"].contains(&held) => {
                Some(format!("the sheet says “{}”", excerpt(held)))
            }
            _ => None,
        }
    }
}

/// Names a sender and their best file, for a note to the lecturer.
fn describe(student: &Student) -> String {
    let submission = &student.best.submission;
    let file = format!("`{}`", submission.file);
    submission.student.as_ref().map_or(file.clone(), |name| format!("{name} ({file})"))
}

/// Puts the lab's paragraph into the HTML that a feedback cell holds, in place of any earlier one.
/// The student reads it, so it names nobody else.
fn with_feedback(held: &str, student: &Student, book: &Gradebook) -> String {
    let terms = &book.brief.terms;
    let mut sentences =
        vec![format!("{} of {} marks.", exact(student.best.marks()), exact(terms.most_marks()))];
    sentences.extend(
        student
            .best
            .result
            .iter()
            .map(|mark| format!("Its {}: {}.", terms.score.key(), count(mark.score as u64))),
    );
    sentences.extend(student.best.feedback());
    sentences.extend(
        student
            .copy_of()
            .map(|_| "Flagged for the marker: this and another entry look like copies.".into()),
    );
    let (before, ours) = held.split_once(SIGNATURE).unwrap_or((held, ""));
    let after = ours.split_once("</p>").or(ours.split_once('\n')).map_or("", |(_, after)| after);
    let before = before.strip_suffix("<p>").unwrap_or(before);
    format!("{before}<p>{SIGNATURE}{}</p>{after}", escaped(&sentences.join(" ")))
}
