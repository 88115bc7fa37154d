//! The panel that shows the open lesson's present step.

use upset_base::InputError;
use upset_course::lesson::{Lesson, Task};
use upset_course::{Answered, Progress};
use upset_lab::Scenario;
use upset_lab::scenario::keys::{LESSON, LESSON_STEP, VIEW, View};
use upset_lab::scenario::{Group, Language, OpenProgram, Parameter};
use yew::prelude::*;

use super::figure::with_figures;
use super::quiz::Quiz;
use crate::browser::course::is_package;
use crate::store::{use_recorded, use_store};

#[component]
pub fn LessonPanel() -> Html {
    let store = use_store();
    let lesson = use_memo(store.lesson_text().map(str::to_owned), |_| Lesson::open_in(&store));
    let steps = (*lesson).as_ref().map_or(&[][..], |lesson| &lesson.steps);
    let number = (store.value(&LESSON_STEP)).min(steps.len());
    // A link that names only a lesson and a step still needs that step's view.
    use_effect_with((store.value(&LESSON), number), {
        let store = store.clone();
        // A step with no scenario of its own goes on from the last that had one.
        let set_up =
            steps[..number].iter().rposition(|step| step.scenario.is_some()).map(|index| index + 1);
        move |_| {
            if let Some(set_up) = set_up.filter(|_| is_bare(&store)) {
                store.adjust(move |scenario| {
                    scenario.at_lesson_step(set_up)?.with_value(&LESSON_STEP, number)
                });
            }
        }
    });
    let rounds = use_state(|| 0_u32);
    let cleared = use_state(Vec::<Answered>::new);
    let finished_at = use_state(|| None);
    let ids = store.lesson_ids();
    let id = ids.first().cloned().unwrap_or_default();
    use_recorded(&store, Some(ids.clone()).filter(|ids| ids.len() > 1), |progress, ids| {
        progress.carry_steps(&ids);
    });
    // A step that asks nothing is finished once it has been seen.
    let is_reading = steps.get(number.wrapping_sub(1)).is_some_and(|step| step.question.is_none());
    use_recorded(&store, is_reading.then(|| (id.clone(), number)), |progress, (lesson, step)| {
        progress.answer(Answered { lesson, step, prediction: None, finished: true });
    });
    let finished =
        (1..=steps.len()).filter(|step| store.0.saved.progress.has_finished(&id, *step)).count();
    let (Some(lesson), Some(step)) = (&*lesson, steps.get(number.wrapping_sub(1))) else {
        return html! {};
    };
    // A package offers no way to clear answers: its course has been told of finished steps, and
    // must not lose them.
    let has_answers =
        !is_package() && store.0.saved.progress.steps.iter().any(|step| step.lesson == id);
    let is_prediction = step.question.as_ref().is_some_and(|question| question.task != Task::Reach);
    let forget = {
        let store = store.clone();
        let rounds = rounds.clone();
        let cleared = cleared.setter();
        move |_| {
            let ids = ids.clone();
            let steps =
                store.0.saved.progress.steps.iter().filter(|step| ids.contains(&step.lesson));
            cleared.set(steps.cloned().collect());
            store.record(move |progress| progress.steps.retain(|step| !ids.contains(&step.lesson)));
            rounds.set(*rounds + 1);
            // A prediction is made anew from the step's own set-up. A goal keeps the student's work.
            if is_prediction {
                store.open_step(None, number);
            }
        }
    };
    let bring_back = {
        let (store, rounds, cleared) = (store.clone(), rounds.clone(), cleared.clone());
        move |_| {
            let steps = Vec::clone(&cleared);
            store.record(move |progress| steps.into_iter().for_each(|step| progress.answer(step)));
            cleared.set(Vec::new());
            rounds.set(*rounds + 1);
        }
    };
    let can_bring_back = cleared.iter().any(|step| step.lesson == id);
    let student = &store.0.saved.progress.student;
    let go = |number: usize| {
        let store = store.clone();
        move |_| store.open_step(None, number)
    };
    // Loaded rather than edited, so that the step's locks do not hold in the library.
    let go_to_library = {
        let store = store.clone();
        move |_| store.load(leave(&store))
    };
    // A package is one lesson, so there is no library to go back to.
    let finish = {
        let finished_at = finished_at.setter();
        move |_| finished_at.set(Some(number))
    };
    html! {
        <section class="card task-panel" aria-label="Lesson">
            <header>
                <h2><small>{ format!("{}, step {number} of {}", lesson.title, steps.len()) }if finished > 0 { { format!("; {finished} finished") } }if !student.is_empty() { { "; the work of " }<span translate="no">{ student }</span> }</small>{ &step.title }</h2>
                <div class="buttons">
                    <button disabled={number == 1} onclick={go(number - 1)}>{ "Back" }</button>
                    if number < steps.len() {
                        <button onclick={go(number + 1)}>{ "Next step" }</button>
                    }
                    if !is_package() {
                        <button onclick={go_to_library}>{ if number < steps.len() { "Leave" } else { "Finish" } }</button>
                    } else if number == steps.len() {
                        <button onclick={finish}>{ "Finish" }</button>
                    }
                </div>
            </header>
            if *finished_at == Some(number) { { closing_words(&store.0.saved.progress, &id, steps.len()) } }
            <div class="halves">
                { with_figures(&step.text) }
                if let Some(question) = &step.question {
                    <div><Quiz key={format!("{id}/{number}/{}", *rounds)} place={(id.clone(), number)} question={question.clone()} explanation={step.explanation.clone()} /></div>
                }
            </div>
            // These are below the step, so that their coming never moves Next step from under the pointer.
            <div class="row clearing">
                if has_answers { <button onclick={forget}>{ "Clear my answers" }</button> }
                if can_bring_back { <button onclick={bring_back}>{ "Undo the clearing" }</button> }
            </div>
        </section>
    }
}

/// What a package says at Finish: that the lesson is done, or which of its steps are not.
fn closing_words(progress: &Progress, lesson: &str, steps: usize) -> Html {
    let open = (1..=steps).filter(|step| !progress.has_finished(lesson, *step));
    let open: Vec<String> = open.map(|step| step.to_string()).collect();
    match open.is_empty() {
        true => html! {
            <p class="verdict" data-correct="true" role="status"><b>{ "The lesson is done. " }</b>{ "You have finished every step, and can go back to your course." }</p>
        },
        false => html! {
            <p class="caveat" role="status">{ format!("This is the last step, but the lesson is not done. Go back to finish step {}.", open.join(", step ")) }</p>
        },
    }
}

/// Whether a scenario names only a lesson and a step, and so has yet to be set up for that step.
fn is_bare(scenario: &Scenario) -> bool {
    let bare = scenario.carrying_lesson_into(&Scenario::default());
    bare.is_ok_and(|bare| {
        bare == *scenario || bare.with_value(&VIEW, View::Lessons).as_ref() == Ok(scenario)
    })
}

/// The scenario that goes back to the library, and keeps any program that the student has written.
fn leave(scenario: &Scenario) -> Result<Scenario, InputError> {
    let library = Scenario::default()
        .with_value(&VIEW, View::Lessons)?
        .with_source(scenario.own_source().map(str::to_owned))?;
    let library = match scenario.open_program() {
        OpenProgram::C { elf, .. } => library.with_elf(Some(elf))?,
        OpenProgram::Assembly { text, .. } => library.edited_in(Language::Assembly, text)?,
        OpenProgram::Blocks(_) | OpenProgram::Example(_) | OpenProgram::Executable { .. } => {
            library
        }
    };
    scenario
        .carrying_lesson_into(&library)?
        .without(|parameter: &Parameter| parameter.group == Group::Lessons)
}
