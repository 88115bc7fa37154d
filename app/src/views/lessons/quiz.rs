//! A step's question: predict, try, and check against the model.

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::InputError;
use upset_base::fault_space::{MachineKind, Outcome};
use upset_course::Answered;
use upset_course::lesson::{Answer, Feedback, Question, Scans, Task};
use upset_lab::scenario::keys::VIEW;
use upset_lab::{Scenario, report};
use yew::prelude::*;

use super::coach::Coach;
use super::figure::with_figures;
use crate::experiments::scan_of;
use crate::store::{use_recorded, use_store};
use crate::widgets::{Field, explained, markdown, prose};
use crate::work::{AnyWork, use_workers};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Question,
    pub explanation: AttrValue,
    /// The lesson's id, and the step.
    pub place: (String, usize),
}

/// What an outcome means. In a flight, only harm is a failure.
fn meaning(outcome: Outcome, is_flight: bool) -> &'static str {
    match outcome {
        _ if !is_flight => outcome.meaning(),
        Outcome::Masked => "no harm, and nothing noticed",
        Outcome::Recovered => "no harm, after a check or a reset",
        Outcome::Wrong => "harm, from wrong commands",
        Outcome::Hang => "harm, while it is still at work",
        Outcome::Trap => "harm, while it lies crashed",
        Outcome::Restart => "harm, after a reset",
    }
}

#[component]
pub fn Quiz(Props { question, explanation, place }: &Props) -> Html {
    let store = use_store();
    let saved = store.0.saved.progress.step(&place.0, place.1).cloned().unwrap_or_default();
    let prediction = saved.prediction;
    // The scenario as it was when the student asked for the check.
    let submitted =
        use_state(|| (saved.finished && prediction.is_some()).then(|| store.0.scenario.clone()));
    let feedback =
        use_feedback(question, prediction.as_deref().unwrap_or_default(), (*submitted).clone());
    let is_finished =
        feedback.iter().flatten().any(|feedback| feedback.correct || question.task != Task::Reach);
    use_recorded(&store, is_finished.then(|| place.clone()), |progress, (lesson, step)| {
        progress.answer(Answered { lesson, step, prediction: None, finished: true });
    });
    // If the editor's text does not compile, an older text runs, which the student does not want
    // scored.
    let is_broken = question.scores_program() && store.is_editor_ahead();
    let refused = use_state_eq(|| false);
    let is_outdated = question.task == Task::Reach
        && submitted.as_ref().is_some_and(|checked| is_broken || differ(question, checked, &store));
    let is_only_close = feedback.iter().flatten().any(|feedback| {
        question.is_only_close(prediction.as_deref().unwrap_or_default(), feedback)
    });
    let show = |scenario: Option<Scenario>| {
        let store = store.clone();
        move || {
            if let Some(scenario) = &scenario {
                store.load(store.carrying_lesson_into(scenario));
            }
        }
    };
    let check = {
        let submitted = submitted.setter();
        let present = store.0.scenario.clone();
        // If the student has not made the change, the check makes it, so that they see it.
        let show_tried = show(
            question
                .tried
                .clone()
                .filter(|_| question.task != Task::Reach && question.changes_anything()),
        );
        let refused = refused.setter();
        move |_| {
            refused.set(is_broken);
            submitted.set((!is_broken).then(|| present.clone()));
            show_tried();
        }
    };
    let predict = {
        let store = store.clone();
        let (lesson, step) = place.clone();
        Callback::from(move |answer: String| {
            let answered = Answered {
                lesson: lesson.clone(),
                step,
                prediction: Some(answer),
                finished: false,
            };
            store.record(move |progress| progress.answer(answered));
        })
    };
    let is_predicting = store.0.is_predicting;
    // The answer is on the page if the question changes nothing, or once its change has been made.
    let hides_results =
        is_predicting && (!question.changes_anything() || question.is_being_tried_in(&store));
    let controls = match (&question.task, &prediction) {
        (Task::Reach, _) => {
            let solution = question
                .tried
                .as_ref()
                .and_then(|tried| tried.with_value(&VIEW, store.value(&VIEW)).ok());
            let has_solution = solution.is_some() && submitted.is_some();
            let show_solution = show(solution);
            html! {
                <>
                    <button class="primary" onclick={check}>{ "Check" }</button>
                    if has_solution { <button onclick={move |_| show_solution()}>{ "Show a solution" }</button> }
                </>
            }
        }
        (Task::Predict(kind), None) if kind.choices().is_empty() => {
            let kind = *kind;
            let commit = move |text: String| {
                kind.readings(&text).map(|_| predict.emit(text.clone())).map_err(|error| error.0)
            };
            let advice = if kind == Answer::Factor {
                "a number and “times larger” or “times smaller”, then press Enter"
            } else {
                "then press Enter"
            };
            html! { <>{ "Your prediction:" }<Field name="prediction" label="Your prediction" value="" {commit} needs_enter=true /><small>{ advice }</small></> }
        }
        (Task::Predict(Answer::Outcome), None) => html! {
            <div class="outcomes" role="group" aria-label="Your prediction">
                for outcome in Outcome::ALL {
                    <button onclick={predict.reform(move |_| outcome.key().into())}><b>{ outcome.label(store.flight().is_some()) }</b>{ " " }<small>{ meaning(outcome, store.flight().is_some()) }</small></button>
                }
            </div>
        },
        (Task::Predict(kind), None) => html! {
            <>{ "Your prediction:" }for choice in kind.choices() { <button onclick={predict.reform(move |_| choice.into())}>{ choice }</button> }</>
        },
        (Task::Predict(_), Some(answer)) => html! {
            <>
                <span>{ "You predicted: " }<b>{ answer }</b>{ "." }</span>
                if submitted.is_none() { { markdown(&format!("Now try it. {}", question.instruction)) }<button class="primary" onclick={check}>{ "Check" }</button> }
            </>
        },
    };
    html! {
        <div class={classes!("quiz", "stack", is_predicting.then_some("predicting"), hides_results.then_some("hides-results"))}>
            <p class="ask">{ explained(&question.ask) }</p>
            <div class="row">{ controls }</div>
            if hides_results { <small>{ "Results stay hidden until you have predicted." }</small> }
            if is_predicting && store.value(&VIEW).machine().is_some() { <small>{ "The workbench unlocks once you have predicted." }</small> }
            <div role="status">
                if *refused && is_broken { <p class="caveat">{ "Not scored: your program did not compile. The error is just above its text, in the editor." }</p> }
                if is_outdated { <p>{ "You have made a change since the last check. Check again." }</p> }
                else if submitted.is_some() { { verdict(&feedback, &question.task, is_only_close, explanation) } }
                else if saved.finished { <p>{ "✓ You have met this goal before." }</p> }
            </div>
            if question.is_rung() { <Coach submitted={(*submitted).clone()} /> }
        </div>
    }
}

/// Whether two scenarios differ in anything that a goal depends on.
fn differ(question: &Question, one: &Scenario, other: &Scenario) -> bool {
    let programs = |scenario: &Scenario| {
        [MachineKind::Simulator, MachineKind::Processor]
            .map(|machine| scenario.only_program(machine))
    };
    match question.scores_program() {
        true => programs(one) != programs(other),
        false => one.inputs_in_words() != other.inputs_in_words(),
    }
}

/// The model's verdict; `Ok(None)` until something is submitted, and while a scan that it needs runs.
#[hook]
fn use_feedback(
    question: &Question,
    answer: &str,
    submitted: Option<Rc<Scenario>>,
) -> Result<Option<Feedback>, InputError> {
    let waiting_for = use_mut_ref(|| None);
    let settled = use_memo(submitted.clone(), |_| RefCell::new(Ok(None)));
    let is_scanning = waiting_for.borrow().as_ref().is_some_and(|(asked, work): &(_, AnyWork)| {
        Some(asked) == submitted.as_ref() && work.is_unfinished()
    });
    if let Some(present) = submitted.filter(|_| *settled.borrow() == Ok(None) && !is_scanning) {
        waiting_for.take();
        let scan = |scenario: &Scenario| {
            let work = scan_of::<upset_simulator::scan::Scan>(scenario)?.unless_failed()?;
            waiting_for.replace(Some((present.clone(), work.clone())));
            Ok(work.is_complete().then(|| {
                report::weighted_scan(
                    &work.results.borrow(),
                    &scenario.spacecraft(),
                    scenario.weights(),
                )
            }))
        };
        let processor = |scenario: &Scenario| {
            let work = scan_of::<upset_processor::scan::Scan>(scenario)?.unless_failed()?;
            waiting_for.replace(Some((present.clone(), work.clone())));
            Ok(work
                .is_complete()
                .then(|| report::processor_scan(&work.results.borrow(), &scenario.spacecraft())))
        };
        *settled.borrow_mut() =
            question.check_with(answer, &present, Scans { block: &scan, processor: &processor });
    }
    use_workers(waiting_for.borrow().as_ref().map(|(_, work)| work.clone()));
    settled.borrow().clone()
}

fn verdict(
    feedback: &Result<Option<Feedback>, InputError>,
    task: &Task,
    is_only_close: bool,
    explanation: &str,
) -> Html {
    match feedback {
        Err(error) => html! { <p class="caveat">{ prose(&error.0) }</p> },
        Ok(None) => html! { <p>{ "The verdict follows once the scan is done." }</p> },
        Ok(Some(Feedback { correct, truth, finding })) => {
            let lead = match (correct, task) {
                (true, Task::Reach) => "Right: the goal is met. ",
                (true, _) if is_only_close => "✓ Close. ",
                (true, _) => "✓ Right. ",
                (false, Task::Reach) => "Not yet. ",
                (false, _) => "Not quite. ",
            };
            html! {
                <div class="verdict" data-correct={correct.to_string()} data-truth={truth.clone()}>
                    <p class="finding"><b>{ lead }</b>if *task == Task::Reach { <br /> }{ prose(finding) }</p>
                    if *correct || *task != Task::Reach { { with_figures(explanation) } }
                </div>
            }
        }
    }
}
