//! The coach names the true cause of a failure, and its remedies work as they are written.

use upset_lab::coach::{Cause, Hint, hints};
use upset_processor::Run;
use upset_processor::scan::Scan;
use upset_riscv::compiler_flags::{Flags, Hardening};

use crate::support::{ROOT, compiled, scan_of, short_workloads};

fn scanned(text: &str) -> (Scan, Vec<Hint>) {
    let elf = compiled(text, Flags::default(), &[])
        .unwrap_or_else(|error| panic!("{error:?}\n{text}"))
        .elf;
    let scan = scan_of(&elf);
    let hints = hints(&scan);
    assert_eq!(hints.iter().map(|hint| hint.failures).sum::<u64>(), scan.all_counts().failures());
    for hint in &hints {
        assert!(
            Run::under(scan.program.clone(), &[hint.example]).finish().outcome.is_failure(),
            "{hint:?}"
        );
    }
    (scan, hints)
}

fn case(name: &str) -> String {
    std::fs::read_to_string(format!("{ROOT}/tests/cases/coach/{name}.c")).unwrap()
}

fn failures_of(cause: Cause, hints: &[Hint]) -> u64 {
    hints.iter().find(|hint| hint.cause == cause).map_or(0, |hint| hint.failures)
}

#[test]
fn the_first_hint_on_a_students_entry_is_what_defeats_it() {
    let first = |name| scanned(&case(name)).1.remove(0);
    let merged = first("merged");
    assert_eq!((merged.cause, merged.lines), (Cause::RemovedCheck, vec![16, 17]));
    assert_eq!(first("output-twice").cause, Cause::SentTwice);
    let kept = first("kept-constant");
    assert!(
        kept.cause == Cause::SharedRegister && kept.explanation.contains("the constant"),
        "{kept:?}"
    );
    assert!(failures_of(Cause::HandlerGoesOn, &scanned(&case("merged")).1) > 1000);
}

/// Each program has one planted weakness beside an otherwise sound defence.
#[test]
fn a_planted_weakness_is_told_from_the_others() {
    let text = |data: &str, body: &str| {
        format!("#include \"lab.h\"\n#include \"restart.h\"\nvolatile int v[4][3] = {{{{9,9,9}},{{70,70,70}},{{33,33,33}},{{58,58,58}}}};{data}
static int read(int i) {{ int x = v[i][0]; return x == v[i][1] ? x : v[i][2]; }}
__attribute__((noinline)) static int work(void) {{ return read(0) * read(1) + read(2) * read(3); }}
void on_trap(void) {{ restart(); }}\nint main(void) {{\n{body}\noutput((void *)&r, 4); leave(0); }}")
    };
    let twice = "volatile int r; do r = work(); while (work() != r);";
    let cases = [
        (
            Cause::AfterLastCheck,
            "",
            format!("{twice} for (int i = 0; i < 60; i++) __asm__ volatile(\"nop\");"),
        ),
        (
            Cause::SharedVariable,
            "volatile int gain = 3;",
            "volatile int r; do r = work() * gain; while (work() * gain != r);".into(),
        ),
        (
            Cause::HandlerLacksState,
            "volatile int runs;",
            format!("runs += 1; {}", twice.replace("work()", "work() * (1 + (runs > 1) * 2)")),
        ),
        (Cause::GivesUp, "", "volatile int r = work(); if (work() != r) leave(1);".into()),
        (Cause::Unmended, "", "volatile int r = work(); if (work() != r) detected();".into()),
        (Cause::WeakGuard, "", "int r = work(); if (r < 0) { detected(); restart(); }".into()),
        (Cause::UncheckedWork, "", "int r = work();".into()),
        // The two results are stored apart, but there is only one call.
        (
            Cause::RemovedCheck,
            "int w[6] = {4, 5, 6, 7, 8, 9}; static int sum(void) { int s = 0; for (int i = 0; i < 6; i++) s += s + w[i]; return s; }",
            "volatile int r = sum(),\nagain = sum();\nif (r != again) restart();".into(),
        ),
    ];
    for (cause, data, body) in cases {
        let (_, hints) = scanned(&text(data, &body));
        assert_eq!(hints[0].cause, cause, "{body}: {hints:#?}");
    }
}

#[test]
fn a_jump_past_a_check_is_named() {
    let elf =
        compiled(&case("output-twice").replace("return 0;", "leave(0);"), Flags::default(), &[])
            .unwrap()
            .elf;
    let scenario =
        upset_lab::Scenario::from_link("sites=pc").unwrap().with_elf(Some(&elf)).unwrap();
    let hints = hints(&Scan::whole(scenario.processor_program().unwrap()).unwrap());
    let jump = hints.iter().find(|hint| hint.cause == Cause::SkippedCheck).unwrap();
    assert_eq!(jump.lines, [18]);
}

#[test]
fn in_hardened_code_the_marks_are_blamed_only_if_there_are_any() {
    let text = std::fs::read_to_string(format!("{ROOT}/content/riscv/drive.c")).unwrap();
    let first = |text: &str, way| {
        hints(&scan_of(&compiled(text, Flags::default().hardened(way), &[]).unwrap().elf)).remove(0)
    };
    for marked in ["int demands", "__attribute__((noinline))"] {
        assert_eq!(
            first(&text.replace(marked, &format!("UNHARDENED {marked}")), Hardening::Triplicate)
                .cause,
            Cause::OptedOut
        );
    }
    assert_eq!(first(&text, Hardening::Duplicate).cause, Cause::GivesUp);
    assert!(first(&text, Hardening::Triplicate).is_residual);
}

#[test]
fn a_program_with_no_defence_is_never_told_that_it_has_one() {
    use Cause::*;
    for (name, text) in short_workloads() {
        for hint in scanned(&text).1 {
            let is_true = matches!(
                hint.cause,
                UncheckedVariable
                    | UncheckedWork
                    | NoHandler
                    | EndlessLoop
                    | SentTwice
                    | SpoiltExit
            );
            assert!(is_true, "{name}: {hint:?}");
        }
    }
}

/// A job, with the remedies that a student has applied to it so far.
#[derive(Clone, Default)]
struct Entry {
    values: &'static [i32],
    /// The statements that leave the result in `r`. `READ(i)` stands for an input, and `TURN` for the top of a loop.
    work: &'static str,
    applied: Vec<Remedy>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Remedy {
    Vote,
    Twice,
    Handler,
    Leave,
    OncePerStart,
    CountTurns,
}

impl Remedy {
    /// The C that a hint has for the remedy, which is also what the entry gets.
    fn code(self) -> &'static str {
        match self {
            Self::Vote => "x = v[0]; if (x != v[1]) x = v[2];",
            Self::Twice => "do result = work(); while (work() != result);",
            Self::Handler => "void on_trap(void) { restart(); }",
            Self::Leave => "leave(0)",
            Self::OncePerStart => {
                "if (!passes || now != result) { result = now; passes = 1; restart(); }"
            }
            Self::CountTurns => "if (++turns > LIMIT) restart();",
        }
    }

    fn of(hint: &Hint) -> Option<Self> {
        let all = [
            Self::Vote,
            Self::Twice,
            Self::Handler,
            Self::Leave,
            Self::OncePerStart,
            Self::CountTurns,
        ];
        all.into_iter().find(|remedy| hint.remedy.contains(&format!("`{}`", remedy.code())))
    }
}

impl Entry {
    fn text(&self) -> String {
        use Remedy::*;
        let has = |remedy| self.applied.contains(&remedy);
        let code = |remedy: Remedy| if has(remedy) { remedy.code() } else { "" };
        let value = |value| {
            if has(Vote) { format!("{{{value}, {value}, {value}}}") } else { format!("{value}") }
        };
        let values = Vec::from_iter(self.values.iter().map(value)).join(", ");
        let volatile = if has(Vote) || has(Twice) { "volatile" } else { "" };
        let (copies, read) = if has(Vote) { ("[3]", "vote(in[i])") } else { ("", "in[i]") };
        let inlining =
            if has(Twice) && !has(OncePerStart) { "__attribute__((noinline))" } else { "" };
        let passes = match () {
            _ if has(OncePerStart) => format!(
                "static volatile int result, passes; int now = work(); {}",
                code(OncePerStart)
            ),
            _ if has(Twice) => format!("int result; {}", code(Twice)),
            _ => "int result = work();".into(),
        };
        let turns = if has(CountTurns) { "volatile unsigned turns = 0;" } else { "" };
        let (vote, work) = (Vote.code(), self.work.replace("TURN", code(CountTurns)));
        format!(
            "#include \"lab.h\"\n#include \"restart.h\"\n#define LIMIT 100\n#define READ(i) {read}\n{volatile} int in[]{copies} = {{{values}}};
static inline int vote(volatile int *v) {{ int {vote} return x; }}\n{inlining} static int work(void) {{\n{turns} {work}\nreturn r; }}
int main(void) {{\n{passes}\noutput((void *)&result, sizeof result);\n{};\n}}\n{}\n",
            if has(Leave) { code(Leave) } else { "return 0" },
            code(Handler)
        )
    }
}

/// Full marks are taken to need 20 times fewer failures, as the lab suggests for a new assignment.
#[test]
fn following_the_first_hint_each_time_leads_from_a_bare_job_to_full_marks() {
    let jobs: [(&[i32], &str); 4] = [
        (
            &[3, -7, 12, 5, -2, 9, 4, 1, 8, -6, 2, 11, 7, 3, -9, 5, 6, 2, 13, -4, 8, 1, 9, 2],
            "int r = 0; for (int i = 0; i < 24; i++) { TURN r = (r * 3 + READ(i)) % 10007; }",
        ),
        (
            &[1071, 462],
            "int a = READ(0), r = READ(1); while (a != r) { TURN if (a > r) a -= r; else r -= a; }",
        ),
        (
            &[40, 47, 31, 90, 88, 12, 55, 60, 71, 18],
            "int r = 0, last = READ(0); for (int i = 1; i < 10; i++) { TURN int x = READ(i); r += x > last ? x - last : last - x; last = x; }",
        ),
        (
            &[52, -31, 118, 7, 64, -12, 90, 33],
            "int cold = 0, sum = 0; for (int i = 0; i < 8; i++) { TURN int t = READ(i); sum += t; if (t < 0) cold++; } int r = (150 - sum / 8) / 4 + 5 * cold; if (r < 0) r = 0; if (r > 100) r = 100;",
        ),
    ];
    for (values, work) in jobs {
        let mut entry = Entry { values, work, applied: Vec::new() };
        let (mut scan, mut hints) = scanned(&entry.text());
        let (bare, output) = (scan.all_counts().failures(), scan.program.output().to_vec());
        while 20 * scan.all_counts().failures() > bare {
            let hint = hints[0].clone();
            let remedy = Remedy::of(&hint).filter(|remedy| !entry.applied.contains(remedy));
            entry.applied.push(remedy.unwrap_or_else(|| {
                panic!("{bare} at first. After {:?}: {hints:#?}", entry.applied)
            }));
            (scan, hints) = scanned(&entry.text());
            println!(
                "{:?} for {:?} leaves {}",
                entry.applied.last(),
                hint.cause,
                scan.all_counts().failures()
            );
            assert_eq!(scan.program.output(), output);
            assert!(failures_of(hint.cause, &hints) < hint.failures, "{hint:?}: {hints:#?}");
        }
    }
}
