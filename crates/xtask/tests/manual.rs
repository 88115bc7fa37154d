//! Each link and each path in the README and the manual leads to a file that is there, and each link to a heading that it has.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// Reads Markdown with the tables that GitHub allows.
fn events(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES)
}

/// The targets of all links and images in a page.
fn targets(markdown: &str) -> Vec<String> {
    let target = |event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
            Some(dest_url.into())
        }
        _ => None,
    };
    events(markdown).filter_map(target).collect()
}

/// The anchor that GitHub gives to each heading of a page.
fn anchors(markdown: &str) -> Vec<String> {
    let (mut anchors, mut text) = (Vec::new(), String::new());
    for event in events(markdown) {
        match event {
            Event::Start(Tag::Heading { .. }) => text.clear(),
            Event::Text(words) | Event::Code(words) => text += &words,
            Event::End(TagEnd::Heading(_)) => {
                let mut anchor = text.to_lowercase().replace(' ', "-");
                anchor.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
                anchors.push(anchor);
            }
            _ => {}
        }
    }
    anchors
}

#[test]
fn code_holds_neither_links_nor_headings() {
    let markdown =
        "# The `on_trap` hook, again\n```\n# [a](b)\n```\n`[c](d)` [e](f.md#g) ![h](i.png)";
    assert_eq!(anchors(markdown), ["the-on_trap-hook-again"]);
    assert_eq!(targets(markdown), ["f.md#g", "i.png"]);
}

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// The README and the pages of the manual.
fn pages() -> impl Iterator<Item = PathBuf> {
    let root = Path::new(ROOT);
    let manual = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let is_page = |file: &PathBuf| file.extension().is_some_and(|ending| ending == "md");
    manual.filter(is_page).chain([root.join("README.md")])
}

#[test]
fn every_path_into_the_sources_exists() {
    let is_path = |code: &str| {
        ["app/", "content/", "crates/", "static/", "tests/"].iter().any(|top| code.starts_with(top))
    };
    let mut paths = Vec::new();
    for page in pages() {
        for event in events(&fs::read_to_string(page).unwrap()) {
            if let Event::Code(code) = event
                && is_path(&code)
            {
                paths.push(code.to_string());
            }
        }
    }
    assert!(paths.len() > 50, "only {} paths were found", paths.len());
    paths.retain(|path| !Path::new(ROOT).join(path).exists());
    assert_eq!(paths, [""; 0]);
}

#[test]
fn every_link_of_the_manual_leads_somewhere() {
    let read = |file: &Path| fs::read_to_string(file).unwrap();
    let (mut links, mut broken) = (0, Vec::new());
    for page in pages() {
        for target in targets(&read(&page)).iter().filter(|target| !target.contains("://")) {
            let (path, anchor) = target.split_once('#').unwrap_or((target, ""));
            let file = if path.is_empty() { page.clone() } else { page.with_file_name(path) };
            links += 1;
            if !file.exists()
                || !anchor.is_empty() && !anchors(&read(&file)).contains(&anchor.into())
            {
                broken.push(format!("{}: {target}", page.file_name().unwrap().display()));
            }
        }
    }
    assert!(links > 80, "only {links} links were found");
    assert_eq!(broken, [""; 0]);
}
