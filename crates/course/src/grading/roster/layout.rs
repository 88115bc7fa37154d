//! Finds the students, the marks and the maximum in a course's gradebook. `worksheet` does so for
//! Moodle.

use super::sheet::Sheet;
use crate::grading::sender::System;

/// The columns after `ID` by which Canvas's importer knows a student.
const CANVAS_IDENTITY: [&str; 5] =
    ["SIS User ID", "SIS Login ID", "Integration ID", "Root Account", "Section"];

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

/// Where a sheet from Moodle names each student's group.
pub enum GroupColumn {
    /// The assignment is not done in groups.
    None,
    Headed(usize),
    /// The headings are not in English, so any of these columns may be the one, or none.
    OneOf(Vec<usize>),
}

/// Where a sheet has its students, and which columns matter.
pub struct Layout {
    pub system: System,
    pub people: Vec<Person>,
    pub columns: Vec<MarkColumn>,
    /// The columns that may hold a user name.
    pub details: Vec<usize>,
    pub groups: GroupColumn,
    /// Moodle's column "Status", if the sheet has it.
    pub status: Option<usize>,
    /// The columns that hold marks or totals, of this assignment or any other. An import reads them all.
    pub imported: Vec<usize>,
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
pub fn column_of(headings: &[&str], name: &str) -> Option<usize> {
    headings.iter().position(|heading| heading.eq_ignore_ascii_case(name))
}

impl Layout {
    pub fn new(
        system: System,
        people: Vec<Person>,
        columns: Vec<MarkColumn>,
        details: Vec<usize>,
    ) -> Self {
        Self {
            system,
            people,
            columns,
            details,
            groups: GroupColumn::None,
            status: None,
            imported: Vec::new(),
            feedback: None,
            changeable: None,
        }
    }
}

/// Reads a Canvas gradebook with its headings in row `top`. They are always in English, and an
/// assignment's heading ends with its number in brackets.
pub fn canvas(sheet: &Sheet, top: usize) -> Option<Layout> {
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
        // A spreadsheet may have saved the number 101 as `101.0`.
        let cell = sheet.cell(row, id);
        let whole =
            cell.split_once(['.', ',']).filter(|(_, zeros)| zeros.bytes().all(|c| c == b'0'));
        let id = whole.map_or(cell, |(digits, _)| digits).into();
        Person { row, id, names: vec![name.trim().into()] }
    };
    let people = rows.filter(|row| !sheet.cell(*row, id).is_empty()).map(person).collect();
    let details =
        ["SIS User ID", "SIS Login ID"].iter().filter_map(|name| column_of(&headings, name));
    let columns = headings.iter().enumerate().filter_map(column).collect();
    // Every column after those that say who the student is holds marks, or totals of them.
    let is_marks = |column: &usize| *column > id && !CANVAS_IDENTITY.contains(&headings[*column]);
    let imported = (0..headings.len()).filter(is_marks).collect();
    Some(Layout { imported, ..Layout::new(System::Canvas, people, columns, details.collect()) })
}

/// Reads a Blackboard or Brightspace gradebook with its headings in row `top`. Both state an
/// assignment's maximum in its heading.
pub fn blackboard_or_brightspace(sheet: &Sheet, top: usize) -> Option<Layout> {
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
    let columns: Vec<MarkColumn> = headings.iter().enumerate().filter_map(column).collect();
    let imported = columns.iter().map(|column| column.index).collect();
    Some(Layout {
        imported,
        ..Layout::new(system, people.map(person).collect(), columns, vec![user])
    })
}
