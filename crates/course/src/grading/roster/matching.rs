//! Finds the rows of a course's sheet that a sender's marks belong in. If there is any doubt, no
//! row is chosen.

use super::layout::{GroupColumn, Layout, Person};
use super::sheet::Sheet;
use crate::grading::names::{is_like, is_same, is_spelt_alike};
use crate::grading::sender::{Label, Sender, System};
use crate::grading::students::Student;

/// The row of a student, or the rows of a group's members.
pub struct Match {
    pub rows: Vec<usize>,
    /// Whether only a name was matched, with no number to confirm it. Two senders with one name
    /// would then get the same rows.
    pub is_by_name: bool,
    /// A sentence on what the lecturer should check about this match.
    pub note: Option<String>,
}

/// Why a sender's marks go in no row. Each message ends a sentence about the sender's file.
#[derive(Debug, thiserror::Error)]
pub enum Unmatched {
    #[error("its name does not say whose it is")]
    NoSender,
    #[error("it is anonymous, and no row has its number")]
    Anonymous,
    #[error("no row has its number, and no group its name")]
    NoSuchNumber,
    #[error("the row with its number, {number}, has another name, and no group has this one")]
    NumberHasAnotherName { number: String },
    #[error("no row has that {0}")]
    NoRow(LookedUpBy),
    #[error("{0} rows have that {1}")]
    SeveralRows(usize, LookedUpBy),
    #[error("more than one group has that name")]
    SeveralGroups,
    #[error("someone else in the archive has that name too")]
    SeveralSenders,
}

/// What a sender with no usable number is looked up by.
#[derive(Clone, Copy, Debug, strum::Display)]
pub enum LookedUpBy {
    #[strum(to_string = "name")]
    Name,
    #[strum(to_string = "user name")]
    UserName,
}

/// Looks senders up in one sheet.
pub struct Matcher<'a> {
    pub sheet: &'a Sheet,
    pub layout: &'a Layout,
}

/// A match with these people's rows that needs no checking.
fn sure(people: &[&Person]) -> Match {
    Match { rows: people.iter().map(|person| person.row).collect(), is_by_name: false, note: None }
}

impl Matcher<'_> {
    /// Finds a sender's rows, or the reason why none can be chosen.
    pub fn find(&self, student: &Student) -> Result<Match, Unmatched> {
        let Some(label @ Label { sender, .. }) = &student.label else {
            let name = student.best.submission.student.as_ref().ok_or(Unmatched::NoSender)?;
            return self.by_name(name, Some("Matched only by the name in the hand-in file."));
        };
        match (sender.system, &sender.id) {
            (System::Canvas, None) => Err(Unmatched::Anonymous),
            (System::Blackboard, _) => self.by_user_name(&sender.name),
            (System::Brightspace, _) => self.by_name(&sender.name, None),
            (system, _) if system != self.layout.system => {
                self.by_name(&sender.name, Some("Matched only by name, since the file and the sheet are from different systems."))
            }
            (System::Canvas, _) => self.in_canvas(label),
            (System::Moodle, _) => self.in_moodle(sender),
        }
    }

    fn people(&self, holds: impl Fn(&Person) -> bool) -> Vec<&Person> {
        self.layout.people.iter().filter(|person| holds(person)).collect()
    }

    /// Finds the people with a sender's number, and tells whether any of them has the sender's name
    /// too.
    fn numbered(&self, sender: &Sender) -> (Vec<&Person>, bool) {
        let people = self.people(|person| Some(&person.id) == sender.id.as_ref());
        let mut names = people.iter().flat_map(|person| &person.names);
        let is_named = names.any(|name| is_like(&sender.name, name));
        (people, is_named)
    }

    fn in_canvas(&self, label: &Label) -> Result<Match, Unmatched> {
        // Of the ways to read the name, the first whose number and name both agree is the best, and
        // then the first whose number is in the sheet.
        let readings = [&label.sender].into_iter().chain(&label.other_readings);
        let best = readings
            .map(|sender| self.numbered(sender))
            .min_by_key(|(people, is_named)| (!is_named, people.is_empty()));
        match best.unwrap_or_default() {
            (people, true) => Ok(sure(&people)),
            // Canvas names a group's file for the group, and numbers it for one member.
            (people, false) if !people.is_empty() && !label.is_doubtful => {
                let note = format!(
                    "Its number is that of {}, who has its mark. If this is a group, the sheet does not list the other members: check that they get it too.",
                    people[0].names[0]
                );
                Ok(Match { note: Some(note), ..sure(&people) })
            }
            (people, false) => Err(mismatch(&people)),
        }
    }

    /// Matches a sender from Moodle to a student by number and name, or to a group by its name.
    ///
    /// Where the sheet has a column of groups, that comes first, since a group's number may also be
    /// some student's. A guess at such a column never outranks a number and a name that agree.
    fn in_moodle(&self, sender: &Sender) -> Result<Match, Unmatched> {
        let (people, is_named) = self.numbered(sender);
        let columns = match &self.layout.groups {
            GroupColumn::Headed(column) => std::slice::from_ref(column),
            GroupColumn::OneOf(columns) if !is_named => columns,
            GroupColumn::OneOf(_) | GroupColumn::None => &[],
        };
        let in_group = |is_group: fn(&str, &str) -> bool| {
            let members = |column: &usize| {
                let members = self
                    .people(|person| is_group(&sender.name, self.sheet.cell(person.row, *column)));
                (!members.is_empty()).then_some((*column, members))
            };
            columns.iter().filter_map(members).collect::<Vec<_>>()
        };
        let exact = in_group(|name, cell| name == cell);
        match &(if exact.is_empty() { in_group(is_group_name) } else { exact })[..] {
            [] if is_named => Ok(sure(&people)),
            [] => Err(mismatch(&people)),
            [(column, members)]
                if members.iter().all(|one| {
                    self.sheet.cell(one.row, *column) == self.sheet.cell(members[0].row, *column)
                }) =>
            {
                // Only the group of those who are in no group has no number.
                let note = sender.id.is_none().then(|| {
                    let names: Vec<&str> = members.iter().map(|one| &*one.names[0]).collect();
                    format!(
                        "This is Moodle's default group, of everyone who is in no group. Its mark is given to all {}, whoever wrote it: {}.",
                        names.len(),
                        names.join("; ")
                    )
                });
                Ok(Match { is_by_name: true, note, ..sure(members) })
            }
            _ => Err(Unmatched::SeveralGroups),
        }
    }

    fn by_user_name(&self, user: &str) -> Result<Match, Unmatched> {
        let has_it = |person: &Person| {
            let mut cells =
                self.layout.details.iter().map(|column| self.sheet.cell(person.row, *column));
            cells.any(|cell| cell.eq_ignore_ascii_case(user))
        };
        only(self.people(has_it), LookedUpBy::UserName)
    }

    fn by_name(&self, name: &str, note: Option<&str>) -> Result<Match, Unmatched> {
        let found = only(self.people(|person| is_same(name, &person.names[0])), LookedUpBy::Name)?;
        Ok(Match { is_by_name: true, note: note.map(String::from), ..found })
    }
}

/// Whether a folder is named for the group in a cell. Moodle escapes the group's name as HTML and
/// then drops some punctuation, so that `R&D / 1` becomes `Ramp;D  1`.
fn is_group_name(folder: &str, cell: &str) -> bool {
    let escaped = cell.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let quoted = escaped.replace('"', "&quot;");
    [cell, &escaped, &quoted].iter().any(|form| is_spelt_alike(folder, form))
}

/// Matches these people if all their rows are of one person. `by` is what they were looked up by.
fn only(people: Vec<&Person>, by: LookedUpBy) -> Result<Match, Unmatched> {
    match &people[..] {
        [] => Err(Unmatched::NoRow(by)),
        [first, rest @ ..] if rest.iter().all(|other| other.id == first.id) => Ok(sure(&people)),
        _ => Err(Unmatched::SeveralRows(people.len(), by)),
    }
}

/// The reason why a sender's number gave no match. `numbered` are the people who have that number.
fn mismatch(numbered: &[&Person]) -> Unmatched {
    numbered.first().map_or(Unmatched::NoSuchNumber, |person| Unmatched::NumberHasAnotherName {
        number: person.id.clone(),
    })
}
