//! What the editor knows of each language.

use serde_json::{Value, json};
use upset_base::SourceError;
use upset_base::fault_space::MachineKind;
use upset_base::number::{count, plural};
use upset_lab::Scenario;
use upset_lab::scenario::Language;
use upset_processor::{DEFAULT_STACK_BYTES, Program};
use upset_simulator::language::KEYWORDS;

const C_KEYWORDS: &str = "break case char const continue default define do double else enum extern float for goto if include inline int long register \
    return short signed sizeof static struct switch typedef union unsigned void volatile while";

/// A language's keywords, comments and indenting words, in the form that
/// `static/editor/language.js` reads.
pub fn syntax_of(language: Language) -> Value {
    match language {
        Language::Assembly => json!({
            "name": "assembly", "keywords": upset_riscv::assembly::keywords(), "lineComment": "#", "blockComment": ["/*", "*/"],
            "openers": [], "closers": [], "headings": [], "isAssembly": true,
        }),
        Language::C => json!({
            "name": "c", "keywords": Vec::from_iter(C_KEYWORDS.split_whitespace()), "lineComment": "//", "blockComment": ["/*", "*/"],
            "openers": ["{"], "closers": ["}"], "headings": [],
        }),
        _ => json!({
            "name": "block", "keywords": KEYWORDS, "lineComment": "//", "blockComment": ["{", "}"],
            "openers": ["then", "do", "repeat", "else"], "closers": ["end", "until", "else", "elsif"], "headings": ["section", "handler"],
        }),
    }
}

pub fn reference_of(language: Language) -> &'static str {
    match language {
        Language::Assembly => include_str!("../../../../../docs/assembly.md"),
        Language::C => include_str!("../../../../../docs/c.md"),
        _ => include_str!("../../../../../docs/language.md"),
    }
}

/// The sizes of a program's stack and heap, in words.
pub fn room_of(program: &Program) -> String {
    let stack = count(program.room.stack_bytes.into());
    match program.room.heap.len() {
        0 => format!("{stack} bytes of stack"),
        heap => format!("{stack} bytes of stack and {} of heap", count(heap as u64)),
    }
}

/// The warnings about the program that runs, and its size or why it fails with no upset.
pub fn summary_of(
    scenario: &Scenario,
    machine: MachineKind,
) -> (Vec<SourceError>, Result<String, String>) {
    if machine == MachineKind::Processor {
        let summary = scenario.processor_program().map_err(|error| error.0).and_then(|program| {
            let steps = plural(program.steps(), "step");
            let is_grown =
                program.room.stack_bytes > DEFAULT_STACK_BYTES || !program.room.heap.is_empty();
            let room =
                if is_grown { format!(" It gets {}.", room_of(&program)) } else { String::new() };
            program
                .clean_failure()
                .or(program.lack_of_output().map(String::from))
                .map_or(Ok(format!("With no upset it takes {steps}.{room}")), Err)
        });
        return (Vec::new(), summary);
    }
    let program = scenario.program().expect("a scenario is always valid");
    let statements = plural(program.statements.len() as u32, "statement");
    let cells = plural(program.layout.start.len() as u32, "cell");
    let steps = plural(program.clean_steps().unwrap_or(0), "step");
    (
        program.warnings.clone(),
        program
            .clean_failure()
            .map_or(Ok(format!("{statements} and {cells}. With no upset it takes {steps}.")), Err),
    )
}
