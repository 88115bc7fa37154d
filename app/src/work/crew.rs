//! The workers on one piece of work, and the page's own share of it while they are not ready.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

use super::order::perform;
use super::{Results, Work};
use crate::browser::{loader, now, use_frames, window};
use crate::same::Same;

/// Each worker has its own copy of the code and its own cache.
const MOST_WORKERS: f64 = 6.0;
const WORKER_STRETCH_MILLISECONDS: f64 = 40.0;
const OWN_STRETCH_MILLISECONDS: f64 = 3.0;
const OWN_MILLISECONDS_PER_FRAME: f64 = 8.0;
/// Redrawing a map on every frame would take a core from the workers.
const MILLISECONDS_BETWEEN_REDRAWS: f64 = 120.0;

/// The length of a stretch, adjusted until one takes about as long as wanted.
struct Pace(Cell<u64>);

impl Pace {
    fn learn(&self, took: f64, wanted: f64) {
        let factor = (wanted / took.max(0.1)).min(4.0);
        self.0.set(((self.0.get() as f64 * factor) as u64).clamp(1, 1 << 20));
    }
}

struct Hand<R: Results> {
    work: Rc<Work<R>>,
    worker: Worker,
    is_ready: Cell<bool>,
    is_dismissed: Cell<bool>,
    /// Its stretch, and when that was sent.
    busy: RefCell<Option<(Range<u64>, f64)>>,
    pace: Pace,
}

impl<R: Results> Hand<R> {
    fn hear(&self, event: &MessageEvent) {
        if let Some((stretch, sent)) = self.busy.take() {
            self.pace.learn(now() - sent, WORKER_STRETCH_MILLISECONDS);
            let reply = event.data().dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec());
            // A worker that garbles one reply is not asked again; the others or the page take over.
            if !self.work.finish(stretch, &reply.unwrap_or_default()) {
                return self.dismiss();
            }
        }
        self.is_ready.set(!self.is_dismissed.get());
        self.keep_busy();
    }

    fn keep_busy(&self) {
        if self.is_ready.get()
            && self.busy.borrow().is_none()
            && let Some(stretch) = self.work.take(self.pace.0.get())
        {
            let request = Uint8Array::from(&self.work.order.request(&stretch)[..]);
            self.busy.replace(Some((stretch, now())));
            if self.worker.post_message(&request).is_err() {
                self.dismiss();
            }
        }
    }

    fn dismiss(&self) {
        self.worker.terminate();
        self.is_ready.set(false);
        self.is_dismissed.set(true);
        self.busy.take().into_iter().for_each(|(stretch, _)| self.work.give_back(stretch));
    }
}

struct Crew<R: Results> {
    work: Rc<Work<R>>,
    hands: Vec<(Rc<Hand<R>>, [EventListener; 3])>,
    own_pace: Pace,
    last_redraw: Cell<f64>,
}

impl<R: Results> Crew<R> {
    fn hire(work: Rc<Work<R>>) -> Self {
        let wanted = window().navigator().hardware_concurrency().clamp(1.0, MOST_WORKERS) as usize;
        let hire = |worker: Worker| {
            let (is_ready, busy, pace) =
                (Cell::new(false), RefCell::new(None), Pace(Cell::new(64)));
            let hand = Rc::new(Hand {
                work: work.clone(),
                worker: worker.clone(),
                is_ready,
                is_dismissed: Cell::new(false),
                busy,
                pace,
            });
            let (hearing, failing) = (hand.clone(), hand.clone());
            let garbling = hand.clone();
            let listeners = [
                EventListener::new(&worker, "messageerror", move |_| garbling.dismiss()),
                EventListener::new(&worker, "message", move |event| {
                    hearing.hear(event.unchecked_ref());
                }),
                EventListener::new_with_options(
                    &worker,
                    "error",
                    EventListenerOptions::enable_prevent_default(),
                    move |event| {
                        event.prevent_default();
                        failing.dismiss();
                    },
                ),
            ];
            (hand, listeners)
        };
        let hands = (0..wanted).map_while(|_| loader::spawn_worker().ok()).map(hire).collect();
        Self { work, hands, own_pace: Pace(Cell::new(16)), last_redraw: Cell::new(0.0) }
    }

    /// Does a frame's worth, and says whether the page should redraw.
    fn tend(&self) -> bool {
        self.hands.iter().for_each(|(hand, _)| hand.keep_busy());
        let (deadline, is_alone) = (
            now() + OWN_MILLISECONDS_PER_FRAME,
            !self.hands.iter().any(|(hand, _)| hand.is_ready.get()),
        );
        while is_alone && self.work.is_pending() && now() < deadline {
            let Some(stretch) = self.work.take(self.own_pace.0.get()) else { break };
            let started = now();
            let reply = perform(&self.work.order.request(&stretch));
            self.work.has_failed.set(!self.work.finish(stretch, &reply));
            self.own_pace.learn(now() - started, OWN_STRETCH_MILLISECONDS);
        }
        let is_due = !self.work.is_pending()
            || now() - self.last_redraw.get() > MILLISECONDS_BETWEEN_REDRAWS;
        if is_due {
            self.last_redraw.set(now());
        }
        is_due
    }
}

impl<R: Results> Drop for Crew<R> {
    fn drop(&mut self) {
        self.hands.iter().for_each(|(hand, _)| hand.dismiss());
    }
}

/// Carries work forward for as long as it is given, and redraws the component as results arrive.
#[hook]
pub fn use_crew<R>(work: Option<Rc<Work<R>>>)
where
    R: Results,
{
    let unfinished = work.filter(|work| work.is_pending()).map(Same);
    let crew = use_memo(unfinished, |work| work.as_ref().map(|work| Crew::hire(work.0.clone())));
    let update = use_force_update();
    use_frames(
        crew.is_some(),
        Callback::from(move |_| {
            if (*crew).as_ref().is_some_and(Crew::tend) {
                update.force_update();
            }
        }),
    );
}
