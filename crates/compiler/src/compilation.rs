//! One compilation of a program, from the runs of Clang that it needs to its result.
//!
//! The generator cannot run Clang. Its caller does, for as long as [`Compilation::next_run`] asks.

use serde::Deserialize;
use upset_riscv::assembly::HEADERS;
use upset_riscv::compiler_flags::{Flags, Hardening};
use upset_riscv::sources::{SourceFile, check, is_joined, split};

use crate::clang::{self, Language, Marks};
use crate::diagnostics::{Diagnostic, remarks};
use crate::failure::Failure;
use crate::files::{Files, SOLE_FILE};
use crate::{Compiled, program, stages};

/// What a run of Clang gave.
#[derive(Debug, Deserialize)]
pub struct Answer {
    /// The IR, unless there was an error.
    pub ir: Option<String>,
    /// Clang's errors and warnings.
    pub printed: String,
    /// The path of each file that Clang opened.
    pub opened: Vec<String>,
}

pub struct Compilation {
    text: String,
    flags: Flags,
    /// The marks are dropped, and every file is compiled again, if they turn out to opt everything out.
    marks: Marks,
    /// The paths of the C files that are still to be compiled, in order.
    waiting: Vec<String>,
    /// Clang's answer for the first file that waits, if that file is to be tried again as the first release read it.
    first_try: Option<Answer>,
    /// The path of each C file that has been compiled, with Clang's answer.
    done: Vec<(String, Answer)>,
}

impl Compilation {
    /// Starts to compile a text, which may be a joined text.
    ///
    /// # Errors
    ///
    /// If the files pass a limit, or none of them is C.
    pub fn new(text: &str, flags: Flags) -> Result<Self, Diagnostic> {
        let files: Vec<_> =
            split(text, SOLE_FILE).iter().map(|file| (file.name, file.text)).collect();
        check(&files).map_err(|error| Failure::Files(error).in_text(text))?;
        let paths = files.iter().map(|(path, _)| *path);
        let waiting: Vec<_> = paths.filter(|path| path.ends_with(".c")).map(String::from).collect();
        if waiting.is_empty() {
            return Err(Failure::NoCFile.in_text(text));
        }
        Ok(Self {
            text: text.into(),
            flags,
            marks: Marks::Kept,
            waiting,
            first_try: None,
            done: Vec::new(),
        })
    }

    /// The path and the text of every file that Clang is to have: the library's headers, and the program's files.
    pub fn file_system(&self) -> Vec<(String, &str)> {
        let folder = clang::library_folder(is_joined(&self.text));
        let headers = HEADERS.iter().map(|(name, text)| (format!("{folder}/{name}"), *text));
        let own = split(&self.text, SOLE_FILE).into_iter();
        headers.chain(own.map(|SourceFile { name, text, .. }| (name.into(), text))).collect()
    }

    /// The arguments with which Clang is to be run next, or `None` if it has done its part.
    pub fn next_run(&self) -> Option<Vec<String>> {
        let language =
            if self.first_try.is_some() { Language::FirstRelease } else { Language::AsGcc };
        let files = is_joined(&self.text).then(|| Files::of(&self.text));
        Some(clang::arguments_for(
            self.waiting.first()?,
            files.as_ref(),
            self.flags,
            language,
            self.marks,
        ))
    }

    /// Takes Clang's answer to [`Self::next_run`].
    pub fn record(&mut self, answer: Answer) {
        let folder = clang::library_folder(is_joined(&self.text));
        let may_clash_with_library =
            answer.ir.is_none() && answer.printed.lines().any(|line| line.starts_with(folder));
        let answer = match self.first_try.take() {
            None if may_clash_with_library => return self.first_try = Some(answer),
            Some(first) if answer.ir.is_none() => first,
            _ => answer,
        };
        let path = self.waiting.remove(0);
        // A C file that another includes is a part of that other, and is not compiled by itself.
        self.waiting.retain(|other| !answer.opened.contains(other));
        self.done.retain(|(other, _)| !answer.opened.contains(other));
        self.done.push((path, answer));
        let opts_out =
            |units: Vec<&str>| stages::opts_everything_out(&units, Files::of(&self.text));
        if self.waiting.is_empty()
            && self.hardening() != Hardening::None
            && self.units().is_some_and(opts_out)
        {
            self.marks = Marks::Dropped;
            self.waiting = self.done.drain(..).map(|(path, _)| path).collect();
        }
    }

    fn hardening(&self) -> Hardening {
        if self.marks == Marks::Kept { self.flags.harden } else { Hardening::None }
    }

    /// The IR of each file that has been compiled, unless one has an error.
    fn units(&self) -> Option<Vec<&str>> {
        self.done.iter().map(|(_, answer)| answer.ir.as_deref()).collect()
    }

    /// The compiled program, unless there is an error, and every remark on its text.
    pub fn finish(&self) -> (Option<Compiled>, Vec<Diagnostic>) {
        let mut all: Vec<Diagnostic> = Vec::new();
        for (path, answer) in &self.done {
            // A remark on a header is made again for each file that includes it.
            let mut new = remarks(&self.text, path, &answer.printed);
            new.retain(|remark| !all.contains(remark));
            all.extend(new);
        }
        let compiled = self.units().and_then(|units| {
            program::compile(&self.text, self.flags, self.hardening(), &units)
                .map_err(|error| all.insert(0, error))
                .ok()
        });
        (compiled, all)
    }
}
