//! The generator's code beside that of the installed Clang, at `-O2`: the steps and the failures of each workload.
//! Before that, what each hardening leaves and costs.

#[path = "../tests/support/mod.rs"]
mod support;

use support::{Bench, gains, hardened_workloads, scan_of, sources_in};
use upset_base::fault_space::Outcome;
use upset_processor::Site;
use upset_riscv::compiler_flags::{Flags, Hardening};

fn measured(elf: &[u8]) -> [f64; 2] {
    let scan = scan_of(elf);
    [scan.program.steps().into(), scan.all_counts().failures() as f64]
}

fn hardening() {
    println!(
        "| workload | hardening | steps | bytes used | wrong | failures | in registers, pc, instruction, memory |\n| --- | --- | ---: | ---: | ---: | ---: | --- |"
    );
    let all = hardened_workloads(&Bench::new("generator-hardening"));
    for (name, scans) in &all {
        for (way, scan) in Hardening::ALL.iter().zip(scans) {
            let (counts, steps, bytes) =
                (scan.all_counts(), scan.program.steps(), scan.bytes_touched);
            let sites = Site::ALL.map(|site| scan.counts(site).failures());
            println!(
                "| `{name}` | {} | {steps} | {bytes} | {} | {} | {sites:?} |",
                way.key(),
                counts.of(Outcome::Wrong),
                counts.failures()
            );
        }
    }
    println!(
        "times fewer wrong with duplicate, and failures with triplicate: {:.0?}\n",
        gains(&all)
    );
}

fn main() {
    hardening();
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
