//! Where a command's scenario comes from.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use upset_base::InputError;
use upset_lab::Scenario;
use upset_lab::scenario::keys::{HARDEN, OPTIMISE, WORLD};
use upset_lab::scenario::{BlockProgram, FileKind, Language, Unchecked, decode_text};
use upset_riscv::assembly::assemble_files;
use upset_riscv::file::{MAX_ELF_BYTES, is_binary_program, without_common_folders};

use crate::compiler::{Compiler, LabCompiler, SourceFile};
use crate::folder::files_at;
use crate::used_keys::UsedKeys;

#[derive(clap::Args)]
pub struct Input {
    /// A file with a scenario, program or lesson, `-` for standard input, or a link to the page. Without one, the defaults.
    #[arg(value_name = "SCENARIO")]
    files: Vec<PathBuf>,
    /// Override a key of links: `--set t_n=20`. May be repeated.
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Take the program from this file. The processor also takes assembly and C, in one file, or in several or a folder, with their headers.
    #[arg(long, value_name = "FILE")]
    source: Vec<PathBuf>,
}

impl Input {
    /// The name of the first file that the program or the scenario was given in.
    pub fn first_name(&self) -> Option<String> {
        let first = self.source.iter().chain(&self.files).find(|path| path.exists())?;
        Some(first.canonicalize().ok()?.file_name()?.to_string_lossy().into())
    }

    /// The file or link, the program and the overrides, checked together.
    pub fn read(&self, used: UsedKeys) -> Result<Scenario, InputError> {
        self.read_for(used, None, None, None)
    }

    /// Reads the scenario as [`Self::read`] does, with the compiler, the ELF file and the table of
    /// readings that only the processor's commands have.
    pub fn read_for(
        &self,
        used: UsedKeys,
        compiler: Option<&Compiler>,
        elf: Option<&Path>,
        readings: Option<&Path>,
    ) -> Result<Scenario, InputError> {
        let mut sources = Vec::new();
        let mut scenarios = Vec::new();
        let (folders, files): (Vec<_>, Vec<_>) = self.files.iter().partition(|path| path.is_dir());
        for given in self.source.iter().chain(folders) {
            for path in files_at(given)? {
                sources.push(source_file(&path, read_file(&path)?)?);
            }
        }
        for path in files {
            scenarios.extend(read_scenario(path, &mut sources)?);
        }
        if scenarios.len() > 1 {
            return Err(InputError("Give one scenario at most.".into()));
        }
        let (mut level, mut hardening, is_c) = (None, None, sources.iter().any(|file| file.is_c));
        let mut pairs = Vec::new();
        for pair in &self.set {
            let malformed = || InputError(format!("`--set {pair}` must look like `--set t_n=20`."));
            match pair.split_once('=').ok_or_else(malformed)? {
                (key, word) if key == OPTIMISE.id && is_c => {
                    level = Scenario::default().with(&OPTIMISE, word)?.value(&OPTIMISE);
                }
                (key, word) if key == HARDEN.id && is_c => {
                    hardening = Scenario::default().with(&HARDEN, word)?.value(&HARDEN);
                }
                other => pairs.push(other),
            }
        }
        let build = compiler.map(|compiler| || compiler.build(&sources, level, hardening));
        let mut parts = with_program(scenarios.pop().unwrap_or_default(), &sources, build)?;
        if let Some(path) = elf {
            parts = parts.with_elf(&read_file(path)?);
        }
        if let Some(path) = readings {
            let refuse = |error| InputError(format!("In {}: {error}", path.display()));
            let table = decode_text(&read_file(path)?).map_err(refuse)?;
            parts = parts.with_readings(&table).map_err(refuse)?;
        }
        for (key, value) in &pairs {
            parts = parts.with(key, value)?;
        }
        let mut scenario = parts.check()?;
        if let Some(compiler) = compiler {
            scenario = recompiled(scenario, compiler)?;
        }
        scenario = scenario.compiled_as_set()?;
        let names_world = scenario.is_set(&WORLD) || pairs.iter().any(|(key, _)| *key == WORLD.id);
        if !sources.is_empty() && !names_world {
            scenario = scenario.in_its_world()?;
        }
        let flies = scenario.flight().is_some();
        for (key, _) in pairs.iter().filter(|(key, _)| !used.contains(key, flies)) {
            eprintln!(
                "upset-lab: note: This command does not use `{key}`, so setting it changes nothing."
            );
        }
        if let BlockProgram::Own(_) = scenario.block_program() {
            for warning in &scenario.program()?.warnings {
                eprintln!("upset-lab: warning: In `source`, {warning}");
            }
        }
        Ok(scenario)
    }
}

/// A scenario whose C has been compiled again, if its `optimise` or `harden` ask for other code than it holds.
fn recompiled(scenario: Scenario, compiler: &Compiler) -> Result<Scenario, InputError> {
    let is_due =
        |text: &&str| !scenario.is_compiled_from(text) && scenario.assignment_text().is_none();
    let Some(text) = scenario.c_text().filter(is_due) else { return Ok(scenario) };
    compiler.only_the_labs()?;
    let (elf, _) = LabCompiler::start()?.build(text, scenario.flags())?;
    let compiled = scenario.with_compiled(&elf)?.with_start(scenario.start().into())?;
    compiled.with_processor_faults(scenario.processor_faults().into())
}

/// Reads a file or link as a scenario. A file of C or assembly is added to `sources` instead, and
/// gives `None`.
fn read_scenario(
    path: &Path,
    sources: &mut Vec<SourceFile>,
) -> Result<Option<Unchecked>, InputError> {
    let name = path.to_string_lossy();
    let is_link =
        name.contains('#') || name.contains("://") || name.contains('=') && !name.contains('/');
    if is_link && !path.exists() {
        return Unchecked::from_json_or_link(&name).map(Some);
    }
    let bytes = read_file(path)?;
    if is_binary_program(&bytes) {
        return Ok(Some(Unchecked::default().with_elf(&bytes)));
    }
    let file = source_file(path, bytes)?;
    let kind = FileKind::of_file(&name, &file.text);
    if file.is_c || file.is_header() || kind == FileKind::Program && is_assembly(&file) {
        sources.push(file);
        return Ok(None);
    }
    Unchecked::from_file(kind, file.text).map(Some)
}

fn has_ending(path: &Path, endings: &[&str]) -> bool {
    path.extension()
        .is_some_and(|ending| endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

fn source_file(path: &Path, bytes: Vec<u8>) -> Result<SourceFile, InputError> {
    if is_binary_program(&bytes) {
        return Err(InputError(
            "This is a compiled file. Give it to `processor` with `--elf`.".into(),
        ));
    }
    let text = decode_text(&bytes)?;
    // A file of helpers may show no sign of being C but its name.
    let is_unknown = !matches!(FileKind::of(&text), Some(FileKind::Program));
    let is_c = is_unknown && has_ending(path, &["c"]) || FileKind::refuse_c_source(&text).is_err();
    Ok(SourceFile { path: path.into(), bytes, text, is_c })
}

fn is_assembly(file: &SourceFile) -> bool {
    Language::of(&file.text) == Language::Assembly
        || has_ending(&file.path, &["s", "asm"])
            && FileKind::of(&file.text) != Some(FileKind::Program)
}

fn with_program(
    parts: Unchecked,
    files: &[SourceFile],
    build: Option<impl Fn() -> Result<Vec<u8>, InputError>>,
) -> Result<Unchecked, InputError> {
    let refuse =
        |file: &SourceFile, why: &str| Err(InputError(format!("{} {why}", file.path.display())));
    let block = files.iter().find(|file| !file.is_c && !file.is_header() && !is_assembly(file));
    match (files, block, build) {
        ([], ..) => Ok(parts),
        (_, Some(file), _)
            if FileKind::of(&file.text) == Some(FileKind::Json) && file.text.contains('"') =>
        {
            refuse(file, "holds a scenario, not a program. Give it without `--source`.")
        }
        ([file], Some(_), _) => Ok(parts.with_source(file.text.clone())),
        (_, Some(file), _) => {
            refuse(file, "is neither C nor assembly, and a block program has only one file.")
        }
        ([file, ..], _, None) => {
            let kind = if file.is_c { "C source" } else { "assembly" };
            refuse(
                file,
                &format!(
                    "is {kind}, which only the processor runs, as in `upset-lab processor scan --source FILE`."
                ),
            )
        }
        (_, _, Some(build)) if files.iter().any(|file| file.is_c) => Ok(parts.with_elf(&build()?)),
        ([file], ..) => Ok(parts.with_assembly(&file.text)),
        _ => {
            let paths: Vec<_> = files.iter().map(|file| file.path.to_string_lossy()).collect();
            let names = without_common_folders(paths.iter().map(|path| &**path));
            let texts: Vec<_> =
                names.iter().zip(files).map(|(name, file)| (&**name, &*file.text)).collect();
            Ok(parts.with_elf(&assemble_files(&texts)?.to_elf()))
        }
    }
}

/// Reads a file up to the limit for a compiled program, which is higher than that for a text.
pub fn read_file(path: &Path) -> Result<Vec<u8>, InputError> {
    read_at_most(path, MAX_ELF_BYTES)
}

/// Reads just past a size limit, so that an endless stream is refused rather than swallowed.
pub fn read_at_most(path: &Path, most: usize) -> Result<Vec<u8>, InputError> {
    let mut bytes = Vec::new();
    let limit = most as u64 + 1;
    let read = if path == Path::new("-") {
        std::io::stdin().take(limit).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes))
    };
    read.map(|_| bytes)
        .map_err(|error| InputError(format!("Cannot read {}: {error}.", path.display())))
}
