//! Spreads an experiment over threads.

use std::num::NonZero;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc;

use upset_base::InputError;
use upset_base::fault_space::{Experiment, Totals};

#[derive(clap::Args)]
pub struct Threads {
    /// How many threads to use; by default, one for each core. The result is the same for any.
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, NonZero::get)
}

impl Threads {
    /// How many of the threads can run at the same time.
    pub fn at_once(&self) -> usize {
        self.threads.map_or(usize::MAX, usize::from).min(cores())
    }

    /// Runs a range of an experiment on all the threads. Each prepares its own experiment and takes
    /// chunks of the range, and `totals` absorbs their results.
    pub fn spread<E: Experiment>(
        &self,
        range: Range<u64>,
        chunk: u64,
        prepare: impl Fn() -> Result<E, InputError> + Sync,
        totals: &mut impl Totals<Part = E::Part>,
    ) -> Result<(), InputError> {
        let threads = self.threads.map_or_else(cores, usize::from);
        let next = AtomicU64::new(range.start);
        let (sender, receiver) = mpsc::sync_channel(threads);
        let work = |sender: mpsc::SyncSender<_>| {
            let mut experiment = match prepare() {
                Ok(experiment) => experiment,
                Err(error) => return sender.send(Err(error)),
            };
            let starts = std::iter::repeat_with(|| next.fetch_add(chunk, Ordering::Relaxed));
            let mut starts = starts.take_while(|start| *start < range.end);
            starts.try_for_each(|start| {
                let [start, end] = [start, start + chunk].map(|at| match at {
                    at if at == range.start || at >= range.end => at.min(range.end),
                    at => experiment.seam(at).clamp(range.start, range.end),
                });
                if start < end { sender.send(Ok(experiment.run(start..end))) } else { Ok(()) }
            })
        };
        std::thread::scope(|scope| {
            for sender in vec![sender; threads] {
                scope.spawn(|| work(sender).is_ok());
            }
            receiver.into_iter().try_for_each(|part| part.map(|part| totals.absorb(&part)))
        })
    }
}
