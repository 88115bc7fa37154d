//! The workers on one piece of work, and the page's own share of it while they are not ready.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use upset_core::fault_space::Totals;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::prelude::*;

use super::message::request;
use super::queue::Work;
use crate::browser::{loader, now, use_frames, window};
use crate::same::Same;

/// Each worker has its own copy of the code and its own cache.
const MOST_WORKERS: f64 = 6.0;
const WORKER_CHUNK_MILLISECONDS: f64 = 40.0;
const OWN_CHUNK_MILLISECONDS: f64 = 3.0;
const OWN_MILLISECONDS_PER_FRAME: f64 = 8.0;
/// Redrawing a map on every frame would take a core from the workers.
const MILLISECONDS_BETWEEN_REDRAWS: f64 = 120.0;

/// The length of a chunk, adjusted until one takes about as long as wanted.
struct ChunkSize(Cell<u64>);

impl ChunkSize {
    fn adjust(&self, took: f64, wanted: f64) {
        let factor = (wanted / took.max(0.1)).min(4.0);
        self.0.set(((self.0.get() as f64 * factor) as u64).clamp(1, 1 << 20));
    }
}

/// One worker, and the chunk that it is busy with.
struct WorkerHandle<R: Totals + 'static> {
    work: Rc<Work<R>>,
    worker: Worker,
    is_ready: Cell<bool>,
    is_terminated: Cell<bool>,
    /// Its chunk, and when that was sent.
    busy: RefCell<Option<(Range<u64>, f64)>>,
    chunk_size: ChunkSize,
}

impl<R: Totals + 'static> WorkerHandle<R> {
    fn on_reply(&self, event: &MessageEvent) {
        if let Some((chunk, sent)) = self.busy.take() {
            self.chunk_size.adjust(now() - sent, WORKER_CHUNK_MILLISECONDS);
            let reply = event.data().dyn_into::<Uint8Array>().map(|bytes| bytes.to_vec());
            // A worker that garbles one reply is not asked again; the others or the page take over.
            if !self.work.finish(chunk, &reply.unwrap_or_default()) {
                return self.terminate();
            }
        }
        self.is_ready.set(!self.is_terminated.get());
        self.assign_chunk();
    }

    fn assign_chunk(&self) {
        if self.is_ready.get()
            && self.busy.borrow().is_none()
            && let Some(chunk) = self.work.take(self.chunk_size.0.get())
        {
            let request = Uint8Array::from(&request(&self.work.description, &chunk)[..]);
            self.busy.replace(Some((chunk, now())));
            if self.worker.post_message(&request).is_err() {
                self.terminate();
            }
        }
    }

    fn terminate(&self) {
        self.worker.terminate();
        self.is_ready.set(false);
        self.is_terminated.set(true);
        self.busy.take().into_iter().for_each(|(chunk, _)| self.work.give_back(chunk));
    }
}

struct WorkerPool<R: Totals + 'static> {
    work: Rc<Work<R>>,
    workers: Vec<(Rc<WorkerHandle<R>>, [EventListener; 3])>,
    own_chunk_size: ChunkSize,
    last_redraw: Cell<f64>,
}

impl<R: Totals + 'static> WorkerPool<R> {
    fn spawn(work: Rc<Work<R>>) -> Self {
        let wanted = window().navigator().hardware_concurrency().clamp(1.0, MOST_WORKERS) as usize;
        let spawn = |worker: Worker| {
            let is_ready = Cell::new(false);
            let busy = RefCell::new(None);
            let chunk_size = ChunkSize(Cell::new(64));
            let handle = Rc::new(WorkerHandle {
                work: work.clone(),
                worker: worker.clone(),
                is_ready,
                is_terminated: Cell::new(false),
                busy,
                chunk_size,
            });
            let on_message = handle.clone();
            let on_error = handle.clone();
            let on_garbled = handle.clone();
            let listeners = [
                EventListener::new(&worker, "messageerror", move |_| on_garbled.terminate()),
                EventListener::new(&worker, "message", move |event| {
                    on_message.on_reply(event.unchecked_ref());
                }),
                EventListener::new_with_options(
                    &worker,
                    "error",
                    EventListenerOptions::enable_prevent_default(),
                    move |event| {
                        event.prevent_default();
                        on_error.terminate();
                    },
                ),
            ];
            (handle, listeners)
        };
        let workers = (0..wanted).map_while(|_| loader::spawn_worker().ok()).map(spawn).collect();
        Self {
            work,
            workers,
            own_chunk_size: ChunkSize(Cell::new(16)),
            last_redraw: Cell::new(0.0),
        }
    }

    /// Does a frame's worth, and says whether the page should redraw.
    fn poll(&self) -> bool {
        self.workers.iter().for_each(|(handle, _)| handle.assign_chunk());
        let deadline = now() + OWN_MILLISECONDS_PER_FRAME;
        let is_alone = !self.workers.iter().any(|(handle, _)| handle.is_ready.get());
        while is_alone && self.work.is_pending() && now() < deadline {
            let Some(chunk) = self.work.take(self.own_chunk_size.0.get()) else { break };
            let started = now();
            self.work.do_here(chunk);
            self.own_chunk_size.adjust(now() - started, OWN_CHUNK_MILLISECONDS);
        }
        let is_due = !self.work.is_pending()
            || now() - self.last_redraw.get() > MILLISECONDS_BETWEEN_REDRAWS;
        if is_due {
            self.last_redraw.set(now());
        }
        is_due
    }
}

impl<R: Totals + 'static> Drop for WorkerPool<R> {
    fn drop(&mut self) {
        self.workers.iter().for_each(|(handle, _)| handle.terminate());
    }
}

/// Carries work forward for as long as it is given, and redraws the component as results arrive.
#[hook]
pub fn use_workers<R>(work: Option<Rc<Work<R>>>)
where
    R: Totals + 'static,
{
    let unfinished = work.filter(|work| work.is_pending()).map(Same);
    let pool =
        use_memo(unfinished, |work| work.as_ref().map(|work| WorkerPool::spawn(work.0.clone())));
    let update = use_force_update();
    use_frames(
        pool.is_some(),
        Callback::from(move |_| {
            if (*pool).as_ref().is_some_and(WorkerPool::poll) {
                update.force_update();
            }
        }),
    );
}
