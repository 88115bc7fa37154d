//! Fills in the marks in a course's sheet, and leaves the rest of it as it was.

use std::collections::BTreeMap;

use upset_base::number::{count, exact};
use upset_base::spelling::excerpt;

use super::Roster;
use super::layout::{MarkColumn, number};
use super::matching::{Match, Matcher, Unmatched};
use super::sheet::Changes;
use super::worksheet::Status;
use crate::grading::gradebook::Gradebook;
use crate::grading::html::escaped;
use crate::grading::students::{Class, Student};

/// The words that start the lab's own paragraph of feedback. Grading again finds the paragraph by
/// them, and replaces nothing else.
const SIGNATURE: &str = "Upset Lab: ";

/// A sheet with marks in it, and what its lecturer should know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FilledSheet {
    /// The file, in the encoding that it came in.
    pub bytes: Vec<u8>,
    /// The file with no marks but the new column, if it has others. Importing those would put back
    /// any that has changed in the course since the sheet was exported.
    pub own_column: Option<Vec<u8>>,
    /// A sentence on what was filled in.
    pub summary: String,
    /// A sentence for each sender whose marks are in no row.
    pub unmatched: Vec<String>,
    /// A sentence for each mark that was held back, or should be checked.
    pub notes: Vec<String>,
}

impl<'a> Class<'a> {
    /// Groups a gradebook's rows by student, and notes who was late by some sheets.
    pub fn of(book: &'a Gradebook, rosters: &[&Roster]) -> Self {
        let mut students = book.students();
        for roster in rosters {
            let matches = roster.matches(&students);
            for (student, found) in students.iter_mut().zip(matches) {
                let mut rows = found.iter().flat_map(|found| &found.rows);
                student.is_late |= rows.any(|row| roster.status(*row).is_late());
            }
        }
        Self { book, students }
    }
}

impl Roster {
    /// Writes each student's best mark in one of [`Self::columns`], scaled to its maximum.
    pub fn fill(&self, book: &Gradebook, column: usize) -> FilledSheet {
        self.fill_among(book, column, &[])
    }

    /// Fills in one of a class's several sheets, such as one section's. A student who is in any of
    /// `rosters` is not listed as unmatched.
    #[doc(hidden)]
    pub fn fill_among(&self, book: &Gradebook, column: usize, rosters: &[&Self]) -> FilledSheet {
        let column = &self.layout.columns[column.min(self.layout.columns.len() - 1)];
        let senders = book.students_by_sender();
        let matches = self.matches(&senders);
        let elsewhere: Vec<_> = rosters.iter().map(|roster| roster.matches(&senders)).collect();
        let mut notes = Vec::new();
        let mut unmatched = Vec::new();
        // For each row, the sender whose mark counts, and whether any sender there is flagged.
        let mut best: BTreeMap<usize, (&Student, bool)> = BTreeMap::new();
        for (index, (sender, found)) in senders.iter().zip(&matches).enumerate() {
            let who = describe(sender);
            let found = match found {
                Ok(found) => found,
                Err(_) if elsewhere.iter().any(|matches| matches[index].is_ok()) => continue,
                Err(why) => {
                    unmatched
                        .push(format!("{who}, with {} marks: {why}.", exact(sender.best.marks())));
                    continue;
                }
            };
            let twin = twin_of(sender, found, &senders, &matches);
            let flag = sender.flag().filter(|_| twin != Twin::None);
            let status = self.status(found.rows[0]).note();
            let all = [found.note.clone(), status, flag, why_nothing(sender)];
            notes.extend(all.into_iter().flatten().map(|note| format!("{who}: {note}")));
            for row in &found.rows {
                let (kept, is_flagged) = best.entry(*row).or_insert((sender, false));
                *is_flagged |= twin == Twin::SomeoneElses;
                if sender.best.cmp_by_result(kept.best).is_gt() {
                    *kept = sender;
                }
            }
        }
        let mut changes = Changes::new();
        let mut filled = 0;
        for (&row, &(sender, is_flagged)) in &best {
            let share = sender.best.marks() / book.brief.terms.most_marks();
            let mark = (share * column.most * 100.0).round() / 100.0;
            if let Some(why) = self.reason_to_leave(row, column, mark) {
                notes.push(format!(
                    "{}: The mark of {} out of {} was not written, because {why}.",
                    describe(sender),
                    exact(mark),
                    exact(column.most)
                ));
                continue;
            }
            filled += 1;
            // Moodle and Canvas import a decimal point, whatever the course's language.
            changes.insert((row, column.index), format!("{mark:.2}"));
            if let Some(feedback) = self.layout.feedback {
                let held = self.sheet.cell(row, feedback);
                changes.insert((row, feedback), with_feedback(held, sender, book, is_flagged));
            }
        }
        let summary = format!(
            "Filled in {filled} of {} students in “{}”, out of {}. The other rows are as they were.",
            self.layout.people.len(),
            column.heading,
            exact(column.most)
        );
        let others: Vec<usize> =
            self.layout.imported.iter().copied().filter(|other| *other != column.index).collect();
        let changed = (!others.is_empty()).then(|| self.sheet.changed(&changes).ok()).flatten();
        let own_column = changed.map(|sheet| sheet.without(&others));
        FilledSheet { bytes: self.sheet.with(&changes), own_column, summary, unmatched, notes }
    }

    fn status(&self, row: usize) -> Status<'_> {
        Status::of(self.layout.status.map_or("", |column| self.sheet.cell(row, column)))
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

/// Whose the file is that a sender's entry is flagged as a copy of.
#[derive(Clone, Copy, PartialEq)]
enum Twin {
    /// No entry is flagged, or the sheet shows that both files are the same student's.
    None,
    /// The file names nobody, so it may be the student's own. Only the marker is told.
    Unknown,
    SomeoneElses,
}

fn twin_of(
    sender: &Student,
    own: &Match,
    senders: &[Student],
    matches: &[Result<Match, Unmatched>],
) -> Twin {
    let Some(file) = sender.copy_of() else { return Twin::None };
    let has_file = |other: &Student| other.rows.iter().any(|row| row.submission.file == file);
    match senders.iter().zip(matches).find(|(other, _)| has_file(other)) {
        Some((_, Ok(other))) if other.rows.iter().any(|row| own.rows.contains(row)) => Twin::None,
        Some((other, found)) if found.is_ok() || other.label.is_some() => Twin::SomeoneElses,
        _ => Twin::Unknown,
    }
}

/// A note on why a sender's best file was not marked, if it was not.
fn why_nothing(sender: &Student) -> Option<String> {
    match (&sender.best.submission.entry, &sender.best.result) {
        (Err(why), _) => Some(format!("No program was found, so the mark is 0. {why}")),
        (_, Err(why)) => Some(format!("It is not eligible, so the mark is 0. {why}")),
        _ => None,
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
fn with_feedback(held: &str, student: &Student, book: &Gradebook, is_flagged: bool) -> String {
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
    if is_flagged {
        sentences.push(match student.best.copy_of {
            Some(_) => "Flagged for the marker: this and another entry look like copies.",
            None => "Flagged for the marker: an entry of yours that does not count, and someone else's, look like copies.",
        }.into());
    }
    let (before, ours) = held.split_once(SIGNATURE).unwrap_or((held, ""));
    let after = ours.split_once("</p>").or(ours.split_once('\n')).map_or("", |(_, after)| after);
    let before = before.strip_suffix("<p>").unwrap_or(before);
    format!("{before}<p>{SIGNATURE}{}</p>{after}", escaped(&sentences.join(" ")))
}
