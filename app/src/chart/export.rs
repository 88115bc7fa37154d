//! The menu that saves a chart or a table as CSV, PNG or SVG.

use std::rc::Rc;

use strum::{EnumIter, IntoEnumIterator, IntoStaticStr};
use upset_base::InputError;
use upset_lab::report::to_csv;
use upset_lab::scenario::{Provenance, Subject};
use web_sys::Element;
use yew::prelude::*;

use super::canvas::{Canvas, blank_canvas};
use super::cells::{data_of, texts_of};
use super::figure::Figure;
use super::slide::{Content, Slide};
use super::svg::Svg;
use crate::browser::{download, download_from};
use crate::store::use_store;
use crate::widgets::Icon;

const UNFINISHED: &str = "Saved before the work was done.";

#[derive(Clone, Copy, PartialEq, EnumIter, IntoStaticStr)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Format {
    Csv,
    Png,
    Svg,
}

/// What a Save menu saves.
pub enum Saved {
    Chart(Rc<Figure>),
    /// The table as it stands on the page, with a note for the foot of its picture.
    Table(&'static str),
}

/// Says what the charts and tables within `content` are of, unless they name their own subject.
pub fn about(subject: Subject, content: Html) -> Html {
    html! { <ContextProvider<Subject> context={subject}>{ content }</ContextProvider<Subject>> }
}

/// The handler of a Save menu. `node` is the chart's canvas, or the table. The saved file states the
/// inputs of `subject`, or else of the subject that [`about`] gives, or else of the tab that shows.
#[hook]
pub fn use_saving(
    title: &AttrValue,
    saved: Saved,
    node: &NodeRef,
    subject: Option<Subject>,
) -> Callback<Format> {
    let (store, around) = (use_store(), use_context::<Subject>());
    let (title, node) = (title.clone(), node.clone());
    Callback::from(move |format| {
        let Some(element) = node.cast::<Element>() else { return };
        let subject = subject.or(around).unwrap_or_else(|| store.shown_subject());
        let shows_pin = matches!(&saved, Saved::Chart(figure) if figure.pinned_rows() > 0);
        let file = File {
            title: &title,
            saved: &saved,
            is_unfinished: matches!(
                element.closest("[aria-busy=true], [data-partial=true]"),
                Ok(Some(_))
            ),
            element,
            provenance: store.provenance(subject, shows_pin),
        };
        if let Err(why) = file.save(format) {
            store.load(Err(InputError(format!(
                "The PNG was not saved, since {why}. Try SVG, which needs no canvas."
            ))));
        }
    })
}

/// All that goes into a saved file.
struct File<'a> {
    title: &'a str,
    saved: &'a Saved,
    element: Element,
    is_unfinished: bool,
    provenance: Provenance,
}

impl File<'_> {
    /// Offers the file to the user. Only a PNG can fail, and the error says why it did.
    fn save(&self, format: Format) -> Result<(), &'static str> {
        let words = self.title.split(|c: char| !c.is_ascii_alphanumeric());
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let name = format!("{}.{}", words.join("-"), <&str>::from(format)).to_lowercase();
        if format == Format::Csv {
            // Without the byte-order mark, Excel misreads Greek letters.
            download(&name, "text/csv", &format!("\u{feff}{}", to_csv(self.rows())));
            return Ok(());
        }
        let texts;
        let (content, note) = match self.saved {
            Saved::Chart(figure) => (Content::Chart(figure), &*figure.note),
            Saved::Table(note) => {
                texts = texts_of(&self.element);
                (Content::Table(&texts), *note)
            }
        };
        let own = self.is_unfinished.then_some(UNFINISHED).into_iter().chain([note]);
        let notes = own.map(String::from).chain(self.provenance.lines()).collect();
        let slide = Slide::new(self.title, content, notes);
        if format == Format::Svg {
            let mut svg = Svg::default();
            slide.paint(&mut svg);
            download(&name, "image/svg+xml", &svg.finish(slide.size));
        } else {
            download_from(&name, &png_address(&slide)?);
        }
        Ok(())
    }

    /// The rows of the CSV: the values, then columns for the findings and the inputs.
    fn rows(&self) -> Vec<Vec<String>> {
        let (mut rows, findings, pinned_rows) = match self.saved {
            Saved::Chart(figure) => (figure.csv_rows(), &figure.findings[..], figure.pinned_rows()),
            Saved::Table(_) => (data_of(&self.element), &[][..], 0),
        };
        let [pinned, present] = [true, false].map(|is_pinned| {
            let findings = findings.iter().map(|(name, value)| (*name, &**value));
            let unfinished = self.is_unfinished.then_some(("unfinished", "true"));
            Vec::from_iter(findings.chain(unfinished).chain(self.provenance.columns(is_pinned)))
        });
        for (index, row) in rows.iter_mut().enumerate() {
            let columns = if index <= pinned_rows { &pinned } else { &present };
            let cell =
                |&(name, value): &(&str, &str)| if index == 0 { name } else { value }.to_owned();
            row.extend(columns.iter().map(cell));
        }
        rows
    }
}

/// A picture as the data address of a PNG, or the reason why the browser gives none.
fn png_address(slide: &Slide) -> Result<String, &'static str> {
    const NO_CANVAS: &str = "the browser gave no canvas to draw it on";
    let element = blank_canvas().ok_or(NO_CANVAS)?;
    slide.paint(&mut Canvas::prepare(&element, slide.size, 2.0).ok_or(NO_CANVAS)?);
    match element.to_data_url() {
        Ok(address) if address.starts_with("data:image/png") => Ok(address),
        // A canvas that is over the browser's limit on size gives an empty address.
        Ok(_) => Err("the browser cannot make so large a canvas"),
        Err(_) => Err("the browser does not let this page read a canvas"),
    }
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
