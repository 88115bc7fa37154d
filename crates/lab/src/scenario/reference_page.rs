//! Makes `docs/parameters.md` from the table of keys, and tests that the page is up to date.

use super::text_key::TextKey;
use super::text_keys;
use super::{Group, Kind, Parameter, Scenario, keys};

const INTRODUCTION: &str = "\
# Parameters

This page lists the keys of a [scenario](scenarios.md). In a file, a key goes in the object that its
heading names; in a link it stands alone. Numbers, choices and flags come first under each heading,
and then texts and lists. `PACKED` stands for [compressed text](scenarios.md).

The page is made from the tables in `crates/lab/src/scenario/keys.rs` and `text_keys.rs`, so make any change there.
";

fn parameter_row(parameter: &Parameter) -> String {
    let [usual, future] = ["", "preset=future"]
        .map(|link| Scenario::from_link(link).unwrap().default_of(parameter).to_string());
    let default = match parameter.kind {
        _ if *parameter == *keys::XI => "from `t_p`".into(),
        Kind::Number { .. } if usual != future => format!("{usual}, or {future} for `future`"),
        _ => usual,
    };
    let Parameter { id, symbol, meaning, .. } = parameter;
    format!("| `{id}` | {symbol} | {default} | {} | {meaning} |\n", parameter.allowed())
}

fn text_row(TextKey { id, example, meaning, locked_with, .. }: &TextKey) -> String {
    let locks: Vec<String> = locked_with.iter().map(|lock| format!("`{}`", lock.id)).collect();
    format!("| `{id}` | `{id}={example}` | {} | {meaning} |\n", locks.join(" or "))
}

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for group in Group::ALL {
        page += &match group.path() {
            [] => "\n## Top level\n".into(),
            path => format!("\n## `{}`\n", path.join(".")),
        };
        page += "\n| Key in a link | Symbol | Default | Allowed | Meaning |\n| --- | --- | --- | --- | --- |\n";
        page.extend(
            keys::ALL.iter().filter(|row| row.group == *group).map(|row| parameter_row(row)),
        );
        let texts: String = text_keys::TEXTS
            .iter()
            .filter(|row| row.group == *group)
            .map(|row| text_row(row))
            .collect();
        if !texts.is_empty() {
            page += "\n| Text or list | In a link | Locked with | Meaning |\n| --- | --- | --- | --- |\n";
            page += &texts;
        }
    }
    page
}

/// Run with `UPDATE_DOCS=1` to rewrite the page.
#[test]
fn the_reference_page_is_the_table_of_keys() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/parameters.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, page()).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == page(),
        "docs/parameters.md is stale: run this test with UPDATE_DOCS=1"
    );
}

#[test]
fn the_examples_on_the_reference_page_survive_links_and_files() {
    for row in text_keys::TEXTS.iter().filter(|row| row.example != "PACKED") {
        let link = format!("{}={}", row.id, row.example);
        let scenario = Scenario::from_link(&link).unwrap();
        assert_eq!(row.field.to_link(&scenario).as_deref(), Some(row.example));
        assert_eq!(Scenario::from_link(&scenario.to_link()).as_ref(), Ok(&scenario));
        assert_eq!(Scenario::from_json(&scenario.to_json().to_string()), Ok(scenario));
    }
}

#[test]
fn no_two_rows_share_a_name() {
    let ids = keys::ALL.iter().map(|row| row.id).chain(text_keys::TEXTS.iter().map(|row| row.id));
    let distinct: std::collections::BTreeSet<_> = ids.clone().collect();
    assert_eq!(distinct.len(), ids.count());
}
