//! The open assignment: its task and rules, and the marks of the program in the editor.

use upset_core::course::{Assignment, Brief, Entry, Limits, Mark, Terms};
use upset_core::number::{count, exact};
use upset_core::scenario::keys::{ASSIGNMENT, EMBED, SimulatorTab, TOOL, VIEW, View};
use upset_core::{InputError, Scenario};
use yew::prelude::*;

use super::marking::Marking;
use crate::browser::{download, use_settled};
use crate::same::Same;
use crate::store::{Action, Store, use_store};
use crate::widgets::{OpenButton, hand_in_button, markdown, prose};
use crate::work::use_workers;

#[component]
pub fn Dock() -> Html {
    let store = use_store();
    let text = store.assignment_text().map(str::to_owned);
    let opened = use_memo(text, |text| {
        text.as_ref().map(|text| Assignment::parse(text).map(std::rc::Rc::new))
    });
    match &*opened {
        _ if store.value(&VIEW) == View::Assignments => html! {},
        None => html! {},
        Some(Ok(assignment)) => html! { <Task assignment={Same(assignment.clone())} /> },
        Some(Err(error)) => {
            html! { <p class="caveat" role="alert">{ "This assignment cannot be marked. " }{ prose(&error.0) }</p> }
        }
    }
}

/// Puts a saved entry back where it is worked on.
pub fn restore(store: &Store, entry: &Entry) {
    match entry.clone() {
        Entry::Source(source) => store.0.dispatch(Action::OpenProgram(source)),
        Entry::Elf(bytes) => store.edit(move |scenario| scenario.with_elf(Some(&bytes))),
    }
}

fn present_entry(store: &Store, brief: &Brief) -> Entry {
    if let Some(given) = &brief.elf {
        return Entry::Elf(store.elf().unwrap_or(given).into());
    }
    Entry::Source(store.0.drafts.open(store).map_or(store.source(), |draft| &draft.text).into())
}

#[derive(PartialEq, Properties)]
struct Props {
    assignment: Same<Assignment>,
}

#[component]
fn Task(Props { assignment }: &Props) -> Html {
    let store = use_store();
    let brief = &assignment.0.brief;
    let terms = &brief.terms;
    let present = present_entry(&store, brief);
    let entry = use_settled(present.clone());
    let is_given = assignment.0.is_reference(&present);
    let marking = use_memo((assignment.clone(), entry.clone()), |(Same(assignment), entry)| {
        let entry = entry.as_ref()?;
        let admit = if is_given { Assignment::admit_copy } else { Assignment::admit };
        Some(Marking::new(assignment, entry, admit(assignment, entry)))
    });
    use_workers((*marking).as_ref().and_then(Marking::work));
    let result = (*marking).as_ref().and_then(Marking::result);
    let mark = result.clone().and_then(Result::ok).filter(|_| !is_given);
    // Looking at a built-in program must not push the student's latest work aside.
    let is_own = match &present {
        Entry::Source(text) => text != store.built_in().source,
        Entry::Elf(_) => store.own_elf().is_some(),
    };
    use_effect_with((entry.filter(|_| is_own && !is_given), mark), {
        let store = store.clone();
        let brief = brief.clone();
        move |(entry, mark)| {
            let mark = *mark;
            if let Some(entry) = entry.clone() {
                store.record(move |progress| progress.enter(&brief, entry, mark));
            }
        }
    });
    let progress = store.0.saved.progress.clone();
    let work = progress.work_on(brief);
    let best = work.and_then(|work| work.best.as_ref());
    let offer = |label: &'static str, entry: Option<&Entry>| {
        let entry = entry.filter(|entry| **entry != present)?.clone();
        let store = store.clone();
        Some(html! { <button onclick={move |_| restore(&store, &entry)}>{ label }</button> })
    };
    let c_text = brief.reference.trim().to_owned();
    let is_editing =
        store.value(&VIEW) == View::Simulator && store.value(&TOOL) == SimulatorTab::Editor;
    html! {
        <section class="card dock assignment" aria-label="Assignment">
            <header>
                <h2><small>{ "Assignment" }</small>{ &brief.title }</h2>
                <div class="buttons">
                    if !is_editing && brief.elf.is_none() { <button onclick={store.on(to_editor)}>{ "Back to the editor" }</button> }
                    if brief.elf.is_some() && !c_text.is_empty() { <button onclick={move |_| download("given.c", "text/plain", &c_text)}>{ "Save the C file" }</button> }
                    { hand_in_button(&store) }
                    <OpenButton />
                    if !store.value(&EMBED) { <button onclick={store.on(leave)}>{ "Leave" }</button> }
                </div>
            </header>
            <div class="halves">
                <div>{ markdown(&brief.task) }<details><summary>{ "The rules" }</summary>{ markdown(&rules(brief)) }</details></div>
                <div class="stack" aria-busy={result.is_none().to_string()}>
                    { ladder(terms, mark) }
                    <div class="standing" role="status">{ standing(result.as_ref(), terms, is_given) }</div>
                    <p class="row">
                        if let Some(best) = best {
                            <span>{ "Your best: " }<output translate="no" name="best_marks" data-value={exact(terms.marks_for(best.mark.score))}>
                                { earned(&best.mark, terms) }
                            </output></span>
                            { offer("Restore your best", best.entry.as_ref()) }
                        }
                        if is_given { { offer("Restore your latest", work.and_then(|work| work.latest.as_ref())) } }
                    </p>
                    if !store.0.saved.is_kept { <p class="caveat">{ "This browser is not keeping your progress. Save the hand-in file before you leave." }</p> }
                </div>
            </div>
        </section>
    }
}

fn to_editor(scenario: &Scenario) -> Result<Scenario, InputError> {
    scenario.with_value(&VIEW, View::Simulator)?.with_value(&TOOL, SimulatorTab::Editor)
}

fn leave(scenario: &Scenario) -> Result<Scenario, InputError> {
    let closed = scenario.without(|parameter| parameter.id == ASSIGNMENT.id)?;
    closed.only_assignment()?.with_value(&VIEW, View::Assignments)
}

fn earned(mark: &Mark, terms: &Terms) -> String {
    let [marks, most] = [terms.marks_for(mark.score), terms.most_marks()].map(exact);
    format!("{marks} of {most} marks; {} {}", terms.score.key(), count(mark.score as u64))
}

fn standing(result: Option<&Result<Mark, InputError>>, terms: &Terms, is_given: bool) -> Html {
    match result {
        None => html! { <p class="hint">{ "Trying every upset…" }</p> },
        Some(Err(error)) => {
            html! { <p class="verdict"><b>{ "Not eligible. " }</b>{ prose(&error.0) }</p> }
        }
        Some(Ok(mark)) if is_given => html! {
            <p class="verdict">{ format!("The program as given: {} {}. Harden it to bring that down.", terms.score.key(), count(mark.score as u64)) }</p>
        },
        Some(Ok(mark)) => html! {
            <p class="verdict" data-correct="true">
                <b>{ "It does the job. " }</b>
                <output translate="no" name="marks" data-value={exact(mark.marks)}>{ earned(mark, terms) }</output>{ ". " }{ mark.caveat() }
            </p>
        },
    }
}

fn ladder(terms: &Terms, mark: Option<Mark>) -> Html {
    html! {
        <ol class="thresholds" aria-label="Marks">
            for threshold in &terms.thresholds {
                <li class={classes!(mark.is_some_and(|mark| mark.score <= threshold.most).then_some("met"))}>
                    <b>{ format!("{} marks", exact(threshold.marks)) }</b>
                    <small>{ format!("{} ≤ {}", terms.score.key(), count(threshold.most as u64)) }</small>
                </li>
            }
        </ol>
    }
}

fn rules(Brief { terms, elf, .. }: &Brief) -> String {
    let Limits { steps, cells, statements, reads, ram_bytes } = terms.limits;
    let inputs = terms.inputs.iter().map(|i| format!("`{}` from {} to {}", i.name, i.low, i.high));
    let inputs = inputs.collect::<Vec<_>>().join(" and ");
    let own = match elf {
        Some(_) => format!(
            "- Output what the given program does for any {inputs}. Keep each input as a global array; a last subscript such as `[3]` gets you copies.\n\
             - Use at most {steps} steps and {ram_bytes} bytes of RAM. Build it as **Your own C** says, and drop the ELF file here."
        ),
        None => format!(
            "- Give the same results as the given program for any {inputs}. Most of a result’s copies must be right, with no wider `within`.\n\
             - Use at most {steps} steps, {cells} cells and {statements} statements over all blocks. One statement reads at most {reads} cells."
        ),
    };
    own + "\n- Run no handler when there is no upset. Upsets strike handlers too.\n\
           - Write it yourself: copies are noticed. Marking may use other inputs than these."
}
