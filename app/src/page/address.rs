//! Keeps the address bar and the scenario in step.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use upset_lab::Scenario;
use upset_lab::scenario::{Group, Parameter, keys};
use wasm_bindgen::JsCast;
use web_sys::HashChangeEvent;
use yew::prelude::*;

use crate::browser::course::course;
use crate::browser::place::{self, built_in_scenario, is_framed, scenario_at, target_of};
use crate::browser::{document, now, storage, window};
use crate::store::{Action, Lab, Store, erasure};

/// The key in session storage under which an edited page leaves its newest link. The address bar
/// lags behind edits, so a reload looks here first.
const NEWEST_LINK: &str = "upset-lab.newest-link.1";
const MILLISECONDS_BETWEEN_WRITES: f64 = 300.0;
/// How often the history may be written: the number of writes in a burst, and the milliseconds
/// between writes after that. Safari throws after 100 writes in 30 seconds, and counts a page and
/// its frames together. This allows a page 45 in that time.
const PAGE_ALLOWANCE: (f64, f64) = (15.0, 1000.0);
/// The burst and the spacing of a frame's writes to the history, which allow it 15 in 30 seconds.
const FRAME_ALLOWANCE: (f64, f64) = (5.0, 3000.0);
/// Changes closer together than this are one gesture, which Back undoes as a whole.
const GESTURE_GAP_MILLISECONDS: f64 = 1000.0;

/// The page's opening state, read from its address.
pub fn read() -> Lab {
    // In a course the address is ignored. A frame may be reloaded at its last address, whose work
    // may since have been reset, or its package replaced.
    if course().is_some() {
        return Lab::opening(built_in_scenario())
            .with_given(built_in_scenario().unwrap_or_default());
    }
    let address = || scenario_at(&window().location().href().unwrap_or_default());
    let given = given_earlier().or_else(|| address().ok()).unwrap_or_default();
    let passed = (!is_framed()).then(|| storage::take_passed(NEWEST_LINK)).flatten();
    if let Some(link) = passed.filter(|_| place::was_reloaded()) {
        write_history(&link, &given, false);
    }
    let linked = address().map(|linked| {
        let erased = erased_from(&linked);
        erased.inspect(|clean| write_history(&clean.to_link(), &given, false)).unwrap_or(linked)
    });
    Lab::opening(linked).with_given(given)
}

/// The scenario that Reset goes back to, if the page wrote the present entry of the history itself.
/// Such an entry's address holds the user's changes, and its state what they started from.
fn given_earlier() -> Option<Scenario> {
    Scenario::from_link(&place::history_state()?[2]).ok()
}

fn write_history(link: &str, given: &Scenario, is_new_entry: bool) {
    // Store only the keys that Reset needs. A program must not be copied into every entry, where it
    // could not be erased.
    let is_reset = |parameter: &Parameter| {
        [Group::Detection, Group::Random, Group::Catastrophe].contains(&parameter.group)
    };
    let given = Scenario::default().reset_to(given, &is_reset).unwrap_or_default();
    place::write_history(link, [&erasure::stamp(), &given.to_link()], is_new_entry);
}

/// What to show in place of an entry of the history that holds work which has since been erased.
fn erased_from(linked: &Scenario) -> Option<Scenario> {
    let has_work = linked.has_own_program();
    let Some([_, stamp, _]) = place::history_state() else {
        // An entry that a link has just made is stamped now, or Back to it would outlast an erasure.
        if has_work {
            write_history(&linked.to_link(), linked, false);
        }
        return None;
    };
    (has_work && stamp != erasure::stamp()).then(|| erasure::without_work(linked))
}

/// Writes the scenario to the address bar, no more often than browsers allow.
struct Writer {
    /// What the address bar holds, or will once the timer fires.
    shown: Rc<Scenario>,
    given: Rc<Scenario>,
    last_write: f64,
    /// When the writes so far would be done, had they come at the sustained rate.
    paid_until: f64,
    last_edit: f64,
    /// Whether the next write adds an entry to the history, rather than replacing the present one.
    wants_entry: bool,
    /// Whether the scenario has changed since it was read from the address.
    is_edited: bool,
    timer: Option<Timeout>,
}

fn allowance() -> (f64, f64) {
    if is_framed() { FRAME_ALLOWANCE } else { PAGE_ALLOWANCE }
}

impl Writer {
    /// The milliseconds until the next write is allowed.
    fn wait(&self) -> f64 {
        let (burst, spacing) = allowance();
        (self.last_write + MILLISECONDS_BETWEEN_WRITES)
            .max(self.paid_until - (burst - 1.0) * spacing)
            - now()
    }
    fn write(&mut self) {
        write_history(&self.shown.to_link(), &self.given, std::mem::take(&mut self.wants_entry));
        self.last_write = now();
        self.paid_until = self.paid_until.max(now()) + allowance().1;
    }
}

/// Writes a changed scenario to the address bar, at once or as soon as that is allowed. `automatic`
/// says that the page made the change, which then adds no entry to the history.
fn follow(writer: &Rc<RefCell<Writer>>, scenario: &Rc<Scenario>, automatic: bool) {
    let mut state = writer.borrow_mut();
    if state.shown == *scenario {
        return;
    }
    // An embed must not fill its host's history.
    if !automatic && !is_framed() {
        let new_view = state.shown.get(&keys::VIEW) != scenario.get(&keys::VIEW);
        state.wants_entry |= new_view || now() - state.last_edit > GESTURE_GAP_MILLISECONDS;
        state.last_edit = now();
    }
    state.shown = scenario.clone();
    state.is_edited = true;
    let wait = state.wait();
    let writer = writer.clone();
    state.timer =
        (wait > 0.0).then(|| Timeout::new(wait as u32, move || writer.borrow_mut().write()));
    if wait <= 0.0 {
        state.write();
    }
}

#[hook]
pub fn use_address_bar(store: &Store) {
    let writer = use_mut_ref(|| Writer {
        shown: store.0.scenario.clone(),
        given: store.0.given.clone(),
        last_write: f64::NEG_INFINITY,
        paid_until: f64::NEG_INFINITY,
        last_edit: f64::NEG_INFINITY,
        wants_entry: false,
        is_edited: false,
        timer: None,
    });
    use_effect_with(store.0.scenario.clone(), {
        let writer = writer.clone();
        let automatic = store.0.automatic;
        let given = store.0.given.clone();
        move |scenario| {
            writer.borrow_mut().given = given;
            follow(&writer, scenario, automatic);
        }
    });
    use_effect_with((), {
        let writer = writer.clone();
        let lab = store.0.clone();
        |()| {
            let listener = EventListener::new(&window(), "pagehide", move |_| {
                let state = writer.borrow();
                if !is_framed() && (state.is_edited || state.shown != lab.scenario) {
                    storage::pass_on(NEWEST_LINK, &lab.scenario.to_link());
                }
            });
            move || drop(listener)
        }
    });
    let store = store.clone();
    use_effect_with((), |()| {
        let listener = EventListener::new(&window(), "hashchange", move |event| {
            // Read the event's address, since a running animation may have written over the address
            // bar by now.
            let address = event.unchecked_ref::<HashChangeEvent>().new_url();
            let linked = scenario_at(&address);
            let erased = linked.as_ref().ok().and_then(erased_from);
            let is_erased = erased.is_some();
            let scenario = erased.map_or(linked, Ok);
            let mut state = writer.borrow_mut();
            state.timer = None;
            state.wants_entry = false;
            state.is_edited = false;
            state.last_edit = f64::NEG_INFINITY;
            let action = match scenario {
                Ok(scenario) => {
                    let is_overwritten = window().location().href().is_ok_and(|now| now != address);
                    let given =
                        given_earlier().filter(|_| !is_overwritten).unwrap_or(scenario.clone());
                    state.shown = Rc::new(scenario.clone());
                    state.given = Rc::new(given.clone());
                    if is_erased || is_overwritten {
                        state.write();
                    }
                    Action::Open([scenario, given].into())
                }
                refused => Action::Load(refused.into()),
            };
            drop(state);
            store.0.dispatch(action);
        });
        move || drop(listener)
    });
}

/// Follows the page's own `#` links itself. The browser would add to a host's history, and replace
/// the whole scenario.
#[hook]
pub fn use_own_links(store: &Store) {
    let store = store.clone();
    use_effect_with((), |()| {
        let follow = move |event: &Event| {
            let link = target_of(event)?.closest(".markdown a[href^='#']:not(.term)").ok()??;
            let click: &MouseEvent = event.dyn_ref()?;
            let wants_new_tab = click.ctrl_key() || click.meta_key() || click.shift_key();
            let address = link.get_attribute("href").filter(|_| !wants_new_tab)?;
            event.prevent_default();
            // Loaded, since a lesson's author may mean a link to be followed before the prediction.
            store.load(store.following(&address));
            Some(())
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&document(), "click", options, move |event| {
                _ = follow(event);
            });
        move || drop(listener)
    });
}
