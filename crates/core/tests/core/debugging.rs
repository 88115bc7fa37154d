//! The lines, names, types and values that explain a failure on the processor. Where binutils gives
//! the same information, it is the reference.

use std::fmt::Write;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use upset_lab::{Scenario, report};
use upset_processor::scan::Scan;
use upset_processor::{OutputFormat, Program, Replay, Story, Upset};
use upset_simulator::{Recovery, compile};

use crate::support::{link, processor_scan};
use crate::toolchains::{build, documented, execute, folder, gcc, load};

const MIXED: &str = r#"#include "lab.h"
struct reading { short heat; unsigned char flags[2]; long long total; } last = {-5, {200, 1}, 1LL << 40};
int unused(int x) { int sum = 0; for (int i = 0; i < x; i++) sum += i * i; return sum; }
__attribute__((noinline)) int twice(volatile int *value) {
  volatile int copy = *value;
  return copy + copy;
}
int main(void) {
  volatile int start = -21;
  int result = twice(&start);
  output(&result, 4);
  output(&last.heat, 4);
  output(&last.total, 8);
  output("done\n", 5);
  return 0;
}
"#;

/// [`MIXED`] as one command built it.
struct Build {
    command: String,
    /// The folder that holds its `program.elf`.
    folder: PathBuf,
    program: Arc<Program>,
}

/// The builds of [`MIXED`] by GCC and by Clang, each under several flags.
static BUILDS: LazyLock<Vec<Build>> = LazyLock::new(|| {
    let flags = ["", " -O0", " -gdwarf-4", " -ffunction-sections -Wl,--gc-sections", " -gz=zlib"];
    let compilers = [gcc(), documented("clang")].into_iter();
    let commands = compilers.flat_map(|compiler| flags.map(|flags| format!("{compiler}{flags}")));
    let built = |(index, command): (usize, String)| {
        let folder = folder(&format!("mixed-{index}"));
        let program = load(&build(&folder, &command, MIXED)).unwrap().into();
        Build { command, folder, program }
    };
    commands.enumerate().map(built).collect()
});

#[test]
fn lines_agree_with_addr2line() {
    for Build { command, folder, program } in &*BUILDS {
        let path: Vec<u32> =
            (0..program.steps()).filter_map(|step| program.clean_pc(step)).collect();
        let addresses = path
            .iter()
            .fold(String::new(), |mut text, pc| write!(text, " {pc:#x}").map(|()| text).unwrap());
        let theirs =
            execute(folder, &format!("riscv64-unknown-elf-addr2line -s -e program.elf{addresses}"));
        let theirs = String::from_utf8(theirs.stdout).unwrap();
        assert_eq!(theirs.lines().count(), path.len());
        for (pc, theirs) in path.iter().zip(theirs.lines()) {
            let theirs = Some(theirs.split(' ').next().unwrap())
                .filter(|place| !place.ends_with(['?']) && !place.ends_with(":0"));
            let ours =
                program.executable.line_at(*pc).map(|line| format!("{}:{}", line.file, line.line));
            // With DWARF 5, binutils 2.40 can name the unit's file in place of a header's.
            let compared = |place: &str| {
                place[place.find(':').filter(|_| !command.contains("dwarf-4")).unwrap_or(0)..]
                    .to_owned()
            };
            assert_eq!(ours.as_deref().map(compared), theirs.map(compared), "{command}: {pc:#x}");
        }
    }
}

#[test]
fn results_and_variables_have_their_names_and_types() {
    for Build { command, program, .. } in &*BUILDS {
        let result: Vec<String> = OutputFormat::of(program)
            .compare(&[])
            .iter()
            .map(|value| format!("{} {}", value.name, value.expected.as_ref().unwrap()))
            .collect();
        let expected = [
            "result -42",
            "last.heat -5",
            "last.flags[0] 200",
            "last.flags[1] 1",
            "last.total 1099511627776",
            "text done",
        ];
        assert_eq!(result, expected, "{command}");
        let mut replay = Replay::new(program.clone(), &[]);
        let mut seen = std::collections::BTreeSet::new();
        for step in 0..program.steps() {
            replay.seek(step);
            for variable in replay.variables() {
                seen.extend(variable.values.iter().map(|value| {
                    format!("{} {} {}", variable.type_name, variable.name, value.text)
                }));
            }
        }
        assert!(
            ["int start -21", "int copy -21"].iter().all(|wanted| seen.contains(*wanted)),
            "{command}: {seen:?}"
        );
        let scan = Scan::whole(program.clone()).unwrap();
        let locals: Vec<String> = scan.by_local().into_iter().map(|one| one.name).collect();
        // Clang inlines `main` into `_start`.
        let wanted: &[&str] = if command.starts_with("clang") {
            &["copy in twice"]
        } else {
            &["start in main", "copy in twice", "saved ra in main"]
        };
        assert!(
            wanted.iter().all(|name| locals.contains(&(*name).into())),
            "{command}: {locals:?}"
        );
        let stack =
            scan.by_variable().into_iter().find(|one| one.name == "stack").unwrap().failures;
        assert_eq!(scan.by_local().iter().map(|one| one.failures).sum::<u64>(), stack, "{command}");
    }
}

#[test]
fn the_chain_leads_from_the_flip_to_the_wrong_value() {
    let program = link("executable=sort").processor_program().unwrap();
    let upsets: [Upset; 1] = ["8:0x11158^64".parse().unwrap()];
    let story = Story::of(&program, &upsets).explanation();
    assert!(story.starts_with("Bit 6 of `values[2]` flips: 52 becomes 116. Then `lh"), "{story}");
    let compared = OutputFormat::of(&program).compare(&upsets.map(Into::into));
    let wrong: Vec<_> = compared
        .iter()
        .filter(|value| value.is_wrong)
        .map(|value| (&*value.name, value.actual.as_deref().unwrap()))
        .collect();
    assert_eq!(wrong, [("values[7]", "77"), ("values[8]", "116")]);
}

#[test]
fn the_lines_failures_add_up_and_the_optimisers_removals_show() {
    let removed = |key: &str| -> Vec<String> {
        let program = link(&format!("executable={key}")).processor_program().unwrap();
        let scan = Scan::whole(program.clone()).unwrap();
        assert_eq!(scan.by_line().values().sum::<u64>(), scan.all_counts().failures(), "{key}");
        let lines = program.executable.listing(program.executable.main_file().unwrap());
        lines
            .into_iter()
            .filter(|line| line.is_removed)
            .map(|line| line.text.trim().into())
            .collect()
    };
    // The call of `output` in `sort` is inlined, and an inlined line does not count as removed.
    assert_eq!([removed("twice_o0"), removed("sort")], [vec![], vec!["int j = i;"]]);
    let optimised = removed("twice_o2");
    assert!(
        ["shadow += readings[i];", "if (sum == shadow) break;", "detected();"]
            .iter()
            .all(|line| optimised.contains(&(*line).into())),
        "{optimised:?}"
    );
}

#[test]
fn a_program_with_no_output_is_told_so_and_rusts_names_are_readable() {
    let source = "#include \"lab.h\"\nint total __asm__(\"_ZN4mine5TOTAL17h0123456789abcdefE\");\nint main(void) { total = 3; return 0; }";
    let scenario =
        Scenario::default().with_elf(Some(&build(&folder("silent"), gcc(), source))).unwrap();
    let program = scenario.processor_program().unwrap();
    assert!(program.executable.symbol("mine::TOTAL").is_some());
    let scan = report::processor_scan(&Scan::whole(program).unwrap(), &scenario.spacecraft());
    assert!(scan["notes"][0].as_str().unwrap().contains("no run can be judged wrong"));
}

#[test]
fn else_if_gets_its_hint_within_a_loop_too() {
    let source = "critical x while x < 3 do if x = 0 then x := 1 else if x = 1 then x := 2 else x := 3 end end";
    assert!(compile(source, Recovery::Protected).unwrap_err().message.contains("`elsif`"));
}

#[test]
fn a_maps_shares_are_those_of_its_scan() {
    let scan = processor_scan(&link("program=hardened"));
    let map = &scan.processor_map;
    crate::support::assert_close(
        map.failing_share(0..map.steps, 0..map.rows),
        6066.0 / (1056.0 * map.steps as f64),
        1e-12,
    );
    let (steps, rows) = ([0..1, 1..40, 40..map.steps], [0..1, 0..1, 1..11, 11..map.rows]);
    let regions = rows.iter().flat_map(|rows| steps.iter().map(move |steps| (steps, rows)));
    let grids = map.share_grid(&steps, &rows).into_iter().zip(map.grid(&steps, &rows));
    for ((steps, rows), (share, outcome)) in crate::support::paired(regions, grids) {
        assert!((f64::from(share) - map.failing_share(steps.clone(), rows.clone())).abs() < 1e-7);
        assert_eq!(outcome, map.worst(steps.clone(), rows.clone()).map(|spot| spot.outcome));
    }
}

#[test]
fn the_optimisers_lesson_names_the_variable_that_it_flips() {
    let lesson = link("lesson=optimiser");
    let step = lesson.at_lesson_step(1).unwrap();
    let story =
        Story::of(&step.processor_program().unwrap(), step.processor_upsets()).explanation();
    let name = story.split('`').nth(1).unwrap();
    assert!(lesson.lesson_text().unwrap().contains(&format!("a bit of `{name}` flips")), "{story}");
}
