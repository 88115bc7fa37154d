//! A program written against the first release of this crate, commit 9b62e9f. It compiles and passes there too.
//!
//! Nothing here may change to make a later release pass.

use std::fmt::Debug;
use std::panic::RefUnwindSafe;

use serde_json::json;
use upset_compiler::{Compiled, Diagnostic, Severity, arguments, compile, diagnostics};
use upset_core::processor::{Executable, Program};
use upset_core::scenario::{Flags, Hardening, Level};

/// The IR of a program that prints `6 * factor` through the library, with `factor` at 7.
const PRODUCT: &str = r#"@factor = global i32 7, align 4
@format = constant [3 x i8] c"%d\00", align 1
declare i32 @printf(ptr, ...)
define i32 @main() {
  %factor = load i32, ptr @factor, align 4
  %product = mul i32 %factor, 6
  %length = call i32 (ptr, ...) @printf(ptr @format, i32 %product)
  ret i32 0
}"#;

#[test]
fn functions_fields_variants_and_traits_keep_their_types() {
    fn is_shareable<T: Debug + RefUnwindSafe + Send + Sync>(_: &T) {}
    fn is_plain_data<T: Clone + Eq + serde::Serialize>(value: &T) -> serde_json::Value {
        json!(value)
    }
    let _: fn(&str, Flags, &str) -> Result<Compiled, Diagnostic> = compile;
    let _: fn(Flags) -> Vec<String> = arguments;
    let _: fn(&str, &str) -> Vec<Diagnostic> = diagnostics;
    let _ = |compiled: Compiled| -> (Vec<u8>, String) {
        is_shareable(&compiled);
        (compiled.elf, compiled.assembly)
    };
    for severity in [Severity::Error, Severity::Warning, Severity::Note] {
        let word = match severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        };
        let remark =
            Diagnostic { severity, line: 1_usize, column: 2_usize, message: String::new() };
        is_shareable(&remark);
        assert_eq!(is_plain_data(&severity), word);
        assert_eq!(
            is_plain_data(&remark),
            json!({ "severity": word, "line": 1, "column": 2, "message": "" })
        );
    }
}

#[test]
fn clang_is_given_the_level_and_its_remarks_are_placed() {
    let given = arguments(Level::Os.into());
    assert_eq!([&given[0], &given[1], &given[given.len() - 1]], ["clang", "-cc1", "program.c"]);
    assert!(given.contains(&"-Os".into()));
    let printed = "program.c:2:5: warning: unused variable 'x'\nprogram.c:1:1: note: see here\n1 warning generated.";
    let found = diagnostics("int a;\nint x;", printed);
    let places: Vec<_> = found.iter().map(|one| (one.severity, one.line, one.column)).collect();
    assert_eq!(places, [(Severity::Warning, 2, 5), (Severity::Note, 1, 1)]);
    assert_eq!(found[0].message, "unused variable 'x'");
}

#[test]
fn each_hardening_gives_a_file_that_runs_and_holds_its_text_and_flags() {
    for hardening in Hardening::ALL {
        let flags = Flags::from(Level::O1).hardened(hardening);
        let compiled = compile("// The text.\n", flags, PRODUCT).unwrap();
        let scenario = upset_core::Scenario::default().with_elf(Some(&compiled.elf)).unwrap();
        assert_eq!(
            (scenario.c_text(), scenario.own_flags()),
            (Some("// The text.\n"), Some(flags))
        );
        let program = Program::load(Executable::from_elf(&compiled.elf).unwrap(), 1024).unwrap();
        assert_eq!((program.clean_failure(), program.output()), (None, &b"42"[..]));
        assert!(compiled.assembly.contains("main:\n"));
    }
}

#[test]
fn refusals_keep_their_words_and_their_place() {
    let cases = [
        (PRODUCT.replace("@main", "@other"), "there is no `main`. Write `int main(void) { … }`."),
        (
            PRODUCT.replace("@printf", "@missing"),
            "`missing` is not defined, here or in the lab's library.",
        ),
    ];
    for (ir, message) in cases {
        let expected =
            Diagnostic { severity: Severity::Error, line: 1, column: 3, message: message.into() };
        assert_eq!(compile("  int x;", Flags::default(), &ir).unwrap_err(), expected);
    }
}
