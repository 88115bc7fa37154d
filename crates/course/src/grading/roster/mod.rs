//! The sheet that a course exports: reading it, and choosing its column for the marks.

mod error;
mod filling;
mod layout;
mod matching;
mod sheet;
mod worksheet;

use upset_base::InputError;

use self::error::SheetError;
pub use self::filling::FilledSheet;
use self::layout::{Layout, MarkColumn, number};
use self::sheet::{SEPARATORS, Sheet};
use super::names;
use super::sender::System;
use crate::archive::{MAX_ARCHIVE_BYTES, is_archive};

/// Moodle's grading worksheet, or the gradebook of Canvas, Brightspace or Blackboard.
pub struct Roster {
    sheet: Sheet,
    layout: Layout,
}

/// Works out a sheet's layout. It is `None` if the sheet is from no course system that is known.
fn layout_of(sheet: &Sheet) -> Option<Result<Layout, SheetError>> {
    // A title may have been put above the headings.
    (0..sheet.height().min(10)).find_map(|top| {
        layout::canvas(sheet, top)
            .or_else(|| layout::blackboard_or_brightspace(sheet, top))
            .map(Ok)
            .or_else(|| worksheet::layout(sheet, top))
    })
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
            match layout_of(&sheet).transpose()? {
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
}
