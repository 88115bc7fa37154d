//! What passes between the page and a worker.
//!
//! A request holds a chunk, the milliseconds that it should take, whether it is of a side job, and
//! the experiment's description. A reply holds either an error, or the range that was done (the
//! whole chunk or its start), the milliseconds that this took, and the results.

use std::cell::RefCell;
use std::ops::Range;

use js_sys::Date;
use upset_base::InputError;
use upset_base::fault_space::{Experiment, Totals};

/// Runs a chunk of any machine's experiment in about the given milliseconds, and encodes the reply.
pub type Runner = Box<dyn FnMut(Range<u64>, f64) -> postcard::Result<Vec<u8>>>;

/// An experiment's encoded description, and the runner that was set up from it.
type Prepared = (Vec<u8>, Runner);

type Reply<P> = Result<(Range<u64>, f64, Vec<P>), String>;

/// How much longer a slice may be than the one before.
const GROWTH: f64 = 4.0;
/// How many times its planned time a chunk may take before it is cut short. This is generous, since
/// the rest must be picked up later.
const OVERRUN: f64 = 2.0;
/// The overrun that is allowed between seams, the places where an experiment can be cut at no cost.
/// It is larger, since whoever picks up the rest must repeat some work.
const OVERRUN_OFF_SEAM: f64 = 8.0;

/// Wraps an experiment as a [`Runner`]. The runner does a chunk in slices and times them itself, so
/// that its pace does not depend on a page that is busy drawing.
pub fn runner(mut experiment: impl Experiment + 'static) -> Runner {
    let mut longest = 1;
    Box::new(move |chunk, planned| {
        let started = Date::now();
        let mut parts = Vec::new();
        let mut end = chunk.start;
        let mut took = 0.0;
        while end < chunk.end
            && took < planned * if experiment.seam(end) == end { OVERRUN } else { OVERRUN_OFF_SEAM }
        {
            let slice = end..chunk.end.min(end + longest);
            end = slice.end;
            parts.push(experiment.run(slice.clone()));
            let before = std::mem::replace(&mut took, Date::now() - started);
            let length = (end - slice.start) as f64;
            // The clock counts whole milliseconds.
            let fitting = length * planned / (took - before).max(1.0);
            longest = (fitting.min((GROWTH * length).max(longest as f64)) as u64).max(1);
        }
        postcard::to_allocvec(&Reply::Ok((chunk.start..end, took, parts)))
    })
}

/// Encodes a request.
pub fn request(
    description: &[u8],
    chunk: &Range<u64>,
    milliseconds: f64,
    is_side_job: bool,
) -> Vec<u8> {
    // The description is appended as it is. Serde would write it a byte at a time, for every chunk.
    let head = postcard::to_allocvec(&(chunk, milliseconds, is_side_job));
    head.map_or_else(|_| Vec::new(), |head| [&head, description].concat())
}

pub fn garbled(cause: postcard::Error) -> InputError {
    InputError(format!("A message was garbled ({cause}). Reload to try again."))
}

/// Does what a request asks, and gives the encoded reply. `prepare` sets up an experiment from its
/// description.
pub fn answer(request: &[u8], prepare: fn(&[u8]) -> Result<Runner, InputError>) -> Vec<u8> {
    // The main experiment and a side job's. Each is kept while its description stays the same,
    // since it may adjust as it goes.
    thread_local!(static KEPT: RefCell<[Option<Prepared>; 2]> = RefCell::default());
    let reply = KEPT.with_borrow_mut(|[main, side_job]| {
        let ((chunk, milliseconds, is_side_job), description) =
            postcard::take_from_bytes(request).map_err(garbled)?;
        let current = if is_side_job {
            side_job
        } else {
            *side_job = None;
            main
        };
        // The old experiment is dropped before the new one is set up, so that the two never take up
        // memory together.
        let kept = current.take().filter(|(known, _)| known == description);
        let ready = kept.map_or_else(
            || prepare(description).map(|runner| (description.to_vec(), runner)),
            Ok,
        )?;
        current.insert(ready).1(chunk, milliseconds).map_err(garbled)
    });
    reply.or_else(|error| postcard::to_allocvec(&Reply::<()>::Err(error.0))).unwrap_or_default()
}

/// Results of any kind, as the pool sees them.
pub trait Results {
    /// Adds a reply's results, and gives where its work ended and the milliseconds that it took.
    fn take_in(&mut self, reply: &[u8], chunk: &Range<u64>) -> Result<(u64, f64), InputError>;
}

impl<T: Totals> Results for T {
    fn take_in(&mut self, reply: &[u8], chunk: &Range<u64>) -> Result<(u64, f64), InputError> {
        let (done, took, parts) =
            postcard::from_bytes::<Reply<T::Part>>(reply).map_err(garbled)?.map_err(InputError)?;
        if done.start != chunk.start || done.is_empty() || done.end > chunk.end {
            return Err(InputError("A reply was for another part of the work.".into()));
        }
        parts.iter().for_each(|part| self.absorb(part));
        Ok((done.end, took))
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    thread_local!(static PREPARED: Cell<u32> = const { Cell::new(0) });

    fn prepare(_: &[u8]) -> Result<Runner, InputError> {
        PREPARED.set(PREPARED.get() + 1);
        Ok(Box::new(|_, _| Ok(Vec::new())))
    }

    #[wasm_bindgen_test]
    fn an_experiment_outlasts_a_side_job_and_nothing_else() {
        let asked = [("scan", false), ("estimate", true), ("estimate", true), ("scan", false)];
        let more = [("estimate", true), ("other", false), ("scan", false)];
        let prepared = asked.iter().chain(&more).map(|(description, is_side_job)| {
            answer(&request(description.as_bytes(), &(0..1), 1.0, *is_side_job), prepare);
            PREPARED.get()
        });
        assert_eq!(prepared.collect::<Vec<_>>(), [1, 2, 2, 2, 3, 4, 5]);
    }
}
