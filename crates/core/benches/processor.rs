//! The processor's scan against a plain one, on one thread.

use std::sync::Arc;
use std::time::Instant;

use upset_base::fault_space::Counts;
use upset_processor::scan::Scan;
use upset_processor::{DEFAULT_STACK_BYTES, EXAMPLES, Program, Run, Target};
use upset_riscv::file::Executable;

/// Runs every upset to its end, from a checkpoint at its own step, in the same interpreter.
fn plain_scan(program: &Arc<Program>) -> Counts {
    let bytes = program.ram_ranges().flatten().map(Target::Byte);
    let targets: Vec<Target> = (1..32)
        .map(Target::Register)
        .chain([Target::Pc, Target::Instruction])
        .chain(bytes)
        .collect();
    let mut checkpoint = Run::new(program.clone(), &[]);
    let mut run = checkpoint.clone();
    let mut counts = Counts::default();
    for _ in 0..program.steps() {
        for &target in &targets {
            for bit in 0..target.bits() {
                run.branch_from(&checkpoint, target, 1 << bit);
                counts.add(run.finish().outcome, 1);
            }
        }
        checkpoint.step();
    }
    counts
}

/// The median time of some runs, in seconds, and their result.
fn timed(runs: usize, scan: impl Fn() -> Counts) -> (f64, Counts) {
    let once = |_| {
        let start = Instant::now();
        let counts = scan();
        (start.elapsed().as_secs_f64(), counts)
    };
    let mut times: Vec<_> = (0..runs).map(once).collect();
    times.sort_by(|a, b| a.0.total_cmp(&b.0));
    times[runs / 2]
}

fn main() -> Result<(), upset_base::InputError> {
    for example in &EXAMPLES[..3] {
        let program =
            Arc::new(Program::load(Executable::from_elf(example.elf)?, DEFAULT_STACK_BYTES)?);
        let (pruned, counts) = timed(15, || {
            Scan::whole(program.clone()).map(|scan| scan.all_counts()).unwrap_or_default()
        });
        let (plain, truth) = timed(1, || plain_scan(&program));
        assert_eq!(counts, truth);
        println!(
            "{}: plain {plain:.2} s, pruned {:.1} ms, {:.0} times faster",
            example.key,
            1e3 * pruned,
            plain / pruned
        );
    }
    Ok(())
}
