//! What passes between the page and a worker.
//!
//! A request is an experiment's description and a chunk. A reply is that chunk and its results.

use std::cell::RefCell;
use std::ops::Range;

use upset_core::fault_space::{Experiment, Totals};

/// An experiment of any machine, which encodes its replies.
pub type Runner = Box<dyn FnMut(Range<u64>) -> Option<Vec<u8>>>;

pub fn runner(mut experiment: impl Experiment + 'static) -> Runner {
    Box::new(move |chunk| postcard::to_allocvec(&(chunk.clone(), experiment.run(chunk))).ok())
}

pub fn request(description: &[u8], chunk: &Range<u64>) -> Vec<u8> {
    postcard::to_allocvec(&(description, chunk)).unwrap_or_default()
}

/// The reply to a request, which is empty if the request makes no sense.
pub fn answer(request: &[u8], prepare: fn(&[u8]) -> Option<Runner>) -> Vec<u8> {
    // An experiment may adjust as it goes, so it is kept while the description stays the same.
    thread_local!(static CURRENT: RefCell<Option<(Vec<u8>, Runner)>> = RefCell::default());
    let reply = CURRENT.with_borrow_mut(|current| {
        let (description, chunk): (&[u8], Range<u64>) = postcard::from_bytes(request).ok()?;
        if current.as_ref().is_none_or(|(known, _)| known != description) {
            *current = prepare(description).map(|runner| (description.to_vec(), runner));
        }
        current.as_mut()?.1(chunk)
    });
    reply.unwrap_or_default()
}

/// The results in a reply, unless it is garbled or for another chunk.
pub fn read_reply<T: Totals>(reply: &[u8], chunk: &Range<u64>) -> Option<T::Part> {
    let (answered, part): (Range<u64>, T::Part) = postcard::from_bytes(reply).ok()?;
    (answered == *chunk).then_some(part)
}
