//! Joins a player to the scenario, which holds its step while it is paused.

use std::rc::Rc;

use upset_lab::scenario::Key;
use upset_lab::scenario::keys::{FRAME_SPEED, SPEED};
use yew::prelude::*;

use super::state::{Command, EventKind, Player, Stops, Timeline};
use crate::browser::use_frames;
use crate::same::Same;
use crate::store::use_store;
use crate::widgets::use_cues;

impl Reducible for Player {
    type Action = Command;

    fn reduce(mut self: Rc<Self>, command: Command) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(command);
        self
    }
}

/// A player as it stood when it was drawn, and the means to steer it.
#[derive(Clone, PartialEq)]
pub struct Controls {
    pub player: Player,
    /// The id of the parameter that holds the step.
    pub name: &'static str,
    /// Whether the run is held where it stands, because a lesson waits for a prediction of its end.
    pub is_held: bool,
    dispatcher: UseReducerDispatcher<Player>,
}

impl Controls {
    /// The parameter that holds the speed of play.
    pub fn speed_key(&self) -> &'static Key<f64> {
        if self.player.timeline.0.frames.is_empty() { &SPEED } else { &FRAME_SPEED }
    }

    pub fn send(&self, command: Command) {
        if !self.is_held {
            self.dispatcher.dispatch(command);
        }
    }

    pub fn sender(&self) -> Callback<Command> {
        let controls = self.clone();
        Callback::from(move |command| controls.send(command))
    }

    pub fn on<E: 'static>(&self, command: Command) -> Callback<E> {
        self.sender().reform(move |_| command.clone())
    }
}

/// The step that a link should hold. There is one only while the player is paused past the start.
fn linked_step(player: &Player) -> Option<u32> {
    Some(player.moment).filter(|moment| !player.playing && *moment > 0)
}

/// A player for a run, whose paused step is kept in the scenario's `key`. `source` is the text
/// whose breakpoints apply. With `on_end`, play goes on into another run.
#[hook]
pub fn use_controls(
    timeline: Rc<Timeline>,
    key: &'static Key<u32>,
    source: &str,
    on_end: Option<Callback<()>>,
) -> Controls {
    let store = use_store();
    let step = store.is_set(key).then(|| store.value(key));
    let cues = use_mut_ref(|| None::<UseReducerDispatcher<Player>>);
    let is_held = store.0.is_predicting;
    let is_cued = use_cues({
        let cues = cues.clone();
        Callback::from(move |play| {
            cues.borrow().iter().for_each(|player| {
                player.dispatch(if play { Command::Play } else { Command::Pause });
            });
        })
    });
    let may_start = is_cued && !is_held;
    let player = use_reducer(|| Player::new(timeline.clone(), step, may_start));
    cues.replace((!is_held).then(|| player.dispatcher()));
    let is_loaded = Rc::ptr_eq(&timeline, &player.timeline.0);
    let mut shown = (*player).clone();
    if !is_loaded {
        shown.apply(Command::Load { timeline: timeline.clone(), step, may_start });
    }
    shown.playing &= !is_held;
    let controls =
        Controls { player: shown, name: key.id, is_held, dispatcher: player.dispatcher() };
    use_effect_with((Same(timeline), step), {
        let player = player.clone();
        // A step that the player itself put in the link may be stale by the time it comes back.
        let is_echo = store.0.automatic;
        move |(timeline, step)| {
            if *timeline != player.timeline || !is_echo && *step != linked_step(&player) {
                player.dispatch(Command::Load {
                    timeline: timeline.0.clone(),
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
                store.adjust(move |scenario| scenario.with_value(key, moment));
            }
        }
    });
    let breakpoints = &store.0.breakpoints;
    let kinds = [
        (EventKind::Upset, breakpoints.on_upsets),
        (EventKind::Detection, breakpoints.on_detections),
    ];
    let kinds = kinds.into_iter().filter_map(|(kind, is_on)| is_on.then_some(kind)).collect();
    let stops = Stops { lines: breakpoints.lines_of(source), kinds };
    let speed = store.value(controls.speed_key());
    use_frames(
        player.playing,
        Callback::from(move |seconds| match &on_end {
            _ if is_held => player.dispatch(Command::Pause),
            Some(on_end) if is_loaded && player.wants_next_loop() => on_end.emit(()),
            _ => player.dispatch(Command::Tick {
                seconds,
                speed,
                loops: on_end.is_some(),
                stops: stops.clone(),
            }),
        }),
    );
    controls
}
