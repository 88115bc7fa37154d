//! An experiment in progress: the chunks that are left, and what has been found.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use upset_core::InputError;
use upset_core::fault_space::Totals;

use super::message::{read_reply, request};

pub struct Work<R> {
    pub results: RefCell<R>,
    /// Tells a worker which experiment this is.
    pub description: Vec<u8>,
    /// Answers a request on the page itself, as a worker would.
    perform: fn(&[u8]) -> Vec<u8>,
    size: u64,
    /// Neither done nor being done; the last goes first.
    waiting: RefCell<Vec<Range<u64>>>,
    done: Cell<u64>,
    has_failed: Cell<bool>,
}

impl<R: Totals> Work<R> {
    pub fn new(
        description: Vec<u8>,
        perform: fn(&[u8]) -> Vec<u8>,
        size: u64,
        results: R,
    ) -> Rc<Self> {
        Rc::new(Self {
            results: RefCell::new(results),
            description,
            perform,
            size,
            waiting: RefCell::new(std::iter::once(0..size).collect()),
            done: Cell::new(0),
            has_failed: Cell::new(false),
        })
    }

    pub fn progress(&self) -> f64 {
        self.done.get() as f64 / self.size as f64
    }

    pub fn is_complete(&self) -> bool {
        self.done.get() == self.size
    }

    /// Whether there is more to wait for.
    pub fn is_pending(&self) -> bool {
        !self.is_complete() && !self.has_failed.get()
    }

    /// Set if not even the page itself could do a chunk.
    pub fn failure(&self) -> Option<InputError> {
        let message = "The work stopped, because a part of its results could not be read. Reload to try again.";
        self.has_failed.get().then(|| InputError(message.into()))
    }

    pub fn take(&self, length: u64) -> Option<Range<u64>> {
        let mut waiting = self.waiting.borrow_mut();
        let Range { start, end } = waiting.pop()?;
        let cut = end.min(start + length);
        waiting.extend(Some(cut..end).filter(|rest| !rest.is_empty()));
        Some(start..cut)
    }

    pub fn give_back(&self, chunk: Range<u64>) {
        self.waiting.borrow_mut().push(chunk);
    }

    /// Takes in the reply for a chunk, or gives the chunk back if the reply is not one.
    #[must_use]
    pub fn finish(&self, chunk: Range<u64>, reply: &[u8]) -> bool {
        let Some(part) = read_reply::<R>(reply, &chunk) else {
            self.give_back(chunk);
            return false;
        };
        self.results.borrow_mut().absorb(&part);
        self.done.set(self.done.get() + chunk.end - chunk.start);
        true
    }

    /// Does a chunk on this thread.
    pub fn do_here(&self, chunk: Range<u64>) {
        let reply = (self.perform)(&request(&self.description, &chunk));
        self.has_failed.set(!self.finish(chunk, &reply));
    }
}
