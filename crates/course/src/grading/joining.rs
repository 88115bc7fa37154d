//! Joins the files of a student's program into one entry.
//!
//! Files *belong together* if they lie in one student's folder of a course's archive, or else in
//! one archive or folder. If just one of them has a `main`, they are taken for one program. That
//! file is still marked alone too, so a stray file beside it cannot lower its mark.

use std::collections::BTreeMap;

use upset_base::InputError;
use upset_lab::assignment_script::EntryKind;
use upset_riscv::sources;

use super::entries::Entries;
use super::sender;
use crate::marking::entry::Entry;

/// The text of a file that could be part of an entry of this kind.
fn source_in(file: &Entries, kind: EntryKind) -> Option<&str> {
    let endings: &[&str] = match kind {
        EntryKind::C => &["c", "h"],
        EntryKind::Assembly | EntryKind::Executable => &["s", "asm"],
        EntryKind::Block => &[],
    };
    let (_, ending) = file.submission.file.rsplit_once('.')?;
    match &file.submission.entry {
        Ok(Entry::Source(text)) if endings.contains(&&*ending.to_lowercase()) => Some(text),
        _ => None,
    }
}

fn has_main(text: &str) -> bool {
    let is_in_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    text.match_indices("main").any(|(at, word)| {
        !text[..at].ends_with(is_in_name)
            && text[at + word.len()..].trim_start_matches(' ').starts_with(['(', ':'])
    })
}

/// The start of a path that the files which belong with it share, and whether it is surely one
/// student's own.
fn home_of(path: &str) -> (&str, bool) {
    let archive = || path.rfind(".zip/").map(|at| &path[..at + ".zip".len()]);
    let folder = || path.rsplit_once('/').map_or("", |(folder, _)| folder);
    match sender::students_folder(path) {
        Some(own) => (own, true),
        None => (archive().unwrap_or_else(folder), false),
    }
}

/// Gives the file that has `main` its whole program as an entry, wherever files make up one.
pub fn join_programs(files: &mut Vec<Entries>, kind: EntryKind) {
    let mut groups = BTreeMap::<_, Vec<(usize, &str, &str)>>::new();
    for (index, file) in files.iter().enumerate() {
        let (path, Some(text)) = (&file.submission.file, source_in(file, kind)) else { continue };
        let home = home_of(path);
        let name = path[home.0.len()..].trim_start_matches('/');
        groups.entry(home).or_default().push((index, name, text));
    }
    let (mut programs, mut parts) = (Vec::new(), Vec::new());
    for ((_, is_students), group) in groups.into_iter().filter(|(_, group)| group.len() > 1) {
        let (mains, others): (Vec<&(usize, &str, &str)>, Vec<_>) =
            group.iter().partition(|(.., text)| has_main(text));
        let [main] = mains[..] else { continue };
        let named: Vec<_> = mains.iter().chain(&others).map(|part| (part.1, part.2)).collect();
        let whole = sources::join(&named).map(Entry::Source);
        let whole = whole.map_err(|why| InputError(format!("The files cannot be marked: {why}")));
        let is_header = |name: &str| name.ends_with(".h");
        let is_sure = is_students || named.iter().any(|(name, _)| is_header(name));
        programs.push((main.0, whole, is_sure));
        // Assembly needs no `main`, and in the lecturer's own folder C with none may be another
        // student's broken entry. Such files keep their rows.
        let is_only_part = |name| is_header(name) || is_students && kind == EntryKind::C;
        parts.extend(others.iter().filter(|part| is_only_part(part.1)).map(|part| part.0));
    }
    for (index, whole, is_sure) in programs {
        let Entries { submission, others } = &mut files[index];
        // Only the first entry's refusal is reported, so that is the one that was likelier meant.
        others.extend(if is_sure {
            std::mem::replace(&mut submission.entry, whole)
        } else {
            whole
        });
    }
    let mut indices = 0..;
    files.retain(|_| indices.next().is_none_or(|index| !parts.contains(&index)));
}
