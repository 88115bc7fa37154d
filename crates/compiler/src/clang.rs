//! What Clang is given, and what it answers.

use serde::Serialize;
use upset_riscv::compiler_flags::Flags;

/// The name under which Clang reads the text.
pub const FILE: &str = "program.c";
/// The flags of Clang's front end, as its driver would give them for `--target=riscv32-unknown-elf -march=rv32im -g -Wall`.
/// Vectorising is left off, and so is the tracking of assignments, which would hide where arrays lie. `main` stays
/// a function of its own, where it would vanish into the `_start` of `lab.h`. No multiplication is fused with an
/// addition, since the optimiser would then round constants otherwise than the program does.
const FIXED: &str = "clang -cc1 -triple riscv32-unknown-unknown-elf -target-cpu generic-rv32 -target-feature +m -target-abi ilp32 \
    -mrelocation-model static -fno-signed-char -ffp-contract=off -fgnuc-version=4.2.1 -debug-info-kind=constructor -fdebug-compilation-dir=. \
    -fexperimental-assignment-tracking=disabled -Wall -ferror-limit 19 -fno-caret-diagnostics -disable-free \
    -mllvm -force-attribute=main:noinline \
    -nostdsysteminc -nobuiltininc -isystem include -emit-llvm -o -";

/// The flag that defines `UNHARDENED`. Its `noinline` keeps an opted-out function from being inlined into a hardened one.
/// That attribute means nothing for a variable, so the warning about it is turned off.
const UNHARDENED: &str = r#"-DUNHARDENED=_Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wignored-attributes\"") __attribute__((annotate("unhardened"), noinline)) _Pragma("clang diagnostic pop")"#;

/// The arguments with which to run LLVM's program. It then reads `program.c` and the folder `include`, and prints the IR.
pub fn arguments(flags: Flags) -> Vec<String> {
    let level = format!("-{}", flags.optimise.key());
    FIXED
        .split_whitespace()
        .map(String::from)
        .chain([level, UNHARDENED.into(), FILE.into()])
        .collect()
}

/// How much a diagnostic matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The text cannot be compiled.
    Error,
    /// The text compiles, but may not do what was meant.
    Warning,
    /// More about the diagnostic before this one.
    Note,
}

/// A remark on a place in the C text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Diagnostic {
    /// How much the remark matters.
    pub severity: Severity,
    /// The line, counted from 1.
    pub line: usize,
    /// The column, counted in characters from 1.
    pub column: usize,
    /// The remark.
    pub message: String,
}

/// Reads what Clang printed about a text. A remark on a header is put at the line that includes it.
///
/// ```
/// let found = upset_compiler::diagnostics("é = b;", "program.c:1:6: error: use of undeclared identifier 'b'");
/// assert_eq!((found[0].line, found[0].column), (1, 5));
/// ```
pub fn diagnostics(text: &str, printed: &str) -> Vec<Diagnostic> {
    const MARKS: [(&str, Severity); 4] = [
        ("fatal error: ", Severity::Error),
        ("error: ", Severity::Error),
        ("warning: ", Severity::Warning),
        ("note: ", Severity::Note),
    ];
    let mut all: Vec<Diagnostic> = Vec::new();
    let mut including = 1;
    for remark in printed.lines() {
        let numbers = |place: &str| {
            Some(
                place
                    .strip_prefix(FILE)?
                    .split(':')
                    .filter_map(|number| number.parse().ok())
                    .collect::<Vec<usize>>(),
            )
        };
        if let Some([line]) =
            remark.strip_prefix("In file included from ").and_then(numbers).as_deref()
        {
            including = *line;
        }
        let marked =
            MARKS.iter().filter_map(|(mark, severity)| Some((remark.split_once(mark)?, *severity)));
        let Some(((place, message), severity)) = marked.min_by_key(|((place, _), _)| place.len())
        else {
            continue;
        };
        let (line, column, message) = match (numbers(place).as_deref(), all.last()) {
            (Some(&[line, bytes]), _) => {
                let starts =
                    text.lines().nth(line.saturating_sub(1)).unwrap_or_default().char_indices();
                (line, 1 + starts.take_while(|(at, _)| at + 1 < bytes).count(), message.into())
            }
            (_, last) => {
                let (line, column) = last
                    .filter(|_| severity == Severity::Note)
                    .map_or((including, 1), |last| (last.line, last.column));
                (line, column, format!("{}{message}", place.trim_start_matches("include/")))
            }
        };
        all.push(Diagnostic { severity, line, column, message });
    }
    all
}
