//! Plain-text tables.

use serde_json::Value;
use upset_base::number::{digits_short_of, exact, round};
use upset_lab::report::to_csv;

/// Rows under a heading, in left-aligned columns, followed by a blank line.
pub fn table<const COLUMNS: usize>(
    heading: [&str; COLUMNS],
    rows: impl IntoIterator<Item = [String; COLUMNS]>,
) -> String {
    aligned([heading.map(String::from)].into_iter().chain(rows).map(Vec::from).collect())
}

fn aligned(rows: Vec<Vec<String>>) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let mut text = String::new();
    for row in &rows {
        let cells = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  "));
        text += cells.collect::<String>().trim_end();
        text.push('\n');
    }
    text + "\n"
}

/// JSON objects with the same keys, as CSV with every digit or as a table for people.
pub fn records(objects: &[Value], csv: bool) -> String {
    let cell = |value: &Value| match value {
        Value::Null if csv => String::new(),
        Value::Null => "none".into(),
        Value::String(text) => text.clone(),
        _ => value
            .as_f64()
            .map_or(value.to_string(), if csv || value.is_u64() { exact } else { figure }),
    };
    let objects = objects.iter().filter_map(Value::as_object);
    let Some(first) = objects.clone().next() else { return String::new() };
    let rows = objects.map(|object| object.values().map(cell).collect());
    let rows: Vec<Vec<String>> =
        [first.keys().cloned().collect()].into_iter().chain(rows).collect();
    if csv { to_csv(rows) } else { aligned(rows) }
}

/// A JSON list of objects with the same keys, as a table for people.
pub fn rows(list: &Value) -> String {
    records(list.as_array().map_or(&[], Vec::as_slice), false)
}

/// A number in a form that other programs read too. It has six significant digits, or more if six
/// would round it up to 1.
pub fn figure(value: f64) -> String {
    exact(round(value, digits_short_of(1.0, value, 6)))
}

/// The `notes` list of a report, a line each.
pub fn notes(report: &Value) -> String {
    let notes = report["notes"].as_array().into_iter().flatten();
    notes.filter_map(|note| Some(format!("Note: {}\n", note.as_str()?))).collect()
}
