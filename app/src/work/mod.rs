//! Scans and campaigns, done by workers where those are allowed and between frames where not.

mod crew;
mod order;

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use upset_core::simulator::campaign::Findings;
use upset_core::simulator::scan::Scan;
use upset_core::simulator::{Recovery, compile};
use upset_core::{InputError, Scenario};

pub use crew::use_crew;
use order::Order;

/// Enough for the comparison of programs, at a few megabytes each.
const SCANS_KEPT: usize = 9;

thread_local!(static SCANS: RefCell<Vec<Rc<Work<Scan>>>> = RefCell::default());

/// Results that grow by taking in the replies of [`order::perform`].
pub trait Results: 'static {
    fn take_in(&mut self, reply: &[u8]) -> Option<()>;
}

impl Results for Scan {
    fn take_in(&mut self, reply: &[u8]) -> Option<()> {
        postcard::from_bytes(reply).ok().map(|part| self.absorb(&part))
    }
}

impl Results for Findings {
    fn take_in(&mut self, reply: &[u8]) -> Option<()> {
        postcard::from_bytes(reply).ok().map(|findings| self.absorb(&findings))
    }
}

/// A range of work, what is left of it, and what has been found.
pub struct Work<R> {
    pub results: RefCell<R>,
    order: Order,
    size: u64,
    /// Neither done nor being done; the last goes first.
    waiting: RefCell<Vec<Range<u64>>>,
    done: Cell<u64>,
    has_failed: Cell<bool>,
}

impl<R: Results> Work<R> {
    fn new(order: Order, size: u64, results: R) -> Rc<Self> {
        let waiting = RefCell::new(std::iter::once(0..size).collect());
        Rc::new(Self {
            results: RefCell::new(results),
            order,
            size,
            waiting,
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

    /// Set if not even the page itself could do a stretch.
    pub fn failure(&self) -> Option<InputError> {
        let message = "The work stopped, because a part of its results could not be read. Reload to try again.";
        self.has_failed.get().then(|| InputError(message.into()))
    }

    fn take(&self, length: u64) -> Option<Range<u64>> {
        let mut waiting = self.waiting.borrow_mut();
        let Range { start, end } = waiting.pop()?;
        let cut = end.min(start + length);
        waiting.extend(Some(cut..end).filter(|rest| !rest.is_empty()));
        Some(start..cut)
    }

    fn give_back(&self, stretch: Range<u64>) {
        self.waiting.borrow_mut().push(stretch);
    }

    /// Takes in the reply for a stretch, or gives the stretch back if the reply is not one.
    #[must_use]
    fn finish(&self, stretch: Range<u64>, reply: &[u8]) -> bool {
        let answer = postcard::take_from_bytes::<Range<u64>>(reply)
            .ok()
            .filter(|(answered, _)| *answered == stretch);
        let is_read =
            answer.and_then(|(_, found)| self.results.borrow_mut().take_in(found)).is_some();
        if is_read {
            self.done.set(self.done.get() + stretch.end - stretch.start);
        } else {
            self.give_back(stretch);
        }
        is_read
    }
}

/// The scan of a program, as far as it has come. It outlives the view that asked for it.
pub fn scan_of(source: &str, recovery: Recovery) -> Result<Rc<Work<Scan>>, InputError> {
    let order = Order::scan(source, recovery);
    SCANS.with_borrow_mut(|scans| {
        let work = match scans.iter().position(|work| work.order == order) {
            Some(index) => scans.remove(index),
            None => {
                let program =
                    compile(source, recovery).map_err(|error| InputError(error.message))?;
                let scan = Scan::new(Rc::new(program).scannable().map_err(InputError)?)?;
                Work::new(order, scan.space.work(), scan)
            }
        };
        scans.truncate(SCANS_KEPT - 1);
        scans.insert(0, work.clone());
        Ok(work)
    })
}

/// The scan of a program, if it has been done. Asking starts none.
pub fn finished_scan(source: &str, recovery: Recovery) -> Option<Rc<Work<Scan>>> {
    let order = Order::scan(source, recovery);
    SCANS.with_borrow(|scans| {
        scans.iter().find(|work| work.order == order && work.is_complete()).cloned()
    })
}

pub fn campaign_of(scenario: &Scenario) -> Rc<Work<Findings>> {
    Work::new(
        Order::Campaign { link: scenario.to_link() },
        scenario.campaign().runs,
        Findings::default(),
    )
}

#[cfg(test)]
mod tests {
    use upset_core::simulator::Outcome;
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_scan_in_wasm_survives_lost_stretches_and_gives_the_reference_totals() {
        let work = scan_of(Scenario::default().source(), Recovery::Protected).unwrap();
        let lost = work.take(1234).unwrap();
        for reply in [&b"garbled"[..], &[], &[0; 64]] {
            assert!(!work.finish(work.take(999).unwrap(), reply));
        }
        work.give_back(lost);
        while let Some(stretch) = work.take(50_000) {
            assert!(work.finish(stretch.clone(), &order::perform(&work.order.request(&stretch))));
        }
        let scan = work.results.borrow();
        assert!(work.is_complete());
        assert_eq!((scan.counts().failures(), scan.jumps.of(Outcome::Hang)), (258_292, 54_395));
    }
}
