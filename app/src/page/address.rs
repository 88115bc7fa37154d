//! Keeps the address bar and the scenario in step.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use upset_core::scenario::keys;
use upset_core::{InputError, Scenario};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HashChangeEvent;
use yew::prelude::*;

use crate::browser::place::{is_framed, opening_fragment, target_of};
use crate::browser::{document, now, window};
use crate::store::Store;

const MILLISECONDS_BETWEEN_WRITES: f64 = 300.0;
/// Safari throws after 100 writes in 30 seconds, and counts a page and its frames together. So after
/// a burst of this many, writes come this many milliseconds apart: at most 45, or 15 in a frame.
const PAGE_ALLOWANCE: (f64, f64) = (15.0, 1000.0);
const FRAME_ALLOWANCE: (f64, f64) = (5.0, 3000.0);
/// Changes closer together than this are one gesture, which Back undoes as a whole.
const GESTURE_GAP_MILLISECONDS: f64 = 1000.0;

pub fn read() -> Result<Scenario, InputError> {
    scenario_at(&window().location().href().unwrap_or_default())
}

/// With no fragment, a saved page opens on the scenario that was built into it.
fn scenario_at(address: &str) -> Result<Scenario, InputError> {
    address
        .split_once('#')
        .map_or_else(built_in_scenario, |(_, fragment)| Scenario::from_link(fragment))
}

pub fn built_in_scenario() -> Result<Scenario, InputError> {
    let element = document().get_element_by_id("built-in-scenario");
    Scenario::from_link(&element.and_then(|meta| meta.get_attribute("content")).unwrap_or_default())
}

struct Writer {
    /// What the address bar holds, or will once the timer fires.
    shown: Rc<Scenario>,
    last_write: f64,
    /// When the writes so far would be done, had they come at the sustained rate.
    paid_until: f64,
    last_edit: f64,
    wants_entry: bool,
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
        let address = format!("#{}", self.shown.to_link());
        let state = JsValue::from(opening_fragment());
        if let Ok(history) = window().history() {
            let _ = if std::mem::take(&mut self.wants_entry) {
                history.push_state_with_url(&state, "", Some(&address))
            } else {
                history.replace_state_with_url(&state, "", Some(&address))
            };
        }
        self.last_write = now();
        self.paid_until = self.paid_until.max(now()) + allowance().1;
    }
}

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
        last_write: f64::NEG_INFINITY,
        paid_until: f64::NEG_INFINITY,
        last_edit: f64::NEG_INFINITY,
        wants_entry: false,
        timer: None,
    });
    use_effect_with(store.0.scenario.clone(), {
        let writer = writer.clone();
        let automatic = store.0.automatic;
        move |scenario| follow(&writer, scenario, automatic)
    });
    let store = store.clone();
    use_effect_with((), |()| {
        let listener = EventListener::new(&window(), "hashchange", move |event| {
            // Not the address bar, which a running animation may have written over by now.
            let address = event.unchecked_ref::<HashChangeEvent>().new_url();
            let scenario = scenario_at(&address);
            let mut state = writer.borrow_mut();
            state.timer = None;
            state.wants_entry = false;
            state.last_edit = f64::NEG_INFINITY;
            if let Ok(scenario) = &scenario {
                state.shown = Rc::new(scenario.clone());
                if window().location().href().is_ok_and(|now| now != address) {
                    state.write();
                }
            }
            drop(state);
            store.load(scenario);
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
            store.edit(move |scenario| scenario.following(&address));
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
