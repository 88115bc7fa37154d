//! Reads a table off the page, as one row of headings and then its rows.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTableCellElement as Cell};

/// The values in one cell, each as a name to add to the column's heading and a text.
type Parts = Vec<(String, String)>;

/// A table's rows as they are shown, for saving as a picture.
pub fn texts_of(table: &Element) -> Vec<Vec<String>> {
    read(table, shown, |cell| vec![(String::new(), shown(cell))])
}

/// A table's rows for saving as CSV, with numbers unrounded and one to a column, and outcomes by their keys.
pub fn data_of(table: &Element) -> Vec<Vec<String>> {
    let key_or_text = |cell: &Cell| cell.get_attribute("data-value").unwrap_or_else(|| shown(cell));
    read(table, key_or_text, |cell| {
        let holders =
            [Element::from(cell.clone())].into_iter().chain(children(cell, "[data-value]"));
        let part = |holder: Element| {
            Some((
                holder.get_attribute("data-name").unwrap_or_default(),
                holder.get_attribute("data-value")?,
            ))
        };
        let mut parts: Parts = holders.filter_map(part).collect();
        if parts.is_empty() {
            let text = shown(cell);
            let is_count = text.chars().all(|c| c.is_ascii_digit() || c == ',');
            parts.push((String::new(), if is_count { text.replace(',', "") } else { text }));
        }
        parts
    })
}

/// The text of a cell, without its buttons and explanations.
fn shown(cell: &Cell) -> String {
    let text = if children(cell, "button").is_empty() { cell.inner_text() } else { String::new() };
    let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty()).collect();
    let kept = lines.iter().take_while(|line| line.len() < 24 || **line == lines[0]);
    kept.copied().collect::<Vec<_>>().join(" ")
}

fn children(parent: &Element, selector: &str) -> Vec<Element> {
    let found = parent.query_selector_all(selector).map(|list| js_sys::Array::from(&list));
    found.unwrap_or_default().iter().map(JsCast::unchecked_into).collect()
}

fn cells(row: &Element) -> impl Iterator<Item = Cell> {
    children(row, "th, td").into_iter().map(JsCast::unchecked_into)
}

fn joined(first: &str, second: &str) -> String {
    let comma = if first.is_empty() || second.is_empty() { "" } else { ", " };
    [first, comma, second].concat()
}

/// Each column's headings, joined from the top down. A heading that spans rows must be in the first
/// column.
fn headings(table: &Element, name_of: fn(&Cell) -> String) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for row in children(table, "thead tr") {
        let mut column = usize::from(!names.is_empty());
        for cell in cells(&row) {
            for _ in 0..cell.col_span() {
                names.resize(names.len().max(column + 1), String::new());
                names[column] = joined(&names[column], &name_of(&cell));
                column += 1;
            }
        }
    }
    names
}

/// Reads a table, using `name_of` for each heading and `parts_of` for each cell. Columns with no text, such as those of buttons
/// and bars, are left out.
fn read(
    table: &Element,
    name_of: fn(&Cell) -> String,
    parts_of: fn(&Cell) -> Parts,
) -> Vec<Vec<String>> {
    let body = children(table, "tbody tr");
    let mut rows = vec![Vec::new(); body.len() + 1];
    let body: Vec<Vec<Parts>> =
        body.iter().map(|row| cells(row).map(|cell| parts_of(&cell)).collect()).collect();
    for (column, heading) in headings(table, name_of).iter().enumerate() {
        let mut names: Vec<&str> = Vec::new();
        for (name, text) in body.iter().filter_map(|row| row.get(column)).flatten() {
            if !text.is_empty() && !names.contains(&name.as_str()) {
                names.push(name);
            }
        }
        for name in names {
            rows[0].push(joined(heading, name));
            for (row, cells) in rows[1..].iter_mut().zip(&body) {
                let part =
                    cells.get(column).and_then(|parts| parts.iter().find(|part| part.0 == name));
                row.push(part.map(|part| part.1.clone()).unwrap_or_default());
            }
        }
    }
    rows
}
