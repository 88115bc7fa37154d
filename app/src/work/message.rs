//! What passes between the page and a worker.
//!
//! A request is an experiment's description and a chunk. A reply is that chunk, the milliseconds
//! that it took, and its results.

use std::cell::RefCell;
use std::ops::Range;

use js_sys::Date;
use upset_core::fault_space::{Experiment, Totals};

/// An experiment of any machine, which encodes its replies.
pub type Runner = Box<dyn FnMut(Range<u64>) -> Option<Vec<u8>>>;

pub fn runner(mut experiment: impl Experiment + 'static) -> Runner {
    Box::new(move |chunk| {
        let started = Date::now();
        let part = experiment.run(chunk.clone());
        postcard::to_allocvec(&(chunk, Date::now() - started, part)).ok()
    })
}

pub fn request(description: &[u8], chunk: &Range<u64>) -> Vec<u8> {
    // Serde would write the description a byte at a time, for every chunk.
    postcard::to_allocvec(chunk).map_or_else(|_| Vec::new(), |head| [&head, description].concat())
}

/// The reply to a request, which is empty if the request makes no sense.
pub fn answer(request: &[u8], prepare: fn(&[u8]) -> Option<Runner>) -> Vec<u8> {
    // An experiment may adjust as it goes, so it is kept while the description stays the same.
    thread_local!(static CURRENT: RefCell<Option<(Vec<u8>, Runner)>> = RefCell::default());
    let reply = CURRENT.with_borrow_mut(|current| {
        let (chunk, description) = postcard::take_from_bytes::<Range<u64>>(request).ok()?;
        if current.as_ref().is_none_or(|(known, _)| known != description) {
            // The old one goes first, so that the two never take up memory together.
            *current = None;
            *current = prepare(description).map(|runner| (description.to_vec(), runner));
        }
        current.as_mut()?.1(chunk)
    });
    reply.unwrap_or_default()
}

/// Results of any kind, as the pool sees them.
pub trait Results {
    /// Takes in a reply and gives the time that it took, unless it is garbled or for another chunk.
    fn take_in(&mut self, reply: &[u8], chunk: &Range<u64>) -> Option<f64>;
}

impl<T: Totals> Results for T {
    fn take_in(&mut self, reply: &[u8], chunk: &Range<u64>) -> Option<f64> {
        let (answered, took, part): (Range<u64>, f64, T::Part) =
            postcard::from_bytes(reply).ok()?;
        (answered == *chunk).then(|| self.absorb(&part)).map(|()| took)
    }
}
