//! Tab and Shift+Tab in the editor.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::document;

const INDENT: &str = "  ";

/// A key handler with which Tab indents, unless Escape came just before it.
#[hook]
pub fn use_indentation() -> Callback<KeyboardEvent> {
    let is_leaving = use_mut_ref(|| false);
    Callback::from(move |event: KeyboardEvent| {
        let key = event.key();
        let was_leaving = key != "Shift" && is_leaving.replace(key == "Escape");
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        let is_modified = event.ctrl_key() || event.alt_key() || event.meta_key();
        if key == "Tab" && !was_leaving && !is_modified && !area.read_only() {
            event.prevent_default();
            indent(&area, event.shift_key());
        }
    })
}

fn indent(area: &HtmlTextAreaElement, outward: bool) -> Option<()> {
    let start = area.selection_start().ok()?? as usize;
    let end = area.selection_end().ok()?? as usize;
    if start == end && !outward {
        return insert(INDENT);
    }
    // The browser counts in UTF-16.
    let text: Vec<u16> = area.value().encode_utf16().collect();
    let is_break = |unit: &u16| *unit == u16::from(b'\n');
    let first = text[..start].iter().rposition(is_break).map_or(0, |at| at + 1);
    let within = end - usize::from(end > start && is_break(&text[end - 1]));
    let last = text[within..].iter().position(is_break).map_or(text.len(), |at| within + at);
    let lines = String::from_utf16_lossy(&text[first..last]);
    let shift = |line: &str| match outward {
        true => [INDENT, " ", "\t"]
            .iter()
            .find_map(|gap| line.strip_prefix(gap))
            .unwrap_or(line)
            .to_owned(),
        false => format!("{INDENT}{line}"),
    };
    let shifted = lines.split('\n').map(shift).collect::<Vec<_>>().join("\n");
    if shifted == lines {
        return None;
    }
    area.set_selection_range(first as u32, last as u32).ok()?;
    insert(&shifted)?;
    let new_last = first + shifted.encode_utf16().count();
    let caret = (start + new_last).saturating_sub(last).max(first);
    let (from, to) = if start == end { (caret, caret) } else { (first, new_last) };
    area.set_selection_range(from as u32, to as u32).ok()
}

/// `execCommand` is the only way to edit that keeps the browser's Undo.
fn insert(text: &str) -> Option<()> {
    let page: HtmlDocument = document().unchecked_into();
    page.exec_command_with_show_ui_and_value("insertText", false, text).ok().map(drop)
}
