//! A class's marks, with a row for each student.

use upset_base::number::{count, exact};
use upset_course::{Class, Gradebook, Row, Student, file_name};
use yew::prelude::*;

use crate::browser::download;
use crate::same::Same;
use crate::store::given_file::{GivenFile, rosters_in};
use crate::widgets::prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub book: Same<Gradebook>,
    /// The files that were given, whose sheets say who was late.
    pub files: Vec<Same<GivenFile>>,
}

#[component]
pub fn MarksTable(Props { book: Same(book), files }: &Props) -> Html {
    let terms = &book.brief.terms;
    let save = |label: &'static str,
                name: String,
                kind: &'static str,
                text: fn(&Class) -> String| {
        let (book, files) = (book.clone(), files.clone());
        html! { <button onclick={move |_| download(&name, kind, &text(&Class::of(&book, &rosters_in(&files))))}>{ label }</button> }
    };
    let named = |kind, ending| file_name(&[&book.brief.title, kind], ending);
    let score = |row: &Row| {
        row.result.as_ref().map_or("not eligible".into(), |mark| count(mark.score as u64))
    };
    let row = |student: &Student| {
        let best = student.best;
        let others = student.rows.iter().filter(|row| !std::ptr::eq(**row, best));
        html! {
            <tr class={classes!((best.result.is_err() || student.copy_of().is_some()).then_some("noted"))}>
                <th scope="row">
                    <span translate="no">{ student.name() }</span>if student.is_late() { { " (late)" } }
                    if best.submission.student.is_some() { <small translate="no">{ &best.submission.file }</small> }
                </th>
                <td>{ score(best) }</td>
                <td translate="no"><b>{ exact(best.marks()) }</b></td>
                <td class="reason">
                    { student.reason().as_deref().map(prose) }
                    for other in others {
                        <small>{ "Not counted: " }<span translate="no">{ &other.submission.file }</span>{ ". " }{ match &other.result {
                            Ok(mark) => html! { format!("It earns {}.", exact(mark.marks)) },
                            Err(error) => prose(&error.0),
                        } }</small>
                    }
                </td>
            </tr>
        }
    };
    let eligible = book.rows.iter().filter(|row| row.result.is_ok()).count();
    html! {
        <section class="card stack">
            <header>
                <h3>{ format!("{}: {eligible} of {} eligible files", book.brief.title, book.rows.len()) }</h3>
                <div class="buttons">
                    { save("Save a row for each student", named("students", "csv"), "text/csv", |class| class.to_csv()) }
                    { save("Save CSV", named("marks", "csv"), "text/csv", |class| class.book.to_csv()) }
                    { save("Save JSON", named("marks", "json"), "application/json", |class| format!("{:#}\n", class.to_json())) }
                    { save("Save for Gradescope", "results.json".into(), "application/json", |class| format!("{:#}\n", class.book.to_gradescope())) }
                </div>
            </header>
            <table class="gradebook">
                <thead><tr>
                    <th scope="col">{ "Student" }</th><th scope="col">{ terms.score.key() }</th>
                    <th scope="col">{ format!("Marks of {}", exact(terms.most_marks())) }</th><th scope="col" class="reason">{ "Reason" }</th>
                </tr></thead>
                <tbody>{ for Class::of(book, &rosters_in(files)).students.iter().map(row) }</tbody>
            </table>
        </section>
    }
}
