//! Tables as CSV.

/// Writes rows of cells. A cell that a spreadsheet would run as a formula gets a leading `'`.
///
/// ```
/// let text = upset_lab::report::to_csv([["=1+1", "-2.5", "a,b"]]);
/// assert_eq!(text, "'=1+1,-2.5,\"a,b\"\n");
/// ```
pub fn to_csv(rows: impl IntoIterator<Item = impl IntoIterator<Item = impl AsRef<str>>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    for row in rows {
        // Writing to memory cannot fail.
        let _ = writer.write_record(row.into_iter().map(|cell| defuse(cell.as_ref())));
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// Puts a `'` before a cell that a spreadsheet would run as a formula. A signed number is left
/// alone.
fn defuse(cell: &str) -> String {
    let is_formula =
        cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']);
    let is_number = cell.parse::<f64>().is_ok_and(f64::is_finite);
    if is_formula && !is_number { format!("'{cell}") } else { cell.into() }
}
