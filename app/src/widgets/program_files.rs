//! A program as files on a disk: gathered from several, a folder or a zip, and saved again.

use upset_base::InputError;
use upset_base::sorting::StableSort;
use upset_base::text::MAX_BYTES;
use upset_course::{MAX_ARCHIVE_BYTES, pack, unpack};
use upset_lab::scenario::{Language, decode_text};
use upset_riscv::file::without_common_folders;
use upset_riscv::sources::{FilesError, MAX_FILES, MAX_SOURCE_BYTES, check, is_joined, split};
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use crate::browser::{download, download_bytes, message_of};
use crate::store::files::{NamedText, has_entry};

/// The most files that are named as left out.
const MAX_NAMED: usize = 8;

/// What an offered file holds. One on the disk is read only if it is wanted.
pub enum Content {
    OnDisk(File),
    Unpacked(Result<Vec<u8>, InputError>),
}

/// A file's path, and its content.
pub type Offered = (String, Content);

/// What some files hold of a program.
pub struct Gathered {
    pub language: Language,
    /// The name and text of each source file. The one where the program starts is first.
    sources: Vec<(String, String)>,
    /// The name and text of a file that is named as a program's input.
    pub input: Option<(String, String)>,
    /// The name and text of a table that is named as a control program's readings.
    pub readings: Option<(String, String)>,
    pub left_out: Vec<String>,
}

/// Whether a file or folder with this name is a tool's, and holds none of the program's source.
pub fn is_skipped(name: &str) -> bool {
    const NAMES: [&str; 5] = ["__MACOSX", "build", "CMakeFiles", "node_modules", "target"];
    name.starts_with('.') || name.starts_with("cmake-build") || NAMES.contains(&name)
}

/// Whether a file is named as a spreadsheet.
pub fn is_table(name: &str) -> bool {
    [".csv", ".tsv", ".xlsx", ".ods"].iter().any(|ending| name.to_lowercase().ends_with(ending))
}

/// Takes the first file whose path is wanted out of some, and reads it.
async fn take_text(
    files: &mut Vec<(&str, &Content)>,
    is_wanted: impl Fn(&str) -> bool,
) -> Result<Option<(String, String)>, InputError> {
    let Some(index) = files.iter().position(|file| is_wanted(file.0)) else { return Ok(None) };
    let (path, content) = files.remove(index);
    Ok(Some((path.into(), content.text(path).await?)))
}

fn is_input(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default().to_lowercase();
    name.ends_with(".in") && !["makefile.in", "config.h.in"].contains(&&*name)
        || ["input", "stdin"].contains(&name.trim_end_matches(".txt"))
}

/// Reads a file up to one byte past `limit`, which is enough to refuse it however large it is.
pub async fn start_of(file: &File, limit: usize) -> Result<Vec<u8>, InputError> {
    let start = file.slice_with_i32_and_i32(0, limit as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

pub fn unreadable(error: wasm_bindgen::JsValue) -> InputError {
    let cause = message_of(&error);
    InputError(format!(
        "It could not be read. If it is a folder, zip it first. The browser says: {cause}"
    ))
}

/// The files of a zip.
pub async fn members_of(zip: &File) -> Result<Vec<Offered>, InputError> {
    let members = unpack(&start_of(zip, MAX_ARCHIVE_BYTES).await?, &mut { MAX_ARCHIVE_BYTES })?;
    let offered =
        |(path, bytes): (_, Result<_, _>)| (path, Content::Unpacked(bytes.map_err(Into::into)));
    Ok(members.into_iter().map(offered).collect())
}

impl Content {
    fn size(&self) -> usize {
        match self {
            Self::OnDisk(file) => file.size() as usize,
            Self::Unpacked(bytes) => bytes.as_ref().map_or(0, Vec::len),
        }
    }

    async fn text(&self, path: &str) -> Result<String, InputError> {
        let bytes = match self {
            Self::OnDisk(file) => start_of(file, MAX_BYTES).await,
            Self::Unpacked(bytes) => bytes.clone(),
        };
        let text = bytes.and_then(|bytes| decode_text(&bytes));
        text.map_err(|error| InputError(format!("In `{path}`: {error}")))
    }
}

fn refusal(error: FilesError) -> InputError {
    InputError(format!("That is because {error}"))
}

impl Gathered {
    /// Picks the source files and the input by their names, and reads only those.
    pub async fn from(mut offered: Vec<Offered>) -> Result<Self, InputError> {
        offered.retain(|(path, _)| !path.starts_with("__MACOSX/"));
        let paths = without_common_folders(offered.iter().map(|(path, _)| &**path));
        let (mut files, mut left_out) = (Vec::new(), Vec::new());
        for (path, (_, content)) in paths.iter().zip(&offered) {
            match path.split_inclusive('/').find(|part| is_skipped(part.trim_end_matches('/'))) {
                Some(skipped) => left_out.push(skipped.to_owned()),
                None => files.push((&**path, content)),
            }
        }
        let names = Vec::from_iter(files.iter().map(|file| file.0));
        let is_included = names.iter().any(|name| Language::Assembly.names_source(name));
        let language = Language::of_names(&names).or(is_included.then_some(Language::Assembly));
        let language = language.unwrap_or_default();
        files.stable_sort_by_key(|file| file.0);
        // Assembly beside C of the same name is a compiler's output.
        let is_compiled = |path: &str| {
            let in_c = format!("{}.c", path.rsplit_once('.').map_or(path, |(stem, _)| stem));
            Language::Assembly.names_code(path) && names.contains(&&*in_c)
        };
        let is_wanted = |path: &str| language.names_source(path) && !is_compiled(path);
        let wanted = Vec::from_iter(files.extract_if(.., |file| is_wanted(file.0)));
        let bytes = wanted.iter().fold(0, |sum: usize, file| sum.saturating_add(file.1.size()));
        if wanted.len() > MAX_FILES {
            return Err(refusal(FilesError::TooMany(wanted.len())));
        } else if bytes > 2 * MAX_SOURCE_BYTES {
            // A file in UTF-16 has twice the bytes of its text.
            return Err(refusal(FilesError::TooLarge(bytes)));
        }
        let mut sources = Vec::new();
        let names = without_common_folders(wanted.iter().map(|file| file.0));
        for (name, (path, content)) in names.into_iter().zip(wanted) {
            sources.push((name, content.text(path).await?));
        }
        sources.stable_sort_by_key(|(_, text)| !has_entry(text));
        let input = take_text(&mut files, is_input).await?;
        let is_readings =
            |path: &str| !sources.is_empty() && path.to_lowercase().ends_with("readings.csv");
        let readings = take_text(&mut files, is_readings).await?;
        left_out.sort();
        left_out.dedup();
        left_out.splice(..0, files.iter().map(|file| file.0.into()));
        let gathered = Self { language, sources, input, readings, left_out };
        match check(&gathered.sources()) {
            Ok(()) | Err(FilesError::None) => Ok(gathered),
            Err(error) => Err(refusal(error)),
        }
    }

    pub fn sources(&self) -> Vec<NamedText<'_>> {
        self.sources.iter().map(|(name, text)| (&**name, &**text)).collect()
    }

    /// What became of the files that are not source, if there were any.
    pub fn notice(&self) -> Option<String> {
        let mut named = Vec::from_iter(self.left_out.iter().map(|name| format!("`{name}`")));
        let more = named.split_off(named.len().min(MAX_NAMED)).len();
        named.extend((more > 0).then(|| format!("and {more} more")));
        let input = self.input.iter().map(|(name, _)| format!("`{name}` is the input."));
        let left_out = (!named.is_empty()).then(|| format!("Left out: {}.", named.join(", ")));
        let readings = self.readings.iter().map(|(name, _)| format!("`{name}` has the readings."));
        input.chain(readings).chain(left_out).reduce(|first, second| format!("{first} {second}"))
    }
}

/// Offers a program's text as a file to save, or a joined text as a zip of its files.
pub fn save_program(language: Language, text: &str) {
    let files = Vec::from_iter(split(text, "").iter().map(|file| (file.name, file.text)));
    let members = Vec::from_iter(files.iter().map(|(name, text)| (*name, text.as_bytes())));
    // A pasted heading may name a file outside the folder, or two alike. Such a text is saved whole.
    let is_sound = is_joined(text) && check(&files).is_ok();
    match is_sound.then(|| pack(&members)) {
        Some(Ok(zip)) => download_bytes("program.zip", "application/zip", &zip),
        _ => download(language.file_name(), "text/plain", text),
    }
}
