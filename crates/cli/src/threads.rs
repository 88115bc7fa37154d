//! Spreads a range of work over threads.

use std::num::NonZero;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc;

#[derive(clap::Args)]
pub struct Threads {
    /// How many threads to use; by default, one for each core. The result is the same for any.
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    /// Each thread makes its own worker and feeds it stretches of the range; `absorb` gets the results.
    pub fn spread<Part: Send, Worker: FnMut(Range<u64>) -> Part>(
        &self,
        range: Range<u64>,
        stretch: u64,
        make_worker: impl Fn() -> Option<Worker> + Sync,
        absorb: impl FnMut(Part),
    ) {
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        let threads = self.threads.map_or_else(cores, usize::from);
        let (next, (sender, receiver)) = (AtomicU64::new(range.start), mpsc::sync_channel(threads));
        std::thread::scope(|scope| {
            for sender in vec![sender; threads] {
                let (next, make_worker) = (&next, &make_worker);
                scope.spawn(move || {
                    let mut worker = make_worker()?;
                    let starts =
                        std::iter::repeat_with(|| next.fetch_add(stretch, Ordering::Relaxed));
                    let mut starts = starts.take_while(|start| *start < range.end);
                    starts.try_for_each(|start| {
                        sender.send(worker(start..range.end.min(start + stretch))).ok()
                    })
                });
            }
            receiver.into_iter().for_each(absorb);
        });
    }
}
