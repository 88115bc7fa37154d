//! The command that marks a class's entries.

use std::io::{IsTerminal, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use upset_core::InputError;
use upset_core::course::{
    Assignment, BUILT_IN_ASSIGNMENTS, Brief, Gradebook, MAX_ARCHIVE_BYTES, Mark, Row, Submission,
    is_archive, submissions,
};
use upset_core::fault_space::{Experiment, Totals};
use upset_core::number::{count, exact};
use upset_core::scenario::decode_text;

use super::Output;
use crate::input::{read_at_most, read_file};
use crate::table::table;
use crate::threads::Threads;

#[derive(clap::Args)]
pub struct Grade {
    /// Programs, hand-in files, folders of those, or the zip archives of Moodle and Canvas.
    #[arg(required = true, value_name = "FILE_OR_FOLDER")]
    paths: Vec<PathBuf>,
    /// The assignment's file, or `peak`, `dose` or `sort`. By default, the lessons' job.
    #[arg(long, value_name = "FILE", default_value = BUILT_IN_ASSIGNMENTS[0].0)]
    assignment: PathBuf,
    /// Mark with this seed, in place of the assignment's.
    #[arg(long, value_parser = clap::value_parser!(u64).range(..=1_000_000_000_000_000))]
    seed: Option<u64>,
    /// Print CSV for a gradebook.
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Print Gradescope's `results.json`.
    #[arg(long, conflicts_with_all = ["json", "csv"])]
    gradescope: bool,
    #[command(flatten)]
    threads: Threads,
}

impl Grade {
    pub fn run(&self) -> Result<Output, InputError> {
        let assignment = self.assignment()?;
        let mut entries = Vec::new();
        for path in &self.paths {
            collect(path, &assignment.brief, &mut entries)?;
        }
        if entries.is_empty() {
            return Err(InputError("There are no files to grade.".into()));
        }
        let mut results = Results(vec![None; entries.len()]);
        let prepare = || Ok(Marker { assignment: &assignment, entries: &entries });
        self.threads.spread(0..entries.len() as u64, 1, prepare, &mut results)?;
        let results = results.0.into_iter().flatten().map(|result| result.map_err(InputError));
        let book = Gradebook::new(&assignment, entries.into_iter().zip(results));
        let text = match (self.csv, self.gradescope) {
            (true, _) => book.to_csv(),
            (_, true) => format!("{:#}\n", book.to_gradescope()),
            _ => for_people(&book),
        };
        Ok(Output { json: book.to_json(), text, file: None })
    }

    fn assignment(&self) -> Result<Assignment, InputError> {
        let path = &self.assignment;
        let built_in = BUILT_IN_ASSIGNMENTS.iter().find(|(key, _)| Path::new(key) == path);
        let mut brief = match built_in.filter(|_| !path.is_file()) {
            Some((_, text)) => Brief::parse(text)?,
            None => Brief::parse(&decode_text(&read_file(path)?)?)?,
        };
        brief.terms.marking_seed = self.seed.or(brief.terms.marking_seed);
        Assignment::parse(&brief.to_string())
    }
}

/// Links are not followed within a folder, where a student could have planted one.
fn collect(path: &Path, brief: &Brief, found: &mut Vec<Submission>) -> Result<(), InputError> {
    let is_shown = |item: &walkdir::DirEntry| {
        item.depth() == 0 || !item.file_name().to_string_lossy().starts_with('.')
    };
    for item in walkdir::WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(is_shown) {
        let (path, bytes) = match &item {
            Err(error) if error.depth() == 0 => {
                return Err(InputError(format!(
                    "Cannot read {}: {}.",
                    path.display(),
                    cause(error)
                )));
            }
            Err(error) => (error.path().unwrap_or(path), Err(InputError(cause(error)))),
            Ok(item) if item.file_type().is_dir() || item.depth() == 0 && path.is_dir() => continue,
            Ok(item) if item.depth() == 0 || item.file_type().is_file() => {
                (item.path(), read_entry(item.path()))
            }
            Ok(item) => (item.path(), Err(InputError("This is not an ordinary file.".into()))),
        };
        let name = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        found.extend(submissions(&name, bytes.as_deref().map_err(Clone::clone), brief));
    }
    Ok(())
}

fn cause(error: &walkdir::Error) -> String {
    error.io_error().map_or_else(|| error.to_string(), ToString::to_string)
}

fn read_entry(path: &Path) -> Result<Vec<u8>, InputError> {
    let start = read_file(path)?;
    if is_archive(&start) { read_at_most(path, MAX_ARCHIVE_BYTES) } else { Ok(start) }
}

struct Marker<'a> {
    assignment: &'a Assignment,
    entries: &'a [Submission],
}

type Marked = Vec<(usize, Result<Mark, String>)>;

impl Experiment for Marker<'_> {
    type Part = Marked;

    fn run(&mut self, chunk: Range<u64>) -> Marked {
        let mark = |index: usize| {
            let entry = self.entries[index].entry.as_ref().map_err(Clone::clone);
            (index, entry.and_then(|entry| self.assignment.mark(entry)).map_err(|error| error.0))
        };
        chunk.map(|index| mark(index as usize)).collect()
    }
}

struct Results(Vec<Option<Result<Mark, String>>>);

impl Totals for Results {
    type Part = Marked;

    fn absorb(&mut self, part: &Marked) {
        part.iter().for_each(|(index, result)| self.0[*index] = Some(result.clone()));
        let done = self.0.iter().flatten().count();
        let all = self.0.len();
        // A terminal has one line rewritten, and a log gets a line for each tenth.
        let mut log = std::io::stderr();
        let is_last = done == all;
        if log.is_terminal() || is_last || done.is_multiple_of(all.div_ceil(10).max(10)) {
            let end = if log.is_terminal() && !is_last { '\r' } else { '\n' };
            let _ = write!(log, "Graded {done} of {all}{end}");
        }
    }
}

fn for_people(book: &Gradebook) -> String {
    let terms = &book.brief.terms;
    // A file's name must not steer the terminal.
    let plain = |text: &str| text.replace(char::is_control, " ");
    let cells = |row: &Row| {
        [
            plain(&row.submission.file),
            if row.result.is_ok() { "yes" } else { "no" }.into(),
            row.result.as_ref().map(|mark| count(mark.score as u64)).unwrap_or_default(),
            exact(row.marks()),
            plain(&row.reason().unwrap_or_default()),
        ]
    };
    format!("{}, out of {} marks\n\n", plain(&book.brief.title), exact(terms.most_marks()))
        + &table(
            ["file", "eligible", terms.score.key(), "marks", "reason"],
            book.rows.iter().map(cells),
        )
}
