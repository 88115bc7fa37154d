//! The command that marks a class's entries.

use std::io::{IsTerminal, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use upset_base::InputError;
use upset_base::fault_space::{Experiment, Totals};
use upset_base::number::{count, exact};
use upset_course::{
    ALL_ASSIGNMENTS, Assignment, AssignmentFile, FilledSheet, Gradebook, MAX_ARCHIVE_BYTES, Mark,
    Roster, Row, Submission, built_in_assignment, gradescope_refusal, is_archive,
};
use upset_lab::assignment_script::EntryKind;
use upset_lab::scenario::decode_text;

use super::Output;
use crate::input::{read_at_most, read_file};
use crate::table::table;
use crate::threads::Threads;

#[derive(clap::Args)]
pub struct Grade {
    /// Programs, hand-in files, folders of those, or a course's zip archive.
    #[arg(required = true, value_name = "FILE_OR_FOLDER")]
    paths: Vec<PathBuf>,
    /// The assignment's file, or a built-in one such as `peak2`, `dose2` or `sort2`. By default, the lessons' job.
    #[arg(long, value_name = "FILE", default_value = ALL_ASSIGNMENTS[0].0)]
    assignment: PathBuf,
    /// Mark with this seed, in place of the assignment's.
    #[arg(long, value_parser = clap::value_parser!(u64).range(..=1_000_000_000_000_000))]
    seed: Option<u64>,
    /// Print the sheet that the course exported, with each student's best mark filled in.
    #[arg(long, value_name = "FILE", group = "form", conflicts_with = "json")]
    roster: Option<PathBuf>,
    /// The column of that sheet to fill in, where the assignment's title does not tell.
    #[arg(long, value_name = "NAME", requires = "roster")]
    column: Option<String>,
    /// Print CSV with a row for each student.
    #[arg(long, group = "form", conflicts_with = "json")]
    students: bool,
    /// Print CSV with a row for each file.
    #[arg(long, group = "form", conflicts_with = "json")]
    csv: bool,
    /// Print Gradescope's `results.json`, even if nothing can be marked.
    #[arg(long, group = "form", conflicts_with = "json")]
    gradescope: bool,
    #[command(flatten)]
    threads: Threads,
}

impl Grade {
    pub fn run(&self) -> Result<Output, InputError> {
        let assignment = self.assignment()?;
        // A sheet that cannot be used is refused before the long work.
        let roster =
            self.roster.as_ref().map(|path| self.read_roster(path, &assignment)).transpose()?;
        let book = self.marked(&assignment)?;
        if let Some((roster, column)) = roster {
            let filled = roster.fill(&book, column);
            let _ = write!(std::io::stderr(), "{}", account_of(&filled));
            return Ok(Output::bytes(filled.bytes));
        }
        let text = match self {
            Self { students: true, .. } => book.students_csv(),
            Self { csv: true, .. } => book.to_csv(),
            Self { gradescope: true, .. } => format!("{:#}\n", book.to_gradescope()),
            _ => for_people(&book),
        };
        Ok(Output::new(book.to_json(), text))
    }

    /// What is still printed after an error, since Gradescope shows nothing at all without results.
    pub fn result_despite(&self, error: &InputError) -> Option<String> {
        let why = format!("Nothing could be marked. {error}");
        self.gradescope.then(|| format!("{:#}\n", gradescope_refusal(&why)))
    }

    fn marked(&self, assignment: &Assignment) -> Result<Gradebook, InputError> {
        let mut entries = Vec::new();
        for path in &self.paths {
            collect(path, assignment, &mut entries)?;
        }
        let roster = self.roster.as_ref().and_then(|path| path.canonicalize().ok());
        entries.retain(|entry| {
            roster.is_none() || Path::new(&entry.file).canonicalize().ok() != roster
        });
        if entries.is_empty() && !self.gradescope {
            return Err(InputError("There are no files to grade.".into()));
        }
        let mut results = Results(vec![None; entries.len()]);
        let prepare = || Ok(Marker { assignment, entries: &entries });
        self.threads.spread(0..entries.len() as u64, 1, prepare, &mut results)?;
        let results = results.0.into_iter().flatten().map(|result| result.map_err(InputError));
        Ok(Gradebook::new(assignment, entries.into_iter().zip(results)))
    }

    fn assignment(&self) -> Result<Assignment, InputError> {
        let path = &self.assignment;
        let mut file = match path.to_str().and_then(built_in_assignment).filter(|_| !path.is_file())
        {
            Some(text) => AssignmentFile::parse(text)?,
            None => AssignmentFile::parse(&decode_text(&read_file(path)?)?)?,
        };
        if EntryKind::taken_by(&file) == EntryKind::C {
            return Err(InputError("This assignment is marked from C text, with the lab's own compiler. Use Assignments → Grade on the page, or `grade` of `upset-core.mjs`.".into()));
        }
        file.brief.terms.marking_seed = self.seed.or(file.brief.terms.marking_seed);
        Assignment::parse(&file.to_string())
    }

    fn read_roster(
        &self,
        path: &Path,
        assignment: &Assignment,
    ) -> Result<(Roster, usize), InputError> {
        let roster = Roster::read(&read_at_most(path, MAX_ARCHIVE_BYTES)?)
            .map_err(|error| InputError(format!("{}: {error}", path.display())))?;
        let column = roster.column(self.column.as_deref(), &assignment.brief.title);
        let column = column
            .map_err(|error| InputError(plain(&format!("{error} Name one with `--column`."))))?;
        Ok((roster, column))
    }
}

/// Replaces control characters with spaces, so that a file's name cannot steer the terminal.
fn plain(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn account_of(filled: &FilledSheet) -> String {
    let mut text = plain(&filled.summary) + "\n";
    for (heading, lines) in [("Not matched", &filled.unmatched), ("To check", &filled.notes)] {
        text.extend(lines.iter().map(|line| format!("{heading}: {}\n", plain(line))));
    }
    text
}

/// Adds the submissions in a file or folder to `found`. Symbolic links within a folder are not
/// followed, since a student could have planted one.
fn collect(
    path: &Path,
    assignment: &Assignment,
    found: &mut Vec<Submission>,
) -> Result<(), InputError> {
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
        found.extend(assignment.submissions(&name, bytes.as_deref().map_err(Clone::clone)));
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

/// Marks entries by their indices, as an experiment that threads can share out.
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
