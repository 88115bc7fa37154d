//! The command that marks a class's entries.

use std::collections::BTreeSet;
use std::io::{IsTerminal, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use upset_base::InputError;
use upset_base::fault_space::{Experiment, Totals};
use upset_base::number::{count, exact};
use upset_course::{
    ALL_ASSIGNMENTS, Assignment, AssignmentFile, Claims, Class, Entries, Entry, FilledSheet,
    Gradebook, MAX_ARCHIVE_BYTES, Mark, Roster, Row, Submission, Unpacked, built_in_assignment,
    gradescope_refusal, is_archive,
};
use upset_lab::scenario::decode_text;
use upset_riscv::compiler_flags::Flags;

use super::Output;
use crate::compiler::LabCompiler;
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
    /// Print the sheet that the course exported, with each student's best mark filled in. With `--students` or `--json`, only read from it who was late.
    #[arg(long, value_name = "FILE", conflicts_with_all = ["csv", "gradescope"])]
    roster: Option<PathBuf>,
    /// The column of that sheet to fill in, where the assignment's title does not tell.
    #[arg(long, value_name = "NAME", requires = "roster", conflicts_with_all = ["students", "json"])]
    column: Option<String>,
    /// Leave the marks of every other assignment out of that sheet, so that importing it cannot change them.
    #[arg(long, requires = "roster", conflicts_with_all = ["students", "json"])]
    only_column: bool,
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
    pub fn run(&self, as_json: bool) -> Result<Output, InputError> {
        let given = self.files()?;
        let mut file = self.assignment_file()?;
        let mut compiler =
            file.flags.map(|flags| LabCompiler::start().map(|it| (it, flags))).transpose()?;
        if let Some((compiler, flags)) = compiler.as_mut().filter(|_| file.lacks_code()) {
            let code = compiler.compile_entry(&file.brief.reference, *flags)?.reference_code()?;
            file = file.with_code(code);
        }
        let assignment = Assignment::parse(&file.to_string())?;
        // A sheet or an archive that cannot be used is refused before the long work.
        let roster = self.roster.as_deref().map(read_roster).transpose()?;
        let to_fill = roster.as_ref().filter(|_| !as_json && !self.students);
        let column = to_fill.map(|roster| self.column_of(roster, &assignment)).transpose()?;
        // Under Gradescope all the files are one student's, whose other files must still count.
        let loss =
            given.iter().find_map(|unpacked| unpacked.loss.clone()).filter(|_| !self.gradescope);
        let loss = loss.map(|loss| InputError(plain(&loss.0)));
        if let Some(loss) = loss.clone().filter(|_| to_fill.is_some()) {
            return Err(loss);
        }
        let book = self.marked(&assignment, &given, compiler.map(Mutex::new).as_ref())?;
        let warnings = [other_claim(&given, &assignment), book.warning().as_deref().map(plain)];
        if let ([Some(claim), Some(_)], Some(_)) = (&warnings, to_fill) {
            return Err(InputError(format!(
                "No file is eligible, so no sheet of zeros is made. {claim}"
            )));
        }
        warnings.iter().flatten().for_each(|warning| eprintln!("upset-lab: warning: {warning}"));
        if let Some((roster, column)) = to_fill.zip(column) {
            return Ok(Output::bytes(self.sheet_to_print(roster.fill(&book, column))));
        }
        let class = Class::of(&book, &Vec::from_iter(&roster));
        let text = match self {
            Self { students: true, .. } => class.to_csv(),
            Self { csv: true, .. } => book.to_csv(),
            Self { gradescope: true, .. } => format!("{:#}\n", book.to_gradescope()),
            _ => for_people(&book),
        };
        Ok(Output { error: loss, ..Output::new(class.to_json(), text) })
    }

    /// Gives the form of a filled sheet that was asked for, and reports on it to standard error.
    fn sheet_to_print(&self, filled: FilledSheet) -> Vec<u8> {
        let mut account = account_of(&filled);
        if filled.own_column.is_some() && !self.only_column {
            account += "To check: The sheet has other marks too, and importing it puts back any that has changed since it was exported. `--only-column` leaves them out.\n";
        }
        let _ = write!(std::io::stderr(), "{account}");
        filled.own_column.filter(|_| self.only_column).unwrap_or(filled.bytes)
    }

    /// What is still printed after an error, since Gradescope shows nothing at all without results.
    pub fn result_despite(&self, error: &InputError) -> Option<String> {
        let why = format!("Nothing could be marked. {error}");
        self.gradescope.then(|| format!("{:#}\n", gradescope_refusal(&why)))
    }

    /// Reads every file to grade, once each. The sheet and the assignment may lie among them.
    fn files(&self) -> Result<Vec<Unpacked>, InputError> {
        let own = self.roster.iter().chain([&self.assignment]);
        let mut seen = own.filter_map(|path| path.canonicalize().ok()).collect();
        let mut given = Vec::new();
        for path in &self.paths {
            collect(path, &mut seen, &mut given)?;
        }
        if given.is_empty() && !self.gradescope {
            return Err(InputError("There are no files to grade.".into()));
        }
        Ok(given)
    }

    fn marked(
        &self,
        assignment: &Assignment,
        given: &[Unpacked],
        compiler: Option<&SharedCompiler>,
    ) -> Result<Gradebook, InputError> {
        let files = assignment.entries_in(given);
        let mut results = Results(vec![None; files.len()]);
        let prepare = || Ok(Marker { assignment, files: &files, compiler });
        self.threads.spread(0..files.len() as u64, 1, prepare, &mut results)?;
        let row = |(file, (entry, result)): (Entries, Best)| {
            let entry = entry.map_or(file.submission.entry.clone(), Ok);
            (Submission { entry, ..file.submission }, result.map_err(InputError))
        };
        Ok(Gradebook::new(
            assignment,
            files.into_iter().zip(results.0.into_iter().flatten()).map(row),
        ))
    }

    fn assignment_file(&self) -> Result<AssignmentFile, InputError> {
        let path = &self.assignment;
        let mut file = match path.to_str().and_then(built_in_assignment).filter(|_| !path.is_file())
        {
            Some(text) => AssignmentFile::parse(text)?,
            None => AssignmentFile::parse(&decode_text(&read_file(path)?)?)?,
        };
        file.brief.terms.marking_seed = self.seed.or(file.brief.terms.marking_seed);
        Ok(file)
    }

    fn column_of(&self, roster: &Roster, assignment: &Assignment) -> Result<usize, InputError> {
        let column = roster.column(self.column.as_deref(), &assignment.brief.title);
        column.map_err(|error| InputError(plain(&format!("{error} Name one with `--column`."))))
    }
}

/// A sentence on it, if the hand-in files say that they are for another assignment than the one that
/// grades them. They never choose it, since a student writes what they say.
fn other_claim(given: &[Unpacked], assignment: &Assignment) -> Option<String> {
    let claims = Claims::of(given);
    let title = claims.agreed_title().filter(|_| !claims.agree_on(assignment.file()))?;
    Some(plain(&format!(
        "The hand-in files were last worked on for “{title}”, but are graded by “{}”. `--assignment` names another.",
        assignment.brief.title
    )))
}

fn read_roster(path: &Path) -> Result<Roster, InputError> {
    Roster::read(&read_at_most(path, MAX_ARCHIVE_BYTES)?)
        .map_err(|error| InputError(format!("{}: {error}", path.display())))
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

/// Adds a file, or the files in a folder, to `found`, unless `seen` has its real path. Symbolic links within a folder are not
/// followed, since a student could have planted one.
fn collect(
    path: &Path,
    seen: &mut BTreeSet<PathBuf>,
    found: &mut Vec<Unpacked>,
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
        if bytes.is_err() || path.canonicalize().map_or(true, |real| seen.insert(real)) {
            found.push(Unpacked::new(&name, bytes.as_deref().map_err(Clone::clone)));
        }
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

/// Marks files by their indices, as an experiment that threads can share out.
struct Marker<'a> {
    assignment: &'a Assignment,
    files: &'a [Entries],
    compiler: Option<&'a SharedCompiler>,
}

/// The compiler for an assignment in C, which the threads take in turn, and the assignment's flags.
type SharedCompiler = Mutex<(LabCompiler, Flags)>;

impl Marker<'_> {
    /// What is marked for an entry. C is compiled from its text, and any code that it carries is ignored.
    fn code_of(&self, entry: &Entry) -> Result<Entry, InputError> {
        let Some((shared, text)) = self.compiler.zip(entry.c_text()) else {
            return Ok(entry.clone());
        };
        let (compiler, flags) = &mut *shared.lock().unwrap_or_else(PoisonError::into_inner);
        compiler.compile_entry(&text, *flags)?.entry_of(&text)
    }
}

/// The best entry in a file, if it has any, and that entry's mark or why it has none.
type Best = (Option<Entry>, Result<Mark, String>);
type Marked = Vec<(usize, Best)>;

impl Experiment for Marker<'_> {
    type Part = Marked;

    fn run(&mut self, chunk: Range<u64>) -> Marked {
        let mark = |index: usize| {
            let (best, result) = self.files[index].best(|entry| match self.code_of(entry) {
                Ok(code) => (code.clone(), self.assignment.mark(&code)),
                Err(error) => (entry.clone(), Err(error)),
            });
            (index, (best.entry.ok(), result.map_err(|error| error.0)))
        };
        chunk.map(|index| mark(index as usize)).collect()
    }
}

struct Results(Vec<Option<Best>>);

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
