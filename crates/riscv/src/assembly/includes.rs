//! `.include` and `.import`, which name other files of the program.

use std::collections::BTreeSet;

use upset_base::spelling::{excerpt, suggestion};

use super::cursor::Cursor;
use super::error::AssemblyError;
use super::macros::head;
use super::reader::Reader;
use super::statements::{Place, Statement};

/// The path after `.include` or `.import`. Venus lets the quotes be left out.
fn path_in(cursor: Cursor<'_>) -> &str {
    cursor.rest.trim_end().trim_matches(['"', '\'', '<', '>'])
}

/// The parts of a path, without those that `.` and `..` cancel.
fn parts(path: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => _ = parts.pop(),
            _ => parts.push(part),
        }
    }
    parts
}

impl Reader {
    /// The index of the file that a path means at a place. The path is relative to that place's file,
    /// or else to the program. Files that are opened together lose their folders, so a path also means
    /// the only file with its last part.
    fn file_at(&self, path: &str, place: Place) -> Option<usize> {
        let files = &self.own_files;
        let beside = format!("{}/../{path}", files.get(place.file as usize)?.name);
        let exact = |path: &str| files.iter().position(|file| parts(&file.name) == parts(path));
        let name = *parts(path).last()?;
        let mut alike = (0..files.len()).filter(|file| {
            *file != place.file as usize
                && parts(&files[*file].name).last().is_some_and(|it| it.eq_ignore_ascii_case(name))
        });
        let by_name = alike.next().filter(|_| alike.next().is_none());
        exact(&beside).or_else(|| exact(path)).or(by_name)
    }

    /// The file that `.include` or `.import` names, or an error that says how to add it.
    fn named_file(&self, cursor: Cursor) -> Result<usize, AssemblyError> {
        let (path, place) = (path_in(cursor), cursor.place());
        if path.is_empty() {
            return Err(cursor.expected("the name of a file"));
        }
        self.file_at(path, place).ok_or_else(|| {
            let near = suggestion(path, self.own_files.iter().map(|file| file.name.as_str()));
            place.mistake(format!(
                "the program has no file `{}`. The lab reads only the files that it is given, so add that one.{near}",
                excerpt(path)
            ))
        })
    }

    /// For each file, the files that it includes, directly or not.
    pub fn inclusions(&self) -> Vec<BTreeSet<usize>> {
        let named_by = |statement: &Statement| {
            let mut cursor = Cursor::new(statement);
            while cursor.label().is_some() {}
            cursor.word();
            self.file_at(path_in(cursor), statement.place)
        };
        let direct = Vec::from_iter(self.own_files.iter().map(|file| {
            let includes = file.statements.iter().filter(|one| head(one) == ".include");
            BTreeSet::from_iter(includes.filter_map(named_by))
        }));
        let closure = |file: usize| {
            let (mut all, mut waiting) = (BTreeSet::new(), Vec::from_iter(&direct[file]));
            while let Some(&next) = waiting.pop() {
                if all.insert(next) {
                    waiting.extend(&direct[next]);
                }
            }
            all
        };
        (0..direct.len()).map(closure).collect()
    }

    /// Reads the file that `.include` names, as if its text stood in the directive's place.
    pub fn include(&mut self, cursor: Cursor, depth: usize) -> Result<(), AssemblyError> {
        let (file, place) = (self.named_file(cursor)?, cursor.place());
        // A file may include itself once, since `.ifndef` may then skip its text.
        if self.scope.including.iter().filter(|open| **open == file).count() > 1 {
            return Err(place.mistake(format!(
                "`{}` includes itself, directly or through other files. Take out one `.include`.",
                excerpt(&self.own_files[file].name)
            )));
        }
        let statements = self.own_files[file].statements.clone();
        self.charge_for(&statements, place, depth)?;
        self.scope.including.push(file);
        self.read(&statements, depth + 1)?;
        self.scope.including.pop();
        Ok(())
    }

    /// Reads Venus's `.import`. Every file is linked anyway, so this only says that the program does
    /// not start in that one.
    pub fn note_import(&mut self, cursor: Cursor) -> Result<(), AssemblyError> {
        let file = self.named_file(cursor)?;
        self.own_files[file].is_imported = true;
        Ok(())
    }
}
