//! Spreads an experiment over threads.

use std::num::NonZero;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, mpsc};

use upset_base::InputError;
use upset_base::fault_space::{Experiment, MachineScan, Totals};
use upset_processor::Program;
use upset_processor::scan::{
    Part, Sample, Sampler, Scan, ScanEstimate, Scanner, StratifiedSample, StratifiedSampler,
};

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

    /// The fewest chunks that work should be cut into. With fewer, most threads would be idle long before the end.
    fn fewest_chunks(&self) -> u64 {
        4 * self.at_once() as u64
    }

    /// The length of the chunks for some of a scan's work.
    pub fn chunk_of(&self, scan: &impl MachineScan, work: &Range<u64>) -> u64 {
        scan.chunk().min((work.end - work.start).div_ceil(self.fewest_chunks())).max(1)
    }

    /// The whole scan of a program on the processor.
    pub fn scan(&self, program: &Arc<Program>) -> Result<Scan, InputError> {
        let mut scan = Scan::new(program.clone())?;
        self.scan_into(program, self.chunk_of(&scan, &(0..Scan::work(program))), &mut scan)?;
        Ok(scan)
    }

    /// Makes that scan in chunks of some length, whose parts `totals` absorbs.
    pub fn scan_into(
        &self,
        program: &Arc<Program>,
        chunk: u64,
        totals: &mut impl Totals<Part = Part>,
    ) -> Result<(), InputError> {
        self.spread(0..Scan::work(program), chunk, || Scanner::new(program.clone()), totals)
    }

    /// A sample of so many of the faults of that scan.
    pub fn sample(
        &self,
        program: &Arc<Program>,
        runs: u64,
        seed: u64,
    ) -> Result<Sample, InputError> {
        let mut sample = Sample::default();
        self.spread(0..runs, 8, || Sampler::new(program.clone(), seed), &mut sample)?;
        Ok(sample)
    }

    /// The first stratified estimate of that scan whose interval lies within a share of its value.
    pub fn estimate_within(
        &self,
        program: &Arc<Program>,
        share: f64,
        seed: u64,
    ) -> Result<ScanEstimate, InputError> {
        let (mut sample, mut estimate) = (StratifiedSample::default(), None);
        // Long chunks fill more lanes, but the threads must finish theirs before the command can end.
        let chunk = StratifiedSampler::level_units(program).div_ceil(self.fewest_chunks());
        let prepare = || StratifiedSampler::new(program.clone(), seed);
        // More threads than can run at once would start on deep levels that may not be needed.
        let threads = Self { threads: Some(self.at_once() as u16) };
        threads.spread_until(0..StratifiedSampler::work(program), chunk, prepare, |part| {
            sample.absorb(part);
            estimate = sample.within(share);
            estimate.is_some()
        })?;
        Ok(estimate.expect("the last level gives the exact count"))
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
        self.spread_until(range, chunk, prepare, |part| {
            totals.absorb(part);
            false
        })
    }

    /// Does as [`Self::spread`] does, but gives each result to `is_enough`, and stops once that says so.
    fn spread_until<E: Experiment>(
        &self,
        range: Range<u64>,
        chunk: u64,
        prepare: impl Fn() -> Result<E, InputError> + Sync,
        mut is_enough: impl FnMut(&E::Part) -> bool,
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
            for part in receiver {
                if is_enough(&part?) {
                    break;
                }
            }
            Ok(())
        })
    }
}
