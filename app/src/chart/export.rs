//! The menu that saves a chart or a table as CSV, PNG or SVG.

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};
use upset_lab::Scenario;
use upset_lab::report::to_csv;
use web_sys::Element;
use yew::prelude::*;

use super::canvas::{Canvas, blank_canvas};
use super::slide::{Content, Slide};
use super::svg::Svg;
use crate::browser::{download, download_from};
use crate::widgets::Icon;

#[derive(Clone, Copy, PartialEq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Format {
    Csv,
    Png,
    Svg,
}

/// The lines at the foot of a saved picture, which let it be understood away from the page. `own`
/// is the chart's or table's own note.
pub fn notes(own: &str, element: &NodeRef, scenario: &Scenario) -> Vec<String> {
    let is_unfinished =
        element.cast::<Element>().and_then(|it| it.closest("[aria-busy=true]").ok()?);
    let inputs = scenario.inputs_in_words();
    vec![
        is_unfinished.map_or("", |_| "Saved before the work was done.").into(),
        own.into(),
        match inputs.is_empty() {
            true => "Upset Lab, with every input at its default.".into(),
            false => {
                format!("Upset Lab. {}. Other inputs are at their defaults.", inputs.join("; "))
            }
        },
    ]
}

pub fn save(
    format: Format,
    title: &str,
    content: Content,
    notes: Vec<String>,
    rows: impl FnOnce() -> Vec<Vec<String>>,
) -> Option<()> {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let name = words.join("-").to_lowercase();
    let slide = Slide::new(title, content, notes);
    let size = slide.size;
    match format {
        // Without the byte-order mark, Excel misreads Greek letters.
        Format::Csv => {
            download(&format!("{name}.csv"), "text/csv", &format!("\u{feff}{}", to_csv(rows())));
        }
        Format::Svg => {
            let mut svg = Svg::default();
            slide.paint(&mut svg);
            download(&format!("{name}.svg"), "image/svg+xml", &svg.finish(size));
        }
        Format::Png => {
            let element = blank_canvas()?;
            slide.paint(&mut Canvas::prepare(&element, size, 2.0)?);
            download_from(&format!("{name}.png"), &element.to_data_url().ok()?);
        }
    }
    Some(())
}

/// The Save menu of a chart or table. `more` holds further buttons for it.
pub fn menu(title: &str, on_save: &Callback<Format>, more: Html) -> Html {
    let close = |event: &Event| {
        event
            .target_unchecked_into::<Element>()
            .closest("details")
            .ok()??
            .remove_attribute("open")
            .ok()
    };
    let onkeydown =
        move |event: KeyboardEvent| _ = (event.key() == "Escape").then(|| close(&event));
    html! {
        <details class="export" {onkeydown}>
            <summary aria-label={format!("Save “{title}”")} title="Save">{ Icon::Save }</summary>
            <div onclick={move |event: MouseEvent| _ = close(&event)}>
                for format in Format::iter() {
                    <button onclick={on_save.reform(move |_| format)}>{ <&str>::from(format) }</button>
                }
                { more }
            </div>
        </details>
    }
}
