//! Plain-text tables.

use upset_core::number::{exact, round};

/// Rows under a heading, in left-aligned columns, followed by a blank line.
pub fn table<const COLUMNS: usize>(
    heading: [&str; COLUMNS],
    rows: impl IntoIterator<Item = [String; COLUMNS]>,
) -> String {
    let rows: Vec<_> = [heading.map(String::from)].into_iter().chain(rows).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: [usize; COLUMNS] = std::array::from_fn(width);
    let mut text = String::new();
    for row in &rows {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  "));
        text += cells.collect::<String>().trim_end();
        text.push('\n');
    }
    text + "\n"
}

/// Six significant digits, in a form that other programs read too.
pub fn figure(value: f64) -> String {
    exact(round(value, 6))
}

/// The `notes` list of a report, a line each.
pub fn notes(report: &serde_json::Value) -> String {
    let notes = report["notes"].as_array().into_iter().flatten();
    notes.filter_map(|note| Some(format!("Note: {}\n", note.as_str()?))).collect()
}
