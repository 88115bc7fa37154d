//! Puts text into HTML, where it stays text.

/// Text with its markup characters replaced.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A paragraph, in which backticks mark code.
pub fn paragraph(text: &str) -> String {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => escaped(piece),
        _ => format!("<code>{}</code>", escaped(piece)),
    };
    format!("<p>{}</p>", text.split('`').enumerate().map(piece).collect::<String>())
}

/// A table whose first row and first column are headings.
pub fn table(caption: &str, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut html = format!("<table><caption>{}</caption>", escaped(caption));
    for (number, row) in rows.into_iter().enumerate() {
        html += "<tr>";
        for (column, cell) in row.iter().enumerate() {
            let tag = if number == 0 || column == 0 { "th" } else { "td" };
            html += &format!("<{tag}>{}</{tag}>", escaped(cell));
        }
        html += "</tr>";
    }
    html + "</table>"
}
