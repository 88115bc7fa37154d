//! A table that scrolls on a narrow screen, and saves itself as it stands on the page.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTableCellElement};
use yew::prelude::*;

use super::export::{menu, save};
use super::slide::Slide;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its title in a picture, and the name of its file.
    pub title: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// One row of column headings; a table with more brings its own `<thead>`.
    #[prop_or_default]
    pub headings: Vec<&'static str>,
    /// What a picture of it needs to be understood away from the page.
    #[prop_or_default]
    pub note: &'static str,
    pub children: Html,
}

#[component]
pub fn Table(Props { title, class, headings, note, children }: &Props) -> Html {
    let node = use_node_ref();
    let on_save =
        use_callback((node.clone(), title.clone(), *note), |format, (node, title, note)| {
            if let Some(table) = node.cast::<Element>() {
                save(format, title, &Slide::Table { rows: &read(&table, shown), note }, || {
                    read(&table, precise)
                });
            }
        });
    html! {
        <div class="table-box">
            <div class="scrolls" tabindex="0" role="group" aria-label={title}>
                <table ref={node} class={class.clone()}>
                    if !headings.is_empty() { <thead><tr>for heading in headings { <th scope="col">{ *heading }</th> }</tr></thead> }
                    { children.clone() }
                </table>
            </div>
            { menu(title, &on_save, html! {}) }
        </div>
    }
}

/// The text of a cell, without its buttons and explanations.
fn shown(cell: &HtmlTableCellElement) -> String {
    let is_button = cell.query_selector("button").ok().flatten().is_some();
    let text = if is_button { String::new() } else { cell.inner_text() };
    let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty()).collect();
    lines
        .iter()
        .take_while(|line| line.len() < 24 || **line == lines[0])
        .copied()
        .collect::<Vec<_>>()
        .join(" ")
}

/// A cell's unrounded number if it has one, and counts without their commas.
fn precise(cell: &HtmlTableCellElement) -> String {
    let holder = cell.query_selector("[data-value]").ok().flatten();
    holder.as_ref().unwrap_or(cell).get_attribute("data-value").unwrap_or_else(|| {
        let text = shown(cell);
        if text.chars().all(|c| c.is_ascii_digit() || c == ',') {
            text.replace(',', "")
        } else {
            text
        }
    })
}

fn children(parent: &Element, selector: &str) -> Vec<Element> {
    let found = parent
        .query_selector_all(selector)
        .map(|list| js_sys::Array::from(&list))
        .unwrap_or_default();
    found.iter().map(JsCast::unchecked_into).collect()
}

/// A heading that spans columns repeats in each; one that spans rows must be in the first column.
fn read(table: &Element, text: fn(&HtmlTableCellElement) -> String) -> Vec<Vec<String>> {
    let mut spanned_rows = 0;
    let row = |row: Element| {
        let mut cells = vec![String::new(); usize::from(spanned_rows > 0)];
        spanned_rows = u32::saturating_sub(spanned_rows, 1);
        for cell in
            children(&row, "th, td").into_iter().map(JsCast::unchecked_into::<HtmlTableCellElement>)
        {
            spanned_rows = spanned_rows.max(cell.row_span() - 1);
            cells.extend(std::iter::repeat_n(text(&cell), cell.col_span() as usize));
        }
        cells
    };
    children(table, "tr").into_iter().map(row).collect()
}
