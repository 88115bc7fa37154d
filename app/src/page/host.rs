//! Messages to and from the host, which is the page that embeds this one. They include this page's
//! height.
//!
//! Only messages from the parent window are accepted, and only the parent is sent any.

use gloo_events::EventListener;
use js_sys::JSON;
use serde_json::{Value, json};
use upset_base::InputError;
use upset_lab::{Scenario, report};
use upset_simulator::Recorder;
use wasm_bindgen::JsCast;
use web_sys::MessageEvent;
use yew::prelude::*;

use crate::browser::motion::Signal;
use crate::browser::place::parent;
use crate::browser::{document, mark_root, window};
use crate::store::Store;

const PROTOCOL: &str = "upset-lab";
const VERSION: u32 = 1;

fn post(message: &Value) {
    if let (Some(parent), Ok(data)) = (parent(), JSON::parse(&message.to_string())) {
        // The host may be on any origin, and nothing here is private.
        let _ = parent.post_message(&data, "*");
    }
}

fn send(mut message: Value) {
    message["protocol"] = PROTOCOL.into();
    message["version"] = VERSION.into();
    post(&message);
}

/// Sets `data-ready` on the root element once the first render, charts included, is done.
#[hook]
pub fn use_ready_mark() {
    use_effect_with((), |()| {
        // A timer, since frames do not come while the page is hidden.
        let timer = gloo_timers::callback::Timeout::new(0, || {
            mark_root("data-ready", "");
            send(json!({ "type": "ready" }));
        });
        move || drop(timer)
    });
}

pub fn announce_height(height: i32) {
    send(json!({ "type": "height", "height": height }));
    post(&json!({ "subject": "lti.frameResize", "height": height }));
}

#[hook]
pub fn use_host(store: &Store, signal: Callback<Signal>) {
    let latest = use_mut_ref(|| store.clone());
    latest.replace(store.clone());
    use_effect_with((), |()| {
        let listener = EventListener::new(&window(), "message", move |event| {
            let event: &MessageEvent = event.unchecked_ref();
            let is_from_parent = parent()
                .zip(event.source())
                .is_some_and(|(parent, source)| js_sys::Object::is(&parent, &source));
            let text =
                is_from_parent.then(|| JSON::stringify(&event.data()).ok()?.as_string()).flatten();
            let store = latest.borrow().clone();
            text.and_then(|text| serde_json::from_str(&text).ok())
                .into_iter()
                .for_each(|message| on_message(&message, &store, &signal));
        });
        move || drop(listener)
    });
}

fn on_message(message: &Value, store: &Store, signal: &Callback<Signal>) {
    match message.as_str() {
        // reveal.js tells the frames of a slide when it comes and goes.
        Some("slide:stop") => {
            signal.emit(Signal::SlideShown(false));
            // The deck gets its keyboard back.
            let host = parent().filter(|_| document().has_focus().unwrap_or(false));
            host.into_iter().for_each(|host| _ = host.focus());
        }
        Some("slide:start") => signal.emit(Signal::SlideShown(true)),
        _ if message["protocol"] == PROTOCOL => {
            let mut reply = carry_out(message, store, signal)
                .unwrap_or_else(|error| json!({ "type": "error", "message": error.0 }));
            reply["id"] = message["id"].clone();
            send(reply);
        }
        _ => {}
    }
}

/// Carries out one message of the lab's own protocol, and gives the reply.
fn carry_out(
    message: &Value,
    store: &Store,
    signal: &Callback<Signal>,
) -> Result<Value, InputError> {
    if message["version"] != VERSION {
        return Err(InputError(format!(
            "`version` is {}, but this release speaks version {VERSION}.",
            message["version"]
        )));
    }
    match message["type"].as_str().unwrap_or_default() {
        "hello" => return Ok(json!({ "type": "ready" })),
        "get_results" => return Ok(json!({ "type": "results", "results": results(store)? })),
        "set_scenario" => {
            let given = &message["scenario"];
            let read = given.as_str().map_or_else(
                || Scenario::from_json(&given.to_string()),
                Scenario::from_json_or_link,
            );
            let read = read.and_then(|scenario| store.kept_embedded(scenario));
            store.open(read.inspect_err(|error| store.load(Err(error.clone())))?);
        }
        kind @ ("play" | "pause") => signal.emit(Signal::Play(kind == "play")),
        _ => {
            let known = "`hello`, `set_scenario`, `get_results`, `play` or `pause`";
            return Err(InputError(format!("`type` is {}, but must be {known}.", message["type"])));
        }
    }
    Ok(json!({ "type": "done" }))
}

fn results(scenario: &Scenario) -> Result<Value, InputError> {
    let (program, conditions) = scenario.simulation()?;
    let scan = crate::experiments::finished_scan::<upset_simulator::scan::Scan>(scenario);
    Ok(json!({
        "scenario": scenario.to_json(),
        "detection": report::detect(scenario),
        "simulator": report::run(&Recorder::record(program, &conditions), &conditions),
        "catastrophe": report::tables(scenario),
    "processor": report::processor_run(scenario).ok(),
    "processor_scan": crate::experiments::finished_scan::<upset_processor::scan::Scan>(scenario).map(|work| report::processor_scan(&work.results.borrow(), &scenario.spacecraft())),
        "scan": scan.map(|work| report::scan(&work.results.borrow(), &scenario.spacecraft())),
    }))
}
