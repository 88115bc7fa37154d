//! A course's own sheet, given back with the marks in it.

use upset_course::{FilledSheet, Gradebook};
use yew::prelude::*;

use crate::browser::download_bytes;
use crate::same::Same;
use crate::store::given_file::{GivenFile, rosters_in};
use crate::store::use_store;
use crate::widgets::{Menu, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Same<GivenFile>,
    /// All the files that were given, among which may be the sheets of other sections.
    pub files: Vec<Same<GivenFile>>,
    pub book: Same<Gradebook>,
}

#[component]
pub fn Sheet(Props { sheet, files, book }: &Props) -> Html {
    let store = use_store();
    let title = book.0.brief.title.clone();
    let question = (sheet.clone(), title);
    let columns = &store.0.lecturer.columns;
    let asked = columns
        .iter()
        .rfind(|(answered, _)| *answered == question)
        .map(|(_, heading)| heading.clone());
    let filled = use_memo((sheet.clone(), book.clone(), asked), |(sheet, Same(book), asked)| {
        let roster = sheet.0.roster()?;
        let column = roster.column(asked.as_deref(), &book.brief.title).ok()?;
        let rosters = rosters_in(files);
        Some((roster.columns()[column].to_owned(), roster.fill_among(book, column, &rosters)))
    });
    let unchosen = filled.is_none().then(|| (String::new(), "Choose…".into()));
    let headings = sheet.0.roster().into_iter().flat_map(|roster| roster.columns());
    let options: Vec<_> = unchosen
        .into_iter()
        .chain(headings.map(|heading| (heading.to_owned(), heading.to_owned())))
        .collect();
    let chosen = filled.iter().map(|(heading, _)| heading.clone()).collect::<String>();
    let on_choose = {
        let store = store.clone();
        move |heading| {
            let question = question.clone();
            store.edit_lecturer_work(move |lecturer| lecturer.columns.push((question, heading)));
        }
    };
    let name = &sheet.0.name;
    html! {
        <section class="card stack roster">
            <h3>{ "The course’s sheet: " }<span translate="no">{ name }</span></h3>
            if options.len() > 1 { <Menu<String> name="column" label="Column" {options} {chosen} {on_choose} /> }
            if let Some((_, filled)) = &*filled { { account(name, filled) } } else {
                <p class="caveat" role="status">{ "Which column is for these marks? Their headings do not make that clear." }</p>
            }
        </section>
    }
}

fn account(name: &str, filled: &FilledSheet) -> Html {
    let list = |heading: &str, lines: &[String]| {
        html! {
            if !lines.is_empty() {
                <div class="caveat"><b>{ format!("{heading} ({})", lines.len()) }</b><ul>for line in lines { <li>{ prose(line) }</li> }</ul></div>
            }
        }
    };
    let (stem, ending) = name.rsplit_once('.').unwrap_or((name, "csv"));
    let save = |kind: &str, bytes: &[u8]| {
        let (name, bytes) = (format!("{stem}-{kind}.{ending}"), bytes.to_vec());
        move |_| download_bytes(&name, "text/csv", &bytes)
    };
    html! {
        <>
            <p class="row spaced">
                <button class={classes!(filled.own_column.is_none().then_some("primary"))} onclick={save("marked", &filled.bytes)}>{ "Save the filled-in sheet" }</button>
                <span role="status">{ &filled.summary }</span>
            </p>
            if let Some(bytes) = &filled.own_column {
                <p class="row spaced">
                    <button class="primary" onclick={save("one-column", bytes)}>{ "Save it with this column alone" }</button>
                    <span>{ "The whole sheet has other columns too. Importing it would put back any mark there that has changed since you exported it." }</span>
                </p>
            }
            { list("Not matched, and so not in the sheet", &filled.unmatched) }
            { list("To check", &filled.notes) }
        </>
    }
}
