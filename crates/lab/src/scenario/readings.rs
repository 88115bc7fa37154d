//! Reads the table of a recorded world from CSV, as spreadsheets and loggers save it.

use std::sync::Arc;

use upset_base::spelling::excerpt;
use upset_base::text::is_blank;
use upset_processor::world::{CHANNELS, Channels};

/// The most rows that a table may have.
pub const MAX_ROWS: usize = 10_000;

/// Why a table cannot be read. A place is a line and a column of the file, each counted from 1.
#[derive(Debug, thiserror::Error)]
pub(super) enum ReadingsError {
    #[error(
        "The readings have no numbers. Give a row for each frame, and a column for each channel."
    )]
    NoNumbers,
    #[error("The readings have more than the limit of 10,000 rows.")]
    TooManyRows,
    #[error("Line {0} of the readings has more than the limit of 8 columns, one for each channel.")]
    TooManyColumns(u64),
    #[error("Line {}, column {} of the readings is “{}”, which is not a number. Leave out columns of text, such as dates.", .0.0, .0.1, excerpt(.1))]
    NotANumber((u64, usize), String),
    #[error("Line {}, column {} of the readings is {}, but a sensor gives whole numbers. Scale the column, as to thousandths, and round it.", .0.0, .0.1, excerpt(.1))]
    NotWhole((u64, usize), String),
    #[error("Line {}, column {} of the readings is {}, which could be thousands or a fraction. Save whole numbers, with no mark between their digits.", .0.0, .0.1, excerpt(.1))]
    Ambiguous((u64, usize), String),
    #[error("Line {}, column {} of the readings is {}, which does not fit a signed number of 32 bits.", .0.0, .0.1, excerpt(.1))]
    TooLarge((u64, usize), String),
}

/// The character between the cells, and the text without Excel's line that may name it.
fn separator_of(text: &str) -> (u8, &str) {
    let (first, rest) = text.split_once(['\n', '\r']).unwrap_or((text, ""));
    if let Some(&[named]) = first.trim_matches('"').strip_prefix("sep=").map(str::as_bytes) {
        return (named, rest);
    }
    // A heading may have any punctuation, so the last row decides.
    let is_data =
        |line: &&str| !line.starts_with('#') && line.contains(|c: char| c.is_ascii_digit());
    let last = text.split(['\n', '\r']).rfind(is_data).unwrap_or_default();
    (
        [b'\t', b';', b'|'].into_iter().find(|one| last.contains(char::from(*one))).unwrap_or(b','),
        text,
    )
}

/// The number in a cell. Where semicolons part the cells, the comma is the decimal sign.
fn number_in(cell: &str, separator: u8) -> Option<f64> {
    let (grouping, point) = if separator == b';' { ('.', ',') } else { (',', '.') };
    // A plain space is no mark of thousands, or a row of numbers with spaces between would be one number.
    let is_grouping = |c: char| c == grouping || "'’".contains(c) || is_blank(c) && !c.is_ascii();
    let mut plain = cell.replace('−', "-");
    let whole = plain.trim_start_matches(['-', '+']).split(point).next().unwrap_or_default();
    let mut groups = whole.split(is_grouping);
    if groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
    {
        plain.retain(|c| !is_grouping(c));
    }
    plain.replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite())
}

/// Whether a number is like `20.125`, which a German sheet and an English one mean differently.
fn is_ambiguous(number: &str) -> bool {
    let parts = Vec::from_iter(number.trim_start_matches(['-', '−', '+']).split(['.', ',']));
    matches!(parts[..], [whole, rest] if whole.len() <= 3 && !whole.starts_with('0') && rest.len() == 3 && rest.parse::<u32>().is_ok())
}

/// Whether a cell holds a spreadsheet's error, such as `#DIV/0!`, which is neither a comment nor a heading.
fn is_error(cell: &str) -> bool {
    cell.starts_with('#') && !cell.contains(' ') && (cell.ends_with(['!', '?']) || cell == "#N/A")
}

/// The line, from 1, of the first row at or after an offset. The reader's own count leaves out empty lines before a row.
fn line_of(text: &str, offset: usize) -> u64 {
    let row = text[offset..].trim_start_matches(['\r', '\n']);
    let before = text[..text.len() - row.len()].replace("\r\n", "\n");
    before.matches(['\r', '\n']).count() as u64 + 1
}

/// Reads a table. Rows at its top that have no number are headings, and an empty cell reads 0.
pub(super) fn parse(text: &str) -> Result<Arc<[Channels]>, ReadingsError> {
    let whole = text.trim_start_matches('\u{feff}');
    let (separator, text) = separator_of(whole);
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator).has_headers(false).flexible(true);
    let (mut rows, mut filled) = (Vec::new(), 0);
    for record in reader.from_reader(text.as_bytes()).records().flatten() {
        let start = record.position().map_or(0, csv::Position::byte) as usize;
        let line = || line_of(whole, whole.len() - text.len() + start);
        let first = record.get(0).unwrap_or_default().trim_matches(is_blank);
        if first.starts_with('#') && !is_error(first) || first.is_empty() && record.len() == 1 {
            continue;
        }
        let cells = || {
            record
                .iter()
                .map(|cell| cell.trim_matches(is_blank))
                .zip(0..)
                .filter(|cell| !cell.0.is_empty())
        };
        let is_word = |cell: &str| {
            let is_numbers = cell.split(' ').all(|part| number_in(part, separator).is_some());
            !is_numbers && !is_error(cell)
        };
        if rows.is_empty() && cells().all(|(cell, _)| is_word(cell)) {
            continue;
        }
        let mut row = [0; CHANNELS];
        for (cell, column) in cells() {
            let place = || (line(), column + 1);
            let value = match number_in(cell, separator) {
                None => return Err(ReadingsError::NotANumber(place(), cell.into())),
                Some(_) if separator != b',' && is_ambiguous(cell) => {
                    return Err(ReadingsError::Ambiguous(place(), cell.into()));
                }
                Some(value) if value.fract() != 0.0 => {
                    return Err(ReadingsError::NotWhole(place(), cell.into()));
                }
                Some(value) => i32::try_from(value as i64)
                    .map_err(|_| ReadingsError::TooLarge(place(), cell.into()))?,
            };
            *row.get_mut(column).ok_or_else(|| ReadingsError::TooManyColumns(line()))? = value;
            filled = rows.len() + 1;
        }
        if filled > MAX_ROWS {
            return Err(ReadingsError::TooManyRows);
        }
        rows.push(row);
    }
    // A spreadsheet saves formatted rows below the data as empty cells.
    rows.truncate(filled);
    if rows.is_empty() { Err(ReadingsError::NoNumbers) } else { Ok(rows.into()) }
}

/// How many columns of a table are in use.
pub fn width(rows: &[Channels]) -> usize {
    rows.iter().filter_map(|row| row.iter().rposition(|value| *value != 0)).max().unwrap_or(0) + 1
}

/// A table as plain CSV.
pub(super) fn to_csv(rows: &[Channels]) -> String {
    let width = width(rows);
    let line = |row: &Channels| Vec::from_iter(row[..width].iter().map(i32::to_string)).join(",");
    Vec::from_iter(rows.iter().map(line)).join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_saving_gives_the_same_table() {
        for text in [
            "-1200,7\n0,0\n35000,-8",
            "-1200,7\n  \n0,0\n# a pause\n35000,-8",
            "\u{feff}angle,\"rate; raw\"\r\n-1200,7\r\n,\r\n35000,-8\r\n,\r\n,\r\n",
            "Winkel;Rate\r−1.200,0;7,0\r0;0\r35.000,00;-8\r",
            "sep=;\n-1200;7;\n;;\n3,5E+04;-8;",
            "# logged\nangle\trate\nµ°\tµ°/s\n-1,200.0\t+7\n\n0\t\n35\u{a0}000\t-8.0\n",
            "\"-1,200\", 7\n0\n\"35,000.00\",-8\n\n\n",
        ] {
            assert_eq!(to_csv(&parse(text).unwrap()), "-1200,7\n0,0\n35000,-8", "{text}");
        }
    }

    #[test]
    fn a_table_that_would_be_misread_is_refused_at_its_place() {
        for (text, words) in [
            ("a,b\n1,2\n3,0.25", "Line 3, column 2 of the readings is 0.25, but"),
            ("1;2,5", "Line 1, column 2 of the readings is 2,5, but"),
            ("1,2\n2026-01-05,3", "Line 2, column 1 of the readings is “2026-01-05”"),
            ("0.250;1", "is 0.250, but"),
            ("10 20 30\n1 2 3", "Line 1, column 1 of the readings is “10 20 30”"),
            ("1,2\n#DIV/0!,3", "Line 2, column 1 of the readings is “#DIV/0!”"),
            ("sep=;\n1;x", "Line 2, column 2"),
            ("1\r\n\r\n2\r\nx", "Line 4, column 1"),
            ("T;S\n20.125;1", "is 20.125, which could be thousands"),
            ("1,200\t5", "is 1,200, which could be thousands"),
            ("1\nNaN", "is not a number"),
            ("2147483648", "does not fit"),
            ("1,2,3,4,5,6,7,8,9", "limit of 8 columns"),
            ("angle,rate\n", "no numbers"),
            (&"1\n".repeat(MAX_ROWS + 1), "10,000 rows"),
        ] {
            let message = parse(text).unwrap_err().to_string();
            assert!(message.contains(words), "{message}");
        }
    }
}
