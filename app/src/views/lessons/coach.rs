//! Advice for a step of the challenge lesson: what still defeats the program, and the attempts so
//! far.

use std::rc::Rc;

use upset_base::InputError;
use upset_base::number::count;
use upset_course::lesson::{Weakness, ladder_entry, weaknesses};
use upset_lab::Scenario;
use upset_lab::scenario::keys::LESSON_STEP;
use upset_lab::scenario::workbench::Workbench;
use upset_lab::scenario::{Language, ListedUpset};
use yew::prelude::*;

use super::attempts::Attempts;
use crate::experiments::scan_of;
use crate::store::challenge_attempts::ChallengeAttempt;
use crate::store::use_store;
use crate::views::advice::{Cause, advice, watch_button};
use crate::work::use_workers;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The scenario that the student has had checked. Until there is one, the advice is about the
    /// program that the step began with.
    pub submitted: Option<Rc<Scenario>>,
}

#[component]
pub fn Coach(Props { submitted }: &Props) -> Html {
    let store = use_store();
    let starts = use_state(|| 0_u32);
    let subject =
        use_memo((submitted.clone(), store.built_in().key, *starts), |(submitted, ..)| {
            let checked = submitted.as_deref().and_then(|submitted| ladder_entry(submitted).ok());
            let entry = checked.or_else(|| ladder_entry(&store).ok())?;
            Some((scan_of::<upset_simulator::scan::Scan>(&entry).ok()?, entry))
        });
    use_workers((*subject).as_ref().map(|(work, _)| work.erased()));
    let scanned = (*subject).as_ref().filter(|(work, _)| work.is_complete());
    let attempt = scanned
        .filter(|(_, entry)| {
            submitted.as_ref().is_some_and(|submitted| submitted.source() == entry.source())
        })
        .map(|(work, entry)| ChallengeAttempt {
            source: entry.source().into(),
            risk: work.results.borrow().risk(entry.weights()).total().round() as u64,
            step: entry.value(&LESSON_STEP),
        });
    let advice = scanned.map(|(work, entry)| {
        let scan = work.results.borrow();
        let watch = |weakness: &Weakness| {
            let upset = ListedUpset::naming(weakness.example?, &scan.program.layout)?;
            // An upset of the checked program means nothing in one that has been edited since.
            let is_fresh = entry.source() == store.source();
            is_fresh.then(|| store.on(move |scenario| scenario.debugging(vec![upset.clone()])))
        };
        let risk = |risk: f64| count(risk.round() as u64);
        let heading =
            format!("The largest part of a risk of {}", risk(scan.risk(entry.weights()).total()));
        let cause = |weakness: &Weakness| {
            let button = weakness.example.map(|_| watch_button(weakness.name, watch(weakness)));
            Cause::of_weakness(
                weakness,
                format!("risk {}", risk(weakness.risk)),
                button.unwrap_or_default(),
            )
        };
        advice(&heading, &Vec::from_iter(weaknesses(&scan, entry.weights()).iter().map(cause)))
    });
    let is_editing = store.workbench().is_editing();
    let start = {
        let load = store.on(|scenario| to_editor(&scenario.with_built_in("ladder")?));
        move |event: MouseEvent| {
            load.emit(event);
            starts.set(*starts + 1);
        }
    };
    let edit = store.on(to_editor);
    html! {
        <div class="coach">
            { advice }
            <Attempts latest={attempt} />
            if subject.is_none() { <button onclick={start}>{ "Start from the bare program" }</button> }
            if !is_editing && subject.is_some() { <button onclick={edit}>{ "Back to the editor" }</button> }
        </div>
    }
}

fn to_editor(scenario: &Scenario) -> Result<Scenario, InputError> {
    Workbench(&scenario.with_upsets(Vec::new())?).editing(Language::Block)
}
