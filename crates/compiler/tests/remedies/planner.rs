//! The planner's choice is held to the best of all choices, each of which is marked, compiled and scanned here without its help.

use upset_base::fault_space::{Experiment, Outcome, Totals};
use upset_lab::Scenario;
use upset_lab::planner::{Budget, ESTIMATE_RUNS, ESTIMATE_SEED, Goal, Measurement, Planner, Trial};
use upset_lab::scenario::keys::Aim;
use upset_processor::scan::{Sample, Sampler, Scan};
use upset_riscv::compiler_flags::{Flags, Hardening};

use crate::support::{compiled, scan_of};

/// Programs in which `@` stands before each function and variable.
const PROGRAMS: [&str; 3] = [
    "#include \"lab.h\"
@int samples[6] = {52, -31, 118, 7, 64, -12};
@int limit = 60;
@static int mean(const int *all) { int sum = 0; for (int i = 0; i < 6; i++) sum += all[i]; return sum / 6; }
@static int spin(int x) { for (int i = 0; i < 40; i++) x = x * 5 + (x >> 7); return x & 1; }
@int main(void) { int out[2] = {mean(samples) > limit ? limit : mean(samples), spin(3 + limit)}; output(out, 8); return 0; }
",
    "#include \"lab.h\"
@unsigned char message[12] = \"upset lab 1\";
@unsigned sums[2];
@static void add(unsigned *to, const unsigned char *at, int n) { while (n--) { to[0] += *at++; to[1] += to[0]; } }
@static unsigned fold(void) { return sums[0] % 251 << 8 | sums[1] % 251; }
@int main(void) { add(sums, message, message[10] - '1' + 11); unsigned result = fold(); output(&result, 4); return 0; }
",
    // Its hardened designs are long enough to be estimated first.
    "#include \"lab.h\"
@int table[24] = {52, -31, 118, 7, 64, -12};
@__attribute__((noinline)) static int spin(int x) { for (int i = 0; i < 200; i++) x = x * 5 + (x >> 7); return x & 1; }
@int main(void) { int sum = spin(table[0]); for (int i = 0; i < 24; i++) sum += table[i]; output(&sum, 4); return 0; }
",
];

/// The steps, the failures and the silent failures of a text.
fn counts(text: &str, hardening: Hardening) -> ([u64; 3], Vec<u8>) {
    let scan = scan_of(&compiled(text, Flags::default().hardened(hardening), &[]).unwrap().elf);
    let all = scan.all_counts();
    (
        [scan.program.steps().into(), all.failures(), all.of(Outcome::Wrong)],
        scan.program.output().into(),
    )
}

fn every_choice(program: &str) -> Vec<[u64; 3]> {
    let (plain, output) = counts(&program.replace('@', ""), Hardening::None);
    let mut all = vec![plain];
    for marks in 0..1 << program.matches('@').count() {
        let mark = |(index, piece): (usize, &str)| {
            piece.replace('@', if marks >> index & 1 == 1 { "UNHARDENED " } else { "" })
        };
        let text: String = program.split_inclusive('@').enumerate().map(mark).collect();
        for way in [Hardening::Duplicate, Hardening::Triplicate] {
            let (found, own_output) = counts(&text, way);
            assert_eq!(own_output, output, "{text}");
            all.push(found);
        }
    }
    all
}

fn planned(text: &str, goal: &Goal) -> Planner {
    let elf = compiled(text, Flags::default(), &[]).unwrap().elf;
    let mut planner = Planner::new(&Scenario::default().with_elf(Some(&elf)).unwrap()).unwrap();
    while let round @ [_, ..] = &planner.next_round(goal)[..] {
        for trial @ &Trial { design, .. } in round {
            let (text, flags) = planner.source_of(design);
            let scenario = planner.running(&compiled(&text, flags, &[]).unwrap().elf).unwrap();
            let program = scenario.processor_program().unwrap();
            if trial.is_by_sample(&program) {
                let mut sample = Sample::default();
                sample.absorb(
                    &Sampler::new(program.clone(), ESTIMATE_SEED).unwrap().run(0..ESTIMATE_RUNS),
                );
                planner.record(
                    design,
                    &program,
                    sample.findings(),
                    Measurement::of_sample(&program, &sample),
                );
            } else {
                let scan = Scan::whole(program).unwrap();
                planner.record(design, &scan.program, &scan.findings, Measurement::of_scan(&scan));
            }
        }
    }
    planner
}

fn assert_plans_are_near_the_best(program: &str) {
    let all = every_choice(program);
    for (times, aim) in [1.3, 1.8, 2.5, 3.5, 5.0]
        .into_iter()
        .flat_map(|times| [(times, Aim::All), (times, Aim::Silent)])
    {
        let goal = Goal { budget: Budget::Steps(times), aim };
        let planner = planned(&program.replace('@', ""), &goal);
        let (text, flags) = planner.source_of(planner.best(&goal).unwrap().design);
        let (chosen, which) = (counts(&text, flags.harden).0, if aim == Aim::All { 1 } else { 2 });
        let fits = |counts: &[u64; 3]| counts[0] as f64 <= times * all[0][0] as f64;
        let best =
            all.iter().filter(|counts| fits(counts)).map(|counts| counts[which]).min().unwrap();
        println!(
            "{times} {aim:?}: {} against {best}, from {} of {} designs",
            chosen[which],
            planner.points().len(),
            all.len()
        );
        assert!(
            fits(&chosen) && 4 * chosen[which] <= 5 * best,
            "{times} {aim:?}: {chosen:?} against {best}"
        );
        assert_eq!(planner.best(&goal).unwrap().measured.aimed(aim).value, chosen[which] as f64);
    }
}

#[test]
fn the_plan_for_a_filter_is_within_a_quarter_of_the_best() {
    assert_plans_are_near_the_best(PROGRAMS[0]);
}

#[test]
fn the_plan_for_a_checksum_is_within_a_quarter_of_the_best() {
    assert_plans_are_near_the_best(PROGRAMS[1]);
}

#[test]
fn a_plan_that_is_made_from_estimates_is_within_a_quarter_of_the_best() {
    assert_plans_are_near_the_best(PROGRAMS[2]);
}
