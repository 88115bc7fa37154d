//! A CSV file whose cells can be changed while every other byte stays as it was.

use std::collections::BTreeMap;
use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};
use upset_base::InputError;
use upset_lab::scenario::encoding::Encoding;

/// The separators that Moodle and Canvas can export with, and that spreadsheets save with.
pub const SEPARATORS: [u8; 4] = *b",;\t:";

struct Cell {
    /// The cell's content, with no quotes and no space around it.
    value: String,
    /// Where the cell is in the sheet's text, with any quotes.
    span: Range<usize>,
}

/// A CSV file's cells, with the text and the encoding that they were read from.
pub struct Sheet {
    text: String,
    encoding: Encoding,
    separator: char,
    rows: Vec<Vec<Cell>>,
}

/// New values for some cells, by row and column.
pub type Changes = BTreeMap<(usize, usize), String>;

impl Sheet {
    pub fn read(bytes: &[u8], separator: u8) -> Result<Self, InputError> {
        let encoding = Encoding::of(bytes);
        let text = encoding.decode(bytes)?;
        let mut reader = ReaderBuilder::new().delimiter(separator).build();
        let mut value = vec![0; text.len() + 1];
        let mut rows = vec![Vec::new()];
        let mut start = text.len() - text.trim_start_matches('\u{feff}').len();
        let [mut at, mut length] = [start, 0];
        loop {
            let (result, read, written) =
                reader.read_field(&text.as_bytes()[at..], &mut value[length..]);
            at += read;
            length += written;
            let record_end = match result {
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::InputEmpty => continue,
                ReadFieldResult::OutputFull | ReadFieldResult::End => break,
            };
            // The bytes that were read may start with the end of the previous line, and they end
            // with this cell's separator or line end. Neither belongs to the cell.
            let end = at - usize::from(read > 0);
            let raw = text[start..end].trim_start_matches(['\r', '\n']);
            let value = String::from_utf8_lossy(&value[..std::mem::take(&mut length)]);
            let cell = Cell { value: value.trim().into(), span: end - raw.len()..end };
            if let Some(row) = rows.last_mut() {
                row.push(cell);
            }
            rows.extend(record_end.then(Vec::new));
            start = at;
        }
        rows.retain(|row| !row.is_empty());
        Ok(Self { text, encoding, separator: separator.into(), rows })
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, row: usize) -> Vec<&str> {
        self.rows[row].iter().map(|cell| &*cell.value).collect()
    }

    /// The value of a cell. It is empty if the row ends before that column.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.rows[row].get(column).map_or("", |cell| &cell.value)
    }

    /// Writes the file in its own encoding, without some columns. Any other cell keeps its bytes.
    pub fn without(&self, columns: &[usize]) -> Vec<u8> {
        let mut text = String::new();
        let mut copied = 0;
        for row in &self.rows {
            let kept = row.iter().enumerate().filter(|(column, _)| !columns.contains(column));
            let kept: Vec<&str> = kept.map(|(_, cell)| &self.text[cell.span.clone()]).collect();
            text += &self.text[copied..row[0].span.start];
            text += &kept.join(&self.separator.to_string());
            copied = row[row.len() - 1].span.end;
        }
        self.encoding.encode(&(text + &self.text[copied..]))
    }

    /// This sheet as it reads with some cells changed.
    pub fn changed(&self, changes: &Changes) -> Result<Self, InputError> {
        Self::read(&self.with(changes), self.separator as u8)
    }

    /// Writes the file in its own encoding, with some cells changed and all else as it was.
    pub fn with(&self, changes: &Changes) -> Vec<u8> {
        let mut text = String::new();
        let mut copied = 0;
        // The row and column of the last change. A short row gains separators to reach a change,
        // and must not gain the same ones again for the next.
        let mut reached = (0, 0);
        for (&(row, column), value) in changes {
            let cells = &self.rows[row];
            let last = cells.len() - 1;
            let span = cells
                .get(column)
                .map_or(cells[last].span.end..cells[last].span.end, |cell| cell.span.clone());
            text += &self.text[copied..span.start];
            let present = if reached.0 == row { reached.1.max(last) } else { last };
            text.extend(std::iter::repeat_n(self.separator, column.saturating_sub(present)));
            let is_quoted = self.text[span.clone()].starts_with('"');
            if is_quoted || value.contains([self.separator, '"', '\r', '\n', ' ']) {
                text += &format!("\"{}\"", value.replace('"', "\"\""));
            } else {
                text += value;
            }
            (copied, reached) = (span.end, (row, column));
        }
        self.encoding.encode(&(text + &self.text[copied..]))
    }
}
