//! The planner, which chooses what to harden within a budget. Each `trial` measures one design, and
//! `frontier` shows them beside the `landmarks`.

mod frontier;
mod landmarks;
mod trial;

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_base::number::plural;
use upset_lab::assignment_script::EntryKind;
use upset_lab::planner::{Budget, Design, Goal, Planner, Trial};
use upset_lab::scenario::Language;
use upset_lab::scenario::keys::{AIM, BUDGET, FRAME_BUDGET, HARDEN};
use upset_riscv::compiler_flags::Hardening;
use yew::prelude::*;

use self::frontier::Frontier;
use self::landmarks::use_landmarks;
use self::trial::Trying;
use crate::browser::compiler;
use crate::same::Same;
use crate::store::{Action, Store, use_store};
use crate::widgets::{Select, Slider, prose};

/// A program's plan, as far as it has come.
struct Session {
    planner: Rc<RefCell<Planner>>,
    /// The trials that are under way.
    round: Vec<Trial>,
    is_running: bool,
    /// The goal of the last search that came to its end.
    planned_for: Option<Goal>,
    /// The user's text and hardening, from before a design was written in.
    replaced: Option<(String, Hardening)>,
}

type Shared = Rc<RefCell<Session>>;

thread_local! {
    /// The latest session. It is kept here so that it outlives the tab.
    static LATEST: RefCell<Option<Shared>> = RefCell::default();
}

impl Session {
    /// The session for the open program: the latest one if that is for the same text under the same conditions.
    fn of(store: &Store) -> Option<Shared> {
        let planner = Planner::new(store)?;
        let kept = LATEST
            .with_borrow(Clone::clone)
            .filter(|it| it.borrow().planner.borrow().is_like(&planner));
        let planner = Rc::new(RefCell::new(planner));
        let new = Self {
            planner,
            round: Vec::new(),
            is_running: false,
            planned_for: None,
            replaced: None,
        };
        Some(kept.unwrap_or_else(|| Rc::new(RefCell::new(new))))
    }

    /// Goes on to the next round, if the present one is over.
    fn advance(&mut self, goal: &Goal) {
        let mut planner = self.planner.borrow_mut();
        self.round.retain(|trial| !planner.has_tried(trial.design));
        if self.is_running && self.round.is_empty() {
            self.round = planner.next_round(goal);
            self.is_running = !self.round.is_empty();
            self.planned_for = (!self.is_running).then_some(*goal);
        }
    }
}

/// Puts a text in the editor, to be compiled with a hardening.
fn rewrite(store: &Store, text: String, hardening: Hardening) {
    store.edit(move |scenario| scenario.with_value(&HARDEN, Some(hardening)));
    store.0.dispatch(Action::RewriteC(text));
}

#[component]
pub fn Planning() -> Html {
    let (store, redraw) = (use_store(), use_force_update());
    let session = use_memo((store.only_program(MachineKind::Processor), store.flags()), |_| {
        Session::of(&store)
    });
    let goal = Goal::of(&store, true);
    session.iter().for_each(|session| session.borrow_mut().advance(&goal));
    let has_plan =
        session.iter().any(|session| !session.borrow().planner.borrow().points().is_empty());
    let (landmarks, is_scanning) = use_landmarks(&store, has_plan);
    let is_useful = |_: &Shared| compiler::is_available() || is_scanning || !landmarks.is_empty();
    let Some(shared) = Option::clone(&session).filter(is_useful) else { return html! {} };

    let change = |change: fn(&mut Session, &Store)| {
        let (shared, store, redraw) = (shared.clone(), store.clone(), redraw.clone());
        move |_| {
            LATEST.set(Some(shared.clone()));
            change(&mut shared.borrow_mut(), &store);
            redraw.force_update();
        }
    };
    let undo = change(|session, store| {
        session.replaced.take().into_iter().for_each(|(text, way)| rewrite(store, text, way));
    });
    let is_fixed = store.entry_kind() == Some(EntryKind::C)
        || store.is_disabled(HARDEN.id)
        || !store.may_open(Language::C);
    let on_use = (!is_fixed && !store.is_editor_ahead()).then(|| {
        let (shared, store) = (shared.clone(), store.clone());
        Callback::from(move |design: Design| {
            let mut session = shared.borrow_mut();
            session.replaced.get_or_insert_with(|| {
                (store.typed_text(Language::C).into(), store.flags().harden)
            });
            let (text, _) = session.planner.borrow().source_of(design);
            rewrite(&store, text, design.hardening);
        })
    });

    let session = shared.borrow();
    let (planner, is_running) = (session.planner.borrow(), session.is_running);
    let plain =
        planner.points().first().map(|point| &point.measured).or(landmarks.first().map(|it| &it.1));
    let frontier = plain.map(|plain| Frontier {
        planner: &planner,
        goal,
        landmarks: &landmarks,
        plain,
        on_use,
    });
    let trials = session.round.iter().filter(|_| is_running).map(|trial| {
        let redraw = redraw.clone();
        html! { <Trying key={format!("{trial:?}")} planner={Same(session.planner.clone())} trial={*trial} on_done={move |()| redraw.force_update()} /> }
    });
    html! {
        <section class="stack planner" aria-label="Planner" aria-busy={(is_running || is_scanning).to_string()}>
            <div class="card stack">
                <header><h3>{ "Plan the hardening" }</h3><small>{ "Chooses the technique, and the functions and variables to protect, by compiling and scanning each design." }</small></header>
                <div class="row goal">
                    <Slider parameter={if matches!(goal.budget, Budget::Steps(_)) { &*BUDGET } else { &*FRAME_BUDGET }} />
                    <Select parameter={&*AIM} />
                    if is_running {
                        <div class="progress">
                            <button onclick={change(|session, _| session.is_running = false)}>{ "Cancel" }</button>
                            <progress value={planner.progress().to_string()} aria-label="Planning" />
                            <span>{ plural(planner.points().len() as u32, "design") }{ " tried" }</span>
                        </div>
                    } else if compiler::is_available() {
                        <button class={classes!((!has_plan).then_some("primary"))} disabled={session.planned_for == Some(goal) || store.0.is_predicting} onclick={change(|session, _| session.is_running = true)}>{ "Plan" }</button>
                    }
                </div>
                <div hidden={!is_running}>{ for trials }</div>
                if let Some(frontier) = frontier.as_ref().filter(|_| has_plan) { { frontier.verdict(is_running) } }
                for note in notes(&store, &session, &goal) { <p class="hint">{ prose(&note) }</p> }
                if session.replaced.is_some() {
                    <p class="row" role="status">{ "The design is written into the text, and its hardening is on." }<button onclick={undo} disabled={store.is_editor_ahead()}>{ "Undo" }</button></p>
                }
            </div>
            <div>if let Some(frontier) = frontier { { frontier.chart_and_table(is_running || is_scanning) } }</div>
        </section>
    }
}

/// What a reader should know of a plan.
fn notes(store: &Store, session: &Session, goal: &Goal) -> Vec<String> {
    let planner = session.planner.borrow();
    let refusal = planner
        .refusal()
        .map(|(why, count)| format!("{} could not be used. {why}", plural(count as u32, "design")));
    let is_unfinished = !session.is_running && session.planned_for != Some(*goal);
    let notes = [
        (
            is_unfinished,
            "This is the best of the designs tried so far. Plan searches on, for this budget and aim.",
        ),
        (
            store.entry_kind() == Some(EntryKind::C),
            "The assignment fixes the hardening, so a plan cannot be written into your entry.",
        ),
        (
            store.lab_flags().is_none(),
            "The designs are built by the lab’s compiler. Another compiler built the open program, so its own count differs.",
        ),
        (
            store.scope().function.is_some(),
            "These counts are of the whole run, and not of the chosen function alone.",
        ),
    ];
    let notes = notes.into_iter().filter(|(applies, _)| *applies && !planner.points().is_empty());
    refusal.into_iter().chain(notes.map(|(_, note)| note.into())).collect()
}
