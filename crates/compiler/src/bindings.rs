//! What the JavaScript in `static/compiler` calls, around its runs of Clang. Values cross as JSON.

use serde_json::{Value, json};
use upset_riscv::sources::join;
use wasm_bindgen::prelude::*;

use crate::Diagnostic;
use crate::compilation::{Answer, Compilation};
use crate::failure::Failure;
use crate::files::Files;

/// A compilation, or why it could not start.
#[wasm_bindgen]
pub struct Job {
    compilation: Result<Compilation, Diagnostic>,
    /// The program's files, if it was given as files and so wants its diagnostics placed in them.
    files: Option<Files>,
}

#[wasm_bindgen]
impl Job {
    /// Starts to compile a text.
    pub fn of_text(text: &str, flags: &str) -> Result<Self, JsError> {
        Ok(Self { compilation: Compilation::new(text, serde_json::from_str(flags)?), files: None })
    }

    /// Starts to compile some files, given as their paths and their texts.
    pub fn of_files(paths: Vec<String>, texts: Vec<String>, flags: &str) -> Result<Self, JsError> {
        let files: Vec<_> =
            paths.iter().zip(&texts).map(|(path, text)| (&**path, &**text)).collect();
        Ok(match join(&files) {
            Ok(text) => Self { files: Some(Files::of(&text)), ..Self::of_text(&text, flags)? },
            Err(error) => Self { compilation: Err(Failure::Files(error).in_text("")), files: None },
        })
    }

    /// The path and the text of every file that Clang is to have.
    pub fn file_system(&self) -> String {
        json!(self.compilation.as_ref().map(Compilation::file_system).unwrap_or_default())
            .to_string()
    }

    /// The arguments for the next run of Clang, if another is needed.
    pub fn next_run(&self) -> Option<Vec<String>> {
        self.compilation.as_ref().ok()?.next_run()
    }

    /// Takes what that run gave.
    pub fn record(&mut self, ir: Option<String>, printed: String, opened: Vec<String>) {
        if let Ok(compilation) = &mut self.compilation {
            compilation.record(Answer { ir, printed, opened });
        }
    }

    /// The ELF file, the assembly and the diagnostics.
    pub fn finish(self) -> String {
        let (compiled, diagnostics) = match self.compilation {
            Ok(compilation) => compilation.finish(),
            Err(error) => (None, vec![error]),
        };
        let placed = |diagnostic: &Diagnostic| {
            let (mut value, line) = (json!(diagnostic), diagnostic.line as u32);
            if let Some(files) = &self.files {
                (value["file"], value["line"]) =
                    (json!(files.path_at(line)), json!(files.locate(line).1));
            }
            value
        };
        let diagnostics: Vec<Value> = diagnostics.iter().map(placed).collect();
        let (elf, assembly) = compiled.map(|compiled| (compiled.elf, compiled.assembly)).unzip();
        json!({ "elf": elf, "assembly": assembly, "diagnostics": diagnostics }).to_string()
    }
}
