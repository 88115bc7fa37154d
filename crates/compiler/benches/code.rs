//! The generator's code beside that of the installed Clang, at `-O2`: the steps and the failures of each workload.

#[path = "../tests/support/mod.rs"]
mod support;

use support::{Bench, sources_in};
use upset_core::processor::scan::Scan;
use upset_core::processor::{DEFAULT_STACK_BYTES, Executable, Program};
use upset_core::scenario::Flags;

fn measured(elf: &[u8]) -> [f64; 2] {
    let program = Program::load(Executable::from_elf(elf).unwrap(), DEFAULT_STACK_BYTES).unwrap();
    [program.steps().into(), Scan::whole(program.into()).unwrap().all_counts().failures() as f64]
}

fn main() {
    let (bench, programs, flags) =
        (Bench::new("generator-code"), sources_in("tests/reference/workloads"), Flags::default());
    bench.prepare(&programs, &[flags]);
    println!(
        "| workload | steps | Clang's | ratio | failures | Clang's | ratio |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: |"
    );
    let mut products = [1.0; 2];
    for program in &programs {
        let files = [
            bench.compiled(program, flags).unwrap().elf,
            bench.built_by("clang --target=riscv32 -fuse-ld=lld -O2", &program.0),
        ];
        let [ours, theirs] = std::thread::scope(|scope| {
            files
                .each_ref()
                .map(|elf| scope.spawn(|| measured(elf)))
                .map(|thread| thread.join().unwrap())
        });
        let cells = [0, 1].map(|index| {
            products[index] *= ours[index] / theirs[index];
            format!("{} | {} | {:.2}", ours[index], theirs[index], ours[index] / theirs[index])
        });
        println!("| `{}` | {} |", program.0, cells.join(" | "));
    }
    let [steps, failures] = products.map(|product| product.powf(1.0 / programs.len() as f64));
    println!("| geometric mean | | | {steps:.2} | | | {failures:.2} |");
}
