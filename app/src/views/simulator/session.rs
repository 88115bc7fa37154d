//! Joins the scenario to the player: records the run, and keeps `step` and `loop` in the link.

use std::rc::Rc;

use upset_core::Scenario;
use upset_core::scenario::ListedUpset;
use upset_core::scenario::MachineKind;
use upset_core::scenario::keys::{LOOP, PROGRAM, SPEED, STEP};
use upset_core::simulator::{
    Conditions, Program, Recorder, Recording, Strike, Surprise, Upset, surprise,
};
use yew::prelude::*;

use super::picker::with_story;
use super::player::{Command, Player};
use crate::browser::{prefers_stillness, use_frames};
use crate::same::Same;
use crate::store::{Store, use_store};
use crate::widgets::use_cues;

/// Far enough into a fresh run that there is something to corrupt.
const FIRST_STRIKE_STEP: u32 = 20;

impl Reducible for Player {
    type Action = Command;

    fn reduce(mut self: Rc<Self>, command: Command) -> Rc<Self> {
        Rc::make_mut(&mut self).obey(command);
        self
    }
}

#[derive(Clone, PartialEq)]
pub struct Session {
    pub store: Store,
    pub player: UseReducerHandle<Player>,
}

/// The scenario's program, compiled again only when that changes.
#[hook]
pub fn use_program(scenario: &Scenario) -> Rc<Program> {
    let key = scenario.only_program(MachineKind::Simulator);
    (*use_memo(key, |_| scenario.program().expect("a scenario is always valid"))).clone()
}

#[hook]
fn use_recording(program: &Rc<Program>, conditions: Conditions) -> Rc<Recording> {
    use_memo((Same(program.clone()), conditions), |(program, conditions)| {
        Recorder::record(program.0.clone(), conditions)
    })
}

#[hook]
pub fn use_session() -> Session {
    let store = use_store();
    let program = use_program(&store);
    let recording = use_recording(&program, store.conditions(&program).unwrap_or_default());
    let step = store.is_set(&STEP).then(|| store.value(&STEP));
    let cues = use_mut_ref(|| None::<UseReducerDispatcher<Player>>);
    let may_start = use_cues({
        let cues = cues.clone();
        Callback::from(move |play| {
            cues.borrow().iter().for_each(|player| {
                player.dispatch(if play { Command::Play } else { Command::Pause });
            });
        })
    });
    let player = use_reducer(|| Player::new(recording.clone(), step, may_start));
    cues.replace(Some(player.dispatcher()));
    let session = Session { store: store.clone(), player: player.clone() };

    let is_loaded = Rc::ptr_eq(&recording, player.playhead.recording());
    use_effect_with((Same(recording), step), {
        let player = player.clone();
        move |(Same(recording), step)| {
            let is_new = !Rc::ptr_eq(recording, player.playhead.recording());
            if is_new || *step != linked_step(&player) {
                player.dispatch(Command::Load {
                    recording: recording.clone(),
                    step: *step,
                    may_start,
                });
            }
        }
    });
    use_effect_with(linked_step(&player), {
        let store = store.clone();
        move |wanted| {
            let moment = wanted.unwrap_or(0);
            // A run that ends just as another is chosen must not pass its step on.
            if is_loaded && *wanted != step {
                store.adjust(move |scenario| scenario.with_value(&STEP, moment));
            }
        }
    });
    use_effect_with((), {
        let store = store.clone();
        move |()| tell_a_story_once(&store)
    });
    use_frames(player.playing, {
        let speed = store.value(&SPEED);
        let loops = store.has_random_upsets();
        // The next loop follows the one on show, so that asking twice skips none.
        let shown = store.0.scenario.clone();
        Callback::from(move |seconds| {
            if loops && is_loaded && player.wants_next_loop() {
                let shown = shown.clone();
                store.adjust(move |_| loops_later(&shown, 1));
            } else {
                player.dispatch(Command::Tick { seconds, speed, loops });
            }
        })
    });
    session
}

/// A link holds the step only while the player is paused past the start.
fn linked_step(player: &Player) -> Option<u32> {
    Some(player.playhead.moment()).filter(|moment| !player.playing && *moment > 0)
}

pub fn loops_later(scenario: &Scenario, loops: u64) -> Result<Scenario, upset_core::InputError> {
    at_loop(scenario, scenario.value(&LOOP) + loops)
}

/// Listed upsets belong to the loop that they were placed in, so they go.
pub fn at_loop(scenario: &Scenario, number: u64) -> Result<Scenario, upset_core::InputError> {
    scenario.with_upsets(Vec::new())?.with_value(&LOOP, number)?.with_value(&STEP, 0)
}

/// A first visit with nothing set gets an upset that spreads, is caught and is recovered.
fn tell_a_story_once(store: &Store) {
    thread_local!(static TOLD: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    let is_blank = store.upsets().is_empty()
        && !store.has_random_upsets()
        && store.own_source().is_none()
        && !store.is_set(&PROGRAM)
        && !store.is_set(&STEP)
        && store.lesson_text().is_none();
    if !TOLD.replace(true) && is_blank {
        store.adjust(with_story);
    }
}

impl Session {
    pub fn command<E>(&self, command: impl Fn() -> Command + 'static) -> Callback<E> {
        let player = self.player.dispatcher();
        Callback::from(move |_| player.dispatch(command()))
    }

    /// Strikes just before the statement that is about to run.
    pub fn strike(&self, strike: Strike) {
        let playhead = &self.player.playhead;
        let step = playhead.moment() - u32::from(playhead.at_end());
        self.add(Upset { step, strike }, self.store.upsets().to_vec(), self.player.playing);
    }

    /// Strikes at random and plays on. After the end, it strikes a fresh run.
    pub fn surprise(&self, kind: Surprise) {
        let mut playhead = self.player.playhead.clone();
        let mut kept = self.store.upsets().to_vec();
        if playhead.at_end() {
            playhead.seek(FIRST_STRIKE_STEP.min(playhead.moment() - 1));
            kept.clear();
        }
        let upset = surprise(&playhead, kind, js_sys::Math::random().to_bits());
        self.add(upset, kept, self.player.playing || !prefers_stillness());
    }

    fn add(&self, upset: Upset, mut upsets: Vec<ListedUpset>, play_on: bool) {
        upsets.extend(ListedUpset::naming(upset, &self.player.playhead.recording().program.layout));
        self.player.dispatch(if play_on { Command::PlayOn } else { Command::Pause });
        self.store
            .edit(move |scenario| scenario.with_upsets(upsets)?.with_value(&STEP, upset.step));
    }
}
