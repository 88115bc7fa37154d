//! The pinned Clang, which runs in Node. Each test program starts it at most once, and no job is done twice:
//! its answers are kept in Cargo's folder for temporary files, under a hash of everything that they depend on.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::sync::Mutex;

use serde_json::json;
pub use upset_compiler::compilation::Answer;
use upset_riscv::assembly::HEADERS;

use super::ROOT;

/// The files that decide what Clang answers, apart from the job itself. The first is the script that Node runs.
const TOOL_FILES: [&str; 3] = [
    "static/compiler/jobs.mjs",
    "static/compiler/clang.js",
    "node_modules/@yowasp/clang/package.json",
];

/// The pipes to and from Node, once a job has needed it. Node ends when its input closes, with this process.
static NODE: Mutex<Option<(ChildStdin, BufReader<ChildStdout>)>> = Mutex::new(None);

#[expect(clippy::zombie_processes, reason = "Node serves every test until the process ends")]
fn start_node() -> (ChildStdin, BufReader<ChildStdout>) {
    let mut node = Command::new("node")
        .arg(Path::new(ROOT).join(TOOL_FILES[0]))
        .arg(Path::new(ROOT).join("node_modules/@yowasp/clang/gen/llvm.core.wasm"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("Node should be on PATH");
    (node.stdin.take().unwrap(), BufReader::new(node.stdout.take().unwrap()))
}

/// What Clang makes of a text, given its arguments and any headers beyond the lab's own.
pub fn run(words: &[String], headers: &[(&str, &str)], text: &str) -> Answer {
    let headers =
        HEADERS.iter().chain(headers).map(|(name, text)| (format!("include/{name}"), *text));
    run_on(words, &headers.chain([("program.c".into(), text)]).collect::<Vec<_>>())
}

/// What Clang answers to some arguments, given the path and the text of each file.
pub fn run_on(words: &[String], files: &[(String, &str)]) -> Answer {
    let job = json!({ "words": words, "files": files }).to_string();
    let mut hasher = DefaultHasher::new();
    let tool = TOOL_FILES.map(|file| fs::read(Path::new(ROOT).join(file)).expect(file));
    (&job, tool).hash(&mut hasher);
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("clang-answers");
    let file = folder.join(format!("{:016x}.json", hasher.finish()));
    // A file that another process has only half written is not valid JSON, and so counts as missing.
    if let Some(kept) = fs::read(&file).ok().and_then(|kept| serde_json::from_slice(&kept).ok()) {
        return kept;
    }
    let mut node = NODE.lock().unwrap();
    let (input, output) = node.get_or_insert_with(start_node);
    writeln!(input, "{job}").unwrap();
    let mut line = String::new();
    output.read_line(&mut line).unwrap();
    let answer = serde_json::from_str(&line).expect("Node should answer each job");
    fs::create_dir_all(folder).and_then(|()| fs::write(file, line)).unwrap();
    answer
}
