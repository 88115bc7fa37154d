//! Makes an assignment from the program in the simulator.

use std::rc::Rc;

use upset_core::course::{
    Assignment, Brief, Terms, Threshold, draft_for, draft_for_elf, thresholds_below,
};
use upset_core::number::{count, exact, round};
use upset_core::{InputError, Scenario};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::marking::Marking;
use crate::browser::{download, use_settled};
use crate::store::{Store, use_store};
use crate::views::processor::ExecutablePicker;
use crate::views::simulator::{EditButton, ProgramPicker};
use crate::widgets::{Field, Menu, OpenButton, prose};
use crate::work::use_workers;

#[component]
pub fn Author() -> Html {
    let store = use_store();
    let start = {
        let store = store.clone();
        move |_| match draft(&store) {
            Ok(mut brief) => {
                brief.terms.thresholds = unset_thresholds();
                brief.terms.marking_seed = Some((js_sys::Math::random() * 1e9) as u64);
                store.at_desk(move |desk| desk.set_brief(brief));
            }
            Err(error) => store.load(Err(error)),
        }
    };
    let brief = store.0.desk.brief.clone();
    html! {
        <>
            <div class="card row spaced">
                <ExecutablePicker />
                if store.elf().is_none() { <ProgramPicker stories=false /><EditButton /> }
                <button class={classes!(brief.is_none().then_some("primary"))} onclick={start}>
                    { if brief.is_none() { "Make an assignment from it" } else { "Start again from it" } }
                </button>
                <OpenButton label="Open an assignment’s file" />
            </div>
            if let Some(brief) = brief { <Form {brief} /> } else {
                <p>{ "The program that you choose defines the job, and is where students start. Its inputs, limits and marks are suggested for you to change." }</p>
            }
        </>
    }
}

fn draft(scenario: &Scenario) -> Result<Brief, InputError> {
    Ok(match scenario.elf() {
        Some(elf) => draft_for_elf(&*scenario.processor_program()?, elf),
        None => draft_for(&*scenario.program()?, scenario.source()),
    })
}

/// These stand until the reference has been scanned.
fn unset_thresholds() -> Vec<Threshold> {
    vec![Threshold { marks: 0.01, most: 0.0 }]
}

fn change(store: &Store, edit: impl FnOnce(&mut Brief) + 'static) {
    store.at_desk(|desk| {
        if let Some(mut brief) = desk.brief.as_deref().cloned() {
            edit(&mut brief);
            desk.set_brief(brief);
        }
    });
}

#[derive(PartialEq, Properties)]
struct Props {
    brief: Rc<Brief>,
}

#[component]
fn Form(Props { brief }: &Props) -> Html {
    let store = use_store();
    let terms = &brief.terms;
    // The prose has no bearing on the check.
    let bare = Brief { title: "Draft".into(), task: String::new(), ..Brief::clone(brief) };
    let settled = use_settled(bare.to_string());
    let checked = use_memo(settled, |text| {
        let assignment = Assignment::parse(text.as_ref()?);
        Some(assignment.map(|assignment| {
            let entry = assignment.reference();
            Marking::new(&assignment, &entry, assignment.admit_copy(&entry))
        }))
    });
    use_workers((*checked).as_ref().and_then(|checked| checked.as_ref().ok()?.work()));
    let result = (*checked).as_ref().and_then(|checked| match checked {
        Ok(marking) => marking.result(),
        Err(error) => Some(Err(error.clone())),
    });
    let score = result.as_ref().and_then(|result| Some(result.as_ref().ok()?.score));
    let suggest = {
        let store = store.clone();
        Callback::from(move |()| {
            if let Some(score) = score {
                change(&store, move |brief| brief.terms.thresholds = thresholds_below(score));
            }
        })
    };
    use_effect_with(score.filter(|_| terms.thresholds == unset_thresholds()), {
        let suggest = suggest.clone();
        move |score| score.iter().for_each(|_| suggest.emit(()))
    });
    // A field is one line of the file. `forget` takes out what it said before.
    let line = |name: &'static str,
                label: &'static str,
                value: String,
                forget: Rc<dyn Fn(&mut Terms)>| {
        let store = store.clone();
        let terms = terms.clone();
        let commit = move |text: String| {
            let mut terms = terms.clone();
            forget(&mut terms);
            if !text.trim().is_empty() {
                terms.set(name, text.trim())?;
            }
            terms.thresholds.sort_by(|a, b| a.marks.total_cmp(&b.marks));
            change(&store, move |brief| brief.terms = terms);
            Ok(())
        };
        html! { <label class="term-field"><span>{ label }</span><Field {name} {label} {value} {commit} /></label> }
    };
    let single = |name, label, value: String| line(name, label, value, Rc::new(|_| ()));
    let inputs = terms.inputs.iter().enumerate().map(|(index, input)| {
        let value = format!("{} from {} to {}", input.name, input.low, input.high);
        line("input", "Input", value, Rc::new(move |terms| _ = terms.inputs.remove(index)))
    });
    let marks = terms.thresholds.iter().enumerate().map(|(index, Threshold { marks, most })| {
        let value = format!("{} for at most {}", exact(*marks), exact(*most));
        line("mark", "Marks", value, Rc::new(move |terms| _ = terms.thresholds.remove(index)))
    });
    let retitle = {
        let store = store.clone();
        move |title: String| match title.trim() {
            "" => Err("It needs a title.".into()),
            _ => {
                change(&store, move |brief| brief.title = title);
                Ok(())
            }
        }
    };
    let oninput = {
        let store = store.clone();
        move |event: InputEvent| {
            let task = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            change(&store, move |brief| brief.task = task);
        }
    };
    let on_choose = {
        let store = store.clone();
        move |word: String| change(&store, move |brief| _ = brief.terms.set("score", &word))
    };
    let text = brief.to_string();
    let open = {
        let store = store.clone();
        let text = text.clone();
        move |_| store.load(store.with_assignment(text.clone()))
    };
    html! {
        <div class="panels author" aria-busy={result.is_none().to_string()}>
            <section class="card stack">
                <h3>{ "The task" }</h3>
                <label class="term-field"><span>{ "Title" }</span><Field name="title" label="Title" value={brief.title.clone()} commit={retitle} /></label>
                <textarea class="copyable" name="task" rows="4" aria-label="The task, in Markdown" value={brief.task.clone()} {oninput} />
                { for inputs }{ single("input", "Another input", String::new()) }
                { single("seed", "Seed for students", terms.seed.to_string()) }
                { line("marking_seed", "Seed for marking", terms.marking_seed.map(|seed| seed.to_string()).unwrap_or_default(), Rc::new(|terms| terms.marking_seed = None)) }
                <details><summary>{ "The reference program" }</summary><pre translate="no" class="scrolls" tabindex="0">{ brief.reference.lines().take(400).collect::<Vec<_>>().join("\n") }</pre></details>
            </section>
            <section class="card stack">
                <h3>{ "Limits and marks" }</h3>
                <div class="settings">
                    { single("steps", "Steps", terms.limits.steps.to_string()) }
                    if brief.elf.is_some() {
                        { single("ram_bytes", "Bytes of RAM", terms.limits.ram_bytes.to_string()) }
                        { single("input_bytes", "Bytes in an input value", terms.input_bytes.to_string()) }
                    } else {
                        { single("cells", "Cells", terms.limits.cells.to_string()) }
                        { single("statements", "Statements × blocks", terms.limits.statements.to_string()) }
                        { single("reads", "Cells read at once", terms.limits.reads.to_string()) }
                    }
                    <Menu name="score" label="Score" options={vec![("failures", "Failures"), ("risk", "Risk")]} chosen={terms.score.key()} {on_choose} />
                    if terms.score.key() == "risk" {
                        { single("jump_bits", "Weight of a jump", exact(round(terms.weights.jump_bits, 6))) }
                        { single("frame_steps", "Period in steps", terms.weights.frame_steps.to_string()) }
                    }
                </div>
                { for marks }{ single("mark", "Another mark", String::new()) }
            </section>
            <div class="card wide row spaced" role="status">
                { match &result {
                    None => html! { <p>{ "Checking…" }</p> },
                    Some(Err(error)) => html! { <p class="caveat">{ prose(&error.0) }</p> },
                    Some(Ok(mark)) => html! { <p>{ format!("✓ The reference’s {}: {}.", terms.score.key(), count(mark.score as u64)) }</p> },
                } }
                <button disabled={score.is_none()} onclick={suggest.reform(|_| ())}>{ "Suggest marks" }</button>
                <button disabled={score.is_none()} onclick={move |_| download("assignment.md", "text/markdown", &text)}>{ "Save your copy" }</button>
                <button disabled={score.is_none()} class="primary" onclick={open}>{ "Open it as a student" }</button>
                <p class="hint">{ "Your copy holds the marking seed, so keep it. Open it as a student to try for full marks, and then hand it out from Share." }</p>
            </div>
        </div>
    }
}
