//! Builds C with the lab's own compiler, so that the code is the same as in the page.
//!
//! The code generator is part of this program. Clang is the page's, which is WebAssembly, and runs in Node.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::{env, fs};

use serde_json::{Value, json};
use tempfile::TempDir;
use upset_base::{InputError, SourceError};
use upset_compiler::compilation::{Answer, Compilation};
use upset_compiler::{Diagnostic, Severity};
use upset_riscv::compiler_flags::Flags;
use upset_riscv::sources::mistake_in;

/// The project's list of npm packages, which pins their versions.
const PACKAGE_LIST: &str = include_str!("../../../../package.json");
const CLANG: &str = "@yowasp/clang";
const WASI_SHIM: &str = "@bjorn3/browser_wasi_shim";
/// The variable of the environment that names the folder in which npm has installed those two.
const FOLDER_VARIABLE: &str = "UPSET_LAB_CLANG";

/// A running Node, which has Clang loaded.
pub struct LabCompiler {
    node: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// The folder of Node's scripts, which is deleted with this value.
    _scripts: TempDir,
    has_stopped: bool,
}

fn version_in(package_list: &str, path: &str) -> Option<String> {
    Some(serde_json::from_str::<Value>(package_list).ok()?.pointer(path)?.as_str()?.into())
}

fn pinned_version(package: &str) -> String {
    version_in(PACKAGE_LIST, &format!("/devDependencies/{}", package.replace('/', "~1")))
        .unwrap_or_default()
}

/// The folders in which the packages may be, of which the first is where the user should install them.
/// The working folder is never among them, since it may hold students' files, and these are run.
fn package_folders() -> Vec<PathBuf> {
    if let Some(chosen) = env::var_os(FOLDER_VARIABLE) {
        return vec![std::path::absolute(chosen).unwrap_or_default()];
    }
    let cache = env::var_os("XDG_CACHE_HOME").map(PathBuf::from);
    let cache =
        cache.or_else(|| Some(env::home_dir()?.join(".cache"))).unwrap_or_else(env::temp_dir);
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    vec![cache.join("upset-lab").join("clang"), checkout]
}

fn has_packages(folder: &Path) -> bool {
    [CLANG, WASI_SHIM].into_iter().all(|package| {
        let list =
            fs::read_to_string(folder.join("node_modules").join(package).join("package.json"));
        list.is_ok_and(|list| version_in(&list, "/version") == Some(pinned_version(package)))
    })
}

/// The error for a missing Clang, with the one command that gets it.
fn how_to_get_it(lack: &str) -> InputError {
    let [clang, shim] =
        [CLANG, WASI_SHIM].map(|package| format!("{package}@{}", pinned_version(package)));
    let folder = super::installed::quoted(package_folders()[0].as_os_str());
    InputError(format!(
        "This needs the lab’s own compiler, and {lack}. With Node 20 or later, run `npm install --prefix {folder} {clang} {shim}`."
    ))
}

/// Writes the scripts that Node runs. They lie outside the packages' folder, so they name the shim by its path.
fn write_scripts(packages: &Path) -> std::io::Result<TempDir> {
    let scripts = tempfile::Builder::new().prefix("upset-lab-clang-").tempdir()?;
    let shim = json!(packages.join(WASI_SHIM).join("dist/index.js").to_string_lossy());
    let import = format!("= await import((await import(\"node:url\")).pathToFileURL({shim}))");
    let by_path = |line: &str| match line.split_once(&format!("from \"{WASI_SHIM}\"")) {
        Some((names, _)) => {
            format!("{}{import};\n", names.replace("import", "const").replace(" as ", ": "))
        }
        None => line.to_owned(),
    };
    let runner = include_str!("../../../../static/compiler/clang.js");
    let runner: String = runner.split_inclusive('\n').map(by_path).collect();
    fs::write(scripts.path().join("package.json"), r#"{ "type": "module" }"#)?;
    fs::write(scripts.path().join("clang.js"), runner)?;
    fs::write(
        scripts.path().join("main.js"),
        include_str!("../../../../static/compiler/jobs.mjs"),
    )?;
    Ok(scripts)
}

/// A remark of the compiler's on a text, in words.
fn in_words(text: &str, Diagnostic { line, column, message, .. }: &Diagnostic) -> String {
    mistake_in(text, &SourceError { line: *line, column: *column, message: message.clone() })
}

impl LabCompiler {
    /// Starts Node, or says how to get what is missing.
    pub fn start() -> Result<Self, InputError> {
        let folder = package_folders().into_iter().find(|folder| has_packages(folder));
        let packages =
            folder.ok_or_else(|| how_to_get_it("its Clang is not installed"))?.join("node_modules");
        let scripts = write_scripts(&packages).map_err(|error| {
            InputError(format!("The compiler’s scripts could not be written: {error}."))
        })?;
        let mut node = Command::new("node")
            .args([scripts.path().join("main.js"), packages.join(CLANG).join("gen/llvm.core.wasm")])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .map_err(|_| InputError("This needs the lab’s own compiler, which runs in Node. Install Node 20 or later, from nodejs.org or your system’s packages.".into()))?;
        let (input, output) = node.stdin.take().zip(node.stdout.take()).expect("both are piped");
        Ok(Self {
            node,
            input,
            output: BufReader::new(output),
            _scripts: scripts,
            has_stopped: false,
        })
    }

    /// Whether Node has failed to answer, so that no text can be compiled any more.
    pub fn has_stopped(&self) -> bool {
        self.has_stopped
    }

    fn run_clang(
        &mut self,
        words: &[String],
        files: &[(String, &str)],
    ) -> Result<Answer, InputError> {
        let mut line = String::new();
        let asked = self
            .input
            .write_all(format!("{}\n", json!({ "words": words, "files": files })).as_bytes());
        let answer = asked
            .and_then(|()| self.output.read_line(&mut line))
            .ok()
            .and_then(|_| serde_json::from_str(&line).ok());
        self.has_stopped |= answer.is_none();
        answer.ok_or_else(|| {
            InputError("Node stopped while it ran Clang. It must be version 20 or later.".into())
        })
    }

    /// What a text compiles to, if it does, and every remark on it.
    pub fn compile(
        &mut self,
        text: &str,
        flags: Flags,
    ) -> Result<(Option<Vec<u8>>, Vec<Diagnostic>), InputError> {
        let mut compilation = match Compilation::new(text, flags) {
            Ok(compilation) => compilation,
            Err(error) => return Ok((None, vec![error])),
        };
        while let Some(words) = compilation.next_run() {
            let answer = self.run_clang(&words, &compilation.file_system())?;
            compilation.record(answer);
        }
        let (compiled, remarks) = compilation.finish();
        Ok((compiled.map(|compiled| compiled.elf), remarks))
    }

    /// The ELF file of a text, with its warnings in words.
    pub fn build(
        &mut self,
        text: &str,
        flags: Flags,
    ) -> Result<(Vec<u8>, Vec<String>), InputError> {
        let (elf, remarks) = self.compile(text, flags)?;
        let of_kind = |severity| {
            let chosen = remarks.iter().filter(|remark| remark.severity == severity);
            Vec::from_iter(chosen.map(|remark| in_words(text, remark)))
        };
        let refusal = || {
            InputError(format!(
                "The compiler refused the program.\n{}",
                of_kind(Severity::Error).join("\n")
            ))
        };
        Ok((elf.ok_or_else(refusal)?, of_kind(Severity::Warning)))
    }

    /// Compiles a text, in the form that marking takes.
    pub fn compile_entry(
        &mut self,
        text: &str,
        flags: Flags,
    ) -> Result<upset_course::Compilation, InputError> {
        let (elf, diagnostics) = self.compile(text, flags)?;
        serde_json::from_value(json!({ "elf": elf, "diagnostics": diagnostics }))
            .map_err(|error| InputError(error.to_string()))
    }
}

impl Drop for LabCompiler {
    fn drop(&mut self) {
        // Node would otherwise go on optimising Clang for some seconds.
        _ = self.node.kill().and_then(|()| self.node.wait());
    }
}
