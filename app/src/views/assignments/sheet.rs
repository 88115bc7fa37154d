//! The course's own sheet, given back with the marks in it.

use upset_course::{FilledSheet, Gradebook, Roster};
use yew::prelude::*;

use crate::browser::download_bytes;
use crate::same::Same;
use crate::store::Received;
use crate::widgets::{Menu, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sheet: Same<Received>,
    /// The marks, or `None` until the class has been graded.
    pub book: Option<Same<Gradebook>>,
}

#[component]
pub fn Sheet(Props { sheet, book }: &Props) -> Html {
    let name = &sheet.0.0;
    let roster =
        use_memo(sheet.clone(), |sheet| Roster::read(sheet.0.1.as_ref().map_err(Clone::clone)?));
    let title = book.as_ref().map(|book| book.0.brief.title.clone());
    // A choice holds for one sheet and one assignment.
    let choice = use_state(|| None::<((Same<Received>, Option<String>), String)>);
    let question = (sheet.clone(), title);
    let asked = choice
        .as_ref()
        .filter(|(answered, _)| *answered == question)
        .map(|(_, heading)| heading.clone());
    let filled = use_memo((sheet.clone(), book.clone(), asked), |(_, book, asked)| {
        let (roster, Same(book)) = (*roster).as_ref().ok().zip(book.as_ref())?;
        let column = roster.column(asked.as_deref(), &book.brief.title).ok()?;
        Some((roster.columns()[column].to_owned(), roster.fill(book, column)))
    });
    let content = match (&*roster, book) {
        (Err(error), _) => html! { <p class="caveat" role="alert">{ prose(&error.0) }</p> },
        (Ok(_), None) => {
            html! { <p class="hint">{ "It will be filled in once the class’s files have been graded." }</p> }
        }
        (Ok(roster), Some(_)) => {
            let unchosen = filled.is_none().then(|| (String::new(), "Choose…".into()));
            let columns = roster
                .columns()
                .into_iter()
                .map(|heading| (heading.to_owned(), heading.to_owned()));
            let options: Vec<_> = unchosen.into_iter().chain(columns).collect();
            let chosen = filled.iter().map(|(heading, _)| heading.clone()).collect::<String>();
            let on_choose = move |heading| choice.set(Some((question.clone(), heading)));
            html! {
                <>
                    if options.len() > 1 { <Menu<String> name="column" label="Column" {options} {chosen} {on_choose} /> }
                    if let Some((_, filled)) = &*filled { { account(name, filled) } } else {
                        <p class="caveat" role="status">{ "Which column is for these marks? Their headings do not make that clear." }</p>
                    }
                </>
            }
        }
    };
    html! { <section class="card stack roster"><h3>{ "The course’s sheet: " }<span translate="no">{ name }</span></h3>{ content }</section> }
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
    let (name, bytes) = (format!("{stem}-marked.{ending}"), filled.bytes.clone());
    html! {
        <>
            <p class="row spaced">
                <button class="primary" onclick={move |_| download_bytes(&name, "text/csv", &bytes)}>{ "Save the filled-in sheet" }</button>
                <span role="status">{ &filled.summary }</span>
            </p>
            { list("Not matched, and so not in the sheet", &filled.unmatched) }
            { list("To check", &filled.notes) }
        </>
    }
}
