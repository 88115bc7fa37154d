//! An experiment in progress: the chunks that are left, and what has been found.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::{Rc, Weak};

use upset_base::InputError;

use super::message::{Results, request};

pub type AnyWork = Rc<Work<dyn Results>>;

/// The first guess at how long any work takes. A chunk that proves too long is only cut short.
const GUESSED_MILLISECONDS: f64 = 100.0;
/// How long a chunk should take by default. It is short, since a scan that nobody wants any more
/// holds a worker until its chunks are done.
const CHUNK_MILLISECONDS: f64 = 12.0;
/// How long a chunk of a side job should take. It is longer than others, since the worker waits for
/// the page after each.
const SIDE_JOB_CHUNK_MILLISECONDS: f64 = 50.0;
/// A worker is sent a second chunk only if chunks take at most this long. The second spares it a wait while the page
/// draws, but makes it slower to come free for other work.
const SHORT_CHUNK_MILLISECONDS: f64 = 160.0;
/// The weight that earlier chunks keep in the pace whenever another is done. The cost comes in
/// bursts, so only the last few should count.
const DECAY: f64 = 0.7;

/// Identifies a worker. Once it is dropped, others may take over the worker's ordered ranges.
pub type WorkerId = Rc<()>;

/// A stretch of the work that one worker does from start to end, a chunk at a time.
struct OrderedRange {
    range: Range<u64>,
    owner: Weak<()>,
    /// Whether a chunk of this range is being done.
    is_busy: bool,
}

/// An experiment's work, which is the range `0..size`, and its results so far.
pub struct Work<R: ?Sized> {
    /// Tells a worker which experiment this is.
    description: Vec<u8>,
    /// Answers a request on the page itself, as a worker would.
    perform: fn(&[u8]) -> Vec<u8>,
    size: u64,
    /// The ranges that are neither done nor being done.
    waiting: RefCell<Vec<Range<u64>>>,
    /// The ranges that must each be done in order. It is empty if chunks may be done in any order.
    ordered_ranges: RefCell<Vec<OrderedRange>>,
    /// The length and the milliseconds of the chunks so far, in which older ones count for less.
    recent_chunks: Cell<(f64, f64)>,
    /// Whether a chunk has come back whole, so that the next is not likely to be cut short either.
    is_pace_known: Cell<bool>,
    done: Cell<u64>,
    /// The time that the chunks have taken, on all workers together.
    pub milliseconds: Cell<f64>,
    /// Whether the work is so long that all other work goes first.
    pub is_low_priority: Cell<bool>,
    /// Whether the work is handed out even while a view is opening, because starting it matters more
    /// than a frame or two.
    pub runs_while_drawing: Cell<bool>,
    /// Whether the work is a side job: one worker does it all, and keeps the experiment that it had
    /// set up before.
    pub is_side_job: Cell<bool>,
    /// How long a worker spends on one chunk.
    pub chunk_milliseconds: Cell<f64>,
    /// The most of the work that one chunk may hold, however quickly it is done.
    pub longest_chunk: Cell<u64>,
    /// What the status bar calls the work. Work with no name, such as marking, is not shown there and
    /// cannot be cancelled.
    pub name: Cell<Option<&'static str>>,
    /// Whether the user has stopped the work. Asking for it again does not start it; only Go on does.
    pub is_cancelled: Cell<bool>,
    failure: RefCell<Option<InputError>>,
    pub results: RefCell<R>,
}

impl<R: Results + 'static> Work<R> {
    /// This work, without the type of its results.
    pub fn erased(self: &Rc<Self>) -> AnyWork {
        self.clone()
    }

    /// This work, or why it has stopped if not even the page itself could do a chunk.
    pub fn unless_failed(self: Rc<Self>) -> Result<Rc<Self>, InputError> {
        self.failure().map_or(Ok(self), Err)
    }

    pub fn new(
        description: Vec<u8>,
        perform: fn(&[u8]) -> Vec<u8>,
        size: u64,
        results: R,
    ) -> Rc<Self> {
        Rc::new(Self {
            description,
            perform,
            size,
            waiting: RefCell::new(std::iter::once(0..size).collect()),
            ordered_ranges: RefCell::default(),
            recent_chunks: Cell::default(),
            is_pace_known: Cell::new(false),
            done: Cell::new(0),
            milliseconds: Cell::new(0.0),
            is_low_priority: Cell::new(false),
            runs_while_drawing: Cell::new(false),
            is_side_job: Cell::new(false),
            chunk_milliseconds: Cell::new(CHUNK_MILLISECONDS),
            longest_chunk: Cell::new(1 << 20),
            name: Cell::new(None),
            is_cancelled: Cell::new(false),
            failure: RefCell::default(),
            results: RefCell::new(results),
        })
    }
}

impl<R: ?Sized> Work<R> {
    pub fn progress(&self) -> f64 {
        self.done.get() as f64 / self.size as f64
    }

    /// How much of the work one worker has lately done in a millisecond.
    fn pace(&self) -> f64 {
        match self.recent_chunks.get() {
            (0.0, _) => self.size as f64 / GUESSED_MILLISECONDS,
            (length, took) => length / took,
        }
    }

    /// How long one worker would take over the rest of the work, or `None` until a chunk has come back.
    pub fn milliseconds_left(&self) -> Option<f64> {
        (self.done.get() > 0).then(|| (self.size - self.done.get()) as f64 / self.pace())
    }

    /// How many chunks a worker may hold at once.
    pub fn chunks_in_flight(&self) -> usize {
        let longest = self.longest_chunk.get() as f64 / self.pace();
        let is_short = self.chunk_milliseconds.get().min(longest) <= SHORT_CHUNK_MILLISECONDS;
        if self.is_pace_known.get() && is_short { 2 } else { 1 }
    }

    pub fn is_complete(&self) -> bool {
        self.done.get() == self.size
    }

    /// Whether there is more that could be done, even if the work is cancelled.
    pub fn is_unfinished(&self) -> bool {
        !self.is_complete() && self.failure.borrow().is_none()
    }

    /// Whether there is more to wait for.
    pub fn is_pending(&self) -> bool {
        self.is_unfinished() && !self.is_cancelled.get()
    }

    /// A result's name, with "so far" after it until the work is complete.
    pub fn so_far(&self, name: &str) -> String {
        if self.is_complete() { name.into() } else { format!("{name} so far") }
    }

    /// How far unfinished work has come, in words.
    pub fn progress_in_words(&self) -> String {
        let percent = (100.0 * self.progress()).floor();
        let share = if percent < 1.0 { "under 1%".into() } else { format!("{percent}%") };
        if self.is_pending() { format!("{share} done") } else { format!("cancelled at {share}") }
    }

    /// Why the work has stopped, if not even the page itself could do a chunk.
    pub fn failure(&self) -> Option<InputError> {
        self.failure.borrow().as_ref().map(|cause| InputError(format!("The work stopped. {cause}")))
    }
}

impl<R: Results + ?Sized> Work<R> {
    /// Has each of these ranges, which cover the work, done in order by one worker.
    pub fn keep_in_order(&self, ranges: Vec<Range<u64>>) {
        let ordered_ranges = ranges.into_iter().map(|range| OrderedRange {
            range,
            owner: Weak::new(),
            is_busy: false,
        });
        self.ordered_ranges.replace(ordered_ranges.collect());
    }

    /// Makes this a side job, which one worker does between two chunks of whatever else it is
    /// doing.
    pub fn make_side_job(&self) {
        self.is_side_job.set(true);
        self.chunk_milliseconds.set(SIDE_JOB_CHUNK_MILLISECONDS);
        self.keep_in_order(std::iter::once(0..self.size).collect());
    }

    pub fn request(&self, chunk: &Range<u64>, milliseconds: f64) -> Vec<u8> {
        request(&self.description, chunk, milliseconds, self.is_side_job.get())
    }

    /// Whether a worker could get a chunk, now or once it has finished its last.
    pub fn has_more_for(&self, worker: &WorkerId) -> bool {
        let ordered_ranges = self.ordered_ranges.borrow();
        let is_open = |ordered: &&OrderedRange| {
            ordered.owner.strong_count() == 0 || ordered.owner.ptr_eq(&Rc::downgrade(worker))
        };
        self.waiting.borrow().iter().any(|range| {
            ordered_ranges.is_empty()
                || ordered_ranges.iter().filter(is_open).any(|ordered| {
                    ordered.range.start < range.end && range.start < ordered.range.end
                })
        })
    }

    /// Takes a chunk that should last about `milliseconds`, for a worker whose last chunk ended at
    /// `after`.
    pub fn take(
        &self,
        milliseconds: f64,
        after: Option<u64>,
        worker: &WorkerId,
    ) -> Option<Range<u64>> {
        let length = ((self.pace() * milliseconds) as u64).clamp(1, self.longest_chunk.get());
        let is_free = self.ordered_ranges.borrow().is_empty();
        let chunk = if is_free {
            self.next_anywhere(length, after)
        } else {
            self.next_in_order(length, worker)
        }?;
        let mut waiting = self.waiting.borrow_mut();
        let index = waiting.iter().position(|range| range.contains(&chunk.start))?;
        let Range { start, end } = waiting.swap_remove(index);
        waiting.extend([start..chunk.start, chunk.end..end].into_iter().filter(|r| !r.is_empty()));
        Some(chunk)
    }

    /// The next chunk of the worker's own ordered range, or of a range that has no owner, which
    /// becomes the worker's.
    fn next_in_order(&self, length: u64, worker: &WorkerId) -> Option<Range<u64>> {
        let waiting = self.waiting.borrow();
        let rest_of = |OrderedRange { range: ordered, .. }: &OrderedRange| {
            let parts = waiting
                .iter()
                .map(|range| range.start.max(ordered.start)..range.end.min(ordered.end));
            parts.filter(|part| !part.is_empty()).min_by_key(|part| part.start)
        };
        let mut ordered_ranges = self.ordered_ranges.borrow_mut();
        let worker = Rc::downgrade(worker);
        let own = ordered_ranges.iter().position(|ordered| {
            ordered.owner.ptr_eq(&worker) && (ordered.is_busy || rest_of(ordered).is_some())
        });
        let unowned = || {
            ordered_ranges
                .iter()
                .position(|ordered| ordered.owner.strong_count() == 0 && rest_of(ordered).is_some())
        };
        let index = own.or_else(unowned)?;
        let ordered = &mut ordered_ranges[index];
        let rest = rest_of(ordered).filter(|_| !ordered.is_busy)?;
        (ordered.owner, ordered.is_busy) = (worker, true);
        Some(rest.start..rest.end.min(rest.start + length))
    }

    /// The next chunk of work that may be done in any order. Neighbouring chunks share the most
    /// work, so it starts at `after` if it can, and otherwise well away from where others are
    /// working.
    fn next_anywhere(&self, length: u64, after: Option<u64>) -> Option<Range<u64>> {
        let waiting = self.waiting.borrow();
        let next = waiting.iter().position(|range| Some(range.start) == after || range.start == 0);
        let longest = || (0..waiting.len()).max_by_key(|at| waiting[*at].end - waiting[*at].start);
        let index = next.or_else(longest)?;
        let Range { start, end } = waiting[index];
        let skipped =
            if next.is_none() && end - start > 2 * length { (end - start) / 2 } else { 0 };
        Some(start + skipped..end.min(start + skipped + length))
    }

    /// Puts the undone end of a chunk back among the waiting ranges. That may be the whole chunk,
    /// or empty.
    pub fn give_back(&self, mut chunk: Range<u64>) {
        for ordered in self.ordered_ranges.borrow_mut().iter_mut() {
            ordered.is_busy &= !ordered.range.contains(&(chunk.end - 1));
        }
        let mut waiting = self.waiting.borrow_mut();
        if let Some(next) = waiting.iter().position(|range| range.start == chunk.end) {
            chunk.end = waiting.swap_remove(next).end;
        }
        waiting.extend(Some(chunk).filter(|chunk| !chunk.is_empty()));
    }

    /// Takes in the reply for a chunk and says where it ended, or gives the chunk back if the reply is not one.
    pub fn finish(&self, chunk: Range<u64>, reply: &[u8]) -> Result<u64, InputError> {
        let taken = self.results.borrow_mut().take_in(reply, &chunk);
        let (end, took) = taken.inspect_err(|_| self.give_back(chunk.clone()))?;
        self.give_back(end..chunk.end);
        let length = end - chunk.start;
        self.done.set(self.done.get() + length);
        self.milliseconds.set(self.milliseconds.get() + took);
        let (earlier, before) = self.recent_chunks.get();
        self.recent_chunks.set((DECAY * earlier + length as f64, DECAY * before + took.max(0.5)));
        self.is_pace_known.set(self.is_pace_known.get() || end == chunk.end);
        Ok(end)
    }

    /// Does a chunk on this thread.
    pub fn do_here(&self, chunk: Range<u64>, milliseconds: f64) {
        let reply = (self.perform)(&self.request(&chunk, milliseconds));
        self.failure.replace(self.finish(chunk, &reply).err());
    }
}

#[cfg(test)]
mod tests {
    use upset_base::fault_space::Totals;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    struct Nothing;

    impl Totals for Nothing {
        type Part = ();
        fn absorb(&mut self, (): &()) {}
    }

    #[wasm_bindgen_test]
    fn the_pace_gives_the_time_left_and_how_many_chunks_a_worker_holds() {
        for (took, left, in_flight) in [(50.0, 450.0, 2), (300.0, 2700.0, 1)] {
            let work = Work::new(Vec::new(), |_| Vec::new(), 1000, Nothing);
            work.chunk_milliseconds.set(400.0);
            work.longest_chunk.set(100);
            assert_eq!((work.milliseconds_left(), work.chunks_in_flight()), (None, 1));
            let chunk = work.take(400.0, None, &WorkerId::default()).unwrap();
            let reply = postcard::to_allocvec(&Ok::<_, String>((&chunk, took, [(); 0].as_slice())));
            assert_eq!(work.finish(chunk, &reply.unwrap()), Ok(100));
            let forecast = work.milliseconds_left().map(f64::round);
            assert_eq!((forecast, work.chunks_in_flight()), (Some(left), in_flight));
        }
    }
}
