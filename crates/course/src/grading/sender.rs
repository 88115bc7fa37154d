//! Works out who handed a file in from the path that a course's archive gives it.
//!
//! Each course system names a student's folder or file in its own pattern. A *label* is what one
//! part of a path says by such a pattern, and the *sender* is the student or group that it names.

use std::collections::{BTreeMap, BTreeSet};

/// The course systems whose archives and sheets are understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum System {
    Moodle,
    Canvas,
    Brightspace,
    Blackboard,
}

/// Whoever handed a file in: a student or a group. Only a course's sheet can tell which.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sender {
    pub system: System,
    pub name: String,
    /// The number or user name by which the course system knows the sender. An anonymous sender has
    /// none.
    pub id: Option<String>,
}

/// What the name of one folder or file says about its sender.
#[derive(Clone, Debug)]
pub struct Label {
    pub sender: Sender,
    pub is_late: bool,
    /// Whether the name may fit Canvas's pattern only by chance, as a student's own `lab_3_2_final`
    /// does.
    pub is_doubtful: bool,
    /// Other ways to read a name from Canvas that has more than two numbers in a row, as
    /// `team_1_101_9001_file` and `name_101_9001_3_file` do.
    pub other_readings: Vec<Sender>,
}

impl Label {
    fn new(system: System, name: &str, id: Option<&str>) -> Self {
        let sender = Sender { system, name: name.into(), id: id.map(String::from) };
        Self { sender, is_late: false, is_doubtful: false, other_readings: Vec::new() }
    }
}

/// Finds the label of each path in a class's files. Where a path has several, the outermost counts,
/// since a student chooses the names inside it.
pub fn labels(paths: &[&str]) -> Vec<Option<Label>> {
    let found: Vec<Vec<(&str, Label)>> = paths.iter().map(|path| labels_in(path)).collect();
    let containers = containers(&found);
    let outermost = |all: &Vec<(&str, Label)>| {
        let counts = |(place, (prefix, label)): &(usize, &(&str, Label))| {
            // A doubtful name gives way to a label further in, unless it is that of a student's
            // archive.
            let defers_to_inner_label = label.is_doubtful
                && place + 1 < all.len()
                && !prefix.to_lowercase().ends_with(".zip");
            label.sender.system != System::Canvas
                || !defers_to_inner_label && !containers.contains(prefix)
        };
        all.iter().enumerate().find(counts).map(|(_, (_, label))| label.clone())
    };
    found.iter().map(outermost).collect()
}

/// Finds the lecturer's own folders and archives whose names fit Canvas's pattern by chance.
///
/// Such a container has labels inside it from several senders or from another system. A student
/// could pack the same, but a student's archive lies beside the ordinary files of others.
fn containers<'a>(found: &[Vec<(&'a str, Label)>]) -> BTreeSet<&'a str> {
    let mut senders_inside = BTreeMap::<&str, BTreeSet<&Sender>>::new();
    for labels in found {
        if let [(prefix, first), rest @ ..] = &labels[..]
            && first.sender.system == System::Canvas
        {
            let inner = rest.first().map(|(_, label)| &label.sender);
            senders_inside.entry(prefix).or_default().extend(inner);
        }
    }
    let (holders, ordinary): (Vec<_>, Vec<_>) =
        senders_inside.into_iter().partition(|(_, inner)| {
            inner.len() > 1 || inner.iter().any(|sender| sender.system != System::Canvas)
        });
    let folder = |prefix: &'a str| prefix.rsplit_once('/').map(|(folder, _)| folder);
    // A file that was given by itself lies in no folder, and so beside nothing.
    let class_folders: BTreeSet<&str> =
        ordinary.iter().filter_map(|(prefix, _)| folder(prefix)).collect();
    let holders = holders.into_iter().map(|(prefix, _)| prefix);
    holders
        .filter(|prefix| folder(prefix).is_none_or(|folder| !class_folders.contains(folder)))
        .collect()
}

/// Whether a path names the student whose file it is. `given` is the start of it that the lecturer
/// gave. A name there that only fits Canvas's pattern does not count, since the lecturer's own
/// folder or archive may fit that too.
pub fn is_a_students_own(path: &str, given: &str) -> bool {
    let is_sure = |(prefix, label): &(&str, Label)| {
        label.sender.system != System::Canvas || prefix.len() > given.len() && !label.is_doubtful
    };
    labels_in(path).iter().any(is_sure)
}

/// The start of a path up to the folder or archive that a course has named for a student, if any.
pub fn students_folder(path: &str) -> Option<&str> {
    let is_folder = |(prefix, label): &(&str, Label)| {
        prefix.len() < path.len()
            && (label.sender.system != System::Canvas || prefix.to_lowercase().ends_with(".zip"))
    };
    // A lecturer's own archive may fit Canvas's pattern too, so the innermost label counts.
    labels_in(path).into_iter().rfind(is_folder).map(|(prefix, _)| prefix)
}

/// Finds every label in a path, outermost first. Each comes with the path up to and including its
/// part.
fn labels_in(path: &str) -> Vec<(&str, Label)> {
    let mut end = 0;
    let label = |part: &str| {
        end += part.len() + 1;
        let readers = [moodle, brightspace, blackboard, canvas];
        Some((&path[..end - 1], readers.iter().find_map(|read| read(part))?))
    };
    path.split('/').filter_map(label).collect()
}

fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|c| c.is_ascii_digit())
}

/// Reads Moodle's pattern, `Name_123_assignsubmission_…`. The default group has no number.
fn moodle(part: &str) -> Option<Label> {
    let (front, _) = part.split_once("_assignsubmission_")?;
    Some(match front.rsplit_once('_').filter(|(_, id)| is_number(id)) {
        Some((name, id)) => Label::new(System::Moodle, name, Some(id)),
        None => Label::new(System::Moodle, front, None),
    })
}

/// Reads Canvas's pattern, `name_[LATE_]123_456_file`, in which 123 is the user and 456 the upload.
/// An anonymous sender has `anon_aB3xZ` for the name and user. Typed text or a link has `text.html`
/// or `link.html` for the upload and file.
fn canvas(part: &str) -> Option<Label> {
    let words: Vec<&str> = part.split('_').collect();
    let is_late = |word: &&str| word.eq_ignore_ascii_case("late");
    let is_upload = |at: usize| match words[at..] {
        // A browser numbers a second download, as in `text (1).html`.
        [last] => {
            ["text", "link"].iter().any(|word| last.starts_with(word)) && last.ends_with(".html")
        }
        [upload, _, ..] => is_number(upload),
        _ => false,
    };
    let first = usize::from(is_late(&words[0]));
    if words.len() > first + 2 && words[first] == "anon" && is_upload(first + 2) {
        let name = format!("anonymous {}", words[first + 1]);
        return Some(Label { is_late: first == 1, ..Label::new(System::Canvas, &name, None) });
    }
    let is_user = |at: &usize| is_number(words[*at]) && is_upload(at + 1);
    let read = |at: usize| {
        let is_late = at > 1 && is_late(&words[at - 1]);
        let name = &words[..at - usize::from(is_late)];
        // Canvas numbers the uploads of a whole institution, so a real upload has a long number.
        let is_doubtful = words[at + 1].len() < 3;
        let label = Label::new(System::Canvas, &name.join("_"), Some(words[at]));
        (name.len() == 1 || !is_doubtful).then_some(Label { is_late, is_doubtful, ..label })
    };
    let first = (1..words.len()).find(is_user)?;
    let mut readings: Vec<Label> =
        (first..words.len()).take_while(is_user).filter_map(read).collect();
    // The first number is the user, unless it looks like the end of a group's name. Only the sheet
    // can tell for sure.
    let ends_name = words[first].len() == 1
        || ["team", "group"].iter().any(|word| words[first - 1].eq_ignore_ascii_case(word));
    let is_second_likelier =
        ends_name && readings.len() > 1 && !readings[0].is_late && !readings[1].is_doubtful;
    let likeliest = usize::from(is_second_likelier);
    let label = (!readings.is_empty()).then(|| readings.remove(likeliest))?;
    Some(Label {
        other_readings: readings.into_iter().map(|other| other.sender).collect(),
        ..label
    })
}

/// Reads Brightspace's pattern, `123-456 - Name - date`, in which 123 is the user. In an archive
/// with no folders, ` - file` follows.
fn brightspace(part: &str) -> Option<Label> {
    let (numbers, rest) = part.split_once(" - ")?;
    let (user, _) =
        numbers.split_once('-').filter(|(user, folder)| is_number(user) && is_number(folder))?;
    let is_date = |at: &usize| {
        rest[at + 3..]
            .split(" - ")
            .next()
            .is_some_and(|next| next.contains(|c: char| c.is_ascii_digit()))
    };
    let end = rest.match_indices(" - ").map(|(at, _)| at).find(is_date)?;
    Some(Label::new(System::Brightspace, &rest[..end], Some(user)))
}

/// Reads Blackboard's pattern, `Title_user_attempt_2026-12-14-10-15-00`. After it comes `_file`, or
/// `.txt` for a receipt.
fn blackboard(part: &str) -> Option<Label> {
    let (front, _) = split_at_attempt(part)?;
    let (_, user) = front.rsplit_once('_')?;
    Some(Label::new(System::Blackboard, user, Some(user)))
}

/// Splits a name from Blackboard into what comes before `_attempt_` and what comes after the time.
fn split_at_attempt(part: &str) -> Option<(&str, &str)> {
    let (front, rest) = part.split_once("_attempt_")?;
    let (time, rest) = rest.split_at_checked("2026-12-14-10-15-00".len())?;
    time.split('-').all(is_number).then_some((front, rest))
}

/// Whether a path is that of the note which Blackboard writes beside each attempt.
pub fn is_receipt(path: &str) -> bool {
    path.rsplit('/').next().and_then(split_at_attempt).is_some_and(|(_, rest)| rest == ".txt")
}
