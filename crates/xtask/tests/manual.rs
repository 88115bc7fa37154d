//! Each link within the README and the manual leads to a file that is there, and to a heading that it has.

use std::path::{Path, PathBuf};

/// The lines that are not within a fence of code.
fn prose(file: &Path) -> Vec<String> {
    let text = std::fs::read_to_string(file).unwrap();
    let outside = text.split("\n```").step_by(2);
    outside.flat_map(str::lines).map(String::from).collect()
}

/// As GitHub names them.
fn anchors(file: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|letter| letter.is_alphanumeric() || "-_".contains(*letter)).collect()
    };
    prose(file).iter().filter(|line| line.starts_with('#')).map(|line| anchor(line)).collect()
}

#[test]
fn every_link_of_the_manual_leads_somewhere() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let manual = std::fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let is_page = |file: &PathBuf| file.extension().is_some_and(|ending| ending == "md");
    let (mut links, mut broken) = (0, Vec::new());
    for page in manual.filter(is_page).chain([root.join("README.md")]) {
        for line in prose(&page) {
            let text: String = line.split('`').step_by(2).collect();
            let targets = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
            for target in targets.filter(|target| !target.contains("://")) {
                let (path, anchor) = target.split_once('#').unwrap_or((target, ""));
                let file = if path.is_empty() { page.clone() } else { page.with_file_name(path) };
                links += 1;
                if !file.exists() || !anchor.is_empty() && !anchors(&file).contains(&anchor.into())
                {
                    broken.push(format!("{}: {target}", page.file_name().unwrap().display()));
                }
            }
        }
    }
    assert!(links > 80, "only {links} links were found");
    assert_eq!(broken, [""; 0]);
}
