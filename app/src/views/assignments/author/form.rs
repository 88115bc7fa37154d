//! An assignment's form, with the checks that say whether it can be handed out.

use std::rc::Rc;

use upset_base::number::count;
use upset_course::{
    Assignment, AssignmentFile, Terms, Threshold, provisional_thresholds, reached_by_built_in,
    thresholds_between,
};
use upset_lab::scenario::keys::EMBED;
use yew::prelude::*;

use super::fields::{Fields, change};
use super::trial_scores::use_trial_scores;
use crate::browser::{use_settled, window};
use crate::same::Same;
use crate::store::lecturer::own_copy;
use crate::store::use_store;
use crate::views::assignments::reference::{reference_notice, use_reference_code};
use crate::widgets::prose;
use crate::work::Stage;

/// Placeholder thresholds, which a new assignment has until its reference has been scanned.
pub fn unset_thresholds() -> Vec<Threshold> {
    vec![Threshold { marks: 0.01, most: 0.0 }]
}

/// The lowest score that an entry is known to reach, and which entry that is.
#[derive(Clone, Copy)]
struct Reached {
    score: f64,
    by: &'static str,
}

/// The thresholds to suggest below a score that needs no defence.
fn suggestion(undefended: f64, reached: Option<Reached>) -> Vec<Threshold> {
    let reached = reached.filter(|reached| reached.score < undefended);
    reached.map_or_else(
        || provisional_thresholds(undefended),
        |reached| thresholds_between(undefended, reached.score),
    )
}

/// Says whether any entry is known to earn full marks.
fn reach_notice(terms: &Terms, reached: Option<Reached>) -> Html {
    match reached {
        Some(Reached { score, by }) if terms.marks_for(score) >= terms.most_marks() => {
            html! { <p>{ format!("✓ Full marks can be had: {by} earns them.") }</p> }
        }
        Some(Reached { score, by }) => html! {
            <p class="caveat">{ format!(
                "No entry is known to earn full marks. The best is {by}, with {} {}. Suggest marks gives that full marks, if it beats having no defence.",
                terms.score.key(), count(score as u64)
            ) }</p>
        },
        None => html! {
            <p class="caveat">{ "No entry is known to earn full marks, so they may be out of reach. Give your solution to Try an entry, \
                or write it as a student. Then Suggest marks gives it full marks." }</p>
        },
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub file: Rc<AssignmentFile>,
}

#[component]
pub fn Form(Props { file }: &Props) -> Html {
    let store = use_store();
    let terms = &file.brief.terms;
    let compiling = use_reference_code(Some(file), {
        let store = store.clone();
        Callback::from(move |(_, elf)| {
            change(&store, move |file| {
                file.brief.elf = Some(elf);
                file.read_input_bytes();
            });
        })
    });
    // The prose, the id and the marks have no bearing on a score, so changing them starts no scan.
    let mut scoring = AssignmentFile::clone(file);
    (scoring.id, scoring.complete_at) = (None, None);
    scoring.brief.title = "Draft".into();
    scoring.brief.task.clear();
    scoring.brief.terms.thresholds = unset_thresholds();
    let settled = use_settled(scoring.to_string()).filter(|_| compiling.is_none());
    let checked = use_memo(settled, |text| {
        Some(Assignment::parse(text.as_ref()?).map(|assignment| Same(assignment.into())))
    });
    let trial_scores =
        use_trial_scores((*checked).as_ref().and_then(|checked| checked.as_ref().ok()));
    let text = file.to_string();
    let unreadable = || file.unsized_input().or(AssignmentFile::parse(&text).err());
    let mistake = compiling
        .is_none()
        .then(|| unreadable().or((*checked).clone().and_then(Result::err)))
        .flatten();

    let as_student = store.0.saved.progress.best_for(file).map(|best| best.mark.score);
    let by_built_in = *use_memo(file.clone(), |file| reached_by_built_in(file));
    let known = [
        (trial_scores.tried_score(), "an entry that you tried"),
        (as_student, "your own entry"),
        (by_built_in, "the lab’s solution to this job"),
    ];
    let known = known.into_iter().filter_map(|(score, by)| Some(Reached { score: score?, by }));
    let reached = known.min_by(|a, b| a.score.total_cmp(&b.score));
    let bare = trial_scores.bare_score();
    let is_unset = terms.thresholds == unset_thresholds();
    use_effect_with(bare.filter(|_| is_unset), {
        let store = store.clone();
        move |&score| {
            if let Some(score) = score {
                change(&store, move |file| {
                    file.brief.terms.thresholds = suggestion(score, reached);
                });
            }
        }
    });
    let mark_below = {
        let store = store.clone();
        Callback::from(move |score| {
            store.edit_lecturer_work(move |lecturer| {
                lecturer.revise_assignment("The marks were replaced.", |file| {
                    file.brief.terms.thresholds = suggestion(score, reached);
                });
            });
        })
    };
    let is_ready = mistake.is_none() && trial_scores.is_sound() && !is_unset;
    let is_busy = match &compiling {
        Some(Stage::Done(result)) => result.elf.is_some(),
        Some(stage) => stage.is_busy(),
        None => mistake.is_none() && (trial_scores.is_busy() || is_unset && bare.is_some()),
    };
    let open = {
        let store = store.clone();
        move |_| store.load(store.with_assignment(text.clone()))
    };
    let hand_out = {
        let store = store.clone();
        move |_| {
            store.share(|sharing| sharing.is_open = true);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    };
    let copy = file.clone();
    let fields = Fields { store: &store, file };
    html! {
        <div class="panels author" aria-busy={is_busy.to_string()}>
            { fields.task() }
            { fields.limits_and_marks() }
            <div class="card wide stack">
                <div class="stack" role="status">
                    if let Some(stage) = &compiling { { reference_notice(stage) } } else if let Some(why) = mistake {
                        <p class="caveat">{ prose(&why.0) }</p>
                    } else {
                        { trial_scores.view(file, &mark_below) }
                        if is_ready { { reach_notice(terms, reached) } }
                    }
                </div>
                <div class="buttons">
                    <button disabled={bare.is_none()} onclick={move |_| bare.iter().for_each(|score| mark_below.emit(*score))}>{ "Suggest marks" }</button>
                    <button disabled={!is_ready} onclick={open}>{ "Open it as a student" }</button>
                    <button disabled={!is_ready} onclick={move |_| own_copy(&copy).download()}>{ "Save your copy" }</button>
                    if !store.value(&EMBED) { <button disabled={!is_ready} class="primary" onclick={hand_out}>{ "Hand it out" }</button> }
                </div>
                <p class="hint">{ "Your copy holds the marking seed and the id, so keep it to yourself, and make later changes to it." }</p>
            </div>
        </div>
    }
}
