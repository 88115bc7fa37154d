//! Finds the students, the marks and the maximum in each course's sheet.

use super::error::SheetError;
use super::sheet::Sheet;
use crate::grading::sender::System;

/// One student's row.
pub struct Person {
    pub row: usize,
    /// The number or user name that this course system also puts in the names of the student's
    /// files.
    pub id: String,
    /// The names that the student's files may bear. The full name is first. Moodle's sheet adds its
    /// word for "Participant", which is all that files bear under blind marking.
    pub names: Vec<String>,
}

/// A column that can take marks.
pub struct MarkColumn {
    pub index: usize,
    pub heading: String,
    /// The assignment's name: the heading without the number or maximum that the course adds.
    pub name: String,
    /// The highest mark that the column takes.
    pub most: f64,
}

/// Where a sheet has its students, and which columns matter.
pub struct Layout {
    pub system: System,
    pub people: Vec<Person>,
    pub columns: Vec<MarkColumn>,
    /// The columns that may hold a user name, or in Moodle a group's name.
    pub details: Vec<usize>,
    /// Moodle's column "Feedback comments", if the sheet has it.
    pub feedback: Option<usize>,
    /// Moodle's column "Grade can be changed", if the sheet has it.
    pub changeable: Option<usize>,
}

/// Reads a number whose last point or comma is the decimal sign. Earlier ones, and spaces, separate
/// thousands.
pub fn number(text: &str) -> Option<f64> {
    let (whole, fraction) = text.rsplit_once(['.', ',']).unwrap_or((text, "0"));
    let whole = whole.replace(['.', ',', ' ', '\u{a0}', '\u{202f}'], "");
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit());
    (is_digits(&whole) && is_digits(fraction))
        .then(|| format!("{whole}.{fraction}").parse().ok())?
}

/// The index of the column with a heading, in any letter case.
fn column_of(headings: &[&str], name: &str) -> Option<usize> {
    headings.iter().position(|heading| heading.eq_ignore_ascii_case(name))
}

impl Layout {
    /// Works out a sheet's layout. It is `None` if the sheet is from no course system that is
    /// known.
    pub fn of(sheet: &Sheet) -> Option<Result<Self, SheetError>> {
        // A title may have been put above the headings.
        (0..sheet.height().min(10)).find_map(|top| {
            canvas(sheet, top)
                .or_else(|| blackboard_or_brightspace(sheet, top))
                .map(Ok)
                .or_else(|| moodle(sheet, top))
        })
    }

    fn new(
        system: System,
        people: Vec<Person>,
        columns: Vec<MarkColumn>,
        details: Vec<usize>,
    ) -> Self {
        Self { system, people, columns, details, feedback: None, changeable: None }
    }
}

/// Reads a Canvas gradebook with its headings in row `top`. They are always in English, and an
/// assignment's heading ends with its number in brackets.
fn canvas(sheet: &Sheet, top: usize) -> Option<Layout> {
    let headings = sheet.row(top);
    let id = column_of(&headings, "ID").filter(|id| *id > 0)?;
    let rows = top + 1..sheet.height();
    let points =
        rows.clone().find(|row| column_of(&sheet.row(*row), "Points Possible").is_some())?;
    let column = |(index, heading): (usize, &&str)| {
        let (name, serial) = heading.strip_suffix(')')?.rsplit_once('(')?;
        let most = number(sheet.cell(points, index))
            .filter(|most| *most > 0.0 && number(serial).is_some())?;
        Some(MarkColumn { index, heading: (*heading).into(), name: name.trim().into(), most })
    };
    let person = |row: usize| {
        let name = (0..id).map(|column| sheet.cell(row, column)).collect::<Vec<_>>().join(" ");
        Person { row, id: sheet.cell(row, id).into(), names: vec![name.trim().into()] }
    };
    let people = rows.filter(|row| !sheet.cell(*row, id).is_empty()).map(person).collect();
    let details =
        ["SIS User ID", "SIS Login ID"].iter().filter_map(|name| column_of(&headings, name));
    let columns = headings.iter().enumerate().filter_map(column).collect();
    Some(Layout::new(System::Canvas, people, columns, details.collect()))
}

/// Reads a Blackboard or Brightspace gradebook with its headings in row `top`. Both state an
/// assignment's maximum in its heading.
fn blackboard_or_brightspace(sheet: &Sheet, top: usize) -> Option<Layout> {
    let headings = sheet.row(top);
    let forms = [
        (System::Blackboard, " [Total Pts: "),
        (System::Brightspace, " Points Grade <Numeric MaxPoints:"),
    ];
    let (system, lead) =
        forms.into_iter().find(|(_, lead)| headings.iter().any(|h| h.contains(lead)))?;
    let column = |(index, heading): (usize, &&str)| {
        let (name, rest) = heading.split_once(lead)?;
        let most = number(rest.split([' ', ']', '>']).next()?).filter(|most| *most > 0.0)?;
        Some(MarkColumn { index, heading: (*heading).into(), name: name.into(), most })
    };
    let user = column_of(&headings, "Username").or(column_of(&headings, "OrgDefinedId"))?;
    let names = ["First Name", "Last Name"].map(|name| column_of(&headings, name));
    let person = |row: usize| {
        let name: Vec<&str> =
            names.iter().flatten().map(|column| sheet.cell(row, *column)).collect();
        Person { row, id: sheet.cell(row, user).into(), names: vec![name.join(" ")] }
    };
    let people = (top + 1..sheet.height()).filter(|row| !sheet.cell(*row, user).is_empty());
    let columns = headings.iter().enumerate().filter_map(column).collect();
    Some(Layout::new(system, people.map(person).collect(), columns, vec![user]))
}

/// Splits a Moodle identifier such as `Participant 101` into its word and its number.
fn participant(cell: &str) -> Option<(&str, &str)> {
    let word = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_word =
        !word.is_empty() && word.len() < cell.len() && !word.contains(|c: char| c.is_ascii_digit());
    is_word.then(|| (word.trim(), &cell[word.len()..]))
}

/// Reads a Moodle grading worksheet with its headings in row `top`. They may be in any language, so
/// where the English heading is missing, a column is recognised by its cells and by its neighbours.
fn moodle(sheet: &Sheet, top: usize) -> Option<Result<Layout, SheetError>> {
    let mut headings = sheet.row(top);
    while headings.pop_if(|heading| heading.is_empty()).is_some() {}
    let id = headings.iter().position(|heading| !heading.is_empty())?;
    let rows: Vec<usize> = (top + 1..sheet.height())
        .filter(|row| participant(sheet.cell(*row, id)).is_some())
        .collect();
    let all = |column: usize, holds: &dyn Fn(&str) -> bool| {
        rows.iter().all(|row| holds(sheet.cell(*row, column)))
    };
    let is_time = |column: usize| {
        let has_clock = |cell: &str| {
            cell.as_bytes()
                .windows(4)
                .any(|w| b":.".contains(&w[1]) && [w[0], w[2], w[3]].iter().all(u8::is_ascii_digit))
        };
        all(column, &|cell| cell == "-" || has_clock(cell) && !cell.contains(['<', '\n']))
    };
    let last = headings.len() - 1;
    let first =
        *rows.first().filter(|_| last >= id + 4 && headings[id..].iter().all(|h| !h.is_empty()))?;
    let modified = column_of(&headings, "Last modified (grade)")
        .or((id..=last).rfind(|column| is_time(*column)))?;
    let is_most = |column: &usize| {
        let most = number(sheet.cell(first, *column)).filter(|most| *most > 0.0);
        most.is_some()
            && all(*column, &|cell| number(cell) == most)
            && all(column - 1, &|cell| cell.is_empty() || cell == "-" || number(cell).is_some())
    };
    let stated = column_of(&headings, "Maximum Grade").filter(|column| *column > id + 1);
    let most = stated.or((id + 2..modified).rfind(is_most));
    let Some((column, most)) = most.and_then(|column| {
        Some((column, number(sheet.cell(first, column)).filter(|most| *most > 0.0)?))
    }) else {
        return Some(Err(SheetError::NoMaximum));
    };
    let index = column_of(&headings, "Grade").unwrap_or(column - 1);
    let heading = headings[index].to_owned();
    let person = |row: &usize| {
        let (word, number) = participant(sheet.cell(*row, id))?;
        Some(Person {
            row: *row,
            id: number.into(),
            names: vec![sheet.cell(*row, id + 1).into(), word.into()],
        })
    };
    let details =
        column_of(&headings, "Group").map_or((id + 2..index).collect(), |group| vec![group]);
    let columns = vec![MarkColumn { index, name: heading.clone(), heading, most }];
    Some(Ok(Layout {
        feedback: column_of(&headings, "Feedback comments")
            .or((modified < last).then_some(modified + 1)),
        changeable: column_of(&headings, "Grade can be changed"),
        ..Layout::new(System::Moodle, rows.iter().filter_map(person).collect(), columns, details)
    }))
}
