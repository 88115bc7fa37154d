//! Long work, done a slice at a time between frames.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::prelude::*;

use super::frames::use_frames;
use super::now;

/// How long a job runs in each frame. This leaves most of the frame for drawing.
const SLICE_MILLISECONDS: f64 = 3.0;

pub struct Running<J> {
    pub job: RefCell<J>,
    pub done: Cell<bool>,
    /// Whether the job has yet to see its first frame, in which it does no work.
    is_new: Cell<bool>,
}

/// Starts a job anew whenever `key` changes, and calls `step` until it returns false.
#[hook]
pub fn use_job<K, J, F, S>(key: K, start: F, step: S) -> Rc<Running<J>>
where
    K: PartialEq + 'static,
    J: 'static,
    F: FnOnce(&K) -> J,
    S: Fn(&mut J) -> bool + 'static,
{
    let running = use_memo(key, |key| Running {
        job: RefCell::new(start(key)),
        done: Cell::new(false),
        is_new: Cell::new(true),
    });
    let update = use_force_update();
    use_frames(!running.done.get(), {
        let running = running.clone();
        Callback::from(move |_| {
            // A drag starts a job in every frame, and that frame has already been drawn once.
            if running.is_new.replace(false) {
                return;
            }
            let deadline = now() + SLICE_MILLISECONDS;
            while !running.done.get() && now() < deadline {
                running.done.set(!step(&mut running.job.borrow_mut()));
            }
            update.force_update();
        })
    });
    running
}

/// Runs a job for `key`, and gives the newest job that has finished. Unlike [`use_job`], it lets
/// each job run to its end before starting the next, so that answers keep coming during a drag.
#[hook]
pub fn use_finished<K, J>(
    key: K,
    start: fn(&K) -> J,
    step: fn(&mut J) -> bool,
) -> Option<Rc<Running<J>>>
where
    K: Clone + PartialEq + 'static,
    J: 'static,
{
    let working_on = use_state_eq(|| key.clone());
    let finished = use_mut_ref(|| None);
    let running = use_job((*working_on).clone(), start, step);
    if running.done.get() {
        finished.replace(Some(running));
        working_on.set(key);
    }
    finished.borrow().clone()
}
