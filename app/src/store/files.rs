//! The files of the program in the editor. The scenario and the drafts hold them as one joined text.

use std::rc::Rc;

use upset_lab::scenario::Language;
use upset_riscv::sources::{SourceFile, check, is_joined, joined, locate, split};

use super::Lab;
use super::drafts::{Drafts, example_with};

/// A file's name and its text.
pub type NamedText<'a> = (&'a str, &'a str);

/// What the editor shows of the program's files. It starts afresh with each program.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FileView {
    shown: usize,
    /// A line and column of the shown file to put the caret at, and a count that tells one request
    /// from the next.
    pub caret: Option<((usize, usize), u32)>,
    /// What has just been done to the files.
    pub notice: Option<String>,
    /// The program's text before and after the change that `notice` tells of, if that took a file away.
    change: Option<[Rc<str>; 2]>,
}

pub enum FileAction {
    Show(usize),
    /// Puts the caret at a line of the joined text, and a column.
    GoTo(usize, usize),
    Add(String),
    /// Gives the shown file another name.
    Rename(String),
    /// Takes the shown file out of the program.
    Remove,
    /// Adds the files of a joined text to the program, in place of any that have their names.
    TakeIn(String),
    Tell(Option<String>),
    Undo,
}

/// The text of a program with these files. One file of code needs no heading, and loses its name.
pub fn text_of(language: Language, files: &[NamedText]) -> String {
    match files {
        [(name, text)] if language.names_code(name) && !is_joined(text) => (*text).into(),
        _ => joined(files),
    }
}

/// Whether a text defines where a program starts, in C or in assembly.
pub fn has_entry(text: &str) -> bool {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let defines = |line: &str, name: &str| {
        let Some((before, after)) = line.split_once(name) else { return false };
        let kind = before.split_whitespace().last().unwrap_or_default();
        let is_function = after.trim_start().starts_with('(')
            && (after.contains('{') || !after.contains(';'))
            && !before.ends_with(is_in_name)
            && kind.chars().all(is_in_name)
            && !before.trim_start().starts_with(['/', '*', '#']);
        is_function || before.trim().is_empty() && after.starts_with(':')
    };
    text.lines().any(|line| defines(line, "main") || defines(line, "_start"))
}

/// The index of the file that a dropped one is a new version of. A dropped file has no folder.
fn place_of(name: &str, files: &[NamedText]) -> Option<usize> {
    let in_folder = format!("/{name}");
    let mut alike = (0..files.len()).filter(|index| files[*index].0.ends_with(&in_folder));
    let exact = files.iter().position(|file| file.0 == name);
    exact.or(alike.next().filter(|_| alike.next().is_none()))
}

fn named<'a>(files: &[SourceFile<'a>]) -> Vec<NamedText<'a>> {
    files.iter().map(|file| (file.name, file.text)).collect()
}

impl Lab {
    /// The files that the editor holds, and the index of the one that it shows.
    pub fn files(&self) -> (Vec<SourceFile<'_>>, usize) {
        let language = self.editor_language();
        let files = split(self.typed_text(language), language.file_name());
        let shown = self.file_view.shown.min(files.len() - 1);
        (files, shown)
    }

    /// The text that Undo would bring back, as long as nothing has been typed since a file went.
    pub fn text_before_change(&self) -> Option<&str> {
        let [before, after] = self.file_view.change.as_ref()?;
        (**after == *self.typed_text(self.editor_language())).then_some(before)
    }

    /// Checks a name for a new file, or for the shown one.
    pub fn check_name(&self, name: &str, is_new: bool) -> Result<(), String> {
        let (language, (files, shown)) = (self.editor_language(), self.files());
        let mut names = Vec::from_iter(files.iter().map(|file| (file.name, "")));
        if !is_new {
            names.remove(shown);
        }
        names.push((name, ""));
        if !language.names_source(name) {
            let [code, header] = language.endings().map(|endings| endings[0]);
            return Err(format!(
                "End the name in `{code}`, or for a file to include in `{header}`."
            ));
        }
        check(&names).map_err(|error| format!("That cannot be, since {error}"))
    }

    /// Whether files that were dropped one by one are meant as parts of the open program: as a new
    /// version of one of its files, or as what it lacks.
    pub fn is_completed_by(&self, language: Language, dropped: &[NamedText]) -> bool {
        let held = self.typed_text(language);
        let is_version = match dropped {
            [(name, _)] => is_joined(held) && place_of(name, &named(&self.files().0)).is_some(),
            _ => false,
        };
        let is_part = match language {
            Language::C => !has_entry(held) || dropped.iter().all(|file| !has_entry(file.1)),
            // Assembly needs no entry point, so any file of code may be a whole program.
            _ => dropped.iter().all(|file| !language.names_code(file.0)),
        };
        let is_own = !held.trim().is_empty() && example_with(held).is_none();
        language == self.editor_language() && is_own && (is_version || is_part)
    }

    /// The state after the user has changed the text of the file with this index.
    pub(super) fn typed_in(&self, index: usize, text: &str) -> Self {
        let language = self.editor_language();
        let names = Vec::from_iter(split(text, "").iter().map(|file| file.name));
        let mut files = named(&self.files().0);
        if Language::of_names(&names).is_some() {
            // A joined text has been pasted, which is a whole program.
            self.with_files_afresh().with_drafts(Drafts::deactivate).typed_or_pasted(language, text)
        } else if is_joined(self.typed_text(language)) || is_joined(text) {
            files.get_mut(index).into_iter().for_each(|file| file.1 = text);
            self.typed(language, &joined(&files))
        } else {
            self.typed_or_pasted(language, text)
        }
    }

    pub(super) fn with_files_afresh(&self) -> Self {
        Self { file_view: FileView::default(), ..self.clone() }
    }

    pub(super) fn after_file_action(&self, action: FileAction) -> Self {
        let (language, (sources, shown)) = (self.editor_language(), self.files());
        let mut files = named(&sources);
        let asked = self.file_view.caret.map_or(0, |(_, asked)| asked + 1);
        let at = |lab: &Self, shown, place| {
            lab.changed(|lab| {
                (lab.file_view.shown, lab.file_view.caret) = (shown, Some((place, asked)));
            })
        };
        match action {
            FileAction::Show(index) => self.changed(|lab| lab.file_view.shown = index),
            FileAction::GoTo(line, column) => {
                let (index, line) = locate(&sources, line);
                at(self, index, (line.max(1), column))
            }
            FileAction::Add(name) => {
                files.push((&name, ""));
                at(&self.typed(language, &joined(&files)), files.len() - 1, (1, 1))
            }
            FileAction::Rename(name) => {
                files[shown].0 = &name;
                self.typed(language, &joined(&files))
            }
            FileAction::Remove if files.len() == 1 => self.clone(),
            FileAction::Remove => {
                let notice = format!("Removed `{}`.", files.remove(shown).0);
                self.undoably(&text_of(language, &files), shown, notice)
            }
            FileAction::TakeIn(text) => {
                let (mut notices, mut last) = (Vec::new(), shown);
                for file in split(&text, "") {
                    let place = place_of(file.name, &files);
                    files.extend(place.is_none().then_some((file.name, "")));
                    last = place.unwrap_or(files.len() - 1);
                    files[last].1 = file.text;
                    let verb = if place.is_some() { "Replaced" } else { "Added" };
                    notices.push(format!("{verb} `{}`.", files[last].0));
                }
                self.undoably(&joined(&files), last, notices.join(" "))
            }
            FileAction::Tell(notice) => self.changed(|lab| lab.file_view.notice = notice),
            FileAction::Undo => match self.text_before_change() {
                Some(before) => {
                    self.typed(language, before).changed(|lab| lab.file_view.notice = None)
                }
                None => self.clone(),
            },
        }
    }

    /// The state with a text that may lack one of the present files. The present text stays as a draft.
    fn undoably(&self, text: &str, shown: usize, notice: String) -> Self {
        let language = self.editor_language();
        let before = self.typed_text(language);
        let change = Some([before.into(), text.into()]);
        let file_view = FileView { shown, notice: Some(notice), change, ..self.file_view.clone() };
        let kept = self.typed(language, before).with_drafts(Drafts::deactivate);
        Self { file_view, ..kept.typed(language, text) }
    }
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::has_entry;

    #[wasm_bindgen_test]
    fn only_a_definition_is_an_entry_point() {
        for text in
            ["int\nmain (void)\n{", "int32_t main() { f(); }", "void _start(void) {", "  main: nop"]
        {
            assert!(has_entry(text), "{text}");
        }
        for text in ["int main(void);", "int domain(int x) {", "// Call from main()", "call main"] {
            assert!(!has_entry(text), "{text}");
        }
    }
}
