//! Reads the `data-trunk` links of `index.html`, so that xtask and Trunk build the page from one
//! description. Only the kinds of link that the page uses are known, each on a line of its own.

use std::path::Path;

use anyhow::{Context, Result, bail};

use super::Files;
use crate::shell::{read, read_text};

/// The lines of `index.html`.
pub struct Index(Vec<Line>);

/// One line of `index.html`. Each path starts at the root of the checkout.
enum Line {
    /// Plain HTML.
    Html(String),
    /// A link to a style sheet or script whose text takes the link's place.
    Inline(String),
    /// A link to a file that is copied into the site.
    CopyFile(String),
    /// A link to a folder that is copied into the site.
    CopyFolder(String),
    /// The link to the page's crate, which leaves nothing in the HTML.
    Rust,
}

impl Index {
    /// Reads the checkout's `index.html`.
    pub fn read() -> Result<Self> {
        Self::parse(&read_text("index.html")?)
    }

    fn parse(html: &str) -> Result<Self> {
        let parse_line = |line: &str| {
            if !line.contains("data-trunk") {
                return Ok(Line::Html(line.into()));
            }
            let attribute =
                |name: &str| line.split(&format!(" {name}=\"")).nth(1)?.split('"').next();
            Ok(match (attribute("rel"), attribute("href")) {
                (Some("inline"), Some(path)) => Line::Inline(path.into()),
                (Some("copy-file"), Some(path)) => Line::CopyFile(path.into()),
                (Some("copy-dir"), Some(path)) => Line::CopyFolder(path.into()),
                (Some("rust"), _) => Line::Rust,
                _ => bail!("xtask cannot build this line of index.html: {}", line.trim()),
            })
        };
        html.lines().map(parse_line).collect::<Result<_>>().map(Self)
    }

    /// Writes the page's HTML. `text_of` gives the text to inline for a path.
    pub fn html(&self, text_of: impl Fn(&str) -> Result<String>) -> Result<String> {
        let mut html = String::new();
        for line in &self.0 {
            match line {
                Line::Html(text) => html += &format!("{text}\n"),
                Line::Inline(path) => {
                    let element = if path.ends_with(".css") { "style" } else { "script" };
                    html += &format!("<{element}>{}</{element}>\n", text_of(path)?);
                }
                Line::CopyFile(_) | Line::CopyFolder(_) | Line::Rust => {}
            }
        }
        Ok(html)
    }

    /// Reads the files and folders that are copied into the site, leaving out the folder `skipped`.
    pub fn copied_files(&self, skipped: &str) -> Result<Files> {
        let mut files = Files::default();
        for line in &self.0 {
            match line {
                Line::CopyFile(path) => files.add(last_part(path)?, read(path)?),
                Line::CopyFolder(path) if path != skipped => {
                    files.add_all(Files::read_folder(Path::new(path))?.within(last_part(path)?));
                }
                _ => {}
            }
        }
        Ok(files)
    }
}

fn last_part(path: &str) -> Result<&str> {
    path.rsplit('/').find(|part| !part.is_empty()).context("a link of index.html has an empty href")
}

#[test]
fn links_are_inlined_or_removed_and_an_unknown_one_is_refused() {
    let source = r#"<p>
        <link data-trunk rel="rust" href="app/Cargo.toml" />
        <link data-trunk rel="inline" href="a.css" />
        <link data-trunk href="b.js" rel="inline" />
        <link data-trunk rel="copy-dir" href="static/examples" />"#;
    let index = Index::parse(source).unwrap();
    let html = index.html(|path| Ok(path.to_uppercase())).unwrap();
    assert_eq!(html, "<p>\n<style>A.CSS</style>\n<script>B.JS</script>\n");
    assert!(index.copied_files("").unwrap().get("examples/iframe.html").is_some());
    assert_eq!(index.copied_files("static/examples").unwrap().paths().count(), 0);
    assert!(Index::parse(r#"<link data-trunk rel="sass" href="a.scss" />"#).is_err());
}
