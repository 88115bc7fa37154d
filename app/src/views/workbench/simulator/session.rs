//! Records the scenario's run for the player, and strikes it.

use std::cell::RefCell;
use std::rc::Rc;

use upset_base::fault_space::MachineKind;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{EMBED, LOOP, PROGRAM, SPEED, STEP};
use upset_lab::scenario::{BlockProgram, ListedUpset, NameList};
use upset_simulator::{Playhead, Program, Recorder, Recording, Strike, Surprise, Upset, surprise};
use yew::prelude::*;

use super::narration::kind_of;
use crate::browser::prefers_stillness;
use crate::same::Same;
use crate::store::{Store, use_store};
use crate::views::workbench::player::{Command, Controls, Timeline, use_controls};
use crate::views::workbench::spread::TracedRun;

/// The step at which a random upset strikes a fresh run: far enough in that there is something to
/// corrupt.
const FIRST_STRIKE_STEP: u32 = 20;
/// The steps a second at which a newcomer's first run plays.
const OPENING_SPEED: f64 = 6.0;

#[derive(Clone, PartialEq)]
pub struct Session {
    pub store: Store,
    pub controls: Controls,
    pub playhead: Playhead,
    pub traced: Same<TracedRun>,
}

/// The scenario's program, compiled again only when that changes.
#[hook]
pub fn use_program(scenario: &Scenario) -> Rc<Program> {
    let key = scenario.only_program(MachineKind::Simulator);
    (*use_memo(key, |_| scenario.program().expect("a scenario is always valid"))).clone()
}

fn timeline_of(recording: Rc<Recording>) -> Timeline {
    Timeline {
        steps: recording.verdict.steps,
        frames: Vec::new(),
        events: recording.events.iter().map(|event| (event.moment, kind_of(&event.what))).collect(),
        lines_entered: Box::new(move |moment| {
            vec![recording.program.statement(recording.position(moment).line).source_line]
        }),
    }
}

#[hook]
pub fn use_session() -> Session {
    let store = use_store();
    let program = use_program(&store);
    let conditions = store.conditions(&program).unwrap_or_default();
    let run = use_memo((Same(program), conditions), |(program, conditions)| {
        let recording = Rc::new(Recorder::record(program.0.clone(), conditions));
        let (name, trail) = (program.0.name.clone(), recording.trail().into());
        let traced = Same(Rc::new(TracedRun { name, trail, on_processor: None }));
        (Rc::new(timeline_of(recording.clone())), RefCell::new(Playhead::new(recording)), traced)
    });
    // The next loop follows the one on show, so that asking twice skips none.
    let next_loop = store.has_random_upsets().then(|| {
        let (store, shown) = (store.clone(), store.0.scenario.clone());
        Callback::from(move |()| {
            let shown = shown.clone();
            store.adjust(move |_| loops_later(&shown, 1));
        })
    });
    let controls = use_controls(run.0.clone(), &STEP, store.source(), next_loop);
    use_effect_with((), {
        let store = store.clone();
        move |()| add_opening_upset_once(&store)
    });
    let mut playhead = run.1.borrow_mut();
    playhead.seek(controls.player.moment);
    Session { store, controls, playhead: playhead.clone(), traced: run.2.clone() }
}

pub fn loops_later(scenario: &Scenario, loops: u64) -> Result<Scenario, upset_base::InputError> {
    at_loop(scenario, scenario.value(&LOOP) + loops)
}

/// The scenario at the start of a control loop. Listed upsets are dropped, since they belong to the
/// loop in which they were placed.
pub fn at_loop(scenario: &Scenario, number: u64) -> Result<Scenario, upset_base::InputError> {
    scenario.with_upsets(Vec::new())?.with_value(&LOOP, number)?.with_value(&STEP, 0)
}

/// Adds the upset that shows what a built-in program is about.
pub fn with_story(scenario: &Scenario) -> Result<Scenario, upset_base::InputError> {
    scenario.with_upsets(vec![scenario.built_in().story.parse()?])
}

/// Whether a scenario opens the simulator as a newcomer does: with nothing chosen, and not as a lecturer has laid it out.
pub fn is_newcomers(scenario: &Scenario) -> bool {
    let is_laid_out = NameList::ALL.into_iter().any(|list| !scenario.names(list).is_empty());
    is_blank(scenario) && !scenario.value(&EMBED) && !is_laid_out
}

/// A copy that no longer plays at a newcomer's speed.
pub fn at_usual_speed(scenario: &Scenario) -> Result<Scenario, upset_base::InputError> {
    scenario.without(|parameter| *parameter == *SPEED && scenario.value(&SPEED) == OPENING_SPEED)
}

/// Whether a scenario opens the simulator with no program, upset or step chosen.
fn is_blank(scenario: &Scenario) -> bool {
    scenario.upsets().is_empty()
        && !scenario.has_random_upsets()
        && matches!(scenario.block_program(), BlockProgram::BuiltIn(_))
        && !scenario.is_set(&PROGRAM)
        && !scenario.is_set(&STEP)
        && scenario.lesson_text().is_none()
}

/// On a first visit with nothing set, adds an upset that spreads, is caught and is recovered from, and plays it slowly.
fn add_opening_upset_once(store: &Store) {
    thread_local!(static TOLD: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    if !TOLD.replace(true) && is_blank(store) {
        store.adjust(|scenario| match scenario.is_set(&SPEED) || !is_newcomers(scenario) {
            true => with_story(scenario),
            false => with_story(scenario)?.with_value(&SPEED, OPENING_SPEED),
        });
    }
}

impl Session {
    /// Strikes just before the statement that is about to run.
    pub fn strike(&self, strike: Strike) {
        let playhead = &self.playhead;
        let step = playhead.moment() - u32::from(playhead.at_end());
        self.add(
            Upset { step, strike },
            self.store.upsets().to_vec(),
            self.controls.player.playing,
        );
    }

    /// Strikes at random and plays on. After the end, it strikes a fresh run.
    pub fn surprise(&self, kind: Surprise) {
        let mut playhead = self.playhead.clone();
        let mut kept = self.store.upsets().to_vec();
        if playhead.at_end() {
            playhead.seek(FIRST_STRIKE_STEP.min(playhead.moment() - 1));
            kept.clear();
        }
        let upset = surprise(&playhead, kind, js_sys::Math::random().to_bits());
        self.add(upset, kept, self.controls.player.playing || !prefers_stillness());
    }

    fn add(&self, upset: Upset, mut upsets: Vec<ListedUpset>, play_on: bool) {
        upsets.extend(ListedUpset::naming(upset, &self.playhead.recording().program.layout));
        self.controls.send(if play_on { Command::PlayOn } else { Command::Pause });
        self.store
            .edit(move |scenario| scenario.with_upsets(upsets)?.with_value(&STEP, upset.step));
    }
}
