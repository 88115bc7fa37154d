//! The page's workers, which start once and serve all its work. With no workers, the page does the
//! work itself between frames.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

use super::queue::{AnyWork, WorkerId};
use super::subscription::{Subscription, subscriptions};
use crate::browser::{is_drawing, loader, now, use_frames, window};
use crate::same::Same;

/// The most workers that are started, since each has its own memory and its own cache.
const MAX_WORKERS: f64 = 6.0;
/// How long the page waits for a worker to start before doing the work itself.
const PATIENCE_MILLISECONDS: f64 = 1500.0;
const RETRY_MILLISECONDS: u32 = 4;
/// How long work of low priority waits before it joins the queue. One of its chunks can hold a
/// worker for seconds, so work that is asked for at the same time must get in first.
const HEAD_START_MILLISECONDS: u32 = 200;
/// After workers have spent this long on some work, the browser has optimised its code.
const WARM_MILLISECONDS: f64 = 400.0;
const OWN_CHUNK_MILLISECONDS: f64 = 3.0;
const OWN_MILLISECONDS_PER_FRAME: f64 = 8.0;
/// The least time between two redraws of a component whose work is running. Redrawing a map on
/// every frame would take a core from the workers.
const MILLISECONDS_BETWEEN_REDRAWS: f64 = 500.0;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Ready,
    Terminated,
}

struct WorkerHandle {
    worker: Worker,
    phase: Cell<Phase>,
    /// The chunks that the worker has been sent and has not answered, oldest first.
    sent: RefCell<VecDeque<(AnyWork, Range<u64>)>>,
    /// Where the worker's last chunk ends, not counting side jobs.
    last_end: Cell<Option<u64>>,
    id: RefCell<WorkerId>,
}

struct Pool {
    workers: Vec<Rc<WorkerHandle>>,
    started: f64,
    own_last_end: Cell<Option<u64>>,
    retry: Cell<Option<Timeout>>,
    /// The work that is done only while no other is wanted.
    warm_up: RefCell<Option<AnyWork>>,
}

thread_local!(static POOL: Pool = Pool::start());

impl WorkerHandle {
    fn new(worker: Worker) -> Rc<Self> {
        let handle = Rc::new(Self {
            worker,
            phase: Cell::new(Phase::Starting),
            sent: RefCell::default(),
            last_end: Cell::new(None),
            id: RefCell::default(),
        });
        for name in ["message", "messageerror", "error"] {
            let own = handle.clone();
            let options = EventListenerOptions::enable_prevent_default();
            let listener =
                EventListener::new_with_options(&handle.worker, name, options, move |event| {
                    event.prevent_default();
                    if name != "message" || !own.on_reply(event.unchecked_ref()) {
                        own.terminate();
                    }
                    dispatch();
                });
            listener.forget();
        }
        handle
    }

    /// Takes in a worker's message, and says whether it was usable. A worker that sends a bad reply
    /// is not asked again; the others or the page take over.
    fn on_reply(&self, event: &MessageEvent) -> bool {
        if self.phase.get() == Phase::Starting {
            self.phase.set(Phase::Ready);
        }
        let Some((work, chunk)) = self.sent.borrow_mut().pop_front() else { return true };
        let reply = event.data().dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec());
        let end = work.finish(chunk, &reply.unwrap_or_default()).ok();
        if self.sent.borrow().is_empty() && !work.is_side_job.get() {
            self.last_end.set(end);
        }
        // Redraw at once, since no frames come while the page is hidden, and whatever waits for
        // this work should still go on.
        if !work.is_pending() {
            let waiting = subscriptions().into_iter().filter(|one| Rc::ptr_eq(&one.work, &work));
            waiting.for_each(|subscription| subscription.redraw());
        }
        end.is_some()
    }

    /// Whether the worker has no chunk of other work. It holds one experiment, and would have to
    /// set each up again if two took turns.
    fn is_free_for(&self, work: &AnyWork) -> bool {
        self.sent.borrow().iter().all(|(other, _)| Rc::ptr_eq(other, work))
    }

    /// Sends the worker as many chunks of this work as it may hold.
    fn feed(&self, work: &AnyWork) {
        while self.phase.get() == Phase::Ready
            && self.sent.borrow().len() < work.chunks_in_flight()
            && self.is_free_for(work)
            && let Some(chunk) = {
                work.take(
                    work.chunk_milliseconds.get(),
                    self.last_end.get(),
                    &self.id.borrow().clone(),
                )
            }
        {
            let request =
                Uint8Array::from(&work.request(&chunk, work.chunk_milliseconds.get())[..]);
            if !work.is_side_job.get() {
                self.last_end.set(Some(chunk.end));
            }
            self.sent.borrow_mut().push_back((work.clone(), chunk));
            if self.worker.post_message(&request).is_err() {
                self.terminate();
            }
        }
    }

    fn terminate(&self) {
        self.worker.terminate();
        self.phase.set(Phase::Terminated);
        self.id.take();
        self.sent.take().into_iter().for_each(|(work, chunk)| work.give_back(chunk));
    }
}

impl Pool {
    fn start() -> Self {
        let wanted = window().navigator().hardware_concurrency().clamp(1.0, MAX_WORKERS) as usize;
        let workers = (0..wanted).map_while(|_| loader::spawn_worker().ok());
        Self {
            workers: workers.map(WorkerHandle::new).collect(),
            started: now(),
            own_last_end: Cell::new(None),
            retry: Cell::new(None),
            warm_up: RefCell::default(),
        }
    }

    /// Hands out chunks to every worker that can take one.
    fn dispatch(&self) {
        // Most work waits while a view is opening. A first scan makes the browser optimise its code
        // on every core, which would starve the drawing.
        let is_drawing = is_drawing();
        if is_drawing {
            let retry = Timeout::new(RETRY_MILLISECONDS, dispatch);
            self.retry.set(Some(retry));
        }
        let mut wanted = wanted_work();
        self.review_warm_up(&wanted);
        if wanted.is_empty() {
            wanted.extend(self.warm_up.borrow().clone());
        }
        for worker in &self.workers {
            for work in
                wanted.iter().take_while(|work| !is_drawing || work.runs_while_drawing.get())
            {
                // Let the worker finish what it has. If it were given more of older work, it would
                // never come free for this.
                if !worker.is_free_for(work) && work.has_more_for(&worker.id.borrow()) {
                    break;
                }
                worker.feed(work);
            }
        }
    }

    /// Drops the warm-up once it is done, or wanted work has run for long enough to take its place. It is
    /// also dropped once a worker has been lost, so that it cannot cost the others too.
    fn review_warm_up(&self, wanted: &[AnyWork]) {
        let is_needless = wanted.iter().any(|work| work.milliseconds.get() > WARM_MILLISECONDS);
        let has_lost = self.workers.iter().any(|worker| worker.phase.get() == Phase::Terminated);
        self.warm_up.borrow_mut().take_if(|work| !work.is_pending() || is_needless || has_lost);
    }

    /// Does a frame's worth of the newest work, if no worker can.
    fn work_on_page(&self, work: &AnyWork) {
        let can_work = |worker: &Rc<WorkerHandle>| match worker.phase.get() {
            Phase::Starting => now() - self.started < PATIENCE_MILLISECONDS,
            phase => phase == Phase::Ready,
        };
        let is_first = wanted_work().first().is_some_and(|first| Rc::ptr_eq(first, work));
        if self.workers.iter().any(can_work) || !is_first {
            return;
        }
        // The page takes a new id for each frame, so that a worker that starts late can take over.
        let id = WorkerId::default();
        let deadline = now() + OWN_MILLISECONDS_PER_FRAME;
        while work.is_pending()
            && now() < deadline
            && let Some(chunk) = work.take(OWN_CHUNK_MILLISECONDS, self.own_last_end.get(), &id)
        {
            self.own_last_end.set(Some(chunk.end));
            work.do_here(chunk, OWN_CHUNK_MILLISECONDS);
        }
    }
}

/// The work that is waited for and not cancelled, in the order in which it is served.
fn wanted_work() -> Vec<AnyWork> {
    let all = subscriptions().into_iter().rev().map(|subscription| subscription.work.clone());
    all.filter(|work| work.is_pending()).collect()
}

/// Gives the workers whatever work is wanted now.
pub fn dispatch() {
    POOL.with(Pool::dispatch);
}

/// Starts the workers before they are needed.
pub fn start_workers() {
    POOL.with(|_| ());
}

/// Has a worker do this work whenever no other is wanted. Nothing waits for it, so the page itself never does it.
pub fn warm_up_with(work: AnyWork) {
    POOL.with(|pool| pool.warm_up.replace(Some(work)));
    dispatch();
}

/// How many chunks are done at once.
pub fn worker_count() -> usize {
    POOL.with(|pool| {
        pool.workers.iter().filter(|worker| worker.phase.get() == Phase::Ready).count().max(1)
    })
}

/// Has the workers do this work for as long as the component asks for it, and redraws the component
/// as results arrive.
#[hook]
pub fn use_workers(work: Option<AnyWork>) {
    let component = use_force_update();
    let subscription = use_memo(work.filter(|work| work.is_unfinished()).map(Same), |work| {
        Some(Subscription::new(work.as_ref()?.0.clone(), component))
    });
    let subscription = Option::clone(&subscription);
    use_effect_with(subscription.clone().map(Same), |subscription| {
        let subscription = subscription.as_ref().map(|subscription| subscription.0.clone());
        let delayed = subscription.clone().and_then(|subscription| {
            let is_low_priority = subscription.work.is_low_priority.get();
            let join = move || {
                subscription.join();
                dispatch();
            };
            if is_low_priority {
                return Some(Timeout::new(HEAD_START_MILLISECONDS, join));
            }
            join();
            None
        });
        move || {
            drop(delayed);
            subscription.iter().for_each(Subscription::leave);
        }
    });
    use_frames(
        subscription.as_ref().is_some_and(|subscription| subscription.work.is_pending()),
        Callback::from(move |_| {
            let Some(subscription) = &subscription else { return };
            POOL.with(|pool| pool.work_on_page(&subscription.work));
            if !subscription.work.is_pending()
                || now() - subscription.last_redraw.get() > MILLISECONDS_BETWEEN_REDRAWS
            {
                subscription.redraw();
            }
        }),
    );
}
