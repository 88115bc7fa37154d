//! The panel of the open assignment: its task and rules, and the marks of the program in the
//! editor.

use upset_base::InputError;
use upset_base::fault_space::MachineKind;
use upset_base::number::{count, exact};
use upset_course::{Assignment, AssignmentFile, Entry, Limits, Mark, SCORED_SETS};
use upset_lab::Scenario;
use upset_lab::assignment_script::{EntryKind, FlightTerms};
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::{ASSIGNMENT, EMBED, VIEW, View};
use upset_lab::scenario::workbench::Workbench;
use upset_riscv::compiler_flags::Flags;
use yew::prelude::*;

use super::coach::{Coach, Marked};
use super::marking::{Marking, earned, result_of, use_marking};
use crate::browser::{download, use_settled};
use crate::same::Same;
use crate::store::{Action, Origin, Store, is_same_work, use_recorded, use_store};
use crate::widgets::{OpenButton, WorkOwner, hand_in_button, markdown, prose};

/// How many of the best entries to earlier versions of the assignment are marked again.
const MAX_EARLIER: usize = 3;

#[component]
pub fn AssignmentPanel() -> Html {
    let store = use_store();
    let text = store.assignment_text().map(str::to_owned);
    let opened = use_memo(text, |text| {
        text.as_ref().map(|text| Assignment::parse(text).map(std::rc::Rc::new))
    });
    match &*opened {
        _ if store.value(&VIEW) == View::Assignments => html! {},
        _ if let Some(file) = store.assignment().filter(|_| store.0.awaits_reference()) => html! {
            <section class="card task-panel assignment stack" aria-label="Assignment">
                <header><h2><small>{ "Assignment" }</small>{ &file.brief.title }</h2></header>
                { markdown(&file.brief.task) }
                { threshold_list(&file, None) }
            </section>
        },
        None => html! {},
        Some(Ok(assignment)) => {
            html! { <Task key={assignment.file().lasting_id()} assignment={Same(assignment.clone())} /> }
        }
        Some(Err(error)) => {
            html! { <p class="caveat" role="alert">{ "This assignment cannot be marked. " }{ prose(&error.0) }</p> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    assignment: Same<Assignment>,
}

#[derive(PartialEq, Properties)]
struct EarlierProps {
    assignment: Same<Assignment>,
    entry: Entry,
}

/// Marks the best entry to an earlier version of the assignment, so that it counts for this one. It shows nothing.
#[component]
fn Earlier(EarlierProps { assignment, entry }: &EarlierProps) -> Html {
    let store = use_store();
    let (marking, compiler_notice) = use_marking(Some(assignment), Some(entry.clone()), false);
    use_noted_mark(&store, assignment, marked(&marking));
    html! { <span hidden=true aria-busy={(result_of(&marking).is_none() && compiler_notice.is_none()).to_string()} /> }
}

fn marked(marking: &Option<Marking>) -> Option<(Entry, Mark)> {
    marking.as_ref()?.entry.clone().ok().zip(result_of(marking)?.ok())
}

#[hook]
fn use_noted_mark(store: &Store, assignment: &Same<Assignment>, marked: Option<(Entry, Mark)>) {
    use_recorded(
        store,
        Some(assignment.clone()).zip(marked),
        |progress, (assignment, (entry, mark))| {
            progress.note_mark(assignment.0.file(), entry, mark);
        },
    );
}

#[component]
fn Task(Props { assignment }: &Props) -> Html {
    let store = use_store();
    let file = assignment.0.file();
    let brief = &file.brief;
    let terms = &brief.terms;
    let (present, origin) = store.0.present_entry(file);
    let entry = use_settled(present.clone());
    let is_given = origin == Origin::Given;
    let (marking, compiler_notice) = use_marking(Some(assignment), entry.clone(), is_given);
    let result = result_of(&marking);
    let marked = marked(&marking);
    let mark = marked.as_ref().map(|(_, mark)| *mark).filter(|_| !is_given);
    let is_own = origin == Origin::Own;
    let code = (*marking).as_ref().and_then(|marking| marking.entry.clone().ok());
    let own = code.or(entry).filter(|_| is_own);
    use_recorded(&store, Some(assignment.clone()).zip(own), |progress, (assignment, entry)| {
        progress.note_entry(assignment.0.file(), entry);
    });
    use_noted_mark(&store, assignment, marked.clone().filter(|_| is_own));
    let hardest = (*marking).as_ref().and_then(|marking| marking.hardest_inputs());
    let marked = marked.zip(hardest).map(|((entry, mark), (start, given))| Marked {
        entry,
        mark,
        start,
        given,
    });
    let progress = store.0.saved.progress.clone();
    let best = progress.best_for(file);
    let earlier = progress.earlier_bests(file).into_iter().take(MAX_EARLIER);
    let earlier =
        earlier.filter(|entry| best.is_none_or(|best| best.entry.as_ref() != Some(entry)));
    let newest = progress
        .newest_for(file)
        .filter(|newest| best.is_none_or(|best| best.entry.as_ref() != Some(newest)));
    let offer = |label: &'static str, entry: Option<&Entry>| {
        let entry = entry.filter(|entry| !is_same_work(file, entry, &present))?.clone();
        let lab = store.0.dispatcher();
        Some(
            html! { <button onclick={move |_| lab.dispatch(Action::RestoreEntry(entry.clone()))}>{ label }</button> },
        )
    };
    let keep = {
        let (store, assignment, entry) = (store.clone(), assignment.clone(), present.clone());
        move |_| {
            let (assignment, entry) = (assignment.clone(), entry.clone());
            store.record(move |progress| progress.note_entry(assignment.0.file(), entry));
        }
    };
    let progress_so_far =
        (*marking).as_ref().and_then(|marking| marking.work()).map(|work| work.progress());
    let c_text = brief.reference.trim().to_owned();
    let language = file.language();
    let is_editing = store.workbench().is_editing() && store.editor_language() == language;
    let takes_files = EntryKind::taken_by(file) == EntryKind::Executable;
    html! {
        <section class="card task-panel assignment" aria-label="Assignment">
            <header>
                <h2><small>{ "Assignment" }</small>{ &brief.title }</h2>
                <div class="buttons">
                    if !is_editing && !takes_files { <button onclick={store.on(move |scenario| to_editor(scenario, language))}>{ "Back to the editor" }</button> }
                    if takes_files && !c_text.is_empty() { <button onclick={move |_| download("given.c", "text/plain", &c_text)}>{ "Save the C file" }</button> }
                    { hand_in_button(&store) }
                    <OpenButton takes_folder={!takes_files && language != Language::Block} />
                    if !store.value(&EMBED) { <button onclick={store.on(leave)}>{ "Leave" }</button> }
                </div>
            </header>
            <div class="halves">
                <div class="stack">
                    { markdown(&brief.task) }
                    <p>{ prose(&inputs(file)) }</p>
                    <details><summary>{ "The rules" }</summary>{ markdown(&rules(file)) }</details>
                    <WorkOwner />
                </div>
                <div class="stack" aria-busy={(result.is_none() && compiler_notice.is_none()).to_string()}>
                    { threshold_list(file, mark) }
                    <div class="standing" role="status">{ compiler_notice.clone().unwrap_or_else(|| status_line(result.as_ref(), file, is_given, progress_so_far)) }</div>
                    <p class="row">
                        if let Some(best) = best {
                            <span>{ "Your best: " }<output translate="no" name="best_marks" data-value={exact(terms.marks_for(best.mark.score))}>
                                { earned(&best.mark, file) }
                            </output></span>
                            { offer("Restore your best", best.entry.as_ref()) }
                        }
                        if is_given { { offer("Restore your latest", newest) } }
                    </p>
                    if origin == Origin::Linked {
                        <p class="hint row">{ "This program came with the link, so it is not kept as your work." }<button onclick={keep}>{ "Keep it as mine" }</button></p>
                    }
                    if !store.0.saved.is_kept { <p class="caveat">{ "This browser is not keeping your progress. Save the hand-in file before you leave." }</p> }
                    if let Some(file) = store.assignment() { <Coach {file} {marked} /> }
                    for entry in earlier { <Earlier assignment={assignment.clone()} entry={entry.clone()} /> }
                </div>
            </div>
        </section>
    }
}

fn to_editor(scenario: &Scenario, language: Language) -> Result<Scenario, InputError> {
    let calm = scenario
        .with_upsets(Vec::new())?
        .with_processor_upsets(Vec::new())?
        .with_start(Vec::new())?
        .with_stdin(&scenario.assignment().map(|file| file.shown_stdin()).unwrap_or_default())?
        .with_antenna_flight(scenario.assignment().and_then(|file| file.shown_flight()).as_ref())?;
    Workbench(&calm).editing(language)
}

fn leave(scenario: &Scenario) -> Result<Scenario, InputError> {
    let closed = scenario.without(|parameter| parameter.id == ASSIGNMENT.id)?;
    closed.only_assignment()?.with_value(&VIEW, View::Assignments)
}

fn status_line(
    result: Option<&Result<Mark, InputError>>,
    file: &AssignmentFile,
    is_given: bool,
    so_far: Option<f64>,
) -> Html {
    match result {
        None => html! {
            <p class="hint row">{ "Trying every upset…" }if let Some(share) = so_far.filter(|share| *share > 0.0) { <progress value={share.to_string()} aria-label="Progress" /> }</p>
        },
        Some(Err(error)) => {
            html! { <p class="verdict"><b>{ "Not eligible. " }</b>{ prose(&error.0) }</p> }
        }
        Some(Ok(mark)) if is_given => html! {
            <p class="verdict">{ format!("The program as given: {} {}. Harden it to bring that down.", file.score_word(), count(mark.score as u64)) }</p>
        },
        Some(Ok(mark)) => html! {
            <p class="verdict" data-correct="true">
                <b>{ "It does the job. " }</b>
                <output translate="no" name="marks" data-value={exact(mark.marks)}>{ earned(mark, file) }</output>{ ". " }{ mark.caveat() }
            </p>
        },
    }
}

fn threshold_list(file: &AssignmentFile, mark: Option<Mark>) -> Html {
    html! {
        <ol class="thresholds" aria-label="Marks">
            for threshold in &file.brief.terms.thresholds {
                <li class={classes!(mark.is_some_and(|mark| mark.score <= threshold.most).then_some("met"))}>
                    <b>{ format!("{} marks", exact(threshold.marks)) }</b>
                    <small>{ format!("{} ≤ {}", file.score_word(), count(threshold.most as u64)) }</small>
                </li>
            }
        </ol>
    }
}

fn inputs(file: &AssignmentFile) -> String {
    let ranges = file.brief.terms.inputs.iter().map(|input| {
        let bytes =
            file.bytes_of(&input.name).filter(|_| EntryKind::taken_by(file) != EntryKind::Block);
        let size = bytes.map(|bytes| format!(", in {} bits", 8 * bytes)).unwrap_or_default();
        format!("`{}` from {} to {}{size}", input.name, input.low, input.high)
    });
    let stdin = (!file.stdin.is_empty()).then(|| "input like the one beside the editor".into());
    let friction = file
        .flight
        .iter()
        .map(|flight| format!("friction from {} to {}", flight.friction[0], flight.friction[1]));
    format!(
        "It must work for any {}.",
        Vec::from_iter(ranges.chain(stdin).chain(friction)).join(" and any ")
    )
}

fn compiled_with(flags: Flags) -> String {
    format!(
        "Your text is compiled at `-{}`, with the hardening `{}`, when it is marked.",
        flags.optimise.key(),
        flags.harden.key()
    )
}

fn rules(file: &AssignmentFile) -> String {
    let Limits { steps, cells, statements, reads, ram_bytes } = file.brief.terms.limits;
    let kind = EntryKind::taken_by(file);
    let own = match kind {
        _ if let Some(FlightTerms { strike_from: [first, last], frames, .. }) = &file.flight => format!(
            "- Keep the beam on the Earth for {frames} frames, with no detection and no reset. The scan starts to strike at a frame from {first} to {last}.\n\
             - Use at most {steps} steps in a frame, and {ram_bytes} bytes of RAM, of which the stack is 1,024.{}",
            file.flags.map_or(String::new(), |flags| format!(" {}", compiled_with(flags)))
        ),
        EntryKind::C | EntryKind::Executable => format!(
            "- Output what the given program does. Keep each input as a global array; a last subscript such as `[3]` gets you copies.\n\
             - Use at most {steps} steps and {ram_bytes} bytes of RAM, of which the stack is 1,024. {}",
            file.flags.map_or("Type it in the processor’s editor, or build it yourself and drop the ELF file here.".into(), compiled_with)
        ),
        EntryKind::Assembly => format!(
            "- Print what the given program does. Keep each input’s label. To get copies, write each value several times in a row.\n\
             - Use at most {steps} steps and {ram_bytes} bytes of RAM, of which the stack is 1,024."
        ),
        EntryKind::Block => format!(
            "- Give the same results as the given program. Most of a result’s copies must be right, with no wider `within`.\n\
             - Use at most {steps} steps of the simulator, {cells} cells and {statements} statements over all blocks."
        ),
    };
    let scoring = match file.machine {
        MachineKind::Processor => format!(
            "\n- It runs on the processor, where an upset can strike any instruction. Its score is the mean over {SCORED_SETS} seeded sets of inputs."
        ),
        MachineKind::Simulator if kind == EntryKind::Block => {
            format!(" One statement reads at most {reads} cells.")
        }
        MachineKind::Simulator => String::new(),
    };
    own + &scoring
        + "\n- Run no handler when there is no upset. Upsets strike handlers too.\n\
           - Write it yourself: copies are noticed. Marking may use other inputs than these."
}
