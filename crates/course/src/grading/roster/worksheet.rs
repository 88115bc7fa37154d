//! Reads Moodle's grading worksheet.
//!
//! Columns with English headings are found by those, in any order. In another language a column is
//! recognised by its cells, and by its neighbours in the order in which Moodle writes them.

use super::error::SheetError;
use super::layout::{GroupColumn, Layout, MarkColumn, Person, column_of, number};
use super::sheet::Sheet;
use crate::grading::sender::System;

/// Splits a Moodle identifier such as `Participant 101` into its word and its number.
fn participant(cell: &str) -> Option<(&str, &str)> {
    let word = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_word =
        !word.is_empty() && word.len() < cell.len() && !word.contains(|c: char| c.is_ascii_digit());
    is_word.then(|| (word.trim(), &cell[word.len()..]))
}

/// Whether a cell is a date with a time of day, or the dash that stands for none.
fn is_time(cell: &str) -> bool {
    let is_clock =
        |w: &[u8]| b":.".contains(&w[1]) && [w[0], w[2], w[3]].iter().all(u8::is_ascii_digit);
    cell == "-"
        || cell.as_bytes().windows(4).any(is_clock)
            && !cell.contains(['<', '\n'])
            && number(cell).is_none()
}

/// Reads a worksheet with its headings in row `top`. It is `None` if the sheet is no worksheet.
pub fn layout(sheet: &Sheet, top: usize) -> Option<Result<Layout, SheetError>> {
    let mut headings = sheet.row(top);
    while headings.pop_if(|heading| heading.is_empty()).is_some() {}
    let named = |name: &str| column_of(&headings, name);
    let start = headings.iter().position(|heading| !heading.is_empty())?;
    let columns = start..headings.len();
    if columns.len() < 5 || headings[start..].contains(&"") {
        return None;
    }
    let rows_by = |id: usize| {
        let below = top + 1..sheet.height();
        below.filter(|row| participant(sheet.cell(*row, id)).is_some()).collect::<Vec<_>>()
    };
    let id = named("Identifier").or(columns.clone().find(|column| !rows_by(*column).is_empty()))?;
    let rows = rows_by(id);
    let first = *rows.first()?;
    let all = |column: usize, holds: &dyn Fn(&str) -> bool| {
        rows.iter().all(|row| holds(sheet.cell(*row, column)))
    };
    let modified = named("Last modified (grade)")
        .or(columns.clone().rfind(|column| all(*column, &is_time)))?;
    let most_in = |column: usize| number(sheet.cell(first, column)).filter(|most| *most > 0.0);
    let is_most = |column: &usize| {
        most_in(*column).is_some()
            && all(*column, &|cell| number(cell) == most_in(*column))
            && all(column - 1, &|cell| ["", "-"].contains(&cell) || number(cell).is_some())
    };
    let maximum = named("Maximum Grade").or((start + 1..headings.len()).rfind(is_most));
    let grade = named("Grade").or(maximum.and_then(|column| column.checked_sub(1)));
    let Some((grade, most)) = grade.zip(maximum.and_then(most_in)) else {
        return Some(Err(SheetError::NoMaximum));
    };
    let name = named("Full name").unwrap_or(id + 1);
    let person = |row: &usize| {
        let (word, number) = participant(sheet.cell(*row, id))?;
        Some(Person {
            row: *row,
            id: number.into(),
            names: vec![sheet.cell(*row, name).into(), word.into()],
        })
    };
    let is_english = ["Identifier", "Grade"].into_iter().all(|name| named(name).is_some());
    let details: Vec<usize> = columns
        .clone()
        .filter(|column| ![id, name].contains(column) && (is_english || *column < grade))
        .collect();
    let is_feedback = |column: &usize| {
        !is_english
            && columns.contains(column)
            && ![id, name, grade].contains(column)
            && Some(*column) != maximum
    };
    let is_status = |column: &usize| {
        all(*column, &|cell| cell.contains(STATUS_SEPARATOR) && !cell.contains('<'))
    };
    let heading = headings[grade].to_owned();
    let marks = vec![MarkColumn { index: grade, name: heading.clone(), heading, most }];
    Some(Ok(Layout {
        groups: match named("Group") {
            Some(column) => GroupColumn::Headed(column),
            None if is_english => GroupColumn::None,
            None => GroupColumn::OneOf(details.clone()),
        },
        status: named("Status").or(details.iter().copied().find(is_status)),
        feedback: named("Feedback comments").or(Some(modified + 1).filter(is_feedback)),
        changeable: named("Grade can be changed"),
        ..Layout::new(System::Moodle, rows.iter().filter_map(person).collect(), marks, details)
    }))
}

/// What comes between the parts of a status, as in `Submitted for grading - 5 days late -  - `.
const STATUS_SEPARATOR: &str = " -";

/// What a worksheet's Status says about one student's work.
pub struct Status<'a> {
    /// The parts that are not empty: the state of the work, and then any lateness or extension.
    parts: Vec<&'a str>,
}

impl<'a> Status<'a> {
    pub fn of(cell: &'a str) -> Self {
        Self {
            parts: cell
                .split(STATUS_SEPARATOR)
                .map(str::trim)
                .filter(|part| !part.is_empty())
                .collect(),
        }
    }

    /// Whether the work came late. This can be told only in English.
    pub fn is_late(&self) -> bool {
        self.parts.iter().any(|part| part.ends_with(" late"))
    }

    /// A note for the lecturer, if the work is a draft or came late. In any language a length of
    /// time has a digit in it, and Moodle puts "not submitted" in brackets.
    pub fn note(&self) -> Option<String> {
        let (state, rest) = self.parts.split_first()?;
        let has_time = rest.iter().any(|part| part.contains(|c: char| c.is_ascii_digit()));
        let is_unfinished = state.contains('(') || state.starts_with("Reopened");
        (has_time || is_unfinished).then(|| {
            format!("The sheet says “{}”. The mark is given in full.", self.parts.join(", "))
        })
    }
}
