//! Prints two tables. The first has what each hardening costs on each workload, and the failures that it leaves.
//! The second compares the steps and the failures of the generator's code with those of the installed Clang's, at `-O2`.

#[path = "../tests/support/mod.rs"]
mod support;

use support::folder::Folder;
use support::{compiled, gains, hardened_workloads, scan_of, sources_in};
use upset_base::fault_space::Outcome;
use upset_processor::Site;
use upset_riscv::compiler_flags::{Flags, Hardening};

/// The steps of a program's clean run, and the failures that a scan finds.
fn measured(elf: &[u8]) -> [f64; 2] {
    let scan = scan_of(elf);
    [scan.program.steps().into(), scan.all_counts().failures() as f64]
}

fn hardening() {
    println!(
        "| workload | hardening | steps | bytes used | wrong | failures | in registers, pc, instruction, memory |\n| --- | --- | ---: | ---: | ---: | ---: | --- |"
    );
    let all = hardened_workloads();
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
    let (folder, programs) =
        (Folder::new("generator-code", &[]), sources_in("tests/reference/workloads"));
    let clang = folder.compiler("clang --target=riscv32 -fuse-ld=lld -O2");
    println!(
        "| workload | steps | Clang's | ratio | failures | Clang's | ratio |\n| --- | ---: | ---: | ---: | ---: | ---: | ---: |"
    );
    let mut products = [1.0; 2];
    for program in &programs {
        let files =
            [compiled(&program.1, Flags::default(), &[]).unwrap().elf, clang.build(program)];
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
