//! Every file that was given to Grade, with what became of it.

use upset_base::InputError;
use upset_base::number::exact;
use upset_base::sorting::StableSort;
use upset_course::{Gradebook, Row, Unpacked};
use yew::prelude::*;

use crate::same::Same;
use crate::store::Store;
use crate::store::given_file::{GivenFile, Purpose};
use crate::widgets::prose;

/// Says what became of a student's file or an archive. `rows` are the results of its files, once
/// they are known.
fn describe_work(unpacked: &Unpacked, rows: Option<&[Row]>) -> Result<String, InputError> {
    unpacked.loss.clone().map_or(Ok(()), Err)?;
    let files = unpacked.files.len();
    Ok(match rows {
        Some([Row { submission, result, .. }]) => {
            let whose =
                submission.student.iter().map(|name| format!("From {name}. ")).collect::<String>();
            match result {
                Ok(mark) => format!("{whose}It earns {} marks.", exact(mark.marks)),
                Err(why) => format!("{whose}Not eligible. {why}"),
            }
        }
        Some(rows) => {
            format!(
                "It holds {files} files, of which {} can be marked.",
                rows.iter().filter(|row| row.result.is_ok()).count()
            )
        }
        None => "Not graded yet.".into(),
    })
}

pub fn file_list(store: &Store, book: Option<&Gradebook>) -> Html {
    let lecturer = &store.0.lecturer;
    // The gradebook has the rows of each file in turn.
    let mut rows = book.map(|book| &book.rows[..]);
    let mut item = |file: &Same<GivenFile>| {
        let description = match &file.0.purpose {
            Purpose::Work(unpacked) => describe_work(
                unpacked,
                rows.as_mut().and_then(|rows| rows.split_off(..unpacked.files.len())),
            ),
            Purpose::Sheet(Ok(_)) => Ok("A course’s sheet, to be filled in.".into()),
            Purpose::Assignment(Ok(given)) if lecturer.has_own_copy_of(given) => {
                Ok("The handout of your assignment. Your own copy, with its marking seed, is kept."
                    .into())
            }
            Purpose::Assignment(Ok(given)) => {
                let is_present = lecturer.assignment.iter().any(|own| {
                    own.lasting_id() == given.lasting_id() && own.brief.terms == given.brief.terms
                });
                Ok(format!(
                    "The assignment “{}”{}.",
                    given.brief.title,
                    if is_present { "" } else { ", since replaced" }
                ))
            }
            Purpose::Sheet(Err(error)) | Purpose::Assignment(Err(error)) => Err(error.clone()),
            Purpose::Repeat(first) => Ok(format!("The very same as `{first}`, so it counts once.")),
        };
        let remove = {
            let (store, file) = (store.clone(), file.clone());
            move |_| {
                let file = file.clone();
                store.edit_lecturer_work(move |lecturer| {
                    lecturer.remove_files(|other| *other == file);
                });
            }
        };
        let is_sound = description.is_ok();
        let item = html! {
            <li class={classes!(description.is_err().then_some("caveat"))}>
                <span><b translate="no">{ &file.0.name }</b>{ match &description {
                    Ok(words) => html! { <small>{ prose(words) }</small> },
                    Err(error) => html! { <small role="alert">{ prose(&error.0) }</small> },
                } }</span>
                <button aria-label={format!("Remove {}", file.0.name)} onclick={remove}>{ "Remove" }</button>
            </li>
        };
        (is_sound, item)
    };
    // The list scrolls, so files that could not be used come first.
    let mut items: Vec<_> = lecturer.files.iter().map(&mut item).collect();
    items.stable_sort_by_key(|(is_sound, _)| *is_sound);
    let store = store.clone();
    html! {
        <section class="card stack given">
            <header>
                <h3>{ format!("Files given: {}", lecturer.files.len()) }</h3>
                <button onclick={move |_| store.edit_lecturer_work(|lecturer| lecturer.remove_files(|_| true))}>{ "Clear" }</button>
            </header>
            <ul class="file-list">{ for items.into_iter().map(|(_, item)| item) }</ul>
        </section>
    }
}
